"""The connected network, ready to be analysed."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..basics.errors import InputError
from ..basics.text import tr
from ..findings.problems import Problems
from ..numerics.arrays import filled, group_first, group_min, mask_of
from ..numerics.geometry import Shapes
from ..numerics.table import Array, Table
from ..reading.columns import Matching
from ..reading.plane import Plane
from ..schema.fields import INPUTS, NODE_LOADS
from ..schema.units import Units

NO_HOST = -1
Pipes = Nodes = RoutedPipes = RoutedNodes = Table


@dataclass
class Network:
    """Both tables hold every input field in SI, and begin with the layers' features in their order.

    `nodes` goes on with the nodes made at loose pipe ends, and adds `xy` and `host`: the node that stands for a point
    in the same place, or NO_HOST.

    `pipes` adds `up` and `down` (nodes), `reversed`, `open` (it can carry flow) and `row` (its feature). Where a
    lateral or a manhole lies on a pipe's side, the pipe is cut into stretches: the last keeps the feature's place and
    the others are appended. `start` and `end` say where along the drawn line a stretch lies.
    """

    pipes: Table
    nodes: Table
    lines: Shapes  # in metres
    feature_count: int  # of the pipes layer
    manhole_count: int
    units: Units
    plane: Plane
    problems: Problems
    names: dict[str, str] = field(default_factory=dict)  # role -> the layer's name
    columns: dict[str, dict[str, str]] = field(default_factory=dict)  # role -> input field -> column
    factors: dict[str, dict[str, float]] = field(default_factory=dict)  # role -> input field -> SI value of its unit
    matchings: dict[str, Matching] = field(default_factory=dict)  # role -> why each column was taken
    parts: dict[str, list[tuple[str, int]]] = field(default_factory=dict)  # role -> joined layers' names and sizes
    others: dict[str, Table] = field(default_factory=dict)  # further layers that problems refer to, with `id` and `xy`

    def table(self, role: str) -> Table:
        return {"pipes": self.pipes, "manholes": self.nodes, **self.others}[role]

    def layer_of(self, role: str, row: int) -> str:
        """The name of the layer that a row of the pipes or the nodes came from."""
        row = self.pipes.row[row] if role == "pipes" and row >= 0 else row
        for name, size in self.parts.get(role, ()):
            if 0 <= row < size:
                return name
            row -= size
        return self.names[role]

    def first_stretches(self) -> Array:
        """The row of each pipe feature's most upstream stretch."""
        pipes, count = self.pipes, self.feature_count
        rows, heads = np.arange(count), count + np.flatnonzero(pipes.start[count:] == pipes.reversed[count:])
        rows[pipes.row[heads]] = heads
        return rows

    def worst_stretches(self, where: Array, margin: Array) -> Array:
        """A mask narrowed to one stretch of each feature: that with the least margin."""
        if self.pipes.size == self.feature_count:
            return where
        rows = np.flatnonzero(where)
        return mask_of(len(where), rows[group_first(self.pipes.row[rows], margin[rows])])

    def hosts(self) -> Array:
        """The node that carries the pipes and the results of each node: itself, or another in the same place."""
        return np.where(self.nodes.host == NO_HOST, np.arange(self.nodes.size), self.nodes.host)

    def output_nodes(self) -> Array:
        """The nodes that an output holds: every manhole, and the made nodes that have a place."""
        return np.flatnonzero((np.arange(self.nodes.size) < self.manhole_count) | np.isfinite(self.nodes.xy[:, 0]))

    def factor(self, role: str, name: str) -> float:
        """The SI value of the unit in which a layer holds, or would hold, an input field."""
        return self.factors[role].get(name, self.units.unit(INPUTS[role][name].quantity).factor)

    def copy(self) -> Network:
        return replace(self, pipes=self.pipes.copy(), nodes=self.nodes.copy(), problems=self.problems.copy())

    def nodes_named(self, name: str) -> Array:
        """The node or nodes with an id that the user typed."""
        rows = np.flatnonzero(self.nodes.id == name.strip())
        if not len(rows):
            raise InputError(
                tr("Layer '{layer}' has no manhole '{name}'.").format(layer=self.names["manholes"], name=name)
            )
        return np.unique(self.hosts()[rows])

    def main_outlets(self, rows: Array, share: Array) -> Array:
        """For each node, the place in `rows` of its outlet with the largest share; -1 where it has none."""
        up = self.pipes.up[rows]
        forks = np.bincount(up, minlength=self.nodes.size)[up] > 1
        by_id = np.zeros(len(rows), dtype=int)  # so that the order of the features decides no tie
        by_id[forks] = np.unique(self.pipes.id[rows[forks]].astype(str), return_inverse=True)[1]
        leaders, leaving = group_first(up, -share[rows], by_id), np.full(self.nodes.size, -1)
        leaving[up[leaders]] = leaders
        return leaving

    def has_inlet(self, pipes: Array) -> Array:
        """The nodes that any of these pipes enters."""
        return mask_of(self.nodes.size, self.pipes.down[pipes])

    def has_outlet(self, pipes: Array) -> Array:
        return mask_of(self.nodes.size, self.pipes.up[pipes])

    def lowest_inlet(self, pipes: Array) -> Array:
        """For each pipe, the lowest invert of these pipes that arrives at its head. A station's outlet has none."""
        own = self.pipes
        lowest = group_min(own.down[pipes], own.invert_dn[pipes], self.nodes.size)
        return np.where(self.nodes.station, np.nan, lowest)[own.up]

    def stretch_ends(self) -> tuple[Array, Array]:
        """Where each stretch begins and finishes along its feature, measured with the flow."""
        pipes = self.pipes
        return np.where(pipes.reversed, 1 - pipes.start, pipes.start), np.where(
            pipes.reversed, 1 - pipes.end, pipes.end
        )

    def has_load(self) -> Array:
        nodes, loaded = self.nodes, filled(self.nodes.fixtures)
        for name in NODE_LOADS:
            loaded = loaded | (nodes[name] > 0)
        guests = np.flatnonzero(nodes.host != NO_HOST)
        loaded[nodes.host[guests[loaded[guests]]]] = True
        return loaded

    def point_on(self, rows: Array, fractions: Array) -> Array:
        """Points along pipes, measured with the flow."""
        pipes, xy = self.pipes, self.nodes.xy
        drawn = self.lines.point_at(
            pipes.row[rows], pipes.start[rows] + fractions * (pipes.end[rows] - pipes.start[rows])
        )
        straight = xy[pipes.up[rows]] + np.reshape(fractions, (-1, 1)) * (xy[pipes.down[rows]] - xy[pipes.up[rows]])
        return np.where(np.isnan(drawn), straight, drawn)

    def course(self, pipe: int, part: float = 1) -> Array:
        """The vertices of one pipe, or of its first part, with the flow."""
        pipes = self.pipes
        vertices = self.lines.part(
            pipes.row[pipe], pipes.start[pipe], pipes.start[pipe] + part * (pipes.end[pipe] - pipes.start[pipe])
        )
        return vertices if len(vertices) > 1 else self.nodes.xy[[pipes.up[pipe], pipes.down[pipe]]]


RoutedNetwork = Network
