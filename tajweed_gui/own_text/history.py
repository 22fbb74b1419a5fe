"""The steps through which a user's text has gone, and whether the last is saved. No widgets."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtGui import QUndoCommand, QUndoStack

from engine import internal
from tajweed_gui.session import Session


class _Change(QUndoCommand):
    def __init__(self, text: str, session: Session, after: internal.Document) -> None:
        super().__init__(text)
        self._session, self._before, self._after = session, session.document, after

    def redo(self) -> None:
        self._session.set_document(self._after, keep_place=True)

    def undo(self) -> None:
        self._session.set_document(self._before, keep_place=True)


class History(QUndoStack):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._saved: Sequence[internal.Verse] = ()

    @property
    def is_unsaved(self) -> bool:
        document = self._session.document
        return document is not None and document.verses != self._saved

    def begin(self, document: internal.Document | None) -> None:
        self.clear()
        self._saved = document.verses if document else ()
        self._session.set_document(document)

    def take_over(self, other: History) -> None:
        """The text as it stands, saved or not, without its steps."""
        self._saved = other._saved
        self._session.set_document(other._session.document)

    def change(self, text: str, document: internal.Document) -> None:
        self.push(_Change(text, self._session, document))

    def mark_saved(self, document: internal.Document) -> None:
        self._saved = document.verses
        self._session.document_changed.emit()
