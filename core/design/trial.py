"""Changes tried on a network before they are written to its layers."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..analysis import Analysis
from ..network.model import Network
from ..numerics.arrays import first_known, unknown
from ..numerics.geometry import Shapes
from ..numerics.table import Array, Table
from ..pressure.friction import bore_area
from ..schema.fields import CIRCLE, OUTFALL, PRESSURE, PUMP
from ..schema.rules import Rules
from ..schema.series import pe_sizes


@dataclass
class NewMain:
    """A force main from a manhole that is tried as a station. It ends at a node, or else at a free point."""

    length: float
    outlet_level: float
    bore: float
    outlet: int | None = None
    xy: Array = None


@dataclass
class Trial:
    """Changes at one node, in SI. A value of NaN or None blanks a field."""

    node: int
    values: dict[str, Any] = field(default_factory=dict)  # manhole input field -> value
    bore: float | None = None
    main_rows: tuple[int, ...] = ()  # the pipes that take the bore
    new_main: NewMain | None = None

    def __bool__(self) -> bool:
        return bool(self.values or self.bore or self.new_main)


def main_start_level(network: Network, rules: Rules, node: int, bore: float) -> float:
    """Where a new main leaves its station: at the least cover, or else at the lowest pipe that comes in."""
    incoming = network.pipes.invert_dn[network.pipes.down == node]
    lowest = np.fmin.reduce(incoming, initial=np.nan)
    return round(float(first_known(network.nodes.ground[node] - rules.design.cover_min - bore, lowest)), 2)


def tried(network: Network, rules: Rules, trial: Trial) -> Network:
    network = network.copy()
    for name, value in trial.values.items():
        network.nodes.put(name, trial.node, value)
        network.nodes.put(f"faulty_{name}", trial.node, False)
    if trial.bore:
        network.pipes.put("diameter", list(trial.main_rows), trial.bore)
    if trial.new_main:
        _add_main(network, rules, trial.node, trial.new_main)
    return network


def _with_row(table: Table, **values: Any) -> Table:
    longer = table.with_blank_rows(1)
    for name, value in values.items():
        longer.put(name, -1, value)
    return longer


def _add_main(network: Network, rules: Rules, node: int, main: NewMain) -> None:
    name, outlet, lines = network.nodes.id[node], main.outlet, network.lines
    network.nodes.put("kind", node, PUMP)
    if outlet is None:
        outlet = network.nodes.size
        xy = network.nodes.xy[node] + (main.length, 0) if main.xy is None else main.xy
        network.nodes = _with_row(network.nodes, id=f"{name}-out", kind=OUTFALL, xy=xy)
    network.lines = Shapes(
        np.vstack([lines.xy, network.nodes.xy[[node, outlet]]]),
        np.append(lines.z, unknown(2)),
        np.append(lines.offsets, len(lines.xy) + 2),
    )
    levels = {"invert_up": main_start_level(network, rules, node, main.bore), "invert_dn": main.outlet_level}
    place = {"up": node, "down": outlet, "row": lines.size, "start": 0, "end": 1, "part": 1, "open": True}
    network.pipes = _with_row(
        network.pipes,
        id=f"{name}-main",
        kind=PRESSURE,
        section=CIRCLE,
        diameter=main.bore,
        length=main.length,
        **levels,
        **place,
    )


def first_main(analysis: Analysis, node: int) -> NewMain:
    """A main to start from: 100 m long, rising 5 m, in the widest PE size that the inflow keeps clean."""
    rules, bores = analysis.rules, pe_sizes(analysis.rules.pressure.sdr)[1]
    rate = max(rules.station.margin * analysis.nodes.q_design[node], rules.station.min_pump_flow)
    bores = bores[bores >= rules.pressure.bore_min]
    bore = float(bores[max((rules.pressure.v_min * bore_area(bores) <= rate).sum() - 1, 0)])
    return NewMain(100.0, main_start_level(analysis.network, rules, node, bore) + 5, bore)


def lead_main_to(analysis: Analysis, trial: Trial, xy: Array, outlet: int | None) -> None:
    """Ends the trial's main at a node, whose level it takes, or at a free point."""
    main, places = trial.new_main, analysis.network.nodes.xy
    if main is None or outlet == trial.node:
        return
    main.outlet, main.xy = outlet, xy if outlet is None else places[outlet]
    main.length = max(round(float(np.hypot(*(main.xy - places[trial.node]))), 2), 0.01)
    if outlet is not None:
        pipes = analysis.network.pipes
        leaving = np.fmin.reduce(pipes.invert_up[pipes.up == outlet], initial=np.nan)
        main.outlet_level = float(first_known(leaving, analysis.nodes.lowest[outlet]))
