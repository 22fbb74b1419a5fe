"""Stock widgets, made with the settings that every one of them needs here."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QFont, QGuiApplication, QPalette
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

MUTED, ERROR = QPalette.ColorRole.PlaceholderText, QPalette.ColorRole.BrightText
STRETCH = None


def label(
    text: str = "", role: QPalette.ColorRole | None = None, scale: float = 0, wrap: bool = True
) -> QLabel:
    """Plain text only, since it may come from a user's file. A `scale` makes it a heading."""
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setWordWrap(wrap)
    if role is not None:
        widget.setForegroundRole(role)
    if scale:
        font = widget.font()
        font.setBold(True)
        font.setPointSizeF(font.pointSizeF() * scale)
        widget.setFont(font)
    return widget


def smaller(font: QFont) -> QFont:
    font = QFont(font)
    font.setPointSizeF(font.pointSizeF() * 0.92)
    return font


def small(text: str = "", role: QPalette.ColorRole | None = MUTED, wrap: bool = False) -> QLabel:
    widget = label(text, role, wrap=wrap)
    widget.setFont(smaller(widget.font()))
    return widget


def arrow() -> QLabel:
    """It points the way in which the window is read."""
    return label("←" if QGuiApplication.isRightToLeft() else "→", MUTED, scale=1.2, wrap=False)


def link(text: str, action: Callable[[], object]) -> QToolButton:
    widget = QToolButton(autoRaise=True)
    widget.setText(text)
    widget.setFont(smaller(widget.font()))
    widget.setForegroundRole(QPalette.ColorRole.Link)
    widget.clicked.connect(lambda: action())
    return widget


def button(text: str, action: Callable[[], object]) -> QPushButton:
    widget = QPushButton(text)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda: action())
    return widget


def ticked(text: str = "") -> QCheckBox:
    widget = QCheckBox(text)
    widget.setChecked(True)
    return widget


def choice(name: str, options: Mapping[str, str]) -> QComboBox:
    """`options` leads from each value to its caption."""
    widget = QComboBox()
    widget.setAccessibleName(name)
    widget.setToolTip(name)
    for value, caption in options.items():
        widget.addItem(caption, value)
    return widget


def choose(widget: QComboBox, value: str) -> None:
    widget.setCurrentIndex(max(widget.findData(value), 0))


def within_the_screen(window: QWidget, size: QSize) -> QSize:
    """Leaves room for the frame and the title bar, whose size is not known before it shows."""
    return size.boundedTo(window.screen().availableSize() - QSize(16, 48))


def row(*items: QWidget | QLayout | None) -> QBoxLayout:
    return _filled(QHBoxLayout(), items)


def column(parent: QWidget, *items: QWidget | QLayout | None, margin: int = 8) -> QBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    return _filled(layout, items)


def _filled(layout: QBoxLayout, items: tuple[QWidget | QLayout | None, ...]) -> QBoxLayout:
    for item in items:
        if item is STRETCH:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
    return layout
