"""What a repaired copy of the pipes changes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import (
    AnyArray,
    Bools,
    Floats,
    Ints,
    Texts,
    first_known,
    group_min,
    known,
)
from ..numerics.geometry import distances
from ..numerics.records import Record
from ..schema.fields import GRAVITY
from .model import Network

INTERPOLATED = "interpolated"


@dataclass(frozen=True, eq=False)
class Repairs(Record):
    """One row for each pipe feature. Each input field has its right value, and a mask of where that is new."""

    turned: Bools
    head: Floats  # m; where its upstream end moves to, NaN if it stays
    tail: Floats  # m
    from_node: Texts
    new_from_node: Bools
    to_node: Texts
    new_to_node: Bools
    invert_up: Floats  # m
    new_invert_up: Bools
    invert_dn: Floats  # m
    new_invert_dn: Bools
    repair: Texts  # what was done, in words
    new_repair: Bools

    def column(self, name: str) -> AnyArray:
        return getattr(self, name)


def repairs(network: Network, tolerance: float) -> Repairs:
    pipes, nodes, count = network.pipes, network.nodes, network.feature_count
    heads = network.first_stretches()
    up, down, turned, swapped = pipes.up[heads], pipes.down[:count], pipes.reversed[:count], pipes.swapped[:count]
    first, last = network.lines.at_ends(network.lines.xy)

    def moved(end: Floats, node: Ints) -> Floats:
        gap = distances(end, nodes.xy[node])
        snaps = (gap > 1e-6) & (gap <= tolerance + 1e-6) & (up != down)
        return np.where(snaps[:, None], nodes.xy[node], np.nan)

    def invert(name: str, given: Floats, guess: Floats, stretch: Ints) -> tuple[Floats, Bools]:
        guessed = known(guess[stretch]) & (pipes.part[stretch] == 1)
        level = np.where(guessed, np.round(guess[stretch], 3), given[stretch])
        network.problems.add(
            "interpolated", "pipes", guessed, column=network.columns["pipes"].get(name, name), level=level
        )
        return level, guessed

    head = moved(np.where(turned[:, None], last, first), up)
    tail = moved(np.where(turned[:, None], first, last), down)
    placed = known(nodes.xy[:, 0]) | (np.arange(nodes.size) < network.manhole_count)
    new_from_node = (nodes.id[up] != pipes.from_node[:count]) & placed[up]
    new_to_node = (nodes.id[down] != pipes.to_node[:count]) & placed[down]
    guess_up, guess_dn = interpolated_inverts(network)
    invert_up, guessed_up = invert("invert_up", pipes.invert_up, guess_up, heads)
    invert_dn, guessed_dn = invert("invert_dn", pipes.invert_dn, guess_dn, np.arange(count))
    done = {
        "turned": turned,
        "snapped": known(head[:, 0]) | known(tail[:, 0]),
        "ids": new_from_node | new_to_node,
        "inverts swapped": swapped,
        f"invert_up {INTERPOLATED}": guessed_up,
        f"invert_dn {INTERPOLATED}": guessed_dn,
    }
    words = np.array(pipes.repair[:count])
    for word, where in done.items():
        for row in np.flatnonzero(where):
            words[row] = ", ".join(filter(None, (words[row], word)))
    return Repairs(
        turned=turned,
        head=head,
        tail=tail,
        from_node=nodes.id[up],
        new_from_node=new_from_node,
        to_node=nodes.id[down],
        new_to_node=new_to_node,
        invert_up=invert_up,
        new_invert_up=guessed_up | swapped,
        invert_dn=invert_dn,
        new_invert_dn=guessed_dn | swapped,
        repair=words,
        new_repair=np.logical_or.reduce(list(done.values())),
    )


def interpolated_inverts(network: Network) -> tuple[Floats, Floats]:
    """A value for each gravity invert that is the only one missing from its pipe, where the pipes next to it tell.

    It is the level of the pipe that meets it; or, if that is missing too, on the straight line across the manhole.
    """
    pipes, size = network.pipes, network.nodes.size
    gravity = pipes.open & (pipes.kind == GRAVITY)
    through = gravity & ~network.has_outlet(pipes.open & ~gravity)[pipes.down]
    high, low = pipes.invert_up, pipes.invert_dn
    leaving, arriving = (
        group_min(pipes.up[gravity], high[gravity], size),
        group_min(pipes.down[through], low[through], size),
    )
    outlets = np.flatnonzero(gravity & np.isnan(high) & known(low))
    outlet = np.full(size, -1)
    outlet[pipes.up[outlets]] = outlets
    inlets = np.flatnonzero(through & np.isnan(low) & known(high) & (outlet[pipes.down] >= 0))
    after = outlet[pipes.down[inlets]]
    straight = low[after] + (high[inlets] - low[after]) * pipes.length[after] / (
        pipes.length[after] + pipes.length[inlets]
    )
    level = first_known(leaving, arriving, group_min(pipes.down[inlets], straight, size))
    up = np.where(gravity & np.isnan(high) & (level[pipes.up] > low), level[pipes.up], np.nan)
    return up, np.where(through & np.isnan(low) & (level[pipes.down] < high), level[pipes.down], np.nan)
