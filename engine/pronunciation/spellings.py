"""Tables that spell sounds. Three come with the program, and a user's own may replace each."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import combinations
from pathlib import Path

import tomli

from engine.errors import InputError
from engine.files import PathLike, decode_text, read_bytes
from engine.paths import RESOURCES, data_folder
from engine.pronunciation.sound_rules import Phone, phone_named, sound_rules
from engine.pronunciation.word_sounds import WordSounds

SPELLINGS = ("ipa", "latin", "simple")
AID = "The transliteration is an aid to pronunciation. It is not the Qurʾān."
FORMAT = 1
_KEYS = ("format", "splits_shared", "sounds", "features")


@dataclass(frozen=True, eq=False)
class SoundSpelling:
    """One way of writing sounds. docs/pronunciation.md describes its file."""

    sounds: Mapping[Phone, str]
    features: Mapping[str, str]
    """For each, in the order applied, a text in which {} stands for what is written so far."""
    splits_shared: bool = False
    """Whether a doubled sound that two words share is written once in each."""
    _known: dict[Phone, str] = field(default_factory=dict, repr=False)

    def of_phone(self, phone: Phone) -> str:
        if (written := self._known.get(phone)) is None:
            written = self._known[phone] = self._written(phone)
        return written

    def of_sounds(self, word: WordSounds) -> list[str]:
        """What it writes for each sound of a word."""
        known = self._known
        pieces = [known.get(each.phone) or self.of_phone(each.phone) for each in word.sounds]
        if self.splits_shared and word.continues:
            pieces[0] = self._single(word.sounds[0].phone)
        if pieces:
            pieces[0] = pieces[0].lstrip()
        return pieces

    def in_pieces(self, word: WordSounds) -> list[str]:
        """`of_word` cut at its sounds. Its part of a shared sound goes with the last."""
        pieces = self.of_sounds(word)
        if pieces and word.shared:
            pieces[-1] += self._own_half(word)
        return pieces

    def of_word(self, word: WordSounds) -> str:
        if (written := word.spelt.get(self)) is None:
            written = word.spelt[self] = "".join(self.of_sounds(word)) + self._own_half(word)
        return str(written)

    def _own_half(self, word: WordSounds) -> str:
        return self._single(word.shared) if self.splits_shared and word.shared else ""

    def _single(self, phone: Phone) -> str:
        return self.of_phone(Phone(phone.name, phone.features - {"doubled"}))

    def _written(self, phone: Phone) -> str:
        """The entry that names the most of its features, and then each of the others."""
        features = sorted(phone.features)
        entries = (
            Phone(phone.name, frozenset(some))
            for count in range(len(features), -1, -1)
            for some in combinations(features, count)
        )
        entry = next(each for each in entries if each in self.sounds)
        written = self.sounds[entry]
        for feature, pattern in self.features.items():
            if feature in phone.features - entry.features:
                written = pattern.replace("{}", written)
        return written


def spellings_folder() -> Path:
    """A table here, as in `latin.toml`, takes the place of the built-in one of its name."""
    return data_folder() / "spellings"


def own_spelling(name: str) -> Path:
    return spellings_folder() / f"{name}.toml"


def built_in_spelling(name: str) -> Path:
    return RESOURCES / "sounds" / "spellings" / f"{name}.toml"


def spellings() -> dict[str, SoundSpelling]:
    """Each of `SPELLINGS`, as the user's data folder has it now, or else as it is built in."""
    own = {name: own_spelling(name) for name in SPELLINGS}
    return {
        name: load_spelling(path if path.is_file() else built_in_spelling(name))
        for name, path in own.items()
    }


def load_spelling(path: PathLike) -> SoundSpelling:
    """An error has the whole path, since no command names the table that it reads."""
    return _parsed(decode_text(read_bytes(path), str(path))[0], str(path))


@cache
def _parsed(text: str, name: str) -> SoundSpelling:
    try:
        document = tomli.loads(text.lstrip("\ufeff"))
    except (tomli.TOMLDecodeError, RecursionError, ValueError) as error:
        raise InputError(f"{name} is not valid TOML: {error}") from None
    if document.get("format") != FORMAT:
        raise InputError(f"{name} must begin with `format = {FORMAT}`")
    if unknown := [key for key in document if key not in _KEYS]:
        raise InputError(f"{name} has the unknown key {unknown[0]!r}")
    entries, features = (_texts(document, key, name) for key in ("sounds", "features"))
    sounds = {phone_named(key): each for key, each in entries.items()}
    rules = sound_rules()
    if unknown := sorted({each.name for each in sounds} - rules.names):
        raise InputError(f"{name}: there is no sound {unknown[0]!r}")
    if unknown := sorted({*features}.union(*(e.features for e in sounds)) - rules.features):
        raise InputError(f"{name}: there is no feature {unknown[0]!r}")
    if lacking := sorted(each for each in rules.names if Phone(each) not in sounds):
        raise InputError(f"{name} does not say how to write the sound {lacking[0]!r}")
    if lacking := [feature for feature, pattern in features.items() if "{}" not in pattern]:
        raise InputError(f"{name}: the feature {lacking[0]!r} lacks the braces for its sound")
    if not isinstance(splits_shared := document.get("splits_shared", False), bool):
        raise InputError(f"{name}: `splits_shared` must be true or false, without quotes")
    return SoundSpelling(sounds, features, splits_shared)


def _texts(document: Mapping[str, object], key: str, name: str) -> dict[str, str]:
    table = document.get(key, {})
    if not isinstance(table, dict) or not all(
        each.strip() and isinstance(value, str) for each, value in table.items()
    ):
        raise InputError(f"{name}: [{key}] must be a table of names, each with a text in quotes")
    return table
