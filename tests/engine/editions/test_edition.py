"""An edition of three sūrahs, numbered 1 to 3, shows whether code uses the one it is handed."""

import json
from dataclasses import replace
from itertools import accumulate

import pytest
import regex

import engine
from engine.script.skeleton import bare_letters
from tests.texts import ROOT, plain, text, verses, word


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    ayat = [verse.text.split() for verse in verses("1,112:1-4,113:1-5")]
    starts = [0, *accumulate(map(len, ayat))][:-1]
    words = [each for ayah in ayat for each in ayah]
    data = {
        "words": words,
        "rasm_imlai": [None] * len(words),
        "marks": [],
        "ayah_starts": starts,
        "juz_starts": [0],
        "page_starts": [0, starts[7]],
        "surahs": [
            {"number": number, "name_ar": "", "name_en": name, "ayah_count": count}
            for number, name, count in ((1, "First", 7), (2, "Second", 4), (3, "Third", 5))
        ],
    }
    path = tmp_path_factory.mktemp("edition") / "text.json"
    path.write_text(json.dumps(data), encoding="utf-8")
    return replace(engine.HAFS, credit="Text: a test", text_file=path)


def test_numbering_and_pages(small):
    assert [each.name for each in engine.find_surahs("", small)] == ["First", "Second", "Third"]
    assert engine.parse_reference("page 2", small) == (2, 1, 1)
    assert engine.juz_and_page(engine.Reference(3, 5), small) == (1, 2)
    with pytest.raises(engine.UsageError, match="Second has 4"):
        engine.parse_reference("2:5", small)


def test_text_and_credit(small):
    assert engine.explain("2:4:3", edition=small)[0].word == word("112:4:3")
    assert engine.export_verses("2:4", edition=small) == f"{text('112:4')}\n# Text: a test\n"
    assert "2. Second" in engine.export_verses("2:4", engine.ExportOptions("html"), edition=small)


def test_questions_to_the_whole_text(small):
    passage = engine.quran(edition=small)
    report = engine.verify(edition=small)
    assert (report.passed, report.words) == (True, 75)
    table = engine.count_hits(engine.find_occurrences(passage), small.rules, edition=small)
    assert table.series["sila"] == [1]
    assert engine.search(bare_letters(word("112:2:2")), "text", passage) == [(9, 2, 2)]
    rules = engine.RuleFile(base=small.rules).with_disabled("HU").applied()
    (change,) = engine.preview_rules(rules, edition=small).changes
    assert change.reference == (2, 4, 3)


def test_users_files_follow_its_numbering(small):
    lines = f"2|4|{plain('112:4')}\n3|1|{plain('113:1')}"
    assert text("112:4") in engine.restore(lines, edition=small)
    assert text("112:4") not in engine.restore(lines)
    witness = engine.parse_document(plain("113:2"), edition=small)
    assert [each.ref for each in engine.collate(witness).differences] == [(3, 2, 1)]


def test_only_the_released_functions_name_a_reading():
    ids = "|".join(each.id for each in engine.readings())
    for path in [*(ROOT / "engine").rglob("*.py"), *(ROOT / "tajweed_gui").rglob("*.py")]:
        if path.parent.name != "released":
            code = regex.sub(r'(?s)""".*?"""', "", path.read_text(encoding="utf-8"))
            assert not regex.search(rf'HAFS|"(?:{ids})"(?<!: str = "hafs")', code), path
