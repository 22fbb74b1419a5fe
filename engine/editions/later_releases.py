"""Reads the files in `resources/editions/releases`. docs/reading-folders.md has their keys."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import tomli

from engine.paths import EDITIONS
from engine.script.encodings.releases import Release


@cache
def releases_of(reading: str) -> tuple[Release, ...]:
    return tuple(
        _release(name, record, reading)
        for name, record in _records().items()
        if reading in record["readings"]
    )


def added_ayah_ends(release: Release | None, reading: str) -> list[str]:
    """The words that end an āyah in this release, and not in the older one."""
    numbering = _records()[release.name].get("numbering", {}) if release else {}
    return list(numbering.get(reading, {}).get("ends_after", ()))


def text_fields() -> list[str]:
    """What the files of each release call the text of an āyah."""
    return [each["field"] for each in _records().values()]


def _release(name: str, record: Mapping[str, Any], reading: str) -> Release:
    steps = [each for each in record["step"] if reading in each.get("only", [reading])]
    telling = [each for each in steps if each.get("tells", True)]
    return Release(
        name,
        writes=tuple(tuple(each["writes"]) for each in steps),
        reads=tuple(tuple(each["reads"]) for each in reversed(steps)),
        signs=tuple(each["reads"][0] for each in telling),
        older_signs=tuple(each["writes"][0] for each in telling),
        field=record["field"],
        older_field=record["older_field"],
    )


@cache
def _records() -> dict[str, dict[str, Any]]:
    paths = sorted((EDITIONS / "releases").glob("*.toml"))
    return {path.stem: tomli.loads(path.read_text(encoding="utf-8")) for path in paths}
