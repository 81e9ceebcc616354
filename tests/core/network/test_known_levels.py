"""Levels along a line, zeros that stand for unknown, and the checks of given levels and bores."""

import math

import numpy as np
import pytest

from support import changed, drawn, node, pipe, random_tree, run, without


def full_flow(bore, slope):
    return 1000 * math.pi * bore**2 / 4 * (bore / 4) ** (2 / 3) * math.sqrt(slope) / 0.011


def street(levels, people=500):
    nodes = [node(f"N{number}", 100 * number, invert=level) for number, level in enumerate(levels)]
    nodes[0]["population"] = people
    pipes = [
        pipe(f"N{number}", f"N{number + 1}", *levels[number : number + 2], 200) for number in range(len(nodes) - 1)
    ]
    return drawn(pipes, nodes), nodes


def one_line(levels, source, backwards=False):
    nodes = street(levels)[1]
    line = [(*item["xy"], level) if source == "Z" else item["xy"] for item, level in zip(nodes, levels)]
    whole = pipe("N0", nodes[-1]["id"], diameter=200, id="P", line=line[:: -1 if backwards else 1])
    return [whole], without([nodes[0], nodes[-1]], "invert") if source == "Z" else nodes


@pytest.mark.parametrize("source", ["manholes", "Z"])
@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize("given", [{}, {"invert_up": 100, "invert_dn": 97}])
def test_a_line_is_judged_by_its_worst_stretch(source, backwards, given):
    def judged(*levels):
        pipes, nodes = one_line(levels, source, backwards)
        return run(changed(pipes, "P", **given), nodes)

    sag = judged(100, 98, 98.2, 97)
    row = sag.pipes["P"]
    assert (row.status, row.calc_slope, row.too_slow) == ("adverse", pytest.approx(-2), None)
    assert (row.calc_len, row.pop_total) == (pytest.approx(300), 500) and ("adverse", "P") in sag.problems
    row = judged(100, 98.5, 98.4, 97).pipes["P"]
    assert (row.status, row.q_full) == ("too_slow", pytest.approx(full_flow(0.2, 0.001)))
    assert judged(100, 99, 98, 97).pipes["P"].status == "ok"


@pytest.mark.parametrize("seed", range(12))
def test_one_line_is_red_where_any_of_its_pipes_would_be(seed):
    random = np.random.default_rng(seed)
    levels = list(100 - np.cumsum(random.uniform(0.05, 1.5, 6)).round(2))
    pipes, nodes = street(levels)
    nodes = [{**item, "population": int(random.integers(0, 4) ** 3 * 100)} for item in nodes]
    rows = list(run(pipes, nodes).pipes.values())
    whole = run(one_line(levels, "manholes")[0], [nodes[place] for place in random.permutation(6)]).pipes["P"]
    assert whole.pop_total == rows[-1].pop_total and whole.too_slow == max(row.too_slow or 0 for row in rows)
    assert ("surcharged" in whole.note) == any(row.status == "surcharged" for row in rows)
    if whole.too_slow:
        assert whole.velocity == pytest.approx(min(row.velocity or 9 for row in rows))


def test_rounded_or_draped_z_shows_no_sag():
    nodes = [node("A", 0, population=500), node("B", 100)]
    rounded = [(x, 0, round(100 - x * 0.002, 2)) for x in range(101)]
    draped = [(0, 0, 102), (50, 0, 101), (100, 0, 101.8)]
    for line in (rounded, draped):
        assert run([pipe("A", "B", 100, 99.8, line=line)], nodes).pipes["A-B"].calc_slope == pytest.approx(2)


def test_the_steepest_part_of_a_line_may_be_too_fast():
    nodes = [node("A", 0, q_point=10), node("B", 110)]
    line = [(0, 0, 106), (10, 0, 101), (110, 0, 100)]
    assert run([pipe("A", "B", line=line)], nodes).pipes["A-B"].status == "too_fast"


def test_a_lateral_between_manholes_on_a_line_lies_on_their_grade():
    pipes, nodes = one_line((100, 98, 97.5), "manholes")
    nodes += [node("H", 150, 30, population=5), node("T", 150, ground=100.0)]
    result = run([*pipes, pipe("H", "T", 99, 98.5)], nodes)
    assert result.nodes["T"].calc_depth == pytest.approx(100 - 97.75) and result.pipes["P"].pop_total == 505


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("source", ["pipes", "manholes"])
def test_zeros_for_unknown_in_a_low_town_give_no_slope(seed, source):
    random = np.random.default_rng(seed)
    pipes, nodes = street(list(np.linspace(2.9, 0.2, 28).round(2)))
    nodes = [{**item, "ground": item["invert"] + 2} for item in nodes]
    if source == "pipes":
        nodes = without(nodes, "invert")
        pipes = [{**item, **{end: 0 for end in ("invert_up", "invert_dn") if random.random() < 0.25}} for item in pipes]
    else:
        pipes = without(pipes, "invert_up", "invert_dn")
        nodes = [{**item, "invert": 0} if random.random() < 0.3 else item for item in nodes]
    slopes = [row.calc_slope for row in run(pipes, nodes).pipes.values()]
    assert None in slopes and all(slope is None or slope == pytest.approx(1) for slope in slopes)


def test_a_true_zero_survives_among_false_ones():
    pipes, nodes = street([9, 0, 7, 0, 5, 1, 0.5, 0, -0.5])
    slopes = [row.calc_slope for row in run(pipes, without(nodes, "invert")).pipes.values()]
    assert slopes[:4] == [None] * 4 and slopes[-2:] == pytest.approx([5, 5])


@pytest.mark.parametrize(
    ("depth", "codes"),
    [(0.1, {"low_cover"}), (1.1, {"cover_short"}), (1.4, set()), (5, set()), (6, {"deep"}), (12, {"very_deep"})],
)
def test_cover_and_depth_of_given_levels(depth, codes):
    pipes, nodes = street([100, 99, 98])
    nodes = changed([{**item, "ground": item["invert"] + 2} for item in nodes], "N0", ground=100 + depth)
    result = run(pipes, nodes)
    assert set(result.problems) == {(code, "N0-N1") for code in codes}
    assert all("N0" in message for message in result.problems.values())


@pytest.mark.parametrize(
    ("bore", "end", "codes"),
    [(150, 98, {"narrows"}), (250, 98, {"narrows_slightly"}), (200, 80, {"narrows_slightly"}), (285, 98, set())],
)
def test_narrowing(bore, end, codes):
    pipes, nodes = street([100, 99, end])
    result = run(changed(changed(pipes, "N0-N1", diameter=300), "N1-N2", diameter=bore), nodes)
    assert set(result.problems) == {(code, "N1-N2") for code in codes}


def test_twin_outlets_and_stations_do_not_narrow():
    pipes, nodes = street([100, 99, 98])
    pipes = changed(pipes, "N0-N1", diameter=300)
    twin = run([*pipes, pipe("N1", "X", 99, 98, 200)], [*nodes, node("X", 100, 100)])
    assert not {"narrows", "narrows_slightly"} & (twin.codes | run(pipes, changed(nodes, "N1", kind="pump")).codes)


def test_an_old_network_is_not_buried_under_problems():
    pipes, nodes = random_tree(1, 200)
    pipes = [{**item, "diameter": 400} for item in pipes]

    def problems(depth):
        return run(pipes, [{**item, "ground": item["ground"] - 2.5 + depth} for item in nodes]).problems

    shallow = problems(1.3)
    assert len(shallow) == 21 and "179" in shallow["more_cover_short", None]
    assert list(problems(0.1)) == [("ground_misfit", None)] and list(problems(300)) == [("levels_apart", None)]
