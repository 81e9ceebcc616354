"""Which way each pipe flows, where ids do not say.

Levels give each pipe a likely direction, and its drawing does where they are silent. Then the cheapest way to an
outlet overrules that for any node that would otherwise be a dead end. So a pipe that truly rises stays as it is.
A pipe that falls as drawn is not turned uphill: where the flow ends below it, that is the edge of the data.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    first_known,
    group_first,
    group_max,
    group_min,
    known,
    mask_of,
    spread,
)
from ..numerics.graph import parts
from ..schema.fields import GRAVITY, OUTFALL, PRESSURE, PUMP, VACUUM, VACUUM_STATION, VALVE
from .ends import Ends
from .levels import nonzero, z_inverts
from .model import Undirected

# The cost of leading the flow along a pipe's likely direction, against its drawing alone, and against its levels.
_ALONG, _WEAK, _FIRM = 1e-9, 1e-3, 1e4
_MOST_COST = 2.5 * _FIRM  # more uphill pipes than two mean a real low point
_MOST_NEIGHBOURS = 12
_STEP = 0.01  # m
_DROP = 0.15  # m; the usual step down across a manhole is less
_SLIGHT = 0.3  # m; the most that a pipe laid the wrong way is taken to rise
_CARELESS = 0.15  # with a greater share of pipes drawn backwards, a drawing tells little
_MANY = 10  # pipes, enough to show how a layer is drawn


@dataclass(frozen=True, eq=False)
class Direction:
    against: Bools  # the pipe flows against its drawing
    swapped: Bools  # its two inverts must change places


def orient(network: Undirected, ends: Ends, on_side: Bools) -> Direction:
    """`on_side`: the nodes that lie on the side of a pipe which could take their flow."""
    pipes = network.pipes
    against, swapped = ends.named < 0, np.zeros(pipes.size, dtype=bool)
    ringed = _beside_a_shut_valve(network, ends)
    if not ((ends.named == 0) | ringed).any():
        return Direction(against, swapped)
    gravity = pipes.open & (pipes.kind == GRAVITY)
    fit, fall, held = _level_evidence(network, ends, gravity)
    outlet = on_side | np.isin(network.nodes.kind, (OUTFALL, PUMP, VALVE, VACUUM_STATION))
    held &= (fall > 0) | ~outlet[ends.first]  # levels that fit neither way may just as well fall toward an outlet
    likely = np.where(ends.named != 0, ends.named, np.where(gravity & (fall != 0), fall, 1))
    cost = np.where((ends.named != 0) & ~ringed | held, np.inf, np.where(gravity & (fall != 0), _FIRM, _WEAK))
    for kind in (GRAVITY, VACUUM, PRESSURE):
        rows = np.flatnonzero(pipes.open & (pipes.kind == kind))
        if np.isfinite(cost[rows]).any():
            up, down = np.where(likely > 0, ends.first, ends.last), np.where(likely > 0, ends.last, ends.first)
            if kind == GRAVITY:
                outlets = _gravity_outlets(network, rows, up, down, cost, likely > 0, on_side)
            else:
                outlets = _main_outlets(network, kind, rows, up, down, on_side)
            likely[rows[_turned(up[rows], down[rows], cost[rows], outlets)]] *= -1
    against = likely < 0
    # Inverts belong to the named nodes. Without names they may follow the drawing, which their fit shows.
    swapped = np.where(ends.named != 0, likely != ends.named, against & (fit > 0))
    return Direction(against, swapped)


def _as_drawn(network: Undirected, ends: Ends, gravity: Bools) -> tuple[Bools, Bools]:
    """The pipes that their neighbours, taken as drawn, speak against; and those of a part that, as drawn, falls all
    the way to one end. There a neighbour's level that happens to match proves nothing, though a manhole's invert does."""
    pipes, nodes, size = network.pipes, network.nodes, network.nodes.size
    up, down = np.where(ends.named < 0, ends.last, ends.first), np.where(ends.named < 0, ends.first, ends.last)
    high, low = nonzero(pipes.invert_up), nonzero(pipes.invert_dn)
    leaving = group_min(up[gravity], high[gravity], size)
    steps_up = high > group_min(down[gravity], low[gravity], size)[up] + _STEP
    faulty = gravity & ((np.bincount(up[gravity], minlength=size)[up] > 1) | steps_up)
    part = parts(up[gravity], down[gravity], size)[up]
    sound = ~np.isin(part, part[faulty]) & np.isnan(nodes.invert[up]) & np.isnan(nodes.invert[down])
    # Sewage would have to step up into it or out of it. Above a lower outlet it may be an overflow, though.
    higher = high > leaving[up]
    belied = steps_up & ~higher | (low < leaving[down] - _STEP)
    # Turned round, it would drain into the outlet beside it, or carry on from a pipe that now ends with it.
    lateral = (np.bincount(np.append(up, down), minlength=size) == 1)[down] & network.has_load()[down]
    drop = low - leaving[up]
    belied |= higher & (drop > -_STEP) & ((drop < _DROP) | lateral)
    belied |= np.abs(high - group_max(down[gravity], low[gravity], size)[down]) < _STEP
    return belied, sound


def _beside_a_shut_valve(network: Undirected, ends: Ends) -> Bools:
    """The mains of a ring with a closed pipe: their ids cannot know which valve is shut."""
    pipes = network.pipes
    mains = pipes.kind > GRAVITY
    if not (mains & (pipes.closed == 1)).any():
        return np.zeros(pipes.size, dtype=bool)
    part = parts(ends.first[mains], ends.last[mains], network.nodes.size)[ends.first]
    return mains & np.isin(part, part[mains & (pipes.closed == 1)])


def _level_evidence(network: Undirected, ends: Ends, gravity: Bools) -> tuple[Ints, Ints, Bools]:
    """Whether `invert_up` fits the first vertex (1) or the last (-1); the same for the end that the pipe falls from;
    and the pipes that are held as drawn, whatever the way to an outlet."""
    pipes, invert = network.pipes, nonzero(network.nodes.invert)
    high, low = nonzero(pipes.invert_up), nonzero(pipes.invert_dn)
    own, falls = known(high - low), high > low
    fit, compared = _fit(network, ends)
    first_z, last_z = z_inverts(network)
    drop = first_known(first_z - last_z, invert[ends.first] - invert[ends.last])
    belied, sound = _as_drawn(network, ends, gravity)
    # Levels at a drop or a fork fit the wrong way round by chance, so it takes more than that to doubt a drawing.
    doubted = (fit < 0) & ~sound & (belied | (drop < 0))
    shown = np.where(own, falls * ((fit > 0) * 1 - doubted), np.sign(first_known(drop, 0)))[gravity]
    judged = np.count_nonzero(shown)
    careless = np.sum(shown < 0) > max(_CARELESS * judged, 2)
    fit = np.where(falls & (fit < 0) & ~doubted & (sound | ~careless), 0, fit)
    # A pipe whose inverts rise as drawn is either truly rising or drawn backwards: only the outlet can tell.
    fall = np.where(own, np.where(falls | (fit < 0), fit, 0), np.sign(first_known(drop, 0))).astype(int)
    drop = first_known(drop, _drop_between_neighbours(network, ends, gravity, fit))
    unopposed = (fit == 0) & compared & ~careless & ~belied & ~(drop < 0)
    held = np.where(own, falls & ((fit > 0) | unopposed), (fall > 0) | (drop > _STEP))
    if judged < _MANY or careless:
        # Manholes and Z do not say which end is upstream. A declared outfall may show that such a pipe rises a little.
        part = parts(ends.first[gravity], ends.last[gravity], network.nodes.size)
        led = np.isin(part[ends.first], part[network.nodes.kind == OUTFALL])
        held &= own | ~(led & (drop <= _SLIGHT))
    return fit, fall, held & gravity


def _fit(network: Undirected, ends: Ends) -> tuple[Ints, Bools]:
    """Whether `invert_up` is nearer to the levels at the first vertex (1) or the last (-1), and whether there are any."""
    pipes, invert = network.pipes, nonzero(network.nodes.invert)
    high, low = nonzero(pipes.invert_up), nonzero(pipes.invert_dn)
    nodes = np.concatenate([ends.first, ends.last])
    mine, other = _neighbours(nodes, np.tile(known(high - low), 2), np.tile(pipes.kind, 2))
    other = other % max(pipes.size, 1)

    def misfit(levels: Floats) -> Floats:
        gaps = np.fmin(np.abs(levels[mine] - high[other]), np.abs(levels[mine] - low[other]))
        gaps = first_known(np.abs(levels - invert[nodes]), group_min(mine, gaps, len(nodes)), 0)
        return gaps.reshape(2, -1).sum(axis=0)

    as_drawn, backwards = misfit(np.concatenate([high, low])), misfit(np.concatenate([low, high]))
    best, worst = np.minimum(as_drawn, backwards), np.maximum(as_drawn, backwards)
    enough = np.minimum(np.abs(high - low) / 2, 10 * best + 0.002)
    fit = np.where(worst - best > enough + 1e-6, np.sign(backwards - as_drawn), 0).astype(int)
    return fit, worst > 0


def _drop_between_neighbours(network: Undirected, ends: Ends, gravity: Bools, fit: Ints) -> Floats:
    """For a pipe that lacks an invert, the fall as drawn between the lowest pipes at its two ends."""
    pipes = network.pipes
    high, low = nonzero(pipes.invert_up), nonzero(pipes.invert_dn)
    own, turned = known(high - low), np.where(ends.named != 0, ends.named, fit) < 0
    nodes = np.append(np.where(turned, ends.last, ends.first), np.where(turned, ends.first, ends.last))
    level = group_min(nodes, np.where(np.tile(gravity & own, 2), np.append(high, low), np.nan), network.nodes.size)
    level = first_known(nonzero(network.nodes.invert), level)
    return np.where(own, np.nan, level[ends.first] - level[ends.last])


def _neighbours(nodes: Ints, usable: Bools, kinds: Ints) -> tuple[Ints, Ints]:
    """Every pair of different pipe ends of one kind that share a node."""
    rows = np.flatnonzero(usable)
    keys = nodes[rows] * 8 + kinds[rows] + 2
    order = np.argsort(keys, kind="stable")
    rows, keys = rows[order], keys[order]
    starts = np.searchsorted(keys, keys)
    mine, place = spread(np.minimum(np.searchsorted(keys, keys, side="right") - starts, _MOST_NEIGHBOURS))
    other = starts[mine] + place
    return rows[mine[mine != other]], rows[other[mine != other]]


def _gravity_outlets(
    network: Undirected, rows: Ints, up: Ints, down: Ints, cost: Floats, as_drawn: Bools, on_side: Bools
) -> Bools:
    """Declared outlets, dead ends that the data vouch for, and the lowest dead end of a part that has neither."""
    pipes, nodes, size = network.pipes, network.nodes, network.nodes.size
    mains = pipes.open & (pipes.kind > GRAVITY)
    on_main = mask_of(size, np.append(up[mains], down[mains]))
    up, down, cost = up[rows], down[rows], cost[rows]
    dead = mask_of(size, down) & ~mask_of(size, up)
    entered = np.bincount(down, minlength=size)
    firm = mask_of(size, down[cost >= _FIRM])
    declared = np.isin(nodes.kind, (OUTFALL, VALVE, VACUUM_STATION)) | (nodes.kind == PUMP) & (on_main | dead)
    declared |= dead & on_main & mask_of(size, down[(cost >= _FIRM) & (as_drawn[rows] | np.isinf(cost))])
    vouched = ~mask_of(size, down[np.isfinite(cost)])
    vouched |= (entered == 1) & mask_of(size, down[(cost == _FIRM) & as_drawn[rows]])
    part = parts(up, down, size)
    served = mask_of(size, part[declared])[part] | mask_of(size, part[on_side])[part] & ~firm
    level = first_known(
        group_min(down, nonzero(pipes.invert_dn[rows]), size), nonzero(nodes.invert), nonzero(nodes.ground)
    )
    candidates = np.flatnonzero(dead & ~served)
    drained = _drained(up, down, candidates, size)
    lowest = candidates[group_first(part[candidates], ~on_main[candidates], level[candidates], -drained)]
    return declared | dead & vouched | on_side | mask_of(size, lowest)


def _drained(up: Ints, down: Ints, dead_ends: Ints, size: int) -> Ints:
    """How many nodes drain to each dead end."""
    if not len(dead_ends):
        return np.zeros(0, dtype=int)
    graph = sparse.csr_matrix((np.ones(len(up)), (down, up)), shape=(size, size))
    sources = csgraph.dijkstra(graph, indices=dead_ends, min_only=True, return_predecessors=True)[2]
    return np.bincount(sources[sources >= 0], minlength=size)[dead_ends]


def _main_outlets(network: Undirected, kind: int, rows: Ints, up: Ints, down: Ints, on_side: Bools) -> Bools:
    """Where pressure or vacuum mains can end: the best kind of end that each connected part has."""
    pipes, nodes, size = network.pipes, network.nodes, network.nodes.size
    gravity = pipes.open & (pipes.kind == GRAVITY)
    shut = mask_of(size, np.append(up[~pipes.open], down[~pipes.open]))
    leaf = np.bincount(np.append(up[rows], down[rows]), minlength=size) == 1
    dead = mask_of(size, down[rows]) & ~mask_of(size, up[rows])
    fed = (
        network.has_load() | mask_of(size, down[gravity]) | known(nodes.pump_flow) | np.isin(nodes.kind, (PUMP, VALVE))
    )
    if kind == PRESSURE:
        vacuum = pipes.open & (pipes.kind == VACUUM)
        fed |= mask_of(size, down[vacuum]) | (nodes.kind == VACUUM_STATION)
        receiving = mask_of(size, up[gravity | vacuum]) & ~np.isin(nodes.kind, (PUMP, VACUUM_STATION))
        declared = (nodes.kind == OUTFALL) | known(nonzero(nodes.outlet_hgl)) | receiving
    else:
        pressure = pipes.open & (pipes.kind == PRESSURE)
        declared = (nodes.kind == VACUUM_STATION) | mask_of(size, np.append(up[pressure], down[pressure])) & ~fed
    part = parts(up[rows], down[rows], size)
    idle = leaf & ~fed & ~shut
    only_idle = idle & (np.bincount(part[idle], minlength=size)[part] == 1)
    outlets = np.zeros(size, dtype=bool)
    pumps = np.isin(nodes.kind, (PUMP, VALVE))
    unpumped = leaf & ~pumps & ~shut
    only_unpumped = unpumped & (np.bincount(part[unpumped], minlength=size)[part] == 1) & ~mask_of(size, down[gravity])
    only_unpumped &= mask_of(size, part[pumps])[part]
    for choice in (declared, on_side & ~fed, only_idle, dead & ~mask_of(size, up[~pipes.open]) & ~pumps, only_unpumped):
        outlets |= choice & ~mask_of(size, part[outlets])[part]
    return outlets


def _turned(up: Ints, down: Ints, cost: Floats, outlets: Bools) -> Bools:
    """The pipes that the cheapest ways to the outlets take against their likely direction."""
    size, free = len(outlets), np.isfinite(cost)
    if not outlets.any():
        return np.zeros(len(up), dtype=bool)
    tails, heads = np.append(down, up[free]), np.append(up, down[free])
    costs = np.append(np.full(len(up), _ALONG), cost[free])
    best = group_first(tails * size + heads, costs)
    graph = sparse.csr_matrix((costs[best], (tails[best], heads[best])), shape=(size, size))
    toward = csgraph.dijkstra(
        graph, indices=np.flatnonzero(outlets), min_only=True, return_predecessors=True, limit=_MOST_COST
    )[1]
    return free & (toward[down] == up)
