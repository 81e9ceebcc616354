"""Flushing a main with compressed air from a tank."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from ..analysis import Analysis
from ..basics.errors import InputError
from ..basics.resources import RESOURCES
from ..basics.text import mark, tr
from ..hydraulics.friction import bore_area
from ..network.trees import pick
from ..numerics.arrays import LIMIT_TOLERANCE, Bools, Floats, Ints, Texts, above, first_known, known, mask_of, unknown
from ..numerics.by_name import ResultRecord
from ..numerics.graph import END
from ..numerics.records import Record
from ..pressure.mains import Mains
from ..reading.delimited import read_delimited
from ..reading.lookup import LookupTable, read_lookup
from ..schema.fields import Field, declare
from ..schema.units import ATMOSPHERE, WATER_WEIGHT, Units
from ..stations.running import retention_times

TANK_FIELDS = declare(
    Field("model", "text", mark("Tank model"), "name tank type"),
    Field("volume", "volume", mark("Volume"), "vol capacity pojemnosc prostornina volumen", 1e-3, 1000),
    Field("rating", "rating", mark("Pressure rating"), "pressure pn cisnienie tlak druck pressao", 1e4, 400e5),
)
_RATING_SLACK = 1e-6  # Pa


@dataclass(frozen=True, eq=False)
class Tanks(Record):
    model: Texts
    volume: Floats  # m³
    rating: Floats  # Pa


@dataclass(frozen=True, eq=False)
class Reach(Record):
    """How far the air of each flush gets. It displaces the flush's volume of sewage."""

    len_route: Floats  # m to the outlet
    vol_route: Floats  # m³
    vol_flush: Floats  # m³
    last: Ints  # the place among the mains in which the air stops
    last_part: Floats  # the fraction of that pipe which it fills
    len_clear: Floats  # m
    cleared: Floats  # a fraction of the route


@dataclass(frozen=True, eq=False)
class Flushes(Reach, ResultRecord):
    """One row for each flushing station. It has every field of FLUSHING_FIELDS."""

    start: Ints  # the place among the mains at whose head it stands
    id: Texts
    xy: Floats  # m; two columns
    reason: Texts
    widest: Floats  # m: the bore on the route
    q_flush: Floats  # m³/s
    h_static: Floats  # m
    h_loss: Floats  # m
    p_flush: Floats  # Pa, gauge
    p_tank: Floats  # Pa, gauge
    vol_needed: Floats  # m³
    q_air: Floats  # m³/s of free air
    tank: Texts
    vol_tank: Floats  # m³
    status: Texts


def read_tanks(source: LookupTable, units: Units) -> Tanks:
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
    return Tanks(np.array(names, dtype=object), tanks.volume, tanks.rating).take(
        np.lexsort((tanks.rating, tanks.volume))
    )


@cache
def generic_tanks() -> Tanks:
    return read_tanks(read_delimited(RESOURCES / "generic_tanks.csv", TANK_FIELDS), Units())


def tank_volume(flow: Floats, time: float, flush_pressure: Floats, tank_pressure: float) -> Floats:
    """Boyle's law, with gauge pressures: V = Qf t (pf + pa)/(pt − pf), in m³, with m³/s, s and Pa.

    >>> round(float(tank_volume(0.7 * bore_area(0.1636), 600, 3.5e5, 10e5)), 2)
    6.13
    """
    drop = np.where(tank_pressure > flush_pressure, tank_pressure - flush_pressure, np.nan)
    return flow * time * (flush_pressure + ATMOSPHERE) / drop


def free_air(volume: Floats, flush_pressure: Floats, tank_pressure: float, time: float) -> Floats:
    """Boyle's law: Q = V (pt − pf)/(pa t), the m³/s of free air that refill the tank in t seconds."""
    return volume * (tank_pressure - flush_pressure) / ATMOSPHERE / time


def _troubles(analysis: Analysis) -> tuple[Bools, Bools]:
    """For each main: whether the route from it is too slow, and whether sewage from it or above goes stale."""
    mains, stations, limit = analysis.mains, analysis.stations, analysis.rules.pressure.retention_max
    slow = mains.routes.sum_down(analysis.pipes.too_slow[mains.rows] == 1) > 0
    stale = above(mains.routes.sum_down(retention_times(mains, analysis.rules, analysis.loads)), limit)
    septic = mask_of(mains.size, stations.first[above(stations.retention, limit)])
    return slow, stale | (mains.routes.sum_up(septic) > 0)


def branch_ends(analysis: Analysis) -> Ints:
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


def size_flushing(analysis: Analysis, starts: Ints, tanks: Tanks) -> Flushes:
    """A flushing station at the head of each of these mains. Its flow gives `v_min` in the widest pipe on the route."""
    mains, nodes, rules = analysis.mains, analysis.network.nodes, analysis.rules.flushing
    slow, stale = (trouble[starts] for trouble in _troubles(analysis))
    widest = mains.joint_bore[mains.routes.highest_down(first_known(mains.joint_bore, np.inf))][starts]
    flow = (analysis.rules.pressure.v_min or np.nan) * bore_area(widest)
    static, loss = _heads(mains, starts, flow)
    pressure = WATER_WEIGHT * (static + loss)
    needed = tank_volume(flow, rules.duration, pressure, rules.tank_pressure)
    choice = _first_tank(tanks, needed, rules.tank_pressure)
    faults = [np.isnan(pressure), np.isnan(needed), choice == END]
    return Flushes(
        **_reach(mains, starts, flow * rules.duration, known(needed)).parts(),
        start=starts,
        id=nodes.id[mains.pipes.up[starts]],
        xy=nodes.xy[mains.pipes.up[starts]],
        reason=np.select([slow & stale, slow, stale], ["too_slow, septic", "too_slow", "septic"], "chosen").astype(
            object
        ),
        widest=widest,
        q_flush=flow,
        h_static=static,
        h_loss=loss,
        p_flush=pressure,
        p_tank=np.full(len(starts), rules.tank_pressure),
        vol_needed=needed,
        q_air=free_air(needed, pressure, rules.tank_pressure, rules.refill_time),
        tank=pick(tanks.model, choice, None),
        vol_tank=pick(tanks.volume, choice),
        status=np.select(faults, ["no_data", "pressure_short", "no_tank"], "ok").astype(object),
    )


def _heads(mains: Mains, starts: Ints, flows: Floats) -> tuple[Floats, Floats]:
    """The static head and the losses from each start, at its own flow."""
    static, loss = unknown(len(starts)), unknown(len(starts))
    for flow in np.unique(flows[known(flows)]):
        rows, grade = flows == flow, mains.grade(np.full(mains.size, flow))
        loss[rows] = (grade.friction_to_control + grade.local_to_control)[starts[rows]]
        static[rows] = (grade.up - mains.pipes.invert_up)[starts[rows]] - loss[rows]
    return static, loss


def _first_tank(tanks: Tanks, needed: Floats, pressure: float) -> Ints:
    """The first tank that has each volume and the rating, or END."""
    choice = np.full(len(needed), END)
    for tank in np.flatnonzero(tanks.rating >= pressure - _RATING_SLACK):
        choice[(choice == END) & (tanks.volume[tank] >= needed - LIMIT_TOLERANCE)] = tank
    return choice


def _reach(mains: Mains, starts: Ints, flushed: Floats, possible: Bools) -> Reach:
    volumes, lengths = bore_area(mains.joint_bore) * mains.pipes.length, mains.pipes.length
    volume_left, length_left = mains.routes.sum_down(volumes), mains.routes.sum_down(lengths)
    remaining = np.maximum(volume_left[starts] - flushed, 0)
    last = mains.routes.last_where(starts, lambda pipes: volume_left[pipes] > remaining)
    last_part = np.clip((volume_left[last] - remaining) / volumes[last], 0, 1)
    clear = np.where(possible, length_left[starts] - length_left[last] + last_part * lengths[last], np.nan)
    return Reach(
        len_route=length_left[starts],
        vol_route=volume_left[starts],
        vol_flush=flushed,
        last=last,
        last_part=last_part,
        len_clear=clear,
        cleared=clear / length_left[starts],
    )


def cleared_course(analysis: Analysis, flushes: Flushes, row: int) -> Floats:
    """The vertices of the stretch that one flush clears."""
    mains, network = analysis.mains, analysis.network
    route = mains.routes.route(flushes.start[row]).tolist()
    courses = [network.course(mains.rows[pipe]) for pipe in route[: route.index(flushes.last[row])]]
    return np.vstack([*courses, network.course(mains.rows[flushes.last[row]], flushes.last_part[row])])


FAULTS = {
    "no_data": mark("The flush pressure is unknown, because a pipe on the route lacks data, or v_min is 0."),
    "pressure_short": mark("The flush needs more pressure than the tank holds. Raise tank_pressure in the rules."),
    "no_tank": mark("No tank in the catalogue has this volume and rating. Use two, or a shorter flush."),
}
