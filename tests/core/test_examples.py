import doctest
import importlib
import pkgutil

import pytest

import sewer_design.core
from support import EXAMPLES, example, expected, run


@pytest.mark.parametrize("name", sorted(path.parent.name for path in EXAMPLES.glob("*/expected.csv")))
def test_worked_example(name):
    result = run(*example(name))
    for row in expected(EXAMPLES / name):
        value = getattr(getattr(result, row["layer"])[row["id"]], row["field"])
        assert value == pytest.approx(float(row["value"]), abs=float(row["tolerance"]) + 1e-12), row


def test_worked_numbers_in_docstrings():
    modules = [
        importlib.import_module(found.name)
        for found in pkgutil.walk_packages(sewer_design.core.__path__, "sewer_design.core.")
    ]
    outcomes = [doctest.testmod(module) for module in modules]
    assert sum(outcome.attempted for outcome in outcomes) > 10
    assert not any(outcome.failed for outcome in outcomes)


@pytest.mark.parametrize(("name", "preset"), [("bukovec", "slovenia"), ("block-of-flats", "poland")])
def test_preset_gives_the_published_design(name, preset):
    pipes, nodes, _ = example(name)
    result = run(pipes, nodes, preset=preset)
    for row in expected(EXAMPLES / name):
        if row["origin"] == "published":
            value = getattr(getattr(result, row["layer"])[row["id"]], row["field"])
            assert value == pytest.approx(float(row["value"]), abs=float(row["tolerance"])), row
