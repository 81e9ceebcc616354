"""Shared mains at the edges of their formulas."""

import math

import pytest

from support import main, node, run


@pytest.mark.parametrize(("count", "running"), [(3, 2), (4, 3), (5, 3), (5, 4), (6, 4), (7, 5), (8, 6)])
def test_a_quantile_that_is_met_exactly_takes_no_further_pump(count, running):
    """Pumps of 1 l/s each run half the time, so the chances are those of tossed coins."""
    quantile = sum(math.comb(count, number) for number in range(running + 1)) / 2**count
    wells = [node(f"P{number}", 0, 10 * number, q_point=0.5, pump_flow=1, inlet_lvl=99) for number in range(count)]
    pipes = [main("J", "O", 100, 105), *(main(well["id"], "J", 100, 100, 40) for well in wells)]
    rules = f"[loads]\ndesign_multiple = 1\n[pressure]\nshared_flow = probability\nquantile = {quantile}"
    assert run(pipes, [*wells, node("J", 50), node("O", 200)], rules).pipes["J-O"].q_design == pytest.approx(running)
