"""What a check reports."""

from dataclasses import dataclass, field

from engine.documents.containers.location import Location
from engine.translation import phrase

FINDING_KINDS = {
    "tajwid": phrase("a mark of the tajwīd layer differs"),
    "vowels": phrase("a vowel or another mark differs"),
    "letters": phrase("a letter differs"),
    "spacing": phrase("the words are divided otherwise"),
    "character": phrase("a foreign character stands in the word"),
    "sign": phrase("the pause sign differs"),
    "word": phrase("the wording differs"),
    "word-missing": phrase("a word is missing"),
    "word-added": phrase("a word is added"),
    "verse": phrase("this is not the text of its verse"),
    "verse-missing": phrase("a verse is missing"),
    "verse-doubled": phrase("the verse is there already"),
    "verse-order": phrase("the verse is out of order"),
    "number": phrase("the verse has the wrong number"),
}
"""The id of each kind of finding, and what it means."""


@dataclass(frozen=True)
class Finding:
    """One way in which a file differs from the print.

    Attributes:
        kind: Its id, such as `vowels` or `verse-missing`.
        location: Its `file`, and its `line` and `column`, or its `table` or `sheet` and `row`.
        reference: Where the print has the word, the verse or the verses.
        found: What the file has. Empty for what is missing.
        expected: What the print has, in the file's encoding if that is known.
        reason: What is wrong, in words.
        rule: For a mark of the layer, the id of the rule that writes it.
        code_points: Where two words look alike, the characters of each that differ.
    """

    kind: str
    location: Location
    reference: str
    found: str
    expected: str
    reason: str
    rule: str = ""
    code_points: tuple[str, str] | None = None
    _position: tuple[int, int] = field(default=(0, 0), compare=False, repr=False)
    """The cell and the offset in the document that was checked."""


@dataclass(frozen=True)
class CheckedText:
    """A file that was checked, or several that are the parts of one text.

    Attributes:
        name: The file, or a pattern for the files.
        files: Their paths.
        description: How it was read.
        reading: The id of the reading with which it was compared.
        verses: How many verses of the print it has, whole or in part, without basmalas.
        words: How many of its words were compared.
        not_checked: What could not be checked, and why.
        warnings: What else the user should know of how it was read.
    """

    name: str
    files: tuple[str, ...]
    description: str
    reading: str
    verses: int
    words: int
    not_checked: tuple[str, ...]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class CheckReport:
    """The result of a check.

    Attributes:
        findings: In the order of the files.
        texts: What was checked.
        errors: Each file that could not be checked, and why.
        passed_over: Each file of a folder that has no verse, and why.
        accepted: How many findings the baseline accepts. They are not in `findings`.
        outdated: How many findings the baseline has for these files that are no longer found.
        source: The credit of the print, from which the expected words are taken.
    """

    findings: list[Finding]
    texts: list[CheckedText]
    errors: list[tuple[str, str]] = field(default_factory=list)
    passed_over: list[tuple[str, str]] = field(default_factory=list)
    accepted: int = 0
    outdated: int = 0
    source: str = ""

    @property
    def passed(self) -> bool:
        """Whether there is no finding, and every file could be checked."""
        return not (self.findings or self.errors)
