"""Gravity pipes on both sides of each limit."""

import pytest

from support import node, pipe, run


@pytest.mark.parametrize(("bore", "codes"), [(185, {"narrows_slightly"}), (195, set())])
def test_twin_outlets_count_by_their_joint_area(bore, codes):
    """Two of 190.9 mm have the area of one of 270 mm, which is 90 % of the 300 mm that come in."""
    nodes = [node("A", 0, q_point=5), node("B", 100), node("C", 200), node("D", 100, 100)]
    pipes = [pipe("A", "B", 100, 99, 300), pipe("B", "C", 99, 98, bore), pipe("B", "D", 99, 98, bore)]
    assert run(pipes, nodes).codes & {"narrows", "narrows_slightly"} == codes


def test_no_least_velocity_needs_no_slope():
    result = run([pipe("A", "B", 100, 99)], [node("A", 0, q_point=5), node("B", 100)], "[gravity]\nv_min = 0")
    assert (result.pipes["A-B"].slope_min, result.pipes["A-B"].too_slow) == (0, 0)
