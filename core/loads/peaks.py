"""Mean and peak flows from an accumulated load, in m³/s."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Floats
from ..schema.rules import Rules
from .own import Load

_LITRE = 1e-3  # m³


def harmon(people: Floats) -> Floats:
    """Peak over mean, by Harmon: 1 + 14/(4 + √P), P in thousands.

    >>> float(harmon(9000))
    3.0
    """
    return 1 + 14 / (4 + np.sqrt(people / 1000))


def babbitt(people: Floats) -> Floats:
    """Peak over mean, by Babbitt: 5/P^0.2, P in thousands and at least 1.

    >>> float(babbitt(32000))
    2.5
    """
    return 5 / np.maximum(people / 1000, 1) ** 0.2


def fixture_flow(units: Floats, rules: Rules) -> Floats:
    """After PN-92/B-01707 and EN 12056-2: Q = K √ΣDU, which gives l/s, and at least the largest single fixture.

    >>> round(float(fixture_flow(100, Rules.preset())) * 1000, 6)  # K = 0.5, for housing
    5.0
    """
    loads = rules.loads
    return np.where(units > 0, np.maximum(loads.fixture_k * np.sqrt(units) * _LITRE, loads.fixture_du_max), 0)


def domestic_peak(load: Load, rules: Rules) -> Floats:
    """The mean domestic flow times Harmon's, Babbitt's or the day and hour factors; or the flow of the fixtures.

    Above `fixtures_up_to` people the factors take over, but give no less than the fixtures of that many people.
    """
    loads = rules.loads
    mean = load.people * loads.unit_flow
    if loads.peak_method == "harmon":
        return mean * harmon(load.people)
    if loads.peak_method == "babbitt":
        return mean * babbitt(load.people)
    by_factors = mean * loads.day_factor * loads.hour_factor
    if loads.peak_method == "factors":
        return by_factors
    by_fixtures = np.maximum(fixture_flow(load.units, rules), mean)
    if not loads.fixtures_up_to:
        return by_fixtures
    at_limit = fixture_flow(load.units * loads.fixtures_up_to / np.maximum(load.people, loads.fixtures_up_to), rules)
    return np.where(load.people > loads.fixtures_up_to, np.maximum(by_factors, at_limit), by_fixtures)


def mean_flow(load: Load, rules: Rules) -> Floats:
    """Q_mean = people × `unit_flow` + point inflows + infiltration."""
    return load.people * rules.loads.unit_flow + load.point + load.infiltration


def peak_flows(load: Load, rules: Rules) -> tuple[Floats, Floats]:
    """The dry-weather peak and the design flow, without any pumped flow.

    Q_dry = domestic peak + point inflows + infiltration
    Q_design = `design_multiple` × (domestic peak + point inflows) + infiltration
    """
    sewage = domestic_peak(load, rules) + load.point
    return sewage + load.infiltration, rules.loads.design_multiple * sewage + load.infiltration
