"""A made-up village: hillside streets, two pumping stations, a pressure district and a vacuum district."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..numerics.arrays import Floats
from ..numerics.geometry import Shapes

CRS = "EPSG:32633"
_ORIGIN = np.array([500_000.0, 5_400_000.0])
PIPE_COLUMNS = (
    "id", "kind", "from_node", "to_node", "diameter", "material", "sdr", "invert_up", "invert_dn", "fittings", "lifts",
)  # fmt: skip
MANHOLE_COLUMNS = (
    "id", "kind", "ground", "invert", "population", "area_ha", "well_diam", "inlet_lvl", "stop_lvl", "gw_level",
    "pump_flow", "pump_model",
)  # fmt: skip
Point = tuple[float, float]
Layer = tuple[dict[str, list[Any]], Shapes]


class _Village:
    def __init__(self) -> None:
        self.nodes: dict[str, dict[str, Any]] = {}
        self.pipes: list[dict[str, Any]] = []

    def node(self, name: str, xy: Floats | Point, ground: float, depth: float, **values: float | str) -> None:
        self.nodes[name] = {
            "id": name,
            "xy": tuple(xy),
            "ground": round(ground, 2),
            "level": round(ground - depth, 2),
            **values,
        }

    def pipe(
        self, up: str, down: str, bore: float, kind: str = "gravity", via: tuple[Point, ...] = (), **values: float | str
    ) -> None:
        high, low = self.nodes[up], self.nodes[down]
        material = (
            {"material": "PVC-U"} if kind != "pressure" else {"material": "PE100", "sdr": 17 if bore > 60 else 11}
        )
        self.pipes.append({
            "id": f"{up}-{down}", "kind": kind, "from_node": up, "to_node": down, "diameter": bore, **material,
            "invert_up": high["level"], "invert_dn": low["level"], "line": [high["xy"], *via, low["xy"]], **values,
        })  # fmt: skip

    def along(self, start: str, heading: float, turn: float, count: int, spacing: float) -> list[Floats]:
        """Places along a gently curving street."""
        places, xy = [], np.array(self.nodes[start]["xy"], dtype=float)
        for step in range(count):
            angle = math.radians(heading + turn * step + 3 * math.sin(2.1 * step + heading))
            xy = xy + (spacing + 5 * math.sin(1.7 * step + count)) * np.array([math.cos(angle), math.sin(angle)])
            places.append(xy)
        return places

    def street(
        self,
        name: str,
        start: str,
        course: tuple[float, float],
        count: int,
        grade: float,
        bore: float,
        people: tuple[int, int],
    ) -> None:
        """A gravity sewer laid uphill from a node. `people` are those at each manhole, and at the last."""
        down = start
        for number, xy in enumerate(self.along(start, course[0], course[1], count, 48), 1):
            below = self.nodes[down]
            ground = below["ground"] + math.dist(xy, below["xy"]) * grade * (1 + 0.15 * math.sin(1.3 * number))
            population = people[1] if number == count else people[0] + (number * 5) % 7 - 3
            self.node(f"{name}{number}", xy, ground, 1.8, kind="manhole", population=population, area_ha=0.5)
            self.pipe(f"{name}{number}", down, bore)
            down = f"{name}{number}"

    def force_main(self, station: str, outlet: str, bore: float, via: tuple[Point, ...] = ()) -> None:
        high, low = self.nodes[station], self.nodes[outlet]
        levels = {"invert_up": round(high["ground"] - 1.4, 2), "invert_dn": round(low["level"] + 0.2, 2)}
        self.pipe(station, outlet, bore, "pressure", via, fittings="check, gate, 3 bend90, outlet", **levels)


def _gravity_streets(village: _Village) -> None:
    village.node("WORKS", (0, 0), 212.0, 1.8, kind="outfall")
    village.street("A", "WORKS", (22, -1.8), 15, 0.014, 235.4, (16, 22))
    village.street("B", "A3", (108, -2), 7, 0.036, 150.6, (22, 38))
    village.street("C", "A6", (98, 1.5), 8, 0.04, 150.6, (20, 12))
    village.street("D", "A9", (92, -2), 7, 0.034, 150.6, (24, 40))
    village.street("E", "A12", (86, 1), 6, 0.042, 150.6, (20, 34))
    village.street("F", "B4", (186, -3), 4, 0.03, 150.6, (18, 8))
    village.street("G", "A5", (-72, -2), 4, 0.028, 150.6, (24, 44))
    village.node("PS1", (1010, 10), 216.5, 1.8, kind="pump", well_diam=2.0, gw_level=214.6)
    village.street("H", "PS1", (84, 2), 9, 0.03, 188.2, (22, 46))
    village.street("J", "H2", (8, 4), 5, 0.038, 150.6, (20, 36))
    village.street("K", "H5", (20, 3), 4, 0.035, 150.6, (16, 10))
    village.street("L", "H4", (172, -4), 4, 0.04, 150.6, (22, 32))
    village.force_main("PS1", "A15", 79.2, ((985, -8), (800, 40)))
    village.node("PS2", (520, -260), 208.4, 1.8, kind="pump", well_diam=1.8)
    village.street("M", "PS2", (18, 2), 7, 0.03, 150.6, (20, 42))
    village.street("N", "PS2", (168, 3), 5, 0.034, 150.6, (18, 9))
    village.street("Q", "M3", (100, -3), 4, 0.036, 150.6, (20, 36))
    village.force_main("PS2", "A10", 79.2, ((500, -236), (474, -20)))


def _pressure_district(village: _Village) -> None:
    """Farms beyond a ridge, each with a grinder pump."""
    down, base = "D7", village.nodes["D7"]["ground"]
    rises, bores = (2.5, 4.5, 0.5, -3.0, -1.5), (51.4, 51.4, 51.4, 40.8, 40.8)
    for number, (xy, rise, bore) in enumerate(zip(village.along("D7", 66, -13, 5, 105), rises, bores), 1):
        joint = f"T{number}"
        village.node(joint, xy, base + rise, 1.5, kind="junction")
        village.pipe(joint, down, bore, "pressure")
        for side, letter in ((1, "a"), (-1, "b")):
            angle = math.radians(66 - 13 * number + 90 * side)
            house, ground = xy + 34 * np.array([math.cos(angle), math.sin(angle)]), base + rise - 0.4
            pump = {
                "kind": "pump",
                "population": 12 + 3 * number + side,
                "well_diam": 1.0,
                "inlet_lvl": round(ground - 1.2, 2),
            }
            village.node(f"P{number}{letter}", house, ground, 1.3, pump_model="Generic progressive cavity", **pump)
            village.pipe(f"P{number}{letter}", joint, 32.6, "pressure")
        down = joint


def _vacuum_district(village: _Village) -> None:
    """Flat, wet ground by a lake."""
    village.node("VS", (40, -230), 207.0, 1.35, kind="vacuum_station", stop_lvl=204.2)
    for name, heading, turn, count in (("V", 200, -11, 5), ("W", -58, 11, 5)):
        down = "VS"
        for number, xy in enumerate(village.along("VS", heading, turn, count, 105), 1):
            ground = 207 - 0.1 * number
            village.node(
                f"{name}{number}",
                xy,
                ground,
                1.35,
                kind="valve",
                population=30 + 4 * number,
                invert=round(ground - 2.1, 2),
            )
            village.pipe(f"{name}{number}", down, 150.6 if number < 4 else 103.6, "vacuum")
            down = f"{name}{number}"
    village.nodes["VS"]["pump_flow"] = 4.0
    village.force_main("VS", "A2", 79.2, ((62, -205),))


def example_village() -> tuple[Layer, Layer]:
    """The columns and shapes of the pipes, and of the manholes."""
    village = _Village()
    _gravity_streets(village)
    _pressure_district(village)
    _vacuum_district(village)
    pipes, nodes = village.pipes, list(village.nodes.values())
    lines = Shapes.of([np.round(_ORIGIN + pipe["line"], 2).tolist() for pipe in pipes])
    points = Shapes.points(np.round(_ORIGIN + [node["xy"] for node in nodes], 2))
    return (
        ({name: [pipe.get(name) for pipe in pipes] for name in PIPE_COLUMNS}, lines),
        ({name: [node.get(name) for node in nodes] for name in MANHOLE_COLUMNS}, points),
    )
