"""Checks a text in a reading whose print is not added. Only its rules can then be asked."""

from engine.checking.findings import FINDING_KINDS, CheckedText, Finding
from engine.checking.slip_findings import code_points
from engine.documents.document import Document
from engine.documents.locations import Locator
from engine.documents.proofreader import Fault, proofread
from engine.progress import Progress
from engine.script.alphabet import WORD
from engine.translation import phrase

_NOT_ADDED = phrase(
    "the text of {} is not added, so only the marks of the layer were checked; not its vowels, "
    "letters, words or verses"
)


def proofread_alone(
    document: Document, files: tuple[str, ...], progress: Progress | None
) -> tuple[list[Finding], CheckedText]:
    words, faults = proofread(document, None, progress)
    locator = Locator(document)
    findings = [_finding(each, document, locator) for each in faults]
    text = CheckedText(
        document.name,
        files,
        f"{document.encoding_name} ({document.description})",
        document.reading.id,
        sum(not verse.is_basmala for verse in document.verses),
        words,
        (_NOT_ADDED.format(document.reading.name),),
        document.warnings,
    )
    return sorted(findings, key=lambda each: each._position), text


def _finding(fault: Fault, document: Document, locator: Locator) -> Finding:
    source = document._layout
    tokens = zip(source.tokens(fault.verse), source.lines[fault.verse][1::2], strict=True)
    starts = [(cell, start) for (cell, start, _), word in tokens if WORD.search(word)]
    position = starts[min(fault.word, len(starts)) - 1]
    return Finding(
        "tajwid",
        locator.location(*position),
        fault.reference,
        *fault.in_file,
        f"{FINDING_KINDS['tajwid']}: {fault.reason}",
        fault.rule,
        code_points(*fault.in_file),
        position,
    )
