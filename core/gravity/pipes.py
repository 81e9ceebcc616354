"""Capacities, depths, velocities and checks of all gravity pipes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..basics.progress import Progress
from ..basics.text import mark
from ..findings.flags import Flags
from ..hydraulics.friction import flow_exceeds
from ..loads.flows import Flows
from ..network.along import grades
from ..network.model import Pipes, RoutedNetwork
from ..numerics.arrays import Bools, Floats, Ints, above, below, first_known, group_min, known, unknown
from ..numerics.records import Record
from ..schema.barrels import barrels_of
from ..schema.fields import GRAVITY, RECTANGLE, SECTIONS, VACUUM
from ..schema.rules import Rules
from .flow import Conduits, wall_shear

_STEEP = 1.0  # a fall greater than the length is most likely a wrong level
_STEP_UP = 0.15  # m; less is within the error of a survey
_FLAT = 1e-12  # a slope that is only a rounding error
_SHORTEST = 1e-3  # m; a shorter pipe has no slope of its own
_BATCH = 32_768  # pipes solved at once: few enough to stay in the processor's cache


@dataclass(frozen=True, eq=False)
class Capacities(Record):
    """One row for each pipe of the network."""

    calc_slope: Floats  # m per m
    steepest: Floats  # m per m: the greatest slope of a pipe whose Z shows several
    shaped: Bools  # a gravity pipe whose section and friction are known
    q_full: Floats  # m³/s
    v_full: Floats  # m/s


@dataclass(frozen=True, eq=False)
class PartFull(Record):
    """Uniform flow, with one row for each pipe of the network."""

    velocity: Floats  # m/s at the dry-weather peak
    fill_dry: Floats  # depth over height, at that flow
    shear: Floats  # Pa, at that flow
    slope_min: Floats  # m per m that would give that flow the least velocity
    v_peak: Floats  # m/s at the design flow
    fill: Floats  # depth over height, at the design flow


def friction_of(pipes: Pipes, rules: Rules) -> tuple[Floats, Bools]:
    """Each pipe's coefficient under the law in use, and where the pipe's own was unusable."""
    if rules.gravity.friction == "manning":
        return first_known(pipes.manning_n, rules.gravity.manning_n), pipes.is_faulty("manning_n")
    return first_known(pipes.roughness, rules.gravity.roughness), pipes.is_faulty("roughness")


def by_section(pipes: Pipes, rules: Rules, where: Bools) -> Iterator[tuple[Ints, Conduits]]:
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


def find_capacities(network: RoutedNetwork, rules: Rules, flags: Flags) -> Capacities:
    pipes, problems = network.pipes, network.problems
    gravity = pipes.kind == GRAVITY
    fall = pipes.invert_up - pipes.invert_dn
    flattest, steepest = grades(network)
    slope = first_known(flattest, fall / np.where(pipes.length >= _SHORTEST, pipes.length, np.nan), pipes.slope_pm)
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
        problems.add("no_level", "pipes", gravity & np.isnan(slope) & np.isnan(pipes.column(name)), column=column)
    problems.add("no_width", "pipes", gravity & no_width)
    column = network.columns["pipes"].get("barrels", "barrels")
    problems.add("barrels_not_whole", "pipes", no_barrels & known(pipes.barrels), column=column, value=pipes.barrels)
    problems.add("barrels_vacuum", "pipes", (pipes.kind == VACUUM) & (pipes.barrels > 1), column=column)
    falling = slope > _FLAT
    flags.add("adverse", gravity & known(slope) & ~falling)
    _check_slopes(network, gravity, slope, falling)
    shaped = gravity & known(pipes.diameter) & (pipes.section >= 0) & ~(no_width | faulty_friction | no_barrels)
    flow, velocity = unknown(pipes.size), unknown(pipes.size)
    for rows, conduits in by_section(pipes, rules, shaped & falling):
        flow[rows], velocity[rows] = conduits.capacity(slope[rows])
    return Capacities(calc_slope=slope, steepest=steepest, shaped=shaped, q_full=flow, v_full=velocity)


def _check_slopes(network: RoutedNetwork, gravity: Bools, slope: Floats, falling: Bools) -> None:
    pipes, problems = network.pipes, network.problems
    rising = network.worst_stretches(gravity & known(slope) & ~falling, slope)
    problems.add("adverse", "pipes", rising, up=pipes.invert_up, down=pipes.invert_dn, slope=slope)
    problems.add("steep", "pipes", network.worst_stretches(gravity & (slope > _STEEP), -slope), slope=slope)
    lowest = group_min(pipes.up[gravity], pipes.invert_up[gravity], network.nodes.size)[pipes.up] == pipes.invert_up
    step = np.where(gravity & lowest, pipes.invert_up - network.lowest_inlet(gravity), np.nan)
    problems.add("step_up", "pipes", step > _STEP_UP, step=step)


def part_full_flow(
    network: RoutedNetwork, rules: Rules, capacities: Capacities, flows: Flows, flags: Flags, progress: Progress
) -> PartFull:
    """Both flows are raised to `min_flow`, for this step alone."""
    pipes, limits = network.pipes, rules.gravity
    gravity = pipes.kind == GRAVITY
    least = np.where(pipes.live, limits.min_flow, 0)
    dry, design = np.maximum(flows.q_dry, least), np.maximum(flows.q_design, least)
    flags.add("no_flow", gravity & (dry == 0))
    flags.add(mark("flow raised to the least flow"), gravity & (flows.q_dry < least))
    wet = capacities.shaped & pipes.live & (dry > 0)
    running = wet & known(capacities.q_full)

    velocity, fill_dry, shear, slope_min, v_peak, fill = (unknown(pipes.size) for _ in range(6))
    for rows, conduits in by_section(pipes, rules, wet):
        slope_min[rows] = conduits.slope_to_reach(dry[rows], limits.v_min) if limits.v_min else 0
        progress(0.3 * rows[-1] / pipes.size)
    for rows, conduits in by_section(pipes, rules, running):
        slope = capacities.calc_slope[rows]
        fill_dry[rows], velocity[rows], radius = conduits.uniform(dry[rows], slope)
        shear[rows] = wall_shear(radius, slope)
        if (design[rows] != dry[rows]).any():
            fill[rows], v_peak[rows], _ = conduits.uniform(design[rows], slope)
        else:
            fill[rows], v_peak[rows] = fill_dry[rows], velocity[rows]
        progress(0.3 + 0.7 * rows[-1] / pipes.size)

    unsolved = running & np.isnan(velocity + v_peak)
    flags.add("no_data", unsolved)
    flags.add(mark("the depth of flow could not be found"), unsolved)
    flags.add("surcharged", running & flow_exceeds(design, capacities.q_full))
    flags.add("too_full", running & above(fill, limits.fill_max))
    flags.add("too_fast", running & above(np.fmax(v_peak, velocity), limits.v_max))
    for rows, conduits in by_section(pipes, rules, running & known(capacities.steepest)):
        flags.add("too_fast", above(conduits.uniform(design[rows], capacities.steepest[rows])[1], limits.v_max), rows)
    flags.add("low_shear", running & below(shear, limits.shear_min))
    return PartFull(velocity=velocity, fill_dry=fill_dry, shear=shear, slope_min=slope_min, v_peak=v_peak, fill=fill)
