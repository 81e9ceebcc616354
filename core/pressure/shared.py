"""The design flow of a main that several pumps share."""

from __future__ import annotations

import numpy as np
from scipy.special import bdtr, bdtrik

from ..numerics.table import Array, Table
from ..schema.rules import Rules


def pumps_running(connected: Array, limits: Array) -> Array:
    """From the table of the most pumps connected for 1, 2, 3... running, whose last step repeats.

    >>> pumps_running(np.array([1, 3, 4, 113, 114, 146, 147]), np.array([1, 3, 9, 18, 30, 50, 80, 113])).tolist()
    [1.0, 2.0, 3.0, 8.0, 9.0, 9.0, 10.0]
    """
    step = max(np.diff(limits, prepend=0)[-1], 1)
    beyond = np.ceil(np.maximum(connected - limits[-1], 0) / step)
    return np.minimum(np.searchsorted(limits, connected) + 1, len(limits)) + beyond


def binomial_quantile(quantile: float, count: Array, chance: Array) -> Array:
    """The least k for which P(at most k of `count` run) reaches the quantile."""
    count, chance = np.maximum(count, 1).astype(int), np.clip(np.nan_to_num(chance), 1e-12, 1 - 1e-12)
    guess = np.clip(np.ceil(np.nan_to_num(bdtrik(quantile, count, chance))), 0, count)
    fewer = np.maximum(guess - 1, 0)
    return np.where(bdtr(fewer, count, chance) >= quantile, fewer, guess)


def running_count(above: Table, rules: Rules) -> Array:
    """How many pumps run together, by the method in use or else by the table."""
    count, pressure = np.round(above.count), rules.pressure
    if pressure.shared_flow == "all":
        return count
    if pressure.shared_flow == "probability":
        return binomial_quantile(pressure.quantile, count, above.busy / np.maximum(count, 1))
    return pumps_running(count, pressure.simultaneous_limits)


def method_flow(above: Table, rules: Rules) -> Array:
    """The method's own figure, before its bounds.

    `above` holds, for the stations above each pipe, their `count`, the sums of `rate`, `inflow`, `busy` (the share
    of the time that a pump runs) and `busy_rate`, the `largest` rate, and the `people` and `dwellings`.
    """
    pressure = rules.pressure
    if pressure.shared_flow == "population":
        return pressure.flow_per_person * above.people
    if pressure.shared_flow == "rational":
        return pressure.rational_per_dwelling * above.dwellings + pressure.rational_base
    if pressure.shared_flow == "probability":
        return running_count(above, rules) * above.busy_rate / np.maximum(above.busy, 1e-300)
    return running_count(above, rules) * above.rate / np.maximum(np.round(above.count), 1)


def shared_flow(above: Table, rules: Rules) -> Array:
    """At least the largest pump and the stations' inflows; at most all pumps. So a lone pump gives its own rate."""
    if not (above.count > 1.5).any():
        return above.rate
    return np.minimum(np.maximum(method_flow(above, rules), np.maximum(above.largest, above.inflow)), above.rate)
