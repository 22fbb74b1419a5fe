"""A witness's word on screen: its letters with the editors' marks, and its variant in words."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from engine import internal
from tajweed_gui.arabic.fonts import manuscript_font
from tajweed_gui.arabic.phrase import paint_mark
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.language import say
from tajweed_gui.theme import Colours

# How far down the line of text each stroke lies. A dotted or upright one would pass for letters.
_STROKES = {"erased": (0.58,), "inserted": (0.1,), "altered": (0.06, 0.12), "supplied": (0.94,)}


class MarkedWord:
    def __init__(self, shaped: Shaped, marks: Sequence[tuple[str, tuple[int, int]]]) -> None:
        self.shaped, self.marks, self.width = shaped, marks, shaped.width

    @classmethod
    def printed(cls, locus: internal.Locus, size: int, differs: bool = True) -> MarkedWord:
        marks = [("differs", span) for span in locus.reference_marks if differs]
        return cls(Shaped(locus.reference, size), marks)

    @classmethod
    def written(
        cls,
        witness: internal.Witness,
        segments: Sequence[internal.Segment],
        size: int,
        differs: bool = True,
    ) -> MarkedWord:
        text, marks = "", []
        for segment in segments:
            if text:
                text += " | "
            marks += [
                (name, (start + len(text), end + len(text)))
                for name, (start, end) in segment.marks
                if differs or name != "differs"
            ]
            text += segment.text
        font = manuscript_font(size, text) if witness.is_transcription or not text else None
        return cls(Shaped(text or "—", size, font=font), marks)

    def paint(
        self, painter: QPainter, box: QRectF, colours: Colours, is_faint: bool = False
    ) -> None:
        """In the middle of the box, and smaller if it must be."""
        shaped = self.shaped
        scale = min(1.0, box.width() / max(self.width, 1))
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(box.center())
        painter.scale(scale, scale)
        painter.translate(-self.width / 2, -shaped.height / 2)
        boxes = [(name, rect) for name, span in self.marks for rect in shaped.rects(*span)]
        for wanted, role in (("unclear", "after"), ("differs", "match")):
            for rect in (rect for name, rect in boxes if name == wanted):
                paint_mark(painter, rect, colours, role)
        faint = QColor(colours.muted).lighter(75 if colours.dark else 140).name()
        inks = {"supplied": faint, "erased": colours.error}
        shaped.colour((*span, inks[name]) for name, span in self.marks if name in inks)
        shaped.paint(painter, QPointF(), faint if is_faint else colours.ink)
        for name, rect in boxes:
            _paint_state(painter, name, rect, colours)
        painter.restore()


def _paint_state(painter: QPainter, name: str, box: QRectF, colours: Colours) -> None:
    ink = {"erased": colours.error, "supplied": colours.muted}.get(name, colours.accent)
    painter.setPen(QPen(QColor(ink), max(box.height() / 50, 1)))
    for share in _STROKES.get(name, ()):
        y = box.top() + share * box.height()
        painter.drawLine(QLineF(box.left() - 1, y, box.right() + 1, y))


def in_words(locus: internal.Locus) -> list[str]:
    """Its kind, or why it was not compared; then what the editors say of it."""
    translate = QCoreApplication.translate
    statuses = {
        "compared": translate("Variants", "It agrees with the print"),
        "lost": translate("Variants", "Lost in a lacuna"),
        "supplied": translate("Variants", "Supplied by the editors, and no evidence"),
        "heading": translate("Variants", "Part of a heading, or a count of verses"),
        "misfit": translate("Variants", "It does not fit the text, and was not compared"),
    }
    if locus.status != "compared":
        return [statuses[locus.status]]
    if not locus.kind and {"altered", "corrected", "unclear"} & set(locus.flags):
        statuses["compared"] = translate("Variants", "It is read as in the print")
    kind = say(internal.DIFFERENCE_KINDS[locus.kind]) if locus.kind else statuses[locus.status]
    return [kind, *(say(internal.EDITORIAL_FLAGS[flag]) for flag in locus.flags)]


def isolated(text: object) -> str:
    """A reference or a name keeps its own direction inside a sentence of the other."""
    return f"\u2068{text}\u2069" if str(text) else ""


def shaped_form(form: str, size: int) -> Shaped:
    """The undotted form of a word in the library. A dash stands for no word."""
    return Shaped(form or "—", size, font=manuscript_font(size, form))


def form_in_words(kind: str, form: str) -> str:
    """The library is collated with the default reading, whichever is on show."""
    translate, name = QCoreApplication.translate, say(internal.default_reading().name)
    if kind:
        return say(internal.DIFFERENCE_KINDS[kind])
    if internal.LOST_LETTERS in form:
        return translate("Variants", "What is left has the letters of {}").format(name)
    return translate("Variants", "The letters of {}").format(name)
