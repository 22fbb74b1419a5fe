"""Collects what a reader of transcriptions meets, in the order in which it meets it."""

import unicodedata
from functools import lru_cache

import regex

from engine.editions.reading import Reading
from engine.script.alphabet import CLASSES, INVISIBLE
from engine.script.encodings.detect import detect, is_unvowelled
from engine.script.skeleton import OTHER_DOTTINGS, letters_of
from engine.witnesses.catalogue import Catalogue
from engine.witnesses.model import (
    ALTERED,
    BEFORE_MISSING,
    ERASED,
    INSERTED,
    UNCLEAR,
    Divider,
    Group,
    Line,
    Numbered,
    Transcript,
    Witness,
)

_PRESENTATION_FORMS = {
    code: unicodedata.normalize("NFKC", chr(code))
    for code in (*range(0xFB50, 0xFC00), *range(0xFE80, 0xFEFD), 0xFDF2)
}
_IN_WORD = CLASSES["IN_WORD"] + OTHER_DOTTINGS
_PIECE = regex.compile(
    rf"(?P<letters>[{_IN_WORD}\u08f3]++|(?<=[{_IN_WORD}])\u06e4)"
    r"|(?P<divider>\u06dd[\u06dd\d]*+)|(?P<number>\d++)|(?P<dot>\u0323)"
    rf"|(?P<gap>\.\s?\.\s?\.(?:\s?\.)*+|[\u2026\ufffd]++)|(?P<unseen>[{INVISIBLE}\u00ad\p{{M}}]++)"
    r"|(?P<foreign>\p{L})|(?P<stop>\.)|(?s:.)"
)
_SURAHS = 114
_ARABIC = regex.compile(r"\p{Arabic}")
# A line may be filled up with a stroke, and a full stop stands for a letter that was erased.
_NO_LETTERS = "\u0640."


class Builder:
    def __init__(self, numbers_end_verses: bool = True, marks_differences: bool = False) -> None:
        self._numbers_end_verses, self._marks_differences = numbers_end_verses, marks_differences
        self.warnings: list[str] = []
        self._groups: list[Group] = []
        self._lines: list[Line] = []
        self._gaps: set[int] = set()
        self._dividers: list[Divider] = []
        self._numbers: list[Numbered] = []
        self._text = ""
        self._states = bytearray()
        self._folio: str | None = None
        self._is_new_folio = True
        self._unread: set[str] = set()
        self._stated_surahs: dict[str | None, set[int]] = {}

    @property
    def place(self) -> str:
        return str(self._lines[self._line])

    def folio(self, name: str | None) -> None:
        self.space()
        self._folio, self._is_new_folio = name, True

    def line(self, number: int | None = None) -> None:
        """Lines that the numbers skip are lost."""
        self.space()
        expected = 1 if self._is_new_folio else (self._lines[-1].number or 0) + 1
        if number is not None and number > expected:
            self.gap()
        self._lines.append(Line(self._folio, expected if number is None else number))
        self._is_new_folio = False

    def verse(self, surah: int, ayah: int) -> None:
        self.end_verse()
        self._numbers.append(Numbered(surah, ayah, len(self._groups)))

    def state_surah(self, surah: int) -> None:
        if 1 <= surah <= _SURAHS:
            self._stated_surahs.setdefault(self._folio, set()).add(surah)

    def end_verse(self) -> None:
        if self._numbers and self._numbers[-1].ayah:
            self.divider(0)

    def write(self, text: str, state: int) -> None:
        if text.isspace():
            self.space()
            self._note_missing(state)
            return
        for kind, piece in _pieces(text):
            match kind:
                case "letters":
                    self._add(piece, state)
                case "stop" if state & ERASED:
                    self._add(piece, state)
                case "dot":
                    self._doubt_last_letter()
                case "divider":
                    self.divider(state)
                case "number" if self._numbers_end_verses:
                    self.divider(state)
                case "gap" if not state & ERASED:
                    self.gap()
                case "foreign" if _ARABIC.match(piece):
                    self._unread.add(f"U+{ord(piece):04X}")
                    self.gap()
                case "unseen":
                    pass
                case "number":
                    self.space()
                case _:
                    self.space()
                    self._note_missing(state)

    def space(self) -> None:
        if not self._text:
            return
        if self._text.strip(_NO_LETTERS):
            states = _replaced(self._states) if any(self._states) else b""
            self._groups.append(Group(self._text, states, len(self._lines) - 1))
        self._text, self._states = "", bytearray()

    def gap(self) -> None:
        self.space()
        self._gaps.add(len(self._groups))

    def divider(self, state: int) -> None:
        """Several in a row are one, as are a sign and its number."""
        self.space()
        if not self._dividers or self._dividers[-1].before != len(self._groups):
            self._dividers.append(Divider(len(self._groups), state, self._line))
        elif self._dividers[-1].state & ERASED and state & (INSERTED | ALTERED):
            self._dividers[-1] = self._dividers[-1]._replace(state=state)

    def witness(
        self,
        name: str,
        credit: str,
        kind: str,
        source: str | None,
        reading: Reading,
        catalogue: Catalogue,
    ) -> Witness:
        self.space()
        self.end_verse()
        words = "\n".join(group.text for group in self._groups)
        codes = reading.codes and (reading.codes.shown_by(words) or reading.codes)
        spelling, doubts = detect(words, source, codes)
        if self._unread:
            unread = ", ".join(sorted(self._unread))
            self.warnings.append(f"letters that are not known were read as lacunae: {unread}")
        transcript = Transcript(
            self._groups,
            frozenset(self._gaps),
            self._dividers,
            self._numbers,
            spelling,
            spelling.encoding.has_open_tanwin,
            is_manuscript=True,
            marks_differences=self._marks_differences,
            stated_surahs=self._stated_surahs,
        )
        warnings = (*dict.fromkeys(self.warnings), *doubts)
        is_bare = is_unvowelled(words)
        return Witness(
            name, credit, kind, warnings, reading, self._lines, is_bare, transcript, catalogue
        )

    @property
    def _line(self) -> int:
        self._open_line()
        return len(self._lines) - 1

    def _open_line(self) -> None:
        if self._is_new_folio:
            self.line()

    def _add(self, letters: str, state: int) -> None:
        self._open_line()
        self._text += letters
        self._states += bytes([state]) * len(letters)

    def _note_missing(self, state: int) -> None:
        """On a space, the editors' mark is about what follows the word before it."""
        if state & BEFORE_MISSING and self._groups:
            last = self._groups[-1]
            states = last.states or bytes(len(last.text))
            marked = states[:-1] + bytes([states[-1] | BEFORE_MISSING])
            self._groups[-1] = last._replace(states=marked)

    def _doubt_last_letter(self) -> None:
        for at in reversed(range(len(self._text))):
            self._states[at] |= UNCLEAR
            if letters_of(self._text[at]):
                break


@lru_cache(maxsize=8192)
def _pieces(text: str) -> list[tuple[str | None, str]]:
    found = _PIECE.finditer(text.translate(_PRESENTATION_FORMS), concurrent=False)
    return [(each.lastgroup, each[0]) for each in found]


def _replaced(states: bytearray) -> bytes:
    """Altered letters against an erasure stand in its place, so the first hand had not both."""
    result = bytearray(states)
    for order in (range(len(result)), reversed(range(len(result)))):
        follows_erasure = False
        for at in order:
            if follows_erasure and result[at] & ALTERED:
                result[at] |= INSERTED
            else:
                follows_erasure = bool(result[at] & ERASED)
    return bytes(result)
