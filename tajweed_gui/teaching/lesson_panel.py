"""The Lesson tab: choose rules and a range, change the examples, and print or save."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QScrollArea, QWidget

from engine import internal
from tajweed_gui.export.drawn import chosen_printer, paint_pages, write_pdf
from tajweed_gui.language import is_arabic, names
from tajweed_gui.session import DEFAULT_SIZE, Session
from tajweed_gui.tasks import Task
from tajweed_gui.teaching.choices import TeachingChoices
from tajweed_gui.teaching.lesson_blocks import Spot
from tajweed_gui.teaching.lesson_pages import lesson_pages
from tajweed_gui.teaching.lesson_preview import LessonPreview
from tajweed_gui.variants import isolated
from tajweed_gui.widgets.basics import STRETCH, button, choice, choose, column, row
from tajweed_gui.widgets.dialogs import file_to_save
from tajweed_gui.widgets.spellings import spelling_fault, spelling_names
from tajweed_gui.widgets.task_bar import TaskBar

_EDITS = {"swap": internal.LessonPlan.swapped, "drop": internal.LessonPlan.without}
_LEAST_WIDTH = 540
"""Of the preview at the normal size. With less, its words cannot be read."""


class LessonPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._teaching = session, session.teaching
        self.task = Task(self)
        self.status, self.choices = TaskBar(self.task), TeachingChoices(session)
        self.language = choice(
            self.tr("Language of the lesson"), {"en": "English", "ar": "العربية"}
        )
        choose(self.language, self._teaching.language or ("ar" if is_arabic() else "en"))
        spellings = {"": self.tr("No transliteration"), **spelling_names()}
        self.spelling = choice(self.tr("Transliteration"), spellings)
        self.spelling.setMinimumWidth(60)
        choose(self.spelling, self._teaching.spelling)
        self.examples = choice(self.tr("Example"), {})
        self.examples.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.swap = button(self.tr("Swap"), partial(self._edit, "swap"))
        self.swap.setToolTip(self.tr("Take another example of the same letter"))
        self.drop = button(self.tr("Drop"), partial(self._edit, "drop"))
        self.reset = button(self.tr("Start again"), self._start_again)
        self.print = button(self.tr("Print…"), self.print_lesson)
        self.save = button(self.tr("Save…"), self.save_lesson)
        self.preview, self._scroller = LessonPreview(), QScrollArea(widgetResizable=True)
        self._lay_out()
        self.choices.changed.connect(self._follow)
        self.language.activated.connect(self._change_language)
        self.spelling.activated.connect(self._change_spelling)
        self.examples.activated.connect(self._go_to_example)
        self.examples.currentIndexChanged.connect(lambda: self.preview.frame(self.example))
        self.preview.clicked.connect(self._inspect)
        for signal in (session.stops_changed, session.quran_changed, session.look_changed):
            signal.connect(self._follow)
        self._show()

    @property
    def example(self) -> internal.Instance | None:
        plan, number = self._teaching.plan, self.examples.currentIndex()
        return plan.examples[number] if plan and 0 <= number < len(plan.examples) else None

    def print_lesson(self) -> None:
        if self._teaching.plan and (printer := chosen_printer(self, self._wording().title)):
            pages, said = self.preview.pages, self.tr("Sent to the printer")
            self._write(lambda: paint_pages(printer, pages), said)

    def save_lesson(self) -> None:
        if (plan := self._teaching.plan) is None:
            return
        suggestion = "-".join(["lesson", *(each.id for each in plan.topics)]) + ".pdf"
        filters = self.tr("PDF (*.pdf);;Web page (*.html)")
        if name := file_to_save(self, self.tr("Save the lesson"), suggestion, filters):
            path, wording = Path(name), self._wording()
            if path.suffix.lower() in (".html", ".htm"):
                write = partial(internal.write_text, path, internal.lesson_html(wording))
            else:
                write = partial(write_pdf, path, wording.title, self.preview.pages)
            self._write(write, self.tr("Saved to {}.").format(name))

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _lay_out(self) -> None:
        self._scroller.setAccessibleName(self.tr("Preview"))
        self._scroller.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._scroller.setWidget(self.preview)
        edits = row(self.examples, self.swap, self.drop, self.reset)
        edits.setStretch(0, 1)
        outputs = row(self.language, self.spelling, STRETCH, self.print, self.save)
        column(self, self.choices, edits, self.status, self._scroller, outputs).setStretch(3, 1)

    def _write(self, write: Callable[[], object], said: str) -> None:
        """At once: it is a few pages, which the preview paints too."""
        try:
            write()
        except internal.TajweedError as error:
            self.status.complain(str(error))
        else:
            self.status.say(said)

    def _inputs(self) -> tuple[object, ...]:
        colouring = self._session.look.colouring
        return *self.choices.inputs, colouring.palette, colouring.own

    def _follow(self) -> None:
        self.preview.setMinimumWidth(_LEAST_WIDTH * self._session.look.size // DEFAULT_SIZE)
        if self.isVisible() and self._teaching.planned_for != self._inputs():
            self._plan()

    def _plan(self) -> None:
        session, teaching, inputs = self._session, self._teaching, self._inputs()
        self.task.cancel()
        teaching.plan, teaching.planned_for = None, ()
        self._show()
        if (chosen := self.choices.checked(self.status)) is None:
            return

        def take(plan: internal.LessonPlan) -> None:
            teaching.plan, teaching.planned_for = _edited(plan, teaching.edits), inputs
            self._show()

        colouring = session.look.colouring
        self.task.start(partial(internal.plan_lesson, session.quran, *chosen, colouring), take)

    def _wording(self) -> internal.LessonWording:
        assert self._teaching.plan is not None
        name = self._teaching.spelling
        spelling = self._session.spellings.named(name) if name else None
        return internal.LessonWording(self._teaching.plan, self.language.currentData(), spelling)

    def _show(self) -> None:
        plan, kept = self._teaching.plan, max(self.examples.currentIndex(), 0)
        self.preview.show_lesson(lesson_pages(self._wording()) if plan else [])
        self.examples.clear()
        for each in plan.examples if plan else ():
            parts = (isolated(each.reference), isolated(each.letter), names(each.topic)[0])
            self.examples.addItem(" · ".join(parts if each.letter else parts[::2]))
        self.examples.setCurrentIndex(min(kept, self.examples.count() - 1))
        self.preview.frame(self.example)
        for widget in (self.examples, self.swap, self.drop):
            widget.setEnabled(self.example is not None)
        for widget in (self.reset, self.print, self.save):
            widget.setEnabled(plan is not None)
        if plan and self._teaching.spelling and (fault := spelling_fault(self._session)):
            self.status.complain(fault)

    def _change_language(self) -> None:
        self._teaching.language = self.language.currentData()
        self._show()

    def _change_spelling(self) -> None:
        self._teaching.spelling = self.spelling.currentData()
        self.status.say("")
        self._show()

    def _start_again(self) -> None:
        self._teaching.edits = []
        self._plan()

    def _edit(self, kind: str) -> None:
        plan, example = self._teaching.plan, self.example
        assert plan is not None
        assert example is not None
        try:
            self._teaching.plan = _EDITS[kind](plan, example)
        except internal.TajweedError as error:
            self.status.complain(str(error))
        else:
            self._teaching.edits.append(f"{kind} {example.topic.id} {example.reference}")
            self.status.say("")
            self._show()

    def _go_to_example(self) -> None:
        if (example := self.example) and (box := self.preview.box_of(example)):
            centre = box.center().toPoint()
            self._scroller.ensureVisible(centre.x(), centre.y(), 0, round(box.height()))
            self._inspect(Spot(box, example.verse, example.hit.word, example))

    def _inspect(self, spot: Spot) -> None:
        plan = self._teaching.plan
        self._session.jump(spot.verse, spot.word)
        if spot.place and spot.verse == spot.place.verse:
            self._session.set_mark(spot.place.hit.annotation)
        if plan and spot.place in plan.examples:
            self.examples.setCurrentIndex(plan.examples.index(spot.place))


def _edited(plan: internal.LessonPlan, edits: list[str]) -> internal.LessonPlan:
    """An edit of an example that other stops have taken away is passed over."""
    for edit in edits:
        with suppress(internal.TajweedError, ValueError, KeyError):
            kind, topic, reference = edit.split()
            plan = _EDITS[kind](plan, plan.example_at(reference, topic))
    return plan
