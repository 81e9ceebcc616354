"""What is stored beside a layer: its default style, and within that the settings that it was made with."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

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
    # Saving over a style of the same name would make QGIS ask a question, which cannot be answered without a window.
    related, ids, names = layer.listStylesInDatabase()[:3]
    for style, name in list(zip(ids, names))[: max(related, 0)]:
        if name == _STYLE_NOTE:
            layer.deleteStyleFromDatabase(style)
    layer.saveStyleToDatabase(_STYLE_NOTE, _STYLE_NOTE, True, "")
