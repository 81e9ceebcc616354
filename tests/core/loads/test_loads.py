import math
import random

import pytest

from support import assert_same, changed, drawn, main, node, pipe, random_tree, run, without

MEAN = 160 / 86400


def chain(first, second, rules, preset="default"):
    nodes = [node("A", 0, **first), node("B", 100, **second), node("C", 200)]
    return run([pipe("A", "B", 102, 101), pipe("B", "C", 101, 100)], nodes, "[loads]\n" + rules, preset).pipes["B-C"]


@pytest.mark.parametrize(
    ("method", "peak"),
    [
        ("factors", 4000 * MEAN * 2.4),
        ("harmon", 4000 * MEAN * (1 + 14 / 6)),
        ("babbitt", 4000 * MEAN * 5 / 4**0.2),
        ("fixtures", 0.5 * math.sqrt(6000)),
    ],
)
def test_peak_comes_from_the_accumulated_load(method, peak):
    result = chain(
        {"population": 1000, "q_point": 2},
        {"dwellings": 750, "area_ha": 10},
        f"peak_method = {method}\ninfiltration_per_km = 1",
    )
    assert (result.pop_total, result.q_mean) == pytest.approx((4000, 4000 * MEAN + 2.7))
    assert (result.q_dry, result.q_design) == pytest.approx((peak + 2.7, 2 * (peak + 2) + 0.7))


def test_fixtures_by_type_and_the_largest_fixture():
    assert chain({"fixtures": "basin"}, {}, "peak_method = fixtures").q_dry == pytest.approx(2.5)
    flats = {"fixtures": "20 wc, 10 basins; bath x5"}
    assert chain(flats, {}, "peak_method = fixtures").q_dry == pytest.approx(0.5 * math.sqrt(60))
    assert chain(flats, {}, "peak_method = fixtures\nfixture_table = en12056").q_dry == pytest.approx(
        0.5 * math.sqrt(49)
    )


@pytest.mark.parametrize(("people", "peak"), [(200, 0.5 * 300**0.5), (600, 0.5 * 300**0.5), (4000, 4000 * MEAN * 3.75)])
def test_polish_preset_never_falls_above_200_people(people, peak):
    assert chain({"population": people}, {}, "", "poland").q_dry == pytest.approx(peak)


def fork(first, second):
    nodes = [node("A", 0, q_point=10), node("B", 100, 50), node("C", 100, -50), node("D", 200)]
    pipes = [
        pipe("A", "B", 102, 101, **first),
        {**pipe("A", "C", 102, 101), **second},
        pipe("B", "D", 101, 100),
        pipe("C", "D", 101, 100),
    ]
    result = run(pipes, nodes)
    assert result.nodes["D"].q_dry == pytest.approx(10)
    return result


def test_forks():
    assert fork({"split": 70}, {"split": 30}).pipes["B-D"].q_dry == pytest.approx(7)
    assert fork({"split": 0.25}, {}).pipes["C-D"].q_dry == pytest.approx(7.5)
    by_capacity = fork({"diameter": 500}, {})
    assert by_capacity.pipes["A-C"].q_dry == pytest.approx(10 / (1 + 2 ** (8 / 3)))
    assert "A-C" in by_capacity.problems["split_assumed", "A-B"]
    assert fork({"diameter": None}, {}).pipes["A-C"].q_dry == pytest.approx(5)
    assert fork({}, {"invert_up": 102.3}).pipes["A-C"].status == "no_flow"
    assert fork({}, {"closed": 1}).pipes["A-B"].q_dry == pytest.approx(10)


def test_a_cycle_passes_its_whole_load_on():
    nodes = [
        node("A", 0, population=10),
        node("B", 50, population=20),
        node("C", 50, 50, population=30),
        node("D", 100),
    ]
    pipes = [
        pipe("A", "B", 103, 102),
        pipe("B", "C", 102, 101, population=5),
        pipe("C", "A", 101, 100),
        pipe("B", "D", 102, 100),
    ]
    result = run(pipes, nodes)
    assert result.pipes["B-D"].pop_total == pytest.approx(65)
    assert [result.pipes[name].status for name in ("A-B", "B-C", "C-A")] == ["no_data"] * 3
    assert "A-B, B-C, C-A" in result.problems["cycle", "A-B"]


def test_below_a_station():
    nodes = [node("A", 0, population=100), node("P", 50, pump_flow=30), node("B", 150, population=50), node("C", 200)]
    pipes = [pipe("A", "P", 101, 100), main("P", "B", 100, 105, 150), pipe("B", "C", 105, 104.9, 150)]
    by_rate, by_inflow = run(pipes, nodes), run(pipes, nodes, "[loads]\npumped_flow = inflow")
    assert (by_rate.pipes["B-C"].q_dry, by_rate.pipes["B-C"].q_design) == pytest.approx(
        (30 + 120 * MEAN, 30 + 240 * MEAN)
    )
    assert by_inflow.pipes["B-C"].q_dry == pytest.approx(360 * MEAN)
    assert by_rate.pipes["B-C"].pop_total == by_inflow.pipes["B-C"].pop_total == 150
    assert ("pump_exceeds_sewer", "B-C") in by_inflow.problems


def test_no_loads_still_gives_capacities():
    result = run([pipe("A", "B", 100.5, 100)], [node("A", 0), node("B", 100)])
    assert result.pipes["A-B"].q_full == pytest.approx(49.70, abs=0.01)
    assert "population_per_km" in result.problems["no_loads", None]


def test_an_unreadable_load_is_noted_all_the_way_down():
    pipes, nodes = random_tree(1, 6)
    result = run(pipes, changed(nodes, "N1", population="many"))
    assert "'population' holds 'many'" in result.problems["not_a_number", "N1"]
    assert "could not be read" in result.pipes["N1-N0"].note


@pytest.mark.parametrize("seed", range(8))
def test_load_is_conserved_with_forks_and_cycles(seed):
    pipes, nodes = random_tree(seed)
    chance = random.Random(seed)
    extra = [
        pipe(f"N{up}", f"N{down}", 150, 140, id=f"X{up}")
        for up, down in (chance.sample(range(1, 40), 2) for _ in range(6))
    ]
    result = run(pipes + extra, nodes)
    assert result.nodes["N0"].pop_total == pytest.approx(sum(item.get("population", 0) for item in nodes))


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("dropped", [(), ("from_node", "to_node")])
def test_order_and_drawing_direction_change_nothing(seed, dropped):
    pipes, nodes = random_tree(seed, stations=3)
    clean, chance = run(pipes, nodes), random.Random(seed)
    turned = {item["id"] for item in pipes if chance.random() < 0.4}
    messy = [{**item, "line": item["line"][::-1]} if item["id"] in turned else item for item in drawn(pipes, nodes)]
    result = run(without(chance.sample(messy, len(messy)), *dropped), chance.sample(nodes, len(nodes)))
    assert_same(result.pipes, clean.pipes)
    assert_same(result.stations, clean.stations)
    assert {name for name, row in result.pipes.items() if row.reversed} == turned
