"""The encodings that we read and write: each a name for a set of habits."""

from dataclasses import dataclass, replace
from itertools import chain
from typing import NamedTuple

from engine.errors import UsageError
from engine.script.encodings.habits import HABITS
from engine.script.encodings.releases import Release
from engine.script.encodings.substitution import Substitution, substitute

_COMPLEX = frozenset({"zero as round sukūn"})
_TANZIL = frozenset(
    {
        "hamza on its seat",
        "no tatweel before ǧīm",
        "hamza and ā on a tatweel",
        "iqlāb beside a tanwīn",
        "no open tanwīn",
        "imālah as a low stop",
        "išmām as a high stop",
        "dotless yāʾ",
        "spaced signs",
        "round sukūn",
    }
)
# The habits in which Tanzil's own downloads differ, in the order of `Encoding`.
_TANZIL_OPTIONS = ("hints", "dagger on a tatweel", "dotless yāʾ", "spaced signs")


class Encoding(NamedTuple):
    """A family of encodings. The flags are the ways in which Tanzil's downloads differ."""

    name: str
    hints: bool = False
    dagger_seat: bool = False
    dotless_ya: bool = True
    spaced_signs: bool = True

    @property
    def has_open_tanwin(self) -> bool:
        return self.name != "tanzil" or self.hints


class OwnCodes(NamedTuple):
    """How the Complex encodes another reading.

    `reads` and `writes` lead between the working encoding and the release for which the rules were
    written. Each of their steps puts one character for one. Those of a later release need not.
    """

    reads: tuple[Substitution, ...]
    writes: tuple[Substitution, ...]
    later: tuple[Release, ...] = ()
    """The later releases that are known."""
    release: Release | None = None
    """The one of those that is meant, if any."""

    @property
    def release_reads(self) -> tuple[Substitution, ...]:
        return self.release.reads if self.release else ()

    @property
    def release_writes(self) -> tuple[Substitution, ...]:
        return self.release.writes if self.release else ()

    def read(self, text: str) -> str:
        """Into the working encoding, for a text that is spelt just as the Complex spells it."""
        return substitute(text, (*self.release_reads, *self.reads))

    def in_release(self, release: Release | None) -> "OwnCodes":
        return self._replace(release=release)

    def shown_by(self, words: str, field: str | None = None) -> "OwnCodes | None":
        """The codes of the release that a text is in, or else that names its text so.

        None if neither tells.
        """
        name = (field or "").rpartition(".")[2].lower()
        leads = {
            each: each.lead(words) or (name == each.field) - (name == each.older_field)
            for each in self.later
        }
        best = max(leads, key=leads.__getitem__, default=None)
        if best is None or leads[best] < 0:
            return self.in_release(None)
        if not leads[best]:
            return None
        return self if self.release and self.release.name == best.name else self.in_release(best)


@dataclass(frozen=True)
class Spelling:
    """An encoding in full: its family, and each habit that a file has."""

    family: str
    habits: frozenset[str] = frozenset()
    own: OwnCodes | None = None
    """For a reading that has codes of its own. They come after the habits."""

    @property
    def name(self) -> str:
        """The nearest of `ENCODING_NAMES`."""
        if self.family == "tanzil" and "hints" in self.habits:
            return "tanzil-hints"
        is_old = self.family == "kfgqpc" and "older tanwīn" in self.habits
        return "kfgqpc-old" if is_old else self.family

    @property
    def encoding(self) -> Encoding:
        if self.family != "tanzil":
            return Encoding(self.family)
        return Encoding(self.family, *(each in self.habits for each in _TANZIL_OPTIONS))

    @property
    def substitutions(self) -> list[Substitution]:
        habits = (habit for name, habit in HABITS.items() if name in self.habits)
        own = (*self.own.writes, *self.own.release_writes) if self.own else ()
        return [*chain(*habits), *own]

    def with_habits(self, *habits: str) -> "Spelling":
        return replace(self, habits=self.habits.union(habits))

    def regular(self, name: str) -> "Spelling":
        """The encoding `name` for a file spelt like this. A Tanzil file keeps its options."""
        named = spelling_named(name, self.own)
        if not self.family == named.family == "tanzil":
            return named
        options = self.habits.intersection(_TANZIL_OPTIONS) | named.habits - _TANZIL
        return Spelling("tanzil", _TANZIL.difference(_TANZIL_OPTIONS) | options)


_NAMED = {
    "kfgqpc": Spelling("kfgqpc", _COMPLEX),
    "unicode": Spelling("unicode"),
    "tanzil": Spelling("tanzil", _TANZIL),
    "kfgqpc-old": Spelling(
        "kfgqpc", _COMPLEX | {"older tanwīn", "imālah as a low stop", "low sīn as the high one"}
    ),
    "tanzil-hints": Spelling("tanzil", _TANZIL | {"hints"}),
}
ENCODING_NAMES = tuple(_NAMED)
"""All that a `source` or `target` may be."""
ENCODINGS = tuple(name for name, each in _NAMED.items() if name == each.family)
"""The three main encodings. The rest of `ENCODING_NAMES` are variants of these."""


def spelling_named(name: str, own: OwnCodes | None = None) -> Spelling:
    """For a reading with `own` codes, kfgqpc stands for those, and there is no other encoding."""
    if name.lower() not in _NAMED:
        raise UsageError(f"there is no encoding {name!r}; choose from {', '.join(ENCODING_NAMES)}")
    if own and name.lower() != "kfgqpc":
        raise UsageError(f"{name} cannot hold the marks of this reading; only kfgqpc can")
    return Spelling("kfgqpc", own=own) if own else _NAMED[name.lower()]
