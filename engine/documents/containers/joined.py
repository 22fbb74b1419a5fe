"""Several files with the parts of one text, as one container."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence

from engine.documents.containers.cells import Cell, Container, Edits
from engine.documents.containers.detect_format import JoinedFile, OpenedFile
from engine.errors import UsageError
from engine.script.edits import Edit

ANY_KEY = "*"
"""Stands in a field's path for a key, sheet or table that each file names after its own part."""


def joined(
    files: Sequence[tuple[str, OpenedFile]], name: str, have_own_keys: bool = False
) -> OpenedFile:
    """Each file comes with its name. With `have_own_keys`, the first key of a path is ignored."""
    if len(files) == 1:
        return files[0][1]
    cells, parts = list[Cell](), []
    for file_name, opened in files:
        parts.append(JoinedFile(file_name, opened, len(cells)))
        own = opened.container.cells
        cells += _under_any_key(own) if have_own_keys else own
    containers = [each.opened.container for each in parts]

    def write(_: Edits) -> str:
        raise UsageError(f"{name} is several files, and cannot be written as one")

    def unread() -> list[str]:
        return [*dict.fromkeys(cause for each in containers for cause in each.unread())]

    texts = [each.text for each in containers if each.text is not None]
    warnings = dict.fromkeys(warning for each in containers for warning in each.warnings)
    text = "\n".join(texts) if texts else None
    whole = Container(containers[0].kind, cells, write, text, tuple(warnings), unread)
    return files[0][1]._replace(container=whole, as_written=None, parts=tuple(parts))


def parts_of(opened: OpenedFile, name: str) -> tuple[JoinedFile, ...]:
    """A file that was read alone is its own only part."""
    return opened.parts or (JoinedFile(name, opened, 0),)


def edits_by_part(parts: Sequence[JoinedFile], edits: Edits) -> list[Edits]:
    """Each file's own, by the indexes that its cells have in it."""
    firsts = [each.first_cell for each in parts]
    shared: list[dict[int, Sequence[Edit]]] = [{} for _ in parts]
    for cell, each in edits.items():
        index = bisect_right(firsts, cell) - 1
        shared[index][cell - firsts[index]] = each
    return [*shared]


def _under_any_key(cells: list[Cell]) -> Iterator[Cell]:
    paths = {path: (ANY_KEY, *path[1:]) for path in {cell.field for cell in cells}}
    return (Cell(text, paths[field], record, place) for text, field, record, place in cells)
