"""The checks of vacuum mains, pits and stations."""

from __future__ import annotations

import numpy as np

from ..basics.text import mark
from ..findings.flags import Flags
from ..findings.problems import Problems
from ..hydraulics.friction import flow_exceeds
from ..network.trees import pick
from ..numerics.arrays import Bools, above, below, known
from ..numerics.graph import END
from ..schema.rules import Rules
from ..schema.units import WATER_WEIGHT
from ..stations.sites import Sites
from ..stations.verdicts import Verdicts
from .dolecki import outside_diameter
from .station import VacuumStations, worst_pits
from .system import Pits, VacuumSystem, airvac_limits

_THICKEST_WALL = 0.81  # bore over outside diameter, at SDR 11
_LEAST_BORE = 0.1  # m, by Olszewski
_STEEPEST_FALL = 0.02  # for which Airvac's friction holds
_LIFT_SLACK = 0.01  # m


def check_vacuum_mains(system: VacuumSystem, rules: Rules, problems: Problems, flags: Flags) -> None:
    tree, profile, vacuum = system.tree, system.profile, rules.vacuum
    rows, pipes, flow, stranded = tree.rows, tree.pipes, system.lines.flow, system.station == END
    for remark, where in (
        (mark("part of a ring with no shut valve"), tree.broken),
        (mark("leads to no vacuum station"), stranded),
        (mark("no length"), np.isnan(pipes.length)),
        (mark("the lifts are unknown"), np.isnan(profile.lifts)),
    ):
        flags.add(remark, where, rows)
        flags.add("no_data", where, rows)
    flags.add("no_flow", flow == 0, rows)
    flags.add(mark("lifts laid out from the levels"), profile.laid & known(profile.lifts), rows)
    problems.add("no_vacuum_station", "pipes", rows, stranded & (tree.routes.following == END) & ~tree.broken)
    problems.add("no_lifts", "pipes", rows, np.isnan(profile.lifts) & ~profile.hilly)
    problems.add("vacuum_summit", "pipes", rows, profile.hilly)
    problems.add("load_without_pit", "pipes", rows, pipes.population > 0)
    rise, lifted = profile.climb, profile.lifts * profile.height
    problems.add("lifts_short", "pipes", rows, ~profile.laid & (rise > lifted + _LIFT_SLACK), rise=rise, lifted=lifted)
    if vacuum.method == "airvac":
        _check_airvac_mains(system, rules, problems, flags)
        return
    least = _THICKEST_WALL * outside_diameter(flow) if vacuum.method == "dolecki" else np.full(tree.size, _LEAST_BORE)
    flags.add(mark("too small for the method"), below(pipes.diameter, least), rows)
    problems.add("bore_small", "pipes", rows, below(pipes.diameter, least), bore=pipes.diameter, least=least)
    if vacuum.method == "olszewski" and vacuum.shevelev_c == 1 and tree.size:
        problems.add_general("shevelev_default", "pipes")


def _check_airvac_mains(system: VacuumSystem, rules: Rules, problems: Problems, flags: Flags) -> None:
    profile, vacuum = system.profile, rules.vacuum
    rows, pipes, flow = system.tree.rows, system.tree.pipes, system.lines.flow
    advised, most = airvac_limits(pipes.diameter, rules)
    over = flow_exceeds(flow, most)
    least = _THICKEST_WALL * vacuum.airvac_sizes[0]
    flags.add(mark("too small for the method"), over | below(pipes.diameter, least), rows)
    problems.add("bore_small", "pipes", rows, below(pipes.diameter, least), bore=pipes.diameter, least=least)
    problems.add("vacuum_flow_over", "pipes", rows, over, flow=flow, limit=most)
    problems.add("vacuum_flow_high", "pipes", rows, flow_exceeds(flow, advised) & ~over, flow=flow, limit=advised)
    close = (profile.lifts > 1) & below(profile.spacing, vacuum.lift_spacing)
    problems.add("lifts_close", "pipes", rows, close, spacing=profile.spacing, limit=vacuum.lift_spacing)
    in_row = np.where(below(profile.spacing, vacuum.row_spacing), profile.lifts, 0)
    in_row = system.tree.routes.following_while(in_row > 0).sum_down(in_row)
    problems.add("lifts_in_row", "pipes", rows, in_row > vacuum.lifts_in_row, count=in_row, limit=vacuum.lifts_in_row)
    fall = (profile.up - profile.down + profile.lifts * profile.height) / pipes.length
    flags.add(mark("steeper than the friction formula's range"), above(fall, _STEEPEST_FALL), rows)


def check_vacuum_stations(pits: Pits, sites: Sites, stations: VacuumStations, rules: Rules, verdicts: Verdicts) -> None:
    vacuum, fail = rules.vacuum, verdicts.fail
    if vacuum.method == "airvac":
        seals = pick(pits.seals, worst_pits(pits, pits.seals, sites.size))
        fail("lifts_high", above(seals, vacuum.lift_loss_max), loss=seals, limit=vacuum.lift_loss_max)
        friction = pick(pits.friction, worst_pits(pits, pits.friction, sites.size))
        fail("friction_high", above(friction, vacuum.friction_max), loss=friction, limit=vacuum.friction_max)
        time, low, high = stations.t_evacuate, vacuum.evacuate_min, vacuum.evacuate_max
        fail("evacuation", below(time, low) | above(time, high), time=time, low=low, high=high)
    else:
        verdicts.problems.add("no_pit_level", "manholes", pits.node, np.isnan(pits.invert))
    if vacuum.method == "dolecki":
        _fail_pits("valve_slow", pits, pits.rate <= pits.inflow, verdicts, rate=pits.rate, inflow=pits.inflow)
    if vacuum.method == "olszewski":
        too_high = above(pits.crest, pits.lowest_ground)
        _fail_pits("not_priming", pits, too_high, verdicts, crest=pits.crest, ground=pits.lowest_ground)
    available, pit = vacuum.vacuum_on / WATER_WEIGHT, pick(pits.id, stations.critical, None)
    fail("vacuum_unknown", sites.vacuum & np.isnan(stations.h_vacuum), "no_data")
    fail("vacuum_short", above(stations.h_vacuum, available), needed=stations.h_vacuum, available=available, pit=pit)
    fail("startup_short", above(stations.h_startup, available), needed=stations.h_startup, available=available)


def _fail_pits(code: str, pits: Pits, where: Bools, verdicts: Verdicts, **values: object) -> None:
    """The problem is the pit's, and the status its station's."""
    verdicts.problems.add(code, "manholes", pits.node, where, **values)
    verdicts.flags.add(code, where & (pits.station != END), pits.station)
