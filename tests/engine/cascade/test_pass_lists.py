import random

import pytest

import engine
from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.script.alphabet import from_bundled, spell
from tests.texts import named, plain, text, word

RULES = engine.builtin_rules()
FAMILIES = RULES.layer_families
_seeded = random.Random(5)
COMBINATIONS = [tuple(_seeded.sample(FAMILIES, _seeded.randint(2, 9))) for _ in range(8)]


@pytest.fixture(scope="module")
def sample(places):
    """Every verse with a rare rule of the layer, and some with each common one, and the next."""
    found = (places[rule.id] for rule in RULES if rule.family in FAMILIES)
    chosen = {place.verse + step for each in found for place in each[:8] for step in (0, 1)}
    verses = engine.quran().plain_verses
    return engine.restore("\n".join(verses[index].text for index in sorted(chosen)))


@pytest.mark.parametrize("family", FAMILIES)
def test_each_family_comes_off_the_whole_text_and_back(family, sample):
    printed = from_bundled(text("all"))
    partial = result_of(pass_lists.removal(RULES, [family]), printed)
    assert partial != printed
    assert result_of(pass_lists.restoration(RULES, [family], partial), partial) == printed
    assert engine.restore(engine.remove(sample, only=[family]), only=[family]) == sample


@pytest.mark.parametrize("only", COMBINATIONS, ids=",".join)
def test_combinations(sample, only):
    partial = engine.remove(sample, only=only)
    assert engine.restore(partial, only=only) == sample
    assert engine.restore(partial) == sample
    others = [family for family in FAMILIES if family not in only]
    assert engine.restore(engine.remove(sample), only=others) == partial


def test_a_madd_sign_goes_with_the_small_letter_under_it():
    kubra = word("2:255:24", 2)
    assert spell("SMALL_WAW MADD") in kubra
    assert spell("MADD") not in engine.remove(kubra, only="sila")
    assert spell("SMALL_WAW") in engine.remove(kubra, only="madd")


def test_a_sakt_blocks_an_idgham_even_when_it_is_not_restored():
    assert named("NUN SUKUN / RA FATHA") in engine.restore(plain("75:27"), only="nun")


def test_an_unknown_family_is_refused():
    with pytest.raises(engine.UsageError, match="no family 'mad'"):
        engine.remove(text("1"), only="mad")


def test_exports_follow_the_choice():
    options = engine.ExportOptions("txt", "plain", annotations=True)
    lines = engine.export_verses("112:4", options, only=["sila"]).splitlines()
    assert lines[0] == text("112:4").replace(spell("SMALL_WAW"), "")
    assert [line.split()[2] for line in lines[1:-1]] == ["HU"]
