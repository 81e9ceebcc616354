"""The steps of vacuum pipes, pits and stations."""

from __future__ import annotations

import math

import numpy as np

from ...analysis import Analysis, Stations
from ...basics.text import tr
from ...hydraulics.friction import bore_area
from ...numerics.graph import END
from ...numerics.single import single
from ...schema.problem_list import PROBLEMS
from ...schema.units import ATMOSPHERE, WATER_WEIGHT
from ...vacuum import dolecki
from ...vacuum.friction import two_phase_multiplier
from ...vacuum.station import AIRVAC_CYCLE, AIRVAC_TANK, OLSZEWSKI_EVACUATION
from ...vacuum.system import OLSZEWSKI_RESERVE, airvac_limits
from .main import MOST_ROWS, factor_steps
from .model import Sheet


def vacuum_pipe_steps(sheet: Sheet, analysis: Analysis, place: int) -> None:
    """For the pipe at this place among the vacuum mains, after its load steps."""
    system, vacuum = analysis.vacuum, analysis.rules.vacuum
    pipe, line, profile = system.tree.pipes.at(place), system.lines.at(place), system.profile.at(place)
    sheet.heading(tr("Vacuum main, by {method}").format(method=vacuum.method.capitalize()))
    sheet.let("diameter", d=pipe.diameter)
    sheet.let("length", L=pipe.length, h_lift=profile.height, L_lift=dolecki.LIFT_LENGTH)
    sheet.let("count", n=profile.lifts)
    sheet.let("number", k=vacuum.airvac_peak_factor, C=vacuum.shevelev_c)
    if vacuum.method == "dolecki":
        _open_valve_steps(sheet, analysis, place)
    elif vacuum.method == "airvac":
        formula = "max({k} · {Q_mean}, {Q_pumped})" if sheet.symbols["Q_pumped"][0] else "{k} · {Q_mean}"
        sheet.step(
            tr("Design flow"),
            "Q",
            formula,
            line.flow,
            "flow",
            most=airvac_limits(np.array([pipe.diameter]), analysis.rules)[1][0],
        )
    else:
        sheet.step(tr("Design flow"), "Q", "{Q_dry}", line.flow, "flow")
    least = vacuum.v_min if vacuum.method == "olszewski" else None
    sheet.step(tr("Velocity"), "v", "4 · {Q} / (π · {d}²)", line.flow / bore_area(pipe.diameter), "velocity", least)
    flow = "{Q}" if vacuum.friction_flow == "peak" else "{Q_mean}"
    formula = "{L} · 29.296 · (" + flow + " / 150)^1.85 / {d}^4.8655"
    if vacuum.method == "olszewski":
        formula = "{C} · 0.001052 · {L} · {Q}^1.774 / {d}^4.774"
    elif vacuum.method == "dolecki":
        if not line.friction > 0:
            return
        roughness = analysis.rules.pressure.roughness if math.isnan(pipe.roughness) else pipe.roughness
        factor_steps(sheet, "colebrook", single(line.flow), single(pipe.diameter), single(roughness))
        formula = "{λ} · ({L} + {n} · {L_lift}) / {d} · {v}² / (2 · {g})"
        if vacuum.air_valves == "yes":
            sheet.step(
                tr("Two-phase multiplier (Lockhart-Martinelli)"),
                "Φ",
                "",
                two_phase_multiplier(vacuum.air_ratio, vacuum.vacuum_on),
                "number",
            )
            formula = "{Φ} · " + formula
    sheet.step(tr("Friction loss"), "h_f", formula, line.friction, "length")
    sheet.step(tr("Loss in lifts"), "h_s", "{n} · max({h_lift} − {d}, 0)", line.seals, "length")
    sheet.step(tr("Vacuum loss to the station"), "h_v", "", line.friction_left + line.seals_left, "length")


def _open_valve_steps(sheet: Sheet, analysis: Analysis, place: int) -> None:
    valves, flow = analysis.vacuum.valves.at(place), analysis.vacuum.lines.flow[place]
    sheet.let("hourly", Σλ=valves.calls)
    sheet.let("seconds", t=valves.emptying)
    sheet.let(
        "flow", q_z=valves.mean_rate, q_max=valves.largest, ΣQ_i=max(single(valves.inflow), sheet.symbols["Q_dry"][0])
    )
    sheet.step(tr("Valves expected to be open"), "a", "{Σλ} · {t}", valves.expected, "number")
    sheet.step(tr("Open valves, of {count:.0f}").format(count=valves.count), "k", "", valves.open, "count")
    sheet.step(tr("Design flow"), "Q", "max({k} · {q_z}, {q_max}, {ΣQ_i})", flow, "flow")
    governs = (tr("The open valves govern."), tr("The largest valve governs."), tr("The inflow governs."))
    sheet.say(
        governs[
            int(np.argmax([single(valves.open * valves.mean_rate), single(valves.largest), sheet.symbols["ΣQ_i"][0]]))
        ]
    )
    sheet.step(tr("Outside diameter by the method"), "D", "", dolecki.outside_diameter(flow), "diameter")


def pit_steps(sheet: Sheet, analysis: Analysis, row: int, heading: str) -> None:
    """The route of one pit, which is also highlighted, and the vacuum that it needs."""
    system, vacuum = analysis.vacuum, analysis.rules.vacuum
    pit = system.pits.at(row)
    route = system.tree.routes.route(single(pit.pipe))
    sheet.highlight = system.tree.rows[route]
    sheet.heading(heading)
    sheet.let("flow", Q_i=pit.inflow)
    if vacuum.method == "dolecki":
        sheet.let("litres", V=pit.volume)
        sheet.let("number", f=vacuum.valve_factor)
        sheet.step(
            tr("Valve rate"),
            "q_z",
            "{f} · {Q_i}" if math.isnan(pit.valve_flow) else "",
            pit.rate,
            "flow",
            least=pit.inflow,
        )
        sheet.step(tr("Emptying time"), "t", "{V} / ({q_z} − {Q_i})", pit.emptying, "seconds")
        formula = (
            "{Q_i} · ({q_z} − {Q_i}) / ({q_z} · {V})"
            if vacuum.call_rate == "balance"
            else "1000 · {q_z}² / (21.1 · {V}) · 60"
        )
        sheet.step(tr("Valve openings"), "λ", formula, pit.calls, "hourly")
    shown = route[:MOST_ROWS]
    lines, pipes = system.lines.take(shown), system.tree.pipes.take(shown)
    sheet.grid(
        [
            (tr("Pipe"), "text", pipes.id),
            ("L", "length", pipes.length),
            ("d", "diameter", pipes.diameter),
            ("Q", "flow", lines.flow),
            (tr("Lifts"), "count", system.profile.lifts[shown]),
            ("hf", "length", lines.friction),
            ("hs", "length", lines.seals),
        ],
        analysis.pipes.too_slow[system.tree.rows[shown]] == 1,
    )
    airvac, available = vacuum.method == "airvac", vacuum.vacuum_on / WATER_WEIGHT
    sheet.let("level", z_pipe=pit.pipe_level, z_pit=pit.invert, z_in=getattr(pit, "inlet", math.nan))
    sheet.let("length", h_valve=vacuum.valve_vacuum, h_res=OLSZEWSKI_RESERVE)
    sheet.step(tr("Friction, summed"), "Σh_f", "", pit.friction, "length", most=vacuum.friction_max if airvac else None)
    sheet.step(
        tr("Loss in lifts, summed"), "Σh_s", "", pit.seals, "length", most=vacuum.lift_loss_max if airvac else None
    )
    formula = {
        "airvac": "{Σh_f} + {Σh_s} + {h_valve}",
        "dolecki": "{z_pipe} − {z_pit} + {Σh_f} + {Σh_s} + {h_valve}",
        "olszewski": "{z_in} − {z_pit} + {Σh_f} + {h_res}",
    }[vacuum.method]
    sheet.step(tr("Vacuum needed"), "H_v", formula, pit.needs, "length", most=available)
    if vacuum.method == "olszewski":
        sheet.step(
            tr("Vacuum needed to start"), "H_0", "{z_pipe} − {z_pit} + {Σh_s}", pit.startup, "length", most=available
        )
        sheet.step(
            tr("Highest point of the main, for self-priming"), "z_top", "", pit.crest, "level", most=pit.lowest_ground
        )
        sheet.say(tr("The main should also lie below the lowest basement fixture."))
        if vacuum.shevelev_c == 1:
            sheet.say(tr(PROBLEMS["shevelev_default"][1]))


def vacuum_station_steps(sheet: Sheet, analysis: Analysis, station: Stations, row: int) -> None:
    vacuum, pits = analysis.rules.vacuum, analysis.vacuum.pits
    if vacuum.method == "olszewski" and station.critical_startup not in (END, station.critical):
        pit_steps(
            sheet,
            analysis,
            single(station.critical_startup),
            tr("Hardest start: from pit {name}").format(name=pits.id[station.critical_startup]),
        )
    if station.critical != END:
        pit_steps(
            sheet,
            analysis,
            single(station.critical),
            tr("Critical route: from pit {name}").format(name=pits.id[station.critical]),
        )
    sheet.heading(tr("Pumps and tanks, by {method}").format(method=vacuum.method.capitalize()))
    sheet.let("kilopascals", p_a=ATMOSPHERE, p_on=vacuum.vacuum_on, p_off=vacuum.vacuum_off)
    sheet.let("number", k=vacuum.airvac_peak_factor, c=vacuum.gas_share)
    by_mean = vacuum.method == "airvac" and station.q_inflow == station.vacuum_rate
    sheet.step(
        tr("Design inflow") if by_mean else tr("Design inflow: the pits' own peaks, summed"),
        "Q",
        "{k} · {Q_mean}" if by_mean else "",
        station.q_inflow,
        "flow",
    )
    sheet.step(
        tr("Sewage pump rate"),
        "Q_p",
        "{Q}" if station.governs == "vacuum" else "",
        station.q_pump,
        "flow",
        least=station.q_inflow,
    )
    sheet.step(tr("Volume of the mains"), "V_m", "", station.pipe_volume, "volume")
    if vacuum.method == "airvac":
        _airvac_steps(sheet, analysis, station)
        return
    sheet.let("hourly", n=vacuum.starts)
    sheet.let("minutes", t_e=OLSZEWSKI_EVACUATION)
    sheet.step(tr("Useful volume"), "V_u", "{Q_p} / (4 · {n})", station.vol_useful, "volume")
    sheet.step(
        tr("Vacuum pump rate"), "S", "{V_m} / (2 · {t_e}) · ln({p_a} / ({p_a} − {p_off}))", station.q_vacuum, "air_flow"
    )
    sheet.step(tr("Reserve tank"), "V_a", "{S} / (4 · {n})", station.vol_air, "volume")
    sheet.step(tr("Air flow in the mains"), "Q_a", "", station.q_air, "air_flow")


def _airvac_steps(sheet: Sheet, analysis: Analysis, station: Stations) -> None:
    vacuum = analysis.rules.vacuum
    sheet.let("air_flow", S_min=vacuum.airvac_pump_min)
    sheet.let("seconds", T=AIRVAC_CYCLE)
    sheet.let("volume", V_min=AIRVAC_TANK, V_a=station.vol_air)
    sheet.step(
        sheet.units.format(tr("Factor for a longest line of {length:length}"), length=station.longest_line),
        "A",
        "",
        station.line_factor,
        "number",
    )
    sheet.step(tr("Vacuum pump rate"), "S", "max({A} · {Q}, {S_min})", station.q_vacuum, "air_flow")
    sheet.step(tr("Least inflow"), "Q_min", "{Q_mean} / 2", station.q_mean / 2, "flow")
    sheet.step(tr("Useful volume"), "V_u", "{T} · {Q_min} · ({Q_p} − {Q_min}) / {Q_p}", station.vol_useful, "volume")
    sheet.step(tr("Collecting tank"), "V_t", "max(3 · {V_u}, {V_min})", station.vol_tank, "volume")
    sheet.step(
        tr("Gas volume, with the reserve tank"),
        "V_g",
        "{c} · {V_m} + {V_t} − {V_u} + {V_a}",
        station.gas_volume,
        "volume",
    )
    formula = "{V_g} / {S} · ln(({p_a} − {p_on}) / ({p_a} − {p_off}))"
    sheet.step(
        tr("Evacuation time"), "t", formula, station.t_evacuate, "minutes", vacuum.evacuate_min, vacuum.evacuate_max
    )
