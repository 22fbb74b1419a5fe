"""Ctrl with the wheel changes the size of the text."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent

from tajweed_gui.session import Session

_ANGLE_PER_PIXEL = 60  # Half a notch.


class WheelZoom:
    """Adds up a trackpad's steps, each of which is too small to count alone."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._angle = 0

    def takes(self, event: QWheelEvent) -> bool:
        if not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            return False
        # A scroll that is still gliding when Ctrl goes down is not meant as a zoom.
        if event.phase() != Qt.ScrollPhase.ScrollMomentum:
            self._angle += event.angleDelta().y()
        if pixels := int(self._angle / _ANGLE_PER_PIXEL):
            self._angle -= pixels * _ANGLE_PER_PIXEL
            self._session.zoom(pixels)
        return True
