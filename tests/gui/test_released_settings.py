"""The settings of a release open whole."""

import shutil

from PySide6.QtWidgets import QApplication

import engine
from tajweed_gui.theme import DARK
from tests.releases.surface import DATA_FOLDER
from tests.texts import ROOT, text


def test_settings_of_525f07d(launch, tmp_path):
    shutil.copy(ROOT / "tests/releases/525f07d/settings.ini", tmp_path)
    user = launch()
    look = user.session.look
    assert (user.place, look.view, look.size) == ("18:10:2", "both", 40)
    assert (look.colouring.by, look.colouring.hidden) == ("written", {"madd"})
    assert user.session.passage.only == {"nun", "sila"}
    assert user.reader.column.style.colours == DARK
    assert not user.window.navigator.isVisible()

    user.menu("Edit > Copy Original")
    assert QApplication.clipboard().text() == engine.convert(text("18:10"), "tanzil") + " [18:10]"

    user.press("Ctrl+E")
    dialog = QApplication.activeModalWidget().choices
    boxes = (dialog.scope, dialog.format, dialog.layer, dialog.encoding, dialog.rows)
    assert [box.currentData() for box in boxes] == ["range", "csv", "both", "unicode", "verses"]
    assert dialog.range.text() == "2:1-5"
    assert (dialog.numbered.isChecked(), dialog.annotated.isChecked()) == (True, False)
    dialog.window().reject()


def test_settings_of_2235c1b(launch, tmp_path, monkeypatch):
    shutil.copy(ROOT / "tests/releases/2235c1b/settings.ini", tmp_path)
    monkeypatch.setenv("TAJWEED_DATA", str(DATA_FOLDER))
    user = launch()
    session, look = user.session, user.session.look
    assert (session.passage.edition.id, str(session.reference)) == ("shubah", "112:3:2")
    assert (look.view, look.size, session.stops.mode) == ("plain", 44, "signs")
    own = (("ghunnah", "#112233", "#ddeeff"),)
    assert look.colouring == engine.Colouring("recitation", "safe", {"recitation/qalqalah"}, own)
    assert session.passage.only == {"nun", "madd"}
    assert user.window.isRightToLeft()
    assert user.window.navigator.bookmarks.toggle.isChecked()

    user.press("Ctrl+E")
    dialog = QApplication.activeModalWidget().choices
    assert (dialog.recited.isChecked(), dialog.table.isChecked()) == (True, True)
    assert dialog.points.value() == 30
    dialog.window().reject()


def test_settings_that_coloured_the_recitation_by_its_family(launch, tmp_path):
    (tmp_path / "settings.ini").write_text('[reader]\nuncoloured="[\\"mim\\"]"\n')
    assert launch().session.look.colouring == engine.Colouring("recitation", hidden={"mim"})
