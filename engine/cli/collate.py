"""`tajweed collate`."""

from argparse import Namespace
from functools import cache

from engine.cli.console import emit, names_a_file, progress_bar, standard_input, tell
from engine.cli.inputs import chosen_rules, reading_asked_for
from engine.collation.classify.taxonomy import DIFFERENCE_LAYERS, OF_WITNESSES
from engine.collation.collate import collate
from engine.collation.reports.two_readings import readings_report
from engine.collation.reports.witnesses import collation_report, witnesses_report
from engine.collation.two_readings import compare_readings
from engine.editions.registry import reading_named
from engine.errors import UsageError
from engine.witnesses.load import bytes_witness, read_witness
from engine.witnesses.model import Witness


def run(arguments: Namespace) -> int:
    layers = arguments.layers.split(",") if arguments.layers else None
    kinds = arguments.kinds.split(",") if arguments.kinds else None
    if arguments.against is not None:
        return _two_readings(arguments, layers, kinds)
    if arguments.range is not None:
        raise UsageError("--range is for two readings, with --against")
    OF_WITNESSES.select(layers, kinds)  # A misspelt name is told before the work.
    witnesses, collations = _witnesses(arguments), []
    rules = chosen_rules(arguments, witnesses[0].reading)
    for witness in witnesses:
        with progress_bar("collate") as progress:
            collations.append(collate(witness, arguments.at, rules, progress))
    if arguments.others or arguments.format == "tei":
        report = witnesses_report(collations, arguments.format, layers, kinds)
    else:
        report = collation_report(
            collations[0], arguments.format, layers or DIFFERENCE_LAYERS, kinds
        )
    emit(report, arguments.output)
    for witness, collation in zip(witnesses, collations, strict=True):
        name = f"{witness.name}: " if arguments.others else ""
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


def _witnesses(arguments: Namespace) -> list[Witness]:
    """Without --reading, they are compared with the reading that they are all in."""
    reading, source, field = reading_asked_for(arguments), arguments.source, arguments.field
    files, piped = (arguments.file, *arguments.others), cache(standard_input)

    def read(file: str | None, detect: bool) -> Witness:
        if file is not None and names_a_file(file):
            return read_witness(file, source, reading, field, detect=detect)
        return bytes_witness(piped(), source, "standard input", reading, field, detect=detect)

    witnesses = [read(each, arguments.reading is None) for each in files]
    if len({each.reading.id for each in witnesses}) > 1:
        return [read(each, False) for each in files]
    return witnesses
