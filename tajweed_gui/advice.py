"""What to tell a user whose machine cannot open the window."""

import sys
from pathlib import Path

_PROJECT = Path(__file__).parent.parent / "pyproject.toml"
_INSTALL_AGAIN = "Install the program again. Your settings and data will be kept."
_DEBIAN_PACKAGES = (
    "libegl1 libgl1 libglib2.0-0 libdbus-1-3 libfontconfig1 libxkbcommon-x11-0 "
    "libxcb-cursor0 libxcb-icccm4 libxcb-image0 libxcb-keysyms1 libxcb-render-util0 libxcb-shape0"
)
NO_DISPLAY = (
    "Start it from a desktop, or connect with `ssh -X`. The `tajweed` command needs no display."
)


def for_missing_packages() -> str:
    """Only a clone has a folder to run pip in, and a bundle has no pip."""
    if not _PROJECT.is_file():
        return _INSTALL_AGAIN
    tools = ".venv\\Scripts\\" if sys.platform == "win32" else ".venv/bin/"
    steps = ("python -m venv .venv", f"{tools}pip install .", f"{tools}python main.py")
    return "\n  ".join(["In the project's folder, run:", *steps])


def for_broken_qt() -> str:
    if sys.platform == "linux":
        return (
            "On Debian or Ubuntu, install Qt's system libraries with:\n"
            f"  sudo apt install {_DEBIAN_PACKAGES}"
        )
    needs = "Qt needs Windows 10 (version 1809) or later. " if sys.platform == "win32" else ""
    return needs + for_missing_packages()


def for_no_window() -> str:
    """Qt has loaded, but cannot reach the screen."""
    return f"{NO_DISPLAY}\n{for_broken_qt()}" if sys.platform == "linux" else for_broken_qt()
