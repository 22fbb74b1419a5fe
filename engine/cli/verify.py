"""`tajweed verify`."""

from argparse import Namespace

from engine.analysis.verification import Change, verify, verify_on_two_cores
from engine.cli.console import emit_json, emit_lines, progress_bar
from engine.cli.inputs import chosen_rules, reading_asked_for
from engine.editions.reading import Reading
from engine.errors import UsageError

_WORDS_NAMED = 50


def run(arguments: Namespace) -> int:
    if arguments.file is not None:
        from engine.cli.proofread import proofread_file  # It brings the readers of files.

        return proofread_file(arguments)
    if arguments.source or arguments.field or arguments.everything:
        raise UsageError("--from, --field and --everything are for `tajweed verify FILE`")
    reading, rules = reading_asked_for(arguments), chosen_rules(arguments)
    with progress_bar("verify") as progress:
        report = (
            verify(reading, rules, None, progress)
            if rules.label
            else verify_on_two_cores(reading, progress)
        )
    if arguments.format == "json":
        fields = report._asdict() | {
            key: [change_record(each, reading) for each in getattr(report, key)]
            for key in ("mismatches", "traces")
        }
        if reading.label:
            fields["reading"] = reading.id
            fields["listed"] = [
                change_record(Change(at, printed, regular), reading) | {"reason": reason}
                for at, (printed, regular, reason) in report.listed.items()
            ]
        emit_json({"format": 1, "passed": report.passed, **fields}, arguments.output)
    else:
        lines = [f"The reading of {reading.name}"] if reading.label else []
        lines += [f"{family:10} {count:6,}" for family, count in report.families.items()]
        lines += [f"{'total':10} {sum(report.families.values()):6,}", ""]
        lines += [f"{'ok    ' if passed else 'FAILED'}  {text}" for passed, text in report.checks]
        lines += [f"  {at}  {each.printed}  {each.reason}" for at, each in report.listed.items()]
        lines += _named("came back as", report.mismatches) + _named("stays", report.traces)
        lines += [
            f"  {rule}: {removed:,} hits in removing, {restored:,} in restoring"
            for rule, (removed, restored) in report.unequal.items()
        ]
        emit_lines(map(reading.encode, [*lines, report.verdict]), arguments.output)
    return 0 if report.passed else 1


def change_record(change: Change, reading: Reading) -> dict[str, str]:
    before, after = map(reading.encode, change[1:])
    return {"ref": str(change.reference), "original": before, "result": after}


def _named(verb: str, changes: list[Change]) -> list[str]:
    lines = [f"  {ref}  {before}  {verb}  {after}" for ref, before, after in changes[:_WORDS_NAMED]]
    more = len(changes) - _WORDS_NAMED
    return lines + ([f"  … and {more:,} more; --format json lists them all"] if more > 0 else [])
