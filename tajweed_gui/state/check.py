"""What Check was asked, and what it found."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from engine import internal


@dataclass
class Check:
    signs: bool = False
    complete: bool = False
    paths: tuple[Path, ...] = ()
    """Folders and files. Without any, the open text is meant."""
    report: internal.CheckReport | None = None
    shown: internal.Document | None = None
    """The open text at the time. The report is void once that has changed."""
    checked: internal.Document | None = None
    """The same as it would be saved, to which the locations of the findings refer."""
    row: int | None = None
    """The finding that is chosen."""

    def forget(self) -> None:
        self.report = self.shown = self.checked = self.row = None
