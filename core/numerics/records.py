"""Frozen records of arrays of equal length, one item for each pipe, node or station."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from .arrays import AnyArray, Ints, is_constant

Own = TypeVar("Own", bound="Record")


@dataclass(frozen=True, eq=False)
class Record:
    """Each field of a subclass is an array, or a record of the same length. A step returns one, and changes none."""

    def parts(self) -> dict[str, Any]:
        """The fields by name, to build a record with more fields from: `Longer(**record.parts(), more=...)`."""
        return {item.name: getattr(self, item.name) for item in fields(self)}

    @property
    def size(self) -> int:
        first = getattr(self, fields(self)[0].name)
        return first.size if isinstance(first, Record) else len(first)

    def mapped(self: Own, change: Callable[[AnyArray], Any]) -> Own:
        changed = {
            name: part.mapped(change) if isinstance(part, Record) else change(part)
            for name, part in self.parts().items()
        }
        return replace(self, **changed)

    def take(self: Own, rows: Ints | Sequence[int]) -> Own:
        places = np.asarray(rows, dtype=int)
        return self.mapped(
            lambda column: np.broadcast_to(column[:1], len(places)) if is_constant(column) else column[places]
        )

    def at(self: Own, row: int) -> Own:
        """One row, whose fields are single values."""
        return self.mapped(lambda column: column[row])


def stacked(records: Sequence[Own]) -> Own:
    """Records of one type, one under another."""
    joined = {}
    for name, part in records[0].parts().items():
        parts = [getattr(record, name) for record in records]
        joined[name] = stacked(parts) if isinstance(part, Record) else np.concatenate(parts)
    return replace(records[0], **joined)
