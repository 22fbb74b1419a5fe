"""The light and the dark colours."""

from typing import NamedTuple

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from tajweed_gui.actions import one_of
from tajweed_gui.settings import Option, Settings

_THEME = Option("theme", "system", ("system", "light", "dark"))


class Colours(NamedTuple):
    dark: bool
    window: str
    paper: str
    ink: str
    muted: str
    line: str
    accent: str
    selection: str
    page_selection: str
    """Stronger, since a page has no bar beside a chosen āyah."""
    word: str
    mark: str
    error: str
    before: str
    after: str
    band: str
    changed: str
    changed_line: str
    syntax_mark: str
    syntax_class: str
    syntax_operator: str

    def tint(self, role: str) -> str:
        """The ground of one of the three parts of a pattern or of a hit."""
        return {"before": self.before, "after": self.after}.get(role, self.mark)


LIGHT = Colours(
    dark=False,
    window="#f2f0ea",
    paper="#fffefb",
    ink="#1b1b1b",
    muted="#69665f",
    line="#dedacf",
    accent="#0f6b50",
    selection="#f1f7f1",
    page_selection="#e8f3e9",
    word="#d7e9f7",
    mark="#ffe9a3",
    error="#b3261e",
    before="#cfe4fb",
    after="#ead9f7",
    band="#f4f3ef",
    changed="#fdf3d0",
    changed_line="#c79400",
    syntax_mark="#8a2a00",
    syntax_class="#0b4bb3",
    syntax_operator="#b0004e",
)
DARK = Colours(
    dark=True,
    window="#30343a",
    paper="#191b1e",
    ink="#ecebe7",
    muted="#aeb1b5",
    line="#454a51",
    accent="#5cc9a3",
    selection="#1e2726",
    page_selection="#21302d",
    word="#233c52",
    mark="#514519",
    error="#ff9a91",
    before="#1c3c5e",
    after="#452a5c",
    band="#24272b",
    changed="#332e18",
    changed_line="#c79400",
    syntax_mark="#ffc48a",
    syntax_class="#9fd3ff",
    syntax_operator="#ff9ec4",
)


def colours_of(widget: QWidget) -> Colours:
    return DARK if widget.palette().color(QPalette.ColorRole.Window).lightness() < 128 else LIGHT


class Themes(QObject):
    def __init__(self, settings: Settings, parent: QObject) -> None:
        super().__init__(parent)
        self._settings = settings
        names = {"system": self.tr("&System"), "light": self.tr("&Light"), "dark": self.tr("&Dark")}
        self.actions = one_of(self, names, self.choose, settings.get(_THEME)).values()
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply)
        self._apply()

    def choose(self, name: str) -> None:
        self._settings.put(_THEME, name)
        self._apply()

    def _apply(self) -> None:
        _apply_theme(self._settings.get(_THEME))


def _apply_theme(name: str) -> None:
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    colours = DARK if name == "dark" or (name == "system" and system_is_dark) else LIGHT
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.window), QColor(colours.window))
    for roles, colour in (
        ((role.Base, role.ToolTipBase, role.HighlightedText), colours.paper),
        ((role.AlternateBase,), colours.window),
        ((role.Text, role.WindowText, role.ButtonText, role.ToolTipText), colours.ink),
        ((role.PlaceholderText,), colours.muted),
        ((role.Highlight, role.Link, role.Accent), colours.accent),
        ((role.Mid,), colours.line),
        ((role.BrightText,), colours.error),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    faded = QColor(colours.muted)
    faded.setAlpha(140)
    for each in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded)
    QApplication.setPalette(palette)
    QToolTip.setPalette(palette)
