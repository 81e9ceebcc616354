"""One tool's output as the next one's input: nothing is lost or changed on the way."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from qgis_support import (
    COPIES,
    OUTPUTS,
    Log,
    analysed,
    buildings,
    by_id,
    dem,
    layer_of,
    layers,
    onward,
    problems,
    process,
    records,
    routes,
    saved,
)
from support import DATA, changed, needs_data, node, pipe

pytestmark = pytest.mark.usefixtures("project")
NODES = [node("A", 0, ground=105.0), node("B", 50, ground=104.0), node("C", 100, ground=103.0, kind="outfall")]
PIPES = [pipe("A", "B", 103.0, 102.0), pipe("B", "C", 102.0, 101.0)]
BLANK = [pipe("A", "B", None, None, None), pipe("B", "C", None, None, None)]


def designed(**parameters):
    return process("design", **parameters, **OUTPUTS)


def assigned(given, *items, **parameters):
    return process("assignloads", **given, BUILDINGS=buildings(*items), **parameters, **COPIES)


def last_pipe(results, **parameters):
    return by_id(analysed(**onward(results), **parameters)["OUTPUT_PIPES"])["B-C"]


def test_a_shapefile_keeps_the_meaning_of_long_names(tmp_path):
    names = {"to_node": "Downstream_Node", "invert_dn": "Downstream_Invert"}
    given = layers(PIPES, changed(NODES, "A", **{"Industrial flow [m3/h]": 36.0}))
    for old, new in names.items():
        given["PIPES"].dataProvider().renameAttributes({given["PIPES"].fields().indexOf(old): new})
        given["PIPES"].updateFields()
    results = {"OUTPUT_PIPES": given["PIPES"], "OUTPUT_MANHOLES": given["MANHOLES"]}
    for number, suffix in enumerate(("shp", "shp", "gpkg", "shp")):
        files = {f"OUTPUT_{role}": str(tmp_path / f"{role}{number}.{suffix}") for role in given}
        picks = {} if number else {"MANHOLE_Q_POINT": "Industrial flow [m3/h]"}
        results = analysed(**onward(results), **files, **picks)
        row = by_id(results["OUTPUT_PIPES"])["B-C"]
        assert (row.q_dry, row.calc_slope) == pytest.approx((10, 20))
    row = by_id(analysed(PIPES=saved(given["PIPES"], tmp_path / "plain.shp"))["OUTPUT_PIPES"])["B-C"]
    assert (row.node_dn, row.calc_slope) == ("C", pytest.approx(20))  # the values tell the cut names apart


def test_an_output_overwrites_no_other_output_and_no_input(tmp_path):
    both = str(tmp_path / "both.gpkg")
    with pytest.raises(QgsProcessingException, match="same file"):
        analysed(**layers(PIPES, NODES), OUTPUT_PIPES=both, OUTPUT_MANHOLES=both)
    pipes = saved(layers(PIPES, NODES)["PIPES"], both)
    with pytest.raises(QgsProcessingException, match="PIPES and OUTPUT_STATIONS"):
        analysed(PIPES=pipes, OUTPUT_STATIONS=both)
    assert len(records(both)) == 2


def test_write_back_beside_a_table_of_manholes(tmp_path):
    given = layers(PIPES, changed(NODES, "A", population=200))
    manholes = saved(given["MANHOLES"], tmp_path / "manholes.csv")
    for number in range(8):
        path = saved(given["PIPES"], tmp_path / f"{number}.gpkg")
        process("writeback", PIPES=path, MANHOLES=manholes)
        assert by_id(path)["B-C"].pop_total == 200


@pytest.mark.parametrize("targets", [("manholes", "pipes"), ("pipes", "manholes")])
def test_replacing_loads_clears_both_layers(targets):
    houses = [node("1", 20, 10, population=10), node("2", 60, 10, population=20)]
    first = assigned(layers(PIPES, changed(NODES, "A", q_point=2.0)), *houses, TARGET=targets[0])
    second = assigned(onward(first), *houses, TARGET=targets[1], REPLACE=True)
    assert last_pipe(second).pop_total == 30
    assert "loads_kept" in dict(problems(second)) and by_id(second["OUTPUT_MANHOLES"])["A"].q_point == 2


@pytest.mark.parametrize(
    ("before", "building", "replace", "dwellings"),
    [
        ({}, {"dwellings": 20, "population": 30}, False, 20),
        ({"dwellings": 10, "fixture_du": 60}, {"dwellings": 30}, False, 40),
        ({"dwellings": 10, "fixture_du": 60}, {"dwellings": 30}, True, 30),
    ],
)
def test_assigned_dwellings_count_under_the_fixture_method(before, building, replace, dwellings):
    results = assigned(
        layers(PIPES, changed(NODES, "A", **before)), node("1", 0, 10, **building), REPLACE=replace, PRESET="poland"
    )
    assert last_pipe(results, PRESET="poland").q_design == pytest.approx(0.5 * np.sqrt(6 * dwellings))


def test_unreadable_cells_are_not_lost():
    results = assigned(layers(PIPES, changed(NODES, "A", population="about 300")), node("1", 0, 10, population=10))
    assert by_id(results["OUTPUT_MANHOLES"])["A"].population == "about 300"
    assert ("load_not_added", "A") in problems(results)
    results = assigned(
        layers(PIPES, changed(NODES, "A", population="about 300")), node("1", 50, 10, population=10), DROP_UNUSED=True
    )
    assert len(records(results["OUTPUT_PIPES"])) == 2
    results = designed(**layers([{**BLANK[0], "diameter": "big"}, BLANK[1]], changed(NODES, "A", population=200)))
    assert [row["was_diam_1"] for row in records(results["OUTPUT_PIPES"])] == ["big", None]


def test_a_catchment_without_people_is_reported():
    square = "Polygon((500000 299950, 500100 299950, 500100 300050, 500000 300050, 500000 299950))"
    catchments = layer_of([{"xy": square, "unheard_of": 100}], "Polygon")
    results = process("assignloads", **layers(PIPES, NODES), CATCHMENTS=catchments, **COPIES)
    assert "area_only" in dict(problems(results))


def test_a_design_reads_back_as_designed():
    nodes = [node(f"M{number}", 50 * number, ground=105.0 - number, population=100) for number in range(6)]
    pipes = [pipe(f"M{number}", f"M{number + 1}", None, None, None) for number in range(5)]
    first = designed(**layers(pipes, changed(nodes, "M0", depth=2.5)))
    fields = ("invert_up", "invert_dn", "velocity", "status")
    made = by_id(first["OUTPUT_PIPES"], only=fields)
    assert made["M0-M1"].invert_up == 102.5
    for again in (analysed(**onward(first)), designed(**onward(first))):
        for name, row in by_id(again["OUTPUT_PIPES"], only=fields).items():
            assert vars(row) == pytest.approx(vars(made[name]))


@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize("lateral_ground", [106.0, 104.2])
def test_a_main_is_laid_below_a_lateral_on_its_side(backwards, lateral_ground):
    nodes = [
        node("A", 0, ground=105.0, population=200),
        node("B", 100, ground=103.0, kind="outfall"),
        node("L", 30, 80, ground=lateral_ground, population=50),
    ]
    pipes = [
        pipe("A", "B", None, None, None, line=[(0, 0), (100, 0)][:: -1 if backwards else 1]),
        pipe("L", None, None, None, None, line=[(30, 80), (30, 0)]),
    ]
    results = designed(**layers(pipes, nodes))
    main, lateral = records(results["OUTPUT_PIPES"])
    assert lateral["invert_dn"] >= 0.7 * main["invert_up"] + 0.3 * main["invert_dn"] - 1e-9
    assert results["ERROR_COUNT"] == 0
    bill = process("quantities", **onward(results), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    assert records(bill)[-1]["cost"] == pytest.approx(results["COST"])
    assert any(row["item"] == "excavation" for row in records(bill))


def test_a_hill_between_manholes_counts_for_the_depth(tmp_path):
    hill = dem(tmp_path / "hill.tif", lambda x, y: 105 - 0.02 * x + 6 * np.exp(-(((x - 50) / 15) ** 2)))
    nodes = [node("A", 0, population=200), node("B", 100, kind="outfall")]
    results = designed(**layers([pipe("A", "B", None, None, None, kind="gravity")], nodes), DEM=hill)
    assert ("design_depth", "A-B") in problems(results)


def test_surveyed_levels_outrank_the_dem_whose_unit_is_never_guessed(tmp_path):
    given = {"ROUTES": routes([(0, 0), (50, 0)]), "DEM": dem(tmp_path / "dem.tif", lambda x, y: 105 - 0.02 * x)}
    log, levels = Log(), buildings(node("a", 0, ground=107.0), node("far", 0, 30, ground=90.0))
    results = process("placemanholes", log, **given, LEVELS=levels, **COPIES)
    assert sorted(row["ground"] for row in records(results["OUTPUT_MANHOLES"])) == pytest.approx([104, 107])
    assert "1 points are not used" in log
    with pytest.raises(QgsProcessingException, match="DEM_UNIT"):
        process("placemanholes", **given, UNITS="us", **COPIES)
    results = process("placemanholes", **given, UNITS="us", DEM_UNIT="m", **COPIES)
    assert max(row["ground"] for row in records(results["OUTPUT_MANHOLES"])) == pytest.approx(105 / 0.3048, abs=0.002)


@needs_data
def test_a_design_of_repaired_real_data_keeps_its_directions():
    files = {"PIPES": "qgep_reach.gpkg", "MANHOLES": "qgep_wastewater_structure.gpkg"}
    repaired = process("checknetwork", **{name: str(DATA / "arbon" / file) for name, file in files.items()}, **COPIES)
    first = designed(**onward(repaired))
    made, again = (records(results["OUTPUT_PIPES"]) for results in (first, analysed(**onward(first))))
    assert [(row["node_up"], row["status"]) for row in again] == [(row["node_up"], row["status"]) for row in made]
