"""Every tool reads a design back as it was made."""

import re

import numpy as np
import pytest

from qgis_support import OUTPUTS, analysed, by_id, layers, onward, process, records
from sewer_design.core.schema.result_fields import PIPE_RESULTS, STATION_RESULTS
from support import assert_same, changed, drawn, main, node, pipe, without

pytestmark = pytest.mark.usefixtures("project")
IDS = ("from_node", "to_node")


def terrain(seed, size=25):
    """Blank pipes without ids on rough ground, some drawn backwards, some with a lateral or a manhole on their side."""
    random = np.random.default_rng(seed)
    nodes, pipes, extra = [node("N0", 0, ground=100.0, kind="outfall")], [], []
    for number in range(1, size):
        parent = nodes[int(random.integers(max(number - 3, 0), number))]
        ground = round(parent["ground"] + random.uniform(-2.5, 3), 2)
        here = node(f"N{number}", 30 * number, random.uniform(-40, 40), ground=ground)
        nodes.append({**here, "population": int(random.choice([0, 20, 200]))})
        line = [here["xy"], parent["xy"]][:: -1 if random.random() < 0.3 else 1]
        pipes.append({"id": f"P{number}", "kind": "gravity" if seed % 2 else None, "line": line})
        (x, y), middle, dice = np.mean(line, axis=0), (ground + parent["ground"]) / 2, random.random()
        if dice < 0.1:
            extra.append(node(f"H{number}", x, y + 8, ground=middle + 0.5, population=30))
            pipes.append({"id": f"L{number}", "line": [(x, y + 8), (x, y)]})
        elif dice < 0.2:
            extra.append(node(f"M{number}", x, y, ground=middle - 0.3, invert=middle - 3 if dice < 0.15 else None))
        elif dice < 0.3:
            extra.append(node(f"A{number}", *here["xy"], dwellings=3))
    return pipes, nodes + extra


def results(run):
    return by_id(run["OUTPUT_PIPES"], only=PIPE_RESULTS), by_id(run["OUTPUT_STATIONS"], only=STATION_RESULTS)


def assert_reads_back(made, *algorithms):
    for algorithm in algorithms:
        for again, first in zip(results(process(algorithm, **onward(made), **OUTPUTS)), results(made)):
            assert_same(again, first, leave=["note"], rel=1e-6)


@pytest.mark.parametrize("seed", range(12))
def test_analysis_and_a_second_design_give_the_same(seed):
    made = process("design", **layers(*terrain(seed)), **OUTPUTS)
    assert all(
        (row["from_node"], row["to_node"]) == (row["node_up"], row["node_dn"]) for row in records(made["OUTPUT_PIPES"])
    )
    assert_reads_back(made, "analyse", "design")


@pytest.mark.parametrize("seed", [1, 2])
def test_the_report_gives_the_same_heads(seed, tmp_path):
    made = process("design", **layers(*terrain(seed)), **OUTPUTS)
    process("report", **onward(made), OUTPUT=str(tmp_path / "report.html"))
    words = set(re.findall(r"\d+\.\d+", (tmp_path / "report.html").read_text()))
    heads = {f"{row['pump_head']:.2f}" for row in records(made["OUTPUT_STATIONS"])}
    assert heads and heads <= words


NODES = [node(name, 50 * number, ground=105.0 - number, population=40) for number, name in enumerate("ABCD")]


def test_inverts_that_followed_a_backward_drawing_follow_the_new_ids():
    pipes = drawn([pipe("A", "B", 103, 102), pipe("C", "B", 101, 102), pipe("C", "D", 101, None, None)], NODES)
    made = process("design", **layers(without(pipes, *IDS), changed(NODES, "D", kind="outfall")), **OUTPUTS)
    row = by_id(made["OUTPUT_PIPES"])["C-B"]
    assert (row.from_node, row.invert_up, row.to_node, row.invert_dn) == ("B", 102, "C", 101)
    assert_reads_back(made, "analyse")


def test_manholes_without_an_id_get_the_one_that_the_pipes_name():
    pipes = without(drawn([pipe(*ends, diameter=None) for ends in ("AB", "BC", "CD")], NODES), *IDS)
    made = process("design", **layers(pipes, changed(NODES, "B", id=None)), **OUTPUTS)
    assert by_id(made["OUTPUT_PIPES"])["A-B"].to_node in by_id(made["OUTPUT_MANHOLES"])
    assert "node_absent" not in {row["code"] for row in records(analysed(**onward(made))["OUTPUT_PROBLEMS"])}


def test_a_main_with_pumps_on_its_side_has_one_bore():
    nodes = [node("P", 0, ground=100.0, population=8), node("O", 300, ground=104.0, kind="outfall")]
    nodes += [node(f"H{x}", x, 20, ground=103.0, population=400) for x in (100, 200)]
    pipes = [main("P", "O", None, None, None)]
    pipes += [main(f"H{x}", None, None, None, None, line=[(x, 20), (x, 0)]) for x in (100, 200)]
    assert_reads_back(process("design", **layers(pipes, nodes), **OUTPUTS), "analyse", "design")
