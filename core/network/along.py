"""The levels that are known between a pipe's ends: those of the manholes on it, and its line's Z."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    blank,
    first_known,
    group_first,
    group_max,
    group_min,
    known,
    spread,
    with_values,
)
from ..schema.fields import GRAVITY, JUNCTION
from .levels import ON_LINE, usable_z
from .model import Network
from .outline import levels_at, vertex_levels

_NOISE = 0.02  # m; a vertex this close to the straight line is on it
_OFF_INVERT = 0.1  # m; Z that is farther from a gravity pipe's invert is something else, such as the ground


def take_manhole_levels(network: Network) -> Network:
    """Where a gravity pipe is cut at a manhole that has an invert, the pipe has that level."""
    pipes, nodes = network.pipes, network.nodes
    levels = np.where(nodes.kind == JUNCTION, np.nan, nodes.invert)  # a fitting may sit on top of the pipe
    begin, finish = network.stretch_ends()
    high, low, gravity = levels[pipes.up], levels[pipes.down], pipes.kind == GRAVITY
    at_head, at_foot = gravity & (begin > 0) & known(high), gravity & (finish < 1) & known(low)
    pipes = replace(
        pipes,
        invert_up=np.where(at_head, high, pipes.invert_up),
        invert_dn=np.where(at_foot, low, pipes.invert_dn),
        source_up=with_values(pipes.source_up, at_head, ON_LINE),
        source_dn=with_values(pipes.source_dn, at_foot, ON_LINE),
    )
    return replace(network, pipes=pipes)


def lay_stretches(network: Network) -> Network:
    """Gives the other cuts their levels: from the line's Z, or else straight between the known levels around them."""
    pipes, count = network.pipes, network.feature_count
    begin, finish = network.stretch_ends()
    rows = np.flatnonzero(pipes.part < 1)
    rows = rows[np.lexsort((begin[rows], pipes.row[rows]))]
    head, tail, place = begin[rows] == 0, rows < count, np.arange(len(rows))
    before = rows[np.maximum.accumulate(np.where(head | (pipes.source_up[rows] == ON_LINE), place, 0))]
    fixed = tail | (pipes.source_dn[rows] == ON_LINE)
    after = rows[np.minimum.accumulate(np.where(fixed, place, len(rows))[::-1])[::-1]]
    high, low = pipes.invert_up[before], pipes.invert_dn[after]
    level = high + (finish[rows] - begin[before]) / (finish[after] - begin[before]) * (low - high)
    if known(network.lines.z).any():
        level = first_known(levels_at(network, pipes.row[rows], pipes.end[rows], _believed_z(network)), level)
    invert_dn = with_values(pipes.invert_dn, rows[~fixed], level[~fixed])
    invert_up = with_values(pipes.invert_up, rows[1:][~fixed[:-1]], level[~fixed])
    return replace(network, pipes=replace(pipes, invert_up=invert_up, invert_dn=invert_dn))


def _believed_z(network: Network) -> Floats:
    """The invert at each vertex; NaN where Z tells nothing. A gravity pipe's Z must meet both its inverts."""
    pipes, lines, count = network.pipes, network.lines, network.feature_count
    levels, z = vertex_levels(network)[0], usable_z(network)
    inverts = pipes.invert_up[network.first_stretches()] + pipes.invert_dn[:count]
    believed = np.maximum(*np.abs(lines.at_ends(levels - z))) <= _OFF_INVERT
    believed[:count] = believed[:count] & known(inverts) | (pipes.kind[:count] > GRAVITY)
    return np.where(believed[lines.owner], levels, np.nan)


def grades(network: Network) -> tuple[Floats, Floats]:
    """The least and the greatest slope within each stretch of a gravity pipe whose Z shows more than one grade."""
    pipes, lines = network.pipes, network.lines
    none = blank(pipes.size), blank(pipes.size)
    if not known(lines.z).any():
        return none
    measured = (pipes.kind == GRAVITY) & (pipes.length >= 1e-3) & known(pipes.invert_up + pipes.invert_dn)
    rows = np.flatnonzero(measured & (lines.counts[pipes.row] > 2))
    if not len(rows):
        return none
    levels = _believed_z(network)
    bent = _bent(lines.owner, lines.fractions, levels, lines.size)
    rows = rows[bent[pipes.row[rows]]]
    pipe, place = spread(lines.counts[pipes.row[rows]])
    row, vertex = rows[pipe], lines.offsets[pipes.row[rows[pipe]]] + place
    along = (lines.fractions[vertex] - pipes.start[row]) / (pipes.end - pipes.start)[row]
    inner = (along > 1e-9) & (along < 1 - 1e-9)
    row = np.concatenate([rows, row[inner], rows])
    along = np.concatenate([np.zeros(len(rows)), along[inner], np.ones(len(rows))])
    level = np.concatenate([pipes.invert_up[rows], levels[vertex[inner]], pipes.invert_dn[rows]])
    order = np.lexsort((-level, along, row))
    order = order[_breaks(row[order], along[order], level[order])]
    row, run, fall = row[order], np.diff(along[order]), -np.diff(level[order])
    same = (np.diff(row) == 0) & (run > 1e-9)  # two vertices in one place are a drop
    row = row[1:][same]
    slope = fall[same] / (run[same] * pipes.length[row])
    return group_min(row, slope, pipes.size), group_max(row, slope, pipes.size)


def _bent(line: Ints, along: Floats, level: Floats, size: int) -> Bools:
    return np.bincount(line[_breaks(line, along, level)], minlength=size) > 2


def _breaks(line: Ints, along: Floats, level: Floats) -> Bools:
    """The ends of each line, and the points where its grade changes by more than rounding (Douglas and Peucker)."""
    kept = (np.diff(line, prepend=-1) != 0) | (np.diff(line, append=-1) != 0)
    rows = np.flatnonzero(~kept & known(level))
    while len(rows):
        anchors = np.flatnonzero(kept)
        piece = np.searchsorted(anchors, rows)
        before, after = anchors[piece - 1], anchors[piece]
        part = (along[rows] - along[before]) / np.maximum(along[after] - along[before], 1e-12)
        off = np.abs(level[rows] - level[before] - part * (level[after] - level[before]))
        farthest = group_first(piece, -off)
        farthest = farthest[off[farthest] > _NOISE]
        kept[rows[farthest]] = True
        rows = rows[np.isin(piece, piece[farthest]) & ~kept[rows]]
    return kept
