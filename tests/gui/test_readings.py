import pytest
from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication, QMessageBox

import engine
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.readings.add_dialog import AddReading
from tests.gui.test_export_dialog import export, open_dialog
from tests.gui.user import User
from tests.readings import MADE_UP, OTHERS, font_named, made_up_folder, needs_real_files
from tests.texts import numbered, word


def after(user, step):
    """The user of the window that takes this one's place."""
    successors = []
    user.window.replaced.connect(successors.append)
    step()
    user.until(lambda: successors)
    user = User(user.qtbot, successors[0])
    user.window.activateWindow()
    user.until(lambda: user.inspector.is_complete and user.window.isActiveWindow())
    return user


def switched(user, name):
    return after(user, user.window.toolbar.readings.choices[name].trigger)


def paste(user, text):
    data = QMimeData()
    data.setText(text)
    user.window.workspace.documents.open_data(data)


@pytest.fixture
def reader(made_up, launch):
    return switched(launch(), MADE_UP)


def test_a_reading_is_added_and_shown(user, tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    user.window.toolbar.readings.choices[MADE_UP].trigger()
    dialog = user.window.findChild(AddReading)
    assert engine.READINGS_SOURCE in user.texts(dialog)
    assert "al-Dūrī is not added yet" in user.texts(dialog)
    folder = made_up_folder(tmp_path / "files")
    dialog.add([str(folder / "text.json")])
    user.finish(dialog.task)
    assert "its font is not with it" in user.texts(dialog)
    with user.choosing(folder):
        user.click(dialog.folder)
    user.finish(dialog.task)
    assert "al-Dūrī" in after(user, dialog.go.click).window.windowTitle()


def test_a_reading_is_downloaded_only_after_the_notice(mirror, user):
    user.window.toolbar.readings.choices[MADE_UP].trigger()
    dialog, notices = user.window.findChild(AddReading), []
    assert dialog.wanted.currentData() == MADE_UP
    with user.meeting(QMessageBox, lambda box: (notices.append(box.text()), box.reject())):
        user.click(dialog.download)
    assert (mirror.host in notices[0], dialog.task.running, mirror.requests) == (True, False, [])
    with user.answering("Download"):
        user.click(dialog.download)
    user.finish(dialog.task)
    assert "al-Dūrī: added" in user.texts(dialog)


def test_switching_keeps_the_word_and_the_bookmarks(made_up, launch):
    user = launch()
    user.go("2:255:3")
    user.press("Ctrl+D")
    user = switched(user, MADE_UP)
    assert user.place == "2:253:3"
    assert user.window.navigator.bookmarks.toggle.isChecked()
    user.go("2:1:2")
    user.window.close()
    user = launch()
    assert (user.session.reading, user.place) == (made_up, "2:1:2")
    assert switched(user, "hafs").place == "2:2:1"


def test_a_reading_that_is_gone_gives_way_to_hafs(reader, launch, monkeypatch, tmp_path):
    reader.go("2:253:3")
    reader.window.close()
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "none"))
    assert launch().place == "2:255:3"


def test_the_inspector_shows_the_other_readings(reader):
    others = reader.inspector.readings
    for place, said in (("1:1:1", "The tajwīd layer alone"), ("2:28:16", "Wording: vowels")):
        reader.go(place)
        reader.finish(others.task)
        (row,) = others.rows
        assert said in others.describe(row)
    assert row.theirs.printed == word("2:29:16")
    assert "The others are not described" not in reader.inspector.note.text()


def test_a_text_opens_in_its_own_reading(reader, made_up):
    own = made_up.encode("\n".join(verse.text for verse in made_up.corpus.verses[8:40]))
    user = after(reader, lambda: paste(reader, numbered("1")))
    assert (user.session.reading, user.session.passage.is_quran) == (engine.HAFS, False)
    user = after(user, lambda: paste(user, own))
    assert user.session.reading is user.session.document.edition is made_up


def test_copies_and_exports_have_its_codes_and_its_name(reader, made_up, tmp_path):
    reader.go("2:2")
    reader.press("Ctrl+C")
    printed = made_up.encode(reader.session.passage.verse("2:2").text)
    assert QApplication.clipboard().text() == printed
    export(reader, open_dialog(reader, format="txt"), tmp_path / "a.txt")
    content = (tmp_path / "a.txt").read_text(encoding="utf-8")
    assert (printed in content, "al-Duri" in content) == (True, True)


def test_the_tools_work_on_it(reader):
    space = reader.window.workspace
    reader.finish(space.verify().task)
    assert "passed" in reader.texts(reader.tab)
    assert "al-Dūrī" in reader.texts(reader.tab)
    space.edit_rule("TAQLIL-fala")
    assert reader.tab.form.rule().words == reader.session.rules["TAQLIL-fala"].words != ""


@needs_real_files
@pytest.mark.parametrize("name", OTHERS)
def test_its_font_draws_every_word_of_both_layers(qapp, real_readings, name):
    passage = engine.quran(reading=name)
    edition, verses = passage.edition, (*passage.verses, *passage.plain_verses)
    words = {word for verse in verses for word in (verse.text + verse.medallion).split()}
    assert edition.font.undrawable(edition.drawn(" ".join(words))) == []
    shaped = Shaped(" ".join(set("".join(words))), 20, reading=edition)
    runs = [each.glyphs for each in shaped.runs(0)]
    assert len({each.rawFont().familyName() for each in runs}) == 1
    assert 0 not in {glyph for each in runs for glyph in each.glyphIndexes()}


def test_a_new_release_takes_the_place_of_the_one_on_show(launch, tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    folder = made_up_folder(tmp_path / "files")
    engine.add_readings([folder])
    user = switched(launch(), MADE_UP)
    (folder / "font.ttf").write_bytes(font_named("newer_douri"))
    dialog = user.window.add_reading()
    dialog.add([str(folder)])
    user.finish(dialog.task)
    assert after(user, dialog.reject).session.reading.font.file.is_file()


@needs_real_files
def test_the_other_readings_take_one_row_until_all_are_asked_for(real_readings, launch):
    user = launch()
    others = user.inspector.readings
    user.go("1:4:1")
    user.finish(others.task)
    (row,) = others.rows
    named = [each for each in engine.readings() if each.name in others.describe(row)]
    added = [each for each in engine.readings() if each.is_added and each.base]
    assert (row.layer, others.more.text()[1:-1]) == ("wording", f"+{len(added) - len(named)}")
    assert user.inspector.list.height() > user.inspector.height() / 2
    user.click(others.more)
    assert [each.theirs.reading for each in others.rows] == added
    user.window.close()
    assert launch().inspector.readings.more.isChecked()
