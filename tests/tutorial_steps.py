"""Run inside the QGIS desktop: installs the zip that lies in the folder, and follows docs/tutorial.md."""

import runpy
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, QThreadPool, QTimer
from qgis.PyQt.QtWidgets import QApplication

click_on = runpy.run_path(str(Path(__file__).parents[1] / "scripts" / "screenshots.py"))["click_on"]


def open_dialog():
    return next((w for w in QApplication.topLevelWidgets() if w.isVisible() and hasattr(w, "runButton")), None)


def run_dialog(opener, **values):
    """Opens a dialog, fills it in, presses Run, closes it and gives its results."""
    QTimer.singleShot(0, opener)  # it returns only when the dialog is closed
    yield open_dialog
    dialog = open_dialog()
    for name, value in values.items():
        dialog.mainWidget().wrappers[name].setParameterValue(value, dialog.mainWidget().processing_context)
    dialog.runButton().click()
    yield dialog.results
    results = dict(dialog.results())
    dialog.close()
    yield None
    return results


def pause():
    """Ends the idle threads of tasks, as Qt does when a reader takes 30 seconds over a step."""
    manager = QgsApplication.taskManager()
    pool = manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()
    yield lambda: not pool.activeThreadCount()
    pool.waitForDone()


def from_menu(iface, title):
    menu = next(action.menu() for action in iface.vectorMenu().actions() if action.text() == "Sewer Design")
    return next(action for action in menu.actions() if action.text() == title).trigger


def red_pipes(layer):
    return [feature["id"] for feature in layer.getFeatures() if feature["too_slow"] == 1]


def steps(iface, folder):
    import processing
    import pyplugin_installer

    project, canvas = QgsProject.instance(), iface.mapCanvas()
    iface.mainWindow().resize(1500, 1000)
    assert "sewer_design" not in utils.plugins
    pyplugin_installer.instance().installFromZipFile(str(next(folder.glob("*.zip"))))
    yield lambda: "sewer_design" in utils.active_plugins

    # 1. Load the example
    example = yield from run_dialog(from_menu(iface, "Example village"))
    pipes, manholes = (project.mapLayer(example[name]) for name in ("OUTPUT_PIPES", "OUTPUT_MANHOLES"))

    # 2. Click a station
    tools = utils.plugins["sewer_design"].tools
    tools.inspect.trigger()
    yield None
    panel, shown = tools.panel, tools.panel.view.toPlainText
    canvas.setExtent(pipes.extent().buffered(70))
    canvas.refresh()
    yield lambda: not canvas.isDrawing()
    click_on(canvas, manholes, "PS1")
    yield lambda: "PS1" in shown()
    before = shown()
    panel.controls.boxes["well_diam"].setValue(1.2)
    yield lambda: shown().count("✗") > before.count("✗")
    panel.controls.reset_button.click()
    yield lambda: shown() == before

    # 3. Ask why a pipe is red
    assert "F4-F3" in red_pipes(pipes)
    click_on(canvas, pipes, "F4-F3")
    yield lambda: "F4-F3" in shown()

    # 4. See a profile
    click_on(canvas, manholes, "N5")
    click_on(canvas, manholes, "A10", Qt.KeyboardModifier.ShiftModifier)
    yield lambda: "N5" in shown() and "A10" in shown()
    yield from pause()

    # 5. Change the rules
    opener = from_menu(iface, "Analyse a network")
    stricter = yield from run_dialog(opener, PIPES=pipes, MANHOLES=manholes, V_MIN_GRAVITY=0.7)
    layers = {name: project.mapLayer(stricter[f"OUTPUT_{name}"]) for name in ("PIPES", "MANHOLES")}
    assert set(red_pipes(layers["PIPES"])) > set(red_pipes(pipes))
    yield from pause()

    # 6. Hand it over
    report = folder / "report.html"
    yield from run_dialog(lambda: processing.execAlgorithmDialog("sewerdesign:report"), **layers, OUTPUT=str(report))
    text = report.read_text(encoding="utf-8")
    assert all(name in text for name in red_pipes(layers["PIPES"]))
    yield lambda: not canvas.isDrawing()
    iface.mainWindow().grab().save(str(folder / "tutorial.png"))
