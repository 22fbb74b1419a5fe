"""The inspector: the facts of `tajweed explain`, for the word or āyah under the cursor."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.actions import action
from tajweed_gui.inspector.aligned_word import AlignedWord
from tajweed_gui.inspector.entries import Entries
from tajweed_gui.inspector.heading import WordHeading
from tajweed_gui.inspector.manuscripts import WordInManuscripts
from tajweed_gui.inspector.readings import OtherReadings
from tajweed_gui.inspector.rule_list import RuleList
from tajweed_gui.inspector.stop_controls import Pronounced, StopBar
from tajweed_gui.inspector.witnesses import WordVariants
from tajweed_gui.language import say
from tajweed_gui.session import Session
from tajweed_gui.widgets.basics import MUTED, STRETCH, column, label, link, row
from tajweed_gui.widgets.spellings import spelling_fault

_FIRST_PAINT = 40
_ROOMY = 520


class Inspector(QWidget):
    edit_requested = Signal(str)
    summoned = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._entries = session, Entries(session, self)
        self.reference = label(scale=1.15, wrap=False)
        self.whole_ayah = link(self.tr("Whole āyah"), lambda: session.move(session.cursor.verse))
        self.heading, self.stop_bar, self.pronounced = (
            WordHeading(),
            StopBar(session),
            Pronounced(session),
        )
        self.aligned = AlignedWord(session)
        self.note, self.witnesses = label(role=MUTED), WordVariants(session)
        self.list = RuleList(self.tr("Rules that fired"), self._entries)
        self.title_bar = QWidget()
        """It stands in for the dock's own, which would cost the list a row."""
        top = row(self.reference, STRETCH, self.heading.reveal, self.whole_ayah)
        column(self.title_bar, top).setContentsMargins(6, 3, 6, 0)
        self.readings, self.manuscripts = OtherReadings(session), WordInManuscripts(session)
        readings = row(self.readings, self.readings.more)
        readings.setAlignment(self.readings.more, Qt.AlignmentFlag.AlignTop)
        parts = (
            self.aligned,
            self.heading,
            readings,
            self.witnesses,
            self.manuscripts,
            self.stop_bar,
            self.pronounced,
            self.note,
        )
        layout = column(self, *parts, self.list)
        layout.setContentsMargins(4, 0, 4, 0)
        layout.setSpacing(3)
        layout.setStretch(len(parts), 1)
        self.setMinimumWidth(320)
        self.setFocusProxy(self.list)
        self.focus_actions = [
            action(self, self.tr("&Inspector"), self._summon, "Ctrl+I"),
            action(self, self.tr("S&ounds of the Word"), self._summon_sounds, "Ctrl+Shift+I"),
        ]
        self._shown: tuple[object, ...] = ()
        self.is_complete = False
        self._opening = QTimer(self, singleShot=True, interval=_FIRST_PAINT)
        self._opening.timeout.connect(self._begin)
        for part in (self.heading, self.pronounced, self.note):
            part.hide()
        self.list.opened.connect(lambda entry: session.set_mark(entry.annotation))
        self.heading.sounds.pointed.connect(self._point_at)
        self.heading.sounds.activated.connect(self._open_rule_of)
        self.list.detail.edit_requested.connect(self.edit_requested)
        for signal in (session.cursor_moved, session.passage_changed, session.stops_changed):
            signal.connect(self._refresh)
        session.library_changed.connect(self._refresh_anew)
        session.readings_changed.connect(self._count_readings)
        session.look_changed.connect(self._follow_look)
        session.mark_changed.connect(self._show_mark)
        self._colouring = session.look.colouring
        self._follow_look()

    def open_soon(self) -> None:
        """The first word compiles the rules of recitation, which the text need not wait for."""
        if not (self.is_complete or self._opening.isActive()):
            self._opening.start()

    def follow_later(self) -> None:
        """Listing the rules of an āyah takes longer than turning to its page, which comes first."""
        self.is_complete = False
        self._opening.start()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.manuscripts.set_compact(self.height() < _ROOMY)

    def _count_readings(self) -> None:
        self.readings.count_readings()
        self._refresh_anew()

    def _refresh_anew(self) -> None:
        self._shown = ()
        self._refresh()

    def _begin(self) -> None:
        self.is_complete = True
        self._refresh()

    def _summon(self) -> None:
        self.summoned.emit()
        self.setFocus()

    def _summon_sounds(self) -> None:
        self._summon()
        if self.heading.sounds.isVisible():
            self.heading.sounds.setFocus()

    def _point_at(self, sound: internal.Sound | None) -> None:
        entry = self._entries.of_sound(sound, self.list.entries) if sound else None
        self.list.point_at(entry)
        if sound is None:
            self.heading.point_at(None)
            return
        passage, (verse, word) = self._session.subject
        start = passage.annotate(verse).words[word - 1][0]
        letters = sound.start - start, sound.end - start
        self.heading.point_at(letters, self._entries.about_sound(sound, entry))

    def _open_rule_of(self, sound: internal.Sound) -> None:
        if entry := self._entries.of_sound(sound, self.list.entries):
            self._session.set_mark(entry.annotation)

    def _refresh(self) -> None:
        session = self._session
        if not self.is_complete:
            return
        shown = (
            session.passage,
            session.cursor,
            session.stops,
            session.spelling,
            session.spellings,
        )
        if self._shown == shown:
            return
        self._shown = shown
        self.aligned.refresh()
        if (inspected := session.inspected) is None:
            self._say_nothing()
            return
        passage, place = inspected
        found, word = session.explanation(), session.recitation()
        verse, number = session.cursor
        self.reference.setText(session.passage.caption(verse, number if word else 0, say))
        for widget in (self.heading, self.heading.reveal, self.whole_ayah):
            widget.setVisible(word is not None)
        sounds = session.sounds(place) if word else None
        if sounds:
            self.heading.show_word(found, passage, session.carried is not None)
            text = passage.verses[place.verse].text
            self.heading.show_sounds(sounds, text, spelling_fault(session))
        self.readings.show_word(word is not None)
        self.manuscripts.show_word(word is not None)
        self.stop_bar.show_word(word)
        self.pronounced.show_word(word, found.word)
        self.note.setText(self._note(found, word))
        self.note.setVisible(bool(self.note.text()))
        self.list.show_rows(self._entries.rows(found, word))
        self._show_mark()

    def _say_nothing(self) -> None:
        self.reference.setText(self._session.passage.caption(*self._session.cursor, say))
        for widget in (self.heading, self.heading.reveal, self.pronounced, self.note):
            widget.hide()
        self.whole_ayah.setVisible(bool(self._session.own_word))
        self.readings.show_word(False)
        self.manuscripts.show_word(False)
        self.stop_bar.show_word(None)
        self.list.show_rows([])

    def _note(self, found: internal.Explanation, word: internal.RecitedWord | None) -> str:
        session = self._session
        passage, place = session.subject
        if not session.reading.declared.complete_recitation and not (word and word.is_doubtful):
            partly = self.tr(
                "Only some rules of recitation are given for {}. The others are not described."
            ).format(say(session.reading.name))
            reason = internal.as_printed_because(passage, *place)
            printed = self.tr("Shown as printed. {}").format(say(reason)) if reason else ""
            return "\n".join(filter(None, (printed, partly)))
        if word is None:
            return ""
        if word.is_doubtful:
            return self.tr(
                "Nothing is said of how this word is recited: it lacks its marks, or is not in the "
                "spelling or the reading that the rules are for."
            )
        if word.hits or any(each.word == place.word for each in found.fired):
            return ""
        return self.tr("Each letter of this word is read as it is written.")

    def _follow_look(self) -> None:
        look = self._session.look
        self.list.detail.show_patterns(look.shows_patterns)
        if self._colouring != look.colouring:
            self._colouring = look.colouring
            self.list.viewport().update()
        self._refresh()

    def _show_mark(self) -> None:
        if mark := self._session.mark:
            self.list.open_hit(mark)
