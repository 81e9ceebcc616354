"""A plane in true metres for any coordinate system."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..basics.errors import InputError
from ..basics.text import tr
from ..findings.problems import Problems
from ..numerics.arrays import Floats
from ..numerics.geometry import Shapes, Transform
from ..schema.units import Units

_SCALE_ERROR = 0.0015  # a survey grid is within this, and its own lengths are what drawings show
_AREA_MARGIN = 4.0  # degrees; grids are often used a little outside their area
_LON_LAT = "+proj=longlat +datum=WGS84 +no_defs"


@dataclass
class Crs:
    """What the core needs of a coordinate system. `transforms` leads to a PROJ string and back."""

    name: str
    geographic: bool
    metres_per_unit: float
    area: tuple[float, float, float, float] | None  # west, south, east, north
    transforms: Callable[[str], tuple[Transform, Transform]]


@dataclass
class Plane:
    to_metres: Transform
    from_metres: Transform

    @classmethod
    def scaled(cls, factor: float = 1.0) -> Plane:
        return cls(lambda xy: xy * factor, lambda xy: xy / factor)


def choose_plane(crs: Crs | None, shapes: Shapes, layer: str, units: Units, problems: Problems) -> Plane:
    """The layer's own grid where that is true to scale; else a transverse Mercator plane through its middle."""
    if not len(shapes.xy):
        return Plane.scaled()
    middle = np.quantile(shapes.xy[:: len(shapes.xy) // 10_000 + 1], 0.5, axis=0, keepdims=True)
    like_degrees = bool((np.abs(middle) <= (360, 90)).all())
    if (crs is None or not crs.geographic) and like_degrees and 0 < np.nanmedian(shapes.lengths) < 0.02:
        message = tr("Layer '{layer}' seems to be in degrees, but its CRS does not say so. Assign it the right CRS.")
        raise InputError(message.format(layer=layer))
    if crs is None or (crs.geographic and not like_degrees):
        unit = units.unit("length")
        problems.add_general("crs_outside" if crs else "no_crs", "pipes", crs=crs.name if crs else "", unit=unit.symbol)
        return Plane.scaled(unit.factor)
    grid = Plane.scaled(crs.metres_per_unit)
    longitude, latitude = crs.transforms(_LON_LAT)[0](middle)[0]
    if not np.isfinite([longitude, latitude]).all() or not (crs.geographic or _inside(crs, longitude, latitude)):
        problems.add_general("crs_outside", "pipes", crs=crs.name, unit="m" if crs.metres_per_unit == 1 else "ft")
        return grid
    local = Plane(*crs.transforms(f"+proj=tmerc +lat_0={latitude:.4f} +lon_0={longitude:.4f} +datum=WGS84 +units=m"))
    return grid if not crs.geographic and _true_to_scale(crs, local, middle) else local


def _inside(crs: Crs, longitude: float, latitude: float) -> bool:
    if crs.area is None:
        return True
    west, south, east, north = crs.area
    width = east - west if east >= west else east - west + 360
    along = (longitude - west + _AREA_MARGIN) % 360
    return bool(along <= width + 2 * _AREA_MARGIN and south - _AREA_MARGIN <= latitude <= north + _AREA_MARGIN)


def _true_to_scale(crs: Crs, local: Plane, middle: Floats) -> bool:
    probes = local.to_metres(middle + np.array([[0, 0], [100, 0], [0, 100], [60, 80]]))
    scales = np.hypot(*(probes[1:] - probes[0]).T) / (100 * crs.metres_per_unit)
    return bool((np.abs(scales - 1) < _SCALE_ERROR).all())
