"""The file that errors are written to. It needs only Python, since Qt may be what fails."""

import platform
import sys
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from engine.paths import data_folder
from engine.version import VERSION

MOST_BYTES = 200_000
"""A full log becomes `errors.log.1`, in place of the one before."""
_LONGEST_ENTRY = 20_000


def log_file() -> Path:
    return data_folder() / "errors.log"


def write_to_log(text: str) -> Path | None:
    """None if it cannot be written, which must not hide the error itself."""
    if len(text) > _LONGEST_ENTRY:
        text = f"{text[: _LONGEST_ENTRY // 2]}\n…\n{text[-_LONGEST_ENTRY // 2 :]}"
    qt = getattr(sys.modules.get("PySide6"), "__version__", "not loaded")
    heading = (
        f"{datetime.now():%Y-%m-%d %H:%M:%S} · version {VERSION} · {sys.platform} · "
        f"Python {platform.python_version()} · PySide6 {qt}"
    )
    entry = f"{heading}\n{text.rstrip()}\n\n".encode(errors="backslashreplace")
    try:
        file = log_file()
        file.parent.mkdir(parents=True, exist_ok=True)
        if file.exists() and file.stat().st_size + len(entry) > MOST_BYTES:
            file.replace(_older(file))
        with file.open("ab") as log:
            log.write(entry)
    except (OSError, ImportError):  # Finding the folder needs a package.
        return None
    return file


def read_log() -> str:
    """The oldest entry comes first."""
    parts = []
    for file in (_older(log_file()), log_file()):
        with suppress(OSError):
            parts.append(file.read_bytes()[-MOST_BYTES:].decode(errors="replace"))
    return "".join(parts)


def _older(file: Path) -> Path:
    return file.with_name(f"{file.name}.1")
