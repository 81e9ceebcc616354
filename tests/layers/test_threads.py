"""What a task makes must outlive its thread, and what it reads must outlive its layer."""

import time

import pytest
from pyproj import Geod
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsTask,
)
from qgis.PyQt.QtCore import QThreadPool

from qgis_support import COPIES, OUTPUTS, Log, analysed, layer_of, records
from sewer_design.layers.coordinate_systems import make_crs

WKT = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED


@pytest.fixture(autouse=True)
def nothing_cached(qgis):
    QgsCoordinateReferenceSystem.invalidateCache()


def end_idle_threads():
    manager = QgsApplication.taskManager()
    (manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()).waitForDone()
    time.sleep(0.2)  # a thread frees its PROJ objects after Qt has seen it end


def in_a_task(name, project, meanwhile=None, **parameters):
    """Runs an algorithm as its dialog does. Gives the layers that it made."""
    context, log, outcome = QgsProcessingContext(), Log(), []
    context.setProject(project)
    algorithm = QgsApplication.processingRegistry().algorithmById(name if ":" in name else f"sewerdesign:{name}")
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda *given: outcome.extend(given))
    if meanwhile:
        meanwhile()
    QgsApplication.taskManager().addTask(task)
    deadline = time.time() + 60
    while not outcome and time.time() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.005)
    assert outcome[0], log.lines
    made = {key: context.takeResultLayer(value) for key, value in outcome[1].items() if isinstance(value, str)}
    return {key: layer for key, layer in made.items() if layer is not None}


def outlives_the_thread(crs):
    assert crs.toWkt(WKT, True)  # used by the main thread too, as the map does
    end_idle_threads()
    return bool(crs.toWkt(WKT, True))


def pipe(crs, start=(1000, 1000), end=(1100, 1000)):
    return layer_of([{"line": [start, end], "diameter": 200, "invert_up": 10.0, "invert_dn": 9.0}], "LineString", crs)


def test_the_example_keeps_its_crs(project):
    assert outlives_the_thread(in_a_task("example", project, **OUTPUTS)["OUTPUT_PIPES"].crs())


def test_a_crs_given_by_name_is_kept(project):
    crs = in_a_task("createlayers", project, CRS="EPSG:3794", OUTPUT_PIPES="TEMPORARY_OUTPUT")["OUTPUT_PIPES"].crs()
    assert crs.authid() == "EPSG:3794" and outlives_the_thread(crs)


def test_writing_a_file_leaves_wgs_84_whole(project, tmp_path):
    in_a_task("createlayers", project, CRS="EPSG:3794", OUTPUT_PIPES=str(tmp_path / "pipes.gpkg"))
    assert outlives_the_thread(QgsCoordinateReferenceSystem("EPSG:4326"))


@pytest.mark.parametrize("name", ["analyse", "checknetwork", "placemanholes"])
def test_a_temporary_output_keeps_a_crs_of_the_users_own(project, name):
    layer = pipe("PROJ:+proj=tmerc +lat_0=47.3 +lon_0=15.1 +ellps=GRS80 +units=m")
    made = in_a_task(name, project, PIPES=layer, ROUTES=layer, **COPIES)
    assert outlives_the_thread(made["OUTPUT_PIPES"].crs())


def test_lengths_in_degrees_stay_true_from_thread_to_thread(project):
    ends = (19.0, 50.0), (19.001, 50.001)
    layer, true = pipe("EPSG:4258", *ends), Geod(ellps="GRS80").inv(*ends[0], *ends[1])[2]
    for _ in range(2):
        for made in (in_a_task("analyse", project, PIPES=layer, **OUTPUTS), analysed(PIPES=layer)):
            assert records(made["OUTPUT_PIPES"])[0]["calc_len"] == pytest.approx(true, rel=1e-4)
        end_idle_threads()


@pytest.mark.parametrize("definition", ["EPSG:3395", "PROJ:+proj=merc +lon_0=0.5 +datum=WGS84 +units=m"])
def test_a_crs_that_another_tool_left_hollow_is_made_again(project, definition):
    made = []
    task = QgsTask.fromFunction("other", lambda _: made.append(QgsCoordinateReferenceSystem(definition)))
    QgsApplication.taskManager().addTask(task)
    while not made:
        QgsApplication.processEvents()
    layer = pipe(made[0], (0, 8_362_699), (200, 8_362_699))  # at 60° north, where Mercator doubles lengths
    if outlives_the_thread(layer.crs()):
        pytest.skip("this QGIS keeps a CRS whose thread has ended")
    result = analysed(PIPES=layer)["OUTPUT_PIPES"]
    assert records(result)[0]["calc_len"] == pytest.approx(100.25, rel=1e-3)
    assert result.crs().toWkt(WKT, True) and make_crs(definition).toWkt(WKT, True)


@pytest.mark.parametrize("selected", [False, True])
def test_a_layer_may_be_removed_while_a_task_waits(project, selected):
    lines = [{"line": [(x, 0), (x + 50, 0)], "diameter": 200, "slope_pm": 5.0} for x in (0, 50, 100)]
    layer = project.addMapLayer(layer_of(lines, "LineString"))
    layer.selectByIds([1, 2])
    source = QgsProcessingFeatureSourceDefinition(layer.id(), selected)
    made = in_a_task("analyse", project, project.removeAllMapLayers, PIPES=source, **OUTPUTS)
    assert made["OUTPUT_PIPES"].featureCount() == (2 if selected else 3)
