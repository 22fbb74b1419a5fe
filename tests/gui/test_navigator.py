from PySide6.QtCore import Qt

from engine.script.alphabet import spell
from tests.texts import RUNAWAY


def test_the_surah_list_and_its_filter(user, qtmodeltester):
    panel = user.window.navigator.surahs
    qtmodeltester.check(panel.list.model())
    user.click_row(panel.list, 113)
    assert user.place == "114:1"
    user.type(panel.filter, "kahf", enter=True)
    assert user.place == "18:1"
    assert "Al-Kahf" in user.window.windowTitle()


def test_go_to_back_and_forward(user):
    for typed in ("Q2:255:3", "\u0663:\u0667", "juz 30", "page 604"):
        user.go(typed)
    assert user.place == "112:1:1"
    user.press("Alt+Left", "Alt+Left")
    assert user.place == "3:7"
    user.press("Alt+Right")
    assert user.place == "78:1:1"


def test_a_wrong_reference_gets_a_message(user):
    user.go("1:8")
    assert "Al-Fātiḥah has 7 āyāt" in user.texts(user.window.toolbar)
    assert user.place == "2:2:6"


def test_search(user, monkeypatch):
    panel = user.window.navigator.search
    user.press("Ctrl+F")
    for mode, query, first in (
        ("text", spell("ALIF LAM SAD LAM ALIF TA_MARBUTA"), "2:3:5"),
        ("root", spell("SAD MIM DAL"), "112:2:2"),
        ("original", "{LOW_DOT}", "11:41:6"),
        ("plain", "{NUN}{SUKUN} {BA}", "2:27:5"),
    ):
        user.pick(panel.mode, mode)
        user.type(panel.query, query, enter=True)
        user.finish(panel.task)
        user.click_row(panel.results, 0)
        assert user.place == first
    monkeypatch.setattr("engine.script.patterns.TIME_LIMIT", 0.05)
    for query, message in (("(", "missing )"), (RUNAWAY, "too slow")):
        user.type(panel.query, query, enter=True)
        user.finish(panel.task)
        assert message in user.texts(panel)


def test_the_catalogue_lists_and_steps_through_occurrences(user):
    catalogue = user.window.navigator.catalogue
    user.menu("Tools > Rule Catalogue")
    user.until(lambda: catalogue.tree.topLevelItem(0).text(1) == "12,392")
    flags = Qt.MatchFlag.MatchStartsWith | Qt.MatchFlag.MatchRecursive
    (item,) = catalogue.tree.findItems("SHAMS", flags)
    item.parent().setExpanded(True)
    user.click_row(catalogue.tree, catalogue.tree.indexFromItem(item))
    assert (item.text(1), len(catalogue.places.rows)) == ("5,619", 5619)
    assert "is a verb" in user.texts(catalogue.details)
    user.click(catalogue.next)
    user.press("F3")
    assert (user.place, user.session.mark.rule.id) == ("1:1:3", "SHAMS")
    user.click(catalogue.previous)
    user.click(catalogue.previous)
    assert user.place == "114:6:3"
