"""Each reader stops at the limits, which are lowered here. A lack of memory is one line."""

import pytest

import engine
from engine.documents.containers import json_text, limits, office_xml
from tests.engine.documents import shapes
from tests.engine.documents.shapes import PRINTED
from tests.engine.documents.test_containers import SHAPES


@pytest.mark.parametrize(
    "name",
    ["words.csv", "flat.json", "rows.xml", "mysql.sql", "words.db", "shared.xlsx", "lesson.docx"],
)
def test_too_many_values(read, monkeypatch, name):
    for module in (limits, json_text):
        monkeypatch.setattr(module, "MOST_VALUES", 30)
    with pytest.raises(engine.InputError, match="limit of 30 values"):
        read(SHAPES[name][0](PRINTED), name)


@pytest.mark.parametrize(
    ("limit", "said"),
    [
        ("MOST_PHRASES", "Arabic cells, lines or phrases"),
        ("MOST_LINES", "lines of text"),
        ("MOST_IN_ONE_TEXT", "Arabic words and tags"),
        ("MOST_WORDS", "words in verses"),
        ("MOST_IN_VERSES", "characters in verses"),
    ],
)
def test_too_much_text(read, monkeypatch, limit, said):
    monkeypatch.setattr(limits, limit, 5)
    with pytest.raises(engine.InputError, match=f"limit of 5 {said}"):
        read(shapes.each("{v.text}", PRINTED))


@pytest.mark.parametrize("name", ["words.csv", "copy.sql"])
def test_a_row_that_is_too_wide(read, name):
    content = shapes.TEXTS[name](PRINTED * 9).removesuffix("\n\\.\n")
    with pytest.raises(engine.InputError, match="values in a row"):
        read(content + ",\t" * limits.MOST_COLUMNS, name)


def test_a_lack_of_memory_is_one_line_and_no_damage(cli, tmp_path, monkeypatch):
    def fail(*_):
        raise MemoryError

    (path := tmp_path / "lesson.docx").write_bytes(shapes.lesson(PRINTED))
    monkeypatch.setattr(office_xml.Part, "scan", fail)
    status, _, errors = cli("verify", path)
    assert (status, errors.count("\n")) == (1, 1)
    assert "not enough memory" in errors
    with pytest.raises(engine.InputError, match="not enough memory"):
        limits.within_memory(engine.read_document)(path)
