"""A QGIS feature source, read once into memory and offered to the core."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSource,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from ..core.basics.progress import Progress, no_progress
from ..core.numerics.arrays import Bools
from ..core.numerics.geometry import Shapes
from ..core.reading.layer import check_size
from ..core.reading.raw import RawLayer
from .coordinate_systems import fit_for_layers
from .field_types import field_for_cells, is_text
from .geometry import geometries_of, shapes_of

_REPORT_EVERY = 4096


@dataclass
class Source:
    name: str
    fields: QgsFields
    crs: QgsCoordinateReferenceSystem
    wkb_type: QgsWkbTypes.Type
    ids: list[int] = field(default_factory=list)
    rows: list[list[Any]] = field(default_factory=list)
    geometries: list[QgsGeometry] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)  # codes of problems with the layer as a whole
    from_table: bool = False  # it had no geometry of its own

    def __post_init__(self) -> None:
        self.crs = fit_for_layers(self.crs)

    @classmethod
    def of(
        cls, name: str, columns: Mapping[str, Sequence[Any]], shapes: Shapes, crs: QgsCoordinateReferenceSystem
    ) -> Source:
        fields = QgsFields()
        for column, cells in columns.items():
            fields.append(field_for_cells(column, cells))
        wkb_type = QgsWkbTypes.Type.LineString if shapes.counts.max(initial=0) > 1 else QgsWkbTypes.Type.Point
        rows = [list(row) for row in zip(*columns.values())] if columns else [[] for _ in range(shapes.size)]
        return cls(name, fields, crs, wkb_type, list(range(1, shapes.size + 1)), rows, geometries_of(shapes))

    @classmethod
    def like(cls, layer: QgsFeatureSource, name: str) -> Source:
        """Empty, with the fields, CRS and type of a layer or a feature source."""
        return cls(name, layer.fields(), layer.sourceCrs(), layer.wkbType())

    @classmethod
    def without_features(cls, name: str) -> Source:
        return cls(name, QgsFields(), QgsCoordinateReferenceSystem(), QgsWkbTypes.Type.NoGeometry)

    @property
    def has_geometry(self) -> bool:
        return self.wkb_type != QgsWkbTypes.Type.NoGeometry

    def cells(self, column: str) -> list[Any]:
        index = self.fields.names().index(column)
        return [None if type(cell := row[index]) is QVariant else cell for row in self.rows]

    def some_cells(self, column: str, rows: list[int]) -> list[Any]:
        index, table = self.fields.names().index(column), self.rows
        return [None if type(cell := table[row][index]) is QVariant else cell for row in rows]

    def raw(
        self, picked: Mapping[str, str], points: bool = False, progress: Progress = no_progress
    ) -> tuple[RawLayer, Bools]:
        """The layer for the core, and the features whose parts do not join up."""
        shapes, apart = shapes_of(self.geometries, points, progress)
        raw = RawLayer(self.name, self.fields.names(), self.cells, self.ids, shapes, picked, some_cells=self.some_cells)
        return raw, np.array(apart, dtype=int)


def read_features(
    source: Source, features: Iterable[QgsFeature], count: int, progress: Progress = no_progress
) -> Source:
    """Fills a source. `count` may be an estimate."""
    check_size(source.name, count)
    ids, rows, geometries = source.ids, source.rows, source.geometries
    for number, feature in enumerate(features):
        ids.append(feature.id())
        rows.append(feature.attributes())
        geometries.append(feature.geometry())
        if not number % _REPORT_EVERY:
            check_size(source.name, number)
            progress(number / max(count, number, 1))
    if min(ids, default=0) < 0:
        _settle_unsaved(source)
    return source


def _settle_unsaved(source: Source) -> None:
    """Unsaved features have ids that count down from -1. They go last, in the order of drawing, as on saving."""
    fields, ids = list(source.fields), source.ids
    unsaved = sorted((row for row, feature in enumerate(ids) if feature < 0), key=lambda row: -ids[row])
    for row in unsaved:
        source.rows[row] = [_as_saved(cell, column) for cell, column in zip(source.rows[row], fields)]
    order = [row for row, feature in enumerate(ids) if feature >= 0] + unsaved
    for values in (source.ids, source.rows, source.geometries):
        values[:] = [values[row] for row in order]  # type: ignore[misc]


def _as_saved(cell: Any, column: QgsField) -> Any:
    """Until it is saved, a feature holds words such as 'Autogenerate' where its store will fill in a value."""
    if type(cell).__name__ == "QgsUnsetAttributeValue":  # which later versions of QGIS hold instead
        return None
    if not isinstance(cell, str) or is_text(column):
        return cell
    try:
        return column.convertCompatible(cell)
    except ValueError:
        return None
