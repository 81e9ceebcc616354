"""From pipe ends to a directed network: lengths, copies, directions and missing levels."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    blank,
    first_known,
    known,
    mask_of,
)
from ..schema.fields import ACTIVE, BLANK, CIRCLE, GRAVITY
from .direction import Direction, orient
from .ends import Ends
from .laterals import cut_at_taps, find_taps
from .levels import GIVEN, drop_false_zeros, fill_inverts
from .model import NO_HOST, Draft, Network, Undirected
from .records import Pipes, UndirectedPipes, parts_of
from .stacked import join_stacked
from .strays import find_strays

_LENGTH_SHARE, _LENGTH_SLACK = 0.05, 1.0  # a given length may differ from its line by this share, or by this many m


def connect(draft: Draft, ends: Ends, use: Ints, odd_egg: Bools, tolerance: float) -> Network:
    nodes, ends = join_stacked(draft, ends, tolerance)
    pipes = _settled_pipes(draft, ends, use, odd_egg)
    undirected = Undirected(**{**parts_of(draft, Draft), "pipes": pipes, "nodes": nodes})
    taps = find_taps(undirected, ends, tolerance)
    network = _directed(undirected, ends, orient(undirected, ends, mask_of(nodes.size, taps.node)))
    network = drop_false_zeros(network)
    network = fill_inverts(network)
    network = cut_at_taps(network, taps)
    _report_loose_nodes(network)
    return network


def _settled_pipes(draft: Draft, ends: Ends, use: Ints, odd_egg: Bools) -> UndirectedPipes:
    """A pipe is a round gravity pipe, as long as its line, unless it says otherwise."""
    given, left_out = draft.pipes, use != ACTIVE
    kind = np.where(given.kind == BLANK, GRAVITY, given.kind)
    section = np.where(given.section == BLANK, CIRCLE, given.section)
    draft = replace(draft, pipes=replace(given, kind=kind, section=section))
    length, stray = _measure(draft, ends)
    duplicate = _duplicates(draft, ends, left_out)
    return UndirectedPipes(
        **replace(draft.pipes, length=length).parts(),
        use=use,
        left_out=left_out,
        odd_egg=odd_egg,
        kind_given=given.kind != BLANK,
        stray=stray,
        duplicate=duplicate,
        open=(given.closed != 1) & (ends.first != ends.last) & ~duplicate & ~left_out,
    )


def _directed(network: Undirected, ends: Ends, direction: Direction) -> Network:
    given, size, ids = network.pipes, network.pipes.size, network.nodes.id
    against, swapped = direction.against, direction.swapped
    if swapped.any():
        high, low = given.invert_up, given.invert_dn
        given = replace(given, invert_up=np.where(swapped, low, high), invert_dn=np.where(swapped, high, low))
    pipes = Pipes(
        **given.parts(),
        up=np.where(against, ends.last, ends.first),
        down=np.where(against, ends.first, ends.last),
        reversed=against,
        named=ends.named != 0,
        swapped=swapped,
        row=np.arange(size),
        start=against.astype(float),
        end=(~against).astype(float),
        part=blank(size, 1.0),
        source_up=blank(size, GIVEN),
        source_dn=blank(size, GIVEN),
        designed=blank(size, False),
    )
    inferred = np.flatnonzero(np.where(pipes.named, swapped, against))
    network.problems.add("turned", "pipes", inferred, up=ids[pipes.up[inferred]], down=ids[pipes.down[inferred]])
    return Network(**{**parts_of(network, Undirected), "pipes": pipes})


def _measure(network: Draft, ends: Ends) -> tuple[Floats, Bools]:
    """Each pipe's length [m], and the lines that have a stray vertex."""
    pipes, problems, drawn = network.pipes, network.problems, network.lines.lengths
    xy = network.nodes.xy
    problems.add("no_geometry", "pipes", np.isnan(drawn))
    problems.add("no_geometry", "manholes", np.isnan(xy[: network.manhole_count, 0]))
    stray = find_strays(network, ends)
    unmeasured = stray & ~(pipes.length < drawn / 2)  # a column may have been worked out from the line
    problems.add("stray_vertex", "pipes", unmeasured, drawn=drawn)
    differs = (np.abs(pipes.length - drawn) > np.maximum(_LENGTH_SHARE * drawn, _LENGTH_SLACK)) & ~unmeasured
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
    length = np.where(unmeasured, np.nan, length)
    problems.add("zero_length", "pipes", (length < 1e-3) | (ends.first == ends.last))
    return length, stray


def _duplicates(network: Draft, ends: Ends, left_out: Bools) -> Bools:
    """Second copies of a pipe, which would otherwise take half its flow."""
    pipes = network.pipes
    duplicate = np.zeros(pipes.size, dtype=bool)
    pair = np.minimum(ends.first, ends.last) * network.nodes.size + np.maximum(ends.first, ends.last)
    ordered = np.sort(pair)
    repeated = ordered[1:][np.diff(ordered) == 0]
    if not len(repeated):
        return duplicate
    rows = np.flatnonzero(np.isin(pair, repeated) & np.isnan(pipes.split) & (pipes.closed != 1) & ~left_out)
    rows = rows[np.argsort(pipes.id[rows].astype(str), kind="stable")]
    middles = np.round(network.lines.point_at(rows, 0.5), 2)
    keys = np.column_stack(
        [
            pair[rows],
            middles,
            *(values[rows] for values in (pipes.kind, pipes.diameter, pipes.invert_up, pipes.invert_dn)),
        ]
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
