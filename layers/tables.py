"""Layers without geometry: catalogues, and manholes in a CSV file or a spreadsheet."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ..core.basics.files import TEXT_SUFFIXES
from ..core.numerics.geometry import Shapes
from ..core.reading.delimited import read_delimited
from ..core.reading.lookup import LookupTable, find_heading
from ..core.reading.point_table import COORDINATES, columns_of, coordinates_of
from ..core.schema.fields import MANHOLE_INPUTS, Field
from .geometry import geometries_of
from .source import Source, read_features


def file_of(layer: QgsVectorLayer | None) -> Path | None:
    if layer is None or layer.providerType() not in ("ogr", "delimitedtext"):
        return None
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path) if path and Path(path).is_file() else None


def layer_at(value: Any, context: QgsProcessingContext, only_local: bool = False) -> QgsVectorLayer | None:
    """The layer that a parameter's value names. With `only_local`, nothing but a local file is newly opened."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if isinstance(value, str) and value:
        may_open = not only_local or os.path.isfile(value.partition("|")[0])
        value = QgsProcessingUtils.mapLayerFromString(value, context, may_open, QgsProcessingUtils.LayerHint.Vector)
    return value if isinstance(value, QgsVectorLayer) else None


def _added_places(fields: QgsFields) -> list[int]:
    """Of the virtual, joined and unsaved fields, which the file does not hold."""
    origins = QgsFields.FieldOrigin
    added = (origins.OriginExpression, origins.OriginJoin, origins.OriginEdit)
    return [place for place in range(fields.count()) if fields.fieldOrigin(place) in added]


def text_file_of(layer: QgsVectorLayer | None) -> Path | None:
    """The CSV file behind a layer, where reading the file itself misses no field, edit or filter of the user's."""
    path = file_of(layer)
    if layer is None or path is None or layer.isModified() or layer.subsetString() or _added_places(layer.fields()):
        return None
    return path if path.suffix.lower() in TEXT_SUFFIXES and not layer.isSpatial() else None


def as_lookup(source: Source, text_file: Path | None, fields: Mapping[str, Field]) -> LookupTable:
    if text_file:
        return read_delimited(text_file, fields)
    rows = [source.fields.names(), *([None if type(cell) is QVariant else cell for cell in row] for row in source.rows)]
    if added := _added_places(source.fields):
        _align_added(rows, added, fields)
    return LookupTable(source.name, rows)


def _align_added(rows: list[list[Any]], added: list[int], fields: Mapping[str, Field]) -> None:
    """An added field has a value in every row, even in a title, in the headings under it and in an empty row."""
    names = list(rows[0])
    own = [[cell for place, cell in enumerate(row) if place not in added] for row in rows]
    top = find_heading(own, fields)
    for line, row in enumerate(rows):
        if line <= top or (own[line] and all(cell in (None, "") for cell in own[line])):
            for place in added:
                row[place] = names[place] if line == top else None


def read_table(layer: QgsVectorLayer, fields: Mapping[str, Field]) -> LookupTable:
    """A small table, read at once on the main thread."""
    source = read_features(Source.like(layer, layer.name()), layer.getFeatures(), layer.featureCount())
    return as_lookup(source, text_file_of(layer), fields)


def manholes_from_table(source: Source, text_file: Path | None, crs: QgsCoordinateReferenceSystem) -> Source:
    """Points in the pipes' CRS from x and y columns. Without those, the manholes' ids alone connect them."""
    fields = {**MANHOLE_INPUTS, **COORDINATES}
    table = as_lookup(source, text_file, fields)
    columns = columns_of(table, fields)
    if text_file or list(columns) != source.fields.names():
        size = len(next(iter(columns.values()), []))
        source = Source.of(source.name, columns, Shapes.of([[]] * size), crs)
    else:
        columns = {name: source.cells(name) for name in columns}
    xy = coordinates_of(source.name, columns)
    source.geometries = [QgsGeometry() for _ in source.rows] if xy is None else geometries_of(Shapes.points(xy))
    source.crs, source.wkb_type, source.from_table = crs, QgsWkbTypes.Type.Point, True
    source.notices += ["code_page"] * table.guessed_encoding
    return source


def title_of(layer: QgsVectorLayer) -> str:
    """Processing names a layer that it opens after its file, although the table's name says more."""
    path = file_of(layer)
    if path is None or layer.name() not in ("", path.stem):
        return layer.name()
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("layerName") or path.stem
