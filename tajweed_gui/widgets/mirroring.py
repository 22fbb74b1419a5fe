"""Places what we paint ourselves, which Qt does not mirror in an Arabic window."""

from PySide6.QtCore import QRectF


def strip_of(box: QRectF, start: float, width: float, is_mirrored: bool) -> QRectF:
    """An upright strip of the box. `start` is counted from where reading begins."""
    left = box.right() - start - width if is_mirrored else box.left() + start
    return QRectF(left, box.top(), width, box.height())
