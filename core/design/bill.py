"""Quantities and their cost."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..analysis import Analysis
from ..basics.text import mark, tr
from ..network.laterals import ground_with_taps
from ..network.model import Network, Pipes
from ..numerics.arrays import Floats, Numbers, Texts, mask_of
from ..numerics.table import Table
from ..present.outputs import device_results
from ..schema.barrels import barrels_of
from ..schema.fields import GRAVITY, JUNCTION, OUTFALL, PIPE_KINDS, VACUUM, Field, declare
from .prices import KILOWATT_HOUR, Prices, trench

BILL_FIELDS = declare(
    Field("item", "text", mark("Item")),
    Field("details", "text", mark("Description")),
    Field("material", "text", mark("Material")),
    Field("diameter", "diameter", mark("Bore, or height")),
    Field("depth_to", "length", mark("Depth up to")),
    Field("quantity", "number", mark("Quantity")),
    Field("unit", "text", mark("Unit")),
    Field("price", "number", mark("Price")),
    Field("cost", "money", mark("Cost")),
    Field("note", "text", mark("Note")),
)
_LABELS = {
    "gravity_pipe": mark("Gravity pipe"), "pressure_pipe": mark("Pressure pipe"), "vacuum_pipe": mark("Vacuum pipe"),
    "excavation": mark("Excavation"), "bedding": mark("Bedding and surround"), "backfill": mark("Backfill"),
    "manhole": mark("Manhole"), "station": mark("Pumping station"), "station_depth": mark("Depth of pumping stations"),
    "house_pump": mark("Pump on a shared main"), "vacuum_station": mark("Vacuum station"), "valve_pit": mark("Valve pit"),
    "air_valve": mark("Air valve"), "drain": mark("Drain"), "energy": mark("Energy over the years that count"),
    "total": mark("Total"),
}  # fmt: skip


def mean_depths(analysis: Analysis) -> Floats:
    """The mean depth to each pipe's invert."""
    pipes, ground, vacuum = analysis.network.pipes, ground_with_taps(analysis.network), analysis.vacuum
    levels = pipes.invert_up + pipes.invert_dn
    levels[vacuum.tree.rows] = vacuum.profile.up + vacuum.profile.down
    return np.maximum((ground[pipes.up] + ground[pipes.down] - levels) / 2, 0)


def laid_lengths(pipes: Pipes) -> Floats:
    """Each barrel counts as a pipe, with a trench's width of its own."""
    return pipes.length * np.where(pipes.kind == VACUUM, 1, barrels_of(pipes))


def pipe_costs(analysis: Analysis, prices: Prices) -> Floats:
    """Of each pipe in its trench."""
    pipes, rules = analysis.network.pipes, analysis.rules
    rows = zip(pipes.kind.tolist(), pipes.diameter.tolist(), mean_depths(analysis).tolist())
    rates = [
        prices.per_metre(f"{PIPE_KINDS[kind]}_pipe", bore, depth, rules) if kind >= 0 and bore + depth > 0 else np.nan
        for kind, bore, depth in rows
    ]
    return np.array(rates) * laid_lengths(pipes)


class _Heading(NamedTuple):
    """What the features of one line share, in the order of the bill. A size that does not apply is infinite."""

    rank: int
    item: str
    quantity: str  # a key of QUANTITIES
    material: str
    bore: float  # m
    depth: float  # m


@dataclass
class _Sum:
    amount: float = 0.0  # in SI
    cost: float = 0.0
    gaps: int = 0  # features that lack the data to be priced


class _Bill:
    def __init__(self, network: Network, prices: Prices) -> None:
        self.units, self.prices = network.units, prices
        self.lines: dict[_Heading, _Sum] = defaultdict(_Sum)

    def add(
        self, item: str, quantity: str, amounts: Floats, sizes: Numbers = 0.0, materials: Texts | None = None
    ) -> None:
        """One line for each size (a pipe's bore, or a class of depth) and material."""
        rank, limits = list(_LABELS).index(item), self.prices.limits(item)
        each_size = np.broadcast_to(sizes, np.shape(amounts)).tolist()
        for place, (amount, size) in enumerate(zip(np.asarray(amounts, dtype=float).tolist(), each_size)):
            sized, measured = not math.isnan(size), not math.isnan(amount)
            bore = depth = math.inf
            if sized and item.endswith("_pipe"):
                bore = round(size, 5)
            elif sized and item in ("excavation", "manhole"):
                depth = next((limit for limit in limits if size <= limit + 1e-9), np.ceil(size))
            material = "" if materials is None else materials[place] or ""
            line = self.lines[_Heading(rank, item, quantity, material, bore, depth)]
            line.amount += amount if measured else 0
            if measured and sized:
                line.cost += amount * self.prices.of(item, size)
            else:
                line.gaps += 1

    def _cells(self, heading: _Heading, line: _Sum) -> tuple[str | float | None, ...]:
        """In the order of BILL_FIELDS."""
        item, unit = heading.item, self.units.unit(heading.quantity)
        notes = [tr("{count} lack data and are not priced").format(count=line.gaps)] if line.gaps else []
        if item in self.prices.illustrative:
            notes.append(tr("illustrative price"))
        amount = np.nan if line.gaps and not line.amount else line.amount / unit.factor
        cost = np.nan if line.gaps and not line.cost else line.cost
        price = cost / amount if amount else np.nan
        what = (item, tr(_LABELS[item]), heading.material or None, heading.bore, heading.depth)
        return (*what, amount, unit.symbol or tr("each"), price, cost, "; ".join(notes) or None)

    def table(self) -> Table:
        rows = [self._cells(heading, self.lines[heading]) for heading in sorted(self.lines)]
        total = sum(line.cost for line in self.lines.values())
        note = tr("incomplete: some items are not priced") if any(line.gaps for line in self.lines.values()) else None
        rows.append(("total", tr(_LABELS["total"]), None, np.nan, np.nan, np.nan, None, np.nan, total, note))
        columns = {
            field.name: np.array(cells, dtype=object if field.is_text else float)
            for field, cells in zip(BILL_FIELDS.values(), zip(*rows))
        }
        return Table(len(rows), **columns)


def bill_of(analysis: Analysis, prices: Prices) -> Table:
    """BILL_FIELDS, with the total in the last row. `quantity` and `price` are in the user's units."""
    network, rules, stations = analysis.network, analysis.rules, analysis.stations
    pipes, nodes, bill = network.pipes, network.nodes, _Bill(network, prices)
    real, lengths = ~pipes.duplicate & ~pipes.left_out & (pipes.up != pipes.down), laid_lengths(pipes)
    for kind, name in enumerate(PIPE_KINDS):
        rows = real & (np.maximum(pipes.kind, GRAVITY) == kind)
        bill.add(f"{name}_pipe", "length", lengths[rows], pipes.diameter[rows], pipes.material[rows])
    depth = mean_depths(analysis)[real]
    dug, bedding, backfill = (area * lengths[real] for area in trench(pipes.diameter[real], depth, rules))
    bill.add("excavation", "earth", dug, depth)
    bill.add("bedding", "earth", bedding)
    bill.add("backfill", "earth", backfill)
    gravity, pit = real & (pipes.kind == GRAVITY), mask_of(nodes.size, analysis.vacuum.pits.node)
    manhole = (
        (network.has_inlet(gravity) | network.has_outlet(gravity))
        & ~nodes.station
        & ~pit
        & ~np.isin(nodes.kind, (JUNCTION, OUTFALL))
    )
    manhole[network.problems.rows("side_connection", "manholes")] = False
    bill.add("manhole", "count", np.ones(manhole.sum()), analysis.nodes.calc_depth[manhole])
    large = ~stations.vacuum & ~stations.shares_main
    bill.add("station_depth", "length", (stations.ground - stations.lvl_floor)[large])
    devices = device_results(analysis).kind
    counts = {
        "station": large,
        "house_pump": stations.shares_main & ~stations.vacuum,
        "vacuum_station": stations.vacuum,
        "valve_pit": pit,
    }
    for item, where in {**counts, "air_valve": devices == "air_valve", "drain": devices == "drain"}.items():
        bill.add(item, "count", np.ones(np.sum(where)))
    energy = np.where(stations.pump_head <= 0, 0, stations.energy)
    bill.add("energy", "kilowatt_hours", energy / KILOWATT_HOUR * rules.design.energy_years)
    return bill.table()
