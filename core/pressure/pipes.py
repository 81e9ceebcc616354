"""Results and checks of the pressure pipes at their design flows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.text import mark
from ..findings.flags import Flags
from ..hydraulics.friction import bore_area
from ..network.model import RoutedNetwork
from ..numerics.arrays import Floats, above, below, group_max, group_min, known
from ..numerics.records import Record
from ..schema.fields import CIRCLE
from ..schema.rules import Rules
from ..schema.units import WATER_WEIGHT
from .mains import Grade, Mains
from .rating import pressure_class

_AIR = 0.01  # m; a grade line that falls this much more than its losses has air in the pipe


@dataclass(frozen=True, eq=False)
class FullFlow(Record):
    """One row for each of the mains."""

    flow: Floats  # m³/s; unknown in a ring
    velocity: Floats  # m/s
    headloss: Floats  # m, local losses included
    p_max: Floats  # Pa: the highest working pressure


def full_flow(mains: Mains, flow: Floats, grade: Grade) -> FullFlow:
    flow = np.where(mains.looped, np.nan, flow)
    pressure_head = mains.point_grades(grade) - mains.points.level
    return FullFlow(
        flow=flow,
        velocity=np.where(flow > 0, flow / bore_area(mains.joint_bore), np.nan),
        headloss=grade.friction + grade.local,
        p_max=WATER_WEIGHT * group_max(mains.points.pipe, pressure_head, mains.size),
    )


def check_mains(network: RoutedNetwork, rules: Rules, mains: Mains, grade: Grade, full: FullFlow, flags: Flags) -> None:
    pipes, rows, problems = mains.pipes, mains.rows, network.problems
    flow, velocity, loss, working = full.flow, full.velocity, full.headloss, full.p_max
    no_outlet = mains.is_outlet & np.isnan(mains.outlet_level)
    blocked = network.nodes.blocked[pipes.down]
    for remark, where in (
        (mark("part of a ring with no shut valve"), mains.broken),
        (mark("unusable friction value"), mains.unusable),
        (mark("unusable number of barrels"), np.isnan(mains.barrels)),
        (mark("no length"), np.isnan(pipes.length)),
        (mark("no downstream invert"), no_outlet & ~blocked),
        (mark("ends at a closed pipe"), blocked),
    ):
        flags.add(remark, where, rows)
        flags.add("no_data", where, rows)
    flags.add("no_flow", flow == 0, rows)
    flags.add("too_fast", above(velocity, rules.pressure.v_max), rows)
    flags.add(mark("no grade line: data are missing downstream"), np.isnan(grade.up) & known(loss) & ~no_outlet, rows)
    problems.add(
        "no_level", "pipes", rows, no_outlet & ~blocked, column=network.columns["pipes"].get("invert_dn", "invert_dn")
    )
    unlevelled = ~mains.is_outlet & np.isnan(pipes.invert_dn)
    flags.add(mark("no level, so a summit may be missed"), unlevelled, rows)
    problems.add("summit_unknown", "pipes", rows, unlevelled)
    problems.add("main_not_round", "pipes", rows, pipes.section != CIRCLE)

    drains = grade.up - grade.down - loss > _AIR
    at_rest = mains.grade(np.zeros(mains.size))
    drains |= (at_rest.up - at_rest.down > _AIR) & ~network.nodes.station[pipes.up]
    flags.add(mark("drains empty behind a summit"), drains, rows)
    problems.add("drains_empty", "pipes", rows, drains)
    rating = pressure_class(pipes)
    flags.add(mark("over its pressure class"), above(working, rating), rows)
    problems.add("over_pressure", "pipes", rows, above(working, rating), pressure=working, rating=rating)
    least = rules.pressure.bore_min_grinder
    problems.add("bore_small", "pipes", rows, below(pipes.diameter, least), bore=pipes.diameter, least=least)
    _check_cover(network, rules, mains)


def _check_cover(network: RoutedNetwork, rules: Rules, mains: Mains) -> None:
    pipes, ground = mains.pipes, network.nodes.ground
    depths = np.concatenate([ground[pipes.up] - pipes.invert_up, ground[pipes.down] - pipes.invert_dn])
    cover = group_min(np.tile(np.arange(mains.size), 2), depths, mains.size) - pipes.diameter
    least = rules.pressure.frost_depth
    network.problems.add("frost", "pipes", mains.rows, below(cover, least), cover=cover, least=least)
