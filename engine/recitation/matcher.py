"""Finds what is heard in a text in any way of reading it. The stops then only choose among that."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from itertools import accumulate

import regex

from engine.cascade import pass_lists
from engine.cascade.hits import Hit, record
from engine.cascade.runner import SPARED, Match, run
from engine.recitation.recited import Place, Recited
from engine.recitation.word_forms import WRITTEN, FormHit, WordForm, WordForms, form_hit, taught
from engine.rules import ways
from engine.script.alphabet import WORD, from_bundled
from engine.script.offsets import Span, whole_letters
from engine.verses.hits_by_verse import line_starts
from engine.verses.stream import Stream

_WAYS = [[ways.way(starts, stops) for stops in (False, True)] for starts in (False, True)]


class HeardText:
    """A stream of verses, with the form of each word. Words are counted through all of it, from 0.

    A user's text may lack the layer or a part of it, so with `completing` it is first put on.
    `written` are the hits of the layer in the text, if they are known.
    """

    def __init__(
        self, text: Stream, forms: WordForms, completing: bool, written: list[Hit] | None = None
    ) -> None:
        self._full, self._own = text.text, text.text.replace(SPARED, "")
        self._origins: Sequence[int] | None = None
        """For each character of the full text, its offset in the user's own."""
        rules = forms.rules
        if completing:
            trace, alignment = record(pass_lists.restoration(rules), text.text, restoring=True)
            in_own = [0, *accumulate(each != SPARED for each in text.text)]
            self._full = from_bundled(trace.original)
            self._origins = [in_own[at] for at in alignment.origins]
        words = list(WORD.finditer(self._full, concurrent=False))
        self.starts = [each.start() for each in words]
        self.line_starts, self._full_lines = line_starts(self._own), line_starts(self._full)
        self.first_words = [bisect_left(self.starts, each) for each in self._full_lines]
        """The first word of each line."""
        self._in_context: dict[int, dict[FormHit, Hit | Match]] = defaultdict(dict)
        self._farthest = 1
        """The most words over which any hit reaches."""
        if written is None:
            written = record(pass_lists.strict_removal(rules), self._full)[0].hits
        self._add_written(written, forms)
        self._add_unwritten(forms)
        spellings = [each[0] for each in words]
        forms.learn(spellings)
        spared = {each.end() for each in regex.finditer(SPARED, self._full)}
        self.forms: list[WordForm] = [
            forms.form(spelling, tuple(self._in_context.get(number, ())), start not in spared)
            for number, (spelling, start) in enumerate(zip(spellings, self.starts, strict=True))
        ]
        self.verses = [HeardVerse(self, line) for line in text.lines]

    def recited(self, number: int, hit: FormHit, line: int) -> Recited:
        """A hit of the word with this number, as the verse on that line has it."""
        at, offset = self.starts[number], self.line_starts[line]
        start, end, reach = at + hit.start, at + hit.end, at + hit.reach
        if self._origins is not None:
            reach = self._in_own(start, reach)[1]
            start, end = self._in_own(start, end)
        start, end, reach = start - offset, end - offset, reach - offset
        length = self.line_starts[line + 1] - 1 - offset
        if start < 0 or reach > length:
            start, end, reach = max(start, 0), min(max(end, 0), length), min(reach, length)
        word = number + 1 - self.first_words[line]
        found = self._found(number, hit) or Place(self._full, at + hit.matched[0])
        return Recited(hit.teaching, found, hit.ways, word, word + hit.words_on, start, end, reach)

    def span(self, number: int, start: int, end: int, line: int) -> Span:
        """Where letters of the form of a word lie in the verse on that line."""
        start, end = self.starts[number] + start, self.starts[number] + end
        if self._origins is not None:
            start, end = self._in_own(start, end)
        return start - self.line_starts[line], end - self.line_starts[line]

    @property
    def is_completed(self) -> bool:
        """Whether offsets in a form may differ from those in its word."""
        return self._origins is not None

    def reaching(self, line: int) -> list[tuple[int, FormHit]]:
        """The hits of earlier words whose cause lies on this line or beyond, with their words."""
        start, first = self._full_lines[line], self.first_words[line]
        return [
            (number, hit)
            for number in range(max(first - self._farthest, 0), first)
            for hit in self.forms[number].hits
            if self.starts[number] + hit.reach > start
        ]

    def _found(self, number: int, hit: FormHit) -> Hit | Match | None:
        if in_context := self._in_context.get(number):
            return in_context.get(hit) or in_context.get(
                hit._replace(ways=hit.teaching.ways[hit.words_on > 0])
            )
        return None

    def _in_own(self, start: int, end: int) -> Span:
        assert self._origins is not None
        last = self._origins[max(end - 1, start)]
        return whole_letters(self._own, self._origins[start], last + 1)

    def _words_of(self, start: int, reach: int) -> tuple[int, int] | None:
        """The word of a hit, and how many words later it ends. None on a line without words."""
        first = bisect_right(self.starts, start) - 1
        if first < 0 or "\n" in self._full[self.starts[first] : start]:
            # A sign that opens a verse goes with its first word.
            line, first = bisect_right(self._full_lines, start), first + 1
            if first >= self.first_words[line]:
                return None
        words_on = bisect_left(self.starts, reach, first + 1) - 1 - first
        if words_on >= self._farthest:
            self._farthest = words_on + 1
        return first, words_on

    def _add_written(self, written: list[Hit], forms: WordForms) -> None:
        # A ṣilah kubrā is written by two rules, and heard once.
        hits = {
            (naming.topic or hit.rule.id, hit.end): (hit, naming)
            for hit in written
            if hit.rule.heard
            for naming in [hit.naming]
        }
        for hit, naming in hits.values():
            if words := self._words_of(hit.start, hit.reach):
                teaching, (number, words_on) = forms.rules.teaching(hit.rule, naming), words
                at = self.starts[number]
                start, end, reach = hit.start - at, hit.end - at, hit.reach - at
                holds = teaching.ways[words_on > 0]
                order = WRITTEN + len(self._in_context[number])
                key = FormHit(start, order, end, reach, words_on, teaching, holds, (0, 0), None)
                self._in_context[number][key] = hit

    def _add_unwritten(self, forms: WordForms) -> None:
        for step in run(forms.passes_between_words, self._full):
            order = forms.order[step.rule.id]
            for match, teaching, start, end, reach in taught(step, forms.rules):
                if words := self._words_of(start, reach):
                    number, words_on = words
                    at = self.starts[number]
                    key = form_hit(match, teaching, order, (start, end, reach), at, words_on)
                    self._in_context[number][key] = match


class HeardVerse:
    """One verse of a `HeardText`. Iterating gives what holds in any way, in reading order."""

    def __init__(self, text: HeardText, line: int) -> None:
        self.text, self.line = text, line
        self.words = range(text.first_words[line], text.first_words[line + 1])
        """The numbers that its words have in `text`."""

    def __iter__(self) -> Iterator[Recited]:
        text, line = self.text, self.line
        if self.words:
            yield from (text.recited(number, hit, line) for number, hit in text.reaching(line))
        yield from self._recited([(n, hit) for n in self.words for hit in text.forms[n].hits])

    def ways(self, stops: Container[int]) -> list[int]:
        """For each word, the way in which it is read with a stop on each of these words."""
        return [_WAYS[word in stops][word + 1 in stops] for word in range(len(self.words))]

    def holding(self, stops: Container[int]) -> list[Recited]:
        """Its own hits that hold with these stops."""
        return self._recited(self._holding(stops))

    def placed(self, stops: Container[int]) -> list[tuple[FormHit, int, int, int]]:
        """`holding` in a fifth of the time: each hit with only its word, its start and its end."""
        text, first = self.text, self.words.start
        if text.is_completed:
            return [
                (hit, each.word, each.start, each.end)
                for number, hit in self._in_order(self._holding(stops))
                for each in [text.recited(number, hit, self.line)]
            ]
        offset = text.line_starts[self.line]
        length = text.line_starts[self.line + 1] - 1 - offset
        return [
            (hit, number + 1 - first, at + hit.start, end if end < length else length)
            for number, way in enumerate(self.ways(stops), first)
            for at in [text.starts[number] - offset]
            for hit in text.forms[number].holding(way)
            for end in [at + hit.end]
        ]

    def _holding(self, stops: Container[int]) -> list[tuple[int, FormHit]]:
        chosen = zip(self.words, self.ways(stops), strict=True)
        return [(n, hit) for n, way in chosen for hit in self.text.forms[n].holding(way)]

    def _recited(self, hits: list[tuple[int, FormHit]]) -> list[Recited]:
        return [self.text.recited(number, hit, self.line) for number, hit in self._in_order(hits)]

    def _in_order(self, hits: list[tuple[int, FormHit]]) -> list[tuple[int, FormHit]]:
        """Hits on a letter that a user's text lacks move to the one before."""

        def place(each: tuple[int, FormHit]) -> tuple[int, int]:
            number, hit = each
            return max(self.text.span(number, hit.start, hit.end, self.line)[0], 0), hit.order

        return sorted(hits, key=place) if self.text.is_completed else hits
