"""For each place of a question, the manuscripts that have it, grouped by their form."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from engine.editions.corpus import Reference
from engine.editions.reading import Reading
from engine.editions.registry import default_reading, readings
from engine.editions.word_pairs import pair_at
from engine.manuscripts.extents import runs_of
from engine.manuscripts.form_patterns import NEITHER, PRINTED, finding, label_of_first_hand
from engine.manuscripts.library import Library
from engine.manuscripts.place_lists import ListedPlace
from engine.manuscripts.questions import Filters, Question
from engine.manuscripts.records import LOST_LETTERS, PARTIAL, Manuscript, WrittenWord, state_of
from engine.progress import Progress, reporting
from engine.script.alphabet import WORD
from engine.script.skeleton import rasm


class Attestation(NamedTuple):
    """One manuscript's word."""

    manuscript: Manuscript
    word: WrittenWord
    state: str
    """That of the word; where a list names forms, that of the letters in question."""
    label: str = ""
    """Which of a list's forms it has."""
    first_label: str = ""
    """Which of them it had before a correction."""

    @property
    def counts_as(self) -> str:
        """Without a list, the printed form or another. Empty if too much of it is lost."""
        if self.state == PARTIAL:
            return ""
        return self.label or (PRINTED if self.word.agrees else NEITHER)


class AttestedForm(NamedTuple):
    form: str
    kind: str
    label: str
    readings: Sequence[str]
    """The added readings that print this skeleton."""
    witnesses: Sequence[Attestation]
    """In the order of their dates."""

    @property
    def agrees(self) -> bool:
        return not self.kind

    @property
    def is_partial(self) -> bool:
        return LOST_LETTERS in self.form


class AnsweredPlace(NamedTuple):
    ref: Reference
    printed: str
    """Empty for the space after the word, where a manuscript adds something."""
    listed: ListedPlace
    forms: Sequence[AttestedForm]
    """Those that agree come first, and then the commonest. Those that are partly lost come last."""

    @property
    def name(self) -> str:
        """The reference, with a plus for the space after the word."""
        return str(self.ref) if self.printed else f"{self.ref}+"

    @property
    def attestations(self) -> Iterator[Attestation]:
        return (each for form in self.forms for each in form.witnesses)


@dataclass(frozen=True)
class Answer:
    question: Question
    places: Sequence[AnsweredPlace]
    filters: Filters

    @cached_property
    def manuscripts(self) -> list[Manuscript]:
        """Those that have any of the places, in the order of their dates."""
        found = {e.manuscript.id: e.manuscript for place in self.places for e in place.attestations}
        return sorted(found.values(), key=lambda each: each.order)

    @property
    def credits(self) -> list[str]:
        """Of the print, and then of the transcriptions, each once."""
        credits = (each.credit for each in self.manuscripts if each.credit)
        return [default_reading().credit, *dict.fromkeys(credits)]


_Words = Mapping[tuple[int, bool], list[tuple[Manuscript, WrittenWord]]]
"""By their position, and by whether they are added after it."""


def answer(
    question: Question,
    filters: Filters | None = None,
    progress: Progress | None = None,
    *,
    with_readings: bool = True,
) -> Answer:
    filters = filters or Filters()
    words = _written_words(question, filters)
    others = [each for each in readings() if each.base and each.is_added] if with_readings else []
    places = []
    for place in reporting(question.places, len(question.places), progress):
        ref = default_reading().corpus.reference_at(place.position)
        found = _attestations(place, words, question.place_list is not None)
        forms = _forms(found, filters, _skeletons(ref, others) if found else {})
        places.append(
            AnsweredPlace(ref, _printed_words(ref.surah, ref.ayah)[ref.word - 1], place, forms)
        )
        if question.place_list is None and (place.position, True) in words:
            forms = _forms(_additions(place.position, words), filters, {})
            if not all(each.agrees for each in forms):
                places.append(AnsweredPlace(ref, "", place, forms))
    return Answer(question, places, filters)


def _written_words(question: Question, filters: Filters) -> _Words:
    wanted = {each.position for each in question.places}
    wanted |= {each.position - 1 for each in question.places if each.with_word_added_before}
    found = Library().words_at(runs_of(wanted))
    # Where one manuscript adds a word, the next word shows which others add nothing.
    if following := {word.position + 1 for _, word in found if word.is_added} - wanted:
        found += Library().words_at(runs_of(following))
    admitted: dict[str, bool] = {}
    words = defaultdict(list)
    for manuscript, word in found:
        if manuscript.id not in admitted:
            admitted[manuscript.id] = filters.admits(manuscript)
        if admitted[manuscript.id]:
            words[word.position, bool(word.is_added)].append((manuscript, word))
    return dict(words)


def _attestations(place: ListedPlace, words: _Words, is_listed: bool) -> list[Attestation]:
    found = words.get((place.position, False), [])
    if place.with_word_added_before:
        before = {each.id for each, _ in words.get((place.position - 1, False), [])}
        added = _joined(words.get((place.position - 1, True), []))
        found = [
            (each, _in_one([added[each], word]) if each in added else word)
            for each, word in found
            if each.id in before
        ]
    if not is_listed:
        return [Attestation(each, word, word.state) for each, word in found]
    findings = ((each, word, finding(word, place.patterns)) for each, word in found)
    return [
        Attestation(each, word, state, label, label_of_first_hand(word, place.patterns))
        for each, word, (label, state) in findings
    ]


def _additions(position: int, words: _Words) -> list[Attestation]:
    """What each manuscript has between two printed words."""
    added = _joined(words[position, True])
    following = {
        each for each, word in words.get((position + 1, False), []) if word.state != PARTIAL
    }
    nothing = {
        each: WrittenWord.nothing_after(word)
        for each, word in words.get((position, False), [])
        if each in following and word.state != PARTIAL
    }
    return [Attestation(each, word, word.state) for each, word in (nothing | added).items()]


def _joined(found: Iterable[tuple[Manuscript, WrittenWord]]) -> dict[Manuscript, WrittenWord]:
    words = defaultdict(list)
    for manuscript, word in found:
        words[manuscript].append(word)
    return {manuscript: _in_one(each) for manuscript, each in words.items()}


def _in_one(words: Sequence[WrittenWord]) -> WrittenWord:
    states = b"".join(each.letter_states for each in words)
    return words[0]._replace(
        form=" ".join(filter(None, (each.form for each in words))),
        kind=next(filter(None, (each.kind for each in words)), ""),
        state=state_of(states),
        transcription=" ".join(each.transcription for each in words),
        letters="".join(each.letters for each in words),
        letter_states=states,
    )


def _forms(
    found: Iterable[Attestation], filters: Filters, skeletons: Mapping[str, str]
) -> list[AttestedForm]:
    alike = defaultdict(list)
    for each in sorted(found, key=lambda each: each.manuscript.order):
        if filters.admits_word(each.word, each.state):
            alike[each.word.form, each.word.agrees, each.label].append(each)
    forms = [
        AttestedForm(
            form,
            witnesses[0].word.kind,
            label,
            [e for e in skeletons if skeletons[e] == form],
            witnesses,
        )
        for (form, _, label), witnesses in alike.items()
    ]
    return sorted(forms, key=lambda e: (e.is_partial, not e.agrees, -len(e.witnesses)))


def _skeletons(ref: Reference, others: Sequence[Reading]) -> dict[str, str]:
    """What each added reading prints for a word, where it divides the words alike."""
    base = default_reading()
    pairs = ((each, pair_at(ref, base, each)) for each in others)
    return {
        each.id: " ".join(map(rasm, each.corpus.words(theirs)))
        for each, (ours, theirs) in pairs
        if len(ours) == 1
    }


@lru_cache(maxsize=64)
def _printed_words(surah: int, ayah: int) -> list[str]:
    corpus = default_reading().corpus
    return WORD.findall(corpus.verses[corpus.index[surah, ayah]].text)
