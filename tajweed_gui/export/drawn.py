"""PDF and PNG files, and the printer."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QCoreApplication, QMarginsF
from PySide6.QtGui import QPagedPaintDevice, QPageSize, QPainter, QPdfWriter
from PySide6.QtWidgets import QWidget

from engine import internal
from tajweed_gui.export.mushaf_pages import MushafPages, pages_touched
from tajweed_gui.export.pages import A4, SLIDE, WEB_PAGE, HandoutPage, Pages
from tajweed_gui.reader.page_lines import mushaf_of
from tajweed_gui.widgets.dialogs import show_error

PAPERS = {"pdf": A4, "png": SLIDE, "pdf-pages": A4, "png-pages": A4}
"""By format. The part of a format's name before the hyphen is the ending of its files."""
_PDF_RESOLUTION = 576
_PNG_SCALE = 2


def pages_of(
    passage: internal.Passage,
    indexes: Sequence[int],
    options: internal.ExportOptions,
    progress: internal.Progress,
) -> tuple[str, Iterator[HandoutPage]]:
    """The title, and the pages as they are laid out."""
    pages = laid_out(passage, indexes, options, lambda share: progress(share / 4))
    return pages.sheet.title, pages.paginate(lambda share: progress((1 + 3 * share) / 4))


def laid_out(
    passage: internal.Passage,
    indexes: Sequence[int],
    options: internal.ExportOptions,
    progress: internal.Progress | None = None,
) -> Pages:
    paper = WEB_PAGE if options.format == "html" else PAPERS.get(options.format, A4)
    if not has_mushaf_pages(options.format):
        return Pages(internal.Sheet(passage, indexes, options, progress), paper)
    numbers = pages_touched(passage, indexes)
    verses = mushaf_of(passage.reading).verses_on(numbers)
    # A page keeps the lines of the print, which leave no room for a transliteration.
    sheet = internal.Sheet(passage, verses, replace(options, pronunciation=False), progress)
    return MushafPages(sheet, paper, numbers)


def has_mushaf_pages(format: str) -> bool:
    return format.endswith("-pages")


def ending_of(format: str) -> str:
    return internal.EXPORT_FORMATS.get(format, "." + format.partition("-")[0])


def write_drawn(
    path: Path,
    passage: internal.Passage,
    indexes: Sequence[int],
    options: internal.ExportOptions,
    progress: internal.Progress,
) -> int:
    """Returns the number of files written."""
    title, pages = pages_of(passage, indexes, options, progress)
    if ending_of(options.format) == ".png":
        return _write_images(path, pages)
    write_pdf(path, title, pages)
    return 1


def write_pdf(path: Path, title: str, pages: Iterable[HandoutPage]) -> None:
    with internal.replacing(path) as draft:
        # Qt does not say when a write fails, so Python does the writing.
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setTitle(title)
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF())
        writer.setResolution(_PDF_RESOLUTION)
        paint_pages(writer, pages)
        draft.write_bytes(buffer.data().data())


def chosen_printer(parent: QWidget, title: str) -> QPagedPaintDevice | None:
    """None if the user cancels."""
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter  # The launch need not wait.

    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(title)
    dialog = QPrintDialog(printer, parent)
    dialog.setOption(QPrintDialog.PrintDialogOption.PrintPageRange, False)
    is_accepted = dialog.exec()
    dialog.setParent(None)  # It must not outlive its printer.
    # Only Linux has a dialog without a printer. Elsewhere Qt shows nothing.
    has_dialog = (
        sys.platform == "linux" or printer.outputFormat() == QPrinter.OutputFormat.NativeFormat
    )
    if not (is_accepted or has_dialog):
        said = QCoreApplication.translate("Pages", "No printer is installed. Export a PDF instead.")
        show_error(parent, said)
    return printer if is_accepted else None


def paint_pages(device: QPagedPaintDevice, pages: Iterable[HandoutPage]) -> None:
    """Each page is scaled to what the device can reach, and centred on it."""
    painter = QPainter()
    if not painter.begin(device):
        raise internal.InputError(QCoreApplication.translate("Pages", "The printer did not start."))
    with painter:
        for number, page in enumerate(pages):
            if number:
                device.newPage()
            scale = min(device.width() / page.size.width(), device.height() / page.size.height())
            painter.save()
            painter.translate((device.width() - page.size.width() * scale) / 2, 0)
            painter.scale(scale, scale)
            page.paint(painter)
            painter.restore()


def _write_images(path: Path, pages: Iterable[HandoutPage]) -> int:
    """Pages after the first go to name-2.png and so on. All take their places, or none."""
    # The user has agreed to replace the first file, and so its series; otherwise nothing.
    may_replace = path.exists()
    number = 0
    with ExitStack() as drafts:
        for number, page in enumerate(pages, 1):
            target = path.with_stem(f"{path.stem}-{number}") if number > 1 else path
            if target.exists() and not may_replace:
                message = QCoreApplication.translate("Pages", "{} exists; choose another name")
                raise internal.InputError(message.format(target))
            draft = drafts.enter_context(internal.replacing(target))
            if internal.is_held(target):  # At the end, the later pages would be in place already.
                raise PermissionError("another program has it open")
            if not page.image(_PNG_SCALE).save(str(draft), "PNG"):  # type: ignore[call-overload]
                raise OSError("the image could not be saved")
    return number
