"""Pump rates, the flows they give in the mains, and what they deliver to the sewers below."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..basics.progress import Progress
from ..loads.carry import Loads
from ..loads.flows import Delivered
from ..network.model import RoutedNetwork
from ..numerics.arrays import Floats, Ints, blank, first_known, group_max, known, mask_of
from ..numerics.graph import END
from ..numerics.records import Record
from ..pressure.mains import Mains
from ..pressure.shared import TINY, PumpsAbove, is_shared, shared_flow
from ..schema.rules import Rules
from .sites import Sites

GOVERNORS = ("inflow", "min_pump_flow", "velocity", "given", "installed", "vacuum")
_LARGEST_RATE = 1e3  # m³/s; margins that compound down a very long series of stations end as unknown


@dataclass(frozen=True, eq=False)
class Rates(Record):
    pumped: Floats  # m³/s that other stations deliver to it
    q_dry: Floats  # m³/s: the dry-weather peak that arrives
    q_inflow: Floats  # m³/s: the design flow that arrives
    q_required: Floats  # m³/s: the rate that the rules ask for
    q_pump: Floats  # m³/s: that of the installed pump, else the given rate, else the required one
    governor: Ints  # a place in GOVERNORS


def rates_for(sites: Sites, q_installed: Floats, vacuum_rate: Floats, pumped: Floats, rules: Rules) -> Rates:
    """Qp = max(`margin` × inflow, `min_pump_flow`, the cleansing flow). A vacuum station follows its method."""
    inflow = sites.base_design + pumped
    by_inflow, least = rules.station.margin * inflow, np.full(sites.size, rules.station.min_pump_flow)
    needs = np.array([by_inflow, least, first_known(sites.q_cleansing, 0)])  # in the order of GOVERNORS
    required, governor = needs.max(axis=0), needs.argmax(axis=0)
    if sites.vacuum.any():
        by_method = np.maximum(vacuum_rate, pumped) if rules.vacuum.method == "airvac" else vacuum_rate + pumped
        required = np.where(sites.vacuum, by_method, required)
        inflow = np.where(sites.vacuum, by_method, inflow)
        governor[sites.vacuum] = GOVERNORS.index("vacuum")
    required = np.where(required < _LARGEST_RATE, required, np.nan)
    governor[known(sites.pump_flow)] = GOVERNORS.index("given")
    governor[known(q_installed)] = GOVERNORS.index("installed")
    return Rates(
        pumped=pumped,
        q_dry=sites.base_dry + pumped,
        q_inflow=inflow,
        q_required=required,
        q_pump=first_known(q_installed, sites.pump_flow, required),
        governor=governor,
    )


class Delivery:
    """Follows any rates of the stations along the mains and into the sewers below."""

    def __init__(self, network: RoutedNetwork, rules: Rules, loads: Loads, mains: Mains, sites: Sites) -> None:
        self.rules, self.loads, self.mains, self.sites = rules, loads, mains, sites
        pipes = network.pipes
        self._pumping = np.flatnonzero(sites.first != END)
        self._first = sites.first[self._pumping]
        in_line = mask_of(network.nodes.size, sites.node[sites.in_line])
        self._lifted = np.flatnonzero(pipes.live & in_line[pipes.up])  # the pipes that leave in-line stations
        self._lifter = np.searchsorted(sites.node, pipes.up[self._lifted])
        self._delivering = np.append(mains.rows[mains.outlets], self._lifted)
        self._receiving = pipes.down[self._delivering]

    def settle(self, q_installed: Floats, vacuum_rate: Floats, progress: Progress) -> Rates:
        """Each station's inflow holds the rates of those above it. Each round settles one more station of a series."""
        mains, sites = self.mains, self.sites
        rates = rates_for(sites, q_installed, vacuum_rate, np.zeros(sites.size), self.rules)
        if not self.loads.by_pump_rate or not len(self._delivering):
            return rates
        to_outlets = mains.drainage.between(mains.up[self._first], mains.ends)
        to_stations = self.loads.unpumped.between(self._receiving, sites.node)

        def largest(rate: Floats) -> Floats:
            return first_known(group_max(mains.last[self._first], rate, mains.size)[mains.outlets], 0)

        for round_number in range(sites.size + 1):
            above = self._above(mains.outlets, to_outlets, largest, rates)
            flows = np.where(mains.looped[mains.outlets], above.rate, shared_flow(above, self.rules))
            arriving = to_stations(self._leaving(flows, rates))
            if np.array_equal(arriving, rates.pumped, equal_nan=True):
                break
            rates = rates_for(sites, q_installed, vacuum_rate, arriving, self.rules)
            progress(round_number / sites.size)
        return rates

    def above_mains(self, rates: Rates) -> PumpsAbove:
        mains, first = self.mains, self._first
        return self._above(
            np.arange(mains.size),
            lambda values: mains.gather(first, values),
            lambda values: mains.largest(first, values),
            rates,
        )

    def main_flows(self, above: PumpsAbove) -> Floats:
        """The design flow of each main, in m³/s."""
        return np.where(self.mains.looped, above.rate, shared_flow(above, self.rules))

    def delivered(self, rates: Rates, main_flows: Floats) -> Delivered:
        entering = np.zeros(len(self.loads.share))
        entering[self._delivering] = self._leaving(main_flows[self.mains.outlets], rates)
        return Delivered(*self.loads.unpumped.totals(None, entering))

    def _leaving(self, outlet_flows: Floats, rates: Rates) -> Floats:
        return np.append(outlet_flows, self.loads.share[self._lifted] * rates.q_pump[self._lifter])

    def _above(
        self, places: Ints, gather: Callable[[Floats], Floats], largest: Callable[[Floats], Floats], rates: Rates
    ) -> PumpsAbove:
        """`gather` and `largest` take a value for each pumping station, and give one for each of these mains."""
        total, rows = self.loads.total_pipes, self.mains.rows[places]
        rate = rates.q_pump[self._pumping]
        count = gather(np.ones(len(rate)))
        inflow = greatest = busy = busy_rate = blank(len(places))
        if is_shared(count).any():
            inflow, greatest = gather(rates.q_inflow[self._pumping]), largest(rate)
            if self.rules.pressure.shared_flow == "probability":
                running = np.minimum(rates.q_dry[self._pumping] / np.maximum(rate, TINY), 1)
                busy, busy_rate = gather(running), gather(running * rate)
        return PumpsAbove(
            count=count,
            people=total.people[rows],
            dwellings=total.dwellings[rows],
            rate=gather(rate),
            largest=greatest,
            inflow=inflow,
            busy=busy,
            busy_rate=busy_rate,
        )
