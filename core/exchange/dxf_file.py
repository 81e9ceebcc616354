"""Lines, circles and texts on layers, as a DXF file.

GDAL's writer takes the unit, the view and the layers' colours from a fixed template, and that of QGIS draws only map layers.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..numerics.arrays import Floats
from ..present.colours import BLUE, EARTH, GREEN, GREY, INK, PALE, RED, VIOLET
from ..present.drawing.canvas import ANCHORS, text_width
from .dxf_tables import FIRST_ENTITY, MODEL_SPACE, SOLID, UNITLESS, Pen, closing, opening
from .dxf_text import mtext_content

# CAD draws colour 7 black on white and white on black. The others have a contrast of 3:1 or more on both.
_FOREGROUND = 7
_COLOURS = {INK: _FOREGROUND, RED: 1, BLUE: 150, VIOLET: 200, GREEN: 94, EARTH: 35, GREY: 8, PALE: 8}
_ATTACHMENTS = {"left": 4, "centre": 5, "right": 6}
_CAPITALS = 0.72  # of a font's size; CAD gives a text's height by its capitals


class DxfFile:
    """`metre` is in drawing units, and `unit` is the value of $INSUNITS. What has no place is not drawn."""

    def __init__(self, metre: float = 1.0, unit: int = UNITLESS) -> None:
        self.metre, self.unit = metre, unit
        self.view: Floats | None = None  # the corners of what CAD shows first; else all is shown
        self._layers: dict[str, Pen] = {}
        self._entities: list[str] = []
        self._box = (math.inf, math.inf, -math.inf, -math.inf)

    def layer(self, name: str, colour: str, dashes: str = SOLID, weight: int = 25) -> None:
        """Sets how a layer draws. One that is not set takes the colour of its first entity."""
        if name.upper() not in self._layers:
            self._layers[name.upper()] = Pen(_COLOURS.get(colour, _FOREGROUND), dashes, weight)

    def line(self, layer: str, points: Floats, colour: str | None = None, dashes: str | None = None) -> None:
        """Without a colour or dashes, it has those of its layer."""
        vertices = np.asarray(points, dtype=float).tolist()
        if len(vertices) < 2 or not math.isfinite(sum(map(sum, vertices))):
            return
        closed = len(vertices) > 3 and vertices[0] == vertices[-1]
        x, y = zip(*vertices)
        self._cover(min(x), min(y), max(x), max(y))
        corners = "".join(f"10\n{x:.6f}\n20\n{y:.6f}\n" for x, y in vertices[: len(vertices) - closed])
        flags = 128 + closed  # dashes run on across the vertices, or a curve of short straights would be solid
        content = f"AcDbPolyline\n90\n{len(vertices) - closed}\n70\n{flags}\n{corners}"
        self._add("LWPOLYLINE", layer, content, colour, dashes)

    def circle(self, layer: str, xy: Floats, radius: float) -> None:
        x, y = map(float, xy)
        if math.isfinite(x + y):
            self._cover(x - radius, y - radius, x + radius, y + radius)
            self._add("CIRCLE", layer, f"AcDbCircle\n10\n{x:.6f}\n20\n{y:.6f}\n30\n0.0\n40\n{radius:.6f}\n")

    def text(
        self,
        layer: str,
        xy: Floats,
        text: str,
        size: float,
        align: str = "left",
        angle: float = 0,
        colour: str | None = None,
    ) -> None:
        x, y = map(float, xy)
        if not text.strip() or not math.isfinite(x + y + size + angle):
            return
        east, north, width = math.cos(math.radians(angle)), math.sin(math.radians(angle)), text_width(text, size)
        shift = width * (0.5 - ANCHORS[align])
        middle_x, middle_y = x + shift * east, y + shift * north
        half_x, half_y = (width * abs(east) + size * abs(north)) / 2, (width * abs(north) + size * abs(east)) / 2
        self._cover(middle_x - half_x, middle_y - half_y, middle_x + half_x, middle_y + half_y)
        # The direction is a vector: the reference gives the angle in radians, and programs read it in degrees.
        content = (
            f"AcDbMText\n10\n{x:.6f}\n20\n{y:.6f}\n30\n0.0\n40\n{size * _CAPITALS:.6f}\n41\n0.0\n"
            f"71\n{_ATTACHMENTS[align]}\n72\n1\n{mtext_content(text)}11\n{east:.6f}\n21\n{north:.6f}\n31\n0.0\n"
        )
        self._add("MTEXT", layer, content, colour)

    def extents(self) -> Floats:
        """The lower left and the upper right corner of all that is drawn so far."""
        return np.reshape(self._box if self._entities else (0.0, 0.0, self.metre, self.metre), (2, 2))

    def parts(self) -> Iterator[str]:
        """The file's text, in order."""
        view = self.extents() if self.view is None else self.view
        yield opening(self._layers, self.unit, self.metre, self.extents(), view, FIRST_ENTITY + len(self._entities))
        yield from self._entities
        yield closing()

    def _cover(self, left: float, bottom: float, right: float, top: float) -> None:
        box = self._box
        self._box = min(box[0], left), min(box[1], bottom), max(box[2], right), max(box[3], top)

    def _add(self, kind: str, layer: str, content: str, colour: str | None = None, dashes: str | None = None) -> None:
        self.layer(layer, colour or INK)
        pen, own = self._layers[layer.upper()], ""
        if dashes and dashes != pen.dashes:
            own += f"6\n{dashes}\n"
        if colour and (index := _COLOURS.get(colour, _FOREGROUND)) != pen.colour:
            own += f"62\n{index}\n"
        handle = FIRST_ENTITY + len(self._entities)
        self._entities.append(
            f"0\n{kind}\n5\n{handle:X}\n330\n{MODEL_SPACE}\n100\nAcDbEntity\n8\n{layer.upper()}\n{own}100\n{content}"
        )
