"""Makes a `Reading` of each folder in `resources/editions`, with what the user has added.

>>> [each.id for each in readings()]
['hafs', 'shubah', 'qalun', 'warsh', 'duri', 'susi', 'bazzi', 'qunbul']
"""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from engine.editions.declaration import declaration_of, default_id, descriptions
from engine.editions.font import Font
from engine.editions.later_releases import releases_of
from engine.editions.reading import Reading
from engine.editions.store import StoredFiles, stored
from engine.errors import UsageError
from engine.paths import EDITIONS

READINGS_SOURCE = "https://qurancomplex.gov.sa/quran-dev/"
"""Where the King Fahd Complex gives out its texts and fonts."""
_NOT_ADDED = StoredFiles(EDITIONS / "absent.json", EDITIONS / "absent.ttf", ())


def readings() -> list[Reading]:
    """Lists every reading that the program has rules for, whether its text is added or not.

    Returns:
        The readings, with the default first. `Reading.is_added` tells which have their text.
    """
    return [reading_named(key) for key in descriptions()]


def reading_named(name: str) -> Reading:
    """Gives one reading. It is the same object each time, until its text is added anew.

    Args:
        name: Its id, as `--reading` takes it, such as hafs or warsh. `readings` gives them all.

    Returns:
        The reading, whose methods do all the usual work.

    Raises:
        UsageError: There is no reading of that name.
    """
    key = name.strip().lower()
    if key not in descriptions():
        raise UsageError(f"there is no reading {name!r}; choose from {', '.join(descriptions())}")
    if "text" in descriptions()[key]:
        return _reading(key, _bundled_files(key))
    files = stored(key)
    is_known = files and files.release in ("", *(each.name for each in releases_of(key)))
    return _reading(key, files if files and is_known else _NOT_ADDED)


def in_release(reading: Reading, release: str) -> Reading:
    """A reading without its text, with the codes and the numbering of a release."""
    return _reading(reading.id, _NOT_ADDED._replace(release=release))


def default_reading() -> Reading:
    """The reading that is assumed where none is named."""
    return reading_named(default_id())


def chosen_reading(choice: Reading | str | None, otherwise: Reading) -> Reading:
    """For an argument that may be a reading, its name, or left out."""
    if isinstance(choice, str):
        return reading_named(choice)
    return choice or otherwise


@cache
def _bundled_files(key: str) -> StoredFiles:
    record = descriptions()[key]
    return StoredFiles(_path(key, record["text"]), _path(key, record["font"]["file"]), ())


@cache
def _reading(key: str, files: StoredFiles) -> Reading:
    record = descriptions()[key]
    release = next((each for each in releases_of(key) if each.name == files.release), None)
    declared = declaration_of(key, release.keeping(files.odd_words) if release else None)
    stand_ins = tuple(map(tuple, record.get("font", {}).get("stand_ins", ())))
    base = reading_named(record["base"]) if "base" in record else None
    return Reading(
        id=key,
        name=record["name"],
        arabic=record["arabic"],
        credit=record["credit"],
        encoding="kfgqpc",
        traits=frozenset(record["traits"]).union(*(each.characters for each in releases_of(key))),
        without_basmala=tuple(record["without_basmala"]),
        text_file=files.text,
        lines_file=files.lines,
        font=Font(files.font, None, stand_ins, only_where_lacking=release is not None),
        irregular=files.irregular,
        base=base,
        rules_folder=base.rules_folder if base else _path(key, record["rules_folder"]),
        overlays=tuple(_path(key, each) for each in record.get("rules", ())),
        morphology_folder=(
            base.morphology_folder if base else _path(key, record["morphology_folder"])
        ),
        reading=declared if base else None,
        declared=declared,
    )


def _path(key: str, name: str) -> Path:
    """`name` starts at the reading's folder, or, after "package:", at that installed package."""
    package, _, inside = name.rpartition(":")
    spec = find_spec(package) if package else None
    start = Path(spec.origin).parent if spec and spec.origin else EDITIONS / key
    return (start / inside).resolve()
