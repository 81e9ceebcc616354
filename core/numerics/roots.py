"""Many bracketed roots at once. scipy has this only from 1.15 on."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .arrays import Floats, Ints, unknown

_CHUNK = 32_768  # small enough to stay in the processor's cache
_MOST_STEPS = 200


def solve_rising(
    residual: Callable[[Floats, Ints], Floats], low: Floats, high: Floats, precision: float = 1e-11
) -> Floats:
    """Where each rising `residual(x, rows)` is zero; NaN where the bracket holds no root or none was reached.

    Uses false position with the Anderson-Björck correction.
    """
    roots = unknown(len(low))
    for start in range(0, len(low), _CHUNK):
        rows = np.arange(start, min(start + _CHUNK, len(low)))
        old, new = low[rows], high[rows]
        old_value, new_value = residual(old, rows), residual(new, rows)
        roots[rows[np.abs(old_value) <= precision]] = old[np.abs(old_value) <= precision]
        going = (old_value < -precision) & (new_value >= -precision)
        for _ in range(_MOST_STEPS):
            done = going & ((np.abs(new_value) <= precision) | (np.abs(new - old) <= 1e-14 * np.abs(new)))
            roots[rows[done]] = new[done]
            going &= ~done
            if not going.all():
                rows, old, new = rows[going], old[going], new[going]
                old_value, new_value = old_value[going], new_value[going]
            if not len(rows):
                break
            trial = (old * new_value - new * old_value) / (new_value - old_value)
            value = residual(trial, rows)
            crossed = value * new_value < 0
            damping = 1 - value / new_value
            old_value = np.where(crossed, new_value, old_value * np.where(damping > 0.01, damping, 0.5))
            old, new, new_value = np.where(crossed, new, old), trial, value
            going = np.isfinite(value)
    return roots
