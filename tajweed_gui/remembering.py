"""The session from one launch to the next: its place and its look."""

from contextlib import suppress
from dataclasses import replace

import engine
from tajweed_gui.session import TEXT_SIZES, Look, Session
from tajweed_gui.settings import Option, Settings

_RECITED = "recited"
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
        start = start or engine.parse_reference(settings.get(_PLACE), session.edition)
    start = start or _FIRST_PLACE
    session.move(session.quran.index_of(start) or 0, start.word)


def remember(session: Session, settings: Settings) -> None:
    settings.put(_PLACE, str(session.reference))
    settings.put(_VIEW, session.look.view)
    settings.put(_STOP, session.stops.mode)
    settings.put(_SIZE, session.look.size)
    colouring = session.look.colouring
    settings.put(_UNCOLOURED, sorted(colouring.hidden))
    settings.put(_BY, colouring.by)
    settings.put(_PALETTE, colouring.palette)
    settings.put(_OWN_COLOURS, [" ".join(each) for each in colouring.own])
    settings.put(_removed(session), list(session.passage.families))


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
    return Option("reader/only", list(session.rules.layer_families))
