"""Numbers as people type them: "1,25", "1 250,5", "DN 200", "90x8.2", "0.25 m"."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Bools, Floats, blank
from ..schema.fields import Field
from ..schema.units import DAY, DIAMETER_UNITS, FOOT, GALLON, HOUR, INCH, QUANTITIES, SLOPE_UNITS
from .columns import split_unit
from .phrases import MATERIAL
from .words import NOTHING, split_words

_LENGTHS = {
    **DIAMETER_UNITS,
    "ft": FOOT,
    "feet": FOOT,
    "inch": INCH,
    "inches": INCH,
    '"': DIAMETER_UNITS["in"],
    "mnpm": 1.0,
    "mwc": 1.0,
    "mh2o": 1.0,
}
_FLOWS = {
    "l/s": 1e-3, "ls": 1e-3, "lps": 1e-3, "dm3/s": 1e-3, "l/min": 1e-3 / 60, "lpm": 1e-3 / 60, "l/h": 1e-3 / HOUR,
    "m3/s": 1.0, "m3/h": 1 / HOUR, "m3h": 1 / HOUR, "cmh": 1 / HOUR, "m3/d": 1 / DAY, "gpm": GALLON / 60,
    "usgpm": GALLON / 60, "gal/min": GALLON / 60, "cfs": FOOT**3,
}  # fmt: skip
_VOLUMES = {"l": 1e-3, "dm3": 1e-3, "m3": 1.0, "gal": GALLON}
_OTHER_UNITS = {
    "length": _LENGTHS, "level": _LENGTHS, "diameter": _LENGTHS, "roughness": _LENGTHS, "flow": _FLOWS,
    "slope": {**SLOPE_UNITS, "%": 0.01, "pct": 0.01, "m/m": 1.0, "ft/ft": 1.0},
    "land": {"m2": 1.0, "km2": 1e6, "ac": QUANTITIES["land"][1].factor},
    "volume": _VOLUMES, "litres": _VOLUMES, "seconds": {"min": 60.0},
}  # fmt: skip
_PREFIX = re.compile(r"^(dn|id|ø|⌀|φ|ϕ|fi|sdr|pn)[\s.:=-]*")
_NUMBER = re.compile(r"([+-]?[\d.,]*\d[.,]?(?:e[+-]?\d+)?)(.*)")
_GROUPED = re.compile(r"(?<=\d)[\s'’](?=\d{3}(?!\d))")
_THREE_DIGITS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")


@dataclass
class Numbers:
    values: Floats  # in SI
    unreadable: Bools
    ambiguous: Bools  # such as "1,250", where nothing else in the column tells
    wall: Floats  # of a size given as outside diameter × wall
    width: Floats  # of a size given as width × height


def unit_factor(symbol: str, quantity: str) -> float | None:
    """The SI value of a unit as people write it, or None."""
    factors = {_tidy(unit.symbol): unit.factor for unit in QUANTITIES[quantity] if unit.symbol}
    return {**factors, **_OTHER_UNITS.get(quantity, {})}.get(_tidy(symbol))


def unit_in_heading(heading: str, quantity: str) -> float | None:
    """The SI value of the unit in a heading's brackets, or of one that is its last word.

    >>> unit_in_heading("Length [ft]", "length"), unit_in_heading("DiameterMM", "diameter")
    (0.3048, 0.001)
    """
    title, named = split_unit(heading)
    if named:
        return unit_factor(named, quantity)
    words = split_words(title.replace("%", " pct"))
    # A level's last word "in" is an inlet.
    symbols = ("mm", "cm", "m", "ft", "feet", "pct", "percent") + ("in",) * (quantity == "diameter")
    return unit_factor(words[-1], quantity) if len(words) > 1 and words[-1] in symbols else None


def _tidy(symbol: str) -> str:
    return re.sub(r"[\s.^]", "", symbol.lower().replace("³", "3").replace("²", "2"))


def read_numbers(
    cells: Sequence[object], field: Field, factor: float, layer_marks: Callable[[], set[str]] = set
) -> Numbers:
    """A column in SI. `factor` is the SI value of the unit of cells that name none.

    `layer_marks` gives the decimal marks of the layer's other columns, for a column that shows none of its own.
    """
    nowhere = np.zeros(len(cells), dtype=bool)
    numeric = isinstance(cells, np.ndarray) and cells.dtype.kind in "fiub"
    if numeric or set(map(type, cells)) <= {float, int, bool, type(None)}:
        return Numbers(np.array(cells, dtype=float) * factor, nowhere, nowhere, blank(len(cells)), blank(len(cells)))
    texts = ["" if cell is None else str(cell) for cell in cells]
    reader = _ColumnReader(set(texts), field, factor)
    if not reader.marks and any(_THREE_DIGITS.match(_clean(text)) for text in set(texts)):
        reader.marks = layer_marks()
    readings = {text: reader.read(text) for text in set(texts)}
    values, wall, width, fault = np.array([readings[text] for text in texts]).reshape(-1, 4).T
    return Numbers(values, fault == _UNREADABLE, fault == _AMBIGUOUS, wall, width)


def decimal_marks(cells: Sequence[object], field: Field, factor: float) -> set[str]:
    """The decimal marks that a column's texts prove."""
    return _ColumnReader({cell for cell in cells if isinstance(cell, str)}, field, factor).marks


_UNREADABLE, _AMBIGUOUS = 1, 2


class _ColumnReader:
    """Reads cells with the decimal mark that their column as a whole shows."""

    def __init__(self, texts: set[str], field: Field, factor: float) -> None:
        self.field, self.factor = field, factor
        found = (_NUMBER.match(_clean(text)) for text in texts)
        self.marks = {self._decimal_mark(number[1]) for number in found if number} - {""}

    def _possible(self, number: str) -> bool:
        return self.field.low <= float(number) * self.factor <= self.field.high

    def _decimal_mark(self, number: str) -> str:
        """The decimal mark that one number proves, or nothing."""
        marks = re.findall("[.,]", number)
        if not marks:
            return ""
        if len(marks) > 1:
            return marks[-1] if marks[0] != marks[-1] else {".": ",", ",": "."}[marks[0]]
        if not _THREE_DIGITS.fullmatch(number) or not self._possible(number.replace(marks[0], "")):
            return marks[0]
        return ""

    def _plain(self, number: str) -> float | None:
        """The value, or None where it is ambiguous. Raises ValueError for what is no number."""
        mark = self._decimal_mark(number)
        if not mark and re.search("[.,]", number):
            if len(self.marks) == 1:
                mark = next(iter(self.marks))
            elif "." in number and not self.marks:
                mark = "."
            else:
                return None
        whole, _, decimals = number.partition(mark or ".")
        if re.search("[.,]", whole) and not re.fullmatch(r"[+-]?\d{1,3}([.,]\d{3})+", whole):
            raise ValueError(number)
        return float(re.sub("[.,]", "", whole) + ("." + decimals if decimals else ""))

    def read(self, text: str) -> tuple[float, float, float, int]:
        """The value, the wall and the width in SI, and the fault if any."""
        text = _clean(text)
        if text in NOTHING:
            return math.nan, math.nan, math.nan, 0
        try:
            found = _NUMBER.fullmatch(text)
            if not found:
                raise ValueError(text)
            value, rest, wall, width = self._plain(found[1]), found[2].strip(), math.nan, math.nan
            if value is None:
                return math.nan, math.nan, math.nan, _AMBIGUOUS
            second = re.fullmatch(r"[x×*]\s*(\d+(?:[.,]\d+)?)(.*)", rest)
            if second and self.field.quantity == "diameter":
                wall, rest = float(second[1].replace(",", ".")), second[2].strip()
                if wall <= value / 5:
                    value -= 2 * wall
                elif self.field.name == "diameter":  # "600x900" is a width and a height
                    width, value, wall = value, wall, math.nan
                else:
                    raise ValueError(text)
            if self.field.quantity == "diameter" and MATERIAL.whole(rest):  # "DN 200 PVC"
                rest = ""
            factor = unit_factor(rest, self.field.quantity) if rest else self.factor
            if factor is None:
                raise ValueError(text)
        except ValueError:
            return math.nan, math.nan, math.nan, _UNREADABLE
        return value * factor, wall * factor, width * factor, 0


def _clean(text: str) -> str:
    text = text.replace("\u200b", "").strip().lower().replace("−", "-").lstrip("'")
    return _GROUPED.sub("", _PREFIX.sub("", text))
