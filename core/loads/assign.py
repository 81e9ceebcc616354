"""Loads from buildings and catchments, put on the network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..basics.text import mark
from ..network.model import Network
from ..network.routing import route
from ..numerics.arrays import Bools, Floats, Ints, first_known, group_first, group_sum, known
from ..numerics.graph import END, reachable
from ..numerics.records import Record
from ..numerics.table import Table
from ..reading.layer import LayerReader, RawLayer
from ..schema.fields import GRAVITY, OUTFALL, PRESSURE, Field, declare
from ..schema.rules import Rules
from .own import people_and_dwellings, stated_loads, unreadable_loads

CONNECTION_FIELDS = declare(
    Field("building", "text", mark("Building")),
    Field("target", "text", mark("Connected to")),
    Field("people", "people", mark("People")),
    Field("distance", "length", mark("Distance")),
)


@dataclass(frozen=True, eq=False)
class AddedLoads(Record):
    """One row for each node, under the names of its input fields."""

    population: Floats
    dwellings: Floats
    q_point: Floats  # m³/s
    area_ha: Floats  # m²


class Assignment:
    """Collects what is added to each node and pipe."""

    def __init__(self, network: Network, rules: Rules, reach: float) -> None:
        self.network, self.rules, self.reach = network, rules, reach
        roles = route(network, rules).nodes
        pipes, nodes = network.pipes, network.nodes
        self._pumped = roles.station | network.has_outlet(pipes.open & (pipes.kind > PRESSURE))
        gravity = network.has_outlet(pipes.open & (pipes.kind == GRAVITY))
        # A load needs a way out that takes sewage without a pump of its own.
        self.suitable = np.flatnonzero((gravity | self._pumped) & (nodes.kind != OUTFALL) & known(nodes.xy[:, 0]))
        self.at_nodes = AddedLoads(*np.zeros((4, nodes.size)))
        self.along_pipes = np.zeros(network.feature_count)
        self.assigned = self.unassigned = 0
        self._brought: set[str] = set()  # the fields that the new loads have something to say about

    def read(self, role: str, raw: RawLayer, default_people: float | None) -> Table:
        """A layer of loads, with `people`. Its shapes are points in the network's metres."""
        network = self.network
        reader = LayerReader(role, raw, network.units, network.problems)
        table = reader.read()
        table.xy = raw.shapes.at_ends(raw.shapes.xy)[0]
        if len({None, *table.id}) <= table.size:  # the ids do not tell the features apart
            table.id = np.array(list(map(str, raw.feature_ids)), dtype=object)
        network.others[role], network.names[role], network.columns[role] = table, raw.name, reader.matching.columns
        people = people_and_dwellings(table.population, table.dwellings, self.rules.loads)[0]
        columns = {"population", "dwellings", "q_point"} & set(reader.matching.columns)
        if default_people is None and role == "buildings" and not columns:
            default_people = self.rules.loads.persons_per_dwelling
            network.problems.add_general("one_dwelling_each", role, people=default_people)
        elif role == "catchments" and not columns:
            network.problems.add_general("area_only", role)
        if default_people is not None or columns - {"q_point"}:
            self._brought |= {"population", "dwellings", "fixture_du"}
        self._brought |= columns & {"q_point"} | ({"area_ha"} if role == "catchments" else set())
        silent = np.isnan(people) & np.isnan(table.q_point) & ~table.is_faulty("population")
        if default_people is not None:
            people = np.where(silent, default_people, people)
        elif role == "buildings":
            network.problems.add("load_blank", role, silent)
        table.people, table.q_point = first_known(people, 0), first_known(table.q_point, 0)
        table.dwellings = people_and_dwellings(table.people, table.dwellings, self.rules.loads)[1]
        return table

    def nearest(self, xy: Floats, among: Ints) -> tuple[Ints, Floats]:
        """The nearest of some nodes to each point, and its distance; END and infinity where there is none."""
        node, gap, placed = np.full(len(xy), END), np.full(len(xy), np.inf), known(xy[:, 0])
        if len(among) and placed.any():
            gap[placed], found = cKDTree(self.network.nodes.xy[among]).query(xy[placed])
            node[placed] = among[found]
        return node, gap

    def connect(self, buildings: Table, to_pipes: bool) -> Table:
        """Puts each building on its nearest manhole, or on the nearest gravity pipe, station or pit. Gives the connections."""
        network = self.network
        node, gap = self.nearest(
            buildings.xy, self.suitable[self._pumped[self.suitable]] if to_pipes else self.suitable
        )
        pipe, end = np.full(buildings.size, END), network.nodes.xy[node]
        if to_pipes:
            point, line, distance, fraction = network.lines.near(buildings.xy, self.reach)
            rows = np.flatnonzero(
                (network.pipes.open & (network.pipes.kind == GRAVITY))[line] & (distance < gap[point])
            )
            rows = rows[group_first(point[rows], distance[rows])]
            point, line = point[rows], line[rows]
            pipe[point], gap[point], end[point] = line, distance[rows], network.lines.point_at(line, fraction[rows])
            node[point] = network.pipes.up[network.first_stretches()[line]]  # a pipe has no field for a point inflow
        near, on_pipe = gap <= self.reach, pipe != END
        self.report("buildings", buildings, near)
        self.add(node[near], q_point=buildings.q_point[near])
        at_node = near & ~on_pipe
        self.add(node[at_node], population=buildings.people[at_node], dwellings=buildings.dwellings[at_node])
        by_people = np.isclose(buildings.dwellings * self.rules.loads.persons_per_dwelling, buildings.people)
        if (on_pipe & ~by_people).any():
            network.problems.add_general("dwellings_unused", "buildings")
        self.along_pipes += group_sum(pipe[on_pipe], buildings.people[on_pipe], network.feature_count)
        target = np.where(on_pipe, network.pipes.id[pipe], network.nodes.id[node])
        connections = Table(buildings.size, building=buildings.id, target=target, people=buildings.people, distance=gap)
        connections.start, connections.end = buildings.xy, end
        return connections.take(np.flatnonzero(near))

    def report(self, role: str, loads: Table, assigned: Bools) -> None:
        self.assigned, self.unassigned = self.assigned + int(assigned.sum()), self.unassigned + int((~assigned).sum())
        self.network.problems.add("load_too_far", role, ~assigned, people=loads.people, reach=self.reach)

    def add(self, nodes: Ints, **loads: Floats) -> None:
        """`loads` are fields of AddedLoads."""
        totals = self.at_nodes.parts()
        for name, values in loads.items():
            totals[name] = totals[name] + group_sum(nodes, values, self.at_nodes.size)
        self.at_nodes = AddedLoads(**totals)

    def new_values(self, replace: bool) -> dict[str, dict[str, Floats]]:
        """Role -> input field -> its new values, NaN where it stays as it is."""
        network, rules, added = self.network, self.rules.loads, self.at_nodes
        nodes, pipes, count = network.nodes, network.pipes, network.feature_count

        def total(role: str, name: str, before: Floats, more: Floats) -> Floats:
            faulty = (pipes if role == "pipes" else nodes).is_faulty(name)[: len(more)]
            if replace and name in self._brought:
                return np.where(known(before) | faulty | (more > 0), more, np.nan)
            column = network.columns[role].get(name)
            network.problems.add("load_not_added", role, np.flatnonzero(faulty & (more > 0)), column=column)
            if replace and column and (before > 0).any():
                network.problems.add_general("loads_kept", role, column=column)
            return np.where((more > 0) & ~faulty, first_known(before, 0) + more, np.nan)

        stated = stated_loads(nodes, rules)
        manholes = {
            "q_point": total("manholes", "q_point", nodes.q_point, added.q_point),
            "area_ha": total("manholes", "area_ha", nodes.area_ha, added.area_ha),
            "population": total("manholes", "population", stated.people, added.population),
        }
        # Dwellings and discharge units are written where they do not follow from the people.
        own = known(nodes.dwellings) | ~np.isclose(added.dwellings * rules.persons_per_dwelling, added.population)
        manholes["dwellings"] = np.where(own, total("manholes", "dwellings", stated.dwellings, added.dwellings), np.nan)
        more_units = np.where(known(stated.units), added.dwellings * rules.fixture_du_per_dwelling, 0)
        manholes["fixture_du"] = total("manholes", "fixture_du", stated.units, more_units)
        before = np.where(known(pipes.population[:count]), group_sum(pipes.row, pipes.population, count), np.nan)
        if not replace and (network.has_load().any() or (before > 0).any()):
            network.problems.add_general("loads_added", "manholes")
        return {"manholes": manholes, "pipes": {"population": total("pipes", "population", before, self.along_pipes)}}

    def in_use(self) -> tuple[Bools, Bools]:
        """The pipe features and the nodes that carry any load."""
        pipes, size = self.network.pipes, self.network.nodes.size
        assigned = np.sum(list(self.at_nodes.parts().values()), axis=0) > 0
        loaded = self.network.has_load() | assigned | unreadable_loads(self.network.nodes)
        loaded[pipes.up[(self.along_pipes[pipes.row] > 0) | (pipes.population > 0) | pipes.is_faulty("population")]] = (
            True
        )
        nodes = reachable(pipes.up, pipes.down, size, np.flatnonzero(loaded))
        used = np.bincount(pipes.row, nodes[pipes.up]) > 0
        nodes[pipes.up[used[pipes.row]]] = True
        return used, nodes
