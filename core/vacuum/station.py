"""Vacuum stations: the vacuum that their worst pit needs, their pumps and their tanks."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..hydraulics.friction import bore_area
from ..network.trees import pick
from ..numerics.arrays import above, below, first_known, group_first, group_max, group_min, group_sum, mask_of, unknown
from ..numerics.graph import END, Routes
from ..numerics.table import Array, Table
from ..schema.fields import GRAVITY
from ..schema.rules import Rules
from ..schema.units import ATMOSPHERE, WATER_WEIGHT
from ..stations.checks import StationChecks
from .dolecki import UNCONTROLLED_AIR_RATIO

if TYPE_CHECKING:
    from .system import VacuumSystem

AIRVAC_CYCLE = 900.0  # s
AIRVAC_TANK = 1.5  # m³: the least collecting tank, and the reserve tank
OLSZEWSKI_RESERVE = 0.5  # m
OLSZEWSKI_EVACUATION = 900.0  # s for half the pipes


def size_vacuum_stations(system: VacuumSystem, checks: StationChecks) -> None:
    stations, rules, tree = checks.stations, system.rules, system.tree
    served = system.station != END
    station = system.station[served]
    volume = group_sum(station, (bore_area(tree.pipes.diameter) * tree.pipes.length)[served], stations.size)
    stations.pipe_volume = np.where(mask_of(stations.size, station), volume, np.nan)
    stations.longest_line = group_max(station, tree.routes.sum_down(tree.pipes.length)[served], stations.size)
    for name in ("h_startup", "vol_tank", "t_evacuate", "q_air"):
        stations[name] = unknown(stations.size)
    _add_needs(system, checks)
    useful = _size_airvac(checks, rules) if rules.vacuum.method == "airvac" else _size_olszewski(stations, rules)
    stations.vol_useful = np.where(stations.vacuum, useful, stations.vol_useful)
    for name in ("q_vacuum", "vol_air", "vol_tank", "t_evacuate"):
        stations[name] = np.where(stations.vacuum, stations[name], np.nan)
    available = rules.vacuum.vacuum_on / WATER_WEIGHT
    pit = pick(system.pits.id, stations.critical, None)
    checks.fail("vacuum_unknown", stations.vacuum & np.isnan(stations.h_vacuum), "no_data")
    checks.fail(
        "vacuum_short", above(stations.h_vacuum, available), needed=stations.h_vacuum, available=available, pit=pit
    )
    checks.fail("startup_short", above(stations.h_startup, available), needed=stations.h_startup, available=available)


def _worst(pits: Table, values: Array, size: int) -> tuple[Array, Array]:
    """Each station's highest value and its pit. One unknown pit leaves the station unknown."""
    rows = np.flatnonzero(pits.station != END)
    rows = rows[group_first(pits.station[rows], ~np.isnan(values[rows]), -values[rows])]
    pit = np.full(size, END)
    pit[pits.station[rows]] = rows
    return pick(values, pit), pit


def _add_needs(system: VacuumSystem, checks: StationChecks) -> None:
    """Adds what each pit `needs`, and each station's `h_vacuum`, `h_startup` and `critical` pit."""
    pits, lines, stations, vacuum = system.pits, system.lines, checks.stations, system.rules.vacuum
    problems, tree = checks.problems, system.tree
    pits.friction, pits.seals = lines.friction_left[pits.pipe], lines.seals_left[pits.pipe]
    pits.pipe_level = system.profile.up[pits.pipe]
    if vacuum.method == "airvac":
        pits.needs = pits.friction + pits.seals + vacuum.valve_vacuum
        seals, friction = (_worst(pits, values, stations.size)[0] for values in (pits.seals, pits.friction))
        checks.fail("lifts_high", above(seals, vacuum.lift_loss_max), loss=seals, limit=vacuum.lift_loss_max)
        checks.fail("friction_high", above(friction, vacuum.friction_max), loss=friction, limit=vacuum.friction_max)
    else:
        problems.add("no_pit_level", "manholes", pits.node, np.isnan(pits.invert))
    if vacuum.method == "dolecki":
        pits.needs = pits.pipe_level - pits.invert + pits.friction + pits.seals + vacuum.valve_vacuum
        problems.add("valve_slow", "manholes", pits.node, pits.overrun, rate=pits.rate, inflow=pits.inflow)
        checks.flags.add("valve_slow", pits.overrun & (pits.station != END), pits.station)
        arriving = np.flatnonzero((system.station != END) & (tree.routes.following == END))
        sewage = group_sum(system.station[arriving], lines.flow[arriving], stations.size)
        ratio = vacuum.air_ratio if vacuum.air_valves == "yes" else UNCONTROLLED_AIR_RATIO
        stations.q_air = np.where(stations.vacuum, ratio * sewage, np.nan)
    if vacuum.method == "olszewski":
        pits.inlet = first_known(pick(stations.inlet_lvl, pits.station), system.profile.down[tree.last[pits.pipe]])
        pits.needs = pits.inlet - pits.invert + pits.friction + OLSZEWSKI_RESERVE
        pits.startup = pits.pipe_level - pits.invert + pits.seals
        stations.h_startup, stations.critical_startup = _worst(pits, pits.startup, stations.size)
        _check_priming(system, checks)
    stations.h_vacuum, stations.critical = _worst(pits, pits.needs, stations.size)


def _check_priming(system: VacuumSystem, checks: StationChecks) -> None:
    """The main from a pit on may not rise above the ground at the pit, or at a gravity manhole that feeds it."""
    pits, pipes, nodes = system.pits, system.network.pipes, system.network.nodes
    if not pits.size:
        return
    crest = first_known(system.profile.crest, -np.inf)
    pits.crest = crest[system.tree.routes.highest_down(crest)][pits.pipe]
    gravity = pipes.live & (pipes.kind == GRAVITY) & ~nodes.station[pipes.up] & (system.tree.leaving[pipes.up] == END)
    following = np.full(nodes.size, END)
    following[pipes.up[gravity]] = pipes.down[gravity]
    pits.lowest_ground = group_min(Routes(following).last(), nodes.ground, nodes.size)[pits.node]
    fails = above(pits.crest, pits.lowest_ground)
    checks.problems.add("not_priming", "manholes", pits.node, fails, crest=pits.crest, ground=pits.lowest_ground)
    checks.flags.add("not_priming", fails & (pits.station != END), pits.station)


def _size_airvac(checks: StationChecks, rules: Rules) -> Array:
    stations, vacuum = checks.stations, rules.vacuum
    line_class = np.searchsorted(vacuum.airvac_line_lengths, stations.longest_line)
    stations.line_factor = np.where(np.isnan(stations.longest_line), np.nan, vacuum.airvac_line_factors[line_class])
    stations.q_vacuum = np.maximum(stations.line_factor * stations.q_inflow, vacuum.airvac_pump_min)
    least = stations.q_mean / 2
    useful = np.where(
        stations.q_pump > least, AIRVAC_CYCLE * least * (stations.q_pump - least) / stations.q_pump, np.nan
    )
    stations.vol_tank, stations.vol_air = np.maximum(3 * useful, AIRVAC_TANK), np.full(stations.size, AIRVAC_TANK)
    stations.gas_volume = vacuum.gas_share * stations.pipe_volume + stations.vol_tank - useful + AIRVAC_TANK
    ratio = (ATMOSPHERE - vacuum.vacuum_on) / (ATMOSPHERE - vacuum.vacuum_off)
    stations.t_evacuate = time = stations.gas_volume / stations.q_vacuum * np.log(ratio)
    outside = below(time, vacuum.evacuate_min) | above(time, vacuum.evacuate_max)
    checks.fail("evacuation", outside, time=time, low=vacuum.evacuate_min, high=vacuum.evacuate_max)
    return useful


def _size_olszewski(stations: Table, rules: Rules) -> Array:
    vacuum = rules.vacuum
    stations.q_vacuum = (
        stations.pipe_volume / 2 / OLSZEWSKI_EVACUATION * np.log(ATMOSPHERE / (ATMOSPHERE - vacuum.vacuum_off))
    )
    stations.vol_air = stations.q_vacuum / vacuum.starts / 4
    return stations.q_pump / vacuum.starts / 4
