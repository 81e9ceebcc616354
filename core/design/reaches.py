"""A network's gravity pipes as the search sees them."""

from __future__ import annotations

import math

import numpy as np

from ..analysis import Analysis
from ..network.levels import FROM_NODE, FROM_Z
from ..network.model import Network
from ..network.trees import pick
from ..numerics.arrays import first_known, group_max, known
from ..numerics.graph import END, Routes
from ..numerics.table import Array, Table
from ..pressure.friction import friction_loss
from ..pressure.mains import coefficient_of
from ..schema.fields import BLANK, GRAVITY, MANHOLE, PUMP
from .mains import cleansed_bore, station_rate
from .options import Options
from .prices import Prices
from .search import COARSE_STEP, CONVERTED, Option, Reach

_DRAPED = 0.3  # m; a Z this close to the ground is the ground


def without_guessed_inverts(network: Network) -> Network:
    """For design, a Z on the ground is no invert, and a new pipe may enter a manhole above its invert: that is its `floor`."""
    network = network.copy()
    pipes, ground = network.pipes, network.nodes.ground
    entering = (pipes.source_dn == FROM_NODE) & (np.isnan(pipes.diameter) | np.isnan(pipes.invert_up))
    pipes.floor = np.where(entering, pipes.invert_dn, np.nan)
    for end, node, more in (("up", pipes.up, False), ("dn", pipes.down, entering)):
        guessed = (pipes[f"source_{end}"] == FROM_Z) & (ground[node] - pipes[f"invert_{end}"] < _DRAPED) | more
        pipes.put(f"invert_{end}", guessed, np.nan)
        pipes.put(f"source_{end}", guessed, 0)
    return network


class GravityTree:
    """`rows` are the gravity pipes that can be designed or are given, each after those that lead to it."""

    def __init__(self, network: Network, analysis: Analysis, terrain: Table | None, step: float) -> None:
        self.network, self.rules, self.step = network, analysis.rules, step
        roles, pipes, nodes = analysis.network, network.pipes, network.nodes
        up = first_known(nodes.ground[pipes.up], pipes.invert_up + 2)  # a given pipe needs no ground
        down = first_known(nodes.ground[pipes.down], pipes.invert_dn + 2)
        usable = (
            roles.pipes.live
            & (pipes.kind == GRAVITY)
            & known(up + down)
            & (pipes.length >= 1e-3)
            & (pipes.section >= 0)
        )
        rows = np.flatnonzero(usable)
        leaving = network.main_outlets(rows, analysis.loads.share)
        following = leaving[pipes.down[rows]]
        order = np.argsort(-Routes(following).sum_down(np.ones(len(rows))), kind="stable")
        self.rows, self.following = rows[order], pick(np.argsort(order), following[order], END)
        self.pipes, self.ground_up, self.ground_down = pipes.take(self.rows), up[self.rows], down[self.rows]
        self.side_outlet = pick(rows, leaving[self.pipes.up], END)  # the main outlet of a fork's other pipes
        self.side_outlet[self.side_outlet == self.rows] = END
        self.given_station = roles.nodes.station[self.pipes.up]
        self.routes, self.widest = Routes(self.following), np.zeros(len(rows))
        self.inlets: list[list[int]] = [[] for _ in rows]
        for number in np.flatnonzero(self.following != END).tolist():
            self.inlets[self.following[number]].append(number)
        self.pinned = (
            self.routes.sum_down(known(self.pipes.invert_up) | known(self.pipes.invert_dn) | known(self.pipes.floor))
            > 0
        )
        self._follow_terrain(terrain)
        self._find_station_sites()

    def _follow_terrain(self, terrain: Table | None) -> None:
        """Where the ground between the manholes is below or above the straight line from one to the other."""
        self.humps: dict[int, tuple[tuple[float, float], ...]] = {}
        self.dips: dict[int, tuple[tuple[float, float], ...]] = {}
        self.sag = np.zeros(len(self.rows))
        if terrain is None:
            return
        place = np.full(self.network.pipes.size, END)
        place[self.rows] = np.arange(len(self.rows))
        points = terrain.take(np.flatnonzero(place[terrain.pipe] != END))
        pipe = place[points.pipe]
        sag = self.ground_up[pipe] + points.along * (self.ground_down - self.ground_up)[pipe] - points.ground
        self.sag = np.fmax(group_max(pipe, sag, len(self.rows)), 0)
        free, design = np.isnan(self.pipes.invert_up + self.pipes.invert_dn), self.rules.design
        for limits, where, depth in (
            (self.dips, sag > 1e-6, design.cover_min),
            (self.humps, (sag < -1e-6) & free[pipe], design.depth_max),
        ):
            for row in np.flatnonzero(where):
                limits[pipe[row]] = (*limits.get(pipe[row], ()), (points.along[row], points.ground[row] - depth))

    def _find_station_sites(self) -> None:
        """Where a station may stand, and which pipes may become its force main."""
        pipes, nodes, rules, size = self.pipes, self.network.nodes, self.rules, len(self.rows)
        inflows = np.bincount(self.network.pipes.down, minlength=nodes.size)[pipes.up]
        single = np.bincount(self.network.pipes.up, minlength=nodes.size)[pipes.up] == 1
        kind, has_inlet = nodes.kind[pipes.up], np.isin(np.arange(size), self.following)
        may_lift = (
            np.isin(kind, (BLANK, MANHOLE, PUMP))
            & single
            & (pipes.start == pipes.reversed)  # not where a lateral joins a pipe's side
            & known(nodes.ground[pipes.up])
            & (rules.design.stations == "yes")
        )
        blank = ~pipes.kind_given & np.isnan(pipes.diameter) & np.isnan(pipes.invert_up) & np.isnan(pipes.invert_dn)
        may_pump = may_lift & blank & (pipes.part == 1) & ~(pipes.population > 0) & (rules.loads.population_per_km == 0)
        passes = may_pump & has_inlet & (inflows == 1) & (kind == BLANK) & ~self.network.has_load()[pipes.up]
        # A force main ends at its last summit: beyond that it would run empty.
        run = Routes(np.where(pick(passes, self.following, False), self.following, END))
        may_pump &= self.ground_down[run.highest_down(self.ground_down)] >= self.ground_up
        self.may_lift, self.may_pump, self.passes, self.in_manhole = may_lift, may_pump, passes, kind == MANHOLE

    def reaches(self, analysis: Analysis, prices: Prices, kept_stations: Array, wanted: Array) -> dict[int, Reach]:
        """The wanted pipes, for the flows of an analysis. A station must stay at the head of the pipes `kept_stations`."""
        pipes, rules = self.pipes, self.rules
        rate = station_rate(analysis.nodes.q_design[pipes.up], rules)
        main_bore = cleansed_bore(rate, rules.pressure.bore_min, rules)
        loss = friction_loss(
            rules.pressure.friction,
            rate,
            main_bore,
            pipes.length,
            coefficient_of(rules, pipes.roughness, pipes.manning_n),
        )
        lift_cost = prices.lifting(first_known(analysis.nodes.q_mean[pipes.up], 0), rules)
        ups, downs = (np.round(pipes[name] / self.step).tolist() for name in ("invert_up", "invert_dn"))
        floors = first_known(np.ceil(pipes.floor / self.step - 1e-6), -np.inf).tolist()
        # A given invert is met by inverts, not crowns; and what is given on both sides of a manhole is not judged.
        crowns = np.isnan(pipes.invert_up) & (rules.design.match == "crowns")
        crowns_next = pick(crowns, self.following, False).tolist()
        level_settled = known(pipes.invert_dn + pick(pipes.invert_up, self.following)).tolist()
        bore_settled = known(pipes.diameter + pick(pipes.diameter, self.following)).tolist()
        sizes = np.column_stack([pipes.length, self.ground_up, self.ground_down])
        reaches = {}
        for number, options in zip(wanted.tolist(), self._options(analysis, wanted)):
            length, ground_up, ground_down = sizes[number].tolist()
            reach = Reach(self.inlets[number], length, ground_up, ground_down, options)
            reach.fixed_up, reach.fixed_down = _whole(ups[number]), _whole(downs[number])
            reach.floor_down, reach.dips = floors[number], self.dips.get(number, ())
            reach.humps = self.humps.get(number, ())
            reach.crowns_up, reach.crowns_down = bool(crowns[number]), crowns_next[number]
            reach.level_settled, reach.bore_settled = level_settled[number], bore_settled[number]
            reach.ends = self.following[number] == END
            reach.station = bool(self.given_station[number] or kept_stations[number])
            if self.may_lift[number] or reach.station:
                reach.lift_cost, reach.lift_penalty = (
                    float(lift_cost[number]),
                    CONVERTED * bool(self.in_manhole[number]),
                )
            if self.may_pump[number]:
                reach.main_bore, reach.main_loss, reach.passes = (
                    float(main_bore[number]),
                    float(first_known(loss[number], 0)),
                    bool(self.passes[number]),
                )
            reaches[number] = reach
        return reaches

    def _options(self, analysis: Analysis, wanted: Array) -> list[list[Option]]:
        pipes, rows = self.pipes.take(wanted), self.rows[wanted]
        pipes.q_dry, pipes.q_design = analysis.pipes.q_dry[rows], analysis.pipes.q_design[rows]
        pipes.ground_up, pipes.ground_down = self.ground_up[wanted], self.ground_down[wanted]
        pipes.sag, pipes.pinned = self.sag[wanted], self.pinned[wanted]
        # A side outlet that is to take a share must be as low as the main one.
        pipes.cap = np.where(pipes.split > 0, pick(analysis.network.pipes.invert_up, self.side_outlet[wanted]), np.nan)
        options = Options(pipes, self.rules, self.step)
        # No pipe needs a wider bore than pays for it or for any pipe above it, unless a coarse grid rounds so.
        self.widest[wanted] = options.widest_that_pays() if self.step < COARSE_STEP else np.inf
        return options.up_to(self.routes.max_up(self.widest)[wanted])


def _whole(level: float) -> int | None:
    return None if math.isnan(level) else int(level)
