"""Routes, an outfall and the ground, made into pipe and manhole layers."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsGeometry
from scipy.spatial import cKDTree

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress
from ..core.basics.text import listed, tr
from ..core.design.routes import (
    DrainageTree,
    cut_at_bends,
    drainage_tree,
    ground_between,
    joined_routes,
    straight_pipes,
)
from ..core.findings.problems import Problems
from ..core.numerics.arrays import Floats, first_known, group_min, known, unknown
from ..core.numerics.geometry import Shapes, distances
from ..core.numerics.graph import END
from ..core.reading.layer import LayerReader
from ..core.reading.plane import choose_plane
from ..core.schema.fields import MANHOLE_INPUTS
from ..core.schema.units import Units
from .geometry import describe_crs, geometries_of, line_parts, shapes_of, transform_between
from .source import Source
from .terrain import Dem

LEVEL_REACH = 10.0  # m from a route
MAX_PIPES = 1_000_000
_ROUND_THE_WORLD = 4e7  # m


@dataclass
class Spacing:
    longest: float
    deviation: float  # of a straight pipe from its route
    tolerance: float


def _off_the_map(layer: str, feature: int) -> InputError:
    message = tr("Layer '{layer}', feature {feature}: a vertex lies far off the map. Correct it, or the CRS.")
    return InputError(message.format(layer=layer, feature=int(feature)))


class Placer:
    def __init__(self, routes: Source, units: Units, context: QgsCoordinateTransformContext) -> None:
        self.crs, self.units, self.context = routes.crs, units, context
        parts = [line_parts(geometry) for geometry in routes.geometries]
        self.name, self.features = routes.name, np.repeat(routes.ids, list(map(len, parts)))  # the feature of each line
        lines = Shapes.from_wkb([part for own in parts for part in own])
        if not (lines.lengths > 0).any():
            raise InputError(tr("Layer '{layer}' has no lines.").format(layer=routes.name))
        crs = describe_crs(routes.crs, context)
        self.plane = choose_plane(crs, lines, routes.name, units, Problems())
        # A projection wraps a stray vertex round the world, so the lengths as drawn count too.
        self._drawn = lines.lengths * (crs.metres_per_unit if crs and not crs.geographic else 0)
        self.lines = lines.transformed(self.plane.to_metres)
        if not (self.lines.lengths > 0).any():
            raise _off_the_map(self.name, self.features[lines.lengths > 0][0])

    def lost_routes(self) -> list[str]:
        """The features with a vertex that is no number, or has no place in the CRS."""
        return list(map(str, np.unique(self.features[self.lines.counts == 0])))

    def check_count(self, outfall: Source | None, longest: float) -> None:
        """Refuses more pipes than any town has, and names the route, or the link to an outfall, that needs most."""
        lengths, features = np.nan_to_num(self.lines.lengths, posinf=np.inf), self.features
        if outfall:
            places = self.places(outfall)
            links = [distances(self.lines.xy, place).min() if known(place).all() else 0 for place in places]
            lengths, features = np.append(lengths, links), np.append(features, outfall.ids)
        lengths[np.flatnonzero(self._drawn > _ROUND_THE_WORLD)] = np.inf
        worst = int(lengths.argmax())
        if outfall and worst >= self.lines.size:
            layer, fault = outfall.name, tr("Layer '{layer}', feature {feature} lies {length} km from the routes.")
        else:
            layer, fault = self.name, tr("Layer '{layer}', feature {feature} is {length} km long.")
        if lengths[worst] > _ROUND_THE_WORLD:
            raise _off_the_map(layer, features[worst])
        if np.ceil(lengths / longest).sum() <= MAX_PIPES:
            return
        advice = tr(
            "At a spacing of {spacing:g} m there would be more than {limit} pipes. "
            "Look for a stray vertex or a wrong CRS, or work on one catchment at a time."
        )
        fault = fault.format(layer=layer, feature=int(features[worst]), length=f"{lengths[worst] / 1000:.1f}")
        raise InputError(f"{fault} {advice.format(spacing=longest, limit=MAX_PIPES)}")

    def _transform(self, xy: Floats, source: object, target: object) -> Floats:
        return transform_between(source, target, self.context)(xy)

    def places(self, source: Source) -> Floats:
        points = shapes_of(source.geometries, True)[0]
        return self.plane.to_metres(self._transform(points.at_ends(points.xy)[0], source.crs, self.crs))

    def z_levels(self) -> tuple[Floats, Floats]:
        """Places on the routes and their ground, from the routes' own Z."""
        z = self.lines.z * self.units.unit("level").factor
        usable = (np.abs(z) > 0.05) & (z > MANHOLE_INPUTS["ground"].low) & (z < MANHOLE_INPUTS["ground"].high)
        return self.lines.xy[usable], z[usable]

    def surveyed_levels(self, source: Source, column: str) -> tuple[tuple[Floats, Floats], int]:
        """Places on the routes and their ground, from a layer of points; and how many of the points are not used."""
        if column and source.fields.lookupField(column) < 0:
            message = tr("Layer '{layer}' has no column '{column}'. Set LEVEL_GROUND to one of: {columns}.")
            raise InputError(message.format(layer=source.name, column=column, columns=listed(source.fields.names())))
        reader = LayerReader(
            "manholes", source.raw({"ground": column} if column else {}, True)[0], self.units, Problems()
        )
        ground = reader.read().ground
        if "ground" not in reader.matching.columns:
            raise InputError(
                tr("Layer '{layer}' has no column of ground levels. Set LEVEL_GROUND.").format(layer=source.name)
            )
        ground = np.where((ground == 0) & (np.nanmedian(np.abs(ground)) > LEVEL_REACH), np.nan, ground)
        point, line, gap, fraction = self.lines.near(self.places(source), LEVEL_REACH)
        nearest = (gap == group_min(point, gap, len(ground))[point]) & known(ground[point])
        unused = len(ground) - len(np.unique(point[nearest]))
        return (self.lines.point_at(line[nearest], fraction[nearest]), ground[point[nearest]]), unused

    def tree(
        self, outfalls: Floats, dem: Dem | None, levels: tuple[Floats, Floats], spacing: Spacing, progress: Progress
    ) -> DrainageTree:
        pieces, outfalls = joined_routes(self.lines, outfalls, levels[0], spacing.tolerance)
        progress(0.3)
        noded = QgsGeometry.unaryUnion(geometries_of(Shapes.joined(pieces)))  # cuts the routes where they cross
        lines = Shapes.from_wkb(line_parts(noded))
        short = [piece for row in range(lines.size) for piece in cut_at_bends(lines.part(row), spacing.deviation)]
        straightened = [
            part
            for line in geometries_of(Shapes.joined(short))
            for part in line_parts(line.simplify(spacing.deviation))
        ]
        progress(0.6)
        xy, edges = straight_pipes(Shapes.from_wkb(straightened), spacing.longest)
        if not len(edges):
            message = tr("Layer '{layer}' gives no pipe: its routes are too short for the snapping distance.")
            raise InputError(message.format(layer=self.name))
        ground = unknown(len(xy))
        if len(levels[1]):
            gap, nearest = cKDTree(levels[0]).query(xy)
            ground = np.where(gap <= spacing.tolerance + 0.01, levels[1][nearest], np.nan)
        if dem:
            ground = first_known(ground, dem.levels(self._transform(self.plane.from_metres(xy), self.crs, dem.crs)))
        else:
            ground = ground_between(xy, edges, ground)
        progress(0.9)
        return drainage_tree(xy, edges, ground, outfalls)

    def layers(self, nodes: DrainageTree) -> tuple[Source, Source]:
        up, xy, count = (
            np.flatnonzero(nodes.down != END),
            self.plane.from_metres(nodes.xy),
            int((nodes.down != END).sum()),
        )
        pipes = {
            "id": [f"P{name[1:]}" for name in nodes.id[up]],
            "from_node": nodes.id[up].tolist(),
            "to_node": nodes.id[nodes.down[up]].tolist(),
        }
        pipes.update({name: [None] * count for name in ("kind", "diameter", "invert_up", "invert_dn")})
        ground = np.round(nodes.ground / self.units.unit("level").factor, 3)
        manholes = {"id": nodes.id.tolist(), "kind": ["outfall" if down == END else None for down in nodes.down]}
        manholes.update(
            ground=[None if math.isnan(level) else level for level in ground.tolist()], population=[None] * nodes.size
        )
        return (
            Source.of(tr("Pipes"), pipes, Shapes.straight(xy[up], xy[nodes.down[up]]), self.crs),
            Source.of(tr("Manholes"), manholes, Shapes.points(xy), self.crs),
        )
