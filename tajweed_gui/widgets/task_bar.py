"""A task's progress with Cancel while it runs, and its result or error in words afterwards."""

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QWidget

from tajweed_gui.language import say
from tajweed_gui.tasks import Task
from tajweed_gui.widgets.basics import ERROR, button, column, label, row


class TaskBar(QWidget):
    def __init__(self, task: Task) -> None:
        super().__init__()
        self._task = task
        self.message = label()
        self.progress = QProgressBar()
        self.progress.setAccessibleName(self.tr("Progress"))
        self.cancel = button(self.tr("Cancel"), self._cancel)
        column(self, row(self.progress, self.cancel), self.message, margin=0)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        task.started.connect(self._begin)
        task.progressed.connect(self.progress.setValue)
        task.ended.connect(self._end)
        task.failed.connect(self.complain)
        self._end()
        self.say("")

    def say(self, text: str, role: QPalette.ColorRole = QPalette.ColorRole.WindowText) -> None:
        self.message.setText(text)
        self.message.setForegroundRole(role)
        self.message.setVisible(bool(text))

    def complain(self, text: str) -> None:
        self.say(say(text), ERROR)

    def forget_complaint(self) -> None:
        if self.message.foregroundRole() == ERROR:
            self.say("")

    def _begin(self) -> None:
        self.say("")
        self.progress.setValue(0)
        self.progress.show()
        self.cancel.show()

    def _end(self) -> None:
        self.progress.hide()
        self.cancel.hide()

    def _cancel(self) -> None:
        self._task.cancel()
        self.say(self.tr("Cancelled."))
