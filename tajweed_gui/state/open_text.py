"""A user's text in the window: its steps of Remove and Restore, and what is saved of it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from engine import internal


class Step(NamedTuple):
    document: internal.Document
    action: str
    """What led to it: "open", "remove" or "restore"."""
    summary: tuple[str, ...] = ()
    """How it differs from the text as it was opened, and what the rules left alone."""


class SavedText(NamedTuple):
    document: internal.Document
    target: str | None
    """The encoding that it was saved in. None is the one that it came in."""


@dataclass(frozen=True)
class OpenText:
    steps: tuple[Step, ...]
    path: Path | None
    """The file that it was opened from or last saved to. A pasted text has none."""
    source: str | None = None
    """The encoding of that file, if the user chose it."""
    target: str | None = None
    """The encoding that is chosen for saving."""
    position: int = 0
    """The step on show. Those after it can be redone."""
    saved: SavedText | None = None
    """None until it is saved."""
    as_written: internal.TextAsWritten | None = None
    """Its own characters as it was opened, if it is in another spelling than the print's."""
    prefers_rules: bool = False
    """Whether the user wants such a text as the rules see it. A refused one has no such form."""

    @property
    def can_show_as_written(self) -> bool:
        return self.as_written is not None and self.document is self.steps[0].document

    @property
    def shows_as_written(self) -> bool:
        return self.can_show_as_written and not self.prefers_rules

    @property
    def document(self) -> internal.Document:
        return self.steps[self.position].document

    @property
    def summary(self) -> tuple[str, ...]:
        return self.steps[self.position].summary

    @property
    def is_unsaved(self) -> bool:
        in_file = self.saved or self.steps[0]
        return self.document.verses != in_file.document.verses

    @property
    def to_undo(self) -> str:
        """The action that Undo would take back. It is empty if there is none."""
        return self.steps[self.position].action if self.position else ""

    @property
    def to_redo(self) -> str:
        later = self.steps[self.position + 1 :]
        return later[0].action if later else ""

    def after(self, step: Step) -> OpenText:
        steps = (*self.steps[: self.position + 1], step)
        return replace(self, steps=steps, position=self.position + 1)

    def moved(self, by: int) -> OpenText:
        return replace(self, position=self.position + by)

    def saved_to(self, path: Path, saved: SavedText) -> OpenText:
        return replace(self, path=path, saved=saved, source=saved.target or self.source)

    def as_it_would_be_saved(self) -> internal.Document:
        """The document on show, read anew from its bytes if it has been changed."""
        document = self.document
        if document is self.steps[0].document:
            return document
        field = document.field if len(document.fields) > 1 else None
        return internal.bytes_document(
            document.to_bytes(),
            self.source,
            document.name,
            document.reading,
            field,
            detect=False,
            everything=document.everything,
        )

    def read_again(
        self,
        source: str | None,
        field: str | None,
        reading: internal.Reading,
        everything: bool | None = None,
    ) -> internal.Document:
        """Its file as last saved, in another encoding or reading, or from another field."""
        everything = self.document.everything if everything is None else everything
        if self.saved is None or self.path is None:
            return self.document.read_as(source, field, reading=reading, everything=everything)
        document, target = self.saved
        # An export of ours is saved as lines, which have no fields.
        if field is None and len(document.fields) > 1:
            field = document.field
        content = document.to_bytes(target)
        return internal.bytes_document(
            content, source, self.path.name, reading, field, detect=False, everything=everything
        )
