"""Quantities and their cost."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ..analysis import Analysis
from ..basics.text import mark, tr
from ..network.laterals import ground_with_taps
from ..network.model import Network
from ..numerics.arrays import mask_of
from ..numerics.table import Array, Table
from ..present.outputs import device_results
from ..schema.barrels import barrels_of
from ..schema.fields import GRAVITY, JUNCTION, OUTFALL, PIPE_KINDS, VACUUM, Field, declare
from .prices import Prices, trench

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


def mean_depths(analysis: Analysis) -> Array:
    """The mean depth to each pipe's invert."""
    pipes, ground, vacuum = analysis.network.pipes, ground_with_taps(analysis.network), analysis.vacuum
    levels = pipes.invert_up + pipes.invert_dn
    levels[vacuum.tree.rows] = vacuum.profile.up + vacuum.profile.down
    return np.maximum((ground[pipes.up] + ground[pipes.down] - levels) / 2, 0)


def laid_lengths(pipes: Table) -> Array:
    """Each barrel counts as a pipe, with a trench's width of its own."""
    return pipes.length * np.where(pipes.kind == VACUUM, 1, barrels_of(pipes))


def pipe_costs(analysis: Analysis, prices: Prices) -> Array:
    """Of each pipe in its trench."""
    pipes, rules = analysis.network.pipes, analysis.rules
    rows = zip(pipes.kind.tolist(), pipes.diameter.tolist(), mean_depths(analysis).tolist())
    rates = [
        prices.per_metre(f"{PIPE_KINDS[kind]}_pipe", bore, depth, rules) if kind >= 0 and bore + depth > 0 else np.nan
        for kind, bore, depth in rows
    ]
    return np.array(rates) * laid_lengths(pipes)


class _Bill:
    def __init__(self, network: Network, prices: Prices) -> None:
        self.units, self.prices = network.units, prices
        self.lines: dict[tuple, list[float]] = defaultdict(lambda: [0.0, 0.0, 0])  # amount, cost, features left out

    def add(self, item: str, quantity: str, amounts: Array, sizes: Array = 0.0, materials: Array = None) -> None:
        """One line for each size (a pipe's bore, or a class of depth) and material."""
        limits, sizes = self.prices.limits(item), np.broadcast_to(sizes, np.shape(amounts))
        for place, (amount, size) in enumerate(zip(np.asarray(amounts, dtype=float).tolist(), sizes.tolist())):
            bore = round(size, 5) if item.endswith("_pipe") and size == size else np.inf
            depth = (
                next((limit for limit in limits if size <= limit + 1e-9), np.ceil(size))
                if item in ("excavation", "manhole") and size == size
                else np.inf
            )
            line = self.lines[
                list(_LABELS).index(item),
                item,
                quantity,
                "" if materials is None else materials[place] or "",
                bore,
                depth,
            ]
            line[0] += amount if amount == amount else 0
            if amount == amount and size == size:
                line[1] += amount * self.prices.of(item, size)
            else:
                line[2] += 1

    def table(self) -> Table:
        rows: list[tuple] = []
        total = sum(cost for _, cost, _ in self.lines.values())
        for (_, item, quantity, material, bore, depth), (amount, cost, gaps) in sorted(self.lines.items()):
            unit, unpriced = self.units.unit(quantity), gaps and not cost
            notes = [tr("{count} lack data and are not priced").format(count=gaps)] * bool(gaps) + [
                tr("illustrative price")
            ] * (item in self.prices.illustrative)
            amount, cost = amount / unit.factor if amount or not gaps else np.nan, np.nan if unpriced else cost
            rows.append(
                (
                    item,
                    tr(_LABELS[item]),
                    material or None,
                    bore,
                    depth,
                    amount,
                    unit.symbol or tr("each"),
                    cost / amount if amount else np.nan,
                    cost,
                    "; ".join(notes) or None,
                )
            )
        note = tr("incomplete: some items are not priced") if any(gaps for _, _, gaps in self.lines.values()) else None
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
    bill.add("energy", "kilowatt_hours", energy / 3.6e6 * rules.design.energy_years)
    return bill.table()
