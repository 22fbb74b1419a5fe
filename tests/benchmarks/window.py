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
session, reader = window.session, window.workspace.reader


def painted(action):
    def act():
        action()
        # One round lays out, and the next paints.
        application.processEvents()
        application.processEvents()

    took = seconds(act)
    QTest.qWait(120)
    return took


def click(word):
    at = reader.word_rect(session.cursor.verse, word).center().toPoint()
    return painted(lambda: QTest.mouseClick(reader.viewport(), Qt.MouseButton.LeftButton, pos=at))


painted(partial(session.go, "36"))
figures["surah"] = painted(partial(session.go, "2:200"))
painted(partial(session.go, "2:255"))
toggles = (painted(partial(session.set_look, view=view)) for view in ("plain", "original") * 3)
figures["toggle"] = median(toggles)
both = (painted(partial(session.set_look, view=view)) for view in ("both", "original") * 3)
figures["both"] = median(list(both)[::2])
figures["click"] = median(click(word) for word in range(1, 16))
session.go("2:1")
while reader.verticalScrollBar().value() < reader.verticalScrollBar().maximum():
    reader.scroll_by(reader.viewport().height())
    application.processEvents()
print(json.dumps(figures))
