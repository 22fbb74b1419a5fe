"""A pytest plugin for what Wine lacks. It is for tests only, and is never shipped."""

from PySide6.QtGui import QGuiApplication

# Qt asks Windows for its colours through UISettings. Wine 8 has none, and a real window aborts.
QGuiApplication.setDesktopSettingsAware(False)
