"""The steps from a load to its flows."""

from __future__ import annotations

from ...analysis import Analysis
from ...basics.text import tr
from ...loads.own import Load
from ...loads.peaks import domestic_peak
from ...schema.rules import Rules
from .model import Sheet


def load_steps(sheet: Sheet, analysis: Analysis, role: str, row: int) -> None:
    """Leaves the symbols `Q_mean`, `Q_dry` and `Q_d`."""
    rules, loads = analysis.rules, analysis.loads
    total, peaked = (
        (loads.total_pipes, loads.peaked_pipes) if role == "pipes" else (loads.total_nodes, loads.peaked_nodes)
    )
    results = (analysis.pipes if role == "pipes" else analysis.nodes).at(row)
    everything, own = total.at(row), peaked.at(row)
    sheet.heading(tr("Loads and flows"))
    sheet.let("daily_flow", q=rules.loads.unit_flow)
    sheet.let("people", P=everything.people)
    sheet.let("flow", Q_pt=everything.point, Q_inf=everything.infiltration, Q_pumped=results.pumped)
    sheet.let("number", m=rules.loads.design_multiple)
    point = " + {Q_pt}" if everything.point else ""
    sheet.step(
        tr("Mean flow: people, point inflows and infiltration"),
        "Q_mean",
        "{P} · {q}" + point + " + {Q_inf}",
        results.q_mean,
        "flow",
    )
    if vars(own) != vars(everything):
        sheet.say(tr("Loads that are pumped here arrive at the pumps' rate. The peak is worked out from the rest."))
    sheet.let("people", P=own.people)
    sheet.let("flow", Q_pt=own.point, Q_inf=own.infiltration)
    sheet.step(
        tr("Domestic peak"),
        "Q_s",
        _peak_formula(sheet, own, rules),
        domestic_peak(peaked.take([row]), rules)[0],
        "flow",
    )
    point, rest = " + {Q_pt}" if own.point else "", " + {Q_inf}" + (" + {Q_pumped}" if results.pumped else "")
    sheet.step(tr("Dry-weather peak flow"), "Q_dry", "{Q_s}" + point + rest, results.q_dry, "flow")
    sewage = "({Q_s} + {Q_pt})" if own.point else "{Q_s}"
    arrives = results.q_design if role != "pipes" or analysis.pipes.calc_kind[row] == "gravity" else float("nan")
    sheet.step(tr("Design flow"), "Q_d", "{m} · " + sewage + rest, arrives, "flow")


def _peak_formula(sheet: Sheet, load: Load, rules: Rules) -> str:
    loads = rules.loads
    sheet.let("number", k_d=loads.day_factor, k_h=loads.hour_factor, DU=load.units)
    sheet.let("flow", K=loads.fixture_k * 1e-3, Q_fix=loads.fixture_du_max)
    sheet.let("people", P_max=loads.fixtures_up_to)
    factors = "{P} · {q} · {k_d} · {k_h}"
    if loads.peak_method == "fixtures" and load.units > 0:
        if load.people > loads.fixtures_up_to > 0:
            return "max(" + factors + ", {K} · √({DU} · {P_max} / {P}), {Q_fix})"
        return "max({K} · √({DU}), {Q_fix}, {P} · {q})"
    return {
        "factors": factors,
        "harmon": "{P} · {q} · (1 + 14 / (4 + √({P} / 1000)))",
        "babbitt": "{P} · {q} · 5 / max({P} / 1000, 1)^0.2",
        "fixtures": "{P} · {q}",
    }[loads.peak_method]
