"""Standard pipe sizes."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Floats, first_known
from .rules import Rules
from .units import INCH

# Outside diameter and wall in mm. PVC-U SN8 starts at 160, as smaller sizes are for house drains.
_PVC = ((160, 4.7), (200, 5.9), (250, 7.3), (315, 9.2), (400, 11.7), (500, 14.6), (630, 18.4))
_CONCRETE = (700, 800, 900, 1000, 1200, 1400, 1600, 1800, 2000)  # named by their bore
_BRAZIL = (150, 200, 250, 300, 350, 400, 500, 600)
_PE_OUTSIDE = (32, 40, 50, 63, 75, 90, 110, 125, 140, 160, 180, 200, 225, 250)
_PE_WALLS = {
    17.0: (2.0, 2.4, 3.0, 3.8, 4.5, 5.4, 6.6, 7.4, 8.3, 9.5, 10.7, 11.9, 13.4, 14.8),
    13.6: (2.4, 3.0, 3.7, 4.7, 5.6, 6.7, 8.1, 9.2, 10.3, 11.8, 13.3, 14.7, 16.6, 18.4),
    11.0: (3.0, 3.7, 4.6, 5.8, 6.8, 8.2, 10.0, 11.4, 12.7, 14.6, 16.4, 18.2, 20.5, 22.7),
}
_PE_LARGE = (280, 315, 355, 400, 450, 500, 560, 630)  # wall = outside / SDR
VACUUM_OUTSIDE, VACUUM_BORES = np.array([0.110, 0.160, 0.225, 0.280]), np.array([0.1036, 0.1506, 0.2118, 0.2636])  # †
_US_SLOPES = {8: 0.40, 10: 0.28, 12: 0.22, 15: 0.15, 18: 0.12, 21: 0.10, 24: 0.08, 30: 0.058, 36: 0.046}  # % by inch †


def gravity_bores(rules: Rules) -> Floats:
    design = rules.design
    if len(design.diameters):
        return np.unique(design.diameters)
    if design.series == "us":
        return np.array([*_US_SLOPES, 42, 48, 54, 60]) * INCH
    small = _BRAZIL if design.series == "brazil" else [outside - 2 * wall for outside, wall in _PVC]
    return np.round(np.array([*small, *_CONCRETE]) / 1000, 6)


def least_slopes(bores: Floats, rules: Rules) -> Floats:
    """The least slope that the rules allow each bore, whatever it carries."""
    by_size = np.full(len(bores), np.nan)
    if rules.design.series == "us":
        size = np.searchsorted(np.array(list(_US_SLOPES)) * INCH, bores + 1e-6) - 1
        by_size = np.array(list(_US_SLOPES.values()))[np.maximum(size, 0)] / 100
    return np.maximum(first_known(by_size, 0), rules.design.slope_min_pm)


def pe_sizes(sdr: float) -> tuple[Floats, Floats]:
    """Outside diameters and bores of PE pipe, in m."""
    outside = np.array([*_PE_OUTSIDE, *_PE_LARGE], dtype=float)
    walls = np.ceil(outside / sdr * 10) / 10
    if sdr in _PE_WALLS:
        walls[: len(_PE_OUTSIDE)] = _PE_WALLS[sdr]
    return outside / 1000, np.round((outside - 2 * walls) / 1000, 6)
