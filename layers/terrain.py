"""Ground levels from a DEM. A gap is unknown, whatever the file says its NoData value is."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import Qgis, QgsProcessingFeedback, QgsRaster, QgsRasterLayer, QgsRectangle, QgsUnitTypes

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress, no_progress
from ..core.basics.text import tr
from ..core.design.given import Terrain
from ..core.numerics.arrays import Floats, first_known, spread, unknown
from ..core.schema.units import FOOT, Units
from .coordinate_systems import intact
from .network import LoadedNetwork

_TILE = 512  # cells
_LOWEST, _HIGHEST = -450, 9000  # m
_SAMPLE_SPACING = 5.0  # m
_PICTURE_FILES = (".png", ".jpg", ".jpeg", ".gif", ".bmp", ".webp")


def _is_picture(layer: QgsRasterLayer) -> bool:
    """A map service, a photograph or a scan. Its colours, from 0 to 255, would pass for levels."""
    provider, colours = layer.dataProvider(), QgsRaster.ColorInterpretation
    kind, meaning = provider.sourceDataType(1), provider.colorInterpretation(1)
    if kind in (Qgis.DataType.ARGB32, Qgis.DataType.ARGB32_Premultiplied):
        return True
    if meaning in (colours.RedBand, colours.GreenBand, colours.BlueBand):
        return True
    return kind == Qgis.DataType.Byte and (
        layer.bandCount() >= 3 or meaning == colours.PaletteIndex or layer.source().lower().endswith(_PICTURE_FILES)
    )


class Dem:
    def __init__(self, layer: QgsRasterLayer) -> None:
        """Made on the main thread; then usable on any."""
        self.name = layer.name() or Path(layer.source()).name
        if _is_picture(layer):
            message = tr("Layer '{layer}' is a picture: its cells hold colours. Give a raster of heights as the DEM.")
            raise InputError(message.format(layer=self.name))
        if not layer.width():
            message = tr("Layer '{layer}' has no grid of cells. Save it as a GeoTIFF, and give that as the DEM.")
            raise InputError(message.format(layer=self.name))
        self.provider, self.crs, self.factor = layer.dataProvider().clone(), intact(layer.crs()), 1.0
        self._in_feet = self.crs.mapUnits() == QgsUnitTypes.DistanceUnit.DistanceFeet or "ft" in self.crs.toProj()
        self.extent, self.columns, self.rows = layer.extent(), layer.width(), layer.height()

    def warn(self, feedback: QgsProcessingFeedback) -> None:
        """One band of bytes may be a coarse DEM or a grey picture, and the file does not say which."""
        if self.provider.sourceDataType(1) == Qgis.DataType.Byte:
            message = tr("Layer '{layer}' holds only whole numbers up to 255. Check that it is no hillshade or scan.")
            feedback.pushWarning(message.format(layer=self.name))

    def use_unit(self, symbol: str, units: Units) -> None:
        """A raster does not say what its heights are in. Unless told, the project's unit and its CRS must agree."""
        if not symbol and self.crs.isValid() and self._in_feet != (units.unit("level").symbol == "ft"):
            raise InputError(tr("The DEM's heights may be in metres or in feet. Set DEM_UNIT."))
        self.factor = {"m": 1.0, "ft": FOOT}.get(symbol, units.unit("level").factor)

    def _block(self, column: int, row: int) -> Floats:
        """A tile with a rim of one cell, NaN in gaps and outside."""
        box, width, height = self.extent, self.extent.width() / self.columns, self.extent.height() / self.rows
        left, top = max(column - 1, 0), max(row - 1, 0)
        right, bottom = min(column + _TILE + 1, self.columns), min(row + _TILE + 1, self.rows)
        area = QgsRectangle(
            box.xMinimum() + left * width,
            box.yMaximum() - bottom * height,
            box.xMinimum() + right * width,
            box.yMaximum() - top * height,
        )
        block, tile = self.provider.block(1, area, right - left, bottom - top), np.full((_TILE + 2, _TILE + 2), np.nan)
        if not block.isValid() or not block.convert(Qgis.DataType.Float64):
            return tile
        values = np.frombuffer(block.data().data(), dtype=float).reshape(bottom - top, right - left).copy()
        if block.hasNoDataValue():
            values[np.isclose(values, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
        elif block.hasNoData():
            values[[[block.isNoData(y, x) for x in range(right - left)] for y in range(bottom - top)]] = np.nan
        values *= self.factor
        values[(values < _LOWEST) | (values > _HIGHEST)] = np.nan
        if np.nanmin(np.abs(values), initial=np.inf, where=values != 0) > 10:  # zeros that fill the edge of high ground
            values[values == 0] = np.nan
        tile[top - row + 1 : bottom - row + 1, left - column + 1 : right - column + 1] = values
        return tile

    def levels(self, xy: Floats, progress: Progress = no_progress) -> Floats:
        """At points in the DEM's CRS, between the four nearest cells. Unknown where a point's own cell is."""
        box, levels = self.extent, unknown(len(xy))
        place = np.column_stack(
            [
                (xy[:, 0] - box.xMinimum()) / box.width() * self.columns,
                (box.yMaximum() - xy[:, 1]) / box.height() * self.rows,
            ]
        )
        inside = np.flatnonzero(((place >= 0) & (place <= (self.columns, self.rows))).all(axis=1))
        cell = np.minimum(place[inside].astype(int), (self.columns - 1, self.rows - 1))
        corners, which = np.unique(cell // _TILE * _TILE, axis=0, return_inverse=True)
        for number, corner in enumerate(corners):
            progress(number / len(corners))
            tile, mine = self._block(*corner.tolist()), which.ravel() == number
            local = place[inside[mine]] - corner + 0.5
            low, part = local.astype(int), local % 1
            steps = [(0, 0), (0, 1), (1, 0), (1, 1)]
            values = np.array([tile[low[:, 1] + down, low[:, 0] + across] for across, down in steps])
            weights = np.array([np.where(step, part, 1 - part).prod(axis=1) for step in steps]) * np.isfinite(values)
            own = tile[tuple((cell[mine] - corner + 1).T[::-1])]
            levels[inside[mine]] = np.where(
                np.isnan(own), np.nan, np.nansum(values * weights, axis=0) / np.maximum(weights.sum(axis=0), 1e-12)
            )
        return levels


def drape(dem: Dem, loaded: LoadedNetwork, progress: Progress) -> tuple[Floats, Terrain]:
    """Fills in the nodes' missing ground. Gives the levels filled in, and the ground between the nodes."""
    network, nodes = loaded.network, loaded.network.nodes
    at_nodes = dem.levels(loaded.to_map(nodes.xy, dem.crs))
    added = np.where(np.isnan(nodes.ground), at_nodes.round(3), np.nan)
    nodes = replace(nodes, ground=first_known(nodes.ground, added))
    loaded.network = replace(network, nodes=nodes)
    network.problems.add("dem_gap", "manholes", np.isnan(nodes.ground))
    return added, _terrain_along(dem, loaded, np.nan_to_num(nodes.ground - at_nodes), progress)


def _terrain_along(dem: Dem, loaded: LoadedNetwork, shift: Floats, progress: Progress) -> Terrain:
    """It keeps the DEM's shape, but is shifted to meet the nodes' own ground levels."""
    network, pipes = loaded.network, loaded.network.pipes
    counts = np.clip(np.ceil(np.nan_to_num(pipes.length) / _SAMPLE_SPACING), 2, 200).astype(int)
    pipe, place = spread(counts - 1)
    along = (place + 1) / counts[pipe]
    ground = dem.levels(loaded.to_map(network.point_on(pipe, along), dem.crs), progress)
    network.problems.add("dem_gap_along", "pipes", np.unique(pipe[np.isnan(ground)]))
    return Terrain(
        pipe=pipe,
        along=along,
        ground=ground + (1 - along) * shift[pipes.up[pipe]] + along * shift[pipes.down[pipe]],
    )
