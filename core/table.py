"""Columns of equal length, and small array helpers."""

from __future__ import annotations

from collections.abc import Callable
from types import SimpleNamespace
from typing import Any

import numpy as np

Array = Any  # a numpy array; numpy 1.20 cannot spell its element type
Progress = Callable[[float], None]  # takes the fraction done; may raise Cancelled

LIMIT_TOLERANCE = 1e-9


class Table:
    """Named columns, reached as attributes or by key. Replace a column rather than writing into it."""

    def __init__(self, size: int, **columns: Array) -> None:
        self.size = size
        self.__dict__.update(columns)

    def __getattr__(self, name: str) -> Array:
        raise AttributeError(name)

    def __setattr__(self, name: str, column: Array) -> None:
        self.__dict__[name] = column

    def __getitem__(self, name: str) -> Array:
        return self.__dict__[name]

    def __setitem__(self, name: str, column: Array) -> None:
        self.__dict__[name] = column

    def __contains__(self, name: str) -> bool:
        return name in self.__dict__

    def columns(self) -> dict[str, Array]:
        return {name: column for name, column in self.__dict__.items() if name != "size"}

    def copy(self) -> Table:
        return Table(self.size, **self.columns())

    def at(self, row: int) -> SimpleNamespace:
        return SimpleNamespace(**{name: column[row] for name, column in self.columns().items()})

    def take(self, rows: Array) -> Table:
        taken, rows = Table(len(rows)), np.asarray(rows, dtype=int)
        for name, column in self.columns().items():
            constant = column.strides == (0,) and len(column) > 0
            taken[name] = np.broadcast_to(column[:1], len(rows)) if constant else column[rows]
        return taken

    def with_blank_rows(self, count: int) -> Table:
        """Longer by rows that are NaN, None, false or -1, as each column's type has it."""
        longer = Table(self.size + count)
        for name, column in self.columns().items():
            empty = {"f": np.nan, "O": None, "b": False}.get(column.dtype.kind, -1)
            absent = column.strides == (0,) and (not len(column) or column[0] == empty or column[0] != column[0])
            filler = np.full((0 if absent else count, *column.shape[1:]), empty, dtype=column.dtype)
            longer[name] = (
                blank(longer.size, empty) if absent else np.concatenate([column, filler]) if count else column
            )
        return longer

    def put(self, name: str, rows: Array, values: Array) -> None:
        """Sets some rows of a column, which starts as unknown."""
        column = self[name].copy() if name in self else unknown(self.size)
        column[rows] = values
        self[name] = column


def no_progress(fraction: float) -> None:
    """The progress callback of a job that nobody watches."""


def unknown(size: int) -> Array:
    return np.full(size, np.nan)


def blank(size: int, value: object = np.nan) -> Array:
    """A constant, read-only column that takes no memory."""
    return np.broadcast_to(np.array(value, dtype=None if isinstance(value, (int, float)) else object), size)


def known(values: Array) -> Array:
    return ~np.isnan(values)


def first_known(*choices: Array) -> Array:
    """For each row, the first choice that is not NaN."""
    result = choices[0]
    for choice in choices[1:]:
        if np.ndim(result) == 1 and result.strides == (0,) and len(result) and np.isnan(result[0]):  # an absent column
            result = np.broadcast_to(np.asarray(choice, dtype=float), len(result))
        else:
            result = np.where(np.isnan(result), choice, result)
    return result


def below(values: Array, limit: Array) -> Array:
    """Breaks a lower limit. A value within 1e-9 of the limit passes, and so does an unknown."""
    return values < limit - LIMIT_TOLERANCE


def above(values: Array, limit: Array) -> Array:
    return values > limit + LIMIT_TOLERANCE


def mask_of(size: int, rows: Array) -> Array:
    mask = np.zeros(size, dtype=bool)
    mask[rows] = True
    return mask


def group_sum(groups: Array, values: Array, size: int) -> Array:
    return np.bincount(groups, weights=values, minlength=size).astype(float, copy=False)


def group_min(groups: Array, values: Array, size: int) -> Array:
    """The least known value of each group; NaN where it has none."""
    least, usable = unknown(size), known(values)
    groups, values = groups[usable], values[usable]
    for _ in range(3):  # plain assignment settles most rows, and is far quicker than `at` before numpy 1.25
        least[groups] = values
        lower = values < least[groups]
        groups, values = groups[lower], values[lower]
    np.fmin.at(least, groups, values)
    return least


def group_max(groups: Array, values: Array, size: int) -> Array:
    return -group_min(groups, -values, size)


def group_first(groups: Array, *keys: Array) -> Array:
    """The row that sorts first in each group, by the keys in turn. NaN sorts last."""
    order = np.lexsort((*reversed(keys), groups))
    return order[np.diff(groups[order], prepend=-1) != 0]


def spread(counts: Array) -> tuple[Array, Array]:
    """For `counts[i]` items in each row i: every item's row, and its place within the row."""
    rows = np.repeat(np.arange(len(counts)), counts)
    return rows, np.arange(len(rows)) - np.repeat(np.cumsum(counts) - counts, counts)


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The progress callback of one phase of a job."""
    return lambda fraction: progress(start + fraction * (end - start))


def stack(tables: list[Table]) -> Table:
    """Tables with the same columns, one under another."""
    columns = {name: np.concatenate([table[name] for table in tables]) for name in tables[0].columns()}
    return Table(sum(table.size for table in tables), **columns)


def filled(texts: Array) -> Array:
    """The cells of a text column that are not blank."""
    if texts.strides == (0,) or all(texts):
        return np.full(len(texts), bool(len(texts) and texts[0]))
    return texts.astype(bool)
