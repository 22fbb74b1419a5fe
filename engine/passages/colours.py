"""The colours of a text: by which rules, in which palette, and which of them show.

>>> from engine import quran
>>> verse, colouring = quran().verse("113:2"), Colouring()
>>> [each.name for _, _, each in colouring.spans(verse, None, quran().rules)]
['Iḫfāʾ']
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import cycle, islice

import regex

from engine.errors import UsageError
from engine.recitation.recited_verse import RecitedVerse
from engine.rules.model import Rule, RuleSet
from engine.rules.topics import Colour
from engine.script.patterns import compile_pattern
from engine.script.touched_letters import touched, unread_part
from engine.verses.annotations import AnnotatedVerse, Annotation

COLOURINGS = ("written", "recitation", "none")
"""What `Colouring.by` may be."""
_ALLAH = "{LAM}{KASRA}?({LAM}){SHADDA}{FATHA}{HA}{VOWEL}{END}"
PALETTES = ("known", "safe")
"""What `Colouring.palette` may be."""
ColouredSpan = tuple[int, int, Colour]


@dataclass(frozen=True)
class Colouring:
    """A choice of colours for a text.

    Attributes:
        by: One of `COLOURINGS`.
    """

    by: str = "written"
    palette: str = "known"
    """known: near the colours of printed muṣḥafs. safe: for colour-blind readers."""
    hidden: frozenset[str] = frozenset()
    """Entries left in ink, each as `by/id`; or families of the written layer."""
    own: tuple[tuple[str, str, str], ...] = ()
    """The user's colours: an entry's id, then `#rrggbb` for a light and for a dark ground."""
    topics: tuple[str, ...] = ()
    """With `recitation`, the only topics to colour, by their ids. Each gets a colour of its own."""

    def __post_init__(self) -> None:
        if self.by not in COLOURINGS:
            raise UsageError(f"cannot colour by {self.by!r}; choose from {', '.join(COLOURINGS)}")
        if self.palette not in PALETTES:
            known = ", ".join(PALETTES)
            raise UsageError(f"there is no palette {self.palette!r}; choose from {known}")
        for value in (value for _, *values in self.own for value in values):
            if not regex.fullmatch("#[0-9a-fA-F]{6}", value):
                raise UsageError(f"{value!r} is not a colour; write it as #rrggbb")

    def legend(self, rules: RuleSet) -> list[Colour]:
        """Every entry, shown or not, in this palette."""
        if chosen := self.of_topics(rules):
            return list(chosen.values())
        entries = {"written": rules.written, "recitation": rules.colours}.get(self.by, ())
        return [self.tinted(each) for each in entries]

    def with_topics(self, topics: Iterable[str]) -> "Colouring":
        """The same for only these topics of the recitation. Without any, for all of them."""
        hidden = frozenset(each for each in self.hidden if not each.startswith("recitation/"))
        return replace(self, by="recitation", hidden=hidden, topics=tuple(topics))

    def of_topics(self, rules: RuleSet) -> dict[str, Colour]:
        """An entry for each of `topics`. It has the topic's usual colour if that stands out."""
        topics = [rules.topics[each] for each in self.topics if each in rules.topics]
        if not topics or self.by != "recitation":
            return {}
        bright = sorted((each for each in rules.colours if each.spare), key=lambda e: e.spare)
        owners = {each.colour: each for each in reversed(topics) if each.colour.spare}
        spare = cycle([each for each in bright if each not in owners] + list(owners))
        entries = {}
        for topic in topics:
            colour = self.tinted(topic.colour if owners.get(topic.colour) is topic else next(spare))
            entries[topic.id] = self.tinted(
                replace(
                    colour,
                    id=f"topic-{topic.id}",
                    name=topic.term,
                    safe=(colour.light, colour.dark),
                )
            )
        return entries

    def colour_of(self, rule: Rule, topic: str, rules: RuleSet) -> Colour | None:
        """The entry of the legend that a hit of this rule and topic has, if that is on show."""
        if chosen := self.of_topics(rules):
            colour = chosen.get(topic)
        elif self.by == "recitation":
            colour = rules.topics[topic].colour if topic in rules.topics else None
        else:
            colour = None if rule.family in self.hidden else rules.written_colour(rule, topic)
        if colour is None or colour.is_ink or self.by == "none":
            return None
        return None if f"{self.by}/{colour.id}" in self.hidden else self.tinted(colour)

    def tinted(self, colour: Colour) -> Colour:
        """An entry of a legend, with the values that it has in this palette."""
        if colour not in self._tinted:
            pair = colour.safe if self.palette == "safe" else (colour.light, colour.dark)
            light, dark = next((each[1:] for each in self.own if each[0] == colour.id), pair)
            self._tinted[colour] = replace(colour, light=light, dark=dark)
        return self._tinted[colour]

    def shows(self, colour: Colour, rules: RuleSet) -> bool:
        """Whether an entry of the legend is on show."""
        if self.by == "none" or f"{self.by}/{colour.id}" in self.hidden:
            return False
        return self.by != "written" or not _families(colour, rules) <= self.hidden

    def showing(self, ids: set[str], rules: RuleSet) -> "Colouring":
        """The same with just these entries of its legend on show. The other legend is kept."""
        entries = {f"{self.by}/{each.id}": each.id for each in self.legend(rules)}
        dropped = {*entries, *(rules.families if self.by == "written" else ())}
        hidden = (key for key, name in entries.items() if name not in ids)
        return replace(self, hidden=(self.hidden - dropped).union(hidden))

    def spans(
        self, verse: AnnotatedVerse, recited: RecitedVerse | None, rules: RuleSet
    ) -> list[ColouredSpan]:
        """Spans of the verse's `text`, to be laid on in order. Recitation needs `recited`."""
        spans: list[ColouredSpan] = []
        if recited and (chosen := self.of_topics(rules)):
            spans = list(_of_topics(chosen, verse, recited))
        elif self.by == "recitation" and recited:
            spans = recited.colours()
        elif self.by == "written":
            hits = (each for each in verse.touching if each.rule.family not in self.hidden)
            spans = [span for each in hits for span in _written(verse.text, each, rules)]
            spans.sort(key=lambda span: -span[2].rank)
        shown = (span for span in spans if f"{self.by}/{span[2].id}" not in self.hidden)
        return [(start, end, self.tinted(colour)) for start, end, colour in shown]

    @cached_property
    def _tinted(self) -> dict[Colour, Colour]:
        return {}


def as_in_browsers(text: str, spans: list[ColouredSpan]) -> list[ColouredSpan]:
    """Gives the whole ligature of Allāh the colour of its second lām.

    A browser cannot colour a part of a ligature.

    Args:
        text: A verse.
        spans: Its colours, from `Colouring.spans`.

    Returns:
        The same spans, followed by one for each such ligature.
    """
    whole = []
    for ligature in compile_pattern(_ALLAH).finditer(text):
        own = (each for start, end, each in reversed(spans) if start <= ligature.start(1) < end)
        whole += [(*ligature.span(), colour) for colour in islice(own, 1)]
    return spans + whole


def _families(colour: Colour, rules: RuleSet) -> set[str]:
    """Those whose hits can take an entry of the written legend."""
    return {
        rule.family
        for rule in rules
        for topic in rule.topics or [""]
        if (own := rules.written_colour(rule, topic))
        and (own.id == colour.id or (own.silences and colour.doubles))
    }


def _of_topics(
    colours: dict[str, Colour], verse: AnnotatedVerse, recited: RecitedVerse
) -> Iterator[ColouredSpan]:
    # Some topics are only a matter of spelling, so no hit of theirs is heard.
    heard = {topic for each in recited.possible for topic in each.rule.topics}
    for found in verse.touching:
        if not found.rule.heard and found.hit.topic in colours.keys() - heard:
            yield found.start, found.end, colours[found.hit.topic]
    for hit in recited.possible:
        if hit.topic in colours and recited.holds(hit):
            yield from ((*span, colours[hit.topic]) for span in recited.letters(hit))


def _written(text: str, found: Annotation, rules: RuleSet) -> Iterator[ColouredSpan]:
    hit = found.hit
    if (colour := rules.written_colour(hit.rule, hit.topic)) is None:
        return
    span = found.start, found.end
    for number, letter in enumerate(
        touched(text, span, hit.matched, hit.replacement, not found.word)
    ):
        if not colour.silences:
            yield *letter, colour
        elif number or not found.word:
            yield from ((*letter, each) for each in rules.written if each.doubles)
        elif part := unread_part(text, *letter):
            yield *part, colour
