from itertools import pairwise

import pytest
import regex
from PySide6.QtWidgets import QApplication

import engine
from tajweed_gui.export.pages import A4, SLIDE, WEB_PAGE, Pages
from tajweed_gui.theme import LIGHT
from tests.gui.test_export_dialog import export, open_dialog

QURAN = engine.quran()
COLOURS = {each.id: each.light for each in QURAN.rules.colours}


def pages(verses, paper=A4, layer=None, stops=None, **choices):
    options = engine.ExportOptions("pdf", layer, stops=stops, handout=engine.Handout(**choices))
    sheet = engine.Sheet(QURAN, QURAN.select(verses), options)
    return list(Pages(sheet, paper).paginate(float))


def inks(page):
    image = page.image(2)
    pixels = memoryview(image.constBits()).cast("I")
    return {f"#{each & 0xFFFFFF:06x}" for each in set(pixels)}


def rows(page):
    """The block and row of each strip that has one."""
    return [strip.paint.args[:2] for _, strip in page.strips if hasattr(strip.paint, "args")]


def test_qalqalah_gets_onto_a_handout(user, tmp_path):
    legend = user.window.legend
    user.go("112:1-4")
    user.pick(legend.by, "recitation")
    user.tool(legend, legend.none)
    user.tool(legend, legend.entries["qalqalah"])
    dialog = open_dialog(user, format="html")
    user.type(dialog.choices.title, "Lesson <1>")
    user.type(dialog.choices.points, "30", enter=False)
    user.tick(dialog.choices.table)
    assert "Verses: 4." in user.texts(dialog)
    (page,) = dialog.preview.picture.pages
    assert inks(page) & set(COLOURS.values()) - {COLOURS["unread"]} == {COLOURS["qalqalah"]}
    export(user, dialog, tmp_path / "a.html")
    head, body = (tmp_path / "a.html").read_text(encoding="utf-8").split("</style>")
    assert "--size: 30pt" in head
    assert "Lesson &lt;1&gt;</h1>" in body
    assert set(regex.findall(r"as-([\w-]+)", body)) == {"qalqalah"}
    assert body.count("<tr id=") == 1


def test_the_preview_of_html_has_the_verses_of_the_file(user, tmp_path):
    user.go("113:1-114:1")
    dialog = open_dialog(user, format="html")
    assert "Verses: 6." in user.texts(dialog)
    (page,) = dialog.preview.picture.pages
    drawn = [block.label for block in dict(rows(page))]
    export(user, dialog, tmp_path / "a.html")
    content = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert drawn == regex.findall(r'<a dir="ltr">(.*?)</a>', content)
    assert drawn == ["", *(f"113:{n}" for n in range(1, 6)), "", "114:1"]
    dialog = open_dialog(user, encoding="unicode")
    assert dialog.preview.text.isVisible()
    dialog.reject()


def test_print(user, tmp_path):
    user.go("112:1-4")
    user.press("Ctrl+P")
    dialog = QApplication.activeModalWidget()
    user.pick(dialog.choices.variant, "plain")
    with user.printing_to(tmp_path / "printed.pdf"):
        user.click(dialog.print)
    user.until(lambda: "printer" in user.window.statusBar().currentMessage())
    content = (tmp_path / "printed.pdf").read_bytes()
    assert len(regex.findall(rb"/Type /Page\b", content)) == 2
    assert b"KFGQPC" in content


def test_the_colours_follow_the_stops(qapp):
    heard = engine.Colouring("recitation")
    assert COLOURS["qalqalah"] in inks(pages("112:1", colouring=heard)[0])
    assert COLOURS["qalqalah"] not in inks(pages("112:1", stops="none", colouring=heard)[0])


@pytest.mark.parametrize("kind", ["plain", "uncoloured"])
def test_the_answer_key_has_its_own_page(qapp, kind):
    task, key = pages("112", worksheet=kind, colouring=engine.Colouring("recitation"))
    assert COLOURS["heavy"] in inks(key) - inks(task)
    assert (LIGHT.error in inks(task), LIGHT.error in inks(key)) == (kind == "plain", False)
    layers = [{block.style.layers for block, _ in rows(page)} for page in (task, key)]
    assert layers == [{(kind == "plain",)}, {(False,)}]


@pytest.mark.parametrize(("paper", "size"), [(SLIDE, 22), (A4, 60), (SLIDE, 40), (WEB_PAGE, 12)])
def test_pages_hold_every_line_once_and_nothing_overlaps(qapp, paper, size):
    made = pages("2:281-283", paper, "both", size=size, table=True, title="A title " * 8)
    shown = [each for page in made for each in rows(page)]
    assert shown == [(block, row) for block in dict(shown) for row in block.rows]
    assert len(dict(shown)) == 3
    for page in made:
        for (top, strip), (below, _) in pairwise(page.strips):
            assert top + strip.height <= below + 0.01
        assert page.strips[-1][0] + page.strips[-1][1].height <= page.size.height()


def test_a_slide_too_small_for_its_text_is_refused(qapp):
    stops = ",".join(f"2:282:{word}" for word in range(1, 100))
    with pytest.raises(engine.UsageError, match="smaller"):
        pages("2:282", SLIDE, "both", stops, size=60, colouring=engine.Colouring("recitation"))


@pytest.mark.parametrize("layer", engine.LAYERS)
def test_every_page_says_what_was_taken_off(qapp, layer):
    made = pages("2:1-8", SLIDE, layer)
    assert len(made) > 1
    assert {LIGHT.error in inks(page) for page in made} == {layer != "original"}


def test_only_the_stops_inside_the_range_are_listed_and_they_are_drawn(qapp):
    stops, heard = "2:256:5,113:1:3", engine.Colouring("recitation")
    assert LIGHT.accent in inks(pages("113", stops=stops)[0]) - inks(pages("113")[0])
    options = engine.ExportOptions("html", stops=stops, handout=engine.Handout(colouring=heard))
    html = "".join(engine.export_pieces(QURAN, QURAN.select("113"), options))
    assert ("stop on 113:1:3." in html, "2:256" in html) == (True, False)
    assert html.count('<span class="stop">') == 1


def test_print_starts_from_the_selection_whatever_range_was_last_used(user):
    dialog = open_dialog(user, scope="range")
    user.type(dialog.choices.range, "juz 30")
    assert "Verses: 564." in user.texts(dialog)
    dialog.reject()
    user.window.activateWindow()
    user.until(user.window.isActiveWindow)
    user.go("2:255")
    user.press("Ctrl+P")
    dialog = QApplication.activeModalWidget()
    assert dialog.choices.indexes() == QURAN.select("2:255")
    dialog.reject()
