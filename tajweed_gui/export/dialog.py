"""The one export dialog."""

from pathlib import Path

from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QFormLayout,
    QLineEdit,
    QWidget,
)

import engine
from tajweed_gui.export.drawn import PAPERS, write_drawn
from tajweed_gui.export.preview import Preview
from tajweed_gui.session import Session
from tajweed_gui.settings import Option, Settings
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import MUTED, STRETCH, button, choice, choose, column, label, row
from tajweed_gui.widgets.dialogs import file_to_save
from tajweed_gui.widgets.task_bar import TaskBar

_RANGE = Option("export/range", "")
_ANNOTATED, _NUMBERED = Option("export/annotated", True), Option("export/numbered", False)
_RECITED = Option("export/recitation", False)


class ExportDialog(QDialog):
    def __init__(self, session: Session, settings: Settings, parent: QWidget) -> None:
        super().__init__(parent)
        self._passage, self._selected, self._settings = (
            session.passage,
            session.selected(),
            settings,
        )
        self._stops = session.stops
        self.outcome = ""
        self.setWindowTitle(self.tr("Export"))
        self.resize(960, 560)
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self._make_controls(session.look.view)
        self.preview = Preview()
        self.save = button(self.tr("&Export…"), self._export)
        self.save.setDefault(True)
        body = row(self._controls, self.preview)
        body.setStretch(1, 1)
        close = button(self.tr("Close"), self.reject)
        column(self, body, self.status, row(STRETCH, close, self.save), margin=12).setStretch(0, 1)
        self.task.started.connect(lambda: self._set_busy(True))
        self.task.ended.connect(lambda: self._set_busy(False))
        self._refresh()

    def done(self, result: int) -> None:
        self.task.cancel()
        self.task.wait()
        for key, widget in self._choices.items():
            self._settings.put(key, widget.currentData())
        for switch, box in self._switches.items():
            self._settings.put(switch, box.isChecked())
        self._settings.put(_RANGE, self.range.text())
        super().done(result)

    def _make_controls(self, view: str) -> None:
        selection = self.tr("Selection: {}").format(self._passage.describe(self._selected)[:28])
        self.scope = choice(
            self.tr("Verses"),
            {"selection": selection, "range": self.tr("A range"), "all": self.tr("Everything")},
        )
        self.range = QLineEdit(self._settings.get(_RANGE))
        self.range.setPlaceholderText("2:1-5, 112")
        self.range.setAccessibleName(self.tr("Range"))
        self.format = choice(
            self.tr("Format"),
            {
                "txt": self.tr("Text"),
                "json": self.tr("JSON, for apps"),
                "csv": self.tr("CSV, for spreadsheets"),
                "html": self.tr("HTML page"),
                "pdf": self.tr("PDF hand-out"),
                "png": self.tr("PNG slides"),
                "tei": self.tr("TEI, for editions"),
            },
        )
        self.layer = choice(
            self.tr("Layer"),
            {
                "original": self.tr("Original"),
                "plain": self.tr("Detajwīdised"),
                "both": self.tr("Both"),
            },
        )
        self.encoding = choice(self.tr("Encoding"), {name: name for name in engine.ENCODING_NAMES})
        self.rows = choice(
            self.tr("Rows"), {"hits": self.tr("One a hit"), "verses": self.tr("One a verse")}
        )
        self.annotated = QCheckBox(self.tr("With &rules"))
        self.recited = QCheckBox(self.tr("With re&citation"))
        self.numbered = QCheckBox(self.tr("&Numbered lines"))
        self.note = label(role=MUTED)
        self._choices = {
            Option(f"export/{key}", ""): getattr(self, key)
            for key in ("scope", "format", "encoding", "rows")
        }
        self._switches = {
            _ANNOTATED: self.annotated,
            _RECITED: self.recited,
            _NUMBERED: self.numbered,
        }
        self._controls = QWidget()
        self._controls.setFixedWidth(330)
        self._form = QFormLayout(self._controls)
        for widget in (self.scope, self.range, self.format, self.layer, self.encoding, self.rows):
            self._form.addRow(widget.accessibleName(), widget)
        for key, widget in self._choices.items():
            choose(widget, self._settings.get(key))
            widget.currentIndexChanged.connect(self._refresh)
        for switch, box in self._switches.items():
            self._form.addRow("", box)
            box.setChecked(self._settings.get(switch))
            box.toggled.connect(self._refresh)
        choose(self.layer, view)
        self.layer.currentIndexChanged.connect(self._refresh)
        self._form.addRow(self.note)
        self.range.textChanged.connect(self._refresh)

    def _options(self) -> engine.ExportOptions:
        return engine.ExportOptions(
            format=self.format.currentData(),
            layer=self.layer.currentData(),
            target=self.encoding.currentData(),
            annotations=self.annotated.isChecked(),
            numbered=self.numbered.isChecked(),
            rows=self.rows.currentData(),
            recitation=self.recited.isChecked(),
            stops=self._stops,
        )

    def _indexes(self) -> list[int]:
        if self.scope.currentData() == "selection":
            return self._selected
        return self._passage.select(
            "all" if self.scope.currentData() == "all" else self.range.text()
        )

    def _refresh(self) -> None:
        options = self._options()
        self._form.setRowVisible(self.range, self.scope.currentData() == "range")
        self._form.setRowVisible(self.encoding, options.format not in PAPERS)
        has_hits = options.annotations or options.recitation
        self._form.setRowVisible(self.rows, options.format == "csv" and has_hits)
        self._form.setRowVisible(self.numbered, options.format == "txt")
        try:
            indexes = self._indexes()
        except engine.TajweedError as error:
            self.status.complain(str(error) if self.range.text() else self.tr("Type a range."))
            self.save.setEnabled(False)
            return
        self.status.say("")
        self.save.setEnabled(True)
        self.note.setText("\n\n".join(self._notes(options, len(indexes))))
        self.preview.show_export(self._passage, indexes, options)

    def _notes(self, options: engine.ExportOptions, count: int) -> list[str]:
        notes = [self.tr("Verses: {:,}. The preview shows the beginning.").format(count)]
        if self._passage.only is not None:
            families = ", ".join(self._passage.families) or self.tr("none")
            notes.append(self.tr("Families removed and listed: {}.").format(families))
        if options.recitation:
            notes.append(self._stops.in_words(self._passage))
        if options.format == "html" and options.target != "kfgqpc":
            notes.append(self.tr("The font is embedded with kfgqpc only; it misdraws the others."))
        if options.format == "png":
            notes.append(self.tr("Further pages go to name-2.png, name-3.png and so on."))
        return notes

    def _export(self) -> None:
        passage, indexes, options = self._passage, self._indexes(), self._options()
        suffix = engine.EXPORT_FORMATS.get(options.format, f".{options.format}")
        stem = "".join(
            c if c.isdigit() or c == "-" else "_" for c in passage.describe(indexes)[:30]
        )
        if not (name := file_to_save(self, self.tr("Export"), f"verses_{stem}{suffix}")):
            return

        def write(progress: engine.Progress) -> int:
            if options.format in PAPERS:
                return write_drawn(Path(name), passage, indexes, options, progress)
            engine.write_text(name, engine.export_pieces(passage, indexes, options, progress))
            return 1

        def finish(files: int) -> None:
            more = self.tr(" and {} more pages").format(files - 1) * (files > 1)
            self.outcome = self.tr("Exported to {}").format(name) + more
            self.accept()

        self.task.start(write, finish)

    def _set_busy(self, is_busy: bool) -> None:
        self._controls.setEnabled(not is_busy)
        self.save.setEnabled(not is_busy)
