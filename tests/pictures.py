"""Takes the manual's pictures of the window again: python -m tests.pictures

It needs a screen, and the other readings added.
"""

import json
import tempfile
import time

from PySide6.QtCore import QSettings
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tajweed_gui.application import create_application
from tajweed_gui.settings import Settings
from tajweed_gui.tasks import Task
from tajweed_gui.window import MainWindow
from tests.gui.user import User
from tests.texts import ROOT


class _Hand:
    """What `User` needs of pytest-qt. Qt's own waiting would hold up the window's tasks."""

    def __getattr__(self, name):
        return getattr(QTest, name)

    def waitUntil(self, condition, timeout):
        end = time.monotonic() + timeout / 1000
        while not condition():
            assert time.monotonic() < end
            _wait(0.02)


def _wait(seconds):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        QApplication.processEvents()
        time.sleep(0.005)


def _settle(user):
    _wait(0.5)
    user.until(lambda: not any(each.running for each in user.window.findChildren(Task)))
    _wait(0.5)


def _close_docks(user, *panels):
    for panel in panels:
        panel.parentWidget().close()


def window(user):
    user.window.resize(1400, 800)
    _close_docks(user, user.window.navigator)
    user.session.set_look(layout="spread")
    user.session.go("2:10:3")


def pronunciation(user):
    user.session.set_look(transliterates=True)
    user.session.go("2:5:4")
    _settle(user)
    line = user.inspector.heading.sounds
    QTest.mouseMove(line, line.box_of(line.sounds[-1]).center().toPoint())


def readings(user):
    def follow(successor):
        user.window, user.session = successor, successor.session

    user.window.replaced.connect(follow)
    user.window.show_reading("warsh")
    user.until(lambda: user.session.reading.id == "warsh")
    user.session.go("2:3:10")


def compare(user):
    _close_docks(user, user.window.navigator, user.window.inspector)
    user.menu("Tools > Compare a Witness")
    user.click(user.tab.bar.example)
    _settle(user)
    user.click_row(user.tab.variants, 5)


def main():
    application = create_application()
    with tempfile.TemporaryDirectory() as folder:
        for scene in (window, pronunciation, readings, compare):
            store = QSettings(f"{folder}/{scene.__name__}.ini", QSettings.Format.IniFormat)
            options = {"language": "en", "theme": "light", "reader/colouring": "recitation"}
            for key, value in options.items():
                store.setValue(key, json.dumps(value))
            user = User(_Hand(), MainWindow(Settings(store)))
            user.window.resize(1280, 720)
            user.window.show()
            _settle(user)
            scene(user)
            _settle(user)
            user.window.grab().save(str(ROOT / f"docs/{scene.__name__}.png"))
            user.window.close()
    application.quit()


if __name__ == "__main__":
    main()
