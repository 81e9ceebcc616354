"""An analysis as the tables that users get: one row per feature, in their units."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..analysis import Analysis, PipeResults
from ..basics.text import mark, tr
from ..findings.flags import Flags
from ..network.levels import ON_LINE
from ..numerics.arrays import (
    AnyArray,
    Bools,
    Ints,
    first_known,
    group_first,
    group_max,
    group_min,
    group_sum,
    known,
    mask_of,
    with_values,
)
from ..numerics.by_name import Columns
from ..numerics.records import stacked
from ..numerics.table import Table
from ..pressure.devices import anchors, valves_and_drains
from ..schema.fields import GRAVITY, Field
from ..schema.units import Units
from ..vacuum.sawtooth import lift_points

_HYDRAULICS = (
    "calc_slope", "q_full", "v_full", "velocity", "v_peak", "fill_dry", "fill", "shear", "slope_min", "too_slow",
)  # fmt: skip


def pipe_results(analysis: Analysis) -> PipeResults:
    """One row per feature, with the flows at its end. A straight pipe cut by laterals shows the hydraulics of its
    last stretch, one with levels along it those of its worst, and a main those of its slowest."""
    pipes, results, count = analysis.network.pipes, analysis.pipes, analysis.network.feature_count
    if pipes.size == count:
        return results
    heads = analysis.network.first_stretches()
    merged = replace(
        results.take(np.arange(count)),
        calc_len=group_sum(pipes.row, results.calc_len, count),
        headloss=group_sum(pipes.row, results.headloss, count),
        lift_loss=group_sum(pipes.row, results.lift_loss, count),
        calc_lifts=group_sum(pipes.row, results.calc_lifts, count),
        p_max=group_max(pipes.row, results.p_max, count),
        node_up=results.node_up[heads],
        hgl_up=results.hgl_up[heads],
        vac_loss=results.vac_loss[heads],
    )

    def showing(features: PipeResults, stretches: Ints, *names: str) -> PipeResults:
        """With some fields of these stretches in place of their features' own."""
        rows = pipes.row[stretches]
        changed = {name: with_values(features.column(name), rows, results.column(name)[stretches]) for name in names}
        return replace(features, **changed)

    checked = np.where((pipes.kind != GRAVITY) & known(results.too_slow), results.velocity, np.nan)
    slowest = np.flatnonzero(checked == group_min(pipes.row, checked, count)[pipes.row])
    merged = showing(merged, slowest, "velocity", "too_slow")
    shown = np.arange(count)
    slow = slowest[results.too_slow[slowest] == 1]
    shown[pipes.row[slow]] = slow
    graded = mask_of(count, pipes.row[(pipes.source_dn == ON_LINE) | known(results.steepest)])
    graded = graded[pipes.row] & (pipes.kind == GRAVITY) & (pipes.part < 1)
    worst = _worst(analysis, graded)
    merged = showing(merged, worst, *_HYDRAULICS)
    shown[pipes.row[worst]] = worst
    flags = Flags(count, analysis.flags.statuses)
    for name, mask in analysis.flags.masks.items():
        counted = graded & (name != "no_flow") | (pipes.kind != GRAVITY) & (name not in flags.statuses)
        flags.add(name, mask[shown] | mask_of(count, pipes.row[mask & counted]))
    flags.add(mark("judged by its worst stretch"), mask_of(count, pipes.row[worst]))
    # Red is for any stretch that is too slow, though another is worse.
    slow = np.flatnonzero(graded & (results.too_slow == 1) & known(merged.too_slow)[pipes.row])
    slow = slow[group_first(pipes.row[slow], results.velocity[slow])]
    merged = showing(merged, slow, "velocity", "too_slow", "fill_dry", "shear", "slope_min")
    status, note = flags.texts()
    return replace(merged, status=status, note=note)


def _worst(analysis: Analysis, among: Bools) -> Ints:
    """The worst of these stretches in each feature: by status, then the fullest or the slowest, then the flattest."""
    rows, results, flags = np.flatnonzero(among), analysis.pipes, analysis.flags
    statuses = [name for name in flags.statuses if name != "no_flow"]  # a dry head says nothing of the rest
    rank = np.select([flags.has(name)[rows] for name in statuses], range(len(statuses)), len(statuses))
    margin = np.select(
        [flags.has("surcharged")[rows], flags.has("too_slow")[rows], flags.has("too_full")[rows]],
        [-(results.q_design / results.q_full)[rows], results.velocity[rows], -results.fill[rows]],
        results.velocity[rows],
    )
    return rows[group_first(analysis.network.pipes.row[rows], rank, margin, results.calc_slope[rows])]


def device_results(analysis: Analysis) -> Table:
    """Air valves, drains, anchor blocks and vacuum lifts, with `xy`."""
    network, mains, vacuum = analysis.network, analysis.mains, analysis.vacuum
    with np.errstate(all="ignore"):
        bends = anchors(network, mains, analysis.pipes.p_max[mains.rows])
        devices = stacked([*valves_and_drains(mains), bends, lift_points(vacuum.tree, vacuum.profile, analysis.rules)])
    pipes = network.pipes.take(devices.pipe)
    before = np.where(pipes.reversed, 1 - pipes.start, pipes.start) / pipes.part
    return Table(
        devices.size,
        xy=network.point_on(devices.pipe, devices.along),
        kind=devices.kind,
        pipe=pipes.id,
        along=devices.along,
        chainage=(before + devices.along) * pipes.length,
        level=devices.level,
        level_top=devices.level_top,
        thrust=devices.thrust,
    )


def in_units(table: Columns, field: Field, units: Units) -> AnyArray:
    """One result column as users get it. Unknown numbers are NaN."""
    values = table.column(field.name)
    if field.is_text:
        return values
    values = np.where(np.isfinite(values), values, np.nan)
    return values / units.unit(field.quantity).factor if field.is_number else values


def as_cells(values: AnyArray, field: Field) -> list[Any]:
    """Python values for a layer, with None for an unknown."""
    if field.is_text:
        return values.tolist()
    missing = np.isnan(values)
    if missing.all():
        return [None] * len(values)
    cells = first_known(values, 0).astype(int) if field.quantity == "flag" else values
    return (with_values(cells.astype(object), missing, None) if missing.any() else cells).tolist()


def summary(analysis: Analysis, pipes: PipeResults) -> list[str]:
    """Totals and counts, for the log."""
    network, loads = analysis.network, analysis.loads
    ends = network.has_inlet(network.pipes.live) & ~network.has_outlet(network.pipes.live | network.pipes.cycle)
    used = ~network.pipes.left_out[: pipes.size]
    totals = network.units.format(
        tr(
            "Pipes: {pipes} ({length:length}). Stations: {stations}. People: {people:people}. Outlets: {outlets}, with a mean flow of {flow:flow}."
        ),
        pipes=used.sum(),
        length=np.nansum(pipes.calc_len[used]),
        stations=analysis.stations.size,
        people=loads.own_nodes.people.sum() + loads.own_pipes.people.sum(),
        outlets=ends.sum(),
        flow=np.nansum(analysis.nodes.q_mean[ends]),
    )
    lines = [totals, tr("Pipes by status: {counts}.").format(counts=_counts(Counter(pipes.status[used].tolist())))]
    if not used.all():
        lines.append(tr("Pipes left out: {counts}.").format(counts=_counts(Counter(pipes.calc_state[~used].tolist()))))
    if analysis.stations.size:
        lines.append(
            tr("Stations by status: {counts}.").format(counts=_counts(Counter(analysis.stations.status.tolist())))
        )
    return lines


def _counts(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{name} {count}" for name, count in sorted(counts.items(), key=lambda item: -item[1]))
