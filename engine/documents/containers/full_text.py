"""SQLite's virtual tables. A full-text index among them must follow the text that it indexes."""

import re
import sqlite3
from collections.abc import Sequence
from heapq import nlargest
from typing import NamedTuple

NAME = r"""(?:"(?:[^"]|"")*+"|'(?:[^']|'')*+'|`(?:[^`]|``)*+`|\[[^\]]*+\]|[\w$]++)"""
_COMMENT = r"--[^\n]*+|/\*.*?\*/"
_OLD_SHADOWS = ("content", "segments", "segdir", "docsize", "stat")
_TREE_SHADOWS = ("node", "rowid", "parent")
# The endings of the tables in which each of SQLite's own modules keeps its data.
_SHADOWS = {
    "fts3": _OLD_SHADOWS,
    "fts4": _OLD_SHADOWS,
    "fts5": ("content", "data", "idx", "docsize", "config"),
    **dict.fromkeys(("rtree", "rtree_i32", "geopoly"), _TREE_SHADOWS),
    **dict.fromkeys(("fts4aux", "fts5vocab", "fts3tokenize", "dbstat"), ()),
}
_PROBES = 30


class VirtualTable(NamedTuple):
    name: str
    module: str
    columns: list[str]
    content: str | None
    """The table or view that it indexes. Empty if it keeps no text; None if it keeps its own."""

    @property
    def is_full_text(self) -> bool:
        return self.module in ("fts3", "fts4", "fts5")

    @property
    def is_known(self) -> bool:
        return self.module in _SHADOWS

    def owns(self, table: str) -> bool:
        prefix, table = f"{self.name.lower()}_", table.lower()
        if not table.startswith(prefix) or table == (self.content or "").lower():
            return False
        return not self.is_known or table.removeprefix(prefix) in _SHADOWS[self.module]


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def unquoted(name: str) -> str:
    return name[1:-1].replace(name[-1] * 2, name[-1]) if name[0] in "\"'`[" else name


def words_in(definition: str) -> list[str]:
    """The names and signs of a statement, as they are written."""
    return [each for each in re.findall(rf"(?s){_COMMENT}|({NAME}|\S)", definition) if each]


def virtual_table(name: str, definition: str) -> VirtualTable:
    words = words_in(definition)
    using = next((at for at, each in enumerate(words[:-1]) if each.lower() == "using"), -1)
    module = unquoted(words[using + 1]).lower()
    arguments: list[list[str]] = [[]]
    depth = 0
    for word in words[using + 3 : -1]:
        depth += (word == "(") - (word == ")")
        if word == "," and not depth:
            arguments.append([])
        else:
            arguments[-1].append(unquoted(word))
    options = {each[0].lower(): "".join(each[2:]) for each in arguments if each[1:2] == ["="]}
    columns = [each[0] for each in arguments if each and each[1:2] != ["="]]
    content = options.get("content") if module in ("fts4", "fts5") else None
    return VirtualTable(name, module, columns, content)


def indexed_state(database: sqlite3.Connection, index: VirtualTable) -> int | None:
    """A digest of what an index of a table or view is made from. None if that is unreadable."""
    source = quoted(index.content or "")
    columns = ", ".join(f"{source}.{quoted(each)}" for each in index.columns) or "*"
    digest = 0
    try:
        for row in database.execute(f"SELECT {columns} FROM {source}"):
            digest = hash((digest, row))
    except sqlite3.OperationalError as error:
        return 0 if "no such table" in str(error) else None
    return digest


def rebuild(database: sqlite3.Connection, index: VirtualTable) -> None:
    name = quoted(index.name)
    database.execute(f"INSERT INTO {name}({name}) VALUES ('rebuild')")
    if index.module == "fts5":  # Only with this rank is it compared with the content.
        database.execute(f"INSERT INTO {name}({name}, rank) VALUES ('integrity-check', 1)")
    else:
        database.execute(f"INSERT INTO {name}({name}) VALUES ('integrity-check')")


def finds_any(database: sqlite3.Connection, index: VirtualTable, texts: Sequence[str]) -> bool:
    """An index without content does not say what it was made from, but it can be searched."""
    name = quoted(index.name)
    query = f"SELECT rowid FROM {name} WHERE {name} MATCH ? LIMIT 1"
    spread = texts[:: max(len(texts) // _PROBES, 1)]
    return any(
        database.execute(query, ['"' + re.sub(r'["*^]', " ", text) + '"']).fetchone()
        for text in (*nlargest(_PROBES, texts, key=len), *(x for x in spread if len(x) > 8))
    )
