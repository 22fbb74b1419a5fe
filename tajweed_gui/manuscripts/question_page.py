"""A question to the library, and its answer as a table."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.manuscripts.grid import Grid
from tajweed_gui.manuscripts.table import AnswerTable
from tajweed_gui.manuscripts.wording import manuscript_in_words, word_in_words
from tajweed_gui.session import Session
from tajweed_gui.tasks import Task
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import button, choice, choose, column, label, row, small, ticked
from tajweed_gui.widgets.dialogs import file_to_open, file_to_save
from tajweed_gui.widgets.task_bar import TaskBar

_MOST_PLACES_IN_WORDS = 12


class QuestionPage(QWidget):
    folio_requested = Signal(object)
    """With an `Attestation`."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.task = Task(self)
        self.status, self.table = TaskBar(self.task), AnswerTable()
        kinds = {kind: say(name) for kind, name in internal.QUESTION_KINDS.items()}
        self.kind = choice(self.tr("What to ask about"), kinds)
        self.text = QLineEdit()
        self.text.setAccessibleName(self.tr("The question"))
        lists = {e: say(internal.load_place_list(e).name) for e in internal.place_list_names()}
        self.lists = choice(self.tr("Named list"), lists)
        self.lists.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.own_list = button(self.tr("Your own…"), self._open_list)
        self.ask = button(self.tr("Ask"), self._ask_what_is_typed)
        states = {state: say(name) for state, name in internal.WORD_STATES.items()}
        self.state = choice(self.tr("State of the word"), {"": self.tr("In any state"), **states})
        self.words = ticked(self.tr("Show the words"))
        self.about, self.detail = small(wrap=True), label()
        self.detail.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self.compare = button(self.tr("Open in Compare"), self._open_folio)
        self.figure = button(self.tr("Save as a figure…"), self._save_figure)
        self.export = button(self.tr("Export…"), self._export)
        top = row(self.kind)
        for each in (self.text, self.lists):
            top.addWidget(each, 1)
        for widget in (self.own_list, self.ask, self.state, self.words):
            top.addWidget(widget)
        below = row(self.compare, self.figure, self.export)
        below.insertWidget(0, self.table.key, 1)
        layout = column(
            self, top, self.status, self.about, self.table, self.detail, below, margin=6
        )
        layout.setStretch(3, 1)
        layout.setSpacing(4)
        self.kind.currentIndexChanged.connect(self._choose_kind)
        self.text.returnPressed.connect(self._ask_what_is_typed)
        self.lists.currentIndexChanged.connect(self._ask_what_is_typed)
        self.state.currentIndexChanged.connect(lambda: session.ask(state=self.state.currentData()))
        self.words.toggled.connect(self._show_words)
        self.table.selectionModel().selectionChanged.connect(self._show_cell)
        self.table.activated.connect(self._open_folio)
        self._show(None)

    def refresh(self, has_manuscripts: bool) -> None:
        asked, session = self._session.asked, self._session
        self._fill_in()
        self._show(None)
        if not has_manuscripts:
            self.task.cancel()
            self.status.say(self.tr("The library is empty. Add transcriptions under Library."))
            return
        rules = session.rules if session.reading is internal.default_reading() else None

        def work(progress: internal.Progress) -> Grid:
            question = internal.question(asked.kind, asked.text, rules, progress)
            return Grid(internal.answer(question, asked.filters(), progress))

        self.task.start(work, self._show)

    def _fill_in(self) -> None:
        asked = self._session.asked
        with QSignalBlocker(self.kind), QSignalBlocker(self.lists), QSignalBlocker(self.state):
            choose(self.kind, asked.kind)
            choose(self.state, asked.state)
            if asked.kind == "list" and self.lists.findData(asked.text) < 0:
                self.lists.addItem(Path(asked.text).name, asked.text)
            if asked.kind == "list":
                choose(self.lists, asked.text)
            else:
                self.text.setText(asked.text)
        self._show_fields()

    def _show_fields(self) -> None:
        kind = self.kind.currentData()
        self.text.setVisible(kind != "list")
        for each in (self.lists, self.own_list):
            each.setVisible(kind == "list")
        hints = {
            "places": self.tr("As {} numbers them: 7:141:2, 2:1-5, page 3").format(
                say(internal.default_reading().name)
            ),
            "search": self.tr("Arabic words, with or without vowels"),
            "root": self.tr("The letters of a root"),
            "rule": self.tr("The id of a rule, as the catalogue gives it"),
        }
        self.text.setPlaceholderText(hints.get(kind, ""))

    def _choose_kind(self) -> None:
        self.text.clear()
        self._show_fields()
        if self.kind.currentData() == "list":
            self._ask_what_is_typed()

    def _ask_what_is_typed(self) -> None:
        kind = self.kind.currentData()
        text = self.lists.currentData() if kind == "list" else self.text.text()
        self._session.ask(kind=kind, text=text)

    def _open_list(self) -> None:
        if path := file_to_open(self, self.tr("Open a list of places"), "TOML (*.toml)"):
            self._session.ask(kind="list", text=path)

    def _show(self, grid: Grid | None) -> None:
        if grid:
            grid.shows_words = len(grid.places) <= _MOST_PLACES_IN_WORDS
            with QSignalBlocker(self.words):
                self.words.setChecked(grid.shows_words)
            counts = len(grid.answer.question.places), sum(bool(e.printed) for e in grid.places)
            said = self.tr("Places: {:,}, of which some manuscript has {:,}. Manuscripts: {:,}.")
            self.status.say(said.format(*counts, len(grid.manuscripts)))
        self.table.show_grid(grid)
        self._describe_list()
        for each in (self.figure, self.export, self.words):
            each.setEnabled(bool(grid and grid.places))
        self._show_cell()

    def _show_words(self, shown: bool) -> None:
        if self.table.grid:
            self.table.grid.shows_words = shown
            self.table.lay_out()
            self.table.scrollTo(self.table.currentIndex())
            self._describe_list()

    def _describe_list(self) -> None:
        grid = self.table.grid
        listed = grid.answer.question.place_list if grid else None
        self.about.setText(
            f"{say(listed.about)} {grid.key_to_groups}".strip() if grid and listed else ""
        )
        self.about.setVisible(bool(self.about.text()))

    def _chosen(self) -> list[internal.Attestation]:
        grid, cells = self.table.grid, self.table.selectedIndexes()
        return [each for cell in cells if grid for each in grid.at(cell.row(), cell.column())]

    def _show_cell(self) -> None:
        grid, cells, chosen = self.table.grid, self.table.selectedIndexes(), self._chosen()
        self.compare.setEnabled(bool(chosen))
        if not (grid and cells):
            hint = self.tr(
                "Click a cell for its folio and line, and double-click it to see that page. "
                "A count such as 7+1 is of clear and of uncertain places."
            )
            self.detail.setText(hint if grid and grid.places else "")
            return
        place = grid.places[cells[0].column()]
        words = [*map(word_in_words, chosen)] or [self.tr("It does not have this word.")]
        same = (e for e in place.forms if chosen and chosen[0] in e.witnesses)
        names = [say(internal.reading_named(id).name) for form in same for id in form.readings]
        readings = self.tr("As in {}").format(say(", ").join(names)) if names else ""
        parts = (
            isolated(place.ref),
            say(place.listed.group),
            *words,
            readings,
            say(place.listed.note),
        )
        manuscript = manuscript_in_words(grid.manuscripts[cells[0].row()])
        self.detail.setText(f"{manuscript}\n{' · '.join(filter(None, parts))}")

    def _open_folio(self) -> None:
        if chosen := self._chosen():
            self.folio_requested.emit(chosen[0])

    def _save_figure(self) -> None:
        from tajweed_gui.manuscripts.figure import save_figure

        title, filters = self.tr("Save the figure"), "PNG (*.png);;SVG (*.svg)"
        if (path := file_to_save(self, title, "manuscripts.png", filters)) and self.table.grid:
            save_figure(self.table.grid, self._limits(), Path(path), self.logicalDpiX())

    def _limits(self) -> list[str]:
        """A figure must say what it leaves out."""
        asked = self._session.asked
        state = self.state.currentText() if asked.state else ""
        limits = say(", ").join(map(isolated, filter(None, (asked.date, asked.script, state))))
        only = [self.tr("Only: {}.").format(limits)] if limits else []
        return [self.status.message.text(), *only]

    def _export(self) -> None:
        filters = self.tr(
            "CSV (*.csv);;JSON (*.json);;TEI apparatus (*.xml);;NEXUS (*.nex);;Text (*.txt)"
        )
        path = file_to_save(self, self.tr("Export the answer"), "manuscripts.csv", filters)
        if path and self.table.grid:
            report = internal.answer_report(
                self.table.grid.answer, internal.answer_format_for(path)
            )
            internal.write_text(path, report)
