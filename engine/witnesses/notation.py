"""Plain transcriptions with editors' brackets, which `docs/collation.md` describes."""

from collections.abc import Iterable, Iterator, Sequence

import regex

from engine.documents.credits import find_credit
from engine.documents.running_text import VERSE_NUMBERS
from engine.documents.tokens import HAS_RULE_MARKUP
from engine.editions.reading import Reading
from engine.script.alphabet import CLASSES, INVISIBLE
from engine.witnesses.builder import Builder
from engine.witnesses.catalogue import Catalogue, Dating
from engine.witnesses.model import ALTERED, ERASED, INSERTED, SUPPLIED, UNCLEAR, Group, Witness

_WRITTEN = {
    ERASED: "\u27e6\u27e7",
    INSERTED: "\\/",
    ALTERED: "\u2308\u2309",
    SUPPLIED: "[]",
    UNCLEAR: "()",
}
_OTHERS = (("[[", "]]", ERASED), ("<", ">", SUPPLIED), ("\u27e8", "\u27e9", SUPPLIED))
_PAIRS = (*((pair[0], pair[1], state) for state, pair in _WRITTEN.items()), *_OTHERS)
_OPENS = {opener: state for opener, _, state in _PAIRS}
_CLOSES = {closer: state for _, closer, state in _PAIRS}
LACUNA = "[...]"

_ARABIC = f"[{CLASSES['IN_WORD']}]"
_UNSEEN = regex.compile(f"[{INVISIBLE}]")
_HEADER = regex.compile(
    r"(?im)^[ \t]*+#[ \t]*+(witness|credit|date|script|provenance)[ \t]*+:[ \t]*+(.*+)"
)
_FOLIO_WORD = r"(?:ff?|fol|folio|p|page|\u0648\u0631\u0642\u0629)\.?\s*+"
_LEAF = r"(?P<folio>\d{1,4}(?:bis)?[rvab]?)(?!\w)"
_FOLIO = rf"{_FOLIO_WORD}{_LEAF}|(?P<folio>\d{{1,4}}[rv])(?!\w)"
_FOLIO_LINE = regex.compile(rf"(?i)\s*+#*+\s*+[\[(]?(?:{_FOLIO})[\])]?[:.,]?")
_LINE_NUMBER = r"(?:(?:l|line)\.?\s*+)?(?P<number>\d{1,4})"
_BARE_NUMBER = regex.compile(rf"(?i)\s*+{_LINE_NUMBER}(?!\d)[.:)|]?")
_BRACKETED_NUMBER = regex.compile(rf"(?i)\s*+[\[(]{_LINE_NUMBER}[\])]")
_GAP = r"\[(?!\d++\])(?:[\s.\u2026\-\u2013\u2014?\u00b1~\d]|ca?\b)*+\]"
_MARK = regex.compile(
    rf"(?i)(?P<gap>{_GAP})|(?P<divider>\(\s*+\d++\s*+\))"
    rf"|[\[(](?:{_FOLIO})[\])]|\([^()\p{{Arabic}}]*?\p{{Latin}}[^()\p{{Arabic}}]*+\)"
    r"|(?P<bracket>\[\[(?=[^\[\]]*+(?:\]\]|$))|(?<=(?:\[\[|^)[^\[\]]*)\]\]"
    r"|[\[\]()<>\\/|\u27e6-\u27e9\u2308\u2309])"
)
_SURE_SIGN = regex.compile(
    rf"(?im)^[ \t]*+#[ \t]*+witness[ \t]*+:|^[ \t#]*+[\[(]?(?:{_FOLIO_WORD}\d++[rvab]|\d++[rv])\b"
    rf"|\[\s*+(?:\.\s?\.\s?\.|\u2026|-\s?-\s?-)|{_ARABIC}\u0323|\u27e6|\\{_ARABIC}++/"
    rf"|\[\[{_ARABIC}|{_ARABIC}[\[(]{_ARABIC}++[\])]|[\[(]{_ARABIC}++[\])]{_ARABIC}"
)
_BRACKETED_WORDS = regex.compile(rf"\[((?:{_ARABIC}| )++)\]")


def has_notation(text: str) -> bool:
    """Whether it has a mark that only a transcription would have."""
    return bool(_SURE_SIGN.search(text)) and not HAS_RULE_MARKUP.search(text)


def bracketed_words(text: str) -> list[str]:
    return [] if HAS_RULE_MARKUP.search(text) else _BRACKETED_WORDS.findall(text)


def read_notation(text: str, name: str, source: str | None, reading: Reading) -> Witness:
    text = _UNSEEN.sub("", text).replace("\u00a0", " ")
    lines = [line for line in text.splitlines() if line.strip()]
    stated = {key.lower(): value.strip() for key, value in _HEADER.findall("\n".join(lines))}
    found = find_credit(text, name)
    credit = stated.get("credit") or (found.text if found.is_tanzil else "")
    builder = _NotationReader(lines).read()
    catalogue = Catalogue(
        Dating.of(stated.get("date", "")),
        stated.get("script", ""),
        stated.get("provenance", ""),
        is_manuscript=True,
    )
    return builder.witness(
        stated.get("witness") or name, credit, "a transcription", source, reading, catalogue
    )


def in_notation(pieces: Iterable[Group | None]) -> str:
    """One word as an editor would write it. None is a lacuna."""
    result: list[str] = []
    opened: list[int] = []
    line = None

    def change(state: int) -> None:
        while any(not state & each for each in opened):
            result.append(_WRITTEN[opened.pop()][1])
        for each, pair in _WRITTEN.items():
            if state & each and each not in opened:
                opened.append(each)
                result.append(pair[0])

    for piece in pieces:
        if piece is None:
            change(0)
            result.append(LACUNA)
            line = None
            continue
        states = [each & ~INSERTED if each & ALTERED else each for each in piece.states]
        states = states or [0] * len(piece.text)
        if line is not None:
            change(sum(opened) & states[0])
            result.append(" " if line == piece.line else "|")
        for character, state in zip(piece.text, states, strict=True):
            change(state)
            result.append(character)
        line = piece.line
    change(0)
    return "".join(result)


class _NotationReader:
    def __init__(self, lines: Sequence[str]) -> None:
        self._builder, self._state = Builder(), 0
        self._lines = [e for e in lines if not e.lstrip().startswith("#") or _FOLIO_LINE.match(e)]
        # Otherwise they are the numbers of verses that happen to end with a line.
        self._brackets_number_lines = 2 * sum(
            bool(_BRACKETED_NUMBER.match(line)) for line in lines
        ) >= sum(bool(regex.search(_ARABIC, line)) for line in lines)

    def read(self) -> Builder:
        for index, line in enumerate(self._lines):
            if (text := self._after_its_marks(line)) is not None:
                self._read_text(text, index)
        return self._builder

    def _after_its_marks(self, line: str) -> str | None:
        """None if it is no line of the manuscript."""
        if folio := _FOLIO_LINE.match(line):
            self._builder.folio(folio["folio"])
            line = line[folio.end() :]
        if verse := VERSE_NUMBERS.match(line):
            self._builder.verse(int(verse[1]), int(verse[2]))
            self._builder.line()
            return line[verse.end() :]
        number = _BARE_NUMBER.match(line) or (
            _BRACKETED_NUMBER.match(line) if self._brackets_number_lines else None
        )
        if not number and not regex.search(r"[\p{Arabic}\u06dd\[\]\u2026]|\.\.\.", line):
            return None
        self._builder.line(int(number["number"]) if number else None)
        return line[number.end() if number else 0 :]

    def _read_text(self, text: str, index: int) -> None:
        marks = list(_MARK.finditer(text))
        if not self._state & SUPPLIED and _first(SUPPLIED, marks) in _CLOSES:
            self._builder.gap()
            self._state |= SUPPLIED
        at = 0
        for mark in marks:
            self._builder.write(text[at : mark.start()], self._state)
            at = mark.end()
            self._read_mark(mark, is_last=not text[at:].strip())
        self._builder.write(text[at:], self._state)
        for state in (each for each in _WRITTEN if self._state & each):
            ends_line = state == SUPPLIED and text.rstrip().endswith("[")
            if ends_line or _first(state, self._marks_after(index)) not in _CLOSES:
                self._close_with_the_line(state)

    def _read_mark(self, mark: regex.Match[str], is_last: bool) -> None:
        bracket = mark["bracket"]
        if mark["gap"] and not self._state & ERASED:
            self._builder.gap()
        elif mark["divider"]:
            self._builder.divider(self._state)
        elif mark["folio"]:
            self._builder.folio(mark["folio"])
        elif bracket == "|" or (bracket == "/" and not self._state & INSERTED):
            if not is_last:
                self._builder.line()
        elif bracket in _OPENS:
            self._state |= _OPENS[bracket]
        elif bracket in _CLOSES:
            if not self._state & _CLOSES[bracket]:
                self._warn()
            self._state &= ~_CLOSES[bracket]

    def _marks_after(self, index: int) -> Iterator[regex.Match[str]]:
        for later in range(index + 1, len(self._lines)):
            line = self._lines[later]
            number = _BARE_NUMBER.match(line)
            yield from _MARK.finditer(line[number.end() if number else 0 :])

    def _close_with_the_line(self, state: int) -> None:
        self._state &= ~state
        if state == SUPPLIED:  # The edge of the leaf is broken off.
            self._builder.gap()
        else:
            self._warn()

    def _warn(self) -> None:
        self._builder.warnings.append(f"line {self._builder.place} has a bracket with no partner")


def _first(state: int, marks: Iterable[regex.Match[str]]) -> str | None:
    """The next bracket that opens or closes this state."""
    brackets = (mark["bracket"] for mark in marks)
    return next((each for each in brackets if state in (_OPENS.get(each), _CLOSES.get(each))), None)
