"""Further layers of one network, such as its force mains or its stations, put under the main layer's columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..reading.cells import cell_text, distinct_texts, read_choices
from ..reading.choices import NOT_CALCULATED, choice_reader
from ..reading.columns import Matching, free_name, own_results
from ..reading.layer import unit_of
from ..reading.numbers import read_numbers
from ..reading.phrases import ORDINARY, PHRASES
from ..reading.raw import RawLayer
from ..schema.fields import INPUTS, UNREADABLE, Field
from ..schema.result_fields import RESULTS
from ..schema.units import Units

SOURCE_COLUMN = "src_layer"
# Picking one of these would change how it is read, so the joined layer finds them again by its own evidence.
_NOT_PICKED = ("depth", "length", "kind", "section", "state", "system")


@dataclass(frozen=True)
class Part:
    raw: RawLayer
    matching: Matching

    @property
    def size(self) -> int:
        return self.raw.shapes.size


@dataclass
class Joined:
    """The cells of all the parts, one part after another."""

    columns: dict[str, list[object]] = field(default_factory=dict)
    origins: dict[str, tuple[int, str]] = field(default_factory=dict)  # column -> the part and column it is modelled on
    picked: dict[str, str] = field(default_factory=dict)  # input field -> column


def kind_by_name(role: str, layer: str) -> str:
    """
    >>> kind_by_name("pipes", "ssForceMains"), kind_by_name("manholes", "lift_stations"), kind_by_name("pipes", "East")
    ('pressure', 'pump', '')
    """
    phrases = PHRASES[role, "kind"]
    meaning = phrases.meaning(layer, codes=True) if len(set(phrases.meanings(layer)) - {ORDINARY}) < 2 else None
    return meaning if meaning and meaning in INPUTS[role]["kind"].choices else ""


def join_parts(role: str, parts: Sequence[Part], units: Units) -> Joined:
    """The first part is the main layer. Every part keeps all its own columns, apart from earlier results."""
    joiner = _Joiner(role, parts, units)
    for name, declared in INPUTS[role].items():
        if any(name in part.matching.columns or name == "kind" and part.raw.kind for part in parts):
            joiner.join_input(declared)
    for number in range(1, len(parts)):
        joiner.keep_own_columns(number)
    joiner.add(SOURCE_COLUMN, [part.raw.name for part in parts for _ in range(part.size)])
    return joiner.joined


class _Joiner:
    def __init__(self, role: str, parts: Sequence[Part], units: Units) -> None:
        self.role, self.parts, self.units, self.joined = role, parts, units, Joined()
        self.starts = np.cumsum([0, *(part.size for part in parts)]).tolist()
        self.inputs: dict[str, str] = {}  # input field -> the joined column
        for name in parts[0].raw.column_names:
            self.joined.columns[name] = [*parts[0].raw.cells(name), *[None] * (self.starts[-1] - self.starts[1])]
            self.joined.origins[name] = (0, name)

    def add(self, name: str, cells: list[object]) -> str:
        taken = [*self.joined.columns]
        name = free_name(name, taken) if name.lower() in map(str.lower, taken) else name
        self.joined.columns[name] = cells
        return name

    def _put(self, column: str, number: int, cells: Sequence[object]) -> None:
        self.joined.columns[column][self.starts[number] : self.starts[number + 1]] = cells

    def join_input(self, declared: Field) -> None:
        main, name = self.parts[0], declared.name
        match = main.matching.matches.get(name)
        if match and match.column and not match.words:
            column, first = match.column, 1
            factor = unit_of(main.raw, declared, match, self.units) if declared.is_number else 1
        else:
            column, first = self.add(name, [None] * self.starts[-1]), 0
            factor = self.units.unit(declared.quantity).factor if declared.is_number else 1
        for number in range(first, len(self.parts)):
            self._put(column, number, self._cells(number, declared, factor))
        self.inputs[name] = column
        if name not in _NOT_PICKED or column.lower() != name and not first:
            self.joined.picked[name] = column

    def _cells(self, number: int, declared: Field, factor: float) -> list[object]:
        """A part's input in our own words, or in the joined column's unit. What cannot be read stays as it is."""
        part = self.parts[number]
        raw, match = part.raw, part.matching.matches.get(declared.name)
        if not match or not match.column:
            if declared.name == "id":
                return [f"{raw.name} {feature}" if number else str(feature) for feature in raw.feature_ids]
            return [raw.kind or None if declared.name == "kind" else None] * part.size
        cells = list(raw.cells(match.column))
        if declared.choices:
            codes = read_choices(cells, choice_reader(self.role, declared, match, distinct_texts(cells))).tolist()
            blank = raw.kind or None if declared.name == "kind" else None
            return [
                declared.choices[code]
                if code >= 0
                else cell_text(cell)
                if code in (UNREADABLE, NOT_CALCULATED)
                else blank
                for code, cell in zip(codes, cells)
            ]
        own = unit_of(raw, declared, match, self.units) if declared.is_number else factor
        if own == factor:
            return cells
        values = read_numbers(cells, declared, own).values
        usable = (values >= declared.low) & (values <= declared.high)
        return [round(value / factor, 9) if good else cell for value, good, cell in zip(values.tolist(), usable, cells)]

    def keep_own_columns(self, number: int) -> None:
        raw, columns = self.parts[number].raw, self.parts[number].matching.columns
        results = set(own_results(raw.column_names, RESULTS[self.role]).values())
        for name in raw.column_names:
            same = next((column for column in self.joined.columns if column.lower() == name.lower()), None)
            if name in results or any(self.inputs[field] == same for field in columns if columns[field] == name):
                continue
            ours = own_results(self.joined.columns, RESULTS[self.role]).values()
            if same is None or same in self.inputs.values() or same in ours:
                same = self.add(name, [None] * self.starts[-1])
                self.joined.origins[same] = (number, name)
            self._put(same, number, raw.cells(name))
