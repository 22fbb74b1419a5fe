"""SQL dumps: the values of INSERT statements, and PostgreSQL's COPY. Nothing is run."""

from collections.abc import Iterator

import regex

from engine.documents.containers.cells import Cell, Container, Record, Table
from engine.documents.containers.spans import Escapes, Span, text_container
from engine.errors import InputError

_NAME = r"""(?:`[^`]++`|"[^"]++"|'[^']++'|\[[^\]]++\]|\w++)"""
_TABLE = rf"(?:{_NAME}\.)*(?P<table>{_NAME})\s*+"
_COLUMNS = rf"(?:\((?:\s*+(?P<column>{_NAME})\s*+,?)++\))?\s*+"
INSERT = (
    rf"(?i:\b(?:INSERT|REPLACE)\s++(?:IGNORE\s++|OR\s++\w++\s++)?(?:INTO\s++)?{_TABLE}{_COLUMNS}"
    r"VALUES?(?=\s*+(?:\(|--|#|/\*)))"
)
COPY = rf"(?im:^COPY\s++{_TABLE}{_COLUMNS}FROM stdin[^\n]*+\n)"
_CREATE = (
    rf"(?i:\bCREATE\s++TABLE\s++(?:IF NOT EXISTS\s++)?{_TABLE}\("
    rf"(?:\s*+(?P<column>{_NAME})(?:[^(),']++|'[^']*+'|\([^()]*+\))*+,?)++)"
)
_COMMENT = r"(?:--|#)[^\r\n]*+|(?s:/\*.*?\*/)"
_MYSQL = regex.compile(r"`|ENGINE\s*=|(?<![\\'])\\'[^,)]")
_READ = {"n": "\n", "r": "\r", "t": "\t"}
_COPIED = Escapes(regex.compile(r"\\."), lambda each: _READ.get(each[1], each[1]))


def read_sql(text: str, name: str) -> Container:
    # Only in MySQL does a backslash escape.
    escape = r"\\(?s:.)|" if _MYSQL.search(text) else ""
    strings = {q: rf"{q}(?:{escape}{q}{q}|[^{q}\\]++|\\)*+{q}" for q in "'\""}
    escapes = {q: Escapes(regex.compile(f"{escape}{q}{q}"), _COPIED.read) for q in strings}
    string = "|".join(strings.values())
    statement = regex.compile(
        rf"{_COMMENT}|{string}|(?P<insert>{INSERT})|(?P<copy>{COPY})|(?P<create>{_CREATE})"
    )
    expression = rf"(?:[^(),'\"]++|{string}|\((?:{string}|[^()'\"])*+\))*+"
    # A string may have a prefix, as in N'…', or a cast.
    value = rf"\s*+(?:\w*+(?P<value>{string})(?:::\w++)?\s*+(?=[,)])|(?P<value>{expression}))"
    row = regex.compile(
        rf"(?:[\s,]++|{_COMMENT})*+(?P<open>\()(?:(?:{value},)*+{value}(?P<end>\)))?"
    )
    is_string = regex.compile(string).fullmatch

    tables: dict[str, list[str]] = {}
    cells: list[Cell] = []
    at = 0
    while found := statement.search(text, at):
        at = found.end()
        if not found["table"]:
            continue
        title = _bare(found["table"])
        names = [*map(_bare, found.captures("column"))] or tables.get(title, [])
        table = Table(names, Record({"table": title}))
        if found["create"]:
            tables[title] = names
        elif found["copy"]:
            for spans in _copied_rows(text, at):
                cells += table.cells([each.value(text) for each in spans], spans)
                at = spans[-1].end
        while found["insert"] and (values := row.match(text, at)):
            if not values["end"]:
                line = text.count("\n", 0, values.start("open")) + 1
                raise InputError(f"{name} is broken SQL: the row in line {line} does not end")
            spans = [
                Span(start + 1, end - 1, escapes[text[start]])
                if is_string(text, start, end)
                else Span(start, end)
                for start, end in values.spans("value")
            ]
            cells += table.cells([each.value(text) for each in spans], spans)
            at = values.end()
    return text_container("SQL", text, cells)


def _copied_rows(text: str, start: int) -> Iterator[list[Span]]:
    for line in regex.finditer(r"[^\r\n]+", text, pos=start):
        if line[0] == "\\.":
            return
        fields = regex.finditer(r"(?:^|(?<=\t))[^\t]*", line[0])
        yield [Span(line.start() + f.start(), line.start() + f.end(), _COPIED) for f in fields]


def _bare(name: str) -> str:
    return name.strip("`\"'[]")
