"""`tajweed explain`: the facts of the inspector, as text or JSON."""

from argparse import Namespace
from collections.abc import Iterator

from engine.cli.catalogue import pattern_lines
from engine.cli.console import emit_json, emit_lines
from engine.cli.inputs import chosen_edition, chosen_rules
from engine.passages.annotations import Annotation
from engine.passages.explanation import Explanation, code_points, explain


def run(arguments: Namespace) -> int:
    rules = chosen_rules(arguments)
    words = explain(arguments.reference, rules, chosen_edition(arguments))
    if arguments.format == "json":
        report = {"format": 1, "modified": rules.label or None, "words": [*map(_record, words)]}
        emit_json(report, arguments.output)
        return 0
    lines = [f"MODIFIED by the rules of {rules.label}"] * bool(rules.label)
    for word in words:
        lines += [*_lines(word, arguments.code_points), ""]
    emit_lines(lines[:-1], arguments.output)
    return 0


def _lines(word: Explanation, with_code_points: bool) -> Iterator[str]:
    yield word.reference
    yield f"  original  {word.word}"
    yield f"  plain     {word.plain}"
    if analysis := word.morphology:
        named = (f"{key} {value}" for key in ("lemma", "root") if (value := getattr(analysis, key)))
        yield "  " + ", ".join((analysis.part_of_speech, *named))
    if with_code_points:
        yield from (f"    {number}  {name}" for number, name in code_points(word.word))
    yield "Rules, in the order of removal:" if word.fired else "No rule of the layer fires here."
    for each in word.fired:
        yield from _heading(each, each.hit.naming.explanation)
        yield from (f"    {line}" for line in pattern_lines(each.rule))
        yield f"    before   {each.hit.before}"
        yield f"    after    {each.hit.after}"
    if word.recited:
        yield "Recited, but not marked:"
    for each in word.recited:
        yield from _heading(each, each.hit.naming.explanation)
    if word.blocked:
        yield "Why not:"
    for each in word.blocked:
        yield from _heading(each, each.hit.blocked)


def _heading(annotation: Annotation, text: str) -> Iterator[str]:
    hit = annotation.hit
    yield f"  {hit.rule.id}  {hit.title}  {hit.naming.arabic}".rstrip()
    yield f"    {text}"
    yield f"    context  {hit.context}"


def _record(word: Explanation) -> dict[str, object]:
    return {
        "ref": word.reference,
        "word": word.word,
        "plain": word.plain,
        "morphology": word.morphology._asdict() if word.morphology else None,
        **{key: [*map(_hit, getattr(word, key))] for key in ("fired", "recited", "blocked")},
    }


def _hit(annotation: Annotation) -> dict[str, object]:
    hit = annotation.hit
    return {
        "rule": hit.rule.id,
        "family": hit.rule.family,
        "topic": hit.topic or None,
        "name": hit.title,
        "arabic": hit.naming.arabic,
        "explanation": hit.blocked or hit.naming.explanation,
        "boundary": hit.boundary,
        "context": hit.context,
        "before": hit.before,
        "after": hit.after,
        **{direction: rewrite._asdict() for direction, rewrite in hit.rule.rewrites()},
    }
