from xml.etree import ElementTree

from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage

import engine
from engine.script.alphabet import spell
from tests.texts import numbered, text


def click_plot(user, plot, x, y):
    canvas = plot.canvas
    at = canvas.mapFromScene(plot.plot.vb.mapViewToScene(QPointF(x, y)))
    user.click(canvas.viewport(), at)


def test_statistics(user, qtmodeltester, tmp_path):
    user.menu("Tools > Statistics")
    panel = user.tab
    user.until(lambda: panel.table)
    user.pick(panel.per, "juz")
    user.tick(panel.rate)
    assert sum(panel.table.series["nun"]) == 12392
    qtmodeltester.check(panel.figures.model())
    for button, name in ((panel.save_csv, "hits.csv"), (panel.save_figure, "hits.png")):
        with user.choosing(tmp_path / name):
            user.click(button)
    assert (tmp_path / "hits.csv").read_bytes().decode() == panel.table.to_csv(
        user.session.quran.source
    )
    assert QImage(str(tmp_path / "hits.png")).width() > 2800
    click_plot(user, panel.heat_map, 29.5, 2)
    assert user.place == "Basmala of 78, word 1"
    assert user.reader.isVisible()

    user.menu("Tools > Statistics")
    panel.views.setCurrentWidget(panel.density)
    user.pick(panel.per, "window")
    user.type(panel.words, "10000", enter=True)
    click_plot(user, panel.density, 15000, 100)
    assert user.place == str(panel.table.sections[1].start)


def test_verify_runs_beside_a_live_window(user):
    user.menu("Tools > Verify")
    panel, steps = user.tab, []
    panel.task.progressed.connect(steps.append)
    assert panel.status.progress.isVisible()
    user.finish(panel.task)
    assert "Verification passed" in user.texts(panel)
    assert "77,880 of 77,880" in user.texts(panel)
    assert steps[-1] == 100
    user.click(panel.again)
    user.click(panel.status.cancel)
    assert "Cancelled" in user.texts(panel)
    user.press("Ctrl+W")
    assert user.reader.isVisible()


def test_a_figure_has_its_title_axes_scale_and_real_names(user, tmp_path):
    user.menu("View > Theme > Dark")
    user.menu("Tools > Statistics")
    panel = user.tab
    user.until(lambda: panel.table)

    def saved():
        with user.choosing(tmp_path / "figure.svg"):
            user.click(panel.save_figure)
        drawing = ElementTree.parse(tmp_path / "figure.svg")
        assert drawing.find(".//{*}g[@fill='#ffffff']") is not None
        return "".join(each.text or "" for each in drawing.iterfind(".//{*}text"))

    said = saved()
    names = [each.name for each in (*engine.surahs(), *engine.quran().families.values())]
    expected = ["Written layer of the Qurʾān", "Sūrah", "Family", "% of the row's peak", "KFGQPC"]
    assert [each for each in (*names, *expected) if each not in said] == []
    panel.views.setCurrentWidget(panel.density)
    user.pick(panel.series, "madd")
    assert all(each in saved() for each in ("· Madd", "Hits per 1,000 words", "Al-Baqarah"))


def test_the_statistics_are_those_of_the_text_on_show(user):
    user.menu("Tools > Statistics")
    panel = user.tab
    user.until(lambda: panel.table)
    for content, sections, place in (
        (numbered("112:1-4,113:1"), ["112 Al-Ikhlāṣ", "113 Al-Falaq"], "113:1:1"),
        (text("2:2-5"), ["—"], "§1:1"),
    ):
        user.session.set_document(engine.parse_document(content, name="mine"))
        assert panel.table is None
        user.menu("Tools > Statistics")
        user.until(lambda: panel.table)
        assert panel.heat_map.chart.sections == sections
        assert "mine" in panel.heat_map.chart.title
        user.qtbot.wait(20)
        click_plot(user, panel.heat_map, len(sections) - 0.5, 2)
        assert (user.place, user.session.passage.is_quran) == (place, False)


def test_sounds_and_lengths_are_counted_and_saved(user, tmp_path):
    user.session.set_document(engine.parse_document(numbered("1:2-3"), name="mine"))
    user.menu("Tools > Statistics")
    panel = user.tab
    user.pick(panel.by, "sound")
    user.until(lambda: panel.table)
    assert panel.table.series["hha"] == [1000 * 3 / 6]
    assert f"ḥ [ħ] {spell('HHA')}" in panel.heat_map.chart.series["hha"]
    assert "It is not the Qurʾān" in user.texts(panel)
    assert not panel.scope.isVisible()

    user.pick(panel.by, "length")
    assert panel.figures.isVisible()
    assert panel.density.series == "syllables"
    with user.choosing(tmp_path / "lengths.csv"):
        user.click(panel.save_csv)
    assert "Q1:2,Q1:2:1,4,11,14,18," in (tmp_path / "lengths.csv").read_text(encoding="utf-8")
    user.session.set_stops(engine.Stops("none"))
    user.until(lambda: panel.table)
    assert panel.table.series["syllables"][0] == 12
