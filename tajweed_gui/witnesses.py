"""The witnesses that are open, and their variants by word."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from engine import internal


class OpenWitness(NamedTuple):
    collation: internal.Collation
    read: Callable[[], internal.Witness | internal.Document]
    """Reads it afresh, to be collated at another place or under other rules."""
    at: str | None
    origin: str
    """Its path, or the name of the open text."""

    @property
    def witness(self) -> internal.Witness:
        assert self.collation.witness is not None
        return self.collation.witness


class WitnessVariant(NamedTuple):
    witness: internal.Witness
    locus: internal.Locus


class Witnesses(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.entries: Sequence[OpenWitness] = ()
        self._verses: dict[tuple[int, int], dict[int, list[WitnessVariant]]] = {}

    def replace(self, entries: Sequence[OpenWitness]) -> None:
        self.entries, self._verses = tuple(entries), {}
        for entry in entries:
            for locus in entry.collation.variants:
                words = self._verses.setdefault(locus.ref[:2], {})
                for word in range(locus.ref.word, locus.ref.word + 1 + locus.reference.count(" ")):
                    words.setdefault(word, []).append(WitnessVariant(entry.witness, locus))
        self.changed.emit()

    def in_verse(self, surah: int, ayah: int) -> Mapping[int, Sequence[WitnessVariant]]:
        return self._verses.get((surah, ayah), {})
