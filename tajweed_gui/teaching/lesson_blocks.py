"""The parts of a lesson's page that quote the text, each with the places of its words."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QTransform

from engine import internal
from tajweed_gui.arabic.fonts import manuscript_font, plain_font
from tajweed_gui.arabic.interlinear import Interlinear
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.export.page_parts import Paragraph, Strip
from tajweed_gui.reader.word_marks import paint_stop
from tajweed_gui.theme import LIGHT

PLACES_IN_A_ROW = 4
_PLACE_SIZE, _LETTER_SIZE, _VERSE_SIZE = 23, 15, 27
_GAP, _CAPTION, _NUMBER = 4, 15, 66
_CENTRE = Qt.AlignmentFlag.AlignHCenter


class Spot(NamedTuple):
    """What a click in the preview finds."""

    box: QRectF
    verse: int
    word: int
    place: internal.Instance | None = None


class Block(NamedTuple):
    strip: Strip
    spots: Sequence[Spot] = ()


class _Quoted:
    def __init__(
        self, plan: internal.LessonPlan, quotation: internal.Quotation, shaped: Shaped | Interlinear
    ) -> None:
        self.shaped = shaped
        shaped.colour((a, b, plan.colours[topic].light) for a, b, topic in quotation.marked)
        self._words = [
            Spot(box, each.verse, each.word)
            for each in quotation.words
            for box in shaped.rects(each.start, each.end)
        ]
        self._stops = [each.box for each in self._words if each[1:3] in plan.stops.at]

    def spots(self, to_block: QTransform, place: internal.Instance | None = None) -> list[Spot]:
        return [each._replace(box=to_block.mapRect(each.box), place=place) for each in self._words]

    def paint(self, painter: QPainter, to_block: QTransform) -> None:
        painter.save()
        painter.setTransform(to_block, combine=True)
        self.shaped.paint(painter, QPointF(), LIGHT.ink)
        for box in self._stops:
            paint_stop(painter, box, LIGHT)
        painter.restore()


class _Cell:
    """A place in a frame, above its letter, its reference and a remark."""

    def __init__(
        self, wording: internal.LessonWording, place: internal.Instance, remark: str, box: QRectF
    ) -> None:
        plan, sounds = wording.plan, wording.transliteration(place.quotation)
        shaped = _laid_out(plan, place.quotation, sounds, _PLACE_SIZE)
        self.place, self.box = place, box
        self._quoted = _Quoted(plan, place.quotation, shaped)
        scale = min((box.width() - 4 * _GAP) / shaped.width, 1)
        left, top = box.center().x() - shaped.width * scale / 2, shaped.height * (1 - scale) / 2
        self._to_block = QTransform(scale, 0, 0, scale, left, top)
        # Beside a transliteration there is no room for it, so it goes lower.
        self._letter_rise = _LETTER_SIZE * (0.75 if sounds else 1.1)
        self._letter = _alphabet(place.letter, _LETTER_SIZE) if place.letter else None
        self._reference = Paragraph(place.reference, plain_font(10), box.width(), _CENTRE)
        self._remark = Paragraph(
            remark, plain_font(10), box.width() - 2 * _GAP, _CENTRE, wording.is_arabic
        )
        self.height = shaped.height + _CAPTION + self._remark.height + 2

    def spots(self) -> list[Spot]:
        whole = Spot(self.box, self.place.verse, self.place.hit.word, self.place)
        return [*self._quoted.spots(self._to_block, self.place), whole]

    def paint(self, painter: QPainter) -> None:
        box, top = self.box, self._quoted.shaped.height
        painter.setPen(QColor(LIGHT.line))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(box, 6, 6)
        self._quoted.paint(painter, self._to_block)
        self._reference.paint(painter, box.left(), top, LIGHT.muted)
        self._remark.paint(painter, box.left() + _GAP, top + _CAPTION - 2, LIGHT.muted)
        if letter := self._letter:
            at = QPointF(box.right() - 2 * _GAP - letter.width, top - self._letter_rise)
            letter.paint(painter, at, LIGHT.ink)


def row_of_places(
    wording: internal.LessonWording, places: Sequence[tuple[internal.Instance, str]], width: float
) -> Block:
    """From right to left, each with its remark."""
    step = (width + _GAP) / PLACES_IN_A_ROW
    cells = [
        _Cell(wording, *each, QRectF(width + _GAP - (number + 1) * step, 0, step - _GAP, 0))
        for number, each in enumerate(places)
    ]
    height = max(each.height for each in cells)
    for cell in cells:
        cell.box.setHeight(height)

    def paint(painter: QPainter) -> None:
        for cell in cells:
            cell.paint(painter)

    return Block(Strip(height + _GAP, paint), [spot for each in cells for spot in each.spots()])


def letters(plan: internal.LessonPlan, topic: internal.Topic, width: float) -> Block:
    shaped = _alphabet("   ".join(topic.letters), _PLACE_SIZE, width)
    ink = plan.colours[topic.id].light
    return Block(Strip(shaped.height - 6, lambda p: shaped.paint(p, QPointF(0, -6), ink)))


def verse(
    wording: internal.LessonWording,
    exercise: internal.Exercise,
    number: int,
    width: float,
    is_key: bool,
) -> Block:
    """In the task, the colours and the transliteration would give the answers away."""
    plan, passage, quotation = wording.plan, wording.plan.passage, exercise.quotation
    sounds = wording.transliteration(quotation) if is_key else []
    medallion = passage.verses[exercise.verse].medallion
    shaped = _laid_out(plan, quotation, sounds, _VERSE_SIZE, width - _NUMBER - _GAP, medallion)
    quoted = _Quoted(plan, quotation if is_key else quotation._replace(marked=[]), shaped)
    to_block = QTransform.fromTranslate(_NUMBER, 0)
    label = f"{number}.  {passage.label(exercise.verse)}"
    caption = Paragraph(label, plain_font(11), _NUMBER, in_arabic=False)

    def paint(painter: QPainter) -> None:
        caption.paint(painter, 0, _VERSE_SIZE * 0.8, LIGHT.muted)
        quoted.paint(painter, to_block)

    return Block(Strip(shaped.height + _GAP, paint), quoted.spots(to_block))


def _laid_out(
    plan: internal.LessonPlan,
    quotation: internal.Quotation,
    sounds: Sequence[str],
    size: int,
    width: float | None = None,
    medallion: str = "",
) -> Shaped | Interlinear:
    text, reading = quotation.text + medallion, plan.passage.reading
    if not sounds:
        return Shaped(text, size, width, reading=reading)
    words = [(e.start, e.end, said) for e, said in zip(quotation.words, sounds, strict=True)]
    if medallion:
        words.append((len(text) - len(medallion.lstrip()), len(text), ""))
    return Interlinear(text, words, size, width, reading, LIGHT.muted)


def _alphabet(letters: str, size: int, width: float | None = None) -> Shaped:
    """A muṣḥaf's font leaves the dots off some letters that stand alone."""
    return Shaped(letters, size, width, centred=True, font=manuscript_font(size))
