import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QImage, QPainter, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip

import engine
from engine.script.alphabet import spell
from tajweed_gui.arabic.shaping import Shaped
from tajweed_gui.reader.blocks import Style, VerseBlock
from tajweed_gui.theme import LIGHT
from tests.texts import plain, text, word

SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


def shown(user):
    """The lines of the āyah under the cursor, without the marker."""
    block = user.reader.column.block(user.session.cursor.verse)
    layers = ([e.shaped.text for e in block.pieces if e.plain == p] for p in block.style.layers)
    return [" ".join(each).partition("\u00a0")[0].rstrip() for each in layers]


def colours(user):
    image = user.reader.viewport().grab().toImage()
    return {image.pixelColor(x, y).name() for x in range(image.width()) for y in range(70, 330)}


def test_first_launch_shows_a_title_and_an_inspected_word(user):
    assert user.place == "2:2:6"
    assert [each.rule.id for each in user.rules] == ["N2.2.B", "R-iwad"]
    assert user.reader.place == (user.session.passage.index_of(engine.Reference(2, 0)), 0)
    assert user.window.minimumSizeHint().width() <= 1280
    assert user.window.minimumSizeHint().height() <= 690


def test_views_keep_the_place_and_the_selection(user):
    user.go("2:100:3")
    before = user.word_centre("2:100:3").y()
    for keys, lines in (
        ("Ctrl+T", [plain("2:100")]),
        ("Ctrl+3", [text("2:100"), plain("2:100")]),
        ("Ctrl+1", [text("2:100")]),
    ):
        user.press(keys)
        assert shown(user) == lines
        assert (user.place, user.word_centre("2:100:3").y()) == ("2:100:3", before)


def test_every_word_can_be_clicked_in_both_layers(user):
    user.go("2:7")
    for keys in ("Ctrl+1", "Ctrl+2", "Ctrl+3"):
        user.press(keys)
        user.go("2:7:12")
        for number in range(1, 13):
            user.click_word(f"2:7:{number}")
            assert user.inspector.heading.original.text == word(f"2:7:{number}")


def test_arrow_keys_move_by_word_and_ayah(user):
    user.go("1:7:9")
    for key, place in (
        ("Left", "Basmala of 2, word 1"),
        ("Left", "Basmala of 2, word 2"),
        ("Down", "2:1"),
        ("Right", "Basmala of 2, word 4"),
        ("End", "2:286"),
        ("Up", "2:285"),
    ):
        user.press(key)
        assert user.place == place
        assert user.reader.word_rect(*user.session.cursor) is not None


def test_selecting_and_copying(user):
    user.go("112:1")
    user.click_word("112:1:1")
    user.click_word("112:4:1", SHIFT)
    user.click_word("112:2:1", CONTROL)
    user.press("Ctrl+C")
    assert QApplication.clipboard().text() == text("112:1,112:3-4")
    user.go("2:5-6")
    user.press("Ctrl+C")
    assert QApplication.clipboard().text() == text("2:5-6").replace("\u0652", "\u06df")
    user.menu("Edit > With Reference")
    user.menu("Edit > Copy Detajwīdised")
    assert QApplication.clipboard().text() == f"{plain('2:5')} [2:5]\n{plain('2:6')} [2:6]"
    user.menu("Edit > Copy in Encoding > kfgqpc")
    user.press("Left", "Ctrl+Shift+C")
    assert QApplication.clipboard().text() == f"{word('2:5:1')} [2:5:1]"


def test_the_wheel_and_the_bar_reach_both_ends(user):
    bar, middle = user.reader.verticalScrollBar(), QPointF(200, 200)
    turn = (QPoint(), QPoint(0, -240), Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    wheel = QWheelEvent(middle, middle, *turn, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(user.reader.viewport(), wheel)
    user.until(lambda: bar.value() == 220)
    bar.setValue(bar.maximum())
    block, top = user.reader.visible_blocks()[-1]
    assert (block.label, top + block.height) == ("2:286", user.reader.viewport().height())
    bar.setValue(0)
    assert user.reader.visible_blocks()[0][0].label == ""


def test_hovering_names_the_rule(user):
    at = user.word_centre("2:2:7")
    QApplication.sendEvent(user.reader.viewport(), QHelpEvent(QEvent.Type.ToolTip, at, at))
    assert "idġām bi-ġayr ġunnah" in QToolTip.text()
    QToolTip.hideText()


def test_check_boxes_choose_the_families(user):
    chooser = user.window.toolbar.families
    user.go("112:4")
    chooser.menu().popup(QPoint(0, 0))
    user.tick(chooser.boxes["nun"])
    chooser.menu().close()
    assert shown(user) == [text("112:4").replace(spell("SMALL_WAW"), "")]


def block_of(reference, layers=(False,), by="recitation"):
    quran = engine.quran()
    verse = quran.verse(reference)
    spans = engine.Colouring(by).spans(verse, quran.recite(verse.index), quran.rules)
    return VerseBlock(verse, "", Style(704, 32, layers, LIGHT), spans)


def glyphs(runs):
    pairs = (zip(run.glyphIndexes(), run.positions(), strict=True) for run in runs)
    return {(glyph, at.x(), at.y()) for each in pairs for glyph, at in each}


@pytest.mark.parametrize("layers", [(False,), (True,), (False, True)])
@pytest.mark.parametrize("reference", ["1:1", "2:4", "2:282", "11:41", "32:15"])
def test_colouring_moves_no_glyph(qapp, reference, layers):
    coloured, bare = (block_of(reference, layers, by) for by in ("recitation", "none"))
    inks = set()
    for row, other in zip(coloured.rows, bare.rows, strict=True):
        for (piece, line), (twin, _) in zip(row.lines, other.lines, strict=True):
            as_qt_draws_it = twin.shaped._layout.lineAt(line).glyphRuns()
            assert glyphs(run.glyphs for run in piece.shaped.runs(line)) == glyphs(as_qt_draws_it)
            inks |= {run.colour for run in piece.shaped.runs(line)}
    assert len(inks) > 2


def test_signs_medallions_and_untouched_letters_keep_the_ink(qapp):
    def coloured_glyphs(reference):
        (piece,) = block_of(reference).pieces
        lines = range(piece.shaped.line_count)
        runs = [run for line in lines for run in piece.shaped.runs(line) if run.colour]
        return runs, {each for run in runs for each in run.glyphs.glyphIndexes()}

    font = Shaped(word("1:1:1"), 32).runs(0)[0].glyphs.rawFont()
    signs = {*font.glyphIndexesForString(spell("PAUSE_WORSE PAUSE_EITHER PAUSE_BETTER"))}
    signs |= {each for each, *_ in glyphs(run.glyphs for run in Shaped("\u06dd\u0667", 32).runs(0))}
    for ayah in range(1, 30):
        assert not coloured_glyphs(f"2:{ayah}")[1] & signs
    madd = engine.builtin_rules().topics["madd-muttasil"].colour.light
    runs = [run for run in coloured_glyphs("2:5")[0] if run.colour == madd]
    assert sum(len(run.glyphs.glyphIndexes()) for run in runs) == 2  # Two daggers, and no lām.
    strips = [run for run in block_of("112:2").pieces[0].shaped.runs(0) if run.area]
    colours = {each.id: each.light for each in engine.builtin_rules().colours}
    assert [run.colour for run in strips] == [colours["unread"], colours["heavy"], ""]


@pytest.mark.parametrize("reference", ["2:0", "2:7", "2:26", "2:282", "32:15"])
def test_both_sets_each_word_above_its_plain_form(qapp, reference):
    block = block_of(reference, (False, True))
    changed = {
        n for n, each in enumerate(text(reference).split()) if each != plain(reference).split()[n]
    }
    lower = [each for each in block.pieces if each.plain]
    assert {n for n, each in enumerate(lower) if each.is_changed} == changed
    for number in range(1, len(block.verse.words) + 1):
        upper, below = block.word_rects(number)
        assert abs(upper.center().x() - below.center().x()) < 16
        assert upper.bottom() == below.top()
        assert 0 < below.left() < below.right() < 704


@pytest.mark.parametrize(("size", "ratio"), [(16, 1), (32, 2), (96, 1)])
def test_the_tallest_and_deepest_marks_stay_inside_their_block(qapp, size, ratio):
    # The tallest stack of marks, the deepest, a pause sign, and a sajdah line.
    for piece in (word("14:44:14"), word("34:54:15"), text("2:7"), text("53:62")):
        passage = engine.parse_document(piece, "kfgqpc").passage()
        block = VerseBlock(passage.annotate(0), "", Style(size * 12, size, (False,), LIGHT))
        image = QImage(block.style.width * ratio, block.height * ratio, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            painter.scale(ratio, ratio)
            for row in block.rows:
                block.paint_row(painter, row)
        width, height = image.width(), image.height()
        rim = [(x, y) for x in range(width) for y in (0, height - 1)]
        rim += [(x, y) for y in range(height) for x in (0, width - 1)]
        assert {image.pixel(x, y) for x, y in rim} == {QColor("white").rgb()}


@pytest.mark.parametrize("layer", [text, plain])
def test_a_word_under_the_sajdah_line_is_shaped_like_any_other(qapp, layer):
    def drawn(sample):
        shaped = Shaped(sample, 40)
        image = QImage(round(shaped.width), shaped.height, QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            shaped.paint(painter, QPointF(), "black")
        return image.copy(0, 0, image.width(), 8), image.copy(0, 8, image.width(), 72)

    lined, unlined = drawn(layer("53:62")), drawn(layer("53:62").replace("\u06e4", ""))
    assert lined[0] != unlined[0]
    assert lined[1] == unlined[1]


def test_the_font_draws_no_disc_for_the_text_or_for_a_foreign_letter(qapp):
    def glyphs(sample):
        runs = [
            run
            for _, run, _ in Shaped(sample, 32).runs(0)
            if "KFGQPC" in run.rawFont().familyName()
        ]
        return [
            run.rawFont().boundingRect(glyph).size() for run in runs for glyph in run.glyphIndexes()
        ]

    assert engine.undrawable((text("all") + plain("all")).replace("\n", " ")) == []
    assert glyphs(spell("MIM") + "\u06a1\u06ba") == []
    assert len(glyphs(word("112:1:1"))) == 4
