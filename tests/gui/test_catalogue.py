import csv

import pytest

import engine
from tajweed_gui.catalogue.tree import Subject
from tests.texts import named, numbered


@pytest.fixture
def catalogue(user):
    user.press("Ctrl+R")
    return user.tab


def shown(catalogue):
    return [key for key, item in catalogue.tree.rows.items() if not item.isHidden()]


def test_it_takes_the_whole_width_and_gives_it_back(user, catalogue):
    user.until(lambda: catalogue.width() > 1260)
    assert {key.rule for key in catalogue.tree.rows} - {""} == {e.id for e in user.session.rules}
    user.press("Ctrl+I")
    user.until(lambda: user.inspector.width() == 420 and user.window.navigator.isVisible())
    assert user.reader.isVisible()


@pytest.mark.parametrize("query", ["ikhfa", named("ALIF_HAMZA_BELOW KHA FA ALIF HAMZA"), "n4.a"])
def test_the_filter(user, catalogue, query):
    user.type(catalogue.filter, query)
    assert Subject("ikhfa", "N4.A") in shown(catalogue)
    assert {key.topic for key in shown(catalogue)} <= {"ikhfa", "ikhfa-shafawi", "ghunnah-heavy"}
    assert catalogue.tree.subject.topic == "ikhfa"
    assert len(catalogue.tree.rows[Subject("ikhfa")].text(2).split()) == 15


def test_places_are_listed_stepped_through_and_exported(user, catalogue, tmp_path):
    user.type(catalogue.filter, "SHAMS")
    user.until(lambda: catalogue.tree.currentItem().text(3) == "5,619")
    assert "is a verb" in user.texts(catalogue.about)
    user.click(catalogue.next)
    user.press("F3")
    assert (user.place, user.session.mark.rule.id) == ("1:1:3", "SHAMS")
    user.click(catalogue.previous)
    user.click(catalogue.previous)
    with user.choosing(tmp_path / "places.csv"):
        user.click(catalogue.export)
    with (tmp_path / "places.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert (len(rows), rows[-1]["reference"], rows[0]["subject"]) == (5619, "Q114:6:3", "SHAMS")
    user.click(catalogue.show_place)
    assert (user.place, user.reader.isVisible()) == ("114:6:3", True)


def test_a_rule_of_two_topics_has_under_each_its_own_places(user):
    user.session.set_document(engine.parse_document(numbered("2:4-6,12:21")))
    user.press("Ctrl+R")
    catalogue = user.tab
    subjects = (
        Subject("madd-muttasil", "MADD-hmz"),
        Subject("madd-munfasil", "MADD-hmz"),
        Subject("second-way", "R-way-misr"),
    )
    user.until(lambda: [catalogue.tree.rows[e].text(3) for e in subjects] == ["3", "5", "1"])
    catalogue.tree.setCurrentItem(catalogue.tree.rows[subjects[2]])
    user.click(catalogue.next)
    assert (user.place, user.session.mark.rule.id) == ("12:21:5", "R-way-misr")
    assert not user.session.passage.is_quran
