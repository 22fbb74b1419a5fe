"""The collation itself.

>>> from engine import parse_document, quran
>>> witness = parse_document(quran().verse("113:2").plain)
>>> [(str(each.ref), each.layer) for each in collate(witness).differences]
[('113:2:1', 'tajwid')]
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from engine.collation.effort import Effort
from engine.collation.keys import Word, deepest_layer, words_of
from engine.documents.document import Document
from engine.editions.corpus import Corpus, Reference
from engine.editions.references import parse_reference
from engine.errors import InputError
from engine.passages.passage import Passage
from engine.passages.quran import quran
from engine.progress import Progress
from engine.rules.model import RuleSet

DIFFERENCE_LAYERS = ("tajwid", "vowels", "dots", "rasm", "added", "omitted")


class Pairing(NamedTuple):
    """A word of the reference and what the witness has for it, both in KFGQPC encoding."""

    ref: Reference
    """For an added word, the word that it follows."""
    layer: str
    """The deepest layer at which they differ; empty if they agree."""
    reference: str
    witness: str


class Collation(NamedTuple):
    pairings: list[Pairing]
    source: str

    @property
    def differences(self) -> list[Pairing]:
        return [each for each in self.pairings if each.layer]

    @property
    def counts(self) -> dict[str, int]:
        counts = Counter(each.layer for each in self.pairings)
        return {layer: counts[layer] for layer in DIFFERENCE_LAYERS}


def collate(
    witness: Document,
    at: str | None = None,
    rules: RuleSet | None = None,
    progress: Progress | None = None,
) -> Collation:
    """Compares a witness with its edition. `at` says where one without numbers begins."""
    from engine.collation.placing import Placer  # RapidFuzz loads only when it is needed.

    report = progress or (lambda _: None)
    start = parse_reference(at, witness.edition) if at else None
    passage, corpus = quran(rules, witness.edition), witness.edition.corpus
    ours = _reference_words(passage)
    report(0.25)
    theirs = words_of(witness.verses, witness.plain_verses(rules))
    effort = Effort(witness.name, sum(map(len, theirs)), progress)
    placer = Placer(corpus, ours, witness.verses, theirs, witness.name, effort)
    if not placer.theirs:
        raise InputError(f"{witness.name} has no Arabic text to compare")
    effort.share = 0.5
    pairings: list[Pairing] = []
    for span, place in placer.fragments(start):
        words = placer.theirs[span.start : span.stop]
        pairings += _pairings(corpus, ours, place, words, witness.encoding.has_open_tanwin, effort)
        effort.share = 0.5 + span.stop / len(placer.theirs) / 2
        report(effort.share)
    # Tanzil asks that its notice go with whatever is made from its text.
    credit = witness.passage().source
    return Collation(pairings, passage.source + f". Witness: {credit}" * ("Tanzil" in credit))


@lru_cache(maxsize=1)
def _reference_words(passage: Passage) -> list[Word]:
    return [word for verse in words_of(passage.verses, passage.plain_verses) for word in verse]


def _pairings(
    corpus: Corpus,
    ours: Sequence[Word],
    place: range,
    theirs: Sequence[Word],
    has_open_tanwin: bool,
    effort: Effort,
) -> Iterator[Pairing]:
    last = min(place.start, len(ours) - 1)
    for positions, words in _links(corpus, ours, list(place), theirs, effort):
        if not positions or not words:
            layer = "omitted" if positions else "added"
        elif len(positions) != len(words):
            layer = "rasm"  # Where a word ends is a matter of the skeleton.
        else:
            layer = deepest_layer(ours[positions[0]], words[0], has_open_tanwin)
        yield Pairing(
            corpus.reference_at(positions[0] if positions else last),
            layer,
            " ".join(ours[position].text for position in positions),
            " ".join(word.text for word in words),
        )
        last = positions[-1] if positions else last


def _links(
    corpus: Corpus,
    ours: Sequence[Word],
    positions: list[int],
    theirs: Sequence[Word],
    effort: Effort,
) -> list[tuple[list[int], Sequence[Word]]]:
    from engine.collation.aligning import align

    links = [
        (positions[left.start : left.stop], theirs[right.start : right.stop])
        for left, right in align([ours[position] for position in positions], theirs, effort)
    ]
    # Many files leave the basmalas out, which is no omission of theirs.
    paired = {position for left, right in links if right for position in left}
    present = set(positions)
    absent = {
        position
        for basmala in _basmalas(corpus)
        if present.issuperset(basmala) and len(paired.intersection(basmala)) < 3
        for position in basmala
    }
    kept = [position for position in positions if position not in absent]
    return _links(corpus, ours, kept, theirs, effort) if absent and kept else links


def _basmalas(text: Corpus) -> Iterator[range]:
    for surah in text.surahs:
        if (index := text.index.get((surah.number, 0))) is not None:
            yield range(*text.word_starts[index : index + 2])
