"""`tajweed verify FILE`."""

from argparse import Namespace

from engine.cli.console import emit_json, emit_lines, progress_bar, tell
from engine.cli.inputs import chosen_rules, input_document, tell_how_it_was_read
from engine.documents.proofreader import Fault, proofread


def proofread_file(arguments: Namespace) -> int:
    with progress_bar("verify") as progress:
        document = input_document(arguments)
        rules = chosen_rules(arguments, document.reading)
        words, faults = proofread(document, rules, progress)
    if arguments.format == "json":
        report = {"passed": not faults, "words": words, "faults": [*map(_record, faults)]}
        emit_json({"format": 1, "modified": rules.label or None, **report}, arguments.output)
    else:
        rows = ((f.reference, *f.in_file, f.rule or "-", f.reason) for f in faults)
        emit_lines(map("\t".join, rows), arguments.output)
    tell_how_it_was_read(arguments, document)
    if unknown := len(document._layout.unknown_words):
        tell(f"words not checked because they are not understood: {unknown:,}")
    if faults:
        tell(f"{len(faults):,} of {words:,} words are not as the rules write them")
    return 1 if faults else 0


def _record(fault: Fault) -> dict[str, str | None]:
    return {
        "ref": fault.reference,
        "found": fault.in_file[0],
        "expected": fault.in_file[1],
        "rule": fault.rule or None,
        "reason": fault.reason,
    }
