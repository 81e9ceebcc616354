"""Like pipes side by side, which share one feature's flow equally."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import first_known
from ..numerics.table import Array, Table


def barrels_of(pipes: Table) -> Array:
    """1 where none is given, and unknown where the cell holds no whole number."""
    if "barrels" not in pipes:
        return np.ones(pipes.size)
    count = first_known(pipes.barrels, 1)
    return np.where(pipes.faulty_barrels | (count != np.round(count)), np.nan, count)
