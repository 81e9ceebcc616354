"""Dolecki's flows: how many valves are open at once. Flows are in m³/s, volumes in m³ and times in s."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import pdtr, pdtrik

from ..network.trees import Tree
from ..numerics.arrays import LIMIT_TOLERANCE, Floats, Ints, Numbers, first_known
from ..numerics.records import Record
from ..schema.rule_list import VacuumRules

LIFT_LENGTH = 10.0  # m of pipe for each lift
UNCONTROLLED_AIR_RATIO = 10.0  # air over sewage, for valves with no controlled air
_FLOWS, _OUTSIDE_DIAMETERS = np.array([4.5e-3, 15e-3, 31e-3]), np.array([0.110, 0.160, 0.225, 0.280])
_LITRES, _MINUTE = 1e3, 60


def outside_diameter(flow: Numbers) -> Floats:
    """From Dolecki's table, in m.

    >>> outside_diameter(np.array([0.0045, 0.015, 0.031, 0.032])).tolist()
    [0.11, 0.16, 0.225, 0.28]
    """
    return _OUTSIDE_DIAMETERS[np.searchsorted(_FLOWS, np.nan_to_num(flow) - 1e-12)]


def emptying_time(volume: Floats, rate: Floats, inflow: Floats) -> Floats:
    """t = Vu/(qz − Qi). Unknown where the valve's rate qz does not exceed the inflow Qi."""
    return volume / np.where(rate > inflow, rate - inflow, np.nan)


def balanced_calls(volume: Floats, rate: Floats, inflow: Floats) -> Floats:
    """λ = Qi (qz − Qi)/(qz Vu), in 1/s: one over the times to fill and to empty the pit.

    >>> round(1 / float(balanced_calls(0.04, 0.002, 0.001)))  # 40 s to fill and 40 s to empty
    80
    """
    return inflow * np.where(rate > inflow, rate - inflow, np.nan) / (rate * volume)


def published_calls(volume: Floats, rate: Floats) -> Floats:
    """As Dolecki prints it: λ = qz²/(21.1 Vu), in 1/min with l/min and litres. Given here in 1/s."""
    return (rate * (_LITRES * _MINUTE)) ** 2 / (21.1 * volume * _LITRES) / _MINUTE


@dataclass(frozen=True, eq=False)
class Valves(Record):
    """One row for each pit."""

    rate: Floats  # m³/s
    volume: Floats  # m³ of the pit
    emptying: Floats  # s
    calls: Floats  # 1/s


def size_valves(inflow: Floats, valve_flow: Floats, pit_vol: Floats, rules: VacuumRules) -> Valves:
    rate, volume = first_known(valve_flow, rules.valve_factor * inflow), first_known(pit_vol, rules.pit_vol)
    calls = balanced_calls(volume, rate, inflow) if rules.call_rate == "balance" else published_calls(volume, rate)
    return Valves(rate, volume, emptying_time(volume, rate, inflow), calls)


def open_valves(expected: Floats, count: Floats, quantile: float) -> Floats:
    """The k with the highest Poisson probability a^k e^(−a)/k!, or a quantile of it, kept within 1 and `count`.

    >>> open_valves(np.array([0.3, 8.7, 4000.2]), np.array([3, 10, 5000]), 0).tolist()
    [1.0, 8.0, 4000.0]
    """
    if not quantile:
        return np.clip(np.floor(expected + LIMIT_TOLERANCE), 1, count)
    guess = np.ceil(np.nan_to_num(pdtrik(quantile, expected)))
    fewer = np.maximum(guess - 1, 0)
    return np.clip(np.where(pdtr(fewer, expected) >= quantile, fewer, guess), 1, count)


@dataclass(frozen=True, eq=False)
class ValvesAbove(Record):
    """One row for each vacuum pipe, about the pits above it."""

    count: Floats
    calls: Floats  # 1/s, summed
    emptying: Floats  # s, the mean
    expected: Floats  # a = Σλ · t
    open: Floats  # k
    mean_rate: Floats  # m³/s
    largest: Floats  # m³/s, of one valve
    inflow: Floats  # m³/s, summed
    flow: Floats  # m³/s: the greatest of k × the mean rate, the largest valve and the inflow


def valves_above(tree: Tree, pipe: Ints, inflow: Floats, valves: Valves, rules: VacuumRules) -> ValvesAbove:
    """`pipe` is the place in the tree at whose head each pit lies."""
    count: Floats = np.round(tree.gather(pipe, np.ones(valves.size)))
    calls, emptying = tree.gather(pipe, valves.calls), tree.gather(pipe, valves.emptying) / np.maximum(count, 1)
    expected = calls * emptying
    # Where a valve above never shuts, all are taken as open.
    opened = np.where(np.isnan(expected), count, open_valves(expected, count, rules.quantile))
    mean_rate = tree.gather(pipe, valves.rate) / np.maximum(count, 1)
    largest, summed = tree.largest(pipe, valves.rate), tree.gather(pipe, inflow)
    return ValvesAbove(
        count=count,
        calls=calls,
        emptying=emptying,
        expected=expected,
        open=opened,
        mean_rate=mean_rate,
        largest=largest,
        inflow=summed,
        flow=np.maximum(opened * mean_rate, np.maximum(largest, summed)),
    )
