"""Checks files and folders against the print.

>>> from engine import parse_document, quran
>>> lines = (f"112|{n}|{quran().verse(f'112:{n}').text}" for n in (1, 2, 4))
>>> report = check_document(parse_document("\\n".join(lines)))
>>> [(each.kind, each.reference, each.location.line) for each in report.findings]
[('verse-missing', '112:3', 3)]
"""

from collections.abc import Iterable
from dataclasses import dataclass, field

from engine.checking.completeness import Completeness
from engine.checking.findings import CheckedText, CheckReport, Finding
from engine.checking.marks_only import proofread_alone
from engine.checking.reports import is_a_report
from engine.checking.text_check import TextCheck
from engine.documents.document import Document
from engine.documents.folders import BrokenFile, GivenBytes, PassedOver, read_texts
from engine.editions.reading import Reading
from engine.errors import InputError, TajweedError
from engine.files import PathLike
from engine.progress import Progress
from engine.translation import phrase

_OF_A_CHECK = phrase("with the findings of a check")


def check_paths(
    paths: Iterable[PathLike | GivenBytes],
    reading: Reading,
    *,
    source: str | None = None,
    field: str | None = None,
    detect: bool = True,
    signs: bool = False,
    complete: bool = False,
    progress: Progress | None = None,
) -> CheckReport:
    """With `detect`, a text that shows another reading is compared with that one."""
    checker, paths = _Checker(signs, complete), list(paths)
    share_read = 0.0

    def on_reading(share: float) -> None:
        nonlocal share_read
        share_read = share
        on_checking(0)

    def on_checking(_: float) -> None:
        """The bar stands still while one text is checked, but the caller can cancel."""
        if progress:
            progress(share_read)

    for each in read_texts(paths, source, reading, field, detect=detect, progress=on_reading):
        if isinstance(each, PassedOver):
            checker.passed_over.append((each.file.name, each.reason))
        elif isinstance(each, BrokenFile):
            checker.errors.append((each.file.name, _cause(each.error)))
        elif is_a_report(each.document._layout.opened.container.text or ""):
            checker.passed_over += ((file.name, _OF_A_CHECK) for file in each.files)
        else:
            try:
                checker.check(each.document, tuple(e.name for e in each.files), on_checking)
            except InputError as error:
                checker.errors.append((each.document.name, _cause(error)))
    # A README with a basmala must not let a folder pass whose text was not found.
    has_text = any(each.verses or not checker.passed_over for each in checker.texts)
    if not (has_text or checker.errors):
        names = ", ".join(e.name if isinstance(e, GivenBytes) else str(e) for e in paths)
        checker.errors.append((names, f"no file in {names} has a verse to check"))
    return checker.report()


def _cause(error: TajweedError) -> str:
    """Without the advice on processing what is no verse, which a check cannot follow."""
    return "; ".join(each for each in str(error).split("; ") if "--everything" not in each)


def check_document(
    document: Document,
    *,
    signs: bool = False,
    complete: bool = False,
    progress: Progress | None = None,
) -> CheckReport:
    """Checks it as it was opened. Raises `InputError` if it cannot be checked."""
    checker = _Checker(signs, complete)
    checker.check(document, (document.name,), progress)
    return checker.report()


@dataclass
class _Checker:
    signs: bool
    complete: bool
    findings: list[Finding] = field(default_factory=list)
    texts: list[CheckedText] = field(default_factory=list)
    errors: list[tuple[str, str]] = field(default_factory=list)
    passed_over: list[tuple[str, str]] = field(default_factory=list)
    _credits: list[str] = field(default_factory=list)
    _completeness: Completeness = field(default_factory=Completeness)

    def check(self, document: Document, files: tuple[str, ...], progress: Progress | None) -> None:
        reading = document.reading
        if not reading.is_added and not self.complete:
            findings, text = proofread_alone(document, files, progress)
        else:
            check = TextCheck(document, reading.rules, self.signs, progress)
            findings, text = check.findings(check.slips), check.summary(files)
            self._credits.append(reading.credit)
            if self.complete:
                self._completeness.add(reading, check)
        self.findings += findings
        self.texts.append(text)

    def report(self) -> CheckReport:
        findings = self.findings + self._completeness.findings()
        source = " ".join(dict.fromkeys(self._credits))
        return CheckReport(findings, self.texts, self.errors, self.passed_over, source=source)
