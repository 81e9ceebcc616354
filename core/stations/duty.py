"""Installed pumps, the choice of a pump, and duty points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import bore_area
from ..numerics.arrays import LIMIT_TOLERANCE, Bools, Floats, Ints, Texts, above, below, first_known, known, unknown
from ..numerics.records import Record
from ..schema.rules import Rules
from .catalogue import Catalogue, Pump, Pumps, generic_catalogue, model_key
from .curves import SystemCurves
from .heads import Heads
from .levels import cycle_volume, stop_level
from .rates import Rates
from .sites import Sites
from .verdicts import Verdicts
from .well import Wells

_HEAD_SLACK = 1e-3  # m
_LEAST_OF_BEST = 0.75  # of its best efficiency, below which a pump counts as throttled
# Added to a score or a miss, so that such pumps rank after the others.
_THROTTLED, _UNFIT, _UNKNOWN_MISS, _NO_GRINDER = 1e6, 1e9, 1e3, 10


@dataclass(frozen=True, eq=False)
class Installed(Record):
    """The pumps that the user named."""

    named_pump: Pumps
    q_installed: Floats  # m³/s: its duty flow, at the stop level that this flow itself leads to


def install_pumps(
    sites: Sites, curves: SystemCurves, catalogue: Catalogue | None, rules: Rules, verdicts: Verdicts
) -> Installed:
    pump, flow = np.full(sites.size, None), unknown(sites.size)
    named = sites.pump_model.astype(bool)
    if not named.any():
        return Installed(pump, flow)

    def water_level(rate: Floats, rows: Ints) -> Floats:
        volume = cycle_volume(sites.cycle_time[rows], rate)
        return stop_level(sites.stop_lvl[rows], sites.lvl_on[rows], volume, sites.well_diam[rows], rules.station)

    pumps = {**generic_catalogue(), **(catalogue or {})}
    keys = np.array([model_key(model or "") for model in sites.pump_model], dtype=object)
    for key in set(keys) & set(pumps):
        rows = np.flatnonzero(keys == key)
        pump[rows], flow[rows] = pumps[key], curves.duty_flow(pumps[key], rows, water_level)
    found = pump.astype(bool)
    verdicts.fail("pump_unknown", named & ~found, "no_duty" if catalogue else "", model=sites.pump_model)
    verdicts.fail("no_duty", found & np.isnan(flow), model=sites.pump_model)
    verdicts.fail("pump_flow_unused", known(flow) & known(sites.pump_flow), model=sites.pump_model)
    return Installed(pump, flow)


def _duty_flows(pump: Pump, rows: Ints, sites: Sites, wells: Wells, curves: SystemCurves) -> tuple[Floats, Floats]:
    """At the stop level and at the start level of these stations."""
    at_stop = curves.duty_flow(pump, rows, lambda _, some: wells.lvl_off[some])
    at_start = curves.duty_flow(pump, rows, lambda _, some: first_known(sites.lvl_on[some], wells.lvl_off[some]))
    return at_stop, at_start


@dataclass(frozen=True, eq=False)
class Candidate:
    """One pump at some stations."""

    pump: Pump
    q_off: Floats  # m³/s at the stop level
    fault: Texts  # a problem code, or ""
    amount: Floats  # what the fault's message quotes, in SI
    rank: Floats  # the lowest is the best: those that fit by their score, then the others by how far they miss


def try_pump(
    pump: Pump, rows: Ints, sites: Sites, rates: Rates, wells: Wells, heads: Heads, curves: SystemCurves, rules: Rules
) -> Candidate:
    q_off, q_on = _duty_flows(pump, rows, sites, wells, curves)
    rate, stop, limits = rates.q_pump[rows], wells.lvl_off[rows], rules.pressure
    last_flow, last_head = pump.flow[-1], pump.head[-1]
    # On a shared main the pump must also give its rate against the design head, when others run.
    at_rate = np.maximum(rate, pump.flow[0])
    needed = np.fmax(heads.pump_head[rows], curves.level(at_rate, rows) - stop)
    head_short = needed - pump.head_at(at_rate)
    flow_short = rate - first_known(q_off, np.where(rate > last_flow, last_flow, np.nan))
    riser = np.where(sites.has_riser[rows], sites.riser_diam[rows], np.nan)
    fastest, slowest = q_on / bore_area(np.fmin(sites.narrowest[rows], riser)), q_off / bore_area(sites.widest[rows])
    spare = last_head - curves.level(np.full(len(rows), last_flow), rows) + first_known(sites.lvl_on[rows], stop)
    least_velocity = max(limits.v_min, LIMIT_TOLERANCE)
    faults: list[tuple[str, Bools, Floats, Floats]]
    faults = [  # the code, where it holds, its amount, and the miss as a fraction
        ("pump_flow_short", flow_short > LIMIT_TOLERANCE, flow_short, flow_short / rate),
        ("pump_head_short", head_short > _HEAD_SLACK, head_short, head_short / needed),
        ("pump_runs_out", np.isnan(q_on + q_off), spare, np.abs(spare) / max(last_head, 1)),
        ("pump_too_fast", above(fastest, limits.v_max), fastest - limits.v_max, fastest / limits.v_max - 1.0),
        ("pump_too_slow", below(slowest, limits.v_min), limits.v_min - slowest, 1.0 - slowest / least_velocity),
    ]
    codes, where, amounts, misses = zip(*faults)
    fault = np.select(where, codes, "").astype(object)
    lacks_grinder = (sites.grinder[rows] == 1) & (not pump.grinder)
    fault[lacks_grinder & (fault == "")] = "pump_no_grinder"
    miss = first_known(np.select(where, misses, 0), _UNKNOWN_MISS) + _NO_GRINDER * lacks_grinder
    rank = np.where(fault == "", _score(pump, q_off, rate, rules), _UNFIT * (1 + miss))
    return Candidate(pump, q_off, fault, np.select(where, amounts, 0), rank)


def _score(pump: Pump, flow: Floats, rate: Floats, rules: Rules) -> Floats:
    """H/η, which is in proportion to the energy for each m³; or the duty flow over the rate."""
    efficiency = pump.efficiency_at(flow)
    if rules.station.pump_ranking == "energy":
        score = pump.head_at(flow) / first_known(efficiency, rules.station.efficiency)
    else:
        score = flow / rate
    # A large pump throttled to a small flow is not oversized in name, but wears out: it comes after the others.
    return score + _THROTTLED * (efficiency < _LEAST_OF_BEST * np.fmax.reduce(pump.efficiency))


@dataclass(frozen=True, eq=False)
class Selection:
    """Every pump of the catalogue, tried at the stations `rows`: those that name none."""

    rows: Ints
    trials: list[Candidate]

    def ranked(self, station: int) -> list[tuple[Pump, float, str]]:
        """Each pump with its duty flow and fault: those that fit, best first, then the others, nearest first."""
        return [
            (trial.pump, trial.q_off[place], trial.fault[place])
            for place in np.flatnonzero(self.rows == station)
            for trial in sorted(self.trials, key=lambda trial: trial.rank[place])
        ]


def try_catalogue(
    sites: Sites,
    rates: Rates,
    wells: Wells,
    heads: Heads,
    curves: SystemCurves,
    catalogue: Catalogue | None,
    rules: Rules,
) -> Selection:
    rows = np.flatnonzero(~sites.pump_model.astype(bool) & known(heads.pump_head) & (rates.q_pump > 0))
    pumps = list(catalogue.values()) if catalogue and len(rows) else []
    return Selection(rows, [try_pump(pump, rows, sites, rates, wells, heads, curves, rules) for pump in pumps])


@dataclass(frozen=True, eq=False)
class Duties(Record):
    """Each station's pump, installed or suggested, when it runs alone."""

    pump: Pumps
    pump_pick: Texts  # its model
    q_duty: Floats  # m³/s at the stop level
    h_duty: Floats  # m
    efficiency: Floats  # 0 to 1
    q_duty_on: Floats  # m³/s at the start level
    h_duty_on: Floats  # m


def find_duties(
    sites: Sites, wells: Wells, installed: Installed, selection: Selection, curves: SystemCurves, verdicts: Verdicts
) -> Duties:
    pumps = _with_suggestions(installed.named_pump, selection, verdicts)
    models = np.array([pump.model if pump else None for pump in pumps], dtype=object)
    q_off, h_off, efficiency, q_on, h_on = (unknown(sites.size) for _ in range(5))
    lacks_grinder = np.zeros(sites.size, dtype=bool)
    for model in set(models) - {None}:
        rows = np.flatnonzero(models == model)
        pump: Pump = pumps[rows[0]]
        at_stop, at_start = _duty_flows(pump, rows, sites, wells, curves)
        at_stop = np.where(sites.pump_model[rows].astype(bool), installed.q_installed[rows], at_stop)
        q_off[rows], h_off[rows], efficiency[rows] = at_stop, pump.head_at(at_stop), pump.efficiency_at(at_stop)
        q_on[rows], h_on[rows] = at_start, pump.head_at(at_start)
        lacks_grinder[rows] = (sites.grinder[rows] == 1) & (not pump.grinder)
    verdicts.fail("off_curve", known(q_off) & np.isnan(q_on), model=models)
    verdicts.fail("no_grinder", lacks_grinder, model=models, bore=sites.smallest)
    return Duties(
        pump=pumps, pump_pick=models, q_duty=q_off, h_duty=h_off, efficiency=efficiency, q_duty_on=q_on, h_duty_on=h_on
    )


def _with_suggestions(named: Pumps, selection: Selection, verdicts: Verdicts) -> Pumps:
    """The best pump where one fits. Where none does, the fault of the nearest is a problem."""
    rows, trials, pumps = selection.rows, selection.trials, named.copy()
    if not trials:
        return pumps
    best, every = np.argmin([trial.rank for trial in trials], axis=0), np.arange(len(rows))
    nearest = np.array([trial.pump for trial in trials], dtype=object)[best]
    fault = np.array([trial.fault for trial in trials])[best, every]
    amount = np.array([trial.amount for trial in trials])[best, every]
    pumps[rows[fault == ""]] = nearest[fault == ""]
    models = np.array([pump.model for pump in nearest], dtype=object)
    for code in sorted(set(fault) - {""}):
        verdicts.problems.add(code, "manholes", verdicts.node[rows], fault == code, model=models, amount=amount)
    return pumps
