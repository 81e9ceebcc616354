"""The formulas of a wet well. Levels and diameters are in m, volumes in m³, flows in m³/s and times in s."""

from __future__ import annotations

import numpy as np

from ..hydraulics.friction import bore_area
from ..numerics.arrays import LIMIT_TOLERANCE, Floats, first_known
from ..schema.rule_list import StationRules

_STEPS_PER_METRE = 10  # wells come in diameters 0.1 m apart


def cycle_volume(cycle_time: Floats, rate: Floats) -> Floats:
    """V = T Qp/4: the volume between start and stop with which no cycle is shorter than T, whatever the inflow.

    >>> float(cycle_volume(600, 0.005))
    0.75
    """
    return cycle_time * rate / 4


def starts_per_second(volume: Floats, rate: Floats, inflow: Floats) -> Floats:
    """n = 1/(V/q + V/(Qp − q)): one over the times to fill and to empty. It is greatest at q = Qp/2.

    >>> round(float(starts_per_second(0.75, 0.005, 0.0025)) * 3600, 6)
    6.0
    """
    return inflow * (rate - inflow) / (volume * rate)


def start_level(inlet: Floats, buffer: Floats, well_diam: Floats, rules: StationRules) -> Floats:
    """z_on = z_inlet − max(`inlet_gap`, V_buffer/A), with A the well's plan area."""
    return inlet - np.maximum(rules.inlet_gap, buffer / bore_area(well_diam))


def stop_level(given: Floats, start: Floats, volume: Floats, well_diam: Floats, rules: StationRules) -> Floats:
    """The given level, else z_off = z_on − max(V/A, `band_min`)."""
    return first_known(given, start - np.maximum(volume / bore_area(well_diam), rules.band_min))


def fitting_diameter(volume: Floats, buffer: Floats, room: Floats, rules: StationRules) -> Floats:
    """The smallest well that holds a volume: D = √(4A/π), rounded up, with A = V/`band_max`.

    `room` is the height from a given stop level up to the inlet, or NaN. Where it is known, A is also at least
    V/(room − `inlet_gap`) and (V + V_buffer)/room.
    """
    usable = np.where(room > rules.inlet_gap, room, np.nan)
    by_stop = np.maximum(volume / (usable - rules.inlet_gap), (volume + buffer) / usable)
    area = np.fmax(volume / rules.band_max, by_stop)
    diameter = np.ceil(np.sqrt(4 * area / np.pi) * _STEPS_PER_METRE - LIMIT_TOLERANCE) / _STEPS_PER_METRE
    return np.where(room <= rules.inlet_gap, np.nan, diameter)
