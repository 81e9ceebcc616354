"""From the two sources to a network, and from its plane back to the map."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsGeometry

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress, no_progress, part_of
from ..core.network.build import network_from
from ..core.network.model import Network
from ..core.numerics.arrays import Floats
from ..core.numerics.geometry import Shapes
from ..core.schema.settings import Settings
from .geometry import geometries_of, transform_between
from .source import Source
from .surveying import Surveyed, survey_sources


@dataclass
class LoadedNetwork:
    network: Network
    sources: dict[str, Source]  # by role; the manholes' is empty where there is no such layer
    settings: Settings
    crs: QgsCoordinateReferenceSystem
    transform_context: QgsCoordinateTransformContext
    joined: dict[str, list[Source]]  # by role: the main layer and the further ones, where there are such

    def layers(self, role: str) -> list[Source]:
        """The user's own layers, in the order of the network's rows."""
        return self.joined.get(role) or [self.sources[role]]

    def to_map(self, xy: Floats, crs: QgsCoordinateReferenceSystem | None = None) -> Floats:
        """From the network's metres to the pipes' CRS, or to another."""
        xy = self.network.plane.from_metres(xy)
        if crs is None or crs == self.crs or not (crs.isValid() and self.crs.isValid()):
            return xy
        return transform_between(self.crs, crs, self.transform_context)(xy)

    def from_map(self, xy: Floats, crs: QgsCoordinateReferenceSystem) -> Floats:
        if crs != self.crs and crs.isValid() and self.crs.isValid():
            xy = transform_between(crs, self.crs, self.transform_context)(xy)
        return self.network.plane.to_metres(xy)

    def points(self, xy: Floats, crs: QgsCoordinateReferenceSystem | None = None) -> list[QgsGeometry]:
        return geometries_of(Shapes.points(self.to_map(xy, crs)))

    def lines(self, courses: list[Floats], crs: QgsCoordinateReferenceSystem | None = None) -> list[QgsGeometry]:
        return geometries_of(Shapes.joined(courses).transformed(lambda xy: self.to_map(xy, crs)))


def connect_surveyed(
    surveyed: Surveyed, context: QgsCoordinateTransformContext, progress: Progress = no_progress
) -> LoadedNetwork:
    if surveyed.doubts:
        raise InputError("\n".join(surveyed.doubts))
    settings, crs = surveyed.settings, surveyed.crs
    network = network_from(surveyed.survey, settings.unit_system(), settings.tolerance, settings.reading(), progress)
    for role, source in surveyed.sources.items():
        network.problems.add("parts_apart", role, surveyed.apart[role])
        for code in source.notices + ["crs_assumed"] * (crs.isValid() and not source.crs.isValid()):
            network.problems.add_general(code, role)
    for role, parts in surveyed.parts.items():
        network.parts[role] = [(part.raw.name, part.size) for _, part in parts]
        for _, part in parts[1:]:
            if part.size and not part.raw.kind and "kind" not in part.matching.columns:
                network.problems.add_general("further_kind", role, layer=part.raw.name)
    originals = {role: [source for source, _ in parts] for role, parts in surveyed.parts.items()}
    return LoadedNetwork(network, surveyed.sources, settings, crs, context, originals)


def load_network(
    pipes: Source,
    manholes: Source | None,
    settings: Settings,
    context: QgsCoordinateTransformContext,
    progress: Progress = no_progress,
) -> LoadedNetwork:
    surveyed = survey_sources(pipes, manholes, settings, context, part_of(progress, 0, 0.3))
    return connect_surveyed(surveyed, context, part_of(progress, 0.3, 1))
