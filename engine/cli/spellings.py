"""`tajweed spellings`: the tables that spell sounds, and where a user's own go."""

from argparse import Namespace
from collections.abc import Iterator

from engine.cli.console import emit, emit_lines
from engine.errors import InputError, UsageError
from engine.files import write_text
from engine.pronunciation.spellings import SPELLINGS, built_in_spelling, own_spelling, spellings


def run(arguments: Namespace) -> int:
    if arguments.name is None:
        if arguments.copy:
            raise UsageError(f"--copy needs the name of a table: {', '.join(SPELLINGS)}")
        emit_lines(_listing(), arguments.output)
        spellings()  # A fault in the user's table is reported.
        return 0
    table = built_in_spelling(arguments.name).read_text(encoding="utf-8")
    if arguments.copy:
        _copy(table, arguments.name)
        table = f"Edit {own_spelling(arguments.name)}\nDelete it to go back to the built-in one.\n"
    emit([table], arguments.output)
    return 0


def _listing() -> Iterator[str]:
    for name in SPELLINGS:
        path = own_spelling(name)
        yield f"{name:7} {'yours, from' if path.is_file() else 'built in; yours goes in'} {path}"
    yield "`tajweed spellings NAME --copy` puts the built-in table there for you to edit."


def _copy(table: str, name: str) -> None:
    path = own_spelling(name)
    if path.exists():
        raise InputError(f"{path} is there already; edit it, or delete it and copy again")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror or error}") from None
    write_text(path, table)
