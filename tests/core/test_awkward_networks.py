"""Ordinary networks in which a wrong number would look right."""

import numpy as np
import pytest

from sewer_design.core.studies.flushing import generic_tanks, size_flushing
from support import assert_same, changed, drawn, main, node, pipe, pumps, run, without


def pump(name, x, y=0, **values):
    return node(name, x, y, **{"kind": "pump", "population": 100, "inlet_lvl": 98, **values})


def without_ids(pipes, nodes):
    return run(without(drawn(pipes, nodes), "from_node", "to_node"), nodes)


@pytest.mark.parametrize("draped", [0, 1.5])
def test_a_lateral_at_a_summit_keeps_the_summit(draped):
    nodes = [pump("P", 0), pump("H", 200, 30, inlet_lvl=118, population=4), node("O", 400, kind="outfall")]
    line = [(0, 0, 98 + draped), (200, 0, 120 + draped), (400, 0, 105 + draped)]
    lateral = main("H", None, 118.5, 120, 40, line=[(200, 30), (200, 0)])
    station = run([main("P", "O", 98, 105, line=line), lateral], nodes).stations["P"]
    assert station.h_static == pytest.approx(120 - station.lvl_off)


def test_a_sound_drawing_outweighs_a_level_that_happens_to_match():
    nodes = [node("A", 0, population=100), node("B", 100, 50, population=200), node("P", 50)]
    pipes = [pipe("A", "P", 100.5, 100), pipe("B", "P", 101, 100.5)]
    assert_same(without_ids(pipes, nodes).pipes, run(pipes, nodes).pipes)
    nodes += [node("O", 50, -300), pump("U", -300, population=1000, inlet_lvl=95)]
    pipes += [main("P", "O", 100.5, 110), main("U", "A", 95, 100.5)]
    assert_same(without_ids(pipes, nodes).stations, run(pipes, nodes).stations)


def test_a_closed_pipe_is_no_outlet():
    result = run(
        [main("P", "J", 98, 100), main("J", "O", 100, 120, closed=1)], [pump("P", 0), node("J", 200), node("O", 400)]
    )
    assert (result.stations["P"].pump_head, result.stations["P"].status) == (None, "no_data")
    assert ("blocked", "J") in result.problems
    nodes = [node("A", 0, population=500), node("B", 50), node("O", 100)]
    assert ("blocked", "A") in run([pipe("A", "B", 101, 100, closed=1), pipe("B", "O", 100, 99)], nodes).problems
    result = run(
        [pipe("A", "B", 99, 99, kind="vacuum", lifts=1), pipe("B", "O", 99, 99, kind="vacuum", closed=1)], nodes
    )
    assert not result.stations and ("blocked", "B") in result.problems


@pytest.mark.parametrize("method", ["airvac", "dolecki", "olszewski"])
def test_a_climb_in_a_vacuum_main_is_never_passed_over(method):
    nodes = [node("A", 300, population=40, ground=100, invert=98), node("S", 0, kind="vacuum_station", ground=100)]
    hill = pipe("A", "S", 98.6, 98.6, 150, kind="vacuum", line=[(300, 0, 98.6), (150, 0, 106), (0, 0, 98.6)])
    rules = f"[vacuum]\nmethod = {method}"
    result = run([hill], nodes, rules)
    assert ("vacuum_summit", "A-S") in result.problems and result.pipes["A-S"].vac_loss is None
    assert "7.40 m" in run([{**hill, "lifts": 2}], nodes, rules).problems["lifts_short", "A-S"]
    uphill = run([pipe("A", "S", None, None, 150, kind="vacuum", lifts=1)], changed(nodes, "S", ground=110), rules)
    assert ("lifts_short", "A-S") in uphill.problems


def test_false_zeros_in_low_country():
    result = run([main("P", "O", 4.5, 0)], [pump("P", 0, inlet_lvl=4, ground=6), node("O", 300, ground=9)])
    assert result.stations["P"].pump_head is None and ("zero_level", "P-O") in result.problems
    nodes = [node(name, 50 * number, population=20) for number, name in enumerate("ABCD")]
    result = run([pipe("A", "B", 3.1, 2.9), pipe("B", "C", 2.9, 0), pipe("C", "D", 2.7, 2.5)], nodes)
    assert result.pipes["B-C"].status == "no_data"
    assert ("step_up", "C-D") in run([pipe("B", "C", 52.9, 50), pipe("C", "D", 52.7, 52.5)], nodes).problems


def test_an_inlet_taken_from_the_manhole_is_warned_of():
    nodes = [node("A", 0, population=100), node("P", 50, kind="pump", invert=97.5), node("O", 300)]
    assert ("inlet_from_invert", "P") in run([pipe("A", "P", 101, None), main("P", "O", 101, 110)], nodes).problems
    by_slope = run([pipe("A", "P", slope_pm=10), main("P", "O", 101, 110)], nodes)
    assert by_slope.stations["P"].lvl_on == pytest.approx(97.3)


def test_an_inferred_station_in_series_equals_a_declared_one():
    pipes = [main("P", "Q", 98, None), pipe("G", "Q", 111, 110), main("Q", "O", 107, 120)]
    nodes = [pump("P", 0), node("Q", 300, inlet_lvl=110), node("G", 300, 50, population=9), node("O", 600)]
    result = run(pipes, nodes)
    assert result.stations["P"].h_static == pytest.approx(110 - result.stations["P"].lvl_off)


def test_a_junction_of_a_main_has_its_flow_and_a_station_below_is_checked():
    result = run([main("P", "J", 98, 100), main("J", "O", 100, 105)], [pump("P", 0), node("J", 99), node("O", 200)])
    assert result.nodes["J"].q_design == result.stations["P"].q_pump
    catalogue = pumps(A=[(0, 30), (10, 25), (20, 10)], B=[(0, 15), (6, 12), (10, 5)])
    nodes = [pump("P", 0), pump("Q", 300, inlet_lvl=110), node("O", 600)]
    result = run([main("P", "Q", 98, 110, 100), main("Q", "O", 110, 115)], nodes, catalogue=catalogue)
    assert ("pump_exceeds_station", "Q") in result.problems


def test_ends_of_mains_that_are_not_declared():
    nodes = [node("O", 0), node("A", 100), node("B", 100, 100), node("C", 0, 100), pump("P", 150), pump("Q", 150, 100)]
    pipes = [
        main("A", "O", 100, 110),
        main("A", "B", 100, 100),
        main("B", "C", 100, 100),
        main("C", "O", 100, 110, closed=1),
    ]
    pipes += [main("P", "A", 98, 100), main("Q", "B", 98, 100)]
    assert_same(run(pipes, nodes).stations, run(pipes, changed(nodes, "O", kind="outfall")).stations)
    nodes, pipes = [pump("P", 0), node("O", 300, population=30)], [main("P", "O", 98, 110, line=[(300, 0), (0, 0)])]
    assert_same(without_ids(pipes, nodes).stations, run(pipes, nodes).stations)


def test_no_flush_without_a_least_velocity():
    analysis = run([main("P", "O", 98, 110)], [pump("P", 0), node("O", 300)], "[pressure]\nv_min = 0").analysis
    assert size_flushing(analysis, np.array([0]), generic_tanks()).status[0] == "no_data"


def test_a_cut_main_keeps_the_remarks_of_every_stretch():
    nodes = [pump("P", 0), pump("H", 200, 30, inlet_lvl=150), node("O", 400)]
    pipes = [main("P", "O", 98, 190, pn=6), main("H", None, 150, 144, line=[(200, 30), (200, 0)])]
    assert "over its pressure class" in run(pipes, nodes).pipes["P-O"].note
