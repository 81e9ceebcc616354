import json
import subprocess
import sys
from collections import Counter

import pytest
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsRectangle,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSize

import harness
from qgis_support import OUTPUTS, Log, analysed, by_id, example_files, layers, opened, process, records
from support import DATA, expected, needs_data, node, pipe

pytestmark = pytest.mark.usefixtures("project")


def symbols(layer, key="id"):
    """The colour and width that each feature is drawn in."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    found = {}
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (symbol,) = renderer.symbolsForFeature(feature, context)
        found[feature[key]] = (symbol.color().name(), symbol.symbolLayer(0).width())
    renderer.stopRender(context)
    return found


def assert_red_is_too_slow(layer):
    drawn, rows = symbols(layer), by_id(layer)
    red = {name for name, (colour, _) in drawn.items() if colour == "#e0191f"}
    assert red == {name for name, row in rows.items() if row.too_slow == 1} != set()
    assert min(drawn[name][1] for name in red) > max(width for name, (_, width) in drawn.items() if name not in red)


def test_our_processing_folder_does_not_hide_that_of_qgis():
    import processing

    assert hasattr(processing, "run") and not processing.__file__.startswith(str(harness.ROOT))


def test_outputs_counts_and_log():
    log = Log()
    results = analysed(log, **example_files("bukovec"))
    assert by_id(results["OUTPUT_STATIONS"])["C11"].pump_head == pytest.approx(13.58, abs=0.005)
    pipes = records(results["OUTPUT_PIPES"])
    assert results["TOO_SLOW_COUNT"] == sum(row["too_slow"] == 1 for row in pipes) > 0
    assert results["PROBLEM_COUNT"] == len(records(results["OUTPUT_PROBLEMS"]))
    assert "diameter = diameter" in log and "People: 220" in log and "Pipes by status" in log
    assert results["OUTPUT_PIPES"].fields().field("q_dry").alias() == "Dry-weather peak flow [l/s]"
    assert_red_is_too_slow(results["OUTPUT_PIPES"])


def test_least_velocity_and_preset_parameters():
    files = example_files("bukovec")
    assert analysed(**files, V_MIN_GRAVITY=0)["TOO_SLOW_COUNT"] == 0
    assert by_id(analysed(**{**files, "RULES": None}, PRESET="slovenia")["OUTPUT_STATIONS"])["C11"].q_pump == 5
    with pytest.raises(QgsProcessingException, match="PRESET"):
        analysed(**files, PRESET="polnad")


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_the_style_travels_with_the_file(tmp_path, suffix):
    for _ in range(2):
        process("analyse", **example_files("bukovec"), OUTPUT_PIPES=str(tmp_path / f"pipes.{suffix}"))
    assert_red_is_too_slow(opened(tmp_path / f"pipes.{suffix}"))


def test_qgis_process_stores_styles_in_one_geopackage(tmp_path):
    harness.make_profile(tmp_path)
    outputs = [f"{name}=ogr:dbname='{tmp_path}/all.gpkg' table=\"{name[7:].lower()}\" (geom)" for name in OUTPUTS]
    for _ in range(2):
        done = harness.qgis_process(tmp_path, "run", "sewerdesign:example", "--", *outputs)
        assert done.returncode == 0, done.stderr
    assert_red_is_too_slow(opened(f"{tmp_path}/all.gpkg|layername=pipes"))
    assert opened(f"{tmp_path}/all.gpkg|layername=stations").labelsEnabled()


def test_arrows_follow_the_flow():
    def picture(line):
        given = layers([{**pipe("A", "B", 101, 100), "line": line}], [node("A", 0, population=5), node("B", 50)])
        layer, settings = analysed(**given)["OUTPUT_PIPES"], QgsMapSettings()
        settings.setLayers([layer])
        settings.setOutputSize(QSize(200, 60))
        settings.setExtent(QgsRectangle(500_000, 299_990, 500_050, 300_010))
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        image = job.renderedImage()
        ink = [sum(image.pixelColor(x, y).green() < 128 for y in range(60)) for x in range(5, 195)]
        return ink.index(max(ink)) + 5

    # The broad end of the arrowhead is upstream of the middle.
    assert picture([(0, 0), (50, 0)]) < 98 and picture([(50, 0), (0, 0)]) < 98


def test_example_village_is_mostly_sound():
    results = process("example", **OUTPUTS)
    statuses = Counter(row["status"] for row in records(results["OUTPUT_PIPES"]))
    assert set(statuses) == {"ok", "too_slow"} and 3 < statuses["too_slow"] < 20 < 90 < statuses["ok"]
    assert {row["status"] for row in records(results["OUTPUT_STATIONS"])} == {"ok"}
    assert results["ERROR_COUNT"] == 0


def test_cancel_stops_the_run():
    log = Log()
    log.progressChanged.connect(lambda value: log.cancel() if value > 25 else None)
    assert "TOO_SLOW_COUNT" not in analysed(log, **example_files("hill-town"))


def test_without_scipy_the_plugin_loads_and_says_how_to_get_it():
    script = (
        "import sys, os; sys.modules['scipy'] = None; import harness; harness.start_qgis(); import processing\n"
        "try: processing.run('sewerdesign:example', {})\nexcept Exception as error: print(error, flush=True)\nos._exit(0)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=harness.ROOT / "scripts", capture_output=True, text=True)
    assert "python3-scipy" in done.stdout, done.stderr


@needs_data
def test_qesg_tutorial():
    folder = DATA.parent / "examples" / "brazil"
    parameters = json.loads((folder / "parameters.json").read_text())
    files = {name: str(folder / parameters[name]) for name in ("PIPES", "MANHOLES")}
    pipes = by_id(analysed(**{**parameters, **files}, RULES=str(folder / "rules.ini"))["OUTPUT_PIPES"], "DC_ID")
    for row in expected(folder):
        assert getattr(pipes[row["id"]], row["field"]) == pytest.approx(
            float(row["value"]), abs=float(row["tolerance"])
        )


@needs_data
def test_city_of_victoria(tmp_path):
    (tmp_path / "rules.ini").write_text("[loads]\npopulation_per_km = 600\n")
    files = {
        "PIPES": str(DATA / "victoria/sanitary_mains.geojson"),
        "MANHOLES": str(DATA / "victoria/sanitary_manholes.geojson"),
    }
    pipes = records(analysed(**files, MANHOLE_GROUND="Elevation", RULES=str(tmp_path / "rules.ini"))["OUTPUT_PIPES"])
    assert len(pipes) == 528
    assert sum(row["velocity"] is not None for row in pipes) == 457 - 7  # with inverts, less flat and rising
    assert all(row["status"] == "adverse" or row["note"] for row in pipes if row["velocity"] is None)


@needs_data
def test_arbon():
    files = {
        "PIPES": str(DATA / "arbon/qgep_reach.gpkg"),
        "MANHOLES": str(DATA / "arbon/qgep_wastewater_structure.gpkg"),
    }
    results = analysed(**files)
    pipes = records(results["OUTPUT_PIPES"])
    assert len(pipes) == 4076 and not any("Z" in row["note"] for row in pipes)
    assert all(";" in row["note"] for row in pipes if row["status"] == "no_data")
    assert all(row["status"] in ("no_data", "adverse") for row in pipes if row["q_full"] is None)
