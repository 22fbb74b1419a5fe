"""TOML files that users may write, with a clear error for each key that is wrong."""

from collections.abc import Iterator, Mapping
from typing import Any

import tomli

from engine.errors import InputError
from engine.files import PathLike, decode_text, file_name, read_bytes

_SIZE_LIMIT = 2_000_000


class DataTable:
    def __init__(self, values: Mapping[str, Any], file: str) -> None:
        self._values, self._file = values, file

    def __contains__(self, key: str) -> bool:
        return key in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def fault(self, cause: str) -> InputError:
        return InputError(f"{self._file}: {cause}")

    def allow(self, *keys: str) -> None:
        if unknown := [key for key in self._values if key not in keys]:
            raise self.fault(f"there is no key {unknown[0]!r}; choose from {', '.join(keys)}")

    def check_format(self, newest: int) -> None:
        """A file that states none has the first."""
        if type(stated := self._value("format", 1)) is not int:
            raise self.fault("'format' must be a whole number, without quotes")
        if not 1 <= stated <= newest:
            raise self.fault(f"it has format {stated}, and this release reads up to {newest}")

    def text(self, key: str, default: str | None = None) -> str:
        if not isinstance(value := self._value(key, default), str):
            raise self.fault(f"{key!r} must be a text in quotes")
        return value

    def texts(self, key: str, default: list[str] | None = None) -> list[str]:
        """One text stands for a list of one."""
        values = _as_list(self._value(key, default))
        if not all(isinstance(each, str) for each in values):
            raise self.fault(f"{key!r} must be a list of texts in quotes")
        return values

    def flag(self, key: str) -> bool:
        if not isinstance(value := self._value(key, False), bool):
            raise self.fault(f"{key!r} must be true or false")
        return value

    def table(self, key: str) -> "DataTable":
        return self._as_table(key, self._value(key, {}))

    def tables(self, key: str) -> list["DataTable"]:
        return [self._as_table(key, each) for each in _as_list(self._value(key, []))]

    def groups_of_tables(self, key: str) -> list[list["DataTable"]]:
        """One table stands for a group of one."""
        groups = map(_as_list, _as_list(self._value(key, [])))
        return [[self._as_table(key, each) for each in group] for group in groups]

    def _as_table(self, key: str, value: object) -> "DataTable":
        if not isinstance(value, dict):
            raise self.fault(f"{key!r} must be a table")
        return DataTable(value, self._file)

    def _value(self, key: str, default: object) -> Any:
        if key not in self._values and default is None:
            raise self.fault(f"the key {key!r} is missing")
        return self._values.get(key, default)


def read_table(path: PathLike) -> DataTable:
    return parse_table(read_toml(path), file_name(path))


def read_toml(path: PathLike) -> str:
    text = decode_text(read_bytes(path, _SIZE_LIMIT), file_name(path))[0]
    return text.replace("\r\n", "\n").replace("\r", "\n")


def parse_table(text: str, name: str) -> DataTable:
    try:
        return DataTable(tomli.loads(text), name)
    except (tomli.TOMLDecodeError, RecursionError) as error:
        raise InputError(f"{name} is not valid TOML: {error}") from None


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]
