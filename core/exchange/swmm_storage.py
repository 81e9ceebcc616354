"""The plan area of a SWMM storage node."""

from __future__ import annotations

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Floats
from .swmm_file import Row

Curves = dict[str, tuple[str, list[tuple[float, float]]]]
_SHAPES = ("TABULAR", "FUNCTIONAL", "CYLINDRICAL", "CONICAL", "PARABOL", "PYRAMIDAL")
_SLICES = 200


def mean_area(row: Row, curves: Curves, low: float, high: float) -> float:
    """Between two depths, in the file's units. An upright well of this area holds as much between them."""
    depths = low + (high - low) * (np.arange(_SLICES) + 0.5) / _SLICES
    with np.errstate(all="ignore"):
        return float(np.mean(_areas(row, curves, depths)))


def _areas(row: Row, curves: Curves, depths: Floats) -> Floats:
    shape = row.choice(4, _SHAPES)
    if shape == "TABULAR":
        points = curves.get(row.key(5), ("", []))[1]
        if not points:
            raise row.fault(tr("there is no curve '{name}'.").format(name=row.word(5)))
        levels, areas = np.array(sorted(points)).T
        return _from_table(levels, areas, depths)
    if shape == "FUNCTIONAL":
        return row.number(5) * depths ** row.number(6, 0) + row.number(7, 0)
    length, width, third = np.array([row.number(5), row.number(6), row.number(7, 0)])
    if shape == "PYRAMIDAL":  # the third value is the sides' run over their rise
        return (length + 2 * third * depths) * (width + 2 * third * depths)
    ellipse = np.pi / 4 * length * width
    if shape == "CONICAL":
        return ellipse * (1 + 2 * third * depths / length) ** 2
    return ellipse * depths / third if shape == "PARABOL" else ellipse  # a paraboloid is given by its top


def _from_table(levels: Floats, areas: Floats, depths: Floats) -> Floats:
    """Below its first point a curve runs to zero, and above its last it goes on widening as it did."""
    if levels[0] > 0:
        levels, areas = np.append(0, levels), np.append(0, areas)
    widening = np.fmax((areas[-1] - areas[-2]) / (levels[-1] - levels[-2]), 0) if len(levels) > 1 else 0
    return np.interp(depths, levels, areas) + widening * np.maximum(depths - levels[-1], 0)
