"""The checks of a station. Each that fails is a problem, and a word in its status and note."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..basics.text import mark
from ..findings.flags import Flags
from ..hydraulics.friction import bore_area
from ..network.model import Network
from ..numerics.arrays import above, below, known
from ..numerics.graph import END
from ..numerics.table import Array, Table
from ..schema.rules import Rules
from ..schema.units import ATMOSPHERE, WATER_WEIGHT
from .well import fitting_diameter

STATUSES = (
    "no_data", "no_duty", "vacuum_short", "startup_short", "valve_slow", "no_flow", "undersized", "no_head",
    "too_slow", "too_fast", "well_small", "band_wide", "starved", "off_curve", "unsolved", "floats", "surge_high",
    "no_grinder", "septic", "not_priming", "lifts_high", "friction_high", "evacuation",
)  # fmt: skip
VACUUM_HEAD = ATMOSPHERE / WATER_WEIGHT
_SIZING_FIELDS = (
    "pump_flow", "well_diam", "cycle_time", "inlet_lvl", "stop_lvl", "riser_len", "riser_diam", "riser_k", "riser_zeta",
)  # fmt: skip


class StationChecks:
    def __init__(self, network: Network, stations: Table) -> None:
        self.problems, self.stations = network.problems, stations
        self.flags = Flags(stations.size, STATUSES)

    def fail(self, code: str, where: Array, status: str = "", **values: Any) -> None:
        """Records a problem. It also sets `status`, or its own code if that is a status."""
        self.problems.add(code, "manholes", self.stations.node, where, **values)
        if status or code in STATUSES:
            self.flags.add(status or code, where)


def check_stations(checks: StationChecks, rules: Rules) -> None:
    stations, fail, limits = checks.stations, checks.fail, rules.pressure
    has_outlet = (stations.first != END) | stations.in_line
    well = ~stations.vacuum
    fail("no_main", well & ~has_outlet, "no_data")
    fail("no_inlet", well & np.isnan(stations.inlet), "no_data")
    fail("no_stop_level", stations.vacuum & has_outlet & np.isnan(stations.lvl_off), "no_data")
    fail(
        "no_grade", has_outlet & np.isnan(stations.h_friction + stations.pump_head) & known(stations.lvl_off), "no_data"
    )
    faulty = np.any([stations[f"faulty_{name}"] for name in _SIZING_FIELDS], axis=0)
    checks.flags.add("no_data", faulty)
    checks.flags.add(mark("an unusable input was left out"), faulty)
    fail("inlet_from_invert", stations.inlet_guessed & np.isnan(stations.inlet_lvl), inlet=stations.inlet)
    fail("no_riser", stations.in_line & ~stations.has_riser)
    fail("no_inflow", stations.q_inflow == 0, "no_flow")
    fail(
        "undersized",
        below(stations.q_pump * 1e3, stations.q_inflow * 1e3),
        rate=stations.q_pump,
        inflow=stations.q_inflow,
    )
    fail("no_head", stations.pump_head <= 0, head=stations.pump_head)
    slowest, fastest = stations.q_pump / bore_area(stations.widest), stations.q_pump / bore_area(stations.narrowest)
    fastest = np.fmax(fastest, np.where(stations.has_riser, stations.q_pump / bore_area(stations.riser_diam), np.nan))
    fail(
        "main_slow",
        below(slowest, limits.v_min),
        "too_slow",
        velocity=slowest,
        limit=limits.v_min,
        rate=stations.q_cleansing,
    )
    fail("main_fast", above(fastest, limits.v_max), "too_fast", velocity=fastest, limit=limits.v_max)
    fail("stop_above_start", well & (stations.band <= 0), "well_small", stop=stations.lvl_off, start=stations.lvl_on)
    fit = {"diameter": stations.well_fit}
    fail(
        "well_small",
        below(stations.vol_useful, stations.vol_needed),
        useful=stations.vol_useful,
        needed=stations.vol_needed,
        **fit,
    )
    fail(
        "band_wide",
        above(stations.band, rules.station.band_max),
        band=stations.band,
        limit=rules.station.band_max,
        **fit,
    )
    fail("septic", above(stations.retention, limits.retention_max), time=stations.retention, limit=limits.retention_max)
    fail("floats", below(stations.flotation, rules.station.flotation_min), ratio=stations.flotation, limit=rules.station.flotation_min,
         ballast=stations.uplift * rules.station.flotation_min - stations.weight)  # fmt: skip
    fail("surge_high", above(stations.p_surge, stations.rating), pressure=stations.p_surge, rating=stations.rating)
    fail(
        "surge_vacuum",
        ~stations.shares_main & (stations.h_static - stations.h_surge < -VACUUM_HEAD),
        surge=stations.h_surge,
    )
    fail("inlet_above_ground", stations.inlet > stations.ground, inlet=stations.inlet, ground=stations.ground)
    suggested = ~known(stations.q_installed) & known(stations.q_duty)
    needed = stations.cycle_time * stations.q_duty / 4
    fail("duty_well_small", suggested & below(stations.vol_useful, needed), model=stations.pump_pick, rate=stations.q_duty,
         needed=needed, diameter=fitting_diameter(stations, rules, needed))  # fmt: skip
