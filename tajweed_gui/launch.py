"""Checks that the window can open, and says what to do if not. It needs only Python to run."""

import argparse
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.util import find_spec

from engine.version import VERSION
from tajweed_gui.advice import NO_DISPLAY, SYSTEM_LIBRARIES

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
    parser = argparse.ArgumentParser(prog="tajweed-gui", description="Opens the tajweed inspector.")
    parser.add_argument("reference", metavar="REF", nargs="?", help="where to open, as in 2:255")
    parser.add_argument("--reading", metavar="NAME", help="as in warsh; default: the last one")
    parser.add_argument(
        "--way", metavar="ID", help="as `tajweed ways` lists them; default: the reading's last one"
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    arguments = parser.parse_args(argv)
    if obstacle := _obstacle():
        print(f"tajweed-gui: {obstacle}", file=sys.stderr)
        return 1
    from tajweed_gui.application import run

    return run(arguments.reference, arguments.reading, arguments.way)


def _obstacle() -> str:
    if sys.version_info < (3, 11):  # noqa: UP036
        return "Python 3.11 or newer is needed."
    if missing := [name for name in _PACKAGES if find_spec(name) is None]:
        return (
            f"these packages are missing: {', '.join(missing)}. In the project's folder, run:\n"
            "  python -m venv .venv && .venv/bin/pip install . && .venv/bin/python main.py"
        )
    try:
        import_module("PySide6.QtWidgets")
    except ImportError as error:
        return f"Qt cannot load ({error}).\n{SYSTEM_LIBRARIES}"
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, screens)):
        return f"there is no display. {NO_DISPLAY}"
    return ""
