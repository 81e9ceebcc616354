"""The look of the result layers. Red means under-velocity, and nothing else."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsLineSymbol,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.basics.text import tr
from ..core.present.colours import AMBER, BLUE, EARTH, GREEN, GREY, INK, VIOLET
from ..core.present.map_styles import AUTO, STYLES
from ..core.reading.columns import own_results
from ..core.schema.fields import INPUTS, Field
from ..core.schema.result_fields import (
    DESIGN_RESULTS,
    DEVICE_FIELDS,
    FLUSHING_FIELDS,
    PROBLEM_FIELDS,
    RESULTS,
    STATION_RESULTS,
)
from ..core.schema.units import Units
from .network_styles import manhole_renderer, pipe_renderer
from .problem_style import problem_renderer
from .symbols import Rule, label, marker, rule_renderer

STYLE_PROPERTY = "sewer_design/style"


def set_aliases(
    layer: QgsVectorLayer, declared: Mapping[str, Field], units: Units, columns: Mapping[str, str] | None = None
) -> None:
    for name, field in declared.items():
        index = layer.fields().indexOf(columns[name] if columns else name)
        if index >= 0:
            layer.setFieldAlias(index, field.alias(units))
    layer.updateFields()  # in QGIS 3.22 setting an alias hides the fields' edit widgets until this is called


def _rules(layer: QgsVectorLayer, rules: list[Rule]) -> None:
    layer.setRenderer(rule_renderer(rules))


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


def chosen_style(layer: QgsVectorLayer) -> str:
    style = layer.customProperty(STYLE_PROPERTY)
    return style if isinstance(style, str) and style in STYLES else AUTO


def choose_style(layer: QgsVectorLayer, style: str) -> None:
    """The layer keeps the choice, so that `apply_style` gives the same map after a recalculation."""
    layer.setCustomProperty(STYLE_PROPERTY, style)


def draw_network(layer: QgsVectorLayer, role: str, units: Units) -> None:
    """Gives pipes or manholes the symbols of their style, and leaves their fields alone."""
    renderer = pipe_renderer if role == "pipes" else manhole_renderer
    layer.setRenderer(renderer(layer, own_results(layer.fields().names(), RESULTS[role]), chosen_style(layer), units))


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
        draw_network(layer, role, units)
        return
    set_aliases(layer, {"stations": STATION_RESULTS, "problems": PROBLEM_FIELDS, "devices": DEVICE_FIELDS}[role], units)
    if role == "stations":
        _style_stations(layer, units)
    elif role == "problems":
        layer.setRenderer(problem_renderer())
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
