"""Seeded properties: whatever a file holds, only marks of the layer change, and only in verses."""

import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st

import engine
from engine.documents import token_edits
from engine.documents.concordance import has_vowel
from engine.documents.document import changes_of
from engine.documents.recognition import layer_check
from engine.script.alphabet import WORD, from_bundled, spell
from tests.engine.documents.mixtures import prose
from tests.readings import OTHERS, needs_real_files
from tests.spelt import given as spelt
from tests.texts import named, numbered, plain, word

# A Persian letter, small vowels, a curly fatḥah, a wavy hamza, a šaddah with its vowel, a glyph.
UNKNOWN = "\u06af\u067e\u06d5\u0750\u0618\u061a\u08e4\u065f\u065a\ufc60\ue01b"
LETTERS = regex.compile(r"\p{Lo}[\p{L}\p{M}]*")
seeds = st.integers(0, 10**6)
encodings = st.sampled_from(engine.ENCODING_NAMES)


@st.composite
def passages(draw, count=3):
    """Some verses in a row, with their layer."""
    first = draw(st.integers(0, 6340))
    return engine.quran().verses[first : first + count]


def as_lines(verses, encoding):
    return [f"{s}|{a}|{engine.from_kfgqpc(each, encoding)}" for s, a, each in verses]


@given(passages(), encodings, st.lists(seeds, min_size=1, max_size=4), st.randoms())
def test_a_mixed_file_changes_only_in_its_verses(verses, encoding, others, chance):
    lines = as_lines(verses, encoding)
    for run, clean in (
        (engine.remove, lines),
        (engine.restore, engine.remove("\n".join(lines)).split("\n")),
    ):
        mixed, expected = list(clean), run("\n".join(clean)).split("\n")
        for seed in others:
            line = engine.from_kfgqpc(prose(seed, layer=seed % 2 == 0), encoding)
            at = chance.randint(0, len(mixed))
            mixed.insert(at, line)
            expected.insert(at, line)
        assert run("\n".join(mixed)).split("\n") == expected


def shuffled(content, chance):
    def shuffle(marks):
        return "".join(chance.sample(marks[0], len(marks[0])))

    return regex.sub(r"[^\P{M}\u06e4]{2,}", shuffle, content)


@given(passages(), encodings, st.randoms())
def test_marks_in_another_order_are_the_same_marks(verses, encoding, chance):
    clean = "\n".join(as_lines(verses, encoding))
    odd = shuffled(clean, chance)
    bare = engine.remove(odd)
    assert engine.convert(bare, "unicode") == engine.remove(clean, target="unicode")
    assert sorted(bare) == sorted(engine.remove(clean))
    assert engine.restore(odd) == odd or engine.restore(clean) != clean
    assert engine.restore(bare, like=odd) == odd
    assert engine.proofread(engine.parse_document(odd)).faults == []


@pytest.mark.parametrize(
    ("printed", "odd"),
    [("bihiJ; qulo", "bihi;J qulo"), ("HiwalAF; qulo", "Hiwal;AF qulo"), ("Ha`^Qa", "Ha^`Qa")],
)
def test_a_sign_before_the_end_of_its_word(printed, odd):
    printed, odd = (engine.reading("warsh").encode(spelt(each)) for each in (printed, odd))
    assert sorted(engine.remove(odd, reading="warsh")) == sorted(
        engine.remove(printed, reading="warsh")
    )
    assert engine.restore(engine.remove(odd, reading="warsh"), like=odd, reading="warsh") == odd


@given(passages(), encodings, st.sampled_from(UNKNOWN), st.booleans(), st.data())
def test_a_word_with_an_unknown_character_stays(verses, encoding, stranger, has_layer, data):
    clean = "\n".join(as_lines(verses, encoding))
    clean, run = (clean, engine.remove) if has_layer else (engine.remove(clean), engine.restore)
    words = list(WORD.finditer(clean))
    number = data.draw(st.sampled_from([n for n, e in enumerate(words) if has_vowel(e[0])]))
    start, end = words[number].span()
    at = data.draw(st.integers(start + 1, end))
    result = run(clean[:at] + stranger + clean[at:])
    assert clean[start:at] + stranger + clean[at:end] in result
    # Only its two neighbours can depend on that word.
    found, expected = (LETTERS.findall(each) for each in (result.replace(stranger, ""), run(clean)))
    own = len(LETTERS.findall(clean[:start]))
    assert (found[: max(own - 1, 0)], found[own + 2 :]) == (
        expected[: max(own - 1, 0)],
        expected[own + 2 :],
    )


def test_an_unknown_word_is_reported_and_not_proofread_or_described():
    odd = word("113:2:1") + "\u08e4"
    content = numbered("113:2").replace(word("113:2:1"), odd)
    document = engine.parse_document(content)
    (left,) = changes_of(document.removed()).words()
    assert (left.reference, left.old, left.new) == ("113:2:1", odd, odd)
    assert "not understood" in left.left_because
    assert engine.proofread(document) == (3, [])
    assert document.passage().annotate(0).annotations == []


def test_the_word_before_an_unknown_one_comes_back():
    content = numbered("2:5").replace(word("2:5:5"), word("2:5:5") + "\u0618")
    assert engine.restore(engine.remove(content)) == content


def test_an_irregular_spelling_is_kept_when_its_word_changes():
    regular = engine.convert(numbered("2:4,2:8,87:17"), "tanzil")
    odd = regular.replace(spell("TATWEEL HAMZA_ABOVE FATHA ALIF"), spell("HAMZA FATHA ALIF"), 1)
    odd += engine.convert(numbered("15:79,16:12"), "tanzil").replace(
        spell("TATWEEL HAMZA_ABOVE FATHA ALIF"), spell("HAMZA FATHA ALIF")
    )
    bare = engine.remove(odd)
    assert bare.count(spell("HAMZA")) == odd.count(spell("HAMZA")) > regular.count(spell("HAMZA"))
    assert engine.restore(bare, like=odd) == odd


@pytest.mark.parametrize(
    "name", ["hafs", *(pytest.param(e, marks=needs_real_files) for e in OTHERS)]
)
def test_the_layer_of_each_print_passes_the_check(request, name):
    if name in OTHERS:
        request.getfixturevalue("real_readings")
    quran = engine.quran(reading=name)
    printed, bare = (
        WORD.findall(
            from_bundled(" ".join(each.text for each in verses)).replace(
                "\u0622", spell("ALIF MADD")
            )
        )
        for verses in (quran.verses, quran.plain_verses)
    )
    assert (
        layer_check.beyond_the_layer(set(zip(printed, bare, strict=True)), quran.reading) == set()
    )


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("rab~i", "rabi"),
        ("qabolu", "qabalu"),
        ("qabolu", "qablu"),
        ("hudFY", "hudaY"),
        ("lahuU", "lahN"),
        ("ma`liki", "maliki"),
        ("Oano", "Aano"),
    ],
)
def test_anything_but_the_layer_fails_the_check(old, new):
    change = from_bundled(spelt(old)), from_bundled(spelt(new))
    assert layer_check.beyond_the_layer([change], engine.HAFS) == {change}


def test_a_change_beyond_the_layer_is_undone_and_reported(monkeypatch):
    """As if the madd sign were no part of the layer."""
    steps = [e for e in layer_check._steps(engine.HAFS) if e.substitution[0] != "(?m){MADD}"]
    document = engine.parse_document(numbered("111:2"))
    monkeypatch.setattr(layer_check, "_steps", lambda _: steps)
    result = document.removed()
    assert result.render().split()[0] == numbered("111:2").split()[0]
    assert result.render().split()[1:] == plain("111:2").split()[1:]
    assert "more in it than marks of the layer: 1" in changes_of(result).summary[1]


def test_a_token_that_would_be_written_wrongly_is_left_and_reported(monkeypatch):
    odd = numbered("113:2").replace(spell("KASRA NUN"), spell("KASRA TATWEEL NUN"))
    monkeypatch.setattr(token_edits, "around_inserts", lambda _, new: named("BA") + new[1:])
    result = engine.parse_document(odd).removed()
    assert result.render() == odd
    assert "cannot be written" in changes_of(result).summary[1]
