"""Air valves at summits, drains at low points and anchor blocks at bends."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..hydraulics.friction import bore_area
from ..network.model import RoutedNetwork
from ..numerics.arrays import Floats, Ints, Texts, group_first, known, spread, unknown
from ..numerics.graph import END, Routes
from ..numerics.records import Record
from .mains import Mains

_RISE = 0.01  # m; less than this is level
_BEND = np.radians(11)  # the smallest standard bend is 11.25°
_NEAR_END = 1e-4  # of a pipe, over which its direction at an end is taken


@dataclass(frozen=True, eq=False)
class Devices(Record):
    """Points on pipes."""

    kind: Texts
    pipe: Ints  # a row of the network's pipes
    along: Floats  # a fraction of it, with the flow
    level: Floats  # m
    level_top: Floats  # m, of a lift
    thrust: Floats  # N, at an anchor block


def devices_at(kind: str, pipe: Ints, along: Floats, level: Floats) -> Devices:
    size = len(pipe)
    return Devices(np.full(size, kind, dtype=object), pipe, along, level, unknown(size), unknown(size))


def thrust(pressure: Floats, bore: Floats, angle: Floats) -> Floats:
    """F = 2 p A sin(θ/2), in N, at a bend of θ radians, with p in Pa and the bore in m.

    >>> round(float(thrust(10e5, 0.1, np.pi / 2)))
    11107
    """
    return 2 * pressure * bore_area(bore) * np.sin(angle / 2)


def valves_and_drains(mains: Mains) -> list[Devices]:
    """A summit is where the main stops rising and then falls, after any level stretch; a low point is the reverse."""
    points = mains.points
    ends = points.along == 1
    following = np.arange(1, points.size + 1)
    starts = np.append(np.flatnonzero(points.along == 0), END)
    following[ends] = starts[mains.routes.following]
    rise = np.where(following == END, np.nan, points.level[following] - points.level)
    level = np.abs(rise) < _RISE
    flat_end = Routes(np.where(level, following, END)).last()  # where the level stretch from each point ends
    found = []
    for kind, sign in (("air_valve", 1), ("drain", -1)):
        reached = following[known(rise) & (sign * rise >= _RISE)]
        turns = reached[sign * rise[flat_end[reached]] <= -_RISE]
        if sign > 0:  # air moves on where another main rises from the same place
            turns = turns[~np.isin(flat_end[turns], flat_end[following[rise <= -_RISE]])]
        turns = turns[group_first(flat_end[turns])]
        found.append(devices_at(kind, mains.rows[points.pipe[turns]], points.along[turns], points.level[turns]))
    return found


def anchors(network: RoutedNetwork, mains: Mains, pressure: Floats) -> Devices:
    """Bends in plan, within pipes and where just two meet, with their thrust at each pipe's working pressure."""
    pipes, lines = mains.pipes, network.lines
    pipe, place = spread(np.maximum(lines.counts[pipes.row] - 2, 0))
    vertex = lines.offsets[pipes.row[pipe]] + place + 1
    along = (lines.fractions[vertex] - pipes.start[pipe]) / (pipes.end - pipes.start)[pipe]
    before, after = lines.xy[vertex] - lines.xy[vertex - 1], lines.xy[vertex + 1] - lines.xy[vertex]
    following = mains.routes.following
    joints = np.flatnonzero(
        (following != END) & (np.bincount(following + 1, minlength=mains.size + 1)[following + 1] == 1)
    )
    upper, lower = mains.rows[joints], mains.rows[following[joints]]
    before = np.vstack([before, network.point_on(upper, 1.0) - network.point_on(upper, 1 - _NEAR_END)])
    after = np.vstack([after, network.point_on(lower, _NEAR_END) - network.point_on(lower, 0.0)])
    pipe, along = np.append(pipe, joints), np.append(along, np.ones(len(joints)))
    angle = _turn(before, after)
    bends = (angle >= _BEND) & (along > 0) & (along <= 1)
    pipe, along = pipe[bends], along[bends]
    blocks = devices_at("anchor", mains.rows[pipe], along, unknown(len(pipe)))
    return replace(blocks, thrust=thrust(pressure[pipe], pipes.diameter[pipe], angle[bends]))


def _turn(before: Floats, after: Floats) -> Floats:
    """The angle between directions in plan, from 0 to π. Each row is an x and a y, taken as a complex number."""
    to_complex = np.array([1, 1j])
    return np.abs(np.angle((after @ to_complex) * np.conj(before @ to_complex)))
