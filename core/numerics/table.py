"""Columns by name, for the two edges of the calculation: users' cells coming in, and result fields going out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from .arrays import AnyArray, Bools, Ints


class Table:
    """Named columns, reached as attributes or by key. Replace a column rather than writing into it."""

    def __init__(self, size: int, **columns: AnyArray) -> None:
        self.size = size
        self.__dict__.update(columns)

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(name)

    def __setattr__(self, name: str, column: AnyArray) -> None:
        self.__dict__[name] = column

    def __getitem__(self, name: str) -> AnyArray:
        return self.__dict__[name]

    def __setitem__(self, name: str, column: AnyArray) -> None:
        self.__dict__[name] = column

    def __contains__(self, name: str) -> bool:
        return name in self.__dict__

    def column(self, name: str) -> AnyArray:
        return self[name]

    def is_faulty(self, name: str) -> Bools:
        """Where an input field's cell held something unusable."""
        return self[f"faulty_{name}"]

    def columns(self) -> dict[str, AnyArray]:
        return {name: column for name, column in self.__dict__.items() if name != "size"}

    def copy(self) -> Table:
        return Table(self.size, **self.columns())

    def at(self, row: int) -> Table:
        """One row, whose columns are single values."""
        return Table(1, **{name: column[row] for name, column in self.columns().items()})

    def take(self, rows: Ints | Sequence[int]) -> Table:
        taken, rows = Table(len(rows)), np.asarray(rows, dtype=int)
        for name, column in self.columns().items():
            constant = column.strides == (0,) and len(column) > 0
            taken[name] = np.broadcast_to(column[:1], len(rows)) if constant else column[rows]
        return taken


def stack(tables: list[Table]) -> Table:
    """Tables with the same columns, one under another."""
    columns = {name: np.concatenate([table[name] for table in tables]) for name in tables[0].columns()}
    return Table(sum(table.size for table in tables), **columns)
