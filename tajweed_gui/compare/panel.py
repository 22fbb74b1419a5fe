"""The Compare tab."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QSplitter, QWidget

from engine import internal
from tajweed_gui.actions import action
from tajweed_gui.compare.filters import Filters
from tajweed_gui.compare.page import WitnessPage
from tajweed_gui.compare.variant_list import Item, VariantList
from tajweed_gui.compare.witness_bar import WitnessBar
from tajweed_gui.session import Session
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import button, column, label, link, row, small
from tajweed_gui.widgets.dialogs import file_to_save

_FORMATS = {".csv": "csv", ".json": "json", ".xml": "tei"}


class ComparePanel(QWidget):
    text_requested = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.bar, self.filters = WitnessBar(session), Filters()
        self.task = self.bar.task
        self._sought: tuple[str, internal.WrittenWord] | None = None
        """A word to go to, once the witness of that origin is collated."""
        self.page, self.variants = WitnessPage(session), VariantList()
        self.previous = button(self.tr("Previous"), partial(self._step, -1))
        self.next = button(self.tr("Next"), partial(self._step, 1))
        for each, keys in ((self.previous, "Shift+F8"), (self.next, "F8")):
            self.addAction(action(self, each.text(), each.click, keys))
            each.setToolTip(f"{each.text()} ({keys})")
        self.detail = label()
        self.in_text = link(self.tr("Show in the text"), self.text_requested.emit)
        self.zoom_out, self.zoom_in = (
            link("−", partial(session.zoom, -4)),
            link("+", partial(session.zoom, 4)),
        )
        for zoom, name in (
            (self.zoom_out, self.tr("Zoom out")),
            (self.zoom_in, self.tr("Zoom in")),
        ):
            zoom.setAccessibleName(name)
            zoom.setToolTip(name)
        self.save = button(self.tr("Save…"), self._save)
        self.save_table = button(self.tr("Save all as a table…"), partial(self._save, True))
        key = self.tr(
            "The print is above, the witness below. Grey, underlined: supplied. On violet: "
            "unclear. Red, struck through: erased. A line above: added. Two: altered."
        )
        split = QSplitter(childrenCollapsible=False)
        split.addWidget(self.page)
        split.addWidget(self.variants)
        split.setStretchFactor(0, 1)
        split.setSizes([900, 350])
        below = row(self.previous, self.next)
        below.addWidget(self.detail, 1)
        for widget in (self.in_text, self.zoom_out, self.zoom_in, self.save, self.save_table):
            below.addWidget(widget)
        layout = column(self, self.bar, self.filters, split, small(key, wrap=True), below)
        layout.setStretch(2, 1)
        layout.setSpacing(4)
        self.bar.shown.connect(self._show)
        self.filters.changed.connect(self._filter)
        self.variants.chosen.connect(lambda at: self._choose(self.variants.rows[at]))
        self.page.word_chosen.connect(self._choose_word)
        self.page.word_opened.connect(self.text_requested)
        self._show()

    @property
    def collation(self) -> internal.Collation | None:
        if self.bar.entry is None or self._session.witnesses.are_stale:
            return None
        return self.bar.entry.collation

    def compare_document(self) -> None:
        self.bar.compare_document()

    def show_manuscript(self, id: str, word: internal.WrittenWord | None) -> None:
        self._sought = None
        origin = self.bar.open_manuscript(id)
        self._sought = (origin, word) if word else None
        self._seek()

    def _seek(self) -> None:
        entry = self.bar.entry
        if not (self._sought and self.collation and entry and entry.origin == self._sought[0]):
            return
        word, base, self._sought = self._sought[1], internal.default_reading(), None
        ref = base.corpus.reference_at(word.position)
        ref = internal.same_place(ref, base, self._session.reading)
        # A manuscript may have a word twice, and two words in one have the first's reference.
        ranks = [
            (each.line != word.where, each.ref != ref, bool(each.reference) == word.is_added)
            for each in self.collation.loci
        ]
        self.page.setFocus()
        self._choose_word(ranks.index(min(ranks)))

    def _show(self) -> None:
        self.variants.set_rows([])
        self.variants.collation = self.collation
        self.page.show_collation(self.collation)
        self.filters.show_collation(self.collation)
        self.detail.clear()
        self.in_text.setEnabled(False)
        self.save.setEnabled(self.collation is not None)
        self.save_table.setVisible(len(self._session.witnesses.entries) > 1)
        self._seek()

    def _filter(self) -> None:
        items = self.filters.items()
        self.variants.set_rows(items)
        self.page.mark({each.number for each in items if each.division is None})
        for each in (self.previous, self.next):
            each.setEnabled(bool(items))

    def _step(self, by: int) -> None:
        """From the chosen word, which need not be a variant."""
        self.variants.setFocus()
        if self.variants.selectedIndexes() or (here := self.page.current) is None:
            self.variants.step(by)
            return
        before = sum(each.number < here for each in self.variants.rows)
        wanted = (before - (by < 0)) % len(self.variants.rows)
        self.variants.setCurrentIndex(self.variants.model().index(wanted, 0))

    def _choose_word(self, number: int) -> None:
        rows = [at for at, each in enumerate(self.variants.rows) if each.number == number]
        with QSignalBlocker(self.variants):
            self.variants.clearSelection()
            if rows:
                self.variants.setCurrentIndex(self.variants.model().index(rows[0], 0))
        self._choose(self.variants.rows[rows[0]] if rows else Item(number))

    def _choose(self, item: Item) -> None:
        assert self.collation is not None
        locus = self.collation.loci[item.number]
        self.page.go_to(item.number)
        parts = [isolated(locus.ref), isolated(locus.line), self.variants.caption(item)]
        if locus.before is not None:
            states = (isolated(each or "—") for each in (locus.before, locus.witness))
            parts.append(self.tr("First {}, then {}").format(*states))
        self.detail.setText(" · ".join(filter(None, parts)))
        self.in_text.setEnabled(True)
        self._session.jump_to(locus.ref)

    def _save(self, as_table: bool = False) -> None:
        filters = self.tr("CSV (*.csv);;JSON (*.json);;TEI apparatus (*.xml);;Text (*.txt)")
        path = file_to_save(self, self.tr("Save the differences"), "differences.csv", filters)
        if not (path and self.collation):
            return
        chosen = (
            _FORMATS.get(Path(path).suffix.lower(), "text"),
            self.filters.layers,
            self.filters.kinds,
        )
        if as_table:
            collations = [each.collation for each in self._session.witnesses.entries]
            internal.write_text(path, internal.witnesses_report(collations, *chosen))
        else:
            internal.write_text(path, internal.collation_report(self.collation, *chosen))
