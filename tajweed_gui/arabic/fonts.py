"""The edition's font, and the system's for what that one cannot draw."""

from functools import cache

from PySide6.QtGui import QFont, QFontDatabase

import engine

_edition = engine.HAFS


def set_typeface(edition: engine.Edition) -> None:
    """Like the theme, it holds for the whole application: two of these fonts must never mix."""
    global _edition
    _edition = edition


def undrawable(text: str) -> list[tuple[int, int]]:
    return engine.undrawable(text, _edition)


@cache
def _family(edition: engine.Edition) -> str:
    handle = QFontDatabase.addApplicationFontFromData(edition.font.file.read_bytes())
    return QFontDatabase.applicationFontFamilies(handle)[0]


def quran_font(pixels: int) -> QFont:
    font = QFont(_family(_edition))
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
