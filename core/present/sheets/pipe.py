"""The sheet of a pipe: its calculation, why it is red and what would cure it."""

from __future__ import annotations

import math

import numpy as np

from ...analysis import Analysis, PipeResults
from ...basics.text import mark, tr
from ...gravity.flow import Conduits
from ...gravity.pipes import by_section
from ...hydraulics.friction import bore_area
from ...network.model import RoutedPipes
from ...numerics.arrays import Numbers
from ...numerics.roots import solve_rising
from ...numerics.single import single
from ...schema.fields import CIRCLE, GRAVITY, PRESSURE
from ...schema.series import gravity_bores
from ...schema.units import WATER_WEIGHT
from .loads import load_steps
from .main import pipe_loss_steps, shared_flow_steps
from .model import Sheet
from .vacuum import vacuum_pipe_steps

VERDICTS = {
    "ok": mark("✓ The pipe passes every check."),
    "no_data": mark("? The pipe lacks data."),
    "adverse": mark("? The pipe is flat or rises."),
    "no_flow": mark("? No flow reaches the pipe."),
    "surcharged": mark("✗ The design flow is above the pipe's capacity."),
    "too_slow": mark("✗ The flow is too slow to keep the pipe clean."),
    "too_full": mark("✗ The pipe runs too full."),
    "too_fast": mark("✗ The flow is too fast."),
    "low_shear": mark("✗ The wall shear is too low."),
}


def pipe_sheet(analysis: Analysis, row: int) -> Sheet:
    network, units = analysis.network, analysis.network.units
    pipe, results = network.pipes.at(row), analysis.pipes.at(row)
    sheet = Sheet(tr("Pipe {name}").format(name=pipe.id), units)
    flow = results.q_design
    if pipe.kind == GRAVITY:  # its velocity is checked at the dry-weather peak
        flow = np.maximum(results.q_dry, analysis.rules.gravity.min_flow * pipe.live)
    sheet.headline = f"v = {units.text(single(results.velocity), 'velocity')}, Q = {units.text(single(flow), 'flow')}"
    sheet.verdict = tr("? The pipe is left out.") if pipe.left_out else tr(VERDICTS[single(results.status)])
    sheet.highlight = np.array([row])
    sheet.tone = (
        "unknown"
        if math.isnan(results.too_slow)
        else "slow"
        if results.too_slow
        else "good"
        if results.status == "ok"
        else "bad"
    )
    sheet.say(
        tr("From {up} to {down}: {length:length}, bore {bore:diameter}."),
        up=results.node_up,
        down=results.node_dn,
        length=pipe.length,
        bore=pipe.diameter,
    )
    if pipe.barrels > 1 and pipe.kind in (GRAVITY, PRESSURE):
        sheet.say(tr("{count:count} barrels share the flow. Areas and capacities are their sum."), count=pipe.barrels)
    if results.note and results.note != results.status:
        sheet.say("{note}", note=results.note)
    sheet.add_problems(network, "pipes", row)
    conduits = next(
        (found for _, found in by_section(network.pipes.take([row]), analysis.rules, np.array([results.shaped]))), None
    )
    if results.too_slow == 1:
        _cures(sheet, analysis, pipe, results, conduits)
    if not pipe.live:
        return sheet
    if pipe.kind == PRESSURE:
        place = int(np.searchsorted(analysis.mains.rows, row))
        sheet.heading(tr("Pressure main"))
        shared_flow_steps(sheet, analysis, place)
        pipe_loss_steps(sheet, analysis, place)
        sheet.step(tr("Grade line downstream"), "z_dn", "", results.hgl_dn, "level")
        sheet.step(tr("Grade line upstream"), "z_up", "", results.hgl_up, "level")
        sheet.step(tr("Highest working pressure"), "p", "", results.p_max, "pressure")
        return sheet
    load_steps(sheet, analysis, "pipes", row)
    if pipe.kind > GRAVITY:
        vacuum_pipe_steps(sheet, analysis, int(np.searchsorted(analysis.vacuum.tree.rows, row)))
    elif conduits is not None:
        _gravity_steps(sheet, analysis, pipe, results, conduits)
    return sheet


def _gravity_steps(
    sheet: Sheet, analysis: Analysis, pipe: RoutedPipes, results: PipeResults, conduits: Conduits
) -> None:
    limits = analysis.rules.gravity
    sheet.heading(tr("Uniform flow"))
    sheet.let("level", z_up=pipe.invert_up, z_dn=pipe.invert_dn)
    sheet.let("length", L=pipe.length)
    sheet.let("factor", n=conduits.friction[0])
    sheet.let("roughness", k=conduits.friction[0])
    sheet.let("unit_weight", γ=WATER_WEIGHT)
    straight = math.isfinite(pipe.invert_up + pipe.invert_dn + pipe.length) and math.isnan(results.steepest)
    formula = "({z_up} − {z_dn}) / {L}" if straight else ""
    sheet.step(tr("Slope"), "S", formula, results.calc_slope, "slope")
    velocity = "{R}^(2/3) · √({S}) / {n}"
    if conduits.law == "colebrook":
        velocity = "−2 · √(8 · {g} · {R} · {S}) · log10((2.51 · {ν} / √(8 · {g} · {R} · {S}) + {k} / 3.71) / (4 · {R}))"
    area, radius = conduits.geometry()
    sheet.let("area", A=area[0])
    sheet.let("length", R=radius[0])
    sheet.step(tr("Velocity when full"), "v_f", velocity, results.v_full, "velocity")
    sheet.step(tr("Capacity when full"), "Q_f", "{A} · {v_f}", results.q_full, "flow", least=results.q_design)
    if math.isnan(results.velocity):
        return
    area, radius = conduits.geometry(results.fill_dry if results.fill_dry < 1 else None)
    sheet.let("area", A=area[0])
    sheet.let("length", R=radius[0])
    sheet.let("flow", Q=max(single(results.q_dry), limits.min_flow))
    sheet.step(tr("Fill at dry-weather peak, solved so that A · v = Q"), "h/d", "", results.fill_dry, "factor")
    sheet.step(
        tr("Velocity"),
        "v",
        velocity if results.fill_dry < 1 else "{Q} / {A}",
        results.velocity,
        "velocity",
        least=limits.v_min,
    )
    sheet.step(tr("Wall shear"), "τ", "{γ} · {R} · {S}", results.shear, "shear", least=limits.shear_min or None)
    sheet.step(tr("Fill at design flow"), "h/d", "", results.fill, "factor", most=limits.fill_max)
    sheet.step(tr("Velocity at design flow"), "v_d", "", results.v_peak, "velocity", most=limits.v_max)


def _cures(
    sheet: Sheet, analysis: Analysis, pipe: RoutedPipes, results: PipeResults, conduits: Conduits | None
) -> None:
    def enough_of(value: Numbers, quantity: str) -> float:
        return sheet.units.rounded(single(value), quantity, np.ceil)

    sheet.heading(tr("Why it is red, and what would cure it"))
    sheet.say(
        tr("It runs at {velocity:velocity}, below the least velocity of {limit:velocity}."),
        velocity=results.velocity,
        limit=results.v_min,
    )
    if conduits is None:
        barrels = pipe.barrels if pipe.barrels > 1 and pipe.kind == PRESSURE else 1
        bore = math.sqrt(4 * results.q_design / barrels / math.pi / results.v_min)
        sheet.say(
            tr("A bore of at most {bore:diameter} would cure it."), bore=sheet.units.rounded(bore, "diameter", np.floor)
        )
        sheet.say(
            tr("A flow of {flow:flow} would cure it."),
            flow=enough_of(results.v_min * barrels * bore_area(pipe.diameter), "flow"),
        )
    else:
        slope, flow = np.array([results.calc_slope]), max(single(results.q_dry), analysis.rules.gravity.min_flow)
        fall = (results.slope_min - results.calc_slope) * pipe.length
        sheet.say(
            tr("A slope of {slope:slope} would cure it: {fall:length} more fall."),
            slope=enough_of(results.slope_min, "slope"),
            fall=enough_of(fall, "length"),
        )
        enough = solve_rising(
            lambda trial, _: conduits.uniform(trial, slope)[1] - results.v_min,
            np.array([flow]),
            np.array([results.q_full]),
            1e-6,
        )
        if math.isfinite(enough[0]):
            sheet.say(tr("A flow of {flow:flow} would cure it."), flow=enough_of(enough[0], "flow"))
        bores = gravity_bores(analysis.rules)
        bores = bores[bores < pipe.diameter - 1e-3] if pipe.section == CIRCLE else bores[:0]
        narrower = Conduits.circular(conduits.law, bores, conduits.friction[0], np.ravel(conduits.barrels)[0])
        slopes = np.full(len(bores), results.calc_slope)
        fast = narrower.uniform(np.full(len(bores), flow), slopes)[1] >= results.v_min
        roomy = (
            narrower.uniform(np.full(len(bores), max(flow, results.q_design)), slopes)[0]
            <= analysis.rules.gravity.fill_max
        )
        if (fast & roomy).any():
            sheet.say(tr("A bore of {bore:diameter} would cure it."), bore=bores[fast & roomy][-1])
    sheet.say(tr("Otherwise it needs regular flushing."))
