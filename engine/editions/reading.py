"""An edition is one value, read from a folder of data. Its large parts load on first use.

>>> HAFS.name, len(HAFS.corpus.surahs), HAFS.rules["SHAMS"].family
('Ḥafṣ', 114, 'lam')
"""

import json
from dataclasses import dataclass, replace
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path

import tomli

from engine.editions.corpus import Corpus, Reference, Surah, corpus_of_package
from engine.editions.declaration import Declaration
from engine.editions.font import Font
from engine.editions.morphology import Grammar
from engine.errors import InputError, UsageError
from engine.paths import EDITIONS
from engine.rules.model import RuleSet
from engine.rules.overlays import overlaid
from engine.script.alphabet import from_bundled
from engine.script.encodings.model import ENCODING_NAMES, OwnCodes
from engine.script.encodings.substitution import substitute
from engine.script.offsets import Span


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
    id: str = "hafs"
    """What `--reading` calls it."""
    arabic: str = ""
    traits: frozenset[str] = frozenset()
    """What tells its files from those of other readings."""
    base: "Edition | None" = None
    """The edition that another reading builds on. The rest is for such a reading."""
    reading: Declaration | None = None
    overlays: tuple[Path, ...] = ()
    """Its rule files, which change those in `rules_folder`."""
    irregular: tuple[Reference, ...] = ()
    """The words of the user's release that do not come back, beyond those that are listed."""

    @property
    def is_added(self) -> bool:
        """Whether its text and font are there. Its rules need neither."""
        return self.text_file.is_file()

    @cached_property
    def corpus(self) -> Corpus:
        if self.reading is None:
            return corpus_of_package(json.loads(self.text_file.read_bytes()), self.without_basmala)
        from engine.editions import ayah_records, store

        if not self.is_added:
            raise InputError(
                f"the text of {self.name} is not added yet; `tajweed readings` says how to add it"
            )
        store.read_checked(self.font.file)
        found = store.records_in(self.text_file)
        return ayah_records.corpus_of_records(
            found, self.reading.codes, self.without_basmala, self.model
        )

    def with_corpus(self, corpus: Corpus) -> "Edition":
        """For a text that is being checked, and is in no file yet."""
        edition = replace(self, irregular=())
        vars(edition)["corpus"] = corpus
        return edition

    @property
    def model(self) -> Corpus:
        """The bundled words and sūrah names, which are there before any text is added."""
        return (self.base or self).corpus

    @cached_property
    def outline(self) -> Corpus:
        """`model` in this edition's numbering."""
        return (
            self.reading.outline(self.model, self.without_basmala) if self.reading else self.model
        )

    @property
    def bare_alif(self) -> bool:
        return bool(self.reading and self.reading.bare_alif)

    @property
    def codes(self) -> OwnCodes | None:
        return self.reading.codes if self.reading else None

    @property
    def encodings(self) -> tuple[str, ...]:
        """Those of `ENCODING_NAMES` that can hold its marks."""
        return (self.encoding,) if self.reading else ENCODING_NAMES

    def encode(self, text: str) -> str:
        """Text that this package gave, as the Complex encodes this reading. No offset moves."""
        return substitute(from_bundled(text), self.codes.writes) if self.codes else text

    def drawn(self, text: str) -> str:
        """`encode` for the font, with stand-ins for what that lacks. It is for the eye alone."""
        return self.encode(text).translate(dict(self.font.stand_ins)) if self.codes else text

    @cached_property
    def grammar(self) -> Grammar:
        return Grammar(self.morphology_folder)

    @property
    def rules(self) -> RuleSet:
        return overlaid(self.rules_folder, self.overlays, self.id)

    def rules_or(self, changed: RuleSet | None) -> RuleSet:
        """A user's rules, if there are any, and else the edition's own."""
        if changed is not None and changed.reading != self.id:
            raise UsageError(
                f"these rules are for another reading than {self.name}, and would damage its text"
            )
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
        id=folder.name,
        arabic=record["arabic"],
        traits=frozenset(record["traits"]),
    )


HAFS = read_edition(EDITIONS / "hafs")
"""The default of the public functions. Other code is handed its edition."""
FONT_FILE = HAFS.font.file


def surahs(edition: Edition = HAFS) -> list[Surah]:
    """The sūrahs, with their names and lengths."""
    return list(edition.corpus.surahs)


def undrawable(text: str, edition: Edition = HAFS) -> list[Span]:
    """The words and signs that need another font than the edition's."""
    return edition.font.undrawable(edition.drawn(text))
