"""The hydraulic calculation of a whole network, as sheets."""

from __future__ import annotations

import numpy as np

from ...analysis import Analysis, PipeResults
from ...basics.progress import Progress, no_progress
from ...basics.text import listed, tr
from ...loads.peaks import domestic_peak
from ...numerics.arrays import AnyArray, known
from ...schema.fields import GRAVITY, PRESSURE, VACUUM
from ...schema.problem_list import SEVERITY_LABELS
from ...schema.rule_list import RULES, SECTION_LABELS
from ...schema.rules import spell
from ..drawing.plan import plan_drawing
from ..outputs import pipe_results, summary
from ..problem_rows import totals
from ..problem_table import problem_results
from .main import barrel_column
from .model import Grid, Remark, Sheet
from .pipe import pipe_sheet
from .station import station_sheet

_MOST_NAMES = 300


def report_sheets(analysis: Analysis, title: str, preset: str, progress: Progress = no_progress) -> list[Sheet]:
    results = pipe_results(analysis)
    sheets = [
        _overview(analysis, results, title),
        _rules(analysis, preset),
        _tables(analysis, results),
        *_worked_pipes(analysis),
    ]
    for row in range(analysis.stations.size):
        sheets.append(station_sheet(analysis, row))
        progress(row / analysis.stations.size)
    return [*sheets, _conclusion(analysis, results)]


def _overview(analysis: Analysis, results: PipeResults, title: str) -> Sheet:
    network, stations = analysis.network, analysis.stations
    sheet = Sheet(title or tr("Hydraulic calculation"), network.units)
    sheet.say(tr("Layers: {layers}."), layers=", ".join(network.names[role] for role in ("pipes", "manholes")))
    for line in summary(analysis, results):
        sheet.add(Remark(line))
    sheet.say(
        tr(
            "Flow is steady and uniform, without backwater or storm runoff. To check a step, put its values in SI base units."
        )
    )
    if assumed := analysis.rules.values["loads.population_per_km"]:
        sheet.say(
            tr("Pipes that give no people of their own are assumed to have {count:g} for each km."), count=assumed
        )
    sheet.add(plan_drawing(analysis))
    if stations.size:
        load = analysis.loads.peaked_nodes.take(stations.node)
        sheet.heading(tr("Loads at the stations"))
        sheet.grid([
            (tr("Station"), "text", stations.id),
            (tr("People"), "people", stations.people),
            (tr("Mean flow"), "flow", stations.q_mean),
            (tr("Domestic peak"), "flow", domestic_peak(load, analysis.rules)),
            (tr("Point inflow"), "flow", load.point),
            (tr("Infiltration"), "flow", load.infiltration),
            (tr("Pumped in"), "flow", stations.pumped),
            (tr("Design inflow"), "flow", stations.q_inflow),
            (tr("Pump rate"), "flow", stations.q_pump),
            (tr("Pump head"), "length", stations.pump_head),
        ])  # fmt: skip
    return sheet


def _rules(analysis: Analysis, preset: str) -> Sheet:
    sheet = Sheet(tr("Rules"), analysis.network.units)
    sheet.say(
        tr(
            "From the preset '{preset}', with any changes. † marks a customary value that was not checked against a standard."
        ),
        preset=preset,
    )
    pumped, method = analysis.stations.size > 0, analysis.rules.vacuum.method
    used = {
        "loads": True,
        "gravity": True,
        "pressure": pumped,
        "station": pumped,
        "flushing": pumped,
        "vacuum": analysis.vacuum.tree.size > 0,
    }
    for section in filter(used.get, used):
        rows = [
            [tr(rule.label), rule.key, f"{spell(analysis.rules.values[name])} {rule.unit}".strip()]
            for name, rule in RULES.items()
            if name.startswith(section + ".") and (method == "airvac" or not rule.label.startswith("Airvac"))
        ]
        sheet.add(Grid([tr(SECTION_LABELS[section]), "", ""], rows, widths=(58, 22, 20)))
    return sheet


def _tables(analysis: Analysis, results: PipeResults) -> Sheet:
    network = analysis.network
    sheet = Sheet(tr("Pipes"), network.units)
    for kind, heading, columns in (
        (
            GRAVITY,
            tr("Gravity pipes"),
            [
                ("S", "slope", "calc_slope"),
                ("P", "people", "pop_total"),
                ("Q dry", "flow", "q_dry"),
                ("Q d", "flow", "q_design"),
                ("Q f", "flow", "q_full"),
                ("h/d", "number", "fill"),
                ("v", "velocity", "velocity"),
            ],
        ),
        (
            PRESSURE,
            tr("Pressure pipes"),
            [
                ("Q", "flow", "q_design"),
                ("v", "velocity", "velocity"),
                ("hf + hl", "length", "headloss"),
                ("z up", "level", "hgl_up"),
                ("z dn", "level", "hgl_dn"),
                ("p", "pressure", "p_max"),
            ],
        ),
        (
            VACUUM,
            tr("Vacuum pipes"),
            [
                ("Q", "flow", "q_design"),
                ("v", "velocity", "velocity"),
                (tr("Lifts"), "count", "calc_lifts"),
                ("hf", "length", "headloss"),
                ("hs", "length", "lift_loss"),
                ("hv", "length", "vac_loss"),
            ],
        ),
    ):
        rows = np.flatnonzero(
            ((np.maximum(network.pipes.kind, GRAVITY) == kind) & ~network.pipes.left_out)[: network.feature_count]
        )
        if len(rows):
            sheet.heading(heading)
            first: list[tuple[str, str, AnyArray]] = [
                (tr("Pipe"), "text", network.pipes.id[rows]),
                (tr("From"), "text", results.node_up[rows]),
                (tr("To"), "text", results.node_dn[rows]),
            ]
            first += [("L", "length", results.calc_len[rows]), ("d", "diameter", network.pipes.diameter[rows])]
            first += barrel_column(network.pipes.barrels[rows]) if kind in (GRAVITY, PRESSURE) else []
            middle = [(title, quantity, results.column(name)[rows]) for title, quantity, name in columns]
            sheet.grid([*first, *middle, (tr("Status"), "text", results.status[rows])], results.too_slow[rows] == 1)
    sheet.say(
        tr(
            "P: people upstream. Q dry: dry-weather peak. Q d: design flow. Q f: capacity. h/d: fill at the design flow. "
            "v: the velocity that is checked. hf, hl, hs: losses by friction, fittings and lifts. hv: vacuum loss to the "
            "station. z: grade line. p: highest working pressure."
        )
    )
    return sheet


def _worked_pipes(analysis: Analysis) -> list[Sheet]:
    """The pipe of each kind with the largest flow, to show how its table is made. Own mains are on their stations' sheets."""
    sheets, results, pipes = [], analysis.pipes, analysis.network.pipes
    shared = np.isin(np.arange(pipes.size), analysis.mains.rows[analysis.mains.owner < 0])
    for where in (pipes.kind == GRAVITY, shared, pipes.kind == VACUUM):
        rows = np.flatnonzero(where & known(results.too_slow))
        if len(rows):
            sheets.append(pipe_sheet(analysis, rows[np.argmax(results.q_design[rows])]))
            sheets[-1].title = tr("Worked example: {title}").format(title=sheets[-1].title)
    return sheets


def _conclusion(analysis: Analysis, results: PipeResults) -> Sheet:
    network, stations = analysis.network, analysis.stations
    sheet, ids = Sheet(tr("Conclusion"), network.units), network.pipes.id
    left_out, adverse = network.pipes.left_out[: results.size], results.status == "adverse"
    slow, unchecked = results.too_slow == 1, np.isnan(results.too_slow) & ~left_out & ~adverse
    findings = [
        (tr("Pipes that are too slow, and need flushing: {names}."), ids[: results.size][slow]),
        (tr("Pipes that are surcharged: {names}."), ids[analysis.flags.has("surcharged")]),
        (
            tr("Pipes that run too full: {names}."),
            ids[analysis.flags.has("too_full") & ~analysis.flags.has("surcharged")],
        ),
        (tr("Pipes that are too fast: {names}."), ids[analysis.flags.has("too_fast")]),
        (tr("Pipes with too little shear: {names}."), ids[analysis.flags.has("low_shear")]),
        (tr("Pipes that are flat or rise: {names}."), ids[: results.size][adverse]),
        (tr("Pipes that could not be checked: {names}."), ids[: results.size][unchecked]),
        (tr("Stations that fail a check or lack data: {names}."), stations.id[stations.status != "ok"]),
        (
            tr("Stations whose mains need flushing or aeration: {names}."),
            network.nodes.id[network.problems.rows("septic", "manholes")],
        ),
    ]
    for words, names in findings:
        if len(names):
            sheet.say(words, names=listed(list(dict.fromkeys(names)), _MOST_NAMES))
    problems = problem_results(network)
    faultless = not sheet.items and not (problems.severity == "error").any()
    if left_out.any():
        words = tr("Pipes that are left out as abandoned, proposed or of another system: {names}.")
        sheet.say(words, names=listed(list(ids[: results.size][left_out]), _MOST_NAMES))
    sheet.tone, sheet.verdict = (
        ("good", tr("✓ Every pipe and station passes every check."))
        if faultless
        else ("bad", tr("✗ Not everything passes."))
    )
    if problems.size:
        sheet.heading(tr("Problems"))
        sheet.add(Remark(totals(problems.severity)))
        sheet.grid(
            [
                (tr("Severity"), "text", [tr(SEVERITY_LABELS[name]) for name in problems.severity]),
                (tr("Feature"), "text", problems.feature),
                (tr("Message"), "text", problems.message),
            ]
        )
    return sheet
