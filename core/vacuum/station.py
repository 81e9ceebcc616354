"""Vacuum stations: the vacuum that their worst pit needs, their pumps and their tanks.

Flows are in m³/s, volumes in m³, times in s, and a vacuum in Pa below the atmosphere.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..hydraulics.friction import bore_area
from ..network.trees import pick
from ..numerics.arrays import Floats, Ints, group_first, group_max, group_sum, mask_of, unknown, with_values
from ..numerics.graph import END
from ..numerics.records import Record
from ..schema.rule_list import VacuumRules
from ..schema.rules import Rules
from ..schema.units import ATMOSPHERE
from ..stations.rates import Rates
from ..stations.sites import Sites
from ..stations.well import Wells
from .collection import Collection
from .dolecki import UNCONTROLLED_AIR_RATIO
from .system import Pits, VacuumSystem

AIRVAC_CYCLE = 900.0  # s
AIRVAC_TANK = 1.5  # m³: the least collecting tank, and the reserve tank
_AIRVAC_TANK_FACTOR = 3  # the collecting tank over its useful volume
OLSZEWSKI_EVACUATION = 900.0  # s for half the pipes


@dataclass(frozen=True, eq=False)
class Plant(Record):
    """One row for each station. Unknown at a pumping station; the last four are Airvac's."""

    q_vacuum: Floats  # m³/s of the vacuum pumps
    vol_sewage: Floats  # m³: the useful volume of the tank
    vol_air: Floats  # m³ of the reserve tank
    vol_tank: Floats  # m³ of the collecting tank
    line_factor: Floats  # A
    gas_volume: Floats  # m³
    t_evacuate: Floats  # s


@dataclass(frozen=True, eq=False)
class VacuumStations(Plant):
    vacuum_rate: Floats  # m³/s that the method asks of the sewage pumps, without pumped inflow
    pipe_volume: Floats  # m³
    longest_line: Floats  # m
    h_vacuum: Floats  # m of water
    critical: Ints  # the pit that needs it, or END
    h_startup: Floats  # m of water; Olszewski's
    critical_startup: Ints  # the pit that needs it
    q_air: Floats  # m³/s in the mains; Dolecki's


def size_vacuum_stations(
    system: VacuumSystem, collection: Collection, sites: Sites, rates: Rates, rules: Rules
) -> VacuumStations:
    tree, pits, vacuum, size = system.tree, system.pits, rules.vacuum, sites.size
    served = system.station != END
    station = system.station[served]
    volume = group_sum(station, (bore_area(tree.pipes.diameter) * tree.pipes.length)[served], size)
    volume = np.where(mask_of(size, station), volume, np.nan)
    longest = group_max(station, tree.routes.sum_down(tree.pipes.length)[served], size)
    if vacuum.method == "airvac":
        plant = _by_airvac(sites, rates, volume, longest, vacuum)
    else:
        plant = _by_olszewski(rates, volume, vacuum)
    air = unknown(size)
    if vacuum.method == "dolecki":
        arriving = served & (tree.routes.following == END)
        sewage = group_sum(system.station[arriving], system.lines.flow[arriving], size)
        ratio = vacuum.air_ratio if vacuum.air_valves == "yes" else UNCONTROLLED_AIR_RATIO
        air = np.where(sites.vacuum, ratio * sewage, np.nan)
    critical, critical_startup = worst_pits(pits, pits.needs, size), worst_pits(pits, pits.startup, size)
    return VacuumStations(
        **plant.mapped(lambda values: np.where(sites.vacuum, values, np.nan)).parts(),
        vacuum_rate=collection.rate,
        pipe_volume=volume,
        longest_line=longest,
        h_vacuum=pick(pits.needs, critical),
        critical=critical,
        h_startup=pick(pits.startup, critical_startup),
        critical_startup=critical_startup,
        q_air=air,
    )


def with_tanks(wells: Wells, sites: Sites, plant: Plant) -> Wells:
    """The wells, with its tank's useful volume at each vacuum station."""
    return replace(wells, vol_useful=np.where(sites.vacuum, plant.vol_sewage, wells.vol_useful))


def worst_pits(pits: Pits, values: Floats, size: int) -> Ints:
    """Each station's pit with the highest value, or END. An unknown value is the worst."""
    rows = np.flatnonzero(pits.station != END)
    rows = rows[group_first(pits.station[rows], ~np.isnan(values[rows]), -values[rows])]
    return with_values(np.full(size, END), pits.station[rows], rows)


def airvac_pump_rate(line_factor: Floats, inflow: Floats, least: float) -> Floats:
    """By Airvac: S = A Q, and at least the smallest pump.

    >>> round(float(airvac_pump_rate(7, 0.020, 255 / 3600)) * 3600)  # m³/h for 20 l/s and a line of 2,000 m
    504
    """
    return np.maximum(line_factor * inflow, least)


def airvac_useful_volume(rate: Floats, mean_inflow: Floats) -> Floats:
    """By Airvac: V = T Qmin (Qp − Qmin)/Qp, with T = 15 min and Qmin half the mean inflow."""
    least = mean_inflow / 2
    return np.where(rate > least, AIRVAC_CYCLE * least * (rate - least) / rate, np.nan)


def evacuation_time(gas_volume: Floats, pump_rate: Floats, vacuum_on: float, vacuum_off: float) -> Floats:
    """By Airvac: t = V/S · ln(p1/p2), with the absolute pressures at which the vacuum pumps start and stop."""
    return gas_volume / pump_rate * np.log((ATMOSPHERE - vacuum_on) / (ATMOSPHERE - vacuum_off))


def olszewski_pump_rate(pipe_volume: Floats, vacuum_off: float) -> Floats:
    """By Olszewski: S = V/(2 t) · ln(pa/p), which takes half the pipes to the absolute pressure p in t = 15 min."""
    return pipe_volume / 2 / OLSZEWSKI_EVACUATION * np.log(ATMOSPHERE / (ATMOSPHERE - vacuum_off))


def olszewski_tank(rate: Floats, starts: float) -> Floats:
    """By Olszewski: V = Q T/4, with T = 1/n for n starts in a second. It serves for sewage and for air."""
    return rate / starts / 4


def _by_airvac(sites: Sites, rates: Rates, pipe_volume: Floats, longest_line: Floats, rules: VacuumRules) -> Plant:
    line_class = np.searchsorted(rules.airvac_line_lengths, longest_line)
    factor = np.where(np.isnan(longest_line), np.nan, rules.airvac_line_factors[line_class])
    pump_rate = airvac_pump_rate(factor, rates.q_inflow, rules.airvac_pump_min)
    useful = airvac_useful_volume(rates.q_pump, sites.q_mean)
    tank = np.maximum(_AIRVAC_TANK_FACTOR * useful, AIRVAC_TANK)
    gas = rules.gas_share * pipe_volume + tank - useful + AIRVAC_TANK
    return Plant(
        q_vacuum=pump_rate,
        vol_sewage=useful,
        vol_air=np.full(sites.size, AIRVAC_TANK),
        vol_tank=tank,
        line_factor=factor,
        gas_volume=gas,
        t_evacuate=evacuation_time(gas, pump_rate, rules.vacuum_on, rules.vacuum_off),
    )


def _by_olszewski(rates: Rates, pipe_volume: Floats, rules: VacuumRules) -> Plant:
    """Dolecki's stations are sized in this way too."""
    pump_rate, none = olszewski_pump_rate(pipe_volume, rules.vacuum_off), unknown(rates.size)
    return Plant(
        q_vacuum=pump_rate,
        vol_sewage=olszewski_tank(rates.q_pump, rules.starts),
        vol_air=olszewski_tank(pump_rate, rules.starts),
        vol_tank=none,
        line_factor=none,
        gas_volume=none,
        t_evacuate=none,
    )
