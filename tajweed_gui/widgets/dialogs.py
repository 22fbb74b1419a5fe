"""Message boxes and file choosers."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QTreeView, QWidget

from tajweed_gui.language import is_arabic, say
from tajweed_gui.widgets.last_folder import last_folder, remember_folder_of

Answer = QMessageBox.StandardButton
_TYPE_COLUMN = 2


def error_box(parent: QWidget | None, message: str, details: str = "") -> QMessageBox:
    box = _box(parent, QMessageBox.Icon.Warning, say(message), Answer.Ok)
    box.setDetailedText(details)
    return box


def show_error(parent: QWidget, message: str, details: str = "") -> QMessageBox:
    box = error_box(parent, message, details)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
    return box


def ask(parent: QWidget, question: str, answers: Answer) -> Answer:
    box = _box(parent, QMessageBox.Icon.Question, question, answers)
    answer = Answer(box.exec())
    box.deleteLater()
    return answer


def offer(parent: QWidget, question: str, options: Mapping[str, str]) -> str | None:
    """`options` leads from each value to its button; the first is the default. None is Cancel."""
    box = _box(parent, QMessageBox.Icon.Question, question, Answer.Cancel)
    role = QMessageBox.ButtonRole.AcceptRole
    buttons = {value: box.addButton(caption, role) for value, caption in options.items()}
    box.setDefaultButton(next(iter(buttons.values())))
    box.exec()
    box.deleteLater()
    return next((value for value, each in buttons.items() if each is box.clickedButton()), None)


def file_to_open(parent: QWidget, title: str, filters: str) -> str:
    dialog = QFileDialog(parent, title, last_folder(), filters)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _chosen(dialog)


def files_to_open(parent: QWidget, title: str, filters: str) -> list[str]:
    dialog = QFileDialog(parent, title, last_folder(), filters)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    return dialog.selectedFiles() if _chosen(dialog) else []


def folder_to_open(parent: QWidget, title: str) -> str:
    dialog = QFileDialog(parent, title, last_folder())
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    return _chosen(dialog)


def file_to_save(parent: QWidget, title: str, suggestion: str, filters: str = "") -> str:
    suffix = suggestion.rpartition(".")[2]
    dialog = QFileDialog(parent, title, last_folder(), filters or f"{suffix.upper()} (*.{suffix})")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(suggestion)

    def follow(chosen: str) -> None:
        """A filter with one ending gives the name that ending."""
        if chosen.count("*.") == 1:
            dialog.setDefaultSuffix(ending := chosen.partition("*.")[2].rstrip(")"))
            dialog.selectFile(f"{Path((dialog.selectedFiles() or [suggestion])[0]).stem}.{ending}")

    dialog.filterSelected.connect(follow)
    return _chosen(dialog)


def _chosen(dialog: QFileDialog) -> str:
    # Qt names the types of files in the system's language, which may not be the window's.
    if is_arabic() and (files := dialog.findChild(QTreeView)):
        files.hideColumn(_TYPE_COLUMN)
    path = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    if path:
        remember_folder_of(path)
    return path


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str, answers: Answer) -> QMessageBox:
    title = QCoreApplication.translate("MainWindow", "Tajwīd Inspector")
    box = QMessageBox(icon, title, "", answers, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    text = text[:1].upper() + text[1:] if text.startswith(("cannot", "the")) else text
    # A file's name at the start would set the whole message from left to right.
    box.setText("\u200f" + text if is_arabic() else text)
    return box
