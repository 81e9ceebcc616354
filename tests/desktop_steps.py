"""Run inside the QGIS desktop: the toolbox, the toolbar, closing the project and unloading the plugin."""

import runpy
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtWidgets import QWidget

click_on = runpy.run_path(str(Path(__file__).parents[1] / "scripts" / "screenshots.py"))["click_on"]


def steps(iface, folder):
    import processing

    project, canvas = QgsProject.instance(), iface.mapCanvas()
    iface.mainWindow().resize(1500, 1000)
    items = len(canvas.scene().items())
    for algorithm in QgsApplication.processingRegistry().providerById("sewerdesign").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.show()
        yield None
        dialog.close()
    dialog = processing.createAlgorithmDialog("sewerdesign:example")
    dialog.runButton().click()
    yield lambda: len(project.mapLayers()) == 5
    pipes, manholes = (project.mapLayersByName(name)[0] for name in ("Pipes", "Manholes"))
    target = {"OUTPUT_PIPES": str(folder / "again.gpkg")}
    dialog = processing.createAlgorithmDialog("sewerdesign:analyse", {"PIPES": pipes, "MANHOLES": manholes, **target})
    dialog.runButton().click()
    yield lambda: len(project.mapLayers()) >= 9
    for layer in project.mapLayers().values():
        kind = {"Manholes": "singleSymbol", "Problems": "pointCluster"}.get(layer.name(), "RuleRenderer")
        assert layer.renderer().type() == kind, layer.name()

    tools = utils.plugins["sewer_design"].tools
    tools.inspect.trigger()
    yield None
    canvas.setExtent(pipes.extent().buffered(50))
    click_on(canvas, manholes, "VS")
    yield lambda: "Critical route" in tools.panel.view.toPlainText()
    tools.panel.tabs.setCurrentWidget(tools.panel.problems)
    tools.panel.problems.notes.setChecked(True)
    scale, model = canvas.scale(), tools.panel.problems.model
    tools.panel.problems.tree.setCurrentIndex(model.index(0, 0, model.index(0, 0)))
    yield lambda: canvas.scale() < scale
    tools.panel.style_button.actions_by_name["slope"].trigger()
    assert "calc_slope" in tools.panel.session.layers["pipes"].renderer().rootRule().children()[0].filterExpression()
    yield lambda: not canvas.isDrawing()
    project.clear()
    yield lambda: "No pipe layer" in tools.panel.view.toPlainText()

    assert utils.unloadPlugin("sewer_design")
    window = iface.mainWindow()
    yield (
        lambda: (
            not window.findChildren(QWidget, "SewerDesignPanel") + window.findChildren(QWidget, "SewerDesignToolbar")
        )
    )
    assert "Sewer Design" not in [action.text() for action in iface.vectorMenu().actions()]
    assert QgsApplication.processingRegistry().providerById("sewerdesign") is None
    assert len(canvas.scene().items()) <= items
    project.clear()
    assert utils.loadPlugin("sewer_design") and utils.startPlugin("sewer_design")
    yield None
