"""The public names outside the core. They were released, so they keep working.

Do not add to them: a new feature is a method of `Reading`, and a helper for the window goes in
`engine.internal`.
"""

from engine.analysis.occurrences import (
    Place,
    excerpt,
    find_by_topic,
    find_occurrences,
    find_recited,
    places_csv,
)
from engine.analysis.preview import Preview
from engine.analysis.rule_trial import Attempt
from engine.analysis.statistics import Statistics
from engine.analysis.verification import Change, Report
from engine.cascade.hits import Hit, Trace
from engine.collation.classify.taxonomy import (
    DIFFERENCE_KINDS,
    DIFFERENCE_LAYERS,
    READING_DIFFERENCES,
)
from engine.collation.collate import Pairing
from engine.collation.loci import EDITORIAL_FLAGS, Locus, Segment
from engine.collation.reports.two_readings import readings_report
from engine.collation.reports.witnesses import witnesses_report
from engine.collation.two_readings import Counterpart, compare_readings
from engine.collation.verse_divisions import Division
from engine.documents.conversion import from_kfgqpc
from engine.documents.proofreader import Fault, Proofreading, proofread
from engine.editions.corpus import Reference, Surah, Verse
from engine.editions.font import sajdah_lines
from engine.editions.registry import READINGS_SOURCE
from engine.editions.word_pairs import same_place
from engine.errors import AmbiguousPassage
from engine.export.formats import EXPORT_FORMATS, export_pieces
from engine.export.handout import Lesson, Part, Sheet
from engine.export.model import HANDOUT_SIZES, LAYERS, ExportOptions, Handout
from engine.files import replacing, write_text
from engine.inspection.hit_parts import HitParts, hit_parts
from engine.inspection.recited_word import RecitedWord, recite_word
from engine.inspection.written_word import Explanation, as_printed_because, explain_word
from engine.passages.colours import COLOURINGS, PALETTES, Colouring, as_in_browsers
from engine.passages.passage import Passage
from engine.paths import ICON_FILE, TRANSLATIONS
from engine.progress import Progress
from engine.reading_import.install import Added
from engine.recitation.recited import Recited
from engine.recitation.recited_verse import RecitedVerse
from engine.recitation.stops import STOP_MODES, Stops
from engine.released.functions import (
    FONT_FILE,
    HAFS,
    Edition,
    across,
    code_points,
    convert,
    count_hits,
    count_recited,
    explain,
    export_verses,
    find_surahs,
    juz_and_page,
    parse_document,
    parse_reference,
    parse_witness,
    preview_rules,
    quran,
    recite,
    remove,
    restore,
    search,
    surahs,
    trace,
    try_rule,
    undrawable,
    verify,
)
from engine.rules.loader import builtin_rules
from engine.rules.model import Family, Rewrite
from engine.rules.rule_file import EXAMPLE_RULES, RuleFile, read_rule_file
from engine.rules.topics import Colour, Topic
from engine.script.encodings.model import ENCODING_NAMES, ENCODINGS
from engine.script.pattern_in_words import pattern_in_words
from engine.script.pattern_tokens import PatternToken, pattern_fault, pattern_tokens
from engine.script.patterns import pattern_names, readable
from engine.translation import message_in
from engine.verses.annotations import AnnotatedVerse, Annotation, Tint
from engine.verses.labels import conditions
from engine.witnesses.load import EXAMPLE_WITNESS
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
    "Colour",
    "Colouring",
    "Counterpart",
    "Division",
    "Edition",
    "Explanation",
    "ExportOptions",
    "Family",
    "Fault",
    "Handout",
    "Hit",
    "HitParts",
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
    "RuleFile",
    "Segment",
    "Sheet",
    "Statistics",
    "Stops",
    "Surah",
    "Tint",
    "Topic",
    "Trace",
    "Verse",
    "Witness",
    "across",
    "as_in_browsers",
    "as_printed_because",
    "builtin_rules",
    "code_points",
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
    "read_rule_file",
    "readable",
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
