"""The window's language. Like the theme, it holds for the whole application."""

from functools import cache, lru_cache
from typing import Protocol

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, Qt, QTranslator
from PySide6.QtGui import QGuiApplication

from engine import internal
from tajweed_gui.settings import Option

LANGUAGE = Option("language", "system", ("system", "en", "ar"))
CATALOGUE = internal.TRANSLATIONS / "ar.ts"

_installed: list[QTranslator] = []


class Named(Protocol):
    @property
    def term(self) -> str: ...
    @property
    def arabic(self) -> str: ...


def install(language: str) -> None:
    """Widgets that exist keep their texts, so a window is made after this."""
    if language == "system":
        wanted = (each[:2] for each in QLocale.system().uiLanguages())
        language = next((each for each in wanted if each in ("ar", "en")), "en")
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if language == "ar":
        qt = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        for name, folder in (("qtbase_ar", qt), ("ar", str(internal.TRANSLATIONS))):
            if (translator := QTranslator()).load(name, folder):
                QCoreApplication.installTranslator(translator)
                _installed.append(translator)
    direction = Qt.LayoutDirection
    QGuiApplication.setLayoutDirection(
        direction.RightToLeft if _installed else direction.LeftToRight
    )
    _in_arabic.cache_clear()
    _names.cache_clear()


def is_arabic() -> bool:
    return bool(_installed)


def say(text: str) -> str:
    """What the engine or its rules said, in the window's language. A user's own words stay."""
    return _in_arabic(text) if _installed else text


def names(named: Named, otherwise: str = "") -> tuple[str, str]:
    """The traditional name in the window's language; and in Arabic, if that is another."""
    if is_arabic():
        return named.arabic or named.term or say(otherwise), ""
    return named.term or otherwise, named.arabic


def surah_name(surah: internal.Surah) -> str:
    return surah.arabic if is_arabic() else surah.name


@lru_cache(maxsize=4096)
def _in_arabic(text: str) -> str:
    found = _looked_up("Engine", text)
    return found if found != text else internal.message_in(text, _messages(), _message)


def _message(text: str) -> str:
    return _names().get(text) or _looked_up("Engine", _looked_up("Message", text))


@cache
def _names() -> dict[str, str]:
    """Sūrahs, readings and topics have their Arabic names already."""
    readings = internal.readings()
    topics = (topic for each in readings if each.is_added for topic in each.rules.topics.values())
    named = {each.name: each.arabic for each in internal.default_reading().corpus.surahs}
    named |= {each.name: each.arabic for each in readings}
    return named | dict(name for topic in topics for name in topic.names)


def _looked_up(context: str, text: str) -> str:
    # A user's file name may hold what Qt cannot take as a key.
    return QCoreApplication.translate(context, text) if text.isprintable() else text


@cache
def _messages() -> list[str]:
    """A compiled catalogue cannot list its phrases."""
    from xml.etree import ElementTree

    sources = ElementTree.parse(CATALOGUE).iterfind("context[name='Message']//source")
    return [each.text or "" for each in sources]
