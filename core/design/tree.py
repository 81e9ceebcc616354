"""The gravity pipes to design, in order; the ground between their ends; and where a station may stand."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..analysis import Analysis
from ..network.model import Network, Pipes
from ..network.trees import pick
from ..numerics.arrays import Bools, Floats, Ints, first_known, group_max, known
from ..numerics.graph import END, Routes
from ..schema.fields import BLANK, GRAVITY, MANHOLE, PUMP
from ..schema.rules import Rules
from .given import Given, Terrain

_USUAL_DEPTH = 2.0  # m; stands in for the ground above a given pipe, which needs none
_SHORTEST = 1e-3  # m
_FLAT = 1e-6  # m

Limits = dict[int, tuple[tuple[float, float], ...]]  # pipe -> fractions along it, each with a level in m


@dataclass(frozen=True, eq=False)
class GravityTree:
    """The gravity pipes that can be designed or are given, each after those that lead to it."""

    rows: Ints  # in the network
    pipes: Pipes
    routes: Routes
    inlets: list[list[int]]  # the pipes that lead to each
    ground_up: Floats  # m
    ground_down: Floats  # m
    floor: Floats  # m; it may not arrive below this
    side_outlet: Ints  # for the other pipes of a fork, the row of its main outlet; else END
    given_station: Bools  # there is one at its head
    pinned: Bools  # a level is given at or below it

    @property
    def size(self) -> int:
        return len(self.rows)

    @property
    def following(self) -> Ints:
        return self.routes.following


@dataclass(frozen=True, eq=False)
class Relief:
    """Where the ground between two manholes is below or above the straight line from one to the other."""

    sag: Floats  # m; the most that it lies below
    dips: Limits  # the highest crown
    humps: Limits  # the lowest invert


@dataclass(frozen=True, eq=False)
class StationSites:
    may_lift: Bools  # a station may stand at the pipe's head
    may_pump: Bools  # the pipe may become a force main
    passes: Bools  # a force main may run on through its head
    in_manhole: Bools  # its head is given as a manhole


def gravity_tree(given: Given, analysis: Analysis) -> GravityTree:
    network, routed = given.network, analysis.network
    pipes, ground = network.pipes, network.nodes.ground
    up = first_known(ground[pipes.up], pipes.invert_up + _USUAL_DEPTH)
    down = first_known(ground[pipes.down], pipes.invert_dn + _USUAL_DEPTH)
    gravity = routed.pipes.live & (pipes.kind == GRAVITY)
    usable = np.flatnonzero(gravity & known(up + down) & (pipes.length >= _SHORTEST) & (pipes.section >= 0))
    leaving = network.main_outlets(usable, analysis.loads.share)
    unordered = leaving[pipes.down[usable]]
    order = np.argsort(-Routes(unordered).sum_down(np.ones(len(usable))), kind="stable")
    rows, following = usable[order], pick(np.argsort(order), unordered[order], END)
    own, routes, floor = pipes.take(rows), Routes(following), given.floor[rows]
    main_outlet = pick(usable, leaving[own.up], END)
    inlets: list[list[int]] = [[] for _ in rows]
    for number in np.flatnonzero(following != END).tolist():
        inlets[following[number]].append(number)
    return GravityTree(
        rows=rows,
        pipes=own,
        routes=routes,
        inlets=inlets,
        ground_up=up[rows],
        ground_down=down[rows],
        floor=floor,
        side_outlet=np.where(main_outlet == rows, END, main_outlet),
        given_station=routed.nodes.station[own.up],
        pinned=routes.sum_down(known(own.invert_up) | known(own.invert_dn) | known(floor)) > 0,
    )


def relief_of(tree: GravityTree, network: Network, terrain: Terrain | None, rules: Rules) -> Relief:
    if terrain is None:
        return Relief(np.zeros(tree.size), {}, {})
    place = np.full(network.pipes.size, END)
    place[tree.rows] = np.arange(tree.size)
    points = terrain.take(np.flatnonzero(place[terrain.pipe] != END))
    pipe = place[points.pipe]
    sag = tree.ground_up[pipe] + points.along * (tree.ground_down - tree.ground_up)[pipe] - points.ground

    def limits(where: Bools, depth: float) -> Limits:
        found: Limits = {}
        for row in np.flatnonzero(where):
            found[pipe[row]] = (*found.get(pipe[row], ()), (points.along[row], points.ground[row] - depth))
        return found

    free = np.isnan(tree.pipes.invert_up + tree.pipes.invert_dn)
    return Relief(
        sag=np.fmax(group_max(pipe, sag, tree.size), 0),
        dips=limits(sag > _FLAT, rules.design.cover_min),
        humps=limits((sag < -_FLAT) & free[pipe], rules.design.depth_max),
    )


def station_sites(tree: GravityTree, network: Network, rules: Rules) -> StationSites:
    pipes, nodes = tree.pipes, network.nodes
    inflows = np.bincount(network.pipes.down, minlength=nodes.size)[pipes.up]
    single = np.bincount(network.pipes.up, minlength=nodes.size)[pipes.up] == 1
    kind, has_inlet = nodes.kind[pipes.up], np.isin(np.arange(tree.size), tree.following)
    may_lift = (
        np.isin(kind, (BLANK, MANHOLE, PUMP))
        & single
        & (pipes.start == pipes.reversed)  # not where a lateral joins a pipe's side
        & known(nodes.ground[pipes.up])
        & (rules.design.stations == "yes")
    )
    blank = ~pipes.kind_given & np.isnan(pipes.diameter) & np.isnan(pipes.invert_up) & np.isnan(pipes.invert_dn)
    may_pump = may_lift & blank & (pipes.part == 1) & ~(pipes.population > 0) & (rules.loads.population_per_km == 0)
    passes = may_pump & has_inlet & (inflows == 1) & (kind == BLANK) & ~network.has_load()[pipes.up]
    # A force main ends at its last summit: beyond that it would run empty.
    run = Routes(np.where(pick(passes, tree.following, False), tree.following, END))
    may_pump &= tree.ground_down[run.highest_down(tree.ground_down)] >= tree.ground_up
    return StationSites(may_lift, may_pump, passes, in_manhole=kind == MANHOLE)
