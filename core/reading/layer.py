"""One layer's cells, read into a clean SI table."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any

import numpy as np

from ..errors import InputError
from ..fields import BLANK, GRAVITY, READABLE, UNREADABLE, Field, parameter_name
from ..geometry import Shapes
from ..problems import Problems
from ..table import Array, Table, blank, first_known, known
from ..text import tr
from ..units import Units
from .columns import Matching, match_columns, split_unit, two_candidates
from .numbers import read_numbers, unit_factor
from .words import NO, NOTHING, YES, plain, vocabulary

MAX_FEATURES = 5_000_000


@dataclass
class RawLayer:
    """A layer as its owner keeps it. `cells` gives one column's values, with None for NULL."""

    name: str
    column_names: list[str]
    cells: Callable[[str], Sequence[Any]]
    feature_ids: Sequence[Any]
    shapes: Shapes
    picked: Mapping[str, str] = field(default_factory=dict)  # input field -> column
    full_names: Mapping[str, str] = field(default_factory=dict)  # column -> its name before a shapefile cut it

    @classmethod
    def of(cls, name: str, columns: Mapping[str, Sequence[Any]], shapes: Shapes) -> RawLayer:
        return cls(name, list(columns), columns.__getitem__, range(1, shapes.size + 1), shapes)


def check_size(name: str, count: int) -> None:
    if count > MAX_FEATURES:
        message = tr("Layer '{layer}' has {count} features; the limit is {limit}. Work on one catchment at a time.")
        raise InputError(message.format(layer=name, count=count, limit=MAX_FEATURES))


def cell_text(cell: object) -> str | None:
    """A cell as text, with 12, "12" and 12.0 alike, and None for a blank."""
    if isinstance(cell, (float, np.floating)):
        return None if cell != cell else str(int(cell)) if float(cell).is_integer() else str(cell)
    return None if cell is None else str(cell).strip() or None


def read_texts(cells: Sequence[Any]) -> Array:
    texts = np.empty(len(cells), dtype=object)
    try:
        stripped = list(map(str.strip, cells))
        texts[:] = stripped if all(stripped) else [text or None for text in stripped]
    except TypeError:  # not all are text
        texts[:] = [None if cell is None else cell_text(cell) for cell in cells]
    return texts


def read_choices(cells: Sequence[Any], words: Mapping[str, int]) -> Array:
    codes, plain_types = {}, {str, int, float, bool, type(None)}
    cells = cells if set(map(type, cells)) <= plain_types else [cell_text(cell) for cell in cells]
    for cell in set(cells):
        text = cell_text(cell) or ""
        codes[cell] = BLANK if text.lower() in NOTHING else words.get(plain(text), UNREADABLE)
    return np.fromiter(map(codes.get, cells, repeat(BLANK)), dtype=np.int8, count=len(cells))


FLAG_WORDS = {**dict.fromkeys(YES, 1), **dict.fromkeys(NO, 0)}


class LayerReader:
    """Reads every input field. `table.faulty_<field>` marks cells that held something unusable."""

    def __init__(self, role: str, raw: RawLayer, units: Units, problems: Problems) -> None:
        self.role, self.raw, self.units, self.problems = role, raw, units, problems
        self.table = Table(raw.shapes.size)
        self.matching: Matching = match_columns(role, raw.name, raw.column_names, raw.picked, raw.full_names)
        self.factors: dict[str, float] = {}  # the SI value of each number column's unit

    def read(self) -> Table:
        self._settle_candidates()
        for name, declared in READABLE[self.role].items():
            column = self.matching.columns.get(name)
            self.table[f"faulty_{name}"] = blank(self.table.size, False)
            if column is None:
                empty = (
                    BLANK if declared.choices or declared.quantity == "flag" else None if declared.is_text else np.nan
                )
                self.table[name] = blank(self.table.size, empty)
            elif declared.is_number:
                self.table[name] = self._numbers(declared, column)
            elif declared.quantity in ("text", "id"):
                self.table[name] = read_texts(self.raw.cells(column))
            else:
                self.table[name] = self._choices(declared, column)
        if "wall" in self.table:
            self.table.sdr = first_known(self.table.sdr, self.table.diameter / self.table.wall + 2)
        return self.table

    def _settle_candidates(self) -> None:
        """A column such as "type" counts as the kind only where it holds kinds."""
        matching = self.matching
        for name, declared in READABLE[self.role].items():
            found = matching.undecided.get(name, [])
            if declared.choices:
                if name in matching.by_synonym:
                    found = [matching.columns.pop(name)]
                words = vocabulary(declared.choices)
                fitting = [column for column in found if (read_choices(self.raw.cells(column), words) >= 0).any()]
                if len(fitting) > 1:
                    raise InputError(two_candidates(self.role, self.raw.name, name, fitting))
                if fitting:
                    matching.columns[name] = fitting[0]
                    continue
            if found:
                code = "column_ignored" if declared.choices else "column_undecided"
                self.problems.add_general(
                    code, self.role, columns=", ".join(found), field=name, parameter=parameter_name(self.role, name)
                )

    def _report(self, code: str, declared: Field, column: str, where: Array, **values: Any) -> None:
        if where.any():
            cells = read_texts(self.raw.cells(column))
            self.problems.add(code, self.role, where, column=column, value=cells, **values)

    def _choices(self, declared: Field, column: str) -> Array:
        words = vocabulary(declared.choices) if declared.choices else FLAG_WORDS
        codes = read_choices(self.raw.cells(column), words)
        faulty = self.table[f"faulty_{declared.name}"] = codes == UNREADABLE
        self._report("unknown_word", declared, column, faulty, choices=", ".join(declared.choices or ("1", "0")))
        return codes

    def _numbers(self, declared: Field, column: str) -> Array:
        heading = self.raw.full_names.get(column, column)
        named = split_unit(heading)[1]
        factor = unit_factor(named, declared.quantity) if named else None
        if factor is None and heading.lower().endswith(("_mm", "_m")):
            factor = unit_factor(heading.rpartition("_")[2], declared.quantity)
        if factor is None:
            factor = self.units.unit(declared.quantity).factor
            if named and declared.symbol(self.units):
                self.problems.add_general(
                    "unit_unknown", self.role, column=column, named=named, unit=declared.symbol(self.units)
                )
        self.factors[declared.name] = factor
        numbers = read_numbers(self.raw.cells(column), declared, factor)
        values = numbers.values
        placeholder = _placeholders(declared, values / factor)
        if declared.name == "diameter":
            self.table.wall = numbers.wall
            values = self._in_the_right_unit(np.where(placeholder, np.nan, values), column, factor)
        impossible = ((values < declared.low) | (values > declared.high)) & ~placeholder
        self._report("not_a_number", declared, column, numbers.unreadable)
        self._report("ambiguous_number", declared, column, numbers.ambiguous)
        self._report("placeholder", declared, column, placeholder & (values != 0))
        limits = {"low": declared.low / factor, "high": declared.high / factor}
        self._report("impossible_value", declared, column, impossible, **limits)
        faulty = numbers.unreadable | numbers.ambiguous | impossible
        self.table[f"faulty_{declared.name}"] = faulty | placeholder & (values != 0)
        return np.where(faulty | placeholder, np.nan, values)

    def _in_the_right_unit(self, bores: Array, column: str, factor: float) -> Array:
        """Drops a whole column of diameters whose usual size no sewer has."""
        gravity = known(bores) & np.isin(self.table.kind, (GRAVITY, BLANK))
        sample, least = (bores[gravity], 0.07) if gravity.any() else (bores[known(bores)], 0.02)
        if not len(sample) or self.units.diameter or least <= np.median(sample) <= 3.5:
            return bores
        self.problems.add_general(
            "diameter_unit",
            self.role,
            column=column,
            usual=np.median(sample) / factor,
            unit=self.units.unit("diameter").symbol,
        )
        self.table.wrong_unit = known(bores)
        return np.full(len(bores), np.nan)


def _placeholders(declared: Field, given: Array) -> Array:
    """Values that stand for "unknown". Zero levels are judged later, among their neighbours."""
    nines: tuple[float, ...] = (-999, -9999, -99999, -999.99, -9999.99)
    if declared.quantity in ("level", "diameter") or declared.name == "depth":
        nines += (9999, 99999, 9999.99)
    if declared.quantity == "diameter":
        nines += (999,)
    return np.isin(np.round(given, 2), nines) | (given == 0) & (declared.low > 0)
