"""`tajweed collate`."""

from argparse import Namespace

from engine.cli.console import emit
from engine.cli.inputs import chosen_rules, input_document
from engine.collation.comparing import DIFFERENCE_LAYERS, collate
from engine.collation.reports import collation_report


def run(arguments: Namespace) -> int:
    rules = chosen_rules(arguments)
    layers = arguments.layers.split(",") if arguments.layers else DIFFERENCE_LAYERS
    collation = collate(input_document(arguments), arguments.at, rules)
    emit(collation_report(collation, arguments.format, layers), arguments.output)
    return 0
