"""Which way pipes flow in a download that is cut off at its edge, and lines that a stray vertex has spoilt."""

import numpy as np
import pytest

from support import changed, drawn, main, node, pipe, random_tree, run, without

IDS, INVERTS = ("from_node", "to_node"), ("invert_up", "invert_dn")


def download(seed, drops, side=9):
    """A grid of streets on hilly ground. Every pipe is drawn downhill, so there are summits and many dead ends."""
    random = np.random.default_rng(seed)
    level = {(x, y): round(100 + random.uniform(0, 3), 3) for x in range(side) for y in range(side)}
    nodes = [node(f"{x}/{y}", 60 * x, 60 * y, population=10, invert=level[x, y]) for x, y in level]
    pipes = []
    for x, y in level:
        for other in ((x + 1, y), (x, y + 1)):
            if other in level and random.random() < 0.55 and abs(level[x, y] - level[other]) > 0.02:
                up, down = sorted([(x, y), other], key=level.get, reverse=True)
                drop = drops * (random.random() < 0.3) * random.uniform(0, 0.5) * (level[up] - level[down])
                pipes.append(pipe("{}/{}".format(*up), "{}/{}".format(*down), level[up], round(level[down] + drop, 3)))
    return drawn(pipes, nodes), nodes


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("outfall", [False, True])
@pytest.mark.parametrize("source", ["pipes", "pipes with drops", "manholes", "Z"])
def test_no_pipe_of_a_download_is_turned(seed, outfall, source):
    pipes, nodes = download(seed, source == "pipes with drops")
    if outfall:
        nodes = changed(nodes, min(pipes, key=lambda item: item["invert_dn"])["to_node"], kind="outfall")
    if source == "Z":
        pipes = [{**item, "line": [(*xy, item[end]) for xy, end in zip(item["line"], INVERTS)]} for item in pipes]
    result = run(
        without(pipes, *IDS, *(() if "pipes" in source else INVERTS)),
        nodes if source == "manholes" else without(nodes, "invert"),
    )
    assert [(row.node_up, row.node_dn) for row in result.pipes.values()] == [
        (item["from_node"], item["to_node"]) for item in pipes
    ]
    assert "adverse" not in result.codes


@pytest.mark.parametrize("kind", [None, "outfall"])
@pytest.mark.parametrize("middle", [(100, 99.5), (None, None), (100, None)])
def test_two_pipes_fall_to_the_edge(kind, middle):
    nodes = [node("top", 0), node("edge", 100), node("A", 100, 100, population=500), node("O", -100, kind=kind)]
    pipes = drawn([pipe("top", "edge", *middle), pipe("A", "edge", 100.2, 99.5), pipe("top", "O", 100, 99)], nodes)
    result = run(without(pipes, *IDS), nodes)
    assert [row.reversed for row in result.pipes.values()] == [0, 0, 0] and result.nodes["edge"].pop_total == 500


def test_a_high_overflow_keeps_its_direction():
    nodes = [node("A", 0, population=50), node("B", 50), node("O", 100), node("weir", 50, 20)]
    pipes = [pipe("A", "B", 101, 100), pipe("B", "O", 100, 99), pipe("B", "weir", 100.8, 100.6)]
    assert run(without(drawn(pipes, nodes), *IDS), nodes).pipes["B-weir"].node_dn == "weir"


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("share", [0.05, 0.5, 1])
def test_pipes_drawn_backwards_are_still_turned(seed, share):
    pipes, nodes = random_tree(seed)
    random = np.random.default_rng(seed)
    pipes = [{**item, "invert_dn": item["invert_dn"] + 0.1 * (random.random() < 0.5)} for item in pipes]
    messy = [{**item, "line": item["line"][:: -1 if random.random() < share else 1]} for item in pipes]
    result = run(without(messy, *IDS), nodes)
    assert [row.node_dn for row in result.pipes.values()] == [item["to_node"] for item in pipes]


NODES = [node(name, 100 * number, population=100) for number, name in enumerate("ABCD")]
STREET = drawn([pipe("A", "B", 100, 99.5), pipe("B", "C", 99.5, 99), pipe("C", "D", 99, 98.5)], NODES)


@pytest.mark.parametrize(
    "line",
    [
        [(0, 0), (-5e5, -5e6), (100, 0)],
        [(0, 0), (50, 400), (100, 0)],
        [(0, 0), (-9000, 0), (-9000, 900), (100, 0)],
        [(-5e5, -5e6), (100, 0)],
        [(0, 20_000), (100, 0)],
    ],
)
@pytest.mark.parametrize("dropped", [(), IDS])
def test_a_stray_vertex_gives_no_number(line, dropped):
    result = run(without(changed(STREET, "A-B", line=line), *dropped), NODES)
    row = result.pipes["A-B"]
    assert (row.status, row.calc_len, row.calc_slope, row.q_full) == ("no_data", None, None, None)
    assert ("stray_vertex", "A-B") in result.problems and result.pipes["C-D"].calc_slope == pytest.approx(5)


def test_a_given_length_saves_a_stray_line_unless_it_was_measured_from_it():
    line = [(0, 0), (50, 5000), (100, 0)]
    result = run(changed(STREET, "A-B", line=line, length=100), NODES)
    assert result.pipes["A-B"].calc_slope == pytest.approx(5) and ("length_differs", "A-B") in result.problems
    assert run(changed(STREET, "A-B", line=line, length=10_000.5), NODES).pipes["A-B"].status == "no_data"


def test_a_stray_main_gives_no_head_and_a_long_one_does():
    nodes = [node("P", 0, population=100, inlet_lvl=98), node("O", 12_000)]
    assert not {"stray_vertex", "line_long"} & run([main("P", "O", 98, 110)], nodes).codes
    result = run([main("P", "O", 98, 110, line=[(0, 0), (-5e5, -5e6), (12_000, 0)])], nodes)
    assert result.stations["P"].pump_head is None and ("stray_vertex", "P-O") in result.problems


def test_a_detour_is_warned_of_and_calculated():
    result = run(changed(STREET, "A-B", line=[(0, 0), (0, 200), (100, 200), (100, 0)]), NODES)
    assert result.pipes["A-B"].calc_slope == pytest.approx(1) and ("line_long", "A-B") in result.problems
