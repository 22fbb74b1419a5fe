"""The sounds of a word in the inspector, and the transliteration under the words."""

import pytest
from PySide6.QtCore import QEvent, QPointF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import engine
from engine import internal
from tajweed_gui.reader.blocks import Style, VerseBlock
from tajweed_gui.theme import LIGHT
from tests.gui.test_export_dialog import export, open_dialog
from tests.gui.test_handouts import rows
from tests.gui.test_teaching import opened
from tests.texts import named, text

LINE = "View > Transliteration Under Each Word"


def point(user, number):
    line = user.inspector.heading.sounds
    QTest.mouseMove(line, line.box_of(line.sounds[number]).center().toPoint())
    QApplication.processEvents()


def marked_letters(user):
    word = user.inspector.heading.original
    return "".join(word.text[start:end] for _, (start, end) in word.marks)


def under(block):
    return [latin.text for row in block.rows for latin, _ in row.transliteration]


def under_the_cursor(user):
    return under(user.reader.column.block(user.session.cursor.verse))


@pytest.fixture
def own_table(tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path))
    (tmp_path / "spellings").mkdir()
    return tmp_path / "spellings" / "latin.toml"


def test_the_sounds_follow_the_stops_and_the_spelling(user):
    heading = user.inspector.heading
    user.go("2:5:4")
    assert heading.sounds.text == "mir"
    assert internal.AID in user.texts(heading)
    user.press("Ctrl+J")
    assert heading.sounds.text == "min"
    user.go("112:1:4")
    user.menu("View > Spelling of Sounds > IPA")
    assert heading.sounds.text == "ʔaħadᵊ"


def test_pointing_at_a_sound_marks_its_letters_and_its_rule(user):
    user.go("1:2:4")
    point(user, -3)
    assert marked_letters(user) == named("MIM KASRA YA")
    assert user.inspector.list.pointed.topic.id == "madd-arid"
    said = user.inspector.heading.about_sound.text()
    assert said.startswith("madd ʿāriḍ li-s-sukūn · counts: 2, 4, 6 · ")
    QApplication.sendEvent(user.inspector.heading.sounds, QEvent(QEvent.Type.Leave))
    assert (marked_letters(user), user.inspector.list.pointed) == ("", None)


def test_the_keys_reach_a_silent_letter_and_open_its_rule(user):
    user.go("1:2:4")
    user.press("Ctrl+Shift+I", "Right", "End")
    assert marked_letters(user) == named("WASLA")
    assert user.inspector.heading.about_sound.text().startswith("Silent · hamzat al-waṣl")
    user.press("Return")
    assert user.inspector.list.detail.rule is user.inspector.list.pointed.rule
    assert user.session.mark.rule is user.inspector.list.pointed.rule


@pytest.mark.parametrize(("word", "number"), [("2:5:3", 4), ("2:5:4", 2), ("2:5:4", 0)])
def test_both_halves_of_a_shared_sound_lead_to_the_merging(user, word, number):
    user.go(word)
    point(user, number)
    assert user.inspector.list.pointed.topic.id.startswith("idgham")


def test_opening_letters_are_pronounced_by_their_names(user):
    pronounced = user.inspector.pronounced
    user.go("19:1:1")
    assert "kāf hā yā ʿayn ṣād" in user.texts(pronounced)
    assert not pronounced.form.isVisible()
    user.press("Right")
    assert "kāf hā yā ʿayn ṣād" in user.texts(pronounced)
    assert (pronounced.form.isVisible(), pronounced.following.isVisible()) == (True, False)


def test_the_line_is_labelled_remembered_and_never_copied(launch):
    user = launch()
    user.go("2:5:4")
    user.press("Ctrl+C")
    copied, area = QApplication.clipboard().text(), user.window.workspace.text
    assert (under_the_cursor(user), user.texts(area)) == ([], "")
    user.menu(LINE)
    for keys in ("Ctrl+3", "Ctrl+2", "Ctrl+1"):
        user.press(keys)
        assert under_the_cursor(user)[2:5] == ["hudam", "mir", "rabbihim"]
        assert user.texts(area) == internal.AID
    user.press("Ctrl+C")
    assert QApplication.clipboard().text() == copied
    user.press("Ctrl+J")
    assert under_the_cursor(user)[3] == "min"
    user.menu("View > Spelling of Sounds > IPA")
    user.window.close()
    assert under_the_cursor(launch())[1] == "ʕalaː"


def test_a_page_says_that_it_has_no_line_and_the_presenter_has_it(user):
    user.menu(LINE)
    user.press("Ctrl+5")
    assert "is in the list" in user.texts(user.window.workspace.text)
    user.press("Ctrl+4", "F11")
    presented = user.window.presenter.text
    assert under(presented.reader.column.block(user.session.cursor.verse))
    assert user.texts(presented) == internal.AID
    user.window.presenter.close()


def glyphs(block):
    return sorted(
        (colour, glyph, round(at.y(), 1) % piece.shaped.line_height // 1)
        for piece in block.pieces
        for line in range(piece.shaped.line_count)
        for colour, run, _ in piece.shaped.runs(line)
        for glyph, at in zip(run.glyphIndexes(), run.positions(), strict=True)
        if not run.rawFont().pathForGlyph(glyph).isEmpty()
    )


@pytest.mark.parametrize("plain", [False, True])
def test_the_arabic_keeps_its_glyphs_and_colours_above_the_line(qapp, plain):
    quran, style = engine.quran(), Style(704, 32, (plain,), LIGHT)
    for index in [*range(0, len(quran.verses), 211), *quran.select("2:26, 2:72, 32:15, 75:27")]:
        verse, recited = quran.annotate(index), quran.recite(index)
        sounds = internal.transliteration(recited, internal.spellings()["latin"])
        block = VerseBlock(verse, "", style, recited.colours(), sounds)
        assert under(block) == sounds
        assert glyphs(block) == glyphs(VerseBlock(verse, "", style, recited.colours()))
        placed = (each for row in block.rows for each in row.transliteration)
        for number, (latin, at) in enumerate(placed, 1):
            centre = at + QPointF(latin.width, latin.height) / 2
            (word,) = block.word_rects(number)
            assert word.left() < centre.x() < word.right()
            assert block.word_at(centre) == number


def test_a_broken_table_is_named_and_a_mended_one_is_taken(own_table, launch):
    own_table.write_text("format = 1\n[sounds", encoding="utf-8")
    user = launch()
    user.go("2:5:4")
    user.menu(LINE)
    assert under_the_cursor(user)[3] == "mir"
    for panel in (user.inspector, user.window.workspace.text):
        assert "latin.toml is not valid TOML" in user.texts(panel)
    built_in = internal.built_in_spelling("latin").read_text(encoding="utf-8")
    own_table.write_text(built_in.replace('\nra = "r"', '\nra = "R"'), encoding="utf-8")
    user.menu("View > Spelling of Sounds > DIN 31635")
    assert (user.inspector.heading.sounds.text, under_the_cursor(user)[3]) == ("miR", "miR")
    assert "latin.toml" not in user.texts(user.window)


def test_a_worksheet_has_the_line_only_in_its_key(user, tmp_path):
    user.go("112:1-4")
    dialog = open_dialog(user, format="pdf", variant="uncoloured")
    user.tick(dialog.choices.pronounced)
    user.pick(dialog.choices.spelling, "ipa")
    task, key = ([*map(under, dict(rows(page)))] for page in dialog.preview.picture.pages)
    assert (any(task), key[1][-1]) == (False, "ʔaħadᵊ")
    user.pick(dialog.choices.format, "pdf-pages")
    assert "no room for a transliteration" in user.texts(dialog)
    user.pick(dialog.choices.format, "txt")
    export(user, dialog, tmp_path / "a.txt")
    assert internal.AID in (tmp_path / "a.txt").read_text(encoding="utf-8")


def test_an_export_refuses_a_broken_table(own_table, user):
    own_table.write_text("format = 2", encoding="utf-8")
    dialog = open_dialog(user, format="pdf")
    user.tick(dialog.choices.pronounced)
    assert ("latin.toml must begin" in user.texts(dialog), dialog.save.isEnabled()) == (True, False)
    dialog.reject()


def test_a_lesson_draws_the_line_everywhere_but_in_its_exercises(user, tmp_path):
    def heights():
        """Of the strips that have words: examples, then exercises, then the key."""
        strips = ((page, *each) for page in panel.preview.lesson for each in page.page.strips)
        return [
            strip.height
            for page, top, strip in strips
            if any(top < each.box.center().y() < top + strip.height for each in page.spots)
        ]

    panel = opened(user, "Lesson", ["iqlab"])
    before, plan = heights(), user.session.teaching.plan
    user.pick(panel.spelling, "simple")
    same = [a for a, b in zip(before, heights(), strict=True) if a == b]
    assert len(same) == len(plan.exercises) > 0
    with user.choosing(tmp_path / "a.html"):
        user.press("Ctrl+E")
    assert internal.AID in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_a_doubtful_word_of_a_users_text_gets_no_sounds(user, tmp_path):
    words = text("2:5").split(" ")
    words[4] = "".join(filter(str.isalpha, words[4]))
    (tmp_path / "a.txt").write_text("2|5|" + " ".join(words), encoding="utf-8")
    with user.choosing(tmp_path / "a.txt"):
        user.press("Ctrl+O")
    user.until(lambda: not user.session.passage.is_quran)
    user.menu(LINE)
    sounds = under_the_cursor(user)
    assert (sounds[1], sounds[4]) == ("ʿalā", "")
    user.click_word("2:5:5")
    assert not user.inspector.heading.sounds.isVisible()
    user.click_word("2:5:2")
    point(user, 0)
    assert marked_letters(user) == words[1][:2]
