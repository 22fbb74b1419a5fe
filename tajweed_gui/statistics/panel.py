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
from tajweed_gui.statistics.survey import Survey, of_layer, of_recitation, of_sounds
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
        self._recited, self._said = of_recitation(session, self), of_sounds(session, self)
        self.table: internal.Statistics | None = None
        self.by = choice(
            self.tr("Count by"),
            {
                "family": self.tr("By family"),
                "rule": self.tr("By rule"),
                "topic": self.tr("Recitation by topic"),
                "recited": self.tr("Recitation by rule"),
                "sound": self.tr("Sounds"),
                "ipa": self.tr("Sounds in detail (IPA)"),
                "length": self.tr("Syllables and counts"),
            },
        )
        self.per = choice(
            self.tr("Sections"),
            {
                "surah": self.tr("Per sūrah"),
                "juz": self.tr("Per juzʾ"),
                "verse": self.tr("Per verse"),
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
        self.note = label("", MUTED)
        bars = (TaskBar(each.task) for each in (self._recited, self._said))
        column(self, controls, self.status, *bars, self.views, self.note, footer)
        self._connect()

    def showEvent(self, event: QShowEvent) -> None:
        if self.table is None:
            self._refresh()

    def _connect(self) -> None:
        for box in (self.by, self.per, self.scope):
            box.currentIndexChanged.connect(self._refresh)
        self.by.activated.connect(self._suit_lengths)
        self.words.valueChanged.connect(self._refresh)
        self.rate.toggled.connect(self._refresh)
        self.series.activated.connect(self._refresh)
        self.views.currentChanged.connect(self._enable)
        for plot in (self.heat_map, self.density):
            plot.clicked.connect(self._open)
            plot.hovered.connect(self._describe)
        self.figures.activated.connect(lambda index: self._open(index.row()))
        for survey in (self._survey, self._recited, self._said):
            survey.changed.connect(self._refresh)
        self._session.text_changed.connect(self._refresh)
        self._session.stops_changed.connect(self._refresh)

    def _suit_lengths(self) -> None:
        if self.by.currentData() == "length":
            self.rate.setChecked(False)
            choose(self.per, "verse")
            self.views.setCurrentWidget(self.figures)

    def _enable(self) -> None:
        view = self.views.currentWidget()
        self.series.setVisible(view is self.density)
        self.views.setVisible(self.table is not None)
        self.save_csv.setEnabled(self.table is not None)
        self.save_figure.setEnabled(self.table is not None and view is not self.figures)

    def _refresh(self) -> None:
        by_window = self.per.currentData() == "window"
        self.words.setVisible(by_window)
        self.scope.setVisible(not self._is_of_sounds)
        self.table = table = self._count(
            per=self.words.value() if by_window else self.per.currentData(),
            scope=self.scope.currentData(),
            rate=self.rate.isChecked(),
            passage=self._session.surveyed,
        )
        self._enable()
        by, said = self.by.currentData(), self._said.places if self._is_of_sounds else None
        self.note.setText(" ".join(said.remarks(by, say)) if said else "")
        self.note.setVisible(said is not None)
        if table is None:
            if self.isVisible():
                self._wanted.request()
            return
        self._chart = chart = self._of_sounds(table, said) if said else self._of_hits(table)
        chosen = self.series.currentData() or ""
        self.series.clear()
        together = {} if by == "length" else {"": self.tr("All together")}
        for key, name in (together | chart.series).items():
            self.series.addItem(name, key)
        choose(self.series, chosen if chosen in chart.series else self.series.itemData(0))
        self.density.series = self.series.currentData()
        for view in (self.heat_map, self.density, self._figures):
            view.show_chart(chart)

    def _of_hits(self, table: internal.Statistics) -> Chart:
        session, by = self._session, self.by.currentData()
        rules, unit = (
            session.rules,
            self.tr("Hits per 1,000 words") if self.rate.isChecked() else self.tr("Hits"),
        )
        series = {rule.id: f"{rule.id} {names(rule, rule.name)[0]}" for rule in rules}
        if by == "family":
            series = {key: say(each.name) for key, each in rules.families.items()}
        elif by == "topic":
            series |= {key: names(each)[0] for key, each in rules.topics.items()}
        down = {"family": self.tr("Family"), "topic": self.tr("Topic")}
        what = self.tr("Recitation of {}") if self._is_recited else self.tr("Written layer of {}")
        scope = [self.scope.currentText()] * (self.scope.currentData() != "all")
        way = f"{session.stops.in_words(session.surveyed)} " if self._is_recited else ""
        return Chart(
            table,
            " · ".join([what.format(session.surveyed_name), unit, *scope]),
            unit,
            *self._sections(table),
            down.get(by, self.tr("Rule")),
            {key: series[key] for key in table.series},
            way + session.surveyed.source,
        )

    def _of_sounds(self, table: internal.Statistics, said: internal.SaidText) -> Chart:
        by = self.by.currentData()
        if by == "length":
            unit, down = self.tr("Syllables and counts"), self.tr("Length")
            series = {
                "syllables": self.tr("Syllables"),
                "least_counts": self.tr("Least counts"),
                "most_counts": self.tr("Most counts"),
            }
        else:
            unit, down = self.tr("Sounds"), self.tr("Sound")
            letters = said.letters(by)
            series = {
                key: f"\u200e{each['latin']} [{each['ipa']}] {letters.get(key, '')}\u200e"
                for key, each in said.sounds(by).items()
            }
        if self.rate.isChecked():
            unit = self.tr("{} per 1,000 words").format(unit)
        title = " · ".join([self.tr("Recitation of {}").format(self._session.surveyed_name), unit])
        source = " ".join((*said.remarks(by), said.passage.source))
        return Chart(table, title, unit, *self._sections(table), down, series, source)

    def _sections(self, table: internal.Statistics) -> tuple[str, list[str]]:
        """What the sections are, and the name of each."""
        per = self.per.currentData()
        known = {"all": self.tr("Whole text")}
        if per == "surah":
            known = {
                str(e.number): f"{e.number} {surah_name(e)}"
                for e in self._session.reading.corpus.surahs
            }
        along = {
            "surah": self.tr("Sūrah"),
            "juz": self.tr("Juzʾ"),
            "verse": self.tr("Verse"),
            "window": self.tr("Window of {:,} words").format(self.words.value()),
        }
        if per == "verse":
            basmalas = (e for e in table.sections if e.start.surah and not e.start.ayah)
            known = {e.label: self.tr("Basmala {}").format(e.start.surah) for e in basmalas}
        named = [known.get(each.label, each.label) for each in table.sections]
        return along.get(per, self.tr("Text")), named

    @property
    def _wanted(self) -> Survey[Any]:
        if self._is_of_sounds:
            return self._said
        return self._recited if self._is_recited else self._survey

    @property
    def _is_of_sounds(self) -> bool:
        return self.by.currentData() in internal.SOUND_MEASURES

    @property
    def _is_recited(self) -> bool:
        return self.by.currentData() in ("topic", "recited")

    def _count(self, **choices: Any) -> internal.Statistics | None:
        rules, by = self._session.rules, self.by.currentData()
        if self._is_of_sounds:
            said = self._said.places
            return said.count(by, choices["per"], choices["rate"]) if said else None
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
                go = self._session.jump_to if self._session.is_read_only else self._session.go_to
                go(start)
            else:
                self._session.move(start.ayah - 1, start.word)

    def _describe(self, number: int, key: str) -> None:
        if self.table:
            series = [self.table.series[key]] if key else self.table.series.values()
            figure, chart = round(sum(each[number] for each in series), 2), self._chart
            name = chart.series.get(key, self.tr("All together"))
            self.pointer.setText(f"{chart.sections[number]} · {name}: {figure:,}")

    @property
    def _file_stem(self) -> str:
        if self.by.currentData() == "length":
            return "lengths"
        return "sounds" if self._is_of_sounds else "hits"

    def _save_csv(self) -> None:
        name = f"{self._file_stem}.csv"
        if self.table and (path := file_to_save(self, self.tr("Save the figures"), name)):
            internal.write_text(path, self.table.to_csv(self._chart.source))

    def _save_figure(self) -> None:
        filters = "SVG (*.svg);;PNG (*.png)"
        if path := file_to_save(
            self, self.tr("Save the figure"), f"{self._file_stem}.svg", filters
        ):
            is_density = self.views.currentWidget() is self.density
            save_figure(self.density if is_density else self.heat_map, Path(path))
