"""One row for each cause."""

import random
from collections import Counter

import numpy as np
import pytest

from sewer_design.core.analysis import analyse
from sewer_design.core.design.trial import NewMain, Trial, tried
from sewer_design.core.present.problem_rows import ProblemRows
from sewer_design.core.present.problem_table import problem_digest, problem_results
from sewer_design.core.present.sheets.manhole import node_sheet
from sewer_design.core.present.sheets.model import Remark
from sewer_design.core.present.sheets.pipe import pipe_sheet
from sewer_design.core.schema.problem_list import PROBLEMS, SEVERITIES
from sewer_design.core.schema.problem_titles import TITLES, problem_title
from support import network, node, pipe, rules_of

NODES = [node("A", 0, population=100), node("B", 100), node("C", 200)]


def analysis_of(pipes, nodes=NODES):
    return analyse(network(pipes, nodes), rules_of())


def listed(pipes, nodes=NODES):
    table = problem_results(analysis_of(pipes, nodes).network)
    return [table.at(row) for row in range(table.size)]


def remarks(sheet):
    return [item.text for item in sheet.items if isinstance(item, Remark)]


def lateral(name, x):
    return {"id": name, "diameter": 150, "invert_up": 104, "invert_dn": 103, "line": [(x, 30), (x, 0)]}


@pytest.mark.parametrize(
    ("high", "low", "code", "words"),
    [
        (None, None, "no_level", ["'invert_up' and 'invert_dn' are unknown"]),
        (0, 0, "zero_level", ["'invert_up' and 'invert_dn' are 0"]),
        (9999, 9999, "placeholder", ["'invert_up' and 'invert_dn' hold 9999"]),
        (9999, -9999, "placeholder", ["'invert_up' holds 9999", "'invert_dn' holds -9999"]),
        (None, 0, "zero_level", ["'invert_up' is unknown", "'invert_dn' is 0"]),
        (0, "deep", "zero_level", ["'invert_up' is 0", "'invert_dn' holds 'deep'"]),
        (100, 0, "zero_level", ["'invert_dn' is 0"]),
    ],
)
def test_unknown_inverts_are_one_error(high, low, code, words):
    (problem,) = listed([pipe("A", "B", 101, 100), pipe("B", "C", high, low)])
    assert (problem.severity, problem.code, problem.feature) == ("error", code, "B-C")
    assert all(part in problem.message for part in words) and problem.message.count("not checked") == 1


def test_a_zero_that_the_manhole_makes_good_stays_a_warning():
    (problem,) = listed([pipe("A", "B", 101, 0)], [NODES[0], node("B", 100, invert=100)])
    assert (problem.severity, problem.code) == ("warning", "zero_level") and "not checked" not in problem.message


def test_different_causes_stay_apart():
    found = listed([pipe("A", "B", 101, 100), pipe("B", "C", None, 99, diameter=None)])
    assert sorted(problem.code for problem in found) == ["no_diameter", "no_level"]


@pytest.mark.parametrize(("high", "low", "named", "sound"), [(None, 100, "up", "dn"), (101, None, "dn", "up")])
def test_a_cut_pipe_tells_each_problem_once_and_blames_the_blank_end(high, low, named, sound):
    pipes = [pipe("A", "B", high, low, diameter=None), lateral("x", 30), lateral("y", 60)]
    found = [problem for problem in listed(pipes, NODES[:2]) if problem.feature == "A-B"]
    assert sorted(problem.code for problem in found) == ["no_diameter", "no_level"]
    words = " ".join(problem.message for problem in found)
    assert f"invert_{named}" in words and f"invert_{sound}" not in words


@pytest.mark.parametrize(
    ("code", "values", "worst"), [("frost", "cover least", "0.20 m"), ("step_up", "step", "0.70 m")]
)
def test_the_worst_stretch_is_told(code, values, worst):
    built = network([pipe("A", "B", 101, 100), lateral("x", 30), lateral("y", 60)], NODES[:2])
    numbers = dict(zip(values.split(), (np.array([0.5, 0.2, 0.7]), 0.8)))
    built.problems.add(code, "pipes", np.flatnonzero(built.pipes.row == 0), **numbers)
    table = problem_results(built)
    (message,) = table.message[table.code == code]
    assert worst in message


def test_a_missing_manhole_is_one_row_at_its_place_and_on_every_sheet():
    pipes = [pipe("A", "X", 101, 100, line=[(0, 0), (100, 0)]), pipe("X", "C", 100, 99, line=[(100, 0), (200, 0)])]
    (problem,) = listed(pipes, [NODES[0], NODES[2]])
    assert problem.code == "node_absent" and tuple(problem.xy) == (100, 0) and "A-X, X-C" in problem.message
    analysis = analysis_of(pipes, [NODES[0], NODES[2]])
    for sheet in (pipe_sheet(analysis, 0), pipe_sheet(analysis, 1), node_sheet(analysis, 2)):
        assert remarks(sheet).count(problem.message) == 1


def test_one_stand_in_name_at_two_places_is_two_rows():
    pipes = [pipe("A", "?", 101, 100, line=[(0, 0), (0, 90)]), pipe("?", "C", 100, 99, line=[(200, 90), (200, 0)])]
    found = listed(pipes, [NODES[0], NODES[2]])
    assert {(row.code, *row.xy) for row in found} == {("node_absent", 0, 90), ("node_absent", 200, 90)}


def test_a_ring_and_a_fork_are_one_row_each():
    nodes = [*NODES, node("D", 100, 100)]
    ring = listed([pipe("A", "B", 101, 100), pipe("B", "D", 101, 100), pipe("D", "A", 101, 100)], nodes)
    assert [problem.code for problem in ring].count("cycle") == 1
    (fork,) = listed([pipe("A", "B", 101, 100), pipe("B", "C", 100, 99), pipe("B", "D", 100, 99)], nodes)
    assert "B-C 50 %, B-D 50 %" in fork.message and tuple(fork.xy) == (100, 0)


def test_a_trial_main_beside_a_cut_pipe_and_a_missing_manhole():
    pipes = [pipe("X", "B", None, 100, line=[(0, 0), (100, 0)]), lateral("x", 30)]
    trial = Trial(0, new_main=NewMain(100.0, 110.0, 0.08))
    table = problem_results(analyse(tried(network(pipes, [NODES[1]]), rules_of(), trial), rules_of()).network)
    assert sorted(table.code[table.feature == "X-B"]) == ["no_level", "node_absent"]
    assert table.xy[table.code == "node_absent"].tolist() == [[0, 0]]


def test_a_later_finding_is_not_missed():
    built = network([pipe("A", "B", 101, 100)], NODES[:2])
    assert ProblemRows(built).size == 0
    built.problems.add_general("selection", "pipes")
    assert problem_results(built).code.tolist() == ["selection"]


def faulty_town(seed):
    dice = random.Random(seed)
    nodes = [node(f"M{number}", 50 * number, dice.uniform(0, 900), population=5) for number in range(40)]
    pipes = []
    for number in range(1, 40):
        up, down = nodes[number], nodes[dice.randrange(number)]
        levels = [dice.choice([level] * 3 + [None, 0, 9999]) for level in (100 + number, 100 + nodes.index(down))]
        pipes.append(pipe(up["id"], down["id"], *levels, dice.choice([250, 250, None]), line=[up["xy"], down["xy"]]))
    return pipes, [item for item in nodes if dice.random() < 0.8]


@pytest.mark.parametrize("seed", range(8))
def test_each_fault_is_one_row_in_any_order(seed):
    pipes, nodes = faulty_town(seed)
    found = listed(pipes, nodes)
    unlevelled = [item["id"] for item in pipes if {item["invert_up"], item["invert_dn"]} & {None, 0, 9999}]
    of_levels = [row for row in found if row.code in ("no_level", "zero_level", "placeholder")]
    assert sorted(row.feature for row in of_levels) == sorted(unlevelled)
    counts = Counter(row.code for row in found)
    assert (counts["node_absent"], counts["node_made"]) == (40 - len(nodes), 0)
    assert counts["no_diameter"] == sum(item["diameter"] is None for item in pipes)
    ranks = [SEVERITIES.index(row.severity) for row in found]
    assert ranks == sorted(ranks)
    random.Random(seed).shuffle(pipes)
    told = [
        sorted((row.code, row.feature, row.message) for row in rows) for rows in (found, listed(pipes, nodes[::-1]))
    ]
    assert told[0] == told[1]


def test_the_log_gives_the_totals():
    table = problem_results(analysis_of([pipe("A", "B", 0, 0), pipe("B", "C", 100, 101, diameter=None)]).network)
    assert problem_digest(table)[-1] == ("note", "Errors: 2. Warnings: 1. Notes: 0.")


def test_titles():
    assert set(TITLES) <= set(PROBLEMS) and max(map(len, TITLES.values())) <= 45
    assert problem_title("a_new_code") == "A new code"
