"""All that the window takes from the engine. It promises nothing: any name may change or go.

Text here is in the shared encoding. Programs should use `engine` itself.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from engine.internal.at_launch import *  # noqa: F403

if TYPE_CHECKING:
    from engine.internal.on_demand import *  # noqa: F403
else:
    # Loading these on first use keeps the readers of files out of the launch.
    def __getattr__(name: str) -> object:
        if name.startswith("__"):
            raise AttributeError(name)
        globals()[name] = getattr(import_module("engine.internal.on_demand"), name)
        return globals()[name]
