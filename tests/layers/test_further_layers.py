"""Force mains, stations and outfalls in layers of their own, with other columns, units and coordinate systems."""

import pytest
from qgis.core import QgsProcessingException

from qgis_support import Log, analysed, by_id, layer_of, layers, on_grid, onward, opened, process, records, saved
from sewer_design.core.schema.result_fields import PIPE_RESULTS
from sewer_design.core.schema.settings import Settings
from sewer_design.layers.field_types import make_field
from sewer_design.ui.session import Session
from sewer_design.ui.settings_dialog import SettingsDialog
from support import assert_same, drawn, main, node, pipe, without

pytestmark = pytest.mark.usefixtures("project")
MANHOLES = [node("A", 0, population=300, ground=103.0), node("C", 500, ground=110.0)]
STATION, OUTFALL = node("B", 100, ground=102.5, pump_flow=7.0), node("D", 600)
NODES = [*MANHOLES, {**STATION, "kind": "pump"}, {**OUTFALL, "kind": "outfall"}]
SEWERS = drawn([pipe("A", "B", 101.0, 100.0), pipe("C", "D", 108.0, 107.0)], NODES)
MAIN = drawn([main("B", "C", 101.2, 108.4, 100)], NODES)[0]


def register(main_layer="ssForceMains"):
    row = {
        "FACILITYID": "B-C",
        "SIZE_CM": 10,
        "UPELEV": "101,2",
        "DOWNELEV": "108,4",
        "OWNER": "City",
        "line": MAIN["line"],
    }
    mains = layer_of(on_grid([row]), "LineString", name=main_layer)
    mains = process("native:reprojectlayer", INPUT=mains, TARGET_CRS="EPSG:4326", OUTPUT="memory:")["OUTPUT"]
    mains.setName(main_layer)
    station = {"NAME": "B", "RIM": 102.5, "Pump rate [m3/h]": 25.2, "xy": STATION["xy"]}
    return {
        **layers(without(SEWERS, "from_node", "to_node"), MANHOLES),
        "MORE_PIPES": [mains],
        "MORE_MANHOLES": [
            layer_of(on_grid([station]), "Point", name="Lift stations"),
            layer_of(on_grid([OUTFALL]), "Point", name="outfalls"),
        ],
    }


def numbers(layer):
    return by_id(layer, only=PIPE_RESULTS)


def test_further_layers_give_what_one_pair_of_layers_gives(tmp_path):
    whole, log = analysed(**layers([*SEWERS, MAIN], NODES)), Log()
    files = {f"OUTPUT_{name}": str(tmp_path / f"{name}.gpkg") for name in ("PIPES", "MANHOLES")}
    split = analysed(log, **register(), **files)
    for results in (split, analysed(**onward(split))):
        assert_same(numbers(results["OUTPUT_PIPES"]), numbers(whole["OUTPUT_PIPES"]), rel=1e-6)
        assert_same(by_id(results["OUTPUT_STATIONS"]), by_id(whole["OUTPUT_STATIONS"]), rel=1e-6)
    row = by_id(split["OUTPUT_PIPES"])["B-C"]
    assert (row.src_layer, row.OWNER, row.SIZE_CM, row.diameter) == ("ssForceMains", "City", 10, 100)
    assert "layer 'ssForceMains' are of the kind 'pressure'" in log


def test_a_problem_names_its_own_layer():
    given = register()
    given["MORE_MANHOLES"][0].dataProvider().changeAttributeValues({1: {2: -5.5}})
    found = {(row["code"], row["layer"], row["feature"]) for row in records(analysed(**given)["OUTPUT_PROBLEMS"])}
    assert ("impossible_value", "Lift stations", "B") in found


@pytest.mark.parametrize("name", ["east", "Gravity and force mains"])
def test_a_layer_that_does_not_say_what_it_holds_is_warned_of(name):
    found = records(analysed(**register(name))["OUTPUT_PROBLEMS"])
    assert any(row["code"] == "further_kind" and f"'{name}'" in row["message"] for row in found)


def test_columns_of_one_name_and_other_types_and_curves():
    given = register()
    given["PIPES"].addExpressionField("NULL", make_field("laid", int))
    mains = process("native:refactorfields", INPUT=given["MORE_PIPES"][0], OUTPUT="memory:", FIELDS_MAPPING=[
        {"name": "laid", "type": 14, "expression": "to_date('2020-01-02')"}
    ])["OUTPUT"]  # fmt: skip
    curved = layer_of([{"id": "X", "line": "CompoundCurve((500000 300090, 500050 300090))"}], "CompoundCurve")
    output = analysed(**{**given, "MORE_PIPES": [mains, curved]})["OUTPUT_PIPES"]
    assert [row["laid"] for row in records(output)] == [None, None, "2020-01-02", None]
    assert {feature.geometry().wkbType() for feature in output.getFeatures()} == {curved.wkbType()}


def test_a_further_layers_columns_can_be_picked(project, tmp_path):
    given = register()
    stations = given["MORE_MANHOLES"][0]
    stations.dataProvider().renameAttributes({2: "DEBIT [m3/h]"})
    stations.updateFields()
    picked = analysed(**given, MANHOLE_PUMP_FLOW="DEBIT [m3/h]")
    assert by_id(picked["OUTPUT_STATIONS"])["B"].q_pump == pytest.approx(7)

    project.addMapLayers([given["PIPES"], given["MANHOLES"], *given["MORE_PIPES"], *given["MORE_MANHOLES"]])
    session = Session(project)
    further = {role: [layer.id() for layer in given[f"MORE_{role.upper()}"]] for role in ("pipes", "manholes")}
    session.configure(Settings(further=further), pipes=given["PIPES"], manholes=given["MANHOLES"])
    dialog = SettingsDialog(session)
    dialog.tables["manholes: Lift stations"].pick("pump_flow", "DEBIT [m3/h]")
    dialog.accept()
    assert session.shown.stations.q_pump.tolist() == pytest.approx([0.007])
    assert by_id(analysed(**session.parameters())["OUTPUT_STATIONS"])["B"].q_pump == pytest.approx(7)
    session.close()


def test_a_table_of_a_geopackage_is_known_by_its_own_name(tmp_path):
    given = register()
    file = f"ogr:dbname='{tmp_path / 'town.gpkg'}' table=\"refoulements\" (geom)"
    given["MORE_PIPES"] = [process("native:fixgeometries", INPUT=given["MORE_PIPES"][0], OUTPUT=file)["OUTPUT"]]
    assert by_id(analysed(**given)["OUTPUT_PIPES"])["B-C"].calc_kind == "pressure"


def test_write_back_reaches_every_layer(tmp_path):
    given = register()
    given["MORE_PIPES"] = [saved(given["MORE_PIPES"][0], tmp_path / "rising_mains.gpkg")]
    process("writeback", **given)
    (row,) = records(opened(given["MORE_PIPES"][0]))
    assert (row["calc_kind"], row["q_design"], row["SIZE_CM"]) == ("pressure", pytest.approx(7), 10)
    assert records(given["MORE_MANHOLES"][0])[0]["q_pump"] == pytest.approx(7)
    assert [row["pop_total"] for row in records(given["PIPES"])] == [300, 300]


def test_further_points_without_manholes():
    given = {**register(), "MANHOLES": None}
    assert by_id(analysed(**given)["OUTPUT_STATIONS"])["B"].q_pump == pytest.approx(7)


def test_a_further_layer_that_is_missing_or_would_be_overwritten_is_refused(tmp_path):
    given = register()
    with pytest.raises(QgsProcessingException, match="MORE_PIPES"):
        analysed(**{**given, "MORE_PIPES": [given["MORE_PIPES"][0], given["MANHOLES"]]})
    file = saved(given["MORE_PIPES"][0], tmp_path / "mains.gpkg")
    with pytest.raises(QgsProcessingException, match="same file"):
        analysed(**{**given, "MORE_PIPES": [file]}, OUTPUT_PIPES=file)
