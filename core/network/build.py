"""From two raw layers to a connected, directed network."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..errors import InputError
from ..fields import GRAVITY, parameter_name
from ..geometry import Shapes
from ..problems import Problems
from ..reading.layer import LayerReader, RawLayer, check_size
from ..reading.plane import Crs, choose_plane
from ..settings import DEFAULT_TOLERANCE
from ..table import Array, Progress, Table, filled, first_known, known, no_progress
from ..text import tr
from ..units import Units
from .connect import connect
from .ends import Ends, find_ends, hashes, name_nodes
from .levels import nonzero, usable_z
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
    connect(network, ends, tolerance)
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
