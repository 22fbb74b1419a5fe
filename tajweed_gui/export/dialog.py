"""The one dialog for exporting and printing."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QFrame, QScrollArea, QWidget

from engine import internal
from tajweed_gui.export.choices import Choices
from tajweed_gui.export.drawn import (
    PAPERS,
    chosen_printer,
    ending_of,
    has_mushaf_pages,
    pages_of,
    paint_pages,
    write_drawn,
)
from tajweed_gui.export.preview import PREVIEWED_VERSES, ExportPreview
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.settings import Settings
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import STRETCH, button, choose, column, row, within_the_screen
from tajweed_gui.widgets.dialogs import file_to_save
from tajweed_gui.widgets.task_bar import TaskBar


class ExportDialog(QDialog):
    def __init__(
        self, session: Session, settings: Settings, parent: QWidget, to_print: bool = False
    ) -> None:
        super().__init__(parent)
        self._session, self._passage = session, session.passage
        self.outcome = ""
        self.setWindowTitle(self.tr("Print") if to_print else self.tr("Export"))
        self.task = Task(self)
        self.status = TaskBar(self.task)
        self.choices, self.preview = Choices(session, settings), ExportPreview()
        if to_print or len(session.selection) > 1:  # The range of last time would be a surprise.
            choose(self.choices.scope, "selection")
        if to_print:
            choose(self.choices.format, "pdf-pages" if session.shows_pages else "pdf")
        self.save = button(self.tr("&Export…"), self._export)
        self.print = button(self.tr("&Print…"), self._print)
        (self.print if to_print else self.save).setDefault(True)
        scroller = QScrollArea(widgetResizable=True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setFixedWidth(350)
        scroller.setWidget(self.choices)
        body = row(scroller, self.preview)
        body.setStretch(1, 1)
        buttons = row(STRETCH, button(self.tr("Close"), self.reject), self.print, self.save)
        column(self, body, self.status, buttons, margin=12).setStretch(0, 1)
        self.resize(within_the_screen(self, QSize(980, 620)))
        self.choices.changed.connect(self._refresh)
        self.task.started.connect(lambda: self._set_busy(True))
        self.task.ended.connect(lambda: self._set_busy(False))
        self._refresh()

    def done(self, result: int) -> None:
        self.task.cancel()
        self.task.wait()
        self.choices.remember()
        super().done(result)

    def _refresh(self) -> None:
        options = self.choices.options()
        self.print.setVisible(ending_of(options.format) == ".pdf")
        self.status.say("")
        try:
            indexes = self.choices.indexes()
            self.choices.note.setText("\n\n".join(self._notes(options, indexes)))
            self.preview.show_export(self._passage, indexes, options)
        except internal.TajweedError as error:
            is_blank = self.choices.scope.currentData() == "range" and not self.choices.range.text()
            self.status.complain(self.tr("Type a range.") if is_blank else str(error))
        for each in (self.save, self.print, self.preview):
            each.setEnabled(not self.status.message.text())

    def _notes(self, options: internal.ExportOptions, indexes: list[int]) -> list[str]:
        passage, handout = self._passage, options.handout
        count = sum(not passage.verses[each].is_basmala for each in indexes)
        notes = [self.tr("Verses: {:,}.").format(count)]
        if len(indexes) > PREVIEWED_VERSES:
            notes[0] += " " + self.tr("The preview is of the first few alone.")
        if has_mushaf_pages(options.format):
            notes.append(self.tr("Each page on which one of them begins is printed whole."))
            if self.choices.pronounced.isChecked():
                notes.append(self.tr("A page of the muṣḥaf has no room for a transliteration."))
        if options.pronunciation and handout and handout.worksheet:
            notes.append(self.tr("Only the answer key has the transliteration."))
        is_plain = (
            handout.worksheet == "plain"
            if handout and handout.worksheet
            else options.layer != "original"
        )
        if passage.only is not None and (is_plain or not handout):
            families = say(", ").join(say(each.name) for each in passage.families.values())
            notes.append(self.tr("Families removed: {}.").format(families or self.tr("none")))
        if handout:
            notes.append(self.tr("The legend below the text chooses which colours show."))
        elif options.recitation or options.pronunciation:
            notes.append(self._session.stops.among(set(indexes)).in_words(passage, say))
        if options.format == "html" and options.target != "kfgqpc":
            notes.append(
                self.tr(
                    "The font is embedded with kfgqpc only, so each browser will draw this in a "
                    "font of its own. The preview shows the file's source."
                )
            )
        if ending_of(options.format) == ".png":
            notes.append(self.tr("Further pages go to name-2.png, name-3.png and so on."))
        return notes

    def _export(self) -> None:
        passage, indexes, options = self._passage, self.choices.indexes(), self.choices.options()
        suffix = ending_of(options.format)
        stem = "".join(c if c.isalnum() or c == "-" else "_" for c in passage.heading(indexes)[:30])
        if not (name := file_to_save(self, self.tr("Export"), f"verses_{stem}{suffix}")):
            return

        def write(progress: internal.Progress) -> int:
            if options.format in PAPERS:
                return write_drawn(Path(name), passage, indexes, options, progress)
            internal.write_text(name, internal.export_pieces(passage, indexes, options, progress))
            return 1

        def finish(files: int) -> None:
            more = self.tr(" and {} more pages").format(files - 1) if files > 1 else ""
            self._finish(self.tr("Exported to {}").format(name) + more)

        self.task.start(write, finish)

    def _print(self) -> None:
        passage, indexes, options = self._passage, self.choices.indexes(), self.choices.options()
        title = self.choices.title.text() or passage.heading(indexes, say)
        if (printer := chosen_printer(self, title)) is None:
            return

        def lay_out(progress: internal.Progress) -> None:
            # All first, so that Cancel sends the printer nothing.
            paint_pages(printer, list(pages_of(passage, indexes, options, progress)[1]))

        self.task.start(lay_out, lambda _: self._finish(self.tr("Sent to the printer")))

    def _finish(self, outcome: str) -> None:
        self.outcome = outcome
        self.accept()

    def _set_busy(self, is_busy: bool) -> None:
        for each in (self.choices, self.save, self.print):
            each.setEnabled(not is_busy)
