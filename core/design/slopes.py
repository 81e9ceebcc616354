"""The slopes between which each gravity pipe meets the hydraulic rules, for every bore it could have."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..gravity.flow import Conduits
from ..gravity.pipes import by_section
from ..gravity.sections import TOP_FILL
from ..network.model import Pipes
from ..numerics.arrays import Floats, Ints, first_known, known
from ..numerics.records import Record, stacked
from ..numerics.roots import solve_rising
from ..schema.rules import Rules
from ..schema.series import least_slopes
from ..schema.units import WATER_WEIGHT

REASONS = ("least_slope", "fill", "shear", "velocity", "flushing")
STEEPEST = 1.0  # m/m
_LEAST_FILL = 1e-4
_STRAIGHTENING = 0.3  # this power of the shear is nearly linear in the fill, which speeds the search
_BATCH = 8192  # pipes at once, since each is copied for every bore


@dataclass(frozen=True, eq=False)
class Slopes(Record):
    """Matrices of pipes by bores. Slopes are in m/m."""

    needed: Floats  # for every rule but the least velocity
    reason: Ints  # an index into REASONS
    cleansing: Floats  # for the least velocity
    most: Floats


def slope_limits(pipes: Pipes, dry: Floats, design: Floats, bores: Floats, rules: Rules) -> Slopes:
    """For each pipe's dry-weather and design flows [m³/s], in each of these bores [m]."""
    batches = np.array_split(np.arange(pipes.size), pipes.size // _BATCH + 1)
    return stacked([_limits(pipes.take(rows), dry[rows], design[rows], bores, rules) for rows in batches])


def _limits(pipes: Pipes, dry: Floats, design: Floats, bores: Floats, rules: Rules) -> Slopes:
    limits, count = rules.gravity, len(bores)
    cells = replace(pipes.take(np.repeat(np.arange(pipes.size), count)), diameter=np.tile(bores, pipes.size))
    dry, design = (np.repeat(np.maximum(first_known(flow, 0), limits.min_flow), count) for flow in (dry, design))
    needs = np.zeros((3, cells.size))  # for the first three REASONS
    cleansing, most = np.full(cells.size, np.inf if limits.v_min else 0), np.full(cells.size, STEEPEST)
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
        needed=needs.max(axis=0).reshape(shape),
        reason=needs.argmax(axis=0).reshape(shape),
        cleansing=first_known(cleansing, 0).reshape(shape),
        most=first_known(most, STEEPEST).reshape(shape),
    )


def _shear_slope(conduits: Conduits, flow: Floats, shear: float) -> Floats:
    """The slope S at which a flow [m³/s] gives this mean wall shear [Pa], τ = γ R S, at its normal depth.

    NaN where even the flattest slope that carries the flow gives this shear.
    """

    def slope_at(some: Conduits, fill: Floats, rows: Ints) -> tuple[Floats, Floats]:
        area, radius = some.geometry(fill)
        return some.slope_for(radius, flow[rows] / area), radius

    def residual(fill: Floats, rows: Ints) -> Floats:
        slope, radius = slope_at(conduits.take(rows), fill, rows)
        return (shear / (WATER_WEIGHT * radius * slope)) ** _STRAIGHTENING - 1.0

    fill = solve_rising(
        residual, np.full(len(flow), _LEAST_FILL), np.full(len(flow), TOP_FILL[conduits.section]), 1e-10
    )
    return slope_at(conduits, fill, np.arange(len(flow)))[0]
