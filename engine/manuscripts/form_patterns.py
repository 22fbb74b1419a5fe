"""Which of a list's forms a written word has. Only the letters that the form names are judged."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.errors import UsageError
from engine.manuscripts.records import PARTIAL, WrittenWord, state_of
from engine.script.alphabet import spell
from engine.script.skeleton import shapes
from engine.witnesses.model import ERASED, INSERTED

PRINTED, NEITHER = "printed", "other"
_ANY_LETTERS = (spell("TATWEEL"), "-")


class FormPattern(NamedTuple):
    label: str
    letters: str
    """Their shapes."""
    is_open_before: bool
    is_open_after: bool

    def find(self, letters: str) -> int | None:
        if self.is_open_before and self.is_open_after:
            return letters.index(self.letters) if self.letters in letters else None
        if self.is_open_before:
            return len(letters) - len(self.letters) if letters.endswith(self.letters) else None
        fits = letters.startswith(self.letters) if self.is_open_after else letters == self.letters
        return 0 if fits else None


class Finding(NamedTuple):
    label: str
    """Empty if the letters that would tell are lost."""
    state: str


def parse_pattern(label: str, text: str) -> FormPattern:
    """A taṭwīl or a hyphen at either end stands for any letters. An empty text is no word."""
    text = text.strip()
    if text and (
        not shapes(text) or any(each.isascii() for each in text.strip("-").replace(" ", ""))
    ):
        raise UsageError(f"the form {label!r} must be written in Arabic letters")
    return FormPattern(
        label, shapes(text), text.startswith(_ANY_LETTERS), text.endswith(_ANY_LETTERS)
    )


def finding(word: WrittenWord, patterns: Sequence[FormPattern], without: int = ERASED) -> Finding:
    """Where several forms fit, the one with the most letters counts."""
    standing = [at for at, state in enumerate(word.letter_states) if not state & without]
    letters = "".join(word.letters[at] for at in standing)
    for pattern in sorted(patterns, key=lambda each: -len(each.letters)):
        if (start := pattern.find(letters)) is None:
            continue
        # An erasure beside these letters may be the very letter in question.
        end = start + len(pattern.letters)
        first = standing[start - 1] + 1 if start else 0
        last = standing[end] if end < len(standing) else len(word.letters)
        state = state_of(word.letter_states[first:last])
        return Finding("" if state == PARTIAL else pattern.label, state)
    if word.state == PARTIAL:
        return Finding("", PARTIAL)
    return Finding(PRINTED if word.agrees and not patterns else NEITHER, word.state)


def label_of_first_hand(word: WrittenWord, patterns: Sequence[FormPattern]) -> str:
    """Empty unless the word was corrected."""
    return finding(word, patterns, INSERTED).label if patterns and word.before is not None else ""


def label_of_print(printed: str, patterns: Sequence[FormPattern]) -> str:
    """Empty if no form fits the printed word."""
    fitting = [each for each in patterns if each.find(shapes(printed)) is not None]
    return max(fitting, key=lambda each: len(each.letters)).label if fitting else ""
