"""What a long profile shows of each pipe and node, in metres along the way and in levels."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...analysis import Analysis
from ...network.paths import Way
from ...numerics.arrays import Floats, known
from ...schema.fields import GRAVITY, PRESSURE, VACUUM
from ...vacuum.sawtooth import lift_points


@dataclass
class Stretch:
    row: int
    start_node: int
    end_node: int
    start: float  # chainage
    end: float
    invert: Floats  # points of chainage and level
    water: Floats  # the water level of a gravity pipe, or the grade line of a force main
    low: float  # the levels that its drawing spans, with its two nodes
    high: float


class ProfileData:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self._grades = analysis.mains.point_grades(analysis.grade)
        self._lifts = lift_points(analysis.vacuum.tree, analysis.vacuum.profile, analysis.rules)

    def _outline(self, row: int) -> tuple[Floats, Floats, Floats]:
        """Fractions along a pipe, with the invert and the water at each."""
        analysis, pipes = self.analysis, self.analysis.network.pipes
        inverts = np.array([pipes.invert_up[row], pipes.invert_dn[row]])
        if pipes.live[row] and pipes.kind[row] == PRESSURE:
            points, place = analysis.mains.points, np.searchsorted(analysis.mains.rows, row)
            own = slice(*np.searchsorted(points.pipe, [place, place + 1]))
            return points.along[own], points.level[own], self._grades[own]
        if pipes.live[row] and pipes.kind[row] == VACUUM:
            profile, place = analysis.vacuum.profile, np.searchsorted(analysis.vacuum.tree.rows, row)
            lifts = self._lifts.take(np.arange(*np.searchsorted(self._lifts.pipe, [row, row + 1])))
            run = profile.height[place] if analysis.rules.vacuum.method == "airvac" else 2 / 3 * profile.spacing[place]
            tops = np.minimum(lifts.along + run / pipes.length[row], 1)
            along = np.concatenate([[0], np.column_stack([lifts.along, tops]).ravel(), [1]])
            levels = np.concatenate(
                [[profile.up[place]], np.column_stack([lifts.level, lifts.level_top]).ravel(), [profile.down[place]]]
            )
            return along, levels, levels * np.nan
        depth = analysis.pipes.fill[row] * pipes.diameter[row] if pipes.kind[row] == GRAVITY else np.nan
        return np.array([0.0, 1.0]), inverts, inverts + depth

    def stretches(self, way: Way) -> list[Stretch]:
        analysis, found, chainage = self.analysis, [], 0.0
        pipes, ground = analysis.network.pipes, analysis.network.nodes.ground
        for row, forward in zip(*way):
            along, invert, water = self._outline(row)
            step, length = 1 if forward else -1, float(np.nan_to_num(pipes.length[row]))
            x = chainage + length * (along if forward else 1 - along)
            ends = [pipes.up[row], pipes.down[row]][::step]
            levels = np.concatenate(
                [invert, invert + pipes.diameter[row], water, ground[ends], analysis.nodes.lowest[ends]]
            )
            levels = levels[known(levels)] if known(levels).any() else np.array([np.nan])
            outlines = (np.column_stack([x, values])[::step] for values in (invert, water))
            found.append(
                Stretch(
                    row,
                    ends[0],
                    ends[1],
                    chainage,
                    chainage + length,
                    next(outlines),
                    next(outlines),
                    levels.min(),
                    levels.max(),
                )
            )
            chainage += length
        return found
