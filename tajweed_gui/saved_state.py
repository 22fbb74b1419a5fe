"""The session from one launch to the next: its place and its look."""

from contextlib import suppress
from dataclasses import replace

import engine
from tajweed_gui.session import TEXT_SIZES, Look, Session
from tajweed_gui.settings import Option, Settings

_RECITED = "recited"
_READING = Option("reader/reading", engine.HAFS.id)
# Places are kept in the numbering of Ḥafṣ, so that they hold in every reading.
_PLACE = Option("reader/place", "")
_VIEW = Option("reader/view", Look.view, engine.LAYERS)
_SIZE = Option("reader/size", Look.size, TEXT_SIZES)
_UNCOLOURED = Option("reader/uncoloured", [_RECITED])
_BY = Option("reader/colouring", "", engine.COLOURINGS)
_PALETTE = Option("reader/palette", engine.Colouring.palette, engine.PALETTES)
_OWN_COLOURS: Option[list[str]] = Option("reader/colours", [])
_STOP = Option("reader/stop", engine.Stops.mode, engine.STOP_MODES)
_FIRST_PLACE = engine.Reference(2, 2, 6)


def recall(session: Session, settings: Settings, start: engine.Reference | None) -> None:
    colouring = _colouring(settings)
    session.set_look(view=settings.get(_VIEW), size=settings.get(_SIZE), colouring=colouring)
    session.set_stop_mode(settings.get(_STOP))
    with suppress(engine.TajweedError):
        session.set_only(settings.get(_removed(session)))
    with suppress(engine.TajweedError):
        start = start or _in_own_numbers(engine.parse_reference(settings.get(_PLACE)), session)
    start = start or _in_own_numbers(_FIRST_PLACE, session)
    session.move(session.quran.index_of(start) or 0, start.word)


def remember(session: Session, settings: Settings) -> None:
    settings.put(_READING, session.edition.id)
    settings.put(_PLACE, str(engine.same_place(session.reference, session.edition, engine.HAFS)))
    settings.put(_VIEW, session.look.view)
    settings.put(_STOP, session.stops.mode)
    settings.put(_SIZE, session.look.size)
    colouring = session.look.colouring
    settings.put(_UNCOLOURED, sorted(colouring.hidden))
    settings.put(_BY, colouring.by)
    settings.put(_PALETTE, colouring.palette)
    settings.put(_OWN_COLOURS, [" ".join(each) for each in colouring.own])
    settings.put(_removed(session), list(session.passage.families))


def last_edition(settings: Settings) -> engine.Edition:
    """The reading that was on show, if it is still there and whole."""
    with suppress(engine.TajweedError):
        return engine.quran(reading=settings.get(_READING)).edition
    return engine.HAFS


def _in_own_numbers(place: engine.Reference, session: Session) -> engine.Reference:
    return engine.same_place(place, engine.HAFS, session.edition)


def _colouring(settings: Settings) -> engine.Colouring:
    hidden = frozenset(settings.get(_UNCOLOURED))
    # Settings that have no `_BY` chose the recitation's colours by not hiding its family.
    by = settings.get(_BY) or ("written" if _RECITED in hidden else "recitation")
    colouring = engine.Colouring(by, settings.get(_PALETTE), hidden - {_RECITED})
    with suppress(ValueError):
        own = tuple((key, a, b) for key, a, b in map(str.split, settings.get(_OWN_COLOURS)))
        return replace(colouring, own=own)
    return colouring


def _removed(session: Session) -> Option[list[str]]:
    """Each reading has its own families."""
    own = f"-{session.edition.id}" * bool(session.edition.reading)
    return Option(f"reader/only{own}", list(session.rules.layer_families))
