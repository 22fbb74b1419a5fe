"""Run by an installed bundle's own Python: is all there that the build might have left out?

Usage: inside.py RULE_FILE
"""

import hashlib
import pkgutil
import sqlite3
import ssl
import sys
import time
import tomllib
import traceback
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path

import requests
from PySide6.QtCore import QLibraryInfo, QTranslator
from PySide6.QtWidgets import QApplication

import engine
import tajweed_gui
from engine.script.patterns import are_harmless
from tajweed_gui.window import MainWindow

_PATIENCE = 120
rule_file = Path(sys.argv[1])


def check_libraries():
    assert Path(engine.__file__).is_relative_to(sys.prefix), "this is not the bundle's copy"
    for package in (engine, tajweed_gui):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            import_module(module.name)
    context = ssl.create_default_context(cafile=requests.certs.where())
    assert context.cert_store_stats()["x509_ca"] > 0
    assert hashlib.sha256.__name__ == "openssl_sha256"
    assert sqlite3.connect(":memory:").execute("select 1 + 1").fetchone() == (2,)


def look_at_the_window(*_):
    """Takes the place of the event loop."""
    errors = []
    sys.excepthook = lambda _, error, __: errors.append("".join(traceback.format_exception(error)))

    def wait_until(is_so, what):
        deadline = time.monotonic() + _PATIENCE
        while not is_so():
            assert not errors, errors
            assert time.monotonic() < deadline, f"{what} did not come"
            QApplication.processEvents()

    (window,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, MainWindow))
    assert QApplication.platformName() in ("xcb", "windows")
    assert not window.windowIcon().pixmap(32).isNull()
    translations = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    assert QTranslator().load("qtbase_ar", translations)

    workbench = window.workspace.workbench()
    wait_until(lambda: workbench.draft.file.rules, "the rule file")
    window.workspace.statistics()
    window.stop_tasks()
    QApplication.processEvents()
    assert not errors, errors
    return 0


check_libraries()
(rule,) = tomllib.loads(rule_file.read_text(encoding="utf-8"))["rule"]
assert not are_harmless([rule["remove"]["pattern"]]), "this rule file needs no trial"
QApplication.exec = look_at_the_window
(command,) = entry_points(name="tajweed-gui")
sys.exit(command.load()([str(rule_file)]))
