"""Lines that a stray vertex has made absurdly long."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import (
    Bools,
    Floats,
    group_max,
    known,
    mask_of,
)
from ..numerics.geometry import Shapes, distances
from ..schema.fields import GRAVITY
from .ends import Ends
from .model import Draft

_LEAST = 100.0  # m; a shorter line is not judged
_SPIKE = 0.75  # the share of a line that one vertex may add
_ODD_DETOUR, _ABSURD_DETOUR = 3, 10  # times the distance between the ends
_ODD_STEP, _ABSURD_STEP = 1500.0, 5000.0  # m without a vertex in a gravity pipe
_ODD_TIMES, _ABSURD_TIMES = 30, 100  # the usual pipe
_MAINS = 10  # a main may run this many times as far
_IMPOSSIBLE_STEP = 1e5  # m


def find_strays(draft: Draft, ends: Ends) -> Bools:
    """The lines whose length cannot be believed. Those that are merely odd get a warning."""
    pipes, lines, drawn = draft.pipes, draft.lines, draft.lines.lengths
    rows = np.flatnonzero(drawn > _LEAST)
    length, span = drawn[rows], distances(draft.nodes.xy[ends.first[rows]], draft.nodes.xy[ends.last[rows]])
    suspect = (length > _ODD_DETOUR * span) & (length - span > _LEAST) | (length > _ODD_STEP)
    rows, length, span = rows[suspect], length[suspect], span[suspect]
    if not len(rows):
        return np.zeros(pipes.size, dtype=bool)
    scale = np.where(pipes.kind[rows] == GRAVITY, 1, _MAINS)
    step = group_max(lines.owner, lines.steps, lines.size)[rows] / scale
    usual = np.sort(drawn[known(drawn)])[(known(drawn).sum() - 1) // 2]
    unconfirmed = np.isnan(pipes.length[rows])
    absurd = (_spikes(lines)[rows] > _SPIKE * length) | (step * scale > _IMPOSSIBLE_STEP)
    absurd |= (length > _ABSURD_DETOUR * span) & (length > _ODD_STEP)
    absurd |= (step > max(_ABSURD_STEP, _ABSURD_TIMES * usual)) & unconfirmed
    odd = (length > _ODD_DETOUR * span) | (step > max(_ODD_STEP, _ODD_TIMES * usual))
    draft.problems.add("line_long", "pipes", rows, odd & ~absurd & ~(pipes.length[rows] < length / 2), drawn=length)
    return mask_of(pipes.size, rows[absurd])


def _spikes(lines: Shapes) -> Floats:
    """The most that any one inner vertex adds to each line."""
    inner = 1 + np.flatnonzero(lines.owner[:-2] == lines.owner[2:])
    added = lines.steps[inner] + lines.steps[inner + 1] - distances(lines.xy[inner - 1], lines.xy[inner + 1])
    return group_max(lines.owner[inner], added, lines.size)
