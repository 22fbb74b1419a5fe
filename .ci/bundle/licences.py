"""Gathers the licences of all that is in a bundle, and fails if one is missing."""

import shutil
import sys
from collections.abc import Iterable
from pathlib import Path

from packages import Package

_TEXTS = Path(__file__).with_name("licences")
_PROJECT = Path(__file__).parents[2]
_QT = {
    "Qt.txt": _TEXTS / "Qt.txt",
    "LGPL-3.0.txt": _TEXTS / "LGPL-3.0.txt",
    "GPL-3.0.txt": _PROJECT / "LICENSE",
}
# What these packages should have brought with them.
_LACKING = {
    "pyside6-essentials": _QT,
    "shiboken6": _QT,
    "python-lucide": {"Lucide.txt": _TEXTS / "Lucide.txt"},
    "libsqlite": {"SQLite.txt": _TEXTS / "SQLite.txt"},
}


def copy_licences(packages: Iterable[Package], folder: Path) -> None:
    for package in packages:
        texts = {str(name): path for name, path in package.licences.items()}
        texts |= _LACKING.get(package.name, {})
        texts.pop("LicenseRef-Qt-Commercial.txt", None)  # We use Qt under the LGPL.
        if not texts:
            sys.exit(
                f"{package.name} {package.version} has no licence file. "
                f"Put its text in {_TEXTS}, and name it in {Path(__file__).name}."
            )
        for name, path in texts.items():
            copy = folder / f"{package.name}-{package.version}" / name
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)


def copy_our_terms(bundle: Path) -> None:
    shutil.copyfile(_PROJECT / "LICENSE", bundle / "LICENSE.txt")
    shutil.copyfile(_PROJECT / "resources" / "NOTICES.md", bundle / "NOTICES.txt")
