"""`tajweed explain`: the facts of the inspector, as text or JSON."""

from argparse import Namespace

from engine.cli import explain_json, explain_text
from engine.cli.console import emit_json, emit_lines
from engine.cli.inputs import chosen_rules, reading_asked_for
from engine.cli.word_report import word_report
from engine.export.to_json import way_record
from engine.inspection.written_word import words_named
from engine.recitation.stops import parse_stops


def run(arguments: Namespace) -> int:
    rules = chosen_rules(arguments)
    passage, index, numbers = words_named(arguments.reference, rules, reading_asked_for(arguments))
    stops = parse_stops(arguments.stop, passage)
    words = [word_report(passage, index, number, stops, arguments.across) for number in numbers]
    if arguments.format == "json":
        head = {"format": 1, "modified": rules.label or None, "stop": stops.describe(passage)}
        head |= {"reading": passage.reading.id} if passage.reading.label else {}
        head |= way_record(passage.reading)
        emit_json(head | {"words": [*map(explain_json.record, words)]}, arguments.output)
        return 0
    lines = [f"MODIFIED by the rules of {rules.label}"] if rules.label else []
    if passage.reading.label:
        lines.append(f"The reading of {passage.reading.name}")
    if way := passage.reading.way:
        lines.append(f"The way is: {way.name}.")
    for word in words:
        lines += [*explain_text.lines(word, arguments.code_points), ""]
    emit_lines(lines[:-1], arguments.output)
    return 0
