"""From drawn routes to a tree of pipes and manholes."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph
from scipy.sparse.linalg import spsolve
from scipy.spatial import cKDTree

from ..network.trees import pick
from ..numerics.arrays import (
    AnyArray,
    Bools,
    Floats,
    Ints,
    Texts,
    first_known,
    group_first,
    known,
    mask_of,
    spread,
)
from ..numerics.geometry import Shapes, distances
from ..numerics.graph import END, adjacency, parts
from ..numerics.records import Record

_CLIMB = 300  # metres of detour that are worth one metre less of fall to be dug
_USUAL_SLOPE = 0.003
_SHORT_LINE = 500  # vertices
_FREE_CUTS = 200  # cuts within cuts, before they are kept to the middle of a line


def joined_routes(lines: Shapes, outfalls: Floats, marks: Floats, tolerance: float) -> tuple[list[Floats], Floats]:
    """The routes with near misses closed, and cut where they meet or pass an outfall or a mark.

    An outfall off the routes gets a link to them. Also gives where each outfall now is.
    """
    pieces = [lines.part(row).copy() for row in np.flatnonzero(lines.lengths > 0)]
    ends = np.array([piece[[0, -1]] for piece in pieces]).reshape(-1, 2)
    pairs = cKDTree(ends).query_pairs(tolerance, output_type="ndarray")
    cluster = parts(pairs[:, 0], pairs[:, 1], len(ends))
    ends = ends[group_first(cluster, *ends.T)][cluster]
    for piece, pair in zip(pieces, ends.reshape(-1, 2, 2)):
        piece[[0, -1]] = pair
    lines = Shapes.joined(pieces)
    points = np.vstack([ends, marks, outfalls])
    found: list[AnyArray] = [np.array(values) for values in lines.near(points[: len(ends) + len(marks)], tolerance)]
    for number in range(len(points) - len(outfalls), len(points)):
        reach = distances(lines.xy, points[number]).min() + 1e-6
        point, *rest = lines.near(points[[number]], reach)
        found = [np.append(old, new) for old, new in zip(found, (point + number, *rest))]
    point, line, gap, fraction = found
    along, is_end = fraction * lines.lengths[line], point < len(ends)
    fraction = np.where(along <= tolerance, 0, np.where(lines.lengths[line] - along <= tolerance, 1, fraction))
    rows = np.flatnonzero(~is_end | (fraction > 0) & (fraction < 1) & (line != point // 2))
    rows = rows[group_first(point[rows], gap[rows])]
    places, cuts = lines.point_at(line[rows], fraction[rows]), defaultdict(set)
    links, outfalls = [], outfalls.copy()
    for row, place in zip(rows, places):
        cuts[line[row]].add(fraction[row])
        outfall = point[row] - len(points) + len(outfalls)
        if outfall >= 0 and gap[row] <= tolerance:
            outfalls[outfall] = place
        elif outfall >= 0:
            links.append(np.array([place, points[point[row]]]))
        elif is_end[row]:
            ends[point[row]] = place
    result = []
    for row in range(lines.size):
        stretches = _stretches(lines, row, np.array(sorted({0.0, 1.0, *cuts[row]})))
        stretches[0][0], stretches[-1][-1] = ends[2 * row], ends[2 * row + 1]
        result += stretches
    return [np.round(piece, 4) for piece in result + links], np.round(outfalls, 4)


def _stretches(lines: Shapes, row: int, stops: Floats) -> list[Floats]:
    """One line from each fraction to the next."""
    vertices = lines.part(row)
    if len(stops) == 2:
        return [vertices.copy()]
    fractions = lines.fractions[lines.offsets[row] : lines.offsets[row + 1]]
    places = lines.point_at(np.full(len(stops), row), stops)
    firsts, lasts = np.searchsorted(fractions, stops[:-1] + 1e-9, "right"), np.searchsorted(fractions, stops[1:] - 1e-9)
    return [
        np.vstack([start, vertices[first:last], end])
        for start, end, first, last in zip(places, places[1:], firsts, lasts)
    ]


def cut_at_bends(line: Floats, deviation: float, depth: int = 0) -> list[Floats]:
    """A line in pieces that are short or straight, since simplifying a winding one takes the square of its vertices.

    It is cut where Douglas-Peucker keeps a vertex: farthest from the chord. Where that only nibbles at the ends, as
    on a zigzag, the vertex is taken from the middle half.
    """
    if len(line) <= _SHORT_LINE:
        return [line]
    chord, offsets = line[-1] - line[0], line - line[0]
    along = np.clip(offsets @ chord / max(chord @ chord, 1e-12), 0, 1)
    gaps = distances(offsets, along[:, None] * chord)
    if gaps.max() <= deviation:
        return [line]
    margin = 1 if depth < _FREE_CUTS else len(line) // 4
    bend = margin + int(gaps[margin:-margin].argmax())
    return cut_at_bends(line[: bend + 1], deviation, depth + 1) + cut_at_bends(line[bend:], deviation, depth + 1)


def straight_pipes(lines: Shapes, spacing: float) -> tuple[Floats, Ints]:
    """Every straight piece in equal parts no longer than the spacing: the nodes' places, and the pairs they join."""
    after = np.flatnonzero(lines.steps > 0)
    counts = np.maximum(np.ceil(lines.steps[after] / spacing - 1e-9), 1).astype(int)
    piece, place = spread(counts)
    start, span = lines.xy[after - 1][piece], (lines.xy[after] - lines.xy[after - 1])[piece]
    ends = np.vstack([start + span * ((place + side) / counts[piece])[:, None] for side in (0, 1)])
    pairs = cKDTree(ends).query_pairs(0.01, output_type="ndarray")
    node = parts(pairs[:, 0], pairs[:, 1], len(ends))
    edges = np.unique(np.sort(node.reshape(2, -1).T, axis=1), axis=0)
    return ends[group_first(node, *ends.T)], edges[edges[:, 0] != edges[:, 1]]


def _without_dead_ends(edges: Ints, kept: Bools) -> Bools:
    """The nodes that remain when each dead end is cut back to a junction or to a kept node."""
    links = adjacency(edges.ravel(), edges[:, ::-1].ravel(), len(kept))
    degree, remains = np.diff(links.indptr), np.ones(len(kept), dtype=bool)
    loose = np.flatnonzero(~kept & (degree < 2)).tolist()
    while loose:
        node = loose.pop()
        remains[node] = False
        for neighbour in links.indices[links.indptr[node] : links.indptr[node + 1]].tolist():
            degree[neighbour] -= 1
            if degree[neighbour] == 1 and not kept[neighbour]:
                loose.append(neighbour)
    return remains


def ground_between(xy: Floats, edges: Ints, ground: Floats) -> Floats:
    """Known levels carried straight along the routes to the nodes between them. Beyond the last one it stays unknown."""
    size, given = len(xy), known(ground)
    between = _without_dead_ends(edges, given)
    inner = edges[between[edges].all(axis=1)]
    part = parts(inner[:, 0], inner[:, 1], size)
    free = np.flatnonzero(between & ~given & (np.bincount(part, given, size)[part] > 1))
    weights = sparse.csr_matrix((1 / distances(xy[inner[:, 0]], xy[inner[:, 1]]), inner.T), shape=(size, size))
    laplacian, ground = csgraph.laplacian(weights + weights.T).tocsr()[free], ground.copy()
    if len(free):
        ground[free] = spsolve(laplacian[:, free].tocsc(), -laplacian @ np.nan_to_num(ground))
    return ground


@dataclass(frozen=True, eq=False)
class DrainageTree(Record):
    """Nodes in the order of their numbers."""

    id: Texts
    xy: Floats  # m
    ground: Floats  # m
    down: Ints  # the node that it drains to, or END
    stranded: Bools  # the lowest node of a part that has no outfall, to which that part drains


def drainage_tree(xy: Floats, edges: Ints, ground: Floats, outfalls: Floats) -> DrainageTree:
    """Each node takes the way to an outfall that is shortest and climbs least."""
    size = len(xy)
    roots = cKDTree(xy).query(outfalls)[1] if len(outfalls) else np.zeros(0, dtype=int)
    part = parts(edges[:, 0], edges[:, 1], size)
    lowest = group_first(part, ground, *xy.T)
    stranded = lowest[~np.isin(part[lowest], part[roots])]
    up, down = np.vstack([edges, edges[:, ::-1]]).T
    length = distances(xy[up], xy[down])
    cost = length + _CLIMB * np.maximum(first_known(ground[down] - ground[up], 0) + _USUAL_SLOPE * length, 0)
    sources = np.unique(np.append(roots, stranded))
    graph = sparse.csr_matrix((cost, (down, up)), shape=(size, size))
    toward = np.maximum(csgraph.dijkstra(graph, indices=sources, min_only=True, return_predecessors=True)[1], END)
    # Numbered from the outfall, one branch after another.
    order = csgraph.depth_first_order(
        adjacency(np.where(toward == END, size, toward), np.arange(size), size + 1), size
    )[0][1:]
    drains_to = pick(np.argsort(order), toward[order], END)
    outlet = drains_to == END
    numbers = np.where(outlet, np.cumsum(outlet), np.cumsum(~outlet))
    ids = np.array([f"{'OUT' if last else 'M'}{number}" for last, number in zip(outlet, numbers)], dtype=object)
    return DrainageTree(ids, xy[order], ground[order], drains_to, mask_of(size, stranded)[order])
