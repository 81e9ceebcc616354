"""The vacuum mains and what drains into them, before any pump rate is known."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..loads.carry import Loads
from ..loads.own import Load
from ..loads.peaks import peak_flows
from ..network.model import RoutedNetwork
from ..network.trees import Tree
from ..numerics.arrays import Floats, Ints, group_sum
from ..numerics.graph import END
from ..schema.fields import VACUUM
from ..schema.rules import Rules
from ..stations.sites import Sites


@dataclass(frozen=True, eq=False)
class Intakes:
    """The nodes that a vacuum pipe leaves, and the pipes of other kinds that end there."""

    node: Ints
    feeders: Ints  # rows of the network's pipes
    fed: Ints  # the place in `node` at which each feeder ends

    def arriving(self, values: Floats) -> Floats:
        """The sum at each intake of a value that every pipe of the network has."""
        return group_sum(self.fed, values[self.feeders], len(self.node))


@dataclass(frozen=True, eq=False)
class Collection:
    """Its flows leave out any pumped inflow."""

    tree: Tree
    station: Ints  # that each pipe of the tree leads to, or END
    intakes: Intakes
    inflow: Floats  # m³/s: the dry-weather peak at each intake
    rate: Floats  # m³/s: what the method asks of each station's sewage pumps


def find_collection(network: RoutedNetwork, rules: Rules, loads: Loads, sites: Sites) -> Collection:
    pipes, nodes = network.pipes, network.nodes
    tree = Tree(network, VACUUM, nodes.station, loads.share)
    end = tree.pipes.down[tree.last]
    station = np.where(nodes.vacuum_station[end], np.searchsorted(sites.node, end), END)
    node = np.unique(tree.pipes.up)
    feeders = np.flatnonzero((pipes.kind != VACUUM) & (tree.leaving[pipes.down] != END))
    intakes = Intakes(node, feeders, np.searchsorted(node, pipes.down[feeders]))
    own, fed = loads.own_nodes.take(node).parts(), loads.peaked_pipes.mapped(intakes.arriving).parts()
    inflow = peak_flows(Load(**{part: own[part] + fed[part] for part in own}), rules)[0]
    if rules.vacuum.method == "airvac":
        rate = rules.vacuum.airvac_peak_factor * sites.q_mean
    else:
        served_by = station[tree.leaving[node]]
        served = served_by != END
        rate = np.maximum(group_sum(served_by[served], inflow[served], sites.size), sites.base_dry)
    return Collection(tree, station, intakes, inflow, rate)
