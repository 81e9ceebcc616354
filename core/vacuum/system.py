"""The vacuum mains with their pits: flows, losses and the vacuum needed, by the method in use."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import bore_area, friction_loss
from ..loads.flows import Flows
from ..network.model import RoutedNetwork
from ..network.trees import Tree, pick
from ..numerics.arrays import Floats, Ints, Texts, first_known, group_min, unknown
from ..numerics.by_name import all_unknown, parts_of
from ..numerics.graph import END, Routes
from ..numerics.records import Record
from ..schema.fields import GRAVITY
from ..schema.rules import Rules
from ..stations.sites import Sites
from . import friction
from .collection import Collection
from .dolecki import LIFT_LENGTH, Valves, ValvesAbove, size_valves, valves_above
from .sawtooth import Profile, lay_out

OLSZEWSKI_RESERVE = 0.5  # m of vacuum


@dataclass(frozen=True, eq=False)
class PitSites(Record):
    """One row for each node with a load on a vacuum main."""

    node: Ints
    id: Texts
    pipe: Ints  # the place in the tree of the pipe that leaves it
    station: Ints  # or END
    inflow: Floats  # m³/s
    invert: Floats  # m: its liquid level
    valve_flow: Floats  # m³/s, as given
    pit_vol: Floats  # m³, as given


@dataclass(frozen=True, eq=False)
class PitNeeds(Record):
    """One row for each pit. The last four are Olszewski's, and unknown under the other methods."""

    friction: Floats  # m, to the station
    seals: Floats  # m, to the station
    pipe_level: Floats  # m
    needs: Floats  # m of vacuum at the station
    inlet: Floats  # m: the level of the station's inlet
    startup: Floats  # m of vacuum to start
    crest: Floats  # m: the highest point of the main from here on
    lowest_ground: Floats  # m, at the pit and at the gravity manholes that feed it


@dataclass(frozen=True, eq=False)
class Pits(PitSites, Valves, PitNeeds):
    """The valves are Dolecki's, and unknown under the other methods."""


@dataclass(frozen=True, eq=False)
class Lines(Record):
    """One row for each vacuum pipe."""

    flow: Floats  # m³/s
    velocity: Floats  # m/s of the liquid alone
    friction: Floats  # m
    seals: Floats  # m
    friction_left: Floats  # m from its head to the station
    seals_left: Floats  # m, likewise


@dataclass(frozen=True, eq=False)
class VacuumSystem:
    """All but `pits` have one row for each pipe of `tree`."""

    tree: Tree
    station: Ints  # that it leads to, or END
    profile: Profile
    valves: ValvesAbove  # Dolecki's
    lines: Lines
    pits: Pits


def solve_vacuum(
    network: RoutedNetwork, rules: Rules, collection: Collection, flows: Flows, sites: Sites
) -> VacuumSystem:
    tree = collection.tree
    pits = _find_pits(network, collection, flows)
    profile = lay_out(network, tree, rules)
    if rules.vacuum.method == "dolecki":
        valves = size_valves(pits.inflow, pits.valve_flow, pits.pit_vol, rules.vacuum)
        above = valves_above(tree, pits.pipe, pits.inflow, valves, rules.vacuum)
    else:
        valves, above = all_unknown(Valves, pits.size), all_unknown(ValvesAbove, tree.size)
    lines = _find_lines(collection, flows.take(tree.rows), profile, above, rules)
    needs = _find_needs(network, tree, pits, profile, lines, sites, rules)
    return VacuumSystem(tree, collection.station, profile, above, lines, Pits(**parts_of(pits, valves, needs)))


def _find_pits(network: RoutedNetwork, collection: Collection, flows: Flows) -> PitSites:
    inflow = collection.inflow + collection.intakes.arriving(flows.pumped)
    node = collection.intakes.node[inflow != 0]
    nodes, pipe = network.nodes, collection.tree.leaving[node]
    return PitSites(
        node=node,
        id=nodes.id[node],
        pipe=pipe,
        station=collection.station[pipe],
        inflow=inflow[inflow != 0],
        invert=nodes.invert[node],
        valve_flow=nodes.valve_flow[node],
        pit_vol=nodes.pit_vol[node],
    )


def _find_lines(collection: Collection, flows: Flows, profile: Profile, valves: ValvesAbove, rules: Rules) -> Lines:
    tree, vacuum = collection.tree, rules.vacuum
    bore, length = tree.pipes.diameter, tree.pipes.length
    if vacuum.method == "airvac":
        flow = np.maximum(vacuum.airvac_peak_factor * flows.q_mean, flows.pumped)
        loss = length * friction.airvac(flow if vacuum.friction_flow == "peak" else flows.q_mean, bore)
    elif vacuum.method == "dolecki":
        flow = np.maximum(valves.flow, flows.q_dry)
        roughness = first_known(tree.pipes.roughness, rules.pressure.roughness)
        loss = friction_loss("colebrook", flow, bore, length + LIFT_LENGTH * profile.lifts, roughness)
        if vacuum.air_valves == "yes":
            loss = loss * friction.two_phase_multiplier(vacuum.air_ratio, vacuum.vacuum_on)
    else:
        flow = flows.q_dry
        loss = length * friction.shevelev(flow, bore, vacuum.shevelev_c)
    flow, loss = np.where(tree.broken, np.nan, flow), np.where(tree.broken, np.nan, loss)
    seals = friction.seal_loss(profile.lifts, profile.height, bore)
    stranded = collection.station == END
    return Lines(
        flow=flow,
        velocity=np.where(flow > 0, flow / bore_area(bore), np.nan),
        friction=loss,
        seals=seals,
        friction_left=np.where(stranded, np.nan, tree.routes.sum_down(loss)),
        seals_left=np.where(stranded, np.nan, tree.routes.sum_down(seals)),
    )


def _find_needs(
    network: RoutedNetwork, tree: Tree, pits: PitSites, profile: Profile, lines: Lines, sites: Sites, rules: Rules
) -> PitNeeds:
    """In m of water, with hf the friction and hs the seals on the way to the station:

    Airvac: H = hf + hs + `valve_vacuum`
    Dolecki: H = z_pipe − z_pit + hf + hs + `valve_vacuum`
    Olszewski: H = z_inlet − z_pit + hf + 0.5, and to start H0 = z_pipe − z_pit + hs
    """
    loss, seals, pipe_level = lines.friction_left[pits.pipe], lines.seals_left[pits.pipe], profile.up[pits.pipe]
    inlet = startup = crest = lowest_ground = unknown(pits.size)
    if rules.vacuum.method == "airvac":
        needs = loss + seals + rules.vacuum.valve_vacuum
    elif rules.vacuum.method == "dolecki":
        needs = pipe_level - pits.invert + loss + seals + rules.vacuum.valve_vacuum
    else:
        inlet = first_known(pick(sites.inlet_lvl, pits.station), profile.down[tree.last[pits.pipe]])
        needs = inlet - pits.invert + loss + OLSZEWSKI_RESERVE
        startup = pipe_level - pits.invert + seals
        if pits.size:
            crests = first_known(profile.crest, -np.inf)
            crest = crests[tree.routes.highest_down(crests)][pits.pipe]
            lowest_ground = _lowest_ground(network, tree)[pits.node]
    return PitNeeds(
        friction=loss,
        seals=seals,
        pipe_level=pipe_level,
        needs=needs,
        inlet=inlet,
        startup=startup,
        crest=crest,
        lowest_ground=lowest_ground,
    )


def _lowest_ground(network: RoutedNetwork, tree: Tree) -> Floats:
    """At each node where gravity pipes end: the lowest ground there and at the manholes that drain to it."""
    pipes, nodes = network.pipes, network.nodes
    gravity = pipes.live & (pipes.kind == GRAVITY) & ~nodes.station[pipes.up] & (tree.leaving[pipes.up] == END)
    following = np.full(nodes.size, END)
    following[pipes.up[gravity]] = pipes.down[gravity]
    return group_min(Routes(following).last(), nodes.ground, nodes.size)


def airvac_limits(bore: Floats, rules: Rules) -> tuple[Floats, Floats]:
    """The recommended and the greatest flow of the nearest nominal size, in m³/s."""
    vacuum = rules.vacuum
    between_sizes = (vacuum.airvac_sizes[1:] + vacuum.airvac_sizes[:-1]) / 2
    size = np.where(np.isnan(bore), END, np.searchsorted(between_sizes, bore))
    return pick(vacuum.airvac_flows_advised, size), pick(vacuum.airvac_flows_max, size)
