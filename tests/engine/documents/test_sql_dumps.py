"""Each dialect of SQL has its own ways to write a value."""

import pytest

import engine
from tests.engine.documents import shapes
from tests.engine.documents.shapes import PLAIN, PRINTED


def escaped(text, opening):
    return "".join(each if each == " " else f"{opening}{ord(each):04x}" for each in text)


VALUES = {
    "hex": lambda t: f"0x{t.encode().hex()}",
    "quoted hex": lambda t: f"_utf8mb4 X'{t.encode().hex().upper()}'",
    "unhex": lambda t: f"CONVERT(UNHEX('{t.encode().hex()}') USING utf8)",
    "nested brackets": lambda t: f"CAST(1.5 AS Decimal(9, 2)), CAST(N'{t}' AS nvarchar(max))",
    "line breaks": lambda t: rf"replace(replace('{t}\r\n','\r',char(13)),'\n',char(10))",
    "a backtick and a backslash": lambda t: rf"'`ayn', 'sounds\', '{t}'",
    "an escaped quote": lambda t: rf"'it\'s (', '{t}'",
    "an array": lambda t: f"ARRAY[1, 2], '{t}'::character varying",
    "dollars": lambda t: f"$$it's ($$, $q${t}$q$",
    "extended": lambda t: r"E'it\'s', E'" + escaped(t, r"\u") + "'",
    "unicode": lambda t: "U&'" + escaped(t, "\\") + "'",
    "unistr": lambda t: "unistr('" + escaped(t, "\\") + "')",
    "a comment": lambda t: f"/* it's ) */ '{t}' -- it's\n",
}


def dump(value, verses):
    return "".join(f"INSERT INTO q VALUES({v.surah},{v.ayah},{value(v.text)});\n" for v in verses)


@pytest.mark.parametrize("name", VALUES)
def test_a_value_is_written_as_it_came(read, name):
    printed, bare = (dump(VALUES[name], each) for each in (PRINTED, PLAIN))
    assert read(printed).verses == PRINTED
    assert read(printed).removed().render() == bare
    assert read(bare).restored().render() == printed


def test_columns_are_named_past_nested_brackets(read):
    create = "CREATE TABLE q (s int CHECK (s IN (1, (2))), -- it's\n a int, words text);\n"
    assert read(create + dump(repr, PRINTED)).field == "words"


def test_a_table_without_a_name(read):
    document = read(dump(repr, PRINTED).replace("INTO q", "INTO ``"))
    assert (document.kind, document.verses) == ("SQL", PRINTED)


def test_a_value_that_states_its_length_is_left_alone(read):
    counted = dump(lambda t: f"""'s:{len(t.encode())}:"{t}";'""", PRINTED)
    document = read(counted)
    assert document.verses == []
    assert "PHP" in document.warnings[0]


def test_a_dumped_index_would_go_stale(read):
    index = (
        "CREATE VIRTUAL TABLE f USING fts5(t, content='q');\nINSERT INTO f_data VALUES(1,X'00');"
    )
    document = read(dump(shapes.dumps, PRINTED) + index)
    with pytest.raises(engine.InputError, match="full-text index of q"):
        document.removed().render()
