"""The look of the result layers. Red means under-velocity, and nothing else."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ..core.colours import AMBER, BLUE, EARTH, GREEN, GREY, INK, RED, VIOLET, WHITE
from ..core.fields import INPUTS, Field
from ..core.reading.columns import own_results
from ..core.result_fields import (
    DESIGN_RESULTS,
    DEVICE_FIELDS,
    FLUSHING_FIELDS,
    PROBLEM_FIELDS,
    RESULTS,
    STATION_RESULTS,
)
from ..core.text import tr
from ..core.units import Units

_DASHES = {"pressure": "3;1.3", "vacuum": "0.7;1.1"}  # mm


def set_aliases(
    layer: QgsVectorLayer, declared: Mapping[str, Field], units: Units, columns: Mapping[str, str] | None = None
) -> None:
    for name, field in declared.items():
        index = layer.fields().indexOf(columns[name] if columns else name)
        if index >= 0:
            layer.setFieldAlias(index, field.alias(units))
    layer.updateFields()  # in QGIS 3.22 setting an alias hides the fields' edit widgets until this is called


def _rules(layer: QgsVectorLayer, rules: list[tuple[str, str, Any]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for label, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def marker(shape: str, colour: str, size: float, outline: str = WHITE) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": outline, "outline_width": "0.25"}
    )


def _pipe_symbol(kind: str, colour: str, width: float, turned: str) -> QgsLineSymbol:
    line = {"line_color": colour, "line_width": str(width), "capstyle": "flat", "joinstyle": "round"}
    if kind in _DASHES:
        line.update(use_custom_dash="1", customdash=_DASHES[kind])
    symbol = QgsLineSymbol.createSimple(line)
    size = 1.9 + width
    arrow = marker("filled_arrowhead", colour, size, colour)
    arrow.setDataDefinedAngle(QgsProperty.fromExpression(f"if({turned} = 1, 180, 0)"))
    arrow.setDataDefinedSize(QgsProperty.fromExpression(f"if(@map_scale > 15000, 0, {size})"))
    arrows = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "1"})
    arrows.setSubSymbol(arrow)
    symbol.appendSymbolLayer(arrows)
    return symbol


def _style_pipes(layer: QgsVectorLayer, columns: Mapping[str, str]) -> None:
    slow, status, kind, turned = (
        QgsExpression.quotedColumnRef(columns[name]) for name in ("too_slow", "status", "calc_kind", "reversed")
    )
    states = (
        (tr("too slow"), f"{slow} = 1", RED, 1.3),
        (tr("sound"), f"{slow} = 0 AND {status} = 'ok'", BLUE, 0.55),
        (tr("fails another check"), f"{slow} = 0 AND {status} <> 'ok'", VIOLET, 0.55),
        (tr("not checked"), f"{slow} IS NULL", GREY, 0.4),
    )
    kinds = {"gravity": tr("Gravity"), "pressure": tr("Pressure"), "vacuum": tr("Vacuum")}
    _rules(layer, [
        (f"{title}: {label}", f"coalesce({kind}, 'gravity') = '{name}' AND {condition}", _pipe_symbol(name, colour, width, turned))
        for name, title in kinds.items()
        for label, condition, colour, width in states
    ])  # fmt: skip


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


def _style_stations(layer: QgsVectorLayer, units: Units) -> None:
    _rules(layer, [
        (tr("Pumping station"), "\"status\" = 'ok' AND \"kind\" = 'pump'", marker("square", GREEN, 3)),
        (tr("Vacuum station"), "\"status\" = 'ok' AND \"kind\" <> 'pump'", marker("hexagon", GREEN, 4)),
        (tr("Station that fails a check"), "\"status\" NOT IN ('ok', 'no_data')", marker("square", VIOLET, 3)),
        (tr("Station that lacks data"), "\"status\" = 'no_data'", marker("square", GREY, 3)),
    ])  # fmt: skip
    flow, length = units.unit("flow").symbol, units.unit("length").symbol
    rate = f"'\\nQ ' || format_number(\"q_pump\", 1) || ' {flow}'"
    head = f"'\\nH ' || format_number(\"pump_head\", 1) || ' {length}'"
    label(layer, f'concat("id", if("q_pump" IS NULL, NULL, {rate}), if("pump_head" IS NULL, NULL, {head}))', 8)


def _by_value(layer: QgsVectorLayer, field: str, classes: list[tuple[str, str, Any]]) -> None:
    _rules(layer, [(title, f"\"{field}\" = '{value}'", symbol) for value, title, symbol in classes])


def has_results(layer: QgsVectorLayer, role: str) -> bool:
    names = layer.fields().names()
    if role in RESULTS:
        return bool(own_results(names, RESULTS[role]))
    return {"stations": "lvl_on", "problems": "severity"}[role] in names


def apply_style(layer: QgsVectorLayer, role: str, units: Units) -> None:
    """Styles a layer of pipes, manholes, stations, problems or devices."""
    if role in RESULTS:
        fields = layer.fields()
        columns = own_results(fields.names(), RESULTS[role])
        inputs = {**INPUTS[role], **DESIGN_RESULTS}
        set_aliases(
            layer,
            {name: inputs[name] for name in fields.names() if name in inputs and not fields.field(name).alias()},
            units,
        )
        if columns:
            set_aliases(layer, RESULTS[role], units, columns)
        if role == "manholes":
            layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", WHITE, 1.4, INK)))
        elif columns:
            _style_pipes(layer, columns)
        else:
            layer.setRenderer(QgsSingleSymbolRenderer(_pipe_symbol("gravity", INK, 0.4, "0")))
        return
    set_aliases(layer, {"stations": STATION_RESULTS, "problems": PROBLEM_FIELDS, "devices": DEVICE_FIELDS}[role], units)
    if role == "stations":
        _style_stations(layer, units)
    elif role == "problems":
        _by_value(layer, "severity", [
            ("error", tr("Error"), marker("triangle", INK, 3.4)),
            ("warning", tr("Warning"), marker("triangle", AMBER, 2.8, INK)),
            ("note", tr("Note"), marker("diamond", GREY, 1.6)),
        ])  # fmt: skip
        layer.setDisplayExpression('concat("feature" || \': \', "message")')
    else:
        _by_value(layer, "kind", [
            ("air_valve", tr("Air valve"), marker("equilateral_triangle", GREEN, 3)),
            ("drain", tr("Drain"), marker("diamond", BLUE, 2.6)),
            ("anchor", tr("Anchor block"), marker("square", INK, 1.4)),
            ("lift", tr("Vacuum lift"), marker("pentagon", INK, 1.6)),
        ])  # fmt: skip


def style_flushing(layer: QgsVectorLayer, units: Units) -> None:
    set_aliases(layer, FLUSHING_FIELDS, units)
    if layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        layer.setRenderer(
            QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"line_color": GREEN, "line_width": "2.2"}))
        )
        layer.setOpacity(0.45)
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(marker("star", AMBER, 5, INK)))
        label(layer, 'concat("id", \'\\n\', "tank")')


def style_connections(layer: QgsVectorLayer, declared: Mapping[str, Field], units: Units) -> None:
    set_aliases(layer, declared, units)
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"line_color": EARTH, "line_width": "0.15"})))
