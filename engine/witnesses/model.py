"""A witness as groups of letters. They are no words yet: early scribes space groups, not words."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from engine.editions.reading import Reading
from engine.script.encodings.model import Spelling
from engine.witnesses.catalogue import Catalogue

# What a transcription says of a character. They are bits, since an erasure can be unclear too.
UNCLEAR, SUPPLIED, ERASED, INSERTED, ALTERED = 1, 2, 4, 8, 16
BEFORE_MISSING = 32
"""The editors say that the print has more after this letter. Of a divider: it is not there."""
NOTED = 64
"""The editors say that the print lacks this letter, or has another."""
STATE_NAMES = {
    UNCLEAR: "unclear",
    SUPPLIED: "supplied",
    ERASED: "erased",
    INSERTED: "inserted",
    ALTERED: "altered",
}


class Line(NamedTuple):
    """A line of a witness, by its `folio` and `number`. A printed text has neither."""

    folio: str | None = None
    number: int | None = None

    def __str__(self) -> str:
        return ":".join(str(each) for each in self if each is not None)


class Group(NamedTuple):
    text: str
    """Erased letters included."""
    states: bytes
    """One for each character; none if all are plain."""
    line: int
    """An index into the witness's lines."""

    def cut(self, start: int, end: int) -> "Group":
        return Group(self.text[start:end], self.states[start:end], self.line)

    def without(self, state: int) -> "Group":
        if not self.states or not any(each & state for each in self.states):
            return self
        kept = [at for at, each in enumerate(self.states) if not each & state]
        return Group(
            "".join(self.text[at] for at in kept), bytes(self.states[at] for at in kept), self.line
        )


class Divider(NamedTuple):
    """The mark of a verse's end."""

    before: int
    """The group that follows it."""
    state: int
    line: int


class Numbered(NamedTuple):
    """A verse's number, as the file states it."""

    surah: int
    ayah: int
    start: int
    """Its first group."""


@dataclass(frozen=True, eq=False)
class Witness:
    """A transcription, or any other text, ready to be collated."""

    name: str
    credit: str
    description: str
    """How it was read, in words for the user."""
    warnings: tuple[str, ...]
    edition: Reading
    lines: Sequence[Line]
    is_unvowelled: bool
    _text: "Transcript"
    _catalogue: Catalogue = Catalogue()  # noqa: RUF009

    @property
    def reading(self) -> Reading:
        """The reading with which it is compared."""
        return self.edition

    @property
    def is_transcription(self) -> bool:
        """Whether it was read with folios, lines and editors' marks, and not as a printed text."""
        return self._text.is_manuscript


@dataclass(frozen=True)
class Transcript:
    groups: Sequence[Group]
    gaps: frozenset[int]
    """The groups before which text is lost. After the last group, its count."""
    dividers: Sequence[Divider]
    numbers: Sequence[Numbered]
    spelling: Spelling | None
    """None if the groups are in KFGQPC encoding already."""
    has_open_tanwin: bool
    is_manuscript: bool
    """Whether it may begin and end inside a word."""
    marks_differences: bool = False
    """Whether the editors mean to mark every difference from the print."""
    stated_surahs: Mapping[str | None, Collection[int]] = field(default_factory=dict)
    """For each folio, the sūrahs that the numbers of its words name."""
