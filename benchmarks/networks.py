"""Seeded networks for the benchmarks. Pipe i leads from node i + 1 to an earlier node; node 0 is the outfall."""

from __future__ import annotations

from typing import Any

import numpy as np

from sewer_design.core.numerics.geometry import Shapes
from sewer_design.core.numerics.graph import Routes
from sewer_design.core.reading.layer import RawLayer

Layer = tuple[dict[str, Any], Shapes]


def tree(size: int, shape: str = "bushy", stations: bool = False, kind: str = "gravity") -> tuple[Layer, Layer]:
    """Streets of about ten pipes that branch at random, or one chain. `stations` puts one in every 1,000 nodes."""
    random, node = np.random.default_rng(size), np.arange(size + 1)
    parent = node - 1
    if shape == "bushy":
        parent = np.where(random.random(size + 1) < 0.1, (random.random(size + 1) * node).astype(int), parent)
    parent[0] = -1
    routes, angle = Routes(parent), random.uniform(0, 2 * np.pi, size + 1)
    xy = np.column_stack(
        [500_000 + routes.sum_down(50 * np.cos(angle)), 5_400_000 + routes.sum_down(50 * np.sin(angle))]
    )
    fall = random.uniform(0.15, 0.9, size + 1)
    depth = routes.sum_down(np.ones(size + 1))
    level = 100 + (routes.sum_down(fall) if depth.max() < 2000 else 0 * fall)  # a long chain would leave the earth
    people = random.integers(1, 9, size + 1).astype(float)
    served = routes.sum_up(people)
    ids = np.array([f"M{number}" for number in node], dtype=object)
    pumps = stations & (node % 1000 == 500)
    pipes = {
        "id": [f"P{number}" for number in node[1:]],
        "kind": np.where(pumps, "pressure", kind)[1:].tolist(),
        "from_node": ids[1:].tolist(),
        "to_node": ids[parent[1:]].tolist(),
        "diameter": np.clip(np.round(0.4 * served[1:] ** 0.38) * 50, 200, 3000),
        "invert_up": (level[parent] + fall)[1:].round(3),
        "invert_dn": level[parent[1:]].round(3),
    }
    manholes = {"id": ids.tolist(), "ground": (level + 3).round(2), "population": people}
    if stations:
        manholes["pump_flow"] = np.where(pumps, np.ceil(served * 0.01), np.nan)
    return (pipes, Shapes.straight(xy[1:], xy[parent[1:]])), (manholes, Shapes.points(xy))


def register(size: int) -> tuple[Layer, Layer]:
    """The same network under names that mean nothing, among columns of other numbers, codes and words."""
    random, layers = np.random.default_rng(1), []
    for columns, shapes in tree(size):
        count = shapes.size
        named = {f"c{place}{name[-1]}": cells for place, (name, cells) in enumerate(columns.items())}
        for number in range(4):
            named[f"real{number}"] = random.uniform(0, 10**number, count).round(2)
            named[f"whole{number}"] = random.integers(0, 10 ** (number + 1), count)
            named[f"word{number}"] = [f"w{value}" for value in random.integers(0, 10 ** (number + 1), count)]
        layers.append((named, shapes))
    layers[1][0]["population"] = layers[1][0].pop("c2n")
    return layers[0], layers[1]


def pressure_sewer(pumps: int) -> tuple[Layer, Layer]:
    """Shared mains with a house pump on a pipe of its own at every node."""
    (pipes, lines), (manholes, points) = tree(pumps, kind="pressure")
    houses, joints, level = [f"H{number}" for number in range(pumps)], manholes["id"][1:], pipes["invert_up"]
    added = {
        "id": houses,
        "kind": ["pressure"] * pumps,
        "from_node": houses,
        "to_node": joints,
        "diameter": [40.8] * pumps,
    }
    added.update(invert_up=level, invert_dn=level)
    pipes["diameter"] = pipes["diameter"] * 0.4
    pipes = {name: [*np.asarray(pipes[name]).tolist(), *np.asarray(added[name]).tolist()] for name in pipes}
    nothing = [None] * (pumps + 1)
    manholes = {
        "id": manholes["id"] + houses,
        "population": nothing + [4] * pumps,
        "inlet_lvl": nothing + (level - 30).tolist(),
    }
    ends, places = lines.at_ends(lines.xy), points.xy[1:] + 10
    lines = Shapes.straight(np.vstack([ends[0], places]), np.vstack([ends[1], points.xy[1:]]))
    return (pipes, lines), (manholes, Shapes.points(np.vstack([points.xy, places])))


def vacuum_sewer(pits: int) -> tuple[Layer, Layer]:
    """A pit at every node on flat ground, with the lifts left to be laid out."""
    (pipes, lines), (manholes, points) = tree(pits, kind="vacuum")
    del pipes["invert_up"], pipes["invert_dn"]
    manholes.update(
        ground=np.full(pits + 1, 50.0), invert=np.full(pits + 1, 47.8), kind=["vacuum_station"] + ["valve"] * pits
    )
    return (pipes, lines), (manholes, points)


def raw(layers: tuple[Layer, Layer]) -> tuple[RawLayer, RawLayer]:
    return RawLayer.of("pipes", *layers[0]), RawLayer.of("manholes", *layers[1])


def undesigned(size: int, shape: str, grade: float) -> tuple[Layer, Layer]:
    """Streets on rolling ground that falls toward the outfall by a mean grade, with no bores or levels yet."""
    (pipes, lines), (manholes, points) = tree(size, shape)
    parent = np.array([-1, *(int(name[1:]) for name in pipes["to_node"])])
    ground = 100 + Routes(parent).sum_down(50 * (grade + np.random.default_rng(1).normal(0, 0.006, size + 1)))
    pipes = {name: pipes[name] for name in ("id", "kind", "from_node", "to_node")}
    return (pipes, lines), ({**manholes, "ground": ground.round(2)}, points)
