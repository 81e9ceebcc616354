"""Points in one place, such as a station drawn on a manhole, are one node.

One of them, the host, takes the pipes and the values that it lacks. Each keeps its own loads until they are pooled
for a calculation, so that a tool that writes loads never writes a sum.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    blank,
    filled,
    first_known,
    group_first,
    group_sum,
    known,
    mask_of,
    with_values,
)
from ..numerics.geometry import distances
from ..numerics.graph import parts
from ..reading.counts import FIXTURES, sum_counts
from ..schema.fields import (
    JUNCTION,
    MANHOLE,
    MANHOLE_INPUTS,
    NODE_KINDS,
    NODE_LOADS,
    OUTFALL,
    PUMP,
    VACUUM_STATION,
    VALVE,
    Field,
)
from ..schema.rules import Rules
from .ends import NAMED_REACH, Ends
from .model import Draft
from .records import NO_HOST, Nodes

_SAME = 0.05  # m
_BESIDE = 0.5  # m; the reach of a station, or of a point without pipes
_SAME_LEVEL = 0.02  # m
_MOST_POINTS = 8  # more in one place are a placeholder for unknown coordinates
_MOST_SPECIFIC_FIRST = (VACUUM_STATION, PUMP, VALVE, OUTFALL, MANHOLE, JUNCTION)
_CELLS, _ROW, _WANTED = 2**21, 1_000_003, 3  # the hashed grid: its size, its stride, and a mark above any count
_OFFSET = 2.0**32  # cells; it makes coordinates positive, so that a cast floors
_OWN = ("id", "fixtures", *NODE_LOADS)


def join_stacked(draft: Draft, ends: Ends, tolerance: float) -> tuple[Nodes, Ends]:
    """The nodes with their hosts, and the pipes' ends moved to the hosts."""
    nodes = Nodes(**draft.nodes.parts(), host=blank(draft.nodes.size, NO_HOST))
    pairs = _pairs(draft, ends, min(tolerance, _BESIDE))
    rows, host = _choose_hosts(draft, ends, pairs, tolerance) if len(pairs) else (pairs, pairs)
    if not len(rows):
        return nodes, ends
    guests, copies = rows != host, _copies(nodes, rows, host)
    draft.problems.add("duplicate_manhole", "manholes", rows, copies)
    draft.problems.add("same_place", "manholes", rows, guests & ~copies, other=nodes.id[host])
    nodes = replace(nodes, host=with_values(nodes.host, rows[guests], host[guests]))
    for name in ("fixtures", *NODE_LOADS) if copies.any() else ():
        nodes = nodes.with_cells(name, rows[copies], None if name == "fixtures" else np.nan)
    for declared in MANHOLE_INPUTS.values():
        if declared.name not in _OWN:
            nodes = _share(draft, nodes, declared, rows, host)
    hosts = nodes.hosts()
    return nodes, replace(ends, first=hosts[ends.first], last=hosts[ends.last])


def _choose_hosts(draft: Draft, ends: Ends, pairs: Ints, tolerance: float) -> tuple[Ints, Ints]:
    """The points that are joined, by host and the most specific kind first; and the host of each."""
    nodes, lines, rows = draft.nodes, draft.lines, np.unique(pairs)
    group = np.full(nodes.size, -1)
    one, other = np.searchsorted(rows, pairs).T
    group[rows] = parts(one, other, len(rows))
    paired = group >= 0
    touching = np.flatnonzero(paired[ends.first] | paired[ends.last])
    first, last = ends.first[touching], ends.last[touching]
    # A pipe from one point to another keeps them apart, and so does a line that names a point from elsewhere.
    tips, drawn = np.append(first, last), np.tile(lines.counts[touching] > 0, 2)
    vertex = np.append(lines.offsets[touching], lines.offsets[touching + 1] - 1)[drawn]
    far = tips[drawn][distances(lines.xy[vertex], nodes.xy[tips[drawn]]) > max(tolerance, NAMED_REACH)]
    rows = rows[~np.isin(group[rows], group[np.append(first[(group[first] == group[last]) & (first != last)], far)])]
    rank = np.select([nodes.kind[rows] == kind for kind in _MOST_SPECIFIC_FIRST], range(6), 6)
    names, pipes = nodes.id[rows].astype(str), draft.pipes
    named = np.isin(names, np.append(pipes.from_node[touching], pipes.to_node[touching]).astype(str))
    rows = rows[np.lexsort((names, ~named, rank, group[rows]))]
    return rows, rows[np.searchsorted(group[rows], group[rows])]


def _pairs(draft: Draft, ends: Ends, reach: float) -> Ints:
    """Pairs of manholes in one place. Two that each have a way in and a way out are sewers that cross."""
    nodes, count = draft.nodes, draft.manhole_count
    against = ends.named < 0
    entered = mask_of(nodes.size, np.where(against, ends.first, ends.last))[:count]
    left = mask_of(nodes.size, np.where(against, ends.last, ends.first))[:count]
    through = entered & left
    rows = _near_any(nodes.xy[:count], ~through, reach)
    spots = nodes.xy[rows, 0] + np.pi * nodes.xy[rows, 1]
    ordered = np.sort(spots)
    rows = rows[~np.isin(spots, ordered[_MOST_POINTS:][ordered[_MOST_POINTS:] == ordered[:-_MOST_POINTS]])]
    if len(rows) < 2:
        return np.zeros((0, 2), dtype=int)
    tree = cKDTree(nodes.xy[rows], balanced_tree=False, compact_nodes=False)
    one, other = rows[tree.query_pairs(reach + 1e-6, output_type="ndarray")].T
    gap, bare = distances(nodes.xy[one], nodes.xy[other]), ~entered & ~left
    station = [np.isin(nodes.kind[side], (PUMP, VACUUM_STATION)) for side in (one, other)]
    same = ((gap <= _SAME) | bare[one] | bare[other] | (station[0] != station[1])) & ~(through[one] & through[other])
    return np.column_stack([one, other])[same]


def _near_any(xy: Floats, marked: Bools, reach: float) -> Ints:
    """The points that may be in a pair with a marked one. A hashed grid is far quicker than a tree of them all."""
    rows = np.flatnonzero(known(xy[:, 0]))
    x, y = (xy[:, axis][rows] / (2 * reach + 1e-3) + _OFFSET for axis in (0, 1))

    def cell(x: Floats, y: Floats) -> Ints:
        return (x.astype(np.int64) * _ROW + y.astype(np.int64)) & (_CELLS - 1)

    cells, marked = cell(x, y), marked[rows]
    around = (cell(x[marked] - 0.5, y[marked] - 0.5) + np.array([[0], [1], [_ROW], [_ROW + 1]])) & (_CELLS - 1)
    crowd, own = np.zeros(_CELLS, dtype=np.uint8), np.sort(cells[marked])  # a lower bound on the points in each cell
    crowd[cells[~marked]] = 1
    crowd[own] += 1
    crowd[own[1:][np.diff(own) == 0]] = 2
    wanted = around[:, crowd[around].sum(axis=0) > 1]
    crowd[wanted] = _WANTED
    return rows[crowd[cells] == _WANTED]


def _copies(nodes: Nodes, rows: Ints, host: Ints) -> Bools:
    """A second feature with the same id and the same loads is a copy, whose loads count once."""
    ids = np.unique(nodes.id[rows].astype(str), return_inverse=True)[1]
    fixtures = np.unique(nodes.fixtures[rows].astype(str), return_inverse=True)[1]
    keys = np.column_stack([host, ids, fixtures, *(first_known(nodes.column(name)[rows], -1) for name in NODE_LOADS)])
    return ~mask_of(len(rows), np.unique(keys, axis=0, return_index=True)[1])


def _share(draft: Draft, nodes: Nodes, declared: Field, rows: Ints, host: Ints) -> Nodes:
    """Gives each host the first value of one field among its points, and reports those that differ from it."""
    name = declared.name
    values = nodes.column(name)[rows]
    text = values.dtype == object
    given = filled(values) if text else known(values) if declared.is_number else values >= 0
    if not given.any():
        return nodes
    doubtful = (values == 0) & (declared.quantity == "level")  # it may stand for unknown
    best = group_first(host, ~given, doubtful)
    source = best[np.searchsorted(host[best], host)]
    used = values[source]
    if declared.is_number:
        slack = _SAME_LEVEL if declared.quantity == "level" or name == "depth" else 1e-9
        differs = (np.abs(values - used) > slack + 1e-9) & ~doubtful
    else:
        differs = given & (values != used) & ~((name == "kind") & np.isin(values, (MANHOLE, JUNCTION)))
    taking = given[source] & ((rows == host) | (name == "ground") & ~given)
    if (taking & (values != used)).any():
        nodes = nodes.with_cells(name, rows[taking], used[taking])
    words = np.array([_in_words(draft, declared, value) for value in (*values[differs], *used[differs])], dtype=object)
    draft.problems.add(
        "same_place_differs",
        "manholes",
        rows[differs],
        column=draft.columns["manholes"].get(name, name),
        other=nodes.id[rows[source[differs]]],
        value=words[: differs.sum()],
        used=words[differs.sum() :],
    )
    return nodes


def _in_words(draft: Draft, declared: Field, value: Any) -> str:
    if declared.is_number:
        return draft.units.text(value, declared.quantity)
    return NODE_KINDS[value] if declared.name == "kind" else str(value)


def pool_loads(nodes: Nodes, rules: Rules) -> Nodes:
    """Moves the loads of all the points in one place to their host. Only the rules can add dwellings to people."""
    loads = rules.loads
    guests = np.flatnonzero(nodes.host != NO_HOST)
    if not len(guests):
        return nodes
    rows = np.union1d(guests, nodes.host[guests])
    own, host = nodes.take(rows), np.searchsorted(rows, nodes.hosts()[rows])
    given = {name: own.column(name) for name in NODE_LOADS}
    given["fixture_du"] = first_known(own.fixture_du, sum_counts(own.fixtures, FIXTURES[loads.fixture_table])[0])
    dwellings = first_known(own.dwellings, own.population / loads.persons_per_dwelling)
    implied = {
        "population": own.dwellings * loads.persons_per_dwelling,
        "dwellings": dwellings,
        "fixture_du": dwellings * loads.fixture_du_per_dwelling,
    }
    for name, values in given.items():
        if known(values).any():
            total = group_sum(host, first_known(values, implied.get(name, 0), 0), len(rows))
            nodes = nodes.with_cells(name, rows, np.where(mask_of(len(rows), host[known(values)]), total, np.nan))
        if own.is_faulty(name).any():
            nodes = nodes.with_faults(name, rows, mask_of(len(rows), host[own.is_faulty(name)]))
    counted = rows[(own.host != NO_HOST) & filled(own.fixtures) & known(given["fixture_du"])]
    return replace(nodes, fixtures=with_values(nodes.fixtures, counted, None)) if len(counted) else nodes
