"""A station's system curves, with its pump's curve and the duty points."""

from __future__ import annotations

import math

import numpy as np

from ...analysis import Stations
from ...basics.text import tr
from ...numerics.arrays import Floats, Numbers
from ...numerics.single import single
from ...schema.units import Units
from ...stations.curves import SystemCurves
from ..colours import BLUE, GREEN, INK, PALE, VIOLET, WHITE
from ..station_pump import pump_of
from .canvas import Drawing, round_step

_LEFT, _RIGHT, _TOP, _BOTTOM = 11.0, 97.0, 7.0, 52.0


def curve_drawing(station: Stations, row: int, curves: SystemCurves, units: Units) -> Drawing | None:
    if math.isnan(station.pump_head) or not station.q_pump > 0:
        return None
    pump, flow_unit, head_unit = pump_of(station), units.unit("flow"), units.unit("length")
    most_flow = max(1.5 * single(station.q_pump), 1.04 * pump.flow[-1] if pump else 0)
    flows = np.linspace(0, most_flow, 60)
    levels = curves.level(flows, np.full(len(flows), row))
    high = max(1.35 * single(station.pump_head), 1.08 * pump.head[0] if pump else 0, 1)
    low = min(np.nanmin([levels[0] - station.lvl_on, levels[0] - station.lvl_off]), 0)

    def place(flow: Numbers, head: Numbers) -> Floats:
        y = _BOTTOM - (np.asarray(head) - low) / (high - low) * (_BOTTOM - _TOP)
        return np.column_stack(
            [_LEFT + np.asarray(flow) / most_flow * (_RIGHT - _LEFT), np.where(y >= _TOP, y, np.nan)]
        )

    drawing = Drawing(100, 0)
    step = round_step(most_flow / flow_unit.factor / 7)
    for value in np.arange(0, most_flow / flow_unit.factor, step):
        x = place(value * flow_unit.factor, 0)[0, 0]
        drawing.line([(x, _TOP), (x, _BOTTOM)], PALE)
        drawing.text(x, _BOTTOM + 3, f"{value:g}", 3.4, "centre")
    step = round_step((high - low) / head_unit.factor / 6)
    for value in np.arange(math.ceil(low / head_unit.factor / step) * step, high / head_unit.factor, step):
        y = place(0, value * head_unit.factor)[0, 1]
        drawing.line([(_LEFT, y), (_RIGHT, y)], PALE)
        drawing.text(_LEFT - 1.5, y, f"{value + 0:g}", 3.4, "right")
    drawing.line([(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)])
    drawing.text(2, 3, f"H [{head_unit.symbol}]")
    drawing.text(_RIGHT, _BOTTOM + 7.5, f"Q [{flow_unit.symbol}]", align="right")
    drawing.height = _BOTTOM + 10

    def key(label: str) -> float:
        drawing.text(_LEFT, drawing.height, label, 3.4)
        drawing.height += 4.7
        return drawing.height - 4.7

    lines = [
        (tr("System from the stop level"), flows, levels - station.lvl_off, BLUE, False),
        (tr("System from the start level"), flows, levels - station.lvl_on, BLUE, True),
        *([(pump.model[:40], pump.flow, pump.head, GREEN, False)] if pump else []),
    ]
    for label, flow, head, colour, dashed in lines:
        if np.isfinite(head).any():
            drawing.line(place(flow, head), colour, 0.55, dashed)
            y = key(label)
            drawing.line([(2, y), (9, y)], colour, 0.55, dashed)
    for label, flow, head, fill, outline in (
        (tr("Design point"), station.q_pump, station.pump_head, WHITE, INK),
        (tr("Duty at stop"), station.q_duty, station.h_duty, GREEN, INK),
        (tr("Duty at start"), station.q_duty_on, station.h_duty_on, WHITE, GREEN),
        (tr("With others running"), station.q_together, station.h_together, VIOLET, INK),
    ):
        if math.isfinite(flow + head):
            x, y = place(flow, head)[0]
            drawing.dot(x, y, 1.1, fill, outline)
            drawing.dot(
                5.5,
                key(f"{label}: {units.text(single(flow), 'flow')}, {units.text(single(head), 'length')}"),
                1.1,
                fill,
                outline,
            )
    return drawing
