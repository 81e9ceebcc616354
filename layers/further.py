"""One source made of a main layer and further layers of the same network."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)

from ..core.matching.further import Joined
from ..core.reading.cells import cell_text
from .field_types import is_real, make_field
from .geometry import qgis_transform
from .source import Source


def joined_source(sources: Sequence[Source], joined: Joined, context: QgsCoordinateTransformContext) -> Source:
    """In the first source's CRS, and in a type of geometry that holds them all."""
    main, fields, columns = sources[0], QgsFields(), []
    for name, cells in joined.columns.items():
        number, own_name = joined.origins.get(name, (None, ""))
        model = None if number is None else sources[number].fields.field(own_name)
        added = cells[len(main.rows) :] if number == 0 else cells
        field, cells = _fitted_column(name, model, cells, [cell for cell in added if cell is not None])
        fields.append(field)
        columns.append(cells)
    wkb_type = _common_type([source.wkb_type for source in sources])
    geometries = [
        _as_type(geometry, wkb_type) for source in sources for geometry in _geometries_in(source, main.crs, context)
    ]
    notices = list(dict.fromkeys(notice for source in sources for notice in source.notices))
    rows = [list(row) for row in zip(*columns)]
    ids = list(range(1, len(rows) + 1))
    return Source(main.name, fields, main.crs, wkb_type, ids, rows, geometries, notices, main.from_table)


def _fitted_column(name: str, model: QgsField | None, cells: list[Any], added: list[Any]) -> tuple[QgsField, list[Any]]:
    """A field that holds every cell: the model's own type where it can, without its limit of width."""
    types = {type(cell) for cell in cells if cell is not None}
    others = types - {str, float, int}  # dates, booleans and the like
    if model is not None and (not added or others and len(types) == 1 and _holds(model, added[0])):
        field = QgsField(model)
        field.setName(name)
        return field, cells
    if types <= {int} and model is not None and model.isNumeric() and not is_real(model):
        return (QgsField(name, model.type()) if max(map(abs, added)) < 2**31 else make_field(name, float)), cells
    if types and types <= {int, float}:
        return make_field(name, float), cells
    return make_field(name, str), [cell if isinstance(cell, str) else _as_text(cell) for cell in cells]


def _holds(field: QgsField, cell: Any) -> bool:
    try:
        return type(field.convertCompatible(cell)) is type(cell)
    except ValueError:
        return False


def _as_text(cell: Any) -> str | None:
    return cell.toString(1) if hasattr(cell, "toString") else cell_text(cell)  # 1 is Qt's ISO format of dates


def _common_type(types: list[Any]) -> Any:
    common = types[0]
    for has, add in (
        (QgsWkbTypes.isCurvedType, QgsWkbTypes.curveType),
        (QgsWkbTypes.isMultiType, QgsWkbTypes.multiType),
        (QgsWkbTypes.hasZ, QgsWkbTypes.addZ),
        (QgsWkbTypes.hasM, QgsWkbTypes.addM),
    ):
        common = add(common) if any(map(has, types)) else common
    return common


def _geometries_in(
    source: Source, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> list[QgsGeometry]:
    if source.crs == crs or not (source.crs.isValid() and crs.isValid()):
        return source.geometries
    transform, moved = qgis_transform(source.crs, crs, context), []
    for geometry in map(QgsGeometry, source.geometries):
        try:
            geometry.transform(transform)
        except QgsCsException:
            geometry = QgsGeometry()
        moved.append(geometry)
    return moved


def _as_type(geometry: QgsGeometry, wkb_type: QgsWkbTypes.Type) -> QgsGeometry:
    if geometry.isNull() or geometry.wkbType() == wkb_type:
        return geometry
    fitted = next(iter(geometry.coerceToType(wkb_type)), geometry)
    if QgsWkbTypes.isCurvedType(wkb_type) and not QgsWkbTypes.isCurvedType(fitted.wkbType()):  # as on QGIS 3.22
        return QgsGeometry(fitted.constGet().toCurveType())
    return fitted
