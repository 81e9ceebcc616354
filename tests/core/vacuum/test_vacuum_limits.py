"""Vacuum mains on both sides of each limit."""

import pytest

from support import node, pipe, run


@pytest.mark.parametrize("factor", [1, 2.5])
def test_shevelevs_factor_scales_friction_and_its_default_is_pointed_out(factor):
    nodes = [node("A", 0, ground=50, invert=48, q_point=4), node("V", 200, kind="vacuum_station", ground=50)]
    rules = f"[vacuum]\nmethod = olszewski\nshevelev_c = {factor}"
    result = run([pipe("A", "V", diameter=100, kind="vacuum")], nodes, rules)
    assert result.pipes["A-V"].headloss == pytest.approx(factor * 0.001052 * 200 * 0.1**-4.774 * 0.004**1.774)
    assert ("shevelev_default" in result.codes) == (factor == 1)


@pytest.mark.parametrize(("bore", "height"), [(103.6, 0.30), (117.6, 0.45)])
def test_lifts_are_higher_above_dn_100(bore, height):
    """The bores are those of PVC pipes of 110 and 125 mm."""
    nodes = [node("A", 0, ground=50, invert=48, population=50), node("V", 200, kind="vacuum_station", ground=50)]
    result = run([pipe("A", "V", diameter=bore, kind="vacuum", lifts=2)], nodes)
    assert result.pipes["A-V"].lift_loss == pytest.approx(2 * (height - bore / 1000))
