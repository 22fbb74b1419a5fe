from dataclasses import replace

import pytest

import engine
from tajweed_gui.window import MainWindow
from tests.gui.test_readings import after, switched
from tests.gui.test_session import bar, compare, open_text, press, settle
from tests.readings import MADE_UP

SHORT, LONG = "munfasil-2", "munfasil-4"


@pytest.fixture
def user(made_up, launch):
    return switched(launch(), MADE_UP)


def in_way(user, way):
    user = after(user, user.window.toolbar.ways.choices[way].trigger)
    settle(user)
    return user


def munfasil(user):
    """Its counts and its colour, in the word under the cursor."""
    (entry,) = [each for each in user.rules if each.topic and each.topic.id == "madd-munfasil"]
    return tuple(entry.passage.counts(entry.annotation)), entry.topic.colour.id


def write(path, reading, verses):
    path.write_text(reading.export(verses, numbered=True), encoding="utf-8")
    return path


def test_only_a_reading_with_ways_has_the_chooser(user):
    assert user.window.toolbar.ways.isVisible()
    ways = switched(user, "hafs").window.toolbar.ways
    assert (ways.isVisible(), ways.list.menuAction().isVisible()) == (False, False)


def test_counts_and_colours_follow(user):
    user.go("108:1:1")
    user = in_way(user, SHORT)
    assert (user.place, munfasil(user)) == ("108:1:1", ((2,), "madd-2"))
    assert user.window.toolbar.ways.text() == f"Way: {user.session.reading.way.name}"
    user = in_way(user, LONG)
    assert munfasil(user) == ((4,), "madd-4-5")
    assert in_way(user, "").session.reading is engine.reading(MADE_UP)


def test_each_reading_remembers_its_way(user, launch):
    user = switched(in_way(user, LONG), "hafs")
    user.window.close()
    user = switched(launch(), MADE_UP)
    assert user.session.way == LONG
    user.window.close()
    assert launch().session.way == LONG


def test_a_way_that_is_asked_for_comes_first_and_a_lost_one_is_forgotten(user, made_up):
    settings = in_way(user, LONG).window.settings
    asked = MainWindow(settings, None, made_up.with_way(SHORT))
    settings._store.setValue(f"reader/way-{MADE_UP}", '"gone"')
    lost = MainWindow(settings, None, made_up)
    assert (asked.session.way, lost.session.way) == (SHORT, None)
    for each in (asked, lost):
        each.deleteLater()


def test_choosing_the_reading_on_show_again_changes_nothing(user):
    user, successors = in_way(user, LONG), []
    user.window.replaced.connect(successors.append)
    user.window.toolbar.readings.choices[MADE_UP].trigger()
    assert successors == []


def test_nothing_is_lost(user, made_up, tmp_path):
    session = user.session
    user.go("108:1:2")
    user.press("Ctrl+J")
    session.teaching.topics, session.teaching.range = ("madd-munfasil",), "108-109"
    user.finish(user.window.workspace.lesson().task)
    compare(user, write(tmp_path / "witness.txt", made_up, "2:50-52"))
    bench = user.window.workspace.workbench()
    bench.edit("MTQRB-hal")
    user.tick(bench.form.disabled)
    user.click(bench.apply)
    user.until(lambda: session.modified_by)
    open_text(user, write(tmp_path / "mine.txt", made_up, "108-114"))
    press(user, "remove")
    kept = session.cursor, session.quran_stops, session.open_text, session.quran.verses
    tabs = user.window.workspace.tabs

    user = in_way(user, LONG)
    assert (session.cursor, session.quran_stops, session.open_text, session.quran.verses) == kept
    assert (user.window.workspace.tabs, session.has_unsaved_text) == (tabs, True)
    assert (session.draft.file.disabled, "MTQRB-hal" in session.rules) == (("MTQRB-hal",), False)
    assert (len(session.witnesses.entries), session.witnesses.are_stale) == (1, False)
    for rules in (session.rules, session.passage.rules, session.draft.file.applied()):
        assert rules.topics["madd-munfasil"].counts == (4,)
    user.finish(user.window.workspace.lesson().task)
    assert [each.counts for each in session.teaching.plan.topics] == [(4,)]
    bar(user).undo.trigger()
    assert session.passage.reading is made_up.with_way(LONG)


def test_a_way_that_lacks_a_rule_of_the_users_file_is_refused(user, made_up, monkeypatch):
    bench = user.window.workspace.workbench()
    bench.edit("MTQRB-hal")
    user.tick(bench.form.disabled)
    rules, usual = made_up.with_way(LONG).rules, type(made_up).rules.fget
    lacking = replace(rules, rules=tuple(each for each in rules if each.id != "MTQRB-hal"))
    monkeypatch.setattr(type(made_up), "rules", property(lambda e: lacking if e.way else usual(e)))
    user.window.toolbar.ways.choices[LONG].trigger()
    assert "MTQRB-hal" in user.message()
    assert (user.session.way, user.window.toolbar.ways.choices[""].isChecked()) == (None, True)
