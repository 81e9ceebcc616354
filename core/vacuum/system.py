"""The vacuum mains with their pits: flows and losses by the method in use."""

from __future__ import annotations

import numpy as np

from ..basics.text import mark
from ..findings.flags import Flags
from ..hydraulics.friction import bore_area, friction_loss
from ..loads.carry import Loads
from ..loads.own import PARTS
from ..loads.peaks import peak_flows
from ..network.model import Network
from ..network.trees import Tree, pick
from ..numerics.arrays import above, below, first_known, group_sum, known
from ..numerics.graph import END
from ..numerics.table import Array, Table
from ..schema.fields import VACUUM
from ..schema.rules import Rules
from ..stations.checks import StationChecks
from . import dolecki, friction
from .sawtooth import lay_out
from .station import size_vacuum_stations

_THICKEST_WALL = 0.81  # bore over outside diameter, at SDR 11
_LEAST_BORE = 0.1
_STEEPEST_FALL = 0.02


class VacuumSystem:
    """`pits` has a row for each node with a load on a vacuum main; `profile` and `lines` one for each pipe of `tree`."""

    def __init__(self, network: Network, rules: Rules, loads: Loads, stations: Table) -> None:
        """Finds the pits, and sets the stations' `vacuum_rate`, which leaves out any pumped inflow."""
        self.network, self.rules = network, rules
        self.tree = tree = Tree(network, VACUUM, network.nodes.station, loads.share)
        pipes, nodes = network.pipes, network.nodes
        end = tree.pipes.down[tree.last]
        self.station = np.where(nodes.vacuum_station[end], np.searchsorted(stations.node, end), END)  # of each pipe
        self._places = np.unique(tree.pipes.up)
        self._feeders = np.flatnonzero((pipes.kind != VACUUM) & (tree.leaving[pipes.down] != END))
        own = Table(len(self._places))
        for part in PARTS:
            own[part] = loads.own_nodes[part][self._places] + self._fed(loads.peaked_pipes[part])
        self._inflow = peak_flows(own, rules)[0]
        station = self.station[tree.leaving[self._places]]
        summed = group_sum(station[station != END], self._inflow[station != END], stations.size)
        by_airvac = rules.vacuum.airvac_peak_factor * stations.q_mean
        stations.vacuum_rate = by_airvac if rules.vacuum.method == "airvac" else np.maximum(summed, stations.base_dry)
        self.pits, self.profile, self.lines, self.valves = Table(0), Table(0), Table(tree.size), Table(0)

    def _fed(self, values: Array) -> Array:
        places = np.searchsorted(self._places, self.network.pipes.down[self._feeders])
        return group_sum(places, values[self._feeders], len(self._places))

    def solve(self, results: Table, flags: Flags, checks: StationChecks) -> None:
        tree, lines = self.tree, self.lines
        inflow = self._inflow + self._fed(results.pumped)
        self.pits = self.network.nodes.take(self._places[inflow != 0]).as_table()
        self.pits.node, self.pits.inflow = self._places[inflow != 0], inflow[inflow != 0]
        self.pits.pipe = tree.leaving[self.pits.node]
        self.pits.station = self.station[self.pits.pipe]
        self.profile = profile = lay_out(self.network, tree, self.rules)
        lines.flow, lines.friction = (
            np.where(tree.broken, np.nan, values) for values in self._flow_and_friction(results)
        )
        lines.seals = profile.lifts * np.maximum(profile.height - tree.pipes.diameter, 0)
        stranded = np.where(self.station == END, np.nan, 0)
        lines.friction_left = tree.routes.sum_down(lines.friction) + stranded
        lines.seals_left = tree.routes.sum_down(lines.seals) + stranded
        rows = tree.rows
        results.q_design[rows], results.headloss[rows], results.lift_loss[rows] = (
            lines.flow,
            lines.friction,
            lines.seals,
        )
        results.vac_loss[rows], results.calc_lifts[rows] = lines.friction_left + lines.seals_left, profile.lifts
        velocity = np.where(lines.flow > 0, lines.flow / bore_area(tree.pipes.diameter), np.nan)
        results.velocity[rows] = results.v_peak[rows] = velocity
        if self.rules.vacuum.method == "olszewski":
            results.v_min[rows] = self.rules.vacuum.v_min
        self._check_pipes(flags)
        size_vacuum_stations(self, checks)

    def _flow_and_friction(self, results: Table) -> tuple[Array, Array]:
        tree, pits, vacuum = self.tree, self.pits, self.rules.vacuum
        bore, length, dry = tree.pipes.diameter, tree.pipes.length, results.q_dry[tree.rows]
        if vacuum.method == "olszewski":
            return dry, length * friction.shevelev(dry, bore, vacuum.shevelev_c)
        if vacuum.method == "airvac":
            mean = results.q_mean[tree.rows]
            flow = np.maximum(vacuum.airvac_peak_factor * mean, results.pumped[tree.rows])
            return flow, length * friction.airvac(flow if vacuum.friction_flow == "peak" else mean, bore)
        dolecki.size_valves(pits, self.rules)
        self.valves = dolecki.valves_above(
            pits, lambda values: tree.gather(pits.pipe, values), tree.largest(pits.pipe, pits.rate), self.rules
        )
        flow = np.maximum(self.valves.flow, dry)
        roughness = first_known(tree.pipes.roughness, self.rules.pressure.roughness)
        loss = friction_loss("colebrook", flow, bore, length + dolecki.LIFT_LENGTH * self.profile.lifts, roughness)
        two_phase = (
            friction.two_phase_multiplier(vacuum.air_ratio, vacuum.vacuum_on) if vacuum.air_valves == "yes" else 1
        )
        return flow, loss * two_phase

    def _check_pipes(self, flags: Flags) -> None:
        tree, profile, vacuum, problems = self.tree, self.profile, self.rules.vacuum, self.network.problems
        rows, pipes, flow = tree.rows, tree.pipes, self.lines.flow
        for remark, where in (
            (mark("part of a ring with no shut valve"), tree.broken),
            (mark("leads to no vacuum station"), self.station == END),
            (mark("no length"), np.isnan(pipes.length)),
            (mark("the lifts are unknown"), np.isnan(profile.lifts)),
        ):
            flags.add(remark, where, rows)
            flags.add("no_data", where, rows)
        flags.add("no_flow", flow == 0, rows)
        flags.add(mark("lifts laid out from the levels"), profile.laid & known(profile.lifts), rows)
        problems.add(
            "no_vacuum_station", "pipes", rows, (self.station == END) & (tree.routes.following == END) & ~tree.broken
        )
        problems.add("no_lifts", "pipes", rows, np.isnan(profile.lifts) & ~profile.hilly)
        problems.add("vacuum_summit", "pipes", rows, profile.hilly)
        problems.add("load_without_pit", "pipes", rows, pipes.population > 0)
        rise, lifted = profile.climb, profile.lifts * profile.height
        problems.add("lifts_short", "pipes", rows, ~profile.laid & (rise > lifted + 0.01), rise=rise, lifted=lifted)
        if vacuum.method == "airvac":
            self._check_airvac(flags)
            return
        least = (
            _THICKEST_WALL * dolecki.outside_diameter(flow)
            if vacuum.method == "dolecki"
            else np.full(tree.size, _LEAST_BORE)
        )
        flags.add(mark("too small for the method"), below(pipes.diameter, least), rows)
        problems.add("bore_small", "pipes", rows, below(pipes.diameter, least), bore=pipes.diameter, least=least)
        if vacuum.method == "olszewski" and vacuum.shevelev_c == 1 and tree.size:
            problems.add_general("shevelev_default", "pipes")

    def _check_airvac(self, flags: Flags) -> None:
        profile, vacuum, problems = self.profile, self.rules.vacuum, self.network.problems
        rows, pipes, flow = self.tree.rows, self.tree.pipes, self.lines.flow
        advised, most = airvac_limits(pipes.diameter, self.rules)
        over = above(flow * 1e3, most * 1e3)
        least = _THICKEST_WALL * vacuum.airvac_sizes[0]
        flags.add(mark("too small for the method"), over | below(pipes.diameter, least), rows)
        problems.add("bore_small", "pipes", rows, below(pipes.diameter, least), bore=pipes.diameter, least=least)
        problems.add("vacuum_flow_over", "pipes", rows, over, flow=flow, limit=most)
        problems.add(
            "vacuum_flow_high", "pipes", rows, above(flow * 1e3, advised * 1e3) & ~over, flow=flow, limit=advised
        )
        close = (profile.lifts > 1) & below(profile.spacing, vacuum.lift_spacing)
        problems.add("lifts_close", "pipes", rows, close, spacing=profile.spacing, limit=vacuum.lift_spacing)
        in_row = np.where(below(profile.spacing, vacuum.row_spacing), profile.lifts, 0)
        in_row = self.tree.routes.following_while(in_row > 0).sum_down(in_row)
        problems.add(
            "lifts_in_row", "pipes", rows, in_row > vacuum.lifts_in_row, count=in_row, limit=vacuum.lifts_in_row
        )
        fall = (profile.up - profile.down + profile.lifts * profile.height) / pipes.length
        flags.add(mark("steeper than the friction formula's range"), above(fall, _STEEPEST_FALL), rows)


def airvac_limits(bore: Array, rules: Rules) -> tuple[Array, Array]:
    """The recommended and the greatest flow of the nearest nominal size."""
    vacuum = rules.vacuum
    size = np.searchsorted((vacuum.airvac_sizes[1:] + vacuum.airvac_sizes[:-1]) / 2, bore)
    size = np.where(np.isnan(bore), END, size)
    return pick(vacuum.airvac_flows_advised, size), pick(vacuum.airvac_flows_max, size)
