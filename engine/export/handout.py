"""What a handout holds, whether it becomes a web page, a PDF or paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from engine.editions.corpus import Surah
from engine.errors import UsageError
from engine.export.model import LAYERS, ExportOptions, Handout
from engine.passages.colours import ColouredSpan, Colouring
from engine.passages.passage import Passage
from engine.progress import Progress, reporting
from engine.pronunciation.spellings import AID, spellings
from engine.pronunciation.spelt_sounds import transliteration
from engine.recitation.recited import Recited
from engine.recitation.recited_verse import RecitedVerse
from engine.recitation.stops import parse_stops
from engine.rules.topics import Colour
from engine.script.alphabet import WORD
from engine.translation import Say, phrase
from engine.verses import labels
from engine.verses.annotations import AnnotatedVerse, Annotation

_MOST_WORDS = 8
_UPPER, _LOWER = phrase("the upper row"), phrase("the lower")


@dataclass(frozen=True)
class Part:
    """One run through the verses of a handout, such as a worksheet or its key. It begins a page."""

    heading: str
    layers: tuple[bool, ...]
    is_coloured: bool
    label: str
    """What each of its pages says of a text that is not the printed one."""
    aid: str = ""
    """What each of its pages says of the transliteration. Empty if it has none."""


class Shown(NamedTuple):
    verse: AnnotatedVerse
    recited: RecitedVerse | None
    spans: list[ColouredSpan]
    number: str
    """Empty for a basmala."""
    opens: Surah | None
    """The sūrah whose title stands above it."""


@dataclass
class Lesson:
    """One row of the table of rules."""

    id: str
    term: str
    arabic: str
    text: str
    colour: Colour | None
    words: list[tuple[str, str]] = field(default_factory=list)
    """The first few, each after its verse's number."""
    count: int = 0

    def names(self, in_arabic: bool) -> tuple[str, str]:
        """Its name in the language of the handout, and then in the other."""
        return (self.arabic, "") if in_arabic and self.arabic else (self.term, self.arabic)


class Sheet:
    """The content of a handout: its parts, its legend and its table of rules.

    Making one reads the verses once, to learn which colours and rules occur.
    """

    def __init__(
        self,
        passage: Passage,
        indexes: Sequence[int],
        options: ExportOptions,
        progress: Progress | None = None,
    ) -> None:
        self.passage = passage
        self.handout = handout = options.handout or _implied(options)
        self.indexes = passage.with_basmalas(indexes)
        self.name_after(indexes)
        self.colouring = handout.colouring
        if handout.colouring.by == "none" and handout.worksheet:  # Its key would have no answers.
            self.colouring = replace(handout.colouring, by="written")
        is_recited = self.colouring.by == "recitation"
        stops = parse_stops(options.stops, passage)
        self._stops = stops if is_recited else None
        self._sounded = (spellings()[handout.spelling], stops) if options.pronunciation else None
        self._inside = inside = stops.among(set(self.indexes))
        stops_matter = is_recited or inside.at or options.pronunciation
        self.way = inside.in_words(passage, handout.say) if stops_matter else ""
        self.parts = self._parts(options.layer or "original")
        self.legend: list[Colour] = []
        self.lessons: list[Lesson] = []
        if self.colouring.by != "none" or handout.table:
            self._survey(progress)

    def name_after(self, indexes: Sequence[int]) -> None:
        """Takes its title from these verses. A preview shows only the first of them."""
        self.range = self.passage.heading(self.passage.with_basmalas(indexes), self.handout.say)
        if label := self.passage.reading.label:
            self.range += f" · {self.handout.say(label)}"
        self.title = self.handout.title.strip() or self.range

    def verses(self, part: Part, progress: Progress | None = None) -> Iterator[Shown]:
        """The verses of one part, each with its colours."""
        passage, stops = self.passage, self._stops if part.is_coloured else None
        recited = passage.recite_many(self.indexes if stops else (), stops)
        surahs = {each.number: each for each in passage.reading.corpus.surahs}
        before = None
        for verse in reporting(passage.annotate_many(self.indexes), len(self.indexes), progress):
            heard = next(recited, None)
            spans = self.colouring.spans(verse, heard, passage.rules) if part.is_coloured else []
            number = "" if passage.verses[verse.index].is_basmala else passage.label(verse.index)
            opens = surahs.get(verse.surah) if verse.surah != before else None
            yield Shown(verse, heard, spans, number, opens)
            before = verse.surah

    def transliteration(self, part: Part, shown: Shown) -> list[str]:
        """A text for each word of a verse. Empty in a part that has no transliteration."""
        if not (part.aid and self._sounded):
            return []
        spelling, stops = self._sounded
        recited = shown.recited or self.passage.recite(shown.verse.index, stops)
        return transliteration(recited, spelling)

    def stops_in(self, verse: int) -> list[int]:
        """The words of a verse on which the user has put a stop, and which get a sign."""
        return sorted(word for index, word in self._inside.at if index == verse)

    def _parts(self, layer: str) -> list[Part]:
        if layer not in LAYERS:
            raise UsageError(f"there is no layer {layer!r}; choose from {', '.join(LAYERS)}")
        say, kind = self.handout.say, self.handout.worksheet

        def part(heading: str, layer: str, is_coloured: bool) -> Part:
            label = label_for_readers(self.passage, layer, say)
            # In the task of a worksheet, it would give the answers away.
            aid = say(AID) if self._sounded and is_coloured else ""
            return Part(heading, LAYERS[layer], is_coloured, label, aid)

        if not kind:
            return [part("", layer, True)]
        if kind == "plain":
            task = part(say("Put the marks of tajwīd back, and name each rule."), "plain", False)
        else:
            task = part(say("Mark each rule, and name it."), "original", False)
        return [task, part(say("Answer key"), "original", True)]

    def _survey(self, progress: Progress | None) -> None:
        rules, say = self.passage.rules, self.handout.say
        used: set[str] = set()
        lessons: dict[str, Lesson] = {}
        for shown in self.verses(self.parts[-1], progress):
            used.update(_visible(shown.spans))
            for hit, colour in self._listed(shown) if self.handout.table else ():
                naming = hit.naming if isinstance(hit, Recited) else hit.hit.naming
                if (key := naming.topic or hit.rule.id) not in lessons:
                    named = rules.topics.get(key, naming)
                    text = rules.topics[key].lesson if naming.topic else naming.explanation
                    term = named.term or say(hit.rule.name)
                    lessons[key] = Lesson(key, term, named.arabic, say(text), colour)
                self._note(lessons[key], shown, hit)
        self.legend = [each for each in self.colouring.legend(rules) if each.id in used]
        order = {key: place for place, key in enumerate(rules.topics)}
        self.lessons = sorted(lessons.values(), key=lambda each: order.get(each.id, len(order)))

    def _listed(self, shown: Shown) -> Iterator[tuple[Annotation | Recited, Colour | None]]:
        """The rules whose colours show; and those that have none, unless some are hidden."""
        rules = self.passage.rules
        colouring = self.colouring if self._stops else replace(self.colouring, by="written")
        if shown.recited:
            hides = colouring.topics or any(e.startswith("recitation/") for e in colouring.hidden)
            for heard in shown.recited.hits:
                if (colour := colouring.colour_of(heard.rule, heard.topic, rules)) or not hides:
                    yield heard, colour
            return
        for each in shown.verse.annotations:
            if colour := colouring.colour_of(each.rule, each.hit.topic, rules):
                yield each, colour if self.colouring.by != "none" else None

    def _note(self, lesson: Lesson, shown: Shown, hit: Annotation | Recited) -> None:
        lesson.count += 1
        if len(lesson.words) < _MOST_WORDS:
            text = " ".join(WORD.findall(shown.verse.text)[hit.word - 1 : hit.last_word])
            if text not in (each for _, each in lesson.words):
                lesson.words.append((shown.number, text))


def label_for_readers(passage: Passage, layer: str, say: Say) -> str:
    """Says that a layer of this text is not the printed one. Empty if it is."""
    said = labels.LABEL.findall(passage.label_of_layers(layer, _UPPER, _LOWER))
    return "".join(map(say, said))


def _implied(options: ExportOptions) -> Handout:
    by = "none" if options.annotations is False else "written"
    return Handout(
        colouring=Colouring("recitation" if options.recitation else by), table=options.recitation
    )


def _visible(spans: list[ColouredSpan]) -> set[str]:
    """A colour that another always covers does not occur."""
    return set({at: each.id for start, end, each in spans for at in range(start, end)}.values())
