import os
import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QComboBox,
    QHeaderView,
    QLineEdit,
    QSpinBox,
    QWidget,
)

import engine
from engine import internal
from tajweed_gui.about import About, Help
from tajweed_gui.application import report_errors_in
from tajweed_gui.theme import DARK, LIGHT
from tests.systems import with_a_console
from tests.texts import ROOT


def test_position_layout_and_options_survive_a_restart(launch):
    user = launch()
    user.go("18:10:2")
    user.press("Ctrl+3", "Ctrl+=")
    user.menu("View > Theme > Dark")
    user.menu("View > Navigator")
    look = user.session.look
    assert user.reader.column.style.colours == DARK
    user.press("Ctrl+Q")
    user = launch()
    assert (user.place, user.session.look) == ("18:10:2", look)
    assert (look.view, look.size) == ("both", 36)
    assert user.reader.word_rect(*user.session.cursor) is not None
    assert user.reader.column.style.colours == DARK
    assert not user.window.navigator.isVisible()


@pytest.mark.parametrize(
    "content",
    [
        b"\xff\x00[[[=",
        b'[General]\ntheme=5\n[reader]\nplace="\\"999:1\\""\nsize=9999\nview=[1]\nuncoloured=[3]\n'
        b'only="[\\"x\\"]"\n[window]\ngeometry="\\"AAAA\\""\nlayout=@ByteArray(\\0)\n',
    ],
    ids=["binary", "wrong values"],
)
def test_damaged_settings_fall_back_to_defaults(launch, tmp_path, content):
    (tmp_path / "settings.ini").write_bytes(content)
    user = launch()
    assert (user.place, user.session.look.size, user.session.passage.only) == ("2:2:6", 32, None)
    assert user.reader.column.style.colours == LIGHT


def test_a_reference_on_the_command_line(launch):
    assert launch(engine.parse_reference("2:255")).place == "2:255"


def test_about_and_help(user):
    user.menu("Help > About")
    credits = user.window.findChild(About).text.toPlainText()
    for name in ("González Martínez", "Kais Dukes", "corpus.quran.com", "KFGQPC", "model-written"):
        assert name in credits
    assert "github.com/quran-ws/quran-text" in credits
    user.menu("Help > Reading the Inspector")
    assert "Why not" in user.window.findChild(Help).text.toPlainText()


def test_every_control_has_a_name_and_every_tab_fits(user):
    for tool in (
        "Statistics",
        "Verify",
        "Rule Workbench",
        "Rule Catalogue",
        "Compare a Witness",
        "Manuscripts",
    ):
        user.menu(f"Tools > {tool}")
    assert user.window.minimumSizeHint().width() <= 1024
    assert user.window.minimumSizeHint().height() <= 690
    user.window.export()
    kinds = (QAbstractButton, QAbstractScrollArea, QComboBox, QLineEdit, QSpinBox)
    unnamed = [
        each
        for each in user.window.findChildren(QWidget)
        if isinstance(each, kinds)
        and not isinstance(each, QHeaderView)
        and each.focusPolicy() & Qt.FocusPolicy.TabFocus
        and not each.objectName().startswith(("qt_", "Scroll"))
        and each.window().windowType() != Qt.WindowType.Popup
        and not (each.accessibleName() or (isinstance(each, QAbstractButton) and each.text()))
    ]
    assert unnamed == []


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_leaves_the_window_alive(user, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    report_errors_in(user.window)
    with monkeypatch.context() as broken:
        broken.setattr(internal, "verify", lambda *_, **__: 1 / 0, raising=False)
        user.menu("Tools > Verify")
        assert "division by zero" in user.message()
    user.window.activateWindow()
    user.until(user.window.isActiveWindow)
    user.go("1:1")
    assert user.place == "1:1"


BLOCK_QT = "import sys; sys.modules['PySide6.QtWidgets'] = None; import runpy; "
FOR_QT = "apt install" if sys.platform == "linux" else "pip install"


@pytest.mark.parametrize(
    ("arguments", "environment", "advice"),
    [
        (["-S", "main.py"], {}, "pip install"),
        (["-c", BLOCK_QT + "runpy.run_path('main.py', run_name='__main__')"], {}, FOR_QT),
        (["main.py"], {"QT_QPA_PLATFORM": "absent"}, "cannot open a window"),
        (["main.py", "1:8"], {"QT_QPA_PLATFORM": "offscreen"}, "has 7"),
        pytest.param(
            ["main.py"],
            {},
            "no display",
            marks=pytest.mark.skipif(sys.platform != "linux", reason="others always have one"),
        ),
    ],
    ids=["dependency", "system library", "platform", "reference", "display"],
)
def test_what_is_missing_is_said_without_a_traceback(arguments, environment, advice):
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {k: v for k, v in os.environ.items() if k not in screens} | environment
    result = subprocess.run(
        [sys.executable, *arguments],
        cwd=ROOT,
        env=environment,
        capture_output=True,
        timeout=120,
        **with_a_console(),
    )
    assert result.returncode in (1, 2)
    assert advice.encode() in result.stderr
    assert b"Traceback" not in result.stderr


def test_the_window_opens_without_the_readers_of_files():
    code = "import sys, tajweed_gui.application; print('engine.documents.document' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=ROOT).strip() == b"False"


def test_the_icons_follow_the_text(user):
    back = user.window.toolbar.history[0]
    user.until(lambda: any(back.icon().pixmap(18).toImage().constBits()))
