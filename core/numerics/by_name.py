"""Records whose fields go out by name, and records made of other records."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any, Protocol, TypeVar

from .arrays import AnyArray, Floats, blank
from .records import Record

Kind = TypeVar("Kind", bound=Record)


class Columns(Protocol):
    """A table or a record that result fields are read from."""

    @property
    def size(self) -> int: ...

    def column(self, name: str) -> AnyArray: ...


class PlacedColumns(Columns, Protocol):
    """Columns of points."""

    @property
    def xy(self) -> Floats: ...


@dataclass(frozen=True, eq=False)
class ResultRecord(Record):
    """A record that has an attribute for each result field of its layer."""

    def column(self, name: str) -> AnyArray:
        return getattr(self, name)


def parts_of(*records: Record) -> dict[str, Any]:
    """The fields of several records, to build one that inherits from them all. No two may share a name."""
    parts: dict[str, Any] = {}
    for record in records:
        parts = dict(**parts, **record.parts())
    return parts


def all_unknown(kind: type[Kind], size: int) -> Kind:
    """A record of numbers, for a step that does not apply."""
    return kind(**{item.name: blank(size) for item in fields(kind)})
