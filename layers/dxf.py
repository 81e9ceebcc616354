"""The labelled plan and the profiles as a DXF file, written by GDAL."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from osgeo import ogr

from ..core.analysis import Analysis
from ..core.colours import GREEN, INK
from ..core.drawing.canvas import Drawing, Text, text_width
from ..core.drawing.plan import free_sides, pipe_colours, pipe_labels
from ..core.errors import InputError
from ..core.fields import PIPE_KINDS
from ..core.geometry import Transform
from ..core.table import Array, Progress
from ..core.text import tr

_ANCHORS = {"left": 4, "centre": 5, "right": 6}
_CAPITALS = 0.72  # of a font's size; CAD gives a text's height by its capitals


class Dxf:
    def __init__(self, path: Path) -> None:
        try:
            path.unlink(missing_ok=True)
            self._file = ogr.GetDriverByName("DXF").CreateDataSource(str(path))
        except (OSError, RuntimeError):
            self._file = None
        if self._file is None:
            raise InputError(tr("{file} cannot be written.").format(file=path))
        self._entities = self._file.CreateLayer("entities")

    def close(self) -> None:
        self._entities = self._file = None

    def _add(self, layer: str, kind: int, points: Array, style: str) -> None:
        if np.isfinite(points).all():
            geometry, feature = ogr.Geometry(kind), ogr.Feature(self._entities.GetLayerDefn())
            for x, y in np.asarray(points).tolist():
                geometry.AddPoint_2D(x, y)
            feature.SetGeometry(geometry)
            feature.SetField("Layer", layer.upper())
            feature.SetStyleString(style)
            self._entities.CreateFeature(feature)

    def line(self, layer: str, points: Array, colour: str) -> None:
        self._add(layer, ogr.wkbLineString, points, f"PEN(c:{_cad_colour(colour)})")

    def text(
        self, layer: str, xy: Array, text: str, size: float, align: str = "left", angle: float = 0, colour: str = INK
    ) -> None:
        # Braces and %% would format the text in CAD, and a backslash or a quote would end it in GDAL's style string.
        plain = " ".join(text.translate(str.maketrans('{}\\"', "()/'")).replace("%%", "% %").split())
        style = f'LABEL(f:"Arial",s:{size * _CAPITALS:.3f}g,t:"{plain}",a:{angle:.2f},p:{_ANCHORS[align]},c:{_cad_colour(colour)})'
        self._add(layer, ogr.wkbPoint, [xy], style)


def _cad_colour(colour: str) -> str:
    """White is CAD's colour 7, which shows as black on paper."""
    return "#ffffff" if colour == INK else colour


def write_dxf(
    path: Path, analysis: Analysis, to_plan: Transform, metre: float, sheets: Sequence[Drawing], progress: Progress
) -> None:
    """`metre` is in drawing units. The profile sheets stand to the right of the plan, a millimetre to a metre."""
    dxf = Dxf(path)
    try:
        _add_plan(dxf, analysis, to_plan, metre, progress)
        places = to_plan(np.vstack([analysis.network.nodes.xy, analysis.network.lines.xy]))
        corner = np.nan_to_num(np.fmax.reduce(places, axis=0)) + (100 * metre, 0)
        for number, sheet in enumerate(sheets):
            progress(0.5 + number / len(sheets) / 2)
            origin = corner - (0, number * (sheet.height + 20) * metre)
            for item in sheet.items:
                if isinstance(item, Text):
                    xy = origin + (item.x * metre, -item.y * metre)
                    dxf.text(
                        f"profile_{item.layer}",
                        xy,
                        item.text,
                        item.size * metre,
                        item.align,
                        90 * item.upright,
                        item.colour,
                    )
                elif item.colour:
                    dxf.line(f"profile_{item.layer}", origin + item.points * (metre, -metre), item.colour)
    finally:
        dxf.close()


def _add_plan(dxf: Dxf, analysis: Analysis, to_plan: Transform, metre: float, progress: Progress) -> None:
    network, colours, units = analysis.network, pipe_colours(analysis), analysis.network.units
    every = np.arange(network.pipes.size)
    before, middles, after = (to_plan(network.point_on(every, along)) for along in (0.49, 0.5, 0.51))
    for row, upper, lower in pipe_labels(analysis):
        progress(row / len(every) / 2)
        layer = "too_slow" if analysis.pipes.too_slow[row] == 1 else PIPE_KINDS[max(network.pipes.kind[row], 0)]
        dxf.line(f"sewer_{layer}", to_plan(network.course(row)), colours[row])
        along = (after[row] - before[row]) / max(math.dist(after[row], before[row]), 1e-12)
        across = np.array([-along[1], along[0]]) * (1 if along[0] >= 0 else -1)
        dxf.line(
            "sewer_flow",
            middles[row] + 0.5 * metre * np.array([across - 2 * along, 0 * along, -across - 2 * along]),
            colours[row],
        )
        size = (
            np.clip(0.85 * np.nan_to_num(network.pipes.length[row]) / text_width(max(upper, lower, key=len), 1), 0.3, 2)
            * metre
        )
        for text, side in ((upper, 1), (lower, -1)):
            dxf.text(
                "sewer_pipe_text",
                middles[row] + side * (0.5 * metre + 0.6 * size) * across,
                text,
                size,
                "centre",
                math.degrees(math.atan2(-across[0], across[1])),
            )
    circle = np.array([(math.cos(angle), math.sin(angle)) for angle in np.linspace(0, 2 * np.pi, 17)]) * metre
    sides = free_sides(network)
    for node, xy in enumerate(to_plan(network.nodes.xy)):
        station, results = network.nodes.station[node], analysis.nodes
        dxf.line(
            "sewer_stations" if station else "sewer_manholes",
            xy + circle * (1.5 if station else 0.6),
            GREEN if station else INK,
        )
        lines = [
            network.nodes.id[node],
            f"{units.number(network.nodes.ground[node], 'level')} / {units.number(results.lowest[node], 'level')}",
        ]
        lines += [units.format("Q {:flow} H {:length}", results.q_pump[node], results.pump_head[node])] * bool(station)
        across, up = sides[node]
        align = "centre" if abs(across) < 0.6 else "left" if across > 0 else "right"
        for place, text in enumerate(lines):
            offset = np.array([4 * across, (3 + len(lines)) * up + len(lines) - 1 - 2 * place])
            dxf.text("sewer_manhole_text", xy + offset * metre, text, 1.7 * metre, align)
