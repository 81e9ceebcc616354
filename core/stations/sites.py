"""The stations, with all that is known before any pump rate is."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import bore_area, friction_loss, velocity_head
from ..loads.carry import Loads
from ..loads.peaks import mean_flow, peak_flows
from ..network.levels import FROM_NODE
from ..network.model import RoutedNetwork
from ..network.trees import pick
from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    Numbers,
    Texts,
    below,
    first_known,
    group_max,
    group_min,
    known,
    unknown,
)
from ..numerics.graph import END
from ..numerics.records import Record
from ..pressure.mains import Mains, coefficient_of
from ..schema.fields import GRAVITY
from ..schema.rules import Rules
from ..schema.units import WATER_WEIGHT
from .levels import start_level

_SIZING_FIELDS = (
    "pump_flow", "well_diam", "cycle_time", "inlet_lvl", "stop_lvl", "riser_len", "riser_diam", "riser_k", "riser_zeta",
)  # fmt: skip


@dataclass(frozen=True, eq=False)
class Sites(Record):
    """One row for each station, in the order of the nodes. So has every record of a step of the stations."""

    node: Ints
    id: Texts
    xy: Floats  # m; two columns
    kind: Texts  # pump or vacuum_station
    vacuum: Bools
    # Inputs; a rule stands in for a blank where there is one.
    ground: Floats  # m
    gw_level: Floats  # m
    pump_flow: Floats  # m³/s
    pump_model: Texts
    running: Ints  # 1 where the user marked it for the joint pump check
    well_diam: Floats  # m
    well_wt: Floats  # N
    cycle_time: Floats  # s
    inlet_lvl: Floats  # m
    stop_lvl: Floats  # m
    unusable_input: Bools  # a cell that sizes the station could not be used
    # What arrives
    people: Floats
    q_mean: Floats  # m³/s
    base_dry: Floats  # m³/s: the dry-weather peak, without what other stations deliver
    base_design: Floats  # m³/s: the design flow, likewise
    inlet: Floats  # m: `inlet_lvl`, else the lowest invert that arrives
    inlet_guessed: Bools  # it is only the manhole's own invert
    vol_buffer: Floats  # m³
    lvl_on: Floats  # m
    # The way out
    first: Ints  # the first pipe of its main, as a place among the mains, or END
    in_line: Bools  # it has a gravity outlet and no main, so it lifts within its own shaft
    outlet_level: Floats  # m, of that outlet
    allowance: Floats  # m of head: the reserve, and the vacuum in a tank
    has_riser: Bools
    riser_len: Floats  # m
    riser_diam: Floats  # m
    riser_zeta: Floats
    riser_friction: Floats  # the coefficient of the friction law in use
    shares_main: Bools
    widest: Floats  # m: the bore in its own main, which ends where another pump's flow joins
    narrowest: Floats  # m, likewise
    smallest: Floats  # m: the least bore from the pump to the outlet
    q_cleansing: Floats  # m³/s: gives the least velocity in the widest bore
    grinder: Floats  # 1 where it needs one


def find_sites(network: RoutedNetwork, rules: Rules, loads: Loads, mains: Mains) -> Sites:
    pipes, rows = network.pipes, np.flatnonzero(network.nodes.station)
    given, first = network.nodes.take(rows), mains.leaving[rows]
    vacuum, well_diam = given.vacuum_station, first_known(given.well_diam, rules.station.well_diam)

    total = loads.total_nodes.take(rows)
    base_dry, base_design = peak_flows(loads.peaked_nodes.take(rows), rules)
    buffered = total.people <= (rules.station.buffer_up_to or np.inf)
    vol_buffer = np.where(vacuum, np.nan, rules.station.buffer_per_person * total.people * buffered)
    gravity = pipes.live & (pipes.kind == GRAVITY)
    inlet = np.where(vacuum, np.nan, first_known(given.inlet_lvl, _lowest_inlet(network, rows, gravity)))
    inlet_from_node = network.has_inlet(gravity & (pipes.source_dn == FROM_NODE))[rows]

    in_line = (first == END) & network.has_outlet(pipes.live)[rows]
    tank_vacuum = rules.vacuum.vacuum_off / WATER_WEIGHT if rules.vacuum.tank_under_vacuum == "yes" else 0
    bores, own = mains.pipes.diameter, mains.owner != END
    riser_diam = first_known(given.riser_diam, pick(bores, first))
    in_shaft = np.where(in_line, riser_diam, np.nan)
    widest = first_known(group_max(mains.owner[own], mains.joint_bore[own], len(rows)), in_shaft)
    least_on_route = bores[mains.routes.highest_down(-first_known(bores, np.inf))]
    smallest = np.fmin(pick(least_on_route, first), riser_diam)
    return Sites(
        node=rows,
        id=given.id,
        xy=given.xy,
        kind=np.where(vacuum, "vacuum_station", "pump").astype(object),
        vacuum=vacuum,
        ground=given.ground,
        gw_level=given.gw_level,
        pump_flow=given.pump_flow,
        pump_model=given.pump_model,
        running=given.running,
        well_diam=well_diam,
        well_wt=given.well_wt,
        cycle_time=first_known(given.cycle_time, rules.station.cycle_time),
        inlet_lvl=given.inlet_lvl,
        stop_lvl=np.where(vacuum, first_known(given.stop_lvl, given.invert), given.stop_lvl),
        unusable_input=np.logical_or.reduce([given.is_faulty(name) for name in _SIZING_FIELDS]),
        people=total.people,
        q_mean=mean_flow(total, rules),
        base_dry=base_dry,
        base_design=base_design,
        inlet=inlet,
        inlet_guessed=inlet_from_node & (inlet == given.invert),
        vol_buffer=vol_buffer,
        lvl_on=start_level(inlet, vol_buffer, well_diam, rules.station),
        first=first,
        in_line=in_line,
        outlet_level=np.where(in_line, _lowest(network, rows, pipes.live, pipes.up, pipes.invert_up), np.nan),
        allowance=rules.station.head_allowance + np.where(vacuum, tank_vacuum, 0.0),
        has_riser=known(given.riser_len) | known(given.riser_zeta),
        riser_len=given.riser_len,
        riser_diam=riser_diam,
        riser_zeta=given.riser_zeta,
        riser_friction=coefficient_of(rules, given.riser_k, unknown(len(rows))),
        shares_main=pick(mains.shared[mains.last], first, False),
        widest=widest,
        narrowest=first_known(group_min(mains.owner[own], mains.joint_bore[own], len(rows)), in_shaft),
        smallest=smallest,
        q_cleansing=rules.pressure.v_min * bore_area(widest),
        grinder=np.where(known(smallest), below(smallest, rules.pressure.bore_min), np.nan),
    )


def _lowest(network: RoutedNetwork, rows: Ints, among: Bools, node: Ints, levels: Floats) -> Floats:
    """At each station, the lowest of these pipes' ends. `node` and `levels` are those of one end of every pipe."""
    among = among & network.nodes.station[node]
    return group_min(np.searchsorted(rows, node[among]), levels[among], len(rows))


def _lowest_inlet(network: RoutedNetwork, rows: Ints, gravity: Bools) -> Floats:
    """Of the gravity pipes, or of any pipes where no gravity pipe arrives."""
    pipes = network.pipes
    of_gravity = _lowest(network, rows, gravity, pipes.down, pipes.invert_dn)
    of_any = _lowest(network, rows, pipes.live, pipes.down, pipes.invert_dn)
    return np.where(network.has_inlet(gravity)[rows], of_gravity, of_any)


def riser_losses(sites: Sites, law: str, flow: Numbers) -> tuple[Floats, Floats]:
    """Friction, and the local losses Σζ v²/2g, inside the well; in m."""
    length, zeta = first_known(sites.riser_len, 0), first_known(sites.riser_zeta, 0)
    friction = friction_loss(law, flow, sites.riser_diam, length, sites.riser_friction)
    local = zeta * velocity_head(flow, sites.riser_diam)
    return np.where(sites.has_riser, friction, 0), np.where(sites.has_riser, local, 0)


def level_to_reach(sites: Sites, mains: Mains, grade_up: Floats, flow: Numbers) -> Floats:
    """The level that each pump must lift to: the grade line at the station, the riser's losses and the allowance."""
    friction, local = riser_losses(sites, mains.law, flow)
    outside = np.where(sites.in_line, sites.outlet_level, pick(grade_up, sites.first))
    return outside + friction + local + sites.allowance
