from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication

import engine
from tests.questions import QUESTIONS
from tests.texts import word


def test_one_click_answers_each_question(user):
    for reference, shown, absent, phrase in QUESTIONS:
        user.go(reference)
        user.press("Escape")
        user.click_word(reference)
        applied = {card.rule.id for card in user.cards if not card.hit.blocked}
        assert shown <= applied, reference
        assert not absent & applied, reference
        assert phrase in user.texts(user.inspector), reference


def test_the_rules_of_an_ayah_narrow_to_a_word(user):
    user.go("2:255")
    everything = [each.rule.id for each in engine.quran().verse("2:255").annotations]
    user.until(lambda: [card.rule.id for card in user.inspector.cards] == everything)
    user.click_word("2:255:3")
    assert [card.rule.id for card in user.cards if not card.rule.match] == ["MADD-hmz"]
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


def test_a_card_shows_both_regexes_and_copies_the_real_one(user):
    card = user.cards[0]
    for _, rewrite in card.rule.rewrites():
        assert f"{rewrite.pattern}\n→ {rewrite.replacement}" in user.texts(card)
    user.click(card.copy_buttons["restore"])
    assert QApplication.clipboard().text() == card.rule.restore.compiled.pattern


def test_choosing_a_rule_marks_its_letters_in_both_ayat(user):
    user.go("2:8:1")
    before = user.reader.viewport().grab().toImage()
    user.click(user.card("N2.1.2.C"), QPoint(12, 6))
    verse = user.session.cursor.verse
    assert user.session.marked_spans(verse) == [(0, 2)]
    ((start, end),) = user.session.marked_spans(verse - 1)
    assert user.session.passage.verses[verse - 1].text[start:end] == word("2:7:12")[-2:]
    assert user.reader.viewport().grab().toImage() != before


def test_the_cards_can_be_reached_by_keyboard(user):
    user.press("Ctrl+I")
    for _ in range(6):
        if user.session.mark is None:
            user.press("Tab")
    assert user.session.mark.rule.id == "N2.2.B"
