"""The sawtooth profile of vacuum mains, laid out where the number of lifts is blank."""

from __future__ import annotations

import math

import numpy as np

from ..network.model import Network
from ..network.outline import outline
from ..network.trees import Tree
from ..numerics.arrays import first_known, group_max, group_sum, known, spread
from ..numerics.graph import END
from ..numerics.table import Array, Table
from ..pressure.devices import device_table
from ..schema.rules import Rules

TOOTH = 75.0  # m: Olszewski's longest tooth, falling for a third and rising for two
_HILL = 0.05  # m
_LARGEST_DN100 = 0.11  # m of bore


def lay_out(network: Network, tree: Tree, rules: Rules) -> Table:
    """For each pipe: `lifts`, their `height`, its levels `up` and `down`, and whether it was `laid` out here.

    Lift k (from 1) has its foot at `first + (k − 1) × spacing` along the pipe.
    """
    pipes, ground, vacuum = tree.pipes, network.nodes.ground, rules.vacuum
    depth = rules.design.cover_min + pipes.diameter
    profile = Table(tree.size, laid=np.isnan(pipes.lifts) & ~pipes.faulty_lifts)
    small = pipes.diameter <= _LARGEST_DN100
    profile.height = first_known(pipes.lift_h, np.where(small, vacuum.lift_h_small, vacuum.lift_h_large))
    profile.up = first_known(pipes.invert_up, ground[pipes.up] - depth)
    profile.down = first_known(pipes.invert_dn, ground[pipes.down] - depth)
    points = outline(network, tree.rows)
    rises = np.where(np.diff(points.pipe, prepend=END) == 0, np.maximum(np.diff(points.level, prepend=0), 0), 0)
    rise = np.maximum(profile.down - profile.up, 0)
    profile.climb = np.fmax(group_sum(points.pipe, np.nan_to_num(rises), tree.size), rise)
    profile.crest = np.fmax(group_max(points.pipe, points.level, tree.size), np.fmax(profile.up, profile.down))
    profile.hilly = profile.laid & (profile.climb > rise + _HILL)  # the layout below runs straight between the ends
    profile.laid = profile.laid & ~profile.hilly
    if vacuum.method == "airvac":
        _step_up(tree, profile, vacuum.airvac_fall)
        return profile
    rise = profile.down - profile.up
    teeth = np.where(known(rise), np.ceil(pipes.length / TOOTH - 1e-9), np.nan)
    profile.lifts = np.where(profile.laid, teeth, pipes.lifts)
    profile.height = np.where(profile.laid, np.fmax(profile.height, rise / teeth), profile.height)
    profile.spacing = pipes.length / profile.lifts
    profile.first = profile.spacing / 3
    return profile


def _step_up(tree: Tree, profile: Table, fall: float) -> None:
    """Airvac: the main falls, and a lift comes wherever it has sunk a lift's height below its least cover.

    The depth it has gained is carried from pipe to pipe, so this goes through the pipes to lay out in flow order.
    """
    pipes, following = tree.pipes, tree.routes.following
    profile.lifts = np.where(profile.laid, np.nan, pipes.lifts)
    profile.first, profile.spacing = np.full(tree.size, np.nan), np.full(tree.size, np.nan)
    rows = np.flatnonzero(profile.laid & known(profile.up + profile.down + pipes.length) & (pipes.length > 0))
    ceiling = profile.up.copy()
    for row in rows[np.argsort(-tree.routes.sum_down(np.ones(tree.size))[rows], kind="stable")] if len(rows) else ():
        length, height = pipes.length[row], profile.height[row]
        sunk = profile.down[row] - (profile.up[row] - fall * length)
        if math.isnan(pipes.invert_dn[row]):
            profile.lifts[row] = count = max(math.floor(sunk / height + 1e-9), 0)
            profile.down[row] -= max(sunk - count * height, 0)
            already = ceiling[row] - profile.up[row]
            if count and already < height:
                profile.spacing[row] = height * length / (sunk - already)
                profile.first[row] = (height - already) * length / (sunk - already)
        else:
            profile.lifts[row] = max(math.ceil(sunk / height - 1e-9), 0)
        after = following[row]
        if after != END and math.isnan(pipes.invert_up[after]):
            profile.up[after] = min(profile.up[after], profile.down[row])
    profile.spacing = first_known(profile.spacing, pipes.length / profile.lifts)
    profile.first = first_known(profile.first, profile.spacing / 2)


def lift_points(tree: Tree, profile: Table, rules: Rules) -> Table:
    """The foot of every lift, with its two levels. Given lifts are spread evenly."""
    pipe, place = spread(np.round(np.nan_to_num(profile.lifts)).astype(int))
    length, height, up = tree.pipes.length[pipe], profile.height[pipe], profile.up[pipe]
    along = np.clip((profile.first[pipe] + place * profile.spacing[pipe]) / length, 0, 1)
    rise, count = profile.down[pipe] - up, profile.lifts[pipe]
    if rules.vacuum.method == "airvac":
        foot: Array = up + along * (rise - count * height) + place * height
    else:
        foot = up + rise * (place + 1) / count - height
    points = device_table("lift", tree.rows[pipe], along, foot)
    points.level_top = foot + height
    return points
