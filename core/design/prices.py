"""The price table, and the trench that it prices."""

from __future__ import annotations

from bisect import bisect_left
from typing import TypeVar

import numpy as np

from ..basics.errors import InputError
from ..basics.resources import RESOURCES
from ..basics.text import mark, tr
from ..numerics.arrays import Floats, first_known
from ..reading.delimited import read_delimited
from ..reading.lookup import LookupTable, read_lookup
from ..schema.fields import Field, declare
from ..schema.rules import Rules
from ..schema.units import WATER_WEIGHT, YEAR, Units

KILOWATT_HOUR = 3.6e6  # J
Size = TypeVar("Size", float, Floats)
PRICE_FIELDS = declare(
    Field("item", "text", mark("Item")),
    Field("up_to", "number", mark("Size"), "size", 1e-3, 1e5),
    Field("price", "money", mark("Price"), "cost cena preis preco", 0, 1e10),
)


def _read(source: LookupTable) -> dict[str, tuple[list[float], list[float]]]:
    table = read_lookup(source, PRICE_FIELDS, ("item", "price"), Units())
    table = table.take(np.argsort(first_known(table["up_to"], np.inf), kind="stable"))
    items: dict[str, tuple[list[float], list[float]]] = {}
    for item, size, price, line in zip(
        table["item"], first_known(table["up_to"], np.inf), table["price"], table["line"]
    ):
        item = (item or "").lower()
        sizes, prices = items.setdefault(item, ([], []))
        if not item or np.isnan(price) or (prices and price < prices[-1]):
            message = tr(
                "Table '{table}', row {row}: it needs an item and a price, no lower than that of a smaller size."
            )
            raise InputError(message.format(table=source.name, row=line))
        sizes.append(size / 1000 if item.endswith("_pipe") else size)
        prices.append(float(price))
    return items


class Prices:
    """Metric unit prices. An item that the user's table lacks keeps its illustrative price."""

    def __init__(self, source: LookupTable | None = None) -> None:
        self._items = _read(read_delimited(RESOURCES / "illustrative_prices.csv", PRICE_FIELDS))
        own = _read(source) if source else {}
        for item in own.keys() - self._items.keys():
            message = tr("Table '{table}': there is no item '{item}'. Use: {items}.")
            raise InputError(
                message.format(table=source.name if source else "", item=item, items=", ".join(self._items))
            )
        self.illustrative = [item for item in self._items if item not in own]
        self._items.update(own)

    def of(self, item: str, size: float = 0.0) -> float:
        """The price of the first listed size that is large enough. Beyond the last, it grows in proportion."""
        sizes, prices = self._items[item]
        place = bisect_left(sizes, size - 1e-9)
        return prices[place] if place < len(sizes) else prices[-1] * size / sizes[-1]

    def limits(self, item: str) -> list[float]:
        return self._items[item][0]

    def per_metre(self, item: str, bore: float, depth: float, rules: Rules) -> float:
        """A metre of pipe in its trench, at a mean depth to its invert."""
        dug, bedding, backfill = trench(bore, depth if depth > 0 else 0.0, rules)
        return (
            self.of(item, bore)
            + dug * self.of("excavation", depth)
            + bedding * self.of("bedding")
            + backfill * self.of("backfill")
        )

    def lifting(self, mean_flow: Floats, rules: Rules) -> Floats:
        """The cost of the energy for one metre of head, over the years that count."""
        return yearly_energy(mean_flow, rules.station.efficiency) * rules.design.energy_years * self.of("energy")


def yearly_energy(mean_flow: Floats, efficiency: float) -> Floats:
    """The energy [kWh] that lifts a mean flow Q [m³/s] by one metre for a year t [s]: E = ρ g Q t / η."""
    return WATER_WEIGHT * mean_flow / efficiency * YEAR / KILOWATT_HOUR


def trench(bore: Size, depth: Size, rules: Rules) -> tuple[Size, Size, Size]:
    """The areas [m²] dug, bedded and backfilled in the section of a trench with upright sides.

    For a bore D and a depth H to the invert [m], the trench is B = D + trench_extra wide:

        dug = B (H + bedding);  backfilled = B (H - D - surround);  bedded = dug - backfilled - π D² / 4

    The last two are never below zero.
    """
    design = rules.design
    width = bore + design.trench_extra
    above = depth - bore - design.surround
    above = above * (above > 0)  # quick on single numbers too, as the search needs
    dug, bedded = width * (depth + design.bedding), width * (depth + design.bedding - above) - np.pi / 4 * bore**2
    return dug, bedded * (bedded > 0), width * above
