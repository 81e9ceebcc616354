"""From the two sources to a network, and from its plane back to the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsGeometry

from ..core.geometry import Shapes
from ..core.network.build import build_network
from ..core.network.model import Network
from ..core.settings import Settings
from ..core.table import Array, Progress, no_progress, part_of
from .geometry import describe_crs, geometries_of, transform_between
from .source import Source


@dataclass
class LoadedNetwork:
    network: Network
    sources: dict[str, Source]  # by role; the manholes' is empty where there is no such layer
    settings: Settings
    crs: QgsCoordinateReferenceSystem
    transform_context: QgsCoordinateTransformContext

    def to_map(self, xy: Array, crs: QgsCoordinateReferenceSystem | None = None) -> Array:
        """From the network's metres to the pipes' CRS, or to another."""
        xy = self.network.plane.from_metres(xy)
        if crs is None or crs == self.crs or not (crs.isValid() and self.crs.isValid()):
            return xy
        return transform_between(self.crs, crs, self.transform_context)(xy)

    def from_map(self, xy: Array, crs: QgsCoordinateReferenceSystem) -> Array:
        if crs != self.crs and crs.isValid() and self.crs.isValid():
            xy = transform_between(crs, self.crs, self.transform_context)(xy)
        return self.network.plane.to_metres(xy)

    def points(self, xy: Array, crs: QgsCoordinateReferenceSystem | None = None) -> list[QgsGeometry]:
        return geometries_of(Shapes.points(self.to_map(xy, crs)))

    def lines(self, courses: list[Array], crs: QgsCoordinateReferenceSystem | None = None) -> list[QgsGeometry]:
        return geometries_of(Shapes.joined(courses).transformed(lambda xy: self.to_map(xy, crs)))


def load_network(
    pipes: Source,
    manholes: Source | None,
    settings: Settings,
    context: QgsCoordinateTransformContext,
    progress: Progress = no_progress,
) -> LoadedNetwork:
    crs = pipes.crs if pipes.crs.isValid() or manholes is None else manholes.crs
    sources = {"pipes": pipes, "manholes": manholes or Source.of("", {}, Shapes.of([]), crs)}
    raw_pipes, pipes_apart = pipes.raw(settings.columns.get("pipes", {}), progress=part_of(progress, 0, 0.15))
    raw_pipes.full_names = settings.full_names.get("pipes", {})
    raw_manholes, manholes_apart = None, np.zeros(0, dtype=int)
    if manholes is not None:
        raw_manholes, manholes_apart = manholes.raw(
            settings.columns.get("manholes", {}), True, part_of(progress, 0.15, 0.3)
        )
        raw_manholes.full_names = settings.full_names.get("manholes", {})
        if manholes.crs.isValid() and manholes.crs != crs:
            raw_manholes.shapes = raw_manholes.shapes.transformed(transform_between(manholes.crs, crs, context))
    network = build_network(
        raw_pipes,
        raw_manholes,
        describe_crs(crs, context),
        settings.unit_system(),
        settings.tolerance,
        part_of(progress, 0.3, 1),
        settings.reading(),
    )
    for (role, source), apart in zip(sources.items(), (pipes_apart, manholes_apart)):
        network.problems.add("parts_apart", role, apart)
        for code in source.notices + ["crs_assumed"] * (crs.isValid() and not source.crs.isValid()):
            network.problems.add_general(code, role)
    return LoadedNetwork(network, sources, settings, crs, context)
