"""One layer's cells, read into a clean SI table."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..basics.errors import InputError
from ..basics.text import listed, tr
from ..findings.problems import Problems
from ..numerics.arrays import Bools, Floats, Ints, blank, first_known, known
from ..numerics.table import Table
from ..schema.fields import BLANK, READABLE, UNREADABLE, Field
from ..schema.units import Units
from .cells import distinct_texts, flag_code, read_choices, read_texts
from .choices import NOT_CALCULATED, PASSED_OVER, choice_reader
from .columns import Match, Matching, match_columns, split_unit
from .numbers import decimal_marks, read_numbers, unit_in_heading
from .raw import RawLayer

MAX_FEATURES = 5_000_000
_LEAST_STRICKLER, _MOST_STRICKLER = 25, 125  # m^(1/3)/s


def check_size(name: str, count: int) -> None:
    if count > MAX_FEATURES:
        message = tr("Layer '{layer}' has {count} features; the limit is {limit}. Work on one catchment at a time.")
        raise InputError(message.format(layer=name, count=count, limit=MAX_FEATURES))


def unit_of(raw: RawLayer, declared: Field, match: Match, units: Units) -> float:
    """The SI value of a number column's unit: as the match settled it, else by its heading, else the system's."""
    heading = raw.full_names.get(match.column, match.column)
    return match.factor or unit_in_heading(heading, declared.quantity) or units.unit(declared.quantity).factor


class LayerReader:
    """Reads every input field. `table.is_faulty(field)` marks cells that held something unusable.

    Without a `matching`, the columns are found by their names alone.
    """

    def __init__(
        self, role: str, raw: RawLayer, units: Units, problems: Problems, matching: Matching | None = None
    ) -> None:
        self.role, self.raw, self.units, self.problems = role, raw, units, problems
        self.table = Table(raw.shapes.size)
        self.matching = matching or match_columns(role, raw.name, raw.column_names, raw.picked, raw.full_names)
        if self.matching.doubts:
            raise InputError("\n".join(self.matching.doubts))
        self.factors = {  # the SI value of each number column's unit
            name: unit_of(raw, READABLE[role][name], self.matching.matches[name], units)
            for name in self.matching.columns
            if READABLE[role][name].is_number
        }

    def read(self) -> Table:
        for code, values in self.matching.remarks:
            self.problems.add_general(code, self.role, **values)
        columns = self.matching.columns
        for name, declared in READABLE[self.role].items():
            self.table[f"faulty_{name}"] = blank(self.table.size, False)
            if name not in columns:
                empty = (
                    BLANK if declared.choices or declared.quantity == "flag" else None if declared.is_text else np.nan
                )
                self.table[name] = blank(self.table.size, empty)
            elif declared.is_number:
                self.table[name] = self._numbers(declared, columns[name])
            elif declared.quantity in ("text", "id"):
                self.table[name] = read_texts(self.raw.cells(columns[name]))
            else:
                self.table[name] = self._choices(declared, self.matching.matches[name])
        if "diameter" in columns:  # a size such as "110x6.6" or "600x900" also gives a wall or a width
            self.table["sdr"] = first_known(self.table["sdr"], self.table["diameter"] / self._wall + 2)
            if known(self._width).any():
                self.table["width"] = first_known(self.table["width"], self._width)
        return self.table

    def _report(self, code: str, column: str, where: Bools, **values: object) -> None:
        if where.any():
            rows = np.flatnonzero(where)
            cells = read_texts(self.raw.cells_at(column, rows))
            self.problems.add(code, self.role, rows, None, column=column, value=cells, **values)

    def _choices(self, declared: Field, match: Match) -> Ints:
        cells = self.raw.cells(match.column)
        if declared.choices:
            codes = read_choices(cells, choice_reader(self.role, declared, match, distinct_texts(cells)))
        else:
            codes = read_choices(cells, flag_code)
        choices = ", ".join(declared.choices or ("1", "0"))
        self._report("unknown_word", match.column, codes == UNREADABLE, choices=choices)
        self._report("not_calculated", match.column, codes == NOT_CALCULATED)
        passed = codes == PASSED_OVER
        if passed.any():
            words = listed(sorted(set(read_texts(self.raw.cells_at(match.column, np.flatnonzero(passed))))), 6)
            code = "words_passed" if self.role == "manholes" else "words_unknown"
            self.problems.add_general(code, self.role, column=match.column, words=words, choices=choices)
        self.table[f"faulty_{declared.name}"] = codes < BLANK
        return np.where(passed, BLANK, np.maximum(codes, UNREADABLE)).astype(np.int8)

    @cached_property
    def _marks(self) -> set[str]:
        columns, fields = self.matching.columns, READABLE[self.role]
        found = (
            decimal_marks(self.raw.cells(columns[name]), fields[name], unit) for name, unit in self.factors.items()
        )
        return set().union(*found)

    def _numbers(self, declared: Field, column: str) -> Floats:
        factor, heading = self.factors[declared.name], self.raw.full_names.get(column, column)
        named, symbol = split_unit(heading)[1], declared.symbol(self.units)
        settled = self.matching.matches[declared.name].factor or unit_in_heading(heading, declared.quantity)
        if named and symbol and not settled:
            self.problems.add_general("unit_unknown", self.role, column=column, named=named, unit=symbol)
        numbers = read_numbers(self.raw.cells(column), declared, factor, lambda: self._marks)
        values = numbers.values
        if declared.name == "manning_n":
            values = as_manning(values)
        placeholder = _placeholders(declared, values / factor, factor)
        if declared.name == "diameter":
            self._wall, self._width = numbers.wall, numbers.width
        impossible = ((values < declared.low) | (values > declared.high)) & ~placeholder
        if declared.name == "slope_pm" and not self.matching.matches[declared.name].strict:
            return np.where(impossible | placeholder, np.nan, values)  # it only fills gaps, which are reported as such
        self._report("not_a_number", column, numbers.unreadable)
        self._report("ambiguous_number", column, numbers.ambiguous)
        self._report("placeholder", column, placeholder & (values != 0))
        self._report("impossible_value", column, impossible, low=declared.low / factor, high=declared.high / factor)
        faulty = numbers.unreadable | numbers.ambiguous | impossible
        self.table[f"faulty_{declared.name}"] = faulty | placeholder & (values != 0)
        return np.where(faulty | placeholder, np.nan, values)


def as_manning(values: Floats) -> Floats:
    """Strickler's coefficient, 1/n, is often kept under Manning's name. No value can be both."""
    strickler = (values >= _LEAST_STRICKLER) & (values <= _MOST_STRICKLER)
    return np.where(strickler, 1 / np.where(strickler, values, 1), values)


def _placeholders(declared: Field, given: Floats, factor: float) -> Bools:
    """Values that stand for "unknown" wherever they are. Others are found later, as outliers among their neighbours."""
    nines: tuple[float, ...] = (-999, -9999, -99999, -999.99, -9999.99)
    if declared.quantity in ("level", "diameter") or declared.name == "depth":
        nines += (9999, 99999, 9999.99)
    if declared.quantity == "diameter":
        nines += (999,) if factor < 0.01 else (99, 999)
    rounded = np.round(given, 2)
    return np.isin(rounded, nines) | (given <= 0) & (rounded == np.round(given)) & (declared.low > 0)
