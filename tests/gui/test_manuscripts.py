"""The Manuscripts tab, and the manuscripts in the inspector."""

import json
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QMessageBox

import engine
from engine.manuscripts.library import Library
from tests.manuscripts import made_up_leaves
from tests.systems import MARKUP


def opened(user):
    user.menu("Tools > Manuscripts")
    user.finish(user.tab.question.task)
    return user.tab


def asking(user, text):
    panel = opened(user)
    panel.show_question()
    user.pick(panel.question.kind, "places")
    user.type(panel.question.text, text, enter=True)
    user.finish(panel.question.task)
    return panel.question


def shelved(panel):
    return [each.manuscript.id for each in panel.library.list.rows]


def rows(page):
    return [each.id for each in page.table.grid.manuscripts]


def test_adding_and_removing(launch, tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    user = launch(engine.parse_reference("7:141:2"))
    assert user.inspector.manuscripts.isHidden()
    panel, leaves = opened(user), made_up_leaves(tmp_path / "leaves")
    (leaves / f"{MARKUP}.png").touch()
    assert "No transcription comes with the program" in user.texts(panel)
    with user.choosing(leaves):
        user.click(panel.library.add_folder)
    user.finish(panel.library.task)
    assert shelved(panel) == ["syrian", "rewritten", "plain", "other"]
    said = f"Added: 4. Replaced: 0. Unchanged: 0. Skipped: 1.\n\u2068{MARKUP}.png"
    assert said in user.texts(panel)
    assert len(user.inspector.manuscripts.rows) == 2
    user.click_row(panel.library.list, 0)
    assert "7:141-142" in panel.library.detail.text()
    assert "CC BY-SA 4.0" in panel.library.credit.text()
    with user.answering(QMessageBox.StandardButton.Yes):
        user.click(panel.library.remove)
    user.finish(panel.library.task)
    assert (shelved(panel)[0], len(user.inspector.manuscripts.rows)) == ("rewritten", 1)


@pytest.mark.usefixtures("small_library")
def test_a_click_on_a_word_shows_the_forms_and_leads_to_the_table(user):
    forms = user.inspector.manuscripts
    user.go("2:255:1")
    assert forms.rows == ["No manuscript of the library has this word."]
    user.go("7:141")
    assert forms.isHidden()
    user.click_word("7:141:2")
    assert [forms.describe(each).partition(" · ")[2] for each in forms.rows] == [
        "Manuscripts: 2 · altered 1 · The letters of Ḥafṣ",
        "Manuscripts: 1 · Other letters",
    ]
    user.click_row(forms, 1)
    QTest.keyClick(forms, Qt.Key.Key_Return)
    page = user.tab.question
    user.finish(page.task)
    assert (page.isVisible(), page.text.text()) == (True, "7:141:2")
    assert rows(page) == ["syrian", "rewritten", "plain"]


@pytest.mark.usefixtures("small_library")
def test_a_cell_opens_its_folio_in_compare(user):
    page = asking(user, "7:141-142")
    for column, reference in ((19, "7:142:2"), (1, "7:141:2")):
        user.window.workspace.manuscripts()
        user.click_row(page.table, page.table.model().index(0, column))
        assert "The <b> leaf" in page.detail.text()
        QTest.keyClick(page.table, Qt.Key.Key_Return)
        compare = user.tab
        user.finish(compare.task)
        assert compare.isVisible()
        assert str(compare.collation.loci[compare.page.current].ref) == reference
    assert len(user.session.witnesses.entries) == 1


@pytest.mark.usefixtures("small_library")
def test_filters_hold_for_the_library_and_the_question(user):
    page = asking(user, "7:141:2")
    panel = user.tab
    user.type(panel.date, "-750", enter=True)
    user.finish(page.task)
    assert rows(page) == shelved(panel) == ["syrian", "rewritten"]
    user.pick(page.state, "clear")
    user.finish(page.task)
    assert rows(page) == ["syrian"]
    user.type(panel.date, "early", enter=True)
    user.finish(page.task)
    assert ("is no span of years" in user.texts(page), page.table.grid) == (True, None)


@pytest.mark.usefixtures("small_library")
def test_a_list_has_a_tally_a_figure_and_exports(user, tmp_path):
    panel = opened(user)
    panel.show_question()
    page = panel.question
    assert [page.table.grid.counts(row)[:2] for row in (0, 1)] == [
        [("printed", 0, 0), ("regional", 1, 0)],
        [("printed", 0, 1), ("regional", 0, 0)],
    ]
    for name, button in (("a.png", page.figure), ("a.svg", page.figure), ("a.json", page.export)):
        with user.choosing(tmp_path / name):
            user.click(button)
    image = QImage(str(tmp_path / "a.png"))
    colours = {
        image.pixelColor(x, y).name() for x in range(0, image.width(), 6) for y in range(0, 900, 6)
    }
    assert {"#0072b2", "#d55e00"} <= colours
    written = " ".join(ElementTree.parse(tmp_path / "a.svg").getroot().itertext())
    assert ("The <b> leaf" in written, "CC BY-SA 4.0" in written) == (True, True)
    assert len(json.loads((tmp_path / "a.json").read_text(encoding="utf-8"))["places"]) == 44


@pytest.mark.usefixtures("small_library")
def test_the_question_is_there_the_next_day(launch):
    user = launch()
    asking(user, "35:3")
    user.window.close()
    user = launch()
    user.until(lambda: user.window.workspace.current_tab == "manuscripts")
    user.finish(user.tab.question.task)
    assert rows(user.tab.question) == ["other"]


def test_a_damaged_library_is_named_and_the_reader_goes_on(launch, tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path))
    Library().path.write_bytes(b"x" * 999)
    user = launch()
    assert "is damaged" in user.inspector.manuscripts.rows[0]
    assert user.rules
    assert "is damaged" in user.texts(opened(user))
