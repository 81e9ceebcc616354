"""The profile between two manholes, as a sheet for the panel."""

from __future__ import annotations

import numpy as np

from ...analysis import Analysis
from ...basics.text import tr
from ...network.paths import way_between
from ..drawing.canvas import round_step
from ..drawing.profile import Layout, profile_panels
from .model import Sheet

_PIPE_WIDTH = 14  # mm that a usual pipe needs for its figures
_MOST_PIPES = 200


def profile_sheet(analysis: Analysis, start: int, end: int) -> Sheet:
    network = analysis.network
    rows, forward = way_between(network, analysis.loads.share, start, end)
    sheet = Sheet(
        tr("Profile from {start} to {end}").format(start=network.nodes.id[start], end=network.nodes.id[end]),
        network.units,
    )
    sheet.highlight = rows
    if len(rows) > _MOST_PIPES:
        sheet.say(
            tr("Only the first {count} pipes are shown here. The Long profile algorithm draws them all."),
            count=_MOST_PIPES,
        )
    scale = round_step(np.median(network.pipes.length[rows]) * 1000 / _PIPE_WIDTH / 2)
    for panel in profile_panels(analysis, [(rows[:_MOST_PIPES], forward[:_MOST_PIPES])], Layout(scale, 200, 178, 220)):
        sheet.add(panel)
    return sheet
