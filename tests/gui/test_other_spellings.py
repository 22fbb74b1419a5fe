"""A text in another spelling: read as its file has it, with the rules of the print."""

import pytest
from PySide6.QtWidgets import QApplication

import engine
from engine.annotation.carried_passage import carried_passage, text_as_written
from engine.annotation.carried_text import carry
from engine.recitation.stops import Stops
from engine.script.alphabet import spell
from tajweed_gui.arabic.fonts import PRIVATE_STAND_IN
from tajweed_gui.arabic.shaping import Shaped
from tests.engine.annotation.spellings import INDOPAK_112, other
from tests.texts import numbered, word

PRIVATE, ADDED = "\uf500", other("kitaAbN")
VERSES = [f"{INDOPAK_112[0]} {PRIVATE}", *INDOPAK_112[1:3], f"{INDOPAK_112[3]} {ADDED}"]
MODERN = [
    other("qulo huwa All~ahu OaHadN"),
    other("All~ahu AlS~amadu"),
    other("lamo yalido walamo yuwlado"),
    other("walamo yakuno lahu kufuwFA OaHadN"),
]


def lines(verses):
    return "".join(f"112|{number}|{each}\n" for number, each in enumerate(verses, 1))


def paste(user, verses):
    QApplication.clipboard().setText(lines(verses))
    user.press("Ctrl+V")
    user.finish(user.window.workspace.documents.task)
    return user.window.workspace.documents


def glyphs(text):
    runs = Shaped(text, 30, as_written=True).runs(0)
    return [glyph for run in runs for glyph in run.glyphs.glyphIndexes()]


def test_it_is_read_as_written_with_the_rules_of_the_print(user):
    user.press("Ctrl+2")
    bar = paste(user, VERSES)
    user.session.set_colouring(by="recitation")
    drawn = [user.reader.column.block(index).pieces for index in range(4)]
    assert [piece.shaped.text for (piece,) in drawn] == [
        each.replace(PRIVATE, PRIVATE_STAND_IN) for each in VERSES
    ]
    assert any(run.colour for run in drawn[2][0].shaped.runs(0))
    assert f"shown as {PRIVATE_STAND_IN}: 1." in user.texts(bar)

    user.click_word("112:3:2")
    inspector, own = user.inspector, VERSES[2].split()[1]
    assert (inspector.aligned.word.text, inspector.heading.original.text) == (own, word("112:3:2"))
    assert "those of the printed word" in user.texts(inspector)
    qalqalah = next(each for each in user.rules if "qalqalah" in each.hit.topic)
    user.open_rule(qalqalah.rule.id)
    assert [VERSES[2][a:b] for a, b in user.session.marked_spans(2)] == [other("do")]
    user.press("Ctrl+J")
    assert user.session.chosen_stops(2) == [2]
    user.press("Ctrl+Shift+C")
    assert QApplication.clipboard().text() == own

    user.session.move(3, 6)
    assert (inspector.aligned.word.text, user.rules) == (ADDED, [])
    assert not inspector.heading.isVisible()
    assert "no partner" in user.texts(inspector)


def test_nothing_changed_passes_for_it(user):
    bar = paste(user, VERSES)
    assert (bar.remove.isEnabled(), bar.restore.isEnabled()) == (False, False)
    assert "would damage this spelling" in bar.about.text()
    user.press("Ctrl+T", "Ctrl+A", "Ctrl+C")
    assert user.session.look.view == "original"
    user.menu("Edit > Copy Detajwīdised")
    assert QApplication.clipboard().text() == "\n".join(VERSES)
    search = user.window.navigator.search
    user.press("Ctrl+F")
    user.type(search.query, other("AlSmd"), enter=True)
    user.finish(search.task)
    assert "the Qurʾān (not the open file): 1" in search.status.message.text()
    user.press("Ctrl+E")
    assert "do not know the spelling" in user.message()


def test_modern_spelling_can_still_be_changed(user):
    bar = paste(user, MODERN)
    assert [each.text for each in user.session.carried.verses] == MODERN
    user.click(bar.restore)
    user.finish(bar.task)
    assert (user.session.is_read_only, user.session.has_unsaved_text) == (False, True)
    user.press("Ctrl+Z")
    assert user.session.carried
    user.tick(bar.print_colours)
    assert not user.session.is_read_only
    assert user.session.passage.verses == user.session.document.verses


@pytest.mark.parametrize("mode", ["ayah", "none"])
def test_a_verse_alone_gets_the_hits_that_it_gets_in_the_whole(mode):
    document = engine.parse_document(lines(VERSES).replace(f"112|2|{VERSES[1]}\n", ""))
    passage = carried_passage(text_as_written(document), engine.quran())

    def hits(verse):
        return [(e.kind.rule.id, *e[1:]) for e in (*verse.annotations, *verse.recitation)]

    whole = carry(document, mode).verses
    assert [hits(passage.carried(n, Stops(mode))) for n in range(3)] == [*map(hits, whole)]


def test_the_code_around_a_string_is_left_out():
    document = engine.parse_document("".join(f'  add("{each}");\n' for each in INDOPAK_112))
    passage = carried_passage(text_as_written(document), engine.quran())
    assert [each.text for each in passage.verses] == INDOPAK_112
    assert passage.annotate(2).word(1) == INDOPAK_112[2].split()[0]


@pytest.mark.parametrize("mark", "\u0656\u0657\u06e4\u06ea\u08d6")
def test_the_font_draws_each_mark_and_adds_none(qapp, mark):
    bare = other("Allh")
    assert len(glyphs(bare)) == 4
    (added,) = set(glyphs(bare + mark)) - set(glyphs(bare))
    assert added != 0


def test_a_refused_text_in_another_reading_is_neither_drawn_nor_copied(user):
    long_mim = numbered("1").replace(spell("MIM SUKUN"), spell("MIM DAMMA SMALL_WAW"))
    content = long_mim.replace(spell("HA KASRA MIM"), spell("HA DAMMA MIM"))
    user.window.workspace.documents.show_document(engine.parse_document(content), None)
    QApplication.clipboard().setText("as before")
    user.press("Ctrl+C", "Ctrl+Shift+C")
    assert (user.reader.isVisible(), user.rules) == (False, [])
    assert QApplication.clipboard().text() == "as before"
    user.press("Ctrl+E")
    assert "refused" in user.message()
    user.click(user.window.workspace.documents.close_text)
    assert user.reader.isVisible()


def test_a_turkish_pause_sign_leaves_the_vowel_on_its_letter(qapp):
    def height_of_the_vowel(text):
        (vowel,) = set(glyphs(other("nu"))) - set(glyphs(other("n")))
        (run,) = Shaped(text, 30, as_written=True).runs(0)
        return run.glyphs.positions()[run.glyphs.glyphIndexes().index(vowel)].y()

    assert height_of_the_vowel(other("nuß")) == height_of_the_vowel(other("nu"))


@pytest.mark.parametrize("between", [other("ß"), PRIVATE, "\u2003", "\u0e48", " <b>"])
def test_a_colour_stays_on_its_letter_after_any_character(qapp, between):
    text = other("nu") + between + other(" Aad")
    shaped = Shaped(text, 30, as_written=True)
    shaped.colour([(len(text) - 1, len(text), "#ff0000")])
    coloured = [each.glyphs.glyphIndexes() for each in shaped.runs(0) if each.colour]
    assert coloured == [glyphs(other("d"))]
