"""GeoDataFrames to and from the core's tables."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas
from geopandas import GeoDataFrame, GeoSeries
from pyproj import Transformer
from shapely.geometry import Point

from .core.basics.errors import InputError
from .core.network.build import build_network
from .core.numerics.arrays import filled, known
from .core.numerics.geometry import Shapes, Transform, chain_parts
from .core.numerics.table import Array, Table
from .core.present.outputs import as_cells, in_units
from .core.reading.columns import free_name, own_results
from .core.reading.delimited import read_delimited
from .core.reading.lookup import LookupTable
from .core.reading.plane import Crs
from .core.reading.point_table import coordinates_of
from .core.reading.raw import RawLayer
from .core.schema.fields import INPUTS, Field
from .core.schema.result_fields import RESULTS
from .core.schema.settings import Reading
from .core.schema.units import Units


def _cells(column: Any) -> list[Any]:
    return column.astype(object).where(column.notna(), None).tolist()


def _column(frame: Any, name: str) -> list[Any]:
    return _cells(frame[name])


def lookup_of(table: Any, fields: Mapping[str, Field]) -> LookupTable | None:
    if table is None or isinstance(table, (str, Path)):
        return None if table is None else read_delimited(table, fields)
    return LookupTable(
        "DataFrame", [list(table.columns), *map(list, zip(*(_cells(table[name]) for name in table.columns)))]
    )


def _transform(source: Any, target: Any) -> Transform:
    transformer = Transformer.from_crs(source, target, always_xy=True)
    return lambda xy: np.column_stack(transformer.transform(xy[:, 0], xy[:, 1]))


def _describe(crs: Any) -> Crs | None:
    if crs is None:
        return None
    area = crs.area_of_use and crs.area_of_use.bounds
    unit = crs.axis_info[0].unit_conversion_factor
    return Crs(crs.name, crs.is_geographic, unit, area, lambda proj: (_transform(crs, proj), _transform(proj, crs)))


def _wkb(geometry: Any, points: bool) -> tuple[bytes, bool]:
    """One point or one line, and whether nothing was lost on the way."""
    if geometry is None or geometry.is_empty:
        return b"", True
    parts = list(getattr(geometry, "geoms", [geometry]))
    if points:
        return (parts[0] if parts[0].geom_type == "Point" else geometry.representative_point()).wkb, len(parts) == 1
    lines = [part.wkb for part in parts if part.geom_type == "LineString"]
    return chain_parts(lines) if len(lines) > 1 else (lines[0], True) if lines else (b"", False)


class FrameNetwork:
    """A network with `frames`, copies of its two frames to which results are added."""

    def __init__(
        self,
        pipes: GeoDataFrame,
        manholes: Any,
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
        self.frames = {"pipes": pipes.copy(), "manholes": table.copy()}
        self.crs = pipes.crs or table.crs
        raw, apart = {}, {}
        for role, frame in self.frames.items():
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
        for role, frame in self.frames.items():
            self.network.problems.add("parts_apart", role, apart[role])
            self.frames[role] = frame.drop(columns=list(own_results(raw[role].column_names, RESULTS[role]).values()))
        self.kept = {"pipes": np.arange(len(pipes)), "manholes": self.network.output_nodes()}
        self._append_made_nodes()

    def _append_made_nodes(self) -> None:
        frame, network, made = (
            self.frames["manholes"],
            self.network,
            self.kept["manholes"][self.network.manhole_count :],
        )
        if len(made):
            added = GeoDataFrame(geometry=_points(network.plane.from_metres(network.nodes.xy[made]), self.crs))
            added = added.to_crs(frame.crs) if frame.crs and self.crs else added
            if frame.geometry.name != "geometry":
                added = added.rename_geometry(frame.geometry.name)
            added.index = [f"node {name}" for name in network.nodes.id[made]]
            self.frames["manholes"] = pandas.concat([frame, added]) if len(frame) else added
        ids = network.nodes.id.copy()
        ids[: network.manhole_count * ("id" in network.columns["manholes"])] = None
        self.fill({"manholes": {"id": ids}})

    def fill(self, values: Mapping[str, Mapping[str, Array]]) -> None:
        """Writes SI values of input fields, where they are known."""
        for role, fields in values.items():
            frame = self.frames[role]
            for name, column in fields.items():
                declared, column = INPUTS[role][name], column[self.kept[role]]
                new = filled(column) if declared.is_text else known(column)
                if new.any():
                    heading = self.network.columns[role].get(name, name)
                    cells = as_cells(
                        column if declared.is_text else np.round(column / self.network.factor(role, name), 9), declared
                    )
                    before = _cells(frame[heading]) if heading in frame else [None] * len(frame)
                    frame[heading] = [cell if changed else old for cell, old, changed in zip(cells, before, new)]

    def add_results(self, role: str, table: Table, declared: Mapping[str, Field]) -> None:
        frame = self.frames[role]
        frame = frame.drop(columns=list(own_results(map(str, frame.columns), declared).values()))
        for column in [name for name in frame.columns if str(name).lower() in declared]:
            renamed = free_name(column, [*map(str, frame.columns), *declared])
            warnings.warn(f"{role}: the column '{column}' is kept as '{renamed}'.", stacklevel=4)
            frame = frame.rename(columns={column: renamed})
        self.frames[role] = frame.assign(
            **{name: in_units(table, field, self.network.units)[self.kept[role]] for name, field in declared.items()}
        )

    def points(self, table: Table, declared: Mapping[str, Field]) -> GeoDataFrame:
        columns = {name: in_units(table, field, self.network.units) for name, field in declared.items()}
        return GeoDataFrame(columns, geometry=_points(self.network.plane.from_metres(table.xy), self.crs))


def _points(xy: Array, crs: Any, index: Any = None) -> GeoSeries:
    return GeoSeries([Point(*point) if np.isfinite(point).all() else None for point in xy], index=index, crs=crs)
