"""A text in a spelling or reading that the rules do not know is refused."""

import pytest
import regex

import engine
from engine.documents.recognition import refusal
from engine.script.alphabet import spell
from tests.engine.documents.mixtures import SPELLINGS, UNLISTED_SPELLINGS, in_spelling
from tests.spelt import given
from tests.texts import TANZIL_MODERN, numbered, plain, text, word

SURAHS = ["1", "36", "78", "100", "105", "109", "114"]


@pytest.mark.parametrize("surah", SURAHS)
@pytest.mark.parametrize("name", SPELLINGS)
def test_another_spelling_is_refused_with_its_share_and_name(name, surah):
    with pytest.raises(engine.InputError, match=rf"only \d+% .*{name}.*--from"):
        engine.remove(in_spelling(SPELLINGS[name], numbered(surah)))


@pytest.mark.parametrize("name", UNLISTED_SPELLINGS)
def test_a_spelling_needs_no_name_to_be_refused(name):
    content = in_spelling(UNLISTED_SPELLINGS[name], text("67"))
    with pytest.raises(engine.InputError, match="fits no known spelling"):
        engine.restore(content)
    assert not engine.parse_document(content, "kfgqpc").is_refused


def test_the_names_decide_nothing(monkeypatch):
    monkeypatch.setattr(refusal, "_other_texts", lambda: [{"name": "something"}])
    with pytest.raises(engine.InputError, match="looks like something"):
        engine.remove(in_spelling(SPELLINGS["Indonesian"], numbered("100")))


@pytest.mark.parametrize("layer", [text, plain])
def test_no_surah_of_the_print_is_refused(layer):
    assert not any(engine.parse_document(layer(str(n))).is_refused for n in range(50, 115))


def test_no_short_surah_in_modern_spelling_is_refused():
    modern = engine.read_document(TANZIL_MODERN).verses
    for surah in range(78, 115):
        content = "\n".join(each.text for each in modern if each.surah == surah)
        assert not engine.parse_document(content).is_refused


def test_a_slip_in_every_verse_is_no_other_spelling():
    lines = text("78").split("\n")
    content = "\n".join(each.replace(spell("FATHA"), spell("DAMMA"), 1) for each in lines)
    assert not engine.parse_document(content).is_refused


def test_a_verse_in_another_spelling_among_many_is_left_alone():
    other = in_spelling(SPELLINGS["Indonesian"], numbered("2:22"))
    document = engine.parse_document(numbered("67:1-9") + other)
    assert document.removed().render().endswith(f"\n{other}")
    assert "verses in another spelling left alone: 1" in document.description


def test_a_long_vowel_is_not_taken_for_a_tanwin_even_if_one_insists():
    lone = in_spelling(SPELLINGS["Indonesian"], word("100:6:3"))
    assert lone.endswith("\u0656")
    assert engine.remove(lone) == engine.remove(lone, source="kfgqpc-old") == lone


def test_the_great_idgham_is_refused():
    merged = text("1:2-5").replace(given("Hiymi\nma"), given("Hiym\nm~a"))
    with pytest.raises(engine.InputError, match="great idġām"):
        engine.remove(merged)


def test_a_reading_without_the_separated_madd_is_refused():
    short = regex.sub(rf"{spell('MADD')}(?=(?:{spell('ALIF')}\u0652)?\W*\s)", "", text("78"))
    with pytest.raises(engine.InputError, match=r"--reading bazzi\|qunbul"):
        engine.restore(short)
    assert engine.restore(engine.remove(text("78"), only=["madd"])) == text("78")


def test_nothing_is_said_of_a_refused_text():
    passage = engine.parse_document(in_spelling(SPELLINGS["Indonesian"], numbered("100"))).passage()
    verses = list(passage.annotate_many(range(len(passage.verses))))
    assert [(each.annotations, each.plain) for each in verses] == [([], e.text) for e in verses]
    assert passage.plain_verses == passage.verses
