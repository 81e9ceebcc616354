"""One layer's columns while they are being matched: which are still free, and what has been settled."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..basics.text import listed, tr
from ..numerics.arrays import AnyArray, Ints
from ..reading.columns import PICKED, SURE, UNSURE, UNUSED, Match, by_name, candidates, match_columns, prefixed
from ..reading.layer import unit_of
from ..reading.raw import RawLayer
from ..schema.fields import INPUTS, parameter_name
from ..schema.problem_list import PROBLEMS
from ..schema.result_fields import DESIGN_RESULTS, RESULTS
from ..schema.units import Units
from .column import Column

# The inputs that their values can prove or disprove. The others are found by their names alone.
JUDGED = {
    "pipes": "id kind from_node to_node diameter invert_up invert_dn length slope_pm section width height state system "
    "material manning_n roughness".split(),
    "manholes": "id kind ground invert depth".split(),
}


class Candidates:
    def __init__(self, role: str, raw: RawLayer, rows: Ints, units: Units) -> None:
        self.role, self.raw, self.size, self.units = role, raw, len(rows), units
        self.matching = match_columns(role, raw.name, raw.column_names, raw.picked, raw.full_names, JUDGED[role])
        self.columns = {name: Column(raw, name, rows) for name in raw.column_names}
        # A result is never an input, even where part of the set has been deleted. Ours holds no word of a state.
        results = {*RESULTS[role], *DESIGN_RESULTS} - {"status"}
        self._results = results | set(map(prefixed, results))

    def free(self, shared: Sequence[str] = ()) -> list[Column]:
        """The columns that no input has taken, apart from the `shared` inputs. By name, so that order decides nothing."""
        taken = {column for name, column in self.matching.columns.items() if name not in shared}
        return [
            column
            for name, column in sorted(self.columns.items())
            if name not in taken and name.lower() not in self._results
        ]

    def numeric(self) -> list[Column]:
        return [column for column in self.free() if column.is_numeric]

    def is_open(self, name: str) -> bool:
        return name not in self.matching.matches

    def is_picked(self, name: str) -> bool:
        return name in self.matching.matches and self.matching.matches[name].certainty == PICKED

    def column(self, name: str) -> Column | None:
        return self.columns.get(self.matching.columns.get(name, ""))

    def named(self, name: str) -> tuple[list[Column], bool]:
        """The free columns with the input's own name, or else with a usual synonym; and whether it is its own."""
        found, by_synonym = candidates(
            INPUTS[self.role][name], [column.name for column in self.free()], self.raw.full_names
        )
        return [self.columns[column] for column in found], not by_synonym

    def take_own_name(self, name: str) -> bool:
        """Settles an input whose own name can mean nothing else. Gives whether the input is settled, by any means."""
        found, own = self.named(name) if self.is_open(name) else ([], False)
        if own and len(found) == 1:
            self.take(name, found[0], SURE, by_name(False), strict=True)
        return not self.is_open(name)

    def take(
        self, name: str, column: Column, certainty: str, reason: str, others: Sequence[Column] = (), **more: Any
    ) -> None:
        names = tuple(dict.fromkeys(other.name for other in others if other is not column))
        self.matching.matches[name] = Match(column.name, certainty, reason, names, **{"strict": False, **more})

    def settle_unit(self, name: str, factor: float, reason: str = "") -> None:
        match = self.matching.matches[name]
        self.matching.matches[name] = replace(match, factor=factor, reason=f"{match.reason} {reason}".strip())

    def factor(self, name: str) -> float:
        return unit_of(self.raw, INPUTS[self.role][name], self.matching.matches[name], self.units)

    def values(self, name: str) -> AnyArray:
        """A matched input's values in the sample, in SI."""
        column = self.column(name)
        return column.values(INPUTS[self.role][name], self.factor(name)) if column else np.full(self.size, np.nan)

    def pass_over(self, name: str, columns: Sequence[Column], reason: str, certainty: str = UNUSED) -> None:
        self.matching.matches[name] = Match("", certainty, reason, _names(columns))

    def doubt(self, name: str, columns: Sequence[Column], reason: str) -> None:
        """Stops the run, since a guess at this input could give wrong numbers."""
        self.pass_over(name, columns, reason, UNSURE)
        message = tr("Layer '{layer}': '{field}' may be in: {columns}. {reason} Set {parameter} to the right column.")
        self.stop(message, reason=reason, **self.about(name, columns))

    def leave_open(self, name: str, columns: Sequence[Column], reason: str) -> None:
        """Goes on without this input, and warns of it."""
        self.pass_over(name, columns, reason, UNSURE)
        self.point_out(name, columns, reason)

    def point_out(self, name: str, columns: Sequence[Column], reason: str) -> None:
        values = {"reason": reason, **self.about(name, columns)}
        self.remark("column_unused", **values)
        if name in ("ground", "invert", "depth", "invert_up"):  # a run without any levels says this too
            self.matching.hints.append(("invert_up", tr(PROBLEMS["column_unused"][1]).format(**values)))

    def about(self, name: str, columns: Sequence[Column]) -> dict[str, str]:
        names = listed(list(_names(columns)), 5)
        return {"field": name, "columns": names, "parameter": parameter_name(self.role, name)}

    def stop(self, message: str, **values: object) -> None:
        self.matching.doubts.append(message.format(layer=self.raw.name, **values))

    def remark(self, code: str, **values: object) -> None:
        self.matching.remarks.append((code, values))


def _names(columns: Sequence[Column]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(column.name for column in columns))


def fullest(columns: Sequence[Column]) -> Column:
    return max(columns, key=lambda column: column.filled)
