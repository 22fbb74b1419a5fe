"""No changed text passes for the one that it came from."""

import json
from xml.etree import ElementTree

import pytest

import engine
from engine import ExportOptions, export_verses
from tests.texts import TANZIL_UTHMANI, numbered

HEAD = TANZIL_UTHMANI.read_text(encoding="utf-8").partition('<sura index="2"')[0]
NOTICE = "".join(line + "\n" for line in HEAD.splitlines() if line.startswith("#"))
TANZIL = {
    "xml": f"{HEAD}</quran>\n",
    "txt": engine.convert(numbered("1"), "tanzil") + f"\n\n{NOTICE}",
}
each_format = pytest.mark.parametrize("name", engine.EXPORT_FORMATS)


@each_format
def test_an_export_says_what_was_taken_off(name):
    def exported(layer, only=None):
        return export_verses("112", ExportOptions(name, layer), only=only)

    assert "DETAJW" not in exported("original") + exported("original", ["madd"])
    assert "DETAJWĪDISED by Tajwīd Inspector (the tajwīd layer is taken off)" in exported("plain")
    assert "(partly: madd, sila are taken off)" in exported("plain", ["sila", "madd"])
    assert "is the original; " in exported("both")


def test_both_names_each_row_of_a_page():
    page = export_verses("112:1", ExportOptions("html", "both"))
    assert page.index('<span class="original">') < page.index('<span class="plain">')
    assert page.index("<thead>") < page.index("BOTH LAYERS") < page.index("</thead>")


def test_our_credit_in_a_file_follows_its_text():
    exported = export_verses("1", ExportOptions(numbered=True))
    bare = engine.remove(exported)
    assert bare == export_verses("1", ExportOptions(layer="plain", numbered=True))
    assert engine.restore(bare) == exported
    assert "# CHANGED by" in engine.restore(bare, only=["lam"])
    assert engine.parse_document(bare).passage().source.startswith("DETAJWĪDISED")


@pytest.mark.parametrize("kind", TANZIL)
def test_tanzils_notice_stays_whole_and_gets_a_line_under_it(kind):
    original = engine.parse_document(TANZIL[kind])
    assert original.render() == TANZIL[kind]
    bare = original.removed().render()
    assert f"{NOTICE}# DETAJWĪDISED by Tajwīd Inspector" in bare
    restored = engine.parse_document(bare).restored()
    assert (f"{NOTICE}# CHANGED by" in restored.render(), "DETAJW" in restored.render()) == (
        True,
        False,
    )
    assert f"{NOTICE}# CHANGED by" in original.render("unicode")
    assert restored.render(like=original) == TANZIL[kind]
    if kind == "xml":
        assert ElementTree.fromstring(bare.encode()).tag == "quran"


@each_format
def test_tanzils_notice_goes_into_exports(name):
    passage = engine.parse_document(TANZIL["xml"]).passage()
    exported = "".join(engine.export_pieces(passage, [0], ExportOptions(name, "original")))
    for phrase in (
        "CHANGED by Tajwīd",
        "Tanzil Project",
        "CHANGING IT IS NOT ALLOWED",
        "tanzil.net",
    ):
        assert phrase in exported


def test_the_label_of_modified_rules_belongs_to_the_text():
    rules, document = (
        engine.load_rules(engine.EXAMPLE_RULES),
        engine.parse_document(numbered("2:51")),
    )
    assert "MODIFIED" not in document.passage(rules).source
    changed = document.restored(rules=rules)
    assert changed.passage().source.startswith("MODIFIED by the rules of dhal-into-ta.toml")
    assert "MODIFIED" in changed.removed().passage().source


def test_tanzils_notice_goes_into_a_collation():
    assert "Tanzil Project" in engine.collate(engine.parse_document(TANZIL["txt"])).source


@pytest.mark.parametrize("name", ["html", "tei"])
def test_a_page_of_ours_that_is_changed_says_so(name):
    page = engine.parse_document(export_verses("112", ExportOptions(name, "original")))
    assert page.passage().source == engine.quran().source
    assert "DETAJWĪDISED" in page.removed().render()


def test_an_export_that_lost_its_original_column_keeps_the_label():
    document = json.loads(export_verses("112", ExportOptions("json")))
    for verse in document["verses"]:
        del verse["text"]
    assert engine.parse_document(json.dumps(document)).passage().source.startswith("DETAJWĪDISED")


def test_our_table_with_spaces_and_exponents():
    content = export_verses("112", ExportOptions("csv"))
    changed = content.replace(",,", ", ,").replace(", ,,", ", , ,").replace("\n112,", "\n1.12E+02,")
    assert engine.parse_document(changed).verses == engine.parse_document(content).verses
