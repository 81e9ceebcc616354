"""Analyses the example village, and leaves a GeoPackage, a QGIS project and a map in a folder."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from harness import start_qgis

LAYERS = ("stations", "devices", "manholes", "pipes", "problems")


def draw_map(project: Any, layers: list[Any], path: Path) -> None:
    from qgis.core import QgsLayoutExporter, QgsLayoutItemLegend, QgsLayoutItemMap, QgsLayoutSize, QgsPrintLayout
    from qgis.PyQt.QtCore import QRectF

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(297, 180))
    view = QgsLayoutItemMap(layout)
    view.attemptSetSceneRect(QRectF(0, 0, 232, 180))
    view.setLayers(layers)
    extent = layers[-1].extent()
    extent.scale(1.1)
    view.zoomToExtent(extent)
    layout.addLayoutItem(view)
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    legend.attemptSetSceneRect(QRectF(226, 6, 70, 160))
    layout.addLayoutItem(legend)
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=120).save(str(path)):
        raise OSError(f"{path} cannot be written")


def main(folder: Path) -> None:
    start_qgis()
    import processing
    from qgis.core import QgsProject, QgsReferencedRectangle, QgsVectorLayer

    folder.mkdir(parents=True, exist_ok=True)
    package = folder / "village.gpkg"
    package.unlink(missing_ok=True)
    outputs = {f"OUTPUT_{name.upper()}": f"ogr:dbname='{package}' table=\"{name}\" (geom)" for name in LAYERS}
    results = processing.run("sewerdesign:example", outputs)
    project = QgsProject.instance()
    layers = [QgsVectorLayer(f"{package}|layername={name}", name.capitalize()) for name in LAYERS]
    project.setCrs(layers[0].crs())
    project.addMapLayers(layers, False)
    for layer in layers:
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(layer is not layers[-1])
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(layers[3].extent().buffered(60), project.crs()))
    project.write(str(folder / "village.qgs"))
    draw_map(project, layers[:-1], folder / "village.png")
    print(
        f"{layers[3].featureCount()} pipes, {results['TOO_SLOW_COUNT']} too slow. See village.gpkg, .qgs and .png in {folder}"
    )
    project.clear()


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
