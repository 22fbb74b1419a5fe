import csv
from dataclasses import replace

import pytest

import engine
from tajweed_gui.catalogue.tree import Subject
from tests.gui.test_readings import switched
from tests.readings import MADE_UP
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
    user.until(lambda: catalogue.tree.currentItem().text(4) == "5,619")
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
    user.until(lambda: [catalogue.tree.rows[e].text(4) for e in subjects] == ["3", "5", "1"])
    catalogue.tree.setCurrentItem(catalogue.tree.rows[subjects[2]])
    user.click(catalogue.next)
    assert (user.place, user.session.mark.rule.id) == ("12:21:5", "R-way-misr")
    assert not user.session.passage.is_quran


@pytest.fixture
def other(made_up, launch):
    user = switched(launch(), MADE_UP)
    user.press("Ctrl+R")
    return user


def test_hafs_is_compared_with_nothing(catalogue):
    assert (catalogue.group.isVisible(), catalogue.tree.isColumnHidden(3)) == (False, True)


def test_a_difference_in_recitation_is_told_from_one_in_the_print(other):
    catalogue = other.tab
    length, spelling = Subject("madd-muttasil"), Subject("wasl-signs")
    assert catalogue.tree.rows[length].text(3).startswith("4 counts (Ḥafṣ: 4 or 5 counts)")
    for group, listed in (("recitation", {length}), ("print", {spelling}), ("same", set())):
        other.pick(catalogue.group, group)
        assert {length, spelling}.intersection(shown(catalogue)) == listed
    other.pick(catalogue.group, "different")
    other.type(catalogue.filter, "muttasil")
    assert "Beside Ḥafṣ: 4 counts" in other.texts(catalogue.about)


def test_a_rule_of_hafs_alone_is_listed_on_request_and_has_no_places(other):
    catalogue, sakt = other.tab, Subject("sakt", "sakt-2")
    assert sakt not in shown(catalogue)
    other.pick(catalogue.group, "absent")
    other.type(catalogue.filter, "sakt-2")
    assert (catalogue.tree.subject, catalogue.detail.rule.id) == (sakt, "sakt-2")
    assert "only in Ḥafṣ" in other.texts(catalogue.about)
    assert (list(catalogue.places.rows), catalogue.detail.edit.isVisible()) == ([], False)


def test_a_users_rule_shows_its_source_and_is_not_called_the_readings(other, made_up):
    rule = replace(made_up.rules["SHAMS"], source="A book, 12")
    rules = engine.RuleFile(base=made_up.rules).with_rule(rule).applied()
    other.session.set_quran(replace(other.session.quran, rules=rules))
    other.press("Ctrl+R")
    other.type(other.tab.filter, "SHAMS")
    assert "Source: A book, 12" in other.texts(other.tab.about)
    assert "Beside" not in other.texts(other.tab.about)
