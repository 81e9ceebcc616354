"""One of the user's columns as evidence: its name, and its values in the sample."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..numerics.arrays import AnyArray, Floats, Ints, Texts, known
from ..reading.cells import cell_text, loose_key
from ..reading.numbers import read_numbers, unit_factor, unit_in_heading
from ..reading.raw import RawLayer
from ..reading.words import NOTHING
from ..schema.fields import Field
from .headings import Heading, heading_of

_ANY_NUMBER = Field(
    "diameter", "diameter", "", "", -1e4, 1e4
)  # as a size, so that "DN 200" and "90x8.2" are numbers too
_SYMBOL = re.compile(r"^[\d.,\s]+")
_PROBES = 40
_MOST_WORDS = 500


class Column:
    def __init__(self, raw: RawLayer, name: str, rows: Ints) -> None:
        self.raw, self.name, self.rows = raw, name, rows
        self.full_name = raw.full_names.get(name, name)
        self.heading: Heading = heading_of(self.full_name)

    @cached_property
    def cells(self) -> list[object]:
        return self.raw.cells_at(self.name, self.rows)

    @cached_property
    def counts(self) -> dict[object, int]:
        """How often each cell occurs, without the blank ones."""
        return _count(self.cells)

    @cached_property
    def filled(self) -> int:
        return sum(self.counts.values())

    def has_more_than(self, count: int) -> bool:
        """Of different values. The first few cells mostly tell."""
        return len(_count(self.cells[: 2 * count])) > count or len(self.counts) > count

    @cached_property
    def words(self) -> dict[str, int]:
        """How often each text occurs in the whole layer, since a sample may miss its few force mains."""
        if self.is_numeric:
            return {}
        counts = self.counts if len(self.rows) == self.raw.shapes.size else _count(self.raw.cells(self.name))
        words: Counter[str] = Counter()
        for cell, count in counts.items():
            if isinstance(cell, str):
                words[cell.strip()] += count
        return dict(words.most_common(_MOST_WORDS))

    @cached_property
    def is_numeric(self) -> bool:
        """Whether most of its cells are numbers, or text that reads as one."""
        distinct = list(self.counts)
        probes = distinct[:: len(distinct) // _PROBES + 1]
        if not probes or not all(isinstance(cell, (str, int, float)) for cell in probes):
            return False
        weights = [self.counts[cell] for cell in probes]
        return bool(
            np.average(known(read_numbers(_without_per_cent(probes), _ANY_NUMBER, 1).values), weights=weights) >= 0.5
        )

    def values(self, declared: Field, factor: float) -> AnyArray:
        """In SI, with NaN for zero as for anything unusable. `factor` is the SI value of the column's unit."""
        if not self.is_numeric:
            return np.full(len(self.rows), np.nan)
        values = read_numbers(
            _without_per_cent(self.cells) if declared is _ANY_NUMBER else self.cells, declared, factor
        ).values
        return np.where(np.isfinite(values) & (values != 0), values, np.nan)

    @cached_property
    def numbers(self) -> Floats:
        return self.values(_ANY_NUMBER, 1)

    @cached_property
    def is_whole(self) -> bool:
        numbers = self.numbers[known(self.numbers)]
        return bool((numbers == np.round(numbers)).all())

    @cached_property
    def texts(self) -> Texts:
        spelt = {cell: cell_text(cell) for cell in self.counts}
        return np.array([spelt.get(cell) for cell in self.cells] if spelt else [None] * len(self.rows), dtype=object)

    @cached_property
    def keys(self) -> Texts:
        """A number for each cell, the same for 12, "12" and "012", and 0 for a blank."""
        keys = {cell: hash(loose_key(cell_text(cell) or "")) for cell in self.counts}
        return np.array([keys.get(cell, 0) for cell in self.cells] if keys else [0] * len(self.rows), dtype=np.int64)

    def cells_unit(self, quantity: str) -> float | None:
        """The SI value of the unit that most cells name after their number."""
        units: Counter[float | None] = Counter()
        for cell, count in self.counts.items():
            units[unit_factor(_SYMBOL.sub("", cell), quantity) if isinstance(cell, str) else None] += count
        return units.most_common(1)[0][0] if units else None

    def unit(self, quantity: str) -> float | None:
        """The SI value of the unit that its name gives."""
        return unit_in_heading(self.full_name, quantity)


def _without_per_cent(cells: list[object]) -> list[object]:
    return [cell.rstrip("%‰ ") if isinstance(cell, str) else cell for cell in cells]


def _count(cells: Sequence[object]) -> dict[object, int]:
    try:
        counts = Counter(cells)
    except TypeError:  # lists, maps and the like
        return {}
    return {cell: count for cell, count in counts.items() if not _is_blank(cell)}


def _is_blank(cell: object) -> bool:
    return cell is None or cell != cell or isinstance(cell, str) and cell.strip().lower() in NOTHING
