"""An edition is one value, read from a folder of data. Its large parts load on first use.

>>> HAFS.name, len(HAFS.corpus.surahs), HAFS.rules["SHAMS"].family
('Ḥafṣ', 114, 'lam')
"""

import json
from dataclasses import dataclass
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path

import tomli

from engine.editions.corpus import Corpus, Surah
from engine.editions.font import Font
from engine.editions.morphology import Grammar
from engine.paths import RESOURCES
from engine.rules.loading import rules_in
from engine.rules.model import RuleSet
from engine.script.alignment import Span


@dataclass(frozen=True, eq=False)
class Edition:
    """A printed text, and all that is needed to number, draw, explain and credit it."""

    name: str
    credit: str
    encoding: str
    """The one that its font draws."""
    font: Font
    text_file: Path
    """Words, signs, numbering and pages, in the layout of `quran-text`."""
    without_basmala: tuple[int, ...]
    """The sūrahs that have no unnumbered basmala."""
    rules_folder: Path
    morphology_folder: Path

    @cached_property
    def corpus(self) -> Corpus:
        return Corpus(json.loads(self.text_file.read_bytes()), self.without_basmala)

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(self.morphology_folder)

    @property
    def rules(self) -> RuleSet:
        return rules_in(self.rules_folder)

    def rules_or(self, changed: RuleSet | None) -> RuleSet:
        """A user's rules, if there are any, and else the edition's own."""
        return self.rules if changed is None else changed


def read_edition(folder: Path) -> Edition:
    def path(name: str) -> Path:
        package, _, inside = name.rpartition(":")
        spec = find_spec(package) if package else None
        return ((Path(spec.origin).parent if spec and spec.origin else folder) / inside).resolve()

    record = tomli.loads((folder / "edition.toml").read_text(encoding="utf-8"))
    return Edition(
        name=record["name"],
        credit=record["credit"],
        encoding=record["encoding"],
        font=Font(path(record["font"]["file"]), tuple(map(tuple, record["font"]["ranges"]))),
        text_file=path(record["text"]),
        without_basmala=tuple(record["without_basmala"]),
        rules_folder=path(record["rules"]),
        morphology_folder=path(record["morphology"]),
    )


HAFS = read_edition(RESOURCES / "editions" / "hafs")
"""The default of the public functions. Other code is handed its edition."""
FONT_FILE = HAFS.font.file


def surahs(edition: Edition = HAFS) -> list[Surah]:
    """The sūrahs, with their names and lengths."""
    return list(edition.corpus.surahs)


def undrawable(text: str, edition: Edition = HAFS) -> list[Span]:
    """The words and signs that need another font than the edition's."""
    return edition.font.undrawable(text)
