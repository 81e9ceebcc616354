"""The records that the steps of the calculation return."""

from collections import Counter
from dataclasses import is_dataclass

import numpy as np
import pytest

from sewer_design.core.analysis import NodeResults, PipeResults, Stations, analyse
from sewer_design.core.loads.own import stated_loads
from sewer_design.core.numerics.by_name import parts_of
from sewer_design.core.stations.catalogue import generic_catalogue
from support import EXAMPLES, example, network, node, pipe, rules_of


def own_fields(record):
    return getattr(record, "__annotations__", ()) if is_dataclass(record) else ()


@pytest.mark.parametrize("record", [PipeResults, NodeResults, Stations])
def test_each_result_comes_from_one_step(record):
    declared = Counter(name for step in record.__mro__ for name in own_fields(step))
    assert {name for name, count in declared.items() if count > 1} == set()


def freeze(value):
    if isinstance(value, np.ndarray):
        value.flags.writeable = False
    elif is_dataclass(value):
        for part in vars(value).values():
            freeze(part)
    return value


@pytest.mark.parametrize("name", sorted(path.name for path in EXAMPLES.iterdir() if path.is_dir()))
def test_no_step_writes_into_the_result_of_another(name, monkeypatch):
    pipes, nodes, rules = example(name)
    built, rules = network(pipes, nodes), rules_of(rules)
    plain = analyse(built, rules, generic_catalogue())
    steps = ("find_", "size_", "solve_", "carry_", "flows_", "install_", "try_", "part_full_", "full_")
    for key, step in list(analyse.__globals__.items()):
        if key.startswith(steps):
            monkeypatch.setitem(analyse.__globals__, key, lambda *given, step=step: freeze(step(*given)))
    frozen = analyse(built, rules, generic_catalogue())
    assert not frozen.pipes.q_full.flags.writeable
    np.testing.assert_array_equal(frozen.pipes.velocity, plain.pipes.velocity)
    np.testing.assert_array_equal(frozen.stations.pump_head, plain.stations.pump_head)


def test_people_and_dwellings_follow_from_each_other():
    nodes = [node("A", 0, population=10), node("B", 50, dwellings=3, fixtures="2 wc"), node("C", 100)]
    stated = stated_loads(network([pipe("A", "B", 10, 9), pipe("B", "C", 9, 8)], nodes).nodes, rules_of().loads)
    np.testing.assert_array_equal(stated.people, [10, 12, np.nan])
    np.testing.assert_array_equal(stated.dwellings, [2.5, 3, np.nan])
    np.testing.assert_array_equal(stated.units, [np.nan, 5, np.nan])
    with pytest.raises(TypeError, match="people"):
        parts_of(stated, stated)
