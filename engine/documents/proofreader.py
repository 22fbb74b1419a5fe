"""The round trip as a proofreader: which words of a file lack the marks that the rules write."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import regex

from engine.cascade import pass_lists
from engine.cascade.hits import Hit, record
from engine.documents.decoded_file import DecodedFile
from engine.documents.document import Document
from engine.documents.excerpt_boundaries import APART, EdgeWord, explained, is_cut_before
from engine.documents.printed_iqlabs import with_printed_iqlabs
from engine.editions.corpus import Verse
from engine.errors import InputError
from engine.progress import Progress, part
from engine.rules.model import RuleSet
from engine.script.alphabet import LETTERS, MARKS, WORD, from_bundled, to_bundled
from engine.script.edits import edits_between
from engine.script.encodings.detect import is_modern, is_unvowelled
from engine.script.encodings.encode import encode
from engine.script.encodings.substitution import respellings
from engine.script.patterns import compile_pattern, expand
from engine.verses.stream import BARRIER

# Slips that come back as they went, which the round trip cannot see: pattern, mending and reason.
_IMPOSSIBLE = (
    (
        "({IN_WORD}++) (?={TA_MARBUTA}|{MAQSURA}{DAGGER}"
        "|(?!{LAM}|{HA}{SUKUN}{WAW}{FATHA}{END}){CONSONANT}{SUKUN})({IN_WORD}++)",
        r"\1\2",
        "a space stands inside this word",
    ),
)
# Some prints have a bare alif by right.
_IMPOSSIBLE_ALIFS = (
    (
        "(?!{DOTTED_WASL}){ALIF}([{FATHA}{DAMMA}]{IN_WORD}++)",
        r"{ALIF_HAMZA}\1",
        "its alif has a vowel but no hamza",
    ),
    (
        "(?!{DOTTED_WASL}){ALIF}({KASRA}{IN_WORD}++)",
        r"{ALIF_HAMZA_BELOW}\1",
        "its alif has a vowel but no hamza",
    ),
    (
        "{ALIF}({CONSONANT}{1,2}[{SUKUN}{SHADDA}]{IN_WORD}++)",
        r"{WASLA}\1",
        "it opens with a plain alif, as in modern spelling",
    ),
)


class Fault(NamedTuple):
    """A word that is not as the rules write it, from `proofread`.

    Attributes:
        reference: Its place.
        word: Its number in its verse.
        found: The word, in the shared encoding.
        expected: What the rules write, in the same encoding.
        reason: The name of the rule, or else what is wrong.
        in_file: The two words as the file spells them.
    """

    reference: str
    verse: int
    """The index of its verse in the document."""
    word: int
    found: str
    expected: str
    rule: str
    """The id of the rule that writes the mark or would take it off; empty if there is none."""
    reason: str
    in_file: tuple[str, str]


class Proofreading(NamedTuple):
    """The result of `proofread`.

    Attributes:
        words: How many were checked.
        faults: Those that are not as the rules write them.
    """

    words: int
    faults: list[Fault]


class _Slip(NamedTuple):
    """A word between its neighbours, as found and as expected."""

    verse: int
    word: int
    found: Sequence[str]
    expected: Sequence[str]

    @property
    def middle(self) -> EdgeWord:
        before, found, after = self.found
        return EdgeWord(found, self.expected[1], before == BARRIER, after == BARRIER)


def proofread(
    document: Document, rules: RuleSet | None = None, progress: Progress | None = None
) -> Proofreading:
    """Takes the layer off a user's text, puts it back, and lists the words that differ.

    Only verses are checked, and only the words that are understood. The printed text is consulted
    for one thing that the round trip cannot know: whether a vowel is a tanwīn with an iqlāb.

    Args:
        document: From `read_document`.
        rules: Your own rules, from `load_rules`.
        progress: Called with the share that is done, from 0 to 1.

    Returns:
        The number of words checked, and the faults.

    Raises:
        InputError: The text lacks vowels, is damaged, or is in a spelling that is not known.
    """
    source, rules = document._layout, document.reading.rules_or(rules)
    _check_readable(document)
    mended = with_printed_iqlabs(source, document.verses)
    plain = source.through(
        source.spared(mended, False), pass_lists.removal(rules), part(progress, 0, 2)
    )
    cleared = [
        verse._replace(text=text) for verse, text in zip(plain, _cleared(plain, rules), strict=True)
    ]
    spared = source.spared(cleared, True)
    expected = source.through(spared, pass_lists.restoration(rules), part(progress, 1, 2))

    slips = list(_slips(source, document.verses, expected))
    spelt = respellings(
        (word for each in slips for word in (each.found[1], each.expected[1])),
        source.model.substitutions,
    )
    slips = [each for each in slips if spelt[each.found[1]] != spelt[each.expected[1]]]
    at_edges = (each.middle for each in slips if BARRIER in each.found)
    right = explained(at_edges, rules, source.model)
    slips = [each for each in slips if each.middle not in right]
    listed = {str(each.at): each for each in document.reading.declared.listed}

    def fault(verse: int, word: int, found: str, expected: str, rule: str, reason: str) -> Fault:
        reference = source.reference(verse, word)
        if (known := listed.get(reference)) and compile_pattern(known.spelt).search(found):
            reason, expected = known.reason, expected if rule else found
        in_file = (
            spelt.get(found) or encode(found, source.model),
            spelt.get(expected) or encode(expected, source.model),
        )
        return Fault(
            reference, verse, word, to_bundled(found), to_bundled(expected), rule, reason, in_file
        )

    causes = causes_of_marks([(each.found, each.expected) for each in slips], rules)
    faults = [
        fault(slip.verse, slip.word, slip.found[1], slip.expected[1], *_named(hit))
        for slip, hit in zip(slips, causes, strict=True)
    ]
    faults += [fault(*each) for each in _impossible(document.verses, document.reading.bare_alif)]
    unknown = source.unknown_words
    faults = [each for each in faults if (each.verse, each.word) not in unknown]
    words = sum(len(WORD.findall(verse.text)) for verse in document.verses) - len(unknown)
    return Proofreading(words, sorted(faults, key=lambda each: (each.verse, each.word)))


def _check_readable(document: Document) -> None:
    text = from_bundled("\n".join(verse.text for verse in document.verses))
    if not document.verses:
        raise InputError(f"{document.name} has no Arabic text to check")
    document.check_trusted()
    if is_unvowelled(text) or (is_modern(text) and not document.reading.bare_alif):
        raise InputError(
            f"{document.name} cannot be checked: it needs every vowel, in ʿUṯmānī spelling"
        )


def _cleared(plain: Sequence[Verse], rules: RuleSet) -> list[str]:
    """A mark that stands where no rule writes it does not come off, so it is taken off here."""

    def mended(trace: regex.Match[str]) -> str:
        return trace[0] + MARKS["SUKUN"] if trace[0] in LETTERS.values() else ""

    text = from_bundled("\n".join(verse.text for verse in plain))
    for family in reversed(rules.families.values()):
        if family.trace:
            text = compile_pattern(family.trace).sub(mended, text)
    lines = zip(text.split("\n"), plain, strict=True)
    # A stray mark may be all there is of its word.
    return [
        line if len(WORD.findall(line)) == len(WORD.findall(verse.text)) else verse.text
        for line, verse in lines
    ]


def _slips(
    source: DecodedFile, found: Sequence[Verse], expected: Sequence[Verse]
) -> Iterator[_Slip]:
    for index in (n for n, verse in enumerate(found) if verse.text != expected[n].text):
        cuts = is_cut_before(source, index), is_cut_before(source, index + 1)
        old, new = (_with_neighbours(verses, index, *cuts) for verses in (found, expected))
        for n in range(1, len(old) - 1):
            if old[n] != new[n]:
                yield _Slip(index, n, old[n - 1 : n + 2], new[n - 1 : n + 2])


def _with_neighbours(
    verses: Sequence[Verse], index: int, is_first: bool, is_last: bool
) -> list[str]:
    def words(at: int) -> list[str]:
        return WORD.findall(from_bundled(verses[at].text))

    before = [] if is_first else words(index - 1)[-1:]
    after = [] if is_last else words(index + 1)[:1]
    return [*(before or [BARRIER]), *words(index), *(after or [BARRIER])]


def causes_of_marks(
    slips: Sequence[tuple[Sequence[str], Sequence[str]]], rules: RuleSet
) -> list[Hit | None]:
    """For each slip, the rule that writes its mark, or else one that takes the wrong mark off.

    A slip is a word between its neighbours, as found and as expected.
    """
    causes: list[Hit | None] = [None] * len(slips)
    for pairs in ([(expected, found) for found, expected in slips], slips):
        phrases = [" ".join(words) + APART for words, _ in pairs]
        hits = record(pass_lists.removal(rules), "".join(phrases))[0].hits
        by_offset = {
            at: hit
            for hit in sorted(hits, key=lambda h: h.start - h.end)
            for at in range(hit.start, hit.end)
        }
        offset = 0
        for n, (words, others) in enumerate(pairs):
            start, end, _ = edits_between(words[1], others[1], offset + len(words[0]) + 1)[0]
            causes[n] = causes[n] or by_offset.get(start if start < end else start - 1)
            offset += len(phrases[n])
    return causes


def _named(hit: Hit | None) -> tuple[str, str]:
    if hit is None or not hit.rule.restore:
        return "", "no rule writes it so here"
    return hit.rule.id, hit.title


def _impossible(
    verses: Sequence[Verse], bare_alif: bool
) -> Iterator[tuple[int, int, str, str, str, str]]:
    text = from_bundled("\n".join(verse.text for verse in verses))
    for pattern, mending, reason in _IMPOSSIBLE + (_IMPOSSIBLE_ALIFS if not bare_alif else ()):
        index = done = 0
        for match in compile_pattern("{START}" + pattern).finditer(text):
            index, done = index + text.count("\n", done, match.start()), match.start()
            word = len(WORD.findall(text, text.rfind("\n", 0, done) + 1, done)) + 1
            found, expected = match[0], match.expand(expand(mending))
            yield index, word, found, expected, "", reason
