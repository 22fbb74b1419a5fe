"""The verses on show as one tall column, of which only the visible part is ever laid out."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from engine import internal
from tajweed_gui.reader.blocks import ColourSpans, Style, TitleBlock, VerseBlock

_KEPT_BLOCKS = 80


class VerseColumn:
    """Heights start as estimates. A place is kept as a verse and an offset, which they cannot move.

    An offset counts from the top of the verse's title, if it has one.
    """

    def __init__(
        self,
        passage: internal.Passage,
        verses: range,
        style: Style,
        colouring: internal.Colouring,
        stops: internal.Stops,
        spelling: internal.SoundSpelling | None = None,
        carried: "internal.CarriedPassage | None" = None,
    ) -> None:
        """With a `spelling`, each word has its transliteration under it.

        `carried` is the same passage, if it is one that takes its colours from the print.
        """
        self._carried = carried
        self.passage, self.verses, self.style = passage, verses, style
        self.colouring = colouring
        self.stops = stops if colouring.by == "recitation" else None
        self._sounded = (spelling, stops) if spelling else None
        self._blocks: dict[int, VerseBlock] = {}
        self._spans: dict[int, ColourSpans] = {}
        self._heights = [
            self.title_height(index)
            + VerseBlock.estimated_height(passage.verses[index].text, style, spelling is not None)
            for index in verses
        ]
        self._tops: list[int] = []

    @property
    def height(self) -> int:
        return self._all_tops()[-1]

    def title(self, index: int) -> TitleBlock | None:
        surah = self._surah_above(index)
        return TitleBlock(surah, self.style) if surah else None

    def title_height(self, index: int) -> int:
        return TitleBlock.height_in(self.style) if self._surah_above(index) else 0

    def block(self, index: int) -> VerseBlock:
        if index not in self._blocks:
            if len(self._blocks) >= _KEPT_BLOCKS:
                del self._blocks[oldest := next(iter(self._blocks))]
                self._spans.pop(oldest, None)
            passage = self.passage
            verse = passage.annotate(index)
            if (spans := self._spans.get(index)) is None:
                spans = self._spans[index] = self._colours(verse)
            label = "" if passage.verses[index].is_basmala else passage.label(index)
            block = VerseBlock(
                verse,
                label,
                self.style,
                spans,
                self._transliteration(index),
                self._carried is not None,
            )
            self._blocks[index] = block
            self._heights[index - self.verses.start] = self.title_height(index) + block.height
            self._tops = []
        return self._blocks[index]

    def recited(self, index: int) -> internal.RecitedVerse | None:
        """None unless the colours are those of the recitation."""
        return self.passage.recite(index, self.stops) if self.stops else None

    def take_colours_of(self, other: "VerseColumn") -> None:
        """They are the same in every layer and size. This saves a fifth of a toggle."""
        mine, theirs = ((e.passage, e.colouring, e.stops) for e in (self, other))
        if mine == theirs:
            self._spans = {index: other._spans[index] for index in other._blocks}

    def looks_like(self, other: "VerseColumn") -> bool:
        mine, theirs = (
            (e.passage, e.style, e.colouring, e.stops, e._sounded) for e in (self, other)
        )
        return mine == theirs

    def height_of(self, index: int) -> int:
        return self.title_height(index) + self.block(index).height

    def y_of(self, index: int, offset: int) -> int:
        return self._all_tops()[index - self.verses.start] + offset

    def place_at(self, y: int) -> tuple[int, int]:
        number = min(bisect_right(self._all_tops(), y), len(self.verses)) - 1
        return self.verses[number], y - self._all_tops()[number]

    def settled(self, index: int, offset: int, room: int) -> tuple[int, int]:
        """The same place with its offset inside its verse, and no empty room at either end."""
        while offset >= self.height_of(index) and index + 1 in self.verses:
            index, offset = index + 1, offset - self.height_of(index)
        index, offset = self._raised(index, offset)
        shown = list(self.from_place(index, offset, room))
        last, top = shown[-1] if shown else (index, -offset)
        return self._raised(index, offset - max(room - top - self.height_of(last), 0))

    def from_place(self, index: int, offset: int, room: int) -> Iterator[tuple[int, int]]:
        """The verses that fill `room` from a place downwards, each with its top."""
        top = -offset
        while index in self.verses and top < room:
            yield index, top
            index, top = index + 1, top + self.height_of(index)

    def _colours(self, verse: internal.AnnotatedVerse) -> ColourSpans:
        rules = self.passage.rules
        if self._carried is None:
            return self.colouring.spans(verse, self.recited(verse.index), rules)
        carried = self._carried.carried(verse.index, self.stops or internal.Stops())
        return internal.carried_colours(carried, self.colouring, rules)

    def _transliteration(self, index: int) -> list[str]:
        if self._sounded is None:
            return []
        spelling, stops = self._sounded
        return internal.transliteration(self.passage.recite(index, stops), spelling)

    def _raised(self, index: int, offset: int) -> tuple[int, int]:
        while offset < 0 and index - 1 in self.verses:
            index, offset = index - 1, offset + self.height_of(index - 1)
        return index, max(offset, 0)

    def _surah_above(self, index: int) -> internal.Surah | None:
        verses = self.passage.verses
        if index > self.verses.start and verses[index - 1].surah == verses[index].surah:
            return None
        surahs = self.passage.reading.corpus.surahs
        return next((each for each in surahs if each.number == verses[index].surah), None)

    def _all_tops(self) -> list[int]:
        self._tops = self._tops or list(accumulate(self._heights, initial=0))
        return self._tops
