import pytest

from engine.cli.arguments import parser
from engine.cli.collate import run
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.readings.add_dialog import AddReading
from tests.gui.test_readings import after, switched
from tests.readings import MADE_UP, made_up_folder


def compared(user, verses):
    user.menu("Tools > Compare Readings")
    user.type(user.tab.range, verses, enter=True)
    user.finish(user.tab.task)
    return user.tab


@pytest.fixture
def user(made_up, launch):
    return launch()


def places(panel):
    return [(str(each.ours.ref), str(each.theirs.ref)) for each in panel.list.rows]


def test_without_another_reading_it_offers_to_add_one(launch, tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))
    user = launch()
    user.menu("Tools > Compare Readings")
    panel = user.tab
    assert "Add another reading" in user.texts(panel)
    assert (panel.list.isVisible(), panel.task.running) == (False, False)
    user.click(panel.add)
    dialog = user.window.findChild(AddReading)
    dialog.add([str(made_up_folder(tmp_path / "files"))])
    user.finish(dialog.task)
    assert (panel.list.isVisible(), panel.second.currentData()) == (True, MADE_UP)


def test_the_kinds_are_counted_and_chosen(user):
    panel = compared(user, "2:29")
    assert places(panel) == [("2:29:16", "2:28:16")]
    assert panel.kinds["vowels"].text() == "Wording: vowels or doubling (1)"
    user.tick(panel.kinds["vowels"])
    assert (places(panel), panel.export.isEnabled()) == ([], False)
    user.tick(panel.kinds["tajwid"])
    assert {each.kind for each in panel.list.rows} == {"tajwid"}
    assert panel.kinds["tajwid"].text().endswith(f"({len(panel.list.rows)})")


def test_each_word_is_drawn_in_its_own_font(user, monkeypatch):
    panel, drawn = compared(user, "2:29"), set()

    def shaped(text, size, reading):
        drawn.add((text, reading.id))
        return Shaped(text, size, reading=reading)

    monkeypatch.setattr("tajweed_gui.readings.difference_list.Shaped", shaped)
    user.until(lambda: panel.list.grab() and drawn)
    (row,) = panel.list.rows
    assert drawn == {(row.ours.printed, "hafs"), (row.theirs.printed, MADE_UP)}


def test_a_click_goes_to_the_word_in_the_reading_on_show(user):
    panel = compared(user, "2:28")
    user.pick(panel.first, MADE_UP)
    user.finish(panel.task)
    assert (panel.second.currentData(), places(panel)) == ("hafs", [("2:28:16", "2:29:16")])
    user.click_row(panel.list, 0)
    assert (user.place, user.tab) == ("2:29:16", panel)
    user.click(panel.in_text)
    assert user.view.isVisible()


@pytest.mark.parametrize(("ending", "format"), [("csv", "csv"), ("json", "json"), ("txt", "text")])
def test_the_export_is_the_commands(user, tmp_path, ending, format):
    panel, ours, theirs = compared(user, "2:1-90"), tmp_path / f"a.{ending}", tmp_path / "b"
    with user.choosing(ours):
        user.click(panel.export)
    flags = f"collate --against {MADE_UP} --range 2:1-90 --layers wording --format {format} -o"
    run(parser().parse_args([*flags.split(), str(theirs)]))
    assert ours.read_bytes() == theirs.read_bytes()


def test_a_wrong_range_is_named_and_the_work_can_be_cancelled(user):
    panel = compared(user, "2:29")
    user.type(panel.range, "2:999", enter=True)
    user.finish(panel.task)
    assert ("286" in panel.status.message.text(), places(panel)) == (True, [])
    user.type(panel.range, "")
    panel.compare.click()
    panel.status.cancel.click()
    user.press("Ctrl+L")
    user.menu("Tools > Compare Readings")
    assert (panel.task.running, panel.status.message.text()) == (False, "Cancelled.")


def test_it_survives_a_change_of_language_and_a_night(user, launch):
    user = switched(user, MADE_UP)
    panel = compared(user, "2:28")
    user.tick(panel.kinds["tajwid"])
    found = places(panel)
    user = after(user, user.window._languages["en"].trigger)
    assert (places(user.tab), user.tab.task.running) == (found, False)
    user.window.close()
    user = launch()
    user.until(lambda: user.window.workspace.current_tab == "readings")
    user.finish(user.tab.task)
    assert places(user.tab) == found
