"""Plain text, and Tanzil's `sūrah|āyah|text` lines."""

from collections.abc import Iterator

import regex

from engine.documents.layout import Layout
from engine.editions.corpus import Verse
from engine.script.alphabet import CLASSES, INVISIBLE, SIGNS, spell

_Piece = tuple[int, int, int, int]  # sūrah, āyah, start, end

_IN_WORD = CLASSES["IN_WORD"]
_PADDING = rf"[\s{INVISIBLE}]*+"
_LINE = regex.compile(r"[^\r\n\x0b\x0c\x85\u2028\u2029]+")
# A spreadsheet may have changed the bars, and quoted the numbers or given them a point.
_NUMBER = rf'{_PADDING}"?(\d{{1,4}})(?:\.0)?"?[ \u00a0{INVISIBLE}]*+[|\t;,]'
_NUMBERING = regex.compile(_NUMBER * 2)
_COMMENT = regex.compile(rf"{_PADDING}#")
# "Sūrat …". The one āyah that opens with this word gives it a tanwīn.
_TITLE = regex.compile(
    rf"[^{_IN_WORD}]*+{spell('SIN')}\p{{M}}?{spell('WAW RA')}\p{{M}}?{spell('TA_MARBUTA')}"
    rf"{spell('DAMMA')}?\s"
)
_FIRST = regex.compile(rf"[{INVISIBLE}]{{0,3}}[{_IN_WORD}\u06de]")
_LAST = regex.compile(rf"(?r)[{_IN_WORD}{SIGNS}][{INVISIBLE}]{{0,3}}")
_AYAH_NUMBER = regex.compile(r"\u06dd?\s?(?:\d++:)?(\d++)(?::\d++)?|\u06dd")
_BASMALA = regex.compile(
    "".join(
        rf"[{letters}][\p{{M}}\u0640\u0672\u00a0\u202f{INVISIBLE}]*+" if letters != " " else r"\s*+"
        for letters in (
            *spell("BA SIN MIM"),
            *(" ", spell("ALIF WASLA"), *spell("LAM LAM HA")),
            *(" ", spell("ALIF WASLA"), *spell("LAM RA HHA MIM NUN")),
            *(" ", spell("ALIF WASLA"), *spell("LAM RA HHA"), spell("YA") + "\u06cc", spell("MIM")),
        )
    ).join((f"({_PADDING}", rf")\s*+(?=.*[{_IN_WORD}])"))
)
# A line without numbers is cut at about this length, so that a reader can lay it out in parts.
_PARAGRAPH = 1500
_WORD_BREAK = regex.compile(r" (?=[\u0621-\u063a\u0641-\u064a\u0671])")


def read_lines(text: str) -> Layout:
    pieces: list[_Piece] = []
    numbered = False
    for line in _LINE.finditer(text):
        start, end = line.span()
        if numbering := _NUMBERING.match(text, start, end):
            # What stands above the first number is a title, unless it is a damaged verse.
            if not numbered and "|" not in text[:start]:
                pieces.clear()
            numbered = True
            pieces += _numbered(text, int(numbering[1]), int(numbering[2]), numbering.end(), end)
        elif not (_COMMENT.match(text, start, end) or _TITLE.match(text, start, end)):
            pieces += _unnumbered(text, start, end)
    if (
        not numbered
        and len(pieces) > 1
        and _is_title(*(text[start:end] for _, _, start, end in pieces[:2]))
    ):
        del pieces[0]
    return Layout(
        "numbered lines" if numbered else "plain text",
        text,
        [Verse(surah, ayah, text[start:end]) for surah, ayah, start, end in pieces],
        [(start, end) for _, _, start, end in pieces],
    )


def _is_title(first: str, second: str) -> bool:
    """An unvowelled line above a vowelled text, with a word too long for opening letters."""
    is_bare, next_is_bare = (not regex.search(r"\p{M}", each) for each in (first, second))
    return is_bare and not next_is_bare and max(map(len, first.split())) > 5


def _numbered(text: str, surah: int, ayah: int, start: int, end: int) -> Iterator[_Piece]:
    if ayah == 1 and surah > 1 and (basmala := _BASMALA.match(text, start, end)):
        yield from _trimmed(text, surah, 0, *basmala.span(1))
        start = basmala.end()
    yield from _trimmed(text, surah, ayah, start, end)


def _unnumbered(text: str, start: int, end: int) -> Iterator[_Piece]:
    for number in _AYAH_NUMBER.finditer(text, start, end):
        digits = number[1] or "0"
        yield from _paragraphs(text, int(digits) if len(digits) < 4 else 0, start, number.start())
        start = number.end()
    yield from _paragraphs(text, 0, start, end)


def _paragraphs(text: str, ayah: int, start: int, end: int) -> Iterator[_Piece]:
    while end - start > _PARAGRAPH and (cut := _WORD_BREAK.search(text, start + _PARAGRAPH, end)):
        yield from _trimmed(text, 0, 0, start, cut.start())
        start = cut.end()
    yield from _trimmed(text, 0, ayah, start, end)


def _trimmed(text: str, surah: int, ayah: int, start: int, end: int) -> Iterator[_Piece]:
    """From the first Arabic word to the last, if there is one."""
    if (first := _FIRST.search(text, start, end)) and (last := _LAST.search(text, start, end)):
        yield surah, ayah, first.start(), last.end()
