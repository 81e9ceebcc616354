"""The levels along pipes, from their inverts and their lines' Z."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    first_known,
    group_max,
    group_min,
    known,
    spread,
    unknown,
)
from ..numerics.records import Record
from .levels import usable_z
from .model import Network

_MISMATCH = 0.1  # m


@dataclass(frozen=True, eq=False)
class Outline(Record):
    """Points along some pipes, in flow order."""

    pipe: Ints  # a place among those pipes
    along: Floats  # from 0 at its head to 1 at its foot
    level: Floats  # m, of the invert


def vertex_levels(network: Network) -> tuple[Floats, Bools]:
    """The invert at each vertex, NaN where Z tells nothing; and the features whose Z had to be shifted.

    Z that misses the inverts, as when a line is draped on the ground, is shifted onto them.
    """
    pipes, lines, count = network.pipes, network.lines, network.feature_count
    z = usable_z(network)
    ends = unknown(2 * lines.size).reshape(2, -1)
    inverts = np.array([pipes.invert_up[network.first_stretches()], pipes.invert_dn[:count]])
    ends[:, :count] = np.where(pipes.reversed[:count], inverts[::-1], inverts)
    first, last = first_known(ends - lines.at_ends(z), 0)
    varies = group_max(lines.owner, z, lines.size) > group_min(lines.owner, z, lines.size)
    levels = z + first[lines.owner] + lines.fractions * (last - first)[lines.owner]
    shifted = varies & (lines.counts > 2) & (np.maximum(np.abs(first), np.abs(last)) > _MISMATCH)
    return np.where(varies[lines.owner], levels, np.nan), shifted


def levels_at(network: Network, features: Ints, fractions: Floats, levels: Floats | None = None) -> Floats:
    """The invert at places along drawn lines, from `levels` at their vertices or else from Z; NaN where unknown."""
    lines = network.lines
    if not known(lines.z).any():
        return unknown(len(features))
    levels = vertex_levels(network)[0] if levels is None else levels
    return np.interp(2 * features + fractions, 2 * lines.owner + lines.fractions, levels)


def outline(network: Network, rows: Ints) -> Outline:
    """The ends and inner vertices of these pipes."""
    pipes, lines, every = network.pipes, network.lines, np.arange(len(rows))
    pipe, along, level = np.zeros(0, dtype=int), np.zeros(0), np.zeros(0)
    if len(rows) and known(lines.z).any():
        (levels, shifted), feature = vertex_levels(network), pipes.row[rows]
        network.problems.add("z_shifted", "pipes", rows, shifted[feature] & (rows == feature))
        pipe, place = spread(lines.counts[feature])
        vertex = lines.offsets[feature[pipe]] + place
        along = (lines.fractions[vertex] - pipes.start[rows[pipe]]) / (pipes.end - pipes.start)[rows[pipe]]
        inner = known(levels[vertex]) & (along > 1e-9) & (along < 1 - 1e-9)
        pipe, along, level = pipe[inner], along[inner], levels[vertex[inner]]
    pipe = np.concatenate([every, pipe, every])
    along = np.concatenate([np.zeros(len(rows)), along, np.ones(len(rows))])
    level = np.concatenate([pipes.invert_up[rows], level, pipes.invert_dn[rows]])
    return Outline(pipe, along, level).take(np.lexsort((along, pipe)))
