"""The styles that a map of results can have, and their classes."""

from __future__ import annotations

from dataclasses import dataclass

from ..basics.text import mark, tr
from ..schema.units import Units

AUTO, VERDICT, CAPACITY, DEPTH = "auto", "verdict", "capacity", "depth"
STYLES = {
    AUTO: mark("Verdict, or capacity without loads"),
    VERDICT: mark("Verdict"),
    CAPACITY: mark("Capacity"),
    "full_velocity": mark("Full-bore velocity"),
    "slope": mark("Slope"),
    DEPTH: mark("Depth of manholes"),
}
_ROUNDING = 1e-6  # a pipe laid at 5 ‰ may come out as 4.9999999


@dataclass(frozen=True)
class Scale:
    """Classes of a result field. The limits are fixed, so that two maps can be compared."""

    field: str
    quantity: str
    metric: tuple[float, ...]
    us: tuple[float, ...]

    def classes(self, column: str, units: Units) -> list[tuple[str, str]]:
        """A label and a condition for each class, from the lowest. A value on a limit is in the class above it."""
        limits, unit = self.us if units.system == "us" else self.metric, units.unit(self.quantity).symbol
        labels = [
            tr("under {limit:g} {unit}").format(limit=limits[0], unit=unit),
            *(f"{low:g} – {high:g} {unit}" for low, high in zip(limits, limits[1:])),
            tr("{limit:g} {unit} and over").format(limit=limits[-1], unit=unit),
        ]
        over = [f"{column} >= {limit - _ROUNDING:.6f}" for limit in limits]
        under = [f"{column} < {limit - _ROUNDING:.6f}" for limit in limits]
        return list(zip(labels, [under[0], *map(" AND ".join, zip(over, under[1:])), over[-1]]))


SCALES = {
    CAPACITY: Scale("q_full", "flow", (25, 50, 100, 250, 1000), (400, 800, 1500, 4000, 15000)),
    "full_velocity": Scale("v_full", "velocity", (0.5, 1, 1.5, 2, 3), (2, 3, 5, 7, 10)),
    "slope": Scale("calc_slope", "slope", (2, 5, 10, 20, 50), (2, 5, 10, 20, 50)),
    DEPTH: Scale("calc_depth", "length", (1, 2, 3, 4, 5), (4, 8, 12, 16, 20)),
}


def styles_hint() -> str:
    return tr(
        "Without loads, a map of the results shows capacity. For full-bore velocity, slope or depth, run 'Apply the "
        "result styles' and set STYLE, or use 'Map style' in the panel."
    )
