"""Small tables that a user supplies: pumps, tanks and prices. A fault in one stops the run."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from ..basics.errors import InputError
from ..basics.text import tr
from ..numerics.arrays import AnyArray, Bools, blank
from ..numerics.table import Table
from ..schema.fields import BLANK, UNREADABLE, Field
from ..schema.units import Units
from .cells import cell_text, flag_code, read_choices, read_texts
from .columns import candidates, split_unit
from .numbers import read_numbers, unit_factor

_TITLE_ROWS = 20


@dataclass
class LookupTable:
    """Rows of cells, the heading among them."""

    name: str
    rows: Sequence[Sequence[object]]
    guessed_encoding: bool = False


def heading_scores(rows: Sequence[Sequence[object]], fields: Mapping[str, Field]) -> list[int]:
    """How many fields each of the first rows names."""
    return [
        sum(
            bool(candidates(field, [_split(cell_text(cell) or "", field)[0] for cell in row])[0])
            for field in fields.values()
        )
        for row in rows[:_TITLE_ROWS]
    ]


def find_heading(rows: Sequence[Sequence[object]], fields: Mapping[str, Field]) -> int:
    return int(np.argmax(heading_scores(rows, fields))) if rows else 0


def body_lines(source: LookupTable, top: int) -> list[int]:
    """The rows under the heading, without empty ones and repeats of the heading."""
    lines, headings = [], [cell_text(cell) for cell in source.rows[top]] if source.rows else []
    for line in range(top + 1, len(source.rows)):
        texts = [cell_text(cell) for cell in source.rows[line]]
        if any(texts[len(headings) :]):
            message = tr(
                "Table '{table}', row {row}: more cells than headings. Check its separators and decimal commas."
            )
            raise InputError(message.format(table=source.name, row=line + 1))
        if any(texts) and texts != headings:
            lines.append(line)
    return lines


def _split(heading: str, field: Field) -> tuple[str, str]:
    """A heading's name and unit, also where the unit has no brackets: "flow m3/h", "head_m"."""
    name, unit = split_unit(heading)
    if not unit and field.is_number:
        for place, letter in enumerate(heading):
            if letter in " _," and _factor(heading[place + 1 :], field) is not None:
                return heading[:place], heading[place + 1 :]
    return name, unit


def _factor(unit: str, field: Field) -> float | None:
    if field.quantity == "number":
        return {"%": 1.0, "-": 1.0}.get(unit.strip())
    return unit_factor(unit.replace("_", "/"), field.quantity)


def read_lookup(source: LookupTable, fields: Mapping[str, Field], required: Sequence[str], units: Units) -> Table:
    """The fields in SI, and `line`, each row's number. Empty rows are left out."""
    top = find_heading(source.rows, fields)
    headings = [cell_text(cell) or "" for cell in source.rows[top]] if source.rows else []
    lines = body_lines(source, top)
    first = [cell_text(cell) or "" for cell in source.rows[lines[0]]] if len(lines) > 1 else ["0"]
    if not any(re.match(r"[-+.,]?\d", cell) for cell in first):  # a row of units under the headings
        headings = [
            f"{heading} [{unit.strip('[]()')}]" if unit and not split_unit(heading)[1] else heading
            for heading, unit in zip_longest(headings, first, fillvalue="")
        ]
        lines = lines[1:]
    if not lines:
        raise InputError(tr("Table '{table}' has no rows.").format(table=source.name))
    table = Table(len(lines), line=np.array(lines, dtype=int) + 1)
    for name, field in fields.items():
        split = [_split(heading, field) for heading in headings]
        found = candidates(field, [title for title, _ in split])[0]
        if len(found) > 1 or (not found and name in required):
            message = tr("Table '{table}' needs one column named '{field}'. It has: {columns}.")
            raise InputError(message.format(table=source.name, field=name, columns=", ".join(headings)))
        if not found:
            table[name] = blank(table.size, None if field.is_text else np.nan if field.is_number else BLANK)
            continue
        place = [title for title, _ in split].index(found[0])
        cells = [source.rows[line][place] if place < len(source.rows[line]) else None for line in lines]
        table[name], faulty = _read_column(cells, field, split[place][1], units, source.name)
        if faulty.any():
            row = int(np.argmax(faulty))
            message = tr(
                "Table '{table}', row {row}, column '{column}': '{value}' is not a usable value, or can be read in two ways."
            )
            raise InputError(
                message.format(table=source.name, row=table.line[row], column=headings[place], value=cells[row])
            )
    return table


def _read_column(cells: list[object], field: Field, unit: str, units: Units, table: str) -> tuple[AnyArray, Bools]:
    if field.is_text:
        return read_texts(cells), np.zeros(len(cells), dtype=bool)
    if not field.is_number:
        codes = read_choices(cells, flag_code)
        return codes, codes == UNREADABLE
    factor = _factor(unit, field) if unit and field.quantity != "money" else units.unit(field.quantity).factor
    if factor is None:
        message = tr("Table '{table}': the unit '{unit}' of '{field}' is not known. Use {usual}.")
        raise InputError(message.format(table=table, unit=unit, field=field.name, usual=field.symbol(units) or "%"))
    if field.quantity == "number":
        cells = [cell.rstrip("% ") if isinstance(cell, str) else cell for cell in cells]
    numbers = read_numbers(cells, field, factor)
    return numbers.values, numbers.unreadable | numbers.ambiguous | (numbers.values < field.low) | (
        numbers.values > field.high
    )
