import random

import pytest

from sewer_design.core.basics.errors import InputError
from sewer_design.core.network.build import require_columns
from support import assert_same, changed, drawn, main, network, node, pipe, random_tree, run, without

IDS = ("from_node", "to_node")


def street(*levels, **last):
    nodes = [node(f"N{number}", 50 * number, population=10) for number in range(len(levels))]
    nodes[-1].update(last)
    pipes = [pipe(f"N{number}", f"N{number + 1}", *levels[number : number + 2]) for number in range(len(levels) - 1)]
    return drawn(pipes, nodes), nodes


def turned(pipes, *names):
    return [{**item, "line": item["line"][::-1]} if item["id"] in names else item for item in pipes]


def test_a_missing_value_stops_only_that_pipe():
    pipes, nodes = street(104, 103, 102, 101, 100)
    result = run(changed(changed(pipes, "N1-N2", diameter=None), "N2-N3", invert_dn=None), nodes)
    assert [row.status for row in result.pipes.values()] == ["too_slow", "no_data", "no_data", "too_slow"]
    assert result.pipes["N3-N4"].pop_total == 40
    assert (result.pipes["N1-N2"].too_slow, result.pipes["N1-N2"].velocity) == (None, None)
    assert "no diameter" in result.pipes["N1-N2"].note and "'invert_dn'" in result.problems["no_level", "N2-N3"]


@pytest.mark.parametrize(("value", "code"), [(0, "zero_level"), (9999, "placeholder"), (-9999, "placeholder")])
def test_placeholder_levels_are_unknown(value, code):
    result = run(*street(104, 103, value, 101))
    assert [row.status for row in result.pipes.values()][1:] == ["no_data", "no_data"]
    assert (code, "N1-N2") in result.problems


def test_zero_by_the_sea_is_a_level():
    result = run(*street(1.0, 0.5, 0, -0.5, -1.0))
    assert [row.calc_slope for row in result.pipes.values()] == pytest.approx([10] * 4)
    assert "zero_level" not in result.codes


def test_a_layer_that_writes_zero_for_unknown_is_not_believed_by_the_sea():
    pipes, nodes = street(30, 25, 20, 15, 10, 2.5, 2)
    result = run([{**item, "invert_dn": 0} for item in pipes], nodes)
    assert {row.status for row in result.pipes.values()} == {"no_data"}


def test_level_sources_agree():
    pipes, nodes = street(104, 103, 102.5)
    clean, bare, levels = run(pipes, nodes), without(pipes, "invert_up", "invert_dn"), (104, 103, 102.5)
    ways = {
        "manhole": (bare, [{**item, "invert": level} for item, level in zip(nodes, levels)]),
        "the manhole": (bare, [{**item, "ground": level + 2, "Depth": 2} for item, level in zip(nodes, levels)]),
        "Z": (
            [
                {
                    **item,
                    "line": [(*item["line"][0], item["invert_up"]), (*item["line"][1], item["invert_dn"])],
                    "invert_up": None,
                    "invert_dn": None,
                }
                for item in pipes
            ],
            nodes,
        ),
        "": ([{**item, "slope_pm": slope} for item, slope in zip(bare, (20, 10))], nodes),
    }
    for source, layers in ways.items():
        result = run(*layers)
        assert_same(result.pipes, clean.pipes, leave=["note"])
        assert source in result.pipes["N0-N1"].note


@pytest.mark.parametrize("z", [(0, 0), (-0.011731, -0.011733), (104, 0), (300, 300)])
def test_z_as_a_filler_is_no_level(z):
    pipes, nodes = street(None, None)
    assert run([{**pipes[0], "line": [(0, 0, z[0]), (50, 0, z[1])]}], nodes).pipes["N0-N1"].status == "no_data"


def test_z_of_the_ground_fills_no_invert():
    pipes, nodes = street(104, 103, None)
    draped = [{**item, "line": [(x, y, 106 - x / 50) for x, y in item["line"]]} for item in pipes]
    assert run(draped, nodes).pipes["N1-N2"].status == "no_data"


def test_required_columns_name_their_parameter():
    pipes, nodes = street(101, 100)
    with pytest.raises(InputError, match="PIPE_DIAMETER"):
        require_columns(network(without(pipes, "diameter"), nodes))
    with pytest.raises(InputError, match="PIPE_INVERT_DN"):
        require_columns(network(without(pipes, "invert_dn"), nodes))


@pytest.mark.parametrize("dropped", [(), IDS])
def test_without_manholes_nodes_are_made(dropped):
    pipes, nodes = random_tree(3, 15)
    pipes = [{**item, "population": 10} for item in turned(pipes, "N4-N2", "N1-N0", "N14-N13", "N7-N6")]
    clean, result = run(pipes, without(nodes, "population", "area_ha")), run(without(pipes, *dropped), None)
    assert_same(result.pipes, clean.pipes, leave=["node_up", "node_dn"] if dropped else [])
    assert len(result.nodes) == 15


def test_ids_of_any_type_and_absent_manholes():
    nodes = [node(12, 0, population=5), node("13.0", 50), node(15.0, 150)]
    lines = [[(0, 0), (50, 0)], [(50, 0), (100, 0)], [(100, 3), (150, 0)]]
    pipes = [
        {**pipe(*ends, 101, 100), "id": name, "line": line}
        for name, ends, line in zip("abc", [("12", 13), (13.0, 14), (14, "15")], lines)
    ]
    result = run(pipes, nodes)
    assert [(row.node_up, row.pop_total) for row in result.pipes.values()] == [("12", 5), ("13.0", 5), ("14", 5)]
    assert ("node_absent", "b") in result.problems


def test_repeated_manhole_ids_go_by_position():
    pipes, nodes = street(103, 102, 101, 100)
    same = {"N2": "N0"}
    pipes = [{**item, **{end: same.get(item[end], item[end]) for end in IDS}} for item in pipes]
    result = run(pipes, [{**item, "id": same.get(item["id"], item["id"])} for item in nodes])
    assert [row.pop_total for row in result.pipes.values()] == [10, 20, 30]
    assert "duplicate_id" in result.codes


@pytest.mark.parametrize("backwards", [(), ("N1-N2",), ("N0-N1", "N1-N2", "N2-N3")])
@pytest.mark.parametrize("from_manholes", [False, True])
def test_a_rising_pipe_is_not_flipped(backwards, from_manholes):
    levels = (103, 102, 102.2, 101)
    pipes, nodes = street(*levels, kind="outfall")
    if from_manholes:
        pipes, nodes = (
            without(pipes, "invert_up", "invert_dn"),
            [{**item, "invert": level} for item, level in zip(nodes, levels)],
        )
    result = run(without(turned(pipes, *backwards), *IDS), nodes)
    assert (result.pipes["N1-N2"].status, result.pipes["N1-N2"].calc_slope) == ("adverse", pytest.approx(-4))
    assert result.pipes["N2-N3"].pop_total == 30


@pytest.mark.parametrize("seed", range(6))
def test_inverts_that_follow_a_backward_drawing(seed):
    pipes, nodes = random_tree(seed, 20)
    chance = random.Random(seed)
    messy = [
        {**item, "line": item["line"][::-1], "invert_up": item["invert_dn"], "invert_dn": item["invert_up"]}
        if chance.random() < 0.4
        else item
        for item in pipes
    ]
    assert_same(run(without(messy, *IDS), nodes).pipes, run(pipes, nodes).pipes)


def test_a_second_outlet_keeps_its_pipes():
    nodes = [node("A", 0, kind="outfall"), node("B", 50, population=10), node("C", 100), node("D", 150)]
    pipes = drawn([pipe("B", "A", 101, 100), pipe("B", "C", 101, 100.5), pipe("C", "D", 100.5, 100)], nodes)
    result = run(without(pipes, *IDS), nodes)
    assert [row.node_dn for row in result.pipes.values()] == ["A", "C", "D"]
    assert ("dead_end", "D") in result.problems


@pytest.mark.parametrize("backwards", [(), ("side",), ("N0-N1", "other")])
def test_laterals_drain_into_the_side_of_a_pipe(backwards):
    pipes, nodes = street(102, 101, 100, kind="outfall")
    nodes += [node("H", 20, 30, population=7), node("K", 35, -30, population=4)]
    pipes += [
        {**pipe("H", None, 103, 102), "id": "side", "line": [(20, 30), (20, 0.2)]},
        {**pipe("K", None, 103, 102), "id": "other", "line": [(35, -30), (35, 0)]},
    ]
    result = run(without(turned(pipes, *backwards), *IDS), nodes)
    host = result.pipes["N0-N1"]
    assert (host.pop_total, host.calc_len, host.calc_slope, host.node_up) == (
        21,
        pytest.approx(50),
        pytest.approx(20),
        "N0",
    )
    assert result.pipes["N1-N2"].pop_total == 31


def test_a_pump_on_the_side_of_a_main_equals_one_at_a_junction():
    nodes = [
        node("P", 0, population=40, inlet_lvl=99, pump_flow=2),
        node("Q", 60, 20, population=20, inlet_lvl=99, pump_flow=1.5),
        node("O", 200),
    ]
    branch = {**main("Q", "J", 100, 101.2, 40), "line": [(60, 20), (60, 0)]}
    split = run([main("P", "J", 100, 101.2, 50), main("J", "O", 101.2, 104, 50), branch], [*nodes, node("J", 60)])
    assert_same(run([main("P", "O", 100, 104, 50), branch], nodes).stations, split.stations)


def test_duplicate_zero_length_and_shapeless_pipes():
    pipes, nodes = street(102, 101, 100)
    pipes += [{**pipes[0], "id": "copy"}, {**pipe("N1", "N1", 101, 101), "id": "dot", "line": [(50, 0), (50, 0)]}]
    pipes += [{**pipe(None, None, 101, 100), "id": "lost", "line": []}]
    result = run(changed(pipes, "N1-N2", line=[]), nodes)
    assert (result.pipes["N0-N1"].pop_total, result.pipes["N1-N2"].pop_total, result.pipes["N1-N2"].calc_len) == (
        10,
        20,
        50,
    )
    assert [result.pipes[name].status for name in ("copy", "dot", "lost")] == ["no_data"] * 3
    assert {("duplicate_pipe", "copy"), ("zero_length", "dot"), ("no_geometry", "lost")} <= set(result.problems)


def test_length_column_is_used_and_compared():
    pipes, nodes = street(101, 100)
    result = run(changed(pipes, "N0-N1", length=100), nodes)
    assert result.pipes["N0-N1"].calc_slope == pytest.approx(10)
    assert "100.00 m" in result.problems["length_differs", "N0-N1"]


def test_an_unconnected_load_is_an_error():
    pipes, nodes = street(101, 100)
    assert ("load_unconnected", "X") in run(pipes, [*nodes, node("X", 500, population=3)]).problems


@pytest.mark.parametrize("seed", range(40))
def test_any_muddle_gives_a_status_for_every_pipe(seed):
    chance = random.Random(seed)
    names = [f"N{number}" for number in range(9)]
    kinds = [None, None, "pump", "valve", "vacuum_station", "outfall", "junction", "?!x"]
    nodes = [
        node(name, chance.uniform(0, 300), chance.uniform(0, 300), kind=chance.choice(kinds), population=chance.choice([None, 0, 30]),
             ground=chance.choice([None, 0, 104]), pump_model=chance.choice([None, None, "Generic 5-9"]))
        for name in names
    ]  # fmt: skip
    pipes = [
        pipe(*chance.choices(names, k=2), *chance.choices([None, 0, 99, 100, 101], k=2), chance.choice([None, 100, 200, 200]), id=f"P{number}",
             kind=chance.choice(["gravity", "gravity", "pressure", "pressure", "vacuum", "oops"]), closed=chance.choice([0, 0, 0, 0, 1]))
        for number in range(chance.randint(1, 12))
    ]  # fmt: skip
    pipes = drawn(pipes, nodes)
    method = chance.choice(["airvac", "dolecki", "olszewski"])
    result = run(without(pipes, *IDS) if seed % 2 else pipes, nodes, f"[vacuum]\nmethod = {method}")
    assert len(result.pipes) == len(pipes)
    for row in result.pipes.values():
        assert (row.too_slow is None) == (row.status in ("no_data", "adverse", "no_flow"))
        assert row.status != "no_data" or ";" in row.note
