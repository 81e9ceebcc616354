"""Points in one place are one node."""

import itertools

import numpy as np
import pytest

from qgis_support import COPIES, analysed, buildings, by_id, layers, onward, process
from support import assert_same, changed, drawn, main, node, pipe, random_tree, run, without

IDS = ("from_node", "to_node")
OTHERS = [node("A", 0, population=100), node("O", 400)]
MANHOLE = node("M", 100, kind="manhole", population=50, ground=103.0)
STATION = node("S", 100, kind="pump", pump_flow=9, dwellings=5)


def mains(arrives="M", leaves="S"):
    return [pipe("A", arrives, 101, 100, id="in"), main(leaves, "O", 101, 110, id="out")]


@pytest.mark.parametrize("names", [*itertools.product("MS", repeat=2), None])
@pytest.mark.parametrize("offset", [0, 0.01, 0.3])
def test_a_station_on_a_manhole_in_any_order(names, offset):
    nodes = [*OTHERS, MANHOLE, {**STATION, "xy": (100 + offset, 0)}]
    pipes = drawn(mains(*names or "MS"), nodes)
    for order in (nodes, nodes[::-1]):
        result = run(pipes if names else without(pipes, *IDS), order)
        assert list(result.stations) == ["S"] and result.stations["S"].q_pump == pytest.approx(9)
        assert result.pipes["out"].pop_total == 100 + 50 + 5 * 4
        assert vars(result.nodes["M"]) == vars(result.nodes["S"]) and result.nodes["S"].calc_depth > 3
        assert not {"load_unconnected", "manhole_unconnected", "same_place_differs"} & result.codes


@pytest.mark.parametrize("seed", range(5))
def test_splitting_manholes_into_several_points_changes_no_flow(seed):
    pipes, nodes = random_tree(seed, 30, 2)
    random, points = np.random.default_rng(seed), []
    for item in nodes:
        people = item.get("population", 0) // 8 * 4
        points += [
            {**without([item], "area_ha", "ground")[0], "population": item.get("population", 0) - people},
            node(item["id"] + "b", *item["xy"], dwellings=people // 4, ground=item["ground"]),
            node(item["id"] + "c", *item["xy"], area_ha=item.get("area_ha")),
        ]
    result, clean = run(pipes, [points[place] for place in random.permutation(len(points))]), run(pipes, nodes)
    assert_same(result.pipes, clean.pipes)
    assert_same(result.stations, clean.stations)


@pytest.mark.parametrize("seed", range(3))
def test_a_point_without_pipes_joins_the_manhole_beside_it_wherever_that_is(seed):
    pipes, nodes = random_tree(seed, 200)
    angles = np.random.default_rng(seed).uniform(0, 2 * np.pi, len(nodes))
    beside = [
        node(item["id"] + "b", *(item["xy"] + 0.49 * np.array([np.cos(angle), np.sin(angle)])), population=1)
        for item, angle in zip(nodes, angles)
    ]
    result = run(pipes, nodes + beside)
    assert result.nodes["N0"].pop_total == sum(item.get("population", 0) for item in nodes) + 200
    assert sum(code == "same_place" for code, _ in result.problems) == 200


def test_values_that_disagree_are_reported_and_a_zero_yields():
    result = run(mains(), [*OTHERS, MANHOLE, {**STATION, "ground": 104.0}])
    assert all(text in result.problems["same_place_differs", "M"] for text in ("'ground'", "103", "104"))
    result = run(mains(), [*OTHERS, MANHOLE, {**STATION, "ground": 0}])
    assert result.nodes["S"].calc_depth == run(mains(), [*OTHERS, MANHOLE, STATION]).nodes["S"].calc_depth


def test_a_copy_of_a_manhole_counts_once():
    result = run([pipe("A", "O", 101, 100)], [*OTHERS, OTHERS[0]])
    assert result.pipes["A-O"].pop_total == 100 and ("duplicate_manhole", "A") in result.problems


def test_a_pipe_between_two_points_keeps_them_apart():
    pipes = [pipe("A", "S", 101, 100), main("S", "M", 100, 102, length=3), pipe("M", "O", 102, 101)]
    result = run(pipes, [*OTHERS, MANHOLE, STATION])
    assert (result.pipes["S-M"].pop_total, result.pipes["M-O"].pop_total) == (120, 170)


def test_sewers_that_cross_in_one_place_stay_apart():
    nodes = [*OTHERS, MANHOLE, node("U", 100, 50, population=7), node("X", 100), node("D", 100, -50)]
    pipes = [pipe("A", "M", 101, 100), pipe("M", "O", 100, 99), pipe("U", "X", 98, 97), pipe("X", "D", 97, 96)]
    assert [row.pop_total for row in run(pipes, nodes).pipes.values()] == [100, 150, 7, 7]


def test_points_parked_at_the_origin_stay_apart():
    pipes, nodes = random_tree(2, 8)
    parked = changed(changed(nodes, "N3", xy=(-900, -900)), "N7", xy=(-900, -900))
    assert_same(run(pipes, parked).pipes, run(pipes, nodes).pipes)


@pytest.mark.usefixtures("project")
def test_outputs_keep_both_features_and_no_load_is_doubled():
    given = layers(mains(), [*OTHERS, MANHOLE, STATION])
    loaded = process("assignloads", **given, BUILDINGS=buildings(node("b", 101, 5, population=3)), **COPIES)
    rows = by_id(analysed(**onward(analysed(**onward(loaded))))["OUTPUT_MANHOLES"])
    assert (rows["M"].population, rows["M"].pop_total, rows["S"].pop_total, rows["M"].q_pump) == (50, 173, 173, 9)
