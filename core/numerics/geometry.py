"""Points and lines as flat vertex arrays."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .arrays import AnyArray, Floats, Ints, Numbers, group_first, spread, unknown

Transform = Callable[[Floats], Floats]  # n × 2 coordinates to n × 2 coordinates


def distances(first: Floats, second: Floats) -> Floats:
    gaps = first - second
    return np.sqrt(np.einsum("ij,ij->i", gaps, gaps))


@dataclass
class Shapes:
    """Shape i has the vertices `offsets[i]` up to `offsets[i + 1]`: none if it is empty, one if it is a point."""

    xy: Floats
    z: Floats
    offsets: Ints

    @classmethod
    def of(cls, shapes: Sequence[Sequence[Sequence[float]]]) -> Shapes:
        """From lists of (x, y) or (x, y, z)."""
        vertices = np.array([(*vertex, np.nan)[:3] for shape in shapes for vertex in shape], dtype=float).reshape(-1, 3)
        return cls(vertices[:, :2], vertices[:, 2], np.cumsum([0, *map(len, shapes)]))

    @classmethod
    def points(cls, xy: Floats) -> Shapes:
        present = np.isfinite(xy).all(axis=1)
        return cls(xy[present], unknown(present.sum()), np.concatenate([[0], np.cumsum(present)]))

    @classmethod
    def joined(cls, lines: Sequence[Floats]) -> Shapes:
        xy = np.vstack([np.zeros((0, 2)), *lines])
        return cls(xy, unknown(len(xy)), np.cumsum([0, *map(len, lines)]))

    @classmethod
    def straight(cls, starts: Floats, ends: Floats) -> Shapes:
        return cls(np.hstack([starts, ends]).reshape(-1, 2), unknown(2 * len(starts)), 2 * np.arange(len(starts) + 1))

    @classmethod
    def from_wkb(cls, blobs: Sequence[bytes]) -> Shapes:
        """From little-endian WKB points or line strings, with or without Z and M. An empty blob is an empty shape."""
        sizes = np.fromiter(map(len, blobs), dtype=np.int64, count=len(blobs))
        content = np.frombuffer(b"".join(blobs) + bytes(32), dtype=np.uint8)
        starts = np.cumsum(sizes) - sizes

        def read(places: Ints, dtype: str) -> AnyArray:
            count = len(content) - np.dtype(dtype).itemsize + 1
            return np.ndarray(count, dtype, content.data, strides=(1,))[places]

        code = read(starts + 1, "<u4").astype(np.int64)
        flavour = (code & 0xFFFF) // 1000
        has_z = (flavour % 2 == 1) | (code & 0x80000000 > 0)
        stride = 8 * (2 + has_z + (flavour >= 2))
        header = np.where((code & 0xFFFF) % 1000 == 1, 5, 9)
        counts = np.maximum(sizes - header, 0) // stride
        owner, place = spread(counts)
        places = (starts + header)[owner] + place * stride[owner]
        xy = np.column_stack([read(places, "<f8"), read(places + 8, "<f8")])
        z = np.where(has_z[owner], read(places + 16, "<f8"), np.nan)
        return cls(xy, z, np.concatenate([[0], np.cumsum(counts)])).without_broken()

    def without_broken(self) -> Shapes:
        """With the shapes that have a coordinate that is no number made empty."""
        if np.isfinite(self.xy).all():
            return self
        broken = np.unique(self.owner[~np.isfinite(self.xy).all(axis=1)])
        counts, keep = self.counts.copy(), ~np.isin(self.owner, broken)
        counts[broken] = 0
        return Shapes(self.xy[keep], self.z[keep], np.concatenate([[0], np.cumsum(counts)]))

    @property
    def size(self) -> int:
        return len(self.offsets) - 1

    @cached_property
    def counts(self) -> Ints:
        return np.diff(self.offsets)

    @cached_property
    def owner(self) -> Ints:
        """The shape of each vertex."""
        return np.repeat(np.arange(self.size), self.counts)

    def transformed(self, transform: Transform) -> Shapes:
        return replace(self, xy=transform(self.xy)).without_broken() if len(self.xy) else self

    def at_ends(self, values: Floats) -> tuple[Floats, Floats]:
        """A vertex column at each shape's first and last vertex."""
        if not len(values):
            values = np.full((1, *values.shape[1:]), np.nan)
        first, last = (values.take(places, axis=0, mode="clip") for places in (self.offsets[:-1], self.offsets[1:] - 1))
        first[self.counts == 0] = last[self.counts == 0] = np.nan
        return first, last

    @cached_property
    def steps(self) -> Floats:
        """The distance to each vertex from the one before it in the same shape."""
        steps = np.zeros(len(self.xy))
        steps[1:] = distances(self.xy[1:], self.xy[:-1])
        steps[self.offsets[:-1][self.counts > 0]] = 0
        return steps

    @cached_property
    def lengths(self) -> Floats:
        return np.where(self.counts > 0, np.bincount(self.owner, self.steps, self.size), np.nan)

    @cached_property
    def _travelled(self) -> Floats:
        return np.cumsum(self.steps)

    @cached_property
    def fractions(self) -> Floats:
        """How far along its shape each vertex lies, from 0 to 1."""
        along = self._travelled - self._travelled[self.offsets[:-1][self.owner]]
        return np.clip(along / np.maximum(self.lengths[self.owner], 1e-12), 0, 1)

    def point_at(self, rows: Ints, fractions: Numbers) -> Floats:
        points = np.full((len(rows), 2), np.nan)
        present = self.counts[rows] > 0
        rows, fractions = rows[present], np.broadcast_to(fractions, present.shape)[present]
        first, last = self.offsets[rows], self.offsets[rows + 1] - 1
        target = self._travelled[first] + fractions * self.lengths[rows]
        after = np.clip(np.searchsorted(self._travelled, target), np.minimum(first + 1, last), last)
        before = np.maximum(after - 1, first)
        part = np.clip((target - self._travelled[before]) / np.maximum(self.steps[after], 1e-12), 0, 1)
        points[present] = self.xy[before] + part[:, None] * (self.xy[after] - self.xy[before])
        return points

    def part(self, row: int, start: float = 0, end: float = 1) -> Floats:
        """The vertices of one line between two fractions; backwards if the second is the smaller."""
        vertices = slice(self.offsets[row], self.offsets[row + 1])
        if {start, end} == {0, 1} or not self.counts[row]:
            return self.xy[vertices][:: 1 if start <= end else -1]
        fractions = self.fractions[vertices]
        inner = self.xy[vertices][(fractions > min(start, end) + 1e-9) & (fractions < max(start, end) - 1e-9)]
        ends = self.point_at(np.array([row, row]), np.array([start, end]))
        return np.vstack([ends[:1], inner[:: 1 if start <= end else -1], ends[1:]])

    def near(self, points: Floats, reach: float) -> tuple[Ints, Ints, Floats, Floats]:
        """Each pair of a point and a line within reach: the point, the line, the distance and the fraction along."""
        from scipy.spatial import cKDTree

        ends = np.flatnonzero(self.steps > 0)
        usable = np.flatnonzero(np.isfinite(points).all(axis=1))
        if not len(ends) or not len(usable):
            return np.zeros(0, dtype=int), np.zeros(0, dtype=int), np.zeros(0), np.zeros(0)
        tree = cKDTree(points[usable], balanced_tree=False)
        x, radii = self.xy[ends, 0], self.steps[ends] + reach
        ends = ends[(x > tree.mins[0] - radii) & (x < tree.maxes[0] + radii)]
        middles, radii = (self.xy[ends] + self.xy[ends - 1]) / 2, self.steps[ends] / 2 + reach
        counts = tree.query_ball_point(middles, radii, return_length=True) if len(ends) else np.zeros(0, dtype=int)
        found = tree.query_ball_point(middles[counts > 0], radii[counts > 0]) if counts.any() else []
        point = usable[np.array([index for group in found for index in group], dtype=int)]
        end = np.repeat(ends, counts)
        span, offset = self.xy[end] - self.xy[end - 1], points[point] - self.xy[end - 1]
        part = np.clip((offset * span).sum(axis=1) / self.steps[end] ** 2, 0, 1)
        distance = np.hypot(*(offset - part[:, None] * span).T)
        fraction = self.fractions[end - 1] + part * (self.fractions[end] - self.fractions[end - 1])
        close = np.flatnonzero(distance <= reach)
        best = close[group_first(point[close] * self.size + self.owner[end[close]], distance[close])]
        return point[best], self.owner[end[best]], distance[best], fraction[best]


def chain_parts(parts: Sequence[bytes]) -> tuple[bytes, bool]:
    """The WKB lines of one feature as a single line in the first part's direction, and whether they all touch."""
    shapes = Shapes.from_wkb(parts)
    vertices = np.column_stack([shapes.xy, shapes.z])
    pieces = [piece for piece in np.split(vertices, shapes.offsets[1:-1]) if len(piece)]
    if not pieces:
        return b"", True
    line, widest_gap = pieces.pop(0), 0.0
    while pieces:
        ends = np.array([piece[[0, -1], :2] for piece in pieces])
        gaps = np.linalg.norm(ends[None] - line[[-1, 0], None, None, :2], axis=-1)
        at_head, nearest, by_its_end = np.unravel_index(np.argmin(gaps), gaps.shape)
        piece = pieces.pop(int(nearest))[:: -1 if at_head != by_its_end else 1]
        line, widest_gap = np.vstack([piece, line] if at_head else [line, piece]), max(widest_gap, gaps.min())
    length = np.hypot(*np.diff(line[:, :2], axis=0).T).sum()
    heading = b"\x01" + np.array([1002, len(line)], dtype="<u4").tobytes()
    return heading + line.astype("<f8").tobytes(), bool(widest_gap <= 0.005 * length)
