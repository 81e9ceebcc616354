"""The records of a network: they follow the declared fields, and no step changes what it was handed."""

from dataclasses import FrozenInstanceError, fields

import numpy as np
import pytest

from sewer_design.core.analysis import analyse
from sewer_design.core.design.designer import design
from sewer_design.core.design.prices import Prices
from sewer_design.core.design.trial import NewMain, Trial, first_main, tried
from sewer_design.core.network.routing import route
from sewer_design.core.schema.fields import INPUTS, MANHOLE_INPUTS, ManholeInputs, PipeInputs
from support import network, rules_of


def street(ground="104", **head):
    pipes = [{"id": "P", "line": [(0, 0), (100, 0)], "diameter": 200, "invert_up": 102, "invert_dn": 101}]
    nodes = [{"id": "A", "xy": (0, 0), "ground": ground, **head}, {"id": "B", "xy": (100, 0), "ground": 103}]
    return network(pipes, nodes)


@pytest.mark.parametrize(("role", "record"), [("pipes", PipeInputs), ("manholes", ManholeInputs)])
def test_each_input_has_the_type_of_its_quantity(role, record):
    built = street().features(role)
    assert len(INPUTS[role]) < 63  # each has a bit in `faults`
    for item in fields(record):
        declared = INPUTS[role][item.name]
        expected = "Floats" if declared.is_number else "Texts" if declared.quantity in ("text", "id") else "Ints"
        assert item.type == expected, item.name
        assert built.column(item.name).dtype.kind == {"Floats": "f", "Texts": "O", "Ints": "i"}[expected]


def test_a_fault_marks_one_cell_and_follows_its_row():
    nodes = street(ground="high", valve_flow="much").nodes
    assert [name for name in MANHOLE_INPUTS if nodes.is_faulty(name).any()] == ["ground", "valve_flow"]
    assert nodes.take([1, 0]).is_faulty("ground").tolist() == [False, True]
    assert nodes.at(0).is_faulty("ground")
    assert nodes.with_blank_rows(1).is_faulty("ground").tolist() == [True, False, False]
    mended = nodes.with_faults("ground", np.array([0]), False)
    assert not mended.is_faulty("ground").any()
    assert mended.is_faulty("valve_flow")[0]
    with pytest.raises(KeyError):
        nodes.is_faulty("grond")


def test_no_step_writes_into_the_network_it_is_handed():
    pipes = [
        {"id": "P", "line": [(0, 0), (100, 0)], "material": "concrete"},
        {"id": "lateral", "line": [(50, 40), (50, 0)]},
    ]
    places = {"A": (0, 0), "twin": (0, 0), "B": (100, 0), "C": (50, 40)}
    nodes = [{"id": name, "xy": xy, "ground": 104 - xy[0] / 100, "population": 50} for name, xy in places.items()]
    built, rules = network(pipes, nodes), rules_of("[gravity]\nfriction_by_material = yes")
    for column in (*built.pipes.parts().values(), *built.nodes.parts().values()):
        column.flags.writeable = False
    findings = list(built.problems.findings)
    routed = route(built, rules)
    assert (routed.nodes.population[0], built.nodes.population[0]) == (100, 50)
    assert route(routed, rules).pipes.by_material.tolist() == [True, False, True]
    assert design(built, rules, Prices()).analysis.network.pipes.designed.all()
    changed = tried(built, rules, Trial(2, {"well_diam": 2.0}, new_main=NewMain(100, 110, 0.08)))
    assert changed.pipes.size == built.pipes.size + 1
    assert list(map(id, built.problems.findings)) == list(map(id, findings))
    with pytest.raises(FrozenInstanceError):
        built.pipes.diameter = routed.pipes.diameter


def first_bore(inflow, **pressure):
    rules = rules_of("[pressure]\n" + "\n".join(f"{key} = {value}" for key, value in pressure.items()))
    return first_main(analyse(street(q_point=inflow), rules), 1).bore


def test_a_first_main_is_clean_even_where_the_rules_ask_for_no_least_velocity():
    # The margin and the design multiple make 1.1 × 2 × 20 l/s, which fills a bore of 283 mm at 0.7 m/s.
    assert 0.25 < first_bore(20, v_min=0) == first_bore(20, v_min=0.7) <= 0.283


def test_a_first_main_keeps_below_the_greatest_velocity():
    assert 0.044 / (np.pi / 4 * first_bore(20, v_min=1.0, v_max=1.01) ** 2) <= 1.01
