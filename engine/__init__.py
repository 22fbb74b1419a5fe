"""Takes the tajwīd layer off the Qurʾānic text, puts it back, and records every rule as it ran.

>>> import engine
>>> hafs = engine.reading("hafs")
>>> verse = hafs.quran().verse("113:2")
>>> hafs.remove(verse.text) == verse.plain
True
>>> hafs.restore(verse.plain) == verse.text
True
>>> [(hit.rule.id, hit.title) for hit in hafs.trace(verse.text).hits]
[('N4.A', 'iḫfāʾ')]

`engine.api` lists the public names. All else may change from one release to the next.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

from engine.version import VERSION

__version__ = VERSION

if TYPE_CHECKING:
    from engine.api import *  # noqa: F403
    from engine.released import *  # noqa: F403
else:
    # The public names load on first use, since the window and the commands need only a part.
    def __getattr__(name: str) -> object:
        # `from engine import x` asks here before it looks for a module x.
        could_be_public = name[:1].isalpha() and find_spec(f"engine.{name}") is None
        if name != "__all__" and not (could_be_public and name in __dir__()):
            raise AttributeError(f"module 'engine' has no attribute {name!r}")
        globals()[name] = getattr(import_module("engine.api"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted(import_module("engine.api").__all__)
