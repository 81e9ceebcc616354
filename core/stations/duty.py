"""System curves, duty points and the choice of a pump."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import bore_area
from ..numerics.arrays import above, below, first_known, known, unknown
from ..numerics.roots import solve_rising
from ..numerics.table import Array, Table
from ..pressure.mains import Mains
from ..schema.rules import Rules
from .catalogue import Catalogue, Pump, generic_catalogue, model_key
from .checks import StationChecks
from .sites import level_to_reach
from .well import stop_level

_LEAST_FLOW, _FLOW_RATIO = 5e-5, 1.06  # interpolating in Q² between such samples is within 0.02 % of the loss
_LEAST_OF_BEST, _THROTTLED = 0.75, 1e6


class SystemCurves:
    """The level that each station's pump must lift to when it runs alone, sampled at flows common to all."""

    def __init__(self, stations: Table, mains: Mains) -> None:
        self._stations, self._mains = stations, mains
        self._flows, self._levels = np.zeros(0), np.zeros((0, stations.size))

    def _cover(self, flow: float) -> None:
        flows, levels = list(self._flows), []
        while len(flows) < 2 or flows[-1] < flow:
            flows.append(_LEAST_FLOW * _FLOW_RATIO ** (len(flows) - 1) if flows else 0.0)
            grade = self._mains.grade(np.full(self._mains.size, flows[-1]))
            levels.append(level_to_reach(self._stations, self._mains, grade.up, flows[-1]))
        if levels:
            self._flows, self._levels = np.array(flows), np.vstack([self._levels, *levels])

    def level(self, flow: Array, rows: Array) -> Array:
        self._cover(np.nan_to_num(flow).max(initial=0))
        after = np.clip(np.searchsorted(self._flows, flow), 1, len(self._flows) - 1)
        low, high = self._flows[after - 1] ** 2, self._flows[after] ** 2
        part = (flow**2 - low) / (high - low)
        return (1 - part) * self._levels[after - 1, rows] + part * self._levels[after, rows]

    def duty_flow(self, pump: Pump, rows: Array, water_level: Callable[[Array, Array], Array]) -> Array:
        """Where the curves cross; NaN if they do not. The water level is a function of the flow and the stations."""

        def lacking(flow: Array, some: Array) -> Array:
            flow = np.clip(flow, pump.flow[0], pump.flow[-1])
            return self.level(flow, rows[some]) - water_level(flow, rows[some]) - pump.head_at(flow)

        flow = solve_rising(lacking, np.full(len(rows), pump.flow[0]), np.full(len(rows), pump.flow[-1]), 1e-9)
        return np.where(flow > 0, np.clip(flow, pump.flow[0], pump.flow[-1]), np.nan)


def install_pumps(checks: StationChecks, rules: Rules, curves: SystemCurves, catalogue: Catalogue | None) -> None:
    """Sets `pump`, and `q_installed`: the named pump's duty flow at the stop level that this flow itself leads to."""
    stations = checks.stations
    stations.pump, stations.q_installed = np.full(stations.size, None), unknown(stations.size)
    named = stations.pump_model.astype(bool)
    if not named.any():
        return
    pumps = {**generic_catalogue(), **(catalogue or {})}
    keys = np.array([model_key(model or "") for model in stations.pump_model], dtype=object)
    wells = Table(stations.size, **{name: stations[name] for name in ("cycle_time", "well_diam", "stop_lvl", "lvl_on")})
    for key in set(keys) & set(pumps):
        rows = np.flatnonzero(keys == key)
        stations.pump[rows] = pumps[key]
        stations.q_installed[rows] = curves.duty_flow(
            pumps[key], rows, lambda flow, some: stop_level(wells.take(some), rules, flow)
        )
    found = stations.pump.astype(bool)
    checks.fail("pump_unknown", named & ~found, "no_duty" if catalogue else "", model=stations.pump_model)
    checks.fail("no_duty", found & np.isnan(stations.q_installed), model=stations.pump_model)
    checks.fail("pump_flow_unused", known(stations.q_installed) & known(stations.pump_flow), model=stations.pump_model)


@dataclass
class Candidate:
    """One pump at some stations. `fault` is a problem code or ""; `miss` is by how much, as a fraction."""

    pump: Pump
    q_off: Array
    q_on: Array
    fault: Array
    amount: Array  # what the fault's message quotes
    miss: Array
    score: Array  # the lowest is the best


def try_pump(pump: Pump, stations: Table, rows: Array, rules: Rules, curves: SystemCurves) -> Candidate:
    q_off = curves.duty_flow(pump, rows, lambda _, some: stations.lvl_off[some])
    q_on = curves.duty_flow(pump, rows, lambda _, some: first_known(stations.lvl_on[some], stations.lvl_off[some]))
    rate, limits = stations.q_pump[rows], rules.pressure
    # On a shared main the pump must also give its rate against the design head, when others run.
    at_rate = np.maximum(rate, pump.flow[0])
    needed = np.fmax(stations.pump_head[rows], curves.level(at_rate, rows) - stations.lvl_off[rows])
    head_short = needed - pump.head_at(at_rate)
    flow_short = rate - first_known(q_off, np.where(rate > pump.flow[-1], pump.flow[-1], np.nan))
    fastest = q_on / bore_area(
        np.fmin(stations.narrowest[rows], np.where(stations.has_riser[rows], stations.riser_diam[rows], np.nan))
    )
    slowest = q_off / bore_area(stations.widest[rows])
    spare = (
        pump.head[-1]
        - curves.level(np.full(len(rows), pump.flow[-1]), rows)
        + first_known(stations.lvl_on[rows], stations.lvl_off[rows])
    )
    faults = (
        ("pump_flow_short", flow_short > 1e-9, flow_short, flow_short / rate),
        ("pump_head_short", head_short > 1e-3, head_short, head_short / needed),
        ("pump_runs_out", np.isnan(q_on + q_off), spare, np.abs(spare) / pump.head[-1].clip(1)),
        ("pump_too_fast", above(fastest, limits.v_max), fastest - limits.v_max, fastest / limits.v_max - 1),
        ("pump_too_slow", below(slowest, limits.v_min), limits.v_min - slowest, 1 - slowest / max(limits.v_min, 1e-9)),
    )
    codes, where, amounts, misses = zip(*faults)
    fault, miss = np.select(where, codes, "").astype(object), np.select(where, misses, 0)
    lacks_grinder = (stations.grinder[rows] == 1) & (not pump.grinder)
    fault[lacks_grinder & (fault == "")] = "pump_no_grinder"
    efficiency = first_known(pump.efficiency_at(q_off), rules.station.efficiency)
    score = pump.head_at(q_off) / efficiency if rules.station.pump_ranking == "energy" else q_off / rate
    # A large pump throttled to a small flow is not oversized in name, but wears out: it comes after the others.
    score = score + _THROTTLED * (pump.efficiency_at(q_off) < _LEAST_OF_BEST * np.fmax.reduce(pump.efficiency))
    return Candidate(
        pump, q_off, q_on, fault, np.select(where, amounts, 0), first_known(miss, 1e3) + 10 * lacks_grinder, score
    )


@dataclass
class Selection:
    """Every pump of the catalogue, tried at the stations `rows`."""

    rows: Array
    trials: list[Candidate]

    def ranked(self, station: int) -> list[tuple[Pump, float, str]]:
        """Each pump with its duty flow and fault: those that fit, best first, then the others, nearest first."""
        places = np.flatnonzero(self.rows == station)
        found = [
            (_rank(trial)[place], trial.pump, trial.q_off[place], trial.fault[place])
            for place in places
            for trial in self.trials
        ]
        return [item[1:] for item in sorted(found, key=lambda item: item[0])]


def _rank(trial: Candidate) -> Array:
    return np.where(trial.fault == "", trial.score, 1e9 * (1 + trial.miss))


def choose_pumps(checks: StationChecks, rules: Rules, curves: SystemCurves, catalogue: Catalogue | None) -> Selection:
    """Suggests a pump where none is named, and adds the duty points of every station's pump."""
    stations = checks.stations
    rows = np.flatnonzero(~stations.pump_model.astype(bool) & known(stations.pump_head) & (stations.q_pump > 0))
    trials = [try_pump(pump, stations, rows, rules, curves) for pump in (catalogue or {}).values() if len(rows)]
    selection = Selection(rows, trials)
    if trials:
        best, every = np.argmin([_rank(trial) for trial in trials], axis=0), np.arange(len(rows))
        pumps = np.array([trial.pump for trial in trials], dtype=object)[best]
        fault = np.array([trial.fault for trial in trials])[best, every]
        amount = np.array([trial.amount for trial in trials])[best, every]
        stations.pump[rows[fault == ""]] = pumps[fault == ""]
        models = np.array([pump.model for pump in pumps], dtype=object)
        for code in sorted(set(fault) - {""}):
            checks.problems.add(code, "manholes", stations.node[rows], fault == code, model=models, amount=amount)
    stations.pump_pick = np.array([pump.model if pump else None for pump in stations.pump], dtype=object)
    for name in ("q_duty", "h_duty", "q_duty_on", "h_duty_on", "efficiency"):
        stations[name] = unknown(stations.size)
    lacks_grinder = np.zeros(stations.size, dtype=bool)
    for model in set(stations.pump_pick) - {None}:
        rows = np.flatnonzero(stations.pump_pick == model)
        pump = stations.pump[rows[0]]
        trial = try_pump(pump, stations, rows, rules, curves)
        flow = np.where(stations.pump_model[rows].astype(bool), stations.q_installed[rows], trial.q_off)
        stations.q_duty[rows], stations.h_duty[rows], stations.efficiency[rows] = (
            flow,
            pump.head_at(flow),
            pump.efficiency_at(flow),
        )
        stations.q_duty_on[rows], stations.h_duty_on[rows] = trial.q_on, pump.head_at(trial.q_on)
        lacks_grinder[rows] = (stations.grinder[rows] == 1) & (not pump.grinder)
    checks.fail("off_curve", known(stations.q_duty) & np.isnan(stations.q_duty_on), model=stations.pump_pick)
    checks.fail("no_grinder", lacks_grinder, model=stations.pump_pick, bore=stations.smallest)
    return selection
