"""The encodings that we read and write."""

from typing import NamedTuple

from engine.errors import UsageError

ENCODINGS = ("kfgqpc", "unicode", "tanzil")


class Encoding(NamedTuple):
    """The flags are the ways in which Tanzil's downloads differ, so that output can match input."""

    name: str
    hints: bool = False
    dagger_seat: bool = False
    dotless_ya: bool = True
    spaced_signs: bool = True

    @property
    def has_open_tanwin(self) -> bool:
        return self.name != "tanzil" or self.hints


def encoding_named(name: str) -> Encoding:
    if name.lower() not in ENCODINGS:
        raise UsageError(f"there is no encoding {name!r}; choose from {', '.join(ENCODINGS)}")
    return Encoding(name.lower())
