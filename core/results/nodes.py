"""The results of the nodes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..loads.flows import Flows
from ..network.model import NO_HOST, RoutedNetwork
from ..numerics.arrays import Floats, first_known, group_min, unknown, with_values
from ..numerics.by_name import ResultRecord
from ..numerics.graph import END
from ..pressure.mains import Mains
from ..pressure.pipes import FullFlow
from ..stations.sized import SizedStations


@dataclass(frozen=True, eq=False)
class NodeResults(Flows, ResultRecord):
    """One row for each node of the network. It has every field of MANHOLE_RESULTS."""

    lowest: Floats  # m: the lowest invert, or a wet well's floor
    calc_depth: Floats  # m from the ground to that
    q_pump: Floats  # m³/s
    pump_head: Floats  # m


def gather_nodes(
    network: RoutedNetwork, flows: Flows, mains: Mains, full: FullFlow, stations: SizedStations
) -> NodeResults:
    """A joint on a main shows the main's flow. Points in one place all show the results of their host."""
    pipes, nodes = network.pipes, network.nodes
    joints = np.flatnonzero((mains.leaving != END) & ~nodes.station)
    in_main = full.flow[mains.leaving[joints]]
    flows = replace(
        flows, q_dry=with_values(flows.q_dry, joints, in_main), q_design=with_values(flows.q_design, joints, in_main)
    )
    lowest = group_min(np.append(pipes.up, pipes.down), np.append(pipes.invert_up, pipes.invert_dn), nodes.size)
    lowest = np.fmin(lowest, nodes.invert)
    lowest[stations.node] = first_known(stations.lvl_floor, lowest[stations.node])
    depth = nodes.ground - lowest
    network.problems.add("above_ground", "manholes", depth < 0, ground=nodes.ground, invert=lowest)
    results = NodeResults(
        **flows.parts(),
        lowest=lowest,
        calc_depth=depth,
        q_pump=with_values(unknown(nodes.size), stations.node, stations.q_pump),
        pump_head=with_values(unknown(nodes.size), stations.node, stations.pump_head),
    )
    return results.take(network.hosts()) if (nodes.host != NO_HOST).any() else results
