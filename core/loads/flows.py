"""The flows at the nodes and in the pipes, from their loads and from what pumps deliver."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics.arrays import Bools, Floats, with_values
from ..numerics.records import Record
from ..schema.rules import Rules
from .carry import Loads
from .own import Load
from .peaks import mean_flow, peak_flows


@dataclass(frozen=True, eq=False)
class Delivered:
    """The flow of the pumps, below the ends of the mains and below in-line stations."""

    nodes: Floats  # m³/s
    pipes: Floats  # m³/s


@dataclass(frozen=True, eq=False)
class Flows(Record):
    pop_total: Floats  # people upstream
    q_mean: Floats  # m³/s
    q_dry: Floats  # m³/s: the dry-weather peak
    q_design: Floats  # m³/s
    delivered: Floats  # m³/s from pumps
    pumped: Floats  # m³/s of that which the two peaks hold: all, or none where the loads pass through the stations


def flows_at_nodes(loads: Loads, delivered: Delivered, rules: Rules) -> Flows:
    return _flows(loads.total_nodes, loads.peaked_nodes, delivered.nodes, loads.by_pump_rate, rules)


def flows_in_pipes(loads: Loads, delivered: Delivered, cycle: Bools, rules: Rules) -> Flows:
    """Those of the pipes in a cycle are unknown."""
    flows = _flows(loads.total_pipes, loads.peaked_pipes, delivered.pipes, loads.by_pump_rate, rules)
    if not cycle.any():
        return flows
    return replace(
        flows,
        pop_total=with_values(flows.pop_total, cycle, np.nan),
        q_mean=with_values(flows.q_mean, cycle, np.nan),
        q_dry=with_values(flows.q_dry, cycle, np.nan),
        q_design=with_values(flows.q_design, cycle, np.nan),
    )


def _flows(total: Load, peaked: Load, delivered: Floats, by_pump_rate: bool, rules: Rules) -> Flows:
    pumped = delivered if by_pump_rate else np.zeros(total.size)
    dry, design = peak_flows(peaked, rules)
    return Flows(
        pop_total=total.people,
        q_mean=mean_flow(total, rules),
        q_dry=dry + pumped,
        q_design=design + pumped,
        delivered=delivered,
        pumped=pumped,
    )
