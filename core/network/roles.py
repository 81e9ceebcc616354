"""What each node does, and how its outflow divides."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..basics.text import listed
from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    first_known,
    group_min,
    group_sum,
    known,
)
from ..numerics.graph import cycle_groups
from ..schema.fields import BLANK, GRAVITY, JUNCTION, OUTFALL, PRESSURE, PUMP, VACUUM, VACUUM_STATION
from .model import Network, RoutedNetwork

_LEVEL_BAND = 0.05  # m; outlets within this of the lowest one run together


@dataclass(frozen=True, eq=False)
class Roles:
    """The fields of these names in `RoutedNodes` and `RoutedPipes`."""

    station: Bools
    vacuum_station: Bools
    blocked: Bools
    group: Ints
    overflow: Bools
    cycle: Bools
    live: Bools


def assign_roles(network: Network) -> Roles:
    pipes, nodes, problems = network.pipes, network.nodes, network.problems
    gravity, pressure, vacuum = (pipes.open & (pipes.kind == kind) for kind in (GRAVITY, PRESSURE, VACUUM))
    pumps_out, kindless = network.has_outlet(pressure), nodes.kind <= BLANK
    shut = pipes.closed == 1
    ending = np.isin(nodes.kind, (OUTFALL, PUMP, VACUUM_STATION)) | known(nodes.outlet_hgl)
    blocked = network.has_outlet(shut) & ~network.has_outlet(pipes.open) & ~ending
    problems.add("blocked", "manholes", blocked & (network.has_inlet(pipes.open) | network.has_load()))
    vacuum_end = network.has_inlet(vacuum) & ~network.has_outlet(vacuum) & ~blocked
    drawn = (np.arange(nodes.size) < network.manhole_count) | (network.manhole_count == 0)
    inferred_vacuum = (
        vacuum_end & (pumps_out | kindless & drawn & ~network.has_outlet(gravity)) & (nodes.kind != VACUUM_STATION)
    )
    vacuum_station = (nodes.kind == VACUUM_STATION) & ~network.has_outlet(vacuum) | inferred_vacuum
    idle = (nodes.kind == JUNCTION) | (network.has_inlet(shut) | network.has_outlet(shut)) & ~network.has_load()
    starts_main = pumps_out & (network.has_inlet(gravity) | ~network.has_inlet(pressure) & ~idle)
    linked = network.has_inlet(pipes.open) | network.has_outlet(pipes.open)
    station = ((nodes.kind == PUMP) | starts_main | vacuum_station) & linked
    overflow = pipes.open & ~pressure & (station & pumps_out)[pipes.up]
    flowing = pipes.open & ~overflow
    group = cycle_groups(pipes.up[flowing], pipes.down[flowing], nodes.size)
    cycle = flowing & (group[pipes.up] == group[pipes.down])
    live = flowing & ~cycle
    working = station & ~network.has_outlet(cycle)
    vacuum_station &= working
    report_groups(network, "cycle", np.flatnonzero(cycle), group[pipes.up[cycle]])
    problems.add("overflow", "pipes", overflow)
    problems.add("station_inferred", "manholes", working & ~kindless & ~np.isin(nodes.kind, (PUMP, VACUUM_STATION)))
    problems.add("vacuum_station_inferred", "manholes", inferred_vacuum & ~pumps_out)
    problems.add("main_into_well", "manholes", working & pumps_out & network.has_inlet(pressure))
    if (nodes.kind == OUTFALL).any():
        dead = network.has_inlet(pipes.open) & ~network.has_outlet(pipes.open)
        problems.add("dead_end", "manholes", dead & ~station & ~blocked & (nodes.kind != OUTFALL))
    problems.add("outfall_has_outlet", "manholes", (nodes.kind == OUTFALL) & network.has_outlet(live))
    return Roles(working, vacuum_station, blocked, group, overflow, cycle, live)


def report_groups(network: Network, code: str, rows: Ints, groups: Ints) -> None:
    """A problem at each of these pipes, naming all the pipes of its group."""
    if not len(rows):
        return
    order = np.argsort(groups, kind="stable")
    members = np.split(rows[order], np.flatnonzero(np.diff(groups[order])) + 1)
    names = np.array([listed(sorted(set(network.pipes.id[member]))) for member in members], dtype=object)
    network.problems.add(code, "pipes", rows[order], pipes=np.repeat(names, list(map(len, members))))


def outflow_shares(network: RoutedNetwork, capacity: Floats) -> Floats:
    """The share of its upstream node's flow that each pipe takes. A cycle counts as one node."""
    pipes, size = network.pipes, network.nodes.size
    share = pipes.live.astype(float)
    group = network.nodes.group[pipes.up]
    rows = np.flatnonzero(pipes.live & (np.bincount(group[pipes.live], minlength=size)[group] > 1))
    if not len(rows):
        return share
    fork = np.unique(group[rows], return_inverse=True)[1]

    def total(values: Floats | Bools) -> Floats:
        return group_sum(fork, values, len(rows))[fork]

    split = pipes.split[rows]
    given = np.where(total(first_known(split, 0)) > 0, split, np.where(total(np.isnan(split)) > 0, split, np.nan))
    taken, free = total(first_known(given, 0)), np.isnan(given)
    level = np.where(free & (pipes.kind[rows] == GRAVITY), pipes.invert_up[rows], np.nan)
    wet = free & ~(level > group_min(fork, level, len(rows))[fork] + _LEVEL_BAND + 1e-9)
    weight = np.where(wet, np.where(total(wet & ~known(capacity[rows])) > 0, 1, capacity[rows]), 0)
    rest = np.maximum(np.where(taken <= 1 + 1e-9, 1, 100) - taken, 0)  # shares are fractions or percentages
    weight = np.where(free, rest * weight / np.maximum(total(weight), 1e-300), given)
    share[rows] = weight / total(weight)
    assumed = rows[(total(free) > 1) & (pipes.kind[rows] == GRAVITY)]
    network.problems.add(
        "split_assumed", "pipes", assumed, node=network.nodes.id[pipes.up[assumed]], share=share[assumed]
    )
    return share
