"""PDF and PNG files."""

from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from PySide6.QtCore import QBuffer, QCoreApplication, QMarginsF
from PySide6.QtGui import QPageSize, QPainter, QPdfWriter

import engine
from tajweed_gui.export.pages import A4, SLIDE, Pages

PAPERS = {"pdf": A4, "png": SLIDE}
_PDF_SCALE = 6
_PNG_SCALE = 2


def write_drawn(
    path: Path,
    passage: engine.Passage,
    indexes: Sequence[int],
    options: engine.ExportOptions,
    progress: engine.Progress,
) -> int:
    """Returns the number of files written."""
    pages = Pages(passage, options, PAPERS[options.format])
    if options.format == "png":
        return _write_images(path, pages, indexes, progress)
    with engine.replacing(path) as draft:
        # Qt does not say when a write fails, so Python does the writing.
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setTitle(passage.describe(indexes))
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF())
        writer.setResolution(96 * _PDF_SCALE)
        with QPainter(writer) as painter:
            painter.scale(_PDF_SCALE, _PDF_SCALE)
            for number, page in enumerate(pages.paginate(indexes, progress), 1):
                if number > 1:
                    writer.newPage()
                pages.paint(painter, page, number)
        draft.write_bytes(buffer.data().data())
    return 1


def _write_images(
    path: Path, pages: Pages, indexes: Sequence[int], progress: engine.Progress
) -> int:
    """Pages after the first go to name-2.png and so on. All take their places, or none."""
    # The user has agreed to replace the first file, and so its series; otherwise nothing.
    may_replace = path.exists()
    number = 0
    with ExitStack() as drafts:
        for number, page in enumerate(pages.paginate(indexes, progress), 1):
            target = path.with_stem(f"{path.stem}-{number}") if number > 1 else path
            if target.exists() and not may_replace:
                message = QCoreApplication.translate("Pages", "{} exists; choose another name")
                raise engine.InputError(message.format(target))
            draft = drafts.enter_context(engine.replacing(target))
            if not pages.image(page, number, _PNG_SCALE).save(str(draft), "PNG"):  # type: ignore[call-overload]
                raise OSError("the image could not be saved")
    return number
