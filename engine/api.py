"""The public API: every name that `engine` exports, and that later releases keep.

The core is listed here, and the manual teaches it. `engine.released` has the rest.
"""

from engine import released
from engine.collation.collate import Collation, collate
from engine.collation.reports.witnesses import collation_report
from engine.documents.document import Document
from engine.editions.reading import Reading
from engine.editions.registry import reading_named as reading
from engine.editions.registry import readings
from engine.errors import InputError, RuleError, TajweedError, UsageError
from engine.reading_import.install import add_readings
from engine.released import *  # noqa: F403
from engine.released.functions import read_document, read_witness
from engine.results.annotated_file import AnnotatedFile, OwnAyah, OwnHit
from engine.results.counts import Counts
from engine.results.hits import RuleHit
from engine.results.pronunciation import WordPronunciation, WordSound
from engine.results.quran import Ayah, Quran
from engine.results.search import SearchResult
from engine.results.texts import TracedText
from engine.results.verification import Verification, WordFault
from engine.results.words import WordExplanation, WordRecitation
from engine.rules.model import Rule, RuleSet
from engine.rules.rule_file import load_rules

__all__ = [  # noqa: RUF022 (in the order of the API reference)
    # Readings
    "reading",
    "readings",
    "add_readings",
    "Reading",
    # What a reading's methods give
    "Quran",
    "Ayah",
    "RuleHit",
    "TracedText",
    "WordExplanation",
    "WordRecitation",
    "WordPronunciation",
    "WordSound",
    "Verification",
    "WordFault",
    "SearchResult",
    "Counts",
    "AnnotatedFile",
    "OwnAyah",
    "OwnHit",
    # Rules
    "load_rules",
    "RuleSet",
    "Rule",
    # Files
    "read_document",
    "Document",
    # Manuscripts
    "read_witness",
    "collate",
    "Collation",
    "collation_report",
    # Errors
    "TajweedError",
    "InputError",
    "UsageError",
    "RuleError",
]
__all__ += released.__all__
