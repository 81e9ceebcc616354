"""Repair, empty layers, loads, write-back, routes and the shipped models."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsEditorWidgetSetup, QgsProcessingException, QgsVectorLayerUtils

import harness
from qgis_support import (
    COPIES,
    OUTPUTS,
    Log,
    analysed,
    buildings,
    by_id,
    dem,
    example_files,
    layer_of,
    layers,
    onward,
    opened,
    problems,
    process,
    records,
    routes,
    saved,
)
from sewer_design.core.schema.fields import INPUTS
from sewer_design.core.schema.result_fields import PIPE_RESULTS
from support import DATA, assert_same, changed, drawn, main, needs_data, node, pipe, without

pytestmark = pytest.mark.usefixtures("project")
NODES = [node(name, 50 * number, ground=105.0 - number) for number, name in enumerate("ABCDE")]
PIPES = drawn(
    [pipe(up, down, 103.0 - number, 102.0 - number) for number, (up, down) in enumerate(zip("ABCD", "BCDE"))], NODES
)


def test_repair():
    messy = changed(without(PIPES, "from_node", "to_node"), "A-B", line=[(50.2, 0.1), (0, 0)])
    messy = changed(changed(messy, "B-C", invert_dn=None), "C-D", invert_up=0.0)
    nodes = changed(NODES, "A", population=50)
    results = process(
        "checknetwork", **layers(changed(messy, "D-E", invert_dn=100.2), changed(nodes, "E", kind="outfall")), **COPIES
    )
    rows = by_id(results["OUTPUT_PIPES"])
    assert next(results["OUTPUT_PIPES"].getFeatures()).geometry().asWkt() == "LineString (500000 300000, 500050 300000)"
    assert [(row.from_node, row.to_node) for row in rows.values()] == list(zip("ABCD", "BCDE"))
    assert (rows["A-B"].repair, rows["B-C"].repair) == ("turned, snapped, ids", "ids, invert_dn interpolated")
    assert (rows["B-C"].invert_dn, rows["C-D"].invert_up) == (101, 101)
    assert {("adverse", "D-E"), ("interpolated", "C-D"), ("turned", "A-B")} <= problems(results)
    assert "interpolated" in by_id(analysed(**onward(results))["OUTPUT_PIPES"])["B-C"].note
    assert_same(by_id(process("checknetwork", **onward(results), **COPIES)["OUTPUT_PIPES"]), rows, leave=[])


@needs_data
@pytest.mark.parametrize(
    "names",
    [
        ("victoria/sanitary_mains.geojson", "victoria/sanitary_manholes.geojson"),
        ("arbon/qgep_reach.gpkg", "arbon/qgep_wastewater_structure.gpkg"),
    ],
)
def test_repairing_real_data_changes_no_flow(names, tmp_path):
    (tmp_path / "rules.ini").write_text("[loads]\npopulation_per_km = 600")
    given = {"PIPES": str(DATA / names[0]), "MANHOLES": str(DATA / names[1])}
    before, after = (
        records(analysed(**source, RULES=str(tmp_path / "rules.ini"))["OUTPUT_PIPES"])
        for source in (given, onward(process("checknetwork", **given, **COPIES)))
    )
    assert [(row["node_up"], row["node_dn"]) for row in after] == [(row["node_up"], row["node_dn"]) for row in before]
    assert sum(row["velocity"] is not None for row in after) > sum(row["velocity"] is not None for row in before)


def test_empty_layers_have_forms(tmp_path):
    results = process(
        "createlayers",
        CRS="EPSG:2180",
        UNITS="us",
        OUTPUT_PIPES=str(tmp_path / "pipes.gpkg"),
        OUTPUT_MANHOLES="TEMPORARY_OUTPUT",
    )
    pipes, manholes = opened(results["OUTPUT_PIPES"]), results["OUTPUT_MANHOLES"]
    assert set(manholes.fields().names()) == set(INPUTS["manholes"])
    assert pipes.fields().field("diameter").alias() == "Bore, or height [in]"
    assert (
        pipes.fields().field("kind").editorWidgetSetup().type() == "ValueMap"
        and len(pipes.editFormConfig().tabs()) == 3
    )
    pipes.startEditing()
    for _ in range(2):
        pipes.addFeature(QgsVectorLayerUtils.createFeature(pipes, context=pipes.createExpressionContext()))
    assert sorted((row["id"], row["kind"]) for row in records(pipes)) == [("P1", "gravity"), ("P2", "gravity")]
    pipes.rollBack()


def test_buildings_go_to_the_nearest_manhole_that_can_take_them():
    pipes, nodes = (
        [*PIPES[:2], main("C", "D", 101.0, 104.0), main("D", "E", 104.0, 105.0)],
        changed(NODES, "A", dwellings=2),
    )
    homes = buildings(
        node("a", 5, 9, people=3), node("b", 149, 1, people=5), node("c", 60, 900, people=7), node("d", 52, 5)
    )
    results = process(
        "assignloads", **layers(pipes, nodes), BUILDINGS=homes, **COPIES, OUTPUT_CONNECTIONS="TEMPORARY_OUTPUT"
    )
    assert [row["population"] for row in records(results["OUTPUT_MANHOLES"])] == [11, None, 5, None, None]
    assert {("load_too_far", "c"), ("load_blank", "d"), ("loads_added", None)} <= problems(results)
    assert (results["ASSIGNED_COUNT"], results["UNASSIGNED_COUNT"], results["OUTPUT_CONNECTIONS"].featureCount()) == (
        3,
        1,
        3,
    )
    again = process("assignloads", **onward(results), BUILDINGS=homes, REPLACE=True, **COPIES)
    assert [row["population"] for row in records(again["OUTPUT_MANHOLES"])] == [3, None, 5, None, None]


def test_buildings_on_pipes_and_unused_branches():
    homes = buildings(node("a", 120, 9), node("b", 130, -9))
    results = process(
        "assignloads", **layers(PIPES, NODES), BUILDINGS=homes, TARGET="pipes", DROP_UNUSED=True, **COPIES
    )
    assert {name: row.population for name, row in by_id(results["OUTPUT_PIPES"]).items()} == {"C-D": 8, "D-E": None}
    assert list(by_id(results["OUTPUT_MANHOLES"])) == ["C", "D", "E"]


def test_catchments_are_shared_by_area():
    square = "Polygon(({0} 299950, {1} 299950, {1} 300050, {0} 300050, {0} 299950))".format
    areas = layer_of(
        [{"xy": square(499_990, 500_090), "population": 200}, {"xy": square(500_160, 500_170), "population": 9}],
        "Polygon",
    )
    rows = records(process("assignloads", **layers(PIPES, NODES), CATCHMENTS=areas, **COPIES)["OUTPUT_MANHOLES"])
    assert [row["population"] for row in rows] == pytest.approx([70, 130, None, 9, None])
    assert [row["area_ha"] for row in rows] == pytest.approx([0.35, 0.65, None, 0.1, None])


def test_write_back_is_one_undoable_edit(project):
    given = layers([{**item, "Status": "mine"} for item in PIPES], changed(NODES, "A", population=50))
    project.addMapLayers(list(given.values()))
    given["PIPES"].setEditorWidgetSetup(1, QgsEditorWidgetSetup("Range", {}))
    before, wanted = records(given["PIPES"]), by_id(analysed(**given)["OUTPUT_PIPES"])
    process("writeback", **given)
    row, names = by_id(given["PIPES"])["B-C"], given["PIPES"].fields().names()
    assert (row.Status, row.sd_status, row.velocity) == ("mine", wanted["B-C"].status, wanted["B-C"].velocity)
    assert all(
        field.typeName() for field in given["PIPES"].fields() if field.name() in ("velocity", "note")
    )  # for PostGIS
    assert "sd_status" in given["PIPES"].renderer().dump()
    process("writeback", **given, GROWTH=2)
    assert given["PIPES"].fields().names() == names and by_id(given["PIPES"])["B-C"].pop_total == 100
    given["PIPES"].undoStack().undo()
    assert by_id(given["PIPES"])["B-C"].pop_total == 50
    assert given["PIPES"].editorWidgetSetup(1).type() == "Range"
    given["PIPES"].undoStack().undo()
    assert records(given["PIPES"]) == before


@pytest.mark.parametrize("trouble", ["read only", "cancel"])
def test_a_failed_write_back_changes_nothing(project, trouble):
    given, log = layers(PIPES, NODES), Log()
    project.addMapLayers(list(given.values()))
    before = [records(layer) for layer in given.values()]
    if trouble == "cancel":
        given["MANHOLES"].updatedFields.connect(log.cancel)
        process("writeback", log, **given)
    else:
        given["MANHOLES"].setReadOnly(True)
        with pytest.raises(QgsProcessingException, match="'manholes' cannot be edited"):
            process("writeback", **given)
    assert [records(layer) for layer in given.values()] == before and not given["PIPES"].isEditable()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_write_back_to_files_from_the_command_line(tmp_path, suffix):
    files = example_files("bukovec")
    paths = {name: saved(files[name], tmp_path / f"{name}.{suffix}") for name in ("PIPES", "MANHOLES")}
    harness.make_profile(tmp_path)
    done = harness.qgis_process(
        tmp_path, "run", "sewerdesign:writeback", "--", *(f"{key}={value}" for key, value in {**files, **paths}.items())
    )
    assert done.returncode == 0, done.stderr
    assert_same(by_id(paths["PIPES"], only=PIPE_RESULTS), by_id(analysed(**files)["OUTPUT_PIPES"], only=PIPE_RESULTS))
    assert opened(paths["PIPES"]).renderer().type() == "RuleRenderer"


def test_style_alone(tmp_path):
    plain = saved(analysed(**example_files("bukovec"))["OUTPUT_PIPES"], tmp_path / "plain.gpkg")
    assert opened(process("style", PIPES=plain)["OUTPUT_PIPES"]).renderer().type() == "RuleRenderer"
    with pytest.raises(QgsProcessingException, match="holds no results"):
        process("style", PIPES=example_files("bukovec")["PIPES"])


def test_place_manholes(tmp_path):
    streets = routes(
        [(0, 0), (120, 0.4), (240, 0), (240, 90)],
        [(100, 80), (100, 0.6)],
        [(160, -60), (160, 60)],
        [(600, 600), (600, 640)],
    )
    ground = dem(
        tmp_path / "dem.tif", lambda x, y: 100 + x / 50 + y / 100, lambda x, y: (x > 230) & (x < 260) & (y > 80)
    )
    results = process("placemanholes", ROUTES=streets, OUTFALL=buildings(node("o", -20, 0)), DEM=ground, **COPIES)
    places = {item["id"]: item.geometry().asPoint() for item in results["OUTPUT_MANHOLES"].getFeatures()}
    manholes, pipes = by_id(results["OUTPUT_MANHOLES"]), records(results["OUTPUT_PIPES"])
    assert len(pipes) == len(manholes) - 2 == len({row["from_node"] for row in pipes})
    assert max(item.geometry().length() for item in results["OUTPUT_PIPES"].getFeatures()) <= 50
    for name, row in manholes.items():
        level = 100 + (places[name].x() - 500_000) / 50 + (places[name].y() - 300_000) / 100
        assert (
            row.ground == pytest.approx(level, abs=0.002)
            or ("dem_gap", name) in problems(results)
            and row.ground is None
        )
    assert sorted(code for code, _ in problems(results)) == ["dem_gap", "no_outfall"]
    assert {(round(place.x()), round(place.y())) for place in places.values()} >= {
        (500_100, 300_000),
        (500_160, 300_000),
        (500_240, 300_000),
        (499_980, 300_000),
    }


def test_a_loop_is_opened_at_the_hill(tmp_path):
    ground = dem(tmp_path / "dem.tif", lambda x, y: 100 + x / 100 + 8 * np.exp(-((x - 100) ** 2 + y**2) / 900))
    streets = routes([(0, 0), (200, 0)], [(0, 0), (0, 150), (200, 150), (200, 0)])
    results = process("placemanholes", ROUTES=streets, OUTFALL=buildings(node("o", 0, 0)), DEM=ground, **COPIES)
    ground = {name: row.ground for name, row in by_id(results["OUTPUT_MANHOLES"]).items()}
    assert max(ground[row["to_node"]] - ground[row["from_node"]] for row in records(results["OUTPUT_PIPES"])) < 0.1


def test_ground_from_known_levels():
    levels = buildings(node("a", 0, 2, ground=100.0), node("b", 150, -1, ground=103.0))
    rows = records(
        process("placemanholes", ROUTES=routes([(0, 0), (200, 0)]), LEVELS=levels, **COPIES)["OUTPUT_MANHOLES"]
    )
    assert [(row["id"], row["ground"]) for row in rows] == [
        ("OUT1", 100),
        ("M1", 101),
        ("M2", 102),
        ("M3", 103),
        ("M4", None),
    ]


def run_model(name, **parameters):
    model = QgsApplication.processingRegistry().algorithmById(f"sewerdesign:{name}")
    assert model.validate() == (True, [])
    outputs = {item.description(): item.name() for item in model.destinationParameterDefinitions()}
    parameters = {
        **dict.fromkeys(outputs.values(), "TEMPORARY_OUTPUT"),
        **{outputs.get(key, key): value for key, value in parameters.items()},
    }
    results = process(model.id(), **parameters)
    return {title: results[key] for title, key in outputs.items()}


def test_the_model_that_checks_loads_and_analyses(tmp_path):
    given = layers(changed(without(PIPES, "from_node", "to_node"), "B-C", line=[(100, 0), (50, 0)]), NODES)
    results = run_model(
        "Check, load and analyse",
        **given,
        BUILDINGS=buildings(node("a", 0, 9), node("b", 55, 9)),
        Pipes=str(tmp_path / "out.gpkg"),
    )
    assert by_id(results["Pipes"])["D-E"].pop_total == 8
    assert opened(results["Pipes"]).renderer().type() == results["Stations"].renderer().type() == "RuleRenderer"


def test_the_growth_model():
    results = run_model("Growth scenario", **layers(PIPES, changed(NODES, "C", population=8000)), GROWTH=1.5)
    assert {row["status"] for row in records(results["Pipes today"])} == {"ok", "no_flow"}
    assert list(by_id(results["Overloaded pipes"])) == ["C-D", "D-E"]


def test_a_batch(tmp_path):
    from processing.gui.AlgorithmExecutor import execute
    from processing.tools.dataobjects import createContext

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("sewerdesign:analyse")
    for name, count in (("bukovec", 13), ("jemiolow", 2), ("hill-town", 39)):
        done, results = execute(
            algorithm, {**example_files(name), "OUTPUT_PIPES": str(tmp_path / f"{name}.gpkg")}, createContext(), Log()
        )
        assert done and len(records(results["OUTPUT_PIPES"])) == count


def test_the_design_model(tmp_path):
    ground = dem(tmp_path / "dem.tif", lambda x, y: 100 + x / 80 + y / 60)
    homes = buildings(*(node(str(x), x, 12, population=30) for x in range(0, 400, 25)))
    results = run_model(
        "From routes to a design",
        ROUTES=routes([(0, 0), (400, 0)], [(200, 0), (200, 300)]),
        DEM=ground,
        BUILDINGS=homes,
    )
    pipes = records(results["Pipes"])
    assert max(row["pop_total"] for row in pipes) == 480 and {row["status"] for row in pipes} <= {"ok", "too_slow"}
    again = process("design", PIPES=results["Pipes"], MANHOLES=results["Manholes"], **OUTPUTS)["OUTPUT_PIPES"]
    assert again.fields().names() == results["Pipes"].fields().names() and {
        row["governs"] for row in records(again)
    } == {"given"}


@needs_data
def test_oman_village():
    folder = DATA / "oman-village"
    given = {"ROUTES": "roads_projected.shp", "DEM": "dem_10m1.tif", "BUILDINGS": "buildings_projected.shp"}
    results = run_model("From routes to a design", **{key: str(folder / name) for key, name in given.items()})
    assert sum(row["population"] or 0 for row in records(results["Manholes"])) == pytest.approx(800 * 2)
    assert all(row["diameter"] and row["invert_up"] for row in records(results["Pipes"]))
