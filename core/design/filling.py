"""What a design writes into the input fields, so that its output reads back as it was designed."""

from __future__ import annotations

import numpy as np

from ..network.levels import GIVEN
from ..network.model import Network
from ..numerics.arrays import AnyArray, Bools, Floats, Ints, Texts, filled, mask_of, with_values
from ..schema.fields import NODE_KINDS, PIPE_KINDS

PIPE_FIELDS = ("diameter", "invert_up", "invert_dn")
NODE_FIELDS = ("well_diam", "inlet_lvl", "riser_len", "riser_diam", "riser_zeta")
Filled = dict[str, dict[str, AnyArray]]  # role -> input field -> its new values; NaN or None for the others


def newly_known(before: Floats, after: Floats) -> Floats:
    return np.where(np.isnan(before), after, np.nan)


def filled_fields(given: Network, designed: Network) -> Filled:
    """Beside what was chosen, these are the levels that came from a manhole or from Z, and the ids that fix each
    pipe's direction.
    """
    pipes, nodes, count, heads = designed.pipes, designed.nodes, given.feature_count, given.first_stretches()
    # Inverts belong to the named nodes. Those that followed a backward drawing change places as the names are written.
    moved, kept_against = pipes.swapped & ~pipes.named, (pipes.swapped & pipes.named)[:count]
    own = given.pipes
    up = np.where((own.source_up != GIVEN) | moved | np.isnan(own.invert_up), pipes.invert_up, np.nan)[heads]
    down = np.where((own.source_dn != GIVEN) | moved | np.isnan(own.invert_dn), pipes.invert_dn, np.nan)[:count]
    head, tail = pipes.up[heads], pipes.down[:count]
    nameless = mask_of(nodes.size, given.problems.rows("no_id", "manholes"))
    fields: Filled = {
        "pipes": {
            "from_node": _end_names(given, own.from_node, np.where(kept_against, tail, head)),
            "to_node": _end_names(given, own.to_node, np.where(kept_against, head, tail)),
            "diameter": newly_known(own.diameter, pipes.diameter)[:count],
            "invert_up": np.where(kept_against, down, up),
            "invert_dn": np.where(kept_against, up, down),
        },
        "manholes": {
            "id": _only(nameless, nodes.id),
            **{name: newly_known(given.nodes.column(name), nodes.column(name)) for name in NODE_FIELDS},
        },
    }
    for role, kinds in (("pipes", PIPE_KINDS), ("manholes", NODE_KINDS)):
        now, before = designed.features(role).kind, given.features(role).kind
        if (now != before).any():
            fields[role]["kind"] = _only(now != before, np.array(kinds, dtype=object)[now])
    return fields


def _end_names(network: Network, names: Texts, node: Ints) -> Texts:
    """The id of the node at one end of each feature. A given name stays, unless it would now lead to another node."""
    nodes, count = network.nodes, network.feature_count
    given, used = names[:count], nodes.id[node]
    made = set(nodes.id[network.manhole_count :].tolist())
    misleads = np.array([own != right and own in made for own, right in zip(given, used)], dtype=bool)
    written = mask_of(nodes.size, network.output_nodes())[node]
    return _only((~filled(given) | misleads) & written, used)


def _only(where: Bools, texts: Texts) -> Texts:
    return with_values(texts, ~where, None)
