"""Word documents: body, tables, text boxes, headers and notes, each as a running text."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import accumulate
from pathlib import PurePosixPath

from engine.documents.containers.archives import Package, faults_named
from engine.documents.containers.cells import (
    Cell,
    Container,
    Edits,
    Record,
    file_record,
    has_arabic,
)
from engine.documents.containers.limits import Budget
from engine.documents.containers.location import Location
from engine.documents.containers.office_unread import unread_parts
from engine.documents.containers.office_xml import Part, Patch, run_edits
from engine.documents.containers.word_runs import Runs
from engine.errors import InputError
from engine.script.edits import Edit, applied

_KIND = "Word document"
_SAMPLE = 20_000


def read_word_document(data: bytes, name: str) -> Container:
    cells, causes, sample, budget = list[Cell](), dict[str, None](), "", Budget(name)
    with faults_named(name, _KIND):
        package = Package(data, name)
        main = package.main_path()
        others = package.related_paths(main, "header", "footer", "footnotes", "endnotes")
        for path in (paths := [*dict.fromkeys([main, *others])]):
            runs = Runs(package.part(path), budget)
            for number, story in enumerate(runs.stories()):
                if has_arabic(text := "".join([runs.texts[run] for run in story])):
                    budget.spend(0, cells=1)
                    cells.append(Cell(text, (), Record({}, file_record(name)), (path, number)))
                elif len(sample) < _SAMPLE:
                    sample += text[:_SAMPLE]
            if runs.has_deleted_arabic:
                causes["it has Arabic in tracked deletions, which are not read"] = None
            if runs.has_other_arabic:
                causes["it has Arabic in equations or field codes, which are not read"] = None
    paragraph_ends = cache(partial(_paragraph_ends, package))

    def locate(cell: Cell, offset: int) -> Location:
        path, story = cell.place
        part = "" if path == main else PurePosixPath(path).stem
        part = f"{part} text box {story}".strip() if story else part
        paragraph = bisect_right(paragraph_ends(path)[story], offset) + 1
        return Location(name, part=part, paragraph=paragraph)

    return Container(
        _KIND,
        cells,
        partial(_written, package, cells),
        unread=lambda: [*causes, *unread_parts(package, paths)],
        sample=sample,
        locate=locate,
    )


def _paragraph_ends(package: Package, path: str) -> list[list[int]]:
    """For each story of a part, the offsets after its paragraphs."""
    runs = Runs(package.part(path), Budget(package.name))
    return [
        [
            end
            for run, end in zip(story, accumulate(len(runs.texts[n]) for n in story), strict=True)
            if run in runs.paragraph_ends
        ]
        for story in runs.stories()
    ]


def _written(package: Package, cells: list[Cell], edits: Edits) -> bytes:
    """The runs are found again, as keeping them would take more memory than all else."""
    by_part: dict[str, dict[int, Sequence[Edit]]] = defaultdict(dict)
    for number, each in edits.items():
        path, story = cells[number].place
        by_part[path][story] = each
    with faults_named(package.name, _KIND):
        changed = {}
        for path, stories in by_part.items():
            part = package.part(path)
            changed[path] = part.patched(_patches(part, Runs(part, Budget(package.name)), stories))
        return package.with_members(changed)


def _patches(part: Part, runs: Runs, edits: dict[int, Sequence[Edit]]) -> Iterator[Patch]:
    old, changes, stories = runs.texts, dict[int, list[Edit]](), runs.stories()

    def share_out(chosen: Sequence[int], whole: Iterable[Edit]) -> None:
        changes.update((chosen[n], each) for n, each in run_edits([old[n] for n in chosen], whole))

    for story, whole in edits.items():
        share_out(stories[story], whole)
    for first, twin in runs.twins:
        offsets = zip(first, accumulate((len(old[run]) for run in first), initial=0), strict=False)
        share_out(
            twin,
            [
                Edit(a + at, b + at, new)
                for run, at in offsets
                for a, b, new in changes.get(run, ())
            ],
        )
    for run, each in changes.items():
        if not runs.ends[run]:
            raise InputError(f"{part.name} cannot be changed: a mark would stand on a break")
        yield part.with_text(runs.starts[run], runs.ends[run], applied(old[run], each))
