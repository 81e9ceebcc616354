"""The design rules, checked on a finished network without regard to how it was made."""

from __future__ import annotations

import numpy as np

from ..analysis import Analysis
from ..numerics.arrays import (
    Floats,
    below,
    group_max,
    group_min,
    known,
)
from ..schema.fields import GRAVITY
from ..schema.series import least_slopes
from .given import Terrain

_SLACK = 1e-6  # m


def check_design(analysis: Analysis, floor: Floats, terrain: Terrain | None) -> None:
    """Adds a problem for each rule that a designed pipe breaks, or a given pipe where a designed one meets it."""
    network, rules, results = analysis.network, analysis.rules.design, analysis.pipes
    pipes, nodes, add = network.pipes, network.nodes, network.problems.add
    designed = pipes.designed
    gravity = pipes.live & (pipes.kind == GRAVITY)
    depths = nodes.ground[pipes.up] - pipes.invert_up, nodes.ground[pipes.down] - pipes.invert_dn
    depth, cover = np.fmax(*depths), np.fmin(*depths) - pipes.diameter
    if terrain is not None:
        invert = pipes.invert_up[terrain.pipe] + terrain.along * (pipes.invert_dn - pipes.invert_up)[terrain.pipe]
        depth = np.fmax(depth, group_max(terrain.pipe, terrain.ground - invert, pipes.size))
        cover = np.fmin(cover, group_min(terrain.pipe, terrain.ground - invert, pipes.size) - pipes.diameter)
    ours = designed & gravity
    add("design_cover", "pipes", ours & (cover < rules.cover_min - _SLACK), cover=cover, limit=rules.cover_min)
    add("design_depth", "pipes", ours & (depth > rules.depth_max + _SLACK), depth=depth, limit=rules.depth_max)
    least = least_slopes(np.nan_to_num(pipes.diameter), analysis.rules)
    add("design_slope", "pipes", ours & below(results.calc_slope, least), slope=results.calc_slope, limit=least)
    met = gravity & (ours | network.has_inlet(ours)[pipes.up]) & (analysis.loads.share > 0)
    widest = group_max(pipes.down[gravity], pipes.diameter[gravity], nodes.size)[pipes.up]
    add("design_narrower", "pipes", met & (pipes.diameter < widest - _SLACK), bore=pipes.diameter, upstream=widest)
    step = pipes.invert_up - network.lowest_inlet(gravity)
    add("design_step", "pipes", met & (step > _SLACK), step=step)
    add("design_arrival", "pipes", ours & (pipes.invert_dn < floor - _SLACK), level=pipes.invert_dn, limit=floor)
    for status in ("surcharged", "too_full", "too_fast", "low_shear"):
        add("design_hydraulics", "pipes", analysis.flags.has(status) & (designed | met), status=status)
    add("design_flush", "pipes", designed & (results.too_slow == 1), velocity=results.velocity)
    no_ground = ~known(nodes.ground[pipes.up] + nodes.ground[pipes.down])
    add("design_no_ground", "pipes", pipes.open & no_ground & np.isnan(pipes.invert_up + pipes.invert_dn))
