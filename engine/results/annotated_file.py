"""A program's own text, with the hits of the print on its own letters."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property

from engine.annotation.carried_text import CarriedText, carry
from engine.annotation.carried_verse import CarriedHit
from engine.annotation.html_classes import style_sheet
from engine.annotation.tagged_file import tagged_file
from engine.annotation.to_json import hits_json
from engine.annotation.to_offsets import OFFSET_FORMAT, offsets_json
from engine.documents.document import Document
from engine.documents.load import parse_document
from engine.editions.reading import Reading
from engine.errors import InputError, UsageError
from engine.rules.model import RuleSet

Source = str | Document


@dataclass(frozen=True)
class OwnHit:
    """A hit of the print, on the letters of your text.

    Attributes:
        rule: The id of its rule.
        topic: The id of its topic. Empty if a user's rule has none.
        word: The number of its word in the printed āyah. 0 for a word of the basmala before it.
        start: With `end`, its letters and their marks in the āyah's `text`, by code points.
        end: The offset after its last mark.
        when: always, joining, stopping or starting. Empty for a hit of the written layer.
        counts: The lengths that are allowed, if it is a madd that is heard.
    """

    rule: str
    topic: str
    word: int
    start: int
    end: int
    when: str
    counts: tuple[int, ...]


@dataclass(frozen=True)
class OwnAyah:
    """One āyah of your text.

    Attributes:
        surah: As your text numbers it, or else as the print does.
        ayah: The same. 0 for a basmala that stands alone.
        text: Its whole cell or line, unchanged. A reference that opens the line is left out.
        annotations: The hits of the written layer.
        recitation: What is heard.
        stops: The numbers of the words that are stopped on.
    """

    surah: int
    ayah: int
    text: str
    annotations: list[OwnHit]
    recitation: list[OwnHit]
    stops: list[int]


@dataclass(frozen=True)
class AnnotatedFile:
    """Your text with the hits of the print, from `Reading.annotate`."""

    _carried: CarriedText = field(repr=False)

    @cached_property
    def verses(self) -> list[OwnAyah]:
        """Its āyāt."""
        return [
            OwnAyah(*each[:3], _own(each.annotations), _own(each.recitation), each.stops)
            for each in self._carried.verses
        ]

    @property
    def dropped(self) -> dict[tuple[str, str], int]:
        """How many hits have no place, by topic and reason.

        The reasons are `no-letter`, `word-differs`, `no-neighbour` and `no-sign`.
        """
        return dict(self._carried.dropped)

    def offsets(self, format: str = "json") -> str:
        """Writes the hits as `tajweed annotate --format` does.

        Args:
            format: `json` or `cpfair`.

        Returns:
            The content of the file.

        Raises:
            UsageError: The format is unknown.
        """
        if format == OFFSET_FORMAT:
            return "".join(offsets_json(self._carried, Counter()))
        if format != "json":
            raise UsageError(f"there is no format {format!r}; choose from json, {OFFSET_FORMAT}")
        return "".join(hits_json(self._carried))

    def with_tags(self, markup: str) -> bytes:
        """Writes the file in its own shape with tags, as `tajweed annotate --markup` does.

        Args:
            markup: `quran-com`, `quran-com-words`, `alquran-cloud` or `html`.

        Returns:
            The content, in the codec of the file. For a string that is UTF-8.

        Raises:
            InputError: The text has such tags already.
            UsageError: The markup is unknown, or this kind of file takes no tags.
        """
        return tagged_file(self._carried, markup).content

    @property
    def style_sheet(self) -> str:
        """The colours for the markup `html`."""
        return style_sheet(self._carried.printed.rules)


def annotated(
    text: Source, reading: Reading, stops: str | None, rules: RuleSet | None
) -> AnnotatedFile:
    if isinstance(text, str):
        text = parse_document(text, None, "the text", reading, detect=False)
    elif text.reading.id != reading.id:
        raise InputError(
            f"{text.name} is in the reading of {text.reading.name}, not of {reading.name}"
        )
    return AnnotatedFile(carry(text, stops, rules, reading.way.id if reading.way else None))


def _own(hits: list[CarriedHit]) -> list[OwnHit]:
    return [
        OwnHit(kind.rule.id, kind.topic, word, start, end, kind.when, counts)
        for kind, word, start, end, *_ in hits
        for counts in [() if kind.is_written else kind.counts]
    ]
