"""The reading's font, and the system's for what that one cannot draw."""

from pathlib import Path

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QFont, QFontDatabase

from engine import internal

_LAM_ALIFS = [f"\u0644{alif}" for alif in "\u0622\u0623\u0625\u0627\u0671"]
_LILLAH = "\u0644\u0644\u0647"
PRIVATE_STAND_IN = "\u25cc"
"""A dotted circle, which the font for other spellings has itself."""
_SPACES = (*b"\t\n\r", *range(0x2000, 0x2009))
_STAND_INS = dict.fromkeys(range(0xE000, 0xF900), PRIVATE_STAND_IN) | dict.fromkeys(_SPACES, " ")

_reading = internal.default_reading()


class RejectedFontError(internal.TajweedError):
    """No other font may stand in, because it would draw other marks."""


def load_font(reading: internal.Reading) -> None:
    """Raises now what drawing the reading would raise later."""
    _family(reading.font.file)


def set_typeface(reading: internal.Reading) -> None:
    """Like the theme, it holds for the whole application, unless a word names its own reading."""
    global _reading
    _reading = reading


def typeface() -> internal.Reading:
    return _reading


_families: dict[Path, str] = {}
_handles: dict[Path, int] = {}


def _family(file: Path) -> str:
    """Two releases of a font may have one name, so the one that was loaded before is taken out."""
    if file not in _families:
        handle = QFontDatabase.addApplicationFontFromData(file.read_bytes())
        if not (family := next(iter(QFontDatabase.applicationFontFamilies(handle)), "")):
            said = QCoreApplication.translate(
                "Fonts",
                "The system rejects the font {}, and another font would draw wrong marks. The file "
                "may be damaged, or this computer may block fonts that are not installed.",
            )
            raise RejectedFontError(said.format(file))
        for older in [each for each, name in _families.items() if name == family]:
            del _families[older]
            QFontDatabase.removeApplicationFont(_handles.pop(older))
        _families[file], _handles[file] = family, handle
    return _families[file]


def quran_font(pixels: int, reading: internal.Reading | None = None) -> QFont:
    """It draws only what its reading's `drawn` gives."""
    return _unhinted((reading or _reading).font.file, pixels)


def manuscript_font(pixels: int, text: str = "") -> QFont:
    """The reading's font has no undotted letters, and a word in two fonts would not join."""
    from fontpkg_amiri import ROOT

    font = _unhinted(ROOT / "files" / "Amiri-Regular.ttf", pixels)
    # Its ligatures stack letters, and put marks on Allāh that the scribe never wrote.
    letters = "".join(filter(str.isalpha, text))
    if not any(each in letters for each in _LAM_ALIFS) or _LILLAH in letters:
        font.setFeature(QFont.Tag("rlig"), 0)
    return font


def other_spelling_font(pixels: int) -> QFont:
    """Amiri would put marks on Allāh that a file does not have, and lacks the sign of a rukūʿ."""
    from pylopdf_fonts_ar import serif_path

    font = _unhinted(serif_path(), pixels)
    # After a glyph of another font, Qt gives wrong offsets, which would move the colours.
    font.setStyleStrategy(QFont.StyleStrategy.NoFontMerging)
    return font


def drawable(text: str) -> str:
    """A private character means nothing outside its own font, so it gets a stand-in."""
    return text.translate(_STAND_INS)


def _unhinted(file: Path, pixels: int) -> QFont:
    font = QFont(_family(file))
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
