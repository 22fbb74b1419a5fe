"""Reads a transcription in XML. Its profile says what each element means."""

from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

import regex

from engine.documents.containers.xml_text import check_xml
from engine.editions.reading import Reading
from engine.errors import InputError
from engine.witnesses.builder import Builder
from engine.witnesses.model import (
    ALTERED,
    BEFORE_MISSING,
    ERASED,
    INSERTED,
    NOTED,
    SUPPLIED,
    UNCLEAR,
    Witness,
)
from engine.witnesses.profiles import Profile, is_known_root, recognised_profile
from engine.witnesses.tei_header import catalogue_of, credit_of, title_of

_ROOT = regex.compile(
    r"(?s)(?:[\s\ufeff]++|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\])?\s*+>)*+"
    r"<(?:\w++:)?(\w++)[\s>./]"
)
_XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
_LINE_NUMBER = regex.compile(r"(?<!\d|^-)(\d{1,6})\D*$")
_LINE_END = regex.compile(r"[^\S\n]*+\n\s*+")
_INDENTATION = regex.compile(r"\n[ \t]++")
_STATES = {
    "unclear": UNCLEAR,
    "supplied": SUPPLIED,
    "erased": ERASED,
    "inserted": INSERTED,
    "altered": ALTERED,
    "before-missing": BEFORE_MISSING,
    "noted": NOTED,
}
_ONLY_SPACED = {"spaced"}
_DEEPEST = 100


def read_tei(
    text: str, name: str, source: str | None, reading: Reading, profile: Profile | None
) -> Witness | None:
    """None if the text is not XML of a kind that transcriptions have, and no profile is chosen."""
    if not (opening := _ROOT.match(text)) or not (profile or is_known_root(opening[1])):
        return None
    root = _parsed(text.lstrip("\ufeff").lstrip(), name)
    if not (profile := profile or recognised_profile(root)):
        return None
    if len(root.findall(".//TEI")) > 1:
        raise InputError(f"{name} holds several TEI texts; give each witness a file of its own")
    reader = _TeiReader(name, profile, has_breaks=root.find(".//lb") is not None)
    body = root.find(".//text")
    is_empty = body is None or not any(map(str.strip, body.itertext()))
    reader.read(root if body is None or is_empty else body, 0, False, 0)
    credit = credit_of(root, profile.licence_of(root))
    return reader.builder.witness(
        title_of(root) or name, credit, profile.name, source, reading, catalogue_of(root)
    )


def _parsed(text: str, name: str) -> Element:
    check_xml(text, name)
    # A string of its own for each indentation and each name would double the size of the tree.
    root = fromstring(_INDENTATION.sub("\n", text))
    names = {tag: tag.rpartition("}")[2] for tag in {each.tag for each in root.iter()}}
    for element in root.iter():
        element.tag = names[element.tag]
    return root


class _Meaning(NamedTuple):
    names: frozenset[str]
    state: int


class _TeiReader:
    def __init__(self, name: str, profile: Profile, has_breaks: bool) -> None:
        self.builder = Builder(profile.numbers_end_verses, profile.marks_differences)
        self._name, self._profile, self._has_breaks = name, profile, has_breaks
        self._ignored = dict.fromkeys(map(ord, profile.ignored))
        self._attributes: dict[str, tuple[str, ...]] = {}
        self._meanings: dict[tuple[str | None, ...], _Meaning] = {}

    def read(self, element: Element, state: int, in_word: bool, depth: int) -> None:
        if depth > _DEEPEST:
            raise InputError(f"{self._name} is XML nested more than {_DEEPEST} deep")
        means, own_state = self._meaning(element)
        # Every second element of Corpus Coranicum's is such a space.
        if means == _ONLY_SPACED and not (state or len(element) or (element.text or "").strip()):
            self.builder.space()
            return
        self._open(element, means, state)
        if "not-text" in means:
            return
        if own_state & ALTERED and self._holds_a_correction(element):
            own_state &= ~ALTERED
        state |= own_state
        in_word |= "word" in means
        if "choice" in means or "apparatus" in means:
            self._choose(element, state, in_word, depth + 1)
            return
        # White space directly inside these is indentation.
        is_joined = in_word or "joined" in means
        self._write(element.text, state, is_joined)
        for child in element:
            self.read(child, state, in_word, depth + 1)
            self._write(child.tail, state, is_joined)
        if "word" in means or "spaced" in means:
            self.builder.space()

    def _meaning(self, element: Element) -> _Meaning:
        """A long manuscript has 100,000 elements, of a dozen kinds."""
        tag = element.tag
        if tag not in self._attributes:
            self._attributes[tag] = self._profile.attributes_read(tag)
        key = (tag, *map(element.get, self._attributes[tag]))
        if key not in self._meanings:
            names = self._profile.meanings(element)
            self._meanings[key] = _Meaning(names, sum(_STATES.get(each, 0) for each in names))
        return self._meanings[key]

    def _open(self, element: Element, means: frozenset[str], state: int) -> None:
        if "numbered" in means and (surah := element.get("n", "")[:3]).isdecimal():
            self.builder.state_surah(int(surah))
        if "word" in means or "spaced" in means:
            self.builder.space()
        elif "folio" in means:
            self.builder.folio(element.get("n") or element.get(_XML_ID))
        elif "line-if-no-lb" in means and self._has_breaks:
            self.builder.space()
        elif "line" in means or "line-if-no-lb" in means:
            number = _LINE_NUMBER.search(element.get("n", ""))
            self.builder.line(int(number[1]) if number else None)
        elif "lacuna" in means and not state & ERASED:
            self.builder.gap()
        elif "divider" in means:
            self.builder.divider(state)
        elif "restored" in means:
            for each in element.iter():
                if "erased" in self._meaning(each).names:
                    each.tag = "seg"
        elif "not-read" in means:
            self._warn(f"its {element.tag} elements are not read; what they span is text")
        elif "apparatus" in means and element.find("lem") is not None:
            self._warn("only the lem of each app is read; if rdg has the manuscript, see --profile")

    def _choose(self, choice: Element, state: int, in_word: bool, depth: int) -> None:
        options = [each for each in choice if "not-text" not in self._meaning(each).names]
        chosen = [each for each in options if each.tag in self._profile.chosen] or options
        corrections = [each for each in chosen[1:] if "correction" in self._meaning(each).names]
        if corrections:
            self.read(chosen[0], state | ERASED, in_word, depth)
            self.read(corrections[-1], state | INSERTED, in_word, depth)
        elif chosen:
            self.read(chosen[0], state, in_word, depth)

    def _holds_a_correction(self, element: Element) -> bool:
        return any(self._meaning(each).state & (ERASED | INSERTED) for each in element)

    def _write(self, text: str | None, state: int, is_joined: bool) -> None:
        if not text:
            return
        if is_joined:
            text = "".join(text.split())
        elif not self._profile.line_ends_are_spaces:
            text = _LINE_END.sub("", text)
        if text:
            self.builder.write(text.translate(self._ignored) if self._ignored else text, state)

    def _warn(self, warning: str) -> None:
        self.builder.warnings.append(warning)
