"""Named lists of places, each with the forms that are told apart there.

>>> [len(load_place_list(each).places) for each in place_list_names()]
[69, 34, 44]
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from engine.data_files import DataTable, read_table
from engine.editions.references import words_of_range
from engine.editions.registry import default_reading
from engine.errors import UsageError
from engine.files import PathLike
from engine.manuscripts.form_patterns import NEITHER, FormPattern, parse_pattern
from engine.paths import RESOURCES

_FOLDER = RESOURCES / "manuscripts" / "lists"
_FORMAT = 1


class ListedPlace(NamedTuple):
    position: int
    group: str = ""
    note: str = ""
    patterns: Sequence[FormPattern] = ()
    """Without any, a word counts as the printed form or as another."""
    with_word_added_before: bool = False


class PlaceList(NamedTuple):
    name: str
    about: str
    sources: Sequence[str]
    places: Sequence[ListedPlace]


def place_list_names() -> list[str]:
    return sorted(each.stem for each in _FOLDER.glob("*.toml"))


def load_place_list(choice: PathLike) -> PlaceList:
    """By its name, or from a user's file."""
    if str(choice) in place_list_names():
        return _shipped(str(choice))
    if Path(choice).suffix.lower() != ".toml":
        known = ", ".join(place_list_names())
        raise UsageError(f"there is no list {choice!r}; choose from {known}, or give a TOML file")
    return _place_list(read_table(choice), Path(choice).stem)


@cache
def _shipped(name: str) -> PlaceList:
    return _place_list(read_table(_FOLDER / f"{name}.toml"), name)


def _place_list(table: DataTable, name: str) -> PlaceList:
    table.allow("format", "name", "about", "sources", "forms", "places")
    table.check_format(_FORMAT)
    places = [place for each in table.tables("places") for place in _places(each, table)]
    if not places:
        raise table.fault("it has no [[places]]")
    seen = set()
    for position, *_ in places:
        if position in seen:
            ref = default_reading().corpus.reference_at(position)
            raise table.fault(f"{ref} is listed twice")
        seen.add(position)
    return PlaceList(
        table.text("name", "") or name, table.text("about", ""), table.texts("sources", []), places
    )


def _places(table: DataTable, whole_list: DataTable) -> list[ListedPlace]:
    table.allow("refs", "group", "note", "forms", "with_word_added_before")
    forms, corpus = (
        (table if "forms" in table else whole_list).table("forms"),
        default_reading().corpus,
    )
    if {NEITHER, ""} & set(forms):
        raise table.fault(f"a form needs a name, and not {NEITHER!r}")
    try:
        patterns = [parse_pattern(label, each) for label in forms for each in forms.texts(label)]
        positions = [at for each in table.texts("refs") for at in words_of_range(each, corpus)]
    except UsageError as error:
        raise table.fault(str(error)) from None
    group, note = table.text("group", ""), table.text("note", "")
    return [
        ListedPlace(each, group, note, patterns, table.flag("with_word_added_before"))
        for each in positions
    ]
