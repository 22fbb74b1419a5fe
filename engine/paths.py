"""Where the shipped data lies, in a clone and in an installed wheel alike."""

from pathlib import Path

import quran_text_data

RESOURCES = Path(__file__).resolve().parent.parent / "resources"

ICON_FILE = RESOURCES / "icon.svg"

_TEXT_PACKAGE = Path(quran_text_data.__file__).parent
TEXT_FILE = _TEXT_PACKAGE / "hafs.json"
FONT_FILE = _TEXT_PACKAGE / "UthmanicHafs-v-3.0.ttf"


def table_lines(path: Path) -> list[str]:
    """The rows of a shipped table, without the notice at its head."""
    return [line for line in path.read_text(encoding="utf-8").splitlines() if line[:1] != "#"]
