"""One place of a collation: a printed word, and what the witness says there."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import regex

from engine.collation.classify.variant_types import Verdict
from engine.collation.word_forms import RETURNING_YA, letter_starts
from engine.editions.corpus import Reference
from engine.script.offsets import Span
from engine.script.skeleton import BARE_NUN, TOOTH
from engine.translation import phrase
from engine.witnesses.model import ERASED, STATE_NAMES, UNCLEAR, Group, Line
from engine.witnesses.notation import in_notation

EDITORIAL_FLAGS = {
    "doubtful": phrase("The difference lies in doubtful letters"),
    "unclear": phrase("Some letters are unclear"),
    "supplied": phrase("The editors supplied letters"),
    "lacuna": phrase("Part of the word is lost"),
    "corrected": phrase("The text was corrected"),
    "altered": phrase("Letters were altered"),
}
"""What a transcription can say of a word, and what each flag means."""

_FINAL_FORM_INSIDE = regex.compile(rf"[{BARE_NUN}{RETURNING_YA}](?=\p{{M}}*+[^\P{{L}}\u0621])")
COMPARED, LOST, SUPPLIED, HEADING, MISFIT = "compared", "lost", "supplied", "heading", "misfit"


class Segment(NamedTuple):
    """The part of a word that stands on one line of the witness."""

    line: int
    """An index into the witness's `lines`."""
    text: str
    """To be drawn: as transcribed, with erased letters, and … for a lacuna."""
    marks: list[tuple[str, Span]]
    """differs, unclear, supplied, erased, inserted or altered."""


@dataclass(slots=True)
class Locus:
    """One word of a collation, with all that is known of it.

    Attributes:
        reference: The printed word. It is empty where the witness adds one.
        flags: Keys of `EDITORIAL_FLAGS`.
    """

    ref: Reference
    """For an added word, the word that it follows."""
    reference: str
    witness: str
    """Its last state. Both are in KFGQPC encoding."""
    status: str = COMPARED
    """compared; or lost, supplied, heading or misfit, which are no evidence either way."""
    before: str | None = None
    """The first state of a word that was corrected."""
    flags: tuple[str, ...] = ()
    line: Line = Line()  # noqa: RUF009
    """Where it starts, or is missing."""
    has_divider: bool = False
    """Whether the witness marks the end of a verse after it."""
    _verdict: Verdict = Verdict()  # noqa: RUF009
    _words: range = range(0)
    _pieces: tuple[Group | None, ...] = ()
    """None is a lacuna."""
    _line: int = 0
    _is_unmarked: bool = False
    """It differs, and editors who mark every difference have not marked it."""

    @property
    def layer(self) -> str:
        """The deepest at which they differ; empty if they do not."""
        return self._verdict.layer

    @property
    def kind(self) -> str:
        """A key of `DIFFERENCE_KINDS`. It is empty if the two agree."""
        return self._verdict.kind

    @property
    def _is_rewritten(self) -> bool:
        return "altered" in self.flags or "corrected" in self.flags

    @property
    def _is_wholly_unclear(self) -> bool:
        states = (state for each in self._pieces if each for state in each.states or b"\0")
        return "unclear" in self.flags and all(each & UNCLEAR for each in states)

    @property
    def transcription(self) -> str:
        """The word with the editors' brackets, and | at the end of a line."""
        match self._pieces:
            case ():
                return self.witness
            case (Group(text, b""),):
                return text
        return in_notation(self._pieces)

    @property
    def reference_marks(self) -> list[Span]:
        """The printed letters that differ."""
        return _spans(self.reference, self._verdict.printed)

    @property
    def lines(self) -> list[int]:
        """Indexes into the witness's `lines`: one for each of `segments`."""
        return [*dict.fromkeys(each.line for each in self._pieces if each)] or [self._line]

    def segments(self) -> list[Segment]:
        """Its parts on each line of the witness. A word that is missing has one empty part."""
        pieces = [each for each in self._pieces if each]
        standing = "".join(each.without(ERASED).text for each in pieces)
        differing = {at for span in _spans(standing, self._verdict.written) for at in range(*span)}
        rows: dict[int, list[tuple[str, list[str]]]] = {}
        line, count, is_spaced = self._line, 0, False
        for piece in self._pieces:
            if piece is None:
                rows.setdefault(line, []).append(("…", ["supplied"]))
                is_spaced = False
                continue
            rows.setdefault(piece.line, [])
            if is_spaced and line == piece.line:
                rows[piece.line].append((" ", []))
            line, is_spaced = piece.line, True
            for at, character in enumerate(piece.text):
                state = piece.states[at] if piece.states else 0
                names = [name for bit, name in STATE_NAMES.items() if state & bit]
                is_standing = not state & ERASED
                if is_standing and count in differing:
                    names.append("differs")
                rows.setdefault(line, []).append((character, names))
                count += is_standing
        return [
            Segment(line, _joined("".join(each for each, _ in row)), list(_marks(row)))
            for line, row in (rows or {line: []}).items()
        ]


def _joined(text: str) -> str:
    """Inside a word, fonts give the undotted nūn a dot, and do not join the returning yāʾ."""
    return _FINAL_FORM_INSIDE.sub(TOOTH, text)


def _spans(text: str, letters: tuple[int, ...]) -> list[Span]:
    starts = letter_starts(text)
    return [(starts[at], starts[at + 1]) for at in letters if at + 1 < len(starts)]


def _marks(row: list[tuple[str, list[str]]]) -> Iterator[tuple[str, Span]]:
    for name in ("differs", *STATE_NAMES.values()):
        start = None
        for at, names in enumerate([*(names for _, names in row), []]):
            if name in names and start is None:
                start = at
            elif name not in names and start is not None:
                yield name, (start, at)
                start = None
