"""Copying: real text in logical order, by default in the encoding that ordinary fonts draw."""

from PySide6.QtGui import QGuiApplication

import engine
from tajweed_gui.session import Session

# Above this many verses, one untraced run over the whole text is the quicker way.
_MANY = 300


def copy_verses(session: Session, view: str, with_reference: bool, encoding: str) -> None:
    passage, indexes = session.passage, session.selected()

    def text(index: int, plain: bool) -> str:
        if not plain:
            return passage.verses[index].text
        if len(indexes) > _MANY:
            return passage.plain_verses[index].text
        return passage.annotate(index).plain

    lines = [
        text(index, plain) + f" [{passage.label(index)}]" * with_reference
        for index in indexes
        for plain in engine.LAYERS[view]
    ]
    _copy(session, "\n".join(lines), encoding)


def copy_word(session: Session, with_reference: bool, encoding: str) -> None:
    word = session.explanation()
    forms = (word.plain if plain else word.word for plain in engine.LAYERS[session.look.view])
    _copy(session, " ".join(forms) + f" [{word.reference}]" * with_reference, encoding)


def _copy(session: Session, text: str, encoding: str) -> None:
    # An alternative text must not pass for the printed one, wherever it is pasted.
    notice = f"\n# {session.passage.source}" * bool(session.passage.rules.label)
    QGuiApplication.clipboard().setText(engine.from_kfgqpc(text, encoding) + notice)
