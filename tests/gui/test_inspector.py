from itertools import pairwise

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolTip

import engine
from tajweed_gui.inspector.entries import RuleGroup
from tajweed_gui.patterns.view import PatternView
from tajweed_gui.theme import LIGHT
from tests.questions import QUESTIONS
from tests.texts import named, text, word


def test_one_click_answers_each_question(user):
    for reference, shown, absent, phrase in QUESTIONS:
        user.go(reference)
        user.press("Escape")
        user.click_word(reference)
        applied = {each.rule.id for each in user.rules if not each.hit.blocked}
        assert shown <= applied, reference
        assert not absent & applied, reference
        said = [user.texts(user.inspector)]
        for each in user.rules:
            user.inspector.list.open(each)
            said += [user.inspector.list.describe(each), user.texts(user.inspector.list)]
        assert phrase in "\n".join(said), reference


def test_the_rules_of_an_ayah_are_ranked_and_narrow_to_a_word(user):
    user.go("2:255")
    view = user.inspector.list
    headings = [each.split(" ·")[0] for each in view.rows if isinstance(each, str)]
    assert headings == ["Written layer", "Recited, but not marked", "Why not", "Routine"]
    assert (view.detail.rule.id, len(user.rules) < 45) == ("MADD-hmz", True)
    for group in [each for each in view.rows if isinstance(each, RuleGroup)]:
        user.click_row(view, view.rows.index(group))
    written = [each.rule.id for each in user.rules if not (each.rule.match or each.hit.blocked)]
    assert sorted(written) == sorted(e.rule.id for e in engine.quran().verse("2:255").annotations)
    assert len(user.rules) > 100
    user.press("Space")
    assert group.entries[0] not in user.rules
    user.click_word("2:255:3")
    assert [each.rule.id for each in user.rules if not each.rule.match] == ["MADD-hmz"]
    user.click(user.inspector.whole_ayah)
    assert user.place == "2:255"


def test_the_word_its_grammar_and_its_code_points(user):
    user.go("112:4:3")
    heading = user.inspector.heading
    assert heading.original.text == word("112:4:3")
    assert heading.plain.text == engine.explain("112:4:3")[0].plain
    assert "pronoun" in user.texts(heading)
    assert "U+06E5" not in user.texts(heading)
    user.click(heading.reveal)
    assert "U+06E5  small waw" in user.texts(heading)


def shown_pattern(view):
    return "".join(each.text for each in view.tokens)


def test_the_first_row_is_open_and_reads_from_plain_to_printed(user):
    user.go("2:5:4")
    detail = user.inspector.list.detail
    rule = detail.rule
    assert (rule.id, detail.isVisible()) == ("N2.2.A", True)
    assert shown_pattern(detail.pattern) == " → ".join(rule.restore)
    assert "nūn + perhaps sukūn" in detail.in_words.text()
    assert detail.context.text in text("2:5")
    before, match, _ = (detail.context.text[a:b] for _, (a, b) in detail.context.marks)
    assert (before, match) == (named("MIM SHADDA KASRA"), named("NUN / RA SHADDA FATHA"))
    assert not detail.step_from.isVisible()
    user.click(detail.copy)
    assert QApplication.clipboard().text() == rule.restore.compiled.pattern

    user.click(detail.more)
    assert "This one step" in user.texts(detail)
    assert named("NUN SUKUN") in detail.step_from.text
    assert named("NUN / RA SHADDA") in detail.step_to.text
    assert shown_pattern(detail.removal) == " → ".join(rule.remove)
    assert detail.height() >= detail.heightForWidth(detail.width()) - 1
    user.click(detail.copy_removal)
    assert QApplication.clipboard().text() == rule.remove.compiled.pattern


def test_the_pattern_and_the_context_have_the_same_three_tints(user):
    user.go("2:5:1")
    detail = user.open_rule("Sil-3")
    for widget in (detail.pattern, detail.context):
        image = widget.grab().toImage()
        seen = {
            image.pixelColor(x, y).name()
            for x in range(image.width())
            for y in range(30)
            if y < image.height()
        }
        assert {LIGHT.before, LIGHT.mark, LIGHT.after} <= seen


def test_a_name_shows_its_letters_on_hover_and_on_focus(user):
    user.go("113:2:1")
    view = user.open_rule("N4.A").pattern
    number = [each.text for each in view.tokens].index("{IKHFA_LETTER}")
    at = view.boxes(view.width())[number].center().toPoint()
    QApplication.sendEvent(view, QHelpEvent(QEvent.Type.ToolTip, at, view.mapToGlobal(at)))
    assert " ".join(user.session.rules.topics["ikhfa"].letters) in QToolTip.text()
    QToolTip.hideText()
    user.inspector.list.setFocus()
    QTest.keyClick(user.inspector.list, Qt.Key.Key_Tab)
    assert view.hint.isVisible()
    assert named("NUN") in view.hint.text()
    QTest.keyClick(view, Qt.Key.Key_Right)
    assert "sukūn" in view.hint.text()


@pytest.mark.parametrize("width", [210, 380])
def test_every_pattern_wraps_between_tokens_and_fits(qapp, width):
    view = PatternView("")
    for rule in engine.builtin_rules():
        view.show_rewrite(rule.leading, writes=False)
        assert shown_pattern(view) == rule.leading.pattern.replace("\n", " ")
        boxes = view.boxes(width)
        assert all(box.right() <= width for box in boxes), rule.id
        assert not any(a.intersects(b.adjusted(0.1, 0, 0, 0)) for a, b in pairwise(boxes)), rule.id


def test_ten_rules_of_the_longest_ayah_are_in_view(user):
    user.go("2:282")
    view = user.inspector.list
    assert (user.window.width(), user.window.height()) == (1280, 720)
    tenth = view.model().index(view.rows.index(user.rules[9]))
    assert view.viewport().rect().contains(view.visualRect(tenth))
    assert view.detail.isVisible()
    assert view.describe(user.rules[0]).endswith("always; 6 counts")


def test_it_gets_its_width_back_after_a_narrow_window(user):
    width = user.inspector.width()
    user.window.resize(820, 600)
    user.until(lambda: user.inspector.width() < width)
    user.window.resize(1280, 720)
    user.until(lambda: user.inspector.width() == width)


def test_choosing_a_rule_marks_its_letters_in_both_ayat(user):
    user.go("2:8:1")
    before = user.reader.viewport().grab().toImage()
    user.open_rule("N2.1.2.C")
    verse = user.session.cursor.verse
    assert user.session.marked_spans(verse) == [(0, 2)]
    ((start, end),) = user.session.marked_spans(verse - 1)
    assert user.session.passage.verses[verse - 1].text[start:end] == word("2:7:12")[-2:]
    assert user.reader.viewport().grab().toImage() != before


def test_the_rows_can_be_reached_by_keyboard(user):
    user.press("Ctrl+I", "Down")
    assert user.session.mark.rule.id == user.inspector.list.detail.rule.id == "R-iwad"
    user.press("Up")
    assert user.session.mark.rule.id == "N2.2.B"


@pytest.mark.parametrize(("place", "topic"), [("1:7:9", "madd-lazim"), ("1:3:2", "madd-arid")])
def test_the_open_rule_of_a_word_is_its_most_notable(user, place, topic):
    user.go(place)
    assert user.rules[0].topic.id == topic
    assert user.inspector.list.detail.rule is user.rules[0].rule


def test_a_long_regex_is_folded_and_regexes_can_be_hidden(user, launch):
    user.go("2:16:7")
    user.inspector.list.open(max(user.rules, key=lambda each: len(each.rule.leading.pattern)))
    view = user.inspector.list.detail.pattern
    view.show_rewrite(user.session.rules["R-help-i"].leading, writes=False)
    boxes = view.boxes(view.width())
    assert view.heightForWidth(view.width()) == 3 * boxes[0].height() < boxes[-1].bottom()
    user.click(view)
    assert view.height() >= boxes[-1].bottom() - 1
    user.menu("View > Show Regexes")
    assert (view.isVisible(), user.inspector.list.detail.context.isVisible()) == (False, True)
    user.window.close()
    assert not launch().inspector.list.detail.pattern.isVisible()


def test_a_word_that_has_one_form_has_no_arrow(user):
    for place, has_arrow in (("113:2:1", True), ("113:2:2", False)):
        user.go(place)
        heading = user.inspector.heading
        assert (heading.arrow.isVisible(), heading.plain.isVisible()) == (has_arrow, has_arrow)


def test_a_rule_of_the_ayah_before_and_an_optional_one_are_set_apart(user):
    user.go("112-113")
    assert "From the āyah before · 1" in user.inspector.list.rows
    user.go("113:1:4")
    assert "qalqalah kubrā. One may also stop with: rawm." in user.texts(user.inspector)
