"""What is stored beside a layer: its default style, and within that the settings that it was made with."""

from __future__ import annotations

import itertools
import json
import shutil
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtXml import QDomDocument

from ..core.reading.lookup import LookupTable
from ..core.settings import Settings
from .styles import apply_style, has_results
from .tables import file_of

PROPERTY = "sewer_design/settings"
PUMPS_PROPERTY = "sewer_design/pumps"  # a copy of the catalogue, whose own layer may be temporary, edited or moved
_OURS = "sewer_design/"
_STYLE_NOTE = "Sewer Design"


@dataclass
class Stored:
    """What a layer says of the run that made it."""

    layer: str  # its name
    settings: Settings
    pumps: LookupTable | None


def style_with(layer: QgsVectorLayer, role: str, settings: Settings) -> None:
    apply_style(layer, role, settings.unit_system())
    layer.setCustomProperty(PROPERTY, settings.as_text())
    layer.triggerRepaint()
    layer.emitStyleChanged()


def remember(layer: QgsVectorLayer, settings: Settings, pumps: LookupTable | None) -> None:
    """Leaves the layer's look as it is."""
    layer.setCustomProperty(PROPERTY, settings.as_text())
    if pumps is None:
        layer.removeCustomProperty(PUMPS_PROPERTY)
    else:
        copy = {"address": settings.catalogue, "name": pumps.name, "rows": pumps.rows}
        layer.setCustomProperty(PUMPS_PROPERTY, json.dumps(copy, default=str))


def renamed_columns(layer: QgsVectorLayer, intended: list[str]) -> dict[str, str]:
    """The names that a shapefile gave to the columns whose own it could not keep."""
    if "Shapefile" not in layer.storageType() or len(intended) != layer.fields().count():
        return {}
    return {old: new for old, new in zip(intended, layer.fields().names()) if old != new}


def _with_default_style(layer: QgsVectorLayer) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(True)
    options.skipCrsValidation = True
    return QgsVectorLayer(layer.source(), "", "ogr", options)


def _holder(layer: QgsVectorLayer) -> QgsVectorLayer:
    """Processing opens a file without its style, so the file is opened again to look there."""
    path = file_of(layer)
    if layer.customProperty(PROPERTY) or path is None or layer.providerType() != "ogr":
        return layer
    return _with_default_style(layer) if path.suffix.lower() == ".gpkg" or path.with_suffix(".qml").exists() else layer


def stored_with(layer: QgsVectorLayer | None) -> Stored | None:
    if layer is None:
        return None
    holder, path = _holder(layer), file_of(layer)
    settings = Settings.from_text(text) if (text := holder.customProperty(PROPERTY)) else None
    if settings is None:
        return None
    return Stored(layer.name() or (path.stem if path else ""), settings, _pumps_of(holder, settings.catalogue))


def _pumps_of(layer: QgsVectorLayer, address: str) -> LookupTable | None:
    try:
        copy = json.loads(str(layer.customProperty(PUMPS_PROPERTY)))
        return LookupTable(copy["name"], copy["rows"]) if copy["address"] == address else None
    except (ValueError, TypeError, KeyError):
        return None


def recall(layer: QgsVectorLayer | None) -> Settings | None:
    stored = stored_with(layer)
    return stored.settings if stored else None


def rules_among(layers: Mapping[str, Stored], pipes: QgsVectorLayer | None) -> Stored | None:
    """Whose rules count: the pipes'; or the manholes', where the pipes kept their results but lost their settings."""
    if "pipes" not in layers and pipes is not None and has_results(pipes, "pipes"):
        return layers.get("manholes")
    return layers.get("pipes")


def manholes_made_with(pipes: QgsVectorLayer, project: QgsProject) -> QgsVectorLayer | None:
    """The project's manholes from the same run as these pipes, if there is no doubt which they are."""

    def run_of(layer: QgsVectorLayer) -> Settings | None:
        settings = recall(layer)
        return settings and replace(settings, columns={}, full_names={})  # a shapefile changes these in each layer

    if not has_results(pipes, "pipes") or (run := run_of(pipes)) is None:
        return None
    found = [
        layer
        for layer in project.mapLayers().values()
        if isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        and has_results(layer, "manholes")
        and run_of(layer) == run
        and layer.extent().intersects(pipes.extent())
    ]
    return found[0] if len(found) == 1 else None


def store_settings(layer: QgsVectorLayer, settings: Settings, pumps: LookupTable | None) -> None:
    """Into the default style of the layer's file, which otherwise stays as it is."""
    if file_of(layer) and layer.providerType() == "ogr":
        styled = _with_default_style(layer)
        remember(styled, settings, pumps)
        store_style(styled)


def store_style(layer: QgsVectorLayer) -> None:
    """As the default style in a GeoPackage, and as a .qml beside any other file."""
    path = file_of(layer)
    if path is None:
        return
    if path.suffix.lower() != ".gpkg":
        layer.setCustomProperty(_OURS + "style", True)
        _keep_own_style(path.with_suffix(".qml"))
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
        return
    layer = _by_table_name(layer, path)
    # Saving over a style of the same name would make QGIS ask a question, which cannot be answered without a window.
    related, ids, names = layer.listStylesInDatabase()[:3]
    for style, name in list(zip(ids, names))[: max(related, 0)]:
        if name == _STYLE_NOTE:
            layer.deleteStyleFromDatabase(style)
    layer.saveStyleToDatabase(_STYLE_NOTE, _STYLE_NOTE, True, "")


def _keep_own_style(path: Path) -> None:
    """A style file that holds no property of ours is the user's own, and is kept as .qml.bak."""
    if path.is_file() and _OURS.encode() not in path.read_bytes():
        names = (path.with_suffix(f".qml.bak{number or ''}") for number in itertools.count())
        with suppress(OSError):  # then the folder takes no new style either
            shutil.copyfile(path, next(name for name in names if not name.exists()))


def _by_table_name(layer: QgsVectorLayer, path: Path) -> QgsVectorLayer:
    """QGIS 3.22 can crash on the styles of a GeoPackage that has just changed, if the source names no table."""
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri("ogr", layer.source())
    if parts.get("layerName"):
        return layer
    table = registry.providerMetadata("ogr").querySublayers(layer.source())[0].name()
    named, style = QgsVectorLayer(f"{path}|layername={table}", layer.name(), "ogr"), QDomDocument()
    layer.exportNamedStyle(style)
    named.importNamedStyle(style)
    return named
