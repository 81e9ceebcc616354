"""QGIS geometries and coordinate systems as the core sees them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsUnitTypes,
    QgsWkbTypes,
)

from ..core.basics.progress import Progress, no_progress
from ..core.numerics.arrays import Floats
from ..core.numerics.geometry import Shapes, Transform, chain_parts
from ..core.reading.plane import Crs
from .coordinate_systems import intact, make_crs

_BATCH = 50_000
_PLAIN_POINT = {1, 1001, 2001, 3001, 0x80000001}
_PLAIN_LINE = {2, 1002, 2002, 3002, 0x80000002}


def shapes_of(
    geometries: Sequence[QgsGeometry], points: bool, progress: Progress = no_progress
) -> tuple[Shapes, list[int]]:
    """Each geometry as one point or one line, and those that lost something on the way."""
    plain = {code.to_bytes(4, "little") for code in (_PLAIN_POINT if points else _PLAIN_LINE)} | {b""}
    blobs, apart = [], []
    for row, geometry in enumerate(geometries):
        blob = geometry.asWkb().data()
        if blob[1:5] not in plain:
            blob, whole = _one_point(geometry) if points else _one_line(geometry)
            if not whole:
                apart.append(row)
        blobs.append(blob)
        if not row % 8192:
            progress(row / len(geometries))
    return Shapes.from_wkb(blobs), apart


def _one_point(geometry: QgsGeometry) -> tuple[bytes, bool]:
    if geometry.isEmpty():
        return b"", True
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry:
        return geometry.pointOnSurface().asWkb().data(), True
    return geometry.vertexAt(0).asWkb().data(), geometry.constGet().partCount() == 1


def _one_line(geometry: QgsGeometry) -> tuple[bytes, bool]:
    parts = line_parts(geometry)
    if len(parts) < 2:
        return (parts[0] if parts else b""), bool(parts) or geometry.isEmpty()
    return chain_parts(parts)


def line_parts(geometry: QgsGeometry) -> list[bytes]:
    """The WKB of each line in a geometry, with curves as short straights."""
    parts = [part for part in geometry.asGeometryCollection() if part.type() == QgsWkbTypes.GeometryType.LineGeometry]
    return [part.constGet().curveToLine().asWkb().data() for part in parts if not part.isEmpty()]


def geometries_of(shapes: Shapes) -> list[QgsGeometry]:
    x, y = shapes.xy.T.tolist()
    offsets = shapes.offsets.tolist()
    return [
        QgsGeometry() if end == start
        else QgsGeometry(QgsPoint(x[start], y[start]) if end == start + 1 else QgsLineString(x[start:end], y[start:end]))
        for start, end in zip(offsets, offsets[1:])
    ]  # fmt: skip


def qgis_transform(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> QgsCoordinateTransform:
    """For use at once, on this thread."""
    return QgsCoordinateTransform(intact(source), intact(target), context)


def transform_between(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> Transform:
    """It may be kept, and called on any thread. Coordinates that cannot be transformed become NaN."""

    def some(xy: Floats, transform: QgsCoordinateTransform) -> Floats:
        line = QgsLineString(*xy.T.tolist())
        try:
            line.transform(transform)
        except QgsCsException:
            if len(xy) == 1:
                return np.full(xy.shape, np.nan)
            return np.vstack([some(half, transform) for half in np.array_split(xy, 2)])
        return np.frombuffer(line.asWkb().data(), "<f8", offset=9).reshape(-1, 2)

    def apply(xy: Floats) -> Floats:
        result, transform = np.full(xy.shape, np.nan), qgis_transform(source, target, context)
        rows = np.flatnonzero(np.isfinite(xy).all(axis=1))
        for start in range(0, len(rows), _BATCH):
            result[rows[start : start + _BATCH]] = some(xy[rows[start : start + _BATCH]], transform)
        return result

    return apply


def describe_crs(crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> Crs | None:
    if not crs.isValid():
        return None
    crs = intact(crs)

    def transforms(proj: str) -> tuple[Transform, Transform]:
        other = make_crs(f"PROJ:{proj}")
        return transform_between(crs, other, context), transform_between(other, crs, context)

    box = crs.bounds()
    area = (
        None
        if box.xMinimum() == box.xMaximum() or box.isNull()
        else (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    )
    metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    return Crs(crs.authid() or crs.description(), crs.isGeographic(), metres, area, transforms)
