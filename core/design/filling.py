"""What a design writes into the input fields, so that its output reads back as it was designed."""

from __future__ import annotations

import numpy as np

from ..network.levels import GIVEN
from ..network.model import Network
from ..numerics.arrays import filled, mask_of
from ..numerics.table import Array
from ..schema.fields import NODE_KINDS, PIPE_KINDS

PIPE_FIELDS = ("diameter", "invert_up", "invert_dn")
NODE_FIELDS = ("well_diam", "inlet_lvl", "riser_len", "riser_diam", "riser_zeta")


def filled_fields(given: Network, designed: Network, chosen: dict[str, Array]) -> dict[str, dict[str, Array]]:
    """Role -> input field -> its new values; NaN or None for the others.

    Beside what was `chosen`, these are the levels that came from a manhole or from Z, and the ids that fix each
    pipe's direction.
    """
    pipes, nodes, count, heads = designed.pipes, designed.nodes, given.feature_count, given.first_stretches()
    # Inverts belong to the named nodes. Those that followed a backward drawing change places as the names are written.
    moved, kept_against = pipes.swapped & ~pipes.named, (pipes.swapped & pipes.named)[:count]
    up, down = (
        np.where((given.pipes[f"source_{end}"] != GIVEN) | moved, pipes[f"invert_{end}"], chosen[f"invert_{end}"])[rows]
        for end, rows in (("up", heads), ("dn", slice(count)))
    )
    head, tail = pipes.up[heads], pipes.down[:count]
    nameless = mask_of(nodes.size, given.problems.rows("no_id", "manholes"))
    fields = {
        "pipes": {
            "from_node": _end_names(given, "from_node", np.where(kept_against, tail, head)),
            "to_node": _end_names(given, "to_node", np.where(kept_against, head, tail)),
            "diameter": chosen["diameter"][:count],
            "invert_up": np.where(kept_against, down, up),
            "invert_dn": np.where(kept_against, up, down),
        },
        "manholes": {
            "id": np.where(nameless, nodes.id, None),
            **{name: np.where(np.isnan(given.nodes[name]), nodes[name], np.nan) for name in NODE_FIELDS},
        },
    }
    for role, kinds in (("pipes", PIPE_KINDS), ("manholes", NODE_KINDS)):
        now, before = designed.table(role).kind, given.table(role).kind
        if (now != before).any():
            fields[role]["kind"] = np.where(now != before, np.array(kinds, dtype=object)[now], None)
    return fields


def _end_names(network: Network, name: str, node: Array) -> Array:
    """The id of the node at one end of each feature. A given name stays, unless it would now lead to another node."""
    nodes, count = network.nodes, network.feature_count
    given, used = network.pipes[name][:count], nodes.id[node]
    made = set(nodes.id[network.manhole_count :].tolist())
    misleads = np.array([own != right and own in made for own, right in zip(given, used)], dtype=bool)
    written = mask_of(nodes.size, network.output_nodes())[node]
    return np.where((~filled(given) | misleads) & written, used, None)
