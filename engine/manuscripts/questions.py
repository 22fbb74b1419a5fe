"""Which words are asked about, and of which manuscripts. References are the default reading's."""

import shlex
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from fnmatch import fnmatchcase
from typing import NamedTuple

import regex

from engine.analysis.occurrences import Place, find_occurrences
from engine.analysis.search import search
from engine.editions.references import words_of_range
from engine.editions.registry import default_reading
from engine.errors import UsageError
from engine.manuscripts.place_lists import ListedPlace, PlaceList, load_place_list, place_list_names
from engine.manuscripts.records import WORD_STATES, Manuscript, WrittenWord
from engine.passages.quran import quran
from engine.progress import Progress
from engine.rules.model import RuleSet
from engine.translation import phrase
from engine.witnesses.catalogue import Dating

QUESTION_KINDS = {
    "places": phrase("Words or āyāt"),
    "search": phrase("Search"),
    "root": phrase("Root"),
    "rule": phrase("A rule's places"),
    "list": phrase("Named list"),
}
_LIKE_A_LISTS_NAME = 0.78
_ARABIC_WORDS = regex.compile(r"[\p{Arabic}\p{M}\s\u0640--\d]+", regex.V1)
# How English spells the letters that German scholars give a mark.
_IN_ENGLISH = str.maketrans({"ǧ": "j", "ġ": "gh", "ḫ": "kh", "š": "sh", "ṯ": "th"})


class Question(NamedTuple):
    title: str
    places: Sequence[ListedPlace]
    place_list: PlaceList | None = None


@dataclass(frozen=True)
class Filters:
    """What is left empty sets no limit."""

    date: str = ""
    script: str = ""
    states: Sequence[str] = ()
    ids: Sequence[str] = ()
    skips_unmarked: bool = False

    def __post_init__(self) -> None:
        if self.date and not Dating.of(self.date).is_known:
            raise UsageError(f"{self.date!r} is no span of years; write 650-750, -750 or 800-")
        if unknown := [each for each in self.states if each not in WORD_STATES]:
            known = ", ".join(WORD_STATES)
            raise UsageError(f"there is no state {unknown[0]!r}; choose from {known}")

    def admits(self, manuscript: Manuscript) -> bool:
        return (
            (not self.date or manuscript.date.is_within(Dating.of(self.date)))
            and (not self.script or _names_script(self.script, manuscript.script))
            and (not self.ids or any(has_id(manuscript, each) for each in self.ids))
        )

    def admits_word(self, word: WrittenWord, state: str) -> bool:
        is_skipped = self.skips_unmarked and word.is_unmarked
        return (not self.states or state in self.states) and not is_skipped

    def as_flags(self) -> str:
        """As the command takes them. An answer must say what it leaves out."""
        values = {
            "date": self.date,
            "script": self.script,
            "state": ",".join(self.states),
            "only": ",".join(self.ids),
        }
        flags = [f"--{name} {shlex.quote(value)}" for name, value in values.items() if value]
        return " ".join([*flags, "--skip-unmarked"] if self.skips_unmarked else flags)


def has_id(manuscript: Manuscript, pattern: str) -> bool:
    """Only * is special, since a file's name may have brackets."""
    return fnmatchcase(manuscript.id, regex.sub(r"([?\[])", r"[\1]", pattern))


def question(
    kind: str, text: str, rules: RuleSet | None = None, progress: Progress | None = None
) -> Question:
    """`kind` is a key of `QUESTION_KINDS`. Places may also be a list's name, or words to find."""
    text = text.strip()
    if not text:
        raise UsageError("say which words you ask about, as in 7:141:2")
    if kind == "list" or (kind == "places" and _names_a_list(text)):
        found = load_place_list(text)
        return Question(found.name, found.places, found)
    if kind == "places" and not _ARABIC_WORDS.fullmatch(text):
        if text.isalpha() and (
            close := get_close_matches(text.lower(), place_list_names(), 1, _LIKE_A_LISTS_NAME)
        ):
            raise UsageError(f"did you mean the list {close[0]}? For a sūrah, give its number")
        return about_words(text, words_of_range(text, default_reading().corpus))
    passage = quran(rules if kind == "rule" else None, default_reading())
    if kind == "rule":
        rule = passage.rules[text]
        places = find_occurrences(passage, progress, unmarked=bool(rule.match))[rule.id]
    else:
        places = search(text, "root" if kind == "root" else "text", passage)
    if not places:
        raise UsageError(f"the printed text has no word for {text!r}")
    return about_words(text, sorted(set(_positions(places))))


def about_words(title: str, positions: Iterable[int]) -> Question:
    return Question(title, [*map(ListedPlace, positions)])


def _names_a_list(text: str) -> bool:
    return text in place_list_names() or text.lower().endswith(".toml")


def _positions(places: Iterable[Place]) -> Iterable[int]:
    starts = default_reading().corpus.word_starts
    for verse, first, last in places:
        yield from range(starts[verse] + first - 1, min(starts[verse] + last, starts[-1]))


def _names_script(typed: str, script: str) -> bool:
    """By whole words, without their marks: `kufi B` names kūfī B.Ia, and `hijazi I` not II."""
    script = unicodedata.normalize("NFC", script.lower())
    return any(_words(typed) in _words(each) for each in (script, script.translate(_IN_ENGLISH)))


def _words(name: str) -> str:
    bare = regex.sub(r"[\p{M}ʾʿ]", "", unicodedata.normalize("NFD", name.lower()))
    return " {} ".format(" ".join(regex.findall(r"\w+", bare)))
