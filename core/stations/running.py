"""A station at work: retention, starts, power, energy and surge."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import bore_area
from ..loads.carry import Loads
from ..loads.own import Load
from ..loads.peaks import mean_flow
from ..network.trees import pick
from ..numerics.arrays import Floats, Ints, first_known, group_first, with_values
from ..numerics.graph import END
from ..numerics.records import Record
from ..pressure.mains import Mains
from ..pressure.rating import joukowsky_head, pressure_class, wall_of, wave_speed
from ..schema.rules import Rules
from ..schema.units import DAY, WATER_WEIGHT, YEAR
from .duty import Duties
from .heads import Heads
from .levels import starts_per_second
from .rates import Rates
from .sites import Sites
from .well import Wells


@dataclass(frozen=True, eq=False)
class Retention(Record):
    retention: Floats  # s in the mains, to the outlet
    t_well: Floats  # s in the well


def find_retention(sites: Sites, wells: Wells, loads: Loads, mains: Mains, rules: Rules) -> Retention:
    return Retention(
        retention=pick(mains.routes.sum_down(retention_times(mains, rules, loads)), sites.first),
        t_well=wells.vol_useful / _turnover(loads.total_nodes.take(sites.node), rules),
    )


def retention_times(mains: Mains, rules: Rules, loads: Loads) -> Floats:
    """t = A L/Q, in s: the time that sewage stays in each pressure pipe."""
    flow = np.where(mains.broken, np.nan, _turnover(loads.total_pipes.take(mains.rows), rules))
    return bore_area(mains.joint_bore) * mains.pipes.length / flow


def _turnover(load: Load, rules: Rules) -> Floats:
    """The mean domestic flow, or the whole mean flow where there are no people."""
    flow = np.where(load.people > 0, load.people * rules.loads.unit_flow, mean_flow(load, rules))
    return np.where(flow > 0, flow, np.nan)


@dataclass(frozen=True, eq=False)
class Operation(Record):
    """At the duty point of the station's pump, or else at the design point."""

    q_running: Floats  # m³/s
    h_running: Floats  # m
    efficiency_used: Floats  # 0 to 1
    power_kw: Floats  # W; its result field is shown in kW
    q_worst: Floats  # m³/s: the inflow that gives the most starts
    starts: Floats  # 1/s
    run_time: Floats  # s in a day
    energy: Floats  # J in a year


def find_operation(sites: Sites, rates: Rates, wells: Wells, heads: Heads, duties: Duties, rules: Rules) -> Operation:
    rate, head = first_known(duties.q_duty, rates.q_pump), first_known(duties.h_duty, heads.pump_head)
    efficiency = first_known(duties.efficiency, rules.station.efficiency)
    power = np.where(head > 0, pump_power(rate, head, efficiency), np.nan)
    worst = np.minimum(rates.q_inflow, rate / 2)
    busy = np.minimum(sites.q_mean / rate, 1)  # the share of the time that it runs
    return Operation(
        q_running=rate,
        h_running=head,
        efficiency_used=efficiency,
        power_kw=power,
        q_worst=worst,
        starts=starts_per_second(wells.vol_useful, rate, worst),
        run_time=busy * DAY,
        energy=busy * YEAR * power,
    )


def pump_power(flow: Floats, head: Floats, efficiency: Floats) -> Floats:
    """P = ρ g Q H/η, in W, with Q in m³/s and H in m.

    >>> round(float(pump_power(0.01, 10, 0.5)))
    1962
    """
    return WATER_WEIGHT * flow * head / efficiency


@dataclass(frozen=True, eq=False)
class Surges(Record):
    """When the pump stops at once, in the worst pipe of the station's own main."""

    surge_pipe: Ints  # a place among the mains, or END
    wave_speed: Floats  # m/s
    surge_velocity: Floats  # m/s that is stopped
    h_surge: Floats  # m
    p_surge: Floats  # Pa, with the working pressure
    rating: Floats  # Pa that the pipe can take


def find_surges(
    heads: Heads, duties: Duties, operation: Operation, mains: Mains, working_pressure: Floats, rules: Rules
) -> Surges:
    own = np.flatnonzero(mains.owner != END)
    pipes, owner = mains.pipes.take(own), mains.owner[own]
    speed = wave_speed(*wall_of(pipes, rules))
    velocity = np.fmax(duties.q_duty_on, operation.q_running)[owner] / bore_area(mains.joint_bore[own])
    surge = joukowsky_head(speed, velocity)
    over_design = np.maximum(first_known(operation.h_running - heads.pump_head, 0), 0)[owner]
    peak, rating = working_pressure[own] + WATER_WEIGHT * (surge + over_design), pressure_class(pipes)
    found = group_first(owner, -peak / rating, -surge)
    worst = with_values(np.full(heads.size, END), owner[found], found)
    return Surges(
        surge_pipe=pick(own, worst, END),
        wave_speed=pick(speed, worst),
        surge_velocity=pick(velocity, worst),
        h_surge=pick(surge, worst),
        p_surge=pick(peak, worst),
        rating=pick(rating, worst),
    )
