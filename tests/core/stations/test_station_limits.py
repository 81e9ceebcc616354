"""A station's heads and levels, on both sides of each limit."""

import math

import pytest

from support import main, node, pipe, pumps, run

AREA = math.pi * 0.04**2
VELOCITY = 0.005 / AREA
FRICTION = 300 * (VELOCITY * 0.011) ** 2 / 0.02 ** (4 / 3)  # Manning, 5 l/s in 300 m of 80 mm


def station(outlet=108, rules="", catalogue=None, line=None, **values):
    """5 l/s from a stop level of 98 m through 300 m of 80 mm main, with no local losses."""
    well = {"ground": 102, "pump_flow": 5, "stop_lvl": 98, **values}
    nodes = [node("A", -50, q_point=2), node("P", 0, kind="pump", **well), node("O", 300)]
    pipes = [pipe("A", "P", 99.5, 99), main("P", "O", 90, outlet, zeta=0, **(line or {}))]
    return run(pipes, nodes, "[pressure]\nfriction = manning\n" + rules, catalogue=catalogue)


def test_a_riser_with_no_length_has_only_local_losses():
    result = station(riser_zeta=3).stations["P"]
    assert (result.h_friction, result.h_local) == pytest.approx((FRICTION, 3 * VELOCITY**2 / 19.62))


def test_a_riser_with_no_fittings_has_only_friction():
    result = station(riser_len=6).stations["P"]
    assert (result.h_friction, result.h_local) == pytest.approx((FRICTION * 306 / 300, 0))


@pytest.mark.parametrize("head", [-0.05, 0.05])
def test_a_pump_is_needless_only_at_no_head(head):
    result = station(98 + head - FRICTION)
    assert result.stations["P"].pump_head == pytest.approx(head)
    assert ("no_head" in result.codes) == (head < 0)


@pytest.mark.parametrize(("lift", "reaches"), [(19.1, True), (19.5, False)])
def test_a_surge_to_full_vacuum(lift, reaches):
    """In PE of SDR 11, a Δv/g = 292.2 × 0.995 / 9.81 = 29.63 m. The atmosphere holds 10.33 m, which leaves 19.30 m."""
    assert ("surge_vacuum" in station(98 + lift, line={"sdr": 11, "material": "PE100"}).codes) == reaches


@pytest.mark.parametrize(("gap", "alarm"), [(0.2, 99), (0.5, 98.8)])
def test_the_alarm_is_30_cm_above_the_start_but_not_above_the_inlet(gap, alarm):
    assert station(rules=f"[station]\ninlet_gap = {gap}").stations["P"].lvl_alarm == pytest.approx(alarm)


def test_the_nearest_pump_misses_by_the_least_share():
    """Against 10 m + 6.65 m × (Q / 5)², one pump gives 4 l/s, 20 % short; the other, 5 % over the greatest velocity."""
    fast = 1.05 * 2.5 * AREA * 1000
    heads = 10 + FRICTION * (4 / 5) ** 2, 9.2 + FRICTION * (fast / 5) ** 2  # from the stop level, and from the start
    catalogue = pumps(weak=[(0, heads[0] + 4), (8, heads[0] - 4)], strong=[(0, heads[1] + 9), (2 * fast, heads[1] - 9)])
    result = station(catalogue=catalogue)
    assert "strong" in result.problems["pump_too_fast", "P"]


@pytest.mark.parametrize(("summit", "governs"), [(120, True), (111.7, False)])
def test_losses_beyond_a_summit_count_only_while_the_outlet_governs(summit, governs):
    """Below the summit, friction and ζ = 10 hold the grade line at 108 + 3.32 + 0.50 m."""
    nodes = [node("P", 0, kind="pump", pump_flow=5, inlet_lvl=99, stop_lvl=98), node("S", 150), node("O", 300)]
    pipes = [main("P", "S", 100, summit, zeta=2), main("S", "O", summit, 108, zeta=10)]
    result, velocity_head = run(pipes, nodes, "[pressure]\nfriction = manning").stations["P"], VELOCITY**2 / 19.62
    parts = (summit - 98, FRICTION / 2, 2 * velocity_head) if governs else (10, FRICTION, 12 * velocity_head)
    assert (result.h_static, result.h_friction, result.h_local) == pytest.approx(parts)


@pytest.mark.parametrize(("inflow", "starved"), [(2.499, False), (2.501, True)])
def test_a_pump_is_starved_as_soon_as_it_gives_less_than_its_inflow(inflow, starved):
    """Two equal pumps give 2.5 l/s each: 5 l/s in 300 m of shared main, and half that in 12 m of their own."""
    head = 10 + FRICTION * (1 + 12 / 300 / 4)
    well = {"kind": "pump", "pump_model": "twin", "q_point": inflow, "inlet_lvl": 99, "stop_lvl": 98}
    nodes = [node("P", 0, 12, **well), node("Q", 0, -12, **well), node("J", 0), node("O", 300)]
    pipes = [main("P", "J", 100, 100, zeta=0), main("Q", "J", 100, 100, zeta=0), main("J", "O", 100, 108)]
    rules = "[loads]\ndesign_multiple = 1\n[pressure]\nfriction = manning"
    result = run(pipes, nodes, rules, catalogue=pumps(twin=[(0, head + 5), (5, head - 5)]))
    assert result.stations["P"].q_together == pytest.approx(2.5, abs=1e-4)
    assert (("starved", "P") in result.problems) == starved


@pytest.mark.parametrize(("share", "diameter"), [(0.999, 1.5), (1, 1.5), (1.001, 1.6)])
def test_a_well_that_is_just_large_enough_fits(share, diameter):
    """A well of 1.5 m holds T Q / 4 within the 0.6 m band up to Q = 7.07 l/s."""
    flow = share * 1000 * math.pi * 0.75**2 * 0.6 * 4 / 600
    assert station(pump_flow=flow, stop_lvl=None).stations["P"].well_fit == pytest.approx(diameter)
