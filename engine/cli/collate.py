"""`tajweed collate`."""

from argparse import Namespace

from engine.cli.console import emit, progress_bar
from engine.cli.inputs import chosen_rules, input_document, tell_how_it_was_read
from engine.collation.comparing import DIFFERENCE_LAYERS, collate
from engine.collation.reports import collation_report


def run(arguments: Namespace) -> int:
    rules = chosen_rules(arguments)
    layers = arguments.layers.split(",") if arguments.layers else DIFFERENCE_LAYERS
    with progress_bar("collate") as progress:
        witness = input_document(arguments)
        collation = collate(witness, arguments.at, rules, progress)
    emit(collation_report(collation, arguments.format, layers), arguments.output)
    tell_how_it_was_read(arguments, witness)
    return 0
