"""The sheet of any node: a station's own, or an ordinary manhole's."""

from __future__ import annotations

import numpy as np

from ...analysis import Analysis
from ...basics.text import tr
from ...numerics.graph import END, reachable
from ...numerics.single import single
from .flushing import flushing_steps
from .loads import load_steps
from .main import barrel_column, shared_flow_steps
from .model import Sheet
from .station import station_sheet
from .vacuum import pit_steps


def node_sheet(analysis: Analysis, node: int) -> Sheet:
    station = analysis.station_at(node)
    if station is not None:
        return station_sheet(analysis, station)
    network, units = analysis.network, analysis.network.units
    pipes, results = network.pipes, analysis.nodes.at(node)
    pit = np.flatnonzero(analysis.vacuum.pits.node == node)
    sheet = Sheet(
        (tr("Valve pit {name}") if len(pit) else tr("Manhole {name}")).format(name=network.nodes.id[node]), units
    )
    sheet.headline = f"Q = {units.text(single(results.q_design), 'flow')}"
    sheet.add_problems(network, "manholes", node)
    carrying = (analysis.loads.share > 0) | pipes.cycle
    upstream = reachable(pipes.down[carrying], pipes.up[carrying], network.nodes.size, node)
    sheet.highlight = np.flatnonzero(upstream[pipes.down])
    sheet.say(
        tr("Upstream: {count} pipes, {length:length}, {people:people} people."),
        count=len(np.unique(pipes.row[sheet.highlight])),
        length=np.nansum(pipes.length[sheet.highlight]),
        people=results.pop_total,
    )
    sheet.let("level", z_g=network.nodes.ground[node], z=results.lowest)
    sheet.step(tr("Depth to the lowest invert"), "h", "{z_g} − {z}", results.calc_depth, "length")
    for heading, rows, levels in (
        (tr("Pipes in"), np.flatnonzero(pipes.down == node), pipes.invert_dn),
        (tr("Pipes out"), np.flatnonzero(pipes.up == node), pipes.invert_up),
    ):
        sheet.grid(
            [
                (heading, "text", pipes.id[rows]),
                ("d", "diameter", pipes.diameter[rows]),
                *barrel_column(pipes.barrels[rows]),
                (tr("Invert"), "level", levels[rows]),
                ("Q", "flow", analysis.pipes.q_design[rows]),
                ("v", "velocity", analysis.pipes.velocity[rows]),
            ],
            analysis.pipes.too_slow[rows] == 1,
        )
    main = analysis.mains.leaving[node]
    if main == END:
        load_steps(sheet, analysis, "manholes", node)
    else:
        shared_flow_steps(sheet, analysis, main)
    if len(pit):
        pit_steps(sheet, analysis, pit[0], tr("Route to the vacuum station"))
    flushing_steps(sheet, analysis, node, always=True)
    return sheet
