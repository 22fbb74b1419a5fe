"""The hits and the sounds of a verse in JSON.

All but the offsets of an entry is written once and kept. A record for each, and `json.dumps` of
that, would take a third of an export of the whole text.
"""

import json
from collections.abc import Mapping
from functools import partial
from json.encoder import encode_basestring

from engine.export.model import ExportRow
from engine.pronunciation.spellings import SoundSpelling
from engine.pronunciation.word_sounds import FormSound, WordSounds
from engine.recitation.recited_verse import RecitedVerse
from engine.rules import ways
from engine.rules.model import Teaching

to_json = json.JSONEncoder(ensure_ascii=False).encode

_Sound = tuple[str, int, int, str]
"""The offsets of a sound in its word, between the text before them and the text after."""


class JsonHits:
    """Writes the lists of one export, and notes the topics that they name."""

    def __init__(self, spellings: Mapping[str, SoundSpelling]) -> None:
        self.topics: set[str] = set()
        self._spellings = spellings
        self._numerals: list[str] = []
        self._written: dict[tuple[str, str], str] = {}
        self._heard: dict[tuple[Teaching, int], tuple[str, str]] = {}
        self._words: dict[WordSounds, tuple[str, list[_Sound]]] = {}
        self._sounds: dict[tuple[str, FormSound], _Sound] = {}

    def annotations(self, row: ExportRow) -> str:
        entries, span = [], partial(row.lines[0].span, row.verse)
        for hit, word, _, start, end, _ in row.annotations:
            key = hit.rule.id, hit.topic
            if (head := self._written.get(key)) is None:
                self.topics.add(hit.topic)
                head = members(rule=hit.rule.id, family=hit.rule.family, topic=hit.topic or None)
                self._written[key] = head
            start, end = span(start, end)
            boundary = "true" if hit.boundary else "false"
            entries.append(
                f'{{{head}, "word": {word}, "boundary": {boundary}, '
                f'"start": {start}, "end": {end}}}'
            )
        return f"[{', '.join(entries)}]"

    def recitation(self, row: ExportRow, recited: RecitedVerse) -> str:
        entries, line, n = [], row.lines[0], self._numerals_for(row)
        for hit, word, start, end in recited.heard.placed(recited.stops):
            key = hit.teaching, hit.ways
            head, tail = self._heard.get(key) or self._around_hit(*key)
            if line.is_moved:
                start, end = line.span(row.verse, start, end)
            entries.append(f'{head}{n[word]}, "start": {n[start]}, "end": {n[end]}{tail}')
        return f"[{', '.join(entries)}]"

    def pronunciation(self, row: ExportRow) -> str:
        entries, line, n = [], row.lines[0], self._numerals_for(row)
        for word in row.pronounced:
            spelt, sounds = self._words.get(word.said) or self._word(word.said)
            if (at := word.start) is None or line.is_moved:
                at = 0
                sounds = [
                    (head, *line.span(row.verse, *word.span(start, end)), tail)
                    for head, start, end, tail in sounds
                ]
            listed = ", ".join(
                [
                    f'{head}{n[at + start]}, "end": {n[at + end]}{tail}'
                    for head, start, end, tail in sounds
                ]
            )
            entries.append(f'{{"word": {word.number}, {spelt}, "sounds": [{listed}]}}')
        return f"[{', '.join(entries)}]"

    def _numerals_for(self, row: ExportRow) -> list[str]:
        """Every offset of a verse as text. Looking one up takes half the time of formatting it."""
        self._numerals += map(str, range(len(self._numerals), len(row.lines[0].text) + 1))
        return self._numerals

    def _around_hit(self, teaching: Teaching, holds: int) -> tuple[str, str]:
        self.topics.add(topic := teaching.naming.topic)
        head = members(topic=topic or None, rule=teaching.rule.id)
        tail = members(when=ways.when(holds), counts=teaching.counts)
        around = self._heard[teaching, holds] = f'{{{head}, "word": ', f", {tail}}}"
        return around

    def _word(self, said: WordSounds) -> tuple[str, list[_Sound]]:
        pieces = {name: each.in_pieces(said) for name, each in self._spellings.items()}
        spelt = [
            f'"{name}": {encode_basestring("".join(pieces[name]) or each.of_word(said))}'
            for name, each in self._spellings.items()
        ]
        keys = zip(pieces["ipa"], said.sounds, strict=True)
        sounds = [self._sounds.get(key) or self._sound(*key) for key in keys]
        word = self._words[said] = ", ".join(spelt), sounds
        return word

    def _sound(self, ipa: str, sound: FormSound) -> _Sound:
        teaching = sound.shaped.teaching
        self.topics.add(topic := teaching.naming.topic if teaching else "")
        head = f'{{"ipa": {to_json(ipa)}, "start": '
        tail = f', "counts": {list(sound.counts)}, "topic": {to_json(topic) if topic else "null"}}}'
        entry = self._sounds[ipa, sound] = head, sound.start, sound.end, tail
        return entry


def members(**values: object) -> str:
    """A JSON object without its braces."""
    return to_json(values)[1:-1]
