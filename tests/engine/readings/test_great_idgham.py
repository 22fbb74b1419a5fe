"""Al-Sūsī's print does not show the vowel that a great idġām takes, so no rule may make one up."""

import pytest
import regex

import engine
from engine.cascade import pass_lists
from engine.cascade.runner import result_of
from engine.documents.excerpt_boundaries import APART
from engine.script.alphabet import WORD, from_bundled
from engine.script.patterns import compile_pattern
from tests.readings import needs_real_files
from tests.spelt import spelt

BARE_ENDING = compile_pattern("(?![{WAW}{YA}]){CONSONANT}$")


def removed(text, only=None):
    return result_of(pass_lists.removal(engine.reading("susi").rules, only), text)


def words_of(verses):
    return WORD.findall(from_bundled(" ".join(verse.text for verse in verses)))


@pytest.mark.parametrize(
    ("cut", "plain"),
    [
        *(("min", "mino"), ("minM", "mino"), ("lahum", "lahumo"), ("qul", "qulo")),
        *(("tabay~an",) * 2, ("OaEolam",) * 2, ("jaEal",) * 2, ("kaV~ab",) * 2),
        # The next word would tell whether this one is in the jussive.
        ("yagofir",) * 2,
    ],
)
def test_at_a_cut_only_a_word_that_has_no_vowel_gets_a_sukun(cut, plain):
    assert removed(spelt(cut)) == spelt(plain)


@pytest.mark.parametrize("only", [None, ["nun"], ["mim"], ["idgham"]])
@pytest.mark.parametrize("printed", ["yaEolam m~aA", "tabay~an l~ahu", "jaEal l~aka", "OaEolam bi"])
def test_no_family_writes_a_sukun_there(printed, only):
    once = removed(spelt(printed), only)
    assert once in (spelt(printed), spelt(regex.sub("(?<= .)~", "", printed)))
    assert removed(once, only) == once


@needs_real_files
def test_every_ending_agrees_with_al_duri(real_readings):
    susi, duri = (engine.quran(reading=name) for name in ("susi", "duri"))
    printed = words_of(susi.verses)
    sukun, vowels = spelt("o"), tuple(spelt("aiu"))
    bare = [at for at, word in enumerate(printed) if BARE_ENDING.search(word)]
    in_place, sisters = words_of(susi.plain_verses), words_of(duri.plain_verses)
    alone = removed(APART.join(printed[at] for at in bare)).split(APART)
    misprints = []
    for at, cut in zip(bare, alone, strict=True):
        assert in_place[at].endswith(sukun) == sisters[at].endswith(sukun), printed[at]
        if cut.endswith(sukun) and not sisters[at].endswith(sukun):
            misprints.append(str(susi.edition.corpus.reference_at(at)))
    assert misprints == ["14:38:5"]
    assert sum(sisters[at].endswith(vowels) for at in bare) > 1200
