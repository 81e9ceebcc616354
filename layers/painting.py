"""The core's drawings, painted by Qt."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QBrush, QColor, QFont, QFontMetricsF, QImage, QPainter, QPen, QPolygonF

from ..core.present.colours import BLUE, EARTH, GREEN, INK, PALE, VIOLET, WATER, WHITE
from ..core.present.drawing.canvas import ANCHORS, Drawing, Path, Text

DARK_COLOURS = {
    INK: "#e8ecef", WHITE: "#2b3035", PALE: "#4a525a", WATER: "#27506e", BLUE: "#6cb8ec", GREEN: "#52c995",
    VIOLET: "#cfaaff", EARTH: "#c7a274",
}  # fmt: skip
_FONT_SIZE = 100  # letters are drawn this large and scaled down, since Qt has whole sizes only


def paint(drawing: Drawing, painter: QPainter, scale: float, colours: Mapping[str, str] | None = None) -> None:
    """`scale` is in device units per millimetre."""
    colours = colours or {}
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.scale(scale, scale)
    for item in drawing.items:
        if isinstance(item, Path):
            _paint_path(item, painter, colours)
        else:
            _paint_text(item, painter, colours)
    painter.restore()


def _paint_path(path: Path, painter: QPainter, colours: Mapping[str, str]) -> None:
    pen = QPen(Qt.PenStyle.NoPen)
    if path.colour:
        pen = QPen(QBrush(QColor(colours.get(path.colour, path.colour))), path.width)
        pen.setStyle(Qt.PenStyle.DashLine if path.dashed else Qt.PenStyle.SolidLine)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    painter.setPen(pen)
    points = QPolygonF([QPointF(x, y) for x, y in path.points.tolist()])
    if path.fill:
        painter.setBrush(QColor(colours.get(path.fill, path.fill)))
        painter.drawPolygon(points)
    else:
        painter.drawPolyline(points)


def _paint_text(text: Text, painter: QPainter, colours: Mapping[str, str]) -> None:
    font = QFont()
    font.setPixelSize(_FONT_SIZE)
    font.setBold(bool(text.bold))
    metrics = QFontMetricsF(font)
    painter.save()
    painter.setFont(font)
    painter.setPen(QColor(colours.get(text.colour, text.colour)))
    painter.translate(text.x, text.y)
    painter.rotate(-90 if text.upright else 0)
    painter.scale(text.size / _FONT_SIZE, text.size / _FONT_SIZE)
    start = -metrics.horizontalAdvance(text.text) * ANCHORS[text.align]
    painter.drawText(QPointF(start, metrics.capHeight() / 2), text.text)
    painter.restore()


def as_image(drawing: Drawing, scale: float, colours: Mapping[str, str] | None = None, background: str = "") -> QImage:
    image = QImage(
        round(drawing.width * scale), round(drawing.height * scale), QImage.Format.Format_ARGB32_Premultiplied
    )
    image.fill(QColor(background) if background else QColor(0, 0, 0, 0))
    painter = QPainter(image)
    paint(drawing, painter, scale, colours)
    painter.end()
    return image
