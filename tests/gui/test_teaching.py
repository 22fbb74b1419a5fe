"""The Lesson and Practice tabs."""

import pytest
import regex
from PySide6.QtCore import QRectF
from PySide6.QtWidgets import QMessageBox

import engine
from engine import internal
from tajweed_gui.export.pages import A4, MARGIN
from tajweed_gui.teaching.lesson_pages import lesson_pages
from tests.gui.test_session import rebuilt


def opened(user, tab, topics, verses="78-80"):
    user.menu(f"Tools > {tab}")
    panel = user.tab
    user.type(panel.choices.range, verses, enter=True)
    for topic in topics:
        user.type(panel.choices.topics.filter, topic, enter=True)
    user.finish(panel.task)
    return panel


def page_count(path):
    return len(regex.findall(rb"/Type /Page\b", path.read_bytes()))


def test_a_lesson_on_ikhfa_from_juz_30_is_one_sheet_and_its_key(user, tmp_path):
    panel = opened(user, "Lesson", ["ikhfaa"], "juz 30")
    assert panel.examples.count() == 15
    with user.choosing(tmp_path / "a.pdf"):
        user.click(panel.save)
    assert (page_count(tmp_path / "a.pdf"), "Saved" in user.texts(panel)) == (2, True)
    user.pick(panel.language, "ar")
    with user.choosing(tmp_path / "a.html"):
        user.press("Ctrl+E")
    assert '<html lang="ar" dir="rtl">' in (tmp_path / "a.html").read_text(encoding="utf-8")

    with user.printing_to(tmp_path / "printed.pdf"):
        user.click(panel.print)
    assert page_count(tmp_path / "printed.pdf") == 2


def test_an_example_is_inspected_swapped_and_dropped(user):
    panel, teaching = opened(user, "Lesson", ["qalqalah"]), user.session.teaching
    first, second, *rest = teaching.plan.examples
    spot = next(each for each in panel.preview.spots() if each.place is second)
    user.click(panel.preview, spot.box.center().toPoint())
    assert (user.tab, panel.example, user.place) == (panel, second, second.reference)
    assert user.inspector.list.detail.rule is second.hit.rule
    user.click(panel.swap)
    assert (panel.example is not second, panel.example.letter) == (True, second.letter)
    user.click(panel.drop)
    assert teaching.plan.examples == [first, *rest]
    user = rebuilt(user, "ar")
    assert user.tab.examples.count() == 1 + len(rest)
    user.click(user.tab.reset)
    user.finish(user.tab.task)
    assert user.tab.examples.count() == 2 + len(rest)


def test_the_changes_to_a_lesson_outlast_a_stop_and_a_restart(user, launch):
    panel = opened(user, "Lesson", ["qalqalah"])
    user.click(panel.swap)
    panel.examples.setCurrentIndex(2)
    user.click(panel.drop)
    kept = [each.reference for each in user.session.teaching.plan.examples]
    user.go("79:1:1")
    user.press("Ctrl+J", "Ctrl+Shift+L")
    user.window.close()
    user = launch()
    user.until(lambda: user.session.teaching.plan)
    assert [each.reference for each in user.session.teaching.plan.examples] == kept


def test_a_lesson_follows_the_way_of_stopping_and_names_a_wrong_range(user):
    panel = opened(user, "Lesson", ["madd-arid"], "112-114")
    assert panel.save.isEnabled()
    user.pick(user.inspector.stop_bar.mode, "none")
    user.finish(panel.task)
    assert [each.reference for each in user.session.teaching.plan.found] == ["114:6:3"]
    user.type(panel.choices.range, "page 700", enter=True)
    assert ("604 pages" in user.texts(panel), panel.save.isEnabled()) == (True, False)


@pytest.mark.parametrize("language", ["en", "ar"])
@pytest.mark.parametrize(
    "topics",
    [
        "izhar idgham-ghunnah idgham-no-ghunnah iqlab ikhfa",
        "ikhfa lam-shamsiyyah lam-qamariyyah izhar istila",
    ],
)
def test_the_fullest_lessons_have_their_examples_on_two_pages(qapp, topics, language):
    quran = engine.quran()
    plan = internal.plan_lesson(quran, quran.select("2:1-140"), topics.split(), engine.Stops())
    pages = lesson_pages(internal.LessonWording(plan, language))
    assert {each.place for page in pages[:2] for each in page.spots} >= set(plan.examples)
    for page, spots in pages:
        inside = QRectF(MARGIN - 1, 0, A4.size.width() - 2 * MARGIN + 2, page.strips[-1][0])
        assert all(inside.contains(each.box) for each in spots)


def click(user, word):
    user.click(user.tab.view, user.tab.view.word_rect(word).center().toPoint())


def answer_rightly(user):
    panel = user.tab
    question = panel.attempt.question
    if question.kind == "name":
        user.click(panel.answers[question.choices.index(question.topic)])
    else:
        for each in question.answers:
            click(user, each.hit.word)
        user.click(panel.go_on)
    user.click(panel.go_on)


def test_each_click_is_explained_and_inspected(user):
    panel = opened(user, "Practice", ["ikhfa"], "113:3")
    assert "Click every iḫfāʾ" in user.texts(panel)
    click(user, 3)
    assert (panel.outcome.text(), "This is iẓhār" in panel.reason.text()) == ("No.", True)
    assert (user.tab, user.place, user.inspector.list.detail.rule.id) == (panel, "113:3:3", "N1")
    user.press("Right", "Right", "Space")
    assert (panel.outcome.text(), panel.view.judged) == ("Right.", {3: "wrong", 1: "right"})
    user.press("Return")
    assert ("another word" in panel.outcome.text(), "0 of 1" in panel.score.text()) == (True, True)
    user.click(panel.go_on)
    assert "Once more" in panel.question.text()
    user.click(panel.go_on)
    assert (panel.view.judged, "This is iḫfāʾ" in panel.reason.text()) == ({1: "missed"}, True)


def test_a_round_is_scored_and_its_mistake_is_there_the_next_day(user, launch):
    panel = opened(user, "Practice", ["ikhfa", "iqlab"])
    answer_rightly(user)
    missed = panel.attempt.question
    assert panel.question.text() == "Which rule is this?"
    user.click(
        panel.answers[next(n for n, e in enumerate(missed.choices) if e is not missed.topic)]
    )
    assert (panel.outcome.text(), "It is not" in panel.reason.text()) == ("No.", True)
    user.click(panel.go_on)
    while panel.attempt:
        answer_rightly(user)
    assert "9 of 10 right" in panel.question.text()
    scores = [row[1:] for row in panel.progress.rows]
    user.window.close()

    user = launch()
    user.until(lambda: user.window.workspace.current_tab == "practice" and user.tab.attempt)
    assert user.tab.attempt.question.key == missed.key
    assert [row[1:] for row in user.tab.progress.rows] == scores
    assert sum(given for _, given, _ in scores) == 10
    with user.answering(QMessageBox.StandardButton.Yes):
        user.click(user.tab.forget)
    assert user.tab.progress.rows == []


def test_a_round_needs_no_mouse_and_outlasts_a_stop_elsewhere(user):
    panel = opened(user, "Practice", ["ikhfa"])
    current = user.session.teaching.round
    user.go("2:255:5")
    user.press("Ctrl+J", "Ctrl+Shift+P", "Left", "Space")
    assert (user.session.teaching.round is current, list(panel.view.judged)) == (True, [1])
    user.press("Return", "Return", "Return")
    assert (panel.attempt.chosen, current.given) == (panel.attempt.question.choices[0], 2)
