"""The public API: every name that `engine` exports, and that later releases keep."""

from engine.analysis.occurrences import (
    Place,
    excerpt,
    find_by_topic,
    find_occurrences,
    find_recited,
    places_csv,
)
from engine.analysis.preview import Preview, preview_rules
from engine.analysis.rule_trial import Attempt, try_rule
from engine.analysis.search import find_surahs, search
from engine.analysis.statistics import Statistics, count_hits, count_recited
from engine.analysis.verification import Change, Report, verify
from engine.cascade.hits import Hit, Trace
from engine.collation.classify.reading_differences import READING_DIFFERENCES
from engine.collation.classify.variant_types import DIFFERENCE_KINDS, DIFFERENCE_LAYERS
from engine.collation.collate import Collation, Pairing, collate
from engine.collation.loci import EDITORIAL_FLAGS, Locus, Segment
from engine.collation.reports.two_readings import readings_report
from engine.collation.reports.witnesses import collation_report, witnesses_report
from engine.collation.two_readings import Counterpart, across, compare_readings
from engine.collation.verse_divisions import Division
from engine.documents.conversion import convert, from_kfgqpc, remove, restore, trace
from engine.documents.document import Document
from engine.documents.load import parse_document, read_document
from engine.documents.proofreader import Fault, Proofreading, proofread
from engine.editions.corpus import Reference, Surah, Verse
from engine.editions.font import sajdah_lines
from engine.editions.reading import FONT_FILE, HAFS, Edition, surahs, undrawable
from engine.editions.references import juz_and_page, parse_reference
from engine.editions.registry import READINGS_SOURCE, reading, readings
from engine.editions.word_pairs import same_place
from engine.errors import AmbiguousPassage, InputError, RuleError, TajweedError, UsageError
from engine.export.formats import EXPORT_FORMATS, export_pieces, export_verses
from engine.export.handout import Lesson, Part, Sheet
from engine.export.model import HANDOUT_SIZES, LAYERS, ExportOptions, Handout
from engine.files import replacing, write_text
from engine.inspection.hit_parts import HitParts, hit_parts
from engine.inspection.recited_word import RecitedWord, recite, recite_word
from engine.inspection.written_word import (
    Explanation,
    as_printed_because,
    code_points,
    explain,
    explain_word,
)
from engine.passages.colours import COLOURINGS, PALETTES, Colouring, as_in_browsers
from engine.passages.passage import Passage
from engine.passages.quran import quran
from engine.paths import ICON_FILE, TRANSLATIONS
from engine.progress import Progress
from engine.reading_import.install import Added, add_readings
from engine.recitation.matcher import Recited
from engine.recitation.recited_verse import RecitedVerse
from engine.recitation.stops import STOP_MODES, Stops
from engine.rules.loader import builtin_rules
from engine.rules.model import Family, Rewrite, Rule, RuleSet
from engine.rules.rule_file import EXAMPLE_RULES, RuleFile, load_rules, read_rule_file
from engine.rules.topics import Colour, Topic
from engine.script.encodings.model import ENCODING_NAMES, ENCODINGS
from engine.script.pattern_in_words import pattern_in_words
from engine.script.pattern_tokens import PatternToken, pattern_fault, pattern_tokens
from engine.script.patterns import pattern_names, readable
from engine.translation import message_in
from engine.verses.annotations import AnnotatedVerse, Annotation, Tint
from engine.verses.labels import conditions
from engine.witnesses.load import EXAMPLE_WITNESS, parse_witness, read_witness
from engine.witnesses.model import Line, Witness

__all__ = [
    "COLOURINGS",
    "DIFFERENCE_KINDS",
    "DIFFERENCE_LAYERS",
    "EDITORIAL_FLAGS",
    "ENCODINGS",
    "ENCODING_NAMES",
    "EXAMPLE_RULES",
    "EXAMPLE_WITNESS",
    "EXPORT_FORMATS",
    "FONT_FILE",
    "HAFS",
    "HANDOUT_SIZES",
    "ICON_FILE",
    "LAYERS",
    "PALETTES",
    "READINGS_SOURCE",
    "READING_DIFFERENCES",
    "STOP_MODES",
    "TRANSLATIONS",
    "Added",
    "AmbiguousPassage",
    "AnnotatedVerse",
    "Annotation",
    "Attempt",
    "Change",
    "Collation",
    "Colour",
    "Colouring",
    "Counterpart",
    "Division",
    "Document",
    "Edition",
    "Explanation",
    "ExportOptions",
    "Family",
    "Fault",
    "Handout",
    "Hit",
    "HitParts",
    "InputError",
    "Lesson",
    "Line",
    "Locus",
    "Pairing",
    "Part",
    "Passage",
    "PatternToken",
    "Place",
    "Preview",
    "Progress",
    "Proofreading",
    "Recited",
    "RecitedVerse",
    "RecitedWord",
    "Reference",
    "Report",
    "Rewrite",
    "Rule",
    "RuleError",
    "RuleFile",
    "RuleSet",
    "Segment",
    "Sheet",
    "Statistics",
    "Stops",
    "Surah",
    "TajweedError",
    "Tint",
    "Topic",
    "Trace",
    "UsageError",
    "Verse",
    "Witness",
    "across",
    "add_readings",
    "as_in_browsers",
    "as_printed_because",
    "builtin_rules",
    "code_points",
    "collate",
    "collation_report",
    "compare_readings",
    "conditions",
    "convert",
    "count_hits",
    "count_recited",
    "excerpt",
    "explain",
    "explain_word",
    "export_pieces",
    "export_verses",
    "find_by_topic",
    "find_occurrences",
    "find_recited",
    "find_surahs",
    "from_kfgqpc",
    "hit_parts",
    "juz_and_page",
    "load_rules",
    "message_in",
    "parse_document",
    "parse_reference",
    "parse_witness",
    "pattern_fault",
    "pattern_in_words",
    "pattern_names",
    "pattern_tokens",
    "places_csv",
    "preview_rules",
    "proofread",
    "quran",
    "read_document",
    "read_rule_file",
    "read_witness",
    "readable",
    "reading",
    "readings",
    "readings_report",
    "recite",
    "recite_word",
    "remove",
    "replacing",
    "restore",
    "sajdah_lines",
    "same_place",
    "search",
    "surahs",
    "trace",
    "try_rule",
    "undrawable",
    "verify",
    "witnesses_report",
    "write_text",
]
