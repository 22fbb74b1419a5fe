"""What survives a restart. A value that is missing or damaged gives way to its default."""

import json
from collections.abc import Container
from typing import TypeVar

from PySide6.QtCore import QByteArray, QSettings

_Value = TypeVar("_Value", str, int, bool, list[str])


class Settings:
    def __init__(self, store: QSettings) -> None:
        self._store = store

    def get(self, key: str, default: _Value, allowed: Container[_Value] | None = None) -> _Value:
        try:
            value = json.loads(str(self._store.value(key)))
        except (ValueError, RecursionError, EOFError, RuntimeError):
            return default
        if type(value) is not type(default) or (allowed is not None and value not in allowed):
            return default
        if isinstance(value, list) and not all(isinstance(each, str) for each in value):
            return default
        return value

    def put(self, key: str, value: str | int | bool | list[str]) -> None:
        self._store.setValue(key, json.dumps(value))

    def get_bytes(self, key: str) -> QByteArray:
        return QByteArray.fromBase64(self.get(key, "").encode("ascii", "ignore"))

    def put_bytes(self, key: str, value: QByteArray) -> None:
        self.put(key, bytes(value.toBase64().data()).decode())

    def sync(self) -> None:
        self._store.sync()
