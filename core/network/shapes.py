"""Each pipe's height and width, from columns that may mean either. What is not known to be round is not taken as round."""

from __future__ import annotations

from itertools import permutations

import numpy as np

from ..numerics.arrays import blank, first_known, known
from ..schema.fields import BLANK, CIRCLE, EGG, PRESSURE, RECTANGLE, UNREADABLE
from .model import Network

_SAME_SIZE = 0.03
_EGG_WIDTH = 2 / 3  # of its height


def settle_shapes(network: Network, bore_is_width: bool) -> None:
    """Afterwards `diameter` is the bore or the height. `bore_is_width`: its column is named for the width."""
    pipes, problems, columns = network.pipes, network.problems, network.columns["pipes"]
    pipes.odd_egg = blank(pipes.size, False)
    if not bore_is_width and "height" not in columns and not known(pipes.width).any():
        return
    size, shaped = pipes.diameter, np.isin(pipes.section, (EGG, RECTANGLE))
    if "height" in columns or bore_is_width:
        # Beside a height, the bore's column holds the width of a pipe that is not round.
        width = first_known(pipes.width, size)
        wide_and_high = known(pipes.width) & ~(np.abs(size / pipes.width - 1) <= _SAME_SIZE)
        height = first_known(pipes.height, np.where(shaped & ~wide_and_high, np.nan, size))
        pipes.diameter = np.where(pipes.section == CIRCLE, first_known(size, height, width), height)
        pipes.width = width
    elif columns.get("diameter") != "diameter":  # in our own layers, a blank bore is yet to be designed
        pipes.diameter = np.where(shaped, size, first_known(size, pipes.width))
    lying = (pipes.section == EGG) & (pipes.width > pipes.diameter)  # "900x600"
    if lying.any():
        pipes.diameter, pipes.width = (np.where(lying, *pair) for pair in permutations((pipes.width, pipes.diameter)))
    ratio = pipes.width / pipes.diameter
    sizes = {"width": pipes.width, "height": pipes.diameter}
    unshaped = (pipes.section == BLANK) & (np.abs(ratio - 1) > _SAME_SIZE) & (pipes.kind < PRESSURE)
    problems.add("no_section", "pipes", unshaped, **sizes)
    pipes.section = np.where(unshaped, UNREADABLE, pipes.section)
    pipes.odd_egg = (pipes.section == EGG) & (np.abs(ratio / _EGG_WIDTH - 1) > 2 * _SAME_SIZE)
    if pipes.odd_egg.any():
        problems.add_general("odd_eggs", "pipes", count=pipes.odd_egg.sum())
