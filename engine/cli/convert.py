"""`tajweed remove` and `tajweed restore`."""

from argparse import Namespace

from engine.cli.console import emit, tell
from engine.cli.inputs import chosen_rules, input_document, tell_encoding


def run(arguments: Namespace) -> int:
    rules = chosen_rules(arguments)
    only = None if arguments.only is None else rules.choose(arguments.only)
    document = input_document(arguments)
    restoring = arguments.command == "restore"
    result = document.restored(only, rules) if restoring else document.removed(only, rules)
    emit([result.render(arguments.target)], arguments.output)
    tell_encoding(arguments, document)
    for warning in document.warnings:
        tell(f"warning: {warning}")
    if restoring and not result.target(arguments.target).has_open_tanwin:
        tell("note: tanzil has no open tanwīn; to get it, give --to unicode or --to kfgqpc")
    return 0
