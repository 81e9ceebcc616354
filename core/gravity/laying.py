"""Cover, depth and narrowing of the gravity pipes that are given.

An old network was not built to today's rules. So only a gross breach is a warning, and of the rest only the worst
few are listed, as notes.
"""

from __future__ import annotations

import numpy as np

from ..network.model import RoutedNetwork
from ..numerics.arrays import Bools, Floats, Ints, group_first, group_sum, known, mask_of, unknown
from ..schema.fields import GRAVITY, OUTFALL
from ..schema.rules import Rules

_GROSS = 2  # times the greatest depth, or the least cover over this
_NARROWER, _MUCH_NARROWER = 0.9, 0.7  # of the bore that comes in; less may be a bore beside a nominal size
_MOST_NOTES = 20
_SLACK = 0.005  # m


def check_laying(network: RoutedNetwork, rules: Rules, capacity: Floats) -> None:
    """Pipes marked `designed` are left to the stricter checks of design."""
    pipes = network.pipes
    gravity = pipes.open & (pipes.kind == GRAVITY)
    given = gravity & ~pipes.designed
    _check_levels(network, rules, given)
    _check_bores(network, gravity, given, capacity)


def _check_levels(network: RoutedNetwork, rules: Rules, given: Bools) -> None:
    pipes, nodes, limits, add = network.pipes, network.nodes, rules.design, network.problems.add
    ground = np.where(nodes.kind == OUTFALL, np.nan, nodes.ground)  # there a pipe comes out of the bank
    head, tail = ground[pipes.up] - pipes.invert_up, ground[pipes.down] - pipes.invert_dn
    depth, cover = np.fmax(head, tail), np.fmin(head, tail) - pipes.diameter
    shallow = network.worst_stretches(given & (cover < limits.cover_min - _SLACK), cover)
    deep = network.worst_stretches(given & (depth > limits.depth_max + _SLACK), -depth)
    bare, buried = shallow & (cover < limits.cover_min / _GROSS), deep & (depth > limits.depth_max * _GROSS)
    count, total = (mask_of(pipes.size, pipes.row[where]).sum() for where in (bare | buried, given & known(depth)))
    if count > max(total / 2, _MOST_NOTES):
        network.problems.add_general("ground_misfit", "pipes", count=count, total=total)
        return
    notes = _worst_few(network, "more_cover_short", shallow & ~bare, cover)
    for code, rows in (("low_cover", np.flatnonzero(bare)), ("cover_short", notes)):
        node = np.where(head[rows] == np.fmin(head[rows], tail[rows]), pipes.up[rows], pipes.down[rows])
        add(code, "pipes", rows, cover=cover[rows], node=nodes.id[node], limit=limits.cover_min)
    notes = _worst_few(network, "more_deep", deep & ~buried, -depth)
    for code, rows in (("very_deep", np.flatnonzero(buried)), ("deep", notes)):
        node = np.where(head[rows] == depth[rows], pipes.up[rows], pipes.down[rows])
        add(code, "pipes", rows, depth=depth[rows], node=nodes.id[node], limit=limits.depth_max)


def _check_bores(network: RoutedNetwork, gravity: Bools, given: Bools, capacity: Floats) -> None:
    """A node's outlets count together. Narrowing is no warning where a steeper pipe carries as much."""
    pipes, size = network.pipes, network.nodes.size
    bore = np.where(
        gravity, np.sqrt(pipes.diameter * np.fmax(pipes.width, pipes.diameter) * np.fmax(pipes.barrels, 1)), np.nan
    )
    outlet = unknown(size)
    outlet[pipes.up[gravity]] = bore[gravity]  # any one: together they are no narrower
    suspect = mask_of(size, pipes.down[outlet[pipes.down] < _NARROWER * bore]) & ~network.nodes.station
    if not suspect.any():
        return
    suspect &= ~network.has_inlet(gravity & ~given)
    inlets, rows = (np.flatnonzero(gravity & suspect[node]) for node in (pipes.down, pipes.up))
    widest = inlets[group_first(pipes.down[inlets], -bore[inlets])]
    node = pipes.down[widest]
    ratio = np.sqrt(group_sum(pipes.up[rows], bore[rows] ** 2, size)[node]) / bore[widest]
    carried = group_sum(pipes.up[rows], capacity[rows], size)[node] >= capacity[widest]
    rows = rows[group_first(pipes.up[rows], -bore[rows], pipes.id[rows].astype(str))]
    narrower = given[rows] & (ratio < _NARROWER) & (pipes.diameter[rows] < pipes.diameter[widest])
    gross = narrower & (ratio <= _MUCH_NARROWER) & ~carried
    margin = unknown(pipes.size)
    margin[rows] = ratio
    notes = _worst_few(network, "more_narrows_slightly", mask_of(pipes.size, rows[narrower & ~gross]), margin)
    for code, where in (("narrows", gross), ("narrows_slightly", np.isin(rows, notes))):
        network.problems.add(code, "pipes", rows, where, bore=pipes.diameter[rows], upstream=pipes.diameter[widest])


def _worst_few(network: RoutedNetwork, code: str, where: Bools, margin: Floats) -> Ints:
    """The rows with the least margin. One problem, `code`, counts the others."""
    rows = np.flatnonzero(where)
    if len(rows) <= _MOST_NOTES:
        return rows
    network.problems.add_general(code, "pipes", count=len(rows) - _MOST_NOTES)
    rows = rows[margin[rows] <= np.partition(margin[rows], _MOST_NOTES - 1)[_MOST_NOTES - 1]]
    return rows[np.lexsort((network.pipes.id[rows].astype(str), margin[rows]))[:_MOST_NOTES]]
