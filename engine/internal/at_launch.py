"""What the window needs to show the printed text and inspect a word."""

from engine.analysis.occurrences import (
    Place,
    excerpt,
    find_by_topic,
    find_occurrences,
    find_recited,
    for_other_programs,
    places_csv,
)
from engine.analysis.preview import Preview, preview_rules
from engine.analysis.rule_differences import Difference, RuleComparison
from engine.analysis.search import find_surahs, is_transliteration, search_as_typed
from engine.analysis.verification import Report, verify
from engine.cascade.hits import Hit
from engine.collation.classify.taxonomy import (
    DIFFERENCE_KINDS,
    KINDS_OF_WORDING,
    READING_DIFFERENCES,
)
from engine.collation.two_readings import Counterpart, across, compare_readings
from engine.editions.corpus import Reference, Surah, Verse
from engine.editions.font import sajdah_lines
from engine.editions.mushaf import Mushaf, PrintedLine, PrintedPage, word_pieces
from engine.editions.reading import Reading
from engine.editions.references import juz_and_page, parse_reference
from engine.editions.registry import READINGS_SOURCE, default_reading, reading_named, readings
from engine.editions.word_pairs import same_place
from engine.errors import AmbiguousPassage, InputError, RuleError, TajweedError, UsageError
from engine.export.handout import Lesson, Part, Sheet, label_for_readers
from engine.export.model import HANDOUT_SIZES, LAYERS, ExportOptions, Handout
from engine.files import replacing, write_text
from engine.inspection.citation import source_of
from engine.inspection.hit_parts import hit_parts
from engine.inspection.recited_word import RecitedWord, recite_word
from engine.inspection.written_word import (
    Explanation,
    as_printed_because,
    code_points,
    explain_word,
)
from engine.manuscripts.answers import Answer, Attestation, AttestedForm, answer
from engine.manuscripts.library import Library
from engine.manuscripts.questions import QUESTION_KINDS, Filters, question
from engine.manuscripts.records import (
    LOST_LETTERS,
    WORD_FLAGS,
    WORD_STATES,
    Manuscript,
    WrittenWord,
)
from engine.passages.colours import COLOURINGS, PALETTES, Colouring, as_in_browsers
from engine.passages.passage import Passage
from engine.passages.quran import quran
from engine.paths import ICON_FILE, TRANSLATIONS
from engine.progress import Progress
from engine.pronunciation.spellings import (
    AID,
    SPELLINGS,
    SoundSpelling,
    built_in_spelling,
    load_spelling,
    spellings,
)
from engine.pronunciation.spelt_sounds import SpeltWord, spelt_word, transliteration
from engine.pronunciation.verse_sounds import Sound
from engine.recitation.recited import Recited
from engine.recitation.recited_verse import RecitedVerse
from engine.recitation.stops import STOP_MODES, Stops, parse_stops
from engine.rules.model import Family, Rewrite, Rule, RuleSet
from engine.rules.rule_file import EXAMPLE_RULES, RuleFile, parse_rule_file, read_rule_file
from engine.rules.topics import Colour, Topic
from engine.rules.unfinished import UnfinishedRule
from engine.script.encodings.model import ENCODING_NAMES
from engine.script.encodings.recoded import recoded
from engine.script.pattern_in_words import pattern_in_words
from engine.script.pattern_tokens import PatternToken, pattern_fault, pattern_tokens
from engine.script.patterns import pattern_names, readable
from engine.translation import message_in
from engine.verses.annotations import AnnotatedVerse, Annotation
from engine.verses.labels import conditions
from engine.version import VERSION

__all__ = [
    "AID",
    "COLOURINGS",
    "DIFFERENCE_KINDS",
    "ENCODING_NAMES",
    "EXAMPLE_RULES",
    "HANDOUT_SIZES",
    "ICON_FILE",
    "KINDS_OF_WORDING",
    "LAYERS",
    "LOST_LETTERS",
    "PALETTES",
    "QUESTION_KINDS",
    "READINGS_SOURCE",
    "READING_DIFFERENCES",
    "SPELLINGS",
    "STOP_MODES",
    "TRANSLATIONS",
    "VERSION",
    "WORD_FLAGS",
    "WORD_STATES",
    "AmbiguousPassage",
    "AnnotatedVerse",
    "Annotation",
    "Answer",
    "Attestation",
    "AttestedForm",
    "Colour",
    "Colouring",
    "Counterpart",
    "Difference",
    "Explanation",
    "ExportOptions",
    "Family",
    "Filters",
    "Handout",
    "Hit",
    "InputError",
    "Lesson",
    "Library",
    "Manuscript",
    "Mushaf",
    "Part",
    "Passage",
    "PatternToken",
    "Place",
    "Preview",
    "PrintedLine",
    "PrintedPage",
    "Progress",
    "Reading",
    "Recited",
    "RecitedVerse",
    "RecitedWord",
    "Reference",
    "Report",
    "Rewrite",
    "Rule",
    "RuleComparison",
    "RuleError",
    "RuleFile",
    "RuleSet",
    "Sheet",
    "Sound",
    "SoundSpelling",
    "SpeltWord",
    "Stops",
    "Surah",
    "TajweedError",
    "Topic",
    "UnfinishedRule",
    "UsageError",
    "Verse",
    "WrittenWord",
    "across",
    "answer",
    "as_in_browsers",
    "as_printed_because",
    "built_in_spelling",
    "code_points",
    "compare_readings",
    "conditions",
    "default_reading",
    "excerpt",
    "explain_word",
    "find_by_topic",
    "find_occurrences",
    "find_recited",
    "find_surahs",
    "for_other_programs",
    "hit_parts",
    "is_transliteration",
    "juz_and_page",
    "label_for_readers",
    "load_spelling",
    "message_in",
    "parse_reference",
    "parse_rule_file",
    "parse_stops",
    "pattern_fault",
    "pattern_in_words",
    "pattern_names",
    "pattern_tokens",
    "places_csv",
    "preview_rules",
    "question",
    "quran",
    "read_rule_file",
    "readable",
    "reading_named",
    "readings",
    "recite_word",
    "recoded",
    "replacing",
    "sajdah_lines",
    "same_place",
    "search_as_typed",
    "source_of",
    "spellings",
    "spelt_word",
    "transliteration",
    "verify",
    "word_pieces",
    "write_text",
]
