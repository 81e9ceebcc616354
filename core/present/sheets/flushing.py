"""The steps of a flushing station."""

from __future__ import annotations

import numpy as np

from ...analysis import Analysis
from ...basics.text import tr
from ...numerics.graph import END
from ...schema.units import ATMOSPHERE, WATER_WEIGHT
from ...studies.flushing import generic_tanks, size_flushing
from .model import Sheet


def flushing_steps(sheet: Sheet, analysis: Analysis, node: int, always: bool = False) -> None:
    """For a node on a pressure main; unless `always`, only where its route is too slow or too stale."""
    start, rules = analysis.mains.leaving[node], analysis.rules
    if start == END:
        return
    flush = size_flushing(analysis, np.array([start]), generic_tanks()).at(0)
    if flush.status == "no_data" or (flush.reason == "chosen" and not always):
        return
    sheet.heading(tr("Air flushing from here"))
    sheet.let("velocity", v_min=rules.pressure.v_min)
    sheet.let("diameter", d_max=flush.widest)
    sheet.let("length", H_st=flush.h_static, Σh=flush.h_loss)
    sheet.let("unit_weight", γ=WATER_WEIGHT)
    sheet.let("pressure", p_a=ATMOSPHERE, p_t=flush.p_tank)
    sheet.let("minutes", t=rules.flushing.duration)
    sheet.let("hours", t_r=rules.flushing.refill_time)
    sheet.step(tr("Flush flow"), "Q_f", "{v_min} · π · {d_max}² / 4", flush.q_flush, "flow")
    sheet.step(tr("Flush pressure"), "p_f", "{γ} · ({H_st} + {Σh})", flush.p_flush, "pressure", most=flush.p_tank)
    sheet.step(
        tr("Air tank needed"), "V", "{Q_f} · {t} · ({p_f} + {p_a}) / ({p_t} − {p_f})", flush.vol_needed, "volume"
    )
    sheet.step(tr("Compressor's free air"), "Q_c", "{V} · ({p_t} − {p_f}) / ({p_a} · {t_r})", flush.q_air, "air_flow")
    if flush.status != "pressure_short":
        sheet.say(
            tr("Tank: {tank}.") if flush.tank else tr("No tank in the generic table is large enough."), tank=flush.tank
        )
        words = tr("One flush clears {cleared:length} of the {route:length} to the outlet ({share:percent}).")
        sheet.say(words, cleared=flush.len_clear, route=flush.len_route, share=flush.cleared)
