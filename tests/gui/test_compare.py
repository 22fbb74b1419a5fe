import json

import pytest
from PySide6.QtWidgets import QApplication

import engine
from engine.script.alphabet import spell
from tajweed_gui.variants import MarkedWord
from tests.scribe import bare
from tests.texts import plain, text


def opened(user, path):
    user.menu("Tools > Compare a Witness")
    with user.choosing(path):
        user.click(user.tab.bar.open)
    user.finish(user.tab.task)
    return user.tab


@pytest.fixture
def panel(user):
    user.menu("Tools > Compare a Witness")
    user.click(user.tab.bar.example)
    user.finish(user.tab.task)
    return user.tab


def listed(panel):
    return [str(panel.collation.loci[each.number].ref) for each in panel.variants.rows]


def test_open_compare_click(user, tmp_path):
    witness = plain("1").replace(
        spell("MIM FATHA DAGGER LAM KASRA KAF"), spell("MIM FATHA LAM KASRA KAF")
    )
    (tmp_path / "w.txt").write_text(witness, encoding="utf-8")
    panel = opened(user, tmp_path / "w.txt")
    assert sum(len(row.loci) for row in panel.page.rows) == 29
    assert panel.filters.boxes["vowels"].text() == "vowels (1)"
    user.tick(panel.filters.boxes["tajwid"])
    user.click_row(panel.variants, 0)
    assert user.place == "1:4:1"
    assert panel.isVisible()
    with user.choosing(tmp_path / "d.json"):
        user.click(panel.save)
    (saved,) = json.loads((tmp_path / "d.json").read_text(encoding="utf-8"))["differences"]
    assert (saved["ref"], saved["layer"]) == ("1:4:1", "vowels")


def test_a_witness_that_fits_several_places_offers_them(user):
    QApplication.clipboard().setText(text("55:13"))
    user.window.workspace.documents.paste_action.trigger()
    user.until(lambda: user.session.document)
    user.menu("Tools > Compare a Witness")
    panel = user.tab
    user.finish(panel.task)
    assert "fits 31 places" in user.texts(panel)
    panel.bar.places.setFocus()
    user.press("Down", "Down")
    user.finish(panel.task)
    assert str(panel.collation.loci[0].ref) == "55:16:1"


def test_it_is_a_text_of_folios_and_lines(panel):
    assert [row.label for row in panel.page.rows] == ["1r", *"123456", "1v", *"12345"]
    second, third = panel.page.rows[2:4]
    assert second.loci[-1] == third.loci[0], "the broken word is on both its lines"


def test_an_unvowelled_witness_opens_at_the_rasm_and_filters_by_kind(user, panel):
    assert panel.filters.layers == ["rasm", "added", "omitted"]
    assert len(listed(panel)) == 8
    for kind, places in (
        ("mended", ["87:14:1", "87:19:2"]),
        ("other-dots", ["87:16:2"]),
        ("divisions", ["87:0:4", "87:6:3", "87:7:4"]),
    ):
        user.pick(panel.filters.kind, kind)
        assert listed(panel) == places


def test_next_and_previous_go_on_from_the_chosen_word(user, panel):
    user.press("F8", "F8")
    assert (user.place, "Alif for yāʾ" in panel.detail.text()) == ("87:4:3", True)
    user.click(
        panel.page.viewport(), panel.page.word_rect(panel.page.current + 2).center().toPoint()
    )
    assert user.place == "87:5:2"
    user.click(panel.next)
    assert (user.place, "ends no verse" in panel.detail.text()) == ("87:6:3", True)
    user.press("Shift+F8", "Shift+F8", "Shift+F8")
    assert (user.place, "First" in panel.detail.text()) == ("87:19:2", True)
    box = panel.page.word_rect(panel.page.current)
    assert panel.page.viewport().rect().contains(box.center().toPoint())


def test_zoom_wraps_a_line_that_no_longer_fits(user, panel):
    before = panel.page.word_rect(1).height(), len(panel.page.rows)
    for _ in range(12):
        user.click(panel.zoom_in)
    assert panel.page.word_rect(1).height() > 2 * before[0]
    assert len(panel.page.rows) > before[1]


def test_every_undotted_word_is_in_one_font_with_no_missing_glyph(panel):
    collation = panel.collation
    words = [MarkedWord.written(collation.witness, e.segments(), 20).shaped for e in collation.loci]
    runs = [run.glyphs for each in words for run in each.runs(0)]
    assert {run.rawFont().familyName() for run in runs} == {"Amiri"}
    assert all(0 not in run.glyphIndexes() for run in runs)


def test_the_manuscript_font_adds_no_marks_to_the_name_of_god(panel):
    collation = panel.collation
    written = MarkedWord.written(collation.witness, collation.loci[1].segments(), 100).shaped
    font = written.runs(0)[0].glyphs.rawFont()
    tops = [
        font.boundingRect(e).top() for run in written.runs(0) for e in run.glyphs.glyphIndexes()
    ]
    assert len(tops) == len(written.text)
    assert min(tops) > -80


def test_the_reader_marks_a_variant_and_the_inspector_shows_it(user, panel):
    user.go("87:16")
    assert user.tab is not panel
    assert sorted(user.session.variants(user.session.cursor.verse)) == [2, 3]
    marked = user.reader.viewport().grab().toImage()
    user.click_word("87:16:3")
    shown = user.inspector.witnesses
    assert "A made-up leaf · 1v:4" in shown.describe(shown.rows[0])
    assert "Alif for wāw" in shown.describe(shown.rows[0])
    user.click_word("87:16:4")
    assert not shown.isVisible()
    user.menu("Tools > Compare a Witness")
    user.click(panel.bar.close_witness)
    user.go("87:16")
    assert user.session.variants(user.session.cursor.verse) == {}
    assert user.reader.viewport().grab().toImage() != marked


def test_several_witnesses_give_a_table_and_an_apparatus(user, panel, tmp_path):
    (tmp_path / "b.txt").write_text(bare("87:14-19"), encoding="utf-8")
    for _ in range(2):
        opened(user, tmp_path / "b.txt")
    assert panel.bar.chooser.count() == 2
    with user.choosing(tmp_path / "all.xml"):
        user.click(panel.save_table)
    assert '<lem wit="#print #B">' in (tmp_path / "all.xml").read_text(encoding="utf-8")
    panel.bar.chooser.setFocus()
    user.press("Up")
    assert panel.collation.witness.name == "A made-up leaf"


def test_a_place_that_does_not_fit_is_a_warning(user, panel):
    user.type(panel.bar.at, "2:30", enter=True)
    user.finish(panel.task)
    assert "does not fit at 2:30" in user.texts(panel)
    assert listed(panel) == []
    panel.grab()


def test_witnesses_follow_the_rules_in_force(user, tmp_path):
    (tmp_path / "w.txt").write_text(text("2:50-52"), encoding="utf-8")
    panel = opened(user, tmp_path / "w.txt")
    assert listed(panel) == []
    user.session.set_quran(engine.quran(engine.load_rules(engine.EXAMPLE_RULES)))
    user.finish(user.session.witnesses.task)
    assert listed(panel) == ["2:51:7"]
