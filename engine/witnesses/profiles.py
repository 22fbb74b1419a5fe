"""What the markup of one source means. Each profile is a file in `resources/manuscripts/profiles`.

>>> profile_names()
['corpus-coranicum', 'corpus-coranicum-raw', 'intersame', 'tei']
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from engine.data_files import DataTable, parse_table, read_toml
from engine.errors import UsageError
from engine.files import PathLike, file_name
from engine.paths import RESOURCES

_FOLDER = RESOURCES / "manuscripts" / "profiles"
_FORMAT = 1
_ORDINARY = "tei"
_ANY_ELEMENT = "*"
_FLAGS = ("numbers_end_verses", "line_ends_are_spaces", "marks_differences")
MEANINGS = (
    *("text", "not-text", "not-read", "word", "numbered", "spaced", "joined"),
    *("unclear", "supplied", "erased", "inserted", "altered", "restored"),
    *("before-missing", "noted", "choice", "apparatus", "correction"),
    *("lacuna", "folio", "line", "line-if-no-lb", "divider"),
)


class Selector(NamedTuple):
    tags: Sequence[str]
    wanted: Mapping[str, Sequence[str]]
    """For each attribute, and for the content as `text`, the wildcard patterns that it may fit."""

    def fits(self, element: Element) -> bool:
        for name, patterns in self.wanted.items():
            value = (element.text or "").strip() if name == "text" else element.get(name)
            if value is None or not any(fnmatchcase(value.lower(), e.lower()) for e in patterns):
                return False
        return True

    def is_in(self, root: Element) -> bool:
        return any(self.fits(each) for tag in self.tags for each in root.iter(tag))


class Markup(NamedTuple):
    selector: Selector
    means: frozenset[str]


Signs = Sequence[Sequence[Selector]]
"""A file has them if it has all the elements of any one group."""


@dataclass(frozen=True)
class Profile:
    name: str = ""
    roots: Sequence[str] = ()
    recognised_by: Signs = ()
    licence: str = ""
    licensed_if: Signs = ()
    chosen: Sequence[str] = ()
    ignored: str = ""
    numbers_end_verses: bool = True
    line_ends_are_spaces: bool = True
    marks_differences: bool = False
    markup: Sequence[Markup] = ()
    toml: str = ""
    """The text of its file, which the library keeps with a manuscript that was read by choice."""

    def licence_of(self, root: Element) -> str:
        """Others may follow a source's conventions, and their files are not under its licence."""
        return self.licence if not self.licensed_if or _has(root, self.licensed_if) else ""

    def attributes_read(self, tag: str) -> tuple[str, ...]:
        """Those on which the meaning of an element depends."""
        selectors = (each.selector for each in self.markup)
        about = (each for each in selectors if {tag, _ANY_ELEMENT} & set(each.tags))
        return tuple({name for each in about for name in each.wanted})

    def meanings(self, element: Element) -> frozenset[str]:
        """Those of the first entry for its name, and of the first for any element."""
        return self._first(element.tag, element) | self._first(_ANY_ELEMENT, element)

    def _first(self, tag: str, element: Element) -> frozenset[str]:
        for selector, means in self.markup:
            if tag in selector.tags and selector.fits(element):
                return means
        return frozenset()


def profile_names() -> list[str]:
    return sorted(each.stem for each in _FOLDER.glob("*.toml"))


@cache
def shipped_profiles() -> Mapping[str, Profile]:
    return {name: _shipped(name) for name in profile_names()}


def load_profile(choice: PathLike) -> Profile:
    """By its name, or from a user's file."""
    if str(choice).lower().endswith(".toml"):
        return parse_profile(read_toml(choice), file_name(choice))
    return _shipped(str(choice).lower())


def is_known_root(tag: str) -> bool:
    return any(tag in each.roots for each in shipped_profiles().values())


def recognised_profile(root: Element) -> Profile | None:
    """None if the file is no transcription."""
    possible = [each for each in shipped_profiles().values() if root.tag in each.roots]
    for profile in possible:
        if _has(root, profile.recognised_by):
            return profile
    return _shipped(_ORDINARY) if _shipped(_ORDINARY) in possible else None


def _has(root: Element, signs: Signs) -> bool:
    return any(all(each.is_in(root) for each in group) for group in signs)


@cache
def _shipped(name: str) -> Profile:
    if name not in profile_names():
        known = ", ".join(profile_names())
        raise UsageError(f"there is no profile {name!r}; choose from {known}, or give a TOML file")
    return parse_profile(read_toml(_FOLDER / f"{name}.toml"), name)


def parse_profile(toml: str, name: str) -> Profile:
    table = parse_table(toml, name)
    table.check_format(_FORMAT)
    table.allow(
        "format", "extends", *(key for key in Profile.__dataclass_fields__ if key != "toml")
    )
    base = _shipped(table.text("extends").lower()) if "extends" in table else Profile()
    own: dict[str, Any] = {"name": table.text("name"), "licence": table.text("licence", "")}
    own |= {key: _signs(table, key) for key in ("recognised_by", "licensed_if")}
    own |= {key: table.texts(key) for key in ("roots", "chosen") if key in table}
    own |= {key: table.flag(key) for key in _FLAGS if key in table}
    own["ignored"] = table.text("ignored", base.ignored)
    markup = (*map(_markup, table.tables("markup")), *base.markup)
    return replace(base, **own, markup=markup, toml=toml)


def _signs(table: DataTable, key: str) -> Signs:
    return [[*map(_selector, group)] for group in table.groups_of_tables(key)]


def _markup(table: DataTable) -> Markup:
    means = table.texts("means")
    if unknown := [each for each in means if each not in MEANINGS]:
        raise table.fault(f"there is no meaning {unknown[0]!r}; choose from {', '.join(MEANINGS)}")
    if "text" in table:
        raise table.fault("the meaning of an element cannot depend on its text")
    return Markup(_selector(table), frozenset(means))


def _selector(table: DataTable) -> Selector:
    attributes = (key for key in table if key not in ("element", "means"))
    return Selector(table.texts("element"), {key: table.texts(key) for key in attributes})
