"""The statistics tab."""

from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QSpinBox, QTableView, QTabWidget, QWidget

import engine
from tajweed_gui.session import Session
from tajweed_gui.statistics.plots import Density, HeatMap
from tajweed_gui.statistics.survey import Survey, of_recitation
from tajweed_gui.statistics.table import FiguresModel
from tajweed_gui.widgets.basics import (
    MUTED,
    STRETCH,
    button,
    choice,
    choose,
    column,
    label,
    row,
    ticked,
)
from tajweed_gui.widgets.dialogs import file_to_save
from tajweed_gui.widgets.task_bar import TaskBar


class StatisticsPanel(QWidget):
    def __init__(self, session: Session, survey: Survey[str]) -> None:
        super().__init__()
        self._session, self._survey = session, survey
        self._recited = of_recitation(session)
        self.table: engine.Statistics | None = None
        self.by = choice(
            self.tr("Count by"),
            {
                "family": self.tr("By family"),
                "rule": self.tr("By rule"),
                "topic": self.tr("Recitation by topic"),
                "recited": self.tr("Recitation by rule"),
            },
        )
        self.per = choice(
            self.tr("Sections"),
            {
                "surah": self.tr("Per sūrah"),
                "juz": self.tr("Per juzʾ"),
                "window": self.tr("Per window"),
                "all": self.tr("Whole text"),
            },
        )
        self.words = QSpinBox(minimum=10, maximum=50_000, singleStep=100, suffix=self.tr(" words"))
        self.words.setValue(500)
        self.words.setKeyboardTracking(False)
        self.words.setAccessibleName(self.tr("Words in a window"))
        self.scope = choice(
            self.tr("Which hits"),
            {
                "all": self.tr("All hits"),
                "inside": self.tr("Inside words"),
                "across": self.tr("Across words"),
            },
        )
        self.rate = ticked(self.tr("Per 1,000 words"))
        self.series = choice(self.tr("What the density plot shows"), {})
        self.heat_map, self.density = HeatMap(self.tr("Heat map")), Density(self.tr("Density plot"))
        self._figures = FiguresModel(self)
        self.figures = QTableView()
        self.figures.setTabKeyNavigation(False)
        self.figures.setAccessibleName(self.tr("Figures"))
        self.figures.setModel(self._figures)
        self.views = QTabWidget()
        self.views.setAccessibleName(self.tr("Views of the statistics"))
        self.views.addTab(self.heat_map, self.tr("Heat map"))
        self.views.addTab(self.density, self.tr("Density"))
        self.views.addTab(self.figures, self.tr("Table"))
        self.views.setCornerWidget(self.series)
        self.series.hide()
        self.status = TaskBar(survey.task)
        self.pointer = label(self.tr("Click a plot to open that passage."), MUTED, wrap=False)
        self.save_csv = button(self.tr("Save CSV…"), self._save_csv)
        self.save_png = button(self.tr("Save PNG…"), self._save_png)
        controls = row(self.by, self.per, self.words, self.scope, self.rate, STRETCH)
        footer = row(self.pointer, STRETCH, self.save_csv, self.save_png)
        column(self, controls, self.status, TaskBar(self._recited.task), self.views, footer)
        self._connect()

    def showEvent(self, event: QShowEvent) -> None:
        if self.table is None:
            self._refresh()

    def _connect(self) -> None:
        for box in (self.by, self.per, self.scope):
            box.currentIndexChanged.connect(self._refresh)
        self.words.valueChanged.connect(self._refresh)
        self.rate.toggled.connect(self._refresh)
        self.series.activated.connect(self._refresh)
        self.views.currentChanged.connect(
            lambda: self.series.setVisible(self.views.currentWidget() is self.density)
        )
        for plot in (self.heat_map, self.density):
            plot.clicked.connect(self._open)
            plot.hovered.connect(self._describe)
        self.figures.activated.connect(lambda index: self._open(index.row()))
        self._survey.changed.connect(self._refresh)
        self._recited.changed.connect(self._refresh)

    def _refresh(self) -> None:
        by_window = self.per.currentData() == "window"
        self.words.setVisible(by_window)
        self.table = table = self._count(
            per=self.words.value() if by_window else self.per.currentData(),
            scope=self.scope.currentData(),
            rate=self.rate.isChecked(),
            edition=self._session.edition,
        )
        for widget in (self.views, self.save_csv, self.save_png):
            widget.setEnabled(table is not None)
        if table is None:
            if self.isVisible():
                (self._recited if self._is_recited else self._survey).request()
            return
        chosen = self.series.currentData() or ""
        self.series.clear()
        for name in ("", *table.series):
            self.series.addItem(name or self.tr("All together"), name)
        choose(self.series, chosen)
        self.density.series = self.series.currentData()
        unit = self.tr("Hits per 1,000 words") if self.rate.isChecked() else self.tr("Hits")
        self.heat_map.show_table(table, unit)
        self.density.show_table(table, unit)
        self._figures.show_table(table)

    @property
    def _is_recited(self) -> bool:
        return self.by.currentData() in ("topic", "recited")

    def _count(self, **choices: Any) -> engine.Statistics | None:
        rules, by = self._session.rules, self.by.currentData()
        if self._is_recited and (heard := self._recited.places) is not None:
            return engine.count_recited(
                heard, rules, by="topic" if by == "topic" else "rule", **choices
            )
        if not self._is_recited and (places := self._survey.places) is not None:
            return engine.count_hits(places, rules, by=by, **choices)
        return None

    def _open(self, section: int) -> None:
        if self.table:
            self._session.jump_to(self.table.sections[section].start)

    def _describe(self, number: int, name: str) -> None:
        if self.table:
            series = [self.table.series[name]] if name else self.table.series.values()
            figure = round(sum(each[number] for each in series), 2)
            section = self.table.sections[number]
            text = self.tr("Section {}, from {} · {}: {:,}")
            self.pointer.setText(text.format(section.label, section.start, name or "Σ", figure))

    def _save_csv(self) -> None:
        if self.table and (path := file_to_save(self, self.tr("Save the figures"), "hits.csv")):
            quran = self._session.quran
            way = f"{self._session.quran_stops.in_words(quran)} " * self._is_recited
            engine.write_text(path, self.table.to_csv(way + quran.source))

    def _save_png(self) -> None:
        picture = self.views.currentWidget().grab()
        if path := file_to_save(self, self.tr("Save the plot"), "hits.png"):
            with engine.replacing(path) as draft:
                if not picture.save(str(draft), "PNG"):
                    raise OSError("the image could not be saved")
