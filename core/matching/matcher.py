"""The order in which columns are matched. Each step uses what the steps before it have settled."""

from __future__ import annotations

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Floats, first_known
from ..numerics.geometry import Shapes
from ..reading.columns import Matching
from ..reading.raw import RawLayer
from ..schema.fields import BLANK, GRAVITY, NODE_LOADS
from ..schema.settings import Reading
from ..schema.units import Units
from .candidates import Candidates
from .classes import match_classes, sampled_codes
from .feet import check_level_unit
from .friction import match_friction
from .ids import match_ids
from .inverts import ENDS, match_inverts
from .levels import as_levels
from .manhole_levels import ManholeLevels
from .sample import take_sample
from .sizes import Sizes
from .slopes import match_length, match_slope


def match_network(
    raw: dict[str, RawLayer],
    lines: Shapes,
    points: Shapes,
    units: Units,
    reading: Reading,
    tolerance: float,
    map_unit: float | None,
) -> dict[str, Matching]:
    """`lines` and `points` are the layers' shapes in metres. What is unsure is recorded, not raised.

    `map_unit` is the length in metres of the CRS's unit, 1 for degrees, and None where the CRS is not to be trusted.
    """
    sample = take_sample(lines, points, tolerance)
    pipes, manholes = (Candidates(role, raw[role], sample.rows[role], units) for role in ("pipes", "manholes"))
    with np.errstate(all="ignore"):
        match_classes(pipes, sample)
        match_classes(manholes, sample)
        kinds = sampled_codes(pipes, "kind")
        gravity = (kinds <= GRAVITY) & ~((kinds == BLANK) & (raw["pipes"].kind in ("pressure", "vacuum")))
        match_inverts(pipes, manholes, sample, gravity)
        high, low = (_levels(pipes, name) for name in ENDS)
        ManholeLevels(manholes, sample, high, low).match()
        match_length(pipes, sample, map_unit is not None)
        match_ids(pipes, manholes, sample)
        Sizes(pipes, sample, gravity).match()
        length = np.where(gravity, first_known(pipes.values("length"), sample.length), np.nan)
        inverts = first_known(_levels(manholes, "invert"), _levels(manholes, "ground") - manholes.values("depth"))
        by_z = _fall(sample.z.reshape(2, -1)) * units.unit("level").factor
        own, rough = (high - low) / length, first_known(_fall(sample.at_ends(inverts)), by_z) / length
        match_slope(pipes, own, rough, reading.slope_unit)
        match_friction(pipes, gravity)
        check_level_unit(pipes, manholes, sample, first_known(own, rough), map_unit)
        _point_out_people(pipes, manholes)
    return {"pipes": pipes.matching, "manholes": manholes.matching}


def _levels(layer: Candidates, name: str) -> Floats:
    column = layer.column(name)
    return as_levels(layer, column) if column else np.full(layer.size, np.nan)


def _fall(at_ends: Floats) -> Floats:
    fall = np.abs(at_ends[0] - at_ends[1])
    return np.where(fall > 0, fall, np.nan)


def _point_out_people(pipes: Candidates, manholes: Candidates) -> None:
    """No values can prove a load, and it may be a running total. So a likely column is named, but not used."""
    if not any(layer.column(name) for layer in (pipes, manholes) for name in NODE_LOADS):
        for layer in (manholes, pipes):
            named = [column for column in layer.numeric() if column.heading.says("people")]
            if named and layer.is_open("population"):
                layer.leave_open("population", named, tr("A load is read only by a usual name."))
