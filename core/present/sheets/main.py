"""The steps of pressure pipes: their flows and losses, one by one and along a route."""

from __future__ import annotations

import math

import numpy as np

from ...analysis import Analysis
from ...basics.text import tr
from ...hydraulics.friction import LAMINAR, bore_area, friction_factor
from ...numerics.arrays import Floats, Ints, first_known
from ...pressure.shared import method_flow, running_count
from ...schema.units import VISCOSITY
from .model import Sheet

MOST_ROWS = 40


def factor_steps(sheet: Sheet, law: str, flow: float, bore: float, coefficient: float) -> None:
    """From the symbols `Q`, `v` and `d` to `λ`."""
    factor, reynolds = float(friction_factor(law, flow, bore, coefficient)), flow / bore_area(bore) * bore / VISCOSITY
    sheet.let("factor", λ=factor)
    if law == "manning":
        sheet.let("factor", n=coefficient)
        formula, name = "8 · {g} · {n}² / ({d} / 4)^(1/3)", "Manning"
    elif law == "hazen_williams":
        sheet.let("number", C=coefficient)
        formula, name = "10.67 · ({Q} / {C})^1.852 / {d}^3.871 · 2 · {g} / {v}²", "Hazen-Williams"
    else:
        sheet.let("roughness", k=coefficient)
        sheet.step(tr("Reynolds number"), "Re", "{v} · {d} / {ν}", reynolds, "count")
        formula, name = "1 / (2 · log10(2.51 / ({Re} · √({λ})) + {k} / (3.71 · {d})))²", "Colebrook"
        if reynolds < LAMINAR:
            formula, name = "64 / {Re}", tr("laminar")
        elif law == "walden":
            formula, name = "1 / (2 · log10(6.1 / {Re}^0.915 + 0.268 · {k} / {d}))²", "Walden"
    sheet.step(tr("Friction factor ({law})").format(law=name), "λ", formula, factor, "factor")


def loss_steps(
    sheet: Sheet,
    analysis: Analysis,
    flow: float,
    bore: float,
    length: float,
    zeta: float,
    coefficient: float,
    losses: tuple[float, float],
    least: float | None,
    law: str = "",
) -> None:
    sheet.let("flow", Q=flow)
    sheet.let("diameter", d=bore)
    sheet.let("length", L=length)
    sheet.let("number", Σζ=zeta)
    velocity = flow / bore_area(bore)
    sheet.step(tr("Velocity"), "v", "4 · {Q} / (π · {d}²)", velocity, "velocity", least, analysis.rules.pressure.v_max)
    if velocity > 0:
        factor_steps(sheet, law or analysis.mains.law, flow, bore, coefficient)
        sheet.step(tr("Friction loss"), "h_f", "{λ} · {L} / {d} · {v}² / (2 · {g})", losses[0], "length")
        sheet.step(tr("Local losses"), "h_l", "{Σζ} · {v}² / (2 · {g})", losses[1], "length")


def pipe_loss_steps(sheet: Sheet, analysis: Analysis, place: int) -> None:
    """For the pipe at this place among the mains."""
    mains, grade = analysis.mains, analysis.grade
    flow, losses = analysis.pipes.q_design[mains.rows[place]], (grade.friction[place], grade.local[place])
    pipe = (mains.pipes.diameter[place], mains.pipes.length[place], mains.zeta[place], mains.coefficient[place])
    if mains.barrels[place] != 1:
        sheet.let("flow", ΣQ=flow)
        sheet.let("count", N_b=mains.barrels[place])
        flow = flow / mains.barrels[place]
        sheet.step(tr("Flow in each barrel"), "Q", "{ΣQ} / {N_b}", flow, "flow")
    loss_steps(sheet, analysis, flow, *pipe, losses, analysis.rules.pressure.v_min, mains.law_of(place))
    if mains.default_zeta[place]:
        sheet.say(tr("Σζ is the rule's default, since no fittings are given."))
    elif mains.pipes.fittings[place]:
        sheet.say(tr("Fittings: {fittings}."), fittings=mains.pipes.fittings[place])


def shared_flow_steps(sheet: Sheet, analysis: Analysis, place: int) -> None:
    rules, table = analysis.rules, analysis.above_mains.take([place])
    above, pressure = table.at(0), rules.pressure
    if above.count < 1.5:
        sheet.step(tr("Flow: the rate of the one pump above"), "Q", "", above.rate, "flow")
        return
    sheet.let("people", P=above.people, N_d=above.dwellings)
    sheet.let("count", N=above.count)
    sheet.let("flow", q_p=pressure.flow_per_person, q_d=pressure.rational_per_dwelling, Q_0=pressure.rational_base)
    sheet.let("flow", ΣQ_p=above.rate, ΣQ_in=above.inflow, Q_max=above.largest)
    formula = {"population": "{q_p} · {P}", "rational": "{q_d} · {N_d} + {Q_0}"}.get(
        pressure.shared_flow, "{n} · {ΣQ_p} / {N}"
    )
    if pressure.shared_flow == "probability":
        sheet.step(tr("Mean share of the time that a pump runs"), "p", "", above.busy / above.count, "factor")
        sheet.step(tr("Mean rate of a running pump"), "Q_r", "", above.busy_rate / above.busy, "flow")
        formula = "{n} · {Q_r}"
    if "{n}" in formula:
        sheet.step(
            tr("Pumps running, of {count:.0f}").format(count=above.count),
            "n",
            "",
            running_count(table, rules)[0],
            "count",
        )
    sheet.step(
        tr("Shared flow ({method})").format(method=pressure.shared_flow),
        "Q_m",
        formula,
        method_flow(table, rules)[0],
        "flow",
    )
    flow = analysis.pipes.q_design[analysis.mains.rows[place]]
    sheet.step(tr("Flow, within its bounds"), "Q", "min(max({Q_m}, {Q_max}, {ΣQ_in}), {ΣQ_p})", flow, "flow")


def barrel_column(barrels: Floats) -> list[tuple[str, str, Floats]]:
    """For a grid of pipes, if any has several."""
    return [(tr("Barrels"), "count", first_known(barrels, 1))] if (barrels > 1).any() else []


def route_grid(sheet: Sheet, analysis: Analysis, route: Ints) -> None:
    mains, grade, shown = analysis.mains, analysis.grade, route[:MOST_ROWS]
    results, pipes = analysis.pipes.take(mains.rows[shown]), mains.pipes.take(shown)
    sheet.grid(
        [
            (tr("Pipe"), "text", pipes.id),
            ("L", "length", pipes.length),
            ("d", "diameter", pipes.diameter),
            *barrel_column(pipes.barrels),
            ("Q", "flow", results.q_design),
            ("v", "velocity", results.velocity),
            ("hf", "length", grade.friction[shown]),
            ("hl", "length", grade.local[shown]),
        ],
        results.too_slow == 1,
    )
    rest = route[MOST_ROWS:]
    if len(rest) and math.isfinite(loss := np.sum(grade.friction[rest] + grade.local[rest])):
        sheet.say(tr("{count} more pipes lose {loss:length}."), count=len(rest), loss=loss)
