"""How pipes and manholes are drawn in each style. Red is the verdict of under-velocity, and no class has it."""

from __future__ import annotations

import math
from collections.abc import Mapping

from qgis.core import (
    QgsExpression,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ..core.basics.text import mark, tr
from ..core.present.colours import BLUE, GREY, INK, OCHRE, RAMP, RED, SLATE, VIOLET, WHITE
from ..core.present.map_styles import AUTO, CAPACITY, DEPTH, SCALES, VERDICT
from ..core.reading.columns import own_results
from ..core.schema.units import Units
from .symbols import Rule, marker, on_level, pipe_symbol, rule_renderer

_KINDS = {"gravity": mark("Gravity"), "pressure": mark("Pressure"), "vacuum": mark("Vacuum")}
_WIDTHS = (0.45, 0.55, 0.7, 0.85, 1.05, 1.25)  # mm, along the ramp
_SIZES = (1.6, 1.8, 2.1, 2.4, 2.8, 3.2)
_FLAT = 1e-9  # ‰, as in the calculation
_LEFT_OUT, _UNKNOWN, _KNOWN, _RISING, _TOO_SLOW = 0, 1, 2, 10, 11  # drawing levels; a ramp takes six from _KNOWN
_FEW_MANHOLES = 300  # these are drawn at any scale
_ROOM_FOR_MANHOLE = 0.008  # m on the map, on average; with less the manholes would hide the pipes
_ALWAYS_SHOWN = 1500  # scale


def _quoted(columns: Mapping[str, str]) -> dict[str, str]:
    return {name: QgsExpression.quotedColumnRef(column) for name, column in columns.items()}


def _any(layer: QgsVectorLayer, condition: str) -> bool:
    request = QgsFeatureRequest().setFilterExpression(condition).setLimit(1).setNoAttributes()
    return bool(list(layer.getFeatures(request.setFlags(QgsFeatureRequest.Flag.NoGeometry))))


def _lacks_loads(layer: QgsVectorLayer, column: Mapping[str, str]) -> bool:
    """And so has pipes with a capacity but no verdict."""
    unchecked = f"{column['q_full']} > 0 AND {column['too_slow']} IS NULL"
    return not _any(layer, f"{column['q_mean']} > 0") and _any(layer, unchecked)


class _PipeRules:
    """Conditions that put each pipe under exactly one rule."""

    def __init__(self, column: Mapping[str, str], units: Units) -> None:
        self.column, self.units = column, units
        self.rules: list[Rule] = []
        self.left_out = f"coalesce({column['calc_state']}, '') NOT IN ('', 'active')" if "calc_state" in column else ""
        self.remaining = [f"NOT ({self.left_out})"] if self.left_out else []
        # Not by the status, which is no_data for a rising pipe that also lacks a diameter.
        self.rising = f"coalesce({column['calc_slope']}, 1) <= {_FLAT:.9f}"

    def add(self, kind: str, title: str, condition: str, colour: str, width: float, level: int) -> None:
        conditions = [condition, f"coalesce({self.column['calc_kind']}, 'gravity') = '{kind}'"]
        conditions += self.remaining
        metres = f"{self.column['calc_len']} * {self.units.unit('length').factor}"
        symbol = on_level(level, pipe_symbol(kind, colour, width, self.column["reversed"], metres))
        self.rules.append((title, " AND ".join(filter(None, conditions)), symbol))

    def add_verdicts(self) -> None:
        slow, status = self.column["too_slow"], self.column["status"]
        for kind, name in _KINDS.items():
            states = [
                (tr("too slow"), f"{slow} = 1", RED, 1.3, _TOO_SLOW),
                (tr("sound"), f"{slow} = 0 AND {status} = 'ok'", BLUE, 0.55, _KNOWN),
                (tr("fails another check"), f"{slow} = 0 AND {status} <> 'ok'", VIOLET, 0.55, _KNOWN + 1),
            ]
            unchecked = f"{slow} IS NULL"
            if kind == "gravity":
                states.append((tr("flat or rising"), f"{unchecked} AND {self.rising}", OCHRE, 0.7, _RISING))
                unchecked += f" AND NOT ({self.rising})"
                states.append((tr("no flow"), f"{unchecked} AND {status} = 'no_flow'", SLATE, 0.4, _KNOWN))
                unchecked += f" AND coalesce({status}, '') <> 'no_flow'"
            states.append((tr("not checked"), unchecked, GREY, 0.3, _UNKNOWN))
            for state, condition, colour, width, level in states:
                self.add(kind, f"{tr(name)}: {state}", condition, colour, width, level)

    def add_only_too_slow(self) -> None:
        """Takes these pipes away from the rules that follow."""
        slow = self.column["too_slow"]
        for kind, name in _KINDS.items():
            self.add(kind, f"{tr(name)}: {tr('too slow')}", f"{slow} = 1", RED, 1.3, _TOO_SLOW)
        self.remaining.append(f"coalesce({slow}, 0) <> 1")

    def add_classes(self, style: str) -> None:
        value, falling = self.column[SCALES[style].field], f"NOT ({self.rising})"
        for step, (title, condition) in enumerate(SCALES[style].classes(value, self.units)):
            self.add("gravity", title, f"{condition} AND {falling}", RAMP[step], _WIDTHS[step], _KNOWN + step)
        self.add("gravity", tr("Flat or rising"), self.rising, OCHRE, 0.7, _RISING)
        self.add("gravity", tr("Unknown"), f"{value} IS NULL AND {falling}", GREY, 0.3, _UNKNOWN)

    def add_plain(self, *kinds: str) -> None:
        for kind in kinds:
            self.add(kind, tr(_KINDS[kind]), "", SLATE, 0.4, _KNOWN)

    def add_left_out(self) -> None:
        if self.left_out:
            symbol = on_level(_LEFT_OUT, pipe_symbol("gravity", GREY, 0.3, "0"))
            symbol.deleteSymbolLayer(1)  # nothing flows, so there is no arrow
            symbol.setOpacity(0.35)
            self.rules.append((tr("Left out: abandoned, proposed or another system"), self.left_out, symbol))


def pipe_renderer(layer: QgsVectorLayer, columns: Mapping[str, str], style: str, units: Units) -> QgsFeatureRenderer:
    """`columns` holds the layer's result columns, if it has any."""
    if not columns:
        return QgsSingleSymbolRenderer(pipe_symbol("gravity", INK, 0.4, "0"))
    state = own_results(layer.fields().names(), ["calc_state"])  # which the first release did not write
    rules = _PipeRules(
        _quoted({**{name: column for name, column in columns.items() if name != "calc_state"}, **state}), units
    )
    if style == AUTO:
        style = CAPACITY if _lacks_loads(layer, rules.column) else VERDICT
        # Pumps give some pipes a flow even without loads, and the default map never hides a slow one.
        if style == CAPACITY and _any(layer, f"{rules.column['too_slow']} = 1"):
            rules.add_only_too_slow()
    if style == VERDICT:
        rules.add_verdicts()
    elif style == DEPTH:  # a manhole's depth is that of its lowest pipe, and would be wrong for the others
        rules.add_plain(*_KINDS)
    else:
        rules.add_classes(style)
        rules.add_plain("pressure", "vacuum")
    rules.add_left_out()
    return rule_renderer(rules.rules)


def _plain_manhole(layer: QgsVectorLayer) -> QgsSymbol:
    symbol = marker("circle", WHITE, 1.4, INK)
    if layer.featureCount() > _FEW_MANHOLES:
        metres = QgsUnitTypes.fromUnitToUnitFactor(layer.crs().mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
        spacing = metres * math.sqrt(abs(layer.extent().area()) / layer.featureCount())
        shown = f"coalesce(@map_scale, 0) <= {max(_ALWAYS_SHOWN, spacing / _ROOM_FOR_MANHOLE):.0f}"
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyLayerEnabled, QgsProperty.fromExpression(shown)
        )
    return symbol


def manhole_renderer(layer: QgsVectorLayer, columns: Mapping[str, str], style: str, units: Units) -> QgsFeatureRenderer:
    if style != DEPTH or not columns:
        return QgsSingleSymbolRenderer(_plain_manhole(layer))
    depth = _quoted(columns)["calc_depth"]
    rules = [
        (title, f"{condition} AND {depth} >= 0", on_level(_KNOWN + step, marker("circle", RAMP[step], _SIZES[step])))
        for step, (title, condition) in enumerate(SCALES[DEPTH].classes(depth, units))
    ]
    rules.append((tr("Invert above the ground"), f"{depth} < 0", on_level(_RISING, marker("circle", OCHRE, 2.1))))
    rules.append((tr("Unknown"), f"{depth} IS NULL", on_level(_UNKNOWN, marker("circle", WHITE, 1, GREY))))
    return rule_renderer(rules)
