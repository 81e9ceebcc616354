"""Capacities, depths, velocities and checks of all gravity pipes."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..basics.progress import Progress
from ..basics.text import mark
from ..findings.flags import Flags
from ..network.along import grades
from ..network.model import Network
from ..numerics.arrays import above, below, first_known, group_min, known, unknown
from ..numerics.table import Array, Table
from ..schema.barrels import barrels_of
from ..schema.fields import GRAVITY, RECTANGLE, SECTIONS, VACUUM
from ..schema.rules import Rules
from ..schema.units import WATER_WEIGHT
from .flow import Conduits

_STEEP = 1.0  # a fall greater than the length is most likely a wrong level
_STEP_UP = 0.15  # m; less is within the error of a survey
_BATCH = 32_768


def friction_of(pipes: Table, rules: Rules) -> tuple[Array, Array]:
    """Each pipe's coefficient under the law in use, and where the pipe's own was unusable."""
    name = "manning_n" if rules.gravity.friction == "manning" else "roughness"
    return first_known(pipes[name], getattr(rules.gravity, name)), pipes[f"faulty_{name}"]


def by_section(pipes: Table, rules: Rules, where: Array) -> Iterator[tuple[Array, Conduits]]:
    if not where.any():
        return
    friction, barrels = friction_of(pipes, rules)[0], barrels_of(pipes)
    for section in range(len(SECTIONS)):
        found = np.flatnonzero(where & (pipes.section == section))
        for start in range(0, len(found), _BATCH):
            rows = found[start : start + _BATCH]
            height = pipes.diameter[rows]
            aspect = pipes.width[rows] / height
            yield rows, Conduits(section, rules.gravity.friction, height, aspect, friction[rows], barrels[rows])


def capacities(network: Network, rules: Rules, results: Table, flags: Flags) -> None:
    """Adds `calc_slope`, `q_full` and `v_full`; `shaped`, the gravity pipes whose section is known; and `steepest`,
    the greatest slope of a pipe whose Z shows several."""
    pipes, problems = network.pipes, network.problems
    gravity = pipes.kind == GRAVITY
    fall = pipes.invert_up - pipes.invert_dn
    flattest, results.steepest = grades(network)
    results.calc_slope = slope = first_known(
        flattest, fall / np.where(pipes.length >= 1e-3, pipes.length, np.nan), pipes.slope_pm
    )
    flags.add(mark("the least slope along the line's Z"), known(flattest))
    no_width = (pipes.section == RECTANGLE) & np.isnan(pipes.width)
    faulty_friction, no_barrels = friction_of(pipes, rules)[1], np.isnan(barrels_of(pipes))
    for remark, where in (
        (mark("no upstream invert"), np.isnan(slope) & np.isnan(pipes.invert_up)),
        (mark("no downstream invert"), np.isnan(slope) & np.isnan(pipes.invert_dn)),
        (mark("no length"), np.isnan(slope) & known(fall)),
        (mark("unknown section"), pipes.section < 0),
        (mark("no width"), no_width),
        (mark("unusable friction value"), faulty_friction),
        (mark("unusable number of barrels"), no_barrels),
    ):
        flags.add(remark, gravity & where)
        flags.add("no_data", gravity & where)
    for name in ("invert_up", "invert_dn"):
        column = network.columns["pipes"].get(name, name)
        problems.add("no_level", "pipes", gravity & np.isnan(slope) & np.isnan(pipes[name]), column=column)
    problems.add("no_width", "pipes", gravity & no_width)
    column = network.columns["pipes"].get("barrels", "barrels")
    problems.add("barrels_not_whole", "pipes", no_barrels & known(pipes.barrels), column=column, value=pipes.barrels)
    problems.add("barrels_vacuum", "pipes", (pipes.kind == VACUUM) & (pipes.barrels > 1), column=column)
    falling = slope > 1e-12
    flags.add("adverse", gravity & known(slope) & ~falling)
    rising = network.worst_stretches(gravity & known(slope) & ~falling, slope)
    problems.add("adverse", "pipes", rising, up=pipes.invert_up, down=pipes.invert_dn, slope=slope)
    problems.add("steep", "pipes", network.worst_stretches(gravity & (slope > _STEEP), -slope), slope=slope)
    lowest = group_min(pipes.up[gravity], pipes.invert_up[gravity], network.nodes.size)[pipes.up] == pipes.invert_up
    step = np.where(gravity & lowest, pipes.invert_up - network.lowest_inlet(gravity), np.nan)
    problems.add("step_up", "pipes", step > _STEP_UP, step=step)
    results.shaped = gravity & known(pipes.diameter) & (pipes.section >= 0) & ~(no_width | faulty_friction | no_barrels)
    results.q_full, results.v_full = unknown(pipes.size), unknown(pipes.size)
    for rows, conduits in by_section(pipes, rules, results.shaped & falling):
        results.q_full[rows], results.v_full[rows] = conduits.capacity(slope[rows])


def part_full_flow(network: Network, rules: Rules, results: Table, flags: Flags, progress: Progress) -> None:
    pipes, limits = network.pipes, rules.gravity
    gravity = pipes.kind == GRAVITY
    least = np.where(pipes.live, limits.min_flow, 0)
    dry, design = np.maximum(results.q_dry, least), np.maximum(results.q_design, least)
    flags.add("no_flow", gravity & (dry == 0))
    flags.add(mark("flow raised to the least flow"), gravity & (results.q_dry < least))
    wet = results.shaped & pipes.live & (dry > 0)
    for rows, conduits in by_section(pipes, rules, wet):
        results.slope_min[rows] = conduits.slope_to_reach(dry[rows], limits.v_min) if limits.v_min else 0
        progress(0.3 * rows[-1] / pipes.size)
    running = wet & known(results.q_full)
    for rows, conduits in by_section(pipes, rules, running):
        slope = results.calc_slope[rows]
        fill, velocity, radius = conduits.uniform(dry[rows], slope)
        results.fill_dry[rows], results.velocity[rows], results.shear[rows] = (
            fill,
            velocity,
            WATER_WEIGHT * radius * slope,
        )
        if (design[rows] != dry[rows]).any():
            fill, velocity, _ = conduits.uniform(design[rows], slope)
        results.fill[rows], results.v_peak[rows] = fill, velocity
        progress(0.3 + 0.7 * rows[-1] / pipes.size)
    results.v_min[gravity] = limits.v_min
    unsolved = running & np.isnan(results.velocity + results.v_peak)
    flags.add("no_data", unsolved)
    flags.add(mark("the depth of flow could not be found"), unsolved)
    flags.add("surcharged", running & above(design * 1e3, results.q_full * 1e3))
    flags.add("too_full", running & above(results.fill, limits.fill_max))
    flags.add("too_fast", running & above(np.fmax(results.v_peak, results.velocity), limits.v_max))
    for rows, conduits in by_section(pipes, rules, running & known(results.steepest)):
        flags.add("too_fast", above(conduits.uniform(design[rows], results.steepest[rows])[1], limits.v_max), rows)
    flags.add("low_shear", running & below(results.shear, limits.shear_min))
