"""Takes the manual's screenshots in the real QGIS desktop."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any


def click_on(canvas: Any, layer: Any, name: str, modifier: Any = None) -> None:
    from qgis.core import QgsCoordinateTransform, QgsProject
    from qgis.PyQt.QtCore import QPoint, Qt
    from qgis.PyQt.QtTest import QTest

    geometry = next(feature for feature in layer.getFeatures() if feature["id"] == name).geometry()
    geometry = geometry.interpolate(geometry.length() / 2) if geometry.length() else geometry
    point = QgsCoordinateTransform(layer.crs(), canvas.mapSettings().destinationCrs(), QgsProject.instance()).transform(
        geometry.asPoint()
    )
    pixel = canvas.getCoordinateTransform().transform(point)
    QTest.mouseClick(
        canvas.viewport(),
        Qt.MouseButton.LeftButton,
        modifier or Qt.KeyboardModifier.NoModifier,
        QPoint(round(pixel.x()), round(pixel.y())),
    )


def steps(iface: Any, folder: Path) -> Iterator[Any]:
    import processing
    from qgis.core import QgsApplication, QgsProject
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtWidgets import QDockWidget
    from qgis.utils import plugins

    window, canvas, project = iface.mainWindow(), iface.mapCanvas(), QgsProject.instance()
    window.resize(1500, 1000)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")

    def shoot(widget: Any, name: str) -> Iterator[Any]:
        iface.messageBar().clearWidgets()
        yield from [None] * 6
        yield lambda: not canvas.isDrawing()
        widget.grab().save(str(folder / f"{name}.png"))

    dialog = processing.createAlgorithmDialog("sewerdesign:example")
    dialog.show()
    dialog.runButton().click()
    yield lambda: len(project.mapLayers()) == 5
    dialog.close()
    pipes, manholes = (project.mapLayersByName(name)[0] for name in ("Pipes", "Manholes"))
    dialog = processing.createAlgorithmDialog("sewerdesign:analyse", {"PIPES": pipes, "MANHOLES": manholes})
    dialog.show()
    yield None
    dialog.resize(900, 760)
    yield from shoot(dialog, "analyse")
    dialog.close()

    tools = plugins["sewer_design"].tools
    tools.inspect.trigger()
    window.resizeDocks([tools.panel], [430], Qt.Orientation.Horizontal)
    yield None
    canvas.setExtent(pipes.extent().buffered(70))
    canvas.refresh()
    yield None
    click_on(canvas, manholes, "PS1")
    yield from shoot(window, "desktop")
    click_on(canvas, pipes, "F4-F3")
    yield from shoot(tools.panel, "pipe")
    window.resizeDocks([tools.panel], [800], Qt.Orientation.Horizontal)
    yield None
    canvas.setExtent(pipes.extent().buffered(70))
    click_on(canvas, manholes, "N5")
    click_on(canvas, manholes, "A10", Qt.KeyboardModifier.ShiftModifier)
    yield from shoot(tools.panel, "profile")
    from sewer_design.core.schema.rules import Rules
    from sewer_design.ui.rules_editor import RulesEditor

    editor = RulesEditor("default", Rules.preset(), window)
    editor.show()
    yield from shoot(editor, "rules")
    editor.close()

    yield from _columns_dialog(tools.panel, shoot)

    QgsApplication.setUITheme("Night Mapping")
    window.resizeDocks([tools.panel], [310], Qt.Orientation.Horizontal)
    yield None
    canvas.setExtent(pipes.extent().buffered(70))
    click_on(canvas, manholes, "PS2")
    yield from shoot(tools.panel, "dark")


def _columns_dialog(panel: Any, shoot: Any) -> Iterator[Any]:
    """The example's layers, under the names that a city might give their columns."""
    import processing
    from qgis.core import QgsProject

    from sewer_design.ui.settings_dialog import SettingsDialog

    names = {"id": "ASSET_NO", "kind": "Feature_Type", "from_node": "FROMMH", "to_node": "TOMH", "diameter": "Diam_m"}
    names.update(invert_up="UPELEV", invert_dn="DOWNELEV", material="MATL")
    layer = processing.run(
        "native:retainfields", {"INPUT": panel.session.layers["pipes"], "FIELDS": list(names), "OUTPUT": "memory:"}
    )["OUTPUT"]
    layer.dataProvider().renameAttributes({layer.fields().indexOf(old): new for old, new in names.items()})
    layer.updateFields()
    layer.setName("Sanitary mains")
    QgsProject.instance().addMapLayer(layer, False)
    dialog = SettingsDialog(panel.session, panel)
    dialog.layers["pipes"].setLayer(layer)
    dialog.show()
    dialog.resize(1120, 640)
    yield from shoot(dialog, "columns")
    dialog.reject()
    QgsProject.instance().removeMapLayer(layer)


if __name__ == "__main__":
    from harness import run_desktop

    target = Path(sys.argv[1]).resolve()
    target.mkdir(parents=True, exist_ok=True)
    sys.exit(run_desktop(Path(__file__).resolve(), target) or 0)
