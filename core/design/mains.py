"""Bores and levels for pressure and vacuum mains, and risers for lift stations."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..analysis import Analysis
from ..hydraulics.friction import bore_area
from ..network.model import Network, Nodes, Pipes
from ..network.trees import pick
from ..numerics.arrays import Floats, Ints, Numbers, first_known, known, with_values
from ..numerics.graph import END
from ..schema.fields import MANHOLE_INPUTS
from ..schema.rules import Rules
from ..schema.series import VACUUM_BORES, VACUUM_OUTSIDE, pe_sizes
from ..vacuum.dolecki import outside_diameter
from ..vacuum.system import airvac_limits
from .given import Given

_PRESSURE_CLEAN, _VACUUM_CLEAN = 0.7, 0.4  # m/s; they size a main where the rules ask for no least velocity
_SHORTEST_RISER = 1.0  # m


def station_rate(inflow: Floats, rules: Rules) -> Floats:
    """The pump rate before any main raises it: Q_p = max(margin · Q_in, min_pump_flow), in m³/s."""
    return np.maximum(rules.station.margin * first_known(inflow, 0), rules.station.min_pump_flow)


def main_cover(rules: Rules) -> float:
    return max(rules.design.cover_min, rules.pressure.frost_depth)


def _widest_clean(flow: Floats, bores: Floats, least: Numbers, velocity: float, fastest: float = np.inf) -> Floats:
    first = np.searchsorted(bores, np.broadcast_to(least, flow.shape) - 1e-9)
    clean = np.searchsorted(bore_area(bores) * velocity, np.nan_to_num(flow) * (1 + 1e-9), side="right") - 1
    slow_enough = np.searchsorted(bore_area(bores) * fastest, np.nan_to_num(flow) * (1 - 1e-9))
    return bores[np.minimum(np.maximum(np.maximum(clean, first), slow_enough), len(bores) - 1)]


def cleansed_bore(flow: Floats, least: Numbers, rules: Rules) -> Floats:
    """The widest PE bore that a flow keeps clean, which needs the least head; but no less than `least`."""
    pressure = rules.pressure
    return _widest_clean(flow, pe_sizes(pressure.sdr)[1], least, pressure.v_min or _PRESSURE_CLEAN, pressure.v_max)


def pressure_bores(analysis: Analysis, given: Floats) -> Floats:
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


def vacuum_bores(analysis: Analysis, given: Floats) -> Floats:
    vacuum, rules = analysis.vacuum, analysis.rules
    flow = np.nan_to_num(vacuum.lines.flow)
    if rules.vacuum.method == "olszewski":
        bores = _widest_clean(flow, VACUUM_BORES, VACUUM_BORES[0], rules.vacuum.v_min or _VACUUM_CLEAN)
    elif rules.vacuum.method == "dolecki":
        bores = VACUUM_BORES[np.searchsorted(VACUUM_OUTSIDE, outside_diameter(flow) - 1e-9)]
    else:
        bores = VACUUM_BORES[
            np.minimum(np.searchsorted(airvac_limits(VACUUM_BORES, rules)[0], flow), len(VACUUM_BORES) - 1)
        ]
    return first_known(given, vacuum.tree.routes.max_up(first_known(given, bores)))


def size_mains(network: Network, given: Given, analysis: Analysis, step: float) -> Network:
    """`network` with the blanks of `given` filled in, for the flows of an analysis of it."""
    network = replace(network, pipes=_laid_mains(network, given, analysis, step))
    return replace(network, nodes=_fitted_stations(network, given.network.nodes, analysis))


def _laid_mains(network: Network, given: Given, analysis: Analysis, step: float) -> Pipes:
    """Pressure mains lie at the least cover."""
    pipes, own, ground = network.pipes, given.network.pipes, network.nodes.ground
    vacuum, rows = analysis.vacuum.tree.rows, analysis.mains.rows
    diameter = with_values(pipes.diameter, vacuum, vacuum_bores(analysis, own.diameter[vacuum]))
    diameter[rows] = pressure_bores(analysis, own.diameter[rows])
    depth = main_cover(analysis.rules) + diameter[rows]
    high, low = (np.floor((ground[node[rows]] - depth) / step + 1e-6) * step for node in (pipes.up, pipes.down))
    return replace(
        pipes,
        diameter=diameter,
        invert_up=with_values(pipes.invert_up, rows, first_known(own.invert_up[rows], high)),
        invert_dn=with_values(pipes.invert_dn, rows, first_known(own.invert_dn[rows], low, given.floor[rows])),
    )


def _fitted_stations(network: Network, given: Nodes, analysis: Analysis) -> Nodes:
    """Risers for lift stations, wells that are wide enough, and inlet levels."""
    pipes, nodes, rules, stations = network.pipes, network.nodes, analysis.rules, analysis.stations

    def filled_in(now: Floats, own: Floats, rows: Ints, chosen: Numbers) -> Floats:
        return with_values(now, rows, first_known(own[rows], chosen))

    lifts = stations.take(np.flatnonzero(stations.in_line))
    rate = first_known(lifts.pump_flow, station_rate(lifts.q_inflow, rules))
    riser_bore = cleansed_bore(rate, rules.pressure.bore_min, rules)
    riser_length = np.ceil(np.maximum(lifts.outlet_level - lifts.lvl_floor, _SHORTEST_RISER) * 10) / 10
    fitting = np.minimum(stations.well_fit, MANHOLE_INPUTS["well_diam"].high)
    wider = np.where(stations.well_fit > rules.station.well_diam, fitting, np.nan)
    # A station with no pipe coming in takes its own load at the depth of its main.
    alone = ~network.has_inlet(pipes.open)[stations.node] & (stations.first != END)
    main_level = pipes.invert_up[analysis.mains.rows[stations.first[alone]]]
    return replace(
        nodes,
        riser_diam=filled_in(nodes.riser_diam, given.riser_diam, lifts.node, riser_bore),
        riser_zeta=filled_in(nodes.riser_zeta, given.riser_zeta, lifts.node, rules.station.default_zeta),
        riser_len=filled_in(nodes.riser_len, given.riser_len, lifts.node, riser_length),
        well_diam=filled_in(nodes.well_diam, given.well_diam, stations.node, wider),
        inlet_lvl=filled_in(nodes.inlet_lvl, given.inlet_lvl, stations.node[alone], main_level),
    )
