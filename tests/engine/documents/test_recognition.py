"""Only verses are changed, proofread or described."""

import json

import pytest
import regex

import engine
from engine.script.alphabet import spell
from engine.script.skeleton import UNDOTTED
from tests.engine.documents import shapes
from tests.engine.documents.mixtures import prose, unvowelled
from tests.scribe import bare
from tests.texts import named, numbered, plain, text, verses, word

OPEN, CLOSE = "\ufd3f", "\ufd3e"


def words(reference, first, last, layer=plain):
    return " ".join(layer(reference).split()[first - 1 : last])


@pytest.mark.parametrize(
    "shape",
    [
        lambda rows: "\n".join(rows),
        lambda rows: json.dumps([{"text": each} for each in rows], ensure_ascii=False),
        lambda rows: shapes.table([("id", "text"), *enumerate(rows, 7000)]),
        lambda rows: "<html>" + "".join(f"<p>{each}</p>" for each in rows),
    ],
    ids=["lines", "JSON", "CSV", "HTML"],
)
def test_prose_among_verses_stays_and_is_counted(read, shape):
    def content(layer):
        return shape([prose(1), layer("2:2"), prose(2), layer("113:2"), prose(3)])

    document = read(content(plain))
    assert document.restored().render() == content(text)
    assert "prose left alone: 3" in document.description
    assert engine.proofread(read(content(text))).faults == []


def test_everything_takes_the_prose_too(cli, tmp_path):
    content = f"{plain('2:2')}\n{prose(1)}\n"
    whole = f"{text('2:2')}\n{engine.restore(prose(1))}\n"
    assert engine.restore(content, everything=True) == whole != engine.restore(content)
    assert engine.reading("hafs").restore(content, everything=True) == whole
    assert engine.parse_document(content).read_as(None, everything=True).everything
    (path := tmp_path / "a.txt").write_text(content, encoding="utf-8", newline="")
    assert cli("restore", path, "--everything")[1] == whole
    path.write_text(f"{text('2:2')}\n{prose(1)}\n", encoding="utf-8", newline="")
    assert (cli("verify", path)[0], cli("verify", path, "--everything")[0]) == (0, 1)


def test_a_text_without_a_verse_is_processed_with_a_note(cli, tmp_path):
    (path := tmp_path / "a.txt").write_text(prose(1), encoding="utf-8")
    status, output, errors = cli("restore", path)
    assert (status, output.endswith(word("113:2:1", 2))) == (0, True)
    assert "note: no verse was recognised" in errors


def test_a_table_or_page_without_a_verse_is_refused(cli, tmp_path):
    table, page = tmp_path / "a.csv", tmp_path / "a.html"
    table.write_text(shapes.table([("id", "text"), (1, prose(1)), (2, prose(2))]), "utf-8")
    page.write_text(f"<html><p>{prose(1)}</p>", "utf-8")
    for path in (table, page):
        status, output, errors = cli("restore", path)
        assert (status, output, "no verse" in errors) == (1, "", True)
        assert word("113:2:1", 2) in cli("restore", path, "--everything")[1]
    _, output, errors = cli("restore", table, "--field", "text")
    assert (word("113:2:1", 2) in output, "note: no verse" in errors) == (True, True)


def test_a_table_without_a_verse_still_opens_for_collation(read):
    undotted = bare("67:1-2").translate(UNDOTTED)
    document = read(shapes.table([("id", "text"), (1, undotted)]), "a.csv")
    assert (document.is_refused, document.notes) == (True, ())
    with pytest.raises(engine.InputError, match="no verse"):
        document.restored()
    assert len(engine.collate(document).loci) == len(undotted.split())


def test_the_column_with_the_verses_is_found_whatever_its_name(read):
    rows = [(prose(n), each) for n, each in enumerate(plain("113:1-5").split("\n"))]
    assert read(shapes.table([("text", "x"), *rows]), "a.csv").field == "x"


def test_a_name_repeated_in_each_row_is_not_the_text(read):
    rows = [{"surah": {"arabic": text("36:1")}, "x": each.text} for each in verses("36:1-9")]
    assert read(json.dumps(rows), "a.json").field == "x"


@pytest.mark.parametrize("number", ["", "2|4|"])
@pytest.mark.parametrize(
    "slip",
    [
        lambda verse: verse.replace(spell("QAF"), spell("KAF")),
        lambda verse: verse.replace(spell("DAMMA"), spell("KASRA"), 1),
        lambda verse: regex.sub(r" \S+", "", verse, count=1),
        lambda verse: regex.sub(r"( \S+)", r"\1\1", verse, count=1),
    ],
    ids=["letter", "vowel", "word missing", "word doubled"],
)
def test_a_verse_with_a_slip_is_a_verse(number, slip):
    content = f"{number}{slip(plain('2:4'))}\n{prose(1)}"
    assert engine.restore(content) == f"{number}{slip(text('2:4'))}\n{prose(1)}"


@pytest.mark.parametrize(
    "line",
    [
        f"{prose(1, 3)} {plain('2:255')}",
        f"{plain('2:255')} {prose(1, 3)}",
        f"{prose(1)} {words('2:5', 2, 6)} {prose(2)}",
        f"{word('3:26:2')} {words('2:201', 4, 14)}",
        words("2:5", 4, 5),
        f"{unvowelled(prose(1))}\u060c {words('2:4', 2, 9)}",
    ],
    ids=["before", "after", "around", "a supplication", "a formula", "in a sentence"],
)
def test_a_line_is_judged_as_a_whole(line):
    others = f"{text('112:1')}\n{prose(5)}\n"
    assert engine.restore(others + line) == others + line
    assert engine.restore(line, everything=True) != line


@pytest.mark.parametrize("marks", ["{}", "()", "«»", '""', OPEN + CLOSE])
def test_a_quotation_in_prose_is_judged_by_itself(marks):
    def content(layer):
        quoted = (marks[0] + each + marks[1] for each in (words("2:4", 1, 9, layer), prose(3)))
        return f" {prose(2)} ".join(["", *quoted, ""])

    assert engine.restore(content(plain)) == content(text)


def test_a_short_phrase_in_ornate_brackets_is_a_verse():
    def content(layer):
        return f"{prose(1)} {OPEN}{words('2:5', 4, 5, layer)}{CLOSE} {prose(2)}"

    assert engine.remove(content(text)).split()[11:13] == content(plain).split()[11:13]


@pytest.mark.parametrize("between", [" ", " * "])
def test_verses_from_several_places_in_one_line(between):
    document = engine.parse_document(
        f"{between.join(map(plain, ('2:2', '113:2', '1:5')))}\n{prose(1)}"
    )
    assert (len(document.verses), "left alone: 1" in document.description) == (1, True)


def test_a_word_on_each_line():
    def content(layer):
        return "\n".join([prose(1), *layer("113").split(), prose(2)])

    assert engine.restore(content(plain)) == content(text)


def test_a_word_of_prose_does_not_continue_a_verse():
    stray = words("113:3", 1, 1)
    content = f"{{{text('113:2')}}} {prose(1)} ({stray}) {prose(2)}"
    assert len(engine.parse_document(content).verses) == 1


def test_a_translation_in_arabic_letters_stays():
    persian = " ".join(
        [
            named("ALIF") + "\u06cc" + named("NUN"),
            "\u06a9" + named("ALIF RA KASRA"),
            named("MIM FATHA THA FATHA LAM"),
            "\u0632\u0646\u062f\u06af\u06cc",
            named("ALIF SIN TA"),
        ]
    )
    assert engine.remove(persian) == engine.restore(persian) == persian
    printed = engine.convert(f"{text('2:4')}\n", "tanzil") + f"{persian}\n"
    assert engine.restore(engine.remove(printed), like=printed) == printed
    assert engine.convert(printed, "unicode").endswith(f"{persian}\n")


def test_prose_is_not_traced():
    trace = engine.trace(f"{prose(1, layer=True)}\n{text('113:2')}")
    assert trace.plain == f"{prose(1, layer=True)}\n{plain('113:2')}"
    assert [hit.rule.id for hit in trace.hits] == ["N4.A"]


@pytest.mark.parametrize("pair", ["4:176,5:1", "111:5,112:1"])
def test_a_basmala_that_is_left_out_still_causes_its_iqlab(pair):
    def content(layer):
        return "".join(f"  '{each}',\n" for each in layer(pair).split("\n"))

    assert engine.restore(content(plain)).split("\n")[0] == content(text).split("\n")[0]
    assert engine.proofread(engine.parse_document(content(text))).faults == []


def test_no_rule_joins_two_verses_that_are_not_neighbours():
    restored = engine.restore(f"{plain('112:1')}\n{plain('113:2')}")
    assert restored == f"{text('112:1')}\n{text('113:2')}"
    assert engine.restore(f"{plain('112:1')} {plain('113:2')}") != restored.replace("\n", " ")


def test_a_wrong_number_hides_no_verse():
    assert len(engine.parse_document(numbered("2:2-5").replace("2|", "9|")).verses) == 4
