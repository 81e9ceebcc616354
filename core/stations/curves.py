"""System curves, and where a pump's curve crosses them."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..numerics.arrays import Floats, Ints
from ..numerics.roots import solve_rising
from ..pressure.mains import Mains
from .catalogue import Pump
from .sites import Sites, level_to_reach

_LEAST_FLOW, _FLOW_RATIO = 5e-5, 1.06  # interpolating in Q² between such samples is within 0.02 % of the loss
_PRECISION = 1e-9  # m of head


class SystemCurves:
    """The level that each station's pump must lift to when it runs alone, sampled at flows common to all."""

    def __init__(self, sites: Sites, mains: Mains) -> None:
        self._sites, self._mains = sites, mains
        self._flows: Floats = np.zeros(0)
        self._levels: Floats = np.zeros((0, sites.size))

    def _cover(self, flow: float) -> None:
        flows, levels = self._flows.tolist(), []
        while len(flows) < 2 or flows[-1] < flow:
            flows.append(_LEAST_FLOW * _FLOW_RATIO ** (len(flows) - 1) if flows else 0.0)
            grade = self._mains.grade(np.full(self._mains.size, flows[-1]))
            levels.append(level_to_reach(self._sites, self._mains, grade.up, flows[-1]))
        if levels:
            self._flows, self._levels = np.array(flows), np.vstack([self._levels, *levels])

    def level(self, flow: Floats, rows: Ints) -> Floats:
        self._cover(np.nan_to_num(flow).max(initial=0))
        after = np.clip(np.searchsorted(self._flows, flow), 1, len(self._flows) - 1)
        low, high = self._flows[after - 1] ** 2, self._flows[after] ** 2
        part = (flow**2 - low) / (high - low)
        return (1 - part) * self._levels[after - 1, rows] + part * self._levels[after, rows]

    def duty_flow(self, pump: Pump, rows: Ints, water_level: Callable[[Floats, Ints], Floats]) -> Floats:
        """Where the curves cross; NaN if they do not. The water level is a function of the flow and the stations."""
        least, most = pump.flow[0], pump.flow[-1]

        def lacking(flow: Floats, some: Ints) -> Floats:
            flow = np.clip(flow, least, most)
            return self.level(flow, rows[some]) - water_level(flow, rows[some]) - pump.head_at(flow)

        flow = solve_rising(lacking, np.full(len(rows), least), np.full(len(rows), most), _PRECISION)
        return np.where(flow > 0, np.clip(flow, least, most), np.nan)
