"""The loads that enter at each node and along each pipe."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..network.model import Network, Nodes
from ..numerics.arrays import Bools, Floats, Texts, blank, filled, first_known
from ..numerics.records import Record
from ..reading.counts import FIXTURES, sum_counts
from ..schema.fields import GRAVITY, NODE_LOADS
from ..schema.rule_list import LoadsRules
from ..schema.rules import Rules


@dataclass(frozen=True, eq=False)
class Load(Record):
    """The parts of a load, each of which adds up along the network."""

    people: Floats
    dwellings: Floats
    units: Floats  # discharge units
    point: Floats  # m³/s, already a peak
    infiltration: Floats  # m³/s


@dataclass(frozen=True, eq=False)
class StatedLoads(Record):
    """What the nodes' own cells say, before growth. NaN where they say nothing."""

    people: Floats
    dwellings: Floats
    units: Floats  # discharge units, given or counted from the fixtures
    unknown_fixture: Texts  # the item of `fixtures` that could not be read


def people_and_dwellings(population: Floats, dwellings: Floats, rules: LoadsRules) -> tuple[Floats, Floats]:
    """Where one is blank it follows from the other: people = dwellings × `persons_per_dwelling`."""
    people = first_known(population, dwellings * rules.persons_per_dwelling)
    return people, first_known(dwellings, people / rules.persons_per_dwelling)


def stated_loads(nodes: Nodes, rules: LoadsRules) -> StatedLoads:
    """The one reading of the cells: an analysis starts from it, and assigned loads are added to it."""
    people, dwellings = people_and_dwellings(nodes.population, nodes.dwellings, rules)
    counted, faults = sum_counts(nodes.fixtures, FIXTURES[rules.fixture_table])
    return StatedLoads(people, dwellings, first_known(nodes.fixture_du, counted), faults)


def unreadable_loads(nodes: Nodes) -> Bools:
    """The nodes with a load's cell that holds no usable number."""
    return np.logical_or.reduce([nodes.is_faulty(name) for name in NODE_LOADS])


def node_loads(network: Network, rules: Rules) -> tuple[Load, Bools]:
    """What enters at each node, and where that could not be read in full."""
    nodes, loads = network.nodes, rules.loads
    stated = stated_loads(nodes, loads)
    dwellings = first_known(stated.dwellings, 0)
    load = Load(
        people=first_known(stated.people, 0),
        dwellings=dwellings,
        units=first_known(stated.units, dwellings * loads.fixture_du_per_dwelling),
        point=first_known(nodes.q_point, 0),
        infiltration=first_known(nodes.area_ha, 0) * loads.infiltration_per_ha,
    )
    misspelt, names = filled(stated.unknown_fixture), ", ".join(FIXTURES[loads.fixture_table])
    column = network.columns["manholes"].get("fixtures")
    network.problems.add(
        "unknown_word", "manholes", misspelt, column=column, value=stated.unknown_fixture, choices=names
    )
    if loads.peak_method != "fixtures":
        network.problems.add("fixtures_unused", "manholes", (load.units > 0) & (load.people == 0))
    return _grown(load, loads.growth), misspelt | unreadable_loads(nodes)


def pipe_loads(network: Network, rules: Rules) -> tuple[Load, Bools]:
    """What enters along each pipe, and where that could not be read in full."""
    pipes, loads = network.pipes, rules.loads
    absent = pipes.duplicate | pipes.left_out
    gravity = (pipes.kind == GRAVITY) & ~absent
    length = np.where(gravity, first_known(pipes.length, 0), 0)
    people = np.where(absent, 0, first_known(pipes.population, length * loads.population_per_km))
    dwellings = people / loads.persons_per_dwelling
    load = Load(
        people=people,
        dwellings=dwellings,
        units=dwellings * loads.fixture_du_per_dwelling,
        point=blank(pipes.size, 0.0),
        infiltration=length * loads.infiltration_per_km,
    )
    by_length = loads.infiltration_per_km > 0 or loads.population_per_km > 0
    return _grown(load, loads.growth), pipes.is_faulty("population") | (gravity & np.isnan(pipes.length) & by_length)


def _grown(load: Load, growth: float) -> Load:
    if growth == 1:
        return load
    return replace(load, people=load.people * growth, dwellings=load.dwellings * growth, units=load.units * growth)
