"""The bundled font, and the system's for what that one cannot draw."""

from functools import cache

from PySide6.QtGui import QFont, QFontDatabase

import engine


@cache
def _family() -> str:
    handle = QFontDatabase.addApplicationFontFromData(engine.FONT_FILE.read_bytes())
    return QFontDatabase.applicationFontFamilies(handle)[0]


def quran_font(pixels: int) -> QFont:
    font = QFont(_family())
    font.setPixelSize(pixels)
    # Hinting snaps each glyph to the pixel grid, which shifts marks against their letters.
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def plain_font(pixels: int, bold: bool = False) -> QFont:
    font = QFont()
    font.setPixelSize(pixels)
    font.setBold(bold)
    return font


def pattern_font() -> QFont:
    font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    font.setPointSizeF(QFont().pointSizeF() * 0.92)
    return font
