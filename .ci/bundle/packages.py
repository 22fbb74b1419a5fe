"""Reads which files and licences the installed conda packages and wheels have."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import distributions
from pathlib import Path

_LICENCE = re.compile(r"(?i)licen[cs]e|copying|notice")
_NOT_TEXT = (".py", ".pyi", ".docx", ".rtf")


@dataclass(frozen=True)
class Package:
    name: str
    version: str
    files: list[Path]
    licences: dict[Path, Path]
    """Each file, by the name that its copy gets."""


def conda_packages(prefix: Path) -> Iterator[Package]:
    for path in sorted(prefix.glob("conda-meta/*.json")):
        record = json.loads(path.read_text(encoding="utf-8"))
        folder = Path(record["extracted_package_dir"], "info", "licenses")
        licences = {each.relative_to(folder): each for each in folder.rglob("*") if _is_text(each)}
        files = [prefix / name for name in record["files"]]
        yield Package(record["name"], record["version"], files, licences)


def wheels(folder: Path) -> Iterator[Package]:
    for wheel in distributions(path=[str(folder)]):
        # Commands and manual pages lie outside the folder, and no bundle has them.
        names = [Path(name) for name in wheel.files or [] if name.parts[0] != ".."]
        licences = {
            _short(name): folder / name
            for name in names
            if _LICENCE.search(str(name)) and _is_text(folder / name)
        }
        files = [folder / name for name in names]
        yield Package(wheel.name.lower().replace("_", "-"), wheel.version, files, licences)


def _is_text(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0 and path.suffix.lower() not in _NOT_TEXT


def _short(name: Path) -> Path:
    """Without the wheel's own folders, since Windows limits the length of a path."""
    return Path(re.sub(r"^[^/]+\.dist-info/(licenses/)?", "", name.as_posix()))
