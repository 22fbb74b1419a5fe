import json
import random

import pytest
import regex

import engine
from engine.script.alphabet import WORD, spell
from tests.texts import TANZIL_UTHMANI, every_spelling, named, numbered, plain, text, verses, word


def faults(content):
    return engine.proofread(engine.parse_document(content)).faults


@pytest.mark.parametrize("encoding", ["kfgqpc-old", "tanzil"])
def test_every_spelling_is_silent(encoding):
    assert faults(engine.convert(numbered(every_spelling()), encoding)) == []


def test_tanzils_own_file_is_silent():
    assert engine.proofread(engine.read_document(TANZIL_UTHMANI)) == (77881, [])


@pytest.mark.parametrize("form", [text, numbered])
def test_a_mark_caused_by_a_missing_verse_is_no_fault(form):
    chosen = random.Random(3).sample(verses("all"), 400)
    assert faults(form(",".join(verse.label for verse in chosen))) == []


@pytest.mark.parametrize(
    ("reference", "old", "new", "rule"),
    [
        ("113:2:1", "NUN", "NUN SUKUN", "N4.A"),
        ("2:5:5", "RA SHADDA", "RA", "N2.2.A"),
        ("2:2:6", "OPEN_A", "TANWIN_A", "N2.2.B"),
        ("2:4:3", "MADD", "", "MADD-hmz"),
        ("112:4:3", "SMALL_WAW", "", "HU"),
        ("2:6:3", "ALIF ZERO", "ALIF", "Sil-1"),
        ("1:1:3", "RA SHADDA", "RA", "SHAMS"),
        ("2:2:5", "HA KASRA", "HA KASRA SMALL_YA", "min-y-4"),
        ("2:2:3", "ALIF", "ALIF MADD", ""),
        ("2:3:6", "ALIF", "ALIF ZERO", "Sil-9"),
        ("1:7:3", "NUN SUKUN", "NUN", ""),
        ("2:3:4", "WAW FATHA", "WAW SHADDA FATHA", ""),
        ("1:6:1", "WASLA", "ALIF", ""),
        ("1:7:3", "ALIF_HAMZA", "ALIF", ""),
    ],
)
def test_a_planted_slip_is_found_with_its_rule(reference, old, new, rule):
    right, verse = word(reference), reference.rpartition(":")[0]
    wrong = right.replace(named(old), named(new), 1)
    start, end = list(WORD.finditer(text(verse)))[int(reference.split(":")[2]) - 1].span()
    content = f"{verse.replace(':', '|')}|{text(verse)[:start]}{wrong}{text(verse)[end:]}\n"
    (fault,) = faults(numbered("114:2-3") + content)
    assert (fault.reference, fault.found, fault.expected, fault.rule) == (
        reference,
        wrong,
        right,
        rule,
    )


def test_a_space_inside_a_word():
    (fault,) = faults(numbered("5:52").replace(spell("TA_MARBUTA"), " " + spell("TA_MARBUTA")))
    assert (fault.reference, fault.expected) == ("5:52:12", word("5:52:12"))


def test_the_command(cli, tmp_path):
    path = tmp_path / "verses.txt"
    path.write_text(engine.convert(numbered("113"), "tanzil"), encoding="utf-8")
    assert cli("verify", path)[:2] == (0, "")
    path.write_text(
        engine.convert(numbered("113").replace(text("113:2"), plain("113:2")), "tanzil"), "utf-8"
    )
    found = engine.from_kfgqpc(plain("113:2").split()[0], "tanzil")
    assert cli("verify", path)[:2] == (1, f"113:2:1\t{found}\t{word('113:2:1')}\tN4.A\tiḫfāʾ\n")
    status, output, _ = cli("verify", path, "--format", "json")
    (fault,) = json.loads(output)["faults"]
    assert (status, fault["ref"], fault["found"], fault["rule"]) == (1, "113:2:1", found, "N4.A")


def test_a_text_without_vowels_cannot_pass():
    with pytest.raises(engine.InputError, match="cannot be checked"):
        faults(named("QAF LAM / HA WAW"))


@pytest.mark.parametrize("form", [text, numbered])
def test_every_dropped_mim_of_a_tanwin_is_listed(form):
    iqlab = regex.compile(f"(?<=[{spell('FATHA DAMMA KASRA')}])[{spell('SMALL_MIM LOW_MIM')}]")
    content, count = iqlab.subn("", form("all"))
    found = faults(content)
    assert (count, len(found)) == (339, 339)
    assert {each.rule for each in found} == {"N3.B", "N3.C", "N3.D"}


def test_a_stray_mim_does_not_make_a_tanwin():
    right = word("2:3:2")
    (fault,) = faults(numbered("2:3").replace(right, right + spell("SMALL_MIM")))
    assert (fault.reference, fault.expected) == ("2:3:2", right)


def test_restore_takes_no_mim_from_the_print():
    dropped = text("2:18").replace(spell("SMALL_MIM"), "")
    assert engine.restore(dropped) == dropped
