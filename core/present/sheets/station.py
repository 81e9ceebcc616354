"""The sheet of a pumping station."""

from __future__ import annotations

import math

import numpy as np

from ...analysis import Analysis, Stations
from ...basics.text import tr
from ...hydraulics.friction import bore_area
from ...numerics.arrays import first_known
from ...numerics.graph import END
from ...numerics.single import single
from ...stations.sites import riser_losses
from ...stations.well import ALARM_RISE
from ..drawing.curves import curve_drawing
from ..drawing.well import well_drawing
from .flushing import flushing_steps
from .loads import load_steps
from .main import loss_steps, pipe_loss_steps, route_grid
from .model import Sheet
from .operation import operation_steps, pump_steps, shaft_steps, surge_steps
from .vacuum import vacuum_station_steps

_WORKED_PIPES = 3


def station_sheet(analysis: Analysis, row: int) -> Sheet:
    station, network, mains = analysis.stations.at(row), analysis.network, analysis.mains
    units = network.units
    sheet = Sheet(
        (tr("Vacuum station {name}") if station.vacuum else tr("Pumping station {name}")).format(name=station.id), units
    )
    flow = units.unit("flow")
    rate = (
        f"{station.q_pump / flow.factor:.1f} {flow.symbol}"
        if station.q_pump >= 2e-3
        else units.text(single(station.q_pump), "flow")
    )
    sheet.headline = f"Q = {rate}, H = {units.text(single(station.pump_head), 'length')}"
    sheet.tone, sheet.verdict = {
        "ok": ("good", tr("✓ The station passes every check.")),
        "no_data": ("unknown", tr("? The station lacks data.")),
    }.get(single(station.status), ("bad", tr("✗ The station fails a check.")))
    sheet.add_problems(network, "manholes", single(station.node))
    route = mains.routes.route(single(station.first))
    sheet.highlight = mains.rows[route]
    main_level = mains.pipes.invert_up[single(station.first)] if len(route) else single(station.outlet_level)
    sheet.add(well_drawing(station, main_level, analysis.rules, units))
    sheet.add(curve_drawing(station, row, analysis.curves, units))
    load_steps(sheet, analysis, "manholes", single(station.node))
    if station.vacuum:
        vacuum_station_steps(sheet, analysis, station, row)
    else:
        _rate_steps(sheet, analysis, station)
        _well_steps(sheet, analysis, station)
    if len(route) or station.in_line:
        _head_steps(sheet, analysis, station, row)
        pump_steps(sheet, analysis, station, row)
        operation_steps(sheet, analysis, station)
        surge_steps(sheet, analysis, station)
    shaft_steps(sheet, analysis, station)
    flushing_steps(sheet, analysis, single(station.node))
    return sheet


def _rate_steps(sheet: Sheet, analysis: Analysis, station: Stations) -> None:
    rules = analysis.rules
    sheet.heading(tr("Pump rate"))
    if (analysis.mains.barrels[analysis.mains.routes.route(single(station.first))] > 1).any():
        sheet.say(tr("Where the main has several barrels, velocities and volumes use one bore of their joint area."))
    sheet.let("velocity", v_min=rules.pressure.v_min)
    sheet.let("diameter", d=station.widest)
    sheet.let("number", f=rules.station.margin)
    sheet.let("flow", Q_min=rules.station.min_pump_flow)
    sheet.step(
        tr("Flow that cleans the station's own main"), "Q_v", "{v_min} · π · {d}² / 4", station.q_cleansing, "flow"
    )
    formula = "max({f} · {Q_d}, {Q_min}" + (", {Q_v})" if math.isfinite(station.q_cleansing) else ")")
    if station.governs in ("given", "installed"):
        sheet.step(tr("Rate that the rules ask for"), "Q_r", formula, station.q_required, "flow")
        formula = ""
    sheet.step(tr("Pump rate"), "Q_p", formula, station.q_pump, "flow", least=station.q_inflow)
    sheet.say(
        {
            "inflow": tr("The inflow governs."),
            "min_pump_flow": tr("The least pump rate governs."),
            "velocity": tr("The least velocity in the main governs."),
            "given": tr("The rate is given."),
            "installed": tr("The rate is the installed pump's duty flow at the stop level."),
        }[single(station.governs)]
    )
    if rules.pressure.v_min:
        bore = np.sqrt(4 * station.q_pump / np.pi / rules.pressure.v_min)
        sheet.step(tr("Widest bore that this rate cleans"), "d_max", "√(4 · {Q_p} / (π · {v_min}))", bore, "diameter")


def _well_steps(sheet: Sheet, analysis: Analysis, station: Stations) -> None:
    rules = analysis.rules.station
    sheet.heading(tr("Wet well"))
    sheet.let(
        "length", D=station.well_diam, h_gap=rules.inlet_gap, h_min=rules.band_min, h_sump=rules.sump, h_al=ALARM_RISE
    )
    sheet.let("seconds", T=station.cycle_time)
    sheet.let("level", z_in=station.inlet)
    sheet.let("people", P=station.people)
    sheet.let("litres", b=rules.buffer_per_person)
    sheet.step(tr("Plan area"), "A", "π · {D}² / 4", bore_area(station.well_diam), "area")
    sheet.step(tr("Volume needed"), "V_n", "{T} · {Q_p} / 4", station.vol_needed, "volume")
    gap = "{h_gap}"
    if station.vol_buffer:
        sheet.step(tr("Emergency volume"), "V_b", "{b} · {P}", station.vol_buffer, "volume")
        gap = "max({h_gap}, {V_b} / {A})"
    sheet.step(tr("Start level"), "z_on", "{z_in} − " + gap, station.lvl_on, "level")
    formula = "{z_on} − max({V_n} / {A}, {h_min})" if math.isnan(station.stop_lvl) else ""
    sheet.step(tr("Stop level"), "z_off", formula, station.lvl_off, "level")
    sheet.step(tr("Floor level"), "z_floor", "{z_off} − {h_sump}", station.lvl_floor, "level")
    sheet.step(tr("Alarm level"), "z_al", "min({z_on} + {h_al}, {z_in})", station.lvl_alarm, "level")
    sheet.step(
        tr("Distance from start to stop"), "h_b", "{z_on} − {z_off}", station.band, "length", most=rules.band_max
    )
    sheet.step(tr("Useful volume"), "V_u", "{A} · {h_b}", station.vol_useful, "volume", least=station.vol_needed)
    sheet.step(tr("Smallest well that fits"), "D_min", "", station.well_fit, "length")


def _head_steps(sheet: Sheet, analysis: Analysis, station: Stations, row: int) -> None:
    mains, grade = analysis.mains, analysis.grade
    if station.has_riser:
        sheet.heading(tr("Riser"))
        losses = riser_losses(analysis.stations.take([row]), mains.law, station.q_pump)
        length, zeta = first_known(station.riser_len, 0), first_known(station.riser_zeta, 0)
        pipe = (single(station.riser_diam), single(length), single(zeta), single(station.riser_friction))
        loss_steps(sheet, analysis, single(station.q_pump), *pipe, (losses[0][0], losses[1][0]), None)
    route = mains.routes.route(single(station.first))
    for place in route[:_WORKED_PIPES][mains.owner[route[:_WORKED_PIPES]] != END]:
        sheet.heading(tr("Main {name}").format(name=mains.pipes.id[place]))
        pipe_loss_steps(sheet, analysis, place)
    sheet.heading(tr("Pump head"))
    label, level = tr("Outlet level"), station.outlet_level
    if len(route):
        control = grade.control[station.first]
        level = mains.outlet_level[mains.points.pipe[control]]
        if not mains.at_outlet(control):
            label = tr("Summit in pipe {name}, to which the losses count").format(
                name=mains.pipes.id[mains.points.pipe[control]]
            )
            level = mains.points.level[control]
    if len(route) > 1:
        route_grid(sheet, analysis, route)
    sheet.let("level", z_off=station.lvl_off, z_on=station.lvl_on)
    allowance = analysis.rules.station.head_allowance
    sheet.let("length", h_res=allowance, h_vac=station.allowance - allowance)
    extra = (" + {h_res}" if allowance else "") + (" + {h_vac}" if station.allowance > allowance else "")
    sheet.step(label, "z_out", "", level if math.isfinite(station.pump_head) else math.nan, "level")
    sheet.step(tr("Static head"), "H_st", "{z_out} − {z_off}" + extra, station.h_static, "length")
    sheet.step(tr("Friction, summed"), "Σh_f", "", station.h_friction, "length")
    sheet.step(tr("Local losses, summed"), "Σh_l", "", station.h_local, "length")
    sheet.step(tr("Pump head"), "H", "{H_st} + {Σh_f} + {Σh_l}", station.pump_head, "length")
    sheet.step(tr("Head from the start level"), "H_min", "{H} − ({z_on} − {z_off})", station.head_min, "length")
    sheet.step(tr("Mean head"), "H_mean", "({H} + {H_min}) / 2", station.head_mean, "length")
