"""Pump rates, the flows they give in the mains, and what they deliver to the sewers below."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..basics.progress import Progress
from ..loads.carry import Loads
from ..network.model import Network
from ..numerics.arrays import first_known, group_max, known
from ..numerics.graph import END
from ..numerics.table import Array, Table
from ..pressure.mains import Mains
from ..pressure.shared import shared_flow
from ..schema.rules import Rules

GOVERNORS = ("inflow", "min_pump_flow", "velocity", "given", "installed", "vacuum")
_LARGEST_RATE = 1e3  # m³/s; margins that compound down a very long series of stations end as unknown


class Delivery:
    """Follows the stations' rates along the mains and into the sewers below."""

    def __init__(self, network: Network, rules: Rules, loads: Loads, mains: Mains, stations: Table) -> None:
        self.rules, self.loads, self.mains, self.stations = rules, loads, mains, stations
        pipes = network.pipes
        self.pumping = np.flatnonzero(stations.first != END)
        self.first = stations.first[self.pumping]
        in_line = np.zeros(network.nodes.size, dtype=bool)
        in_line[stations.node[stations.in_line]] = True
        self.lifted = np.flatnonzero(pipes.live & in_line[pipes.up])  # the pipes that leave in-line stations
        self.lifter = np.searchsorted(stations.node, pipes.up[self.lifted])
        self.delivering = np.append(mains.rows[mains.outlets], self.lifted)
        self.receiving = pipes.down[self.delivering]

    def _above(self, rows: Array, gather: Callable[[Array], Array], rate: Array, inflow: Array, dry: Array) -> Table:
        """What `shared_flow` needs to know of the stations above some pipes, all but the largest pump."""
        total, pipes = self.loads.total_pipes, self.mains.rows[rows]
        rate = rate[self.pumping]
        above = Table(len(rows), people=total.people[pipes], dwellings=total.dwellings[pipes])
        above.count, above.rate = gather(np.ones(len(rate))), gather(rate)
        if (above.count > 1.5).any():
            above.inflow = gather(inflow[self.pumping])
            if self.rules.pressure.shared_flow == "probability":
                busy = np.minimum(dry[self.pumping] / np.maximum(rate, 1e-300), 1)
                above.busy, above.busy_rate = gather(busy), gather(busy * rate)
        return above

    def above_mains(self, rate: Array) -> Table:
        mains, stations = self.mains, self.stations
        above = self._above(
            np.arange(mains.size),
            lambda values: mains.gather(self.first, values),
            rate,
            stations.q_inflow,
            stations.q_dry,
        )
        above.largest = mains.largest(self.first, rate[self.pumping])
        return above

    def main_flows(self, rate: Array) -> Array:
        above = self.above_mains(rate)
        return np.where(self.mains.looped, above.rate, shared_flow(above, self.rules))

    def _delivered(self, outlet_flows: Array, rate: Array) -> Array:
        return np.append(outlet_flows, self.loads.share[self.lifted] * rate[self.lifter])

    def pumped_flows(self, rate: Array, main_flows: Array) -> tuple[Array, Array]:
        """The pumped flow that reaches each node, and that each pipe below a main or a lift carries."""
        entering = np.zeros(len(self.loads.share))
        entering[self.delivering] = self._delivered(main_flows[self.mains.outlets], rate)
        return self.loads.unpumped.totals(None, entering)

    def settle(self, progress: Progress) -> None:
        """Sets `q_inflow`, `q_dry`, `q_pump` and `governs`. Each round settles one more station of a series."""
        mains, stations = self.mains, self.stations
        pumped = np.zeros(stations.size)
        self._set_rates(pumped)
        if not self.loads.by_pump_rate or not len(self.delivering):
            return
        to_outlets = mains.drainage.between(mains.up[self.first], mains.ends)
        to_stations = self.loads.unpumped.between(self.receiving, stations.node)
        for round_number in range(stations.size + 1):
            above = self._above(mains.outlets, to_outlets, stations.q_pump, stations.q_inflow, stations.q_dry)
            if "inflow" in above:
                above.largest = first_known(
                    group_max(mains.last[self.first], stations.q_pump[self.pumping], mains.size)[mains.outlets], 0
                )
            flows = np.where(mains.looped[mains.outlets], above.rate, shared_flow(above, self.rules))
            arriving = to_stations(self._delivered(flows, stations.q_pump))
            if np.array_equal(arriving, pumped, equal_nan=True):
                return
            pumped = arriving
            self._set_rates(pumped)
            progress(round_number / stations.size)

    def _set_rates(self, pumped: Array) -> None:
        stations, rules = self.stations, self.rules.station
        stations.pumped = pumped
        stations.q_dry, stations.q_inflow = stations.base_dry + pumped, stations.base_design + pumped
        needs = np.array(
            [
                rules.margin * stations.q_inflow,
                np.full(stations.size, rules.min_pump_flow),
                first_known(stations.q_cleansing, 0),
            ]
        )
        required, governor = needs.max(axis=0), needs.argmax(axis=0)
        if stations.vacuum.any():
            by_method = (
                np.maximum(stations.vacuum_rate, pumped)
                if self.rules.vacuum.method == "airvac"
                else stations.vacuum_rate + pumped
            )
            required = np.where(stations.vacuum, by_method, required)
            governor = np.where(stations.vacuum, GOVERNORS.index("vacuum"), governor)
            stations.q_inflow = np.where(stations.vacuum, by_method, stations.q_inflow)
        stations.q_required = np.where(required < _LARGEST_RATE, required, np.nan)
        stations.q_pump = first_known(stations.q_installed, stations.pump_flow, stations.q_required)
        governor = np.where(known(stations.pump_flow), GOVERNORS.index("given"), governor)
        stations.governor = np.where(known(stations.q_installed), GOVERNORS.index("installed"), governor)
