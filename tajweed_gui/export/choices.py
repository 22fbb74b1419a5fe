"""The controls of the export dialog, and what they add up to."""

from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QSpinBox, QWidget

from engine import internal
from tajweed_gui.export.drawn import PAPERS, has_mushaf_pages
from tajweed_gui.language import is_arabic, say
from tajweed_gui.session import Session
from tajweed_gui.settings import Option, Settings
from tajweed_gui.widgets.basics import MUTED, choice, choose, label
from tajweed_gui.widgets.spellings import spelling_names

HANDOUTS = ("html", *PAPERS)
_RANGE = Option("export/range", "")
_ANNOTATED, _NUMBERED = Option("export/annotated", True), Option("export/numbered", False)
_RECITED, _TABLE = Option("export/recitation", False), Option("export/table", False)
_PRONOUNCED = Option("export/pronunciation", False)
_SIZE = Option("export/size", internal.Handout.size, internal.HANDOUT_SIZES)
_LONGEST_TITLE = 120


class Choices(QWidget):
    changed = Signal()

    def __init__(self, session: Session, settings: Settings) -> None:
        super().__init__()
        self._session, self._settings = session, settings
        self._selected = session.selected()
        self._make_lists()
        self.range = QLineEdit(settings.get(_RANGE))
        self.range.setPlaceholderText(self.tr("2:1-5, 112, juz 30, page 293"))
        self.title = QLineEdit(maxLength=_LONGEST_TITLE, placeholderText=self.tr("The range"))
        sizes = internal.HANDOUT_SIZES
        self.points = QSpinBox(minimum=sizes[0], maximum=sizes[-1], suffix=self.tr(" pt"))
        self.points.setValue(settings.get(_SIZE))
        self.range.setAccessibleName(self.tr("Range"))
        self.title.setAccessibleName(self.tr("Title"))
        self.points.setAccessibleName(self.tr("Text size"))
        self.table = QCheckBox(self.tr("With a &table of the rules"))
        self.annotated = QCheckBox(self.tr("With &rules"))
        self.recited = QCheckBox(self.tr("With re&citation"))
        self.pronounced = QCheckBox(self.tr("With trans&literation"))
        self.numbered = QCheckBox(self.tr("&Numbered lines"))
        self.note = label(role=MUTED)
        self._kept = {
            Option(f"export/{key}", ""): getattr(self, key)
            for key in ("scope", "format", "encoding", "rows")
        }
        self._switches = {
            _TABLE: self.table,
            _ANNOTATED: self.annotated,
            _RECITED: self.recited,
            _NUMBERED: self.numbered,
            _PRONOUNCED: self.pronounced,
        }
        for key, widget in self._kept.items():
            choose(widget, settings.get(key))
        choose(self.layer, session.look.view)
        choose(self.colours, session.look.colouring.by)
        choose(self.spelling, session.look.spelling)
        self._lay_out()

    def remember(self) -> None:
        for key, widget in self._kept.items():
            if widget.count() > 1:  # Another reading leaves no choice of encoding.
                self._settings.put(key, widget.currentData())
        for switch, box in self._switches.items():
            self._settings.put(switch, box.isChecked())
        self._settings.put(_RANGE, self.range.text())
        self._settings.put(_SIZE, self.points.value())

    def options(self) -> internal.ExportOptions:
        handout = internal.Handout(
            self.title.text(),
            self.points.value(),
            replace(self._session.look.colouring, by=self.colours.currentData()),
            self.table.isChecked() and not has_mushaf_pages(self.format.currentData()),
            self.variant.currentData(),
            is_arabic(),
            say,
            self.spelling.currentData(),
        )
        return internal.ExportOptions(
            format=self.format.currentData(),
            layer=self.layer.currentData(),
            target=self.encoding.currentData(),
            annotations=self.annotated.isChecked(),
            numbered=self.numbered.isChecked(),
            rows=self.rows.currentData(),
            recitation=self.recited.isChecked(),
            stops=self._session.stops,
            handout=handout if self.format.currentData() in HANDOUTS else None,
            pronunciation=self.pronounced.isChecked()
            and not has_mushaf_pages(self.format.currentData()),
        )

    def indexes(self) -> list[int]:
        scope = self.scope.currentData()
        if scope == "selection":
            return self._selected
        return self._session.passage.select("all" if scope == "all" else self.range.text())

    def _make_lists(self) -> None:
        reading = self._session.reading
        selected = self._session.passage.heading(self._selected, say)[:28]
        self.scope = choice(
            self.tr("Verses"),
            {
                "selection": self.tr("Selection: {}").format(selected),
                "range": self.tr("A range"),
                "all": self.tr("Everything"),
            },
        )
        pages = {
            "pdf-pages": self.tr("PDF, muṣḥaf pages"),
            "png-pages": self.tr("PNG, muṣḥaf pages"),
        }
        self.format = choice(
            self.tr("Format"),
            {
                "txt": self.tr("Text"),
                "json": self.tr("JSON, for apps"),
                "csv": self.tr("CSV, for spreadsheets"),
                "html": self.tr("HTML handout"),
                "pdf": self.tr("PDF handout"),
                "png": self.tr("PNG slides"),
                **(pages if self._session.passage.is_quran else {}),
                "tei": self.tr("TEI, for editions"),
            },
        )
        self.variant = choice(
            self.tr("Kind"),
            {
                "": self.tr("Handout"),
                "uncoloured": self.tr("Worksheet: uncoloured text"),
                "plain": self.tr("Worksheet: plain text"),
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
        self.colours = choice(
            self.tr("Colours"),
            {
                "written": self.tr("Written layer"),
                "recitation": self.tr("Recitation"),
                "none": self.tr("No colours"),
            },
        )
        self.spelling = choice(self.tr("Spelling"), spelling_names())
        self.encoding = choice(self.tr("Encoding"), {name: name for name in reading.encodings})
        self.rows = choice(
            self.tr("Rows"), {"hits": self.tr("One a hit"), "verses": self.tr("One a verse")}
        )

    def _lay_out(self) -> None:
        self._form = form = QFormLayout(self)
        lists = (self.variant, self.layer, self.colours, self.encoding, self.rows)
        for widget in (self.scope, self.range, self.format, self.title, self.points, *lists):
            form.addRow(widget.accessibleName(), widget)
        for each in (self.scope, self.format, self.spelling, *lists):
            each.currentIndexChanged.connect(self._change)
        for switch, box in self._switches.items():
            form.addRow("", box)
            box.setChecked(self._settings.get(switch))
            box.toggled.connect(self._change)
        form.addRow(self.spelling.accessibleName(), self.spelling)
        form.addRow(self.note)
        for signal in (self.range.textChanged, self.title.textChanged, self.points.valueChanged):
            signal.connect(self._change)
        self._change()

    def _change(self) -> None:
        kind = self.format.currentData()
        is_handout = kind in HANDOUTS
        has_hits = self.annotated.isChecked() or self.recited.isChecked()
        shown: dict[QWidget, bool] = {
            **dict.fromkeys((self.title, self.variant, self.colours), is_handout),
            **dict.fromkeys((self.annotated, self.recited), not is_handout),
            **dict.fromkeys((self.points, self.table), is_handout and not has_mushaf_pages(kind)),
            self.range: self.scope.currentData() == "range",
            self.layer: not (is_handout and self.variant.currentData()),
            self.encoding: kind in internal.EXPORT_FORMATS,
            self.rows: kind == "csv" and has_hits,
            self.numbered: kind == "txt",
            self.spelling: is_handout
            and self.pronounced.isChecked()
            and not has_mushaf_pages(kind),
        }
        self.pronounced.setEnabled(not has_mushaf_pages(kind))
        for widget, is_shown in shown.items():
            self._form.setRowVisible(widget, is_shown)
        self.changed.emit()
