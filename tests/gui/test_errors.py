"""No error goes unseen, and none buries the window in boxes."""

import sys
import threading

import pytest
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from engine import internal
from tajweed_gui import error_log
from tajweed_gui.log_page import LogPage
from tajweed_gui.tasks import Task
from tajweed_gui.unexpected_errors import include_threads_and_finalisers, report_errors_in

pytestmark = pytest.mark.qt_no_exception_capture


@pytest.fixture(autouse=True)
def _own_log(tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))


@pytest.fixture
def reporting(user, monkeypatch):
    for module, hook in ((sys, "excepthook"), (sys, "unraisablehook"), (threading, "excepthook")):
        monkeypatch.setattr(module, hook, getattr(module, hook))
    report_errors_in(user.window)
    include_threads_and_finalisers()
    return user


def boxes(user):
    # In `processEvents`, older versions of PySide would raise the errors here.
    for _ in range(5):  # One round raises, and a later one reports.
        loop = QEventLoop()
        QTimer.singleShot(0, loop.quit)
        loop.exec()
    return [each for each in user.window.findChildren(QMessageBox) if each.isVisible()]


def test_errors_of_slots_tasks_and_threads_are_shown_and_logged(reporting, monkeypatch):
    user = reporting
    with monkeypatch.context() as pythonw:
        pythonw.setattr(sys, "stdout", None)
        pythonw.setattr(sys, "stderr", None)
        QTimer.singleShot(0, lambda: {}["in a slot"])
        assert "in a slot" in user.message()
        Task(user.window).start(lambda _: {}["in a task"], print)
        assert "in a task" in user.message()
        threading.Thread(target=lambda: {}["in a thread"]).start()
        assert "in a thread" in user.message()
    user.window.activateWindow()
    user.menu("Help > Error Log")
    page = user.window.findChild(LogPage)
    user.click(page.copy)
    assert page.text.toPlainText().count("KeyError") == 3
    assert "in a thread" in QApplication.clipboard().text()


def test_a_fault_that_repeats_has_one_box_and_a_refusal_one_each_time(reporting):
    user = reporting

    def fail_often():
        for number in range(20):
            QTimer.singleShot(0, lambda number=number: {}[number])
            QTimer.singleShot(0, lambda: 1 / 0)

    def refuse():
        raise internal.InputError("cannot write it")

    fail_often()
    assert len(boxes(user)) == 1
    user.message()
    fail_often()
    assert boxes(user) == []
    assert "Error Log" in user.window.statusBar().currentMessage()
    assert error_log.read_log().count("Traceback") == 2
    for _ in range(2):
        QTimer.singleShot(0, refuse)
        QTimer.singleShot(0, refuse)
        assert len(boxes(user)) == 1
        assert user.message() == "Cannot write it"


def test_the_log_is_bounded_and_keeps_the_newest():
    for number in range(40):
        error_log.write_to_log(f"{'ع' * 500_000}\udcff end of {number}")
    sizes = [each.stat().st_size for each in error_log.log_file().parent.iterdir()]
    assert (len(sizes), max(sizes) <= error_log.MOST_BYTES) == (2, True)
    assert error_log.read_log().split()[-1] == "39"


def test_a_log_that_cannot_be_written_is_no_error(tmp_path):
    (tmp_path / "data").touch()
    assert (error_log.write_to_log("lost"), error_log.read_log()) == (None, "")
