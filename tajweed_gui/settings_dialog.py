"""The choices that hold for the whole program. The View menu has the same commands."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from tajweed_gui.widgets.basics import choice


class SettingsDialog(QDialog):
    def __init__(
        self, languages: Sequence[QAction], themes: Sequence[QAction], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Settings"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._form = QFormLayout(self)
        # The language comes last, because it brings a new window.
        self.theme = self._add(self.tr("Theme"), themes)
        self.language = self._add(self.tr("Language"), languages)
        answer = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(answer.Ok | answer.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._form.addRow(buttons)

    def _add(self, name: str, commands: Sequence[QAction]) -> QComboBox:
        box = choice(name, {str(n): each.iconText() for n, each in enumerate(commands)})
        box.setCurrentIndex([each.isChecked() for each in commands].index(True))
        self._form.addRow(name, box)

        def apply() -> None:
            if not (chosen := commands[box.currentIndex()]).isChecked():
                chosen.trigger()

        self.accepted.connect(apply)
        return box
