"""The head that each pump works against at its design rate."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..network.trees import pick
from ..numerics.arrays import Floats
from ..numerics.records import Record
from ..pressure.mains import Grade, Mains
from .rates import Rates
from .sites import Sites, level_to_reach, riser_losses
from .well import Wells


@dataclass(frozen=True, eq=False)
class Heads(Record):
    pump_head: Floats  # m from the stop level: the sum of the three parts below
    head_min: Floats  # m from the start level
    head_mean: Floats  # m
    h_static: Floats  # m
    h_friction: Floats  # m, to the outlet or to the summit that governs
    h_local: Floats  # m, likewise


def find_heads(sites: Sites, rates: Rates, wells: Wells, mains: Mains, grade: Grade) -> Heads:
    reach = level_to_reach(sites, mains, grade.up, rates.q_pump)
    from_stop, from_start = reach - wells.lvl_off, reach - sites.lvl_on
    riser_friction, riser_local = riser_losses(sites, mains.law, rates.q_pump)
    friction = riser_friction + np.where(sites.in_line, 0, pick(grade.friction_to_control, sites.first))
    local = riser_local + np.where(sites.in_line, 0, pick(grade.local_to_control, sites.first))
    return Heads(
        pump_head=from_stop,
        head_min=from_start,
        head_mean=(from_stop + from_start) / 2,
        h_static=from_stop - friction - local,
        h_friction=friction,
        h_local=local,
    )
