"""`tajweed collate`."""

from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from engine.cli.console import emit, names_a_file, progress_bar, standard_input, tell
from engine.cli.inputs import chosen_rules, reading_asked_for
from engine.collation.classify.taxonomy import DIFFERENCE_LAYERS, OF_WITNESSES
from engine.collation.collate import collate
from engine.collation.reports.two_readings import readings_report
from engine.collation.reports.witnesses import collation_report, witnesses_report
from engine.collation.two_readings import compare_readings
from engine.editions.references import words_of_range
from engine.editions.registry import reading_named
from engine.errors import InputError, UsageError
from engine.witnesses.load import bytes_witness
from engine.witnesses.model import Witness
from engine.witnesses.profiles import load_profile
from engine.witnesses.sources import SourceFile, is_collection, source_files


def run(arguments: Namespace) -> int:
    layers = arguments.layers.split(",") if arguments.layers else None
    kinds = arguments.kinds.split(",") if arguments.kinds else None
    if arguments.against is not None:
        return _two_readings(arguments, layers, kinds)
    OF_WITNESSES.select(layers, kinds)  # A misspelt name is told before the work.
    if arguments.range is not None:
        words_of_range(arguments.range, reading_asked_for(arguments).outline)
    paths = [arguments.file, *arguments.others]
    is_table = len(paths) > 1 or (names_a_file(paths[0]) and is_collection(paths[0]))
    skipped: list[str] = []
    witnesses = _witnesses(arguments, paths, skipped if is_table else None)
    collations = []
    rules = chosen_rules(arguments, witnesses[0].reading) if witnesses else None
    for witness in witnesses:
        with _skipping(skipped if is_table else None), progress_bar("collate") as progress:
            collations.append(collate(witness, arguments.at, rules, progress))
    for cause in skipped:
        tell(f"skipped: {cause}")
    if not collations:
        raise InputError("none of these files has a text to compare")
    if is_table or arguments.range or arguments.format == "tei":
        report = witnesses_report(
            collations, arguments.format, layers, kinds, selection=arguments.range
        )
    else:
        by_default = None if arguments.format == "text" else DIFFERENCE_LAYERS
        report = collation_report(collations[0], arguments.format, layers or by_default, kinds)
    emit(report, arguments.output)
    for witness, collation in ((each.witness, each) for each in collations if each.witness):
        name = f"{witness.name}: " if is_table else ""
        tell(f"{name}read as {witness.description}")
        for warning in (*witness.warnings, *collation.warnings):
            tell(f"{name}warning: {warning}")
    return 0


def _two_readings(arguments: Namespace, layers: list[str] | None, kinds: list[str] | None) -> int:
    if arguments.file or arguments.at or arguments.rules or arguments.source or arguments.field:
        raise UsageError("--against compares two printed readings: it takes no file and no rules")
    first, second = reading_asked_for(arguments), reading_named(arguments.against)
    if first.id == second.id:
        raise UsageError(f"both sides are {first.name}; name another with --reading or --against")
    with progress_bar("collate") as progress:
        differences = compare_readings(first, second, arguments.range or "all", progress)
        report = list(
            readings_report(differences, (first, second), arguments.format, layers, kinds)
        )
    emit(report, arguments.output)
    return 0


def _witnesses(
    arguments: Namespace, paths: list[str | None], skipped: list[str] | None
) -> list[Witness]:
    """Without --reading, they are compared with the reading that they are all in."""
    reading, source, field = reading_asked_for(arguments), arguments.source, arguments.field
    profile = load_profile(arguments.profile) if arguments.profile else None
    piped = SourceFile("standard input", "standard input", 0, cache(standard_input))
    files = [
        file
        for path in paths
        for file in (source_files([path]) if path and names_a_file(path) else [piped])
    ]

    def read(detect: bool, skipped: list[str] | None) -> Iterator[Witness]:
        for file in files:
            with _skipping(skipped, file.name):
                yield bytes_witness(
                    file.read(), source, file.name, reading, field, detect=detect, profile=profile
                )

    witnesses = list(read(arguments.reading is None, skipped))
    return list(read(False, [])) if len({each.reading.id for each in witnesses}) > 1 else witnesses


@contextmanager
def _skipping(skipped: list[str] | None, name: str = "") -> Iterator[None]:
    """One of several files must not stop the others. With None it is the only one."""
    try:
        yield
    except InputError as error:
        if skipped is None:
            raise
        skipped.append(str(error) if name in str(error) else f"{name}: {error}")
