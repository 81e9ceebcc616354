"""The inputs `barrels` and `hazen_c`."""

import pytest
from test_sheets import calculate, sheets

from sewer_design.core.design.bill import bill_of
from sewer_design.core.design.designer import design
from sewer_design.core.design.prices import Prices
from sewer_design.core.present.sheets.model import Step
from support import changed, main, network, node, pipe, rules_of, run


def street(barrels=None, flow=10, rules=""):
    nodes = [
        node("A", 0, q_point=flow, ground=23),
        node("W", 80, pump_flow=1.5 * flow, ground=23),
        node("M", 580, ground=29),
    ]
    pipes = [pipe("A", "W", 21, 20, barrels=barrels), main("W", "M", 21, 27, 125, barrels=barrels, hazen_c=95, zeta=3)]
    return run(pipes, nodes, rules)


@pytest.mark.parametrize("rules", ["", "[gravity]\nfriction = colebrook"])
def test_three_barrels_are_three_pipes_with_a_third_of_the_flow(rules):
    one, three = street(rules=rules), street(3, 30, rules)
    for name in one.pipes:
        for field in ("velocity", "fill", "shear", "slope_min", "v_full", "headloss"):
            assert getattr(three.pipes[name], field) == pytest.approx(getattr(one.pipes[name], field))
    assert three.pipes["A-W"].q_full == pytest.approx(3 * one.pipes["A-W"].q_full)
    bills = [bill_of(result.analysis, Prices()) for result in (one, three)]
    for item in ("gravity_pipe", "pressure_pipe", "excavation"):
        single, triple = (bill.quantity[bill.item == item].sum() for bill in bills)
        assert triple == pytest.approx(3 * single) and single > 0


@pytest.mark.parametrize("law", ["colebrook", "manning", "hazen_williams"])
def test_an_own_c_holds_under_every_law(law):
    friction = 10.67 * 500 * 0.015**1.852 / 95**1.852 / 0.125**4.871
    assert street(rules=f"[pressure]\nfriction = {law}").stations["W"].h_friction == pytest.approx(friction, rel=1e-4)


@pytest.mark.parametrize("barrels", [1.5, "two", 500])
def test_unusable_barrels_give_no_number(barrels):
    result = street(barrels)
    assert [(row.status, row.velocity) for row in result.pipes.values()] == [("no_data", None)] * 2
    assert any("barrels" in message for message in result.problems.values())


def test_the_sheets_can_be_followed():
    steps = [item for sheet in sheets(street(2).analysis) for item in sheet.items if isinstance(item, Step)]
    assert {"Flow in each barrel", "Friction factor (Hazen-Williams)"} <= {step.label for step in steps}
    for step in steps:
        if step.formula and step.result == step.result:
            assert calculate(step) == pytest.approx(step.result, rel=1e-6), step.label


def test_design_leaves_them_alone():
    nodes = [node("A", 0, q_point=9, ground=23), node("W", 80, ground=23), node("M", 580, ground=29)]
    pipes = [pipe("A", "W", diameter=None, barrels=2), main("W", "M", None, None, None)]
    pipes = changed(pipes, "W-M", hazen_c=95)
    made = design(network(pipes, nodes), rules_of(), Prices())
    assert not {"barrels", "hazen_c"} & set(made.filled["pipes"])
    assert made.analysis.network.pipes.barrels[0] == 2 and made.analysis.mains.coefficient[0] == 95


def test_a_station_counts_all_the_barrels_of_its_main():
    one, three = (result.analysis.stations.at(0) for result in (street(), street(3, 30)))
    assert (three.retention, three.h_surge, three.q_cleansing) == pytest.approx(
        (one.retention, one.h_surge, 3 * one.q_cleansing)
    )


def test_design_sizes_each_barrel_for_its_share():
    def bores(barrels):
        nodes = [node("A", 0, q_point=40 * barrels, ground=23), node("W", 80, ground=23), node("M", 580, ground=29)]
        pipes = [pipe("A", "W", diameter=None, barrels=barrels), main("W", "M", None, None, None, barrels=barrels)]
        return design(network(pipes, nodes), rules_of(), Prices()).analysis.network.pipes.diameter.tolist()

    assert bores(4) == bores(1)
