"""Loads at the edges of their formulas."""

import pytest

from support import node, pipe, run


@pytest.mark.parametrize(("units", "flow"), [(0, 0), (0.5, 2.5), (24, 2.5), (36, 3)])
def test_any_fixture_gives_at_least_the_flow_of_the_largest(units, flow):
    """0.5 √ΣDU in l/s, and at least a WC's 2.5 once there is a fixture."""
    nodes = [node("A", 0, fixture_du=units), node("B", 50)]
    result = run([pipe("A", "B", 100, 99)], nodes, "[loads]\npeak_method = fixtures")
    assert result.pipes["A-B"].q_dry == pytest.approx(flow)


@pytest.mark.parametrize("rule", ["infiltration_per_km = 0.1", "population_per_km = 100", "growth = 1"])
def test_a_load_by_length_is_incomplete_below_a_pipe_with_no_length(rule):
    nodes = [node("A", 0, population=50, xy=None), node("B", 50), node("C", 100)]
    pipes = [pipe("A", "B", 100, 99, line=[]), pipe("B", "C", 99, 98)]
    result = run(pipes, nodes, "[loads]\n" + rule)
    assert result.pipes["A-B"].calc_len is None
    assert ("could not be read" in (result.pipes["B-C"].note or "")) == ("per_km" in rule)
