"""A file of findings that a project has accepted, so that only new ones fail its build.

A finding is known by its file, kind, reference and words, and not by its line, so that the rest of
the file may change. Paths start at the baseline's folder, so that any working folder will do.
"""

import json
import os
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from engine.checking.findings import CheckReport, Finding
from engine.errors import InputError
from engine.files import PathLike, decode_text, file_name, read_bytes, write_text

_FORMAT = 1


class _Known(NamedTuple):
    file: str
    kind: str
    ref: str
    found: str


def without_accepted(report: CheckReport, path: PathLike) -> CheckReport:
    known, findings = Counter(_read(path)), []
    for finding in report.findings:
        if known[key := _key(finding, path)]:
            known[key] -= 1
        else:
            findings.append(finding)
    checked = _checked_files(report, path)
    outdated = sum(count for each, count in known.items() if each.file in checked)
    accepted = len(report.findings) - len(findings)
    return replace(report, findings=findings, accepted=accepted, outdated=outdated)


def write_baseline(report: CheckReport, path: PathLike) -> None:
    """What the baseline has for other files stays in it."""
    checked = _checked_files(report, path)
    kept = [each for each in _read(path) if each.file not in checked] if Path(path).exists() else []
    every = sorted(kept + [_key(each, path) for each in report.findings], key=lambda e: e.file)
    lines = ",\n".join(json.dumps(each._asdict(), ensure_ascii=False) for each in every)
    write_text(path, f'{{"format": {_FORMAT}, "accepted": [\n{lines}\n]}}\n')


def _read(path: PathLike) -> list[_Known]:
    name = file_name(path)
    try:
        content = json.loads(decode_text(read_bytes(path), name)[0])
        if content["format"] != _FORMAT:
            stated = content["format"]
            raise InputError(f"{name} has format {stated}, and this release reads {_FORMAT}")
        return [_Known(*(str(each[key]) for key in _Known._fields)) for each in content["accepted"]]
    except json.JSONDecodeError as error:
        raise InputError(f"{name} is broken JSON: {error}") from None
    except (KeyError, TypeError, RecursionError):
        raise InputError(f"{name} is no baseline; --write-baseline makes one") from None


def _key(finding: Finding, path: PathLike) -> _Known:
    file = _from_folder_of(path, finding.location.file)
    return _Known(file, finding.kind, finding.reference, finding.found)


def _checked_files(report: CheckReport, path: PathLike) -> set[str]:
    return {_from_folder_of(path, file) for text in report.texts for file in text.files}


def _from_folder_of(baseline: PathLike, file: str) -> str:
    if not Path(file).exists():  # Standard input.
        return file
    try:
        return Path(os.path.relpath(file, Path(baseline).parent)).as_posix()
    except ValueError:  # On Windows, a file on another drive.
        return Path(file).absolute().as_posix()
