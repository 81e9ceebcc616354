"""Small networks for tests of the core, written as lists of dicts in the fields' own units."""

import csv
import json
import math
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from sewer_design.core.analysis import analyse
from sewer_design.core.network.build import build_network
from sewer_design.core.numerics.geometry import Shapes
from sewer_design.core.present.outputs import as_cells, in_units, pipe_results
from sewer_design.core.present.problem_table import problem_results
from sewer_design.core.reading.layer import RawLayer
from sewer_design.core.reading.lookup import LookupTable
from sewer_design.core.reading.plane import Crs
from sewer_design.core.schema.result_fields import MANHOLE_RESULTS, PIPE_RESULTS, STATION_RESULTS
from sewer_design.core.schema.rules import Rules
from sewer_design.core.schema.units import Units
from sewer_design.core.stations.catalogue import read_catalogue

EXAMPLES = Path(__file__).parent / "examples"
DATA = Path(__file__).parents[2] / "shared" / "data"
needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="the public trial data are not beside this checkout")
GRID = Crs("grid", False, 1.0, None, lambda proj: ((lambda xy: xy * 0 + 1 if "longlat" in proj else xy), lambda xy: xy))


def node(name, x, y=0, **values):
    return {"id": name, "xy": (x, y), **values}


def pipe(up, down, high=None, low=None, diameter=250, **values):
    ends = {"from_node": up, "to_node": down, "invert_up": high, "invert_dn": low}
    return {"id": f"{up}-{down}", "diameter": diameter, **ends, **values}


def main(up, down, high, low, diameter=80, **values):
    return pipe(up, down, high, low, diameter, kind="pressure", **values)


def drawn(pipes, nodes):
    """The pipes with a `line` between their nodes, unless they have one."""
    places = {item.get("id"): item["xy"] for item in nodes}
    return [
        item if "line" in item else {**item, "line": [places[item["from_node"]], places[item["to_node"]]]}
        for item in pipes
    ]


def without(items, *names):
    return [{name: value for name, value in item.items() if name not in names} for item in items]


def columns(items):
    names = dict.fromkeys(name for item in items for name in item if name not in ("xy", "line"))
    return {name: [item.get(name) for item in items] for name in names}


def network(pipes, nodes, **options):
    pipes = drawn(pipes, nodes or [])
    raw = RawLayer.of("pipes", columns(pipes), Shapes.of([item["line"] for item in pipes]))
    points = nodes and RawLayer.of(
        "manholes", columns(nodes), Shapes.of([[item["xy"]] if item["xy"] else [] for item in nodes])
    )
    return build_network(raw, points or None, GRID, **options)


def rules_of(text="", preset="default"):
    return Rules.preset(preset).with_text(text, "test.ini")


def rows(table, fields, ids, units):
    cells = {name: as_cells(in_units(table, field, units), field) for name, field in fields.items()}
    return {
        key: SimpleNamespace(**{name: column[row] for name, column in cells.items()}) for row, key in enumerate(ids)
    }


def view(analysis):
    """Results by id, as a user gets them."""
    built, units = analysis.network, analysis.network.units
    problems = problem_results(built)
    return SimpleNamespace(
        analysis=analysis,
        pipes=rows(pipe_results(analysis), PIPE_RESULTS, built.pipes.id[: built.feature_count], units),
        nodes=rows(analysis.nodes, MANHOLE_RESULTS, built.nodes.id, units),
        stations=rows(analysis.stations, STATION_RESULTS, analysis.stations.id, units),
        problems=dict(zip(zip(problems.code, problems.feature), problems.message)),
        codes=set(problems.code),
    )


def run(pipes, nodes, rules="", preset="default", catalogue=None, **options):
    return view(analyse(network(pipes, nodes, **options), rules_of(rules, preset), catalogue))


def pumps(**curves):
    """A catalogue from lists of (l/s, m). A name that starts with "grinder" has one."""
    points = [[model, *point, int(model.startswith("grinder"))] for model, curve in curves.items() for point in curve]
    return read_catalogue(LookupTable("pumps", [["model", "flow", "head", "grinder"], *points]), Units())


def example(name):
    """The pipes, nodes and rules of a worked example."""
    pipes, nodes = (
        json.loads((EXAMPLES / name / f"{layer}.geojson").read_text())["features"] for layer in ("pipes", "manholes")
    )
    return (
        [{**item["properties"], "line": item["geometry"]["coordinates"]} for item in pipes],
        [{**item["properties"], "xy": item["geometry"]["coordinates"]} for item in nodes],
        (EXAMPLES / name / "rules.ini").read_text(),
    )


def expected(folder):
    with open(folder / "expected.csv") as file:
        return list(csv.DictReader(file))


def changed(items, key, **values):
    return [{**item, **values} if item["id"] == key else item for item in items]


def random_tree(seed, size=40, stations=0):
    """A falling gravity tree to the outfall N0. Some of its pipes may be force mains."""
    random = np.random.default_rng(seed)
    nodes, pipes, levels = [node("N0", 0, kind="outfall", ground=103.0)], [], [100.0]
    pumped = set(random.choice(np.arange(1, size), stations, replace=False).tolist())
    for number in range(1, size):
        parent = int(random.integers(max(number - 4, 0), number))
        xy = (60.0 * number, float(random.uniform(-400, 400)))
        length = math.dist(xy, nodes[parent]["xy"])
        levels.append(round(levels[parent] + (-4 if number in pumped else length * random.uniform(0.003, 0.02)), 3))
        loads = {"population": int(random.integers(5, 200)), "area_ha": round(random.uniform(0, 2), 2)}
        nodes.append(node(f"N{number}", *xy, ground=levels[-1] + 2.5, **loads))
        if number in pumped:
            nodes[-1].update(kind="pump", inlet_lvl=levels[-1])
        make, bore = (main, 110) if number in pumped else (pipe, float(random.choice([250, 300, 400])))
        pipes.append(make(f"N{number}", f"N{parent}", levels[-1], levels[parent], bore))
    return drawn(pipes, nodes), nodes


def assert_same(first, second, leave=("reversed",), rel=1e-9):
    assert first.keys() == second.keys()
    for key, row in first.items():
        mine, theirs = (
            {name: value for name, value in vars(item).items() if name not in leave} for item in (row, second[key])
        )
        close = {
            name: pytest.approx(value, rel=rel, abs=1e-9) if isinstance(value, float) else value
            for name, value in theirs.items()
        }
        assert mine == close, key


def overlaps(texts):
    """The pairs of texts whose boxes meet."""
    boxes = [(text.text, text.box()) for text in texts]
    return [
        (name, other)
        for place, (name, a) in enumerate(boxes)
        for other, b in boxes[:place]
        if min(a[2], b[2]) - max(a[0], b[0]) > 0.01 and min(a[3], b[3]) - max(a[1], b[1]) > 0.01
    ]
