"""From two raw layers to a connected, directed network."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..errors import InputError
from ..fields import BLANK, CIRCLE, GRAVITY, parameter_name
from ..geometry import Shapes
from ..problems import Problems
from ..reading.layer import LayerReader, RawLayer, check_size
from ..reading.plane import Crs, choose_plane
from ..settings import DEFAULT_TOLERANCE
from ..table import Array, Progress, Table, blank, filled, first_known, known, mask_of, no_progress
from ..text import tr
from ..units import Units
from .direction import orient
from .ends import Ends, find_ends, hashes, name_nodes
from .laterals import cut_at_taps, find_taps
from .levels import drop_false_zeros, fill_inverts, nonzero, usable_z
from .model import Network


def build_network(
    raw_pipes: RawLayer,
    raw_manholes: RawLayer | None = None,
    crs: Crs | None = None,
    units: Units | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    progress: Progress = no_progress,
) -> Network:
    """Both layers' shapes must be in `crs`."""
    units, problems = units or Units(), Problems()
    raw = {"pipes": raw_pipes, "manholes": raw_manholes or RawLayer.of(tr("Nodes"), {}, Shapes.of([]))}
    if not raw_pipes.shapes.size:
        raise InputError(tr("Layer '{layer}' has no pipes.").format(layer=raw_pipes.name))
    readers = {}
    for step, (role, layer) in enumerate(raw.items()):
        check_size(layer.name, layer.shapes.size)
        readers[role] = LayerReader(role, layer, units, problems)
        readers[role].read()
        progress(0.2 * (step + 1))
    plane = choose_plane(crs, raw_pipes.shapes, raw_pipes.name, units, problems)
    lines, points = (layer.shapes.transformed(plane.to_metres) for layer in raw.values())
    pipes, manholes = readers["pipes"].table, readers["manholes"].table
    manholes.xy = points.at_ends(points.xy)[0]
    ends = find_ends(pipes, lines, manholes, tolerance, problems)
    progress(0.7)
    network = Network(
        pipes,
        _with_made_nodes(manholes, ends, raw["manholes"]),
        lines,
        pipes.size,
        manholes.size,
        units,
        plane,
        problems,
    )
    for role, reader in readers.items():
        network.names[role], network.columns[role] = raw[role].name, reader.matching.columns
        network.factors[role] = reader.factors
    _check_ids(network, manholes.id, raw_pipes)
    _use_depths(network, "depth" in raw["manholes"].picked)
    _connect(network, ends, tolerance)
    progress(1)
    return network


def _with_made_nodes(manholes: Table, ends: Ends, raw: RawLayer) -> Table:
    nodes = manholes.with_blank_rows(len(ends.made_xy))
    nodes.xy = np.vstack([manholes.xy, ends.made_xy])
    nodes.id = name_nodes(manholes.id, raw.feature_ids, ends.made_names)
    return nodes


def _check_ids(network: Network, manhole_ids: Array, raw_pipes: RawLayer) -> None:
    pipes, problems = network.pipes, network.problems
    for role, ids in (("pipes", pipes.id), ("manholes", manhole_ids)):
        column = network.columns[role].get("id")
        if column and (np.diff(np.sort(np.append(hashes(ids), hash(None)))) == 0).any():
            counts = Counter(ids.tolist())
            problems.add("no_id", role, ~ids.astype(bool), column=column)
            problems.add("duplicate_id", role, [bool(name) and counts[name] > 1 for name in ids], column=column)
    nameless = np.flatnonzero(~filled(pipes.id))
    if len(nameless):
        pipes.put("id", nameless, [str(raw_pipes.feature_ids[row]) for row in nameless])


def _use_depths(network: Network, picked: bool) -> None:
    """Ground less depth is a manhole's invert. Unless its column was picked, it does not patch surveyed pipe inverts:
    a depth is measured more roughly, and mixing the two makes falling pipes rise."""
    pipes, nodes = network.pipes, network.nodes
    if "depth" not in network.columns["manholes"]:
        return
    gravity = pipes.kind <= GRAVITY
    surveyed = known(nonzero(pipes.invert_up[gravity]) + nonzero(pipes.invert_dn[gravity]))
    if picked or surveyed.sum() <= gravity.sum() / 2 or surveyed.all():
        nodes.invert = first_known(nodes.invert, nonzero(nodes.ground) - nodes.depth)
    else:
        network.problems.add_general("depth_unused", "manholes", column=network.columns["manholes"]["depth"])


def _connect(network: Network, ends: Ends, tolerance: float) -> None:
    pipes, nodes = network.pipes, network.nodes
    pipes.kind_given = pipes.kind != BLANK
    pipes.kind = np.where(pipes.kind == BLANK, GRAVITY, pipes.kind)
    pipes.section = np.where(pipes.section == BLANK, CIRCLE, pipes.section)
    pipes.row, pipes.part = np.arange(pipes.size), blank(pipes.size, 1.0)
    _measure(network, ends)
    pipes.duplicate = _duplicates(network, ends)
    pipes.open = (pipes.closed != 1) & (ends.first != ends.last) & ~pipes.duplicate
    taps = find_taps(network, ends, tolerance)
    pipes.reversed, swapped = orient(network, ends, mask_of(nodes.size, taps.node))
    pipes.up, pipes.down = (
        np.where(pipes.reversed, ends.last, ends.first),
        np.where(pipes.reversed, ends.first, ends.last),
    )
    pipes.start, pipes.end = pipes.reversed.astype(float), (~pipes.reversed).astype(float)
    pipes.swapped = swapped
    if swapped.any():
        high, low = pipes.invert_up, pipes.invert_dn
        pipes.invert_up, pipes.invert_dn = np.where(swapped, low, high), np.where(swapped, high, low)
    inferred = pipes.reversed & (ends.named == 0) | (ends.named != 0) & swapped
    network.problems.add(
        "turned", "pipes", np.arange(pipes.size), inferred, up=nodes.id[pipes.up], down=nodes.id[pipes.down]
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
    differs = np.abs(pipes.length - drawn) > np.maximum(0.05 * drawn, 1.0)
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
    pipes.length = length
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
    rows = np.flatnonzero(np.isin(pair, repeated) & np.isnan(pipes.split) & (pipes.closed != 1))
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
    linked = mask_of(nodes.size, np.append(pipes.up, pipes.down))
    loaded = network.has_load()
    network.problems.add("load_unconnected", "manholes", ~linked & loaded)
    network.problems.add("manhole_unconnected", "manholes", ~linked & ~loaded)
    if network.manhole_count:
        made = (np.arange(nodes.size) >= network.manhole_count) & known(nodes.xy[:, 0])
        made[network.problems.rows("side_connection", "manholes")] = False
        network.problems.add("node_made", "manholes", made)


def require_columns(network: Network) -> None:
    """Stops a run that could not give the hydraulics of a single pipe."""
    pipes, columns = network.pipes, network.columns["pipes"]
    missing = [] if "diameter" in columns else ["diameter"]
    levels = known(pipes.invert_up - pipes.invert_dn).any() or "slope_pm" in columns or known(usable_z(network)).any()
    if (pipes.kind == GRAVITY).any() and not levels and not {"invert", "depth"} & set(network.columns["manholes"]):
        missing += [name for name in ("invert_up", "invert_dn") if name not in columns]
    if missing:
        message = tr(
            "Layer '{layer}': no column was found for {fields}. Set {parameters} under the advanced parameters."
        )
        parameters = ", ".join(parameter_name("pipes", name) for name in missing)
        raise InputError(message.format(layer=network.names["pipes"], fields=", ".join(missing), parameters=parameters))
