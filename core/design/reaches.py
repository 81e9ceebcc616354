"""A network's gravity pipes as the search sees them."""

from __future__ import annotations

import math

import numpy as np

from ..analysis import Analysis
from ..fields import BLANK, GRAVITY, MANHOLE, PUMP
from ..network.graph import END, Routes
from ..network.levels import FROM_NODE, FROM_Z
from ..network.model import Network
from ..pressure.friction import friction_loss
from ..pressure.mains import coefficient_of
from ..series import gravity_bores
from ..table import Array, Table, first_known, group_first, group_max, known
from .mains import cleansed_bore, station_rate
from .prices import Prices
from .search import BROKEN, CONVERTED, RED, Option, Reach
from .slopes import REASONS, slope_limits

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
        leaders = group_first(pipes.up[rows], -analysis.loads.share[rows], pipes.id[rows].astype(str))
        leaving = np.full(nodes.size, END)
        leaving[pipes.up[rows[leaders]]] = leaders
        following = leaving[pipes.down[rows]]
        order = np.argsort(-Routes(following).sum_down(np.ones(len(rows))), kind="stable")
        self.rows, self.following = rows[order], np.append(np.argsort(order), END)[following[order]]
        self.pipes, self.ground_up, self.ground_down = pipes.take(self.rows), up[self.rows], down[self.rows]
        self.side_outlet = np.append(rows, END)[leaving[self.pipes.up]]  # the main outlet of a fork's other pipes
        self.side_outlet[self.side_outlet == self.rows] = END
        self.given_station = roles.nodes.station[self.pipes.up]
        self.routes, self.widest = Routes(self.following), np.zeros(len(rows))
        self.pinned = (
            self.routes.sum_down(known(self.pipes.invert_up) | known(self.pipes.invert_dn) | known(self.pipes.floor))
            > 0
        )
        self._dips(terrain)

    def _dips(self, terrain: Table | None) -> None:
        """Where the ground between the manholes is below the straight line from one to the other."""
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
        for row in np.flatnonzero(sag > 1e-6):
            self.dips[pipe[row]] = (
                *self.dips.get(pipe[row], ()),
                (points.along[row], points.ground[row] - self.rules.design.cover_min),
            )

    def reaches(self, analysis: Analysis, prices: Prices, kept_stations: Array, wanted: Array) -> dict[int, Reach]:
        """The wanted pipes, for the flows of an analysis. A station must stay at the head of the pipes `kept_stations`."""
        pipes, nodes, rules, size = self.pipes, self.network.nodes, self.rules, len(self.rows)
        inlets: list[list[int]] = [[] for _ in range(size)]
        for number in np.flatnonzero(self.following != END).tolist():
            inlets[self.following[number]].append(number)
        inflows = np.bincount(self.network.pipes.down, minlength=nodes.size)[pipes.up]
        single = np.bincount(self.network.pipes.up, minlength=nodes.size)[pipes.up] == 1
        kind, has_inlet = nodes.kind[pipes.up], np.isin(np.arange(size), self.following)
        may_lift = (
            np.isin(kind, (BLANK, MANHOLE, PUMP))
            & single
            & known(nodes.ground[pipes.up])
            & (rules.design.stations == "yes")
        )
        blank = ~pipes.kind_given & np.isnan(pipes.diameter) & np.isnan(pipes.invert_up) & np.isnan(pipes.invert_dn)
        may_pump = may_lift & blank & (pipes.part == 1) & ~(pipes.population > 0) & (rules.loads.population_per_km == 0)
        passes = may_pump & has_inlet & (inflows == 1) & (kind == BLANK) & ~self.network.has_load()[pipes.up]
        # A force main ends at its last summit: beyond that it would run empty.
        run = Routes(np.where(np.append(passes, False)[self.following], self.following, END))
        may_pump &= self.ground_down[run.highest_down(self.ground_down)] >= self.ground_up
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
        reaches = {}
        for number, options in zip(wanted.tolist(), self._options(analysis, wanted)):
            reach = Reach(
                inlets[number],
                float(pipes.length[number]),
                float(self.ground_up[number]),
                float(self.ground_down[number]),
                options,
            )
            reach.fixed_up, reach.fixed_down = (
                None if math.isnan(level) else int(level) for level in (ups[number], downs[number])
            )
            reach.floor_down, reach.dips, reach.ends = (
                floors[number],
                self.dips.get(number, ()),
                self.following[number] == END,
            )
            reach.station = bool(self.given_station[number] or kept_stations[number])
            if may_lift[number] or reach.station:
                reach.lift_cost, reach.lift_penalty = (
                    float(lift_cost[number]),
                    CONVERTED * bool(kind[number] == MANHOLE),
                )
            if may_pump[number]:
                reach.main_bore, reach.main_loss, reach.passes = (
                    float(main_bore[number]),
                    float(first_known(loss[number], 0)),
                    bool(passes[number]),
                )
            reaches[number] = reach
        return reaches

    def _options(self, analysis: Analysis, wanted: Array) -> list[list[Option]]:
        pipes, rows, rules, step = self.pipes.take(wanted), self.rows[wanted], self.rules, self.step
        ground_up, ground_down = self.ground_up[wanted], self.ground_down[wanted]
        series = gravity_bores(rules)
        bores = np.unique(np.append(series, np.round(pipes.diameter[known(pipes.diameter)], 6)))
        slopes = slope_limits(pipes, analysis.pipes.q_dry[rows], analysis.pipes.q_design[rows], bores, rules)
        length, given = pipes.length[:, None], known(pipes.diameter)[:, None]
        offered = np.where(given, np.abs(bores - pipes.diameter[:, None]) < 1e-6, np.isin(bores, series))
        able = offered & (np.ceil(slopes.needed * length / step - 1e-9) <= np.floor(slopes.most * length / step))
        # The least velocity is asked for unless its slope is more than the rule's limit beyond the ground's own fall.
        reasonable = rules.design.cleansing_slope_max_pm + np.maximum(ground_up - ground_down, 0) / pipes.length
        clean = (slopes.cleansing <= reasonable[:, None]) & (slopes.cleansing <= slopes.most)
        smallest = bores[np.argmax(able & (slopes.needed <= reasonable[:, None]), axis=1)]
        flushed = np.minimum(
            np.maximum(slopes.needed, (rules.design.flushed_fall / smallest)[:, None]),
            np.maximum(slopes.most, slopes.needed),
        )
        least = np.where(clean, np.maximum(slopes.needed, slopes.cleansing), flushed)
        reason = np.where(
            clean,
            np.where(slopes.cleansing > slopes.needed, REASONS.index("velocity"), slopes.reason),
            REASONS.index("flushing"),
        )
        penalty = np.where(able, RED * (~clean & (able & clean).any(axis=1)[:, None]), BROKEN)
        usable = able | offered & ~able.any(axis=1)[:, None] & (given | (bores == series[-1]))
        most, fixed_slope = np.maximum(slopes.most, least), known(pipes.slope_pm)[:, None]
        least, most = (np.where(fixed_slope, pipes.slope_pm[:, None], slope) for slope in (least, most))
        falls = [
            np.ceil(least * length / step - 1e-9),
            np.floor(most * length / step + 1e-9),
            np.ceil(slopes.needed * length / step - 1e-9),
        ]
        falls[1] = np.maximum(falls[0], falls[1])
        cap = np.where(
            pipes.split > 0, np.append(analysis.network.pipes.invert_up, np.nan)[self.side_outlet[wanted]], np.nan
        )
        tops = [
            np.fmin((ground_up - self.sag[wanted])[:, None] - rules.design.cover_min - bores, cap[:, None]),
            ground_down[:, None] - rules.design.cover_min - bores,
        ]
        # Given levels further down may leave no room for the slope that cleans; then the pipe may be flatter, and red.
        fallback = self.pinned[wanted, None] & (falls[2] < falls[0]) & ~fixed_slope
        # No pipe needs more than the widest bore that would pay for it or for any pipe above it.
        flattest = np.where(usable, falls[0] + penalty, np.inf)
        self.widest[wanted] = np.where(
            (self.ground_up - self.ground_down)[wanted] / step > falls[1][:, 0],
            bores[-1],
            bores[np.argmin(flattest, axis=1)],
        )
        limit = self.routes.max_up(self.widest)[wanted, None] if step < 0.01 else np.inf
        first_beyond = np.cumsum(usable & (bores >= limit), axis=1) <= 1 + fallback.any(axis=1)[:, None] * len(bores)
        pipe, bore = np.nonzero(usable & first_beyond)
        whole = [
            values[pipe, bore].astype(int).tolist()
            for values in (*falls, *(np.floor(top / step + 1e-6) for top in tops), reason, fallback)
        ]
        options: list[list[Option]] = [[] for _ in rows]
        for number, size, price, fall, steepest, flattest, top_up, top_down, why, relax in zip(
            pipe.tolist(), bores[bore].tolist(), penalty[pipe, bore].tolist(), *whole
        ):
            options[number].append(Option(size, fall, steepest, top_up, top_down, price, REASONS[why]))
            if relax:
                options[number].append(Option(size, flattest, steepest, top_up, top_down, price + RED, "flushing"))
        return options
