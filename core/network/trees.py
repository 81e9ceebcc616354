"""The pressure or the vacuum pipes, as trees that lead to their outlets."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import group_sum, mask_of
from ..numerics.graph import END, Drainage, Routes, parts
from ..numerics.table import Array
from .model import Network
from .roles import report_groups


class Tree:
    """Arrays here have one item for each of `rows`, the live pipes of one kind. Routes end at the `stops` nodes."""

    def __init__(self, network: Network, kind: int, stops: Array, share: Array) -> None:
        all_pipes, nodes = network.pipes, network.nodes
        self.rows = np.flatnonzero(all_pipes.live & (all_pipes.kind == kind))
        self.pipes = pipes = all_pipes.take(self.rows)
        self.size = len(self.rows)
        self.leaving = network.main_outlets(self.rows, share)  # the pipe that leaves each node
        self.routes = Routes(np.where(stops[pipes.down], END, self.leaving[pipes.down]))
        self.last = self.routes.last()
        # Each outlet pipe gets an end node of its own, so that nothing passes through a station.
        groups = np.unique(np.append(nodes.group[pipes.up], nodes.group[pipes.down]), return_inverse=True)[1]
        self.up, down = groups[: self.size], groups[self.size :]
        count = int(groups.max(initial=0)) + 1
        self.outlets = np.flatnonzero(stops[pipes.down] | ~mask_of(count, self.up)[down])
        self.ends = count + np.arange(len(self.outlets))
        down[self.outlets] = self.ends
        self._groups = np.arange(count + len(self.outlets))
        self.drainage = Drainage(self.up, down, share[self.rows], self._groups)
        self.looped = self._divided(down)
        part = parts(self.up[self.looped], down[self.looped], len(self._groups))
        report_groups(network, "open_loop", self.rows[self.looped], part[self.up[self.looped]])
        self.broken = self.looped | network.has_outlet(all_pipes.cycle & (all_pipes.kind == kind))[pipes.down]

    def _divided(self, down: Array) -> Array:
        """The pipes whose flow depends on how a fork divides: those of a ring, or of branches that part for good."""
        size = len(self._groups)
        outlets = np.bincount(self.up, minlength=size)[self.up]
        if (outlets <= 1).all():
            return np.zeros(self.size, dtype=bool)
        weight = np.random.default_rng(0).uniform(1, 3, self.size)
        load = mask_of(size, self.up[outlets > 1]).astype(float)
        even, uneven = (
            Drainage(self.up, down, share, self._groups).totals(load)[1]
            for share in (1 / outlets, weight / group_sum(self.up, weight, size)[self.up])
        )
        return (outlets > 1) | (np.abs(even - uneven) > 1e-9)

    def gather(self, first: Array, values: Array) -> Array:
        """The sum in each pipe of values that enter at the head of the pipes `first`."""
        return self.drainage.totals(group_sum(self.up[first], values, len(self._groups)))[1]

    def largest(self, first: Array, values: Array) -> Array:
        entering = np.zeros(self.size)
        entering[first] = values
        return self.routes.max_up(entering)


def pick(values: Array, rows: Array, missing: object = np.nan) -> Array:
    """`values[rows]`, with `missing` where a row is END."""
    return np.append(values, missing)[rows]
