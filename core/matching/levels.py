"""A column read as levels, and how one set of levels lies against another."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Floats, known
from ..schema.fields import PIPE_INPUTS
from .candidates import Candidates
from .column import Column
from .sample import middle, share

SAME_LEVEL = 0.1  # m
LEAST_DEPTH, GREATEST_DEPTH = 0.4, 15.0  # m; the usual depth of a whole network lies between these
_LEVEL = PIPE_INPUTS["invert_up"]


def as_levels(layer: Candidates, column: Column) -> Floats:
    """In metres. A whole number that is both frequent and the highest or lowest of all stands for unknown."""
    factor = column.unit("level") or layer.units.unit("level").factor
    levels = column.values(_LEVEL, factor)
    levels = np.where((levels > _LEVEL.low) & (levels < _LEVEL.high), levels, np.nan)
    present = levels[known(levels)]
    for extreme in {present.min(), present.max()} if len(present) else ():
        count = np.count_nonzero(present == extreme)
        if max(2, 0.03 * len(present)) < count < len(present) and round(extreme / factor, 6).is_integer():
            levels = np.where(levels == extreme, np.nan, levels)
    return levels


@dataclass(frozen=True)
class Lie:
    """How a manhole column lies against the inverts at the ends of its pipes."""

    count: int  # of the pipe ends at which both are known
    gap: float  # m; the usual distance to the nearer of a pipe's two inverts
    height: float  # m; its usual height above them
    above: float  # the share of the ends at which it is above them
    follows: bool  # it rises and falls with them

    @property
    def is_invert(self) -> bool:
        return self.gap <= SAME_LEVEL

    @property
    def is_ground(self) -> bool:
        return LEAST_DEPTH <= self.height <= GREATEST_DEPTH and self.above >= 0.8 and not self.is_invert


def lie_of(at_ends: Floats, high: Floats, low: Floats) -> Lie:
    """`at_ends` has a row for the pipes' first ends and one for their last. Which invert is at which need not be known."""
    gaps = np.fmin(np.abs(at_ends - high), np.abs(at_ends - low)) + 0 * (high + low)
    levels = np.broadcast_to((high + low) / 2, at_ends.shape)
    heights, both = at_ends - levels, known(gaps)
    height, level = middle(heights), middle(levels[both])
    # Far from sea level, to lie within a few metres of the inverts is no accident.
    follows = middle(np.abs(heights - height)) < 0.6 * middle(np.abs(levels[both] - level)) or abs(level) > 30
    return Lie(int(both.sum()), middle(gaps), height, share(heights > 0, both), bool(follows))
