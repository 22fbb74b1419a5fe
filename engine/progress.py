"""How long work tells its caller how far it is, and how the caller stops it."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

Progress = Callable[[float], None]
"""Called with the share that is done, from 0 to 1. It cancels the work by raising."""

_Item = TypeVar("_Item")


def reporting(items: Iterable[_Item], total: int, progress: Progress | None) -> Iterator[_Item]:
    for done, item in enumerate(items, 1):
        if progress:
            progress(done / total)
        yield item


def part(progress: Progress | None, number: int, parts: int) -> Progress | None:
    """The progress of one of several equal stages, counted from 0."""
    return None if progress is None else lambda share: progress((number + share) / parts)
