"""Ids. A pipe's node ids are those of the manholes at its ends, and its neighbours name the same nodes."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import permutations

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Texts, known
from ..reading.columns import LIKELY, SURE, by_name
from .candidates import Candidates
from .column import Column
from .sample import Sample, middle, share

NODES = ("from_node", "to_node")
_MOST_COLUMNS = 16


@dataclass(frozen=True, eq=False)
class Link:
    """Two pipe columns that name the nodes, and the manhole column, if any, that holds those names."""

    up: Column
    down: Column
    key: Column | None
    fit: float  # the share of the pipe ends that bear it out
    count: int


def match_ids(pipes: Candidates, manholes: Candidates, sample: Sample) -> None:
    for name in NODES:
        if not pipes.take_own_name(name):
            usual = [column for column in pipes.named(name)[0] if not column.filled or _may_name_nodes(column)]
            if len(usual) == 1:
                pipes.take(name, usual[0], SURE, by_name(True))
    if link := _best_link(pipes, manholes, sample):
        _take_link(pipes, manholes, link, sample)
    for name in NODES:
        usual = [column for column in pipes.named(name)[0] if _may_name_nodes(column)]
        if pipes.is_open(name) and len(usual) > 1:
            pipes.leave_open(name, usual, tr("More than one column has such a name."))
    for layer in (pipes, manholes):
        if not layer.take_own_name("id"):
            _match_own_id(layer)


def _may_name_nodes(column: Column) -> bool:
    """Names may be numbers such as 1.1, but are seldom levels such as 101.325."""
    if not column.is_numeric or column.is_whole:
        return True
    numbers = column.numbers[known(column.numbers)]
    return all(isinstance(cell, str) for cell in column.counts) or bool((np.round(numbers, 1) == numbers).all())


def _varied(layer: Candidates, name: str, least: float) -> list[Column]:
    """The settled column; or the free ones with enough different values, those named like ids first."""
    if not layer.is_open(name):
        return list(filter(None, [layer.column(name)]))
    found = [
        column
        for column in layer.free()
        if column.filled and len(column.counts) >= least * column.filled and _may_name_nodes(column)
        if column.heading.says("id", "node") or not column.heading.says("level", "invert", "ground", "size")
    ]
    usual = layer.named(name)[0]
    return sorted(found, key=lambda column: (column not in usual, not column.heading.says("id", "node")))[
        :_MOST_COLUMNS
    ]


def _best_link(pipes: Candidates, manholes: Candidates, sample: Sample) -> Link | None:
    ups, downs = (_varied(pipes, name, 0.3) for name in NODES)
    links: list[Link] = []
    for key in _varied(manholes, "id", 0.9) if ups and downs else ():
        first, last = sample.at_ends(key.keys, 0)
        there = [column for column in dict.fromkeys(ups + downs) if _names_an_end(column, first, last)]
        for up, down in permutations(there, 2):
            if up in ups and down in downs:
                named = (up.keys != 0) & (down.keys != 0) & (first != 0) & (last != 0)
                fits = (up.keys == first) & (down.keys == last) | (up.keys == last) & (down.keys == first)
                links.append(Link(up, down, key, share(fits, named), int(named.sum())))
        if any(link.fit >= 0.9 and link.count >= pipes.size / 2 for link in links):
            break
    links = [link for link in links if link.fit >= 0.5 and (link.count >= 5 or _is_named(link, pipes))]
    if links and all(map(pipes.is_open, NODES)) and len(usual := manholes.named("id")[0]) == 1:
        # The manholes are not given other names for columns that often name something else.
        links = [link for link in links if link.key is usual[0] or _reaches_manholes(link, sample)]
        if not links:
            return None
    if not links and all(map(pipes.is_open, NODES)):
        links = [_by_neighbours(up, down, sample) for up, down in permutations(ups, 2) if _are_sided(up, down)]
        links = [link for link in links if link.fit >= 0.7 and link.count >= 2 and not link.up.heading.says("other")]
    return max(links, key=lambda link: (round(link.fit * link.count), _as_drawn(link, sample)), default=None)


def _reaches_manholes(link: Link, sample: Sample) -> bool:
    names = np.append(link.up.keys, link.down.keys)
    return link.key is not None and share(np.isin(names, link.key.keys), names != 0) >= 0.85


def _names_an_end(column: Column, first: Texts, last: Texts) -> bool:
    keys = column.keys
    return share((keys == first) | (keys == last), (keys != 0) & (first != 0) & (last != 0)) >= 0.5


def _are_sided(up: Column, down: Column) -> bool:
    return up.heading.side in ("up", "start") and down.heading.side in ("down", "end")


def _is_named(link: Link, pipes: Candidates) -> bool:
    return _are_sided(link.up, link.down) or _are_sided(link.down, link.up) or not all(map(pipes.is_open, NODES))


def _by_neighbours(up: Column, down: Column, sample: Sample) -> Link:
    """Without manholes: pipes that meet share a name."""
    mine, theirs = (np.stack([up.keys[rows], down.keys[rows]]) for rows in (sample.pipe, sample.neighbour))
    named = (mine != 0).all(axis=0) & (theirs != 0).all(axis=0)
    return Link(up, down, None, share((mine[:, None] == theirs[None]).any(axis=(0, 1)), named), int(named.sum()))


def _as_drawn(link: Link, sample: Sample) -> float:
    """The share of the lines that are drawn from the first column's node."""
    if link.key is None:
        return 1.0
    first = sample.at_ends(link.key.keys, 0)[0]
    return share(link.up.keys == first, (link.up.keys != 0) & (first != 0))


def _take_link(pipes: Candidates, manholes: Candidates, link: Link, sample: Sample) -> None:
    if link.key:
        reason = tr("At {fit:.0%} of the pipes, these are the ids of the manholes at their ends.").format(fit=link.fit)
    else:
        reason = tr("At {fit:.0%} of the places where pipes meet, they name the same node.").format(fit=link.fit)
    up, down = link.up, link.down
    if all(map(pipes.is_open, NODES)) and _runs_backwards(pipes, up, down, sample):
        up, down = down, up
    for layer, name, column in ((pipes, NODES[0], up), (pipes, NODES[1], down), (manholes, "id", link.key)):
        if column and layer.is_open(name):
            layer.take(name, column, SURE if link.count >= 5 else LIKELY, reason)


def _runs_backwards(pipes: Candidates, up: Column, down: Column, sample: Sample) -> bool:
    """By the inverts where they tell, since "from" and "to" may follow the drawing; else by the names."""
    high, low = pipes.values("invert_up"), pipes.values("invert_dn")
    onward = (down.keys[sample.pipe] == up.keys[sample.neighbour]) & (down.keys[sample.pipe] != 0)
    mine, next_pipe = sample.pipe[onward], sample.neighbour[onward]
    misfit = middle(np.abs(low[mine] - high[next_pipe]) - np.abs(high[mine] - low[next_pipe]))
    return misfit > 0 if abs(misfit) > 0.01 else _are_sided(down, up)


def _match_own_id(layer: Candidates) -> None:
    """It only names features in results and messages."""
    usual = layer.named("id")[0]
    named = [
        column
        for column in layer.free()
        if column.heading.says("id")
        and not column.heading.says("other", "machine", "kind", "material")
        and not column.heading.side
        and not (layer.role == "pipes" and column.heading.says("node"))
        and len(column.counts) >= max(0.95 * layer.size, 1)
        and _may_name_nodes(column)
    ]
    if found := usual or named:
        best = max(found, key=lambda column: len(column.counts))
        reason = by_name(True) if usual else tr("Its name says so, and its values differ from each other.")
        layer.take("id", best, SURE if usual else LIKELY, reason, usual + named)
