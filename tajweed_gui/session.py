"""All the state of a window: its texts, rules and witnesses, the place and the look. No widgets."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import dropwhile
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QMetaMethod, QObject, Signal

from engine import internal
from tajweed_gui.language import say
from tajweed_gui.state.check import Check
from tajweed_gui.state.manuscripts import Asked
from tajweed_gui.state.open_text import OpenText, Step
from tajweed_gui.state.reading_comparison import ReadingComparison
from tajweed_gui.state.rule_draft import Draft
from tajweed_gui.state.spellings import SpellingTables
from tajweed_gui.state.teaching import Teaching
from tajweed_gui.state.witnesses import Witnesses, WitnessVariant

TEXT_SIZES = range(16, 97)
DEFAULT_SIZE = 32
LAYOUTS = ("list", "page", "spread")


@dataclass(frozen=True)
class Look:
    view: str = "original"
    size: int = DEFAULT_SIZE
    colouring: internal.Colouring = field(default_factory=internal.Colouring)
    layout: str = "list"
    shows_patterns: bool = True
    lists_readings: bool = False
    """Whether the inspector gives every other reading a row."""
    spelling: str = "latin"
    """Of the sounds, in the inspector and under the words."""
    transliterates: bool = False
    """Whether the list of āyāt has a transliteration under each word."""


class Cursor(NamedTuple):
    verse: int
    word: int
    """0 for the verse as a whole."""


class Inspected(NamedTuple):
    """The word or verse whose rules are shown."""

    passage: internal.Passage
    place: Cursor


class Search(NamedTuple):
    query: str = ""
    mode: str = "text"


class Session(QObject):
    """A window only shows this, so another window can take it over and lose nothing."""

    passage_changed = Signal()
    """Other verses, other rules, or another choice of families."""
    text_changing = Signal()
    """Other verses or other rules: what was found in the text is void. `text_changed` follows."""
    text_changed = Signal()
    quran_changed = Signal()
    document_changed = Signal()
    look_changed = Signal()
    cursor_moved = Signal()
    selection_changed = Signal()
    mark_changed = Signal()
    stops_changed = Signal()
    offer_changed = Signal()
    library_changed = Signal()
    """Manuscripts were added or removed."""
    asked_changed = Signal()
    readings_changed = Signal()
    """One was added."""

    def __init__(self, reading: internal.Reading, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.reading = reading
        self.printed = self.quran = internal.quran(None, reading)
        """The printed text, or the alternative one while a user's rules are applied."""
        self.open_text: OpenText | None = None
        self.draft = Draft(reading.rules)
        self.applied_rules: internal.RuleFile | None = None
        self.offered_rules: internal.RuleFile | None = None
        """Those that were applied when the window last closed. They wait for the user's word."""
        self.teaching = Teaching()
        self.search = Search()
        self.asked = Asked()
        self.check = Check()
        self.comparison = ReadingComparison(reading.id)
        self.passage = self.quran
        self.look = Look()
        self.spellings = SpellingTables()
        self.witnesses = Witnesses(reading.rules, self)
        self.cursor = Cursor(0, 0)
        self.selection = {0}
        self.mark: internal.Annotation | None = None
        """The hit whose letters the reader points out."""
        self._marked: dict[int, list[tuple[int, int]]] = {}
        self.quran_stops = self._own_stops = internal.Stops()
        self._anchor = 0
        self._quran_cursor = self.cursor
        self._past: list[Cursor] = []
        self._future: list[Cursor] = []

    @property
    def rules(self) -> internal.RuleSet:
        return self.quran.rules

    @property
    def way(self) -> str | None:
        """The id of the reciter's way, if one is chosen."""
        return self.reading.way.id if self.reading.way else None

    @property
    def spelling(self) -> internal.SoundSpelling:
        return self.spellings.named(self.look.spelling)

    @property
    def document(self) -> internal.Document | None:
        return self.open_text.document if self.open_text else None

    @property
    def has_unsaved_text(self) -> bool:
        return self.open_text is not None and self.open_text.is_unsaved

    @property
    def shows_pages(self) -> bool:
        """A user's text has none, whatever the layout."""
        return self.look.layout != "list" and self.passage.is_quran

    @property
    def carried(self) -> internal.CarriedPassage | None:
        """The text on show, if it has a file's own characters with the hits of the print."""
        if self.passage.is_quran or not isinstance(self.passage, internal.CarriedPassage):
            return None
        return self.passage

    @property
    def is_hidden(self) -> bool:
        """Whether the text on show is refused, and cannot be aligned with the print either."""
        is_refused = self.document is not None and self.document.is_refused
        return is_refused and not self.passage.is_quran and self.carried is None

    @property
    def is_read_only(self) -> bool:
        """Whether no rule may run on the text on show."""
        return self.is_hidden or self.carried is not None

    @property
    def why_read_only(self) -> str:
        if not self.is_read_only or self.document is None:
            return ""
        if self.is_hidden:
            return self.tr("This is off, because the text is refused.")
        if self.document.is_refused:
            return self.tr("This is off, because the rules do not know the spelling of this text.")
        return self.tr("This is off while the text has the print's colours. Untick them to use it.")

    @property
    def view(self) -> str:
        """The layers on show. The choice in `look` waits for a text that has them."""
        return "original" if self.is_read_only else self.look.view

    @property
    def transliterates(self) -> bool:
        return self.look.transliterates and not self.is_read_only

    @property
    def surveyed(self) -> internal.Passage:
        """What is searched and counted: the text on show, if the rules can read it."""
        return self.quran if self.is_read_only else self.passage

    @property
    def surveyed_name(self) -> str:
        if not self.is_read_only:
            return self.text_name
        return self.tr("{} (not the open file)").format(self._quran_name)

    @property
    def inspected(self) -> Inspected | None:
        return self.inspected_at(self.cursor)

    @property
    def own_word(self) -> str:
        """The word under the cursor as its file has it, in a `carried` text."""
        if (carried := self.carried) is None:
            return ""
        verse, word = carried.annotate(self.cursor.verse), self.cursor.word
        return verse.word(word) if 1 <= word <= len(verse.words) else ""

    @property
    def modified_by(self) -> str:
        """The name of the user's rules that wrote the text on show, if any did."""
        return self.rules.label if self.passage.is_quran else self.passage.modified_by or ""

    @property
    def text_name(self) -> str:
        """What panels call the text on show."""
        if self.document is not None and not self.passage.is_quran:
            return self.document.name
        return self._quran_name

    @property
    def _quran_name(self) -> str:
        suffix = f" ({say(self.reading.label)})" if self.reading.label else ""
        if self.rules.label:
            return self.tr("the text as {} modifies it").format(say(self.rules.label)) + suffix
        return self.tr("the Qurʾān") + suffix

    @property
    def reference(self) -> internal.Reference:
        """The last place visited in the Qurʾān."""
        verse = self.quran.verses[self._quran_cursor.verse]
        return internal.Reference(verse.surah, verse.ayah, self._quran_cursor.word)

    @property
    def stops(self) -> internal.Stops:
        """Where the reciter stops in the text on show, or in the print if that stands for it."""
        return self.quran_stops if self.surveyed.is_quran else self._own_stops

    def inspected_at(self, place: Cursor) -> Inspected | None:
        """The print speaks for a carried text. None where nothing may be said."""
        if (carried := self.carried) is None:
            return None if self.is_hidden else Inspected(self.passage, place)
        partner = carried.partner(*place)
        return Inspected(carried.printed, Cursor(*partner)) if partner else None

    def chosen_stops(self, verse: int) -> list[int]:
        """The words of a verse on show on which the user has chosen to stop."""
        if (carried := self.carried) is None:
            return [word for index, word in self.stops.at if index == verse]
        words = range(1, len(carried.annotate(verse).words) + 1) if self.stops.at else ()
        return [word for word in words if carried.partner(verse, word) in self.stops.at]

    def leave_window(self) -> None:
        """Its widgets hear no more of it. Work that it runs itself goes on."""
        self.setParent(None)
        for sender in (self, self.witnesses):
            names = (name for name, each in vars(type(sender)).items() if isinstance(each, Signal))
            for signal in (getattr(sender, name) for name in names):
                if sender.isSignalConnected(QMetaMethod.fromSignal(signal)):
                    signal.disconnect()

    def check_way(self, way: str | None) -> None:
        """Raises if the user's rules name a rule or a topic that this way lacks."""
        rules = self.reading.with_way(way).rules
        for file in filter(None, (self.draft.file, self.applied_rules, self.offered_rules)):
            internal.parse_rule_file(file.to_text(), file.name, rules)

    def set_way(self, way: str | None) -> None:
        """Between two windows, after `check_way`. A way changes no text, so all else stays."""
        self.reading = self.reading.with_way(way)
        self.printed = internal.quran(None, self.reading)
        rules = self.reading.rules
        self.draft.build_on(rules)
        self.offered_rules = self.offered_rules and replace(self.offered_rules, base=rules)
        self.applied_rules = self.applied_rules and replace(self.applied_rules, base=rules)
        if self.applied_rules:
            self.quran = replace(
                self.printed, verses=self.quran.verses, rules=self.applied_rules.applied()
            )
        else:
            self.quran = self.printed
        shows_own = self.document is not None and not self.passage.is_quran
        shown = self._own_passage() if shows_own else self.quran
        self.passage, self.mark = shown.with_only(self.passage.only), None
        self.witnesses.follow(self.rules)
        self.teaching.topics = tuple(e for e in self.teaching.topics if e in rules.topics)
        self.set_colouring(topics=tuple(e for e in self.look.colouring.topics if e in rules.topics))

    def set_stop_mode(self, mode: str) -> None:
        self.quran_stops = replace(self.quran_stops, mode=mode)
        self._own_stops = replace(self._own_stops, mode=mode)
        self.stops_changed.emit()

    def set_stop(self, stops: bool) -> None:
        """On the word under the cursor. What the mode does anyway is not kept as an exception."""
        if (inspected := self.inspected) is None:
            return
        passage, (verse, word) = inspected
        old, place = self.stops, {(verse, word)}
        new = replace(old, at=old.at - place, through=old.through - place)
        if (word in passage.recite(verse, new).stops) != stops:
            new = new.with_stop(verse, word, stops)
        self.set_stops(new)

    def forget_stops(self) -> None:
        self.set_stops(internal.Stops(self.stops.mode))

    def set_stops(self, stops: internal.Stops) -> None:
        if self.surveyed.is_quran:
            self.quran_stops = stops
        else:
            self._own_stops = stops
        self.stops_changed.emit()

    def set_look(self, **changes: Any) -> None:
        if self.look != (look := replace(self.look, **changes)):
            self.look = look
            self.look_changed.emit()

    def set_spelling(self, name: str) -> None:
        """Reads the tables again too, so that a user can try out a change to one."""
        self.spellings, self.look = SpellingTables(), replace(self.look, spelling=name)
        self.look_changed.emit()

    def set_colouring(self, **changes: Any) -> None:
        self.set_look(colouring=replace(self.look.colouring, **changes))

    def ask(self, **changes: str) -> None:
        """Puts a question to the manuscripts. The same one is put anew."""
        self.asked = self.asked._replace(**changes)
        self.asked_changed.emit()

    def zoom(self, pixels: int) -> None:
        self.set_look(size=min(max(self.look.size + pixels, TEXT_SIZES[0]), TEXT_SIZES[-1]))

    def set_only(self, families: Iterable[str]) -> None:
        self.passage = self.passage.with_only(families)
        self.passage_changed.emit()

    def offer_rules(self, file: internal.RuleFile | None) -> None:
        self.offered_rules = file
        self.offer_changed.emit()

    def set_quran(self, passage: internal.Passage, file: internal.RuleFile | None = None) -> None:
        """`file` has the rules that wrote it."""
        self.quran, self.offered_rules = passage, None
        self.applied_rules = file if passage.rules.label else None
        self.witnesses.follow(passage.rules)
        self._show(passage, self._quran_cursor)
        self.quran_changed.emit()

    def revert(self) -> None:
        self.set_quran(self.printed)

    def set_document(
        self,
        document: internal.Document | None,
        path: Path | None = None,
        source: str | None = None,
        as_written: internal.TextAsWritten | None = None,
    ) -> None:
        """Shows a user's text from its start. With None, closes the one that is open."""
        self.open_text = (
            OpenText((Step(document, "open"),), path, source, as_written=as_written)
            if document
            else None
        )
        self._own_stops = internal.Stops(self.quran_stops.mode)
        if document is None:
            self._show(self.quran, self._quran_cursor)
        else:
            self.show_document()
        self.document_changed.emit()

    def update_text(self, text: OpenText) -> None:
        """The open text after a step, an Undo or a save. The place in it is kept."""
        before, self.open_text = self.open_text, text
        assert before is not None
        if text.shows_as_written != before.shows_as_written:  # The verses may be divided otherwise.
            passage, verse = self._own_passage(), self.passage.verses[self.cursor.verse]
            same = passage.index_of(internal.Reference(verse.surah, verse.ayah))
            self._show(passage, Cursor(0 if self.passage.is_quran else same or 0, 0))
        elif text.document is not before.document:
            cursor = Cursor(0, 0) if self.passage.is_quran else self.cursor
            self._show(self._own_passage(), cursor)
        self.document_changed.emit()

    def show_document(self) -> None:
        if self.document is not None:
            self._show(self._own_passage(), Cursor(0, 0))

    def move(self, verse: int, word: int = 0, extend: bool = False, toggle: bool = False) -> None:
        """Moves within the text on show. `extend` is Shift's way to select, `toggle` is Ctrl's."""
        if extend:
            first, last = sorted((self._anchor, verse))
            self.selection = set(range(first, last + 1)) | (self.selection if toggle else set())
        else:
            self.selection = self.selection ^ {verse} if toggle else {verse}
            self._anchor = verse
        self.cursor, self.mark = Cursor(verse, word), None
        if self.passage.is_quran:
            self._quran_cursor = self.cursor
        self.selection_changed.emit()
        self.cursor_moved.emit()

    def select(self, verses: Iterable[int]) -> None:
        self.selection = set(verses)
        self.selection_changed.emit()

    def selected(self) -> list[int]:
        return sorted(self.selection) or [self.cursor.verse]

    def set_mark(self, annotation: internal.Annotation | None) -> None:
        self.mark = annotation
        self._marked = self._spans_of(annotation) if annotation else {}
        self.mark_changed.emit()

    def marked_spans(self, verse: int) -> list[tuple[int, int]]:
        """The marked hit's letters in one verse, up to the letter that causes it."""
        return self._marked.get(verse, []) if self.mark else []

    def variants(self, verse: int) -> Mapping[int, Sequence[WitnessVariant]]:
        """What open witnesses have for the words of a verse on show, by the number of each."""
        place = self.passage.verses[verse]
        return self.witnesses.in_verse(place.surah, place.ayah) if self.passage.is_quran else {}

    def explanation(self) -> internal.Explanation:
        """Only while something is `inspected`, as with `recitation` and `sounds`."""
        passage, place = self.subject
        return internal.explain_word(passage, *place, self.stops)

    def recitation(self) -> internal.RecitedWord | None:
        """None while the cursor is on a whole verse."""
        passage, place = self.subject
        if not 1 <= place.word <= len(passage.annotate(place.verse).words):
            return None
        return internal.recite_word(passage, *place, self.stops)

    def sounds(self, place: Cursor) -> internal.SpeltWord:
        """Those of a word of the inspected passage, in the chosen spelling."""
        recited = self.subject.passage.recite(place.verse, self.stops)
        return internal.spelt_word(recited, place.word, self.spelling)

    def jump(self, verse: int, word: int = 0) -> None:
        """Goes to a place of the Qurʾān, and remembers the way back."""
        if self._quran_cursor != (verse, word):
            self._past.append(self._quran_cursor)
            self._future.clear()
        self._visit(Cursor(verse, word))

    def jump_to(self, reference: internal.Reference) -> None:
        verse = self.quran.index_of(reference)
        assert verse is not None
        self.jump(verse, reference.word)

    def visit(self, passage: internal.Passage, verse: int, word: int = 0) -> None:
        """Goes to a place of the Qurʾān or of the user's text, whichever `passage` is."""
        if passage.is_quran:
            self.jump(verse, word)
            return
        if self.passage.is_quran:
            self.show_document()
        self.move(verse, word)

    def go_to(self, reference: internal.Reference) -> None:
        """In the text on show if it has that place, and else in the Qurʾān."""
        if not self.passage.is_quran and (verse := self.passage.index_of(reference)) is not None:
            self.move(verse, min(reference.word, len(self.passage.annotate(verse).words)))
        else:
            self.jump_to(reference)

    def go(self, text: str) -> None:
        """Follows a typed reference, or selects a typed range. Raises if it is neither."""
        after_name = "".join(dropwhile(lambda each: not each.isdecimal(), text))
        if text.strip().lower() == "all" or set(text) & set(",،") or set(after_name) & set("-–—"):
            verses = self.passage.select(text)
            self.visit(self.passage, verses[0])
            self.select(verses)
        else:
            self.go_to(internal.parse_reference(text, self.reading))

    def can_travel(self, back: bool) -> bool:
        return bool(self._past if back else self._future)

    def travel(self, back: bool) -> None:
        source, target = (self._past, self._future) if back else (self._future, self._past)
        if source:
            target.append(self._quran_cursor)
            self._visit(source.pop())

    @property
    def subject(self) -> Inspected:
        """`inspected`, for a caller that knows that there is something."""
        inspected = self.inspected
        assert inspected is not None
        return inspected

    def _spans_of(self, hit: internal.Annotation) -> dict[int, list[tuple[int, int]]]:
        verse = self.cursor.verse
        if (carried := self.carried) is None:
            return self.passage.spans_of(hit, verse)
        return {verse: carried.letters_of(hit, self.subject.place.verse, verse, self.stops)}

    def _own_passage(self) -> internal.Passage:
        """A document knows its reading, but not the way that is chosen now."""
        text = self.open_text
        assert text is not None
        if text.as_written and text.shows_as_written:
            return internal.carried_passage(text.as_written, self.printed)
        passage = text.document.passage(self.rules)
        return replace(passage, edition=passage.reading.with_way(self.way))

    def _visit(self, cursor: Cursor) -> None:
        if self.passage.is_quran:
            self.move(*cursor)
        else:
            self._show(self.quran, cursor)

    def _show(self, passage: internal.Passage, cursor: Cursor) -> None:
        is_other = passage.verses is not self.passage.verses or passage.rules != self.passage.rules
        self.passage, self.cursor = passage.with_only(self.passage.only), cursor
        self.selection, self.mark = {cursor.verse}, None
        if is_other:
            self.text_changing.emit()
        self.passage_changed.emit()
        if is_other:
            self.text_changed.emit()
        self.move(*cursor)
