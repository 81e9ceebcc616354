"""Loads carried down the network."""

from __future__ import annotations

import numpy as np

from ..network.model import Network
from ..numerics.arrays import blank
from ..numerics.graph import Drainage
from ..numerics.table import Array, Table
from ..schema.fields import PRESSURE
from ..schema.rules import Rules
from .own import PARTS, own_loads


class Loads:
    """Accumulated tables of PARTS, for nodes and for pipes.

    `total_*` hold everything upstream. `peaked_*` hold what the peak is worked out from: in `pump_rate` mode only
    what arrives without being pumped, and otherwise the same as the totals.
    """

    def __init__(self, network: Network, rules: Rules, share: Array) -> None:
        pipes, nodes = network.pipes, network.nodes
        self.share = share
        self.own_nodes, self.own_pipes = own_loads(network, rules)
        needed = {"units": rules.loads.peak_method == "fixtures", "dwellings": rules.pressure.shared_flow == "rational"}
        self._parts = [part for part in PARTS if needed.get(part, True)]
        through = Drainage(pipes.up, pipes.down, share, nodes.group)
        self.total_nodes, self.total_pipes = self._carry(through, None)
        self.incomplete = self.own_pipes.doubtful
        if self.own_nodes.doubtful.any() or self.incomplete.any():
            self.incomplete = through.totals(self.own_nodes.doubtful, self.own_pipes.doubtful)[1] > 0
        pressure = pipes.live & (pipes.kind == PRESSURE)
        pumped = pressure | nodes.station[pipes.up]
        self.unpumped = through  # a drainage in which nothing passes a pump
        if pumped.any():
            self.unpumped = Drainage(pipes.up, pipes.down, np.where(pumped, 0, share), nodes.group)
        self.by_pump_rate = rules.loads.pumped_flow == "pump_rate" and bool(pumped.any())
        self.peaked_nodes, self.peaked_pipes = self.total_nodes, self.total_pipes
        if self.by_pump_rate:
            del through
            self.peaked_nodes, self.peaked_pipes = self._carry(self.unpumped, pressure)
        on_main = network.has_outlet(pressure) & ~nodes.station & network.has_load()
        network.problems.add("load_without_pump", "manholes", on_main)
        network.problems.add("load_without_pump", "pipes", pressure & (pipes.population > 0))

    def _carry(self, drainage: Drainage, left_out: Array) -> tuple[Table, Table]:
        nodes, pipes = Table(self.own_nodes.size), Table(self.own_pipes.size)
        for part in PARTS:
            along = self.own_pipes[part] if left_out is None else np.where(left_out, 0, self.own_pipes[part])
            if part in self._parts and (self.own_nodes[part].any() or along.any()):
                nodes[part], pipes[part] = drainage.totals(self.own_nodes[part], along)
            else:
                nodes[part], pipes[part] = blank(nodes.size, 0.0), blank(pipes.size, 0.0)
        return nodes, pipes
