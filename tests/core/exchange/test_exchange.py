import random
import re
from dataclasses import replace

import numpy as np
import pytest

from engines import run_epanet, run_swmm
from qgis_support import analysed, by_id, example_files, layers, process, records
from sewer_design.core.basics.errors import InputError
from sewer_design.core.exchange.epanet_export import EpanetExport
from sewer_design.core.exchange.swmm_export import SwmmExport
from sewer_design.core.exchange.swmm_import import SwmmModel
from sewer_design.core.schema.units import Units
from support import DATA, assert_same, changed, example, main, needs_data, node, pipe, pumps, random_tree, run
from test_pressure_sewers import CURVES, random_sewer

IMPORTS = {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in ("PIPES", "MANHOLES", "PUMPS", "PROBLEMS")}


def swmm_file(folder, result, flow="dry"):
    with np.errstate(all="ignore"):
        (folder / "model.inp").write_text(SwmmExport(result.analysis, np.asarray, flow, "dynwave").text())
    return folder / "model.inp"


def imported(path, **parameters):
    results = process("importswmm", INPUT=str(path), **IMPORTS, **parameters)
    return results, {"PIPES": results["OUTPUT_PIPES"], "MANHOLES": results["OUTPUT_MANHOLES"]}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("rules", ["", "[loads]\npeak_method = harmon", "[gravity]\nfriction = colebrook"])
def test_gravity_trees_agree_with_swmm(tmp_path, seed, rules):
    pipes, nodes = random_tree(seed)
    nodes = [{**item, "population": 6 * item.get("population", 0)} for item in nodes]
    pipes = [
        {
            **item,
            "diameter": 500 if number < 15 else item["diameter"] + 100,
        }
        for number, item in enumerate(pipes)
    ]
    result = run(pipes, nodes, rules)
    path = swmm_file(tmp_path, result)
    steady, wave = run_swmm(path, FLOW_ROUTING="STEADY"), run_swmm(path, FLOW_ROUTING="KINWAVE")
    errors = np.abs([
        (steady[name].flow / row.q_dry - 1, wave[name].depth / (row.fill_dry * item["diameter"] / 1000) - 1, wave[name].velocity / row.velocity - 1)
        for item, (name, row) in zip(pipes, result.pipes.items())
    ]).max(axis=0)  # fmt: skip
    print("largest differences in flow, depth and velocity:", errors)
    assert (errors < (0.005, 0.02, 0.02)).all()


@pytest.mark.parametrize("section", ["egg", "rectangle"])
def test_other_sections_agree_with_swmm(tmp_path, section):
    result = run(
        [pipe("A", "B", 100.5, 100, 600, section=section, width=400)], [node("A", 0, q_point=120), node("B", 100)]
    )
    wave, row = run_swmm(swmm_file(tmp_path, result), FLOW_ROUTING="KINWAVE")["A-B"], result.pipes["A-B"]
    assert (wave.depth, wave.velocity) == pytest.approx((0.6 * row.fill_dry, row.velocity), rel=0.02)


@pytest.mark.parametrize("name", ["bukovec", "block-of-flats", "hill-town", "pressure-village"])
def test_models_with_stations_run_in_both_engines(project, tmp_path, name):
    for algorithm in ("exportswmm", "exportepanet"):
        process(algorithm, **example_files(name), OUTPUT=str(tmp_path / f"{algorithm}.inp"))
    pipes, nodes, rules = example(name)
    assert {item["id"] for item in pipes} < set(run_swmm(tmp_path / "exportswmm.inp", END_TIME="02:00:00"))
    flows = run_epanet(tmp_path / "exportepanet.inp").flows
    for station, row in run(pipes, nodes, rules).stations.items() if name != "pressure-village" else ():
        assert flows[f"{station}~pump"] == pytest.approx(row.q_pump, rel=0.01)


def test_the_example_village_lists_what_swmm_cannot_take(project, tmp_path):
    village = process("example", OUTPUT_PIPES="TEMPORARY_OUTPUT", OUTPUT_MANHOLES="TEMPORARY_OUTPUT")
    given = {"PIPES": village["OUTPUT_PIPES"], "MANHOLES": village["OUTPUT_MANHOLES"]}
    results = process("exportswmm", **given, OUTPUT=str(tmp_path / "village.inp"), OUTPUT_PROBLEMS="TEMPORARY_OUTPUT")
    left_out = {row["feature"] for row in records(results["OUTPUT_PROBLEMS"]) if row["code"].startswith("export")}
    assert (
        set(by_id(given["PIPES"])) - set(run_swmm(tmp_path / "village.inp", END_TIME="01:00:00")) == left_out != set()
    )


@pytest.mark.parametrize("units", ["metric", "us"])
def test_exported_epanet_model_gives_our_joint_duty_points(tmp_path, units):
    pipes, nodes = random_sewer(3, 25, 0.3)
    result = run(pipes, changed(nodes, "P1", riser_len=3, riser_zeta=4), catalogue=pumps(**CURVES))
    analysis = replace(result.analysis, network=replace(result.analysis.network, units=Units(units)))
    (tmp_path / "model.inp").write_text(EpanetExport(analysis, np.asarray).text())
    flows, factor = run_epanet(tmp_path / "model.inp").flows, Units(units).unit("flow").factor * 1000
    for name, row in result.stations.items():
        assert (
            flows[f"{name}~pump"] * factor == pytest.approx(row.q_together or 0, abs=0.015 * row.q_duty)
            or row.q_together is None
        )


@pytest.mark.parametrize("units", ["metric", "us"])
def test_a_round_trip_keeps_names_and_numbers(project, tmp_path, units):
    a, b, c, d = "Studnia 1; łąka", '=1+1 "x"', "<script>~2", "[out]"
    nodes = [
        node(a, 0, q_point=5.0, ground=103.0),
        node(b, 60, ground=102.5, pump_flow=12.0, well_diam=2.0),
        node(c, 200, ground=109.0),
        node(d, 260, kind="outfall"),
        node("e", 260, 80, q_point=1.0),
    ]
    pipes = [
        pipe(a, b, 101.0, 100.0, section="egg"),
        main(b, c, 100.5, 107.0, 100, zeta=3.0, roughness=0.1),
        pipe(c, d, 106.5, 106.0, section="rectangle", width=400.0),
        pipe("e", d, 107.0, 106.2),
    ]
    given = layers(changed(pipes, f"{b}-{c}", line=[(60, 0), (120, 40), (200, 0)]), nodes)
    process("exportswmm", **given, OUTPUT=str(tmp_path / "first.inp"))
    converted = imported(tmp_path / "first.inp", CRS="EPSG:2180", UNITS=units)[1]
    process("exportswmm", **converted, UNITS=units, OUTPUT=str(tmp_path / "second.inp"))
    assert len(run_swmm(tmp_path / "second.inp", END_TIME="01:00:00")) == 5
    before, after = analysed(**given), analysed(**imported(tmp_path / "second.inp", CRS="EPSG:2180")[1])
    numbers = ("node_up", "node_dn", "calc_len", "calc_slope", "q_dry", "velocity", "headloss")
    assert_same(by_id(after["OUTPUT_PIPES"], only=numbers), by_id(before["OUTPUT_PIPES"], only=numbers), rel=1e-6)
    assert_same(
        *(
            by_id(results["OUTPUT_STATIONS"], only=("q_pump", "pump_head", "lvl_on", "lvl_off"))
            for results in (after, before)
        ),
        rel=1e-6,
    )


SMALL = """[OPTIONS]
FLOW_UNITS CFS
LINK_OFFSETS ELEVATION
[JUNCTIONS]
a 100 10
b 95
[OUTFALLS]
o 110 FIXED 112
[STORAGE]
w 80 25 0 TABULAR shape
[CONDUITS]
c1 A b 400 0.013 101 *
c2 b w 100 0.013 95 90
[PUMPS]
p w o curve ON 6 2
q w o curve ON 7 2
[WEIRS]
x b o TRANSVERSE 99 3.3
[XSECTIONS]
c1 CIRCULAR 1
c2 HORSESHOE 2
[CURVES]
shape STORAGE 0 50 10 50
curve PUMP3 10 2
curve 50 0.5
[DWF]
a FLOW 0.5
[SUBCATCHMENTS]
s g a 1 1 1 1 1
[COORDINATES]
a 0 0
b 400 0
w 500 0
o 600 0
"""


def test_us_units_elevation_offsets_and_what_is_left_out(project, tmp_path):
    (tmp_path / "small.inp").write_text(SMALL)
    results, given = imported(tmp_path / "small.inp")
    conduit, well = by_id(given["PIPES"])["c1"], by_id(given["MANHOLES"])["w"]
    assert (conduit.diameter, conduit.invert_up, conduit.invert_dn, conduit.length) == pytest.approx(
        (304.8, 30.7848, 28.956, 121.92)
    )
    assert (well.kind, well.stop_lvl, well.well_diam, well.pump_model) == (
        "pump",
        pytest.approx(24.9936),
        pytest.approx(2.432, abs=1e-3),
        "curve",
    )
    assert by_id(given["MANHOLES"])["a"].q_point == pytest.approx(14.158, abs=1e-3)
    assert [(row["flow"], row["head"]) for row in records(results["OUTPUT_PUMPS"])][0] == pytest.approx(
        (56.634, 3.048), abs=1e-3
    )
    listed = records(results["OUTPUT_PROBLEMS"])
    assert {"c2", "x", "p", "q"} <= {row["feature"] for row in listed} and any(
        "SUBCATCHMENTS" in row["message"] for row in listed
    )


def test_the_reader_survives_any_damage():
    chance, words, read = random.Random(1), re.split(r"(\s+)", SMALL), 0
    for _ in range(3000):
        damaged = list(words)
        for _ in range(chance.randint(1, 3)):
            damaged[chance.randrange(len(words))] = chance.choice(
                ["", "\n", "*", '"', "-1", "0", "1e999", "nan", "[", ";", "é\0", chance.choice(words)]
            )
        try:
            read += bool(SwmmModel("".join(damaged), "fuzz.inp").layers())
        except InputError as error:
            assert "fuzz.inp" in str(error)
    assert 300 < read < 2700


@needs_data
@pytest.mark.parametrize(("name", "conduits"), [("589_H_Elements.inp", 280), ("780_H&H_SI_Units_Elements.inp", 370)])
def test_public_models_import_analyse_export_and_run(project, tmp_path, name, conduits):
    results, given = imported(DATA / "swmm" / name)
    if results["OUTPUT_PUMPS"].featureCount():
        given["PUMP_CATALOGUE"] = results["OUTPUT_PUMPS"]
    assert (
        sum(
            row["q_full"] is not None or row["headloss"] is not None
            for row in records(analysed(**given)["OUTPUT_PIPES"])
        )
        > conduits
    )
    process("exportswmm", **given, OUTPUT=str(tmp_path / "again.inp"))
    assert len(run_swmm(tmp_path / "again.inp", END_TIME="00:20:00")) > conduits
