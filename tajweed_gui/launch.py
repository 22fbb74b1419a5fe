"""Checks that the window can open, and says what to do if not. It needs only Python to run."""

import argparse
import os
import sys
import traceback
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from importlib import import_module
from importlib.util import find_spec
from io import StringIO

from engine.version import VERSION
from tajweed_gui import advice
from tajweed_gui.console import report_failure, system_box, write_for_a_reader

_PACKAGES = (
    "PySide6",
    "regex",
    "quran_text",
    "rapidfuzz",
    "tomli",
    "tomlkit",
    "platformdirs",
    "lucide",
    "pyqtgraph",
    "numpy",
)


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parse(argv)
    try:
        if obstacle := _obstacle():
            report_failure(obstacle)
            return 1
        from tajweed_gui.application import run

        return run(arguments.targets, arguments.reading, arguments.way)
    except Exception as error:
        report_failure(f"the program cannot start: {error}", traceback.format_exc())
        return 1


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tajweed-gui", description="Opens the tajweed inspector.")
    parser.add_argument(
        "targets",
        metavar="REF|FILE",
        nargs="*",
        help="where to open, as in 2:255; or a text or a rule file to open; "
        "or a folder or several files to check",
    )
    parser.add_argument("--reading", metavar="NAME", help="as in warsh; default: the last one")
    parser.add_argument(
        "--way", metavar="ID", help="as `tajweed ways` lists them; default: the reading's last one"
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    said = StringIO()
    try:
        with redirect_stdout(said), redirect_stderr(said):
            return parser.parse_args(argv)
    except SystemExit as end:
        if not write_for_a_reader(sys.stderr if end.code else sys.stdout, said.getvalue()):
            system_box(said.getvalue())
        raise


def _obstacle() -> str:
    if sys.version_info < (3, 11):  # noqa: UP036
        return "Python 3.11 or newer is needed."
    if missing := [name for name in _PACKAGES if find_spec(name) is None]:
        return f"these packages are missing: {', '.join(missing)}.\n{advice.for_missing_packages()}"
    try:
        import_module("PySide6.QtWidgets")
    except ImportError as error:
        return f"Qt cannot load ({error}).\n{advice.for_broken_qt()}"
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, screens)):
        return f"there is no display. {advice.NO_DISPLAY}"
    return ""
