"""Layers to be written: copies of the user's with more in them, and tables of our own."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ..core.basics.text import tr
from ..core.numerics.arrays import AnyArray, Bools
from ..core.numerics.by_name import Columns
from ..core.numerics.table import Table
from ..core.present.filled_copy import FilledCopy
from ..core.present.outputs import as_cells, in_units
from ..core.reading.cells import cell_text
from ..core.reading.columns import free_name, own_results
from ..core.schema.fields import INPUTS, Field
from ..core.schema.result_fields import RESULTS
from ..core.schema.units import Units
from .field_types import field_for, is_null, is_real, make_field
from .network import LoadedNetwork
from .reserved import reserved_names
from .source import Source

_BATCH = 8192


class Output:
    """A source's features, followed by result columns. The source itself is never changed."""

    def __init__(self, source: Source) -> None:
        self.crs, self.wkb_type, self.name = source.crs, source.wkb_type, source.name
        self.own_fields = [QgsField(field) for field in source.fields]
        self.rows, self.geometries = source.rows, source.geometries
        self.results: list[tuple[Field, AnyArray]] = []
        self.messages: list[str] = []
        self._shared = True

    @classmethod
    def of_table(
        cls,
        table: Columns,
        declared: Mapping[str, Field],
        units: Units,
        geometries: list[QgsGeometry] | None = None,
        crs: QgsCoordinateReferenceSystem | None = None,
        wkb_type: QgsWkbTypes.Type = QgsWkbTypes.Type.Point,
    ) -> Output:
        source = Source("", QgsFields(), crs or QgsCoordinateReferenceSystem(), wkb_type)
        if geometries is None:
            source.wkb_type, geometries = QgsWkbTypes.Type.NoGeometry, [QgsGeometry()] * table.size
        source.rows, source.geometries = [[]] * table.size, geometries
        output = cls(source)
        output.add_results(table, declared, units)
        return output

    def names(self) -> list[str]:
        return [field.name() for field in self.own_fields]

    def cells(self, column: str, rows: Sequence[int]) -> list[object]:
        place = self.names().index(column)
        return [self.rows[row][place] for row in rows]

    def fields(self) -> QgsFields:
        fields = QgsFields()
        for field in [*self.own_fields, *(field_for(declared) for declared, _ in self.results)]:
            fields.append(field)
        return fields

    def _own_rows(self) -> list[list[Any]]:
        if self._shared:
            self.rows, self._shared = [list(row) for row in self.rows], False
        return self.rows

    def drop_columns(self, names: Sequence[str]) -> None:
        kept = [place for place, name in enumerate(self.names()) if name not in names]
        if len(kept) < len(self.own_fields):
            self.own_fields = [self.own_fields[place] for place in kept]
            self.rows, self._shared = [[row[place] for place in kept] for row in self.rows], False

    def make_room(self, name: str, taken: Sequence[str] = ()) -> None:
        """Renames a user's column of this name."""
        for field in self.own_fields:
            if field.name().lower() == name:
                self._rename(field, taken)

    def _rename(self, field: QgsField, taken: Sequence[str]) -> None:
        renamed = free_name(field.name(), [*self.names(), *taken])
        message = tr("Layer '{layer}': its own column '{column}' is kept as '{renamed}'.")
        self.messages.append(message.format(layer=self.name, column=field.name(), renamed=renamed))
        field.setName(renamed)

    def add_results(self, table: Columns, declared: Mapping[str, Field], units: Units) -> None:
        for name, field in declared.items():
            self.make_room(name, list(declared))
            self.results.append((field, in_units(table, field, units)))

    def set_cells(self, declared: Field, column: str | None, rows: Sequence[int], values: Sequence[Any]) -> None:
        """Writes into a column, made wide enough for the values; or into a new column if there is none."""
        if column not in self.names():
            self.make_room(declared.name)
            column = declared.name
            self.own_fields.append(field_for(declared))
            for row in self._own_rows():
                row.append(None)
        place = self.names().index(column)
        field, table = self.own_fields[place], self._own_rows() if len(rows) else self.rows
        if len(rows) and declared.is_text and field.isNumeric() and not all(_is_whole(value) for value in values):
            for row in table:
                row[place] = cell_text(row[place]) if isinstance(row[place], (int, float)) else None
            field = make_field(column, str)
        elif len(rows) and (not field.isNumeric() or not declared.is_text and (declared.is_number or is_real(field))):
            field = make_field(column, float if field.isNumeric() else str)  # drops any limit of width or precision
        self.own_fields[place] = field
        for number, value in zip(rows, values):
            if value is not None and declared.is_text == field.isNumeric():
                value = int(value) if declared.is_text else cell_text(value)
            table[number][place] = value

    def append(self, geometries: list[QgsGeometry]) -> None:
        self.rows = [*self.rows, *([None] * len(self.own_fields) for _ in geometries)]
        self.geometries = [*self.geometries, *map(self.fitted, geometries)]

    def fitted(self, geometry: QgsGeometry) -> QgsGeometry:
        """A new geometry in the layer's own type."""
        if (
            geometry.isNull()
            or geometry.wkbType() == self.wkb_type
            or QgsWkbTypes.flatType(self.wkb_type) == QgsWkbTypes.Type.Unknown
        ):
            return geometry
        fitted = geometry.coerceToType(self.wkb_type)
        return fitted[0] if fitted else QgsGeometry()

    def keep_fid_as_data(self, destination: str | None = None) -> None:
        """Renames the user's columns that the destination's format would refuse, or take for its key or geometry.

        Without a destination, the names are made fit for any format.
        """
        keys, reserved = reserved_names(destination)
        in_memory = (destination or "").startswith("memory:")
        seen: set[str] = set()  # files do not tell letter case apart
        for place, field in enumerate(self.own_fields):
            name = field.name().lower()
            if name in reserved or (name in seen and not in_memory) or (name in keys and not self._is_key(place)):
                self._rename(field, [declared.name for declared, _ in self.results])
            seen.add(name)

    def _is_key(self, place: int) -> bool:
        """Blanks may only come last: a blank takes the next free number, which a later feature might hold."""
        cells = [row[place] for row in self.rows]
        while cells and is_null(cells[-1]):
            cells.pop()
        field = self.own_fields[place]
        whole = field.isNumeric() and not is_real(field) and all(type(cell) is int and cell >= 0 for cell in cells)
        return whole and len(set(cells)) == len(cells)

    def batches(self) -> Iterator[tuple[list[list[Any]], list[QgsGeometry]]]:
        for start in range(0, len(self.rows), _BATCH):
            part = slice(start, start + _BATCH)
            rows = self.rows[part]
            if self.results:
                columns = [as_cells(values[part][: len(rows)], field) for field, values in self.results]
                rows = [[*own, *added] for own, added in zip(rows, zip(*columns))]
            yield rows, self.geometries[part]


def _is_whole(text: str | None) -> bool:
    return text is None or (text.isdecimal() and len(text) < 10 and str(int(text)) == text)


class NetworkOutput(Output, FilledCopy):
    """A copy of the pipes or the manholes without earlier results. Made nodes are appended to the manholes."""

    def __init__(self, loaded: LoadedNetwork, role: str) -> None:
        network = loaded.network
        Output.__init__(self, loaded.sources[role])
        FilledCopy.__init__(self, network, role)
        self.drop_columns(list(own_results(self.names(), RESULTS[role]).values()))
        if role == "manholes":
            nodes, count = network.nodes, network.manhole_count
            unplaced = [row for row, geometry in enumerate(self.geometries) if geometry.isNull()]
            if unplaced and loaded.sources[role].from_table:
                self.geometries = list(self.geometries)
                for row, point in zip(unplaced, loaded.points(nodes.xy[unplaced], self.crs)):
                    self.geometries[row] = point
            self.append(loaded.points(nodes.xy[self.kept[count:]], self.crs))
            self.name_nodes()

    def keep(self, wanted: Bools) -> None:
        """Leaves out the features whose rows of the network are not wanted."""
        places = np.flatnonzero(wanted[self.kept]).tolist()
        self.rows, self.geometries = (
            [self.rows[place] for place in places],
            [self.geometries[place] for place in places],
        )
        self.kept = self.kept[places]

    def add_network_results(self, table: Columns) -> None:
        results = Table(table.size, **{name: table.column(name) for name in RESULTS[self.role]})
        self.add_results(
            results if len(self.kept) == table.size else results.take(self.kept), RESULTS[self.role], self.network.units
        )


def filled_copies(loaded: LoadedNetwork, values: Mapping[str, Mapping[str, AnyArray]]) -> dict[str, NetworkOutput]:
    """Both layers, with SI values of input fields written in where they are known."""
    copies = {role: NetworkOutput(loaded, role) for role in INPUTS}
    for role, fields in values.items():
        copies[role].fill(fields)
    return copies
