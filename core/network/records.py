"""The pipes and the nodes, in SI. Each record extends the one before it by what the next steps work out."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any, ClassVar, TypeVar

import numpy as np

from ..numerics.arrays import AnyArray, Bools, Floats, Ints, blank, is_constant, with_values
from ..numerics.records import Record
from ..numerics.table import Table
from ..schema.fields import MANHOLE_INPUTS, PIPE_INPUTS, Field, ManholeInputs, PipeInputs

NO_HOST = -1
Own = TypeVar("Own", bound="Features")


def _bits(declared: Mapping[str, Field]) -> dict[str, np.int64]:
    return {name: np.int64(2**place) for place, name in enumerate(declared)}


def parts_of(record: object, kind: type[Any]) -> dict[str, Any]:
    """The fields that a record has as a `kind`, to build a longer one from."""
    return {item.name: getattr(record, item.name) for item in fields(kind)}


@dataclass(frozen=True, eq=False)
class Features(Record):
    """Rows with a layer's input fields. Those fields can also be reached by name, as users and problems know them."""

    faults: Ints  # one bit for each input field: see `is_faulty`

    BITS: ClassVar[dict[str, np.int64]]

    @property
    def size(self) -> int:
        return len(self.faults)

    @classmethod
    def read_from(cls: type[Own], cells: Table, **more: AnyArray) -> Own:
        """From the table of a `LayerReader`."""
        faults = blank(cells.size, 0)
        for name, bit in cls.BITS.items():
            if not is_constant(faulty := cells.is_faulty(name)) and faulty.any():
                faults = faults | faulty * bit
        return cls(faults=faults, **{name: cells.column(name) for name in cls.BITS}, **more)

    def column(self, name: str) -> AnyArray:
        return getattr(self, name)

    def is_faulty(self, name: str) -> Bools:
        """Where an input field's cell held something unusable."""
        bit = self.BITS[name]
        if np.ndim(self.faults) and is_constant(self.faults):
            return blank(self.size, bool(self.faults[0] & bit))
        return self.faults & bit != 0

    def with_cells(self: Own, name: str, rows: Ints | Bools, values: object) -> Own:
        """With some rows of one input field changed."""
        changed: dict[str, Any] = {name: with_values(self.column(name), rows, values)}
        return replace(self, **changed)

    def with_faults(self: Own, name: str, rows: Ints | Bools, faulty: Bools | bool) -> Own:
        bit = self.BITS[name]
        return replace(self, faults=with_values(self.faults, rows, self.faults[rows] & ~bit | faulty * bit))

    def with_blank_rows(self: Own, count: int) -> Own:
        """Longer by rows that are NaN, None, false or -1, as each column's type has it, and have no faults."""
        empty = {"f": np.nan, "O": None, "b": False}
        longer = self.mapped(lambda column: _extended(column, count, empty.get(column.dtype.kind, -1)))
        return replace(longer, faults=_extended(self.faults, count, 0))


def _extended(column: AnyArray, count: int, empty: Any) -> AnyArray:
    absent = column.strides == (0,) and (not len(column) or column[0] == empty or column[0] != column[0])
    if absent:
        return blank(len(column) + count, empty)
    if not count:
        return column
    return np.concatenate([column, np.full((count, *column.shape[1:]), empty, dtype=column.dtype)])


@dataclass(frozen=True, eq=False)
class GivenPipes(PipeInputs, Features):
    """One row for each feature of the pipes layer."""

    BITS = _bits(PIPE_INPUTS)


@dataclass(frozen=True, eq=False)
class UndirectedPipes(GivenPipes):
    """With what is known before the direction of flow. `kind`, `section` and `length` have their blanks filled in."""

    use: Ints  # a place in USES
    left_out: Bools  # abandoned, proposed, or of another system
    odd_egg: Bools  # an egg whose width is not two thirds of its height
    kind_given: Bools
    stray: Bools  # a stray vertex makes its line absurdly long
    duplicate: Bools  # a second copy of another pipe
    open: Bools  # it can carry flow


@dataclass(frozen=True, eq=False)
class Pipes(UndirectedPipes):
    """Where a lateral or a manhole lies on a pipe's side, the pipe is cut into stretches: the last keeps the feature's
    place and the others are appended."""

    up: Ints  # the node at its head
    down: Ints  # the node at its foot
    reversed: Bools  # it flows against its drawing
    named: Bools  # ids say which way it flows
    swapped: Bools  # its two given inverts have changed places
    row: Ints  # its feature
    start: Floats  # where its head lies along the drawn line, from 0 to 1
    end: Floats  # the same for its foot
    part: Floats  # its share of the feature's length
    source_up: Ints  # where `invert_up` came from: GIVEN, FROM_Z and so on, in levels.py
    source_dn: Ints
    designed: Bools  # design chose its bore or an invert


@dataclass(frozen=True, eq=False)
class RoutedPipes(Pipes):
    overflow: Bools  # it leaves a station beside the force main, and takes no flow
    cycle: Bools  # it is part of a directed ring
    live: Bools  # it is open, and neither of those
    by_material: Bools  # its friction comes from its material


@dataclass(frozen=True, eq=False)
class GivenNodes(ManholeInputs, Features):
    """The features of the manholes layer in their order, then any nodes made at loose pipe ends."""

    xy: Floats  # m; a pair for each node

    BITS = _bits(MANHOLE_INPUTS)


@dataclass(frozen=True, eq=False)
class Nodes(GivenNodes):
    host: Ints  # the node that stands for a point in the same place, or NO_HOST

    def hosts(self) -> Ints:
        """The node that carries the pipes and the results of each node: itself, or another in the same place."""
        return np.where(self.host == NO_HOST, np.arange(self.size), self.host)


@dataclass(frozen=True, eq=False)
class RoutedNodes(Nodes):
    station: Bools  # it pumps, or is a vacuum station
    vacuum_station: Bools
    blocked: Bools  # its only ways out are closed
    group: Ints  # a label that the nodes of one cycle share
