"""What is stored beside a layer: its default style, and within that the settings that it was made with."""

from __future__ import annotations

import itertools
import json
import zlib
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsMessageLog,
    QgsProject,
    QgsProviderRegistry,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from ..core.basics.text import tr
from ..core.reading.lookup import LookupTable
from ..core.schema.settings import Settings
from .reasons import plain_reason
from .styles import apply_style, has_results
from .tables import file_of
from .undo_step import push_step

PROPERTY = "sewer_design/settings"
PUMPS_PROPERTY = "sewer_design/pumps"  # a copy of the catalogue, whose own layer may be temporary, edited or moved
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


def restore_on_undo(layer: QgsVectorLayer, new_columns: Collection[str]) -> None:
    """Within an edit command. Undo brings back the stored settings, and the look if it needs the new columns."""
    kept: dict[str, Any] = {}

    def swap(look: bool) -> None:
        for key in (PROPERTY, PUMPS_PROPERTY):
            now, then = layer.customProperty(key), kept.get(key, layer.customProperty(key))
            kept[key] = now
            if then:
                layer.setCustomProperty(key, then)
            else:
                layer.removeCustomProperty(key)
        if look:
            present, parts = QDomDocument(), QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling
            layer.exportNamedStyle(present, categories=parts)
            if "look" in kept:
                layer.importNamedStyle(kept["look"], parts)
                layer.emitStyleChanged()
            kept["look"] = present
        layer.triggerRepaint()

    def undo() -> None:
        used = layer.renderer().usedAttributes(QgsRenderContext()) if layer.renderer() else ()
        kept["swapped"] = not set(used).isdisjoint(new_columns)
        swap(kept["swapped"])

    push_step(layer, lambda: swap(kept.get("swapped", True)), undo)


def renamed_columns(layer: QgsVectorLayer, intended: list[str]) -> dict[str, str]:
    """The names that a shapefile gave to the columns whose own it could not keep."""
    if "Shapefile" not in layer.storageType() or len(intended) != layer.fields().count():
        return {}
    return {old: new for old, new in zip(intended, layer.fields().names()) if old != new}


def _with_default_style(layer: QgsVectorLayer) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(True)
    options.skipCrsValidation = True
    return QgsVectorLayer(_source_with_table(layer), "", "ogr", options)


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


def store_settings(layer: QgsVectorLayer, settings: Settings, pumps: LookupTable | None) -> str:
    """Into the default style of the layer's file, which otherwise stays as it is. Gives a warning if that fails."""
    if not file_of(layer) or layer.providerType() != "ogr":
        return ""
    styled = _with_default_style(layer)
    remember(styled, settings, pumps)
    return store_style(styled)


def store_when_saved(layer: QgsVectorLayer) -> None:
    """For results that are still edits: their settings go into the file when they do, unless they were undone."""

    def store() -> None:
        layer.afterCommitChanges.disconnect(store)
        stored = stored_with(layer) if layer.customProperty(PROPERTY) else None
        if stored and (warning := store_settings(layer, stored.settings, stored.pumps)):
            QgsMessageLog.logMessage(warning, _STYLE_NOTE)

    layer.afterCommitChanges.connect(store)


def store_style(layer: QgsVectorLayer) -> str:
    """As the default style in a GeoPackage, and as a .qml beside any other file. Gives a warning if that fails."""
    path = file_of(layer)
    if path is None:
        return ""
    if path.suffix.lower() == ".gpkg":
        errors = _store_in_database(_by_table_name(layer))
    else:
        path = path.with_suffix(".qml")
        errors = _store_beside(layer, path)
    message = tr("The style and the rules were not stored in {file}. {reason}")
    return message.format(file=path, reason=plain_reason(errors)) if errors else ""


def _store_in_database(layer: QgsVectorLayer) -> list[str]:
    # Saving over a style of the same name would make QGIS ask a question, which cannot be answered without a window.
    related, ids, names = layer.listStylesInDatabase()[:3]
    for style, name in list(zip(ids, names))[: max(related, 0)]:
        if name == _STYLE_NOTE:
            deleted, error = layer.deleteStyleFromDatabase(style)
            if not deleted:
                return [error]
    error = layer.saveStyleToDatabase(_STYLE_NOTE, _STYLE_NOTE, True, "")
    return [error] if error else []


def _store_beside(layer: QgsVectorLayer, path: Path) -> list[str]:
    """A style file that is not just as we wrote it is the user's own, and is kept as .qml.bak."""
    style, draft = QDomDocument(), path.with_name(f".{path.name}.part")
    layer.exportNamedStyle(style)
    text = bytes(style.toByteArray(2))
    try:
        draft.write_bytes(text + _seal(text))
        if path.is_file() and not _is_sealed(path.read_bytes()):
            names = (path.with_suffix(f".qml.bak{number or ''}") for number in itertools.count())
            path.rename(next(name for name in names if not name.exists()))
        draft.replace(path)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        return [error.strerror or ""]
    return []


def _seal(text: bytes) -> bytes:
    """A last line that no longer fits once the file is edited, and that QGIS drops when the user saves a style."""
    return f"<!-- {_STYLE_NOTE} {zlib.crc32(text):08x} -->\n".encode()


def _is_sealed(content: bytes) -> bool:
    return content.endswith(_seal(content[: -len(_seal(b""))]))


def _source_with_table(layer: QgsVectorLayer) -> str:
    """QGIS 3.22 can crash on the styles of a GeoPackage that has just changed, if the source names no table."""
    registry, source, path = QgsProviderRegistry.instance(), layer.source(), file_of(layer)
    if path is None or path.suffix.lower() != ".gpkg" or "|" in source:
        return source
    tables = registry.providerMetadata("ogr").querySublayers(source)
    return f"{source}|layername={tables[0].name()}" if tables else source


def _by_table_name(layer: QgsVectorLayer) -> QgsVectorLayer:
    if (source := _source_with_table(layer)) == layer.source():
        return layer
    named, style = QgsVectorLayer(source, layer.name(), "ogr"), QDomDocument()
    layer.exportNamedStyle(style)
    named.importNamedStyle(style)
    return named
