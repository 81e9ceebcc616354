"""Exported models run in SWMM, and keep their water."""

import numpy as np
import pytest
from test_exchange import imported

from engines import continuity_error, run_epanet, run_swmm
from qgis_support import example_files, process
from sewer_design.core.exchange.epanet_export import EpanetExport
from sewer_design.core.exchange.swmm_export import SwmmExport
from support import DATA, EXAMPLES, changed, main, needs_data, node, pipe, pumps, run

ROUTINGS = ("dynwave", "steady", "kinwave")
NODES = [node("A", 0, q_point=9), node("W", 80, pump_flow=20), node("J", 400), node("M", 700), node("O", 760)]
PIPES = [pipe("A", "W", 21, 20), main("W", "J", 21, 24, 150), main("J", "M", 22, 27, 150), pipe("M", "O", 27, 26)]


def exported(folder, result, routing="dynwave"):
    """The file, and the codes of the export's problems."""
    with np.errstate(all="ignore"):
        (folder / "model.inp").write_text(SwmmExport(result.analysis, np.asarray, "dry", routing).text())
    return folder / "model.inp", {finding.code for finding in result.analysis.network.problems.findings}


@pytest.mark.parametrize("routing", ROUTINGS)
@pytest.mark.parametrize("name", ["village", *sorted(path.name for path in EXAMPLES.iterdir() if path.is_dir())])
def test_every_example_keeps_its_water(project, tmp_path, name, routing):
    if name == "village":
        made = process("example", OUTPUT_PIPES="TEMPORARY_OUTPUT", OUTPUT_MANHOLES="TEMPORARY_OUTPUT")
    given = {key: made[f"OUTPUT_{key}"] for key in ("PIPES", "MANHOLES")} if name == "village" else example_files(name)
    process("exportswmm", **given, ROUTING=routing, OUTPUT=str(tmp_path / "model.inp"))
    assert abs(continuity_error(tmp_path / "model.inp")) < 2.5


@needs_data
@pytest.mark.parametrize("routing", ROUTINGS[:2])
@pytest.mark.parametrize("name", ["589_H_Elements.inp", "780_H&H_SI_Units_Elements.inp"])
def test_public_models_keep_their_water(project, tmp_path, name, routing):
    results, given = imported(DATA / "swmm" / name)
    if results["OUTPUT_PUMPS"].featureCount():
        given["PUMP_CATALOGUE"] = results["OUTPUT_PUMPS"]
    process("exportswmm", **given, ROUTING=routing, OUTPUT=str(tmp_path / "model.inp"))
    assert abs(continuity_error(tmp_path / "model.inp")) < 2.5


@pytest.mark.parametrize("routing", ROUTINGS)
def test_a_main_whose_pipes_meet_at_two_levels(tmp_path, routing):
    path, codes = exported(tmp_path, run(PIPES, changed(NODES, "J", invert=19)), routing)
    assert abs(continuity_error(path)) < 2.5 and "export_level" in codes
    assert "W-J  W~out  J  320  0.011  0  0\n" in path.read_text()  # no offsets


def test_peaks_that_do_not_add_up_at_an_outfall(tmp_path):
    nodes = [node("A", 0, population=900), node("B", 90, 90, population=700), node("O", 90, kind="outfall")]
    result = run([pipe("A", "O", 11, 10), pipe("B", "O", 11, 10)], nodes, "[loads]\npeak_method = harmon")
    assert abs(continuity_error(exported(tmp_path, result)[0])) < 1


@pytest.mark.parametrize("routing", ROUTINGS[1:])
def test_forks_rising_pipes_and_loops_run_without_dynamic_wave(tmp_path, routing):
    nodes = [node(name, 50 * place, 30 * (place % 3)) for place, name in enumerate("ABCDEOXYZ")]
    pipes = [
        *(pipe("A", name, 15, 14, split=share) for name, share in zip("BCD", (0.5, 0.3, 0.2))),
        *(pipe("B", "E", 14, 14.2), pipe("C", "E", 14, 14), pipe("D", "E", 14, 13), pipe("E", "O", 13, 12)),
        *(pipe("X", "Y", 15, 14), pipe("Y", "Z", 14, 13), pipe("Z", "X", 13, 15)),
    ]
    path, codes = exported(tmp_path, run(pipes, changed(nodes, "A", q_point=20)), routing)
    flows = run_swmm(path, END_TIME="01:00:00")
    assert [flows[name].flow for name in ("B-E", "C-E", "D-E", "E-O")] == pytest.approx([10, 6, 4, 20], rel=1e-3)
    assert {"export_dummy", "export_loop"} <= codes


@pytest.mark.parametrize("routing", ROUTINGS)
def test_pipes_that_are_left_out_are_in_neither_model(tmp_path, routing):
    old = [main("W", "M", 21, 27, state="abandoned"), pipe("Q", "A", 22, 21, state="abandoned")]
    result = run([*PIPES, *old], [*NODES, node("Q", -50)])
    path, codes = exported(tmp_path, result, routing)
    assert set(run_swmm(path, END_TIME="00:30:00")) == {"W~pump", *(item["id"] for item in PIPES)}
    assert {code for code in codes if "left_out" in code or "skipped" in code} == {
        "abandoned_left_out",
        "export_left_out",
    }
    (tmp_path / "mains.inp").write_text(EpanetExport(result.analysis, np.asarray).text())
    assert set(run_epanet(tmp_path / "mains.inp").flows) == {"W~pump", "W-J", "J-M"}


@pytest.mark.parametrize("law", ["colebrook", "manning", "hazen_williams"])
def test_barrels_and_an_own_c_give_our_duty_in_both_engines(tmp_path, law):
    pipes = changed(changed(PIPES, "W-J", hazen_c=85, invert_dn=22), "J-M", barrels=2, diameter=100)
    nodes = changed(NODES, "W", pump_flow=None, pump_model="big", riser_len=3, riser_zeta=2, well_diam=6)
    nodes = changed(nodes, "A", q_point=14)
    result = run(pipes, nodes, f"[pressure]\nfriction = {law}", catalogue=pumps(big=[(0, 22), (15, 16), (30, 4)]))
    duty = result.stations["W"].q_duty
    (tmp_path / "mains.inp").write_text(EpanetExport(result.analysis, np.asarray).text())
    assert run_epanet(tmp_path / "mains.inp").flows["W~pump"] == pytest.approx(duty, rel=0.005)
    assert run_swmm(exported(tmp_path, result)[0], END_TIME="00:30:00")["W~pump"].flow == pytest.approx(duty, rel=0.03)
