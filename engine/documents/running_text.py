"""Finds the Qurʾānic text among lines: past numbers, titles, citations, translations and prose."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

import regex
from rapidfuzz.distance import Indel

from engine.documents.concordance import Concordance, has_vowel
from engine.documents.tokens import DAMAGE, MASK, WORD_CHARACTERS, masked
from engine.script.alphabet import CLASSES, INVISIBLE, spell
from engine.script.encodings.substitution import LATER_LETTERS
from engine.script.patterns import OR_STOP, compile_pattern
from engine.script.skeleton import loose

VerseNumber = tuple[int, int]

_IN_WORD = CLASSES["IN_WORD"] + LATER_LETTERS
_WASLA = spell("WASLA")
_ALIFS = spell("ALIF WASLA") + "\u0874\u0875"
_PADDING = rf"[\s{INVISIBLE}{MASK}]*+"
_LINE = regex.compile(r"[^\r\n\x0b\x0c\x85\u2028\u2029]+")
# A spreadsheet may have changed the bars, and quoted the numbers or given them a point.
_NUMBER = rf'{_PADDING}"?(\d{{1,4}})(?:\.0)?"?[ \u00a0{INVISIBLE}]*+[|\t;,]'
VERSE_NUMBERS = regex.compile(
    rf"(?|{_NUMBER * 2}|{_PADDING}[\[(]?(\d{{1,3}}):(\d{{1,3}})[\])]?[\s|])"
)
_COMMENT = regex.compile(rf"{_PADDING}#")
_WITHIN = rf"\p{{M}}{INVISIBLE}\u00ad\u200b{MASK}"
# Words with nothing but spaces between them.
_CLAUSE = regex.compile(
    rf"[{INVISIBLE}]{{0,3}}{DAMAGE}{{0,3}}[{WORD_CHARACTERS}](?:[{WORD_CHARACTERS}{_WITHIN}\p{{Zs}}]*[{WORD_CHARACTERS}])?"
    rf"[{_WITHIN}]*+{DAMAGE}{{0,3}}"
)
# The usual line, which is one clause, with nothing but numbers around it.
_PLAIN_LINE = re.compile(
    rf"[0-9|]*+([{WORD_CHARACTERS}]++(?: [{WORD_CHARACTERS}]++{OR_STOP})*+)"
    r"[ \u00a0\u06dd\u0660-\u0669]*+"
)
_WORD = regex.compile(rf"[{_IN_WORD}][{_IN_WORD}{_WITHIN}]*+")
# "Sūrat …". The one āyah that opens with this word gives it a tanwīn, and goes on "anzalnāhā".
_TITLE = regex.compile(
    rf"[{INVISIBLE}]*+{spell('SIN')}\p{{M}}?{spell('WAW')}\p{{M}}?{spell('RA')}\p{{M}}?"
    rf"{spell('TA_MARBUTA')}{spell('DAMMA')}?\s"
    rf"(?!.\p{{M}}?{spell('NUN')}\p{{M}}?{spell('ZAY')})"
)
_CITED = regex.compile(rf"{_PADDING}(?:[:/،,-]{_PADDING}(?:\p{{L}}[\p{{L}}\p{{M}}]*+\s)?)?\d")
# The Complex's newer files write an āyah's number as one letter.
_AYAH_NUMBER = regex.compile(r"\u06dd?\s?(?:\d++:)?(\d++)(?::\d++)?|\u06dd|([\ufc00-\ufd1d])")
_ORNAMENT = regex.compile("[\ufd3e\ufd3f]")
_ORNATE_NUMBER = regex.compile(r"[\ufd3e\ufd3f]\s*+\d++\s*+[\ufd3e\ufd3f]")
_LETTER = regex.compile(r"(?![\ufc00-\ufd1d])\p{L}")
_BASMALA = regex.compile(
    "".join(
        rf"[{letters}][{_WITHIN}\u0640\u0672\u00a0\u200a\u202f]*+" if letters != " " else _PADDING
        for letters in (
            *spell("BA SIN MIM"),
            *(" ", _ALIFS, *spell("LAM LAM HA")),
            *(" ", _ALIFS, *spell("LAM RA HHA MIM NUN")),
            *(" ", _ALIFS, *spell("LAM RA HHA"), spell("YA") + "\u06cc", spell("MIM")),
        )
    ).join((rf"[{INVISIBLE}]{{0,3}}", ""))
)
_PLAIN_ARTICLE = (
    "{START}(?:[{WAW}{FA}{BA}]{VOWEL})?{ALIF}{LAM}(?:[{SUKUN}\u0652]|{SUN_LETTER}\\p{M}{2})"
)
# A line without numbers is cut at about this length, so that a reader can lay it out in parts.
_PARAGRAPH = 1500
# Not after a word of two letters, since the print may join it to the next, as it does yā.
_WORD_BREAK = regex.compile(
    r" (?<! (?:\p{L}\p{M}*){1,2} )(?=[\u0621-\u063a\u0641-\u064a\u0671\u0870-\u0879])"
)


class VerseSpan(NamedTuple):
    """A run of Qurʾānic text. Without numbers it is in sūrah 0."""

    surah: int
    ayah: int
    start: int
    end: int
    continues: bool = False
    """Whether it is more of the verse before."""
    set_apart: bool = False
    """Whether something stands before it that may hide a jump in the text."""
    is_quoted: bool = False


class _Clause(NamedTuple):
    start: int
    end: int
    line: tuple[int, int]
    number: VerseNumber | None


class VerseFinder:
    """Reads the texts of one file, or of one of its columns, of which `sample` is a part."""

    def __init__(self, sample: str, concordance: Concordance) -> None:
        self._concordance = concordance
        self._has_wasla = _WASLA in sample
        clauses = (_WORD.findall(each[0]) for each in _CLAUSE.finditer(sample))
        self._is_vowelled = any(len(words) > 1 and all(map(has_vowel, words)) for words in clauses)
        self.left_alone = 0
        """How many Arabic titles, citations and runs of prose it has passed over."""

    def stretches(self, text: str, number: VerseNumber | None = None) -> list[VerseSpan]:
        """`number` is that of the verse, if the whole text is known to be one."""
        text = masked(text, self._concordance)
        clauses, quotes = list(_clauses(text, number)), _quotes(text)
        kept = [each for n, each in enumerate(clauses) if self._is_text(text, clauses, n, quotes)]
        self.left_alone += len(clauses) - len(kept)
        result: list[VerseSpan] = []
        for run in _runs(text, kept):
            spans = self._stretches(text, run, result[-1] if result else None, number)
            is_quoted = bisect_right(quotes, run.start) % 2
            result += (each._replace(is_quoted=True) for each in spans) if is_quoted else spans
        return result

    def _stretches(
        self, text: str, run: _Clause, previous: VerseSpan | None, whole: VerseNumber | None
    ) -> Iterator[VerseSpan]:
        start, end, (line_start, line_end), number = run
        if number is not None:
            continues = previous is not None and (whole is not None or previous.end > line_start)
            surah, ayah = number
            basmala = _BASMALA.match(text, start, end) if ayah == 1 and surah > 1 else None
            if basmala and not continues and (rest := _CLAUSE.search(text, basmala.end(), end)):
                yield VerseSpan(surah, 0, start, basmala.end())
                start = rest.start()
            yield VerseSpan(surah, ayah, start, end, continues)
            return
        following = _CLAUSE.search(text, end, line_end)
        ayah = _ayah(_AYAH_NUMBER.search(text, end, following.start() if following else line_end))
        set_apart = previous is not None and bool(
            _LETTER.search(text, previous.end, start)
            or _ORNAMENT.search(_ORNATE_NUMBER.sub("", text[previous.end : start]))
            or (previous.ayah and ayah and ayah != previous.ayah + 1)
        )
        while end - start > _PARAGRAPH and (
            cut := _WORD_BREAK.search(text, start + _PARAGRAPH, end)
        ):
            yield VerseSpan(0, 0, start, cut.start(), set_apart=set_apart)
            start, set_apart = cut.end(), False
        yield VerseSpan(0, ayah, start, end, set_apart=set_apart)

    def _is_text(self, text: str, clauses: list[_Clause], n: int, quotes: list[int]) -> bool:
        start, end, (line_start, line_end), number = clauses[n]
        clause = text[start:end]
        is_alone = not any(
            0 <= other < len(clauses) and clauses[other].line == clauses[n].line
            for other in (n - 1, n + 1)
        )
        if number is not None and is_alone:
            return bool(number[1]) or not (
                _TITLE.match(clause) or self._concordance.surah_named(clause)
            )
        if not quotes and _WASLA in clause and clause.count(" ") > 3 and not _TITLE.match(clause):
            return True  # Most verses are settled here, which saves a twentieth of `remove`.
        words = _WORD.findall(clause, 0, 400)
        if _TITLE.match(clause) or (len(words) < 4 and self._is_name(text, clauses, n)):
            return False
        if bisect_right(quotes, start) % 2 or (len(words) == 1 and self._opens(text, clauses, n)):
            return True
        is_bare = 3 * sum(map(has_vowel, words)) < len(words)
        if quotes:
            shares_line = bisect_right(quotes, line_start - 1) != bisect_right(quotes, line_end)
            return not (is_bare or shares_line) and self._concordance.share_found(words) > 0.6
        if is_bare and self._is_vowelled:
            is_label = (is_alone and len(words) == 1) or text[end : end + 2].strip()[:1] == ":"
            is_found = not is_label and self._concordance.share_found(words) > 0.6
            return is_found and not _repeats_a_neighbour(text, clauses, n)
        is_modern = _WASLA not in clause and compile_pattern(_PLAIN_ARTICLE).search(clause)
        return not (self._has_wasla and is_modern)

    def _opens(self, text: str, clauses: list[_Clause], n: int) -> bool:
        return bool(self._concordance.openings(text[clauses[n].start : clauses[n].end]))

    def _is_name(self, text: str, clauses: list[_Clause], n: int) -> bool:
        """A sūrah's name in a citation, or above its sūrah. Some names are verses too."""
        start, end, (_, line_end), _ = clauses[n]
        if not (surah := self._concordance.surah_named(text[start:end])):
            return False
        cited = _CITED.match(text, end, line_end)
        if cited and (
            ":" in cited[0] or text[max(start - 5, 0) : start].rstrip(" ")[-1:] in ("[", "(")
        ):
            return True
        if n + 1 == len(clauses):
            return False
        following = text[clauses[n + 1].start : clauses[n + 1].end]
        opening = "".join(self._concordance.words_at(surah, 1))
        return bool(_BASMALA.match(following)) or loose(following).startswith(opening)


def _clauses(text: str, whole: VerseNumber | None) -> Iterator[_Clause]:
    lines = [
        (line, None if whole else VERSE_NUMBERS.match(line[0])) for line in _LINE.finditer(text)
    ]
    first = next((line.start() for line, numbering in lines if numbering), 0)
    # What stands above the first number is a title, unless it is a damaged verse or a basmala.
    is_title = "|" not in text[:first]
    for line, numbering in lines:
        start, end = line.span()
        if start < first and is_title and not has_vowel(line[0]):
            continue
        if not _COMMENT.match(text, start, end):
            number = (int(numbering[1]), int(numbering[2])) if numbering else whole
            if plain := _PLAIN_LINE.fullmatch(text, start, end):
                yield _Clause(*plain.span(1), (start, end), number)
                continue
            for clause in _CLAUSE.finditer(text, start, end):
                yield _Clause(*clause.span(), (start, end), number)


def _runs(text: str, clauses: list[_Clause]) -> Iterator[_Clause]:
    """Joins the clauses of a line, up to an aside or, in a line without numbers, an āyah's end."""
    run = None
    for each in clauses:
        if run and run.line == each.line:
            ends = (_CLAUSE,) if each.number else (_LETTER, _AYAH_NUMBER, _ORNAMENT)
            if not any(pattern.search(text, run.end, each.start) for pattern in ends):
                run = run._replace(end=each.end)
                continue
        if run:
            yield run
        run = each
    if run:
        yield run


def _quotes(text: str) -> list[int]:
    """Where each quotation in ornate brackets starts and ends. Āyah numbers have them too."""
    if not (first := _ORNAMENT.search(text)):
        return []
    opens, closes = first[0], "\ufd3e\ufd3f".replace(first[0], "")
    quote = rf"{opens}(?:[^{opens}{closes}]++|{opens}[\s\d]*+{closes})*+{closes}"
    quotes = (each for each in regex.finditer(quote, text) if _CLAUSE.search(each[0]))
    return [at for each in quotes for at in each.span()]


def _ayah(number: regex.Match[str] | None) -> int:
    if number and number[2]:
        return ord(number[2]) - 0xFC00 + 1
    return int(number[1]) if number and 0 < len(number[1] or "") < 4 else 0


def _repeats_a_neighbour(text: str, clauses: list[_Clause], n: int) -> bool:
    """A copy in modern spelling, under or beside its verse."""
    own = loose(text[clauses[n].start : clauses[n].end][:400])
    others = (text[each.start : each.end] for each in clauses[max(n - 1, 0) : n + 2])
    return any(
        has_vowel(other) and Indel.normalized_similarity(own, loose(other)[: len(own) + 3]) > 0.8
        for other in others
    )
