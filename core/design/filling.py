"""What a design writes into the input fields, so that its output reads back as it was designed."""

from __future__ import annotations

import numpy as np

from ..fields import NODE_KINDS, PIPE_KINDS
from ..network.levels import GIVEN
from ..network.model import Network
from ..table import Array

PIPE_FIELDS = ("diameter", "invert_up", "invert_dn")
NODE_FIELDS = ("well_diam", "inlet_lvl", "riser_len", "riser_diam", "riser_zeta")


def filled_fields(given: Network, designed: Network, chosen: dict[str, Array]) -> dict[str, dict[str, Array]]:
    """Role -> input field -> its new values; NaN or None for the others.

    Beside what was `chosen`, these are the levels that came from a manhole or from Z.
    """
    pipes, nodes, count, heads = designed.pipes, designed.nodes, given.feature_count, given.first_stretches()
    up, down = (
        np.where(given.pipes[f"source_{end}"] != GIVEN, pipes[f"invert_{end}"], chosen[f"invert_{end}"])[rows]
        for end, rows in (("up", heads), ("dn", slice(count)))
    )
    swapped = pipes.swapped[:count]  # their columns follow the drawing, not the flow
    fields = {
        "pipes": {
            "diameter": chosen["diameter"][:count],
            "invert_up": np.where(swapped, down, up),
            "invert_dn": np.where(swapped, up, down),
        },
        "manholes": {name: np.where(np.isnan(given.nodes[name]), nodes[name], np.nan) for name in NODE_FIELDS},
    }
    for role, kinds in (("pipes", PIPE_KINDS), ("manholes", NODE_KINDS)):
        now, before = designed.table(role).kind, given.table(role).kind
        if (now != before).any():
            fields[role]["kind"] = np.where(now != before, np.array(kinds, dtype=object)[now], None)
    return fields
