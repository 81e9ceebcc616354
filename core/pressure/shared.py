"""The design flow of a main that several pumps share."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import bdtr, bdtrik

from ..numerics.arrays import Bools, Floats
from ..numerics.records import Record
from ..schema.rules import Rules

TINY = 1e-300  # stands for 0 as a divisor
_ALMOST_NEVER = 1e-12  # keeps a chance clear of 0 and 1


@dataclass(frozen=True, eq=False)
class PumpsAbove(Record):
    """The stations above each of some mains. From `largest` on, a figure is unknown unless the method needs it."""

    count: Floats
    people: Floats
    dwellings: Floats
    rate: Floats  # m³/s, summed
    largest: Floats  # m³/s, of one pump
    inflow: Floats  # m³/s, summed
    busy: Floats  # the share of the time that a pump runs, summed
    busy_rate: Floats  # m³/s: that share times the pump's rate, summed


def is_shared(count: Floats) -> Bools:
    """More than one station. The counts come of a solver, and are not quite whole."""
    return count > 1.5


def pumps_running(connected: Floats, limits: Floats) -> Floats:
    """From the table of the most pumps connected for 1, 2, 3... running, whose last step repeats.

    >>> pumps_running(np.array([1, 3, 4, 113, 114, 146, 147]), np.array([1, 3, 9, 18, 30, 50, 80, 113])).tolist()
    [1.0, 2.0, 3.0, 8.0, 9.0, 9.0, 10.0]
    """
    step = max(np.diff(limits, prepend=0)[-1], 1)
    beyond = np.ceil(np.maximum(connected - limits[-1], 0) / step)
    return np.minimum(np.searchsorted(limits, connected) + 1, len(limits)) + beyond


def binomial_quantile(quantile: float, count: Floats, chance: Floats) -> Floats:
    """The least k for which P(at most k of `count` run) reaches the quantile.

    >>> float(binomial_quantile(0.99, 10, 0.1))  # P(at most 3) = 0.987, P(at most 4) = 0.998
    4.0
    """
    trials = np.maximum(count, 1).astype(int)
    chance = np.clip(np.nan_to_num(chance), _ALMOST_NEVER, 1 - _ALMOST_NEVER)
    guess = np.clip(np.ceil(np.nan_to_num(bdtrik(quantile, trials, chance))), 0, trials)
    fewer = np.maximum(guess - 1, 0)
    return np.where(bdtr(fewer, trials, chance) >= quantile, fewer, guess)


def running_count(above: PumpsAbove, rules: Rules) -> Floats:
    """How many pumps run together, by the method in use or else by the table."""
    count, pressure = np.round(above.count), rules.pressure
    if pressure.shared_flow == "all":
        return count
    if pressure.shared_flow == "probability":
        return binomial_quantile(pressure.quantile, count, above.busy / np.maximum(count, 1))
    return pumps_running(count, pressure.simultaneous_limits)


def method_flow(above: PumpsAbove, rules: Rules) -> Floats:
    """The method's own figure in m³/s, before its bounds.

    population: Q = `flow_per_person` × people
    rational: Q = `rational_per_dwelling` × dwellings + `rational_base`
    the others: Q = pumps running × their mean rate, which `probability` weights by the time that each runs
    """
    pressure = rules.pressure
    if pressure.shared_flow == "population":
        return pressure.flow_per_person * above.people
    if pressure.shared_flow == "rational":
        return pressure.rational_per_dwelling * above.dwellings + pressure.rational_base
    if pressure.shared_flow == "probability":
        return running_count(above, rules) * above.busy_rate / np.maximum(above.busy, TINY)
    return running_count(above, rules) * above.rate / np.maximum(np.round(above.count), 1)


def shared_flow(above: PumpsAbove, rules: Rules) -> Floats:
    """At least the largest pump and the stations' inflows; at most all pumps. So a lone pump gives its own rate."""
    if not is_shared(above.count).any():
        return above.rate
    return np.minimum(np.maximum(method_flow(above, rules), np.maximum(above.largest, above.inflow)), above.rate)
