"""A step of our own in a layer's undo history."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt import QtGui, QtWidgets, sip

_Command: Any = getattr(QtGui, "QUndoCommand", None) or QtWidgets.QUndoCommand  # Qt 6 moved it


class _Step(_Command):
    def __init__(self, forward: Callable[[], None], back: Callable[[], None]) -> None:
        super().__init__()
        self.forward, self.back = forward, back

    def redo(self) -> None:
        self.forward()

    def undo(self) -> None:
        self.back()


def push_step(layer: QgsVectorLayer, forward: Callable[[], None], back: Callable[[], None]) -> None:
    """Runs `forward` now and on each Redo, and `back` on each Undo."""
    step = _Step(forward, back)
    layer.undoStack().push(step)
    sip.transferto(step, step)  # or its Python half would go with the stack's short-lived wrapper
