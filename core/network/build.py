"""From two raw layers to a connected, directed network."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ..basics.errors import InputError
from ..basics.progress import Progress, no_progress
from ..basics.text import tr
from ..findings.problems import Problems
from ..matching.headings import heading_of
from ..matching.matcher import match_network
from ..numerics.arrays import Texts, filled, first_known, known, with_values
from ..numerics.geometry import Shapes
from ..reading.columns import Matching
from ..reading.layer import LayerReader, check_size
from ..reading.phrases import UNKNOWN
from ..reading.plane import Crs, Plane, choose_plane
from ..reading.raw import RawLayer
from ..reading.words import NOTHING
from ..schema.fields import GRAVITY, RECTANGLE, parameter_name
from ..schema.settings import DEFAULT_TOLERANCE, Reading
from ..schema.units import Units
from .connect import connect
from .ends import Ends, find_ends, hashes, name_nodes
from .levels import nonzero, usable_z
from .model import Draft, Network
from .outcome import check_levels
from .outliers import drop_outliers
from .records import GivenNodes, GivenPipes
from .shapes import settle_shapes
from .use import choose_pipes, report_cut_off, settle_valves


@dataclass(frozen=True)
class Survey:
    """Both layers in a plane of true metres, and what their columns hold."""

    raw: dict[str, RawLayer]
    plane: Plane
    lines: Shapes
    points: Shapes
    matchings: dict[str, Matching]
    problems: Problems

    @property
    def doubts(self) -> list[str]:
        return [doubt for matching in self.matchings.values() for doubt in matching.doubts]


def survey_layers(
    raw_pipes: RawLayer,
    raw_manholes: RawLayer | None,
    crs: Crs | None,
    units: Units,
    tolerance: float,
    reading: Reading,
) -> Survey:
    """Both layers' shapes must be in `crs`."""
    raw = {"pipes": raw_pipes, "manholes": raw_manholes or RawLayer.of(tr("Nodes"), {}, Shapes.of([]))}
    if not raw_pipes.shapes.size:
        raise InputError(tr("Layer '{layer}' has no pipes.").format(layer=raw_pipes.name))
    for layer in raw.values():
        check_size(layer.name, layer.shapes.size)
    problems = Problems()
    plane = choose_plane(crs, raw_pipes.shapes, raw_pipes.name, units, problems)
    lines, points = (layer.shapes.transformed(plane.to_metres) for layer in raw.values())
    map_unit = None if crs is None or len(problems) else 1.0 if crs.geographic else crs.metres_per_unit
    matchings = match_network(raw, lines, points, units, reading, tolerance, map_unit)
    return Survey(raw, plane, lines, points, matchings, problems)


def build_network(
    raw_pipes: RawLayer,
    raw_manholes: RawLayer | None = None,
    crs: Crs | None = None,
    units: Units | None = None,
    tolerance: float = DEFAULT_TOLERANCE,
    progress: Progress = no_progress,
    reading: Reading | None = None,
) -> Network:
    units, reading = units or Units(), reading or Reading()
    survey = survey_layers(raw_pipes, raw_manholes, crs, units, tolerance, reading)
    return network_from(survey, units, tolerance, reading, progress)


def network_from(
    survey: Survey, units: Units, tolerance: float, reading: Reading, progress: Progress = no_progress
) -> Network:
    if survey.doubts:
        raise InputError("\n".join(survey.doubts))
    draft, ends = _read(survey, units, tolerance, progress)
    use = choose_pipes(draft, reading)
    with np.errstate(all="ignore"):
        draft = settle_valves(draft)
        draft, odd_egg = settle_shapes(draft, _bore_is_width(survey))
        draft = drop_outliers(draft, ends)
        draft = _use_depths(draft, picked="depth" in survey.raw["manholes"].picked)
    network = connect(draft, ends, use, odd_egg, tolerance)
    report_cut_off(network)
    network = check_levels(network)
    progress(1)
    return network


def _read(survey: Survey, units: Units, tolerance: float, progress: Progress) -> tuple[Draft, Ends]:
    """Every pipe and node with an id, and the node at each end of each line."""
    raw, problems = survey.raw, survey.problems.copy()
    readers, cells = {}, {}
    for step, (role, layer) in enumerate(raw.items()):
        readers[role] = LayerReader(role, layer, units, problems, survey.matchings[role])
        cells[role] = readers[role].read()
        progress(0.2 * (step + 1))
    manholes = GivenNodes.read_from(cells["manholes"], xy=survey.points.at_ends(survey.points.xy)[0])
    pipes = _without_blank_node_names(GivenPipes.read_from(cells["pipes"]), manholes, survey.matchings["pipes"])
    ends = find_ends(pipes, survey.lines, manholes, tolerance, problems)
    progress(0.7)
    columns = {role: reader.matching.columns for role, reader in readers.items()}
    _check_ids(pipes.id, "pipes", columns["pipes"].get("id"), problems)
    _check_ids(manholes.id, "manholes", columns["manholes"].get("id"), problems)
    draft = Draft(
        pipes=_with_ids(pipes, raw["pipes"]),
        nodes=_with_made_nodes(manholes, ends, raw["manholes"]),
        lines=survey.lines,
        feature_count=pipes.size,
        manhole_count=manholes.size,
        units=units,
        plane=survey.plane,
        problems=problems,
        names={role: layer.name for role, layer in raw.items()},
        columns=columns,
        factors={role: reader.factors for role, reader in readers.items()},
        matchings=survey.matchings,
    )
    return draft, ends


def _bore_is_width(survey: Survey) -> bool:
    column = survey.matchings["pipes"].columns.get("diameter", "")
    heading = heading_of(survey.raw["pipes"].full_names.get(column, column))
    return heading.says("width") and not heading.says("size", "height")


def _without_blank_node_names(pipes: GivenPipes, manholes: GivenNodes, matching: Matching) -> GivenPipes:
    """Registers write "NA" or "unknown" where a pipe ends at no manhole."""
    for name, names in (("from_node", pipes.from_node), ("to_node", pipes.to_node)):
        if name in matching.columns and not matching.matches[name].strict:
            blanks = {text for text in set(names.tolist()) - {None} if text.lower() in NOTHING | UNKNOWN}
            if blanks := blanks and blanks - set(manholes.id.tolist()):
                pipes = pipes.with_cells(name, np.isin(names, list(blanks)), None)
    return pipes


def _with_made_nodes(manholes: GivenNodes, ends: Ends, raw: RawLayer) -> GivenNodes:
    ids = name_nodes(manholes.id, raw.feature_ids, ends.made_names)
    return replace(manholes.with_blank_rows(len(ends.made_names)), id=ids, xy=ends.node_xy)


def _check_ids(ids: Texts, role: str, column: str | None, problems: Problems) -> None:
    if column and (np.diff(np.sort(np.append(hashes(ids), hash(None)))) == 0).any():
        counts = Counter(ids.tolist())
        repeated = np.array([bool(name) and counts[name] > 1 for name in ids])
        problems.add("no_id", role, ~ids.astype(bool), column=column)
        problems.add("duplicate_id", role, repeated, column=column)


def _with_ids(pipes: GivenPipes, raw: RawLayer) -> GivenPipes:
    """A pipe without an id goes by its feature id."""
    nameless = np.flatnonzero(~filled(pipes.id))
    if not len(nameless):
        return pipes
    return replace(pipes, id=with_values(pipes.id, nameless, [str(raw.feature_ids[row]) for row in nameless]))


def _use_depths(draft: Draft, picked: bool) -> Draft:
    """Ground less depth is a manhole's invert. Unless its column was picked, it does not patch surveyed pipe inverts:
    a depth is measured more roughly, and mixing the two makes falling pipes rise."""
    pipes, nodes = draft.pipes, draft.nodes
    if "depth" not in draft.columns["manholes"]:
        return draft
    gravity = pipes.kind <= GRAVITY
    surveyed = known(nonzero(pipes.invert_up[gravity]) + nonzero(pipes.invert_dn[gravity]))
    if picked or surveyed.sum() <= gravity.sum() / 2 or surveyed.all():
        invert = first_known(nodes.invert, nonzero(nodes.ground) - nodes.depth)
        return replace(draft, nodes=replace(nodes, invert=invert))
    draft.problems.add_general("depth_unused", "manholes", column=draft.columns["manholes"]["depth"])
    return draft


def require_columns(network: Network) -> None:
    """Stops a run that could not give the hydraulics of a single pipe."""
    pipes, columns = network.pipes, network.columns["pipes"]
    missing = [] if "diameter" in columns else ["diameter"]
    levels = known(pipes.invert_up - pipes.invert_dn).any() or "slope_pm" in columns or known(usable_z(network)).any()
    by_manholes = "invert" in network.columns["manholes"] or {"ground", "depth"} <= set(network.columns["manholes"])
    if (pipes.kind == GRAVITY).any() and not levels and not by_manholes:
        missing += [name for name in ("invert_up", "invert_dn") if name not in columns]
    if missing:
        message = tr(
            "Layer '{layer}': no column was found for {fields}. Set {parameters} under the advanced parameters, or use 'Layers and columns' in the panel."
        )
        parameters = ", ".join(parameter_name("pipes", name) for name in missing)
        message = message.format(layer=network.names["pipes"], fields=", ".join(missing), parameters=parameters)
        hints = [hint for matching in network.matchings.values() for name, hint in matching.hints if name in missing]
        raise InputError(" ".join([message, *hints]))


def count_calculable(network: Network) -> tuple[int, int]:
    """How many of the pipes in use have what their hydraulics need, and how many are in use."""
    pipes, count = network.pipes, network.feature_count
    fall = first_known(pipes.invert_up - pipes.invert_dn, pipes.slope_pm)
    shaped = (pipes.section >= 0) & ((pipes.section != RECTANGLE) | known(pipes.width))
    whole = known(pipes.diameter + pipes.length) & (
        (pipes.kind > GRAVITY) | (pipes.kind == GRAVITY) & shaped & (fall > 0)
    )
    used = ~pipes.left_out[:count]
    return int(np.count_nonzero(whole[:count] & used)), int(np.count_nonzero(used))
