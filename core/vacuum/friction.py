"""Losses in vacuum mains. Flows are in m³/s, and bores and heights in m."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Floats
from ..schema.units import ATMOSPHERE, DENSITY, VISCOSITY

AIR_DENSITY = 1.247  # kg/m³ at 10 °C and one atmosphere
AIR_VISCOSITY = 1.76e-5  # Pa s
CHISHOLM = 20  # C, for two turbulent phases


def airvac(flow: Floats, bore: Floats) -> Floats:
    """By Airvac: J = 29.296 (Q/C)^1.85/d^4.8655, in m per m, which is 2.75 times Hazen-Williams with C = 150."""
    return 29.296 * (flow / 150) ** 1.85 / bore**4.8655


def shevelev(flow: Floats, bore: Floats, factor: float) -> Floats:
    """By Shevelev, as Olszewski uses it: J = C · 0.001052 Q^1.774/d^4.774, in m per m. C is 1 for plain water."""
    return factor * 0.001052 * flow**1.774 / bore**4.774


def seal_loss(lifts: Floats, height: Floats, bore: Floats) -> Floats:
    """h = n · max(lift − d, 0), in m: the water that stands in n lifts.

    >>> round(float(seal_loss(3, 0.3, 0.1)), 6)
    0.6
    """
    return lifts * np.maximum(height - bore, 0)


def two_phase_multiplier(air_ratio: float, vacuum: float) -> float:
    """Lockhart-Martinelli's φ² = 1 + C/X + 1/X², with both phases turbulent (λ ∝ Re^−0.2).

    `air_ratio` is the volume of air, at the vacuum in the main, over the volume of sewage.
    """
    density = AIR_DENSITY * (1 - vacuum / ATMOSPHERE)
    martinelli = np.sqrt(air_ratio**-1.8 * (DENSITY / density) ** 0.8 * (DENSITY * VISCOSITY / AIR_VISCOSITY) ** 0.2)
    return float(1 + CHISHOLM / martinelli + 1 / martinelli**2)
