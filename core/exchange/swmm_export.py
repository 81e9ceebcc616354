"""An analysed network as an EPA SWMM 5 model."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..analysis import Analysis
from ..gravity.pipes import by_section
from ..hydraulics.friction import bore_area, velocity_head
from ..loads.own import Load
from ..loads.peaks import mean_flow, peak_flows
from ..network.trees import pick
from ..numerics.arrays import Floats, first_known, group_max, group_min, group_sum, known, mask_of
from ..numerics.geometry import Transform
from ..numerics.graph import END
from ..numerics.single import single
from ..present.station_pump import pump_of
from ..schema.barrels import barrels_of
from ..schema.fields import GRAVITY, PRESSURE, RECTANGLE, VACUUM
from ..schema.units import INCH
from ..stations.sites import riser_losses
from .friction import main_coefficients
from .writing import InputFile, Names, report_left_out

_SECTIONS = "TITLE OPTIONS JUNCTIONS OUTFALLS DIVIDERS STORAGE CONDUITS PUMPS XSECTIONS LOSSES INFLOWS DWF CURVES REPORT COORDINATES VERTICES"
_SHAPES = ("CIRCULAR", "EGG", "RECT_CLOSED")
_SEALED = 300.0  # m of surcharge that a joint of a force main holds
_SHORT_MAIN = 10.0  # m
_MOST_FLOW = 1000.0  # m³/s, where a divider's curve ends


class SwmmExport:
    """Whatever cannot be carried over is added to the network's problems.

    Steady flow and kinematic wave need a `tree`: no loop, no rising conduit, and a divider at every fork.
    """

    def __init__(self, analysis: Analysis, to_map: Transform, flow: str, routing: str) -> None:
        self.analysis, self.network, self.flow = analysis, analysis.network, flow
        self.file, self.node_names, self.link_names = InputFile(_SECTIONS, self.network, to_map), Names(), Names()
        self.metric = self.network.units.system == "metric"
        self.length, self.rate = (self.network.units.unit(quantity).factor for quantity in ("length", "flow"))
        self.darcy = analysis.mains.law in ("colebrook", "walden") and not analysis.mains.own_c.any()
        self.routing = routing
        self.tree, self.barrels = routing != "dynwave", barrels_of(self.network.pipes)
        self._choose()
        self.at_rest = pick(analysis.mains.grade(np.zeros(analysis.mains.size)).up, analysis.mains.leaving)
        step, trials = (1, 8) if self._has_short_main() else (2, 20)
        for option in (
            f"FLOW_UNITS {'LPS' if self.metric else 'GPM'}", f"FLOW_ROUTING {routing.upper()}", "LINK_OFFSETS DEPTH",
            f"FORCE_MAIN_EQUATION {'D-W' if self.darcy else 'H-W'}", "START_DATE 01/01/2020", "START_TIME 00:00:00",
            "END_DATE 01/01/2020", "END_TIME 12:00:00", "REPORT_STEP 00:05:00", f"ROUTING_STEP {step}", "VARIABLE_STEP 0.75",
            "LENGTHENING_STEP 10", "INERTIAL_DAMPING FULL", f"MAX_TRIALS {trials}", f"MIN_SURFAREA {0.1 / self.length**2:.2f}",
        ):  # fmt: skip
            self.file.add("OPTIONS", option)
        for what in ("NODES", "LINKS"):
            self.file.add("REPORT", what, "ALL")

    def _has_short_main(self) -> bool:
        """Between two sealed nodes it needs a shorter step. Elsewhere that does harm: water is lost as pumps switch."""
        pipes = self.network.pipes
        enclosed = self.conduits & (self.sealed[pipes.up] | self.pumped) & self.sealed[pipes.down]
        return not self.tree and bool((enclosed & (pipes.length < _SHORT_MAIN)).any())

    def _choose(self) -> None:
        """Which pipes and stations have what SWMM needs."""
        analysis, pipes, problems = self.analysis, self.network.pipes, self.network.problems
        stations = analysis.stations
        whole = known(pipes.diameter + pipes.invert_up + pipes.invert_dn + self.barrels) & (pipes.length >= 1e-3)
        whole &= pipes.open & ~pipes.left_out
        self.conduits = whole & ((pipes.kind == PRESSURE) | analysis.pipes.shaped)
        sized = (
            known(stations.lvl_off + stations.vol_useful)
            & (stations.q_pump > 0)
            & ((stations.first != END) | stations.in_line)
        )
        self.wells = stations.take(np.flatnonzero(sized))
        self.is_well = mask_of(self.network.nodes.size, self.wells.node)
        self.conduits &= ~(mask_of(self.network.nodes.size, stations.node[~sized])[pipes.up] & pipes.live)
        report_left_out(self.network)
        problems.add("export_vacuum", "pipes", (pipes.kind == VACUUM) & ~pipes.left_out)
        problems.add("export_skipped", "pipes", ~self.conduits & (pipes.kind != VACUUM) & ~pipes.left_out)
        if self.tree:
            self._make_tree()
        problems.add("export_station", "manholes", stations.node, ~sized)
        self.pumped = self.conduits & pipes.live & self.is_well[pipes.up]  # these start at a pump's outlet
        self._set_levels()
        # A pump whose main lacks data still delivers, straight to that pipe's far end.
        self.direct = np.full(self.network.nodes.size, END)
        lacking = np.flatnonzero(
            pipes.live
            & ~(pipes.cycle & self.tree)
            & self.is_well[pipes.up]
            & ~self.network.has_outlet(self.pumped)[pipes.up]
            & known(self.invert[pipes.down])
        )
        self.direct[pipes.up[lacking]] = pipes.down[lacking]
        problems.add(
            "export_station", "manholes", self.is_well & ~self.network.has_outlet(self.pumped) & (self.direct == END)
        )

    def _make_tree(self) -> None:
        """Adds `dummy`: the conduits that pass their flow on uncalculated."""
        pipes, problems = self.network.pipes, self.network.problems
        # An overflow carries nothing in our results, and may lead back upstream.
        linked, size = self.conduits | pipes.live & self.is_well[pipes.up], self.network.nodes.size
        graph = sparse.csr_matrix((np.ones(linked.sum()), (pipes.up[linked], pipes.down[linked])), shape=(size, size))
        part = csgraph.connected_components(graph, connection="strong")[1]
        looped = self.conduits & (pipes.cycle | ~pipes.live & (part[pipes.up] == part[pipes.down]))
        problems.add("export_loop", "pipes", looped)
        self.conduits &= ~looped
        self.dummy = self.conduits & ((pipes.kind == PRESSURE) | (pipes.invert_up <= pipes.invert_dn))
        problems.add("export_dummy", "pipes", self.dummy & (pipes.kind == GRAVITY))
        if self.wells.size or (self.conduits & (pipes.kind == PRESSURE)).any():
            problems.add_general("export_tree", "pipes")

    def _set_levels(self) -> None:
        """Adds the nodes' `invert`, `crown` and `sealed`, and the conduits' `level_up` and `level_dn`."""
        network, pipes, size = self.network, self.network.pipes, self.network.nodes.size
        gravity = self.conduits & (pipes.kind == GRAVITY)
        self.sealed = ~network.has_inlet(gravity) & ~network.has_outlet(gravity) & ~self.is_well
        self.sealed &= network.has_outlet(self.conduits)
        ends = np.append(np.where(self.pumped, np.nan, pipes.invert_up)[self.conduits], pipes.invert_dn[self.conduits])
        node = np.append(pipes.up[self.conduits], pipes.down[self.conduits])
        self.crown = group_max(node, ends + np.tile(pipes.diameter[self.conduits], 2), size)
        lowest = np.fmin(group_min(node, ends, size), self.analysis.nodes.lowest)
        # At a sealed node SWMM loses water through any offset. At the lowest end's level the pipes stay full.
        self.invert = np.where(self.sealed, group_min(node, ends, size), lowest)
        self.invert[self.wells.node] = np.fmin(
            self.invert[self.wells.node], self.wells.lvl_off - self.analysis.rules.station.sump
        )
        outlet = group_min(pipes.up[self.pumped], pipes.invert_up[self.pumped], size)
        self.level_up = np.where(self.sealed[pipes.up], self.invert[pipes.up], pipes.invert_up)
        self.level_up = np.where(self.pumped & (pipes.kind == PRESSURE), outlet[pipes.up], self.level_up)
        self.level_dn = np.where(self.sealed[pipes.down], self.invert[pipes.down], pipes.invert_dn)
        shift = np.maximum(np.abs(self.level_up - pipes.invert_up), np.abs(self.level_dn - pipes.invert_dn))
        network.problems.add("export_level", "pipes", self.conduits & (shift > 0.005), shift=shift)

    def text(self) -> str:
        network, pipes = self.network, self.network.pipes
        used = network.has_inlet(self.conduits) | network.has_outlet(self.conduits) | self.is_well
        used[self.direct[self.direct != END]] = True
        aside = network.has_inlet(pipes.left_out) | network.has_outlet(pipes.left_out | (pipes.kind == VACUUM))
        network.problems.add("export_skipped_node", "manholes", ~used & ~aside)
        self.words = {node: self.node_names.new(network.nodes.id[node]) for node in np.flatnonzero(used)}
        self.outfalls = used & ~network.has_outlet(self.conduits) & ~self.is_well
        self._entered: set[int] = set()
        self.links = {row: self.link_names.new(pipes.id[row]) for row in np.flatnonzero(self.conduits)}
        self.starts: dict[int, tuple[str, float]] = {}  # the word and the invert of the node that each conduit leaves
        leaving = defaultdict[tuple[int, bool], list[int]](list)
        for row in self.links:
            leaving[pipes.up[row], self.pumped[row]].append(row)
        for node, word in self.words.items():
            if self.is_well[node]:
                self.starts.update(dict.fromkeys(leaving[node, False], (word, self.invert[node])))
            elif not self.outfalls[node]:
                depth = np.fmax(network.nodes.ground[node], self.crown[node]) - self.invert[node]
                sealed = self.sealed[node]
                self._add_junction(word, node, self.invert[node], 0 if sealed else depth, sealed, leaving[node, False])
        for row, node in enumerate(self.wells.node):
            self._add_station(row, leaving[node, True])
        roughness = self._manning_values()
        if not self.tree:
            law = self.analysis.mains.law if self.darcy else "hazen_williams"
            self.coefficients = main_coefficients(self.analysis, law)
        for row in self.links:
            self._add_conduit(row, roughness[row])
        self._add_inflows()
        if not self._entered:  # SWMM needs an outfall, even for a network that is one cycle
            self.file.add("OUTFALLS", self.node_names.new("outfall"), 0, "FREE")
        return self.file.text()

    def _add_junction(
        self, word: str, node: int, invert: float, depth: float, sealed: bool, outlets: list[int]
    ) -> None:
        full = sealed and not self.tree  # force mains start full
        filled = max(float(first_known(self.at_rest[node] - invert, 0)), 0) * full
        sizes = [value / self.length for value in (float(first_known(depth, 0)), filled, sealed * _SEALED, 0)]
        while self.tree and len(outlets) > 1:
            word, outlets = self._add_divider(word, node, invert, sizes, outlets)
        if outlets:
            self.file.add("JUNCTIONS", word, invert / self.length, *sizes)
            self.file.place_node(word, node)
            self.starts.update(dict.fromkeys(outlets, (word, invert)))

    def _add_divider(
        self, word: str, node: int, invert: float, sizes: list[float], outlets: list[int]
    ) -> tuple[str, list[int]]:
        """Gives the least of the outlets its share. If several remain, gives them and the word of their next node."""
        file, name = self.file, self.network.nodes.id[node]
        shares = first_known(self.analysis.pipes.q_design[outlets], 0) * self.network.pipes.live[outlets]
        diverted, *rest = (outlets[place] for place in np.argsort(shares, kind="stable"))
        curve, most = self.node_names.new(name, "share"), _MOST_FLOW / self.rate
        file.add("CURVES", curve, "DIVERSION", 0, 0)
        file.add("CURVES", curve, "", most, most * shares.min() / (shares.sum() or 1))
        file.add("DIVIDERS", word, invert / self.length, self.links[diverted], "TABULAR", curve, *sizes)
        file.place_node(word, node)
        self.starts.update(dict.fromkeys([diverted, *rest], (word, invert)))
        if len(rest) == 1:
            return word, []
        following, link = self.node_names.new(name, "fork"), self.link_names.new(name, "fork")
        file.add("CONDUITS", link, word, following, 1, 0.01, 0, 0)
        file.add("XSECTIONS", link, "DUMMY", 0, 0, 0, 0)
        return following, rest

    def _inlet(self, node: int) -> str:
        """The word for a node that a link enters. An outfall takes one link only, so each link gets one of its own."""
        if not self.outfalls[node]:
            return self.words[node]
        word = self.node_names.new(self.network.nodes.id[node]) if node in self._entered else self.words[node]
        self._entered.add(node)
        stage = self.network.nodes.outlet_hgl[node]
        self.file.add(
            "OUTFALLS",
            word,
            self.invert[node] / self.length,
            *(("FIXED", stage / self.length) if stage == stage else ("FREE",)),
            "NO",
        )
        self.file.place_node(word, node)
        return word

    def _add_station(self, row: int, leaving: list[int]) -> None:
        """A wet well, its pump, and the pump's outlet, where the conduits `leaving` start."""
        well, file = self.wells.at(row), self.file
        word, floor = self.words[well.node], self.invert[well.node]
        band = self.analysis.rules.station.band_min if well.vacuum else well.band
        area, start = well.vol_useful / band if well.vacuum else bore_area(well.well_diam), well.lvl_off + band
        depth = np.nanmax([well.ground, self.crown[well.node], start + 1]) - floor
        file.add(
            "STORAGE",
            word,
            floor / self.length,
            depth / self.length,
            (well.lvl_off - floor) / self.length,
            "FUNCTIONAL",
            0,
            0,
            area / self.length**2,
        )
        file.place_node(word, single(well.node))
        if leaving:
            outlet = self.node_names.new(single(well.id), "out")
            self._add_junction(outlet, single(well.node), self.level_up[leaving].min(), 0, True, leaving)
        elif self.direct[well.node] != END:
            outlet = self._inlet(self.direct[single(well.node)])
        else:
            return
        pump = self.link_names.new(single(well.id), "pump")
        if self.routing == "kinwave":  # it would make water out of every start and stop
            file.add("PUMPS", pump, word, outlet, "*", "ON", 0, 0)
            return
        curve = self.node_names.new(single(well.pump_pick or well.id), "curve")
        file.add(
            "PUMPS",
            pump,
            word,
            outlet,
            curve,
            "OFF",
            (start - floor) / self.length,
            (well.lvl_off - floor) / self.length,
        )
        if (installed := pump_of(well)) and well.pump_model and not self.tree:
            heads, places = np.unique(installed.head - well.allowance, return_index=True)
            for number, (head, flow) in enumerate(zip(heads, installed.flow[places])):
                file.add("CURVES", curve, "" if number else "PUMP3", head / self.length, flow / self.rate)
        else:
            file.add("CURVES", curve, "PUMP2", depth / self.length, well.q_pump / self.rate)

    def _manning_values(self) -> Floats:
        """SWMM's open channels know Manning alone, so Colebrook becomes the n that gives the same dry-weather depth."""
        pipes, results, rules = self.network.pipes, self.analysis.pipes, self.analysis.rules
        values = np.array(
            first_known(
                pipes.manning_n, np.where(pipes.kind == PRESSURE, rules.pressure.manning_n, rules.gravity.manning_n)
            )
        )
        if rules.gravity.friction == "colebrook":
            self.network.problems.add_general("export_manning", "pipes")
            for rows, conduits in by_section(pipes, rules, self.conduits & known(results.q_full)):
                radius, slope = (
                    conduits.geometry(np.minimum(first_known(results.fill_dry[rows], 0.5), 0.9))[1],
                    results.calc_slope[rows],
                )
                values[rows] = np.minimum(radius ** (2 / 3) * np.sqrt(slope) / conduits.velocity(radius, slope), 0.1)
        return values

    def _add_conduit(self, row: int, manning: float) -> None:
        pipe, file, word, mains = self.network.pipes.at(row), self.file, self.links[row], self.analysis.mains
        (start, start_invert), barrels = self.starts[row], self.barrels[row]
        offsets = (
            round(level / self.length, 9)
            for level in (self.level_up[row] - start_invert, self.level_dn[row] - self.invert[pipe.down])
        )
        file.add("CONDUITS", word, start, self._inlet(single(pipe.down)), pipe.length / self.length, manning, *offsets)
        file.place_link(word, row)
        if self.tree and self.dummy[row]:
            file.add("XSECTIONS", word, "DUMMY", 0, 0, 0, 0)
            return
        if pipe.kind == GRAVITY:
            width = pipe.width / self.length if pipe.section == RECTANGLE else 0
            file.add("XSECTIONS", word, _SHAPES[pipe.section], pipe.diameter / self.length, width, 0, 0, barrels)
            return
        coefficient = self.coefficients[row] / ((1e-3 if self.metric else INCH) if self.darcy else 1)
        file.add("XSECTIONS", word, "FORCE_MAIN", pipe.diameter / self.length, max(coefficient, 1e-6), 0, 0, barrels)
        zeta = mains.zeta[np.searchsorted(mains.rows, row)] if pipe.live else 0
        if self.pumped[row]:  # the riser's losses count in the first pipe
            well = self.wells.take(np.flatnonzero(self.wells.node == pipe.up))
            zeta += first_known(
                np.sum(riser_losses(well, mains.law, well.q_pump))
                / velocity_head(well.q_pump[0] / barrels, pipe.diameter),
                0,
            )
        file.add("LOSSES", word, 0, 0, zeta, "YES")  # without a flap gate, water surges to and fro when a pump stops

    def _flow_of(self, peaked: Load) -> Floats:
        rules = self.analysis.rules
        return mean_flow(peaked, rules) if self.flow == "mean" else peak_flows(peaked, rules)[self.flow == "design"]

    def _add_inflows(self) -> None:
        """Each node gets what its outlets carry less what its inlets bring, so that steady flows equal ours.

        Peaks do not add up, so under Harmon and the like a junction's inflow can be negative.
        """
        loads, pipes, size = self.analysis.loads, self.network.pipes, self.network.nodes.size
        in_pipes, at_nodes = self._flow_of(loads.peaked_pipes), self._flow_of(loads.peaked_nodes)
        carried = (self.conduits | pipes.live & (self.direct[pipes.up] != END)) & ~pipes.cycle
        leaving = group_sum(pipes.up[carried], in_pipes[carried], size)
        own = self.is_well | self.outfalls | ~self.network.has_outlet(carried)
        inflow = np.where(own, at_nodes, leaving) - group_sum(pipes.down[carried], in_pipes[carried], size)
        circling = self.network.has_outlet(pipes.cycle)
        inflow[circling] = (
            self._flow_of(loads.own_nodes)
            + group_sum(pipes.up[pipes.cycle], self._flow_of(loads.own_pipes)[pipes.cycle], size)
        )[circling]
        # With a negative inflow at an outfall, SWMM counts none of that outfall's flow.
        inflow[self.outfalls] = np.maximum(inflow[self.outfalls], 0)
        for node, word in self.words.items():
            if inflow[node] > 1e-12:
                self.file.add("DWF", word, "FLOW", inflow[node] / self.rate)
            elif inflow[node] < -1e-12:
                self.file.add("INFLOWS", word, "FLOW", '""', "FLOW", 1, 1, inflow[node] / self.rate)
        if (inflow[list(self.words)] < -1e-12).any():
            self.network.problems.add_general("export_negative", "manholes")
