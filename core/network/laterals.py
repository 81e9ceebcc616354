"""Laterals and manholes on the side of a pipe: that pipe is cut into stretches there."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics.arrays import Floats, Ints, first_known, group_first, group_min, known, mask_of
from ..numerics.graph import cycle_groups
from ..schema.fields import GRAVITY, OUTFALL, PRESSURE, PUMP, VACUUM, VACUUM_STATION, VALVE
from .along import lay_stretches, take_manhole_levels
from .ends import Ends
from .model import NO_HOST, Network, Pipes, Undirected


@dataclass(frozen=True, eq=False)
class Taps:
    node: Ints
    pipe: Ints
    fraction: Floats  # along the drawn line


def find_taps(network: Undirected, ends: Ends, tolerance: float) -> Taps:
    """Nodes that may be dead ends, and lie on the side of a pipe that could take their flow."""
    pipes, nodes, size = network.pipes, network.nodes, network.nodes.size
    first, last, named = ends.first[pipes.open], ends.last[pipes.open], ends.named[pipes.open]
    degree = np.bincount(np.append(first, last), minlength=size)
    left = mask_of(size, np.append(first[named > 0], last[named < 0]))
    left_as_drawn = mask_of(size, first[named == 0])
    alone = (degree == 0) & (nodes.host == NO_HOST)
    if alone.any():
        alone &= network.has_load() | (known(nodes.invert) | known(nodes.ground)) & (nodes.kind != VALVE)
    loose = ~left & ((degree == 1) | (degree > 1) & ~left_as_drawn | alone)
    candidates = np.flatnonzero(loose & ~np.isin(nodes.kind, (OUTFALL, PUMP, VACUUM_STATION)))
    point, pipe, distance, fraction = network.lines.near(nodes.xy[candidates], tolerance)
    node = candidates[point]
    if not len(node):
        return Taps(node, pipe, fraction)
    touching = mask_of(size, node)[first] | mask_of(size, node)[last]
    first, last, kinds = first[touching], last[touching], pipes.kind[pipes.open][touching].astype(float)
    own = group_min(np.append(first, last), np.tile(kinds, 2), size)[node]
    own = np.where(np.isnan(own), np.where(nodes.kind[node] == VALVE, VACUUM, GRAVITY), own)
    fits = (pipes.kind[pipe] == own) | (own == PRESSURE) & (pipes.kind[pipe] == GRAVITY)
    fits &= pipes.open[pipe] & (ends.first[pipe] != node) & (ends.last[pipe] != node) & (fraction > 0) & (fraction < 1)
    fits &= ~pipes.stray[pipe]
    # A short pipe's far end lies beside the pipes that share its other node.
    joined = np.append(first * size + last, last * size + first)
    for host_end, share in ((ends.first[pipe], fraction), (ends.last[pipe], 1 - fraction)):
        fits &= ~(np.isin(node * size + host_end, joined) & (share * network.lines.lengths[pipe] < 10 * tolerance))
    rows = np.flatnonzero(fits)
    rows = rows[group_first(node[rows], pipes.kind[pipe[rows]] != own[rows], distance[rows])]
    return Taps(node[rows], pipe[rows], fraction[rows])


def ground_with_taps(network: Network) -> Floats:
    """The nodes' ground. Where a lateral's end has none, it is that of the straight line along the pipe it joins."""
    pipes, ground = network.pipes, network.nodes.ground.copy()
    inner = np.arange(network.feature_count, pipes.size)
    row, node = pipes.row[inner], pipes.down[inner]
    along = network.stretch_ends()[1][inner]
    high, low = ground[pipes.up[network.first_stretches()[row]]], ground[pipes.down[row]]
    ground[node] = first_known(ground[node], high + along * (low - high))
    return ground


def cut_at_taps(network: Network, taps: Taps) -> Network:
    """Cuts the pipes at those taps that turned out to be dead ends."""
    pipes = network.pipes
    dead = ~network.has_outlet(pipes.open)[taps.node]
    if dead.any():  # an outlet that merely lies beside its own network does not drain back into it
        up, down = (
            np.append(pipes.up[pipes.open], taps.node[dead]),
            np.append(pipes.down[pipes.open], pipes.down[taps.pipe[dead]]),
        )
        groups = cycle_groups(up, down, network.nodes.size)
        dead &= groups[taps.node] != groups[pipes.down[taps.pipe]]
    node, host = taps.node[dead], taps.pipe[dead]
    if not len(node):
        return network
    along = np.where(pipes.reversed[host], 1 - taps.fraction[dead], taps.fraction[dead])
    order = np.lexsort((along, host))
    node, host, along = node[order], host[order], along[order]
    earlier = np.arange(len(host)) - np.searchsorted(host, host)  # cuts in the same pipe
    along = np.minimum(along + 1e-7 * earlier, 1 - 1e-9)  # no empty stretch
    network.problems.add("side_connection", "manholes", node, pipe=pipes.id[host])
    network = replace(network, pipes=_stretches(pipes, host, node, along))
    return lay_stretches(take_manhole_levels(network))


def _stretches(pipes: Pipes, host: Ints, node: Ints, along: Floats) -> Pipes:
    """The pipes `host` cut at these nodes, which come in flow order. The stretch above each cut is appended."""
    count, leads = pipes.size, np.diff(host, prepend=-1) != 0
    closes = np.roll(leads, -1)
    begin = np.append(np.zeros(count), np.where(leads, 0, np.roll(along, 1)))
    finish = np.append(np.ones(count), along)
    up = np.append(pipes.up, np.where(leads, pipes.up[host], np.roll(node, 1)))
    begin[host[closes]], up[host[closes]] = along[closes], node[closes]
    whole, part = pipes.take(np.append(np.arange(count), host)), finish - begin
    return replace(
        whole,
        up=up,
        down=np.append(pipes.down, node),
        start=np.where(whole.reversed, 1 - begin, begin),
        end=np.where(whole.reversed, 1 - finish, finish),
        part=part,
        length=whole.length * part,
        population=whole.population * part,
        zeta=whole.zeta * part,
        lifts=whole.lifts * part,
        split=np.where(begin > 0, np.nan, whole.split),
    )
