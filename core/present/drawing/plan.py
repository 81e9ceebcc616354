"""The network in plan: a map for the report, and the labelled plan for CAD."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...analysis import Analysis
from ...basics.text import tr
from ...network.model import Network
from ...network.use import REASONS
from ...numerics.arrays import Floats, Texts, group_first
from ...schema.fields import GRAVITY
from ..colours import BLUE, GREEN, GREY, INK, OCHRE, PALE, RED, VIOLET, WHITE
from .canvas import Drawing, Text, round_step, shortened, text_width

_WIDTH, _HEIGHT, _RIM = 178.0, 150.0, 12.0
_MOST_NODES = 400


def pipe_colours(analysis: Analysis) -> Texts:
    results = analysis.pipes
    unchecked = np.isnan(results.too_slow) | analysis.network.pipes.left_out
    return np.select([unchecked, results.too_slow == 1, results.status == "ok"], [GREY, RED, BLUE], VIOLET)


def plan_drawing(analysis: Analysis) -> Drawing | None:
    network, units = analysis.network, analysis.network.units
    placed = np.vstack([network.lines.xy, network.nodes.xy[network.has_inlet(network.pipes.open)]])
    placed = placed[np.isfinite(placed).all(axis=1)]
    if not len(placed):
        return None
    low, size = placed.min(axis=0), np.maximum(np.ptp(placed, axis=0), 1)
    scale = min((_WIDTH - 2 * _RIM) / size[0], (_HEIGHT - 2 * _RIM) / size[1])
    drawing = Drawing(_WIDTH, size[1] * scale + 2 * _RIM + 12)

    def place(xy: Floats) -> Floats:
        return (xy - low - (size[0] / 2, size[1])) * (scale, -scale) + (_WIDTH / 2, _RIM)

    colours = np.where(analysis.pipes.status == "adverse", OCHRE, pipe_colours(analysis))
    for row, colour in enumerate(np.where(network.pipes.left_out, PALE, colours)):
        drawing.line(
            place(network.course(row)), str(colour), 0.9 if colour == RED else 0.4, network.pipes.kind[row] > GRAVITY
        )
    few = network.nodes.size <= _MOST_NODES
    nodes = [*analysis.stations.node[:_MOST_NODES], *(np.flatnonzero(~network.nodes.station) if few else [])]
    boxes: list[tuple[float, ...]] = []
    for node in nodes:
        (x, y), station = place(network.nodes.xy[node]), network.nodes.station[node]
        drawing.dot(x, y, 1.2 if station else 0.5, GREEN if station else WHITE, INK)
        label = Text(
            x + 1.6,
            y - 1.8,
            shortened(network.nodes.id[node], 1, 9),
            3 if station else 2.2,
            "left",
            INK,
            False,
            station,
            "",
        )
        box = label.box()
        if (
            np.isfinite(x)
            and box[2] < _WIDTH
            and not any(box[0] < b[2] and b[0] < box[2] and box[1] < b[3] and b[1] < box[3] for b in boxes)
        ):
            boxes.append(box)
            drawing.items.append(label)
    x, y = 1.0, drawing.height - 9
    keys = (
        (tr("too slow"), RED),
        (tr("sound"), BLUE),
        (tr("fails another check"), VIOLET),
        (tr("flat or rising"), OCHRE),
        (tr("not checked"), GREY),
        (tr("pressure or vacuum"), INK),
    )
    for title, colour in keys:
        if x + 7 + text_width(title, 2.5) > _WIDTH:
            x, y = 60.0, y + 6  # beside the scale bar
        drawing.line([(x, y), (x + 6, y)], colour, 0.9 if colour == RED else 0.4, colour == INK)
        drawing.text(x + 7, y, title, 2.5)
        x += 10 + text_width(title, 2.5)
    unit, y = units.unit("length"), drawing.height - 9
    bar = round_step(15 / scale / unit.factor)
    drawing.line([(1, y + 6), (1 + bar * unit.factor * scale, y + 6)], INK, 0.7)
    drawing.text(3 + bar * unit.factor * scale, y + 6, f"{bar:g} {unit.symbol}", 2.5)
    return drawing


def pipe_labels(analysis: Analysis) -> Iterator[tuple[int, str, str]]:
    """Each pipe with the text above it and the text below. One that is left out has the reason in place of results."""
    pipes, results, units = analysis.network.pipes, analysis.pipes, analysis.network.units
    reasons = {use: tr(reason) for use, reason in REASONS.items()}
    for row in range(pipes.size):
        twins = f"{pipes.barrels[row]:g}×" if pipes.barrels[row] > 1 else ""
        upper = units.format(
            "{} {}Ø{:diameter} {:length}", pipes.id[row], twins, pipes.diameter[row], pipes.length[row]
        )
        figures = results.calc_slope[row], results.q_design[row], results.velocity[row]
        yield row, upper, reasons.get(pipes.use[row]) or units.format("{:slope} {:flow} {:velocity}", *figures)


def node_labels(analysis: Analysis) -> Iterator[tuple[int, list[str]]]:
    """Each place with its lines of text. Points in one place share a label, so that none is printed over another."""
    nodes, results, units = analysis.network.nodes, analysis.nodes, analysis.network.units
    names: dict[int, list[str]] = {}
    for node, host in enumerate(analysis.network.hosts().tolist()):
        names.setdefault(host, [nodes.id[host]]).extend([nodes.id[node]] * (node != host))
    for node, together in sorted(names.items()):
        lines, levels = [", ".join(together)], (nodes.ground[node], results.lowest[node])
        if not np.isnan(levels).all():
            lines.append(" / ".join(units.number(level, "level") for level in levels))
        if nodes.station[node]:
            lines.append(units.format("Q {:flow} H {:length}", results.q_pump[node], results.pump_head[node]))
        yield node, lines


def free_sides(network: Network) -> Floats:
    """For each node, a unit vector into the widest gap between its pipes: where its label has room."""
    pipes, every = network.pipes, np.arange(network.pipes.size)
    node = np.append(pipes.up, pipes.down)
    toward = np.vstack([network.point_on(every, 0.1), network.point_on(every, 0.9)]) - network.nodes.xy[node]
    angle = np.nan_to_num(np.arctan2(toward[:, 1], toward[:, 0]))
    order = np.lexsort((angle, node))
    node, angle = node[order], angle[order]
    gap = (
        np.where(np.diff(node, append=-1) == 0, np.roll(angle, -1), angle[np.searchsorted(node, node)] + 2 * np.pi)
        - angle
    )
    widest, middle = group_first(node, -gap), np.full(network.nodes.size, np.pi / 2)
    middle[node[widest]] = (angle + gap / 2)[widest]
    return np.column_stack([np.cos(middle), np.sin(middle)])
