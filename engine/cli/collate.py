"""`tajweed collate`."""

from argparse import Namespace

from engine.cli.console import emit, names_a_file, progress_bar, standard_input, tell
from engine.cli.inputs import chosen_edition, chosen_rules
from engine.collation.comparing import collate
from engine.collation.kinds import DIFFERENCE_LAYERS
from engine.collation.reports import collation_report, witnesses_report
from engine.collation.selection import Selection
from engine.witnesses.model import Witness
from engine.witnesses.opening import bytes_witness, read_witness


def run(arguments: Namespace) -> int:
    rules = chosen_rules(arguments)
    layers = arguments.layers.split(",") if arguments.layers else None
    kinds = arguments.kinds.split(",") if arguments.kinds else None
    Selection(layers, kinds)  # A misspelt name is told before the work.
    witnesses, collations = [], []
    for file in (arguments.file, *arguments.others):
        with progress_bar("collate") as progress:
            witnesses.append(_witness(file, arguments))
            collations.append(collate(witnesses[-1], arguments.at, rules, progress))
    if arguments.others or arguments.format == "tei":
        report = witnesses_report(collations, arguments.format, layers, kinds)
    else:
        report = collation_report(
            collations[0], arguments.format, layers or DIFFERENCE_LAYERS, kinds
        )
    emit(report, arguments.output)
    for witness, collation in zip(witnesses, collations, strict=True):
        name = f"{witness.name}: " * bool(arguments.others)
        tell(f"{name}read as {witness.description}")
        for warning in (*witness.warnings, *collation.warnings):
            tell(f"{name}warning: {warning}")
    return 0


def _witness(file: str | None, arguments: Namespace) -> Witness:
    edition, source, field = chosen_edition(arguments), arguments.source, arguments.field
    if file is not None and names_a_file(file):
        return read_witness(file, source, edition, field)
    return bytes_witness(standard_input(), source, "standard input", edition, field)
