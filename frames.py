"""Sewer Design on GeoDataFrames, without QGIS. This module is the package's public Python surface.

from sewer_design import frames
results = frames.analyse(pipes, manholes, preset="poland")
results.pipes[results.pipes.too_slow == 1]
"""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
from geopandas import GeoDataFrame
from pandas import DataFrame

from .core.analysis import Analysis
from .core.analysis import analyse as analyse_network
from .core.basics.errors import InputError
from .core.design.designer import design as design_network
from .core.design.prices import PRICE_FIELDS, Prices
from .core.network.build import require_columns
from .core.present.outputs import device_results, pipe_results
from .core.present.problem_table import problem_results
from .core.reading.column_file import READING_CHOICES
from .core.schema.fields import INPUTS, parameter_name
from .core.schema.result_fields import DESIGN_RESULTS, DEVICE_FIELDS, PROBLEM_FIELDS, RESULTS, STATION_RESULTS
from .core.schema.rules import Rules
from .core.schema.settings import DEFAULT_TOLERANCE, GENERIC, Reading
from .core.schema.units import DIAMETER_UNITS, SYSTEMS, Units
from .core.stations.catalogue import CATALOGUE_FIELDS, Catalogue, generic_catalogue, read_catalogue
from .frame_tables import FrameNetwork, lookup_of

__all__ = ["InputError", "Results", "analyse", "design"]


@dataclass(frozen=True)
class Results:
    """The same tables as the algorithms give. An unknown is NaN or None."""

    pipes: GeoDataFrame
    manholes: GeoDataFrame
    stations: GeoDataFrame
    problems: GeoDataFrame
    devices: GeoDataFrame


def analyse(pipes: GeoDataFrame, manholes: DataFrame | None = None, **options: Any) -> Results:
    """Flows, velocities, heads and station sizes. The frames given are not changed.

    The options are the algorithm's parameters in lower case:

    - `preset`; `rules`, a file's path or a mapping such as `{"gravity.v_min": 0.7}`; `v_min_gravity`;
      `v_min_pressure`; `growth`
    - `units`, `diameter_unit`, `slope_unit`, `tolerance`, `sewer_system`, `include_proposed`
    - `pump_catalogue`: a DataFrame, a CSV file's path, or "generic"
    - `pipe_<field>` and `manhole_<field>`, which pick a column: `manhole_ground="Elevation"`

    Raises InputError for what stops the whole run. Faults of single features are in `problems`.
    """
    with np.errstate(all="ignore"):
        loaded, rules, catalogue = _read(pipes, manholes, **options)
        require_columns(loaded.network)
        return _results(loaded, analyse_network(loaded.network, rules, catalogue))


def design(
    pipes: GeoDataFrame,
    manholes: DataFrame | None = None,
    *,
    prices: DataFrame | str | Path | None = None,
    **options: Any,
) -> Results:
    """Fills in blank diameters, inverts and lift stations at the least cost, then analyses.

    `prices` is a DataFrame or a CSV file's path. The other options are those of `analyse`.
    """
    with np.errstate(all="ignore"):
        loaded, rules, catalogue = _read(pipes, manholes, **{"include_proposed": True, **options})
        made = design_network(loaded.network, rules, Prices(lookup_of(prices, PRICE_FIELDS)), catalogue)
        for role, fields in made.filled.items():
            loaded.copies[role].fill(fields)
        loaded.copies["pipes"].add_results(made.pipes, DESIGN_RESULTS)
        return _results(loaded, made.analysis)


def _read(
    pipes: GeoDataFrame,
    manholes: DataFrame | None,
    *,
    preset: str = "default",
    rules: str | Path | Mapping[str, Any] | None = None,
    v_min_gravity: float | None = None,
    v_min_pressure: float | None = None,
    growth: float | None = None,
    units: str = "metric",
    diameter_unit: str | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    slope_unit: str | None = None,
    sewer_system: str | None = None,
    include_proposed: str | bool | None = None,
    pump_catalogue: DataFrame | str | Path | None = None,
    **columns: str,
) -> tuple[FrameNetwork, Rules, Catalogue | None]:
    if units not in SYSTEMS or diameter_unit not in (None, *DIAMETER_UNITS):
        raise InputError(f"units must be one of {SYSTEMS}, and diameter_unit one of {tuple(DIAMETER_UNITS)}.")
    if isinstance(include_proposed, bool):
        include_proposed = "yes" if include_proposed else "no"
    reading = Reading(slope_unit or "", sewer_system or "", include_proposed or "")
    for name, value in asdict(reading).items():
        if value and value not in READING_CHOICES[name]:
            raise InputError(f"{name} must be one of {READING_CHOICES[name]}.")
    system, chosen = Units(units, diameter_unit), Rules.preset(preset)
    chosen = chosen.with_file(rules) if isinstance(rules, (str, Path)) else chosen.with_values(rules or {})
    chosen = chosen.with_parameters(system, v_min_gravity, v_min_pressure, growth)
    keys = {role: {parameter_name(role, name).lower(): name for name in fields} for role, fields in INPUTS.items()}
    picked = {
        role: {name: columns.pop(key) for key, name in names.items() if key in columns} for role, names in keys.items()
    }
    if columns:
        raise TypeError(f"unknown option: {', '.join(columns)}")
    if isinstance(pump_catalogue, str) and pump_catalogue == GENERIC:
        catalogue: Catalogue | None = generic_catalogue()
    else:
        table = lookup_of(pump_catalogue, CATALOGUE_FIELDS)
        catalogue = read_catalogue(table, system) if table else None
    return FrameNetwork(pipes, manholes, picked, system, tolerance, reading), chosen, catalogue


def _results(loaded: FrameNetwork, analysis: Analysis) -> Results:
    pipes, manholes = loaded.copies["pipes"], loaded.copies["manholes"]
    pipes.add_results(pipe_results(analysis), RESULTS["pipes"])
    manholes.add_results(analysis.nodes, RESULTS["manholes"])
    for message in (*pipes.messages, *manholes.messages):
        warnings.warn(message, stacklevel=3)
    return Results(
        pipes.frame,
        manholes.frame,
        loaded.points(analysis.stations, STATION_RESULTS),
        loaded.points(problem_results(analysis.network), PROBLEM_FIELDS),
        loaded.points(device_results(analysis), DEVICE_FIELDS),
    )
