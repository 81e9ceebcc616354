"""The matches in words: for the log, the table of `matchcolumns` and the panel."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from ..basics.text import mark, tr
from ..numerics.arrays import Texts
from ..reading.cells import cell_text
from ..reading.columns import LIKELY, PICKED, SURE, UNSURE, UNUSED, Match, Matching, by_name
from ..reading.layer import unit_of
from ..reading.raw import RawLayer
from ..schema.fields import INPUTS, Field, declare
from ..schema.units import FOOT, INCH, Units

MISSING = "missing"
CERTAINTIES = {
    PICKED: mark("picked"),
    SURE: mark("sure"),
    LIKELY: mark("likely"),
    UNSURE: mark("unsure"),
    UNUSED: mark("not used"),
    MISSING: mark("not found"),
}
MATCH_FIELDS = declare(
    Field("layer", "text", mark("Layer")),
    Field("field", "text", mark("Input")),
    Field("column", "text", mark("Column")),
    Field("unit", "text", mark("Unit")),
    Field("certainty", "text", mark("Certainty")),
    Field("reason", "text", mark("Reason")),
    Field("others", "text", mark("Other candidates")),
    Field("samples", "text", mark("Sample values")),
)
_NEEDED = {"pipes": ("diameter", "invert_up", "invert_dn"), "manholes": ("ground",)}
_LENGTHS = {1.0: "m", 1e-2: "cm", 1e-3: "mm", 1e3: "km", FOOT: "ft", INCH: "in"}
_SYMBOLS = {"slope": {1e-3: "‰", 1e-2: "%", 1.0: "m/m"}, **dict.fromkeys(("length", "level", "diameter"), _LENGTHS)}
_SAMPLES, _PROBES, _SAMPLE_LENGTH = 4, 200, 24


@dataclass(frozen=True)
class MatchRow:
    layer: str
    field: str
    column: str
    unit: str
    certainty: str
    reason: str
    others: str
    samples: str


def match_rows(role: str, raw: RawLayer, matching: Matching, units: Units) -> list[MatchRow]:
    """A row for each input that has a column or a candidate, or that a calculation needs."""
    rows = []
    for name, declared in INPUTS[role].items():
        match = matching.matches.get(name)
        if match is None and name in _NEEDED[role] and raw.shapes.size:
            match = Match("", MISSING, tr("No column has a name or values that fit."))
        if match:
            unit = _symbol(raw, declared, match, units) if match.column and declared.is_number else ""
            samples = _samples(raw, match.column) if match.column else ""
            rows.append(
                MatchRow(
                    raw.name, name, match.column, unit, match.certainty, match.reason, ", ".join(match.others), samples
                )
            )
    return rows


@dataclass(frozen=True)
class MatchColumns:
    """The rows as the columns of MATCH_FIELDS. In a `Table`, the one named `column` would hide that method."""

    rows: list[MatchRow]

    @property
    def size(self) -> int:
        return len(self.rows)

    def column(self, name: str) -> Texts:
        return np.array([getattr(row, name) or None for row in self.rows], dtype=object)


def _symbol(raw: RawLayer, declared: Field, match: Match, units: Units) -> str:
    factor = unit_of(raw, declared, match, units)
    if factor == units.unit(declared.quantity).factor:
        return declared.symbol(units)
    return _SYMBOLS.get(declared.quantity, {}).get(factor, tr("as in the heading"))


def _samples(raw: RawLayer, column: str) -> str:
    cells = raw.cells_at(column, np.arange(0, raw.shapes.size, raw.shapes.size // _PROBES + 1))
    texts = (cell_text(round(cell, 4) if isinstance(cell, float) else cell) for cell in cells)
    return "; ".join(text[:_SAMPLE_LENGTH] for text in list(dict.fromkeys(filter(None, texts)))[:_SAMPLES])


def match_lines(layer: str, matches: Mapping[str, Match]) -> Iterable[str]:
    """One line for a layer, and one more for each column that was found by its values."""
    used = {name: match for name, match in matches.items() if match.column}
    if used:
        columns = ", ".join(f"{name} = {match.column}" for name, match in used.items())
        yield tr("Columns of '{layer}': {columns}.").format(layer=layer, columns=columns)
    for name, match in used.items():
        if match.certainty != PICKED and match.reason not in (by_name(True), by_name(False)):
            yield f"- {name} = {match.column} ({tr(CERTAINTIES[match.certainty])}): {match.reason}"
