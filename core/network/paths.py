"""Ways through the network, for profiles. A way is a list of pipes, and whether each is passed with its flow."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..basics.errors import InputError
from ..basics.text import tr
from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    first_known,
    group_first,
)
from ..numerics.graph import END, Routes
from .model import RoutedNetwork
from .trees import pick

Way = tuple[Ints, Bools]


def _routes(network: RoutedNetwork, share: Floats) -> tuple[Routes, Ints]:
    """Each pipe leads to the main outlet of its downstream node. Also gives that outlet for each node."""
    pipes = network.pipes
    rows = np.flatnonzero(pipes.live)
    leaving = pick(rows, network.main_outlets(rows, share), END)
    return Routes(np.where(pipes.up != pipes.down, leaving[pipes.down], END)), leaving


def main_branches(network: RoutedNetwork, share: Floats) -> list[Way]:
    """Every pipe once. At each junction the longest branch carries on, and the others end; longest first."""
    pipes, routes = network.pipes, _routes(network, share)[0]
    usable = (pipes.up != pipes.down) & ~pipes.duplicate & ~pipes.left_out & (pipes.length > 0)
    left = routes.sum_down(first_known(pipes.length, 0))
    reach = routes.max_up(left)
    rows = np.flatnonzero(usable & (routes.following != END) & usable[routes.following])
    carrying = rows[group_first(routes.following[rows], -reach[rows], pipes.id[rows].astype(str))]
    following = np.full(pipes.size, END)
    following[carrying] = routes.following[carrying]
    heads = np.flatnonzero(usable & ~np.isin(np.arange(pipes.size), following))
    branches = Routes(following)
    heads = heads[np.argsort(-branches.sum_down(first_known(pipes.length, 0))[heads], kind="stable")]
    return [(route, np.ones(len(route), dtype=bool)) for route in map(branches.route, heads)]


def way_between(network: RoutedNetwork, share: Floats, start: int, end: int | None) -> Way:
    """The shortest way between two nodes, with or against the flow; or from one node down to its outlet."""
    pipes, size, names = network.pipes, network.nodes.size, network.nodes.id
    if end is None:
        routes, leaving = _routes(network, share)
        rows = routes.route(leaving[start])
        if not len(rows):
            raise InputError(tr("No pipe leaves manhole '{name}'.").format(name=names[start]))
        return rows, np.ones(len(rows), dtype=bool)
    rows = np.flatnonzero((pipes.length > 0) & ~pipes.duplicate & ~pipes.left_out)
    pair = np.minimum(pipes.up, pipes.down) * size + np.maximum(pipes.up, pipes.down)
    rows = rows[group_first(pair[rows], -share[rows])]
    graph = sparse.csr_matrix((pipes.length[rows], (pipes.up[rows], pipes.down[rows])), shape=(size, size))
    toward = csgraph.dijkstra(graph, directed=False, indices=end, return_predecessors=True)[1]
    nodes = Routes(np.maximum(toward, END)).route(start)
    if len(nodes) < 2:
        raise InputError(tr("No pipes join manholes '{start}' and '{end}'.").format(start=names[start], end=names[end]))
    rows = rows[
        np.searchsorted(pair[rows], np.minimum(nodes[:-1], nodes[1:]) * size + np.maximum(nodes[:-1], nodes[1:]))
    ]
    return rows, pipes.up[rows] == nodes[:-1]
