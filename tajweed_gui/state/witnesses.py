"""The witnesses that are open, and their variants by word."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from engine import internal
from tajweed_gui.tasks import Task


class OpenWitness(NamedTuple):
    collation: internal.Collation
    read: Callable[[], internal.Witness | internal.Document]
    """Reads it afresh, to be collated at another place."""
    at: str | None
    origin: str
    """Its path, or the name of the open text."""
    rules: internal.RuleSet
    """Those with which it was collated."""

    @property
    def witness(self) -> internal.Witness:
        assert self.collation.witness is not None
        return self.collation.witness


class WitnessVariant(NamedTuple):
    witness: internal.Witness
    locus: internal.Locus


class Witnesses(QObject):
    """Keeps them collated with the rules in force, whether or not a panel shows them."""

    changed = Signal()
    lost = Signal(str)
    """With the error that kept one of last time from being opened again."""

    def __init__(self, rules: internal.RuleSet, parent: QObject) -> None:
        super().__init__(parent)
        self.entries: Sequence[OpenWitness] = ()
        self.chosen = 0
        """The index of the one that the Compare tab shows."""
        self.failure = ""
        """Why they could not be collated with the rules in force."""
        self.task = Task(self)
        self.task.failed.connect(self._fail)
        self.reopening = Task(self)
        self._waiting: list[tuple[str, str]] = []
        self._rules = rules
        self._verses: dict[tuple[int, int], dict[int, list[WitnessVariant]]] = {}

    @property
    def are_stale(self) -> bool:
        """Their variants are not shown until they are collated again, for some would be false."""
        return any(entry.rules != self._rules for entry in self.entries)

    @property
    def files(self) -> list[tuple[str, str]]:
        """Each path, with the place that the user gave. The open text is no file of its own."""
        opened = {e.origin: e.at or "" for e in self.entries if Path(e.origin).is_absolute()}
        return list((dict(self._waiting) | opened).items())

    def reopen(self, files: list[tuple[str, str]], reading: internal.Reading) -> None:
        """One after the other, in the background."""
        self._waiting, rules = files, self._rules
        if not files:
            return
        path, at = files[0]

        def work(progress: internal.Progress) -> OpenWitness | str:
            read = partial(internal.read_witness, path, None, reading)
            try:
                collation = internal.collate(read(), at or None, rules, progress)
            except internal.TajweedError as error:
                return str(error)
            return OpenWitness(collation, read, at or None, path, rules)

        def take(outcome: OpenWitness | str) -> None:
            self.reopen(files[1:], reading)
            if isinstance(outcome, str):
                self.lost.emit(outcome)
            elif all(each.origin != path for each in self.entries):
                self._replace([*self.entries, outcome])

        self.reopening.start(work, take)

    def add(self, witness: OpenWitness) -> None:
        """One that is opened again takes its own place."""
        origins = [each.origin for each in self.entries]
        index = origins.index(witness.origin) if witness.origin in origins else len(origins)
        self.chosen = index
        self._replace([*self.entries[:index], witness, *self.entries[index + 1 :]])

    def choose(self, index: int) -> None:
        self.chosen = index
        self.changed.emit()

    def close_chosen(self) -> None:
        index, self.chosen = self.chosen, 0
        self._replace([*self.entries[:index], *self.entries[index + 1 :]])

    def follow(self, rules: internal.RuleSet) -> None:
        self._rules = rules
        if self.entries:
            self._replace(self.entries)

    def in_verse(self, surah: int, ayah: int) -> Mapping[int, Sequence[WitnessVariant]]:
        return self._verses.get((surah, ayah), {})

    def _replace(self, entries: Sequence[OpenWitness]) -> None:
        self.task.cancel()
        self.entries, self._verses, self.failure = tuple(entries), {}, ""
        if self.are_stale:
            self.task.start(partial(_collated, self.entries, self._rules), self._replace)
        else:
            self._index_variants()
        self.changed.emit()

    def _index_variants(self) -> None:
        for entry in self.entries:
            for locus in entry.collation.variants:
                words = self._verses.setdefault(locus.ref[:2], {})
                for word in range(locus.ref.word, locus.ref.word + 1 + locus.reference.count(" ")):
                    words.setdefault(word, []).append(WitnessVariant(entry.witness, locus))

    def _fail(self, message: str) -> None:
        self.failure = message
        self.changed.emit()


def _collated(
    entries: Sequence[OpenWitness], rules: internal.RuleSet, progress: internal.Progress
) -> list[OpenWitness]:
    return [
        each._replace(
            collation=internal.collate(each.witness, each.at, rules, progress), rules=rules
        )
        for each in entries
    ]
