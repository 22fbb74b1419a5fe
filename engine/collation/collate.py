"""The collation itself.

>>> from engine import parse_document, quran
>>> witness = parse_document(quran().verse("113:2").plain)
>>> [(str(each.ref), each.layer) for each in collate(witness).differences]
[('113:2:1', 'tajwid')]
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple

from engine.collation.align.aligner import align
from engine.collation.align.budget import Budget
from engine.collation.align.fragments import FragmentFinder
from engine.collation.align.letter_tracks import WitnessTrack, printed_track
from engine.collation.align.misfit_filter import with_misfits
from engine.collation.align.word_groups import group_into_words
from engine.collation.align.word_search import Link
from engine.collation.classify.classifier import Classifier
from engine.collation.classify.taxonomy import DIFFERENCE_KINDS, DIFFERENCE_LAYERS, Selection
from engine.collation.classify.variant_types import Verdict
from engine.collation.loci import COMPARED, MISFIT, Locus
from engine.collation.verse_divisions import Division, divisions
from engine.documents.document import Document
from engine.editions.corpus import Reference
from engine.editions.reading import Reading
from engine.editions.references import parse_reference
from engine.errors import InputError
from engine.passages.quran import quran
from engine.progress import Progress
from engine.rules.model import RuleSet
from engine.witnesses.load import witness_of
from engine.witnesses.model import Witness

_MISFITS_NAMED = 10
_LEFT_OUT = ("dots-left-out", "vowels-left-out", "tajwid")


class Pairing(NamedTuple):
    """A printed word and what the witness has for it.

    Attributes:
        reference: The printed word.
        witness: The witness's word.
    """

    ref: Reference
    """For an added word, the word that it follows."""
    layer: str
    """The deepest layer at which they differ; empty if they agree."""
    reference: str
    witness: str


class _CollationFields(NamedTuple):
    pairings: list[Pairing]
    source: str


class Collation(_CollationFields):
    """How a witness differs from the print, from `collate`.

    Its words are in the shared encoding, which for Ḥafṣ is its own. `collation_report` writes any
    reading's in that reading's encoding.

    Attributes:
        pairings: Each word that could be compared.
        source: The credits of the print and of the witness.
        witness: The witness.
        divisions: The places where only one of the two ends a verse.
        warnings: What was not compared, and why.
    """

    witness: Witness | None = None
    divisions: Sequence[Division] = ()
    warnings: Sequence[str] = ()

    @cached_property
    def loci(self) -> list[Locus]:
        """Every word in the order of the witness, as a `Locus` with its kind, line and flags."""
        return [_bare_locus(each) for each in self.pairings]

    @property
    def reading(self) -> Reading | None:
        """The reading with which the witness was compared."""
        return self.witness.reading if self.witness else None

    def _replace(self, **changes: Any) -> "Collation":
        """Keeps what is no field. The loci follow the pairings, where those are replaced."""
        new = super()._replace(**changes)
        new.witness, new.divisions, new.warnings = self.witness, self.divisions, self.warnings
        if new.pairings == self.pairings:
            new.loci = self.loci
        else:
            compared = (each for each in self.loci if each.status == COMPARED)
            known = dict(zip(self.pairings, compared, strict=False))
            new.loci = [known.get(each) or _bare_locus(each) for each in new.pairings]
        return new

    @property
    def differences(self) -> list[Pairing]:
        """The `pairings` that differ."""
        return [each for each in self.pairings if each.layer]

    @cached_property
    def variants(self) -> list[Locus]:
        """The `loci` that differ. Dots and vowels that an unvowelled witness only omits are left
        out.
        """
        silent = _LEFT_OUT if self.witness and self.witness.is_unvowelled else ()
        return [each for each in self.loci if each.layer and each.kind not in silent]

    def selected(self, selection: Selection) -> list[Locus]:
        """What a report lists. Where neither layers nor kinds are chosen, the `variants`."""
        if selection.layers is None and selection.kinds is None:
            return self.variants
        return [each for each in self.loci if selection.includes(each.layer, each.kind)]

    @property
    def counts(self) -> dict[str, int]:
        """How many words differ in each layer."""
        counts = Counter(each.layer for each in self.pairings)
        return {layer: counts[layer] for layer in DIFFERENCE_LAYERS}

    @property
    def kinds(self) -> dict[str, int]:
        """How many words differ in each kind."""
        counts = Counter(each.kind for each in self.loci)
        return {kind: counts[kind] for kind in DIFFERENCE_KINDS}


def collate(
    witness: Document | Witness,
    at: str | None = None,
    rules: RuleSet | None = None,
    progress: Progress | None = None,
) -> Collation:
    """Compares a witness with the printed text of its reading, word by word.

    Args:
        witness: From `read_witness`, or a `Document`.
        at: The reference of its first word. By default the place is found from its letters.
        rules: Your own rules, from `load_rules`.
        progress: Called with the share that is done, from 0 to 1.

    Returns:
        Every word that was compared, and how the two differ there.

    Raises:
        AmbiguousPassage: It fits several places, and `at` is not given.
        InputError: It fits nowhere.
        UsageError: `at` is no place in this reading.
    """
    witness = witness if isinstance(witness, Witness) else witness_of(witness)
    start = parse_reference(at, witness.reading) if at else None
    written = WitnessTrack(witness)
    if not written.text:
        raise InputError(f"{witness.name} has no Arabic text to compare")
    passage = quran(rules, witness.reading)
    printed, budget = printed_track(passage), Budget(witness.name, len(written.text), progress)
    budget.share = 0.25
    budget.spend(0)
    finder, classifier = (
        FragmentFinder(printed, written, budget),
        Classifier(printed, written, passage.rules),
    )
    fragments = finder.fragments(start)
    budget.share = 0.5
    links: list[Link] = []
    loci: list[Locus] = []
    for fragment in fragments:
        found = with_misfits(printed, written, align(printed, written, fragment, budget))
        if fragment.is_pinned and not any(link.fits for link in found):
            whole = Link(range(0), range(len(written.text)), fits=False)
            links, words = (
                [],
                group_into_words(printed, written, [whole], range(len(written.groups))),
            )
            loci = list(classifier.loci(words, False))
            break
        links += found
        loci += classifier.loci(
            group_into_words(printed, written, found, fragment.written), fragment.is_loose
        )
        budget.share = 0.5 + fragment.written.stop / len(written.groups) / 2
        budget.spend(0)
    is_misfit = not any(link.fits for link in links)
    if is_misfit and start is None:
        raise budget.refusal()
    credit = ". ".join(
        filter(None, (witness.name if witness.is_transcription else "", witness.credit))
    )
    result = Collation(
        [Pairing(e.ref, e.layer, e.reference, e.witness) for e in loci if e.status == COMPARED],
        passage.source + (f". Witness: {credit}" if witness.credit else ""),
    )
    result.witness, result.loci, result.divisions = (
        witness,
        loci,
        divisions(printed, written, links),
    )
    if is_misfit:
        result.warnings = [_not_at(str(start), witness, finder)]
    else:
        result.warnings = [*_misfits(loci), *_misnumbered_pages(witness, loci)]
    return result


def _bare_locus(pairing: Pairing) -> Locus:
    return Locus(pairing.ref, pairing.reference, pairing.witness, _verdict=Verdict(pairing.layer))


def _not_at(place: str, witness: Witness, finder: FragmentFinder) -> str:
    with suppress(InputError):
        found = witness.reading.corpus.reference_at(finder.fragments(None)[0].printed.start)
        return f"the text does not fit at {place}, and nothing was compared; it begins near {found}"
    return f"the text does not fit at {place}, and nothing was compared"


def _misfits(loci: list[Locus]) -> Iterator[str]:
    misfits = [each for each in loci if each.status == MISFIT]
    for each in misfits[:_MISFITS_NAMED]:
        count = len(each._pieces)
        if each.line.number is None:
            yield f"{count:,} words near {each.ref} do not fit the text, and were not compared"
        else:
            yield (
                f"{count:,} words from line {each.line} on do not fit the text near {each.ref}, "
                "and were not compared"
            )
    if more := len(misfits[_MISFITS_NAMED:]):
        yield f"{more:,} more stretches do not fit the text"


def _misnumbered_pages(witness: Witness, loci: list[Locus]) -> Iterator[str]:
    """Such a page may hold the transcription of another manuscript."""
    compared = (each for each in loci if each.status == COMPARED)
    for folio, run in groupby(compared, lambda each: each.line.folio):
        refs, stated = [each.ref for each in run], witness._text.stated_surahs.get(folio)
        if stated and all(each.surah not in stated for each in refs):
            yield (
                f"the file numbers {folio} as sūrah {min(stated)}, but it has the text of "
                f"{refs[0]} to {refs[-1]}, and was compared with that"
            )
