"""Bores and levels for pressure and vacuum mains, and risers for lift stations."""

from __future__ import annotations

import numpy as np

from ..analysis import Analysis
from ..network.model import Network
from ..network.trees import pick
from ..numerics.arrays import first_known, known
from ..numerics.graph import END
from ..numerics.table import Array
from ..pressure.friction import bore_area
from ..schema.rules import Rules
from ..schema.series import VACUUM_BORES, VACUUM_OUTSIDE, pe_sizes
from ..vacuum.dolecki import outside_diameter
from ..vacuum.system import airvac_limits


def station_rate(inflow: Array, rules: Rules) -> Array:
    """The pump rate before any main raises it."""
    return np.maximum(rules.station.margin * first_known(inflow, 0), rules.station.min_pump_flow)


def main_cover(rules: Rules) -> float:
    return max(rules.design.cover_min, rules.pressure.frost_depth)


def _widest_clean(flow: Array, bores: Array, least: Array, velocity: float, fastest: float = np.inf) -> Array:
    first = np.searchsorted(bores, np.broadcast_to(least, flow.shape) - 1e-9)
    clean = np.searchsorted(bore_area(bores) * velocity, np.nan_to_num(flow) * (1 + 1e-9), side="right") - 1
    slow_enough = np.searchsorted(bore_area(bores) * fastest, np.nan_to_num(flow) * (1 - 1e-9))
    return bores[np.minimum(np.maximum(np.maximum(clean, first), slow_enough), len(bores) - 1)]


def cleansed_bore(flow: Array, least: Array, rules: Rules) -> Array:
    """The widest PE bore that a flow keeps clean, which needs the least head; but no less than `least`."""
    pressure = rules.pressure
    return _widest_clean(flow, pe_sizes(pressure.sdr)[1], least, pressure.v_min or 0.7, pressure.v_max)


def pressure_bores(analysis: Analysis, given: Array) -> Array:
    """A bore for each main. `given` has one item for each too, NaN where it is to be chosen."""
    mains, stations, rules = analysis.mains, analysis.stations, analysis.rules
    rate = np.where(stations.vacuum, stations.q_required, station_rate(stations.q_inflow, rules))
    middle = np.array(
        [
            pump.flow[[0, -1]].mean() if pump and model else np.nan
            for pump, model in zip(stations.pump, stations.pump_model)
        ]
    )
    rate = first_known(middle, stations.pump_flow, rate)
    own, pumping = mains.owner != END, stations.first != END
    flow = np.where(own, pick(rate, mains.owner), analysis.pipes.q_design[mains.rows])
    flow = flow / first_known(mains.barrels, 1)
    # Narrow mains, behind grinders, are for house pumps and for given rates that could not clean DN 80.
    grinding = stations.shares_main | known(middle) | known(stations.pump_flow)
    plain = mains.gather(stations.first[pumping], ~grinding[pumping]) > 0
    bores = first_known(
        given, cleansed_bore(flow, np.where(plain, rules.pressure.bore_min, rules.pressure.bore_min_grinder), rules)
    )
    return first_known(given, mains.routes.max_up(bores))


def vacuum_bores(analysis: Analysis, given: Array) -> Array:
    vacuum, rules = analysis.vacuum, analysis.rules
    flow = np.nan_to_num(vacuum.lines.flow)
    if rules.vacuum.method == "olszewski":
        bores = _widest_clean(flow, VACUUM_BORES, VACUUM_BORES[0], rules.vacuum.v_min or 0.4)
    elif rules.vacuum.method == "dolecki":
        bores = VACUUM_BORES[np.searchsorted(VACUUM_OUTSIDE, outside_diameter(flow) - 1e-9)]
    else:
        bores = VACUUM_BORES[
            np.minimum(np.searchsorted(airvac_limits(VACUUM_BORES, rules)[0], flow), len(VACUUM_BORES) - 1)
        ]
    return first_known(given, vacuum.tree.routes.max_up(first_known(given, bores)))


def size_mains(network: Network, given: Network, analysis: Analysis, step: float) -> None:
    """Fills in the blanks of `given` in `network`, for the flows of an analysis of it. Mains lie at the least cover."""
    pipes, nodes, rules, stations = network.pipes, network.nodes, analysis.rules, analysis.stations
    rows = analysis.vacuum.tree.rows
    pipes.put("diameter", rows, vacuum_bores(analysis, given.pipes.diameter[rows]))
    rows = analysis.mains.rows
    bores = pressure_bores(analysis, given.pipes.diameter[rows])
    pipes.put("diameter", rows, bores)
    depth = main_cover(rules) + bores
    for name, node in (("invert_up", pipes.up[rows]), ("invert_dn", pipes.down[rows])):
        level = np.floor((nodes.ground[node] - depth) / step + 1e-6) * step
        floor = given.pipes.floor[rows] if name == "invert_dn" else np.nan
        pipes.put(name, rows, first_known(given.pipes[name][rows], level, floor))
    lifts = stations.take(np.flatnonzero(stations.in_line))
    riser = cleansed_bore(
        first_known(lifts.pump_flow, station_rate(lifts.q_inflow, rules)), rules.pressure.bore_min, rules
    )
    for name, values in (
        ("riser_diam", riser),
        ("riser_zeta", rules.station.default_zeta),
        ("riser_len", np.ceil(np.maximum(lifts.outlet_level - lifts.lvl_floor, 1) * 10) / 10),
    ):
        nodes.put(name, lifts.node, first_known(given.nodes[name][lifts.node], values))
    wider = np.where(stations.well_fit > rules.station.well_diam, np.minimum(stations.well_fit, 40), np.nan)
    nodes.put("well_diam", stations.node, first_known(given.nodes.well_diam[stations.node], wider))
    # A station with no pipe coming in takes its own load at the depth of its main.
    alone = ~network.has_inlet(pipes.open)[stations.node] & (stations.first != END)
    node, first = stations.node[alone], rows[stations.first[alone]]
    nodes.put("inlet_lvl", node, first_known(given.nodes.inlet_lvl[node], pipes.invert_up[first]))
