"""The part of a network on which columns are tested, and where its pipes and manholes meet."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import AnyArray, Bools, Floats, Ints, group_min
from ..numerics.geometry import Shapes

MOST_PIPES = 1500
NO_MANHOLE = -1
_PATCH = 12  # the side of a sampled square, in usual pipe lengths
_PIPE_REACH, _MANHOLE_REACH = 1.0, 2.0  # m; lines often stop at a manhole's wall
_MOST_NEIGHBOURS = 4


@dataclass(frozen=True)
class Sample:
    """Pipes and manholes are numbered within the sample. Arrays of pipe ends have the first ends, then the last."""

    rows: dict[str, Ints]  # by role: each sampled feature's row in its layer
    length: Floats  # m, as drawn
    z: Floats  # of each pipe end, in the layer's unit
    manhole: Ints  # at each pipe end
    end: Ints  # this end of a pipe ...
    other_end: Ints  # ... meets this end of another

    @property
    def size(self) -> int:
        return len(self.length)

    @property
    def pipe(self) -> Ints:
        return self.end % max(self.size, 1)

    @property
    def neighbour(self) -> Ints:
        return self.other_end % max(self.size, 1)

    def at_ends(self, values: AnyArray, missing: float | str | None = np.nan) -> AnyArray:
        """A manhole column at each pipe's first and last end, as two rows."""
        return np.append(values, np.array(missing))[self.manhole].reshape(2, -1)

    def least_by_pipe(self, values: Floats) -> Floats:
        """For each pipe, the least of the values at its meetings."""
        return group_min(self.pipe, values, self.size)


def take_sample(lines: Shapes, points: Shapes, tolerance: float) -> Sample:
    """The whole of a small network; of a large one, squares scattered over it. Feature order does not matter."""
    ends, places = np.stack(lines.at_ends(lines.xy)), points.at_ends(points.xy)[0]
    pipes, manholes = np.arange(lines.size), np.arange(points.size)
    if lines.size > MOST_PIPES:
        pipes = _scattered_squares(ends[0], _PATCH * max(middle(lines.lengths), 1.0))
        manholes = _manholes_near(places, ends[:, pipes].reshape(-1, 2), max(tolerance, _MANHOLE_REACH))
    xy = ends[:, pipes].reshape(-1, 2)
    end, other_end = _meetings(xy, max(tolerance, _PIPE_REACH))
    return Sample(
        {"pipes": pipes, "manholes": manholes},
        lines.lengths[pipes],
        np.stack(lines.at_ends(lines.z))[:, pipes].ravel(),
        _nearest(places[manholes], xy, max(tolerance, _MANHOLE_REACH)),
        end,
        other_end,
    )


def _scattered_squares(xy: Floats, side: float) -> Ints:
    """The pipes that start in some squares of a grid. The squares are made smaller where pipes lie dense."""
    for halvings in range(4):
        lots = _lot(xy, np.nan_to_num(side, nan=1) / 2**halvings)
        rows = np.flatnonzero(lots <= np.partition(lots, MOST_PIPES)[MOST_PIPES])
        if len(rows) <= 1.5 * MOST_PIPES:
            break
    return rows[: 2 * MOST_PIPES]


def _lot(xy: Floats, side: float) -> Ints:
    """A number that looks random and is the same all over one square of a grid."""
    column, row = np.fmin(np.fmax(xy / side, -1e9), 1e9).astype(np.int64).T
    return (column * 73_856_093 + row * 19_349_663) % 1_000_003 * 7919 % 1_000_003


def _manholes_near(places: Floats, ends: Floats, reach: float) -> Ints:
    """Those in the small squares that the pipes' ends reach."""
    placed = np.isfinite(places[:, 0])
    if not placed.any():
        return np.arange(min(len(places), 4 * MOST_PIPES))
    taken = np.zeros(1_000_003, dtype=bool)
    for corner in product((-reach, reach), repeat=2):
        taken[_lot(ends + corner, 2 * reach)] = True
    return np.flatnonzero(taken[_lot(places, 2 * reach)] & placed)


def _nearest(places: Floats, ends: Floats, reach: float) -> Ints:
    found = np.full(len(ends), NO_MANHOLE)
    placed, drawn = np.flatnonzero(np.isfinite(places[:, 0])), np.flatnonzero(np.isfinite(ends[:, 0]))
    if len(placed) and len(drawn):
        gap, nearest = cKDTree(places[placed]).query(ends[drawn], distance_upper_bound=reach)
        found[drawn[np.isfinite(gap)]] = placed[nearest[np.isfinite(gap)]]
    return found


def _meetings(ends: Floats, reach: float) -> tuple[Ints, Ints]:
    drawn = np.flatnonzero(np.isfinite(ends[:, 0]))
    if not len(drawn):
        return drawn, drawn
    gap, nearest = cKDTree(ends[drawn]).query(ends[drawn], _MOST_NEIGHBOURS + 1, distance_upper_bound=reach)
    mine, rank = np.nonzero(np.isfinite(gap))
    end, other_end = drawn[mine], drawn[nearest[mine, rank]]
    apart = (end - other_end) % (len(ends) // 2) != 0
    return end[apart], other_end[apart]


def share(holds: Bools, among: Bools) -> float:
    """The share of the cases in which something holds; NaN where there are no cases."""
    count = np.count_nonzero(among)
    return np.count_nonzero(holds & among) / count if count else np.nan


def middle(values: Floats) -> float:
    """The median of the known values; NaN where there are none."""
    values = values[np.isfinite(values)]
    return float(np.median(values)) if len(values) else np.nan
