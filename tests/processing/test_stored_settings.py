"""A result brings its rules, units and pumps to the next tool."""

import re
import shutil
from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

import harness
from qgis_support import (
    COPIES,
    OUTPUTS,
    Log,
    analysed,
    by_id,
    example_files,
    layer_of,
    layers,
    onward,
    opened,
    process,
    saved,
)
from support import node, pipe

pytestmark = pytest.mark.usefixtures("project")
# 250 mm at 10 ‰ and n = 0.011 run full at 1.43 m/s and 70 l/s. 1000 people give 4.4 l/s, so about 0.8 m/s.
NODES = [node("A", 0, ground=105.0, population=1000), node("B", 50, ground=104.0), node("C", 100, ground=103.0)]
PIPES = [pipe("A", "B", 102.0, 101.5), pipe("B", "C", 101.5, 101.0)]
PUMPS = [{"model": "Zeta 9", "flow": flow, "head": head} for flow, head in ((0.0, 24.0), (6.0, 16.0), (12.0, 2.0))]
DIFFERENT = "not all the same"


@pytest.fixture
def report(tmp_path):
    def run(given, **parameters):
        log = Log()
        process("report", log, **given, **parameters, OUTPUT=str(tmp_path / "report.html"))
        return text_of(tmp_path / "report.html"), log

    return run


def text_of(path):
    return re.sub(r"<svg.*?</svg>|<img[^>]*>|Layers: [^<]*", "", path.read_text(), flags=re.S)


def rules_file(folder, text):
    (folder / "rules.ini").write_text(text)
    return str(folder / "rules.ini")


def files(folder, suffix):
    return {f"OUTPUT_{role}": str(folder / f"{role}.{suffix}") for role in ("PIPES", "MANHOLES")}


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp", "geojson"])
def test_a_report_on_a_result_is_the_report_on_its_inputs(tmp_path, report, suffix):
    rules = rules_file(tmp_path, "[loads]\nunit_flow = 213\n[design]\ndiameters = 200 300")
    chosen = {"PRESET": "poland", "RULES": rules, "V_MIN_GRAVITY": 4.37, "GROWTH": 1.3, "UNITS": "us", "TOLERANCE": 2}
    given = layers([{**item, "diameter": 10} for item in PIPES], NODES)
    wanted = report(given, **chosen)[0]
    result = analysed(**given, **chosen, **(files(tmp_path, suffix) if suffix else {}))
    Path(rules).unlink()
    text, log = report(onward(result))
    assert text == wanted and "4.37" in text
    assert "preset 'poland', as stored" in log and "unit_flow = 213" in log and "UNITS = us, TOLERANCE = 2" in log
    assert DIFFERENT not in log and "other rules" not in log


@pytest.mark.parametrize(
    ("algorithm", "file"),
    [("profile", "o.svg"), ("quantities", "o.csv"), ("exportswmm", "o.inp"), ("exportepanet", "o.inp"),
     ("exportdxf", "o.dxf"), ("flushingstation", "o.gpkg"), ("comparevacuum", "o.csv")],
)  # fmt: skip
def test_every_presenting_tool_takes_the_rules(tmp_path, algorithm, file):
    given = example_files("vacuum-airvac" if algorithm == "comparevacuum" else "pressure-village")
    result, log = analysed(**given, GROWTH=2, V_MIN_PRESSURE=1.9), Log()
    process(algorithm, log, **onward(result), OUTPUT=str(tmp_path / file))
    assert "loads.growth = 2" in log and "pressure.v_min = 1.9" in log and DIFFERENT not in log


def test_one_thing_set_changes_that_thing(tmp_path, report):
    result = onward(analysed(**layers(PIPES, NODES), PRESET="slovenia", V_MIN_GRAVITY=1.37, GROWTH=1.25))
    raw = layers(PIPES, NODES)
    rules = rules_file(tmp_path, "[loads]\nunit_flow = 213")
    stored = {"PRESET": "slovenia", "V_MIN_GRAVITY": 1.37, "GROWTH": 1.25}
    for chosen, meant in (
        ({"PRESET": "slovenia", "UNITS": "metric"}, stored),
        ({"V_MIN_GRAVITY": 0.4}, {**stored, "V_MIN_GRAVITY": 0.4}),
        ({"RULES": rules}, {**stored, "RULES": rules}),
        ({"PRESET": "default"}, {}),
        ({"STORED_RULES": False}, {}),
    ):
        text, log = report(result, **chosen)
        assert text == report(raw, **meant)[0], chosen
        assert ("made with other rules" in log) == (meant != stored)
        assert ("shows 2 under-velocity pipes, and this run finds 0" in log) == (meant.get("V_MIN_GRAVITY") != 1.37)


@pytest.mark.parametrize("algorithm", ["analyse", "design"])
def test_a_new_calculation_takes_stored_rules_only_when_told(algorithm):
    result, log = onward(analysed(**layers(PIPES, NODES), V_MIN_GRAVITY=1.37)), Log()
    assert by_id(process(algorithm, log, **result, **OUTPUTS)["OUTPUT_PIPES"])["A-B"].v_min == 0.5
    assert "gravity.v_min = 1.37 m/s. Switch STORED_RULES on" in log
    assert by_id(process(algorithm, **result, **OUTPUTS, STORED_RULES=True)["OUTPUT_PIPES"])["A-B"].v_min == 1.37
    log = Log()
    process(algorithm, log, **onward(process("checknetwork", **layers(PIPES, NODES), **COPIES)), PRESET="poland")
    assert "as set in PRESET" in log and "other rules" not in log


def test_layers_in_two_systems_of_units_are_refused():
    metric, us = (analysed(**layers(PIPES, NODES), UNITS=units) for units in ("metric", "us"))
    with pytest.raises(QgsProcessingException, match="the other layer was not"):
        analysed(PIPES=us["OUTPUT_PIPES"], MANHOLES=metric["OUTPUT_MANHOLES"])


def test_a_copy_without_settings(tmp_path, report):
    result = onward(analysed(**layers(PIPES, NODES), V_MIN_GRAVITY=1.37))
    copies = {role: saved(layer, tmp_path / f"{role}.gpkg") for role, layer in result.items()}
    assert "1.37" in report({**result, "PIPES": copies["PIPES"]})[0]
    log = report(copies)[1]
    assert "holds results, but not the rules" in log and DIFFERENT in log


def test_a_selection_and_a_filter_keep_the_rules(tmp_path, project, report):
    result = onward(analysed(**layers(PIPES, NODES), V_MIN_GRAVITY=1.37, **files(tmp_path, "shp")))
    assert "1.37" in report({**result, "PIPES": result["PIPES"] + "|subset=id = 'A-B'"})[0]
    layer = project.addMapLayer(QgsVectorLayer(result["PIPES"], "pipes"))
    layer.selectByIds([0])
    assert "1.37" in report({**result, "PIPES": QgsProcessingFeatureSourceDefinition(layer.id(), True)})[0]


def test_stored_rules_that_cannot_be_used_name_their_layer(report):
    result = onward(analysed(**layers(PIPES, NODES)))
    result["PIPES"].setCustomProperty("sewer_design/settings", '{"rules": {"gravity.unheard_of": 1}}')
    with pytest.raises(QgsProcessingException, match=r"stored with layer.*unheard_of.*STORED_RULES"):
        report(result)
    assert "default preset" in report(result, STORED_RULES=False)[1]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
@pytest.mark.parametrize("restyle", [True, False])
def test_write_back_stores_its_rules(tmp_path, report, suffix, restyle):
    given = {role: saved(layer, tmp_path / f"{role}.{suffix}") for role, layer in layers(PIPES, NODES).items()}
    for least in (1.21, 1.37):
        process("writeback", **given, V_MIN_GRAVITY=least, RESTYLE=restyle)
        text, log = report(given)
        assert str(least) in text and DIFFERENT not in log
    assert (QgsVectorLayer(given["PIPES"]).renderer().type() == "RuleRenderer") == restyle
    assert not list(tmp_path.glob("*.bak*"))


def test_write_back_keeps_the_users_style(tmp_path, project, report):
    path = saved(layers(PIPES, NODES)["PIPES"], tmp_path / "pipes.shp")
    layer = project.addMapLayer(QgsVectorLayer(path, "pipes"))
    layer.renderer().symbol().setWidth(3.25)
    layer.saveNamedStyle(str(tmp_path / "pipes.qml"))
    own = (tmp_path / "pipes.qml").read_bytes()
    process("writeback", PIPES=layer, V_MIN_GRAVITY=1.37, RESTYLE=False, SAVE=True)
    assert "1.37" in report({"PIPES": layer})[0]
    project.clear()
    again = QgsVectorLayer(path)
    assert "1.37" in report({"PIPES": path})[0] and again.renderer().symbol().width() == 3.25
    assert (tmp_path / "pipes.qml.bak").read_bytes() == own


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp"])
def test_the_pumps_outlive_their_catalogue(tmp_path, project, report, suffix):
    from sewer_design.core.basics.progress import no_progress
    from sewer_design.layers.stored import recall
    from sewer_design.ui.calculation import prepare

    outputs = files(tmp_path, suffix) if suffix else {}
    result = onward(
        analysed(**example_files("bukovec"), PUMP_CATALOGUE=layer_of(PUMPS, "None", name="mine"), **outputs)
    )
    text, log = report(result)
    assert "Zeta 9" in text and "Pumps: mine, as stored" in log
    assert "Zeta 9" in report(result, PRESET="poland", GENERIC_PUMPS=False)[0]
    assert "Zeta 9" not in report(result, GENERIC_PUMPS=True)[0] + report(result, STORED_RULES=False)[0]
    pipes, manholes = (QgsVectorLayer(each) if suffix else each for each in result.values())
    assert "Zeta 9" in list(prepare(project, pipes, manholes, recall(pipes))(no_progress).analysis.stations.pump_pick)


def test_a_layer_that_holds_only_the_address_of_its_pumps(tmp_path, report):
    (tmp_path / "a").mkdir()
    path = saved(layer_of(PUMPS, "None"), tmp_path / "a" / "pumps.csv")
    result = onward(analysed(**example_files("bukovec"), PUMP_CATALOGUE=path))
    result["PIPES"].removeCustomProperty("sewer_design/pumps")
    assert "Zeta 9" in report(result)[0]
    shutil.rmtree(tmp_path / "a")
    text, log = report(result)
    assert "Zeta 9" not in text and "which is gone" in log


@pytest.mark.parametrize("first", ["analyse", "design"])
@pytest.mark.parametrize("spelt_out", [{}, {"PRESET": "default", "UNITS": "metric", "TOLERANCE": 0.5}])
def test_inside_a_model(tmp_path, first, spelt_out):
    import processing

    model = QgsProcessingModelAlgorithm("chain")
    for role in ("PIPES", "MANHOLES"):
        model.addModelParameter(QgsProcessingParameterFeatureSource(role), QgsProcessingModelParameter(role))
    for name, layer, values in (
        (first, Source.fromModelParameter, {"V_MIN_GRAVITY": "1,37"}),
        ("report", lambda role: Source.fromChildOutput(first, f"OUTPUT_{role}"), {"OUTPUT": str(tmp_path / "r.html")}),
    ):
        child = QgsProcessingModelChildAlgorithm(f"sewerdesign:{name}")
        child.setChildId(name)
        for role in ("PIPES", "MANHOLES"):
            child.addParameterSources(role, [layer(role)])
        for key, value in {**spelt_out, **values}.items():
            child.addParameterSources(key, [Source.fromStaticValue(value)])
        model.addChildAlgorithm(child)
    processing.run(model, layers(PIPES, NODES))
    assert "1.37" in text_of(tmp_path / "r.html")


def test_a_shipped_model_takes_a_us_result():
    given = layers([{**item, "diameter": 10} for item in PIPES], NODES)
    result = onward(analysed(**given, UNITS="us", V_MIN_GRAVITY=4.37))
    future = "future:Pipes in future"
    outputs = dict.fromkeys((future, "today:Pipes today", "overloaded:Overloaded pipes"), "TEMPORARY_OUTPUT")
    done = process("Growth scenario", **result, STORED_RULES=True, GROWTH=2, **outputs)
    row = by_id(done[future])["A-B"]
    assert (row.v_min, row.pop_total) == pytest.approx((4.37, 2000))


def test_from_qgis_process(tmp_path):
    harness.make_profile(tmp_path)
    given = [f"{role}={saved(layer, tmp_path / f'in_{role}.gpkg')}" for role, layer in layers(PIPES, NODES).items()]
    outputs = [f"{name}={path}" for name, path in files(tmp_path, "gpkg").items()]
    done = harness.qgis_process(tmp_path, "run", "sewerdesign:analyse", "--", *given, *outputs, "GROWTH=2,5")
    assert done.returncode == 0, done.stderr
    inputs = [word.removeprefix("OUTPUT_") for word in outputs]
    done = harness.qgis_process(tmp_path, "run", "sewerdesign:report", "--", *inputs, f"OUTPUT={tmp_path}/r.html")
    assert "loads.growth = 2.5" in done.stdout and "2500" in text_of(tmp_path / "r.html")


def test_dialogs_fill_themselves_in(tmp_path):
    assert harness.run_desktop(harness.ROOT / "tests" / "dialog_steps.py", tmp_path) == ""


def test_rules_reach_the_file_when_written_back_results_are_saved(project, tmp_path):
    from sewer_design.layers.stored import recall

    pipes = project.addMapLayer(opened(saved(example_files("bukovec")["PIPES"], tmp_path / "pipes.gpkg")))
    process("writeback", PIPES=pipes, V_MIN_GRAVITY=1.37)
    assert recall(opened(tmp_path / "pipes.gpkg")) is None and pipes.commitChanges()
    assert recall(opened(tmp_path / "pipes.gpkg")).rules == {"gravity.v_min": 1.37}


def test_a_stored_style_raises_no_false_alarm(project, tmp_path):
    log = Log()
    analysed(log, **example_files("bukovec"), OUTPUT_PIPES=str(tmp_path / "pipes.shp"))
    assert (tmp_path / "pipes.qml").exists() and "cannot be written" not in log
