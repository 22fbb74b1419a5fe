"""A handout that has whole pages of the muṣḥaf, one on each sheet."""

from collections.abc import Callable, Iterator, Sequence

from PySide6.QtGui import QPainter

from engine import internal
from tajweed_gui.export import page_parts as parts
from tajweed_gui.export.page_parts import Strip
from tajweed_gui.export.pages import HandoutPage, Pages, Paper, height_of
from tajweed_gui.language import say
from tajweed_gui.reader.page_layout import PAGE_WIDTH, ColouredVerse, PageLayout, line_ends_note
from tajweed_gui.reader.page_lines import mushaf_of
from tajweed_gui.reader.word_marks import paint_stop
from tajweed_gui.theme import LIGHT


def pages_touched(passage: internal.Passage, indexes: Sequence[int]) -> list[int]:
    """The numbers of the pages on which these verses begin."""
    mushaf = mushaf_of(passage.reading)
    return sorted({mushaf.page_of(index) for index in indexes})


class MushafPages(Pages):
    def __init__(self, sheet: internal.Sheet, paper: Paper, numbers: Sequence[int]) -> None:
        """The sheet must have every verse of the pages with these numbers."""
        super().__init__(sheet, paper)
        self._numbers = numbers

    def paginate(self, progress: internal.Progress) -> Iterator[HandoutPage]:
        sheet, count = self.sheet, len(self.sheet.parts) * len(self._numbers)
        self._number, note = 0, line_ends_note(sheet.passage.reading)
        for part in sheet.parts:
            shown, verses = sheet.verses(part), dict[int, ColouredVerse]()
            for number in self._numbers:
                progress(self._number / count)
                wanted = mushaf_of(sheet.passage.reading).verses_on([number])
                while not verses.keys() >= set(wanted):
                    each = next(shown)
                    verses[each.verse.index] = each.verse, each.spans
                verses = {index: verses[index] for index in wanted}
                above = [*self._heading(part), *self._running_head(part)]
                below = [parts.centred(note, self._width, 10, False)] if note else []
                room = self._room() - height_of([*above, *below])
                page = Strip(room, self._painter(number, dict(verses), part, room))
                yield self._page([*above, page, *below], part)

    def _heading(self, part: internal.Part) -> list[Strip]:
        """A page names its own place, so only a title that the user gave is set."""
        title = self.sheet.handout.title.strip() or say(self.sheet.passage.reading.label)
        texts = ((title, 18), (part.heading, 14))
        return [parts.centred(text, self._width, size, True) for text, size in texts if text]

    def _footer(self, number: int) -> Strip:
        """A second page number would confuse."""
        return parts.footer(self.sheet.passage.credit, "", self._width)

    def _painter(
        self, number: int, verses: dict[int, ColouredVerse], part: internal.Part, room: float
    ) -> Callable[[QPainter], None]:
        """It lays the page out as it paints, since 604 layouts would fill the memory."""
        reading = self.sheet.passage.reading

        def paint(painter: QPainter) -> None:
            layout = PageLayout(reading, number, verses.__getitem__, part.layers, LIGHT)
            scale = min(room / layout.height, self._width / PAGE_WIDTH)
            painter.translate((self._width - PAGE_WIDTH * scale) / 2, 0)
            painter.scale(scale, scale)
            layout.paint_ground(painter)
            for placed in layout.verses:
                for word in self.sheet.stops_in(placed.verse.index):
                    for box in placed.word_rects(word)[:1]:
                        paint_stop(painter, box, LIGHT)
            layout.paint_text(painter)

        return paint
