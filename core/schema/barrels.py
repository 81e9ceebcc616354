"""Like pipes side by side, which share one feature's flow equally."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from ..numerics.arrays import Bools, Floats, first_known


class HasBarrels(Protocol):
    @property
    def barrels(self) -> Floats: ...

    def is_faulty(self, name: str) -> Bools: ...


def barrels_of(pipes: HasBarrels) -> Floats:
    """1 where none is given, and unknown where the cell holds no whole number."""
    count = first_known(pipes.barrels, 1)
    return np.where(pipes.is_faulty("barrels") | (count != np.round(count)), np.nan, count)
