"""The results of the pipes of all three kinds, with their statuses and notes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..basics.text import mark
from ..findings.flags import Flags
from ..gravity.pipes import Capacities, PartFull
from ..loads.carry import Loads
from ..loads.flows import Flows
from ..network.levels import FROM_NEIGHBOUR, FROM_NODE, FROM_SLOPE, FROM_Z, ON_LINE
from ..network.model import RoutedNetwork, RoutedPipes
from ..network.repair import INTERPOLATED
from ..network.use import REASONS, USES
from ..numerics.arrays import Bools, Floats, Numbers, Texts, below, known, unknown
from ..numerics.by_name import ResultRecord, parts_of
from ..pressure.mains import Grade, Mains
from ..pressure.pipes import FullFlow
from ..schema.fields import GRAVITY, PIPE_KINDS
from ..schema.rules import Rules
from ..vacuum.system import VacuumSystem

# In order of precedence.
STATUSES = ("no_data", "adverse", "no_flow", "surcharged", "too_slow", "too_full", "too_fast", "low_shear")


@dataclass(frozen=True, eq=False)
class PipeResults(Capacities, Flows, PartFull, ResultRecord):
    """One row for each pipe of the network. It has every field of PIPE_RESULTS.

    The flows and velocities of pressure and vacuum pipes are those of their own steps.
    """

    node_up: Texts
    node_dn: Texts
    reversed: Bools
    calc_kind: Texts
    calc_state: Texts
    calc_len: Floats  # m
    headloss: Floats  # m
    hgl_up: Floats  # m
    hgl_dn: Floats  # m
    p_max: Floats  # Pa
    calc_lifts: Floats
    lift_loss: Floats  # m
    vac_loss: Floats  # m
    v_min: Floats  # m/s
    too_slow: Floats  # 1 or 0; unknown where the velocity was not checked
    status: Texts
    note: Texts


def gather_pipes(
    network: RoutedNetwork,
    rules: Rules,
    capacities: Capacities,
    flows: Flows,
    part_full: PartFull,
    mains: Mains,
    grade: Grade,
    full: FullFlow,
    system: VacuumSystem,
    flags: Flags,
) -> PipeResults:
    """Also judges the velocity: the one check that all kinds of pipe share."""
    pipes, lines = network.pipes, system.lines

    def by_kind(others: Floats | None = None, pressure: Numbers | None = None, vacuum: Numbers | None = None) -> Floats:
        column = unknown(pipes.size) if others is None else others.copy()
        if pressure is not None:
            column[mains.rows] = pressure
        if vacuum is not None:
            column[system.tree.rows] = vacuum
        return column

    flows = replace(
        flows, q_dry=by_kind(flows.q_dry, full.flow), q_design=by_kind(flows.q_design, full.flow, lines.flow)
    )
    velocity = by_kind(part_full.velocity, full.velocity, lines.velocity)
    part_full = replace(part_full, velocity=velocity, v_peak=by_kind(part_full.v_peak, full.velocity, lines.velocity))
    v_min = by_kind(
        np.where(pipes.kind == GRAVITY, rules.gravity.v_min, np.nan),
        rules.pressure.v_min,
        rules.vacuum.v_min if rules.vacuum.method == "olszewski" else None,
    )
    checked = known(velocity) & ~flags.has("no_data", "adverse", "no_flow")
    slow = checked & below(velocity, v_min)
    flags.add("too_slow", slow)
    status, note = flags.texts()
    return PipeResults(
        **parts_of(capacities, flows, part_full),
        node_up=network.nodes.id[pipes.up],
        node_dn=network.nodes.id[pipes.down],
        reversed=pipes.reversed,
        calc_kind=np.array([*PIPE_KINDS, None, None], dtype=object)[pipes.kind],  # None for the two negative codes
        calc_state=np.array(USES, dtype=object)[pipes.use],
        calc_len=pipes.length,
        headloss=by_kind(pressure=full.headloss, vacuum=lines.friction),
        hgl_up=by_kind(pressure=grade.up),
        hgl_dn=by_kind(pressure=grade.down),
        p_max=by_kind(pressure=full.p_max),
        calc_lifts=by_kind(vacuum=system.profile.lifts),
        lift_loss=by_kind(vacuum=lines.seals),
        vac_loss=by_kind(vacuum=lines.friction_left + lines.seals_left),
        v_min=v_min,
        too_slow=np.where(checked, slow, np.nan),
        status=status,
        note=note,
    )


def flag_inputs(network: RoutedNetwork, loads: Loads, flows: Flows, flags: Flags) -> None:
    """What a pipe of any kind lacks, and where its values came from."""
    pipes = network.pipes
    unknown_delivery = np.isnan(flows.delivered) & (pipes.kind == GRAVITY) & loads.by_pump_rate
    for remark, where in (
        (mark("no diameter"), np.isnan(pipes.diameter)),
        (mark("unknown kind"), pipes.kind < 0),
        (mark("unreadable 'closed'"), pipes.is_faulty("closed")),
        (mark("part of a cycle"), pipes.cycle),
        (mark("duplicate"), pipes.duplicate),
        (mark("both ends at one node"), pipes.up == pipes.down),
        (mark("unknown flow from a station upstream"), unknown_delivery),
    ):
        flags.add(remark, where)
        flags.add("no_data", where)
    column = network.columns["pipes"].get("diameter", "diameter")
    network.problems.add("no_diameter", "pipes", np.isnan(pipes.diameter) & ~pipes.is_faulty("diameter"), column=column)
    flags.add("no_flow", (pipes.closed == 1) | pipes.overflow)
    flags.add(mark("closed"), pipes.closed == 1)
    flags.add(mark("a load upstream could not be read"), loads.incomplete)
    for source, remark in (
        (FROM_Z, mark("invert from the line's Z")),
        (FROM_NODE, mark("invert from the manhole")),
        (FROM_NEIGHBOUR, mark("invert from the next pipe")),
        (FROM_SLOPE, mark("invert from the slope")),
        (ON_LINE, mark("invert from a manhole on the line")),
    ):
        flags.add(remark, (pipes.source_up == source) | (pipes.source_dn == source))
    if "repair" in network.columns["pipes"]:
        flags.add(mark("invert interpolated"), np.array([INTERPOLATED in (text or "") for text in pipes.repair]))
    flags.add(mark("friction by material"), pipes.by_material)
    flags.add(mark("calculated as a 2:3 egg of its height"), pipes.odd_egg)
    _flag_left_out(pipes, flags)


def _flag_left_out(pipes: RoutedPipes, flags: Flags) -> None:
    """Whatever else is wrong with such a pipe no longer matters."""
    flags.clear(pipes.left_out)
    flags.add("no_flow", pipes.left_out)
    for use, remark in REASONS.items():
        flags.add(remark, pipes.use == use)
