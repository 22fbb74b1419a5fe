"""Copying: real text in logical order, by default in the encoding that ordinary fonts draw."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication

from engine import internal
from tajweed_gui.actions import Key, action, one_of
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.settings import Option, Settings

_CITED = Option("copy/reference", False)
_ENCODING = Option("copy/encoding", "unicode", internal.ENCODING_NAMES)
# Above this many verses, one untraced run over the whole text is the quicker way.
_MANY = 300


class Copier(QObject):
    said = Signal(str)

    def __init__(self, session: Session, settings: Settings, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._settings = session, settings
        self._cited = action(self, self.tr("With &Reference"), self._switch_reference)
        self._cited.setCheckable(True)
        self._cited.setChecked(settings.get(_CITED))
        self.actions = [
            action(self, self.tr("&Copy"), self._copy_verses, Key.Copy),
            action(self, self.tr("Copy &Original"), partial(self._copy_verses, "original")),
            action(self, self.tr("Copy &Detajwīdised"), partial(self._copy_verses, "plain")),
            action(self, self.tr("Copy &Word"), self._copy_word, "Ctrl+Shift+C"),
            self._cited,
        ]
        names = {name: name for name in internal.ENCODING_NAMES}
        choose = partial(settings.put, _ENCODING)
        self.encodings = one_of(self, names, choose, settings.get(_ENCODING)).values()
        for each in self.encodings:
            each.setEnabled(session.reading.codes is None)

    def _switch_reference(self) -> None:
        self._settings.put(_CITED, self._cited.isChecked())

    def _copy_verses(self, view: str = "") -> None:
        passage, indexes = self._session.passage, self._session.selected()
        if self._session.is_hidden or (self._session.is_read_only and view == "plain"):
            self.said.emit(self._session.why_read_only)
            return

        def text(index: int, plain: bool) -> str:
            if not plain:
                return passage.verses[index].text
            if len(indexes) > _MANY:
                return passage.plain_verses[index].text
            return passage.annotate(index).plain

        lines = [
            text(index, plain) + self._citation(passage.caption(index, 0, say))
            for index in indexes
            for plain in internal.LAYERS[view or self._session.view]
        ]
        self._copy("\n".join(lines))

    def _copy_word(self) -> None:
        session = self._session
        if session.is_hidden:
            self.said.emit(session.why_read_only)
            return
        if session.carried:
            forms = [session.own_word or session.passage.verses[session.cursor.verse].text]
        else:
            word, layers = session.explanation(), internal.LAYERS[session.view]
            forms = [word.plain if plain else word.word for plain in layers]
        place = session.passage.caption(*session.cursor, say)
        self._copy(" ".join(forms) + self._citation(place))

    def _citation(self, reference: str) -> str:
        return f" [{reference}]" if self._cited.isChecked() else ""

    def _copy(self, text: str) -> None:
        passage, encoding = self._session.passage, self._settings.get(_ENCODING)
        # An alternative text must not pass for the printed one, wherever it is pasted.
        notice = f"\n# {passage.source}" if passage.label_of_change else ""
        if self._session.carried:
            QGuiApplication.clipboard().setText(text + notice)
            self.said.emit(self.tr("Copied as the file has it"))
            return
        if (reading := passage.reading).codes:  # Only its own codes hold its marks.
            text, encoding = reading.encode(text), f"{reading.encoding} ({say(reading.name)})"
        else:
            text = internal.from_kfgqpc(text, encoding)
        QGuiApplication.clipboard().setText(text + notice)
        self.said.emit(self.tr("Copied as {}").format(encoding))
