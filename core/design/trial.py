"""Changes tried on a network before they are written to its layers."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..analysis import Analysis
from ..network.model import Network
from ..numerics.arrays import Column, Floats, first_known, unknown, with_values
from ..numerics.geometry import Shapes
from ..schema.fields import CIRCLE, OUTFALL, PRESSURE, PUMP
from ..schema.rules import Rules
from .mains import cleansed_bore, station_rate

_FIRST_LENGTH, _FIRST_RISE = 100.0, 5.0  # m, of a main that is yet to be drawn


@dataclass
class NewMain:
    """A force main from a manhole that is tried as a station. It ends at a node, or else at a free point."""

    length: float  # m
    outlet_level: float  # m
    bore: float  # m
    outlet: int | None = None
    xy: Floats | None = None


@dataclass
class Trial:
    """Changes at one node, in SI. A value of NaN or None blanks a field."""

    node: int
    values: dict[str, float | str | None] = field(default_factory=dict)  # manhole input field -> value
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
    pipes, nodes, node = network.pipes, network.nodes, np.array([trial.node])
    for name, value in trial.values.items():
        nodes = nodes.with_cells(name, node, value).with_faults(name, node, False)
    if trial.bore:
        pipes = replace(pipes, diameter=with_values(pipes.diameter, np.array(trial.main_rows, dtype=int), trial.bore))
    network = replace(network.copy(), pipes=pipes, nodes=nodes)
    return _with_main(network, rules, trial.node, trial.new_main) if trial.new_main else network


def _ending(column: Column, value: object) -> Column:
    return with_values(column, np.array([-1]), value)


def _with_main(network: Network, rules: Rules, node: int, main: NewMain) -> Network:
    nodes, lines, outlet = network.nodes, network.lines, main.outlet
    name = nodes.id[node]
    nodes = replace(nodes, kind=with_values(nodes.kind, np.array([node]), PUMP))
    if outlet is None:
        outlet = nodes.size
        xy = nodes.xy[node] + (main.length, 0) if main.xy is None else main.xy
        nodes = nodes.with_blank_rows(1)
        nodes = replace(
            nodes, id=_ending(nodes.id, f"{name}-out"), kind=_ending(nodes.kind, OUTFALL), xy=_ending(nodes.xy, xy)
        )
    pipes = network.pipes.with_blank_rows(1)
    pipes = replace(
        pipes,
        id=_ending(pipes.id, f"{name}-main"),
        kind=_ending(pipes.kind, PRESSURE),
        section=_ending(pipes.section, CIRCLE),
        diameter=_ending(pipes.diameter, main.bore),
        length=_ending(pipes.length, main.length),
        invert_up=_ending(pipes.invert_up, main_start_level(network, rules, node, main.bore)),
        invert_dn=_ending(pipes.invert_dn, main.outlet_level),
        up=_ending(pipes.up, node),
        down=_ending(pipes.down, outlet),
        row=_ending(pipes.row, lines.size),
        start=_ending(pipes.start, 0),
        end=_ending(pipes.end, 1),
        part=_ending(pipes.part, 1),
        open=_ending(pipes.open, True),
    )
    lines = Shapes(
        np.vstack([lines.xy, nodes.xy[[node, outlet]]]),
        np.append(lines.z, unknown(2)),
        np.append(lines.offsets, len(lines.xy) + 2),
    )
    return replace(network, pipes=pipes, nodes=nodes, lines=lines)


def first_main(analysis: Analysis, node: int) -> NewMain:
    """A main to start from, in the bore that design would choose for the inflow."""
    rules = analysis.rules
    rate = station_rate(analysis.nodes.q_design[[node]], rules)
    bore = float(cleansed_bore(rate, rules.pressure.bore_min, rules)[0])
    return NewMain(_FIRST_LENGTH, main_start_level(analysis.network, rules, node, bore) + _FIRST_RISE, bore)


def lead_main_to(analysis: Analysis, trial: Trial, xy: Floats, outlet: int | None) -> None:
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
