"""Each pipe's height and width, from columns that may mean either. What is not known to be round is not taken as round."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..numerics.arrays import Bools, Floats, blank, first_known, known
from ..schema.fields import BLANK, CIRCLE, EGG, PRESSURE, RECTANGLE, UNREADABLE
from .model import Draft

_SAME_SIZE = 0.03
_EGG_WIDTH = 2 / 3  # of its height


def settle_shapes(draft: Draft, bore_is_width: bool) -> tuple[Draft, Bools]:
    """A draft whose `diameter` is the bore or the height; and the eggs whose width is not two thirds of their height.

    `bore_is_width`: the bore's column is named for the width.
    """
    pipes, problems = draft.pipes, draft.problems
    if not bore_is_width and "height" not in draft.columns["pipes"] and not known(pipes.width).any():
        return draft, blank(pipes.size, False)
    height, width = _height_and_width(draft, bore_is_width)
    lying = (pipes.section == EGG) & (width > height)  # "900x600"
    height, width = np.where(lying, width, height), np.where(lying, height, width)
    ratio = width / height
    unshaped = (pipes.section == BLANK) & (np.abs(ratio - 1) > _SAME_SIZE) & (pipes.kind < PRESSURE)
    problems.add("no_section", "pipes", unshaped, width=width, height=height)
    section = np.where(unshaped, UNREADABLE, pipes.section)
    odd_egg = (section == EGG) & (np.abs(ratio / _EGG_WIDTH - 1) > 2 * _SAME_SIZE)
    if odd_egg.any():
        problems.add_general("odd_eggs", "pipes", count=odd_egg.sum())
    return replace(draft, pipes=replace(pipes, diameter=height, width=width, section=section)), odd_egg


def _height_and_width(draft: Draft, bore_is_width: bool) -> tuple[Floats, Floats]:
    pipes, columns = draft.pipes, draft.columns["pipes"]
    size, shaped = pipes.diameter, np.isin(pipes.section, (EGG, RECTANGLE))
    if "height" in columns or bore_is_width:
        # Beside a height, the bore's column holds the width of a pipe that is not round.
        width = first_known(pipes.width, size)
        wide_and_high = known(pipes.width) & ~(np.abs(size / pipes.width - 1) <= _SAME_SIZE)
        height = first_known(pipes.height, np.where(shaped & ~wide_and_high, np.nan, size))
        return np.where(pipes.section == CIRCLE, first_known(size, height, width), height), width
    if columns.get("diameter") == "diameter":  # in our own layers, a blank bore is yet to be designed
        return size, pipes.width
    return np.where(shaped, size, first_known(size, pipes.width)), pipes.width
