"""How problems are drawn: markers that would crowd become one, with their count and the colour of the gravest."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsFontMarkerSymbolLayer,
    QgsMarkerSymbol,
    QgsPointClusterRenderer,
    QgsProperty,
    QgsSymbolLayer,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QColor, QFont

from ..core.basics.text import tr
from ..core.present.colours import AMBER, GREY, INK, WHITE
from ..core.schema.problem_list import SEVERITY_LABELS
from .symbols import marker, on_level, rule_renderer

_REACH = 14  # mm; well over a cluster's size, so that none covers another and the pipes show between them
_GRAVEST_FIRST = "CASE WHEN \"severity\" = 'error' THEN 0 WHEN \"severity\" = 'warning' THEN 1 ELSE 2 END"


def severity_marker(severity: str) -> QgsMarkerSymbol:
    if severity == "error":
        return on_level(2, marker("triangle", INK, 3.4))
    return on_level(1, marker("triangle", AMBER, 2.8, INK)) if severity == "warning" else marker("diamond", GREY, 1.6)


def _by_severity(error: str, warning: str, note: str) -> QgsProperty:
    return QgsProperty.fromExpression(
        f"CASE WHEN \"severity\" = 'error' THEN '{error}' WHEN \"severity\" = 'warning' THEN '{warning}' ELSE '{note}' END"
    )


def _cluster_symbol() -> QgsMarkerSymbol:
    """Its expressions see the cluster's first feature."""
    symbol, setting = marker("circle", INK, 3.6), QgsSymbolLayer.Property
    disc = symbol.symbolLayer(0)
    disc.setDataDefinedProperty(setting.PropertyFillColor, _by_severity(INK, AMBER, GREY))
    disc.setDataDefinedProperty(
        setting.PropertySize, QgsProperty.fromExpression("2.6 + 1.1 * length(to_string(coalesce(@cluster_size, 2)))")
    )
    count = QgsFontMarkerSymbolLayer(QFont().family(), "2", 2.4, QColor(WHITE))
    count.setDataDefinedProperty(setting.PropertyCharacter, QgsProperty.fromExpression("@cluster_size"))
    count.setDataDefinedProperty(setting.PropertyFillColor, _by_severity(WHITE, INK, INK))
    symbol.appendSymbolLayer(count)
    return symbol


def problem_renderer() -> QgsPointClusterRenderer:
    single = rule_renderer(
        [(tr(title), f"\"severity\" = '{name}'", severity_marker(name)) for name, title in SEVERITY_LABELS.items()]
    )
    single.rootRule().children()[-1].setActive(False)  # notes are ticked on in the legend
    renderer = QgsPointClusterRenderer()
    renderer.setEmbeddedRenderer(single)
    renderer.setClusterSymbol(_cluster_symbol())
    renderer.setTolerance(_REACH)
    renderer.setToleranceUnit(QgsUnitTypes.RenderUnit.RenderMillimeters)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(_GRAVEST_FIRST)]))
    renderer.setOrderByEnabled(True)
    return renderer
