"""No word is damaged: not by what stands inside it, by how it is spelt, or by a guess."""

import unicodedata

import pytest
import regex
from hypothesis import given, settings
from hypothesis import strategies as st

import engine
from engine.script.alphabet import WORD, spell
from engine.script.encodings.encode import encode
from engine.script.encodings.habits import HABITS
from engine.script.encodings.model import Spelling
from engine.script.skeleton import bare_letters
from tests.texts import TANZIL_MODERN, named, numbered, plain, text, word

FOREIGN = [
    *"\u0305\u0323\u0658\u0610\u08d5\ufe0f\u200c\u200d\u200b\u2060\u034f\u00ad[]()\u27e8",
    *("<b>", "</tajweed>", '<span class="a b">', "[h:14[", "&shy;", "<!-- x -->"),
    f'<i title="{word("113:2:1")}">',
]
ANY_FOREIGN = regex.compile("|".join(map(regex.escape, sorted(FOREIGN, key=len, reverse=True))))
# Every rare rule and spelling.
RARE = "2:1-5,2:61,2:72,2:97,2:124,2:245,7:196,11:41,12:11,17:7,"
RARE += "21:88,25:49,27:36,41:44,51:47,52:37,75:27"


@st.composite
def cluttered(draw, foreign):
    """Two verses in some layer and encoding, and the same with foreign things inside its words."""
    index = draw(st.integers(0, 6346))
    quran = engine.quran()
    pair = (quran.plain_verses if draw(st.booleans()) else quran.verses)[index : index + 2]
    encoding = draw(st.sampled_from(engine.ENCODING_NAMES))
    clean = "".join(f"{s}|{a}|{engine.from_kfgqpc(each, encoding)}\n" for s, a, each in pair)
    inside = [at for each in WORD.finditer(clean) for at in range(each.start() + 1, each.end())]
    result = list(clean)
    for at in draw(st.lists(st.sampled_from(inside), min_size=1, max_size=25)):
        result[at] = draw(st.sampled_from(foreign)) + result[at]
    return clean, "".join(result)


def with_their_letters(content):
    """Each foreign thing, with the number of letters before it."""
    found = ANY_FOREIGN.finditer(content)
    return [(e[0], len(bare_letters(ANY_FOREIGN.sub("", content[: e.start()])))) for e in found]


@settings(max_examples=300)
@given(cluttered(FOREIGN), st.sampled_from([engine.remove, engine.restore]))
def test_foreign_characters_stay_and_change_nothing_else(texts, run):
    clean, odd = texts
    result = run(odd)
    assert ANY_FOREIGN.sub("", result) == run(clean)
    assert with_their_letters(result) == with_their_letters(odd)


@given(cluttered(["\u0640"]), st.sampled_from([engine.remove, engine.restore]))
def test_a_tatweel_stays_and_changes_nothing_else(texts, run):
    clean, odd = texts
    result, expected = run(odd), run(clean)
    assert result.replace("\u0640", "") == expected.replace("\u0640", "")
    assert len(result) - len(expected) == len(odd) - len(clean)


@given(cluttered(FOREIGN))
def test_like_gives_a_marked_up_text_back(texts):
    printed = engine.restore(texts[1])
    assert engine.restore(engine.remove(printed), like=printed) == printed


@pytest.mark.parametrize("inside", ["-", "*", "<sup>3</sup>", "\u200a", '<lb break="no"/>'])
def test_a_word_that_something_splits_keeps_its_own_shadda(inside):
    whole = word("17:107:16")
    odd = whole[:4] + inside + whole[4:]
    assert engine.remove(odd) == odd


@pytest.mark.parametrize("gap", ["\u060c", "<br>", "</span><span>", "&nbsp;", "\u200b", "(7)"])
def test_words_need_no_space_between_them(gap):
    assert engine.restore(plain("112:4").replace(" ", gap)).startswith(
        text("112:4").replace(" ", gap)[:-2]
    )


@pytest.mark.parametrize("form", [None, "NFC", "NFD"])
@pytest.mark.parametrize("encoding", engine.ENCODING_NAMES)
def test_like_gives_every_encoding_back(encoding, form):
    printed = engine.convert(numbered(RARE), encoding)
    printed = unicodedata.normalize(form, printed) if form else printed
    bare = engine.remove(printed)
    assert engine.parse_document(printed).encoding_name == encoding
    assert engine.convert(bare, "kfgqpc") == engine.remove(numbered(RARE))
    assert engine.restore(bare, like=printed) == printed


@pytest.mark.parametrize("habit", [each for each in HABITS if not each.startswith("no ")])
def test_each_habit_is_read_and_is_followed_in_another_text(habit):
    def spelt(selection):
        working = engine.convert(numbered(selection), "unicode")
        return regex.sub(
            r"(?<=\|)[^|\n]+$", lambda v: encode(v[0], spelling), working, flags=regex.M
        )

    spelling = Spelling("tanzil", frozenset({habit}))
    model = spelt(f"{RARE},2:41,2:176,80:37")
    assert engine.convert(model, "kfgqpc") == numbered(f"{RARE},2:41,2:176,80:37")
    assert (
        engine.restore(engine.remove(numbered("80")), like=model).split()[:-1]
        == spelt("80").split()[:-1]
    )


def test_a_mark_from_beyond_a_cut_comes_back_only_with_like():
    assert engine.restore(plain("112:4")) != text("112:4")
    assert engine.restore(plain("112:4"), like=text("112:4")) == text("112:4")
    wrong = text("113:2").replace(spell("NUN"), spell("NUN SMALL_MIM"))
    assert engine.restore(plain("113:2"), like=wrong) == text("113:2")


def test_like_takes_a_file(cli, tmp_path):
    model, bare = tmp_path / "model.txt", tmp_path / "bare.txt"
    model.write_text(engine.convert(numbered("2:1-5"), "kfgqpc-old"), "utf-8", newline="")
    cli("remove", model, "-o", bare)
    assert "kfgqpc was assumed" in cli("restore", bare)[2]
    _, output, errors = cli("restore", bare, "--like", model)
    assert (output, "assumed" in errors) == (model.read_text(encoding="utf-8"), False)
    assert engine.restore(bare.read_text(encoding="utf-8"), like=model) == output
    assert cli("restore", bare, "--like", model, "--to", "unicode")[0] == 2


def test_a_subscript_alif_inside_a_word_is_no_tanwin():
    odd = word("2:72:4").replace(spell("DAGGER HAMZA"), spell("HAMZA") + "\u0656")
    assert "\u0656" in odd
    assert engine.remove(odd) == engine.convert(odd, "kfgqpc") == odd


@pytest.mark.parametrize(
    ("reference", "old", "new"),
    [
        ("17:7", spell("SIN DAMMA"), spell("SIN DAMMA TATWEEL") + "\u08f3\u06e4"),
        ("12:2", spell("HAMZA FATHA DAGGER"), spell("HAMZA FATHA") + "\u200a\u0670\u2060\u200a"),
        ("87:17", spell("ALIF_HAMZA MADD"), spell("HAMZA FATHA ALIF")),
        ("2:5", spell("ZERO"), "\u0652"),
    ],
)
def test_another_spelling_is_no_variant(reference, old, new):
    odd = engine.convert(numbered(reference), "tanzil" if reference == "2:5" else "unicode")
    assert old in odd
    assert engine.collate(engine.parse_document(odd.replace(old, new))).differences == []


def unvowelled(content):
    return regex.sub(r"\p{M}", "", content).replace("\u0623", "\u0627")


@pytest.mark.parametrize("form", [text, numbered])
def test_an_unvowelled_word_gets_no_mark(form):
    for content in (
        unvowelled(form("94")),
        form("94:1").replace(word("94:1:1"), named("ALIF LAM MIM")),
    ):
        assert engine.restore(content) == content
        assert engine.trace(content, restoring=True).hits == []
    assert engine.restore(engine.remove(form("42:0-3"))) == form("42:0-3")


def test_a_bare_word_takes_no_shadda_from_its_neighbour():
    content = f"{plain('2:5').split()[3]} {unvowelled(word('2:5:5'))}"
    assert engine.restore(content) == content


@pytest.mark.parametrize(
    "name",
    [
        "BA KASRA ALIF LAM LAM SHADDA FATHA HA KASRA",
        "ALIF_HAMZA FATHA LAM LAM SHADDA FATHA HA DAMMA",
        "WAW FATHA ALIF LAM SUKUN LAM FATHA HA DAMMA",
        "HAMZA FATHA ALIF MADD LAM LAM SHADDA FATHA HA DAMMA",
        "LAM KASRA LAM FATHA HA KASRA",
        "FA FATHA LAM KASRA LAM LAM SHADDA FATHA HA KASRA",
        "LAM FATHA LAM SHADDA FATHA HA DAMMA",
    ],
)
def test_the_name_of_allah_has_no_silah(name):
    assert not set(engine.restore(named(name))) & set(spell("SMALL_WAW SMALL_YA"))


def test_modern_spelling_gains_no_mark_that_the_printed_word_lacks():
    document = engine.read_document(TANZIL_MODERN)
    marks = set(
        named("MADD SMALL_WAW SMALL_YA HIGH_YA SMALL_SIN SMALL_MIM LOW_MIM OPEN_A OPEN_U OPEN_I")
    )
    wrong, gained = [], 0
    for old, new, printed in zip(
        document.verses, document.restored().verses, engine.quran().verses, strict=True
    ):
        for before, after in zip(WORD.findall(old.text), WORD.findall(new.text), strict=True):
            if (set(after) - set(before)) & marks:
                gained += 1
                twins = [
                    e for e in WORD.findall(printed.text) if bare_letters(e) == bare_letters(after)
                ]
                wrong += [old.label] * (
                    bool(twins) and all((set(after) & marks) - set(e) for e in twins)
                )
    # The file has a tanwīn where the printed text has a sakt.
    assert (wrong, gained > 5000) == (["18:1"], True)


def respelt(selection, *pairs):
    content = numbered(selection)
    for old, new in pairs:
        content = content.replace(old, new)
    return content


DOTTED_WASL = spell("WASLA"), spell("ALIF FATHA HIGH_DOT")
OTHER_TEXTS = {
    "al-Sūsī": respelt("2:2-4", DOTTED_WASL, (spell("WAW_HAMZA SUKUN"), spell("WAW")))
    + numbered("2:22"),
    "al-Bazzī": respelt("1", (spell("HA KASRA MIM SUKUN"), spell("HA KASRA MIM DAMMA SMALL_WAW"))),
    "IndoPak": regex.sub("[\u0671\u0623\u0625]", "\u0627", numbered("1:5-7")),
    "code page": numbered("113").encode("cp1256", "replace").decode("cp1256"),
}


@pytest.mark.parametrize("name", OTHER_TEXTS)
def test_another_text_is_named_and_refused_unless_one_insists(cli, tmp_path, name):
    for run in (engine.remove, engine.restore):
        with pytest.raises(engine.InputError, match=f"{name}.*--(from|reading)"):
            run(OTHER_TEXTS[name])
    path = tmp_path / "other.txt"
    path.write_text(OTHER_TEXTS[name], encoding="utf-8")
    assert cli("remove", path, "--from", "kfgqpc")[0] == 0
    assert name in cli("collate", path)[2]


@pytest.mark.parametrize("encoding", engine.ENCODING_NAMES)
def test_no_single_verse_of_ours_is_taken_for_another_text(encoding):
    for selection in ("11:41", "12:11", "41:44", "1:1", "2:5", "51:47", "112:1"):
        assert not engine.parse_document(engine.convert(text(selection), encoding)).is_refused


def test_a_damaged_word_is_left_alone_when_one_insists():
    damaged = word("17:107:16").replace(spell("KASRA"), "?")
    assert engine.remove(damaged, source="kfgqpc") == damaged


def test_markup_around_a_whole_verse_is_kept_and_not_shown():
    content = f"2|1|[m:12[{text('2:1')}]\n"
    document = engine.parse_document(content)
    assert document.passage().verses[0].text == text("2:1")
    assert document.removed().render() == f"2|1|[m:12[{plain('2:1')}]\n"
