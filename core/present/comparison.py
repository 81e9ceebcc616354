"""The three vacuum methods side by side."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..analysis import Analysis
from ..basics.text import mark, tr
from ..numerics.table import Table, stack
from ..schema.fields import VACUUM, Field, declare
from ..schema.result_fields import PIPE_RESULTS, STATION_RESULTS
from ..schema.rule_list import RULES
from .outputs import in_units, pipe_results

METHODS = RULES["vacuum.method"].choices
COMPARISON_FIELDS = declare(
    Field("element", "text", mark("Station or pipe")),
    Field("id", "text", "id"),
    Field("field", "text", mark("Field")),
    Field("quantity", "text", mark("What is compared")),
    Field("unit", "text", mark("Unit")),
    *(Field(method, "number", method.capitalize()) for method in METHODS),
    Field("ratio", "number", mark("Largest over smallest")),
)
_STATION_FIELDS = (
    "q_pump",
    "pump_head",
    "h_vacuum",
    "h_startup",
    "q_vacuum",
    "vol_useful",
    "vol_tank",
    "vol_air",
    "t_evacuate",
)
_PIPE_FIELDS = ("q_design", "velocity", "calc_lifts", "headloss", "lift_loss", "vac_loss", "too_slow")


def comparison(analyses: Mapping[str, Analysis]) -> Table:
    """One row for each quantity of each vacuum station and pipe, in the user's units; one column for each method."""
    first = analyses[METHODS[0]]
    network = first.network
    stations, pipes = (
        np.flatnonzero(first.stations.vacuum),
        np.flatnonzero(network.pipes.kind[: network.feature_count] == VACUUM),
    )
    parts = []
    for element, ids, fields, results in (
        (
            "station",
            first.stations.id[stations],
            [STATION_RESULTS[name] for name in _STATION_FIELDS],
            [analyses[method].stations.take(stations) for method in METHODS],
        ),
        (
            "pipe",
            network.pipes.id[pipes],
            [PIPE_RESULTS[name] for name in _PIPE_FIELDS],
            [pipe_results(analyses[method]).take(pipes) for method in METHODS],
        ),
    ):
        part = Table(len(ids) * len(fields), id=np.repeat(ids, len(fields)))
        part.element = np.full(part.size, element, dtype=object)
        texts = np.array([(field.name, tr(field.label), field.symbol(network.units)) for field in fields], dtype=object)
        part.field, part.quantity, part.unit = np.tile(texts, (len(ids), 1)).T
        for method, result in zip(METHODS, results):
            part[method] = np.column_stack([in_units(result, field, network.units) for field in fields]).ravel()
        parts.append(part)
    table = stack(parts)
    values = np.array([table.column(method) for method in METHODS])
    least = np.fmin.reduce(values)
    table.ratio = np.fmax.reduce(values) / np.where((least > 0) & (np.isfinite(values).sum(axis=0) > 1), least, np.nan)
    return table
