"""GeoDataFrames to and from the core's tables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

import numpy as np
import pandas
from geopandas import GeoDataFrame, GeoSeries
from pyproj import CRS, Transformer
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from .core.basics.errors import InputError
from .core.network.build import build_network
from .core.network.model import Network
from .core.numerics.arrays import Floats
from .core.numerics.by_name import Columns, PlacedColumns
from .core.numerics.geometry import Shapes, Transform, chain_parts
from .core.present.filled_copy import FilledCopy
from .core.present.outputs import in_units
from .core.reading.columns import free_name, own_results
from .core.reading.delimited import read_delimited
from .core.reading.lookup import LookupTable
from .core.reading.plane import Crs
from .core.reading.point_table import coordinates_of
from .core.reading.raw import RawLayer
from .core.schema.fields import Field
from .core.schema.result_fields import RESULTS
from .core.schema.settings import Reading
from .core.schema.units import Units


def _cells(column: pandas.Series) -> list[object]:
    return column.astype(object).where(column.notna(), None).tolist()


def _column(frame: pandas.DataFrame, name: str) -> list[object]:
    return _cells(frame[name])


def lookup_of(table: pandas.DataFrame | str | Path | None, fields: Mapping[str, Field]) -> LookupTable | None:
    if table is None or isinstance(table, (str, Path)):
        return None if table is None else read_delimited(table, fields)
    return LookupTable(
        "DataFrame", [list(table.columns), *map(list, zip(*(_cells(table[name]) for name in table.columns)))]
    )


def _transform(source: CRS | str, target: CRS | str) -> Transform:
    transformer = Transformer.from_crs(source, target, always_xy=True)
    return lambda xy: np.column_stack(transformer.transform(xy[:, 0], xy[:, 1]))


def _describe(crs: CRS | None) -> Crs | None:
    if crs is None:
        return None
    area = crs.area_of_use.bounds if crs.area_of_use else None
    unit = crs.axis_info[0].unit_conversion_factor
    return Crs(crs.name, crs.is_geographic, unit, area, lambda proj: (_transform(crs, proj), _transform(proj, crs)))


def _wkb(geometry: BaseGeometry | None, points: bool) -> tuple[bytes, bool]:
    """One point or one line, and whether nothing was lost on the way."""
    if geometry is None or geometry.is_empty:
        return b"", True
    parts = list(getattr(geometry, "geoms", [geometry]))
    if points:
        return (parts[0] if parts[0].geom_type == "Point" else geometry.representative_point()).wkb, len(parts) == 1
    lines = [part.wkb for part in parts if part.geom_type == "LineString"]
    return chain_parts(lines) if len(lines) > 1 else (lines[0], True) if lines else (b"", False)


class FrameCopy(FilledCopy):
    """A copy of the pipes or the manholes. Made nodes are appended to the manholes."""

    def __init__(self, frame: GeoDataFrame, network: Network, role: str) -> None:
        super().__init__(network, role)
        self.frame, self.name, self.messages = frame, role, []

    def names(self) -> list[str]:
        return [str(name) for name in self.frame.columns]

    def cells(self, column: str, rows: Sequence[int]) -> list[object]:
        return _cells(self.frame[column].iloc[list(rows)])

    def set_cells(self, declared: Field, column: str | None, rows: Sequence[int], values: Sequence[object]) -> None:
        if not rows:
            return
        if column is None or column not in self.frame:
            self._make_room([declared.name])
            column = declared.name
        cells: list[object] = _cells(self.frame[column]) if column in self.frame else [None] * len(self.frame)
        for row, value in zip(rows, values):
            cells[row] = value
        self.frame[column] = cells

    def add_results(self, table: Columns, declared: Mapping[str, Field]) -> None:
        self.frame = self.frame.drop(columns=list(own_results(self.names(), declared).values()))
        self._make_room(list(declared))
        self.frame = self.frame.assign(
            **{name: in_units(table, field, self.network.units)[self.kept] for name, field in declared.items()}
        )

    def _make_room(self, wanted: Sequence[str]) -> None:
        """Renames the user's columns of these names."""
        for column in [name for name in self.frame.columns if str(name).lower() in wanted]:
            renamed = free_name(column, [*self.names(), *wanted])
            self.messages.append(f"{self.role}: the column '{column}' is kept as '{renamed}'.")
            self.frame = self.frame.rename(columns={column: renamed})


class FrameNetwork:
    """A network with `copies` of its two frames, to which a design and results are added."""

    def __init__(
        self,
        pipes: GeoDataFrame,
        manholes: pandas.DataFrame | None,
        picked: Mapping[str, Mapping[str, str]],
        units: Units,
        tolerance: float,
        reading: Reading,
    ) -> None:
        if not isinstance(pipes, GeoDataFrame):
            raise InputError("pipes must be a GeoDataFrame of lines.")
        table = pandas.DataFrame() if manholes is None else manholes
        if not isinstance(table, GeoDataFrame):
            xy = coordinates_of("manholes", {str(name): _cells(table[name]) for name in table.columns})
            table = GeoDataFrame(
                table.copy(),
                geometry=_points(np.full((len(table), 2), np.nan) if xy is None else xy, pipes.crs, table.index),
            )
        frames = {"pipes": pipes.copy(), "manholes": table.copy()}
        self.crs = pipes.crs or table.crs
        raw, apart = {}, {}
        for role, frame in frames.items():
            blobs = [_wkb(geometry, role == "manholes") for geometry in frame.geometry]
            shapes, apart[role] = (
                Shapes.from_wkb([blob for blob, _ in blobs]),
                np.array([not whole for _, whole in blobs], dtype=bool),
            )
            if frame.crs and frame.crs != self.crs:
                shapes = shapes.transformed(_transform(frame.crs, self.crs))
            single = frame.columns[~frame.columns.duplicated(keep=False)]
            names = [name for name in single if isinstance(name, str) and name != frame.geometry.name]
            raw[role] = RawLayer(role, names, partial(_column, frame), list(frame.index), shapes, picked[role])
        self.network = build_network(
            raw["pipes"],
            None if manholes is None else raw["manholes"],
            _describe(self.crs),
            units,
            tolerance,
            reading=reading,
        )
        self.copies: dict[str, FrameCopy] = {}
        for role, frame in frames.items():
            self.network.problems.add("parts_apart", role, apart[role])
            earlier_results = list(own_results(raw[role].column_names, RESULTS[role]).values())
            self.copies[role] = FrameCopy(frame.drop(columns=earlier_results), self.network, role)
        self._append_made_nodes()

    def _append_made_nodes(self) -> None:
        manholes, network = self.copies["manholes"], self.network
        frame, made = manholes.frame, manholes.kept[network.manhole_count :]
        if len(made):
            added = GeoDataFrame(geometry=_points(network.plane.from_metres(network.nodes.xy[made]), self.crs))
            added = added.to_crs(frame.crs) if frame.crs and self.crs else added
            if frame.geometry.name != "geometry":
                added = added.rename_geometry(frame.geometry.name)
            added.index = [f"node {name}" for name in network.nodes.id[made]]
            manholes.frame = pandas.concat([frame, added]) if len(frame) else added
        manholes.name_nodes()

    def points(self, table: PlacedColumns, declared: Mapping[str, Field]) -> GeoDataFrame:
        columns = {name: in_units(table, field, self.network.units) for name, field in declared.items()}
        return GeoDataFrame(columns, geometry=_points(self.network.plane.from_metres(table.xy), self.crs))


def _points(xy: Floats, crs: CRS | None, index: pandas.Index | None = None) -> GeoSeries:
    return GeoSeries([Point(*point) if np.isfinite(point).all() else None for point in xy], index=index, crs=crs)
