"""Where the verses lie in a file. All around them is kept as it is."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from engine.editions.corpus import Verse


class Layout(NamedTuple):
    kind: str
    """What the file is, in words for the user."""
    text: str
    verses: list[Verse]
    """In reading order, and still in the file's own encoding."""
    slots: list[tuple[int, int]]
    """For each verse, the span of `text` that it fills."""
    escape: Callable[[str], str] = str

    def filled(self, texts: Sequence[str]) -> str:
        pieces = []
        done = 0
        for (start, end), text in sorted(zip(self.slots, texts, strict=True)):
            pieces += [self.text[done:start], self.escape(text)]
            done = end
        return "".join((*pieces, self.text[done:]))
