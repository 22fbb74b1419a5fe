"""The hits of the print, word by word, in offsets that count from the start of their word."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import repeat
from typing import NamedTuple

from engine.annotation.letter_map import Aspect
from engine.errors import RuleError
from engine.passages.passage import Passage
from engine.progress import Progress, reporting
from engine.recitation.recited_verse import RecitedVerse
from engine.recitation.stops import Stops
from engine.recitation.word_forms import FormHit, WordForm
from engine.rules import ways
from engine.rules.model import Rule, Teaching
from engine.script.alphabet import SIGN_NAMES
from engine.verses.annotations import Annotation

_SIGNS = frozenset(SIGN_NAMES.values())


@dataclass(frozen=True, eq=False)
class HitKind:
    """All that is said of a hit but its place. Hits that are alike share one."""

    rule: Rule
    topic: str
    is_written: bool
    """Whether it is of the written layer. If not, it is heard."""
    when: str
    counts: tuple[int, ...]
    needs_before: bool
    """Whether it holds only because of the word before."""
    needs_next: bool
    aspect: Aspect


class PrintedHit(NamedTuple):
    kind: HitKind
    start: int
    end: int
    reach: int
    """The end of the letter that causes it. This and `end` may lie in the next word."""


class PrintedWord(NamedTuple):
    text: str
    """In the working encoding, without signs."""
    written: Sequence[PrintedHit]
    heard: Sequence[PrintedHit]
    to_next: int
    """The offset of the next word. 0 for the last word of a verse."""
    is_stopped_on: bool
    signs: dict[int, str]
    """Those before and after it that a hit is about, by their offsets."""


class PrintedHits:
    def __init__(
        self,
        passage: Passage,
        indexes: Sequence[int],
        stops: Stops,
        with_written: bool,
        progress: Progress | None,
    ) -> None:
        """`indexes` are those of the verses that are needed, in rising order."""
        self._passage = passage
        self._kinds: dict[tuple[object, ...], HitKind] = {}
        self._of_form: dict[tuple[WordForm, int], list[PrintedHit]] = {}
        self.words: dict[int, PrintedWord] = {}
        """By their positions."""
        written = (each.annotations for each in passage.annotate_many(indexes))
        verses = zip(
            written if with_written else repeat([]),
            passage.recite_many(indexes, stops),
            strict=False,
        )
        for annotations, verse in reporting(verses, len(indexes), progress):
            first, following = passage.reading.corpus.word_starts[verse.index : verse.index + 2]
            words = self._words_of(annotations, verse)
            if len(words) != following - first:
                raise RuleError(f"your rules join or part words of {passage.label(verse.index)}")
            self.words.update(enumerate(words, first))

    def _words_of(self, annotations: list[Annotation], recited: RecitedVerse) -> list[PrintedWord]:
        heard = recited.heard
        offset = heard.text.line_starts[heard.line]
        starts = [heard.text.starts[number] - offset for number in heard.words]
        written: dict[int, list[PrintedHit]] = {}
        for hit, word, last_word, start, end, reach in annotations:
            kind = self._written(hit.rule, hit.topic, hit.boundary or last_word > word)
            at = starts[word - 1]
            written.setdefault(word, []).append(PrintedHit(kind, start - at, end - at, reach - at))
        words = []
        for word, (number, way) in enumerate(
            zip(heard.words, heard.ways(recited.stops), strict=True), 1
        ):
            form, at = heard.text.forms[number], starts[word - 1]
            hits = self._of_form.get((form, way)) or self._heard(form, way)
            signs = {}
            if hits and (hits[0].start < 0 or hits[-1].start >= len(form.text)):
                found = ((hit.start, recited.text[at + hit.start]) for hit in hits)
                signs = {start: sign for start, sign in found if sign in _SIGNS}
            to_next = starts[word] - at if word < len(starts) else 0
            is_stop = word in recited.stops
            words.append(
                PrintedWord(form.text, written.get(word, ()), hits, to_next, is_stop, signs)
            )
        return words

    def _written(self, rule: Rule, topic: str, needs_next: bool) -> HitKind:
        if (kind := self._kinds.get(key := (rule.id, topic, needs_next))) is None:
            topics = self._passage.rules.topics
            counts = topics[topic].counts if topic in topics else ()
            aspect = _aspect(counts, needs_next)
            kind = HitKind(rule, topic, True, "", counts, False, needs_next, aspect)
            self._kinds[key] = kind
        return kind

    def _heard(self, form: WordForm, way: int) -> list[PrintedHit]:
        hits = self._of_form[form, way] = [
            PrintedHit(self._kind_of(each), each.start, each.end, each.reach)
            for each in form.holding(way)
        ]
        return hits

    def _kind_of(self, hit: FormHit) -> HitKind:
        if (kind := self._kinds.get(key := (hit.teaching, hit.ways, hit.words_on))) is None:
            kind = self._kinds[key] = _heard_kind(*key)
        return kind


def _heard_kind(teaching: Teaching, holds: int, words_on: int) -> HitKind:
    needs_before = not holds & ways.HOLDS["starting"]
    needs_next = words_on > 0 or not holds & ways.HOLDS["stopping"]
    topic, counts = teaching.naming.topic, teaching.counts
    aspect = _aspect(counts, words_on > 0)
    when = ways.when(holds)
    return HitKind(teaching.rule, topic, False, when, counts, needs_before, needs_next, aspect)


def _aspect(counts: tuple[int, ...], reaches_on: bool) -> Aspect:
    return "length" if counts else "ending" if reaches_on else "letter"
