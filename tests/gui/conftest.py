from random import Random

import pytest
from PySide6.QtCore import QLocale, QSettings
from PySide6.QtWidgets import QApplication

from tajweed_gui import language
from tajweed_gui.settings import Settings
from tajweed_gui.tasks import Task
from tajweed_gui.window import MainWindow
from tests.gui.user import PATIENCE, User


@pytest.fixture(autouse=True)
def _qt_warnings_fail(qtlog):
    yield
    # The offscreen platform announces what it cannot do, which is no fault of ours.
    said = [each.message for each in qtlog.records if "This plugin does not" not in each.message]
    assert said == []


@pytest.fixture(autouse=True)
def _practice_is_seeded(monkeypatch):
    monkeypatch.setattr("tajweed_gui.teaching.practice_panel.Random", lambda: Random(0))


@pytest.fixture
def launch(qtbot, tmp_path, monkeypatch):
    """Opens a window on this test's own settings."""
    QApplication.setStyle("Fusion")
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("en"))
    windows = []

    def launch(start=None):
        store = QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat)
        window = MainWindow(Settings(store), start)
        if not store.contains("window/geometry"):  # The offscreen screen is smaller than real ones.
            window.resize(1280, 720)
        windows.append(window)
        window.replaced.connect(windows.append)
        with qtbot.waitActive(window):
            window.show()
        qtbot.waitUntil(lambda: window.inspector.is_complete, timeout=PATIENCE)
        QApplication.processEvents()
        return User(qtbot, window)

    yield launch
    for window in windows:
        for task in window.findChildren(Task):
            task.cancel()
            task.wait()
        window.hide()
        window.deleteLater()
    qtbot.wait(1)
    language.install("en")


@pytest.fixture
def user(launch):
    return launch()
