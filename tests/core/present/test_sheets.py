"""A checker with a calculator must be able to follow every step."""

import math
import re

import numpy as np
import pytest

from sewer_design.core.analysis import analyse
from sewer_design.core.design.trial import NewMain, Trial, tried
from sewer_design.core.present.drawing.canvas import Drawing, Text
from sewer_design.core.present.sheets.html import sheet_html
from sewer_design.core.present.sheets.manhole import node_sheet
from sewer_design.core.present.sheets.model import SYMBOL, Step
from sewer_design.core.present.sheets.pipe import pipe_sheet
from sewer_design.core.schema.result_fields import STATION_RESULTS
from sewer_design.core.stations.catalogue import generic_catalogue
from support import assert_same, changed, example, main, network, node, overlaps, pipe, rows, rules_of, run

CASES = [
    ("bukovec", ""),
    ("jemiolow", "[pressure]\nfriction = walden\n[gravity]\nfriction = colebrook\n[loads]\npeak_method = babbitt"),
    ("block-of-flats", "[pressure]\nfriction = hazen_williams"),
    ("hill-town", ""),
    ("hill-town", "[loads]\npeak_method = fixtures\nfixtures_up_to = 200\n[gravity]\nmin_flow = 1.5"),
    *(
        ("pressure-village", f"[pressure]\nshared_flow = {way}")
        for way in ("population", "rational", "simultaneous", "probability", "all")
    ),
    ("vacuum-airvac", "[vacuum]\nfriction_flow = mean"),
    ("vacuum-dolecki", ""),
    ("vacuum-dolecki", "[vacuum]\ncall_rate = published\nair_valves = yes"),
    ("vacuum-olszewski", ""),
]


def sheets(analysis):
    with np.errstate(all="ignore"):
        yield from (node_sheet(analysis, row) for row in range(analysis.network.nodes.size))
        yield from (pipe_sheet(analysis, row) for row in range(analysis.network.pipes.size))


def calculate(step):
    text = SYMBOL.sub(lambda found: f"({step.values[found[1]][0]!r})", step.formula)
    for sign, python in {"·": "*", "−": "-", "²": "**2", "^": "**", "√": "sqrt", "π": "pi", "ln(": "log("}.items():
        text = text.replace(sign, python)
    return eval(text, vars(math).copy())


def text_of(sheet):
    return sheet_html(sheet, lambda drawing: "").replace("&nbsp;", " ")


@pytest.mark.parametrize(("name", "more"), CASES)
def test_every_formula_gives_its_result(name, more):
    pipes, nodes, rules = example(name)
    nodes = [{**item, "gw_level": item["ground"] - 0.5} for item in nodes]
    if name == "jemiolow":
        nodes = changed(nodes, "P1", riser_len=3, riser_zeta=2, pump_model="Generic 8-14")
    if name.startswith("vacuum"):
        nodes = [*changed(nodes, "V0", stop_lvl=47), node("OUT", 501_800, 300_000)]
        pipes = [*pipes, main("V0", "OUT", 48.6, 53, 96.8)]
    analysis = analyse(network(pipes, nodes), rules_of(rules).with_text(more, "more"), generic_catalogue())
    checked = 0
    for sheet in sheets(analysis):
        assert "nan" not in text_of(sheet)
        for item in sheet.items:
            if isinstance(item, Step) and item.formula:
                assert calculate(item) == pytest.approx(item.result, rel=1e-6), (sheet.title, item)
                checked += 1
            if isinstance(item, Drawing):
                assert not overlaps([part for part in item.items if isinstance(part, Text)]), sheet.title
    assert checked > 30


def test_sheets_survive_missing_data():
    for name in ("pressure-village", "vacuum-dolecki", "vacuum-airvac", "vacuum-olszewski", "bukovec"):
        for field in ("diameter", "invert_dn", "invert_up", "ground", "invert", "population", "inlet_lvl", "lifts"):
            pipes, nodes, rules = example(name)
            pipes, nodes = ([{**item, field: None} for item in items] for items in (pipes, nodes))
            assert not any("nan" in text_of(sheet) for sheet in sheets(run(pipes, nodes, rules).analysis))


def test_the_cures_cure():
    nodes = [node("A", 0, q_point=1.83), node("B", 60)]
    text = text_of(pipe_sheet(run([pipe("A", "B", 100.3, 100)], nodes).analysis, 0))
    slope, flow, bore = (float(re.search(f"A {name} of ([0-9.]+)", text)[1]) for name in ("slope", "flow", "bore"))
    for cured, inflow in (
        (pipe("A", "B", 100 + 0.06 * slope, 100), 1.83),
        (pipe("A", "B", 100.3, 100), flow),
        (pipe("A", "B", 100.3, 100, bore), 1.83),
    ):
        assert 0.5 <= run([cured], changed(nodes, "A", q_point=inflow)).pipes["A-B"].velocity < 0.52


def test_a_name_stays_text():
    name = "<script>{x}&"
    analysis = run(
        [pipe("A", name, 101, 100), main(name, "B", 100, 105)],
        [node("A", 0, population=9), node(name, 50), node("B", 99)],
    ).analysis
    assert all("<script>" not in text_of(sheet) for sheet in sheets(analysis))
    assert "&lt;script&gt;{x}&amp;" in text_of(node_sheet(analysis, 1))


def test_a_tried_station_equals_a_drawn_one():
    nodes = [
        node("A", 0, population=300),
        node("B", 50, ground=102.5),
        node("C", 100),
        node("X", 50, 200),
        node("Y", 99, 200),
    ]
    pipes = [pipe("A", "B", 101, 100), pipe("B", "C", 100, 99), pipe("X", "Y", 108, 107)]
    trial = Trial(1, {"well_diam": 2.0}, new_main=NewMain(200, 108, 0.08, outlet=3))
    result = analyse(tried(network(pipes, nodes), rules_of(), trial), rules_of())
    assert_same(
        rows(result.stations, STATION_RESULTS, ["B"], result.network.units),
        run([*pipes, main("B", "X", 101.22, 108)], changed(nodes, "B", well_diam=2)).stations,
    )
