"""The list of formats, and the functions that run one."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from engine.editions.reading import Reading
from engine.errors import UsageError
from engine.export import to_csv, to_html, to_json, to_tei, to_text
from engine.export.model import ExportJob, ExportOptions
from engine.passages.passage import Passage
from engine.passages.quran import quran, quran_around
from engine.progress import Progress
from engine.rules.model import RuleSet


class _Format(NamedTuple):
    suffix: str
    write: Callable[[ExportJob], Iterator[str]]


_FORMATS = {
    "txt": _Format(".txt", to_text.write),
    "json": _Format(".json", to_json.write),
    "csv": _Format(".csv", to_csv.write),
    "html": _Format(".html", to_html.write),
    "tei": _Format(".xml", to_tei.write),
}
EXPORT_FORMATS = {name: each.suffix for name, each in _FORMATS.items()}
"""Each format's name, with the ending of its files."""


def export_pieces(
    passage: Passage,
    indexes: Sequence[int],
    options: ExportOptions,
    progress: Progress | None = None,
) -> Iterator[str]:
    """Exports verses of any passage piece by piece, so that a long export need not fit in memory.

    Args:
        passage: The text.
        indexes: The verses to write, as from `Passage.select`.
        options: The format and its choices.
        progress: Called with the share that is done, from 0 to 1.

    Returns:
        The pieces of the file.

    Raises:
        UsageError: An option is unknown, or does not suit the reading.
    """
    return _format(options).write(ExportJob(passage, indexes, options, progress))


def export_range(
    verses: str,
    options: ExportOptions,
    only: Iterable[str] | None,
    rules: RuleSet | None,
    reading: Reading,
    progress: Progress | None = None,
    in_two: bool = False,
) -> Iterator[str]:
    indexes = quran(None, reading).select(verses)
    passage = quran_around(indexes, rules, reading).with_only(only)
    return _format(options).write(ExportJob(passage, indexes, options, progress, in_two))


def _format(options: ExportOptions) -> _Format:
    if options.format not in _FORMATS:
        known = ", ".join(_FORMATS)
        raise UsageError(f"there is no format {options.format!r}; choose from {known}")
    return _FORMATS[options.format]
