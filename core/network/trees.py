"""The pressure or the vacuum pipes, as trees that lead to their outlets."""

from __future__ import annotations

from typing import cast

import numpy as np

from ..numerics.arrays import (
    Bools,
    Column,
    Floats,
    Ints,
    group_sum,
    mask_of,
)
from ..numerics.graph import END, Drainage, Routes, parts
from .model import RoutedNetwork
from .roles import report_groups


class Tree:
    """Arrays here have one item for each of `rows`, the live pipes of one kind. Routes end at the `stops` nodes."""

    def __init__(self, network: RoutedNetwork, kind: int, stops: Bools, share: Floats) -> None:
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

    def _divided(self, down: Ints) -> Bools:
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

    def gather(self, first: Ints, values: Floats | Ints | Bools) -> Floats:
        """The sum in each pipe of values that enter at the head of the pipes `first`."""
        return self.drainage.totals(group_sum(self.up[first], values, len(self._groups)))[1]

    def largest(self, first: Ints, values: Floats | Ints | Bools) -> Floats:
        entering = np.zeros(self.size)
        entering[first] = values
        return self.routes.max_up(entering)


def pick(values: Column, rows: Ints, missing: object = np.nan) -> Column:
    """`values[rows]`, with `missing` where a row is END."""
    return cast(Column, np.append(values, np.asarray(missing))[rows])
