"""The checks of a sized station, and of what lies below it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.text import mark
from ..findings.problems import Problems
from ..hydraulics.friction import bore_area, flow_exceeds
from ..loads.flows import Delivered, Flows
from ..numerics.arrays import Floats, above, below, known
from ..numerics.graph import END
from ..schema.rules import Rules
from ..schema.units import ATMOSPHERE, WATER_WEIGHT
from .duty import Duties
from .levels import cycle_volume, fitting_diameter
from .rates import Delivery, Rates
from .sized import SizedStations
from .verdicts import Verdicts

VACUUM_HEAD = ATMOSPHERE / WATER_WEIGHT  # m


def check_stations(stations: SizedStations, rules: Rules, verdicts: Verdicts) -> None:
    _check_data(stations, verdicts)
    _check_rate(stations, rules, verdicts)
    _check_well(stations, rules, verdicts)
    _check_safety(stations, rules, verdicts)
    _check_suggested_pump(stations, rules, verdicts)


def _check_data(stations: SizedStations, verdicts: Verdicts) -> None:
    has_outlet, well, fail = (stations.first != END) | stations.in_line, ~stations.vacuum, verdicts.fail
    no_head = np.isnan(stations.h_friction + stations.pump_head)
    fail("no_main", well & ~has_outlet, "no_data")
    fail("no_inlet", well & np.isnan(stations.inlet), "no_data")
    fail("no_stop_level", stations.vacuum & has_outlet & np.isnan(stations.lvl_off), "no_data")
    fail("no_grade", has_outlet & no_head & known(stations.lvl_off), "no_data")
    verdicts.flags.add("no_data", stations.unusable_input)
    verdicts.flags.add(mark("an unusable input was left out"), stations.unusable_input)
    fail("inlet_from_invert", stations.inlet_guessed & np.isnan(stations.inlet_lvl), inlet=stations.inlet)
    fail("no_riser", stations.in_line & ~stations.has_riser)


def _check_rate(stations: SizedStations, rules: Rules, verdicts: Verdicts) -> None:
    rate, inflow, fail = stations.q_pump, stations.q_inflow, verdicts.fail
    fail("no_inflow", inflow == 0, "no_flow")
    fail("undersized", flow_exceeds(inflow, rate), rate=rate, inflow=inflow)
    fail("no_head", stations.pump_head <= 0, head=stations.pump_head)
    slowest, least = rate / bore_area(stations.widest), rules.pressure.v_min
    fail("main_slow", below(slowest, least), "too_slow", velocity=slowest, limit=least, rate=stations.q_cleansing)
    narrowest = np.fmin(stations.narrowest, np.where(stations.has_riser, stations.riser_diam, np.nan))
    fastest, most = rate / bore_area(narrowest), rules.pressure.v_max
    fail("main_fast", above(fastest, most), "too_fast", velocity=fastest, limit=most)


def _check_well(stations: SizedStations, rules: Rules, verdicts: Verdicts) -> None:
    band, useful, needed, fail = stations.band, stations.vol_useful, stations.vol_needed, verdicts.fail
    fail("stop_above_start", ~stations.vacuum & (band <= 0), "well_small", stop=stations.lvl_off, start=stations.lvl_on)
    fail("well_small", below(useful, needed), useful=useful, needed=needed, diameter=stations.well_fit)
    widest = rules.station.band_max
    fail("band_wide", above(band, widest), band=band, limit=widest, diameter=stations.well_fit)


def _check_safety(stations: SizedStations, rules: Rules, verdicts: Verdicts) -> None:
    longest, least, fail = rules.pressure.retention_max, rules.station.flotation_min, verdicts.fail
    fail("septic", above(stations.retention, longest), time=stations.retention, limit=longest)
    ballast = stations.uplift * least - stations.weight
    fail("floats", below(stations.flotation, least), ratio=stations.flotation, limit=least, ballast=ballast)
    fail("surge_high", above(stations.p_surge, stations.rating), pressure=stations.p_surge, rating=stations.rating)
    lowest_head = stations.h_static - stations.h_surge
    fail("surge_vacuum", ~stations.shares_main & (lowest_head < -VACUUM_HEAD), surge=stations.h_surge)
    fail("inlet_above_ground", stations.inlet > stations.ground, inlet=stations.inlet, ground=stations.ground)


def _check_suggested_pump(stations: SizedStations, rules: Rules, verdicts: Verdicts) -> None:
    """The well was sized for the pump rate, and the suggested pump gives more."""
    suggested = ~known(stations.q_installed) & known(stations.q_duty)
    needed = cycle_volume(stations.cycle_time, stations.q_duty)
    verdicts.fail(
        "duty_well_small",
        suggested & below(stations.vol_useful, needed),
        model=stations.pump_pick,
        rate=stations.q_duty,
        needed=needed,
        diameter=fitting_diameter(needed, stations.vol_buffer, stations.inlet - stations.stop_lvl, rules.station),
    )


def check_below(
    delivery: Delivery,
    rates: Rates,
    duties: Duties,
    delivered: Delivered,
    flows: Flows,
    capacity: Floats,
    problems: Problems,
) -> None:
    """The pumps' own rates, and the larger duty flows of suggested pumps, against the pipes and stations below."""
    by_pump_rate, node = delivery.loads.by_pump_rate, delivery.sites.node
    flooded = flow_exceeds(flows.q_design if by_pump_rate else delivered.pipes, capacity)
    if not by_pump_rate:
        problems.add("pump_exceeds_sewer", "pipes", flooded, rate=delivered.pipes, capacity=capacity)
    duty = np.fmax(rates.q_pump, duties.q_duty)
    if (duty > rates.q_pump).any():
        at_duty = replace(rates, q_pump=duty)
        delivered = delivery.delivered(at_duty, delivery.main_flows(delivery.above_mains(at_duty)))
        flow = delivered.pipes + flows.q_design - flows.pumped if by_pump_rate else delivered.pipes
        problems.add(
            "duty_exceeds_sewer", "pipes", flow_exceeds(flow, capacity) & ~flooded, flow=flow, capacity=capacity
        )
    arriving = delivered.nodes[node]
    problems.add("pump_exceeds_station", "manholes", node, flow_exceeds(arriving, duty), flow=arriving, rate=duty)
