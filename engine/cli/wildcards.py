"""Expands * and ? in the names of input files, since the shells of Windows leave that to us."""

import glob
import os
from argparse import Namespace

from engine.errors import InputError, UsageError


def expand_wildcards(arguments: Namespace) -> None:
    if hasattr(arguments, "paths") and getattr(arguments, "action", None) != "get":
        arguments.paths = _all_matches(arguments.paths)
    if getattr(arguments, "file", None) is not None:
        pattern = arguments.file
        arguments.file, *more = _matches(pattern)
        if hasattr(arguments, "others"):
            arguments.others = more + _all_matches(arguments.others)
        elif more:
            raise UsageError(f"{pattern} matches several files, and this command takes one")


def _all_matches(patterns: list[str]) -> list[str]:
    return [path for each in patterns for path in _matches(each)]


def _matches(pattern: str) -> list[str]:
    if set(pattern).isdisjoint("*?") or os.path.lexists(pattern):
        return [pattern]
    # Brackets are common in names, and mean nothing to Windows.
    if found := glob.glob(pattern.replace("[", "[[]")):  # noqa: PTH207 (it may be absolute)
        return sorted(found)
    raise InputError(f"no file matches {pattern}")
