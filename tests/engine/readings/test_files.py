"""Users' files in other readings. These need only the rules: no reading is added."""

import unicodedata
from collections import Counter

import pytest

import engine
from engine.documents.recognition.detect_reading import traits_of
from engine.script.alphabet import WORD
from tests.spelt import given
from tests.texts import numbered, text

# One phrase in each reading, as printed and plain, with words that tell it from the others.
PHRASES = {
    "shubah": ("r↓'↓A kawokab1A wahuwa fiy", "ra'aA kawokabFA wahuwa fiy"),
    "qalun": (
        "wahowa Aa↑lVie xalaqa Aa↑loOaroDa wamano y~uWominu sufahaA^'u A↑alaA",
        "wahowa LlVie xalaqa LloOaroDa wamano yuWominu sufahaA'u OalaA",
    ),
    "warsh": (
        "wahuwa Aa↑lVie xalaqa Aa↑laAroDa wamana A`mana yuwminu",
        "wahuwa LlVie xalaqa LloOaroDa wamano 'aAmana yuwminu",
    ),
    "duri": (
        "wahowa Aa↑l~aViy qad j~aEala liln~↓Asi muws○y` waAall~ahu",
        "wahowa Ll~aViy qado jaEala lilonaAsi muwsaY` waLlolahu",
    ),
}
each_reading = pytest.mark.parametrize("name", PHRASES)


def typed(name, signs):
    """As the Complex's file has it."""
    return engine.reading(name).encode(given(signs))


def phrases(name):
    return [typed(name, each) for each in PHRASES[name]]


@each_reading
def test_a_text_is_recognised_and_keeps_its_codes(name):
    printed, plain = phrases(name)
    assert not engine.reading(name).is_added
    assert engine.remove(printed) == engine.remove(printed, source="kfgqpc") == plain
    assert engine.restore(plain, reading=name) == engine.restore(plain, like=printed) == printed
    assert engine.restore(printed) == printed


@each_reading
def test_a_verse_as_programs_get_it_stays_so(name):
    printed, plain = map(given, PHRASES[name])
    assert engine.remove(printed, reading=name) == plain
    assert engine.trace(phrases(name)[0])[:2] == (printed, plain)


@each_reading
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_a_normalised_text_gives_the_same(name, form):
    printed, plain = (unicodedata.normalize(form, each) for each in phrases(name))
    assert unicodedata.normalize(form, engine.remove(printed)) == plain
    assert unicodedata.normalize(form, engine.restore(plain, reading=name)) == printed


@pytest.mark.parametrize(
    "signs",
    ["yacaA^'u A↓iVaA", "Oala^m~i^ Aa↑ll~ahu", "nacaA^'u A↑aSabona`hum biVaA", "quli Ai↓t~aqi"],
)
def test_normalising_does_not_mix_up_a_hamza_and_a_wasl(signs):
    printed = typed("qalun", signs)
    assert (
        engine.convert(unicodedata.normalize("NFC", printed), "kfgqpc", reading="qalun") == printed
    )


@each_reading
def test_the_commands_name_the_reading(cli, tmp_path, name):
    printed, plain = phrases(name)
    path = tmp_path / "a.csv"
    path.write_text(f"id,text\n1,{printed}\n", encoding="utf-8", newline="")
    status, output, errors = cli("remove", path, "--field", "text")
    assert (status, output) == (0, f"id,text\n1,{plain}\n")
    assert f"the reading of {engine.reading(name).name}" in errors
    assert cli("verify", path, "--field", "text")[:2] == (0, "")


def test_a_slip_is_found_and_spelt_as_the_file_spells():
    printed = phrases("warsh")[0]
    wrong = printed.replace(typed("warsh", "Aa↑lV"), typed("warsh", "Ai↑lV"))
    (fault,) = engine.proofread(engine.parse_document(wrong)).faults
    assert fault.in_file == (typed("warsh", "Ai↑lVie"), typed("warsh", "Aa↑lVie"))


def test_a_text_that_fits_two_readings_is_refused():
    either = typed("qalun", "huwa Aa↑lVie xalaqa")
    with pytest.raises(engine.InputError, match=r"Qālūn/Warš.*--reading qalun\|warsh"):
        engine.remove(either)
    assert engine.remove(either, reading="warsh") == typed("warsh", "huwa LlVie xalaqa")


@pytest.mark.parametrize(("content", "wrong"), [(text("1"), "warsh"), (phrases("duri")[0], "hafs")])
def test_the_wrong_reading_is_refused(content, wrong):
    with pytest.raises(engine.InputError, match="would damage; give --reading"):
        engine.remove(content, reading=wrong)


def test_the_rules_of_another_reading_are_refused():
    with pytest.raises(engine.UsageError, match="another reading than Warš"):
        engine.remove(phrases("warsh")[0], rules=engine.builtin_rules())


def test_only_its_own_encoding_holds_a_reading():
    with pytest.raises(engine.UsageError, match="only kfgqpc"):
        engine.remove(phrases("duri")[0], target="tanzil")


def test_a_wasl_at_a_cut_is_left_and_told():
    document = engine.parse_document(typed("duri", "Lt~axaVuwA qado"), reading="duri").restored()
    assert document.render() == typed("duri", "Lt~axaVuwA0 qado")
    assert "alif waṣlah stays" in document.notes_on_writing()[0]
    printed = typed("duri", "Ai↓t~axaVuwA0 qado")
    assert engine.proofread(engine.parse_document(printed, reading="duri")).faults == []
    assert (
        engine.restore(engine.remove(printed, reading="duri"), like=printed, reading="duri")
        == printed
    )


def test_a_rhyme_is_tilted_only_where_an_ayah_ends():
    ending, cut = "taVokirapF limano yaxocaY`", "qaAla limano yaxocaY`"
    restored = (engine.restore(typed("duri", each), reading="duri") for each in (ending, cut))
    assert [each.split()[-1] for each in restored] == [
        typed("duri", "yaxoc○y`"),
        typed("duri", "yaxocaY`"),
    ]


def test_warsh_passes_over_the_basmala():
    basmala = "bisomi Llolahi LloraHoma`ni LloraHiymi"
    lines = ["96|20|waLqotaribo", f"97|0|{basmala}", "97|1|Iin~aA"]
    plain = "\n".join(
        each[: each.rindex("|") + 1] + typed("warsh", each.split("|")[2]) for each in lines
    )
    first, _, last = engine.restore(plain, reading="warsh").split("\n")
    assert (first[6:], last[5:]) == (typed("warsh", "waAqotaribi"), typed("warsh", "Ain~aA"))


@pytest.mark.parametrize("encoding", ["kfgqpc-old", "tanzil"])
def test_no_word_of_hafs_has_a_trait_of_another_reading(encoding):
    words = sorted(set(WORD.findall(engine.from_kfgqpc(numbered("all"), encoding))))
    # In so few words, one is enough to count.
    parts = (Counter(words[at : at + 4000]) for at in range(0, len(words), 4000))
    assert all(engine.HAFS in traits_of(each).possible_readings for each in parts)


def test_the_text_is_asked_for_by_name(cli):
    status, _, errors = cli("explain", "2:5", "--reading", "warsh")
    assert (status, "Warš is not added yet" in errors) == (1, True)
    assert cli("rules", "NAQL-a", "--reading", "warsh")[0] == 0
    assert "choose from hafs, shubah" in cli("stats", "--reading", "khalaf")[2]
