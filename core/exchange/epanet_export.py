"""The pressure pipes and their pumps as an EPANET model."""

from __future__ import annotations

import numpy as np

from ..analysis import Analysis
from ..basics.errors import InputError
from ..basics.text import tr
from ..network.trees import pick
from ..numerics.arrays import first_known, known, mask_of
from ..numerics.geometry import Transform
from ..numerics.graph import END, parts
from ..numerics.single import single
from ..present.station_pump import pump_of
from ..schema.fields import PRESSURE
from ..schema.units import FOOT, VISCOSITY, Units
from ..stations.together import running_set
from .friction import equivalent_c, main_coefficients
from .writing import InputFile, Names, report_left_out

_SECTIONS = "TITLE JUNCTIONS RESERVOIRS PIPES PUMPS STATUS CURVES OPTIONS COORDINATES VERTICES"
_LAWS = {"colebrook": "D-W", "walden": "D-W", "manning": "C-M", "hazen_williams": "H-W"}
_LONGEST_NAME = 31
_REFERENCE_VISCOSITY = 1.1e-5 * FOOT**2


class EpanetExport:
    """Wet wells are reservoirs at their stop levels, and so are the outlets. What is left out is added to the problems."""

    def __init__(self, analysis: Analysis, to_map: Transform) -> None:
        self.analysis, self.network, self.mains = analysis, analysis.network, analysis.mains
        self.file = InputFile(_SECTIONS, self.network, to_map)
        self.node_names, self.link_names = Names(_LONGEST_NAME), Names(_LONGEST_NAME)
        self.law = "hazen_williams" if self.mains.own_c.any() else self.mains.law
        self.coefficients = main_coefficients(analysis, self.law)[self.mains.rows]
        units, law = Units(self.network.units.system), _LAWS[self.law]
        self.length, self.rate, self.bore = (units.unit(quantity).factor for quantity in ("length", "flow", "diameter"))
        self.roughness = self.length / 1000 if law == "D-W" else 1
        self.words: dict[int, str] = {}
        for option in (
            f"UNITS {'LPS' if units.system == 'metric' else 'GPM'}",
            f"HEADLOSS {law}",
            f"VISCOSITY {VISCOSITY / _REFERENCE_VISCOSITY:.4f}",
            "ACCURACY 0.00001",
            "TRIALS 500",
        ):
            self.file.add("OPTIONS", option)

    def text(self) -> str:
        mains, pipes, stations, problems = self.mains, self.mains.pipes, self.analysis.stations, self.network.problems
        whole = (
            known(mains.joint_bore)
            & (pipes.length > 0)
            & ~mains.unusable
            & (~mains.is_outlet | known(mains.outlet_level))
        )
        inner = whole & ~mains.is_outlet
        part = parts(pipes.up[inner], pipes.down[inner], self.network.nodes.size)
        kept = whole & np.isin(part[pipes.up], part[pipes.up[whole & mains.is_outlet]])
        if not kept.any():
            raise InputError(
                tr("Layer '{layer}' has no pressure pipe with a diameter and an outlet level.").format(
                    layer=self.network.names["pipes"]
                )
            )
        for place in np.flatnonzero(kept):
            self._add_pipe(place)
        all_pipes = self.network.pipes
        report_left_out(self.network)
        skipped = ~all_pipes.left_out & ~mask_of(all_pipes.size, mains.rows[kept])
        problems.add("export_skipped", "pipes", skipped & (all_pipes.kind == PRESSURE))
        if count := np.count_nonzero(skipped & (all_pipes.kind != PRESSURE)):
            problems.add_general("export_pressure_only", "pipes", count=count)
        running = ~stations.shares_main | mask_of(
            stations.size,
            running_set(
                stations, stations.pump_head, self.analysis.rules, mains, self.analysis.grade, self.analysis.above_mains
            ),
        )
        pumping = (
            pick(kept, stations.first, False)
            & known(stations.lvl_off)
            & (stations.pump.astype(bool) | (stations.pump_head > 0) & (stations.q_pump > 0))
        )
        problems.add("export_station", "manholes", stations.node, (stations.first != END) & ~pumping)
        problems.add("export_no_curve", "manholes", stations.node, pumping & ~stations.pump.astype(bool))
        summit = pick(~mains.at_outlet(self.analysis.grade.control), stations.first, False) & known(stations.pump_head)
        problems.add("export_summit", "manholes", stations.node, pumping & summit)
        for row in np.flatnonzero(pumping):
            self._add_pump(row, running[row])
        return self.file.text() + "[END]\n"

    def _node(self, section: str, node: int, level: float, suffix: str = "") -> str:
        name = self.network.nodes.id[node]
        word = self.node_names.new(name, suffix)
        self.file.add(section, word, first_known(level, 0) / self.length, comment=name)
        self.file.place_node(word, node)
        return word

    def _junction(self, node: int, level: float) -> str:
        if node not in self.words:
            self.words[node] = self._node("JUNCTIONS", node, level)
        return self.words[node]

    def _add_pipe(self, place: int) -> None:
        mains, pipe = self.mains, self.mains.pipes.at(place)
        start = self._junction(single(pipe.up), single(pipe.invert_up))
        if mains.is_outlet[place]:
            end = self._node(
                "RESERVOIRS",
                single(pipe.down),
                mains.outlet_level[place],
                "in" if self.network.nodes.station[pipe.down] else "",
            )
        else:
            end = self._junction(single(pipe.down), single(pipe.invert_dn))
        for _ in range(int(mains.barrels[place])):
            word = self._link(
                single(pipe.id),
                "",
                start,
                end,
                single(pipe.length),
                single(pipe.diameter),
                self.coefficients[place],
                mains.zeta[place],
            )
            self.file.place_link(word, mains.rows[place])

    def _link(
        self, name: str, suffix: str, start: str, end: str, length: float, bore: float, coefficient: float, zeta: float
    ) -> str:
        word = self.link_names.new(name, suffix)
        self.file.add(
            "PIPES",
            word,
            start,
            end,
            length / self.length,
            bore / self.bore,
            max(coefficient / self.roughness, 1e-6),
            zeta,
            comment=name,
        )
        return word

    def _add_pump(self, row: int, running: bool) -> None:
        station, file = self.analysis.stations.at(row), self.file
        well, outlet = (
            self._node("RESERVOIRS", single(station.node), single(station.lvl_off - station.allowance), "well"),
            self.words[single(station.node)],
        )
        if station.has_riser:
            foot = self._node("JUNCTIONS", single(station.node), single(station.lvl_off), "riser")
            length, zeta = float(first_known(station.riser_len, 1e-3)), float(first_known(station.riser_zeta, 0))
            friction = single(station.riser_friction)
            if self.law != self.mains.law:
                friction = float(
                    equivalent_c(self.mains.law, station.q_pump, station.riser_diam, station.riser_friction)
                )
            self._link(single(station.id), "riser", foot, outlet, length, single(station.riser_diam), friction, zeta)
            outlet = foot
        word = self.link_names.new(single(station.id), "pump")
        file.add("PUMPS", word, well, outlet, "HEAD", word, comment=single(station.pump_pick) or "")
        file.add("STATUS", word, "OPEN" if running else "CLOSED")
        flows, heads = np.array([station.q_pump]), np.array([station.pump_head])
        if pump := pump_of(station):
            # Through three points EPANET would fit a power curve; a fourth keeps the pieces straight. Heads must fall.
            flows = np.insert(pump.flow, 1, pump.flow[:2].mean()) if len(pump.flow) == 3 else pump.flow
            heads = pump.head_at(flows) + 1e-5 * np.arange(len(flows))[::-1]
        for flow, head in zip(flows, heads):
            file.add("CURVES", word, flow / self.rate, head / self.length)
