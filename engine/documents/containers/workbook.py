"""Reads Excel workbooks, Strict or Transitional."""

from collections.abc import Iterator
from functools import partial

from engine.documents.containers.archives import Package, faults_named
from engine.documents.containers.cells import Cell, Container, Record, has_arabic, sheet_cells
from engine.documents.containers.formulas import Formulas
from engine.documents.containers.limits import Budget
from engine.documents.containers.location import Location
from engine.documents.containers.office_unread import unread_parts
from engine.documents.containers.sheet_xml import SharedStrings, SheetCell, scan_cells
from engine.documents.containers.workbook_changes import KIND, Book, written

_SAMPLED_ROWS = 50

_Row = tuple[int, list[str]]


def read_workbook(data: bytes, name: str) -> Container:
    cells, sample, with_formulas = list[Cell](), list[str](), list[str]()
    with faults_named(name, KIND):
        book, budget, scanned = _book(Package(data, name)), Budget(name), Budget(name)
        package = book.package
        strings = (
            SharedStrings(package.part(book.strings), Budget(name)).texts if book.strings else []
        )
        for title, path in book.sheets.items():
            rows, has_arabic_results = _rows(book, title, strings, scanned)
            sample += (" ".join(values)[:400] for _, values in rows[:_SAMPLED_ROWS])
            placed = (
                (values, [(path, number, n + 1) for n in range(len(values))])
                for number, values in rows
            )
            cells += sheet_cells(placed, budget, Record({"sheet": title}))
            with_formulas += [title] * has_arabic_results

    def unread() -> Iterator[str]:
        for title in with_formulas[:1]:
            yield f"the sheet {title} has Arabic that formulas give, which is not read"
        yield from unread_parts(package, [book.main, book.strings, *book.sheets.values()])

    def locate(cell: Cell, _: int) -> Location:
        return Location(name, sheet=cell.field[0], row=cell.place[1], field=cell.field[-1])

    write = partial(written, book, cells)
    return Container(KIND, cells, write, unread=unread, sample="\n".join(sample), locate=locate)


def _book(package: Package) -> Book:
    main = package.main_path()
    related = package.related(main)
    sheets = {
        each["name"]: related[each["id"]][1]
        for _, each in package.part(main).elements("sheet")
        if related.get(each.get("id", ""), ("",))[0] == "worksheet"
    }
    if len(set(sheets.values())) < len(sheets):
        raise ValueError("two sheets are stored in one part")
    strings = [
        each for each in package.related_paths(main, "sharedStrings") if each in package.paths
    ]
    return Book(package, main, strings[0] if strings else "", sheets, Formulas())


def _rows(book: Book, title: str, strings: list[str], budget: Budget) -> tuple[list[_Row], bool]:
    """Also whether a formula gives Arabic. Its result is not ours to change, and reads as empty."""
    rows: list[_Row] = []
    has_arabic_results = False

    def take(cell: SheetCell) -> None:
        nonlocal has_arabic_results
        value = cell.value.text if cell.value else ""
        if cell.formula is not None:
            has_arabic_results |= has_arabic(value)
            book.formulas.add(title.lower(), cell)
            return
        if cell.runs:
            value = "".join(run.text for run in cell.runs)
        elif cell.type == "s":
            value = strings[int(value)]
        if not rows or rows[-1][0] != cell.row:
            budget.spend(1)
            rows.append((cell.row, []))
        values = rows[-1][1]
        gap = max(cell.column - len(values), 0)
        budget.spend(gap)
        values += [""] * gap
        values[cell.column - 1] = value

    scan_cells(book.package.part(book.sheets[title]), take, budget)
    return rows, has_arabic_results
