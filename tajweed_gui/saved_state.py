"""The session from one launch to the next: its place and its look."""

from contextlib import suppress
from dataclasses import replace

from engine import internal
from tajweed_gui.session import LAYOUTS, TEXT_SIZES, Look, Session
from tajweed_gui.settings import Option, Settings
from tajweed_gui.state.manuscripts import Asked

_RECITED = "recited"
_READING = Option("reader/reading", internal.default_reading().id)
# Places are kept in the default reading's numbering, so that they hold in every reading.
_PLACE = Option("reader/place", "")
_VIEW = Option("reader/view", Look.view, internal.LAYERS)
_SIZE = Option("reader/size", Look.size, TEXT_SIZES)
_LAYOUT = Option("reader/layout", Look.layout, LAYOUTS)
_PATTERNS = Option("inspector/patterns", Look.shows_patterns)
_ALL_READINGS = Option("inspector/readings", Look.lists_readings)
_SPELLING = Option("reader/spelling", Look.spelling, internal.SPELLINGS)
_TRANSLITERATES = Option("reader/transliteration", Look.transliterates)
_TOPICS: Option[list[str]] = Option("reader/topics", [])
_UNCOLOURED = Option("reader/uncoloured", [_RECITED])
_BY = Option("reader/colouring", "", internal.COLOURINGS)
_PALETTE = Option("reader/palette", internal.Colouring.palette, internal.PALETTES)
_OWN_COLOURS: Option[list[str]] = Option("reader/colours", [])
_STOP = Option("reader/stop", internal.Stops.mode, internal.STOP_MODES)
_ASKED: Option[list[str]] = Option("manuscripts/question", [])
_FIRST_PLACE = internal.Reference(2, 2, 6)


def recall(session: Session, settings: Settings, start: internal.Reference | None) -> None:
    topics = tuple(each for each in settings.get(_TOPICS) if each in session.rules.topics)
    colouring = replace(_colouring(settings), topics=topics)
    session.set_look(view=settings.get(_VIEW), size=settings.get(_SIZE), colouring=colouring)
    session.set_look(layout=settings.get(_LAYOUT), shows_patterns=settings.get(_PATTERNS))
    session.set_look(lists_readings=settings.get(_ALL_READINGS))
    session.set_look(spelling=settings.get(_SPELLING), transliterates=settings.get(_TRANSLITERATES))
    session.set_stop_mode(settings.get(_STOP))
    asked = Asked(*settings.get(_ASKED)[: len(Asked._fields)])
    session.asked = asked if asked.kind in internal.QUESTION_KINDS else Asked()
    with suppress(internal.TajweedError):
        session.set_only(settings.get(_removed(session)))
    with suppress(internal.TajweedError):
        start = start or _in_own_numbers(
            internal.parse_reference(settings.get(_PLACE), internal.default_reading()), session
        )
    start = start or _in_own_numbers(_FIRST_PLACE, session)
    session.move(session.quran.index_of(start) or 0, start.word)


def remember(session: Session, settings: Settings) -> None:
    settings.put(_READING, session.reading.id)
    if session.reading.ways:
        settings.put(_way(session.reading), session.way or "")
    settings.put(
        _PLACE,
        str(internal.same_place(session.reference, session.reading, internal.default_reading())),
    )
    settings.put(_ASKED, list(session.asked))
    settings.put(_VIEW, session.look.view)
    settings.put(_STOP, session.stops.mode)
    settings.put(_SIZE, session.look.size)
    settings.put(_LAYOUT, session.look.layout)
    settings.put(_PATTERNS, session.look.shows_patterns)
    settings.put(_ALL_READINGS, session.look.lists_readings)
    settings.put(_SPELLING, session.look.spelling)
    settings.put(_TRANSLITERATES, session.look.transliterates)
    colouring = session.look.colouring
    settings.put(_TOPICS, list(colouring.topics))
    settings.put(_UNCOLOURED, sorted(colouring.hidden))
    settings.put(_BY, colouring.by)
    settings.put(_PALETTE, colouring.palette)
    settings.put(_OWN_COLOURS, [" ".join(each) for each in colouring.own])
    settings.put(_removed(session), list(session.passage.families))


def last_reading(settings: Settings) -> internal.Reading:
    """The reading that was on show, if it is still there and whole."""
    with suppress(internal.TajweedError):
        return internal.quran(None, internal.reading_named(settings.get(_READING))).reading
    return internal.default_reading()


def in_its_last_way(reading: internal.Reading, settings: Settings) -> internal.Reading:
    """Unless it has a way already."""
    return reading if reading.way else reading.with_way(settings.get(_way(reading)) or None)


def _way(reading: internal.Reading) -> Option[str]:
    return Option(f"reader/way-{reading.id}", "", [each.id for each in reading.ways])


def _in_own_numbers(place: internal.Reference, session: Session) -> internal.Reference:
    return internal.same_place(place, internal.default_reading(), session.reading)


def _colouring(settings: Settings) -> internal.Colouring:
    hidden = frozenset(settings.get(_UNCOLOURED))
    # Settings that have no `_BY` chose the recitation's colours by not hiding its family.
    by = settings.get(_BY) or ("written" if _RECITED in hidden else "recitation")
    colouring = internal.Colouring(by, settings.get(_PALETTE), hidden - {_RECITED})
    with suppress(ValueError):
        own = tuple((key, a, b) for key, a, b in map(str.split, settings.get(_OWN_COLOURS)))
        return replace(colouring, own=own)
    return colouring


def _removed(session: Session) -> Option[list[str]]:
    """Each reading has its own families."""
    own = "" if session.reading.declared.default else f"-{session.reading.id}"
    return Option(f"reader/only{own}", list(session.rules.layer_families))
