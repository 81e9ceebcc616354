"""Repairs, written into a copy of the pipes."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsVertexId

from ..core.network.repair import Repairs
from ..core.numerics.arrays import Floats, known
from .network import LoadedNetwork
from .output import NetworkOutput


def repaired_pipes(loaded: LoadedNetwork, repairs: Repairs) -> NetworkOutput:
    output = NetworkOutput(loaded, "pipes")
    for name in ("from_node", "to_node", "invert_up", "invert_dn", "repair"):
        rows = np.flatnonzero(repairs.column(f"new_{name}"))
        if len(rows) or not name.startswith("invert"):
            output.set_input(name, rows, repairs.column(name)[rows])
    heads, tails = loaded.to_map(repairs.head), loaded.to_map(repairs.tail)
    output.geometries = list(output.geometries)
    for row in np.flatnonzero(
        (repairs.turned | known(heads[:, 0]) | known(tails[:, 0])) & (loaded.network.lines.counts > 1)
    ):
        curve = _single_curve(loaded, row)
        if repairs.turned[row]:
            curve = curve.reversed()
        for vertex, xy in ((0, heads[row]), (curve.numPoints() - 1, tails[row])):
            _move(curve, vertex, xy)
        output.geometries[row] = output.fitted(QgsGeometry(curve))
    return output


def _single_curve(loaded: LoadedNetwork, row: int) -> QgsLineString:
    """The feature's one curve, with its arcs, Z and M; or its parts as they were joined."""
    parts, lines = loaded.sources["pipes"].geometries[row].asGeometryCollection(), loaded.network.lines
    if len(parts) == 1:
        return parts[0].constGet().clone()
    vertices = slice(lines.offsets[row], lines.offsets[row + 1])
    z = lines.z[vertices]
    return QgsLineString(*loaded.to_map(lines.xy[vertices]).T.tolist(), z.tolist() if known(z).all() else [])


def _move(curve: QgsLineString, vertex: int, xy: Floats) -> None:
    if known(xy).all():
        place = QgsVertexId(0, 0, vertex)
        point = curve.vertexAt(place)
        point.setX(xy[0])
        point.setY(xy[1])
        curve.moveVertex(place, point)
