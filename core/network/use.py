"""Which pipes are left out of the calculation: the abandoned, the proposed, and those of another system."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import blank, mask_of
from ..numerics.table import Array
from ..reading.columns import Matching
from ..schema.fields import ABANDONED, ACTIVE, COMBINED, FOUL, JUNCTION, PROPOSED, STATES, STORM, VACUUM, VALVE
from ..schema.settings import Reading
from .model import Network

USES = (*STATES, "other_system")  # the values of `calc_state`
OTHER_SYSTEM = USES.index("other_system")


def choose_pipes(network: Network, reading: Reading) -> None:
    """Adds `use` and `left_out` to the pipes. A proposed pipe that is included counts as active."""
    pipes, problems, columns = network.pipes, network.problems, network.columns["pipes"]
    if "state" not in columns and "system" not in columns:
        pipes.use, pipes.left_out = blank(pipes.size, ACTIVE), blank(pipes.size, False)
        if reading.sewer_system in ("foul", "storm"):
            problems.add_general("system_unknown", "pipes", system=reading.sewer_system)
        return
    abandoned, proposed = pipes.state == ABANDONED, pipes.state == PROPOSED
    # A layer of nothing but proposed pipes is a design to be checked.
    if reading.include_proposed == "yes" or not reading.include_proposed and (abandoned | proposed).all():
        proposed = np.zeros(pipes.size, dtype=bool)
    other = {"foul": pipes.system == STORM, "storm": pipes.system == FOUL}.get(reading.sewer_system, False)
    pipes.use = np.select([abandoned, proposed, other & ~abandoned], [ABANDONED, PROPOSED, OTHER_SYSTEM], ACTIVE)
    pipes.left_out = pipes.use != ACTIVE
    for code, use, field in (
        ("abandoned_left_out", ABANDONED, "state"),
        ("proposed_left_out", PROPOSED, "state"),
        ("system_left_out", OTHER_SYSTEM, "system"),
    ):
        if count := np.count_nonzero(pipes.use == use):
            problems.add_general(code, "pipes", count=count, column=columns[field])
    storm, foul = (
        np.count_nonzero(np.isin(pipes.system, codes) & ~pipes.left_out) for codes in (STORM, (FOUL, COMBINED))
    )
    if storm and foul and not reading.sewer_system:
        problems.add_general("systems_mixed", "pipes", column=columns["system"], storm=storm, foul=foul)
    elif "system" not in columns and reading.sewer_system in ("foul", "storm"):
        problems.add_general("system_unknown", "pipes", system=reading.sewer_system)


def settle_valves(network: Network, manholes: Matching) -> None:
    """In a register without vacuum pipes, "valve" is a fitting and no vacuum pit."""
    nodes, match = network.nodes, manholes.matches.get("kind")
    if match and match.column and not match.strict and not (network.pipes.kind == VACUUM).any():
        nodes.kind = np.where(nodes.kind == VALVE, JUNCTION, nodes.kind)


def report_cut_off(network: Network) -> None:
    """Flow whose only way on is a pipe that is left out."""
    pipes = network.pipes
    if pipes.left_out.any():
        beside: Array = mask_of(network.nodes.size, np.append(pipes.up[pipes.left_out], pipes.down[pipes.left_out]))
        fed = network.has_inlet(pipes.open)
        stuck = network.has_outlet(pipes.left_out) & (fed | network.has_load()) | beside & network.has_load() & ~fed
        network.problems.add("way_left_out", "manholes", stuck & ~network.has_outlet(pipes.open))
