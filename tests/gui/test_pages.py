import json
from itertools import pairwise

import pytest
import regex
from PySide6.QtCore import QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import QAccessible, QImage, QWheelEvent
from PySide6.QtWidgets import QApplication

import engine
from engine.script.alphabet import from_bundled, spell
from tajweed_gui.reader.page_layout import MARGIN, PAGE_HEIGHT, PAGE_WIDTH, PageLayout
from tajweed_gui.theme import LIGHT
from tests.gui.test_export_dialog import export, open_dialog
from tests.gui.test_readings import paste, switched
from tests.readings import MADE_UP
from tests.texts import numbered, plain, text, word

SHIFT = Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def pages(user):
    user.menu("View > One Page")
    return user.view


def shown(view, reference):
    """The layers of a word, as the page has them."""
    place = engine.parse_reference(reference)
    own = view.session.passage.index_of(place), place.word
    words = (w for layout, _ in view.layouts() for line in layout.lines for w in line)
    return [each.shaped for each in words if (each.verse, each.word) == own]


def has_colour(view, colour):
    image = view.viewport().grab().toImage()
    return int(colour[1:], 16) in {
        e & 0xFFFFFF for e in set(memoryview(image.constBits()).cast("I"))
    }


def test_all_604_pages_have_every_word_once_on_its_line_and_inside_the_margins(qapp):
    quran, data = engine.quran(), json.loads(engine.HAFS.text_file.read_bytes())
    verses = list(quran.annotate_many(range(len(quran.verses))))
    margins = QRectF(MARGIN, 0, PAGE_WIDTH - 2 * MARGIN, PAGE_HEIGHT).adjusted(-0.01, 0, 0.01, 0)
    texts, medallions, line_starts, page_starts, counted = [], 0, [], [], 0
    for number in range(1, 605):
        layout = PageLayout(engine.HAFS, number, lambda n: (verses[n], ()), (False,), LIGHT)
        assert len(layout.lines) == (8 if number < 3 else 15)
        page_starts.append(counted)
        top = 0
        for line in filter(None, layout.lines):
            boxes = [each.box for each in line]
            assert all(margins.contains(box) and box.top() == boxes[0].top() for box in boxes)
            assert all(b.right() < a.left() for a, b in pairwise(boxes))
            assert all(0.7 < each.box.width() / each.shaped.width < 1.2 for each in line)
            assert boxes[0].top() >= top - 0.01
            top = boxes[0].bottom()
            texts += [each.shaped.text for each in line if each.word]
            medallions += sum(not each.word for each in line)
            if verses[line[0].verse].ayah:
                line_starts.append(counted)
                counted += sum(bool(each.word) for each in line)
    assert " ".join(texts) == " ".join(each.text for each in quran.verses)
    assert (line_starts, page_starts) == (data["line_starts"], data["page_starts"])
    assert medallions == 6236


def test_a_click_shows_the_rule_with_its_regex_and_context(user, pages):
    user.go("page 604")
    user.click_word("113:2:1")
    detail = user.inspector.list.detail
    assert (user.place, detail.rule.id, detail.pattern.isVisible()) == ("113:2:1", "N4.A", True)
    assert word("113:2:2") in detail.context.text
    user.press("Left")
    assert user.place == "113:2:2"


def test_pages_are_turned_by_keys_wheel_and_arrows(user, pages):
    user.go("page 2")
    user.press("PgDown")
    assert (list(pages.numbers), user.place) == ([3], "2:6")
    assert "Page 3" in user.window.position.text()
    user.press("Ctrl+6", "PgDown")
    assert list(pages.numbers) == [5, 6]
    (right, to_right), (_, to_left) = pages.layouts()
    assert (right.page.number, to_right.dx() > to_left.dx()) == (5, True)
    user.press("PgUp", "PgUp", "PgUp")
    assert (list(pages.numbers), pages.previous.isEnabled()) == ([1, 2], False)
    user.click(pages.next)
    buttons = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase
    wheel = QWheelEvent(QPointF(), QPointF(), QPoint(), QPoint(0, -120), *buttons, False)
    QApplication.sendEvent(pages.viewport(), wheel)
    assert list(pages.numbers) == [5, 6]
    user.go("114")
    user.press("PgDown")
    assert (list(pages.numbers), user.place) == ([603, 604], "114:1")


def test_toggle_and_colours(user, pages):
    user.go("113:2")
    colour = next(each.light for each in user.session.rules.written if each.id == "ikhfa")
    assert [run.colour for run in shown(pages, "113:2:1")[0].runs(0)] == ["", colour]
    user.press("Ctrl+T")
    assert [each.text for each in shown(pages, "113:2:1")] == plain("113:2").split()[:1]
    user.press("Ctrl+3")
    assert [e.text for e in shown(pages, "113:2:1")] == [word("113:2:1"), plain("113:2").split()[0]]
    user.go("114:6:1")
    user.click_word("114:6:3")
    assert user.place == "114:6:3"


def test_selection_stops_and_witnesses(user, pages, tmp_path):
    user.go("112:1")
    user.click_word("112:2:1")
    user.click_word("112:4:2", SHIFT)
    user.press("Ctrl+C")
    assert from_bundled(text("112:3")) in QApplication.clipboard().text()
    assert has_colour(pages, LIGHT.page_selection)
    user.press("Ctrl+A")
    assert user.session.passage.heading(user.session.selected()) == "112:1-114:6"

    user.go("113:1:3")
    user.pick(user.window.legend.by, "recitation")
    qalqalah = user.session.rules.topics["qalqalah"].colour.light
    for expected in (False, True):
        assert (qalqalah in [e.colour for e in shown(pages, "113:1:3")[0].runs(0)]) is expected
        user.press("Ctrl+J")

    before = pages.viewport().grab().toImage()
    path = tmp_path / "witness.txt"
    path.write_text(text("114").replace(word("114:2:1"), word("1:4:1")), encoding="utf-8")
    user.session.witnesses.reopen([(str(path), "")], engine.HAFS)
    user.until(lambda: user.session.witnesses.entries)
    after = pages.viewport().grab().toImage()
    box = pages.word_rect(user.session.passage.select("114:2")[0], 1).toAlignedRect()
    assert before.copy(box) != after.copy(box)


def test_a_zoomed_page_scrolls_to_the_word(user, pages):
    user.go("2:16:9")
    user.press(*["Ctrl++"] * 8)
    user.click_word("2:16:9")
    assert pages.verticalScrollBar().value() > 0


def test_the_layout_is_kept_and_a_users_text_stays_a_list(user, pages, launch):
    paste(user, numbered("113"))
    user.until(lambda: user.session.document)
    assert (user.view is user.reader, pages.isVisible()) == (True, False)
    user.go("2:255")
    assert (user.view is pages, list(pages.numbers)) == (True, [42])
    user.window.close()
    assert list(launch().view.numbers) == [42]


def test_another_reading_says_whose_line_ends_they_are(made_up, user, pages):
    assert "line ends" not in user.texts(user.tab)
    user = switched(user, MADE_UP)
    user.go("2:253:3")
    user.click_word("2:253:4")
    assert ("The line ends are ours" in user.texts(user.tab), user.place) == (True, "2:253:4")


def test_pages_are_printed_and_exported_whole(user, pages, tmp_path):
    user.go("2:5-6")
    user.press("Ctrl+P")
    dialog = QApplication.activeModalWidget()
    assert dialog.choices.format.currentData() == "pdf-pages"
    user.pick(dialog.choices.variant, "plain")
    export(user, dialog, tmp_path / "a.pdf")
    assert len(regex.findall(rb"/Type /Page\b", (tmp_path / "a.pdf").read_bytes())) == 4
    dialog = open_dialog(user, format="png-pages", scope="range")
    user.type(dialog.choices.range, "page 293-294")
    export(user, dialog, tmp_path / "b.png")
    image = QImage(str(tmp_path / "b-2.png"))
    assert (image.height() > image.width(), (tmp_path / "b-3.png").exists()) == (True, False)


@pytest.mark.parametrize("layout", ["Ctrl+4", "Ctrl+5"])
def test_presenting(user, layout):
    user.go("113:1")
    user.press(layout, "F11")
    presenter = user.window.presenter
    user.until(presenter.isActiveWindow)
    view, place = presenter.text.view, (user.session.cursor.verse + 1, 1)
    user.press("Down")
    assert presenter.isFullScreen()
    assert view.word_rect(*place).height() > 1.5 * user.view.word_rect(*place).height()
    user.click(view.viewport(), view.word_rect(*place).center().toPoint())
    detail = presenter.detail
    assert (presenter.rules.tabText(0), detail.rule.id) == ("iḫfāʾ", "N4.A")
    assert (detail.pattern.isVisible(), word("113:2:2") in detail.context.text) == (True, True)
    assert user.session.mark.rule is detail.rule
    user.press("Ctrl+T")
    assert "not the printed text" in user.texts(presenter)
    user.press("F11")
    assert (presenter.isVisible(), user.place) == (False, "113:2:1")


@pytest.mark.parametrize("layout", ["Ctrl+4", "Ctrl+5"])
def test_a_screen_reader_gets_the_word_and_its_ayah(user, layout):
    user.press(layout)
    user.go("2:5:1")
    said = QAccessible.queryAccessibleInterface(user.view).text(QAccessible.Text.Description)
    assert said.split("\n") == ["2:5:1", from_bundled(word("2:5:1")), from_bundled(text("2:5"))]
    assert spell("ZERO") in said
