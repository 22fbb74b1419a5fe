"""`tajweed ways`: what `--way` takes."""

from argparse import Namespace
from collections.abc import Iterator

from engine.cli.console import emit_json, emit_lines
from engine.editions.reading import Reading
from engine.editions.registry import reading_named, readings


def run(arguments: Namespace) -> int:
    if arguments.reading is None:
        chosen = [each for each in readings() if each.ways]
    else:
        chosen = [reading_named(arguments.reading)]
    if arguments.format == "json":
        records = [
            {"reading": each.id, "id": way.id, "name": way.name}
            for each in chosen
            for way in each.ways
        ]
        emit_json({"format": 1, "ways": records}, arguments.output)
    else:
        emit_lines((line for each in chosen for line in _lines(each)), arguments.output)
    return 0


def _lines(reading: Reading) -> Iterator[str]:
    if not reading.ways:
        yield f"{reading.name} has no ways to choose from."
        return
    yield f"{reading.name} (--reading {reading.id})"
    width = max(len(each.id) for each in reading.ways)
    yield from (f"  --way {each.id:{width}}  {each.name}" for each in reading.ways)
