"""A layer as its owner keeps it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..numerics.arrays import Ints
from ..numerics.geometry import Shapes


@dataclass
class RawLayer:
    """`cells` gives one column's values, with None for NULL."""

    name: str
    column_names: list[str]
    cells: Callable[[str], Sequence[Any]]
    feature_ids: Sequence[Any]
    shapes: Shapes
    picked: Mapping[str, str] = field(default_factory=dict)  # input field -> column
    full_names: Mapping[str, str] = field(default_factory=dict)  # column -> its name before a shapefile cut it
    some_cells: Callable[[str, list[int]], list[Any]] | None = None  # a quick way to a few rows of a column
    kind: str = ""  # of the features that give none

    @classmethod
    def of(cls, name: str, columns: Mapping[str, Sequence[Any]], shapes: Shapes) -> RawLayer:
        return cls(name, list(columns), columns.__getitem__, range(1, shapes.size + 1), shapes)

    def cells_at(self, column: str, rows: Ints) -> list[Any]:
        if self.some_cells:
            return self.some_cells(column, rows.tolist())
        cells = self.cells(column)
        return cells[rows].tolist() if isinstance(cells, np.ndarray) else [cells[row] for row in rows.tolist()]
