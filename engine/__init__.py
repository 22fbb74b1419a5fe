"""Takes the tajwīd layer off the Qurʾānic text, puts it back, and records every rule as it ran.

>>> import engine
>>> verse = engine.quran().verse("113:2")
>>> engine.remove(verse.text) == verse.plain
True
>>> engine.restore(verse.plain) == verse.text
True
>>> [(hit.rule.id, hit.title) for hit in engine.trace(verse.text).hits]
[('N4.A', 'iḫfāʾ')]

`engine.api` lists the public names. All else may change from one release to the next.
"""

from functools import cache
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from engine.version import VERSION

__version__ = VERSION

if TYPE_CHECKING:
    from engine.api import *  # noqa: F403
else:
    # A name loads on first use, so that the window opens without the readers of files.
    @cache
    def _homes() -> dict[str, str]:
        """The module from which `api.py` imports each public name."""
        import ast

        tree = ast.parse(Path(__file__).with_name("api.py").read_bytes())
        imports = (each for each in tree.body if isinstance(each, ast.ImportFrom))
        return {alias.name: each.module for each in imports for alias in each.names}

    def __getattr__(name: str) -> object:
        if name != "__all__" and name not in _homes():
            raise AttributeError(f"module 'engine' has no attribute {name!r}")
        module = import_module(_homes().get(name, "engine.api"))
        globals()[name] = getattr(module, name)  # The window asks for some while it paints.
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted(_homes())
