import os
from importlib import import_module

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

try:
    import_module("PySide6.QtWidgets")
    QT_PROBLEM = ""
except ImportError as error:
    QT_PROBLEM = str(error)

collect_ignore = ["gui"] if QT_PROBLEM else []
pytest_plugins = [] if QT_PROBLEM else ["pytestqt.plugin"]


def pytest_configure(config):
    if QT_PROBLEM and os.environ.get("CI"):
        raise pytest.UsageError(f"Qt cannot load, and CI must test the window: {QT_PROBLEM}")


def pytest_terminal_summary(terminalreporter):
    if QT_PROBLEM:
        terminalreporter.write_line(
            f"The window was NOT tested: Qt cannot load ({QT_PROBLEM}). "
            "`python main.py` says what to install.",
            yellow=True,
        )
