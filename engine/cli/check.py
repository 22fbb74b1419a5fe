"""`tajweed check`."""

from argparse import Namespace

from engine.checking.baseline import without_accepted, write_baseline
from engine.checking.check import check_paths
from engine.checking.findings import CheckReport
from engine.checking.reports import check_report
from engine.cli.console import emit, names_a_file, progress_bar, standard_input, tell
from engine.documents.folders import GivenBytes
from engine.editions.registry import chosen_reading, default_reading
from engine.errors import UsageError
from engine.files import is_same_file


def run(arguments: Namespace) -> int:
    paths = [
        each if names_a_file(each) else GivenBytes("standard input", standard_input())
        for each in arguments.paths
    ]
    with progress_bar("check") as progress:
        report = check_paths(
            paths,
            chosen_reading(arguments.reading, default_reading()),
            source=arguments.source,
            field=arguments.field,
            detect=arguments.reading is None,
            signs=arguments.signs,
            complete=arguments.complete,
            progress=progress,
        )
    _check_outputs(report, arguments)
    if arguments.write_baseline:
        write_baseline(report, arguments.write_baseline)
    if baseline := arguments.write_baseline or arguments.baseline:
        report = without_accepted(report, baseline)
    emit(check_report(report, arguments.format), arguments.output)
    _tell(report, arguments)
    return 0 if report.passed else 1


def _check_outputs(report: CheckReport, arguments: Namespace) -> None:
    inputs = [*arguments.paths, arguments.baseline, *(f for e in report.texts for f in e.files)]
    for written in filter(None, (arguments.output, arguments.write_baseline)):
        if any(is_same_file(written, each) for each in inputs if each):
            raise UsageError(f"{written} is read by this check, and would be overwritten")


def _tell(report: CheckReport, arguments: Namespace) -> None:
    """Of a right text in the print's spelling there is nothing to say."""
    at_fault = {each.location.file for each in report.findings}
    for text in report.texts:
        if arguments.verbose or not at_fault.isdisjoint(text.files):
            counts = f"verses: {text.verses:,}; words: {text.words:,}"
            tell(f"{text.name}: read as {text.description}; {counts}")
            for warning in text.warnings:
                tell(f"{text.name}: warning: {warning}")
        for note in text.not_checked:
            tell(f"{text.name}: note: {note}")
    for file, reason in report.passed_over if arguments.verbose else ():
        tell(f"{file}: passed over, as a file {reason}")
    for reason in dict.fromkeys(reason for _, reason in report.errors):
        tell(reason)
    if report.outdated:
        tell(f"note: findings of the baseline that are no longer found: {report.outdated:,}")
    if report.accepted and (arguments.write_baseline or arguments.verbose or report.findings):
        tell(f"findings that the baseline accepts: {report.accepted:,}")
    if report.findings:
        tell(f"findings: {len(report.findings):,}")
