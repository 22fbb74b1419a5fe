"""Where the shipped data lies, in a clone and in an installed wheel alike; and the user's."""

import os
from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent / "resources"

ICON_FILE = RESOURCES / "icon.svg"
"""The path of the program's icon."""
EDITIONS = RESOURCES / "editions"
TRANSLATIONS = RESOURCES / "translations"
"""The folder of the window's translations."""


def data_folder() -> Path:
    if chosen := os.environ.get("TAJWEED_DATA"):
        return Path(chosen)
    from platformdirs import user_data_path

    return user_data_path("tajweed", appauthor=False)


def table_lines(path: Path) -> list[str]:
    """The rows of a shipped table, without the notice at its head."""
    return [line for line in path.read_text(encoding="utf-8").splitlines() if line[:1] != "#"]
