"""The lists of words that a pattern can name. They are in `resources/word-lists.toml`."""

import tomli

from engine.paths import RESOURCES

_LISTS = tomli.loads((RESOURCES / "word-lists.toml").read_text(encoding="utf-8"))

LIST_PATTERNS = {name: f"(?:{'|'.join(each['entries'])})" for name, each in _LISTS.items()}
LIST_MEANINGS: dict[str, str] = {name: each["meaning"] for name, each in _LISTS.items()}
