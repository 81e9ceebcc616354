"""Manning's n and the wall roughness. An n is one of a few values near 0.013."""

from __future__ import annotations

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Bools, known
from ..reading.columns import LIKELY, SURE, by_name
from ..reading.layer import as_manning
from ..reading.words import plain
from .candidates import Candidates, fullest
from .column import Column
from .sample import middle, share


def match_friction(pipes: Candidates, gravity: Bools) -> None:
    if not pipes.take_own_name("manning_n"):
        _match_manning(pipes, gravity)
    if pipes.is_open("roughness"):
        usual, own = pipes.named("roughness")
        if len(usual) == 1:
            pipes.take("roughness", usual[0], SURE, by_name(not own))
        elif usual:
            pipes.doubt("roughness", usual, tr("More than one column has such a name."))


def _may_be_strickler(column: Column) -> bool:
    return any(word in plain(column.full_name) for word in ("strickler", "kst", "manning"))


def _like_n(column: Column, among: Bools) -> bool:
    values = as_manning(column.numbers) if _may_be_strickler(column) else column.numbers
    return (
        0.009 <= middle(values[among]) <= 0.018
        and share((values > 0.007) & (values < 0.04), known(values) & among) >= 0.8
    )


def _match_manning(pipes: Candidates, gravity: Bools) -> None:
    usual, everywhere = pipes.named("manning_n")[0], np.ones(pipes.size, dtype=bool)
    free = [column for column in pipes.numeric() if not column.heading.says("slope", "other")]
    named = [
        column
        for column in free
        if (
            column.heading.says("manning")
            and (column.heading.is_understood or "n" not in column.heading.words)
            or _may_be_strickler(column)
        )
        and _like_n(column, everywhere)
    ]
    # As a wall's roughness in mm, 0.013 would be smoother than any gravity sewer.
    rough = [column for column in free if column.heading.says("rough") and _like_n(column, gravity)]
    unnamed = [
        column
        for column in free
        if len(column.counts) <= 6 and column.filled >= 10 and _like_n(column, gravity) and not column.heading.ideas
    ]
    found = [column for column in usual if column.filled] or named or rough or unnamed or usual
    if not found:
        return
    best = fullest(found)
    if any((np.abs(column.numbers - best.numbers) > 1e-6).any() for column in found):
        pipes.doubt("manning_n", found, tr("More than one column fits."))
    elif best in usual:
        pipes.take("manning_n", best, SURE, by_name(True), found)
    else:
        pipes.take("manning_n", best, SURE if named else LIKELY, tr("Its values are usual for Manning's n."), found)
