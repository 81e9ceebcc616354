"""From pipe ends to a directed network: lengths, copies, directions and missing levels."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import blank, first_known, known, mask_of
from ..numerics.table import Array
from ..schema.fields import BLANK, CIRCLE, GRAVITY
from .direction import orient
from .ends import Ends
from .laterals import cut_at_taps, find_taps
from .levels import drop_false_zeros, fill_inverts
from .model import NO_HOST, Network
from .stacked import join_stacked
from .strays import find_strays


def connect(network: Network, ends: Ends, tolerance: float) -> None:
    pipes, nodes = network.pipes, network.nodes
    pipes.kind_given = pipes.kind != BLANK
    pipes.kind = np.where(pipes.kind == BLANK, GRAVITY, pipes.kind)
    pipes.section = np.where(pipes.section == BLANK, CIRCLE, pipes.section)
    pipes.row, pipes.part = np.arange(pipes.size), blank(pipes.size, 1.0)
    join_stacked(network, ends, tolerance)
    _measure(network, ends)
    pipes.duplicate = _duplicates(network, ends)
    pipes.open = (pipes.closed != 1) & (ends.first != ends.last) & ~pipes.duplicate & ~pipes.left_out
    taps = find_taps(network, ends, tolerance)
    pipes.reversed, swapped = orient(network, ends, mask_of(nodes.size, taps.node))
    pipes.up, pipes.down = (
        np.where(pipes.reversed, ends.last, ends.first),
        np.where(pipes.reversed, ends.first, ends.last),
    )
    pipes.start, pipes.end = pipes.reversed.astype(float), (~pipes.reversed).astype(float)
    pipes.swapped, pipes.named = swapped, ends.named != 0
    if swapped.any():
        high, low = pipes.invert_up, pipes.invert_dn
        pipes.invert_up, pipes.invert_dn = np.where(swapped, low, high), np.where(swapped, high, low)
    inferred = np.flatnonzero(np.where(pipes.named, swapped, pipes.reversed))
    network.problems.add(
        "turned", "pipes", inferred, up=nodes.id[pipes.up[inferred]], down=nodes.id[pipes.down[inferred]]
    )
    drop_false_zeros(network)
    fill_inverts(network)
    cut_at_taps(network, taps)
    _report_loose_nodes(network)


def _measure(network: Network, ends: Ends) -> None:
    pipes, problems, drawn = network.pipes, network.problems, network.lines.lengths
    xy = network.nodes.xy
    problems.add("no_geometry", "pipes", np.isnan(drawn))
    problems.add("no_geometry", "manholes", np.isnan(xy[: network.manhole_count, 0]))
    pipes.stray = find_strays(network, ends)
    unmeasured = pipes.stray & ~(pipes.length < drawn / 2)  # a column may have been worked out from the line
    problems.add("stray_vertex", "pipes", unmeasured, drawn=drawn)
    differs = (np.abs(pipes.length - drawn) > np.maximum(0.05 * drawn, 1.0)) & ~unmeasured
    column = network.columns["pipes"].get("length")
    if differs.sum() > max(pipes.size / 2, 20):
        problems.add_general(
            "lengths_differ", "pipes", column=column, ratio=np.nanmedian(pipes.length[differs] / drawn[differs])
        )
    else:
        problems.add("length_differs", "pipes", differs, column=column, given=pipes.length, drawn=drawn)
    length = first_known(pipes.length, drawn)
    if np.isnan(length).any():
        length = first_known(length, np.hypot(*(xy[ends.first] - xy[ends.last]).T))
    pipes.length = length = np.where(unmeasured, np.nan, length)
    problems.add("zero_length", "pipes", (length < 1e-3) | (ends.first == ends.last))


def _duplicates(network: Network, ends: Ends) -> Array:
    """Second copies of a pipe, which would otherwise take half its flow."""
    pipes = network.pipes
    duplicate = np.zeros(pipes.size, dtype=bool)
    pair = np.minimum(ends.first, ends.last) * network.nodes.size + np.maximum(ends.first, ends.last)
    ordered = np.sort(pair)
    repeated = ordered[1:][np.diff(ordered) == 0]
    if not len(repeated):
        return duplicate
    rows = np.flatnonzero(np.isin(pair, repeated) & np.isnan(pipes.split) & (pipes.closed != 1) & ~pipes.left_out)
    rows = rows[np.argsort(pipes.id[rows].astype(str), kind="stable")]
    middles = np.round(network.lines.point_at(rows, 0.5), 2)
    keys = np.column_stack(
        [pair[rows], middles, *(pipes[name][rows] for name in ("kind", "diameter", "invert_up", "invert_dn"))]
    )
    _, firsts, group = np.unique(np.nan_to_num(keys, nan=-1e9), axis=0, return_index=True, return_inverse=True)
    original = rows[firsts[group.ravel()]]
    duplicate[rows] = original != rows
    network.problems.add("duplicate_pipe", "pipes", rows, original != rows, other=pipes.id[original])
    return duplicate


def _report_loose_nodes(network: Network) -> None:
    pipes, nodes = network.pipes, network.nodes
    linked = mask_of(nodes.size, np.append(pipes.up, pipes.down)) | (nodes.host != NO_HOST)
    if not linked.all():
        loaded = network.has_load()
        network.problems.add("load_unconnected", "manholes", ~linked & loaded)
        network.problems.add("manhole_unconnected", "manholes", ~linked & ~loaded)
    if network.manhole_count:
        made = (np.arange(nodes.size) >= network.manhole_count) & known(nodes.xy[:, 0])
        made[network.problems.rows("side_connection", "manholes")] = False
        network.problems.add("node_made", "manholes", made)
