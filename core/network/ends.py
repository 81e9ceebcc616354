"""The node at each end of each pipe: by id where that resolves, else by snapping."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..findings.problems import Problems
from ..numerics.arrays import Bools, Floats, Ints, Texts, filled, first_known, group_first, mask_of, with_values
from ..numerics.geometry import Shapes, distances
from ..numerics.graph import parts
from ..reading.cells import loose_key
from .records import GivenNodes, GivenPipes

MISSING = -1
_SAME_NAME_REACH = 10.0  # m; farther apart, a shared name is a placeholder such as "0" or "unknown"
NAMED_REACH = 2.0  # m; a line may stop at a manhole's wall without a remark


@dataclass(frozen=True, eq=False)
class Ends:
    first: Ints  # the node at each line's first vertex
    last: Ints
    named: Ints  # 1 where ids say that it flows as drawn, -1 against, 0 where they do not say
    node_xy: Floats  # m; the manholes, then the nodes made at loose ends
    made_names: Texts  # what the pipes call the made nodes


def find_ends(pipes: GivenPipes, lines: Shapes, manholes: GivenNodes, tolerance: float, problems: Problems) -> Ends:
    count = pipes.size
    ends = np.vstack(lines.at_ends(lines.xy))
    names = np.concatenate([pipes.from_node, pipes.to_node])
    has_name = filled(names)
    nodes = _resolve(names, has_name, ends, manholes)
    places = _places(nodes, manholes.xy)
    gap = distances(ends, places)
    against = _drawn_against(places, ends, gap)
    named = (nodes != MISSING).reshape(2, count).any(axis=0)
    unplaced = np.isnan(places[:, 0])
    adrift = unplaced.reshape(2, count).all(axis=0)
    if has_name.any() and adrift.any():
        by_name, told = _against_by_shared_names(names, has_name & unplaced, ends, tolerance)
        against, named = np.where(adrift, by_name, against), named | told
    if against.any():
        order = np.arange(2 * count).reshape(2, count)
        order = np.where(against, order[::-1], order).ravel()
        nodes, names, has_name = nodes[order], names[order], has_name[order]
        gap = distances(ends, places[order])
    pipe = np.tile(np.arange(count), 2)
    xy = _placed_at_line_ends(manholes.xy, nodes, ends)
    problems.add("node_far", "pipes", pipe, gap > max(tolerance, NAMED_REACH), node=names, gap=gap)
    if manholes.size:
        problems.add("node_absent", "pipes", pipe, has_name & (nodes == MISSING), node=names)
    nodes = _snapped(nodes, ends, xy, tolerance)
    loose = np.flatnonzero(nodes == MISSING)
    cluster = _cluster(ends[loose], names[loose], pipe[loose], tolerance)
    leaders = loose[group_first(cluster, ~has_name[loose], *ends[loose].T)]
    by_place = np.lexsort(ends[leaders].T[::-1])  # so that feature order does not change the made ids
    nodes[loose] = manholes.size + np.argsort(by_place)[cluster]
    leaders = leaders[by_place]
    way = np.where(named, np.where(against, -1, 1), 0)
    return Ends(nodes[:count], nodes[count:], way, np.vstack([xy, ends[leaders]]), names[leaders])


def _places(nodes: Ints, xy: Floats) -> Floats:
    return np.vstack([xy, [np.nan, np.nan]]).take(nodes, axis=0)


def hashes(texts: Texts) -> Ints:
    return np.fromiter(map(hash, texts.tolist()), dtype=np.int64, count=len(texts))


def _join(names: Texts, ids: Texts) -> tuple[Ints, Bools]:
    """The row of each name among the ids, and the ids that may be repeated. Twice as fast as a large dict."""
    keys, wanted = hashes(ids), hashes(names)
    by_key, by_name = np.argsort(keys), np.argsort(wanted)
    keys, rows = keys[by_key], np.empty(len(names), dtype=np.int64)
    wanted = wanted[by_name]
    place = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    rows[by_name] = np.where(keys[place] == wanted, by_key[place], MISSING)  # 64 bits tell any two names apart
    return rows, mask_of(len(ids), by_key[:-1][np.diff(keys) == 0])


def _resolve(names: Texts, has_name: Bools, ends: Floats, manholes: GivenNodes) -> Ints:
    """The manhole that each name means. Among manholes of one name, the nearest to the line."""
    if not has_name.any() or not manholes.size:
        return np.full(len(names), MISSING)
    ids = manholes.id
    nodes, repeated = _join(names, ids)
    doubtful = has_name & ((nodes == MISSING) | repeated[nodes])
    nodes[~has_name | doubtful] = MISSING
    if doubtful.any():
        alike = defaultdict(list)
        for row, name in enumerate(ids):
            if name:
                alike[loose_key(name)].append(row)
        half = len(names) // 2
        for end in np.flatnonzero(doubtful):
            rows = alike.get(loose_key(names[end]), [])
            if rows:
                own, other = ends[end], ends[(end + half) % len(names)]
                gaps = np.fmin(distances(manholes.xy[rows], own), distances(manholes.xy[rows], other) + 1e-3)
                nodes[end] = rows[np.argmin(first_known(gaps, np.inf))]
    return nodes


def _drawn_against(places: Floats, ends: Floats, gap: Floats) -> Bools:
    count = len(ends) // 2
    rows = np.flatnonzero(~(gap[:count] + gap[count:] == 0))
    both = np.append(rows, rows + count)
    gain = gap[both] - distances(ends[np.append(rows + count, rows)], places[both])
    return mask_of(count, rows[np.nan_to_num(gain).reshape(2, -1).sum(axis=0) > 1e-9])


def _against_by_shared_names(names: Texts, usable: Bools, ends: Floats, tolerance: float) -> tuple[Bools, Bools]:
    """Without manholes, a name lies where the lines that carry it meet. Gives: drawn against, and whether known."""
    count, rows = len(names) // 2, np.flatnonzero(usable)
    label = np.unique(names[rows].astype(str), return_inverse=True)[1]
    both = np.vstack([ends[rows], ends[(rows + count) % len(names)]])
    points = np.column_stack([both, np.tile(label, 2) * (4 * tolerance + 1)])
    finite = np.isfinite(points).all(axis=1)
    company = np.zeros(len(points))
    if finite.any():
        company[finite] = cKDTree(points[finite]).query_ball_point(points[finite], tolerance, return_length=True)
    vote = np.bincount(rows % count, company[: len(rows)] - company[len(rows) :], count)
    both_named = usable.reshape(2, count).all(axis=0)
    return vote < 0, (vote != 0) | both_named & np.isnan(ends[:count, 0])


def _placed_at_line_ends(xy: Floats, nodes: Ints, ends: Floats) -> Floats:
    """A manhole without coordinates lies where a pipe that names it ends."""
    if not np.isnan(xy).any():
        return xy
    rows = np.flatnonzero(np.append(np.isnan(xy[:, 0]), False)[nodes])
    rows = rows[group_first(nodes[rows], *ends[rows].T)]
    return with_values(xy, nodes[rows], ends[rows])


def _snapped(nodes: Ints, ends: Floats, xy: Floats, tolerance: float) -> Ints:
    nodes = nodes.copy()
    loose = np.flatnonzero((nodes == MISSING) & np.isfinite(ends[:, 0]))
    placed = np.flatnonzero(np.isfinite(xy[:, 0]))
    if len(loose) and len(placed):
        gap, nearest = cKDTree(xy[placed], balanced_tree=False).query(
            ends[loose], distance_upper_bound=tolerance + 1e-6
        )
        nodes[loose[np.isfinite(gap)]] = placed[nearest[np.isfinite(gap)]]
    # A loose end may also meet a line end that was tied by name to a manhole elsewhere.
    loose = loose[nodes[loose] == MISSING]
    if len(loose):
        tied = np.flatnonzero(
            (nodes != MISSING) & ~(distances(ends, _places(nodes, xy)) < 1e-6) & np.isfinite(ends[:, 0])
        )
        if len(tied):
            gap, nearest = cKDTree(ends[tied]).query(ends[loose], distance_upper_bound=tolerance + 1e-6)
            nodes[loose[np.isfinite(gap)]] = nodes[tied[nearest[np.isfinite(gap)]]]
    return nodes


def _cluster(ends: Floats, names: Texts, pipe: Ints, tolerance: float) -> Ints:
    """Groups loose ends that meet, or that give one name close together."""
    if not len(ends):
        return np.zeros(0, dtype=int)
    placed = np.flatnonzero(np.isfinite(ends[:, 0]))
    spots, spot = np.unique(np.round(ends[placed], 3) @ [1, 1j], return_inverse=True)
    label = np.arange(len(ends)) + len(spots)
    label[placed] = spot
    pairs = cKDTree(np.column_stack([spots.real, spots.imag])).query_pairs(tolerance + 1e-6, output_type="ndarray")
    # The two ends of a short pipe stay apart.
    order = np.argsort(pipe, kind="stable")
    twin = np.flatnonzero(np.diff(pipe[order]) == 0)
    own = np.sort(np.column_stack([label[order[twin]], label[order[twin + 1]]]), axis=1)
    size = len(ends) + len(spots)
    pairs = pairs[~np.isin(pairs @ [size, 1], own @ [size, 1])]
    named = np.flatnonzero(names.astype(bool))
    name = np.unique(names[named].astype(str), return_inverse=True)[1]
    leader = named[group_first(name, *ends[named].T)][name]
    close = ~(distances(ends[named], ends[leader]) > _SAME_NAME_REACH)
    joined = parts(np.append(pairs[:, 0], label[named[close]]), np.append(pairs[:, 1], label[leader[close]]), size)
    return np.unique(joined[label], return_inverse=True)[1]


def name_nodes(given: Texts, feature_ids: Sequence[object], made_names: Texts) -> Texts:
    """An id for every node: its own, its feature id, the name its pipes give, or a new one like the others."""
    if not len(made_names) and all(given):
        return given
    ids = np.concatenate([given, made_names])
    nameless = np.flatnonzero(~ids.astype(bool))
    taken = set(given.tolist())
    for row in range(len(given), len(ids)):
        ids[row] = None if ids[row] in taken else ids[row]
        taken.add(ids[row])
    for row in nameless[nameless < len(given)]:
        if str(feature_ids[row]) not in taken:
            ids[row] = str(feature_ids[row])
    taken = set(ids.tolist()) - {None}
    fresh: Iterator[str]
    if taken and all(name.isdecimal() and len(name) < 18 for name in taken):
        fresh = map(str, itertools.count(max(map(int, taken)) + 1))
    else:
        fresh = (name for name in map("N{}".format, itertools.count(1)) if name not in taken)
    missing = np.flatnonzero(~ids.astype(bool))
    ids[missing] = list(itertools.islice(fresh, len(missing)))
    return ids
