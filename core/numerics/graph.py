"""Sums and extremes along a network, on whole arrays and without recursion."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Union

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import SuperLU, splu

from .arrays import Bools, Floats, Ints, group_sum, mask_of

END = -1
Amounts = Union[Floats, Ints, Bools]  # what can be added up; a mask counts as 0 or 1


def adjacency(up: Ints, down: Ints, size: int) -> sparse.csr_matrix:
    return sparse.csr_matrix((np.ones(len(up)), (up, down)), shape=(size, size))


def parts(up: Ints, down: Ints, size: int) -> Ints:
    """The connected part of each node."""
    return csgraph.connected_components(adjacency(up, down, size), directed=False)[1].astype(np.int64)


def cycle_groups(up: Ints, down: Ints, size: int) -> Ints:
    """A label for each node, shared by the nodes of a directed cycle.

    The labels also come in flow order, which keeps `Drainage` fast; its results do not depend on that.
    """
    count, labels = csgraph.connected_components(adjacency(up, down, size), connection="strong")
    return count - 1 - labels.astype(np.int64)


def reachable(up: Ints, down: Ints, size: int, starts: Ints | int) -> Bools:
    """The nodes that can be reached from the starting nodes, themselves included."""
    starts = np.atleast_1d(starts)
    graph = adjacency(np.append(up, np.full(len(starts), size)), np.append(down, starts), size + 1)
    return mask_of(size + 1, csgraph.breadth_first_order(graph, size, return_predecessors=False))[:size]


class Drainage:
    """Carries loads downstream. Each pipe takes its `share` of what reaches its upstream node."""

    def __init__(self, up: Ints, down: Ints, share: Floats, groups: Ints) -> None:
        self.groups, self.share, self.size = groups, share, int(groups.max(initial=0)) + 1
        self.up, self.down = groups[up], groups[down]
        self._factors: SuperLU | None = None

    def _solve(self, load: Floats) -> Floats:
        carrying = self.share > 0
        if not load.any() or not carrying.any():
            return load
        if self._factors is None:
            passing = sparse.csc_matrix(
                (self.share[carrying], (self.down[carrying], self.up[carrying])), (self.size,) * 2
            )
            matrix = sparse.identity(self.size, format="csc") - passing
            self._factors = splu(
                matrix,
                permc_spec="NATURAL",
                diag_pivot_thresh=0,
                relax=1,
                panel_size=1,
                options={"Equil": False, "SymmetricMode": True},
            )
        return self._factors.solve(load)

    def _accumulate(self, load: Floats) -> Floats:
        missing = ~np.isfinite(load)
        if not missing.any():
            return self._solve(load)
        return np.where(self._solve(missing.astype(float)) > 0, np.nan, self._solve(np.where(missing, 0, load)))

    def totals(self, node_load: Amounts | None = None, pipe_load: Amounts | None = None) -> tuple[Floats, Floats]:
        """What reaches each node, and the downstream end of each pipe. An unknown load is unknown all the way down."""
        load = np.zeros(self.size)
        if node_load is not None:
            load += group_sum(self.groups, node_load, self.size)
        if pipe_load is not None:
            load += group_sum(self.down, pipe_load, self.size)
        total = self._accumulate(load)
        carried = np.where(self.share > 0, self.share * total[self.up], 0)
        return total[self.groups], carried if pipe_load is None else carried + pipe_load

    def between(self, sources: Ints, sinks: Ints) -> Callable[[Floats], Floats]:
        """A function from loads at the source nodes to totals at the sink nodes, which skips the pipes between."""
        carrying = self.share > 0
        up, down = self.up[carrying], self.down[carrying]
        kept = np.bincount(up, minlength=self.size) > 1
        kept[self.groups[sinks]] = True
        following = np.full(self.size, END)
        following[up] = down
        following[kept] = END
        landing = Routes(following).last()
        count = int(kept.sum())
        label = np.where(kept, np.cumsum(kept) - 1, count)  # one spare node takes what reaches no sink
        leaving = kept[up]
        small = Drainage(
            label[up[leaving]], label[landing[down[leaving]]], self.share[carrying][leaving], np.arange(count + 1)
        )
        entry, taken = label[landing[self.groups[sources]]], label[self.groups[sinks]]
        return lambda load: small._accumulate(group_sum(entry, load, count + 1))[taken]


class Routes:
    """A forest in which item i is followed by `following[i]`, or by END. Works by doubling the stride."""

    def __init__(self, following: Ints) -> None:
        self.following = following
        self.size = len(following)

    def _strides(self) -> Iterator[tuple[Ints, Ints]]:
        ahead = self.following.copy()
        rows = np.flatnonzero(ahead != END)
        while len(rows):
            targets = ahead[rows]
            yield rows, targets
            ahead[rows] = targets = ahead[targets]
            rows = rows[targets != END]

    def following_while(self, holds: Bools) -> Routes:
        """These routes, broken wherever an item does not hold."""
        return Routes(np.where(holds & holds[self.following], self.following, END))

    def last(self) -> Ints:
        last = np.arange(self.size)
        for rows, targets in self._strides():
            last[rows] = last[targets]
        return last

    def last_where(self, starts: Ints, holds: Callable[[Ints], Bools]) -> Ints:
        """The farthest item from each start for which a test holds. Once it fails on a route, it must keep failing."""
        strides = []
        for rows, targets in self._strides():
            strides.append(np.full(self.size, END))
            strides[-1][rows] = targets
        for ahead in reversed(strides):
            starts = np.where((ahead[starts] != END) & holds(ahead[starts]), ahead[starts], starts)
        return starts

    def sum_down(self, values: Amounts) -> Floats:
        """The sum from each item to the end of its route."""
        total = np.array(values, dtype=float)
        for rows, targets in self._strides():
            total[rows] += total[targets]
        return total

    def highest_down(self, values: Floats) -> Ints:
        """The item with the highest value from each item on; the last of equals."""
        best = np.arange(self.size)
        for rows, targets in self._strides():
            mine, theirs = best[rows], best[targets]
            best[rows] = np.where(values[mine] > values[theirs], mine, theirs)
        return best

    def sum_up(self, values: Amounts) -> Floats:
        """The sum over each item and all that lead to it."""
        total = np.array(values, dtype=float)
        for rows, targets in self._strides():
            total += group_sum(targets, total[rows], self.size)
        return total

    def max_up(self, values: Amounts) -> Floats:
        highest = np.array(values, dtype=float)
        for rows, targets in self._strides():
            np.maximum.at(highest, targets, highest[rows])
        return highest

    def route(self, start: int) -> Ints:
        """The items from one item to the end of its route."""
        items = []
        while start != END:
            items.append(start)
            start = self.following[start]
        return np.array(items, dtype=int)
