"""Uniform flow in part-full pipes, by Manning or Prandtl-Colebrook."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import colebrook, flow_exceeds
from ..numerics.arrays import Floats, Ints, Numbers
from ..numerics.roots import solve_rising
from ..schema.fields import CIRCLE, RECTANGLE
from ..schema.units import GRAVITY, VISCOSITY, WATER_WEIGHT
from .sections import TOP_FILL, fill_at_area, fill_at_flow, full, wetted

_LEAST_FILL = 1e-9
_PRECISION = 1e-10  # of the root of the flow ratio


def manning_velocity(radius: Floats, slope: Numbers, manning_n: Floats) -> Floats:
    """By Manning: v = R^(2/3) √S/n, in m/s, with the hydraulic radius R in m and the slope S in m per m.

    >>> round(float(manning_velocity(0.25 / 4, 0.005, 0.011)), 3)
    1.012
    """
    return np.cbrt(radius * radius) * np.sqrt(slope) / manning_n


def colebrook_velocity(radius: Floats, slope: Numbers, roughness: Floats) -> Floats:
    """By Prandtl and Colebrook: v = −2 s log10(2.51 ν/(4R s) + k/(3.71·4R)), with s = √(2g·4R·S); in m and m/s.

    >>> round(float(colebrook_velocity(0.1882 / 4, 0.005, 0.00075)) * np.pi / 4 * 0.1882**2 * 1000, 1)  # l/s
    22.1
    """
    scale = np.sqrt(8 * GRAVITY * radius * slope)
    return np.maximum(-2 * scale * np.log10((2.51 * VISCOSITY / scale + roughness / 3.71) / (4 * radius)), 0)


def manning_slope(radius: Floats, velocity: Numbers, manning_n: Floats) -> Floats:
    """Manning's formula for the slope: S = (v n)²/R^(4/3)."""
    return (velocity * manning_n) ** 2 / radius ** (4 / 3)


def colebrook_slope(radius: Floats, velocity: Numbers, roughness: Floats) -> Floats:
    """S = λ v²/(8 g R), with Colebrook's λ for a bore of 4R."""
    factor = colebrook(4 * radius * velocity / VISCOSITY, roughness / (4 * radius))
    return factor * velocity**2 / (8 * GRAVITY * radius)


def wall_shear(radius: Floats, slope: Floats) -> Floats:
    """τ = ρ g R S, in Pa, with R in m."""
    return WATER_WEIGHT * radius * slope


@dataclass(frozen=True, eq=False)
class Conduits:
    """Pipes of one section under one friction law. `friction` is Manning's n, or the roughness in m.

    Areas and flows are those of all the `barrels` together.
    """

    section: int
    law: str
    height: Floats  # m
    aspect: Floats  # a rectangle's width over its height
    friction: Floats
    barrels: Numbers = 1.0

    @classmethod
    def circular(cls, law: str, bore: Floats, friction: Numbers, barrels: Numbers = 1.0) -> Conduits:
        return cls(CIRCLE, law, bore, np.broadcast_to(1.0, bore.shape), np.broadcast_to(friction, bore.shape), barrels)

    def take(self, rows: Ints) -> Conduits:
        aspect = self.aspect[rows] if self.section == RECTANGLE else np.broadcast_to(1.0, len(rows))
        barrels = self.barrels[rows] if isinstance(self.barrels, np.ndarray) else self.barrels
        return Conduits(self.section, self.law, self.height[rows], aspect, self.friction[rows], barrels)

    def geometry(self, fill: Numbers | None = None) -> tuple[Floats, Floats]:
        """Area and hydraulic radius at a fill, or when full."""
        area, perimeter = full(self.section, self.aspect) if fill is None else wetted(self.section, fill, self.aspect)
        return area * self.height**2 * self.barrels, area / perimeter * self.height

    def velocity(self, radius: Floats, slope: Numbers) -> Floats:
        formula = manning_velocity if self.law == "manning" else colebrook_velocity
        return formula(radius, slope, self.friction)

    def slope_for(self, radius: Floats, velocity: Numbers) -> Floats:
        formula = manning_slope if self.law == "manning" else colebrook_slope
        return formula(radius, velocity, self.friction)

    def capacity(self, slope: Numbers) -> tuple[Floats, Floats]:
        """Flow and velocity when full.

        >>> flow, velocity = Conduits.circular("manning", np.array([0.25]), 0.011).capacity(0.005)
        >>> round(float(flow[0]) * 1000, 2), round(float(velocity[0]), 3)
        (49.7, 1.012)
        """
        area, radius = self.geometry()
        velocity = self.velocity(radius, slope)
        return area * velocity, velocity

    def uniform(self, flow: Floats, slope: Floats) -> tuple[Floats, Floats, Floats]:
        """Fill, velocity and hydraulic radius at normal depth. Above its capacity a pipe runs full.

        >>> pipe = Conduits.circular("manning", np.array([0.25]), 0.011)
        >>> [round(float(values[0]), 4) for values in pipe.uniform(np.array([0.00183]), np.array([0.005]))[:2]]
        [0.1312, 0.4816]
        """
        full_area, full_radius = self.geometry()
        capacity = self.capacity(slope)[0]
        surcharged = flow_exceeds(flow, capacity)
        target = np.where(surcharged, capacity, flow)

        def residual(fill: Floats, rows: Ints) -> Floats:
            some = self.take(rows)
            area, radius = some.geometry(fill)
            # The root of the flow ratio is almost linear in the fill.
            return np.sqrt(np.maximum(area, 0) * some.velocity(radius, slope[rows]) / target[rows]) - 1

        tabled = self.law == "manning" and self.section != RECTANGLE
        fill = fill_at_flow(self.section, target / capacity) if tabled else self._solve(residual)
        area, radius = self.geometry(fill)
        area, radius = np.where(surcharged, full_area, area), np.where(surcharged, full_radius, radius)
        return np.where(surcharged, 1.0, fill), flow / area, radius

    def slope_to_reach(self, flow: Floats, velocity: float) -> Floats:
        """The least slope at which a flow has this velocity; 0 if it has that even when the pipe runs full."""
        full_area, full_radius = self.geometry()
        needed = flow / velocity
        at_depth = self.slope_for(self.geometry(fill_at_area(self.section, needed / full_area))[1], velocity)
        just_full = self.slope_for(full_radius, flow / full_area)
        return np.where(needed >= full_area, 0, np.fmax(at_depth, just_full))

    def _solve(self, residual: Callable[[Floats, Ints], Floats]) -> Floats:
        size = len(self.height)
        return solve_rising(
            residual, np.broadcast_to(_LEAST_FILL, size), np.broadcast_to(TOP_FILL[self.section], size), _PRECISION
        )
