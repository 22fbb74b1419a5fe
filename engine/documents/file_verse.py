"""Where one verse lies in a file."""

from dataclasses import dataclass
from typing import NamedTuple

from engine.documents.recognition.print_index import Place


class CellSpan(NamedTuple):
    cell: int
    start: int
    end: int


@dataclass
class FileVerse:
    """A verse as the file has it."""

    surah: int
    ayah: int
    pieces: list[CellSpan]
    set_apart: bool = False
    """Whether it may not follow on from the entry before, which only the words can tell."""
    first_word: int = 1
    cut_after: bool = False
    """Whether it is known to end in the middle of its verse."""
    is_quoted: bool = False
    """Whether it stands in the ornate brackets that are kept for the Qurʾān."""
    place: Place | None = None
    """Where the print has it, if that is known."""
