import json

import pytest
import regex
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

import engine
from tests.texts import plain, text


def open_dialog(user, **choices):
    user.press("Ctrl+E")
    dialog = QApplication.activeModalWidget()
    for name, value in choices.items():
        user.pick(getattr(dialog.choices, name), value)
    return dialog


def export(user, dialog, path):
    with user.choosing(path):
        user.click(dialog.save)
    user.until(lambda: QApplication.activeModalWidget() is None)
    user.window.activateWindow()
    user.until(user.window.isActiveWindow)


def test_navigate_toggle_click_export(user, tmp_path):
    user.go("112:1")
    toolbar = user.window.toolbar
    (toggle,) = [each for each in toolbar.actions() if each.iconText() == "Detajwīdised"]
    user.click(toolbar.widgetForAction(toggle))
    user.click_word("112:3:1")
    user.click_word("112:4:2", Qt.KeyboardModifier.ShiftModifier)
    assert user.rules[0].rule.id == "N2.2.A"
    dialog = open_dialog(user, format="json", layer="both")
    assert plain("112:4") in dialog.preview.text.toPlainText()
    export(user, dialog, tmp_path / "out.json")
    verses = json.loads((tmp_path / "out.json").read_text(encoding="utf-8"))["verses"]
    assert [verse["text"] for verse in verses] == text("112:3-4").splitlines()
    assert "out.json" in user.window.statusBar().currentMessage()
    again = open_dialog(user)
    assert (again.choices.format.currentData(), again.choices.layer.currentData()) == (
        "json",
        "plain",
    )
    again.reject()


@pytest.mark.parametrize("name", engine.EXPORT_FORMATS)
def test_the_dialog_writes_what_the_engine_does(user, tmp_path, name):
    dialog = open_dialog(user, scope="range", format=name, layer="plain", encoding="tanzil")
    user.type(dialog.choices.range, "1:9")
    assert "has 7 āyāt" in user.texts(dialog)
    assert not dialog.save.isEnabled()
    user.type(dialog.choices.range, "2:1-5")
    export(user, dialog, tmp_path / "out.dat")
    expected = engine.export_verses("2:1-5", engine.ExportOptions(name, "plain", "tanzil", True))
    assert (tmp_path / "out.dat").read_bytes().decode() == expected


def test_csv_is_previewed_as_a_table(user):
    dialog = open_dialog(user, format="csv")
    table = dialog.preview.table
    assert table.isVisible()
    assert (table.horizontalHeaderItem(3).text(), table.item(0, 3).text()) == ("rule", "N2.2.B")
    dialog.reject()


def test_pdf_and_png_are_paginated(user, tmp_path):
    user.go("2:1-40")
    export(user, open_dialog(user, format="pdf"), tmp_path / "out.pdf")
    content = (tmp_path / "out.pdf").read_bytes()
    assert len(regex.findall(rb"/Type /Page\b", content)) >= 3
    assert b"KFGQPC" in content
    user.go("114:0-6")
    export(user, open_dialog(user, format="png"), tmp_path / "out.png")
    images = [QImage(str(path)) for path in sorted(tmp_path.glob("out*.png"))]
    assert [(image.width(), image.height()) for image in images] == [(1920, 1080)] * 2
    legend = {images[1].pixelColor(x, y).name() for x in range(600, 1300) for y in range(70, 110)}
    assert engine.builtin_rules().topics["silent"].colour.light in legend


def test_cancel_leaves_an_existing_file_whole(user, tmp_path):
    folder = tmp_path / "out"
    folder.mkdir()
    (folder / "old.pdf").write_text("old")
    dialog = open_dialog(user, scope="all", format="pdf")
    with user.choosing(folder / "old.pdf"):
        user.click(dialog.save)
    user.until(lambda: dialog.status.progress.value() > 0)
    user.click(dialog.status.cancel)
    dialog.reject()
    assert [(each.name, each.read_text()) for each in folder.iterdir()] == [("old.pdf", "old")]


def test_an_unwritable_place_gets_a_message(user, tmp_path, monkeypatch):
    monkeypatch.setattr("tajweed_gui.export.dialog.file_to_save", lambda *_: tmp_path / "no" / "f")
    dialog = open_dialog(user)
    user.click(dialog.save)
    user.finish(dialog.task)
    assert "cannot write" in user.texts(dialog)
    dialog.reject()
