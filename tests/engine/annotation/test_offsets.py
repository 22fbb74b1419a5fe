"""`tajweed annotate`: offsets into the strings that a file's owner has."""

import json

import pytest

import engine
from engine.annotation.conventions import convention
from engine.script.alphabet import WORD, spell
from tests import texts
from tests.engine.annotation.spellings import INDOPAK_112
from tests.engine.documents import shapes
from tests.readings import needs_real_files

BASMALA = texts.text("1:1")


@pytest.fixture
def annotate(cli, tmp_path):
    def run(content, *arguments, name="verses.txt"):
        (tmp_path / name).write_text(content, encoding="utf-8")
        return cli("annotate", tmp_path / name, *arguments)

    return run


def sliced(verse, topic):
    hits = (each for each in verse.recitation if each.topic == topic)
    return [verse.text[each.start : each.end] for each in hits]


@pytest.mark.parametrize("stop", ["ayah", "none,113:2:2"])
def test_the_print_gets_what_an_export_has(annotate, stop):
    selection = "113,114"
    found = json.loads(annotate(texts.numbered(selection), "--stop", stop)[1])
    exported = json.loads(engine.HAFS.export(selection, "json", layer="original", stops=stop))
    assert set(found) - set(exported) == {"carried", "dropped", "unplaced"}
    del exported["source"]
    assert {key: found[key] for key in exported} == exported


def test_the_text_is_the_whole_value_with_its_basmala_number_and_markup():
    first, second = texts.text("113:1-2").splitlines()
    values = [f"\ufeff{BASMALA} {first} \u0661", f" <b>{second}</b> (2)"]
    rows = [{"surah": 113, "ayah": n, "text": each} for n, each in enumerate(values, 1)]
    verses = engine.HAFS.annotate(json.dumps(rows)).verses
    assert [(each.ayah, each.text) for each in verses] == list(enumerate(values, 1))
    assert sliced(verses[1], "ikhfa") == [spell("NUN")]
    lams = [each.word for each in verses[0].recitation if each.topic.startswith("lam-")]
    assert lams == [0, 0, 0, 0, 4]


@pytest.mark.parametrize("opening", ["113|{}|", "113:{} ", "113\t{}\t", ""])
def test_the_text_of_a_line_lacks_only_its_reference(opening):
    lines = [f"{each} \u06dd" for each in texts.text("113:1-3").splitlines()]
    lines[0] = f"{BASMALA} {lines[0]}"
    content = "".join(f"{opening.format(n)}{each}\r\n" for n, each in enumerate(lines, 1))
    verses = engine.HAFS.annotate(content).verses
    assert [(v.surah, v.ayah, v.text) for v in verses] == [(113, *e) for e in enumerate(lines, 1)]


def test_verses_that_share_a_line_have_their_own_words():
    lines = texts.text("113:1-5").splitlines()
    assert [each.text for each in engine.HAFS.annotate(" ".join(lines)).verses] == lines


def test_the_rows_of_a_table_of_words_are_joined_and_their_starts_given(annotate):
    content = shapes.TEXTS["words.csv"](texts.verses("113:1-2"))
    verse = next(
        v for v in json.loads(annotate(content, name="a.csv")[1])["verses"] if v["ayah"] == 2
    )
    assert verse["text"] == texts.text("113:2")
    assert verse["parts"] == [each.start() for each in WORD.finditer(verse["text"])]


def test_what_is_dropped_is_counted_in_the_file_and_on_standard_error(annotate):
    lines = [*INDOPAK_112[:3], INDOPAK_112[3].rpartition(" ")[0]]
    lines[0] = lines[0].replace(spell("DAL"), spell("DHAL"))
    status, output, errors = annotate("".join(f"112|{n}|{e}\n" for n, e in enumerate(lines, 1)))
    found = json.loads(output)
    assert status == 0
    assert {"topic": "qalqalah", "reason": "word-differs", "count": 1} in found["dropped"]
    assert {"topic": "izhar", "reason": "no-neighbour", "count": 1} in found["dropped"]
    assert "izhar 1" in errors.partition("causes them")[2]
    assert "damage" not in errors


def test_cpfair_has_its_own_names_and_begins_at_a_dagger_alif(annotate):
    _, output, errors = annotate(f"1|1|{BASMALA}\n", "--format", "cpfair")
    (verse,) = json.loads(output)
    alif, lam = ("hamzat_wasl", spell("WASLA")), ("lam_shamsiyyah", spell("LAM"))
    assert [(e["rule"], BASMALA[e["start"] : e["end"]]) for e in verse["annotations"]] == [
        *(alif, alif, lam, ("madd_2", spell("DAGGER"))),
        *(alif, lam, ("madd_246", spell("YA"))),
    ]
    assert "ra-heavy 2" in errors


def test_every_class_names_a_topic():
    assert set(convention("cpfair").classes) <= set(engine.HAFS.rules.topics)


def test_a_style_sheet_is_written_once(annotate, tmp_path):
    sheet, arguments = tmp_path / "tajweed.css", ("--markup", "html", "-o", tmp_path / "out.txt")
    annotate(texts.numbered("113"), *arguments)
    assert ".tj-ikhfa {" in sheet.read_text()
    sheet.write_text("mine")
    assert "is kept as it is" in annotate(texts.numbered("113"), *arguments)[2]
    assert sheet.read_text() == "mine"


def test_offsets_never_replace_the_file(annotate, tmp_path):
    status, _, errors = annotate(texts.numbered("113"), "-o", tmp_path / "verses.txt")
    assert (status, "would replace" in errors) == (2, True)


def test_a_text_without_a_verse_is_refused(annotate):
    status, output, errors = annotate(shapes.PROSE)
    assert (status, output, "verse" in errors) == (1, "", True)


def test_your_rules_give_their_hits(annotate):
    rules = texts.ROOT / "resources" / "examples" / "dhal-into-ta.toml"
    line = texts.numbered("2:51")
    plain, own = (json.loads(annotate(line, *more)[1]) for more in ((), ("--rules", rules)))
    assert "rules" in own
    assert len(own["verses"][0]["annotations"]) == len(plain["verses"][0]["annotations"]) + 1


@needs_real_files
def test_a_way_is_one_of_the_reading_that_is_named(annotate, real_readings):
    warsh = engine.reading("warsh")
    way, content = warsh.ways[0].id, warsh.export("113", numbered=True)
    found = json.loads(annotate(content, "--reading", "warsh", "--way", way)[1])
    exported = json.loads(warsh.with_way(way).export("113", "json", recitation=True))
    assert (found["reading"], found["way"]) == ("warsh", way)
    assert [v["recitation"] for v in found["verses"]] == [
        v["recitation"] for v in exported["verses"]
    ]
    with pytest.raises(engine.InputError, match="is in the reading of Ḥafṣ, not of Warš"):
        warsh.annotate(engine.parse_document(texts.numbered("113")))
