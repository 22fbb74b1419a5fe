"""The user's work in each reading, from one launch to the next: lesson, stops, witnesses, rules."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from engine import internal
from tajweed_gui.session import Session
from tajweed_gui.settings import Option, Settings
from tajweed_gui.state.reading_comparison import ReadingComparison

_LANGUAGE = Option("lesson/language", "", ("", "en", "ar"))
_SPELLING = Option("lesson/spelling", "", ("", *internal.SPELLINGS))
_UNSAVED = "unsaved"


def recall_work(session: Session, settings: Settings) -> list[str]:
    """Gives the errors that kept some of it from coming back."""
    teaching = session.teaching
    teaching.range, *topics = settings.get(_option(session, "lesson")) or [teaching.range]
    teaching.topics = tuple(each for each in topics if each in session.rules.topics)
    teaching.language = settings.get(_LANGUAGE)
    teaching.spelling = settings.get(_SPELLING)
    teaching.edits = settings.get(_option(session, "lesson-edits"))
    with suppress(internal.TajweedError):
        typed = ",".join([session.stops.mode, *settings.get(_option(session, "stops"))])
        session.set_stops(internal.parse_stops(typed, session.quran))
    if len(compared := settings.get(_option(session, "compared"))) >= 3:
        first, second, verses, *kinds = compared
        session.comparison = ReadingComparison(first, second, verses, kinds)
    places = settings.get(_option(session, "witnesses"))
    session.witnesses.reopen(list(zip(places[::2], places[1::2], strict=False)), session.reading)
    errors = []
    for recall, name in ((_recall_draft, "draft"), (_recall_offer, "applied")):
        if kept := settings.get(_option(session, name)):
            try:
                recall(session, kept)
            except (internal.TajweedError, ValueError) as error:
                errors.append(str(error))
                # It is out of the way of the next one, and can still be rescued by hand.
                settings.put(_option(session, f"unreadable-{name}"), kept)
    return errors


def remember_work(session: Session, settings: Settings) -> None:
    teaching, draft, compared = session.teaching, session.draft, session.comparison
    settings.put(_LANGUAGE, teaching.language)
    settings.put(_SPELLING, teaching.spelling)
    stops = session.quran_stops.describe(session.quran).split(",")[1:]
    witnesses = [each for place in session.witnesses.files for each in place]
    kept = []
    if draft.is_unsaved or draft.path or draft.current:
        state = _UNSAVED if draft.is_unsaved else ""
        kept = [draft.file.name, draft.whole.to_text(), str(draft.path or ""), draft.current, state]
    applied = session.applied_rules or session.offered_rules
    for name, value in (
        ("lesson", [teaching.range, *teaching.topics]),
        ("lesson-edits", teaching.edits),
        ("stops", stops),
        ("compared", [compared.first, compared.second, compared.range, *compared.kinds]),
        ("witnesses", witnesses),
        ("draft", kept),
        ("applied", [applied.name, applied.to_text()] if applied else []),
    ):
        settings.put(_option(session, name), value)


def _recall_draft(session: Session, kept: list[str]) -> None:
    """Without unsaved edits its file is read again, since that may have been changed since."""
    name, text, path, current, state = kept
    draft, base = session.draft, session.reading.rules
    on_disk = None
    with suppress(internal.TajweedError):
        on_disk = internal.read_rule_file(path, base) if path else None
    if on_disk:
        draft.load(on_disk, Path(path))
    if on_disk is None or state == _UNSAVED:
        draft.take(internal.parse_rule_file(text, name, base))
    if not draft.error and (current in draft.changed_ids or current in base):
        draft.current = current


def _recall_offer(session: Session, kept: list[str]) -> None:
    name, text = kept
    file = internal.parse_rule_file(text, name, session.reading.rules)
    session.offer_rules(replace(file, unfinished=None))


def _option(session: Session, name: str) -> Option[list[str]]:
    return Option(f"work/{session.reading.id}/{name}", [])
