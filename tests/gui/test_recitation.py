import json

import engine
from tests.gui.test_export_dialog import export, open_dialog
from tests.texts import named, numbered


def test_stopping_on_any_word(user):
    user.go("2:255:5")
    pronounced = user.inspector.pronounced
    assert not pronounced.isVisible()
    user.tick(user.inspector.stop_bar.here)
    at_stop, then = pronounced.form, pronounced.following
    assert at_stop.text == named("HA DAMMA WAW")
    assert then.text.startswith(named("ALIF_HAMZA FATHA LAM"))
    said = user.texts(user.inspector.pronounced)
    assert "not as printed" in said
    assert "ibtidāʾ bi-l-fatḥ" in said
    user.press("Ctrl+J")
    assert (pronounced.isVisible(), user.session.stops) == (False, engine.Stops())


def test_reading_on_at_the_end_of_an_ayah(user):
    user.go("112:4:5")
    assert "not at this stop" in user.row_text("N3.C")
    assert "qalqalah kubrā" in user.texts(user.inspector.pronounced)
    user.press("Ctrl+J")
    assert "not at" not in user.row_text("N3.C")
    user.menu("View > Forget My Stops")
    assert user.inspector.stop_bar.here.isChecked()


def test_a_row_gives_its_length_and_opens(user):
    user.go("1:2:4")
    assert user.row_text("R-arid").endswith("when stopping; 2, 4 or 6 counts")
    assert "{LAST_LETTER}" in user.open_rule("R-arid").pattern.accessibleDescription()
    assert user.session.mark.rule.id == "R-arid"


def test_the_way_of_stopping_is_kept_and_exported(launch, tmp_path):
    user = launch()
    user.pick(user.inspector.stop_bar.mode, "none")
    user.window.close()
    user = launch()
    user.go("112:4:2")
    user.press("Ctrl+J")
    dialog = open_dialog(user, format="json")
    user.tick(dialog.choices.recited)
    export(user, dialog, tmp_path / "a.json")
    document = json.loads((tmp_path / "a.json").read_text(encoding="utf-8"))
    assert (document["stop"], document["verses"][0]["stops"]) == ("none,112:4:2", [2])


def test_stops_in_a_users_text_are_its_own(user):
    user.go("1:1:1")
    user.press("Ctrl+J")
    user.session.set_document(engine.parse_document(numbered("112:1-4")))
    user.click_word("112:1:1")
    assert not user.inspector.stop_bar.here.isChecked()
    assert "istiʿlāʾ" in user.row_text("R-istila")


def test_the_statistics_follow_the_stops(user):
    user.session.set_document(engine.parse_document(numbered("90,106")))
    user.menu("Tools > Statistics")
    panel = user.tab
    user.pick(panel.by, "topic")
    user.tick(panel.rate)
    user.until(lambda: panel.table)
    assert sum(panel.table.series["madd-lin"]) == 7
    user.pick(user.inspector.stop_bar.mode, "none")
    assert panel.table is None


def test_a_recited_rule_in_the_workbench(user):
    user.go("88:22:3")
    user.click(user.open_rule("R-note-musaytir").edit)
    bench = user.tab
    user.until(lambda: "Matches: 1." in bench.status.message.text())
    user.pick(bench.form.holds, "starting")
    user.click(bench.apply)
    user.until(user.reader.isVisible)
    assert "when starting" in user.row_text("R-note-musaytir")


def test_the_open_row_stays_open_when_the_stop_changes(user):
    user.go("1:2:4")
    user.open_rule("R-arid")
    user.press("Ctrl+J")
    rules = user.inspector.list
    assert rules.rows[rules.currentIndex().row()].rule.id == "R-arid"
