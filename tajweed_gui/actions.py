"""Commands. A panel makes and owns its own, and the menus only arrange them."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence

Key = QKeySequence.StandardKey


def action(owner: QObject, text: str, run: Callable[[], object], *keys: Key | str) -> QAction:
    command = QAction(text, owner)
    command.setMenuRole(QAction.MenuRole.NoRole)  # Or macOS would guess one from the text.
    command.setShortcuts([QKeySequence(each) for each in keys])
    command.triggered.connect(lambda: run())
    return command


def one_of(
    owner: QObject, captions: Mapping[str, str], choose: Callable[[str], object], chosen: str
) -> dict[str, QAction]:
    """Commands of which one is ticked. `captions` leads from each value to its text."""
    group = QActionGroup(owner)
    actions = {key: action(group, text, partial(choose, key)) for key, text in captions.items()}
    for key, each in actions.items():
        each.setCheckable(True)
        each.setChecked(key == chosen)
        group.addAction(each)
    return actions
