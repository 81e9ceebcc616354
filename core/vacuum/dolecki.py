"""Dolecki's flows: how many valves are open at once."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.special import pdtr, pdtrik

from ..numerics.arrays import first_known
from ..numerics.table import Array, Table
from ..schema.rules import Rules

LIFT_LENGTH = 10.0  # m of pipe for each lift
UNCONTROLLED_AIR_RATIO = 10.0
_FLOWS, _OUTSIDE_DIAMETERS = np.array([4.5e-3, 15e-3, 31e-3]), np.array([0.110, 0.160, 0.225, 0.280])


def outside_diameter(flow: Array) -> Array:
    return _OUTSIDE_DIAMETERS[np.searchsorted(_FLOWS, np.nan_to_num(flow) - 1e-12)]


def size_valves(pits: Table, rules: Rules) -> None:
    """Adds each pit's valve `rate`, `volume`, `emptying` time and `calls` per second."""
    vacuum = rules.vacuum
    pits.rate = first_known(pits.valve_flow, vacuum.valve_factor * pits.inflow)
    pits.volume = first_known(pits.pit_vol, vacuum.pit_vol)
    pits.overrun = pits.rate <= pits.inflow
    surplus = np.where(pits.overrun, np.nan, pits.rate - pits.inflow)
    pits.emptying = pits.volume / surplus
    if vacuum.call_rate == "balance":
        pits.calls = pits.inflow * surplus / (pits.rate * pits.volume)
    else:  # the printed form, in l/min and litres
        pits.calls = (pits.rate * 6e4) ** 2 / (21.1 * pits.volume * 1e3) / 60


def open_valves(expected: Array, count: Array, quantile: float) -> Array:
    """The most likely number of a Poisson distribution, or a quantile of it, kept within 1 and `count`.

    >>> open_valves(np.array([0.3, 8.7, 4000.2]), np.array([3, 10, 5000]), 0).tolist()
    [1.0, 8.0, 4000.0]
    """
    if not quantile:
        return np.clip(np.floor(expected + 1e-9), 1, count)
    guess = np.ceil(np.nan_to_num(pdtrik(quantile, expected)))
    fewer = np.maximum(guess - 1, 0)
    return np.clip(np.where(pdtr(fewer, expected) >= quantile, fewer, guess), 1, count)


def valves_above(pits: Table, gather: Callable[[Array], Array], largest: Array, rules: Rules) -> Table:
    """For each pipe: the `count` of pits, `expected` and `open` valves, and the three flows of which one governs."""
    count = np.round(gather(np.ones(pits.size)))
    above = Table(len(count), count=count, largest=largest, inflow=gather(pits.inflow))
    above.calls, above.emptying = gather(pits.calls), gather(pits.emptying) / np.maximum(count, 1)
    above.expected, above.mean_rate = above.calls * above.emptying, gather(pits.rate) / np.maximum(count, 1)
    # Where a valve above never shuts, all are taken as open.
    above.open = np.where(np.isnan(above.expected), count, open_valves(above.expected, count, rules.vacuum.quantile))
    above.flow = np.maximum(above.open * above.mean_rate, np.maximum(above.largest, above.inflow))
    return above
