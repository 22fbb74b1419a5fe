"""`tajweed readings`."""

from argparse import Namespace
from collections.abc import Iterator
from typing import TYPE_CHECKING

from engine.cli.console import agrees, emit_json, emit_lines, progress_bar, tell
from engine.editions.reading import Reading
from engine.editions.registry import READINGS_SOURCE, reading_named, readings
from engine.editions.store import readings_folder
from engine.errors import InputError, UsageError

if TYPE_CHECKING:
    from engine.reading_import.install import Added


def run(arguments: Namespace) -> int:
    if (arguments.action != "list") != bool(arguments.paths):
        raise UsageError("write `tajweed readings`, with `add PATH` or `get NAME` if you want one")
    if arguments.action == "get":
        return _get(arguments)
    if arguments.action == "add":
        from engine.reading_import.install import add_readings

        with progress_bar("add") as progress:
            added = add_readings(arguments.paths, progress)
        return _report(added, arguments)
    if arguments.format == "json":
        records = [{"id": e.id, "name": e.name, "added": e.is_added} for e in readings()]
        report = {"format": 1, "folder": str(readings_folder()), "readings": records}
        emit_json(report, arguments.output)
    else:
        emit_lines(_list(), arguments.output)
    return 0


def _list() -> Iterator[str]:
    yield from (f"{each.id:8} {each.name:8} {_state(each)}" for each in readings())
    yield ""
    yield "remove, restore and verify FILE work in every reading. The rest needs its text and font:"
    yield "run `tajweed readings get NAME`, which downloads them from a mirror; or get the"
    yield f"reading's zip from {READINGS_SOURCE} and run `tajweed readings add PATH`."
    yield f"They are kept in {readings_folder()}"


def _state(reading: Reading) -> str:
    if reading.declared.bundled:
        return "built in"
    return "added" if reading.is_added else "not added"


def _get(arguments: Namespace) -> int:
    from engine.reading_import.download import download_notice, download_readings

    wanted = [*dict.fromkeys(map(reading_named, arguments.paths))]
    for line in download_notice(wanted):
        tell(line)
    if not (arguments.yes or agrees("Download?")):
        raise InputError("nothing was downloaded")
    with progress_bar("get") as progress:
        added = download_readings(wanted, progress)
    return _report(added, arguments)


def _report(added: "list[Added]", arguments: Namespace) -> int:
    from engine.cli.verify import change_record

    records, lines = [], []
    for each in added:
        reading, text, font, irregular = each
        unusual = [*map(str, each.unusual)]
        words = [change_record(word, reading) for word in irregular]
        record = {"id": reading.id, "text": text, "font": font, "irregular": words}
        records.append(record | ({"unusual": unusual} if unusual else {}))
        lines.append(f"Added {reading.name} (--reading {reading.id}) from {text} and {font}.")
        if words:
            lines.append(f"Words that do not come back, and are shown as printed: {len(words):,}")
        lines += map("  {ref}  {original}  by rule  {result}".format_map, words)
        if unusual:
            lines.append(
                f"Words with unusual codes, to check against the print: {', '.join(unusual)}"
            )
    if arguments.format == "json":
        emit_json({"format": 1, "added": records}, arguments.output)
    else:
        emit_lines(lines, arguments.output)
    return 0
