import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from support import node, pipe, run

PLAIN = "[loads]\ndesign_multiple = 1\n[gravity]\n"


def one(flow, slope=5.0, rules="", **values):
    nodes = [node("A", 0, q_point=flow), node("B", 100)]
    return run([pipe("A", "B", 100 + slope / 10, 100, **values)], nodes, PLAIN + rules).pipes["A-B"]


def half_width(section, depth, height, width):
    if section == "rectangle":
        return width / 2
    if section == "circle":
        return math.sqrt(max(depth * (height - depth), 0))
    r = height / 3
    if depth < 0.2 * r:
        return math.sqrt(depth * (r - depth))
    return (
        math.sqrt(9 * r * r - (2 * r - depth) ** 2) - 2 * r
        if depth < 2 * r
        else math.sqrt(r * r - (depth - 2 * r) ** 2)
    )


def by_quadrature(section, law, depth, height, width, slope):
    """Flow and velocity from the outline alone."""
    area = 2 * quad(lambda y: half_width(section, y, height, width), 0, depth)[0]
    levels = depth * np.linspace(0, 1, 4001) ** 2
    sides = np.array([half_width(section, y, height, width) for y in levels])
    radius = area / (2 * (np.hypot(np.diff(levels), np.diff(sides)).sum() + sides[0]))
    s = math.sqrt(8 * 9.81 * radius * slope)
    colebrook = -2 * s * math.log10(2.51 * 1.31e-6 / (4 * radius * s) + 0.75e-3 / (3.71 * 4 * radius))
    velocity = radius ** (2 / 3) * math.sqrt(slope) / 0.011 if law == "manning" else colebrook
    return area * velocity, velocity


def test_published_check_values():
    result = one(1.83)
    assert (result.q_full, result.v_full) == pytest.approx((49.70, 1.012), abs=0.005)
    assert (result.fill_dry, result.velocity) == pytest.approx((0.1312, 0.4816), abs=1e-4)
    assert one(1, rules="friction = colebrook", diameter=188.2).q_full == pytest.approx(22.1, abs=0.05)


@pytest.mark.parametrize("law", ["manning", "colebrook"])
@pytest.mark.parametrize("section", ["circle", "egg", "rectangle"])
@pytest.mark.parametrize("flow", [0.02, 3, 60, 150])
def test_normal_depth_against_quadrature(section, law, flow):
    depth = brentq(lambda y: by_quadrature(section, law, y, 0.6, 0.4, 0.004)[0] - flow / 1000, 3e-4, 0.55)
    result = one(flow, 4, f"friction = {law}", diameter=600, section=section, width=400)
    assert result.fill == pytest.approx(depth / 0.6, rel=1e-4)
    assert result.velocity == pytest.approx(by_quadrature(section, law, depth, 0.6, 0.4, 0.004)[1], rel=1e-4)


@pytest.mark.parametrize("law", ["manning", "colebrook"])
@pytest.mark.parametrize("section", ["circle", "egg", "rectangle"])
def test_the_least_slope_gives_the_least_velocity(section, law):
    shape = {"section": section, "width": 300, "rules": f"friction = {law}"}
    at_limit = one(1.5, one(1.5, **shape).slope_min, **shape)
    assert at_limit.velocity == pytest.approx(0.5, abs=1e-7)


@pytest.mark.parametrize(
    ("flow", "slope", "rules", "status", "too_slow", "also"),
    [
        (10, 5, "", "ok", 0, None),
        (1, 5, "", "too_slow", 1, None),
        (1, 5, "shear_min = 2", "too_slow", 1, "low_shear"),
        (10, 5, "shear_min = 5", "low_shear", 0, None),
        (48, 5, "", "too_full", 0, None),
        (51, 5, "", "surcharged", 0, "too_full"),
        (8, 0.1, "", "surcharged", 1, "too_slow"),
        (60, 200, "", "too_fast", 0, None),
        (5, 0, "", "adverse", None, None),
        (0, -2, "", "adverse", None, "no_flow"),
        (0, 5, "", "no_flow", None, None),
    ],
)
def test_status(flow, slope, rules, status, too_slow, also):
    result = one(flow, slope, rules)
    assert (result.status, result.too_slow) == (status, too_slow)
    assert (result.velocity is None) == (too_slow is None)
    assert also is None or also in result.note


def test_surcharged_pipe_runs_full():
    result = one(60)
    assert (result.fill, result.v_peak) == pytest.approx((1, 0.06 / (math.pi * 0.125**2)))


def test_a_value_at_the_limit_passes():
    velocity = one(3).velocity
    assert one(3, rules=f"v_min = {velocity + 5e-10!r}").too_slow == 0
    assert one(3, rules=f"v_min = {velocity + 5e-8!r}").too_slow == 1


def test_least_flow_changes_the_hydraulics_alone():
    raised, plain = one(0.2, rules="min_flow = 1.5"), one(1.5)
    assert (raised.q_dry, raised.velocity) == pytest.approx((0.2, plain.velocity))


def test_own_manning_n():
    assert one(1, manning_n=0.022).q_full == pytest.approx(49.695 / 2, abs=0.01)
