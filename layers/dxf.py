"""The labelled plan and the profiles as a DXF file, in the unit of a coordinate system."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import osr
from qgis.core import Qgis, QgsCoordinateReferenceSystem

from ..core.analysis import Analysis
from ..core.basics.errors import InputError
from ..core.basics.progress import Progress, part_of
from ..core.basics.text import tr
from ..core.exchange.dxf_drawing import add_plan, add_profiles
from ..core.exchange.dxf_file import DxfFile
from ..core.exchange.dxf_tables import UNITLESS, unit_code
from ..core.exchange.dxf_text import ENCODING
from ..core.numerics.geometry import Transform
from ..core.present.drawing.canvas import Drawing
from .network import LoadedNetwork


class Dxf(DxfFile):
    """Nothing is written until it is closed."""

    def __init__(self, path: Path, metre: float = 1.0, unit: int = UNITLESS) -> None:
        super().__init__(metre, unit)
        self._path = path

    def close(self) -> None:
        try:
            with open(self._path, "w", encoding=ENCODING, newline="\r\n") as file:
                file.writelines(self.parts())
        except OSError as error:
            message = tr("{file} cannot be written: {reason}")
            raise InputError(message.format(file=self._path, reason=error.strerror)) from None


def plan_coordinates(loaded: LoadedNetwork) -> tuple[Transform, float, float]:
    """From the network to the drawing; a metre on the ground in drawing units; and the declared unit in metres."""
    crs, network = loaded.crs, loaded.network
    if not crs.isValid() or crs.isGeographic():
        unit = network.units.unit("length").factor
        return lambda xy: xy / unit, 1 / unit, unit
    # QGIS 3.22 has one foot for all, and the survey foot moves a state plane drawing by yards.
    variants = getattr(Qgis, "CrsWktVariant", None)
    wkt = crs.toWkt(variants.Preferred if variants else QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    unit = osr.SpatialReference(wkt).GetLinearUnits()
    placed = network.nodes.xy[np.isfinite(network.nodes.xy).all(axis=1)]
    middle = np.median(placed, axis=0) if len(placed) else np.full(2, np.nan)
    metre = float(np.hypot(*np.diff(loaded.to_map(np.array([middle, middle + (1, 0)])), axis=0)[0]))
    return loaded.to_map, metre if metre > 0 else 1 / unit, unit


def write_dxf(
    path: Path,
    analysis: Analysis,
    to_plan: Transform,
    metre: float,
    sheets: Sequence[Drawing],
    progress: Progress,
    unit: float | None = None,
) -> None:
    """`metre` is in drawing units. `unit` is the unit to declare, in metres, where the grid is not true to scale."""
    dxf = Dxf(path, metre, unit_code(unit or 1 / metre))
    add_plan(dxf, analysis, to_plan, part_of(progress, 0, 0.4))
    add_profiles(dxf, sheets, part_of(progress, 0.4, 1))
    dxf.close()
