"""Flushing a main with compressed air from a tank."""

from __future__ import annotations

from functools import cache
from typing import TYPE_CHECKING

import numpy as np

from ..basics.errors import InputError
from ..basics.resources import RESOURCES
from ..basics.text import mark, tr
from ..hydraulics.friction import bore_area
from ..network.trees import pick
from ..numerics.arrays import above, first_known, known, mask_of, unknown
from ..numerics.graph import END
from ..numerics.table import Array, Table
from ..reading.delimited import read_delimited
from ..reading.lookup import LookupTable, read_lookup
from ..schema.fields import Field, declare
from ..schema.units import ATMOSPHERE, WATER_WEIGHT, Units
from ..stations.heads import retention_times

if TYPE_CHECKING:
    from ..analysis import Analysis

TANK_FIELDS = declare(
    Field("model", "text", mark("Tank model"), "name tank type"),
    Field("volume", "volume", mark("Volume"), "vol capacity pojemnosc prostornina volumen", 1e-3, 1000),
    Field("rating", "rating", mark("Pressure rating"), "pressure pn cisnienie tlak druck pressao", 1e4, 400e5),
)


def read_tanks(source: LookupTable, units: Units) -> Table:
    """From the smallest to the largest, and within a size from the weakest."""
    tanks = read_lookup(source, TANK_FIELDS, ("volume", "rating"), units)
    for line in tanks.line[np.isnan(tanks.volume + tanks.rating)]:
        raise InputError(
            tr("Table '{table}', row {row}: a tank needs a volume and a rating.").format(table=source.name, row=line)
        )
    names = [
        model or units.format("{:volume}, {:rating}", *size)
        for model, *size in zip(tanks.model, tanks.volume, tanks.rating)
    ]
    tanks.model = np.array(names, dtype=object)
    return tanks.take(np.lexsort((tanks.rating, tanks.volume)))


@cache
def generic_tanks() -> Table:
    return read_tanks(read_delimited(RESOURCES / "generic_tanks.csv", TANK_FIELDS), Units())


def tank_volume(flow: Array, time: float, flush_pressure: Array, tank_pressure: float) -> Array:
    """Boyle's law, with gauge pressures: V = Qf t (pf + pa)/(pt − pf).

    >>> round(float(tank_volume(0.7 * bore_area(0.1636), 600, 3.5e5, 10e5)), 2)
    6.13
    """
    return (
        flow
        * time
        * (flush_pressure + ATMOSPHERE)
        / np.where(tank_pressure > flush_pressure, tank_pressure - flush_pressure, np.nan)
    )


def _troubles(analysis: Analysis) -> tuple[Array, Array]:
    """For each main: whether the route from it is too slow, and whether sewage from it or above goes stale."""
    mains, stations, limit = analysis.mains, analysis.stations, analysis.rules.pressure.retention_max
    slow = mains.routes.sum_down(analysis.pipes.too_slow[mains.rows] == 1) > 0
    stale = above(mains.routes.sum_down(retention_times(mains, analysis.rules, analysis.loads)), limit)
    septic = mask_of(mains.size, stations.first[above(stations.retention, limit)])
    return slow, stale | (mains.routes.sum_up(septic) > 0)


def branch_ends(analysis: Analysis) -> Array:
    """The mains at whose head a flush is needed: the ends of shared mains, and stations that those do not serve."""
    mains = analysis.mains
    following, (slow, stale) = mains.routes.following, _troubles(analysis)
    shared = mains.owner == END
    ends = shared & ~mask_of(mains.size + 1, following[shared])[:-1] & (slow | stale)
    flushed = mains.routes.sum_up(ends) > 0
    own_slow = mains.routes.following_while(~shared).sum_down((analysis.pipes.too_slow[mains.rows] == 1) & ~shared) > 0
    served = mains.routes.sum_down(flushed) > 0
    at_station = ~shared & analysis.network.nodes.station[mains.pipes.up]
    return np.flatnonzero(ends | at_station & (own_slow | stale & ~served))


def size_flushing(analysis: Analysis, starts: Array, tanks: Table) -> Table:
    """A flushing station at the head of each of these mains."""
    mains, rules, nodes = analysis.mains, analysis.rules, analysis.network.nodes
    pipes, routes, flushing = mains.pipes, mains.routes, rules.flushing
    table = Table(len(starts), start=starts, id=nodes.id[pipes.up[starts]], xy=nodes.xy[pipes.up[starts]])
    slow, stale = (trouble[starts] for trouble in _troubles(analysis))
    table.reason = np.array(["chosen", "too_slow", "septic", "too_slow, septic"], dtype=object)[slow + 2 * stale]
    table.widest = mains.joint_bore[routes.highest_down(first_known(mains.joint_bore, np.inf))][starts]
    table.q_flush = (rules.pressure.v_min or np.nan) * bore_area(table.widest)
    table.h_loss, table.h_static = unknown(table.size), unknown(table.size)
    for flow in np.unique(table.q_flush[known(table.q_flush)]):
        rows, grade = table.q_flush == flow, mains.grade(np.full(mains.size, flow))
        table.h_loss[rows] = (grade.friction_to_control + grade.local_to_control)[starts[rows]]
        table.h_static[rows] = (grade.up - pipes.invert_up)[starts[rows]] - table.h_loss[rows]
    table.p_flush = WATER_WEIGHT * (table.h_static + table.h_loss)
    table.p_tank = np.full(table.size, flushing.tank_pressure)
    table.vol_needed = tank_volume(table.q_flush, flushing.duration, table.p_flush, flushing.tank_pressure)
    table.q_air = table.vol_needed * (flushing.tank_pressure - table.p_flush) / ATMOSPHERE / flushing.refill_time
    fits = (tanks.volume >= table.vol_needed[:, None] - 1e-9) & (tanks.rating >= flushing.tank_pressure - 1e-6)
    choice = np.append(np.arange(tanks.size), END)[np.column_stack([fits, np.ones(table.size)]).argmax(axis=1)]
    table.tank, table.vol_tank = pick(tanks.model, choice, None), pick(tanks.volume, choice)
    _add_reach(analysis, table)
    faults = [np.isnan(table.p_flush), np.isnan(table.vol_needed), choice == END]
    table.status = np.select(faults, ["no_data", "pressure_short", "no_tank"], "ok").astype(object)
    return table


def _add_reach(analysis: Analysis, table: Table) -> None:
    """How far the air gets: it displaces the flush's volume of sewage. It stops in `last`, at `last_part` of it."""
    mains = analysis.mains
    volumes, lengths = bore_area(mains.joint_bore) * mains.pipes.length, mains.pipes.length
    volume_left, length_left = mains.routes.sum_down(volumes), mains.routes.sum_down(lengths)
    table.len_route, table.vol_route = length_left[table.start], volume_left[table.start]
    table.vol_flush = table.q_flush * analysis.rules.flushing.duration
    remaining = np.maximum(table.vol_route - table.vol_flush, 0)
    table.last = mains.routes.last_where(table.start, lambda pipes: volume_left[pipes] > remaining)
    table.last_part = np.clip((volume_left[table.last] - remaining) / volumes[table.last], 0, 1)
    reach = table.len_route - length_left[table.last] + table.last_part * lengths[table.last]
    table.len_clear = np.where(known(table.vol_needed), reach, np.nan)
    table.cleared = table.len_clear / table.len_route


def cleared_course(analysis: Analysis, table: Table, row: int) -> Array:
    """The vertices of the stretch that one flush clears."""
    mains, network = analysis.mains, analysis.network
    route = mains.routes.route(table.start[row]).tolist()
    courses = [network.course(mains.rows[pipe]) for pipe in route[: route.index(table.last[row])]]
    return np.vstack([*courses, network.course(mains.rows[table.last[row]], table.last_part[row])])


FAULTS = {
    "no_data": mark("The flush pressure is unknown, because a pipe on the route lacks data, or v_min is 0."),
    "pressure_short": mark("The flush needs more pressure than the tank holds. Raise tank_pressure in the rules."),
    "no_tank": mark("No tank in the catalogue has this volume and rating. Use two, or a shorter flush."),
}
