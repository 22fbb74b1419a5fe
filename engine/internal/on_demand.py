"""What the window needs for files, witnesses, exports and statistics."""

from engine.analysis.rule_trial import Attempt, try_rule
from engine.analysis.sound_counts import SOUND_MEASURES, SaidText, find_sounds
from engine.analysis.sound_search import SoundMatches, search_by_sound
from engine.analysis.statistics import Statistics, count_hits, count_recited
from engine.annotation.carried_passage import (
    CarriedPassage,
    TextAsWritten,
    carried_passage,
    text_as_written,
)
from engine.annotation.carried_text import CarriedText, carry
from engine.annotation.carried_verse import CarriedHit, CarriedVerse, OwnWord
from engine.annotation.hit_colours import carried_colours
from engine.checking.check import check_document, check_paths
from engine.checking.finding_places import position_of, word_at
from engine.checking.findings import FINDING_KINDS, CheckReport, Finding
from engine.checking.reports import CHECK_FORMATS, check_report
from engine.collation.classify.taxonomy import DIFFERENCE_LAYERS, OF_THE_SKELETON
from engine.collation.collate import Collation, collate
from engine.collation.loci import EDITORIAL_FLAGS, Locus, Segment
from engine.collation.reports.two_readings import readings_report
from engine.collation.reports.witnesses import collation_report, witnesses_report
from engine.collation.verse_divisions import Division
from engine.documents.changes import WordChange
from engine.documents.containers.limits import within_memory
from engine.documents.conversion import from_kfgqpc
from engine.documents.document import Document, changes_of, check_has_verse
from engine.documents.load import bytes_document, parse_document, read_document
from engine.errors import NoVerseError
from engine.export.formats import EXPORT_FORMATS, export_pieces
from engine.files import is_same_file, link_notes
from engine.lessons.instances import Instance, Quotation
from engine.lessons.plan import Exercise, LessonPlan, plan_lesson
from engine.lessons.practice import Mistake, PracticeRecord, Question, Round, questions_on
from engine.lessons.to_html import lesson_html
from engine.lessons.verdicts import Verdict, explained, on_a_name, on_a_word
from engine.lessons.wording import LessonWording
from engine.manuscripts.adding import Additions, add_manuscripts, stored_witness
from engine.manuscripts.extents import verse_ranges
from engine.manuscripts.place_lists import load_place_list, place_list_names
from engine.manuscripts.reports.formats import answer_format_for, answer_report
from engine.manuscripts.tallies import labels_of, tallies
from engine.reading_import.download import download_notice, download_readings
from engine.reading_import.install import Added, add_readings
from engine.windows_files import is_held
from engine.witnesses.load import EXAMPLE_WITNESS, read_witness
from engine.witnesses.model import Witness
from engine.witnesses.profiles import Profile, shipped_profiles

__all__ = [
    "CHECK_FORMATS",
    "DIFFERENCE_LAYERS",
    "EDITORIAL_FLAGS",
    "EXAMPLE_WITNESS",
    "EXPORT_FORMATS",
    "FINDING_KINDS",
    "OF_THE_SKELETON",
    "SOUND_MEASURES",
    "Added",
    "Additions",
    "Attempt",
    "CarriedHit",
    "CarriedPassage",
    "CarriedText",
    "CarriedVerse",
    "CheckReport",
    "Collation",
    "Division",
    "Document",
    "Exercise",
    "Finding",
    "Instance",
    "LessonPlan",
    "LessonWording",
    "Locus",
    "Mistake",
    "NoVerseError",
    "OwnWord",
    "PracticeRecord",
    "Profile",
    "Question",
    "Quotation",
    "Round",
    "SaidText",
    "Segment",
    "SoundMatches",
    "Statistics",
    "TextAsWritten",
    "Verdict",
    "Witness",
    "WordChange",
    "add_manuscripts",
    "add_readings",
    "answer_format_for",
    "answer_report",
    "bytes_document",
    "carried_colours",
    "carried_passage",
    "carry",
    "changes_of",
    "check_document",
    "check_has_verse",
    "check_paths",
    "check_report",
    "collate",
    "collation_report",
    "count_hits",
    "count_recited",
    "download_notice",
    "download_readings",
    "explained",
    "export_pieces",
    "find_sounds",
    "from_kfgqpc",
    "is_held",
    "is_same_file",
    "labels_of",
    "lesson_html",
    "link_notes",
    "load_place_list",
    "on_a_name",
    "on_a_word",
    "parse_document",
    "place_list_names",
    "plan_lesson",
    "position_of",
    "questions_on",
    "read_document",
    "read_witness",
    "readings_report",
    "search_by_sound",
    "shipped_profiles",
    "stored_witness",
    "tallies",
    "text_as_written",
    "try_rule",
    "verse_ranges",
    "within_memory",
    "witnesses_report",
    "word_at",
]
