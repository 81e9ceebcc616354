"""A section through a wet well, to scale."""

from __future__ import annotations

import math

import numpy as np

from ...analysis import Stations
from ...basics.text import tr
from ...numerics.arrays import Numbers
from ...numerics.single import single
from ...schema.rules import Rules
from ...schema.units import Units
from ..colours import BLUE, EARTH, GREEN, GREY, INK, PALE, WATER
from .canvas import Drawing, round_step, spaced

_TOP, _HEIGHT, _AXIS, _LABELS = 6.0, 58.0, 25.0, 55.0


def well_drawing(station: Stations, main_level: float, rules: Rules, units: Units) -> Drawing | None:
    if math.isnan(station.lvl_floor + station.lvl_on):
        return None
    base = rules.station.shaft_base
    top = np.nanmax([station.ground, station.inlet + 0.5, main_level + 0.3, station.lvl_off + 0.5])
    scale = min(_HEIGHT / (top - single(station.lvl_floor) + base), 32 / single(station.outside))

    def y(level: Numbers) -> float:
        return _TOP + (top - single(level)) * scale

    floor, inner, outer = (
        y(station.lvl_floor),
        single(station.well_diam) / 2 * scale,
        single(station.outside) / 2 * scale,
    )
    bottom = max(floor + base * scale, 40)
    drawing = Drawing(100, bottom + 11)
    left, right, rim = _AXIS - inner, _AXIS + inner, y(top if math.isnan(station.ground) else station.ground)
    shell = [(_AXIS - outer, rim), (left, rim), (left, floor), (right, floor), (right, rim), (_AXIS + outer, rim)]
    drawing.box(left, y(station.lvl_on), right, floor, WATER)
    drawing.area([*shell, (_AXIS + outer, floor + base * scale), (_AXIS - outer, floor + base * scale)], PALE, INK)
    for start, end in ((1, _AXIS - outer), (_AXIS + outer, _LABELS - 8)):
        drawing.line([(start, y(station.ground)), (end, y(station.ground))], EARTH, 0.6)
    drawing.box(1, y(station.inlet + 0.2), left, y(station.inlet), WATER, INK)
    _draw_pumps(drawing, inner, floor, min(0.5 * scale, floor - y(station.lvl_on)), y(main_level), outer)
    levels = [
        (single(station.ground), tr("Ground"), None),
        (main_level, tr("Main"), None),
        (
            single(station.gw_level) if station.lvl_floor - base <= station.gw_level <= top else math.nan,
            tr("Groundwater"),
            None,
        ),
        (single(station.inlet), tr("Inlet"), None),
        (single(station.lvl_alarm), tr("Alarm"), GREY),
        (single(station.lvl_on), tr("Start"), BLUE),
        (single(station.lvl_off), tr("Stop"), BLUE),
        (single(station.lvl_floor), tr("Floor"), None),
    ]
    levels = sorted((row for row in levels if math.isfinite(row[0])), key=lambda row: -row[0])
    for (level, name, colour), place in zip(levels, spaced([y(row[0]) for row in levels], 4.8, 3, bottom + 2)):
        if colour:
            drawing.line([(left, y(level)), (right, y(level))], colour, 0.35, dashed=True)
        drawing.line([(_AXIS + outer + 0.6, y(level)), (_LABELS - 7, y(level)), (_LABELS - 1, place)], GREY, 0.18)
        drawing.text(_LABELS, place, name, 3.5, bold=colour == BLUE)
        drawing.text(99, place, units.text(level, "level"), 3.5, "right", bold=colour == BLUE)
    under = floor + base * scale + 3
    drawing.line(
        [(left, under - 1), (left, under + 1), (left, under), (right, under), (right, under - 1), (right, under + 1)]
    )
    drawing.text(_AXIS, under + 3.6, "Ø " + units.text(single(station.well_diam), "length"), 3.5, "centre")
    unit = units.unit("length")
    bar = round_step(8 / scale / unit.factor)
    drawing.line([(_LABELS, bottom + 8), (_LABELS + bar * unit.factor * scale, bottom + 8)], INK, 0.7)
    drawing.text(_LABELS + bar * unit.factor * scale + 1.5, bottom + 8, f"{bar:g} {unit.symbol}", 3)
    return drawing


def _draw_pumps(drawing: Drawing, inner: float, floor: float, height: float, main: float, outer: float) -> None:
    """Duty and standby, as symbols."""
    for side in (-1, 1):
        middle, half = _AXIS + side * inner * 0.42, inner * 0.2
        drawing.line([(middle, floor - height), (middle, main), (_AXIS + outer + 4, main)], GREEN, 0.7)
        drawing.box(middle - half * 0.7, floor - height, middle + half * 0.7, floor - height * 0.35, GREEN)
        drawing.box(middle - half * 1.2, floor - height * 0.4, middle + half * 1.2, floor - height * 0.08, GREEN)
