"""What the open witnesses have for the word under the cursor."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter

from tajweed_gui.session import Session
from tajweed_gui.state.witnesses import WitnessVariant
from tajweed_gui.theme import Colours
from tajweed_gui.variants import MarkedWord, in_words, isolated
from tajweed_gui.widgets.basics import smaller
from tajweed_gui.widgets.rows import RowList

_ROW, _WORD_WIDTH, _SIZE = 52, 110, 25
_ROWS_IN_VIEW = 3


class WordVariants(RowList):
    def __init__(self, session: Session) -> None:
        super().__init__("", QSize(120, _ROW))
        self.setAccessibleName(self.tr("Variants of this word"))
        self._session = session
        for signal in (session.cursor_moved, session.passage_changed, session.witnesses.changed):
            signal.connect(self._refresh)
        self.hide()

    def describe(self, row: WitnessVariant) -> str:
        witness, locus = row
        return " · ".join((witness.name, str(locus.line), locus.transcription, *in_words(locus)))

    def paint_row(
        self, painter: QPainter, box: QRectF, row: WitnessVariant, colours: Colours
    ) -> None:
        witness, locus = row
        word = MarkedWord.written(witness, locus.segments(), _SIZE)
        word.paint(painter, self.cell(box, 4, _WORD_WIDTH), colours)
        text = self.cell(box, _WORD_WIDTH + 12, box.width() - _WORD_WIDTH - 16)
        text.setHeight(box.height() / 3)
        kind, *flags = in_words(locus)
        place = " · ".join(filter(None, map(isolated, (locus.line, witness.name))))
        for line, ink in (
            (kind, colours.ink),
            (place, colours.muted),
            (" · ".join(flags), colours.muted),
        ):
            self.write(painter, text, line, ink, smaller(self.font()))
            text.translate(0, text.height() - 1)

    def _refresh(self) -> None:
        verse, word = self._session.cursor
        rows = self._session.variants(verse).get(word, ())
        if rows or self.rows:
            self.set_rows(rows)
            self.setFixedHeight(min(len(rows), _ROWS_IN_VIEW) * _ROW + 2 * self.frameWidth())
            self.setVisible(bool(rows))
