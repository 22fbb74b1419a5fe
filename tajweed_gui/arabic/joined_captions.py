"""Keeps Arabic captions joined in versions of Qt that shape an underlined letter alone.

There the key of a menu, button or label is not underlined. It still works.
"""

from PySide6.QtGui import QTextCharFormat, QTextLayout
from PySide6.QtWidgets import (
    QApplication,
    QProxyStyle,
    QStyle,
    QStyleHintReturn,
    QStyleOption,
    QWidget,
)

from tajweed_gui.language import is_arabic

_JOINED_LETTERS = "\u0639" * 3


class _WithoutUnderlines(QProxyStyle):
    def styleHint(
        self,
        hint: QStyle.StyleHint,
        option: QStyleOption | None = None,
        widget: QWidget | None = None,
        returnData: QStyleHintReturn | None = None,
    ) -> int:
        if hint == QStyle.StyleHint.SH_UnderlineShortcut and is_arabic():
            return 0
        return super().styleHint(hint, option, widget, returnData)


def keep_captions_joined() -> None:
    """Call it once the language is installed."""
    is_done = isinstance(QApplication.style(), _WithoutUnderlines)
    if is_arabic() and not is_done and underline_unjoins():
        QApplication.setStyle(_WithoutUnderlines("Fusion"))


def underline_unjoins() -> bool:
    """It does in Qt 6.8 and 6.9."""
    underlined, style = QTextLayout.FormatRange(), QTextCharFormat()
    style.setFontUnderline(True)
    underlined.start, underlined.length, underlined.format = 1, 1, style
    return _glyphs([underlined]) != _glyphs([])


def _glyphs(formats: list[QTextLayout.FormatRange]) -> list[int]:
    layout = QTextLayout(_JOINED_LETTERS)
    layout.setFormats(formats)
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    return sorted(glyph for run in layout.glyphRuns() for glyph in run.glyphIndexes())
