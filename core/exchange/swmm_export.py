"""An analysed network as an EPA SWMM 5 model."""

from __future__ import annotations

import numpy as np

from ..analysis import Analysis
from ..fields import GRAVITY, PRESSURE, RECTANGLE, VACUUM
from ..geometry import Transform
from ..gravity.pipes import by_section
from ..loads.peaks import mean_flow, peak_flows
from ..network.graph import END
from ..network.trees import pick
from ..pressure.friction import bore_area, velocity_head
from ..stations.table import riser_losses
from ..table import Array, Table, first_known, group_max, group_min, group_sum, known, mask_of
from ..units import INCH
from .writing import InputFile, Names

_SECTIONS = "TITLE OPTIONS JUNCTIONS OUTFALLS STORAGE CONDUITS PUMPS XSECTIONS LOSSES INFLOWS DWF CURVES REPORT COORDINATES VERTICES"
_SHAPES = ("CIRCULAR", "EGG", "RECT_CLOSED")
_SEALED = 300.0  # m of surcharge that a joint of a force main holds


class SwmmExport:
    """Whatever cannot be carried over is added to the network's problems."""

    def __init__(self, analysis: Analysis, to_map: Transform, flow: str, routing: str) -> None:
        self.analysis, self.network, self.flow = analysis, analysis.network, flow
        self.file, self.node_names, self.link_names = InputFile(_SECTIONS, self.network, to_map), Names(), Names()
        self.metric = self.network.units.system == "metric"
        self.length, self.rate = (self.network.units.unit(quantity).factor for quantity in ("length", "flow"))
        self.darcy = analysis.mains.law in ("colebrook", "walden")
        self._choose()
        self.at_rest = pick(analysis.mains.grade(np.zeros(analysis.mains.size)).up, analysis.mains.leaving)
        for option in (
            f"FLOW_UNITS {'LPS' if self.metric else 'GPM'}", f"FLOW_ROUTING {routing.upper()}", "LINK_OFFSETS DEPTH",
            f"FORCE_MAIN_EQUATION {'D-W' if self.darcy else 'H-W'}", "START_DATE 01/01/2020", "START_TIME 00:00:00",
            "END_DATE 01/01/2020", "END_TIME 12:00:00", "REPORT_STEP 00:05:00", "ROUTING_STEP 2", "VARIABLE_STEP 0.75",
            "LENGTHENING_STEP 10", "INERTIAL_DAMPING FULL", "MAX_TRIALS 20", f"MIN_SURFAREA {0.1 / self.length**2:.2f}",
        ):  # fmt: skip
            self.file.add("OPTIONS", option)
        for what in ("NODES", "LINKS"):
            self.file.add("REPORT", what, "ALL")

    def _choose(self) -> None:
        """Which pipes and stations have what SWMM needs."""
        analysis, pipes, problems = self.analysis, self.network.pipes, self.network.problems
        stations = analysis.stations
        whole = known(pipes.diameter + pipes.invert_up + pipes.invert_dn) & (pipes.length >= 1e-3) & pipes.open
        self.conduits = whole & ((pipes.kind == PRESSURE) | analysis.pipes.shaped)
        sized = (
            known(stations.lvl_off + stations.vol_useful)
            & (stations.q_pump > 0)
            & ((stations.first != END) | stations.in_line)
        )
        self.wells = stations.take(np.flatnonzero(sized))
        self.is_well = mask_of(self.network.nodes.size, self.wells.node)
        self.conduits &= ~(mask_of(self.network.nodes.size, stations.node[~sized])[pipes.up] & pipes.live)
        problems.add("export_vacuum", "pipes", pipes.kind == VACUUM)
        problems.add("export_skipped", "pipes", ~self.conduits & (pipes.kind != VACUUM))
        problems.add("export_station", "manholes", stations.node, ~sized)
        self.pumped = self.conduits & pipes.live & self.is_well[pipes.up]  # these start at a pump's outlet
        ends = np.append(np.where(self.pumped, np.nan, pipes.invert_up)[self.conduits], pipes.invert_dn[self.conduits])
        node = np.append(pipes.up[self.conduits], pipes.down[self.conduits])
        self.invert = np.fmin(group_min(node, ends, self.network.nodes.size), analysis.nodes.lowest)
        self.invert[self.wells.node] = np.fmin(
            self.invert[self.wells.node], self.wells.lvl_off - analysis.rules.station.sump
        )
        self.crown = group_max(node, ends + np.tile(pipes.diameter[self.conduits], 2), self.network.nodes.size)
        # A pump whose main lacks data still delivers, straight to that pipe's far end.
        self.direct = np.full(self.network.nodes.size, END)
        lacking = np.flatnonzero(
            pipes.live
            & self.is_well[pipes.up]
            & ~self.network.has_outlet(self.pumped)[pipes.up]
            & known(self.invert[pipes.down])
        )
        self.direct[pipes.up[lacking]] = pipes.down[lacking]
        problems.add(
            "export_station", "manholes", self.is_well & ~self.network.has_outlet(self.pumped) & (self.direct == END)
        )

    def text(self) -> str:
        network, pipes = self.network, self.network.pipes
        used = network.has_inlet(self.conduits) | network.has_outlet(self.conduits) | self.is_well
        used[self.direct[self.direct != END]] = True
        network.problems.add("export_skipped_node", "manholes", ~used & ~network.has_outlet(pipes.kind == VACUUM))
        self.words = {node: self.node_names.new(network.nodes.id[node]) for node in np.flatnonzero(used)}
        self.outfalls = used & ~network.has_outlet(self.conduits) & ~self.is_well
        self._entered: set[int] = set()
        gravity = self.conduits & (pipes.kind == GRAVITY)
        sealed = ~network.has_inlet(gravity) & ~network.has_outlet(gravity)
        for node, word in self.words.items():
            if not self.outfalls[node] and not self.is_well[node]:
                depth = np.fmax(network.nodes.ground[node], self.crown[node]) - self.invert[node]
                self._add_junction(word, node, self.invert[node], 0 if sealed[node] else depth, sealed[node])
        outlets = {self.wells.node[row]: self._add_station(row) for row in range(self.wells.size)}
        roughness = self._manning_values()
        for row in np.flatnonzero(self.conduits):
            up = pipes.up[row]
            start, invert = outlets[up] if self.pumped[row] else (self.words[up], self.invert[up])
            self._add_conduit(row, start, invert, roughness[row])
        self._add_inflows()
        if not self._entered:  # SWMM needs an outfall, even for a network that is one cycle
            self.file.add("OUTFALLS", self.node_names.new("outfall"), 0, "FREE")
        return self.file.text()

    def _add_junction(self, word: str, node: int, invert: float, depth: float, sealed: bool) -> None:
        filled = max(first_known(self.at_rest[node] - invert, 0), 0) * sealed  # force mains start full
        self.file.add(
            "JUNCTIONS",
            word,
            *(value / self.length for value in (invert, first_known(depth, 0), filled, sealed * _SEALED)),
            0,
        )
        self.file.place_node(word, node)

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

    def _add_station(self, row: int) -> tuple[str, float]:
        """A wet well and its pump. Gives the word and the invert of the pump's outlet."""
        well, file, pipes = self.wells.at(row), self.file, self.network.pipes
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
        file.place_node(word, well.node)
        leaving = self.pumped & (pipes.up == well.node)
        if leaving.any():
            outlet, level = self.node_names.new(well.id, "out"), pipes.invert_up[leaving].min()
            self._add_junction(outlet, well.node, level, 0, True)
        elif self.direct[well.node] != END:
            outlet, level = self._inlet(self.direct[well.node]), np.nan
        else:
            return word, floor
        pump = self.link_names.new(well.id, "pump")
        curve = self.node_names.new(well.pump_pick or well.id, "curve")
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
        if well.pump and well.pump_model:
            heads, places = np.unique(well.pump.head - well.allowance, return_index=True)
            for number, (head, flow) in enumerate(zip(heads, well.pump.flow[places])):
                file.add("CURVES", curve, "" if number else "PUMP3", head / self.length, flow / self.rate)
        else:
            file.add("CURVES", curve, "PUMP2", depth / self.length, well.q_pump / self.rate)
        return outlet, level

    def _manning_values(self) -> Array:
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

    def _add_conduit(self, row: int, start: str, start_invert: float, manning: float) -> None:
        pipe, file, word = self.network.pipes.at(row), self.file, self.link_names.new(self.network.pipes.id[row])
        offsets = (
            round(level / self.length, 9)
            for level in (pipe.invert_up - start_invert, pipe.invert_dn - self.invert[pipe.down])
        )
        file.add("CONDUITS", word, start, self._inlet(pipe.down), pipe.length / self.length, manning, *offsets)
        file.place_link(word, row)
        if pipe.kind == GRAVITY:
            file.add(
                "XSECTIONS",
                word,
                _SHAPES[pipe.section],
                pipe.diameter / self.length,
                pipe.width / self.length if pipe.section == RECTANGLE else 0,
                0,
                0,
                1,
            )
            return
        mains, pressure = self.analysis.mains, self.analysis.rules.pressure
        coefficient = (
            first_known(pipe.roughness, pressure.roughness) / (1e-3 if self.metric else INCH)
            if self.darcy
            else pressure.hazen_williams_c
        )
        if mains.law == "manning":  # the Hazen-Williams C that loses as much at the design flow
            flow = first_known(self.analysis.pipes.q_design[row], 0) or bore_area(pipe.diameter)
            gradient = (flow / bore_area(pipe.diameter) * manning) ** 2 / (pipe.diameter / 4) ** (4 / 3)
            coefficient = flow * (10.67 / gradient / pipe.diameter**4.871) ** (1 / 1.852)
        file.add("XSECTIONS", word, "FORCE_MAIN", pipe.diameter / self.length, max(float(coefficient), 1e-6), 0, 0, 1)
        zeta = mains.zeta[np.searchsorted(mains.rows, row)] if pipe.live else 0
        if self.pumped[row]:  # the riser's losses count in the first pipe
            well = self.wells.take(np.flatnonzero(self.wells.node == pipe.up))
            zeta += first_known(
                np.sum(riser_losses(well, mains.law, well.q_pump)) / velocity_head(well.q_pump[0], pipe.diameter), 0
            )
        file.add("LOSSES", word, 0, 0, zeta, "NO")

    def _flow_of(self, peaked: Table) -> Array:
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
        for node, word in self.words.items():
            if inflow[node] > 1e-12:
                self.file.add("DWF", word, "FLOW", inflow[node] / self.rate)
            elif inflow[node] < -1e-12:
                self.file.add("INFLOWS", word, "FLOW", '""', "FLOW", 1, 1, inflow[node] / self.rate)
        if (inflow[list(self.words)] < -1e-12).any():
            self.network.problems.add_general("export_negative", "manholes")
