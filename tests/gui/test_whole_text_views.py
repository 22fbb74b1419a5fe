from PySide6.QtCore import QPointF
from PySide6.QtGui import QImage


def click_plot(user, plot, x, y):
    canvas = plot.canvas
    at = canvas.mapFromScene(canvas.getViewBox().mapViewToScene(QPointF(x, y)))
    user.click(canvas.viewport(), at)


def test_statistics(user, qtmodeltester, tmp_path):
    user.menu("Tools > Statistics")
    panel = user.tab
    user.until(lambda: panel.table)
    user.pick(panel.per, "juz")
    user.tick(panel.rate)
    assert sum(panel.table.series["nun"]) == 12392
    qtmodeltester.check(panel.figures.model())
    for button, name in ((panel.save_csv, "hits.csv"), (panel.save_png, "hits.png")):
        with user.choosing(tmp_path / name):
            user.click(button)
    assert (tmp_path / "hits.csv").read_bytes().decode() == panel.table.to_csv(
        user.session.quran.source
    )
    assert QImage(str(tmp_path / "hits.png")).width() > 300
    click_plot(user, panel.heat_map, 29.5, 2)
    assert user.place == "78:0:1"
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
