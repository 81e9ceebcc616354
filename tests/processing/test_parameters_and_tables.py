"""Numbers given as text, and tables as the user sees them."""

from decimal import Decimal

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsField,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QVariant

from qgis_support import analysed, by_id, example_files, layer_of, layers, process
from support import node, pipe

pytestmark = pytest.mark.usefixtures("project")
NODES = [node("A", 0, ground=105.0, population=100), node("B", 50, ground=104.0), node("C", 100, ground=103.0)]
PIPES = [pipe("A", "B", 102.0, 101.5), pipe("B", "C", 101.5, 101.0)]


def least_velocity(value):
    return by_id(analysed(**layers(PIPES, NODES), V_MIN_GRAVITY=value)["OUTPUT_PIPES"])["A-B"].v_min


def test_numbers_in_other_forms():
    expression = QgsProperty.fromExpression
    for value in ("0,75", " 0.75 ", ",75", "7,5e-1", "0,750", Decimal("0.75"), np.float32(0.75), expression("'0,75'")):
        assert least_velocity(value) == 0.75, value
    for value in (None, "", " ", expression("NULL")):
        assert least_velocity(value) == 0.5, value
    for value in ("fast", "0.7 m/s", "nan", "1e999", "-0,7", "1,250", "1_0", [1], expression("1 +"), expression("'x'")):
        with pytest.raises(QgsProcessingException, match="V_MIN_GRAVITY"):
            least_velocity(value)


def test_every_number_parameter_is_checked_and_read():
    from sewer_design.processing.job import Job
    from sewer_design.processing.provider import ALGORITHMS

    context, seen = QgsProcessingContext(), set()
    for kind in ALGORITHMS:
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"sewerdesign:{kind.identifier}")
        for name in (item.name() for item in algorithm.parameterDefinitions() if item.type() == "number"):
            accepted, message = algorithm.checkParameterValues({name: "ten"}, context)
            assert not accepted and f"{name} cannot be 'ten'" in message
            assert Job(algorithm, {name: "12,5"}, context).number(name) == 12.5
            seen.add(name)
    assert {"TOLERANCE", "SCALE", "SPACING", "PEOPLE", "MAX_DISTANCE"} <= seen


@pytest.fixture(params=["ogr", "delimitedtext"])
def csv_layer(request, tmp_path, project):
    def make(text, **virtual):
        path = tmp_path / f"{len(project.mapLayers())}.csv"
        path.write_text(text)
        source = str(path) if request.param == "ogr" else f"{path.as_uri()}?type=csv&geomType=none"
        layer = project.addMapLayer(QgsVectorLayer(source, "table", request.param))
        for name, expression in virtual.items():
            layer.addExpressionField(expression, QgsField(name, QVariant.Double))
        return layer

    return make


def flows(manholes):
    return [
        row.q_dry
        for row in by_id(analysed(PIPES=layers(PIPES, NODES)["PIPES"], MANHOLES=manholes)["OUTPUT_PIPES"]).values()
    ]


@pytest.mark.parametrize("title", ["", "Survey,\n,\n"])
def test_a_virtual_field_on_manholes(csv_layer, title):
    assert flows(csv_layer(f"{title}id,ground\nA,105\nB,104\n,\nC,103\n", q_point="5")) == pytest.approx([5, 10])


def test_a_join_and_a_filter_on_manholes(csv_layer, project):
    manholes = csv_layer("id,ground\nA,105\nB,104\nC,103\n")
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(project.addMapLayer(layer_of([{"at": "A", "q_point": 2.0}, {"at": "B", "q_point": 3.0}], "None")))
    join.setJoinFieldName("at")
    join.setTargetFieldName("id")
    join.setPrefix("")
    assert manholes.addJoin(join) and flows(manholes) == pytest.approx([2, 5])
    manholes = csv_layer("id,q_point,year\nA,1,old\nA,4,new\nB,0,new\nC,0,new\n")
    assert manholes.setSubsetString("\"year\" = 'new'") and flows(manholes) == pytest.approx([4, 4])


def test_an_unsaved_edit_on_manholes(tmp_path, project):
    (tmp_path / "m.csv").write_text("id,q_point\nA,1\nB,0\nC,0\n")
    manholes = project.addMapLayer(QgsVectorLayer(str(tmp_path / "m.csv"), "manholes"))
    assert manholes.startEditing() and manholes.changeAttributeValue(1, 1, "7")
    assert flows(manholes) == pytest.approx([7, 7])
    manholes.rollBack()


def test_a_virtual_field_on_a_catalogue(csv_layer, project):
    from sewer_design.core.basics.progress import no_progress
    from sewer_design.layers.stored import recall
    from sewer_design.ui.calculation import prepare

    def duty(catalogue):
        results = analysed(**example_files("bukovec"), PUMP_CATALOGUE=catalogue)
        pipes, manholes = results["OUTPUT_PIPES"], results["OUTPUT_MANHOLES"]
        panel = prepare(project, pipes, manholes, recall(pipes))(no_progress).analysis.stations
        return by_id(results["OUTPUT_STATIONS"])["C11"].q_duty, 1000 * np.nanmax(panel.q_duty)

    plain = duty(csv_layer("model,flow,head\nZ,0,24\nZ,6,16\nZ,12,2\n"))
    assert plain[0] > 5
    assert duty(csv_layer("model,flow,half\nZ,0,12\nZ,6,8\nZ,12,1\n", head="2 * half")) == pytest.approx(plain)


def test_a_virtual_field_on_prices(csv_layer):
    def cost(prices):
        return process("quantities", **layers(PIPES, NODES), PRICES=prices, OUTPUT="TEMPORARY_OUTPUT")["COST"]

    cheap, dear = (cost(csv_layer("item,size,base\nexcavation,9,10\n", price=f"{times} * base")) for times in (1, 3))
    assert cheap < dear == pytest.approx(cost(csv_layer("item,size,price\nexcavation,9,30\n")))
