"""The parts of a drawing. The origin is the top left corner, and y runs down."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Union

import numpy as np

from ...numerics.arrays import Floats, Numbers
from ..colours import INK

ANCHORS = {"left": 0, "centre": 0.5, "right": 1}  # the share of a text that lies before its point
LETTER_WIDTH = 0.62  # of the text size; generous for a sans-serif font
Points = Union[Floats, Sequence[Sequence[Numbers]], Sequence[Floats]]  # pairs of x and y


@dataclass
class Path:
    points: Floats
    colour: str | None
    width: float
    dashed: bool
    fill: str | None
    layer: str


@dataclass
class Text:
    x: float
    y: float  # the middle of the letters' height
    text: str
    size: float
    align: str  # left, centre or right
    colour: str
    upright: bool  # turned to read from the bottom up
    bold: bool
    layer: str

    def box(self) -> tuple[float, float, float, float]:
        """Left, top, right and bottom."""
        width = text_width(self.text, self.size)
        start = -width * ANCHORS[self.align]
        if self.upright:
            return self.x - self.size / 2, self.y - start - width, self.x + self.size / 2, self.y - start
        return self.x + start, self.y - self.size / 2, self.x + start + width, self.y + self.size / 2


@dataclass
class Drawing:
    width: float
    height: float
    items: list[Path | Text] = field(default_factory=list)
    layer: str = "frame"  # for the items added next
    keeps_scale: bool = False  # it may be scrolled, but not shrunk to fit

    def line(self, points: Points, colour: str = INK, width: float = 0.25, dashed: bool = False) -> None:
        """A point with NaN in it leaves a gap."""
        points = np.asarray(points, dtype=float).reshape(-1, 2)
        gaps = np.flatnonzero(np.isnan(points).any(axis=1))
        for start, end in zip([0, *(gaps + 1)], [*gaps, len(points)]):
            if end - start > 1:
                self.items.append(Path(points[start:end], colour, width, dashed, None, self.layer))

    def area(self, points: Points, fill: str | None, colour: str | None = None, width: float = 0.25) -> None:
        points = np.asarray(points, dtype=float)
        if np.isfinite(points).all():
            self.items.append(Path(np.vstack([points, points[:1]]), colour, width, False, fill, self.layer))

    def box(
        self, left: float, top: float, right: float, bottom: float, fill: str | None, colour: str | None = None
    ) -> None:
        self.area([(left, top), (right, top), (right, bottom), (left, bottom)], fill, colour)

    def dot(self, x: float, y: float, radius: float, fill: str | None, colour: str | None = None) -> None:
        angles = np.linspace(0, 2 * np.pi, 20, endpoint=False)
        self.area(np.column_stack([x + radius * np.cos(angles), y + radius * np.sin(angles)]), fill, colour)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = 3,
        align: str = "left",
        colour: str = INK,
        upright: bool = False,
        bold: bool = False,
    ) -> None:
        if text and math.isfinite(x + y):
            self.items.append(Text(x, y, " ".join(text.split()), size, align, colour, upright, bold, self.layer))


def text_width(text: str, size: float) -> float:
    return len(text) * size * LETTER_WIDTH


def shortened(text: str, size: float, room: float) -> str:
    letters = int(room / (size * LETTER_WIDTH))
    return text if len(text) <= letters else text[: max(letters - 1, 0)] + "…"


def round_step(least: float) -> float:
    """The next of 1, 2, 5, 10... that is not below a value."""
    power = 10 ** math.floor(math.log10(least))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= least * (1 - 1e-9))


def spaced(wanted: Floats | Sequence[float], gap: float, low: float, high: float) -> Floats:
    """Positions as near as can be to the wanted ones, which ascend, and at least a gap apart within two bounds."""
    offsets = gap * np.arange(len(wanted))
    runs: list[list[float]] = []
    for value in np.asarray(wanted) - offsets:
        runs.append([value])
        while len(runs) > 1 and np.mean(runs[-2]) > np.mean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    pooled = np.array([np.mean(run) for run in runs for _ in run])
    return np.clip(pooled, low, max(high - offsets.max(initial=0), low)) + offsets
