"""The wet well: volumes, levels and the shaft."""

from __future__ import annotations

import numpy as np

from ..hydraulics.friction import bore_area
from ..numerics.arrays import first_known
from ..numerics.table import Array, Table
from ..schema.rules import Rules

ALARM_RISE = 0.30  # m above the start level
UPLIFT_WEIGHT = 10e3  # N/m³ of groundwater


def start_level(stations: Table, rules: Rules) -> Array:
    return stations.inlet - np.maximum(rules.station.inlet_gap, stations.vol_buffer / bore_area(stations.well_diam))


def stop_level(stations: Table, rules: Rules, rate: Array) -> Array:
    band = np.maximum(stations.cycle_time * rate / 4 / bore_area(stations.well_diam), rules.station.band_min)
    return first_known(stations.stop_lvl, stations.lvl_on - band)


def size_wells(stations: Table, rules: Rules) -> None:
    """Adds the volumes and levels for `q_pump`. A vacuum station has a tank instead, and keeps only its stop level."""
    stations.vol_needed = np.where(stations.vacuum, np.nan, stations.cycle_time * stations.q_pump / 4)
    stations.lvl_off = stop_level(stations, rules, stations.q_pump)
    stations.lvl_floor = np.where(stations.vacuum, np.nan, stations.lvl_off - rules.station.sump)
    stations.lvl_alarm = np.minimum(stations.lvl_on + ALARM_RISE, stations.inlet)
    stations.band = stations.lvl_on - stations.lvl_off
    stations.vol_useful = bore_area(stations.well_diam) * np.where(stations.band > 0, stations.band, np.nan)
    stations.well_fit = fitting_diameter(stations, rules, stations.vol_needed)


def fitting_diameter(stations: Table, rules: Rules, volume: Array) -> Array:
    """The smallest well, in steps of 0.1 m, that holds a volume within the band allowed."""
    room = stations.inlet - stations.stop_lvl  # known only where the stop level is given
    usable = np.where(room > rules.station.inlet_gap, room, np.nan)
    by_stop = np.maximum(volume / (usable - rules.station.inlet_gap), (volume + stations.vol_buffer) / usable)
    area = np.fmax(volume / rules.station.band_max, by_stop)
    return np.where(room <= rules.station.inlet_gap, np.nan, np.ceil(np.sqrt(4 * area / np.pi) * 10 - 1e-9) / 10)


def starts_per_second(volume: Array, rate: Array, inflow: Array) -> Array:
    """1/(V/q + V/(Qp − q)). It is greatest when the inflow is half the pump rate.

    >>> round(float(starts_per_second(0.75, 0.005, 0.0025)) * 3600, 6)
    6.0
    """
    return inflow * (rate - inflow) / (volume * rate)


def stack_rings(heights: Array, rings: Array) -> tuple[Array, Array]:
    """The lowest stack of standard rings that reaches each height, with the fewest rings: its height and counts."""
    sizes = np.round(rings * 100).astype(int)  # cm
    needed = np.where((heights > 0) & (heights < 200), np.ceil(heights * 100 - 1e-6), 0).astype(int)
    counts = np.full((needed.max(initial=0) + sizes.max() + 1, len(sizes)), -1)
    counts[0] = 0
    for total in range(np.gcd.reduce(sizes), len(counts), np.gcd.reduce(sizes)):
        ways = [ring for ring, size in enumerate(sizes) if size <= total and counts[total - size, 0] >= 0]
        if ways:
            ring = min(reversed(ways), key=lambda ring: counts[total - sizes[ring]].sum())
            counts[total] = counts[total - sizes[ring]]
            counts[total, ring] += 1
    possible = np.flatnonzero(counts[:, 0] >= 0)
    stack = possible[np.searchsorted(possible, needed)]
    return np.where(needed > 0, stack / 100, np.nan), counts[stack]


def uplift(outside_diameter: Array, submerged: Array) -> Array:
    """In N.

    >>> round(float(uplift(1.24, 1.5)) / 1000, 2)
    18.11
    """
    return bore_area(outside_diameter) * submerged * UPLIFT_WEIGHT


def size_shafts(stations: Table, rules: Rules) -> None:
    """The shaft in rings, and its weight against uplift when it is empty."""
    shaft = rules.station
    stations.shaft_h, stations.rings = stack_rings(stations.ground - stations.lvl_floor, shaft.rings)
    stations.outside = stations.well_diam + 2 * shaft.shaft_wall
    wall = (bore_area(stations.outside) - bore_area(stations.well_diam)) * (stations.ground - stations.lvl_floor)
    own_weight = (wall + bore_area(stations.outside) * shaft.shaft_base) * shaft.shaft_unit_weight
    stations.weight = first_known(stations.well_wt, own_weight)
    water = np.where(stations.gw_level > stations.ground, stations.ground, stations.gw_level)
    stations.submerged = water - (stations.lvl_floor - shaft.shaft_base)
    stations.uplift = uplift(stations.outside, np.maximum(stations.submerged, 0))
    stations.flotation = stations.weight / np.where(stations.uplift > 0, stations.uplift, np.nan)
