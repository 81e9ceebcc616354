"""The manholes' ground, invert and depth. The ground lies a few metres above the inverts; a depth is the difference."""

from __future__ import annotations

from itertools import permutations

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Floats, known
from ..reading.columns import LIKELY, SURE, by_name
from ..schema.fields import MANHOLE_INPUTS
from .candidates import Candidates, fullest
from .column import Column
from .levels import GREATEST_DEPTH, LEAST_DEPTH, SAME_LEVEL, Lie, as_levels, lie_of
from .sample import Sample, middle, share

_FAR = 30.0  # m; no network is usually this deep
_SAME_GROUND = 0.3  # m; a rim and the terrain beside it


class ManholeLevels:
    def __init__(self, manholes: Candidates, sample: Sample, high: Floats, low: Floats) -> None:
        self.layer, self.sample, self.high, self.low = manholes, sample, high, low
        settled = [column for name in ("ground", "invert", "depth") if (column := manholes.column(name))]
        self.levels = {column: as_levels(manholes, column) for column in [*settled, *manholes.numeric()]}

    def match(self) -> None:
        layer = self.layer
        layer.take_own_name("ground")
        if layer.is_open("invert"):
            self._match_invert()
        invert = layer.column("invert")
        if invert in self.levels and not self._has_pipe_levels():
            self.high, self.low = self.sample.at_ends(self.levels[invert])
        if layer.is_open("ground"):
            self._match_ground()
        if layer.is_open("depth"):
            self._match_depth()

    def _has_pipe_levels(self) -> bool:
        return bool((known(self.high + self.low) & (self.sample.manhole >= 0).reshape(2, -1).any(axis=0)).any())

    def _lie(self, levels: Floats) -> Lie:
        return lie_of(self.sample.at_ends(levels), self.high, self.low)

    def _free(self, *unless: str) -> list[Column]:
        return [column for column in self.layer.numeric() if not column.heading.says("machine", *unless)]

    def _usual(self, name: str) -> list[Column]:
        return [column for column in self.layer.named(name)[0] if column.is_numeric or not column.filled]

    def _match_invert(self) -> None:
        usual, own = self._usual("invert"), self.layer.named("invert")[1]
        lies = {column: self._lie(self.levels[column]) for column in self._free("water", "ground")}
        meeting = [
            column
            for column, lie in lies.items()
            if lie.is_invert and (column.heading.says("invert") or lie.count >= 4 and not column.is_whole)
        ]
        usual = [column for column in usual if not self._holds_depths(column)]
        if not own:
            usual = [
                column for column in usual if column not in lies or not lies[column].gap > 1 or lies[column].count < 6
            ]
        filled = [column for column in usual if column.filled]
        if len(filled) == 1 or len(usual) == 1 and (own or not meeting):
            self.layer.take("invert", (filled or usual)[0], SURE, by_name(not own), meeting)
        elif meeting:
            best = min(meeting, key=lambda column: (round(lies[column].height, 2), -column.filled))
            self.layer.take("invert", best, SURE, tr("Its values are those of the pipes' inverts."), meeting)
        elif not self._has_pipe_levels():
            self._match_invert_alone(filled)

    def _match_invert_alone(self, usual: list[Column]) -> None:
        """The pipes have no levels to compare with, so these inverts would give every slope."""
        free = [column for column in self._free("water", "ground", "other") if not self._holds_depths(column)]
        named = usual or [
            column for column in free if column.heading.says("invert") and not column.heading.says("depth")
        ]
        falling = [column for column in free if not column.is_whole and self._falls(column) and self._has_rim(column)]
        found = named or falling
        if len(falling) == 1 and not named and not self._is_ground_less_depth(falling[0]):
            self.layer.leave_open("invert", falling, tr("It lies under the ground, but may be any level."))
        elif len(found) == 1:
            reason = tr("It falls along the pipes, and lies under the ground.") if found[0] in falling else ""
            self.layer.take("invert", found[0], SURE if named else LIKELY, reason or tr("Its name says so."), falling)
        elif found and (not named or known(self.high + self.low).any()):
            self.layer.leave_open("invert", found, tr("More than one column fits."))
        elif found:
            self.layer.doubt("invert", found, tr("More than one column fits."))

    def _falls(self, column: Column) -> bool:
        first, last = self.sample.at_ends(self.levels[column])
        slopes = (first - last) / np.maximum(self.sample.length, 0.1)
        return known(slopes).sum() >= 5 and share(slopes > 0, known(slopes)) >= 0.85 and middle(slopes) < 0.35

    def _has_rim(self, column: Column) -> bool:
        first, last = self.sample.at_ends(self.levels[column])
        lies = (lie_of(self.sample.at_ends(other), first, last) for other in self.levels.values())
        return any(lie.is_ground and lie.follows for lie in lies)

    def _is_ground_less_depth(self, column: Column) -> bool:
        others = [
            levels for other, levels in self.levels.items() if other is not column and not other.heading.says("other")
        ]
        return any(
            middle(np.abs(ground - depth - self.levels[column])) <= 0.02 for ground, depth in permutations(others, 2)
        )

    def _holds_depths(self, column: Column) -> bool:
        """Whether a column that is named like a level holds depths."""
        values = self.levels.get(column)
        if values is None or not LEAST_DEPTH <= middle(values) <= GREATEST_DEPTH or self._lie(values).is_invert:
            return False
        rims = [
            levels
            for other, levels in self.levels.items()
            if other is self.layer.column("ground") or other.heading.says("ground") and other is not column
        ]
        far = self._lie(values).height < -_FAR or any(middle(rim - values) > _FAR for rim in rims)
        inverts = [levels for other, levels in self.levels.items() if other is not column]
        return far or any(
            self._lie(rim - values).is_invert or any(middle(np.abs(rim - values - other)) <= 0.02 for other in inverts)
            for rim in rims
        )

    def _match_ground(self) -> None:
        free = self._free("water", "invert", "depth")
        lies = {column: self._lie(self.levels[column]) for column in free}
        usual = [column for column in self._usual("ground") if column not in lies or not lies[column].is_invert]
        plain = [column for column in free if not column.heading.says("other", "size", "width", "kind", "material")]
        named = [column for column in plain if column.heading.says("ground")]
        levels = [column for column in plain if column.heading.says("level")]
        for group in (usual, named, levels, free):
            fitting = [
                column
                for column in group
                if column.filled
                and (group is usual or lies[column].is_ground)
                and (group is not free or self._plainly_ground(column, lies[column]))
            ]
            if fitting:
                self._take_ground(fitting, lies, group is usual)
                return
        untested = [column for column in named if not lies[column].count and _names_a_rim(column)]
        if usual or untested:
            self._take_ground(untested or usual, lies, not untested)
        elif unsure := [column for column in levels if not lies[column].count]:
            self.layer.leave_open("ground", unsure, tr("There are no inverts to test it against."))

    def _plainly_ground(self, column: Column, lie: Lie) -> bool:
        return lie.follows and lie.count >= 4 and lie.height >= 2 * LEAST_DEPTH and not column.is_whole

    def _take_ground(self, fitting: list[Column], lies: dict[Column, Lie], usual: bool) -> None:
        best = fullest(fitting)
        gaps = [middle(np.abs(self.levels[best] - self.levels[other])) for other in fitting if other.filled]
        if any(gap > _SAME_GROUND for gap in gaps):
            (self.layer.doubt if usual else self.layer.leave_open)("ground", fitting, tr("More than one column fits."))
        elif best in lies and lies[best].is_ground:
            reason = self.layer.units.format(
                tr("It lies about {depth:length} above the inverts."), depth=lies[best].height
            )
            self.layer.take("ground", best, SURE, reason, fitting)
        else:
            self.layer.take("ground", best, SURE if usual else LIKELY, tr("Its name says so."), fitting)

    def _match_depth(self) -> None:
        layer, usual = self.layer, self._usual("depth")
        ground, system = layer.values("ground"), layer.units.unit("length").factor
        named = [column for column in self._free("other", "water") if column.heading.says("depth")]
        misnamed = [column for column in self._free() if column.heading.says("invert") and self._holds_depths(column)]
        for column in dict.fromkeys([*usual, *named, *misnamed, *self._free("other")]):
            told = column.unit("length") or system
            for factor in (told, 0.01, 0.001):
                depths = column.values(MANHOLE_INPUTS["depth"], factor)
                lie = self._lie(ground - depths)
                if lie.gap <= 2 * SAME_LEVEL and (column in usual + named + misnamed or _plainly_depth(depths, lie)):
                    layer.take("depth", column, SURE, tr("It is the ground less the inverts."), named, factor=factor)
                    return
        possible = [
            column
            for column in usual or [column for column in named if column.heading.is_understood] or misnamed
            if not column.filled or 0.1 <= middle(column.numbers) * (column.unit("length") or system) <= _FAR
        ]
        if len(possible) == 1:
            layer.take("depth", possible[0], SURE if usual else LIKELY, tr("Its name says so."))
        elif named and not usual and not possible and not self._has_pipe_levels():
            layer.leave_open("depth", named, tr("There are no inverts to test it against."))
        elif possible or usual:
            reason = tr("More than one column fits.") if possible else tr("Its values are too large for depths.")
            layer.leave_open("depth", possible or usual, reason)


def _names_a_rim(column: Column) -> bool:
    """ "Cover" alone may be the earth over a pipe, and whole numbers may be codes."""
    return column.heading.says("level") or "cover" not in column.heading.words and not column.is_whole


def _plainly_depth(depths: Floats, lie: Lie) -> bool:
    return lie.count >= 8 and lie.gap <= 0.03 and len(np.unique(depths[known(depths)])) >= 4
