"""Levels, limits and costs of small designs that can be worked out on paper."""

import math

import numpy as np
import pytest

from sewer_design.core.design.designer import design
from sewer_design.core.design.given import Terrain
from sewer_design.core.design.prices import Prices
from sewer_design.core.schema.units import Units
from support import changed, network, node, pipe, rules_of, view


def designed(pipes, nodes, rules="", terrain=None, **options):
    made = design(network(pipes, nodes, **options), rules_of(rules), Prices(), terrain=terrain)
    result = view(made.analysis)
    result.made, result.governs = made, dict(zip(result.pipes, made.pipes.governs))
    levels = made.filled["pipes"]
    result.inverts = dict(zip(result.pipes, zip(levels["invert_up"], levels["invert_dn"])))
    return result


def flat(count, flow, length=100, **values):
    nodes = [node(f"N{number}", number * length, ground=100) for number in range(count + 1)]
    pipes = [pipe(f"N{number}", f"N{number + 1}", kind="gravity", **values) for number in range(count)]
    return pipes, changed(nodes, "N0", q_point=flow)


def test_the_level_step_is_in_feet_under_us_units():
    """100 ft of ground, less 1.2 m of cover and 8 in of bore, is 95.396 ft."""
    result = designed(*flat(1, 100, diameter=8), "[design]\nlevel_step = 0.1", units=Units("us"))
    assert result.inverts["N0-N1"][0] == pytest.approx(95.3 * 0.3048)


def test_only_a_new_station_is_reported_as_placed():
    """At 10 ‰ from 1.45 m deep, the third pipe ends at 4.45 m, and a fourth would pass 5 m."""
    pipes, nodes = flat(6, 5, slope_pm=10)
    assert {feature for code, feature in designed(pipes, nodes).problems if code == "station_placed"} == {"N3"}
    given = designed(pipes, changed(nodes, "N3", kind="pump"))
    assert list(given.stations) == ["N3"] and "station_placed" not in given.codes


@pytest.mark.parametrize(("place", "rounding"), [(25, 0.001), (50, 0), (60, 0.001)])
def test_a_straight_pipe_sinks_to_a_lateral_on_its_side(place, rounding):
    """The lateral starts at 100 − 1.2 − 0.2 and falls 2 m. At the middle, whole millimetres meet it exactly."""
    pipes, nodes = flat(1, 5, diameter=200)
    lateral = pipe("L", None, diameter=200, slope_pm=10, kind="gravity", id="side", line=[(place, 200), (place, 0)])
    result = designed([*pipes, lateral], [*nodes, node("L", place, 200, ground=100, q_point=3)])
    up, down = result.inverts["N0-N1"]
    assert result.inverts["side"] == pytest.approx((98.6, 96.6))
    assert 96.6 - rounding - 1e-9 <= up + (down - up) * place / 100 <= 96.6 + 1e-9


@pytest.mark.parametrize(("crest", "too_deep"), [(102.9, False), (103.1, True)])
def test_depth_counts_under_a_hill_between_manholes(crest, too_deep):
    """The invert is 98 m at the middle, so 5 m of depth ends at 103 m."""
    hill = Terrain(pipe=np.array([0]), along=np.array([0.5]), ground=np.array([crest]))
    result = designed(*flat(1, 5, diameter=None, high=98.5, low=97.5), terrain=hill)
    assert ("design_depth" in result.codes) == too_deep


@pytest.mark.parametrize(("flow", "diameter"), [(5, None), (20, 2.7)])
def test_a_well_is_widened_only_where_the_usual_one_is_too_small(flow, diameter):
    """600 s × 1.1 Q / 4 within 0.6 m takes 1.32 m for 5 l/s, and 2.65 m for 20 l/s. The usual well has 1.5 m."""
    pipes, nodes = flat(2, flow)
    result = designed(pipes, changed(nodes, "N1", kind="pump"), "[loads]\ndesign_multiple = 1")
    station = result.stations["N1"]
    area = station.vol_useful / (station.lvl_on - station.lvl_off)
    assert area == pytest.approx(math.pi / 4 * (diameter or 1.5) ** 2)


def manning_slope(flow, fill, bore=0.25):
    """The slope at which a flow in l/s runs this full, and the wall shear there."""
    angle = 2 * math.acos(1 - 2 * fill)
    area = bore**2 / 8 * (angle - math.sin(angle))
    radius = area / (bore * angle / 2)
    slope = (flow / 1000 / area * 0.011) ** 2 / radius ** (4 / 3)
    return slope, 9810 * radius * slope


@pytest.mark.parametrize(
    ("flow", "shear", "governs", "slope"),
    [
        (5, 0, "least_slope", 0.001),
        (40, 0, "fill", manning_slope(40, 0.75)[0]),
        (5, manning_slope(5, 0.25)[1], "shear", manning_slope(5, 0.25)[0]),
    ],
)
def test_the_steepest_need_sets_the_slope_and_is_named(flow, shear, governs, slope):
    rules = f"[loads]\ndesign_multiple = 1\n[gravity]\nv_min = 0\nshear_min = {shear}\n[design]\nflushed_fall = 0"
    result = designed(*flat(1, flow), rules)
    assert result.governs["N0-N1"] == governs
    assert result.pipes["N0-N1"].calc_slope == pytest.approx(1000 * slope, abs=0.01)


def test_a_new_branch_is_no_wider_than_the_given_sewer_that_it_joins():
    """28 l/s fill three quarters of 200 mm at 6.3 ‰ and of 250 mm at 1.9 ‰, so the wider pipe would save digging."""
    pipes, nodes = flat(2, 1, diameter=200)
    pipes.append(pipe("B", "N1", diameter=None, kind="gravity"))
    nodes.append(node("B", 100, 300, ground=100, q_point=28))
    result = designed(pipes, nodes, "[loads]\ndesign_multiple = 1\n[design]\ndiameters = 200 250\nstations = no")
    assert result.pipes["B-N1"].calc_slope == pytest.approx(1000 * manning_slope(28, 0.75, 0.2)[0], abs=0.01)
    assert "design_narrower" not in result.codes


@pytest.mark.parametrize(("hollow", "too_shallow"), [(99.45, False), (99.35, True)])
def test_cover_counts_under_a_dip_between_manholes(hollow, too_shallow):
    """The crown of the 200 mm pipe is 98.2 m at the middle, so 1.2 m of cover ends at 99.4 m."""
    dip = Terrain(pipe=np.array([0]), along=np.array([0.5]), ground=np.array([hollow]))
    rules = "[loads]\ndesign_multiple = 1\n[design]\ndiameters = 200"
    result = designed(*flat(1, 28, diameter=None, high=98.5, low=97.5), rules, dip)
    assert ("design_cover" in result.codes) == too_shallow
