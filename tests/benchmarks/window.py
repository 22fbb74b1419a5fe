"""One life of the window, timed from each action to the end of the painting that follows it."""

import json
import sys
import tempfile
import time
from functools import partial
from statistics import median

from PySide6.QtCore import QSettings, Qt
from PySide6.QtTest import QTest

from tajweed_gui.application import create_application
from tajweed_gui.settings import Settings
from tajweed_gui.window import MainWindow
from tests.benchmarks.figures import seconds

# In milliseconds. While the user reads a page, the next is laid out.
_READING = 400

application = create_application()
folder = tempfile.TemporaryDirectory()
store = QSettings(f"{folder.name}/s.ini", QSettings.Format.IniFormat)
store.setValue("reader/colouring", '"recitation"')
window = MainWindow(Settings(store))
window.show()
QTest.qWaitForWindowExposed(window)
application.processEvents()
figures = {"launch": time.time() - float(sys.argv[1])}
while not window.inspector.is_complete:
    QTest.qWait(1)
application.processEvents()
figures["inspected"] = time.time() - float(sys.argv[1])
QTest.qWait(300)  # The icons are drawn last.
session, reader, area = window.session, window.workspace.reader, window.workspace.text


def painted(action, pause=120):
    def act():
        action()
        # One round lays out, and the next paints.
        application.processEvents()
        application.processEvents()

    took = seconds(act)
    QTest.qWait(pause)
    return took


def click(word):
    at, view = area.view.word_rect(session.cursor.verse, word).center().toPoint(), area.view
    return painted(lambda: QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=at))


def point(sound):
    line = window.inspector.heading.sounds
    return painted(partial(QTest.mouseMove, line, line.box_of(sound).center().toPoint()))


def turn(pause):
    return painted(lambda: QTest.keyClick(area.view, Qt.Key.Key_PageDown), pause)


def toggle_on(page):
    painted(partial(session.set_look, view="original"))
    painted(partial(session.go, f"page {page}"), _READING)
    return painted(partial(session.set_look, view="plain"))


painted(partial(session.go, "36"))
figures["surah"] = painted(partial(session.go, "2:200"))
painted(partial(session.go, "2:255"))
toggles = (painted(partial(session.set_look, view=view)) for view in ("plain", "original") * 3)
figures["toggle"] = median(toggles)
both = (painted(partial(session.set_look, view=view)) for view in ("both", "original") * 3)
figures["both"] = median(list(both)[::2])
clicks = [click(word) for word in range(1, 16)]
figures["first click"], figures["click"] = clicks[0], median(clicks)
session.go("2:1")
while reader.verticalScrollBar().value() < reader.verticalScrollBar().maximum():
    reader.scroll_by(reader.viewport().height())
    application.processEvents()
painted(partial(session.set_look, layout="page"))
painted(partial(session.go, "page 100"), _READING)
figures["turn"] = median(turn(_READING) for _ in range(7))
figures["skim"] = median(turn(0) for _ in range(7))
figures["page toggle"] = median(map(toggle_on, (200, 210, 42)))
painted(partial(session.go, "2:255"), _READING)
figures["page click"] = median(click(word) for word in range(1, 8))
painted(partial(session.set_look, layout="list"), _READING)
figures["point"] = median(map(point, window.inspector.heading.sounds.sounds))
painted(partial(session.go, "3:7"))
figures["sounds"] = painted(partial(session.set_look, transliterates=True))
figures["sounds click"] = median(click(word) for word in range(1, 8))
painted(partial(session.go, "36"))
figures["sounds surah"] = painted(partial(session.go, "2:100"))
print(json.dumps(figures))
