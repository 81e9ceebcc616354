"""Real layers and Processing runs for tests."""

from types import SimpleNamespace

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from support import EXAMPLES, columns, drawn

OUTPUTS = {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in ("PIPES", "MANHOLES", "STATIONS", "PROBLEMS")}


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
