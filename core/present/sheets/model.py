"""A sheet: a verdict, then steps, tables, drawings and remarks in order."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Union

import numpy as np

from ...basics.text import tr
from ...network.model import Network
from ...numerics.arrays import Ints, Numbers
from ...schema.units import GRAVITY, VISCOSITY, Units
from ..drawing.canvas import Drawing
from ..problem_rows import ProblemRows

SYMBOL = re.compile(r"\{(\w+)\}")


@dataclass
class Step:
    """`formula` names its `values` (each in SI, with its quantity) in braces. It is empty for a value that is given."""

    label: str
    symbol: str
    formula: str
    values: dict[str, tuple[float, str]]
    result: float
    quantity: str
    checks: list[tuple[str, bool]] = field(default_factory=list)  # what is required, and whether it holds


@dataclass
class Grid:
    headings: list[str]
    rows: list[list[str]]
    red: Sequence[bool] = ()  # the under-velocity rows
    widths: Sequence[int] = ()  # in per cent, where they should not follow the content


@dataclass
class Heading:
    text: str


@dataclass
class Remark:
    text: str
    severity: str = ""


Item = Union[Step, Grid, Heading, Remark, Drawing]


class Sheet:
    """Symbols keep their values, so a formula needs only to name them.

    Each value is one number. It is typed as `Numbers`, since a row taken from a record has the record's types.
    """

    def __init__(self, title: str, units: Units) -> None:
        self.title, self.units = title, units
        self.headline = self.verdict = ""
        self.tone = "good"  # good, slow, bad or unknown
        self.items: list[Item] = []
        self.highlight: Ints = np.zeros(0, dtype=int)  # pipes to show on the map
        self.symbols = {"g": (GRAVITY, "acceleration"), "ν": (VISCOSITY, "viscosity")}

    def add(self, item: Item | None) -> None:
        if item is not None:
            self.items.append(item)

    def heading(self, text: str) -> None:
        self.add(Heading(text))

    def say(self, text: str, **values: object) -> None:
        self.add(Remark(self.units.format(text, **values)))

    def let(self, quantity: str, **values: Numbers) -> None:
        self.symbols.update({symbol: (float(value), quantity) for symbol, value in values.items()})

    def step(
        self,
        label: str,
        symbol: str,
        formula: str,
        result: Numbers,
        quantity: str,
        least: Numbers | None = None,
        most: Numbers | None = None,
    ) -> None:
        """Adds a step with its limits, unless its result is unknown."""
        values = {name: self.symbols[name] for name in SYMBOL.findall(formula)}
        self.symbols[symbol] = (float(result), quantity)
        if not math.isfinite(result):
            return
        step = Step(label, symbol, formula, values, float(result), quantity)
        for limit, words, sign in ((least, tr("at least {limit}"), 1), (most, tr("at most {limit}"), -1)):
            if limit is not None and math.isfinite(limit):
                holds = sign * (result - limit) >= -1e-9 * min(self.units.unit(quantity).factor, 1)
                step.checks.append((words.format(limit=self.units.text(float(limit), quantity)), bool(holds)))
        self.add(step)

    def grid(self, columns: Sequence[tuple[str, str, Iterable[Any]]], red: Sequence[bool] = ()) -> None:
        """A table from columns of a heading, a quantity (or "text") and values."""
        headings, cells = [], []
        for heading, quantity, values in columns:
            symbol = "" if quantity == "text" else self.units.unit(quantity).symbol
            headings.append(f"{heading} [{symbol}]" if symbol else heading)
            cells.append(
                [value or "" if quantity == "text" else self.units.number(value, quantity, 1) for value in values]
            )
        if cells and cells[0]:
            self.add(Grid(headings, [list(row) for row in zip(*cells)], red))

    def add_problems(self, network: Network, role: str, row: int) -> None:
        problems = ProblemRows(network)
        for problem in problems.at(role, row):
            self.add(Remark(problems.message(problem), problems.severity[problem]))
            if self.tone == "good" and problems.severity[problem] != "note":
                self.verdict = tr("✓ The checks pass, but read the warnings below.")
