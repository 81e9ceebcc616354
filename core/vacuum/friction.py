"""Friction in vacuum mains, in m per m."""

from __future__ import annotations

import numpy as np

from ..numerics.table import Array
from ..schema.units import ATMOSPHERE, DENSITY, VISCOSITY

AIR_DENSITY = 1.247  # kg/m³ at 10 °C and one atmosphere
AIR_VISCOSITY = 1.76e-5  # Pa s
CHISHOLM = 20


def airvac(flow: Array, bore: Array) -> Array:
    """2.75 times Hazen-Williams with C = 150."""
    return 29.296 * (flow / 150) ** 1.85 / bore**4.8655


def shevelev(flow: Array, bore: Array, factor: float) -> Array:
    return factor * 0.001052 * flow**1.774 / bore**4.774


def two_phase_multiplier(air_ratio: float, vacuum: float) -> float:
    """Lockhart-Martinelli's φ² = 1 + C/X + 1/X², with both phases turbulent (λ ∝ Re^−0.2).

    `air_ratio` is the volume of air, at the vacuum in the main, over the volume of sewage.
    """
    density = AIR_DENSITY * (1 - vacuum / ATMOSPHERE)
    martinelli = np.sqrt(air_ratio**-1.8 * (DENSITY / density) ** 0.8 * (DENSITY * VISCOSITY / AIR_VISCOSITY) ** 0.2)
    return float(1 + CHISHOLM / martinelli + 1 / martinelli**2)
