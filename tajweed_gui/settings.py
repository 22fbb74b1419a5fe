"""What survives a restart. A value that is missing or damaged gives way to its default."""

import json
from collections.abc import Container
from dataclasses import dataclass
from typing import Generic, TypeVar

from PySide6.QtCore import QByteArray, QSettings

_Value = TypeVar("_Value", str, int, bool, list[str])


@dataclass(frozen=True)
class Option(Generic[_Value]):
    """Declared once, in the module that uses it. Its key is a promise to users."""

    key: str
    default: _Value
    allowed: Container[_Value] | None = None


class Settings:
    def __init__(self, store: QSettings) -> None:
        self._store = store

    def get(self, option: Option[_Value]) -> _Value:
        try:
            value = json.loads(str(self._store.value(option.key)))
        except (ValueError, RecursionError, EOFError, RuntimeError):
            return option.default
        if type(value) is not type(option.default):
            return option.default
        if isinstance(value, list) and not all(isinstance(each, str) for each in value):
            return option.default
        return value if option.allowed is None or value in option.allowed else option.default

    def put(self, option: Option[_Value], value: _Value) -> None:
        self._store.setValue(option.key, json.dumps(value))

    def get_bytes(self, option: Option[str]) -> QByteArray:
        return QByteArray.fromBase64(self.get(option).encode("ascii", "ignore"))

    def put_bytes(self, option: Option[str], value: QByteArray) -> None:
        self.put(option, bytes(value.toBase64().data()).decode())

    def sync(self) -> None:
        self._store.sync()

    @property
    def are_writable(self) -> bool:
        return self._store.isWritable() and self._store.status() == QSettings.Status.NoError
