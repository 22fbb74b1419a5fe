"""What a catalogue says of a manuscript: its date, script and provenance.

>>> Dating.of("660-750").is_within(Dating.of("-750"))
True
"""

from typing import NamedTuple

import regex

_YEARS = regex.compile(
    r"(?i)(?:ca?\.\s*)?(?P<first>\d{1,4})?\s*(?P<dash>[-–—]\s*(?P<last>\d{1,4})?)?\s*(?:CE|AD)?"
)
_OPEN_ENDED = regex.compile(r"(?i)(before|after)\s+(\d+)")


class Dating(NamedTuple):
    text: str = ""
    """As the source gives it."""
    earliest: int | None = None
    latest: int | None = None
    """Years of the common era. None where the source sets no bound."""

    @classmethod
    def of(cls, text: str) -> "Dating":
        """Reads `700`, `650-700`, `-700`, `before 700` and so on. Others may be Hijrī."""
        dashed = _OPEN_ENDED.sub(
            lambda m: f"-{m[2]}" if m[1].lower() == "before" else f"{m[2]}-", text
        )
        if not (found := _YEARS.fullmatch(dashed.strip())):
            return cls(text)
        first, last = (int(each) if each else None for each in (found["first"], found["last"]))
        if first and last and last < first:
            return cls(text)
        return cls(text, first, last if found["dash"] else first)

    @property
    def is_known(self) -> bool:
        return self.earliest is not None or self.latest is not None

    def is_within(self, span: "Dating") -> bool:
        """Whether every year that it allows lies in the span."""
        if span.earliest is not None and (self.earliest is None or self.earliest < span.earliest):
            return False
        return span.latest is None or (self.latest is not None and self.latest <= span.latest)


class Catalogue(NamedTuple):
    date: Dating = Dating()
    script: str = ""
    provenance: str = ""
    is_manuscript: bool = False
    """Whether the file says that it is one, by describing it or by editors' brackets."""
