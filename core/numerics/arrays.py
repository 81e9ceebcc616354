"""The types of arrays, and small helpers. An unknown number is NaN."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, TypeVar, Union, overload

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Ints = NDArray[np.signedinteger[Any]]  # rows of a record, codes of a choice, or counts
    Bools = NDArray[np.bool_]
    Texts = NDArray[np.object_]  # str, or None for a blank
    AnyArray = NDArray[Any]  # only where the type of the items truly does not matter
else:  # numpy 1.20 cannot spell these
    Floats = Ints = Bools = Texts = AnyArray = np.ndarray

Numbers = Union[Floats, float]  # one for each row, or one for all
Column = TypeVar("Column", bound=AnyArray)

LIMIT_TOLERANCE = 1e-9


def unknown(size: int) -> Floats:
    return np.full(size, np.nan)


@overload
def blank(size: int, value: bool) -> Bools: ...  # type: ignore[overload-overlap]
@overload
def blank(size: int, value: int) -> Ints: ...  # type: ignore[overload-overlap]
@overload
def blank(size: int, value: float = ...) -> Floats: ...
@overload
def blank(size: int, value: str | None) -> Texts: ...
def blank(size: int, value: object = np.nan) -> AnyArray:
    """A constant, read-only column that takes no memory."""
    return np.broadcast_to(np.array(value, dtype=None if isinstance(value, (int, float)) else object), size)


def is_constant(values: AnyArray) -> bool:
    """Whether a column was made by `blank`."""
    return values.strides == (0,) and len(values) > 0


def with_values(column: Column, rows: Ints | Bools, values: Any) -> Column:
    """A copy of a column with some rows changed."""
    changed = column.copy()
    changed[rows] = values
    return changed


def known(values: Numbers) -> Bools:
    return ~np.isnan(values)


def first_known(first: Numbers, *others: Numbers) -> Floats:
    """For each row, the first choice that is not NaN."""
    result = np.asarray(first)
    for choice in others:
        if is_constant(result) and np.isnan(result[0]):  # an absent column
            result = np.broadcast_to(np.asarray(choice, dtype=float), len(result))
        else:
            result = np.where(np.isnan(result), choice, result)
    return result


def below(values: Numbers, limit: Numbers) -> Bools:
    """Breaks a lower limit. A value within 1e-9 of the limit passes, and so does an unknown."""
    return np.less(values, limit - LIMIT_TOLERANCE)


def above(values: Numbers, limit: Numbers) -> Bools:
    return np.greater(values, limit + LIMIT_TOLERANCE)


def mask_of(size: int, rows: Ints | Bools) -> Bools:
    mask = np.zeros(size, dtype=bool)
    mask[rows] = True
    return mask


def group_sum(groups: Ints, values: Floats | Ints | Bools, size: int) -> Floats:
    return np.bincount(groups, weights=values, minlength=size).astype(float, copy=False)


def group_min(groups: Ints, values: Floats, size: int) -> Floats:
    """The least known value of each group; NaN where it has none."""
    least, usable = unknown(size), known(values)
    groups, values = groups[usable], values[usable]
    for _ in range(3):  # plain assignment settles most rows, and is far quicker than `at` before numpy 1.25
        least[groups] = values
        lower = values < least[groups]
        groups, values = groups[lower], values[lower]
    np.fmin.at(least, groups, values)
    return least


def group_max(groups: Ints, values: Floats, size: int) -> Floats:
    return -group_min(groups, -values, size)


def group_first(groups: Ints, *keys: AnyArray) -> Ints:
    """The row that sorts first in each group, by the keys in turn. NaN sorts last."""
    order = np.lexsort((*reversed(keys), groups))
    return order[np.diff(groups[order], prepend=-1) != 0]


def spread(counts: Ints) -> tuple[Ints, Ints]:
    """For `counts[i]` items in each row i: every item's row, and its place within the row."""
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts, counts)


def filled(texts: Texts) -> Bools:
    """The cells of a text column that are not blank."""
    if is_constant(texts) or all(texts):
        return np.full(len(texts), bool(len(texts) and texts[0]))
    return texts.astype(bool)
