"""One verse as it is recited with a choice of stops."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

from engine.recitation.matcher import HeardVerse
from engine.recitation.recited import Recited, rewriting, spoken_edit
from engine.rules.topics import Colour, Topic
from engine.script.alphabet import LETTER, WORD, to_bundled
from engine.script.patterns import compile_pattern
from engine.script.touched_letters import touched, unread_part

_WORD_AROUND = "(?<=(?P<head>{IN_WORD}{0,64})){IN_WORD}*"


class RecitedVerse:
    """What is heard in one verse with a choice of stops, from `Passage.recite`."""

    def __init__(
        self,
        index: int,
        text: str,
        possible: Iterable[Recited],
        stops: frozenset[int],
        forced: frozenset[int],
        doubtful: frozenset[int],
        topics: Mapping[str, Topic],
    ) -> None:
        self.index, self.text = index, text
        self._possible = possible
        self.stops = stops
        """The numbers of the words that are stopped on; 0 for a stop before the verse."""
        self.forced = forced
        """Those of `stops` beyond which the text has nothing to join."""
        self.doubtful = doubtful
        """The words of a user's text that the rules cannot judge, and say nothing of."""
        self._topics = topics

    @property
    def heard(self) -> HeardVerse:
        """The forms of its words, for the stage that gives them their sounds."""
        assert isinstance(self._possible, HeardVerse)
        return self._possible

    @cached_property
    def possible(self) -> list[Recited]:
        """What holds in any way of reading, with any hit that comes over from the verse before."""
        return list(self._possible)

    @cached_property
    def hits(self) -> list[Recited]:
        """What holds with these stops and belongs to this verse, in reading order."""
        if isinstance(self._possible, HeardVerse):  # It need not make the hits that do not hold.
            return self._possible.holding(self.stops)
        return [each for each in self.possible if each.word > 0 and self.holds(each)]

    def holds(self, hit: Recited) -> bool:
        """Whether one of the `possible` hits is heard with these stops."""
        return hit.holds(hit.word - 1 in self.stops, hit.word in self.stops)

    def spoken(self, word: int, starts: bool, stops: bool) -> str:
        """A word respelt as it is pronounced at a start or stop. This is not the printed text."""
        hits = (each for each in self.possible if each.word == word and each.holds(starts, stops))
        edits = sorted(filter(None, map(spoken_edit, hits)), key=lambda edit: edit[0].span())
        if not edits:
            return str(WORD.findall(self.text)[word - 1])
        text = edits[0][0].string
        around = compile_pattern(_WORD_AROUND).match(text, edits[0][0].start())
        assert around is not None
        pieces, done = [], around.start("head")
        for match, said in edits:
            if done <= match.start() and match.end() <= around.end():
                pieces += [text[done : match.start()], said]
                done = match.end()
        return to_bundled("".join(pieces) + text[done : around.end()])

    def colours(self) -> list[tuple[int, int, Colour]]:
        """Spans of `text` in the colours of their topics, to be laid on in order."""
        spans = (span for each in self.possible if self.holds(each) for span in self._spans(each))
        return sorted(spans, key=lambda span: -span[2].rank)

    def letters(self, hit: Recited) -> list[tuple[int, int]]:
        """The spans of `text` that a hit is about, without the letter that causes it."""
        span = hit.start, hit.end
        letters = list(touched(self.text, span, *rewriting(hit), from_end=hit.word < 1))
        # A hit without any letter is about a sign.
        return letters if letters or LETTER.search(self.text, *span) else [span]

    def _spans(self, hit: Recited) -> Iterator[tuple[int, int, Colour]]:
        topic = self._topics.get(hit.topic)
        if topic is None or topic.colour.is_ink:
            return
        for letter in self.letters(hit):
            if part := unread_part(self.text, *letter) if topic.colour.silences else letter:
                yield *part, topic.colour
