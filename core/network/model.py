"""The network at each stage: as read, with its nodes joined, directed, and routed for one calculation."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import TypeVar

import numpy as np

from ..basics.errors import InputError
from ..basics.text import tr
from ..findings.problems import Problems
from ..numerics.arrays import Bools, Floats, Ints, Numbers, filled, group_first, group_min, mask_of
from ..numerics.geometry import Shapes
from ..numerics.table import Table
from ..reading.columns import Matching
from ..reading.plane import Plane
from ..schema.fields import INPUTS, NODE_LOADS
from ..schema.units import Units
from .records import NO_HOST, GivenNodes, GivenPipes, Nodes, Pipes, RoutedNodes, RoutedPipes, UndirectedPipes

__all__ = [
    "NO_HOST", "Draft", "Network", "Nodes", "Pipes", "RoutedNetwork", "RoutedNodes", "RoutedPipes", "Undirected",
]  # fmt: skip
Stage = TypeVar("Stage", bound="Draft")


@dataclass(frozen=True, eq=False)
class Draft:
    """Both layers as they were read. A step returns a changed copy; only `problems` collects."""

    pipes: GivenPipes
    nodes: GivenNodes
    lines: Shapes  # in metres
    feature_count: int  # of the pipes layer
    manhole_count: int
    units: Units
    plane: Plane
    problems: Problems
    names: dict[str, str]  # role -> the layer's name
    columns: dict[str, dict[str, str]]  # role -> input field -> column
    factors: dict[str, dict[str, float]]  # role -> input field -> SI value of its unit
    matchings: dict[str, Matching]  # role -> why each column was taken
    parts: dict[str, list[tuple[str, int]]] = field(default_factory=dict)  # role -> joined layers' names and sizes
    others: dict[str, Table] = field(default_factory=dict)  # further layers that problems refer to, with `id` and `xy`

    def features(self, role: str) -> GivenPipes | GivenNodes:
        return self.pipes if role == "pipes" else self.nodes

    def with_unknown(self: Stage, role: str, name: str, where: Bools, faulty: bool = False) -> Stage:
        """With some cells of an input field made unknown, and marked as faulty if asked."""
        features = self.features(role).with_cells(name, where, np.nan)
        if faulty:
            features = features.with_faults(name, where, True)
        return replace(self, pipes=features) if isinstance(features, GivenPipes) else replace(self, nodes=features)

    def factor(self, role: str, name: str) -> float:
        """The SI value of the unit in which a layer holds, or would hold, an input field."""
        return self.factors[role].get(name, self.units.unit(INPUTS[role][name].quantity).factor)

    def copy(self: Stage) -> Stage:
        """The same network, with a list of problems of its own."""
        return replace(self, problems=self.problems.copy())


@dataclass(frozen=True, eq=False)
class Undirected(Draft):
    """Points in one place are one node, and it is known which pipes can carry flow."""

    pipes: UndirectedPipes
    nodes: Nodes

    def hosts(self) -> Ints:
        return self.nodes.hosts()

    def has_load(self) -> Bools:
        nodes, loaded = self.nodes, filled(self.nodes.fixtures)
        for name in NODE_LOADS:
            loaded = loaded | (nodes.column(name) > 0)
        guests = np.flatnonzero(nodes.host != NO_HOST)
        loaded[nodes.host[guests[loaded[guests]]]] = True
        return loaded


@dataclass(frozen=True, eq=False)
class Network(Undirected):
    """Connected and directed, ready to be analysed. Pipes and nodes begin with the layers' features in their order."""

    pipes: Pipes

    def table(self, role: str) -> Pipes | Nodes | Table:
        """The rows that the problems of a role refer to."""
        return self.pipes if role == "pipes" else self.nodes if role == "manholes" else self.others[role]

    def layer_of(self, role: str, row: int) -> str:
        """The name of the layer that a row of the pipes or the nodes came from."""
        row = int(self.pipes.row[row]) if role == "pipes" and row >= 0 else row
        for name, size in self.parts.get(role, ()):
            if 0 <= row < size:
                return name
            row -= size
        return self.names[role]

    def first_stretches(self) -> Ints:
        """The row of each pipe feature's most upstream stretch."""
        pipes, count = self.pipes, self.feature_count
        rows, heads = np.arange(count), count + np.flatnonzero(pipes.start[count:] == pipes.reversed[count:])
        rows[pipes.row[heads]] = heads
        return rows

    def worst_stretches(self, where: Bools, margin: Floats) -> Bools:
        """A mask narrowed to one stretch of each feature: that with the least margin."""
        if self.pipes.size == self.feature_count:
            return where
        rows = np.flatnonzero(where)
        return mask_of(len(where), rows[group_first(self.pipes.row[rows], margin[rows])])

    def output_nodes(self) -> Ints:
        """The nodes that an output holds: every manhole, and the made nodes that have a place."""
        return np.flatnonzero((np.arange(self.nodes.size) < self.manhole_count) | np.isfinite(self.nodes.xy[:, 0]))

    def nodes_named(self, name: str) -> Ints:
        """The node or nodes with an id that the user typed."""
        rows = np.flatnonzero(self.nodes.id == name.strip())
        if not len(rows):
            raise InputError(
                tr("Layer '{layer}' has no manhole '{name}'.").format(layer=self.names["manholes"], name=name)
            )
        return np.unique(self.hosts()[rows])

    def main_outlets(self, rows: Ints, share: Floats) -> Ints:
        """For each node, the place in `rows` of its outlet with the largest share; -1 where it has none."""
        up = self.pipes.up[rows]
        forks = np.bincount(up, minlength=self.nodes.size)[up] > 1
        by_id = np.zeros(len(rows), dtype=int)  # so that the order of the features decides no tie
        by_id[forks] = np.unique(self.pipes.id[rows[forks]].astype(str), return_inverse=True)[1]
        leaders, leaving = group_first(up, -share[rows], by_id), np.full(self.nodes.size, -1)
        leaving[up[leaders]] = leaders
        return leaving

    def has_inlet(self, pipes: Bools) -> Bools:
        """The nodes that any of these pipes enters."""
        return mask_of(self.nodes.size, self.pipes.down[pipes])

    def has_outlet(self, pipes: Bools) -> Bools:
        return mask_of(self.nodes.size, self.pipes.up[pipes])

    def stretch_ends(self) -> tuple[Floats, Floats]:
        """Where each stretch begins and finishes along its feature, measured with the flow."""
        pipes = self.pipes
        begin = np.where(pipes.reversed, 1 - pipes.start, pipes.start)
        return begin, np.where(pipes.reversed, 1 - pipes.end, pipes.end)

    def point_on(self, rows: Ints, fractions: Numbers) -> Floats:
        """Points along pipes, measured with the flow."""
        pipes, xy = self.pipes, self.nodes.xy
        drawn = self.lines.point_at(
            pipes.row[rows], pipes.start[rows] + fractions * (pipes.end[rows] - pipes.start[rows])
        )
        straight = xy[pipes.up[rows]] + np.reshape(fractions, (-1, 1)) * (xy[pipes.down[rows]] - xy[pipes.up[rows]])
        return np.where(np.isnan(drawn), straight, drawn)

    def course(self, pipe: int, part: float = 1) -> Floats:
        """The vertices of one pipe, or of its first part, with the flow."""
        pipes = self.pipes
        vertices = self.lines.part(
            pipes.row[pipe], pipes.start[pipe], pipes.start[pipe] + part * (pipes.end[pipe] - pipes.start[pipe])
        )
        return vertices if len(vertices) > 1 else self.nodes.xy[[pipes.up[pipe], pipes.down[pipe]]]


@dataclass(frozen=True, eq=False)
class RoutedNetwork(Network):
    """With what each node and pipe does, under one set of rules."""

    pipes: RoutedPipes
    nodes: RoutedNodes

    def lowest_inlet(self, pipes: Bools) -> Floats:
        """For each pipe, the lowest invert of these pipes that arrives at its head. A station's outlet has none."""
        own = self.pipes
        lowest = group_min(own.down[pipes], own.invert_dn[pipes], self.nodes.size)
        return np.where(self.nodes.station, np.nan, lowest)[own.up]
