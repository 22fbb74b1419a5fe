"""The Compare tab."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QIcon, QPixmap
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QWidget

import engine
from tajweed_gui.compare.view import Interlinear, layer_colour
from tajweed_gui.language import say
from tajweed_gui.own_text.bar import text_file_to_open
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import MUTED, STRETCH, button, choice, column, label, row, ticked
from tajweed_gui.widgets.dialogs import file_to_save
from tajweed_gui.widgets.task_bar import TaskBar


class ComparePanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._witness: Callable[[], engine.Document] | None = None
        self._name = ""
        self.collation: engine.Collation | None = None
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self.open = button(self.tr("Open a witness…"), self._open)
        self.use_document = button(self.tr("Use the open text"), self.compare_document)
        self.at = QLineEdit()
        self.at.setPlaceholderText(self.tr("Begins at, as in 2:255 (optional)"))
        self.at.setAccessibleName(self.tr("Where the witness begins"))
        self.places = choice(self.tr("Places that fit"), {})
        self.places.setPlaceholderText(self.tr("Choose a place"))
        self.places.hide()
        self.filters = {layer: ticked() for layer in engine.DIFFERENCE_LAYERS}
        filters = QGridLayout()
        for number, (layer, box) in enumerate(self.filters.items()):
            swatch = QPixmap(10, 10)
            swatch.fill(layer_colour(layer))
            box.setIcon(QIcon(swatch))
            box.toggled.connect(self._refresh)
            filters.addWidget(box, *divmod(number, 3))
        self.only_differences = QCheckBox(self.tr("Differences only"))
        self.words = Interlinear(self.tr("Both texts, aligned"))
        self.save = button(self.tr("Save…"), self._save)
        key = label(self.tr("Reference above, witness below"), MUTED, wrap=False)
        column(
            self,
            row(self.open, self.use_document, self.at, self.places),
            self.status,
            filters,
            self.words,
            row(self.only_differences, STRETCH, key, STRETCH, self.save),
        )
        self.at.returnPressed.connect(self._run)
        self.places.textActivated.connect(self._choose_place)
        self.only_differences.toggled.connect(self._refresh)
        self.words.chosen.connect(lambda number: session.jump_to(self.words.rows[number].ref))
        session.document_changed.connect(self._refresh)
        session.quran_changed.connect(self._run)
        self._refresh()

    def compare_document(self) -> None:
        if document := self._session.document:
            self._begin(document.name, lambda: document)

    def _open(self) -> None:
        if path := text_file_to_open(self):
            self._begin(
                Path(path).name, partial(engine.read_document, path, edition=self._session.edition)
            )

    def _begin(self, name: str, witness: Callable[[], engine.Document]) -> None:
        if self._witness is not None:  # The place that is typed belongs to the last witness.
            self.at.clear()
        self._name, self._witness = name, witness
        self.places.hide()
        self._run()

    def _choose_place(self, place: str) -> None:
        self.at.setText(place)
        self._run()

    def _run(self) -> None:
        if (witness := self._witness) is None:
            return
        at, rules = self.at.text().strip() or None, self._session.rules

        def work(progress: engine.Progress) -> engine.Collation | engine.AmbiguousPassage:
            try:
                return engine.collate(witness(), at, rules, progress)
            except engine.AmbiguousPassage as ambiguity:
                return ambiguity

        self.collation = None
        self._refresh()
        self.task.start(work, self._show)

    def _show(self, outcome: engine.Collation | engine.AmbiguousPassage) -> None:
        if isinstance(outcome, engine.AmbiguousPassage):
            self.places.clear()
            self.places.addItems(outcome.places)
            self.places.show()
            said = self.tr("{} fits {} places. Choose one.")
            self.status.say(said.format(self._name, len(outcome.places)))
            return
        self.collation = outcome
        first, last = outcome.pairings[0].ref, outcome.pairings[-1].ref
        said = self.tr("{} against {} to {}. Differences: {:,}.")
        self.status.say(said.format(self._name, first, last, len(outcome.differences)))
        self._refresh()

    def _layers(self) -> list[str]:
        return [layer for layer, box in self.filters.items() if box.isChecked()]

    def _refresh(self) -> None:
        self.use_document.setEnabled(self._session.document is not None)
        self.save.setEnabled(self.collation is not None)
        counts = self.collation.counts if self.collation else {}
        for layer, box in self.filters.items():
            box.setText(f"{say(layer)} ({counts[layer]:,})" if counts else say(layer))
        self.words.layers = layers = self._layers()
        rows = self.collation.pairings if self.collation else []
        if self.only_differences.isChecked():
            rows = [each for each in rows if each.layer in layers]
        if rows is not self.words.rows:
            self.words.set_rows(rows)
        self.words.viewport().update()

    def _save(self) -> None:
        filters = self.tr("CSV, JSON or text (*.csv *.json *.txt)")
        path = file_to_save(self, self.tr("Save the differences"), "differences.csv", filters)
        if path and self.collation:
            kind = {".csv": "csv", ".json": "json"}.get(Path(path).suffix.lower(), "text")
            engine.write_text(path, engine.collation_report(self.collation, kind, self._layers()))
