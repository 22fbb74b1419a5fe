import unicodedata

import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st

import engine
from engine.script.alphabet import WORD, spell
from tests.texts import (
    TANZIL_MODERN,
    TANZIL_UTHMANI,
    every_spelling,
    named,
    numbered,
    plain,
    text,
    word,
)

SAMPLE = text("2:1-30,2:72,11:41,12:11,35:43,52:21,80")
EDITIONS_DIFFER = {"2:72", "15:7", "17:7"}


@pytest.mark.parametrize("form", [None, "NFC", "NFD"])
@pytest.mark.parametrize("encoding", engine.ENCODINGS)
def test_the_whole_text_survives_each_encoding_and_normal_form(encoding, form):
    printed = numbered(every_spelling()) if form else text("all")
    there = engine.convert(printed, encoding)
    there = unicodedata.normalize(form, there) if form else there
    document = engine.parse_document(there)
    assert document.encoding.name == encoding
    if encoding == "tanzil":  # At the cuts of a selection, only the print has the open tanwīn.
        document = document.restored(like=engine.parse_document(printed) if form else None)
    assert document.render("kfgqpc") == printed


@given(st.integers(0, 6347), st.sampled_from(engine.ENCODINGS), st.sampled_from(engine.ENCODINGS))
def test_plain_verses_pass_through_any_two_encodings(index, first, second):
    verse = engine.quran().plain_verses[index].text
    there = engine.convert(engine.convert(verse, first, source="kfgqpc"), second, source=first)
    assert engine.convert(there, "kfgqpc", source=second) == verse


def test_unicode_differs_in_the_zero_alone():
    assert engine.convert(SAMPLE, "unicode") == SAMPLE.replace("\u0652", "\u06df")


def test_tanzil_has_its_traits():
    assert (
        engine.convert(word("2:4:10"), "tanzil").count(spell("TATWEEL HAMZA_ABOVE FATHA ALIF")) == 1
    )
    assert engine.convert(word("2:10:1"), "tanzil") == spell("FA KASRA MAQSURA")
    assert not set(engine.convert(SAMPLE, "tanzil")) & set(spell("SUKUN OPEN_A OPEN_U OPEN_I"))


TRAITS = {
    "older open tanwīn": lambda t: t.translate({0x8F0: 0x657, 0x8F1: 0x65E, 0x8F2: 0x656}),
    "Farsi yeh": lambda t: regex.sub("[\u064a\u0649]", "\u06cc", t),
    "U+06E4 as madd": lambda t: t.replace("\u0653", "\u06e4"),
    "U+0672 as dagger alif": lambda t: t.replace("\u0670", "\u0672"),
    "tatweel seat": lambda t: t.replace("\u064e\u0670", "\u064e\u0640\u0670"),
    "no-break seat": lambda t: t.replace("\u064e\u0670", "\u064e\u00a0\u0670"),
    "narrow seat": lambda t: t.replace("\u064e\u0670", "\u064e\u202f\u0670"),
    "yāʾ with hamza below": lambda t: t.replace("\u0626\u0650", "\u064a\u0655\u0650"),
    "direction marks": lambda t: regex.sub(r"(?m)^|$", "\u200f", t),
    "joiners": lambda t: t.replace("\u0670", "\u200d\u0670\u2060"),
    "spaced pause signs": lambda t: regex.sub("[\u06d6-\u06db]", r" \g<0>", t),
}


@pytest.mark.parametrize("trait", TRAITS)
def test_each_trait_reads_as_the_clean_text(trait):
    odd = TRAITS[trait](SAMPLE)
    assert odd != SAMPLE
    assert engine.convert(odd, "kfgqpc") == SAMPLE
    assert engine.remove(odd, target="kfgqpc") == engine.remove(SAMPLE)
    assert engine.restore(engine.remove(odd), like=odd) == odd


@pytest.mark.parametrize("number", [" \u06dd\u0664 ", " (4) ", " \ufd3f\u06f4\ufd3e ", " [4]\r\n"])
def test_rules_cross_ayah_numbers_which_stay(number):
    assert engine.restore(plain("112:4") + number + plain("113:0")) == (
        text("112:4") + number + text("113:0")
    )


@pytest.mark.parametrize(
    ("marks", "expected"),
    [
        ("TANWIN_A LOW_MIM", "OPEN_A"),
        ("TANWIN_U LOW_MIM", "OPEN_U"),
        ("TANWIN_I SMALL_MIM", "OPEN_I"),
        ("TANWIN_U SMALL_MIM", "DAMMA SMALL_MIM"),
        ("TANWIN_I LOW_MIM", "KASRA LOW_MIM"),
    ],
)
def test_tanzil_hints(marks, expected):
    assert engine.convert(spell(f"DAL {marks}"), "kfgqpc") == named(f"DAL {expected}")


@pytest.mark.parametrize("hints", [True, False])
def test_tanzil_gains_open_tanwin_and_becomes_the_bundled_text(hints):
    source = TANZIL_UTHMANI.read_text(encoding="utf-8")
    if not hints:
        source = regex.sub("(?<=[\u064b\u064c])\u06ed|(?<=\u064d)\u06e2", "", source)
    removed = engine.parse_document(source).removed().render()
    restored = engine.parse_document(engine.parse_document(removed).restored().render("kfgqpc"))
    pairs = zip(restored.verses, engine.quran().verses, strict=True)
    differing = {a.label for a, b in pairs if WORD.findall(a.text) != WORD.findall(b.text)}
    assert differing == EDITIONS_DIFFER


def test_a_doubtful_u0652_is_reported_and_can_be_settled():
    doubtful = word("2:5:1")
    assert "--from" in engine.parse_document(doubtful).warnings[0]
    assert engine.parse_document(doubtful, "kfgqpc").warnings == ()
    assert engine.parse_document(SAMPLE).warnings == ()


def test_unvowelled_and_modern_text_get_a_warning():
    bare = regex.sub(r"\p{M}", "", text("112"))
    assert "every vowel" in engine.parse_document(bare).warnings[0]
    assert "modern spelling" in engine.read_document(TANZIL_MODERN).warnings[0]


def test_restoring_completes_a_partial_layer():
    mixed = "\n".join([text("2:2"), plain("2:3"), engine.remove(text("2:4"), only="madd")])
    assert engine.restore(mixed) == text("2:2-4")
