"""The later parts of a station's sheet: its pump, how it runs, surge and the shaft."""

from __future__ import annotations

import math

import numpy as np

from ...analysis import Analysis, Stations
from ...basics.text import listed, tr
from ...hydraulics.friction import bore_area
from ...numerics.graph import END
from ...numerics.single import single
from ...pressure.rating import BULK_MODULUS, wall_of
from ...schema.units import DAY, DENSITY, WATER_WEIGHT
from ...stations.well import UPLIFT_WEIGHT
from .model import Sheet

_RANKED = 5


def pump_steps(sheet: Sheet, analysis: Analysis, station: Stations, row: int) -> None:
    sheet.heading(tr("Pump"))
    sheet.say(tr("Two equal pumps alternate, one of them a full standby."))
    if station.grinder == 1:
        sheet.say(tr("The bore of {bore:diameter} needs pumps with a grinder."), bore=station.smallest)
    if station.pump:
        sheet.say(
            tr("Installed: {model}.") if station.pump_model else tr("Suggested: {model}."), model=station.pump_pick
        )
        if single(station.pump_pick).startswith("Generic "):
            sheet.say(tr("This curve is generic, not a maker's. Check a real pump before you order."))
    sheet.step(tr("Duty flow at the stop level"), "Q_duty", "", station.q_duty, "flow")
    sheet.step(tr("Duty head at the stop level"), "H_duty", "", station.h_duty, "length")
    sheet.step(tr("Duty flow at the start level"), "Q_on", "", station.q_duty_on, "flow")
    sheet.step(tr("Duty flow with others running"), "Q_j", "", station.q_together, "flow", least=station.q_inflow)
    sheet.step(tr("Duty head with others running"), "H_j", "", station.h_together, "length")
    stations, mains = analysis.stations, analysis.mains
    if station.together:
        others = np.flatnonzero(stations.together)
        others = others[(mains.last[stations.first[others]] == mains.last[station.first]) & (others != row)]
        sheet.say(tr("Running with it: {names}."), names=listed(stations.id[others].tolist()))
    if station.pump and not station.pump_model:
        sheet.let("diameter", d=station.narrowest)
        velocity, limits = station.q_duty_on / bore_area(station.narrowest), analysis.rules.pressure
        sheet.step(
            tr("Velocity at that flow"), "v_on", "4 · {Q_on} / (π · {d}²)", velocity, "velocity", most=limits.v_max
        )
        if not station.vacuum:
            sheet.step(
                tr("Volume needed with this pump"),
                "V_duty",
                "{T} · {Q_duty} / 4",
                station.cycle_time * station.q_duty / 4,
                "volume",
                most=station.vol_useful,
            )
    ranked = analysis.selection.ranked(row)[:_RANKED]
    verdicts = {
        "": tr("fits"),
        "pump_flow_short": tr("too little flow"),
        "pump_head_short": tr("too little head"),
        "pump_runs_out": tr("off its curve"),
        "pump_too_fast": tr("too fast"),
        "pump_too_slow": tr("too slow"),
        "pump_no_grinder": tr("no grinder"),
    }
    sheet.grid([
        (tr("Pump"), "text", [pump.model for pump, _, _ in ranked]),
        ("Q", "flow", [flow for _, flow, _ in ranked]),
        ("H", "length", [pump.head_at(np.asarray(flow)) for pump, flow, _ in ranked]),
        ("", "text", [verdicts[fault] for _, _, fault in ranked]),
    ])  # fmt: skip


def operation_steps(sheet: Sheet, analysis: Analysis, station: Stations) -> None:
    sheet.heading(tr("Operation"))
    sheet.let("flow", Q=station.q_running, Q_in=station.q_inflow)
    sheet.let("length", H=station.h_running)
    sheet.let("volume", V_u=station.vol_useful)
    sheet.let("unit_weight", γ=WATER_WEIGHT)
    sheet.let("number", η=station.efficiency_used)
    sheet.let("hours", t_day=DAY)
    sheet.step(tr("Inflow that starts the pumps most often"), "q", "min({Q_in}, {Q} / 2)", station.q_worst, "flow")
    sheet.step(tr("Most starts per hour"), "n", "{q} · ({Q} − {q}) / ({V_u} · {Q})", station.starts, "hourly")
    sheet.step(tr("Run time per day"), "t_r", "min({Q_mean} / {Q}, 1) · {t_day}", station.run_time, "hours")
    label = tr("Power") if math.isfinite(station.efficiency) else tr("Power, at an assumed efficiency")
    sheet.step(label, "N", "{γ} · {Q} · {H} / {η}", station.power_kw, "power")
    sheet.step(tr("Energy per year"), "E", "365 · {t_r} · {N}", station.energy, "energy")
    sheet.step(tr("Mean sewage flow"), "Q_t", "", station.vol_useful / station.t_well, "flow")
    sheet.step(tr("Retention in the well"), "t_w", "{V_u} / {Q_t}", station.t_well, "hours")
    route, limit = analysis.mains.routes.route(single(station.first)), analysis.rules.pressure.retention_max
    if len(route) == 1 and math.isfinite(station.t_well) and not analysis.mains.pipes.population[route[0]] > 0:
        sheet.let("diameter", d=analysis.mains.joint_bore[route[0]])
        sheet.let("length", L=analysis.mains.pipes.length[route[0]])
        sheet.step(
            tr("Retention in the main"), "t_m", "π · {d}² / 4 · {L} / {Q_t}", station.retention, "hours", most=limit
        )
    else:
        sheet.step(
            tr("Retention in the main: each pipe's volume over its mean flow, summed"),
            "t_m",
            "",
            station.retention,
            "hours",
            most=limit,
        )


def surge_steps(sheet: Sheet, analysis: Analysis, station: Stations) -> None:
    if station.surge_pipe == END or math.isnan(station.h_surge):
        return
    pipes = analysis.mains.pipes.take([single(station.surge_pipe)])
    modulus, ratio = wall_of(pipes, analysis.rules)
    sheet.heading(tr("Surge in pipe {name}").format(name=pipes.id[0]))
    sheet.let("megapascals", K=BULK_MODULUS, E=modulus[0])
    sheet.let("density", ρ=DENSITY)
    sheet.let("number", SDR=ratio[0] + 2)
    sheet.let("velocity", Δv=station.surge_velocity)
    sheet.let("pressure", p=station.p_surge - WATER_WEIGHT * station.h_surge)
    sheet.step(tr("Wave speed"), "a", "√({K} / {ρ} / (1 + {K} · ({SDR} − 2) / {E}))", station.wave_speed, "velocity")
    sheet.step(tr("Surge head at a sudden stop"), "ΔH", "{a} · {Δv} / {g}", station.h_surge, "length")
    sheet.step(tr("Highest pressure"), "p_max", "{p} + {γ} · {ΔH}", station.p_surge, "pressure", most=station.rating)
    if math.isnan(station.rating):
        sheet.say(tr("The pipe's class is unknown, so this is not checked. Fill in 'pn' or 'sdr'."))


def shaft_steps(sheet: Sheet, analysis: Analysis, station: Stations) -> None:
    rules = analysis.rules.station
    if math.isnan(station.shaft_h):
        return
    sheet.heading(tr("Shaft"))
    sheet.let("level", z_g=station.ground, z_w=min(station.gw_level, station.ground))
    sheet.let("length", D=station.well_diam, D_o=station.outside, s=rules.shaft_base)
    sheet.let("unit_weight", γ_s=rules.shaft_unit_weight, γ_w=UPLIFT_WEIGHT)
    sheet.step(
        tr("Height from floor to ground"), "h", "{z_g} − {z_floor}", station.ground - station.lvl_floor, "length"
    )
    rings = [
        f"{count} × {sheet.units.text(size, 'length')}" for count, size in zip(station.rings, rules.rings) if count
    ]
    sheet.say(tr("In rings: {rings} = {height:length}."), rings=" + ".join(reversed(rings)), height=station.shaft_h)
    if math.isnan(station.gw_level):
        sheet.say(tr("Flotation is not checked, since 'gw_level' is blank."))
    elif not station.uplift > 0:
        sheet.say(tr("The groundwater is below the shaft."))
    else:
        formula = "{γ_s} · π / 4 · (({D_o}² − {D}²) · {h} + {D_o}² · {s})" if math.isnan(station.well_wt) else ""
        sheet.step(tr("Weight of the empty shaft"), "G", formula, station.weight, "force")
        sheet.step(tr("Uplift"), "F", "{γ_w} · π / 4 · {D_o}² · ({z_w} − {z_floor} + {s})", station.uplift, "force")
        sheet.step(tr("Weight over uplift"), "f", "{G} / {F}", station.flotation, "number", least=rules.flotation_min)
