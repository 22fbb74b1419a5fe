"""What the inspector lists for a word or an āyah, and in which order. No widgets."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QObject

from engine import internal
from tajweed_gui.language import names, say
from tajweed_gui.session import Session

_Found = internal.Annotation | internal.Recited
_MOST = 2000
_RANKS = {"rare": 0, "usual": 1, "routine": 2}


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

    def is_of(self, hit: internal.Annotation) -> bool:
        """The same hit has other offsets inside when it was found with other verses."""
        return self.rule is hit.rule and (self.found.word, self.found.start) == (
            hit.word,
            hit.start,
        )

    @property
    def topic(self) -> internal.Topic | None:
        found = self.found
        name = found.topic if isinstance(found, internal.Recited) else found.hit.topic
        return self.passage.rules.topics.get(name)

    @property
    def is_lost_at_a_stop(self) -> bool:
        """Whether it needs the next word, and the reciter stops before that."""
        found = self.found
        when = found.when if isinstance(found, internal.Recited) else self.passage.when(found)
        return self.is_stopped_on and when == "joining" and not self.needs_word_before

    @property
    def needs_word_before(self) -> bool:
        if isinstance(self.found, internal.Recited):
            return self.found.needs_word_before
        return self.passage.rules.teaching(self.rule, self.hit.naming).holds == "joined"

    @property
    def rank(self) -> int:
        """The lowest is the most worth seeing. A user's rule without a topic counts as rare."""
        return _RANKS[self.topic.notability] if self.topic else 0


@dataclass(eq=False)
class RuleGroup:
    """The routine hits of one topic in an āyah, which show when its row is clicked."""

    entries: list[RuleEntry]


Row = RuleEntry | RuleGroup | str
"""A text is the heading of the rows that follow."""
_Sections = dict[str, list[RuleEntry]]


class Entries(QObject):
    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session

    def rows(self, found: internal.Explanation, word: internal.RecitedWord | None) -> list[Row]:
        """`word` is None for an āyah. In each section, the notable rules come first."""
        passage, (verse, number) = self._session.subject
        recited = passage.recite(verse, self._session.stops)

        def own(hits: Sequence[internal.Annotation]) -> list[internal.Annotation]:
            if word is None:
                return sorted((each for each in hits if each.word), key=lambda each: each.start)
            return [each for each in hits if each.word == number]

        def unmarked(hits: Sequence[internal.Recited]) -> list[internal.Recited]:
            return [each for each in hits if each.rule.match]

        def entries(hits: Sequence[_Found]) -> list[RuleEntry]:
            made = (RuleEntry(e, passage, verse, e.word in recited.stops) for e in hits[:_MOST])
            return sorted(made, key=lambda each: each.rank)

        written, heard = entries(own(found.fired)), entries(unmarked((word or recited).hits))
        sections = {self.tr("Written layer"): written, self.tr("Recited, but not marked"): heard}
        why_not = {self.tr("Why not"): entries(own(found.blocked))}
        if word is None:
            come_over = entries([each for each in found.fired if not each.word])
            return self._of_an_ayah(
                sections, why_not | {self.tr("From the āyah before"): come_over}
            )
        before = [each for each in (*found.fired, *found.blocked) if each.word != number]
        # The first row opens, so a section with only routine rules gives way.
        sections = dict(sorted(sections.items(), key=lambda e: e[1][0].rank if e[1] else 0))
        sections |= why_not | {
            self.tr("Rules of the word before"): entries([*before, *unmarked(word.caused)]),
            self.tr("With other stops"): entries(unmarked(word.otherwise)),
        }
        rows: list[Row] = []
        for heading, own_entries in sections.items():
            rows += [heading, *own_entries] if own_entries else []
        return rows

    def _of_an_ayah(self, sections: _Sections, others: _Sections) -> list[Row]:
        routine: dict[str, list[RuleEntry]] = {}
        for own in sections.values():
            for entry in own:
                if entry.topic and entry.topic.notability == "routine":
                    routine.setdefault(entry.topic.id, []).append(entry)
            own[:] = [each for each in own if each.rank < _RANKS["routine"]]
        rows: list[Row] = []
        for heading, own in (sections | others).items():
            rows += [f"{heading} · {len(own)}", *own] if own else []
        if routine:
            routine_heading = self.tr("Routine")
            rows.append(f"{routine_heading} · {sum(map(len, routine.values()))}")
            for own in sorted(routine.values(), key=len):
                own.sort(key=lambda each: each.found.start)
                rows.append(RuleGroup(own) if len(own) > 1 else own[0])
        return rows

    def titles(self, entry: RuleEntry) -> tuple[str, str]:
        title, arabic = names(entry.hit.naming, entry.rule.name)
        return self.tr("No {}").format(title) if entry.hit.blocked else title, arabic

    def facts(self, entry: RuleEntry) -> str:
        """When it holds, and its length."""
        found, passage = entry.found, entry.passage
        if isinstance(found, internal.Recited):
            when, counts = found.when, found.counts
        elif found.hit.blocked:
            return self.tr("does not apply")
        else:
            when, counts = passage.when(found), passage.counts(found)
        if entry.is_lost_at_a_stop:
            return self.tr("when joining, so not at this stop")
        return internal.conditions(when, counts, entry.needs_word_before, say)

    def of_sound(self, sound: internal.Sound, entries: Sequence[RuleEntry]) -> RuleEntry | None:
        """The hit that shaped it: on its letters, or else reaching them from the word before."""
        word = self._session.subject.place.word
        own = [each for each in entries if each.rule is sound.rule and not each.hit.blocked]
        on_it = (e for e in own if e.found.start < sound.end and sound.start < e.found.end)
        return next(on_it, next((each for each in own if each.found.word < word), None))

    def about_sound(self, sound: internal.Sound, entry: RuleEntry | None) -> str:
        """Its rule, its length, and the reason for it."""
        topic = self._session.passage.rules.topics.get(sound.topic)
        title = self.titles(entry)[0] if entry else names(topic)[0] if topic else ""
        counts = say(", ").join(map(str, sound.counts))
        parts = (
            "" if sound.phone.name else self.tr("Silent"),
            title,
            counts and self.tr("counts: {}").format(counts),
            say(sound.reason),
        )
        return " · ".join(filter(None, parts))

    def colour(self, entry: RuleEntry) -> internal.Colour | None:
        """Its entry in the legend on screen. None if it is left in ink there."""
        colouring, hit = self._session.look.colouring, entry.hit
        return (
            None if hit.blocked else colouring.colour_of(hit.rule, hit.topic, entry.passage.rules)
        )
