"""What the inspector lists for a word or an āyah, and in which order. No widgets."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QObject

from engine import internal
from tajweed_gui.language import names, say
from tajweed_gui.session import Session

_Found = internal.Annotation | internal.Recited
_MOST = 2000


@dataclass(frozen=True, eq=False)
class RuleEntry:
    """One hit. What it says is worked out as its row comes into view."""

    found: _Found
    passage: internal.Passage
    verse: int
    is_stopped_on: bool

    @property
    def rule(self) -> internal.Rule:
        return self.found.rule

    @property
    def annotation(self) -> internal.Annotation:
        return self.found.annotation if isinstance(self.found, internal.Recited) else self.found

    @property
    def hit(self) -> internal.Hit:
        return self.annotation.hit


class Entries(QObject):
    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session

    def rows(
        self, found: internal.Explanation, word: internal.RecitedWord | None
    ) -> list[RuleEntry | str]:
        """A text among them is the heading of those that follow. `word` is None for an āyah."""
        passage, (verse, number) = self._session.passage, self._session.cursor
        recited = passage.recite(verse, self._session.stops)

        def own(hits: Sequence[internal.Annotation]) -> list[internal.Annotation]:
            if word is None:
                return sorted(hits, key=lambda each: each.start)
            return [each for each in hits if each.word == number]

        def unmarked(hits: Sequence[internal.Recited]) -> list[internal.Recited]:
            return [each for each in hits if each.rule.match]

        sections: list[tuple[str, Sequence[_Found]]] = [
            (self.tr("Written layer"), own(found.fired)),
            (self.tr("Recited, but not marked"), unmarked((word or recited).hits)),
            (self.tr("Why not"), own(found.blocked)),
        ]
        if word is not None:
            before = [each for each in (*found.fired, *found.blocked) if each.word != number]
            sections += [
                (self.tr("Rules of the word before"), [*before, *unmarked(word.caused)]),
                (self.tr("In another way of reading"), unmarked(word.otherwise)),
            ]
        rows: list[RuleEntry | str] = []
        for heading, hits in sections:
            if hits:
                rows.append(f"{heading} · {len(hits)}" if word is None else heading)
            rows += [RuleEntry(e, passage, verse, e.word in recited.stops) for e in hits[:_MOST]]
        return rows

    def titles(self, entry: RuleEntry) -> tuple[str, str]:
        title, arabic = names(entry.hit.naming, entry.rule.name)
        return self.tr("No {}").format(title) if entry.hit.blocked else title, arabic

    def facts(self, entry: RuleEntry) -> str:
        """When it holds, and its length."""
        found, passage = entry.found, entry.passage
        if isinstance(found, internal.Recited):
            when, counts, is_joined = found.when, found.counts, found.needs_word_before
        elif found.hit.blocked:
            return self.tr("does not apply")
        else:
            when, counts, is_joined = passage.when(found), passage.counts(found), False
        if when == "joining" and not is_joined and entry.is_stopped_on:
            return self.tr("when joining, so not at this stop")
        return internal.conditions(when, counts, is_joined, say)

    def colour(self, entry: RuleEntry) -> internal.Colour | None:
        """The one that it has in the text, or would have. None for ink."""
        rules, colouring, hit = entry.passage.rules, self._session.look.colouring, entry.hit
        colour = rules.written_colour(hit.rule, hit.topic)
        if (topic := rules.topics.get(hit.topic)) and (colouring.by == "recitation" or not colour):
            colour = topic.colour
        return None if hit.blocked or not colour or colour.is_ink else colouring.tinted(colour)
