"""The lesson that is being made, and the round of practice that is under way. No widgets."""

from __future__ import annotations

from dataclasses import dataclass, field

from engine import internal


@dataclass
class Attempt:
    """The answers so far to one question."""

    question: internal.Question
    is_repeat: bool
    judged: dict[int, str] = field(default_factory=dict)
    """By the number of a word: right, wrong or missed."""
    found: list[internal.Instance] = field(default_factory=list)
    missed: list[internal.Instance] = field(default_factory=list)
    chosen: internal.Topic | None = None
    verdict: internal.Verdict | None = None
    """On the last click or choice."""
    is_settled: bool = False
    is_right: bool = False

    @property
    def marked(self) -> list[tuple[int, int]]:
        """The letters to point out: those asked about, or those that are no longer a secret."""
        is_open = self.is_settled or self.question.kind == "name"
        shown = self.question.answers if is_open else self.found
        return [span for each in shown for span in each.recited.letters(each.hit)]

    @property
    def frames(self) -> dict[int, str]:
        """`judged`; or the word that is asked about, since its marked letter may be tiny."""
        is_named = self.question.kind == "name"
        return {self.question.answers[0].hit.word: "asked"} if is_named else self.judged

    def take_word(self, word: int, verdict: internal.Verdict) -> None:
        """A click after the question is settled is explained, but changes nothing."""
        self.verdict = verdict
        if not self.is_settled:
            self.found += verdict.found
            self.judged[word] = "right" if verdict.is_right else "wrong"

    def reveal_missed(self) -> bool:
        """Whether every place was found, and no other word clicked."""
        self.missed = [each for each in self.question.answers if each not in self.found]
        self.judged |= {each.hit.word: "missed" for each in self.missed}
        self.verdict = None
        return all(each == "right" for each in self.judged.values())


@dataclass
class Teaching:
    topics: tuple[str, ...] = ()
    range: str = "juz 30"
    language: str = ""
    """Of the lesson. Empty for that of the window."""
    spelling: str = ""
    """Of the lesson's transliteration. Empty for none."""
    edits: list[str] = field(default_factory=list)
    """The teacher's changes to the examples, as in `swap ikhfa 78:14:4`."""
    plan: internal.LessonPlan | None = None
    planned_for: tuple[object, ...] = ()
    """The choices that `plan` was made for; `practised_for` is the same for `round`."""
    record: internal.PracticeRecord | None = None
    round: internal.Round | None = None
    practised_for: tuple[object, ...] = ()
    attempt: Attempt | None = None
