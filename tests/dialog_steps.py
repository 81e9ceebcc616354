"""Run inside the QGIS desktop: the dialogs of the toolbox and the toolbar, on layers of results."""

from pathlib import Path

from qgis import utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget

EXAMPLE = Path(__file__).parent / "examples" / "bukovec"
SHOWN = ("STORED_RULES", "PRESET", "UNITS", "V_MIN_GRAVITY", "TOLERANCE", "GENERIC_PUMPS")


def shown(dialog):
    values = dialog.createProcessingParameters()
    return tuple(values[name] for name in SHOWN)


def choose(dialog, name, value):
    panel = dialog.mainWidget()
    panel.wrappers[name].setParameterValue(value, panel.processing_context)


def while_open(opener, picture):
    """What a dialog shows, which `opener` runs until it is closed."""
    seen = []

    def look():
        dialog = next(w for w in QApplication.topLevelWidgets() if w.isVisible() and hasattr(w, "runButton"))
        dialog.resize(900, 850)
        dialog.grab().save(str(picture))
        seen.extend(shown(dialog))
        dialog.close()

    QTimer.singleShot(1000, look)
    opener()
    return tuple(seen)


def steps(iface, folder):
    import processing

    project = QgsProject.instance()
    raw = {role: QgsVectorLayer(str(EXAMPLE / f"{role.lower()}.geojson"), role) for role in ("PIPES", "MANHOLES")}
    chosen = {"PRESET": "us", "UNITS": "us", "DIAMETER_UNIT": "mm", "V_MIN_GRAVITY": 2.3, "TOLERANCE": 2}
    files = {f"OUTPUT_{role}": str(folder / f"{role}.gpkg") for role in raw}
    processing.run("sewerdesign:analyse", {**raw, **chosen, **files, "GENERIC_PUMPS": True})
    project.addMapLayers(list(raw.values()))
    pipes, manholes = (project.addMapLayer(QgsVectorLayer(path, name[7:].title())) for name, path in files.items())
    iface.setActiveLayer(pipes)
    yield None
    stored, plain = (True, "us", "us", 2.3, 2, True), (False, "default", "metric", None, 0.5, False)

    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    toolbox.searchBox.setText("sewer Calculation report")
    yield lambda: toolbox.algorithmTree.selectedAlgorithm() is not None
    assert while_open(toolbox.executeAlgorithm, folder / "toolbox.png") == stored
    assert while_open(utils.plugins["sewer_design"].tools.analyse.trigger, folder / "toolbar.png") == stored

    dialog = processing.createAlgorithmDialog("sewerdesign:design")
    dialog.show()
    assert shown(dialog) == stored and dialog.createProcessingParameters()["MANHOLES"] == manholes.id()
    choose(dialog, "PIPES", raw["PIPES"])
    assert shown(dialog) == plain and not dialog.createProcessingParameters()["MANHOLES"]
    dialog.grab().save(str(folder / "plain.png"))
    choose(dialog, "PIPES", pipes)
    assert shown(dialog) == stored
    choose(dialog, "RULES", str(EXAMPLE / "rules.ini"))
    assert shown(dialog) == (True, "us", "us", None, 2, True)
    choose(dialog, "RULES", None)
    choose(dialog, "STORED_RULES", False)
    assert shown(dialog) == (False, "default", "us", None, 2, False)
    choose(dialog, "STORED_RULES", True)
    assert shown(dialog) == stored
    dialog.runButton().click()
    yield lambda: len(project.mapLayers()) == 9
    dialog.grab().save(str(folder / "log.png"))
    designed = project.mapLayer(dialog.results()["OUTPUT_PIPES"])
    assert {round(row["v_min"], 9) for row in designed.getFeatures() if row["calc_kind"] == "gravity"} == {2.3}
    choose(dialog, "PRESET", "poland")
    assert shown(dialog) == (True, "poland", "us", None, 2, True)
    assert dialog.createProcessingParameters()["MANHOLES"] == manholes.id()
    choose(dialog, "V_MIN_GRAVITY", 0.9)
    choose(dialog, "PIPES", raw["PIPES"])
    assert shown(dialog) == (False, "poland", "metric", 0.9, 0.5, False)
    dialog.close()

    dialog = processing.createAlgorithmDialog("sewerdesign:report", {"PIPES": pipes, "V_MIN_GRAVITY": 3})
    assert shown(dialog) == (True, "us", "us", 3, 2, True)
    assert not dialog.createProcessingParameters()["MANHOLES"]  # two layers now fit

    (folder / "pumps.csv").write_text("model,flow,head\nZ,0,24\nZ,6,16\nZ,12,2\n")
    parameters = {**raw, "PUMP_CATALOGUE": str(folder / "pumps.csv"), "OUTPUT_PIPES": "TEMPORARY_OUTPUT"}
    iface.setActiveLayer(project.addMapLayer(processing.run("sewerdesign:analyse", parameters)["OUTPUT_PIPES"]))
    dialog = processing.createAlgorithmDialog("sewerdesign:analyse")
    assert dialog.createProcessingParameters()["PUMP_CATALOGUE"] == parameters["PUMP_CATALOGUE"]
    choose(dialog, "PIPES", raw["PIPES"])
    assert not dialog.createProcessingParameters()["PUMP_CATALOGUE"]
    assert "pumps.csv" in processing.createAlgorithmDialog("sewerdesign:report").note.text()
