"""Keeps an error in a delegate's painting from reaching Qt, which hangs on it in PySide6 6.9."""

import sys
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec

_Arguments = ParamSpec("_Arguments")


def reporting_errors(paint: Callable[_Arguments, None]) -> Callable[_Arguments, None]:
    @wraps(paint)
    def guarded(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> None:
        try:
            paint(*arguments, **named)
        except Exception as error:
            sys.excepthook(type(error), error, error.__traceback__)

    return guarded
