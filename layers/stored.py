"""What is stored beside a layer: its default style, and within that the settings that it was made with."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ..core.settings import Settings
from .styles import apply_style
from .tables import file_of

PROPERTY = "sewer_design/settings"
_STYLE_NOTE = "Sewer Design"


def style_with(layer: QgsVectorLayer, role: str, settings: Settings) -> None:
    apply_style(layer, role, settings.unit_system())
    layer.setCustomProperty(PROPERTY, settings.as_text())
    layer.triggerRepaint()
    layer.emitStyleChanged()


def renamed_columns(layer: QgsVectorLayer, intended: list[str]) -> dict[str, str]:
    """The names that a shapefile gave to the columns whose own it could not keep."""
    if "Shapefile" not in layer.storageType() or len(intended) != layer.fields().count():
        return {}
    return {old: new for old, new in zip(intended, layer.fields().names()) if old != new}


def recall(layer: QgsVectorLayer | None) -> Settings | None:
    """Processing opens a file without its style, so the file is opened again to look there."""
    if layer is None:
        return None
    text = layer.customProperty(PROPERTY)
    path = file_of(layer)
    if (
        not text
        and path
        and layer.providerType() == "ogr"
        and (path.suffix.lower() == ".gpkg" or path.with_suffix(".qml").exists())
    ):
        options = QgsVectorLayer.LayerOptions(True)
        options.skipCrsValidation = True
        text = QgsVectorLayer(layer.source(), "", "ogr", options).customProperty(PROPERTY)
    return Settings.from_text(text) if text else None


def store_style(layer: QgsVectorLayer) -> None:
    """As the default style in a GeoPackage, and as a .qml beside any other file."""
    path = file_of(layer)
    if path is None:
        return
    if path.suffix.lower() != ".gpkg":
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
        return
    layer = _by_table_name(layer, path)
    # Saving over a style of the same name would make QGIS ask a question, which cannot be answered without a window.
    related, ids, names = layer.listStylesInDatabase()[:3]
    for style, name in list(zip(ids, names))[: max(related, 0)]:
        if name == _STYLE_NOTE:
            layer.deleteStyleFromDatabase(style)
    layer.saveStyleToDatabase(_STYLE_NOTE, _STYLE_NOTE, True, "")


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
