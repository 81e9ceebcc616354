"""Catchment polygons, shared among manholes by area."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ..core.basics.progress import Progress
from ..core.loads.assign import Assignment
from ..core.numerics.arrays import Floats
from ..core.numerics.table import Table
from .network import LoadedNetwork
from .source import Source


def _in_metres(loaded: LoadedNetwork, geometry: QgsGeometry, source: Source) -> QgsGeometry:
    polygons = []
    for part in geometry.makeValid().asGeometryCollection():
        if part.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
            for polygon in part.asMultiPolygon() if part.isMultipart() else [part.asPolygon()]:
                rings = [
                    loaded.from_map(np.array([(point.x(), point.y()) for point in ring]), source.crs)
                    for ring in polygon
                ]
                polygons.append([[QgsPointXY(*xy) for xy in ring] for ring in rings])
    return QgsGeometry.fromMultiPolygonXY(polygons)


def _shares(polygon: QgsGeometry, xy: Floats) -> Floats:
    """The part of a polygon that is nearest to each point."""
    shares = np.ones(len(xy)) if len(xy) == 1 else np.zeros(len(xy))
    if len(xy) > 1:
        points = QgsGeometry.fromMultiPointXY([QgsPointXY(*point) for point in xy])
        for cell in points.voronoiDiagram(QgsGeometry.fromRect(polygon.boundingBox())).asGeometryCollection():
            inside = cell.centroid().asPoint()
            shares[np.hypot(*(xy - (inside.x(), inside.y())).T).argmin()] += cell.intersection(polygon).area()
    return shares / shares.sum() if shares.sum() > 0 else np.full(len(xy), 1 / len(xy))


def share_catchments(
    assignment: Assignment, loaded: LoadedNetwork, source: Source, loads: Table, progress: Progress
) -> None:
    """Each goes to the manholes within it, or else to the nearest one."""
    nodes, assigned = assignment.suitable, np.zeros(loads.size, dtype=bool)
    xy = loaded.network.nodes.xy[nodes]
    for row, geometry in enumerate(source.geometries):
        progress(row / loads.size)
        polygon = _in_metres(loaded, geometry, source)
        if not polygon.area() > 0:
            continue
        box = polygon.boundingBox().buffered(assignment.reach)
        near = np.flatnonzero(
            ((xy >= (box.xMinimum(), box.yMinimum())) & (xy <= (box.xMaximum(), box.yMaximum()))).all(axis=1)
        )
        gaps = np.array([polygon.distance(QgsGeometry.fromPointXY(QgsPointXY(*point))) for point in xy[near]])
        if len(near) and gaps.min() <= assignment.reach:
            taking = near[gaps <= gaps.min() + 1e-6]
            share, assigned[row] = _shares(polygon, xy[taking]), True
            parts = {"population": loads.people[row], "q_point": loads.q_point[row], "area_ha": polygon.area()}
            parts["dwellings"] = loads.dwellings[row]
            assignment.add(nodes[taking], **{name: share * value for name, value in parts.items()})
    assignment.report("catchments", loads, assigned)
