"""A manuscript, and a word of it, in the window's language."""

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QFontMetrics

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.variants import form_in_words, isolated


def manuscript_in_words(each: internal.Manuscript) -> str:
    parts = (each.name, each.id, each.date.text, each.script, each.provenance)
    return " · ".join(map(isolated, filter(None, parts)))


def name_within(name: str, metrics: QFontMetrics, width: int) -> str:
    """Catalogues name the city, the library and the shelfmark. The library is the first to go."""
    parts: list[str] = []
    for each in name.split(", "):
        if parts and parts[-1].count("(") > parts[-1].count(")"):
            parts[-1] += f", {each}"
        else:
            parts.append(each)
    if len(parts) > 2 and metrics.horizontalAdvance(name) > width:
        name = f"{parts[0]}, … {parts[-1]}"
    return metrics.elidedText(name, Qt.TextElideMode.ElideRight, width)


def word_in_words(each: internal.Attestation) -> str:
    word, first = each.word, ""
    if word.before is not None:
        first = QCoreApplication.translate("Manuscripts", "First hand: {}").format(
            " ".join(filter(None, (isolated(word.before or "—"), say(each.first_label))))
        )
    parts = (
        isolated(word.where),
        isolated(word.transcription),
        form_in_words(word.kind, word.form),
        say(internal.WORD_STATES[each.state]),
        say(each.label),
        first,
        *(say(internal.WORD_FLAGS[flag]) for flag in word.flags),
    )
    return " · ".join(filter(None, parts))
