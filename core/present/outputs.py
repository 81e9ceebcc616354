"""An analysis as the tables that users get: one row per feature, in their units."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..analysis import Analysis
from ..basics.text import mark, tr
from ..findings.flags import Flags
from ..network.levels import ON_LINE
from ..numerics.arrays import first_known, group_first, group_max, group_min, group_sum, known, mask_of
from ..numerics.table import Array, Columns, Table, stack
from ..pressure.devices import anchors, valves_and_drains
from ..schema.fields import GRAVITY, Field
from ..schema.units import Units
from ..vacuum.sawtooth import lift_points

_HYDRAULICS = (
    "calc_slope", "q_full", "v_full", "velocity", "v_peak", "fill_dry", "fill", "shear", "slope_min", "too_slow",
)  # fmt: skip


def pipe_results(analysis: Analysis) -> Table:
    """One row per feature, with the flows at its end. A straight pipe cut by laterals shows the hydraulics of its
    last stretch, one with levels along it those of its worst, and a main those of its slowest."""
    pipes, results, count = analysis.network.pipes, analysis.pipes, analysis.network.feature_count
    if pipes.size == count:
        return results
    merged = results.take(np.arange(count))
    for name in ("calc_len", "headloss", "lift_loss", "calc_lifts"):
        merged[name] = group_sum(pipes.row, results[name], count)
    merged.p_max = group_max(pipes.row, results.p_max, count)
    heads = analysis.network.first_stretches()
    for name in ("node_up", "hgl_up", "vac_loss"):
        merged[name] = results[name][heads]
    checked = np.where((pipes.kind != GRAVITY) & known(results.too_slow), results.velocity, np.nan)
    slowest = np.flatnonzero(checked == group_min(pipes.row, checked, count)[pipes.row])
    for name in ("velocity", "too_slow"):
        merged[name][pipes.row[slowest]] = results[name][slowest]
    shown = np.arange(count)
    slow = slowest[results.too_slow[slowest] == 1]
    shown[pipes.row[slow]] = slow
    graded = mask_of(count, pipes.row[(pipes.source_dn == ON_LINE) | known(results.steepest)])
    graded = graded[pipes.row] & (pipes.kind == GRAVITY) & (pipes.part < 1)
    worst = _worst(analysis, graded)
    for name in _HYDRAULICS:
        merged[name][pipes.row[worst]] = results[name][worst]
    shown[pipes.row[worst]] = worst
    flags = Flags(count, analysis.flags.statuses)
    for name, mask in analysis.flags.masks.items():
        counted = graded & (name != "no_flow") | (pipes.kind != GRAVITY) & (name not in flags.statuses)
        flags.add(name, mask[shown] | mask_of(count, pipes.row[mask & counted]))
    flags.add(mark("judged by its worst stretch"), mask_of(count, pipes.row[worst]))
    # Red is for any stretch that is too slow, though another is worse.
    slow = np.flatnonzero(graded & (results.too_slow == 1) & known(merged.too_slow)[pipes.row])
    slow = slow[group_first(pipes.row[slow], results.velocity[slow])]
    for name in ("velocity", "too_slow", "fill_dry", "shear", "slope_min"):
        merged[name][pipes.row[slow]] = results[name][slow]
    merged.status, merged.note = flags.texts()
    return merged


def _worst(analysis: Analysis, among: Array) -> Array:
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
        devices = stack([*valves_and_drains(mains), bends, lift_points(vacuum.tree, vacuum.profile, analysis.rules)])
    pipes = network.pipes.take(devices.pipe)
    devices.xy = network.point_on(devices.pipe, devices.along)
    before = np.where(pipes.reversed, 1 - pipes.start, pipes.start) / pipes.part
    devices.chainage, devices.pipe = (before + devices.along) * pipes.length, pipes.id
    return devices


def in_units(table: Columns, field: Field, units: Units) -> Array:
    """One result column as users get it. Unknown numbers are NaN."""
    values = table.column(field.name)
    if field.is_text:
        return values
    values = np.where(np.isfinite(values), values, np.nan)
    return values / units.unit(field.quantity).factor if field.is_number else values


def as_cells(values: Array, field: Field) -> list[Any]:
    """Python values for a layer, with None for an unknown."""
    if field.is_text:
        return values.tolist()
    missing = np.isnan(values)
    if missing.all():
        return [None] * len(values)
    cells = first_known(values, 0).astype(int) if field.quantity == "flag" else values
    return (np.where(missing, None, cells) if missing.any() else cells).tolist()


def summary(analysis: Analysis, pipes: Table) -> list[str]:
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
