"""What the library keeps of a manuscript, and of each of its words."""

from collections.abc import Iterable
from math import inf
from typing import NamedTuple

from engine.translation import phrase
from engine.witnesses.catalogue import Dating
from engine.witnesses.model import ALTERED, ERASED, INSERTED, SUPPLIED, UNCLEAR, Line

CLEAR, PARTIAL = "clear", "partial"
WORD_STATES = {
    CLEAR: phrase("Clear"),
    "unclear": phrase("Unclear"),
    "altered": phrase("Altered"),
    "corrected": phrase("Corrected"),
    PARTIAL: phrase("Partly lost"),
}
"""How far a word can be trusted. Where several apply, it has the last of them."""
WORD_FLAGS = {
    "other-dots": phrase("Dots that give another letter"),
    "unmarked": phrase("The editors do not mark this difference, so it may be their slip"),
}
LOST_LETTERS = "…"


class Manuscript(NamedTuple):
    id: str
    name: str
    credit: str
    read_as: str
    date: Dating
    script: str
    provenance: str
    word_count: int
    """The printed words of which it has at least a part."""
    page_count: int

    @property
    def order(self) -> tuple[float, float, str]:
        """By the latest year that its date allows. The undated come last."""
        return self.date.latest or self.date.earliest or inf, self.date.earliest or 0, self.id


class WrittenWord(NamedTuple):
    position: int
    """That of the printed word in the stream of words."""
    is_added: bool
    """Whether it stands after that word, and not for it."""
    form: str
    """The undotted letters of its last state, with … for what is lost."""
    kind: str
    """A key of `DIFFERENCE_KINDS`. It is empty if the letters that stand are the printed ones."""
    state: str
    transcription: str
    """With its dots and the editors' brackets."""
    before: str | None
    """The first state of a word that was corrected."""
    has_other_dots: bool
    is_unmarked: bool
    """It differs, and editors who mark every difference have not marked it."""
    folio: str | None
    line: int | None
    letters: str
    """The shapes of all its letters, erased and supplied ones too, and … for a lacuna."""
    letter_states: bytes
    """For each of those, the bits of `witnesses.model`."""

    @classmethod
    def nothing_after(cls, word: "WrittenWord") -> "WrittenWord":
        """The space after a word, where this manuscript adds nothing."""
        return cls(word.position, True, "", "", CLEAR, "", None, False, False, *word.where, "", b"")

    @property
    def flags(self) -> list[str]:
        """Keys of `WORD_FLAGS`."""
        pairs = zip(WORD_FLAGS, (self.has_other_dots, self.is_unmarked), strict=True)
        return [name for name, applies in pairs if applies]

    @property
    def agrees(self) -> bool:
        return not self.kind

    @property
    def where(self) -> Line:
        return Line(self.folio, self.line)


def state_of(letter_states: Iterable[int]) -> str:
    seen = 0
    for each in letter_states:
        seen |= ERASED if each & ERASED else each
    if seen & SUPPLIED:
        return PARTIAL
    if seen & (ERASED | INSERTED):
        return "corrected"
    if seen & ALTERED:
        return "altered"
    return "unclear" if seen & UNCLEAR else CLEAR
