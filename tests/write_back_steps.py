"""In the QGIS desktop: write back over a pipe just drawn, with the table open; then Undo, Redo and Save."""

import json
import time

import processing
from qgis.core import QgsGeometry, QgsProject, QgsVectorLayer, QgsVectorLayerUtils
from qgis.PyQt.QtWidgets import QAction


def steps(iface, folder):
    window, times = iface.mainWindow(), {}
    pipes, manholes = (QgsVectorLayer(f"{folder}/n.gpkg|layername={name}", name) for name in ("pipes", "manholes"))
    QgsProject.instance().addMapLayers([manholes, pipes])
    count, names = pipes.featureCount(), pipes.fields().names()
    iface.setActiveLayer(pipes)
    pipes.startEditing()
    cells = {
        names.index(name): cell
        for name, cell in {"id": "new", "diameter": 300, "invert_up": 101, "invert_dn": 100}.items()
    }
    line = QgsGeometry.fromWkt("LineString(500000 300050, 500000 300000)")
    pipes.beginEditCommand("Draw")
    pipes.addFeature(QgsVectorLayerUtils.createFeature(pipes, line, cells))
    pipes.endEditCommand()
    table = iface.showAttributeTable(pipes)
    yield

    def timed(name, action):
        start = time.perf_counter()
        action()
        times[name] = time.perf_counter() - start
        (folder / "times.json").write_text(json.dumps(times))

    def press(name):
        timed(name, window.findChild(QAction, name).trigger)

    timed("write", lambda: processing.run("sewerdesign:writeback", {"PIPES": pipes, "MANHOLES": manholes}))
    yield
    press("mActionUndo")
    yield
    yield lambda: not iface.mapCanvas().isDrawing()
    assert pipes.fields().names() == names and pipes.featureCount() == count + 1
    assert pipes.renderer().type() == "singleSymbol"
    window.grab().save(str(folder / "undone.png"))
    press("mActionRedo")
    yield
    press("mActionSaveLayerEdits")
    yield lambda: not iface.mapCanvas().isDrawing()
    window.grab().save(str(folder / "saved.png"))
    table.grab().save(str(folder / "table.png"))
    in_file = QgsVectorLayer(pipes.source())
    assert next(in_file.getFeatures("id = 'new'"))["calc_slope"] == 20
    assert next(in_file.getFeatures("id = 'P2'"))["pop_total"] == 30
