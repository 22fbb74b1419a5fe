"""What the Manuscripts tab asks, and of which manuscripts. No widgets."""

from typing import NamedTuple

from engine import internal


class Asked(NamedTuple):
    kind: str = "list"
    """A key of `QUESTION_KINDS`."""
    text: str = "regional"
    date: str = ""
    script: str = ""
    state: str = ""

    def filters(self) -> internal.Filters:
        """Raises if what is typed cannot be understood."""
        return internal.Filters(self.date, self.script, [self.state] if self.state else [])
