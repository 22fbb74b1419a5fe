import json

from PySide6.QtCore import Qt

import engine
from tajweed_gui.export.pages import SLIDE, Pages
from tests.gui.test_export_dialog import export, open_dialog
from tests.texts import named, numbered


def test_stopping_on_any_word(user):
    user.go("2:255:5")
    assert user.inspector.pronounced is None
    user.tick(user.inspector.stop_bar.here)
    at_stop, then = user.inspector.pronounced.forms
    assert at_stop.text == named("HA DAMMA WAW")
    assert then.text.startswith(named("ALIF_HAMZA FATHA LAM"))
    said = user.texts(user.inspector.pronounced)
    assert "not as printed" in said
    assert "ibtidāʾ bi-l-fatḥ" in said
    user.press("Ctrl+J")
    assert (user.inspector.pronounced, user.session.stops) == (None, engine.Stops())


def test_reading_on_at_the_end_of_an_ayah(user):
    user.go("112:4:5")
    assert "not read at this stop" in user.texts(user.card("N3.C"))
    assert "qalqalah kubrā" in user.texts(user.inspector.pronounced)
    user.press("Ctrl+J")
    assert "not read" not in user.texts(user.card("N3.C"))
    user.menu("View > Forget My Stops")
    assert user.inspector.stop_bar.here.isChecked()


def test_a_card_gives_its_length_and_opens(user):
    user.go("1:2:4")
    card = user.card("R-arid")
    assert "When stopping · 2, 4 or 6 counts" in user.texts(card)
    assert "{LAST_LETTER}" not in user.texts(card)
    card.setFocus()
    user.until(lambda: "{LAST_LETTER}" in user.texts(card))
    assert user.session.mark.rule.id == "R-arid"


def test_the_way_of_stopping_is_kept_and_exported(launch, tmp_path):
    user = launch()
    user.pick(user.inspector.stop_bar.mode, "none")
    user.window.close()
    user = launch()
    user.go("112:4:2")
    user.press("Ctrl+J")
    dialog = open_dialog(user, format="json")
    user.tick(dialog.recited)
    export(user, dialog, tmp_path / "a.json")
    document = json.loads((tmp_path / "a.json").read_text(encoding="utf-8"))
    assert (document["stop"], document["verses"][0]["stops"]) == ("none,112:4:2", [2])


def test_stops_in_a_users_text_are_its_own(user):
    user.go("1:1:1")
    user.press("Ctrl+J")
    user.session.set_document(engine.parse_document(numbered("112:1-4")))
    user.click_word("112:1:1")
    assert not user.inspector.stop_bar.here.isChecked()
    assert user.card("R-istila").hit.topic == "istila"


def test_the_catalogue_has_the_places_of_a_recited_rule(user):
    catalogue = user.window.navigator.catalogue
    user.menu("Tools > Rule Catalogue")
    flags = Qt.MatchFlag.MatchStartsWith | Qt.MatchFlag.MatchRecursive
    user.until(lambda: catalogue.tree.findItems("R-way-misr", flags)[0].text(1) == "4")
    catalogue.tree.setCurrentItem(catalogue.tree.findItems("R-way-misr", flags)[0])
    user.click(catalogue.next)
    assert (user.place, user.session.mark.rule.id) == ("10:87:8", "R-way-misr")


def test_the_statistics_follow_the_stops(user):
    user.menu("Tools > Statistics")
    panel = user.tab
    user.pick(panel.by, "topic")
    user.tick(panel.rate)
    user.until(lambda: panel.table)
    assert sum(panel.table.series["madd-lin"]) == 8
    user.pick(user.inspector.stop_bar.mode, "none")
    assert panel.table is None


def test_a_recited_rule_in_the_workbench(user):
    user.go("88:22:3")
    card = user.card("R-note-musaytir")
    card.setFocus()
    user.until(card.edit.isVisible)
    user.click(card.edit)
    bench = user.tab
    user.until(lambda: "Matches: 1." in bench.status.message.text())
    user.pick(bench.form.holds, "starting")
    user.click(bench.apply)
    user.until(user.reader.isVisible)
    assert "When starting" in user.texts(user.card("R-note-musaytir"))


def test_a_page_has_the_colours_of_the_recitation(user):
    def inks(**choices):
        pages = Pages(user.session.passage, engine.ExportOptions("png", **choices), SLIDE)
        page = next(pages.paginate(user.session.passage.select("112:1"), lambda _: None))
        image = pages.image(page, 1, 2)
        return {image.pixelColor(x, y).name() for x in range(1300, 1900) for y in range(280, 420)}

    qalqalah = user.session.rules.topics["qalqalah"].colour.light
    assert qalqalah in inks(recitation=True)
    assert qalqalah not in inks(recitation=True, stops=engine.Stops("none")) | inks()
