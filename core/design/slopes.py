"""The slopes between which each gravity pipe meets the hydraulic rules, for every bore it could have."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..gravity.flow import Conduits
from ..gravity.pipes import by_section
from ..gravity.sections import TOP_FILL
from ..numerics.arrays import first_known, known
from ..numerics.roots import solve_rising
from ..numerics.table import Array, Table
from ..schema.rules import Rules
from ..schema.series import least_slopes
from ..schema.units import WATER_WEIGHT

REASONS = ("least_slope", "fill", "shear", "velocity", "flushing")
STEEPEST = 1.0


@dataclass
class Slopes:
    """Matrices of pipes by bores."""

    needed: Array  # for every rule but the least velocity
    reason: Array  # an index into REASONS
    cleansing: Array  # for the least velocity
    most: Array


def slope_limits(pipes: Table, dry: Array, design: Array, bores: Array, rules: Rules) -> Slopes:
    limits, count = rules.gravity, len(bores)
    cells = Table(pipes.size * count, diameter=np.tile(bores, pipes.size))
    for name in ("section", "width", "manning_n", "roughness", "faulty_manning_n", "faulty_roughness"):
        cells[name] = np.repeat(pipes[name], count)
    cells.barrels, cells.faulty_barrels = np.repeat(pipes.barrels, count), np.repeat(pipes.faulty_barrels, count)
    dry, design = (np.repeat(np.maximum(first_known(flow, 0), limits.min_flow), count) for flow in (dry, design))
    needs, cleansing, most = (
        np.zeros((3, cells.size)),
        np.full(cells.size, np.inf if limits.v_min else 0),
        np.full(cells.size, STEEPEST),
    )
    needs[0] = np.tile(least_slopes(bores, rules), pipes.size)
    for rows, conduits in by_section(cells, rules, dry > 0):
        area, radius = conduits.geometry(min(limits.fill_max, TOP_FILL[conduits.section]))
        full_area, full_radius = conduits.geometry()
        needs[1, rows] = np.maximum(
            conduits.slope_for(radius, design[rows] / area), conduits.slope_for(full_radius, design[rows] / full_area)
        )
        if limits.shear_min:
            needs[2, rows] = _shear_slope(conduits, dry[rows], limits.shear_min)
        if limits.v_min:
            cleansing[rows] = conduits.slope_to_reach(dry[rows], limits.v_min)
        most[rows] = np.minimum(conduits.slope_to_reach(design[rows], limits.v_max), STEEPEST)
    needs, shape = np.where(known(needs), needs, 0), (pipes.size, count)
    return Slopes(
        *(
            values.reshape(shape)
            for values in (
                needs.max(axis=0),
                needs.argmax(axis=0),
                first_known(cleansing, 0),
                first_known(most, STEEPEST),
            )
        )
    )


def _shear_slope(conduits: Conduits, flow: Array, shear: float) -> Array:
    """NaN where even the flattest slope that carries the flow gives this shear."""

    def slope_at(some: Conduits, fill: Array, rows: Array) -> tuple[Array, Array]:
        area, radius = some.geometry(fill)
        return some.slope_for(radius, flow[rows] / area), radius

    def residual(fill: Array, rows: Array) -> Array:
        slope, radius = slope_at(conduits.take(rows), fill, rows)
        return (shear / (WATER_WEIGHT * radius * slope)) ** 0.3 - 1

    fill = solve_rising(residual, np.full(len(flow), 1e-4), np.full(len(flow), TOP_FILL[conduits.section]), 1e-10)
    return slope_at(conduits, fill, np.arange(len(flow)))[0]
