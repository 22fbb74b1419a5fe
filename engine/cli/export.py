"""`tajweed export`."""

from argparse import Namespace
from pathlib import Path

from engine.cli.console import emit, names_a_file, progress_bar, standard_output
from engine.cli.inputs import chosen_rules, reading_asked_for
from engine.errors import UsageError
from engine.export.formats import EXPORT_FORMATS, export_range
from engine.export.model import ExportOptions

_DRAWN = (".pdf", ".png")


def run(arguments: Namespace) -> int:
    suffix = Path(arguments.output or "").suffix.lower()
    by_suffix = {ending: name for name, ending in EXPORT_FORMATS.items()}
    name = arguments.format or by_suffix.get(suffix, suffix[1:] if suffix in _DRAWN else "txt")
    if f".{name}" in _DRAWN:
        raise UsageError(f"{name} is drawn by the window: use File > Export in tajweed-gui")
    options = ExportOptions(
        format=name,
        layer=arguments.layer,
        target=arguments.target or "kfgqpc",
        annotations=arguments.annotations,
        numbered=arguments.numbered,
        rows=arguments.rows,
        recitation=arguments.recitation
        or (arguments.stop is not None and not arguments.pronunciation),
        stops=arguments.stop,
        pronunciation=arguments.pronunciation,
    )
    rules, reading = chosen_rules(arguments), reading_asked_for(arguments)
    # Verses that scroll past on the terminal are their own sign of progress.
    unseen = names_a_file(arguments.output) or not standard_output().isatty()
    with progress_bar("export", unseen) as progress:
        pieces = export_range(
            arguments.range, options, arguments.only, rules, reading, progress, in_two=True
        )
        emit(pieces, arguments.output)
    return 0
