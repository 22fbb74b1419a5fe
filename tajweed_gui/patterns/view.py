"""A pattern and what it writes, wrapped between tokens only."""

from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QFontMetricsF,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QLabel, QSizePolicy, QToolTip, QWidget

from engine import internal
from tajweed_gui.arabic.fonts import pattern_font
from tajweed_gui.patterns.styling import hint_of, ink_of
from tajweed_gui.theme import colours_of

_ARROW = internal.PatternToken(" → ", 0, "or", "")
_MOST_TOKENS = 1500
_FOLDED_LINES = 3


class PatternView(QWidget):
    """A long pattern is folded, until it is clicked or gets the focus."""

    resized = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self.tokens: list[internal.PatternToken] = []
        self._current, self._is_unfolded = -1, False
        # A key would dismiss Qt's own tooltip.
        self.hint = QLabel(self, Qt.WindowType.ToolTip, margin=4, wordWrap=True)
        self.hint.setFrameShape(QLabel.Shape.Box)
        self.hint.setFont(QToolTip.font())
        self.setAccessibleName(name)
        self.setFont(pattern_font())
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        policy = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def show_rewrite(self, rewrite: internal.Rewrite, writes: bool) -> None:
        # By name, since bidi would scramble Arabic among the brackets.
        lines = (internal.readable(each).replace("\n", " ") for each in rewrite)
        pattern, replacement = map(internal.pattern_tokens, lines)
        self.tokens = list(pattern[:_MOST_TOKENS])
        if writes:
            written = replacement or (internal.PatternToken("∅", 0, "other", ""),)
            self.tokens += [_ARROW, *(replace(each, role="") for each in written)]
        self._current, self._is_unfolded = -1, False
        self.hint.hide()
        self.setAccessibleDescription("".join(each.text for each in self.tokens))
        self.updateGeometry()
        self.update()

    def boxes(self, width: float) -> list[QRectF]:
        """One for each token."""
        metrics = QFontMetricsF(self.font())
        widths = [metrics.horizontalAdvance(each.text) for each in self.tokens]
        boxes, at, height = [], QPointF(), round(metrics.height()) + 3
        for run in self._runs():
            # A run that no line could hold is broken after all, though still between tokens.
            fits = sum(widths[n] for n in run) <= width
            for n in run:
                needed = sum(widths[n] for n in run) if fits and n == run[0] else widths[n]
                if at.x() and at.x() + needed > width:
                    at = QPointF(0, at.y() + height)
                boxes.append(QRectF(at.x(), at.y(), widths[n], height))
                at += QPointF(widths[n], 0)
        return boxes

    def heightForWidth(self, width: int) -> int:
        boxes = self.boxes(width)
        if not boxes:
            return 0
        return round(
            boxes[0].height() * _FOLDED_LINES if self._folds(boxes) else boxes[-1].bottom()
        )

    def sizeHint(self) -> QSize:
        return QSize(200, self.heightForWidth(self.width()))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = colours_of(self)
        boxes = self.boxes(self.width())
        placed = list(zip(self.tokens, boxes, strict=True))
        with QPainter(self) as painter:
            painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            if self._folds(boxes):
                link, height = self.tr("… show all"), boxes[0].height()
                width = QFontMetricsF(self.font()).horizontalAdvance(link) + 8
                corner = QRectF(self.width() - width, (_FOLDED_LINES - 1) * height, width, height)
                placed = [
                    (token, box)
                    for token, box in placed
                    if box.top() < corner.bottom() and not box.intersects(corner)
                ]
                painter.setPen(QColor(colours.accent))
                painter.drawText(corner, Qt.AlignmentFlag.AlignCenter, link)
            for token, box in placed:
                if token.role:
                    painter.fillRect(box.adjusted(0, 1, 0.5, -1), QColor(colours.tint(token.role)))
            for token, box in placed:
                painter.setPen(QColor(ink_of(token, colours)))
                painter.drawText(
                    box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, token.text
                )
            if self.hasFocus() and self._current >= 0:
                painter.setPen(QColor(colours.accent))
                painter.drawRect(placed[self._current][1].adjusted(0, 0, -1, -1))

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            boxes = enumerate(self.boxes(self.width()))
            hints = (hint_of(self.tokens[n]) for n, box in boxes if box.contains(event.pos()))
            QToolTip.showText(event.globalPos(), next(hints, ""), self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._unfold(not self._is_unfolded)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._unfold(True)
        if event.reason() != Qt.FocusReason.ActiveWindowFocusReason:
            self._current = -1
            self._step(1)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if (
            event.reason() != Qt.FocusReason.ActiveWindowFocusReason
            or not self.hint.isActiveWindow()
        ):
            self.hint.hide()
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self._step(1 if event.key() == Qt.Key.Key_Right else -1)
        else:
            super().keyPressEvent(event)

    def _folds(self, boxes: list[QRectF]) -> bool:
        is_long = bool(boxes) and boxes[-1].top() >= _FOLDED_LINES * boxes[0].height()
        return is_long and not self._is_unfolded

    def _unfold(self, is_unfolded: bool) -> None:
        self._is_unfolded = is_unfolded
        self.updateGeometry()
        self.update()
        self.resized.emit()

    def _runs(self) -> list[list[int]]:
        """Tokens that read best on one line: a bracket or a count stays with its name."""
        runs: list[list[int]] = []
        is_open = in_set = is_written = False
        for number, token in enumerate(self.tokens):
            follows = token.kind == "count" or token.text == ")"
            if runs and (is_open or in_set or follows or is_written):
                runs[-1].append(number)
            else:
                runs.append([number])
            is_open = token.text[0] == "(" and token.kind in ("group", "look")
            in_set ^= token.kind == "set"
            is_written |= token is _ARROW
        return runs

    def _step(self, by: int) -> None:
        numbers = range(self._current + by, len(self.tokens) if by > 0 else -1, by)
        self._current = next((n for n in numbers if hint_of(self.tokens[n])), self._current)
        if self._current >= 0:
            self.hint.setText(hint_of(self.tokens[self._current]))
            self.hint.adjustSize()
            corner = self.boxes(self.width())[self._current].bottomLeft().toPoint()
            right = self.screen().availableGeometry().right() - self.hint.width()
            at = self.mapToGlobal(corner)
            self.hint.move(min(at.x(), right), at.y() + 2)
            self.hint.show()
        self.update()
