"""The readings that have a folder of data, each as an edition with what the user has added.

>>> [each.id for each in readings()]
['hafs', 'shubah', 'qalun', 'warsh', 'duri']
"""

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import tomli

from engine.editions.declaration import declaration_from
from engine.editions.font import Font
from engine.editions.reading import HAFS, Edition
from engine.editions.store import StoredFiles, stored
from engine.errors import UsageError
from engine.paths import EDITIONS

READINGS_SOURCE = "https://qurancomplex.gov.sa/en/techquran/dev/"
"""Where the Complex gives out its texts and fonts."""
_DESCRIPTION = "edition.toml"
_NOT_ADDED = StoredFiles(EDITIONS / "absent.json", EDITIONS / "absent.ttf", ())


def readings() -> list[Edition]:
    """All of them, added or not. Each is the same object until it is added anew."""
    return [*map(reading, reading_ids())]


def reading_ids() -> list[str]:
    return [HAFS.id, *_descriptions()]


def reading(name: str) -> Edition:
    """By its id, as `--reading` takes it."""
    if (key := name.strip().lower()) == HAFS.id:
        return HAFS
    if key not in _descriptions():
        raise UsageError(f"there is no reading {name!r}; choose from {', '.join(reading_ids())}")
    return _edition(key, stored(key) or _NOT_ADDED)


def edition_for(name: str | None, edition: Edition) -> Edition:
    """For the public functions, which take a reading by its name or as an edition."""
    return edition if name is None else reading(name)


@cache
def _descriptions() -> dict[str, dict[str, Any]]:
    def read(path: Path) -> dict[str, Any]:
        record = tomli.loads(path.read_text(encoding="utf-8"))
        return (read(path.parent / record["shares"]) if "shares" in record else {}) | record

    found = {path.parent.name: read(path) for path in EDITIONS.glob(f"*/{_DESCRIPTION}")}
    others = (each for each in found.items() if each[0] != HAFS.id)
    return dict(sorted(others, key=lambda each: each[1]["place"]))


@cache
def _edition(key: str, files: StoredFiles) -> Edition:
    record, font = _descriptions()[key], _descriptions()[key]["font"]
    ranges, stand_ins = (tuple(map(tuple, font[each])) for each in ("ranges", "stand_ins"))
    return replace(
        HAFS,
        id=key,
        name=record["name"],
        arabic=record["arabic"],
        credit=record["credit"],
        traits=frozenset(record["traits"]),
        without_basmala=tuple(record["without_basmala"]),
        text_file=files.text,
        font=Font(files.font, ranges, stand_ins),
        irregular=files.irregular,
        base=HAFS,
        reading=declaration_from(record),
        overlays=tuple((EDITIONS / key / each).resolve() for each in record["rules"]),
    )
