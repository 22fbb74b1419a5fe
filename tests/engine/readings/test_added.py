"""What needs a reading's text, on the made-up one."""

import csv
import io
import json
from dataclasses import replace

import pytest

import engine
from engine.collation.classify.reading_differences import kind_of_difference
from engine.script.skeleton import bare_letters
from tests.readings import MADE_UP, made_up_records
from tests.spelt import given, spelt
from tests.texts import word

READING = ("--reading", MADE_UP)


def test_places_go_by_words_and_not_by_numbers(made_up):
    for ours, theirs in (("2:1:2", "2:2:1"), ("1:0:3", "1:1:3"), ("2:253", "2:255")):
        place = engine.parse_reference(ours, made_up)
        assert str(engine.same_place(place, made_up, engine.HAFS)) == theirs
        assert engine.same_place(engine.parse_reference(theirs), engine.HAFS, made_up) == place


def test_grammar_and_search_follow_the_words(made_up):
    (ours,), (theirs,) = engine.explain("2:1:3", reading=MADE_UP), engine.explain("2:2:2")
    assert ours.morphology == theirs.morphology is not None
    passage = engine.quran(edition=made_up)
    place = engine.Place(passage.index_of(engine.Reference(2, 1)), 3, 3)
    assert place in engine.search(theirs.morphology.root, "root", passage)
    assert place in engine.search(spelt("AlktAb"), "text", passage)


@pytest.mark.parametrize("format", engine.EXPORT_FORMATS)
def test_an_export_names_the_reading_and_has_its_codes(made_up, format):
    exported = engine.export_verses(
        "1:1", engine.ExportOptions(format, annotations=False), reading=MADE_UP
    )
    assert "the reading of al-Duri" in exported
    assert made_up.encode(given("Ai↑loHamodu")) in exported


def test_a_plain_export_is_known_by_its_credit(made_up):
    plain, printed = (
        engine.export_verses(
            "114", engine.ExportOptions(layer=each, numbered=True), reading=MADE_UP
        )
        for each in ("plain", "original")
    )
    assert engine.restore(plain).split("\n") == printed.split("\n")


def test_explain_says_if_a_reading_is_not_all_described(cli, made_up, monkeypatch):
    assert "The others are not described" not in cli("explain", "1:1:1", *READING)[1]
    monkeypatch.setitem(
        vars(made_up), "declared", replace(made_up.declared, complete_recitation=False)
    )
    assert "The others are not described" in cli("explain", "1:1:1", *READING)[1]


def test_explain_shows_the_word_in_other_readings(cli, made_up):
    output = cli("explain", "1:1:1", *READING, "--across")[1]
    assert f"Ḥafṣ     1:2:1  {word('1:2:1')}  The tajwīd layer alone" in output


def test_two_readings_are_collated(cli, made_up):
    run = ("collate", *READING, "--against", "hafs", "--range", "2:28")
    report = json.loads(cli(*run, "--format", "json", "--layers", "wording")[1])
    (found,) = report["differences"]
    assert (found["ref"], found["against_ref"], found["kind"]) == ("2:28:16", "2:29:16", "vowels")
    assert found["against"] == word("2:29:16")
    rows = list(csv.DictReader(io.StringIO(cli(*run, "--format", "csv")[1].lstrip("\ufeff"))))
    assert len(rows) == sum(report["counts"].values()) > 1
    assert cli("collate", "--against", "hafs")[0] == cli(*run, "--kinds", "dots")[0] == 2


def test_a_witness_is_collated_with_the_reading(cli, made_up, tmp_path):
    words = made_up.corpus.verses[made_up.corpus.index[2, 253]].text.split()
    (tmp_path / "w.txt").write_text(
        " ".join(map(bare_letters, words[:9] + words[10:30])), encoding="utf-8"
    )
    output = cli("collate", tmp_path / "w.txt", *READING, "--layers", "omitted")[1]
    assert output.split("\t")[:3] == ["2:253:10", "omitted", made_up.encode(words[9])]


def test_a_users_rules_build_on_the_readings(made_up):
    rules = engine.RuleFile(base=made_up.rules).with_disabled("MTQRB-hal").applied()
    changes = engine.preview_rules(rules, edition=made_up).changes
    assert [each.reference.surah for each in changes] == [67, 67, 69, 69]


@pytest.mark.parametrize(
    ("kind", "printed", "plain"),
    [
        ("", ("min", "min"), ("mino", "mino")),
        ("tajwid", ("mina", "mino"), ("mino", "mino")),
        ("spelling", ("fie", "fiy"), ("fie", "fiy")),
        ("spelling", ("cayo#A1", "cayo_#1A"), ("cayo#AF", "cayo_#FA")),
        ("spelling", ("maAliya", "maA liya"), ("maAliya", "maA liya")),
        ("hamza", ("yuwminu", "yuWominu"), ("yuwminu", "yuWominu")),
        ("vowels", ("maliki", "ma`liki"), ("maliki", "ma`liki")),
        ("letters", ("yakuno", "takuno"), ("yakuno", "takuno")),
        ("words", ("", "huwa"), ("", "huwa")),
    ],
)
def test_kinds_of_difference(kind, printed, plain):
    assert kind_of_difference([*map(given, printed)], [*map(given, plain)]) == kind


def test_a_text_is_collated_with_its_own_reading_if_that_is_added(cli, tmp_path, request):
    records = made_up_records()[7:60]
    (path := tmp_path / "a.txt").write_text("\n".join(e["aya_text"] for e in records), "utf-8")
    assert (
        "al-Dūrī, whose text is not added, so it is compared with Ḥafṣ" in cli("collate", path)[2]
    )
    request.getfixturevalue("made_up")
    _, output, errors = cli("collate", path)
    assert ("tajwid 0, vowels 0" in output, "warning" in errors) == (True, False)
    assert "is compared with Ḥafṣ" in cli("collate", path, "--reading", "hafs")[2]
