"""The symbols, labels and rules that the styles are made of."""

from __future__ import annotations

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..core.present.colours import INK, WHITE

Rule = tuple[str, str, QgsSymbol]  # a label, a condition and a symbol

_DASHES = {"pressure": "3;1.3", "vacuum": "0.7;1.1"}  # mm
_ROOM_FOR_ARROW = 5  # mm


def rule_renderer(rules: list[Rule]) -> QgsRuleBasedRenderer:
    root = QgsRuleBasedRenderer.Rule(None)
    for title, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, title))
    return QgsRuleBasedRenderer(root)


def on_level(level: int, symbol: QgsSymbol) -> QgsSymbol:
    """A rule's symbol is drawn over those of lower levels, whatever the order of the features."""
    for part in symbol.symbolLayers():
        part.setRenderingPass(level)
    return symbol


def marker(shape: str, colour: str, size: float, outline: str = WHITE) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": outline, "outline_width": "0.25"}
    )


def pipe_symbol(kind: str, colour: str, width: float, turned: str, metres: str = "NULL") -> QgsLineSymbol:
    """`turned` and `metres`, the pipe's length, are expressions. A pipe too short on the map has no arrow."""
    line = {"line_color": colour, "line_width": str(width), "capstyle": "flat", "joinstyle": "round"}
    if kind in _DASHES:
        line.update(use_custom_dash="1", customdash=_DASHES[kind])
    symbol = QgsLineSymbol.createSimple(line)
    size = 1.9 + width
    arrow = marker("filled_arrowhead", colour, size, colour)
    arrow.setDataDefinedAngle(QgsProperty.fromExpression(f"if({turned} = 1, 180, 0)"))
    crowded = f"@map_scale > 15000 OR 1000 * {metres} < {_ROOM_FOR_ARROW} * @map_scale"
    arrow.setDataDefinedSize(QgsProperty.fromExpression(f"if({crowded}, 0, {size})"))
    arrows = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "1"})
    arrows.setSubSymbol(arrow)
    symbol.appendSymbolLayer(arrows)
    return symbol


def label(layer: QgsVectorLayer, expression: str, size: float = 8.5, distance: float = 2.5) -> None:
    style = QgsTextFormat()
    style.setSize(size)
    style.setColor(QColor(INK))
    style.buffer().setEnabled(True)
    style.buffer().setSize(0.8)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, distance
    settings.setFormat(style)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
