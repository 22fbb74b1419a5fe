"""A lesson on sheets of A4: the rules with their examples, the exercises, and the key."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain
from typing import NamedTuple

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from engine import internal
from tajweed_gui.arabic.fonts import plain_font
from tajweed_gui.export import page_parts as parts
from tajweed_gui.export.page_parts import Paragraph, Strip
from tajweed_gui.export.pages import A4, MARGIN, HandoutPage
from tajweed_gui.teaching import lesson_blocks
from tajweed_gui.teaching.lesson_blocks import PLACES_IN_A_ROW, Block, Spot
from tajweed_gui.theme import LIGHT

_WIDTH = A4.size.width() - 2 * MARGIN
_ROOM_TO_WRITE, _ROOM_TO_UNDERLINE = 34, 10

_Group = list[Block]
"""What a page may not break."""


class LessonPage(NamedTuple):
    page: HandoutPage
    spots: list[Spot]


def lesson_pages(wording: internal.LessonWording) -> list[LessonPage]:
    return _Setter(wording).pages()


class _Setter:
    def __init__(self, wording: internal.LessonWording) -> None:
        self._wording, self._plan = wording, wording.plan
        self._in_arabic = wording.is_arabic
        self._room = A4.size.height() - MARGIN * 1.5 - self._footer(0).height

    def pages(self) -> list[LessonPage]:
        """The exercises share the lesson's last sheet if they all fit. The key never does."""
        wording, plan = self._wording, self._plan
        task = [self._text(wording.task, 13, above=6)]
        lesson = [group for topic in plan.topics for group in self._topic(topic)]
        sheets = self._sheets(wording.title, lesson if plan.exercises else [*lesson, task])
        if plan.exercises:
            asked = [[self._blanks()], task, *self._exercises(is_key=False)]
            heading = self._text(wording.exercises, 15, bold=True, above=14)
            together = [*sheets[-1], heading, *chain(*asked)]
            if _height(together) <= self._room:
                sheets[-1] = together
            else:
                sheets += self._sheets(wording.exercises, asked)
            sheets += self._sheets(wording.key, [task, *self._exercises(is_key=True)])
        return [self._page(blocks, number) for number, blocks in enumerate(sheets, 1)]

    def _sheets(self, title: str, groups: Sequence[_Group]) -> list[list[Block]]:
        wording, in_arabic = self._wording, self._in_arabic
        label = [Block(parts.warning(wording.label, _WIDTH, in_arabic))] if wording.label else []
        if wording.aid:
            label.append(Block(parts.centred(wording.aid, _WIDTH, 11, False, in_arabic)))
        lines = ((title, 21, True), (wording.range, 13, False), (wording.way, 11, False))
        head = (parts.centred(text, _WIDTH, size, bold, in_arabic) for text, size, bold in lines)
        sheets = [[*map(Block, head), *label]]
        for group in groups:
            if _height([*sheets[-1], *group]) > self._room:
                sheets.append(list(label))
            sheets[-1] += group
        return sheets

    def _page(self, blocks: list[Block], number: int) -> LessonPage:
        strips, spots, top = [], list[Spot](), float(MARGIN)
        for strip, own in blocks:
            strips.append((top, strip))
            spots += (each._replace(box=each.box.translated(MARGIN, top)) for each in own)
            top += strip.height
        footer = self._footer(number)
        strips.append((A4.size.height() - MARGIN / 2 - footer.height, footer))
        return LessonPage(HandoutPage(A4.size, strips), spots)

    def _footer(self, number: int) -> Strip:
        return parts.footer(self._wording.credit, str(number), _WIDTH)

    def _topic(self, topic: internal.Topic) -> Iterator[_Group]:
        wording, plan = self._wording, self._plan
        opening = [
            self._text(wording.heading(topic), 15, plan.colours[topic.id].light, True, above=8),
            self._text(wording.definition(topic), 13),
        ]
        if topic.letters:
            opening.append(lesson_blocks.letters(plan, topic, _WIDTH))
        if lacking := wording.lacking(topic):
            opening.append(self._text(lacking, 11, LIGHT.muted))
        rows = self._rows([(each, wording.remark(each)) for each in plan.examples_of(topic)])
        yield [*opening, *rows[:1]]
        yield from ([each] for each in rows[1:])

    def _exercises(self, is_key: bool) -> Iterator[_Group]:
        wording, plan = self._wording, self._plan
        for number, exercise in enumerate(plan.exercises, 1):
            group = [lesson_blocks.verse(wording, exercise, number, _WIDTH, is_key)]
            if not is_key:
                room = _ROOM_TO_WRITE if len(plan.topics) > 1 else _ROOM_TO_UNDERLINE
                yield [*group, Block(Strip(room, partial(_paint_line, room - 2)))]
                continue
            rows = self._rows([(each, wording.answer_remark(each)) for each in exercise.answers])
            yield [*group, *rows[:1]]
            yield from ([each] for each in rows[1:])

    def _rows(self, places: Sequence[tuple[internal.Instance, str]]) -> list[Block]:
        return [
            lesson_blocks.row_of_places(self._wording, places[at : at + PLACES_IN_A_ROW], _WIDTH)
            for at in range(0, len(places), PLACES_IN_A_ROW)
        ]

    def _text(
        self, text: str, size: int, ink: str = LIGHT.ink, bold: bool = False, above: int = 0
    ) -> Block:
        paragraph = Paragraph(text, plain_font(size, bold), _WIDTH, None, self._in_arabic)
        height = above + paragraph.height + 3
        return Block(Strip(height, lambda painter: paragraph.paint(painter, 0, above, ink)))

    def _blanks(self) -> Block:
        width, top = _WIDTH / 2 - 16, 12
        captions = [
            Paragraph(e, plain_font(13), width, None, self._in_arabic) for e in self._wording.blanks
        ]
        lefts = [0, _WIDTH - width][:: -1 if self._wording.is_arabic else 1]

        def paint(painter: QPainter) -> None:
            for caption, left in zip(captions, lefts, strict=True):
                caption.paint(painter, left, top)
                below = top + caption.height + 2
                painter.drawLine(QPointF(left, below), QPointF(left + width, below))

        return Block(Strip(top + captions[0].height + 8, paint))


def _height(blocks: Sequence[Block]) -> float:
    return sum(each.strip.height for each in blocks)


def _paint_line(y: float, painter: QPainter) -> None:
    painter.setPen(QColor(LIGHT.line))
    painter.drawLine(QPointF(0, y), QPointF(_WIDTH, y))
