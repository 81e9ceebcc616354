"""Real layers and Processing runs for tests."""

from types import SimpleNamespace

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from support import EXAMPLES, columns, drawn

OUTPUTS = {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in ("PIPES", "MANHOLES", "STATIONS", "PROBLEMS")}
COPIES = dict.fromkeys(("OUTPUT_PIPES", "OUTPUT_MANHOLES", "OUTPUT_PROBLEMS"), "TEMPORARY_OUTPUT")


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = pushInfo

    def reportError(self, text, fatal=False):
        self.lines.append(text)

    def __contains__(self, text):
        return any(text in line for line in self.lines)


def process(algorithm, log=None, **parameters):
    import processing

    return processing.run(algorithm if ":" in algorithm else f"sewerdesign:{algorithm}", parameters, feedback=log)


def layer_of(items, kind, crs="EPSG:2180", name="layer"):
    """A memory layer. `line` and `xy` are coordinates or WKT."""
    from sewer_design.layers.field_types import make_field

    layer, table = QgsVectorLayer(kind, name, "memory"), columns(items)
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    types = {name: {type(cell) for cell in cells if cell is not None} for name, cells in table.items()}
    kinds = {name: str if str in found else int if found == {int} else float for name, found in types.items()}
    layer.dataProvider().addAttributes([make_field(name, kind) for name, kind in kinds.items()])
    layer.updateFields()
    for item in items:
        feature, shape = QgsFeature(layer.fields()), item.get("line", item.get("xy"))
        feature.setAttributes([item.get(name) for name in table])
        if shape and not isinstance(shape, str):
            vertices = shape if "line" in item else [shape]
            shape = f"{kind}({', '.join(' '.join(map(str, vertex)) for vertex in vertices)})"
        if shape:
            feature.setGeometry(QgsGeometry.fromWkt(shape))
        assert layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer


def on_grid(items):
    """Moved from around the origin into the area of EPSG:2180."""

    def moved(xy):
        return (xy[0] + 500_000, xy[1] + 300_000, *xy[2:])

    return [
        {**item, "line": list(map(moved, item["line"]))} if "line" in item else {**item, "xy": moved(item["xy"])}
        for item in items
    ]


def layers(pipes, nodes):
    return {
        "PIPES": layer_of(on_grid(drawn(pipes, nodes)), "LineString", name="pipes"),
        "MANHOLES": layer_of(on_grid(nodes), "Point", name="manholes"),
    }


def example_files(name):
    folder = EXAMPLES / name
    return {
        "PIPES": str(folder / "pipes.geojson"),
        "MANHOLES": str(folder / "manholes.geojson"),
        "RULES": str(folder / "rules.ini"),
    }


def opened(layer):
    return QgsVectorLayer(str(layer), "output") if not isinstance(layer, QgsVectorLayer) else layer


def records(layer):
    layer = opened(layer)
    names = layer.fields().names()
    return [
        {name: None if isinstance(cell, QVariant) else cell for name, cell in zip(names, feature.attributes())}
        for feature in layer.getFeatures()
    ]


def by_id(layer, key="id", only=None):
    return {row[key]: SimpleNamespace(**{name: row[name] for name in only or row}) for row in records(layer)}


def analysed(log=None, **parameters):
    return process("analyse", log, **{**OUTPUTS, **parameters})


def saved(layer, path):
    return process("native:savefeatures", INPUT=layer, OUTPUT=str(path))["OUTPUT"]


def onward(results):
    return {"PIPES": results["OUTPUT_PIPES"], "MANHOLES": results["OUTPUT_MANHOLES"]}


def problems(results, key="OUTPUT_PROBLEMS"):
    return {(row["code"], row["feature"]) for row in records(results[key])}


def buildings(*items):
    return layer_of(on_grid(items), "Point", name="buildings")


def dem(path, level, gap=None):
    """10 m cells over 1 km, from a function of the place. A gap holds a value that NoData does not name."""
    x, y = np.meshgrid(np.arange(-195, 800, 10.0), np.arange(795, -200, -10.0))
    raster, crs = gdal.GetDriverByName("GTiff").Create(str(path), 100, 100, 1, gdal.GDT_Float32), osr.SpatialReference()
    crs.ImportFromEPSG(2180)
    raster.SetProjection(crs.ExportToWkt())
    raster.SetGeoTransform((499_800, 10, 0, 300_800, 0, -10))
    raster.GetRasterBand(1).SetNoDataValue(0)
    raster.GetRasterBand(1).WriteArray(np.where(gap(x, y), -3.4e38, level(x, y)) if gap else level(x, y))
    return str(path)


def routes(*lines):
    return layer_of(on_grid([{"line": line} for line in lines]), "LineString", name="routes")
