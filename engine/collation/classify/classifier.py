"""Says of each gathered word what it is evidence of."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby

from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.collation import loci
from engine.collation.align.letter_tracks import PrintedTrack, WitnessTrack
from engine.collation.align.paratext import counts_verses, is_heading
from engine.collation.align.word_groups import WitnessWord
from engine.collation.classify.taxonomy import OF_THE_SKELETON
from engine.collation.classify.variant_types import Evidence, Verdict, classify
from engine.collation.loci import Locus
from engine.collation.word_forms import WordForms, word
from engine.documents.tokens import without_inserts
from engine.rules.model import RuleSet
from engine.script.alphabet import from_bundled, to_bundled
from engine.script.encodings.decode import decodings
from engine.script.skeleton import letters_of, shapes
from engine.witnesses.model import (
    ALTERED,
    BEFORE_MISSING,
    ERASED,
    INSERTED,
    NOTED,
    SUPPLIED,
    UNCLEAR,
    Group,
)

_FLAGS = ((UNCLEAR, "unclear"), (SUPPLIED, "supplied"), (ERASED, "corrected"), (ALTERED, "altered"))


class Classifier:
    def __init__(self, printed: PrintedTrack, written: WitnessTrack, rules: RuleSet) -> None:
        self._printed, self._written, self._rules = printed, written, rules
        self._has_open_tanwin = written.transcript.has_open_tanwin
        self._marks_differences = written.transcript.marks_differences
        self._dividers = {
            at
            for at, each in written.dividers.items()
            if not each.state & (SUPPLIED | ERASED | BEFORE_MISSING)
        }

    def loci(self, words: Sequence[WitnessWord], is_loose: bool) -> Iterator[Locus]:
        """Those of one fragment. A loose fragment of a manuscript may be cut inside a word."""
        if not words:
            return
        self._breaks = set(self._written.gaps)
        if is_loose and self._written.transcript.is_manuscript:
            self._breaks |= {words[0].link.letters.start, words[-1].link.letters.stop}
        last = self._decoded([_text(each.groups, ERASED) for each in words])
        plain = self._plain(words, last)
        headings = set(self._headings(words))
        for at, each in enumerate(words):
            locus = self._locus(each, last[at])
            if not each.link.fits:
                locus.status = loci.MISFIT
            elif at in headings:
                locus.status = loci.HEADING
            elif not each.pieces:
                self._judge_missing(locus, each)
            elif not self._is_plain(each):
                self._judge_written(locus, each, word(last[at], plain[at]))
            elif locus.witness != locus.reference:
                evidence = self._evidence(each.link.letters, b"", ())
                lemma = self._printed_words(each.link.words)
                self._settle(locus, _verdict(lemma, word(last[at], plain[at]), evidence), each)
            yield locus

    def _is_plain(self, witness_word: WitnessWord) -> bool:
        """No editor's mark and no lacuna touches it. Most words are so, and are quickly judged."""
        letters = witness_word.link.letters
        return all(each and not each.states for each in witness_word.pieces) and (
            self._breaks.isdisjoint(range(letters.start, letters.stop + 1))
        )

    def _locus(self, witness_word: WitnessWord, text: str) -> Locus:
        printed, written = self._printed, self._written
        words, letters, _ = witness_word.link
        groups = witness_word.groups or [written.groups[written.item_at(max(letters.start - 1, 0))]]
        return Locus(
            printed.corpus.reference_at(words.start if words else max(words.start - 1, 0)),
            " ".join(each.text for each in printed.words[words.start : words.stop]),
            text,
            line=written.witness.lines[groups[0].line],
            has_divider=bool(letters) and letters.stop in self._dividers,
            _words=words,
            _pieces=tuple(witness_word.pieces),
            _line=groups[0].line,
        )

    def _decoded(self, texts: list[str]) -> list[str]:
        if (spelling := self._written.transcript.spelling) is None:
            return texts
        cleaned = {text: without_inserts(text) for text in set(texts)}
        table = decodings(cleaned.values(), spelling)
        result = {text: to_bundled(table[each]) for text, each in cleaned.items()}
        # States and gaps go by the count of letters, so a spelling that changes it is left alone.
        return [result[e] if len(shapes(result[e])) == len(shapes(e)) else e for e in texts]

    def _plain(self, words: Sequence[WitnessWord], texts: list[str]) -> list[str]:
        """The rules see across words, so they run on the whole fragment."""
        ends = self._printed.verse_starts
        text = "".join(
            each + ("\n" if witness_word.link.words.stop in ends else " ")
            for witness_word, each in zip(words, texts, strict=True)
        )
        plain = to_bundled(result_of(pass_lists.removal(self._rules), from_bundled(text)))
        result = plain.replace("\n", " ").split(" ")[:-1]
        return result if len(result) == len(texts) else texts

    def _headings(self, words: Sequence[WitnessWord]) -> Iterator[int]:
        """Headings between two sūrahs, and counts between two verses."""
        printed, dividers = self._printed, self._written.dividers
        for is_added, run in groupby(range(len(words)), lambda at: not words[at].link.words):
            if not is_added:
                continue
            added = list(run)
            groups = [group for at in added for group in words[at].groups]
            (place, letters, _), end = words[added[0]].link, words[added[-1]].link.letters.stop
            is_at_a_divider = letters.start in dividers or end in dividers
            if place.start in printed.surah_starts and is_heading(groups, printed.corpus):
                yield from added
            elif place.start in printed.verse_starts or is_at_a_divider:
                yield from (at for at in added if all(map(counts_verses, words[at].groups)))

    def _judge_missing(self, locus: Locus, witness_word: WitnessWord) -> None:
        written, at = self._written, witness_word.link.letters.start
        beside = range(max(at - 1, 0), min(at + 1, len(written.text)))
        states = [state for _, piece in written.pieces(beside) for state in _letter_states([piece])]
        is_vouched_for = any(state & BEFORE_MISSING for state in states)
        if at in written.gaps or (any(each & SUPPLIED for each in states) and not is_vouched_for):
            locus.status = loci.LOST
        else:
            locus._verdict = Verdict("omitted", "word-omitted", _every_letter(locus.reference))
            locus._is_unmarked = self._marks_differences and not is_vouched_for

    def _judge_written(self, locus: Locus, witness_word: WitnessWord, written: WordForms) -> None:
        groups, (words, letters, _) = witness_word.groups, witness_word.link
        is_edited = any(group.states for group in groups)
        states = _letter_states(groups) if is_edited else b""
        if states and all(state & SUPPLIED for state in states):
            locus.status, locus.flags = loci.SUPPLIED, ("supplied",)
            return
        around = range(letters.start, letters.stop + 1)
        gaps = tuple(at - letters.start for at in around if at in self._breaks)
        evidence = self._evidence(letters, states, gaps)
        lemma = self._printed_words(words)
        verdict = _verdict(lemma, written, evidence)
        if verdict.lost:
            self._show_loss(locus, verdict, evidence, len(written.shapes))
        if is_edited and any(
            state & (ERASED | INSERTED) for group in groups for state in group.states
        ):
            (locus.before,) = self._decoded([_text(groups, INSERTED)])
            first = _letter_states(groups, INSERTED)
            edges = tuple(len(first) if gap else 0 for gap in gaps if gap in (0, len(letters)))
            earlier = evidence._replace(
                supplied=_where(first, SUPPLIED),
                gaps=edges,
                before_missing=_where(first, BEFORE_MISSING),
            )
            verdict = _with_first_hand(verdict, lemma, word(locus.before, locus.before), earlier)
        self._settle(locus, verdict, witness_word)
        locus.flags = _flags(groups, states, verdict, None in locus._pieces)

    def _evidence(self, letters: range, states: bytes, gaps: tuple[int, ...]) -> Evidence:
        # A look-alike of a final nūn, yāʾ or qāf that such editors do not mark is their typing.
        is_unmarked = self._marks_differences and not (states and states[-1] & NOTED)
        return Evidence(
            _where(states, SUPPLIED),
            gaps,
            letters.stop in self._written.spaces and not is_unmarked,
            self._has_open_tanwin,
            _where(states, BEFORE_MISSING),
        )

    def _settle(self, locus: Locus, verdict: Verdict, witness_word: WitnessWord) -> None:
        locus._verdict = verdict
        if self._marks_differences and verdict.layer in OF_THE_SKELETON:
            marks = BEFORE_MISSING | NOTED | ALTERED | ERASED
            locus._is_unmarked = not (
                witness_word.link.letters.start in self._written.marked_omissions
                or any(state & marks for group in witness_word.groups for state in group.states)
            )

    def _printed_words(self, words: range) -> WordForms | None:
        parts = self._printed.words[words.start : words.stop]
        if len(parts) < 2:
            return parts[0] if parts else None
        return word(" ".join(e.text for e in parts), " ".join(e.plain for e in parts))

    def _show_loss(self, locus: Locus, verdict: Verdict, evidence: Evidence, size: int) -> None:
        last = len(letters_of(locus.reference)) - 1
        locus._pieces = (
            *([None] if 0 in verdict.lost and 0 in evidence.gaps else []),
            *locus._pieces,
            *([None] if last in verdict.lost and size in evidence.gaps else []),
        )


def _verdict(lemma: WordForms | None, written: WordForms, evidence: Evidence) -> Verdict:
    if lemma and written.shapes:
        return classify(lemma, written, evidence)
    if lemma:
        return Verdict("omitted", "word-omitted", _every_letter(lemma.text))
    # A few letters against a lacuna may be what is left of any word in it.
    if not written.shapes or (evidence.gaps and len(written.shapes) < 3):
        return Verdict()
    return Verdict("added", "word-added", written=_every_letter(written.text))


def _with_first_hand(
    last: Verdict, lemma: WordForms | None, first: WordForms, evidence: Evidence
) -> Verdict:
    """Where the last state has the printed skeleton, that of the first may be the difference."""
    if last.layer in ("rasm", "added") or last.kind == "other-dots":
        return last
    earlier = _verdict(lemma, first, evidence)
    if earlier.layer in OF_THE_SKELETON or earlier.kind.startswith("other-"):
        return Verdict(earlier.layer, "mended", earlier.printed, lost=last.lost)
    return last


def _flags(
    groups: list[Group], states: bytes, verdict: Verdict, is_broken: bool
) -> tuple[str, ...]:
    seen = 0
    for group in groups:
        for state in group.states:
            seen |= state | ERASED if state & INSERTED else state
    beside = [states[at] for at in verdict.beside if 0 <= at < len(states)]
    # Where the editors say that a letter is missing, only the one that they marked can be in doubt.
    beside = [each for each in beside if each & BEFORE_MISSING] or beside
    at_issue = [*(states[at] for at in verdict.written if at < len(states)), *beside]
    if verdict.kind == "mended":
        at_issue = [e for group in groups for e in group.states if e & (ERASED | INSERTED)]
    return (
        *(["doubtful"] if any(state & (UNCLEAR | SUPPLIED) for state in at_issue) else []),
        *(name for bit, name in _FLAGS if seen & bit),
        *(["lacuna"] if is_broken else []),
    )


def _text(groups: list[Group], without: int) -> str:
    return "".join(group.without(without).text for group in groups)


def _letter_states(groups: list[Group], without: int = ERASED) -> bytes:
    kept = (group.without(without) for group in groups)
    return b"".join(_states_of(group.text, group.states) for group in kept)


@lru_cache(maxsize=4096)
def _states_of(text: str, states: bytes) -> bytes:
    pairs = zip(text, states or bytes(len(text)), strict=True)
    return bytes(state for character, state in pairs if letters_of(character))


def _where(states: bytes, state: int) -> tuple[int, ...]:
    return tuple(at for at, each in enumerate(states) if each & state) if any(states) else ()


def _every_letter(text: str) -> tuple[int, ...]:
    return tuple(range(len(letters_of(text))))
