"""What the command line asks to open: a place in the text, or files."""

import os
from collections.abc import Sequence
from pathlib import Path

from engine import internal


def place_or_paths(
    targets: Sequence[str], reading: internal.Reading
) -> tuple[internal.Reference | None, list[Path]]:
    """A name that could be either, such as `2`, is the place. `./2` is the file."""
    if len(targets) == 1 and not _is_written_as_a_path(targets[0]):
        try:
            return (internal.parse_reference(targets[0], reading) if targets[0] else None), []
        except internal.TajweedError:
            if not os.path.lexists(targets[0]):
                raise
    for each in targets:
        if not os.path.lexists(each):
            raise internal.InputError(f"cannot read {each}: No such file or directory")
    return None, [Path(each).absolute() for each in targets]


def _is_written_as_a_path(text: str) -> bool:
    return "/" in text or os.sep in text or Path(text).suffix[1:2].isalpha()
