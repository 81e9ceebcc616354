"""The map tool, what it hits, and the highlight that answers it."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..core.network.model import Network
from ..core.numerics.arrays import Floats, Ints, first_known, spread
from ..core.numerics.geometry import distances
from ..layers.network import LoadedNetwork

_REACH = 9  # pixels
_SURROUNDINGS = 40.0  # m; the least that is shown around a place


class PickTool(QgsMapTool):
    clicked = pyqtSignal(QgsPointXY, bool)  # the point, and whether Shift was held

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit(event.mapPoint(), bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier))


def locate(canvas: QgsMapCanvas, loaded: LoadedNetwork, point: QgsPointXY) -> tuple[Floats, float]:
    """A click's place in the network's metres, and how far it reaches."""
    probes = np.array([[point.x(), point.y()], [point.x() + _REACH * canvas.mapUnitsPerPixel(), point.y()]])
    xy = loaded.from_map(probes, canvas.mapSettings().destinationCrs())
    return xy[0], float(np.nan_to_num(distances(xy[:1], xy[1:])[0]))


def hit(network: Network, xy: Floats, reach: float) -> tuple[str, int] | None:
    """The nearest node within reach; else the nearest pipe."""
    gaps = first_known(distances(network.nodes.xy, xy), np.inf)
    if gaps.min() <= reach:
        return "manholes", int(network.hosts()[gaps.argmin()])
    _, lines, gaps, fractions = network.lines.near(xy[None], reach)
    if not len(lines):
        return None
    pipes, line, fraction = network.pipes, lines[gaps.argmin()], fractions[gaps.argmin()]
    return "pipes", int(np.argmax((pipes.row == line) & ((pipes.start - fraction) * (pipes.end - fraction) <= 0)))


def zoom_to(canvas: QgsMapCanvas, loaded: LoadedNetwork, xy: Floats) -> None:
    """Shows these places, in the network's metres, with their surroundings."""
    xy = xy[np.isfinite(xy).all(axis=1)]
    if not len(xy):
        return
    low, high = xy.min(axis=0), xy.max(axis=0)
    margin = max(_SURROUNDINGS, 0.25 * (high - low).max())
    corners = np.array(
        [(x, y) for x in (low[0] - margin, high[0] + margin) for y in (low[1] - margin, high[1] + margin)]
    )
    corners = loaded.to_map(corners, canvas.mapSettings().destinationCrs())
    if np.isfinite(corners).all():
        canvas.setExtent(QgsRectangle(*corners.min(axis=0), *corners.max(axis=0)))
        canvas.refresh()


class Highlight:
    def __init__(self, canvas: QgsMapCanvas) -> None:
        self.canvas = canvas
        self.band, self.marker = QgsRubberBand(canvas), QgsVertexMarker(canvas)
        self.band.setColor(QColor(255, 200, 0, 130))
        self.band.setWidth(9)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setColor(QColor(235, 165, 0))
        self.marker.setIconSize(22)
        self.marker.setPenWidth(3)
        self.clear()

    def clear(self) -> None:
        self.band.reset()
        self.marker.hide()

    def show(self, loaded: LoadedNetwork, network: Network, pipes: Ints, node: int | None) -> None:
        self.clear()
        crs, lines = self.canvas.mapSettings().destinationCrs(), network.lines
        if node is not None and np.isfinite(xy := loaded.to_map(network.nodes.xy[[node]], crs)[0]).all():
            self.marker.setCenter(QgsPointXY(*xy))
            self.marker.show()
        rows = np.unique(network.pipes.row[pipes])
        line, place = spread(np.maximum(lines.counts[rows] - 1, 0))
        vertex = lines.offsets[rows[line]] + place
        if len(vertex):
            # Every straight piece as a line of its own, so that numpy can write the WKB.
            pieces = np.zeros(len(vertex), dtype=[("order", "u1"), ("type", "<u4"), ("count", "<u4"), ("xy", "<f8", 4)])
            pieces["order"], pieces["type"], pieces["count"] = 1, 2, 2
            pieces["xy"] = loaded.to_map(lines.xy[np.column_stack([vertex, vertex + 1]).ravel()], crs).reshape(-1, 4)
            geometry = QgsGeometry()
            geometry.fromWkb(b"\x01" + np.array([5, len(pieces)], dtype="<u4").tobytes() + pieces.tobytes())
            self.band.setToGeometry(geometry, None)

    def remove(self) -> None:
        for item in (self.band, self.marker):
            self.canvas.scene().removeItem(item)
