"""The sawtooth profile of vacuum mains, laid out where the number of lifts is blank."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..network.model import RoutedNetwork
from ..network.outline import outline
from ..network.trees import Tree
from ..numerics.arrays import LIMIT_TOLERANCE, Bools, Floats, first_known, group_max, group_sum, known, spread, unknown
from ..numerics.graph import END
from ..numerics.records import Record
from ..pressure.devices import Devices, devices_at
from ..schema.rules import Rules

TOOTH = 75.0  # m: Olszewski's longest tooth, falling for a third and rising for two
_HILL = 0.05  # m
_LARGEST_DN100 = 0.11  # m of bore


@dataclass(frozen=True, eq=False)
class Profile(Record):
    """One row for each vacuum pipe. Lift k (from 1) has its foot at `first + (k − 1) × spacing` along the pipe."""

    lifts: Floats  # their number
    height: Floats  # m, of one lift
    first: Floats  # m
    spacing: Floats  # m
    up: Floats  # m: the invert at its head
    down: Floats  # m
    climb: Floats  # m: all its rises, summed
    crest: Floats  # m: its highest invert
    laid: Bools  # the lifts were laid out here, not given
    hilly: Bools  # they were not, since it crosses a summit and the layout runs straight between the ends


def lay_out(network: RoutedNetwork, tree: Tree, rules: Rules) -> Profile:
    pipes, ground, vacuum = tree.pipes, network.nodes.ground, rules.vacuum
    depth = rules.design.cover_min + pipes.diameter
    up = first_known(pipes.invert_up, ground[pipes.up] - depth)
    down = first_known(pipes.invert_dn, ground[pipes.down] - depth)
    points = outline(network, tree.rows)
    rises = np.where(np.diff(points.pipe, prepend=END) == 0, np.maximum(np.diff(points.level, prepend=0), 0), 0)
    rise = np.maximum(down - up, 0)
    climb = np.fmax(group_sum(points.pipe, np.nan_to_num(rises), tree.size), rise)
    blank = np.isnan(pipes.lifts) & ~pipes.is_faulty("lifts")
    hilly = blank & (climb > rise + _HILL)
    usual_height = np.where(pipes.diameter <= _LARGEST_DN100, vacuum.lift_h_small, vacuum.lift_h_large)
    given = Profile(
        lifts=pipes.lifts,
        height=first_known(pipes.lift_h, usual_height),
        first=unknown(tree.size),
        spacing=unknown(tree.size),
        up=up,
        down=down,
        climb=climb,
        crest=np.fmax(group_max(points.pipe, points.level, tree.size), np.fmax(up, down)),
        laid=blank & ~hilly,
        hilly=hilly,
    )
    return _stepped(tree, given, vacuum.airvac_fall) if vacuum.method == "airvac" else _toothed(tree, given)


def _toothed(tree: Tree, given: Profile) -> Profile:
    """Olszewski: the fewest equal teeth, each high enough for its share of the rise."""
    length, rise = tree.pipes.length, given.down - given.up
    teeth = np.where(known(rise), np.ceil(length / TOOTH - LIMIT_TOLERANCE), np.nan)
    lifts = np.where(given.laid, teeth, given.lifts)
    height = np.where(given.laid, np.fmax(given.height, rise / teeth), given.height)
    spacing = length / lifts
    return replace(given, lifts=lifts, height=height, spacing=spacing, first=spacing / 3)


def _stepped(tree: Tree, given: Profile, fall: float) -> Profile:
    """Airvac: the main falls, and a lift comes wherever it has sunk a lift's height below its least cover.

    The depth it has gained is carried from pipe to pipe, so this goes through the pipes to lay out in flow order.
    """
    pipes, following = tree.pipes, tree.routes.following
    lifts, up, down = given.lifts.copy(), given.up.copy(), given.down.copy()
    first, spacing = unknown(tree.size), unknown(tree.size)
    rows = np.flatnonzero(given.laid & known(up + down + pipes.length) & (pipes.length > 0))
    pipes_to_go = tree.routes.sum_down(np.ones(tree.size))
    for row in rows[np.argsort(-pipes_to_go[rows], kind="stable")]:
        length, height = pipes.length[row], given.height[row]
        sunk = down[row] - (up[row] - fall * length)
        if math.isnan(pipes.invert_dn[row]):
            lifts[row] = count = max(math.floor(sunk / height + LIMIT_TOLERANCE), 0)
            down[row] -= max(sunk - count * height, 0)
            already = given.up[row] - up[row]
            if count and already < height:
                spacing[row] = height * length / (sunk - already)
                first[row] = (height - already) * length / (sunk - already)
        else:
            lifts[row] = max(math.ceil(sunk / height - LIMIT_TOLERANCE), 0)
        after = following[row]
        if after != END and math.isnan(pipes.invert_up[after]):
            up[after] = min(up[after], down[row])
    spacing = first_known(spacing, pipes.length / lifts)
    return replace(given, lifts=lifts, up=up, down=down, spacing=spacing, first=first_known(first, spacing / 2))


def lift_points(tree: Tree, profile: Profile, rules: Rules) -> Devices:
    """The foot of every lift, with its two levels. Given lifts are spread evenly."""
    pipe, place = spread(np.round(np.nan_to_num(profile.lifts)).astype(int))
    length, height, up = tree.pipes.length[pipe], profile.height[pipe], profile.up[pipe]
    along = np.clip((profile.first[pipe] + place * profile.spacing[pipe]) / length, 0, 1)
    rise, count = profile.down[pipe] - up, profile.lifts[pipe]
    if rules.vacuum.method == "airvac":
        foot = up + along * (rise - count * height) + place * height
    else:
        foot = up + rise * (place + 1) / count - height
    return replace(devices_at("lift", tree.rows[pipe], along, foot), level_top=foot + height)
