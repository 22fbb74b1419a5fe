"""Makes shortcuts work under X11 and Wayland when the only keyboard layout is an Arabic one.

Qt finds the Latin letter of a key by itself on Windows and macOS, and here too if a Latin layout is
loaded beside the Arabic.
"""

import unicodedata

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QWindow
from PySide6.QtWidgets import QApplication

_ROWS = {24: "QWERTYUIOP", 38: "ASDFGHJKL", 52: "ZXCVBNM"}
"""By the scan code of each row's first key."""
_LETTERS = {code: each for first, row in _ROWS.items() for code, each in enumerate(row, first)}
# What the Arabic layout has on these keys with Shift. Other signs may be those of a Latin layout.
_SHIFTED_SIGNS = dict(zip("UIODFLZCVM", "`÷×][/~}{'", strict=True))
_Modifier = Qt.KeyboardModifier


class ArabicKeyboard(QObject):
    """It watches windows, and not the application, so that few events pass through Python."""

    def __init__(self, application: QApplication) -> None:
        super().__init__(application)
        application.focusWindowChanged.connect(self._watch)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # A key comes here only if no shortcut has taken it.
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        letter = _latin_letter(event)
        target = QApplication.activePopupWidget() or QApplication.focusWidget()
        if not letter or not (target := target or QApplication.activeWindow()):
            return False
        again = QKeyEvent(event.type(), ord(letter), event.modifiers(), "", event.isAutoRepeat())
        QApplication.sendEvent(target, again)
        return True

    def _watch(self, window: QWindow | None) -> None:
        if window is not None:
            window.installEventFilter(self)


def _latin_letter(event: QKeyEvent) -> str:
    """Empty unless the key is one of an Arabic layout, with Ctrl or Alt."""
    letter = _LETTERS.get(event.nativeScanCode(), "")
    is_command = event.modifiers() & (_Modifier.ControlModifier | _Modifier.AltModifier)
    if not (letter and is_command and event.key() <= 0xFFFF):
        return ""
    sign = chr(event.key())
    is_shifted = event.modifiers() & _Modifier.ShiftModifier and sign == _SHIFTED_SIGNS.get(letter)
    return letter if is_shifted or unicodedata.name(sign, "").startswith("ARABIC") else ""
