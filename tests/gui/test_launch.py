"""Starting from a desktop: with a file, and with no console."""

import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

import engine
from engine import internal
from tajweed_gui import advice, console, launch
from tajweed_gui.error_log import read_log
from tajweed_gui.targets import place_or_paths
from tests.texts import ROOT, text

SESSION = """
import sys
from pathlib import Path
from PySide6.QtCore import QSettings
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtTest import QTest
from tajweed_gui import application, launch

folder, out = Path(sys.argv[1]), sys.stdout
QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))
create = application.create_application

def create_and_be_sent_a_file():
    app = create()
    app.sendEvent(app, QFileOpenEvent(str(folder / "early.txt")))
    app.processEvents()
    return app

def use(app):
    def until(condition):
        while not condition(app.window):
            app.processEvents()
    until(lambda window: window.session.check.report)
    print(*sorted(each.name for each in app.window.session.check.paths), file=out)
    app.window._speak("ar")
    app.sendEvent(app, QFileOpenEvent(str(folder / "late.txt")))
    until(lambda window: window.session.document)
    print(app.window.session.document.name, app.desktopFileName(), file=out)
    out.flush()
    app.window.close()
    return 0

application.create_application, application.Application.exec = create_and_be_sent_a_file, use
sys.stdout = sys.stderr = None
sys.exit(launch.main([str(folder / "given.txt")]))
"""


@pytest.fixture(autouse=True)
def _own_log(tmp_path, monkeypatch):
    monkeypatch.setenv("TAJWEED_DATA", str(tmp_path / "data"))


def test_files_from_the_system_before_the_window_and_after_it_was_rebuilt(tmp_path):
    for name in ("given", "early", "late"):
        (tmp_path / f"{name}.txt").write_text(text("112:1"), encoding="utf-8")
    said = subprocess.check_output([sys.executable, "-c", SESSION, tmp_path], cwd=ROOT, timeout=200)
    assert said.split() == [b"early.txt", b"given.txt", b"late.txt", b"tajweed-inspector"]
    assert (tmp_path / "tajweed" / "inspector.ini").is_file()
    assert read_log() == ""


def test_an_argument_is_a_place_or_a_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("2", "baqara.txt", "my notes"):
        Path(name).touch()
    understood = partial(place_or_paths, reading=engine.reading("hafs"))
    assert understood([]) == (None, [])
    assert understood(["2"]) == (engine.parse_reference("2"), [])
    assert understood(["2.255"]) == (engine.parse_reference("2:255"), [])
    for name in ("./2", "baqara.txt", "my notes", "."):
        assert understood([name]) == (None, [Path(name).absolute()])
    for names, error in (
        (["gone.txt"], r"cannot read gone\.txt"),
        (["baqara.txt", "gone"], "cannot read gone"),
        (["1:8"], "has 7"),
    ):
        with pytest.raises(internal.TajweedError, match=error):
            understood(names)


def test_rules_go_to_the_workbench_and_a_folder_to_check_whatever_tabs_come_back(user, tmp_path):
    space = user.window.workspace
    space.open_paths([internal.EXAMPLE_RULES])
    assert space.current_tab == "workbench"
    (tmp_path / "texts.toml").mkdir()
    space.open_paths([tmp_path / "texts.toml"])
    user.window._tabs_to_open = ["catalogue"]
    user.window.update()
    user.until(lambda: "catalogue" in space.tabs)
    assert space.current_tab == "check"


@pytest.fixture
def shown(monkeypatch):
    """What a user without a console sees."""
    boxes = []

    def box(message, details=""):
        boxes.append(message)

    monkeypatch.delenv("QT_QPA_PLATFORM")
    monkeypatch.setattr(launch, "system_box", box)
    monkeypatch.setattr(launch, "report_failure", partial(console.report_failure, show_box=box))
    return boxes


def without_a_console(*arguments):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        patch.setattr(sys, "stderr", None)
        try:
            return launch.main(arguments)
        except SystemExit as end:
            return end.code


def test_a_bad_option_and_the_version_without_a_console(shown):
    assert (without_a_console("--colour"), without_a_console("--version")) == (2, 0)
    assert "--colour" in shown[0]
    assert engine.__version__ in shown[1]


@pytest.mark.parametrize(
    ("module", "cause"),
    [("PySide6.QtWidgets", "Qt cannot load"), ("tajweed_gui.application", "cannot start")],
)
def test_a_failure_to_start_is_shown_and_logged(shown, monkeypatch, module, cause):
    monkeypatch.setenv("DISPLAY", "unused")
    monkeypatch.setitem(sys.modules, module, None)
    assert without_a_console() == 1
    assert (cause in shown[0], cause in read_log()) == (True, True)


def test_a_pipe_has_a_reader_and_a_desktop_log_has_none(shown, tmp_path):
    ends = os.pipe()
    with os.fdopen(ends[0]), os.fdopen(ends[1], "w") as pipe, (tmp_path / "log").open("w") as log:
        assert [console.write_for_a_reader(each, "text") for each in (pipe, log)] == [True, False]


@pytest.mark.parametrize("system", ["linux", "win32", "darwin"])
def test_advice_fits_the_system_and_a_bundle(system, monkeypatch, tmp_path):
    def everything():
        with monkeypatch.context() as patch:
            patch.setattr(sys, "platform", system)
            return advice.for_missing_packages() + advice.for_no_window()

    said = everything()
    assert ("apt install" in said, "ssh" in said) == (system == "linux",) * 2
    assert ("Scripts\\pip" if system == "win32" else "bin/pip") in said
    monkeypatch.setattr(advice, "_PROJECT", tmp_path / "absent")
    assert "pip" not in everything()
