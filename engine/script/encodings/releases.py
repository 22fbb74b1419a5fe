"""A later release of the Complex's text of a reading: other codes for the same print."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from engine.script.encodings.substitution import LATER_CODE, OWN_WORD, Substitution, substitute
from engine.script.patterns import compile_pattern


@dataclass(frozen=True)
class Release:
    """The steps lead from and to the codes of the release for which the rules were written."""

    name: str
    writes: tuple[Substitution, ...]
    reads: tuple[Substitution, ...]
    signs: tuple[str, ...]
    """Patterns that only its words have; and `older_signs`, only those of the older release."""
    older_signs: tuple[str, ...]
    field: str
    """What its files call the text of an āyah; and `older_field`, what the older ones do."""
    older_field: str

    @property
    def characters(self) -> frozenset[str]:
        """Those that it writes and Unicode added for it. Each is a trait of its readings."""
        written = (each for _, each in self.writes if isinstance(each, str))
        return frozenset(LATER_CODE.findall("".join(written)))

    def lead(self, words: str) -> int:
        """How many more of its own signs than of the older ones a text has."""
        own, older = (
            sum(len(compile_pattern(each).findall(words, concurrent=False)) for each in signs)
            for signs in (self.signs, self.older_signs)
        )
        return own - older

    def read(self, text: str) -> str:
        return substitute(text, self.reads)

    def rewritten(self, text: str) -> str:
        """The text as its steps would spell it."""
        return substitute(self.read(text), self.writes)

    def keeping(self, words: Iterable[str]) -> "Release":
        """The same release, which writes these words as they are, although its steps would not."""
        printed = {self.rewritten(word): word for word in words}
        if not printed:
            return self
        step = (OWN_WORD.pattern, lambda word: printed.get(word[0], word[0]))
        return replace(self, writes=(*self.writes, step))
