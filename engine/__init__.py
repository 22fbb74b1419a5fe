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

from importlib import import_module
from typing import TYPE_CHECKING

from engine.version import VERSION

__version__ = VERSION

if TYPE_CHECKING:
    from engine.api import *  # noqa: F403
else:
    # The names load on first use, so that a command pays only for the modules that it needs.
    def __getattr__(name: str) -> object:
        api = import_module("engine.api")
        if name != "__all__" and name not in api.__all__:
            raise AttributeError(f"module 'engine' has no attribute {name!r}")
        globals()[name] = getattr(api, name)  # The window asks for some while it paints.
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted(import_module("engine.api").__all__)
