"""What the user was working on comes back."""

import engine
from tajweed_gui.saved_work import recall_work
from tajweed_gui.settings import Option
from tests.gui.test_readings import switched
from tests.gui.test_session import compare
from tests.gui.test_workbench import edit_a_copy
from tests.readings import MADE_UP
from tests.texts import text, word

BROKEN = "({LAM}"


def next_day(user, launch):
    assert user.window.close()
    return launch()


def test_tabs_stops_and_witnesses(user, launch, tmp_path):
    paths = tmp_path / "gone.txt", tmp_path / "kept.txt"
    for path in paths:
        path.write_text(text("114").replace(word("114:2:1"), word("1:4:1")), encoding="utf-8")
        compare(user, path)
    user.go("2:5:9")
    user.press("Ctrl+J")
    user.go("2:256:5")
    user.press("Ctrl+J")
    user.menu("Tools > Rule Catalogue")
    stops = user.session.stops
    paths[0].unlink()
    user = next_day(user, launch)
    user.until(lambda: user.session.witnesses.entries)
    space = user.window.workspace
    assert (space.tabs, space.current_tab) == (["compare", "catalogue"], "catalogue")
    assert (user.session.stops, len(stops.at | stops.through)) == (stops, 2)
    assert [each.witness.name for each in user.session.witnesses.entries] == ["kept.txt"]
    assert list(user.session.witnesses.in_verse(114, 2)) == [1]
    assert "gone.txt" in user.window.statusBar().currentMessage()


def test_each_reading_keeps_its_own_work(made_up, user):
    user.go("2:256:5")
    user.press("Ctrl+J")
    edit_a_copy(user, "2:2:6").form.patterns["restore pattern"].setPlainText(BROKEN)
    user.session.set_look(colouring=engine.Colouring().with_topics(["qalqalah"]))
    user = switched(user, MADE_UP)
    assert user.session.look.colouring.topics == ("qalqalah",)
    assert (user.session.stops.at, user.session.draft.is_unsaved) == (frozenset(), False)
    user = switched(user, "hafs")
    assert (len(user.session.stops.at), user.session.draft.typed[0].restore.pattern) == (1, BROKEN)


def test_a_half_written_rule_comes_back_and_can_be_saved(user, launch, tmp_path):
    bench = edit_a_copy(user, "2:2:6")
    user.type(bench.form.texts["name"], "Another name")
    bench.form.patterns["restore pattern"].setPlainText(BROKEN)
    user = next_day(user, launch)
    user.until(lambda: user.window.workspace.current_tab == "workbench")
    form = user.tab.form
    assert form.patterns["restore pattern"].toPlainText() == BROKEN
    assert (form.texts["name"].text(), user.tab.apply.isEnabled()) == ("Another name", False)
    with user.choosing(path := tmp_path / "mine.toml"):
        user.click(user.tab.save)
    assert not user.session.draft.is_unsaved
    assert engine.load_rules(path)["N2.2.B"].restore == engine.builtin_rules()["N2.2.B"].restore
    user.click(user.tab.example)
    user.window.workspace.open_file(str(path))
    user.finish(user.tab.opening)
    assert form.patterns["restore pattern"].toPlainText() == BROKEN
    form.patterns["restore pattern"].setPlainText("({LAM})")
    user.click(user.tab.save)
    assert "unfinished" not in path.read_text(encoding="utf-8")
    assert engine.load_rules(path)["N2.2.B"].restore.pattern == "({LAM})"


def test_applied_rules_are_offered_and_never_applied_unasked(user, launch):
    bench = user.window.workspace.workbench()
    user.click(bench.example)
    user.click(bench.apply)
    user.until(lambda: user.session.modified_by)
    for _ in range(2):
        user = next_day(user, launch)
        banner = user.window.workspace.banner
        assert (user.session.modified_by, "Last time" in user.texts(banner)) == ("", True)
    user.click(banner.apply)
    user.finish(banner.task)
    assert "MODIFIED by the rules of dhal-into-ta.toml" in user.texts(banner)
    user = next_day(user, launch)
    user.click(user.window.workspace.banner.decline)
    assert not next_day(user, launch).window.workspace.banner.isVisible()


def test_rules_that_cannot_be_read_are_named_and_set_aside(user):
    settings, draft = user.window.settings, Option("work/hafs/draft", [])
    settings.put(draft, kept := ["mine", "format = 9", "", "", "unsaved"])
    (error,) = recall_work(user.session, settings)
    assert "format 9 is newer" in error
    assert settings.get(Option("work/hafs/unreadable-draft", [])) == kept
