"""Pump heads, retention, running figures and surge."""

from __future__ import annotations

import numpy as np

from ..hydraulics.friction import bore_area
from ..loads.carry import Loads
from ..loads.peaks import mean_flow
from ..network.trees import pick
from ..numerics.arrays import first_known, group_first, group_max
from ..numerics.graph import END
from ..numerics.table import Array, Table
from ..pressure.mains import Grade, Mains
from ..pressure.rating import pressure_class, wall_of, wave_speed
from ..schema.rules import Rules
from ..schema.units import DAY, GRAVITY, WATER_WEIGHT, YEAR
from .sites import level_to_reach, riser_losses
from .well import starts_per_second


def add_heads(stations: Table, mains: Mains, grade: Grade) -> None:
    reach = level_to_reach(stations, mains, grade.up, stations.q_pump)
    stations.pump_head, stations.head_min = reach - stations.lvl_off, reach - stations.lvl_on
    stations.head_mean = (stations.pump_head + stations.head_min) / 2
    friction, local = riser_losses(stations, mains.law, stations.q_pump)
    stations.h_friction = friction + np.where(stations.in_line, 0, pick(grade.friction_to_control, stations.first))
    stations.h_local = local + np.where(stations.in_line, 0, pick(grade.local_to_control, stations.first))
    stations.h_static = stations.pump_head - stations.h_friction - stations.h_local


def _turnover(load: Table, rules: Rules) -> Array:
    """The mean domestic flow, or the whole mean flow where there are no people."""
    flow = np.where(load.people > 0, load.people * rules.loads.unit_flow, mean_flow(load, rules))
    return np.where(flow > 0, flow, np.nan)


def retention_times(mains: Mains, rules: Rules, loads: Loads) -> Array:
    """The time that sewage stays in each pressure pipe."""
    flow = np.where(mains.broken, np.nan, _turnover(loads.total_pipes.take(mains.rows), rules))
    return bore_area(mains.joint_bore) * mains.pipes.length / flow


def add_running(stations: Table, rules: Rules, loads: Loads, mains: Mains) -> None:
    """Retention, starts, power and energy, at the chosen pump's duty point or else at the design point."""
    stations.retention = pick(mains.routes.sum_down(retention_times(mains, rules, loads)), stations.first)
    stations.t_well = stations.vol_useful / _turnover(loads.total_nodes.take(stations.node), rules)
    stations.q_running = rate = first_known(stations.q_duty, stations.q_pump)
    stations.h_running = head = first_known(stations.h_duty, stations.pump_head)
    stations.efficiency_used = first_known(stations.efficiency, rules.station.efficiency)
    stations.power_kw = np.where(head > 0, WATER_WEIGHT * rate * head / stations.efficiency_used, np.nan)
    stations.q_worst = np.minimum(stations.q_inflow, rate / 2)
    stations.starts = starts_per_second(stations.vol_useful, rate, stations.q_worst)
    busy = np.minimum(stations.q_mean / rate, 1)
    stations.run_time, stations.energy = busy * DAY, busy * YEAR * stations.power_kw


def add_surge(stations: Table, rules: Rules, mains: Mains, working_pressure: Array) -> None:
    """Joukowsky's head in the worst pipe of each station's own main, which is `surge_pipe`."""
    own = np.flatnonzero(mains.owner != END)
    pipes, owner = mains.pipes.take(own), mains.owner[own]
    speed = wave_speed(*wall_of(pipes, rules))
    velocity = np.fmax(stations.q_duty_on, stations.q_running)[owner] / bore_area(mains.joint_bore[own])
    surge = speed * velocity / GRAVITY
    extra = np.maximum(first_known(stations.h_running - stations.pump_head, 0), 0)[owner]
    peak, rating = working_pressure[own] + WATER_WEIGHT * (surge + extra), pressure_class(pipes)
    worst = group_first(owner, -peak / rating, -surge)
    stations.surge_pipe = np.full(stations.size, END)
    stations.surge_pipe[owner[worst]] = own[worst]
    for name, values in (
        ("wave_speed", speed),
        ("surge_velocity", velocity),
        ("h_surge", surge),
        ("p_surge", peak),
        ("rating", rating),
    ):
        stations[name] = group_max(owner[worst], values[worst], stations.size)
