"""What `remove` and `restore` do with one text, whether it is a file or several."""

from argparse import Namespace
from collections.abc import Iterator, Sequence

from engine.cli.inputs import chosen_rules, how_it_was_read
from engine.documents.changes import Changes, WordChange
from engine.documents.document import Document
from engine.progress import Progress


def converted(
    arguments: Namespace,
    document: Document,
    like: Document | None,
    progress: Progress | None = None,
) -> Document:
    rules = chosen_rules(arguments, document.reading)
    only = None if arguments.only is None else rules.choose(arguments.only)
    if arguments.command == "restore":
        return document.restored(only, rules, progress, like)
    return document.removed(only, rules, progress)


def remarks_on(
    arguments: Namespace,
    document: Document,
    result: Document,
    like: Document | None,
    changes: Changes,
    warnings: Sequence[str] = (),
) -> Iterator[str]:
    yield from how_it_was_read(arguments, document)
    yield from (f"warning: {each}" for each in warnings)
    if arguments.command == "restore":
        yield from (f"note: {each}" for each in result.notes_on_writing(arguments.target, like))
    if document.verses:
        yield from changes.summary


def change_line(change: WordChange) -> str:
    # A token may hold markup with any spaces in it.
    old, new = (" ".join(each.split()) for each in (change.old, change.new))
    remark = [f"left alone: {change.left_because}"] if change.left_because else []
    return "\t".join((change.reference, old, new, *remark))
