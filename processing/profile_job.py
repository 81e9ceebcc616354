"""Profiles for the algorithms that draw them."""

from __future__ import annotations

from collections.abc import Iterator

from ..core.analysis import Analysis
from ..core.basics.errors import InputError
from ..core.basics.text import tr
from ..core.network.paths import Way, main_branches, way_between
from ..core.present.drawing.canvas import Drawing
from ..core.present.drawing.profile import Layout, on_sheets, profile_panels
from .job import Job


def profile_sheets(job: Job, analysis: Analysis) -> list[Drawing]:
    """Of the way from START to END; or of every branch but the pipes of house pumps."""
    network, share, stations = analysis.network, analysis.loads.share, analysis.stations
    start, end = (network.nodes_named(name)[0] if name else None for name in (job.text("START"), job.text("END")))
    if start is None and end is not None:
        raise InputError(tr("Set START too."))
    if start is not None:
        ways = [way_between(network, share, start, end)]
    else:
        houses = set(analysis.mains.rows[stations.first[stations.shares_main]])
        ways = [way for way in main_branches(network, share) if len(way[0]) > 1 or way[0][0] not in houses]
    paper, progress = job.choice("PAPER"), job.phase(0.3, tr("Drawing"))

    def watched() -> Iterator[Way]:
        for number, way in enumerate(ways):
            progress(number / len(ways))
            yield way

    return on_sheets(
        profile_panels(analysis, watched(), Layout.on(paper, job.number("SCALE"), job.number("VERTICAL_SCALE"))), paper
    )
