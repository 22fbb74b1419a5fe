"""Chooses the writer of an answer."""

from collections.abc import Callable, Iterator
from pathlib import PurePath

from engine.errors import UsageError
from engine.manuscripts.answers import Answer
from engine.manuscripts.reports import to_csv, to_json, to_nexus, to_tei, to_text

_Writer = Callable[[Answer], Iterator[str]]
_OF_PLACES: dict[str, _Writer] = {
    "text": to_text.places,
    "json": to_json.places,
    "csv": to_csv.places,
    "tei": to_tei.apparatus,
    "nexus": to_nexus.matrix,
}
_OF_TALLIES: dict[str, _Writer] = {
    "text": to_text.tally,
    "json": to_json.tally,
    "csv": to_csv.tally,
}
_BY_ENDING = {
    "json": "json",
    "csv": "csv",
    "xml": "tei",
    "tei": "tei",
    "nex": "nexus",
    "nexus": "nexus",
}
_OF_OTHER_PROGRAMS = ("xlsx", "xls", "docx", "pdf", "png", "svg", "html")


def answer_report(answer: Answer, format: str, only_tally: bool = False) -> Iterator[str]:
    writers = _OF_TALLIES if only_tally else _OF_PLACES
    if format not in writers:
        raise UsageError(f"there is no format {format!r}; choose from {', '.join(writers)}")
    return writers[format](answer)


def answer_format_for(path: str) -> str:
    if (ending := PurePath(path).suffix[1:].lower()) in _OF_OTHER_PROGRAMS:
        raise UsageError(f"there is no format {ending!r}; choose from {', '.join(_OF_PLACES)}")
    return _BY_ENDING.get(ending, "text")
