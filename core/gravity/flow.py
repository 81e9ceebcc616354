"""Uniform flow in part-full pipes, by Manning or Prandtl-Colebrook."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import colebrook
from ..numerics.arrays import above
from ..numerics.roots import solve_rising
from ..numerics.table import Array
from ..schema.fields import CIRCLE, RECTANGLE
from ..schema.units import GRAVITY, VISCOSITY
from .sections import TOP_FILL, fill_at_area, fill_at_flow, full, wetted

_LEAST_FILL = 1e-9


@dataclass
class Conduits:
    """Pipes of one section under one friction law. `friction` is Manning's n, or the roughness in m.

    Areas and flows are those of all the `barrels` together.
    """

    section: int
    law: str
    height: Array
    aspect: Array
    friction: Array
    barrels: Array = 1.0

    @classmethod
    def circular(cls, law: str, bore: Array, friction: Array, barrels: Array = 1.0) -> Conduits:
        return cls(CIRCLE, law, bore, np.broadcast_to(1.0, bore.shape), np.broadcast_to(friction, bore.shape), barrels)

    def take(self, rows: Array) -> Conduits:
        aspect = self.aspect[rows] if self.section == RECTANGLE else np.broadcast_to(1.0, len(rows))
        barrels = self.barrels[rows] if np.ndim(self.barrels) else self.barrels
        return Conduits(self.section, self.law, self.height[rows], aspect, self.friction[rows], barrels)

    def geometry(self, fill: Array = None) -> tuple[Array, Array]:
        """Area and hydraulic radius at a fill, or when full."""
        area, perimeter = full(self.section, self.aspect) if fill is None else wetted(self.section, fill, self.aspect)
        return area * self.height**2 * self.barrels, area / perimeter * self.height

    def velocity(self, radius: Array, slope: Array) -> Array:
        """v = R^(2/3) √S / n, or v = −2 s log10(2.51 ν/(4R s) + k/(3.71·4R)) with s = √(2g·4R·S)."""
        if self.law == "manning":
            return np.cbrt(radius * radius) * np.sqrt(slope) / self.friction
        shear = np.sqrt(8 * GRAVITY * radius * slope)
        return np.maximum(-2 * shear * np.log10((2.51 * VISCOSITY / shear + self.friction / 3.71) / (4 * radius)), 0)

    def slope_for(self, radius: Array, velocity: Array) -> Array:
        if self.law == "manning":
            return (velocity * self.friction) ** 2 / radius ** (4 / 3)
        factor = colebrook(4 * radius * velocity / VISCOSITY, self.friction / (4 * radius))
        return factor * velocity**2 / (8 * GRAVITY * radius)

    def capacity(self, slope: Array) -> tuple[Array, Array]:
        """Flow and velocity when full.

        >>> flow, velocity = Conduits.circular("manning", np.array([0.25]), 0.011).capacity(0.005)
        >>> round(float(flow[0]) * 1000, 2), round(float(velocity[0]), 3)
        (49.7, 1.012)
        """
        area, radius = self.geometry()
        velocity = self.velocity(radius, slope)
        return area * velocity, velocity

    def uniform(self, flow: Array, slope: Array) -> tuple[Array, Array, Array]:
        """Fill, velocity and hydraulic radius at normal depth. Above its capacity a pipe runs full."""
        full_area, full_radius = self.geometry()
        capacity = self.capacity(slope)[0]
        surcharged = above(flow * 1e3, capacity * 1e3)
        target = np.where(surcharged, capacity, flow)

        def residual(fill: Array, rows: Array) -> Array:
            some = self.take(rows)
            area, radius = some.geometry(fill)
            # The root of the flow ratio is almost linear in the fill.
            return np.sqrt(np.maximum(area, 0) * some.velocity(radius, slope[rows]) / target[rows]) - 1

        tabled = self.law == "manning" and self.section != RECTANGLE
        fill = fill_at_flow(self.section, target / capacity) if tabled else self._solve(residual)
        area, radius = self.geometry(fill)
        area, radius = np.where(surcharged, full_area, area), np.where(surcharged, full_radius, radius)
        return np.where(surcharged, 1.0, fill), flow / area, radius

    def slope_to_reach(self, flow: Array, velocity: float) -> Array:
        """The least slope at which a flow has this velocity; 0 if it has that even when the pipe runs full."""
        full_area, full_radius = self.geometry()
        needed = flow / velocity
        at_depth = self.slope_for(self.geometry(fill_at_area(self.section, needed / full_area))[1], velocity)
        just_full = self.slope_for(full_radius, flow / full_area)
        return np.where(needed >= full_area, 0, np.fmax(at_depth, just_full))

    def _solve(self, residual: Array) -> Array:
        size = len(self.height)
        return solve_rising(
            residual, np.broadcast_to(_LEAST_FILL, size), np.broadcast_to(TOP_FILL[self.section], size), 1e-10
        )
