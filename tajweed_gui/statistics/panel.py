"""The statistics tab."""

from pathlib import Path
from typing import Any

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QScrollArea, QSpinBox, QTableView, QTabWidget, QWidget

from engine import internal
from tajweed_gui.language import names, say, surah_name
from tajweed_gui.session import Session
from tajweed_gui.statistics.figure import save_figure
from tajweed_gui.statistics.plots import Chart, Density, HeatMap
from tajweed_gui.statistics.survey import of_layer, of_recitation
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
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._survey = session, of_layer(session, self)
        self._recited = of_recitation(session, self)
        self.table: internal.Statistics | None = None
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
        tall = QScrollArea(widgetResizable=True)
        tall.setAccessibleName(self.tr("Heat map"))
        tall.setFrameShape(QScrollArea.Shape.NoFrame)
        tall.setWidget(self.heat_map)
        self.views.addTab(tall, self.tr("Heat map"))
        self.views.addTab(self.density, self.tr("Density"))
        self.views.addTab(self.figures, self.tr("Table"))
        self.views.setCornerWidget(self.series)
        self.series.hide()
        self.status = TaskBar(self._survey.task)
        self.pointer = label(self.tr("Click a plot to open that passage."), MUTED, wrap=False)
        self.save_csv = button(self.tr("Save CSV…"), self._save_csv)
        self.save_figure = button(self.tr("Save the figure…"), self._save_figure)
        controls = row(self.by, self.per, self.words, self.scope, self.rate, STRETCH)
        footer = row(self.pointer, STRETCH, self.save_csv, self.save_figure)
        policy = self.views.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.views.setSizePolicy(policy)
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
        self.views.currentChanged.connect(self._enable)
        for plot in (self.heat_map, self.density):
            plot.clicked.connect(self._open)
            plot.hovered.connect(self._describe)
        self.figures.activated.connect(lambda index: self._open(index.row()))
        self._survey.changed.connect(self._refresh)
        self._recited.changed.connect(self._refresh)
        self._session.text_changed.connect(self._refresh)
        self._session.stops_changed.connect(self._refresh)

    def _enable(self) -> None:
        view = self.views.currentWidget()
        self.series.setVisible(view is self.density)
        self.views.setVisible(self.table is not None)
        self.save_csv.setEnabled(self.table is not None)
        self.save_figure.setEnabled(self.table is not None and view is not self.figures)

    def _refresh(self) -> None:
        by_window = self.per.currentData() == "window"
        self.words.setVisible(by_window)
        self.table = table = self._count(
            per=self.words.value() if by_window else self.per.currentData(),
            scope=self.scope.currentData(),
            rate=self.rate.isChecked(),
            passage=self._session.passage,
        )
        self._enable()
        if table is None:
            if self.isVisible():
                (self._recited if self._is_recited else self._survey).request()
            return
        self._chart = chart = self._named(table)
        chosen = self.series.currentData() or ""
        self.series.clear()
        for key, name in {"": self.tr("All together"), **chart.series}.items():
            self.series.addItem(name, key)
        choose(self.series, chosen)
        self.density.series = self.series.currentData()
        for view in (self.heat_map, self.density, self._figures):
            view.show_chart(chart)

    def _named(self, table: internal.Statistics) -> Chart:
        session, by, per = self._session, self.by.currentData(), self.per.currentData()
        rules, unit = (
            session.rules,
            self.tr("Hits per 1,000 words") if self.rate.isChecked() else self.tr("Hits"),
        )
        series = {rule.id: f"{rule.id} {names(rule, rule.name)[0]}" for rule in rules}
        if by == "family":
            series = {key: say(each.name) for key, each in rules.families.items()}
        elif by == "topic":
            series |= {key: names(each)[0] for key, each in rules.topics.items()}
        known = {"all": self.tr("Whole text")}
        if per == "surah":
            known = {
                str(e.number): f"{e.number} {surah_name(e)}" for e in session.reading.corpus.surahs
            }
        along = {
            "surah": self.tr("Sūrah"),
            "juz": self.tr("Juzʾ"),
            "window": self.tr("Window of {:,} words").format(self.words.value()),
        }
        down = {"family": self.tr("Family"), "topic": self.tr("Topic")}
        what = self.tr("Recitation of {}") if self._is_recited else self.tr("Written layer of {}")
        scope = [self.scope.currentText()] * (self.scope.currentData() != "all")
        way = f"{session.stops.in_words(session.passage)} " if self._is_recited else ""
        return Chart(
            table,
            " · ".join([what.format(session.text_name), unit, *scope]),
            unit,
            along.get(per, self.tr("Text")),
            [known.get(each.label, each.label) for each in table.sections],
            down.get(by, self.tr("Rule")),
            {key: series[key] for key in table.series},
            way + session.passage.source,
        )

    @property
    def _is_recited(self) -> bool:
        return self.by.currentData() in ("topic", "recited")

    def _count(self, **choices: Any) -> internal.Statistics | None:
        rules, by = self._session.rules, self.by.currentData()
        if self._is_recited and (heard := self._recited.places) is not None:
            return internal.count_recited(
                heard, rules, by="topic" if by == "topic" else "rule", **choices
            )
        if not self._is_recited and (places := self._survey.places) is not None:
            return internal.count_hits(places, rules, by=by, **choices)
        return None

    def _open(self, section: int) -> None:
        if self.table:
            start = self.table.sections[section].start
            if start.surah:
                self._session.go_to(start)
            else:
                self._session.move(start.ayah - 1, start.word)

    def _describe(self, number: int, key: str) -> None:
        if self.table:
            series = [self.table.series[key]] if key else self.table.series.values()
            figure, chart = round(sum(each[number] for each in series), 2), self._chart
            name = chart.series.get(key, self.tr("All together"))
            self.pointer.setText(f"{chart.sections[number]} · {name}: {figure:,}")

    def _save_csv(self) -> None:
        if self.table and (path := file_to_save(self, self.tr("Save the figures"), "hits.csv")):
            internal.write_text(path, self.table.to_csv(self._chart.source))

    def _save_figure(self) -> None:
        filters = "SVG (*.svg);;PNG (*.png)"
        if path := file_to_save(self, self.tr("Save the figure"), "hits.svg", filters):
            is_density = self.views.currentWidget() is self.density
            save_figure(self.density if is_density else self.heat_map, Path(path))
