"""A network's gravity pipes as the search sees them."""

from __future__ import annotations

import math

import numpy as np

from ..analysis import Analysis
from ..hydraulics.friction import friction_loss
from ..network.trees import pick
from ..numerics.arrays import Bools, Floats, Ints, first_known, known, with_values
from ..numerics.graph import END
from ..pressure.mains import coefficient_of
from .mains import cleansed_bore, station_rate
from .options import Demands, options_for, options_up_to, widest_that_pays
from .prices import Prices
from .search import COARSE_STEP, CONVERTED, Option, Reach
from .tree import GravityTree, Relief, StationSites


def bore_options(
    tree: GravityTree, relief: Relief, analysis: Analysis, wanted: Ints, widest: Floats, step: float
) -> tuple[dict[int, list[Option]], Floats]:
    """The options of the wanted pipes, for the flows of an analysis; and `widest`, the widest bore that pays for each
    pipe of the tree, brought up to date."""
    pipes, rows = tree.pipes.take(wanted), tree.rows[wanted]
    demands = Demands(
        q_dry=analysis.pipes.q_dry[rows],
        q_design=analysis.pipes.q_design[rows],
        ground_up=tree.ground_up[wanted],
        ground_down=tree.ground_down[wanted],
        sag=relief.sag[wanted],
        # A side outlet that is to take a share must be as low as the main one.
        cap=np.where(pipes.split > 0, pick(analysis.network.pipes.invert_up, tree.side_outlet[wanted]), np.nan),
        pinned=tree.pinned[wanted],
    )
    options = options_for(pipes, demands, analysis.rules, step)
    # No pipe needs a wider bore than pays for it or for any pipe above it, unless a coarse grid rounds so.
    widest = with_values(widest, wanted, widest_that_pays(options) if step < COARSE_STEP else np.inf)
    return dict(zip(wanted.tolist(), options_up_to(options, tree.routes.max_up(widest)[wanted]))), widest


def reaches_of(
    tree: GravityTree,
    relief: Relief,
    sites: StationSites,
    options: dict[int, list[Option]],
    kept_stations: Bools,
    analysis: Analysis,
    prices: Prices,
    step: float,
) -> dict[int, Reach]:
    """The pipes that `options` names. A station must stay at the head of the pipes `kept_stations`."""
    pipes, following, rules = tree.pipes, tree.following, analysis.rules
    rate = station_rate(analysis.nodes.q_design[pipes.up], rules)
    main_bore = cleansed_bore(rate, rules.pressure.bore_min, rules)
    coefficient = coefficient_of(rules, pipes.roughness, pipes.manning_n)
    main_loss = first_known(friction_loss(rules.pressure.friction, rate, main_bore, pipes.length, coefficient), 0)
    lift_cost = prices.lifting(first_known(analysis.nodes.q_mean[pipes.up], 0), rules)
    ups, downs = np.round(pipes.invert_up / step).tolist(), np.round(pipes.invert_dn / step).tolist()
    floors = first_known(np.ceil(tree.floor / step - 1e-6), -np.inf).tolist()
    # A given invert is met by inverts, not crowns; and what is given on both sides of a manhole is not judged.
    crowns = np.isnan(pipes.invert_up) & (rules.design.match == "crowns")
    crowns_next = pick(crowns, following, False).tolist()
    level_settled = known(pipes.invert_dn + pick(pipes.invert_up, following)).tolist()
    bore_settled = known(pipes.diameter + pick(pipes.diameter, following)).tolist()
    station = tree.given_station | kept_stations
    lifts, pumps = (sites.may_lift | station).tolist(), sites.may_pump.tolist()
    return {
        number: Reach(
            inlets=tree.inlets[number],
            length=float(pipes.length[number]),
            ground_up=float(tree.ground_up[number]),
            ground_down=float(tree.ground_down[number]),
            options=own_options,
            fixed_up=_whole(ups[number]),
            fixed_down=_whole(downs[number]),
            floor_down=floors[number],
            dips=relief.dips.get(number, ()),
            humps=relief.humps.get(number, ()),
            lift_cost=float(lift_cost[number]) if lifts[number] else None,
            lift_penalty=CONVERTED if lifts[number] and sites.in_manhole[number] else 0.0,
            station=bool(station[number]),
            main_bore=float(main_bore[number]) if pumps[number] else None,
            main_loss=float(main_loss[number]) if pumps[number] else 0.0,
            passes=pumps[number] and bool(sites.passes[number]),
            crowns_up=bool(crowns[number]),
            crowns_down=crowns_next[number],
            level_settled=level_settled[number],
            bore_settled=bore_settled[number],
            ends=bool(following[number] == END),
        )
        for number, own_options in options.items()
    }


def _whole(level: float) -> int | None:
    return None if math.isnan(level) else int(level)
