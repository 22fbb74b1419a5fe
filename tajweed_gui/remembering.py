"""The session from one launch to the next: its place and its look."""

from contextlib import suppress

import engine
from tajweed_gui.session import TEXT_SIZES, Look, Session
from tajweed_gui.settings import Option, Settings

_PLACE = Option("reader/place", "")
_VIEW = Option("reader/view", Look.view, engine.LAYERS)
_SIZE = Option("reader/size", Look.size, TEXT_SIZES)
_UNCOLOURED = Option("reader/uncoloured", sorted(Look.uncoloured))
_STOP = Option("reader/stop", engine.Stops.mode, engine.STOP_MODES)
_FIRST_PLACE = engine.Reference(2, 2, 6)


def recall(session: Session, settings: Settings, start: engine.Reference | None) -> None:
    uncoloured = frozenset(settings.get(_UNCOLOURED))
    session.set_look(view=settings.get(_VIEW), size=settings.get(_SIZE), uncoloured=uncoloured)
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
    settings.put(_UNCOLOURED, sorted(session.look.uncoloured))
    settings.put(_removed(session), list(session.passage.families))


def _removed(session: Session) -> Option[list[str]]:
    return Option("reader/only", list(session.rules.layer_families))
