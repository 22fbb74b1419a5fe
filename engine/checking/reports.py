"""A check's findings as text, as JSON, and as SARIF 2.1.0 for build servers."""

import json
import re
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any
from urllib.parse import quote

from engine.checking.findings import FINDING_KINDS, CheckReport, Finding
from engine.errors import UsageError
from engine.version import VERSION

CHECK_FORMATS = ("text", "json", "sarif")
_OPENING = 10_000
_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"


# How a baseline and each format begin.
_OWN_FILE = re.compile(
    r'\{\s*"format": 1,\s*"(?:accepted|passed)":|\{\s*"\$schema": "[^"]*sarif'
    rf"|[^\n]*; (?:found|expected) [^\n]* \[(?:{'|'.join(FINDING_KINDS)})\]\r?\n"
)


def is_a_report(content: str) -> bool:
    """Reports and baselines quote faulty words, and often lie in the folder that is checked."""
    return _OWN_FILE.match(content, 0, _OPENING) is not None


def check_report(report: CheckReport, format: str = "text") -> Iterator[str]:
    if format not in CHECK_FORMATS:
        raise UsageError(f"there is no format {format!r}; choose from {', '.join(CHECK_FORMATS)}")
    if format == "text":
        return (f"{_line(each)}\n" for each in report.findings)
    content = _json(report) if format == "json" else _sarif(report)
    return iter((json.dumps(content, ensure_ascii=False, indent=1), "\n"))


def _line(finding: Finding) -> str:
    return " ".join(f"{finding.location}: {_message(finding)} [{finding.kind}]".splitlines())


def _message(finding: Finding) -> str:
    """A Latin word stands after each Arabic one, or a terminal would show them in reverse."""
    sides = zip(("found", "expected"), (finding.found, finding.expected), strict=True)
    parts = [f"{finding.reference} {finding.reason}"]
    parts += (f"{name} {text}" for name, text in sides if text)
    if finding.code_points:
        found, expected = (each or "nothing" for each in finding.code_points)
        parts.append(f"that is, {found} for {expected}")
    return "; ".join(parts)


def _json(report: CheckReport) -> dict[str, Any]:
    return {
        "format": 1,
        "passed": report.passed,
        "source": report.source,
        "findings": [*map(_record, report.findings)],
        "accepted": report.accepted,
        "errors": [{"file": file, "reason": reason} for file, reason in report.errors],
        "texts": [*map(asdict, report.texts)],
        "passed_over": [{"file": file, "reason": reason} for file, reason in report.passed_over],
    }


def _record(finding: Finding) -> dict[str, Any]:
    points = finding.code_points
    return {
        "kind": finding.kind,
        **{key: value for key, value in vars(finding.location).items() if value not in (None, "")},
        "ref": finding.reference,
        "found": finding.found,
        "expected": finding.expected,
        "reason": finding.reason,
        "rule": finding.rule or None,
        "code_points": points and {"found": points[0].split(), "expected": points[1].split()},
    }


def _sarif(report: CheckReport) -> dict[str, Any]:
    kinds = list(FINDING_KINDS)
    rules = [{"id": kind, "shortDescription": {"text": e}} for kind, e in FINDING_KINDS.items()]
    notes = [("error", reason) for _, reason in report.errors]
    notes += [("note", f"{text.name}: {e}") for text in report.texts for e in text.not_checked]
    results = [
        {
            "ruleId": each.kind,
            "ruleIndex": kinds.index(each.kind),
            "level": "error",
            "message": {"text": _as_sarif_text(_with_row(each))},
            "locations": [_sarif_location(each)],
            "properties": _record(each),
        }
        for each in report.findings
    ]
    invocation = {
        "executionSuccessful": not report.errors,
        "toolExecutionNotifications": [
            {"level": level, "message": {"text": _as_sarif_text(text)}} for level, text in notes
        ],
    }
    run = {
        "tool": {"driver": {"name": "tajweed", "version": VERSION, "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "invocations": [invocation],
        "results": results,
        "properties": {"source": report.source},
    }
    return {"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}


def _with_row(finding: Finding) -> str:
    """SARIF has lines, but no rows."""
    row = finding.location.within_file() if finding.location.line is None else ""
    return f"{row}: {_message(finding)}" if row else _message(finding)


def _as_sarif_text(text: str) -> str:
    """There, `[text](target)` would be a link, and `{0}` a placeholder."""
    return text.replace("](", "] (").replace("{", "{{").replace("}", "}}")


def _sarif_location(finding: Finding) -> dict[str, Any]:
    location, path = finding.location, Path(finding.location.file)
    if path.is_absolute() and path.is_relative_to(Path.cwd()):
        path = path.relative_to(Path.cwd())
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix())
    physical: dict[str, Any] = {"artifactLocation": {"uri": uri}}
    if location.line is not None:
        physical["region"] = {"startLine": location.line, "startColumn": location.column}
    return {"physicalLocation": physical}
