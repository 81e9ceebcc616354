"""Head curves that a catalogue cannot hold as they are."""

import pytest
from test_swmm_import import STATION, model, results_of, saved

from engines import run_swmm
from qgis_support import by_id


def with_curve(points):
    return STATION.replace("5 40 20 20 30 0", points)


@pytest.mark.parametrize(
    "points",
    ["2 60 10 40 16 20 20 0 25 0", "1 40 5 40 20 20 30 0", "2 60 8 20 12 20 28 20 30 0", "2 60 8 20 28 20"],
    ids=["at no flow", "at the run-out", "around the duty point", "to the end"],
)
def test_a_flat_stretch_gives_the_engines_flow(project, tmp_path, points):
    path = saved(tmp_path, with_curve(points))
    station = by_id(results_of(path)["OUTPUT_STATIONS"])["w"]
    assert station.q_duty == pytest.approx(run_swmm(path)["p"].flow, rel=0.02)


@pytest.mark.parametrize("points", ["2 60 10 20 16 30 20 0", "-2 60 20 0", "2 60 20 -5"])
def test_a_curve_of_no_use_gives_no_rate(project, tmp_path, points):
    read = model(with_curve(points))
    assert "pump_flow" not in read.nodes["W"] and not read.pumps
    assert ("import_changed", "w") in [note[:2] for note in read.notes]
    problems = results_of(saved(tmp_path, with_curve(points)))["OUTPUT_PROBLEMS"]
    assert "pump_unknown" in [problem["code"] for problem in problems.getFeatures()]
