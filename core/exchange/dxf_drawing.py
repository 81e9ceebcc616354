"""The labelled plan and the profile sheets on CAD layers. A layer has one colour, and its entities have none."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..analysis import Analysis
from ..basics.progress import Progress
from ..numerics.geometry import Transform
from ..present.colours import BLUE, EARTH, GREEN, GREY, INK, PALE, RED, VIOLET
from ..present.drawing.canvas import Drawing, Path, Text, text_width
from ..present.drawing.plan import free_sides, node_labels, pipe_colours, pipe_labels
from ..schema.fields import PIPE_KINDS
from .dxf_file import DxfFile
from .dxf_tables import DASHED, DOTTED, LONG_DASHED, SOLID

_KIND_DASHES = {"gravity": SOLID, "pressure": DASHED, "vacuum": DOTTED}
_PIPE_LAYERS = {BLUE: "sewer_{}", VIOLET: "sewer_{}_failing", GREY: "sewer_{}_not_checked", RED: "sewer_too_slow"}
# On a profile, these colours mean the same wherever they are, in the key too.
_PROFILE_LAYERS = {RED: "too_slow", EARTH: "ground", BLUE: "water", GREEN: "stations", PALE: "grid"}
_PROFILE_WEIGHTS = {"too_slow": 50, "ground": 40, "grade_line": 35, "water": 18, "grid": 9}
_STRAY = 20  # times the size of the network's core
_SHEET_GAP, _PLAN_GAP = 20, 100  # metres


def add_plan(dxf: DxfFile, analysis: Analysis, to_plan: Transform, progress: Progress) -> None:
    """Draws the plan, and makes it the view on which the drawing opens."""
    network = analysis.network
    _add_pipes(dxf, analysis, to_plan, progress)
    _add_nodes(dxf, analysis, to_plan, progress)
    places = to_plan(np.vstack([network.nodes.xy, network.lines.xy]))
    places, view = places[np.isfinite(places).all(axis=1)], dxf.extents()
    if len(places):
        # A point typed far astray is drawn, but would shrink the plan to a dot.
        low, high = np.quantile(places, (0.1, 0.9), axis=0)
        near = (np.abs(places - (low + high) / 2) <= _STRAY * max(*(high - low), 1000 * dxf.metre)).all(axis=1)
        if not near.all():
            view = np.array([places[near].min(axis=0), places[near].max(axis=0)])
    margin = 0.03 * np.ptp(view, axis=0).max() + 10 * dxf.metre
    dxf.view = view + [[-margin], [margin]]


def _add_pipes(dxf: DxfFile, analysis: Analysis, to_plan: Transform, progress: Progress) -> None:
    network, colours, metre = analysis.network, pipe_colours(analysis), dxf.metre
    pipes, every = network.pipes, np.arange(network.pipes.size)
    before, middles, after = (to_plan(network.point_on(every, along)) for along in (0.49, 0.5, 0.51))
    heading = np.arctan2(*(after - before).T[::-1])
    along = np.column_stack([np.cos(heading), np.sin(heading)])
    across = along[:, ::-1] * (-1, 1) * np.where(along[:, :1] >= 0, 1, -1)  # so that no text is upside down
    angles = np.degrees(np.arctan2(-across[:, 0], across[:, 1]))
    arrows = middles[:, None] + 0.5 * metre * np.stack([across - 2 * along, 0 * along, -across - 2 * along], axis=1)
    lengths = np.nan_to_num(pipes.length)
    for row, upper, lower in pipe_labels(analysis):
        progress(0.6 * row / pipes.size)
        course, kind, colour = to_plan(network.course(row)), PIPE_KINDS[max(pipes.kind[row], 0)], colours[row]
        if pipes.left_out[row]:
            text_layer = "sewer_left_out_text"
            dxf.layer(text_layer, GREY)
            dxf.layer("sewer_left_out", GREY, LONG_DASHED, 18)
            dxf.line("sewer_left_out", course)
        else:
            text_layer, layer = "sewer_pipe_text", _PIPE_LAYERS[colour].format(kind)
            dxf.layer(layer, colour, *((SOLID, 70) if colour == RED else (_KIND_DASHES[kind], 35)))
            dxf.line(layer, course, dashes=_KIND_DASHES[kind])
            dxf.line("sewer_flow", arrows[row])
        size = min(max(0.85 * lengths[row] / text_width(max(upper, lower, key=len), 1), 0.3), 2) * metre
        offset = (0.5 * metre + 0.6 * size) * across[row]
        dxf.text(text_layer, middles[row] + offset, upper, size, "centre", angles[row])
        dxf.text(text_layer, middles[row] - offset, lower, size, "centre", angles[row])


def _add_nodes(dxf: DxfFile, analysis: Analysis, to_plan: Transform, progress: Progress) -> None:
    nodes, metre = analysis.network.nodes, dxf.metre
    places, sides = to_plan(nodes.xy), free_sides(analysis.network)
    for node, xy in enumerate(places):
        layer, colour, radius = ("sewer_stations", GREEN, 1.5) if nodes.station[node] else ("sewer_manholes", INK, 0.6)
        dxf.layer(layer, colour)
        dxf.circle(layer, xy, radius * metre)
    for node, lines in node_labels(analysis):
        progress(0.6 + 0.4 * node / nodes.size)
        across, up = sides[node]
        align = "centre" if abs(across) < 0.6 else "left" if across > 0 else "right"
        for place, text in enumerate(lines):
            offset = np.array([4 * across, (3 + len(lines)) * up + len(lines) - 1 - 2 * place])
            dxf.text("sewer_manhole_text", places[node] + offset * metre, text, 1.7 * metre, align)


def add_profiles(dxf: DxfFile, sheets: Sequence[Drawing], progress: Progress) -> None:
    """In rows to the right of the plan, a millimetre of paper to a metre."""
    metre, columns = dxf.metre, math.ceil(math.sqrt(len(sheets)))
    corner = (dxf.extents() if dxf.view is None else dxf.view)[1] + (_PLAN_GAP * metre, 0)
    scale = np.array([metre, -metre])
    for number, sheet in enumerate(sheets):
        progress(number / len(sheets))
        row, column = divmod(number, columns)
        origin = corner + scale * (column * (sheet.width + _SHEET_GAP), row * (sheet.height + _SHEET_GAP))
        for item in sheet.items:
            if isinstance(item, Text):
                xy = origin + scale * (item.x, item.y)
                dxf.text(_profile_layer(dxf, item), xy, item.text, item.size * metre, item.align, 90 * item.upright)
            elif item.colour:  # a fill without an outline would hide what CAD draws under it
                dashes = DASHED if item.dashed else SOLID
                dxf.line(_profile_layer(dxf, item), origin + scale * item.points, dashes=dashes)


def _profile_layer(dxf: DxfFile, item: Path | Text) -> str:
    """Sets up the layer of an item, and returns its name."""
    colour, dashes = item.colour or INK, SOLID
    name = _PROFILE_LAYERS.get(colour, item.layer)
    if colour == GREY:
        name = "grid" if item.layer in ("grid", "band") else "not_checked"
    elif name == "water" and isinstance(item, Path) and item.dashed:
        name, dashes = "grade_line", DASHED
    dxf.layer(f"profile_{name}", colour, dashes, _PROFILE_WEIGHTS.get(name, 25))
    return f"profile_{name}"
