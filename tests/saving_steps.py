"""Run inside the QGIS desktop: results go to files from the dialog, twice, the second time over the open layers."""

from pathlib import Path

from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject

EXAMPLES = Path(__file__).parent / "examples"


def steps(iface, folder):
    import processing

    project = QgsProject.instance()
    targets = {
        "OUTPUT_PIPES": f"ogr:dbname='{folder}/all.gpkg' table=\"sewers\" (geom)",
        "OUTPUT_MANHOLES": f"ogr:dbname='{folder}/all.gpkg' table=\"chambers\" (geom)",
        "OUTPUT_STATIONS": f"{folder}/stations.shp",
        "OUTPUT_PROBLEMS": f"{folder}/problems.gpkg",
    }
    for example, count in (("bukovec", 13), ("hill-town", 39)):
        inputs = {role: str(EXAMPLES / example / f"{role.lower()}.geojson") for role in ("PIPES", "MANHOLES")}
        outputs = {name: QgsProcessingOutputLayerDefinition(target, project) for name, target in targets.items()}
        dialog, ended = processing.createAlgorithmDialog("sewerdesign:analyse", {**inputs, **outputs}), []
        dialog.algorithmFinished.connect(lambda success, _, ended=ended: ended.append(success))
        dialog.show()
        dialog.runButton().click()
        yield lambda ended=ended: ended
        assert ended == [True]
        dialog.close()
        shown = {layer.source().rpartition("/")[2]: layer for layer in project.mapLayers().values()}
        files = {"all.gpkg|layername=sewers", "all.gpkg|layername=chambers", "stations.shp", "problems.gpkg"}
        assert files <= set(shown), list(shown)
        pipes = shown["all.gpkg|layername=sewers"]
        assert pipes.name() in ("Pipes", "sewers") and pipes.renderer().type() == "RuleRenderer", pipes.name()
        assert len(list(pipes.getFeatures())) == pipes.featureCount() == count, pipes.featureCount()
        iface.setActiveLayer(pipes)
        iface.zoomToActiveLayer()
        yield None
        yield lambda: not iface.mapCanvas().isDrawing()
        iface.mainWindow().grab().save(str(folder / f"{example}.png"))
    assert not list(folder.glob(".*"))
