"""Loads carried down the network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.model import RoutedNetwork
from ..numerics.arrays import Bools, Floats, blank
from ..numerics.graph import Drainage
from ..schema.fields import PRESSURE
from ..schema.rules import Rules
from .own import Load, node_loads, pipe_loads


@dataclass(frozen=True, eq=False)
class Loads:
    """A pipe's load is that at its downstream end."""

    share: Floats  # of its upstream node's flow that each pipe takes
    own_nodes: Load  # what enters there
    own_pipes: Load
    total_nodes: Load  # everything upstream
    total_pipes: Load
    peaked_nodes: Load  # what the peak is worked out from: the total, but `by_pump_rate` only what is not pumped
    peaked_pipes: Load
    incomplete: Bools  # the pipes below a load that could not be read
    by_pump_rate: bool  # loads stop at the stations, and the pumps' rates go on
    unpumped: Drainage  # in which nothing passes a pump


def carry_loads(network: RoutedNetwork, rules: Rules, share: Floats) -> Loads:
    pipes, nodes, problems = network.pipes, network.nodes, network.problems
    at_nodes, doubtful_nodes = node_loads(network, rules)
    along, doubtful_pipes = pipe_loads(network, rules)
    if not any(part.any() for load in (at_nodes, along) for part in load.parts().values()):
        problems.add_general("no_loads", "manholes")

    drainage = Drainage(pipes.up, pipes.down, share, nodes.group)
    total_nodes, total_pipes = _carry(drainage, at_nodes, along, rules)
    incomplete = doubtful_pipes
    if doubtful_nodes.any() or doubtful_pipes.any():
        incomplete = drainage.totals(doubtful_nodes.astype(float), doubtful_pipes.astype(float))[1] > 0

    pressure = pipes.live & (pipes.kind == PRESSURE)
    pumped = pressure | nodes.station[pipes.up]
    if pumped.any():
        drainage = Drainage(pipes.up, pipes.down, np.where(pumped, 0, share), nodes.group)
    by_pump_rate = rules.loads.pumped_flow == "pump_rate" and bool(pumped.any())
    peaked_nodes, peaked_pipes = total_nodes, total_pipes
    if by_pump_rate:
        off_mains = along.mapped(lambda part: np.where(pressure, 0, part))
        peaked_nodes, peaked_pipes = _carry(drainage, at_nodes, off_mains, rules)
    problems.add("load_without_pump", "manholes", network.has_outlet(pressure) & ~nodes.station & network.has_load())
    problems.add("load_without_pump", "pipes", pressure & (pipes.population > 0))
    return Loads(
        share=share,
        own_nodes=at_nodes,
        own_pipes=along,
        total_nodes=total_nodes,
        total_pipes=total_pipes,
        peaked_nodes=peaked_nodes,
        peaked_pipes=peaked_pipes,
        incomplete=incomplete,
        by_pump_rate=by_pump_rate,
        unpumped=drainage,
    )


def _carry(drainage: Drainage, at_nodes: Load, along: Load, rules: Rules) -> tuple[Load, Load]:
    """The sums at the nodes and in the pipes. A part that no rule in use needs is left at 0."""

    def carried(node_part: Floats, pipe_part: Floats, needed: bool = True) -> tuple[Floats, Floats]:
        if needed and (node_part.any() or pipe_part.any()):
            return drainage.totals(node_part, pipe_part)
        return blank(at_nodes.size, 0.0), blank(along.size, 0.0)

    people = carried(at_nodes.people, along.people)
    dwellings = carried(at_nodes.dwellings, along.dwellings, rules.pressure.shared_flow == "rational")
    units = carried(at_nodes.units, along.units, rules.loads.peak_method == "fixtures")
    point = carried(at_nodes.point, along.point)
    infiltration = carried(at_nodes.infiltration, along.infiltration)
    nodes, pipes = (Load(*parts) for parts in zip(people, dwellings, units, point, infiltration))
    return nodes, pipes
