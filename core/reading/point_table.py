"""Manholes kept in a plain table, perhaps with coordinate columns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..basics.errors import InputError
from ..basics.text import tr
from ..numerics.arrays import Floats
from ..schema.fields import Field, declare
from .cells import cell_text
from .columns import candidates, free_name
from .lookup import LookupTable, body_lines, find_heading, heading_scores
from .numbers import read_numbers

COORDINATES = declare(
    Field("x", "length", "x", "easting east lon long longitude x_coord coord_x rechtswert ostwert", -4e7, 4e7),
    Field("y", "length", "y", "northing north lat latitude y_coord coord_y hochwert nordwert", -4e7, 4e7),
)


def columns_of(table: LookupTable, fields: Mapping[str, Field]) -> dict[str, list[object]]:
    """The cells under each heading. A title above the headings and empty rows are left out."""
    top = find_heading(table.rows, fields)
    rows = [table.rows[line] for line in body_lines(table, top)]
    if not rows or not any(heading_scores(table.rows, fields)):
        message = tr(
            "Table '{table}' has no rows under headings such as id, x, y and ground. In a workbook, pick the right sheet."
        )
        raise InputError(message.format(table=table.name))
    columns: dict[str, list[object]] = {}
    for place, cell in enumerate(table.rows[top]):
        cells = [row[place] if place < len(row) and row[place] != "" else None for row in rows]
        name = cell_text(cell) or ("field" if any(cell is not None for cell in cells) else "")
        if name.lower() in map(str.lower, columns) and any(candidates(field, [name])[0] for field in fields.values()):
            raise InputError(
                tr("Table '{table}' has two columns named '{column}'.").format(table=table.name, column=name)
            )
        if name:
            columns[free_name(name, columns) if name.lower() in map(str.lower, columns) else name] = cells
    return columns


def coordinates_of(layer: str, columns: Mapping[str, Sequence[object]]) -> Floats | None:
    """The x and y of each row, NaN where unreadable; or None if the table has no such columns."""
    found = [candidates(field, list(columns))[0] for field in COORDINATES.values()]
    if not all(found):
        return None
    if any(len(names) > 1 for names in found):
        message = tr("Layer '{layer}': more than one column may hold its coordinates: {columns}. Name them x and y.")
        raise InputError(message.format(layer=layer, columns=", ".join(found[0] + found[1])))
    return np.column_stack(
        [read_numbers(columns[names[0]], field, 1).values for names, field in zip(found, COORDINATES.values())]
    )
