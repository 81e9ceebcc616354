"""The loads that enter at each node and along each pipe."""

from __future__ import annotations

import numpy as np

from ..network.model import Network
from ..numerics.arrays import blank, filled, first_known
from ..numerics.table import Table
from ..reading.counts import FIXTURES, sum_counts
from ..schema.fields import GRAVITY, NODE_LOADS
from ..schema.rules import Rules

PARTS = ("people", "dwellings", "units", "point", "infiltration")


def own_loads(network: Network, rules: Rules) -> tuple[Table, Table]:
    """Tables of PARTS for nodes and pipes. `doubtful` marks a load that could not be read in full."""
    nodes, pipes, loads = network.nodes, network.pipes, rules.loads
    at_nodes = Table(nodes.size)
    at_nodes.people = first_known(nodes.population, nodes.dwellings * loads.persons_per_dwelling, 0)
    at_nodes.dwellings = first_known(nodes.dwellings, at_nodes.people / loads.persons_per_dwelling)
    counted, faults = sum_counts(nodes.fixtures, FIXTURES[loads.fixture_table])
    at_nodes.units = first_known(nodes.fixture_du, counted, at_nodes.dwellings * loads.fixture_du_per_dwelling)
    at_nodes.point = first_known(nodes.q_point, 0)
    at_nodes.infiltration = first_known(nodes.area_ha, 0) * loads.infiltration_per_ha
    at_nodes.doubtful = filled(faults)
    column, names = network.columns["manholes"].get("fixtures"), ", ".join(FIXTURES[loads.fixture_table])
    network.problems.add("unknown_word", "manholes", at_nodes.doubtful, column=column, value=faults, choices=names)
    for name in NODE_LOADS:
        at_nodes.doubtful = at_nodes.doubtful | nodes[f"faulty_{name}"]
    if loads.peak_method != "fixtures":
        network.problems.add("fixtures_unused", "manholes", (at_nodes.units > 0) & (at_nodes.people == 0))

    absent = pipes.duplicate | pipes.left_out
    gravity = (pipes.kind == GRAVITY) & ~absent
    length = np.where(gravity, first_known(pipes.length, 0), 0)
    along = Table(pipes.size, point=blank(pipes.size, 0.0), infiltration=length * loads.infiltration_per_km)
    along.people = np.where(absent, 0, first_known(pipes.population, length * loads.population_per_km))
    along.dwellings = along.people / loads.persons_per_dwelling
    along.units = along.dwellings * loads.fixture_du_per_dwelling
    by_length = loads.infiltration_per_km > 0 or loads.population_per_km > 0
    along.doubtful = pipes.faulty_population | gravity & np.isnan(pipes.length) & by_length
    for table in (at_nodes, along) if loads.growth != 1 else ():
        for part in ("people", "dwellings", "units"):
            table[part] = table[part] * loads.growth
    if not any(table[part].any() for table in (at_nodes, along) for part in PARTS):
        network.problems.add_general("no_loads", "manholes")
    return at_nodes, along
