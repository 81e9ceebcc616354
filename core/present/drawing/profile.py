"""Long profiles to scale, with the band of figures under them, laid out on sheets."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from ...analysis import Analysis
from ...basics.text import tr
from ...network.paths import Way
from ...numerics.arrays import Floats
from ...schema.fields import GRAVITY, PIPE_KINDS
from ..colours import BLUE, EARTH, GREEN, GREY, INK, PALE, RED, WATER, WHITE
from .canvas import Drawing, Path, round_step, shortened, spaced, text_width
from .profile_data import ProfileData, Stretch

PAPERS = {"A4": (297, 210), "A3": (420, 297), "A2": (594, 420), "A1": (841, 594)}
_MARGIN, _FOOTER = 10, 8
_LEFT, _RIGHT, _HEAD, _TEXT = 41, 9, 27, 2.3  # mm: the band's titles, room at the end, title and names, letters
_NODE_ROW, _PIPE_ROW, _NODE_GAP = 12.5, 5.5, 5.6
_BAND = 4 * _NODE_ROW + 4 * _PIPE_ROW
_AIR = 12  # mm between the levels and the band or the names
_LEAST_WIDTH = 100
Level = TypeVar("Level", float, Floats)


@dataclass
class Layout:
    """Scales as 1:n, and the room for one panel in mm."""

    horizontal: float = 1000
    vertical: float = 100
    width: float = 400
    height: float = 269

    @classmethod
    def on(cls, paper: str, horizontal: float, vertical: float) -> Layout:
        width, height = PAPERS[paper]
        return cls(horizontal, vertical, width - 2 * _MARGIN, height - 2 * _MARGIN - _FOOTER)

    @property
    def room(self) -> tuple[float, float]:
        return self.width - _LEFT - _RIGHT, self.height - _HEAD - _BAND - _AIR - 1

    def fits(self, stretches: list[Stretch]) -> bool:
        low, high = _span(stretches)
        across = max((stretches[-1].end - stretches[0].start) * 1000 / self.horizontal, len(stretches) * _NODE_GAP)
        return across <= self.room[0] + 1e-6 and (high - low) * 1000 / self.vertical <= self.room[1] + 1e-6

    def fitted(self, stretches: list[Stretch]) -> Layout:
        """With smaller scales where a single pipe would not fit on a sheet."""
        longest = max(item.end - item.start for item in stretches) * 1000 / self.room[0]
        tallest = max(np.nan_to_num(item.high - item.low) for item in stretches) * 1000 / self.room[1]
        return replace(
            self,
            horizontal=self.horizontal if longest <= self.horizontal else round_step(longest),
            vertical=self.vertical if tallest <= self.vertical else round_step(tallest),
        )


def _span(stretches: list[Stretch]) -> tuple[float, float]:
    levels = [level for item in stretches for level in (item.low, item.high) if level == level]
    return min(levels, default=0), max(levels, default=0)


def profile_panels(analysis: Analysis, ways: Iterable[Way], layout: Layout) -> Iterator[Drawing]:
    """Each way in as many panels as it needs, cut at manholes."""
    data, names = ProfileData(analysis), analysis.network.nodes.id
    for way in ways:
        stretches = data.stretches(way)
        fitted, parts = layout.fitted(stretches), [stretches[:1]]
        for item in stretches[1:]:
            if fitted.fits([*parts[-1], item]):
                parts[-1].append(item)
            else:
                parts.append([item])
        title = " – ".join(shortened(names[node], 1, 11) for node in (stretches[0].start_node, stretches[-1].end_node))
        for number, part in enumerate(parts, 1):
            yield _Panel(analysis, part, fitted).drawn(title + (f" ({number}/{len(parts)})" if len(parts) > 1 else ""))


class _Panel:
    def __init__(self, analysis: Analysis, stretches: list[Stretch], layout: Layout) -> None:
        self.analysis, self.stretches, self.layout, self.units = analysis, stretches, layout, analysis.network.units
        self.low, self.high = _span(stretches)
        self.nodes = [stretches[0].start_node, *(item.end_node for item in stretches)]
        self.chainage = np.array([stretches[0].start, *(item.end for item in stretches)])
        self.base = _HEAD + _AIR + (self.high - self.low) * 1000 / layout.vertical  # the top of the band
        self.x = self.place(np.column_stack([self.chainage, self.chainage]))[:, 0]
        self.right = max(self.x[-1], _LEFT + len(stretches) * _NODE_GAP)
        self.label_x = spaced(self.x, _NODE_GAP, _LEFT, self.right)
        self.drawing = Drawing(max(self.right + _RIGHT, _LEAST_WIDTH), self.base + _BAND + 1, keeps_scale=True)

    def y(self, level: Level) -> Level:
        return _HEAD + 4 + (self.high - level) * 1000 / self.layout.vertical

    def place(self, points: Floats) -> Floats:
        return np.column_stack(
            [_LEFT + (points[:, 0] - self.chainage[0]) * 1000 / self.layout.horizontal, self.y(points[:, 1])]
        )

    def drawn(self, title: str) -> Drawing:
        drawing = self.drawing
        drawing.text(0, 2, title, 3.4, bold=True)
        drawing.text(0, 6.3, f"1:{self.layout.horizontal:g} / 1:{self.layout.vertical:g}", _TEXT)
        self._draw_levels()
        for item in self.stretches:
            self._draw_pipe(item)
        drawing.layer = "ground"
        drawing.line(np.column_stack([self.x, self.y(self.analysis.network.nodes.ground[self.nodes])]), EARTH, 0.4)
        for node, x, label_x in zip(self.nodes, self.x, self.label_x):
            self._draw_node(node, x, label_x)
        self._draw_band()
        return drawing

    def _draw_levels(self) -> None:
        factor = self.units.unit("level").factor
        step = round_step(8 * self.layout.vertical / 1000 / factor)
        low, high = self.low - 5 * self.layout.vertical / 1000, self.high + 3 * self.layout.vertical / 1000
        self.drawing.layer = "grid"
        for level in (
            np.arange(math.ceil(low / factor / step) * step, high / factor, step) if self.high > self.low else ()
        ):
            y = self.y(level * factor)
            self.drawing.line([(_LEFT - 5, y), (self.right + 4, y)], PALE, 0.18)
            self.drawing.text(_LEFT - 6, y, f"{level + 0:g}", _TEXT, "right", GREY)

    def _draw_pipe(self, item: Stretch) -> None:
        drawing, pipes, slow = self.drawing, self.analysis.network.pipes, self.analysis.pipes.too_slow[item.row]
        invert, water, kind = self.place(item.invert), self.place(item.water), pipes.kind[item.row]
        crown = invert - (0, pipes.diameter[item.row] * 1000 / self.layout.vertical)
        colour, width = (RED, 0.5) if slow == 1 else (INK, 0.25) if slow == 0 else (GREY, 0.25)
        drawing.layer = "water"
        if kind == GRAVITY:
            drawing.area(np.vstack([invert, water[::-1]]), WATER)
        drawing.line(water, BLUE, 0.18 if kind == GRAVITY else 0.35, dashed=kind != GRAVITY)
        drawing.layer = "too_slow" if slow == 1 else PIPE_KINDS[max(kind, 0)]
        for line in (invert, crown):
            drawing.line(line, colour, width)

    def _draw_node(self, node: int, x: float, label_x: float) -> None:
        drawing, analysis = self.drawing, self.analysis
        station, top, bottom = (
            analysis.station_at(node),
            self.y(analysis.network.nodes.ground[node]),
            self.y(analysis.nodes.lowest[node]),
        )
        drawing.layer = "grid"
        drawing.line([(label_x, _HEAD - 1), (x, _HEAD + 1), (x, self.base - 2), (label_x, self.base)], GREY, 0.1)
        drawing.layer = "manholes"
        pipes = analysis.network.pipes
        if station is not None:
            start, stop = self.y(analysis.stations.lvl_on[station]), self.y(analysis.stations.lvl_off[station])
            drawing.box(x - 2, top, x + 2, bottom, WHITE, GREEN)
            drawing.box(x - 2, start, x + 2, bottom, WATER, GREEN)
            drawing.line([(x - 2, stop), (x + 2, stop)], BLUE)
        elif any(
            pipes.kind[item.row] == GRAVITY for item in self.stretches if node in (item.start_node, item.end_node)
        ) or np.isfinite(analysis.network.nodes.invert[node]):
            drawing.box(x - 0.6, top, x + 0.6, bottom, WHITE, INK)
        drawing.layer = "labels"
        drawing.text(
            label_x,
            _HEAD - 2,
            shortened(analysis.network.nodes.id[node], 2.6, 16.5),
            2.6,
            upright=True,
            bold=station is not None,
        )

    def _draw_band(self) -> None:
        drawing, analysis, top = self.drawing, self.analysis, self.base
        network, rows = analysis.network, [item.row for item in self.stretches]
        arriving = [np.nan, *(item.invert[-1, 1] for item in self.stretches)]
        leaving = [*(item.invert[0, 1] for item in self.stretches), np.nan]
        ground = network.nodes.ground[self.nodes]
        drawing.layer = "band"
        for title, quantity, columns in (
            (tr("Chainage"), "length", [self.chainage]),
            (tr("Ground"), "level", [ground]),
            (tr("Invert"), "level", [arriving, leaving]),
            (tr("Depth"), "length", [ground - np.fmin(np.fmin(arriving, leaving), analysis.nodes.lowest[self.nodes])]),
        ):
            self._row(title, quantity, top, _NODE_ROW)
            for x, *cells in zip(self.label_x, *columns):
                texts = list(dict.fromkeys(self.units.number(value, quantity, 1) for value in cells if value == value))
                for place, text in enumerate(texts):  # a drop has the level before it on the left
                    drawing.text(
                        x + (place - (len(texts) - 1) / 2) * 2.7,
                        top + _NODE_ROW / 2,
                        text,
                        _TEXT,
                        "centre",
                        upright=True,
                    )
            top += _NODE_ROW
        for x in self.x:
            drawing.line([(x, top), (x, top + 4 * _PIPE_ROW)], GREY, 0.13)
        for title, quantity, values in (
            (tr("Diameter"), "diameter", network.pipes.diameter[rows]),
            (tr("Slope"), "slope", analysis.pipes.calc_slope[rows]),
            (tr("Design flow"), "flow", analysis.pipes.q_design[rows]),
            (tr("Velocity"), "velocity", analysis.pipes.velocity[rows]),
        ):
            self._row(title, quantity, top, _PIPE_ROW)
            for left, right, value, slow in zip(self.x, self.x[1:], values, analysis.pipes.too_slow[rows] == 1):
                text, red = self.units.number(value, quantity, 1), slow and quantity == "velocity"
                size = min(_TEXT, (right - left - 0.6) / text_width(text, 1))
                if size >= 1.3:  # smaller letters could not be read
                    drawing.text(
                        (left + right) / 2, top + _PIPE_ROW / 2, text, size, "centre", RED if red else INK, bold=red
                    )
            top += _PIPE_ROW

    def _row(self, title: str, quantity: str, top: float, height: float) -> None:
        self.drawing.box(0, top, self.right + 4, top + height, None, INK)
        self.drawing.line([(_LEFT - 4, top), (_LEFT - 4, top + height)])
        self.drawing.text(
            1, top + height / 2, shortened(f"{title} [{self.units.unit(quantity).symbol}]", _TEXT, _LEFT - 5), _TEXT
        )


def on_sheets(panels: Iterable[Drawing], paper: str) -> list[Drawing]:
    """Panels side by side and in rows, on as many sheets as they need."""
    width, height = PAPERS[paper]
    sheets: list[Drawing] = []
    x = y = below = math.inf
    for panel in panels:
        if x + panel.width > width - _MARGIN + 1e-6:
            x, y = _MARGIN, below
        if y + panel.height > height - _MARGIN - _FOOTER + 1e-6:
            sheets.append(Drawing(width, height))
            x = y = below = _MARGIN
        for item in panel.items:
            moved = (
                replace(item, points=item.points + (x, y))
                if isinstance(item, Path)
                else replace(item, x=item.x + x, y=item.y + y)
            )
            sheets[-1].items.append(moved)
        x, below = x + panel.width + 6, max(below, y + panel.height + 6)
    for number, sheet in enumerate(sheets, 1):
        sheet.box(5, 5, width - 5, height - 5, None, INK)
        x, y = _MARGIN, height - _MARGIN
        for label, colour, dashed in (
            (tr("Ground"), EARTH, False),
            (tr("Water level"), BLUE, False),
            (tr("Grade line"), BLUE, True),
            (tr("too slow"), RED, False),
            (tr("not checked"), GREY, False),
        ):
            sheet.line([(x, y), (x + 8, y)], colour, 0.5, dashed)
            sheet.text(x + 10, y, label, 2.6)
            x += 16 + text_width(label, 2.6)
        sheet.text(
            width - _MARGIN,
            y,
            tr("Long profile, sheet {number} of {count}").format(number=number, count=len(sheets)),
            2.6,
            "right",
        )
    return sheets
