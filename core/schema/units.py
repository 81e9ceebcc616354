"""Quantities, their metric and US units, and numbers written with them."""

from __future__ import annotations

import math
import re
import string
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

GRAVITY = 9.81  # m/s²
DENSITY = 1000.0  # kg/m³
VISCOSITY = 1.31e-6  # m²/s, water at 10 °C
ATMOSPHERE = 101325.0  # Pa
WATER_WEIGHT = DENSITY * GRAVITY  # Pa per metre of head

FOOT, INCH, GALLON = 0.3048, 0.0254, 3.785411784e-3
HOUR, DAY, YEAR = 3600.0, 86400.0, 365 * 86400.0
SYSTEMS = ("metric", "us")
DIAMETER_UNITS = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "in": INCH}
SLOPE_UNITS = {"permille": 1e-3, "percent": 1e-2, "ratio": 1.0}


@dataclass(frozen=True)
class Unit:
    symbol: str
    factor: float  # SI value of one unit
    decimals: int


def _both(symbol: str, factor: float, decimals: int) -> tuple[Unit, Unit]:
    return Unit(symbol, factor, decimals), Unit(symbol, factor, decimals)


QUANTITIES: dict[str, tuple[Unit, Unit]] = {
    "number": _both("", 1, 2),
    "count": _both("", 1, 0),
    "people": _both("", 1, 1),
    "factor": _both("", 1, 4),
    "percent": _both("%", 0.01, 0),
    "length": (Unit("m", 1, 2), Unit("ft", FOOT, 2)),
    "level": (Unit("m", 1, 2), Unit("ft", FOOT, 2)),
    "diameter": (Unit("mm", 1e-3, 1), Unit("in", INCH, 2)),
    "roughness": (Unit("mm", 1e-3, 2), Unit("in", INCH, 4)),
    "slope": _both("‰", 1e-3, 2),
    "flow": (Unit("l/s", 1e-3, 2), Unit("gpm", GALLON / 60, 1)),
    "daily_flow": (Unit("l/d", 1e-3 / DAY, 0), Unit("gal/d", GALLON / DAY, 0)),
    "air_flow": (Unit("m³/h", 1 / HOUR, 1), Unit("cfm", FOOT**3 / 60, 1)),
    "velocity": (Unit("m/s", 1, 2), Unit("ft/s", FOOT, 2)),
    "acceleration": (Unit("m/s²", 1, 2), Unit("ft/s²", FOOT, 2)),
    "viscosity": _both("mm²/s", 1e-6, 2),
    "density": (Unit("kg/m³", 1, 0), Unit("lb/ft³", 16.018463, 1)),
    "area": (Unit("m²", 1, 3), Unit("ft²", FOOT**2, 2)),
    "land": (Unit("ha", 1e4, 2), Unit("acres", 43560 * FOOT**2, 2)),
    "volume": (Unit("m³", 1, 3), Unit("gal", GALLON, 0)),
    "litres": (Unit("l", 1e-3, 0), Unit("gal", GALLON, 1)),
    "earth": (Unit("m³", 1, 1), Unit("yd³", 27 * FOOT**3, 1)),
    "shear": (Unit("Pa", 1, 2), Unit("lb/ft²", 47.880259, 4)),
    "pressure": (Unit("bar", 1e5, 3), Unit("psi", 6894.757, 1)),
    "rating": _both("bar", 1e5, 1),
    "kilopascals": _both("kPa", 1e3, 2),
    "megapascals": _both("MPa", 1e6, 0),
    "force": (Unit("kN", 1e3, 2), Unit("lbf", 4.4482216, 0)),
    "unit_weight": (Unit("kN/m³", 1e3, 2), Unit("lb/ft³", 157.08746, 1)),
    "seconds": _both("s", 1, 0),
    "minutes": _both("min", 60, 2),
    "hours": _both("h", HOUR, 2),
    "hourly": _both("/h", 1 / HOUR, 1),
    "power": _both("kW", 1e3, 2),
    "energy": _both("kWh", 3.6e6, 0),
    "kilowatt_hours": _both("kWh", 1, 0),
    "money": _both("", 1, 0),
}
_WHOLE = ("count", "people", "money", "percent", "seconds")


class Units(string.Formatter):
    """One system of units. As a formatter it takes a quantity as the format: `{rate:flow}` gives "5.00 l/s"."""

    def __init__(self, system: str = "metric", diameter: str | None = None) -> None:
        self.system = system
        self.diameter = diameter
        self._units = {name: pair[SYSTEMS.index(system)] for name, pair in QUANTITIES.items()}
        if diameter:
            decimals = {"mm": 1, "cm": 2, "m": 4, "in": 2}[diameter]
            self._units["diameter"] = Unit(diameter, DIAMETER_UNITS[diameter], decimals)

    def unit(self, quantity: str) -> Unit:
        return self._units[quantity]

    def number(self, value: float, quantity: str, more: int = 4) -> str:
        """An SI value in this system, without its symbol. Small values get up to `more` decimals, for three digits."""
        unit = self.unit(quantity)
        value = float(value) / unit.factor
        if not math.isfinite(value):
            return "–"
        decimals = unit.decimals
        if 1e-6 < abs(value) < 1 and quantity not in ("level", *_WHOLE):
            decimals = max(decimals, min(2 - math.floor(math.log10(abs(value))), decimals + more))
        text = f"{round(value, decimals) + 0.0:.{decimals}f}"
        spare = decimals if quantity in ("number", "people", "factor", "diameter") else decimals - unit.decimals
        return re.sub(rf"\.?0{{0,{spare}}}$", "", text) if spare else text

    def rounded(self, value: float, quantity: str, direction: Callable[[float], float]) -> float:
        """An SI value, rounded up or down to what this system shows of it."""
        step = self.unit(quantity).factor / 10 ** self.unit(quantity).decimals
        return direction(value / step) * step

    def text(self, value: float, quantity: str) -> str:
        number = self.number(value, quantity)
        return number if number == "–" else f"{number} {self.unit(quantity).symbol}".strip()

    def format_field(self, value: Any, format_spec: str) -> str:
        return self.text(value, format_spec) if format_spec in QUANTITIES else format(value, format_spec)
