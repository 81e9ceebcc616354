"""What a design starts from."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..network.laterals import ground_with_taps
from ..network.levels import FROM_NODE, FROM_Z, GIVEN
from ..network.model import Network
from ..numerics.arrays import Floats, Ints, with_values
from ..numerics.records import Record

_DRAPED = 0.3  # m; a Z this close to the ground is the ground


@dataclass(frozen=True, eq=False)
class Terrain(Record):
    """The ground at points between the manholes."""

    pipe: Ints
    along: Floats  # from 0 at its head to 1 at its foot
    ground: Floats  # m


@dataclass(frozen=True, eq=False)
class Given:
    network: Network  # without the inverts that were only guessed
    floor: Floats  # m; the level that each pipe may not arrive below, NaN where it has none


def given_for_design(network: Network) -> Given:
    """For design, a Z on the ground is no invert, and a new pipe may enter a manhole above its invert."""
    pipes, ground = network.pipes, network.nodes.ground
    entering = (pipes.source_dn == FROM_NODE) & (np.isnan(pipes.diameter) | np.isnan(pipes.invert_up))
    guessed_up = (pipes.source_up == FROM_Z) & (ground[pipes.up] - pipes.invert_up < _DRAPED)
    guessed_dn = (pipes.source_dn == FROM_Z) & (ground[pipes.down] - pipes.invert_dn < _DRAPED) | entering
    sure = replace(
        pipes,
        invert_up=with_values(pipes.invert_up, guessed_up, np.nan),
        invert_dn=with_values(pipes.invert_dn, guessed_dn, np.nan),
        source_up=with_values(pipes.source_up, guessed_up, GIVEN),
        source_dn=with_values(pipes.source_dn, guessed_dn, GIVEN),
    )
    nodes = replace(network.nodes, ground=ground_with_taps(network))
    return Given(replace(network.copy(), pipes=sure, nodes=nodes), np.where(entering, pipes.invert_dn, np.nan))
