"""The choices of an export, and the rows that every format is fed."""

from bisect import bisect_left
from collections.abc import Callable, Container, Iterator, Sequence
from copy import copy
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Literal, NamedTuple

from engine.errors import UsageError
from engine.passages.colours import Colouring
from engine.passages.passage import Passage
from engine.progress import Progress, reporting
from engine.pronunciation.spellings import AID, SPELLINGS, spellings
from engine.pronunciation.verse_sounds import PronouncedWord, pronounce
from engine.recitation.recited import Recited
from engine.recitation.recited_verse import RecitedVerse
from engine.recitation.stops import Stops, parse_stops
from engine.rules.model import Family
from engine.rules.topics import Topic
from engine.script.alphabet import from_bundled
from engine.script.encodings.encode import encode, encode_with_offsets, unmoved
from engine.script.encodings.model import spelling_named
from engine.translation import Say
from engine.verses.annotations import AnnotatedVerse, Annotation

JSON_FORMAT = 1
HANDOUT_SIZES = range(12, 61)
"""What `Handout.size` may be."""
LAYERS = {"original": (False,), "plain": (True,), "both": (False, True)}
"""For each line that a choice of layer gives to a verse, whether it is the plain one."""
UNSAID = "[?]"
"""Stands in a line of transliteration for a word of which nothing can be said."""
# In characters. Short verses have more new words and more stops, so cost more than their length.
_COST_OF_A_VERSE = 50
# Fewer verses are written before a second process has paid for itself.
_VERSES_FOR_TWO = 400


@dataclass(frozen=True)
class Handout:
    """How a page for teaching is to look.

    Attributes:
        colouring: Its colours.
    """

    title: str = ""
    """By default, the range."""
    size: int = 22
    """Of the Qurʾānic text, in points."""
    colouring: Colouring = field(default_factory=Colouring)
    table: bool = False
    """Whether to add the rules that occur, with their words and lessons."""
    worksheet: str = ""
    """plain or uncoloured: that text comes first, and the coloured one is its answer key."""
    is_arabic: bool = False
    """Whether it runs from right to left, with the Arabic names of the rules."""
    say: Say = str
    """Translates its English phrases."""
    spelling: str = "latin"
    """Of the line that `ExportOptions.pronunciation` sets under each word: ipa, latin or simple."""

    def __post_init__(self) -> None:
        if self.worksheet not in ("", "plain", "uncoloured"):
            raise UsageError(
                f"there is no worksheet {self.worksheet!r}; choose plain or uncoloured"
            )
        if self.spelling not in SPELLINGS:
            raise UsageError(
                f"there is no spelling {self.spelling!r}; choose from {', '.join(SPELLINGS)}"
            )
        if self.size not in HANDOUT_SIZES:
            raise UsageError(
                f"a handout's text has {HANDOUT_SIZES[0]} to {HANDOUT_SIZES[-1]} points"
            )


@dataclass(frozen=True)
class ExportOptions:
    """The format of an export, and what it is to hold.

    Attributes:
        format: A key of `EXPORT_FORMATS`.
        target: One of `ENCODING_NAMES`.
    """

    format: str = "txt"
    layer: str | None = None
    """original, plain or both. None is the original for txt and html, and both for the others."""
    target: str = "kfgqpc"
    annotations: bool | None = None
    """Whether to give the rules. None is yes, except for txt."""
    numbered: bool = False
    """For txt: Tanzil's `sūrah|āyah|text` lines."""
    rows: Literal["hits", "verses"] = "hits"
    """For csv."""
    recitation: bool = False
    """Whether to give the rules of recitation too."""
    stops: Stops | str | None = None
    """For the recitation and the pronunciation. They may be typed as for `--stop`."""
    handout: Handout | None = None
    """For html. It takes the place of `annotations` and `recitation`."""
    pronunciation: bool = False
    """Whether to give a transliteration of each word too, as an aid."""


class EncodedLine(NamedTuple):
    """One layer of a verse, in the encoding asked for."""

    plain: bool
    text: str
    offset: Callable[[int], int]
    """Leads from an offset in the verse's own `text` or `plain` to one in this `text`."""
    is_moved: bool = True
    """False if it is known to have the offsets of the original."""

    def span(self, verse: AnnotatedVerse, start: int, end: int) -> tuple[int, int]:
        """Where a span of the original lies in this line."""
        start, end = verse.plain_span(start, end) if self.plain else (start, end)
        return self.offset(start), self.offset(end)


class ExportRow(NamedTuple):
    verse: AnnotatedVerse
    label: str
    lines: list[EncodedLine]
    annotations: list[Annotation]
    recited: RecitedVerse | None
    """None if the recitation is not asked for."""
    pronounced: list[PronouncedWord]
    """Empty if the pronunciation is not asked for."""
    stops: list[int]
    """The numbers of the words that are stopped on, for either of those."""

    @property
    def heard(self) -> list[Recited]:
        return self.recited.hits if self.recited else []


class ExportJob:
    """What a format needs to know."""

    def __init__(
        self,
        passage: Passage,
        indexes: Sequence[int],
        options: ExportOptions,
        progress: Progress | None,
        in_two: bool = False,
    ) -> None:
        layer = options.layer or ("original" if options.format in ("txt", "html") else "both")
        if layer not in LAYERS:
            raise UsageError(f"there is no layer {layer!r}; choose from {', '.join(LAYERS)}")
        self.passage, self.indexes, self.options = passage, indexes, options
        self.layer, self.layers = layer, LAYERS[layer]
        self.encoding = spelling_named(options.target, passage.reading.codes)
        wanted = options.annotations
        self.annotated = options.format != "txt" if wanted is None else wanted
        self.families: dict[str, Family] = passage.families if self.annotated else {}
        is_heard = options.recitation or options.pronunciation
        self.stops = parse_stops(options.stops, passage) if is_heard else None
        """None if neither the recitation nor the pronunciation is asked for."""
        self.spellings = spellings() if options.pronunciation else {}
        """The tables that spell sounds, by name."""
        self.progress = progress
        self.in_two = in_two
        """Whether a second process may share the work."""

    @property
    def title(self) -> str:
        return self.passage.describe(self.indexes)

    def source(self, *places: str) -> str:
        """The credit. `places` say where this format has the original and the plain text."""
        return self.passage.label_of_layers(self.layer, *places) + self.passage.credit

    @property
    def way_of_reading(self) -> str:
        return self.stops.describe(self.passage) if self.stops else ""

    @property
    def aid(self) -> str:
        """What a file says of its transliteration. Empty if it has none."""
        if not (self.stops and self.options.pronunciation):
            return ""
        return f"{AID} {self.stops.in_words(self.passage)}"

    def transliterations(self, row: ExportRow) -> dict[str, str]:
        """The verse in each spelling, by the name of that."""
        return {
            name: " ".join(
                word.spelt(spelling) if word.said.is_known else UNSAID for word in row.pronounced
            )
            for name, spelling in self.spellings.items()
        }

    def halves(self) -> tuple["ExportJob", "ExportJob"] | None:
        """The job in two parts with as much work in each, if two processes should do it."""
        if not self.in_two or len(self.indexes) < _VERSES_FOR_TWO:
            return None
        from engine.processes import can_fork  # A short export and the window need not load it.

        if not can_fork():
            return None
        verses = (self.passage.verses[each] for each in self.indexes)
        work = list(accumulate(len(verse.text) + _COST_OF_A_VERSE for verse in verses))
        middle = bisect_left(work, work[-1] / 2)
        first, second = copy(self), copy(self)
        first.indexes, second.indexes = self.indexes[:middle], self.indexes[middle:]
        first.in_two, second.in_two, second.progress = False, False, None
        return first, second

    def topics_in(self, ids: Container[str]) -> list[Topic]:
        return [topic for topic in self.passage.rules.topics.values() if topic.id in ids]

    def encoded(self, text: str) -> str:
        return self._for_the_font(encode(from_bundled(text), self.encoding))

    def in_brackets(self, context: tuple[str, str, str]) -> str:
        """The letters of a hit, between their neighbours."""
        if self.encoding.own:
            return "{}[{}]{}".format(*self.passage.reading.encode_parts(context))
        return self.encoded("{}[{}]{}".format(*context))

    def rows(self) -> Iterator[ExportRow]:
        verses = self.passage.annotate_many(self.indexes)
        recited = self.passage.recite_many(self.indexes, self.stops) if self.stops else iter(())
        for verse in reporting(verses, len(self.indexes), self.progress):
            heard = next(recited, None)
            yield ExportRow(
                verse,
                self.passage.label(verse.index),
                [self.line(verse, plain) for plain in self.layers],
                [each for each in verse.annotations if each.rule.family in self.families],
                heard if self.options.recitation else None,
                pronounce(heard) if heard and self.options.pronunciation else [],
                sorted(heard.stops - {0}) if heard else [],
            )

    def line(self, verse: AnnotatedVerse, plain: bool) -> EncodedLine:
        text = from_bundled(verse.plain if plain else verse.text)
        encoded, offset = encode_with_offsets(text, self.encoding)
        is_moved = plain or offset is not unmoved
        return EncodedLine(plain, self._for_the_font(encoded), offset, is_moved)

    def _for_the_font(self, text: str) -> str:
        """A web page is drawn in the reading's font, which may need stand-ins."""
        stand_ins = self.passage.reading.font.stand_ins
        return (
            text.translate(dict(stand_ins)) if stand_ins and self.options.format == "html" else text
        )
