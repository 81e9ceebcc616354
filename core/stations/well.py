"""The wet well: volumes, levels and the shaft."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import bore_area
from ..numerics.arrays import Floats, Ints, first_known
from ..numerics.records import Record
from ..schema.rule_list import StationRules
from .levels import cycle_volume, fitting_diameter, stop_level
from .rates import Rates
from .sites import Sites

ALARM_RISE = 0.30  # m above the start level
UPLIFT_WEIGHT = 10e3  # N/m³ of groundwater
_DEEPEST_SHAFT = 200  # m; a deeper one comes of a wrong level
_CENTIMETRES = 100  # in a metre; rings are stacked in whole ones


@dataclass(frozen=True, eq=False)
class Wells(Record):
    """A vacuum station has a tank instead, and keeps only its stop level."""

    vol_needed: Floats  # m³
    vol_useful: Floats  # m³ between start and stop
    band: Floats  # m between start and stop
    lvl_off: Floats  # m
    lvl_floor: Floats  # m
    lvl_alarm: Floats  # m
    well_fit: Floats  # m: the smallest diameter that holds the volume needed


def size_wells(sites: Sites, rates: Rates, rules: StationRules) -> Wells:
    volume = cycle_volume(sites.cycle_time, rates.q_pump)
    needed = np.where(sites.vacuum, np.nan, volume)
    stop = stop_level(sites.stop_lvl, sites.lvl_on, volume, sites.well_diam, rules)
    band = sites.lvl_on - stop
    return Wells(
        vol_needed=needed,
        vol_useful=bore_area(sites.well_diam) * np.where(band > 0, band, np.nan),
        band=band,
        lvl_off=stop,
        lvl_floor=np.where(sites.vacuum, np.nan, stop - rules.sump),
        lvl_alarm=np.minimum(sites.lvl_on + ALARM_RISE, sites.inlet),
        well_fit=fitting_diameter(needed, sites.vol_buffer, sites.inlet - sites.stop_lvl, rules),
    )


@dataclass(frozen=True, eq=False)
class Shafts(Record):
    shaft_h: Floats  # m, in whole rings
    rings: Ints  # how many of each height, in one column for each
    outside: Floats  # m: the outside diameter
    weight: Floats  # N, empty
    submerged: Floats  # m from the groundwater down to the underside
    uplift: Floats  # N
    flotation: Floats  # weight over uplift


def size_shafts(sites: Sites, wells: Wells, rules: StationRules) -> Shafts:
    """The shaft in rings, and its weight against uplift when it is empty."""
    depth = sites.ground - wells.lvl_floor
    height, rings = stack_rings(depth, rules.rings)
    outside = sites.well_diam + 2 * rules.shaft_wall
    weight = first_known(sites.well_wt, shaft_weight(sites.well_diam, outside, depth, rules))
    water = np.where(sites.gw_level > sites.ground, sites.ground, sites.gw_level)
    submerged = water - (wells.lvl_floor - rules.shaft_base)
    force = uplift(outside, np.maximum(submerged, 0))
    return Shafts(
        shaft_h=height,
        rings=rings,
        outside=outside,
        weight=weight,
        submerged=submerged,
        uplift=force,
        flotation=weight / np.where(force > 0, force, np.nan),
    )


def shaft_weight(inside: Floats, outside: Floats, depth: Floats, rules: StationRules) -> Floats:
    """G = γ (π (D² − d²)/4 · h + π D²/4 · t), in N: the wall and a base of thickness t, with lengths in m."""
    wall = (bore_area(outside) - bore_area(inside)) * depth
    return (wall + bore_area(outside) * rules.shaft_base) * rules.shaft_unit_weight


def uplift(outside_diameter: Floats, submerged: Floats) -> Floats:
    """By Archimedes: F = π D²/4 · h · γ, in N, with lengths in m.

    >>> round(float(uplift(1.24, 1.5)) / 1000, 2)
    18.11
    """
    return bore_area(outside_diameter) * submerged * UPLIFT_WEIGHT


def stack_rings(heights: Floats, rings: Floats) -> tuple[Floats, Ints]:
    """The lowest stack of standard rings that reaches each height, with the fewest rings: its height and counts."""
    sizes = np.round(rings * _CENTIMETRES).astype(int)
    plausible = (heights > 0) & (heights < _DEEPEST_SHAFT)
    needed = np.where(plausible, np.ceil(heights * _CENTIMETRES - 1e-6), 0).astype(int)
    counts = np.full((needed.max(initial=0) + sizes.max() + 1, len(sizes)), -1)  # for each height; -1 if none adds up
    counts[0] = 0
    step = np.gcd.reduce(sizes)
    for total in range(step, len(counts), step):
        ways = [ring for ring, size in enumerate(sizes) if size <= total and counts[total - size, 0] >= 0]
        if ways:
            ring = min(reversed(ways), key=lambda ring: counts[total - sizes[ring]].sum())
            counts[total] = counts[total - sizes[ring]]
            counts[total, ring] += 1
    possible = np.flatnonzero(counts[:, 0] >= 0)
    stack = possible[np.searchsorted(possible, needed)]
    return np.where(needed > 0, stack / _CENTIMETRES, np.nan), counts[stack]
