"""Wetted area and perimeter of closed sections of height 1."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

import numpy as np

from ..numerics.arrays import Floats, Numbers
from ..schema.fields import CIRCLE, EGG, RECTANGLE

# A fill on the lower branch at which each section already carries more than when full.
TOP_FILL = {CIRCLE: 0.9, EGG: 0.92, RECTANGLE: 1.0}
_STEPS = 8192  # of an inverse table
_SAMPLES = 200_001  # of the curve that it is made from


def circle(fill: Numbers) -> tuple[Floats, Floats]:
    """A = (θ − sin θ cos θ)/4 and P = θ, where θ = 2 arcsin √(h/d) is half the angle that the water subtends.

    >>> [round(float(value), 4) for value in circle(0.5)]
    [0.3927, 1.5708]
    """
    half_angle = 2 * np.arcsin(np.sqrt(fill))
    return (half_angle - (2 - 4 * fill) * np.sqrt(fill * (1 - fill))) / 4, half_angle


def egg(fill: Numbers) -> tuple[Floats, Floats]:
    """The 2:3 egg: invert radius r/2, sides 3r, crown r, and height 3r.

    >>> area, perimeter = egg(1.0)
    >>> round(float(area) * 9, 4), round(float(perimeter) * 3, 4)
    (4.5941, 7.9299)
    """
    depth = 3 * fill  # in r
    area, perimeter = circle(np.minimum(depth, 0.2))
    # The sides are arcs about points at the springing line, 2r to either side of the axis.
    sunk = 2 - np.clip(depth, 0.2, 2)
    area = area + _strip(1.8, 3) - _strip(sunk, 3) - 4 * (1.8 - sunk)
    perimeter = perimeter + 6 * (np.arcsin(0.6) - np.arcsin(sunk / 3))
    raised = np.clip(depth - 2, 0, 1)
    return (area + _strip(raised, 1)) / 9, (perimeter + 2 * np.arcsin(raised)) / 3


def _strip(height: Numbers, radius: float) -> Floats:
    """The area of a circle between a diameter and a chord parallel to it: h √(r² − h²) + r² arcsin(h/r)."""
    return height * np.sqrt(radius**2 - height**2) + radius**2 * np.arcsin(height / radius)


def wetted(section: int, fill: Numbers, aspect: Numbers) -> tuple[Floats, Floats]:
    """Area and perimeter under a free surface. `aspect` is a rectangle's width over its height."""
    if section == RECTANGLE:
        return np.multiply(aspect, fill), np.add(aspect, 2 * fill)
    return egg(fill) if section == EGG else circle(fill)


def full(section: int, aspect: Numbers) -> tuple[Floats, Floats]:
    """Area and perimeter when full, which wets a rectangle's roof too."""
    area, perimeter = wetted(section, 1.0, aspect)
    return area, perimeter + aspect if section == RECTANGLE else perimeter


def fill_at_flow(section: int, part_of_full: Floats) -> Floats:
    """The fill of a circle or an egg at this part of its full flow, by Manning."""
    return _invert(_flow_root, section, np.sqrt(part_of_full))


def fill_at_area(section: int, part_of_full: Floats) -> Floats:
    """NaN above the lower branch."""
    return part_of_full if section == RECTANGLE else _invert(_area_root, section, np.sqrt(part_of_full))


def _area_root(section: int, fill: Floats) -> Floats:
    return np.sqrt(np.maximum(wetted(section, fill, 1)[0], 0) / full(section, 1)[0])


def _flow_root(section: int, fill: Floats) -> Floats:
    (area, perimeter), (full_area, full_perimeter) = wetted(section, fill, 1), full(section, 1)
    area = np.maximum(area, 0) / full_area
    return np.sqrt(area * np.cbrt((area * full_perimeter / perimeter) ** 2))


@cache
def _inverse_table(curve: Callable[[int, Floats], Floats], section: int) -> tuple[Floats, float]:
    """√fill at even steps of √curve, in which it is almost a straight line; and that step."""
    roots = np.linspace(0, np.sqrt(TOP_FILL[section]), _SAMPLES)[1:]
    values = np.sqrt(curve(section, roots**2))
    even = np.linspace(0, values[-1], _STEPS + 1)
    return np.interp(even, np.append(0, values), np.append(0, roots)), values[-1] / _STEPS


def _invert(curve: Callable[[int, Floats], Floats], section: int, target: Floats) -> Floats:
    """A first value from a table, and a Newton step that takes it to ten digits."""
    table, step = _inverse_table(curve, section)
    place = np.sqrt(target) / step
    cell = np.minimum(np.nan_to_num(place), _STEPS - 1).astype(int)
    gradient = table[cell + 1] - table[cell]
    root = np.where(place <= _STEPS, table[cell] + (place - cell) * gradient, np.nan)
    return (root + (place - np.sqrt(curve(section, root**2)) / step) * gradient) ** 2
