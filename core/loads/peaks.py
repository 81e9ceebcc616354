"""Peak flows from an accumulated load."""

from __future__ import annotations

import numpy as np

from ..numerics.table import Array, Table
from ..schema.rules import Rules


def harmon(people: Array) -> Array:
    """Peak over mean: 1 + 14/(4 + √P), P in thousands.

    >>> float(harmon(9000))
    3.0
    """
    return 1 + 14 / (4 + np.sqrt(people / 1000))


def babbitt(people: Array) -> Array:
    """Peak over mean: 5/P^0.2, P in thousands and at least 1.

    >>> float(babbitt(32000))
    2.5
    """
    return 5 / np.maximum(people / 1000, 1) ** 0.2


def fixture_flow(units: Array, rules: Rules) -> Array:
    """K √ΣDU in m³/s, and at least the largest single fixture."""
    loads = rules.loads
    return np.where(units > 0, np.maximum(loads.fixture_k * np.sqrt(units) * 1e-3, loads.fixture_du_max), 0)


def domestic_peak(load: Table, rules: Rules) -> Array:
    loads = rules.loads
    mean = load.people * loads.unit_flow
    if loads.peak_method in ("harmon", "babbitt"):
        return mean * (harmon if loads.peak_method == "harmon" else babbitt)(load.people)
    by_factors = mean * loads.day_factor * loads.hour_factor
    if loads.peak_method == "factors":
        return by_factors
    by_fixtures = np.maximum(fixture_flow(load.units, rules), mean)
    if not loads.fixtures_up_to:
        return by_fixtures
    at_limit = fixture_flow(load.units * loads.fixtures_up_to / np.maximum(load.people, loads.fixtures_up_to), rules)
    return np.where(load.people > loads.fixtures_up_to, np.maximum(by_factors, at_limit), by_fixtures)


def mean_flow(load: Table, rules: Rules) -> Array:
    return load.people * rules.loads.unit_flow + load.point + load.infiltration


def peak_flows(load: Table, rules: Rules) -> tuple[Array, Array]:
    """The dry-weather peak and the design flow, without any pumped flow."""
    sewage = domestic_peak(load, rules) + load.point
    return sewage + load.infiltration, rules.loads.design_multiple * sewage + load.infiltration
