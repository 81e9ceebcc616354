"""The table of stations, with all that is known before any pump rate is."""

from __future__ import annotations

import numpy as np

from ..hydraulics.friction import bore_area, friction_loss, velocity_head
from ..loads.carry import Loads
from ..loads.peaks import mean_flow, peak_flows
from ..network.levels import FROM_NODE
from ..network.model import Network
from ..network.trees import pick
from ..numerics.arrays import below, first_known, group_max, group_min, known
from ..numerics.graph import END
from ..numerics.table import Array, Table
from ..pressure.mains import Mains, coefficient_of
from ..schema.fields import GRAVITY
from ..schema.rules import Rules
from ..schema.units import WATER_WEIGHT
from .well import start_level


def station_table(network: Network, rules: Rules, loads: Loads, mains: Mains) -> Table:
    """One row per station: its node's inputs, `node`, and `first`, the first pipe of its main or END.

    A station with a gravity outlet and no main is `in_line`: it lifts within its own shaft, to `outlet_level`.
    """
    pipes, nodes = network.pipes, network.nodes
    rows = np.flatnonzero(nodes.station)
    stations = nodes.take(rows).as_table()
    stations.node, stations.first, stations.vacuum = rows, mains.leaving[rows], stations.vacuum_station
    stations.kind = np.where(stations.vacuum, "vacuum_station", "pump").astype(object)
    stations.well_diam = first_known(stations.well_diam, rules.station.well_diam)
    stations.cycle_time = first_known(stations.cycle_time, rules.station.cycle_time)

    def lowest(where: Array, node: Array, levels: Array) -> Array:
        where = where & nodes.station[node]
        return group_min(np.searchsorted(rows, node[where]), levels[where], len(rows))

    gravity = pipes.live & (pipes.kind == GRAVITY)
    inlet = first_known(stations.inlet_lvl, lowest(gravity, pipes.down, pipes.invert_dn))
    inlet = np.where(
        network.has_inlet(gravity)[rows], inlet, first_known(inlet, lowest(pipes.live, pipes.down, pipes.invert_dn))
    )
    stations.inlet = np.where(stations.vacuum, np.nan, inlet)
    stations.inlet_guessed = network.has_inlet(gravity & (pipes.source_dn == FROM_NODE))[rows] & (
        stations.inlet == stations.invert
    )
    stations.stop_lvl = np.where(stations.vacuum, first_known(stations.stop_lvl, stations.invert), stations.stop_lvl)
    stations.in_line = (stations.first == END) & network.has_outlet(pipes.live)[rows]
    stations.outlet_level = np.where(stations.in_line, lowest(pipes.live, pipes.up, pipes.invert_up), np.nan)
    held = rules.vacuum.vacuum_off / WATER_WEIGHT if rules.vacuum.tank_under_vacuum == "yes" else 0
    stations.allowance = rules.station.head_allowance + stations.vacuum * held

    total = loads.total_nodes.take(rows)
    stations.people, stations.q_mean = total.people, mean_flow(total, rules)
    stations.base_dry, stations.base_design = peak_flows(loads.peaked_nodes.take(rows), rules)
    buffered = stations.people <= (rules.station.buffer_up_to or np.inf)
    stations.vol_buffer = np.where(
        stations.vacuum, np.nan, rules.station.buffer_per_person * stations.people * buffered
    )
    stations.lvl_on = start_level(stations, rules)
    _add_main(stations, rules, mains)
    return stations


def _add_main(stations: Table, rules: Rules, mains: Mains) -> None:
    """The riser, and the station's own main: the pipes up to where another pump's flow joins."""
    bores, pumping = mains.pipes.diameter, np.flatnonzero(stations.first != END)
    stations.has_riser = known(stations.riser_len) | known(stations.riser_zeta)
    stations.riser_diam = first_known(stations.riser_diam, pick(bores, stations.first))
    stations.riser_friction = coefficient_of(rules, stations.riser_k, np.full(stations.size, np.nan))
    count = mains.gather(stations.first[pumping], np.ones(len(pumping)))
    owner = mains.largest(stations.first[pumping], pumping + 1).astype(int) - 1
    mains.owner = np.where((count < 1.5) & (owner >= 0), owner, END)
    own = mains.owner != END
    in_shaft = np.where(stations.in_line, stations.riser_diam, np.nan)
    stations.widest = first_known(group_max(mains.owner[own], mains.joint_bore[own], stations.size), in_shaft)
    stations.narrowest = first_known(group_min(mains.owner[own], mains.joint_bore[own], stations.size), in_shaft)
    stations.shares_main = pick(count[mains.last], stations.first) > 1.5
    stations.q_cleansing = rules.pressure.v_min * bore_area(stations.widest)
    smallest = pick(bores[mains.routes.highest_down(-first_known(bores, np.inf))], stations.first)
    stations.smallest = np.fmin(smallest, stations.riser_diam)
    stations.grinder = np.where(known(stations.smallest), below(stations.smallest, rules.pressure.bore_min), np.nan)


def riser_losses(stations: Table, law: str, flow: Array) -> tuple[Array, Array]:
    """Friction and local losses inside the well."""
    length, zeta = first_known(stations.riser_len, 0), first_known(stations.riser_zeta, 0)
    friction = friction_loss(law, flow, stations.riser_diam, length, stations.riser_friction)
    local = zeta * velocity_head(flow, stations.riser_diam)
    return np.where(stations.has_riser, friction, 0), np.where(stations.has_riser, local, 0)


def level_to_reach(stations: Table, mains: Mains, grade_up: Array, flow: Array) -> Array:
    """The level that each pump must lift to: the grade line at the station, the riser's losses and the allowance."""
    friction, local = riser_losses(stations, mains.law, flow)
    return (
        np.where(stations.in_line, stations.outlet_level, pick(grade_up, stations.first))
        + friction
        + local
        + stations.allowance
    )
