"""What a repaired copy of the pipes changes."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import first_known, group_min, known
from ..numerics.geometry import distances
from ..numerics.table import Array, Table
from ..schema.fields import GRAVITY
from .model import Network

INTERPOLATED = "interpolated"


def repairs(network: Network, tolerance: float) -> Table:
    """For each feature: `turned`; `head` and `tail`, where its ends move to (NaN if they stay); the right `from_node`,
    `to_node`, `invert_up` and `invert_dn`, each with a mask `new_<field>`; and `repair`, what was done in words."""
    pipes, nodes, count = network.pipes, network.nodes, network.feature_count
    heads, rows = network.first_stretches(), np.arange(count)
    up, down = pipes.up[heads], pipes.down[:count]
    table = Table(count, turned=pipes.reversed[:count], from_node=nodes.id[up], to_node=nodes.id[down])
    first, last = network.lines.at_ends(network.lines.xy)
    for name, node, end in (
        ("head", up, np.where(table.turned[:, None], last, first)),
        ("tail", down, np.where(table.turned[:, None], first, last)),
    ):
        gap = distances(end, nodes.xy[node])
        table[name] = np.where(
            ((gap > 1e-6) & (gap <= tolerance + 1e-6) & (up != down))[:, None], nodes.xy[node], np.nan
        )
    placed = known(nodes.xy[:, 0]) | (np.arange(nodes.size) < network.manhole_count)
    table.new_from_node = (table.from_node != pipes.from_node[:count]) & placed[up]
    table.new_to_node = (table.to_node != pipes.to_node[:count]) & placed[down]
    done = {
        "turned": table.turned,
        "snapped": known(table.head[:, 0]) | known(table.tail[:, 0]),
        "ids": table.new_from_node | table.new_to_node,
    }
    done["inverts swapped"] = pipes.swapped[:count]
    for name, stretch, guess in zip(("invert_up", "invert_dn"), (heads, rows), interpolated_inverts(network)):
        filled = known(guess[stretch]) & (pipes.part[stretch] == 1)
        table[name] = np.where(filled, np.round(guess[stretch], 3), pipes[name][stretch])
        table[f"new_{name}"], done[f"{name} {INTERPOLATED}"] = filled | pipes.swapped[:count], filled
        network.problems.add(
            "interpolated", "pipes", filled, column=network.columns["pipes"].get(name, name), level=table[name]
        )
    table.repair = np.array(pipes.repair[:count])
    for word, where in done.items():
        for row in np.flatnonzero(where):
            table.repair[row] = ", ".join(filter(None, (table.repair[row], word)))
    table.new_repair = np.any(list(done.values()), axis=0)
    return table


def interpolated_inverts(network: Network) -> tuple[Array, Array]:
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
