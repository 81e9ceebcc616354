"""Which pipes are left out of the calculation: the abandoned, the proposed, and those of another system."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.text import mark
from ..numerics.arrays import Ints, blank, mask_of
from ..schema.fields import ABANDONED, ACTIVE, COMBINED, FOUL, JUNCTION, PROPOSED, STATES, STORM, VACUUM, VALVE
from ..schema.settings import Reading
from .model import Draft, Network

USES = (*STATES, "other_system")  # the values of `calc_state`
OTHER_SYSTEM = USES.index("other_system")
REASONS = {ABANDONED: mark("abandoned"), PROPOSED: mark("proposed"), OTHER_SYSTEM: mark("of another system")}


def choose_pipes(draft: Draft, reading: Reading) -> Ints:
    """Each pipe's place in USES. A proposed pipe that is included counts as active."""
    pipes, problems, columns = draft.pipes, draft.problems, draft.columns["pipes"]
    if "state" not in columns and "system" not in columns:
        if reading.sewer_system in ("foul", "storm"):
            problems.add_general("system_unknown", "pipes", system=reading.sewer_system)
        return blank(pipes.size, ACTIVE)
    abandoned, proposed = pipes.state == ABANDONED, pipes.state == PROPOSED
    # A layer of nothing but proposed pipes is a design to be checked.
    if reading.include_proposed == "yes" or not reading.include_proposed and (abandoned | proposed).all():
        proposed = np.zeros(pipes.size, dtype=bool)
    other = {"foul": pipes.system == STORM, "storm": pipes.system == FOUL}.get(reading.sewer_system, False)
    use = np.select([abandoned, proposed, other & ~abandoned], [ABANDONED, PROPOSED, OTHER_SYSTEM], ACTIVE)
    for code, reason, field in (
        ("abandoned_left_out", ABANDONED, "state"),
        ("proposed_left_out", PROPOSED, "state"),
        ("system_left_out", OTHER_SYSTEM, "system"),
    ):
        if count := np.count_nonzero(use == reason):
            problems.add_general(code, "pipes", count=count, column=columns[field])
    storm, foul = (
        np.count_nonzero(np.isin(pipes.system, codes) & (use == ACTIVE)) for codes in (STORM, (FOUL, COMBINED))
    )
    if storm and foul and not reading.sewer_system:
        problems.add_general("systems_mixed", "pipes", column=columns["system"], storm=storm, foul=foul)
    elif "system" not in columns and reading.sewer_system in ("foul", "storm"):
        problems.add_general("system_unknown", "pipes", system=reading.sewer_system)
    return use


def settle_valves(draft: Draft) -> Draft:
    """In a register without vacuum pipes, "valve" is a fitting and no vacuum pit."""
    nodes, match = draft.nodes, draft.matchings["manholes"].matches.get("kind")
    if match and match.column and not match.strict and not (draft.pipes.kind == VACUUM).any():
        return replace(draft, nodes=replace(nodes, kind=np.where(nodes.kind == VALVE, JUNCTION, nodes.kind)))
    return draft


def report_cut_off(network: Network) -> None:
    """Flow whose only way on is a pipe that is left out."""
    pipes = network.pipes
    if pipes.left_out.any():
        beside = mask_of(network.nodes.size, np.append(pipes.up[pipes.left_out], pipes.down[pipes.left_out]))
        fed = network.has_inlet(pipes.open)
        stuck = network.has_outlet(pipes.left_out) & (fed | network.has_load()) | beside & network.has_load() & ~fed
        network.problems.add("way_left_out", "manholes", stuck & ~network.has_outlet(pipes.open))
