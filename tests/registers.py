"""A seeded town as a city's register would hold it, whose true slopes and capacities are known by construction."""

import math
import random
from types import SimpleNamespace

from sewer_design.core.schema.settings import Reading
from sewer_design.core.schema.units import Units
from support import run

BORES = (150, 200, 250, 300, 375, 450, 600)


def town(seed, size=60, datum=120.0):
    """Pipes and manholes by meaning, with drops, rough ground and bores that grow. Pipe i leaves manhole i."""
    dice = random.Random(seed)
    parents = [None, *(dice.choice([number - 1] * 3 + [dice.randrange(number)]) for number in range(1, size))]
    served = [1] * size
    for number in range(size - 1, 0, -1):
        served[parents[number]] += served[number]
    nodes, pipes = [{"xy": (0.0, 0.0), "invert": datum}], []
    for number in range(1, size):
        below = nodes[parents[number]]
        while True:
            length, angle = dice.uniform(30, 90), dice.uniform(0, 2 * math.pi)
            xy = (below["xy"][0] + length * math.cos(angle), below["xy"][1] + length * math.sin(angle))
            if all(math.dist(xy, other["xy"]) > 8 for other in nodes):
                break
        low = round(below["invert"] + dice.choice([0, 0, 0.03, 0.06, 0.4]), 2)
        high = round(low + length * dice.uniform(0.003, 0.02), 2)
        nodes.append({"xy": xy, "invert": high})
        bore = BORES[min(int(math.log2(served[number])), len(BORES) - 1)]
        pipes.append(
            {"line": [xy, below["xy"]], "diameter": bore, "invert_up": high, "invert_dn": low, "length": length}
        )
    for number, item in enumerate(nodes):
        depth = round(dice.uniform(1.8, 3.8), 2)
        item.update(id=f"MH{1000 + 7 * number}", ground=round(item["invert"] + depth, 2), depth=depth)
    for number, item in enumerate(pipes, 1):
        up, down = nodes[number], nodes[parents[number]]
        item.update(id=f"P{number}", from_node=up["id"], to_node=down["id"], year=dice.randrange(1950, 2020))
        item.update(ground_up=up["ground"], ground_dn=down["ground"], cost=round(dice.uniform(2e3, 9e4), 2))
        item.update(depth_up=up["depth"], depth_dn=round(down["ground"] - item["invert_dn"], 2))
        item["slope"] = (item["invert_up"] - item["invert_dn"]) / item["length"]
        item["q_full"] = manning(item["diameter"] / 1000, item["slope"])
    return pipes, nodes


def manning(bore, slope, n=0.011):
    """The full flow of a round pipe in l/s."""
    return 1000 * math.pi * bore**2 / 4 * (bore / 4) ** (2 / 3) * math.sqrt(slope) / n


def register(items, **columns):
    """Each column holds a meaning, or the value of a function of the item."""
    return [
        {
            **{key: item[key] for key in ("line", "xy") if key in item},
            **{name: held(item) if callable(held) else item.get(held) for name, held in columns.items()},
        }
        for item in items
    ]


def read(pipes, nodes=None, rules="", system="metric", diameter_unit=None, **reading):
    """The results in the pipes' order, with the columns that were used."""
    view = run(pipes, nodes, rules, units=Units(system, diameter_unit), reading=Reading(**reading))
    return SimpleNamespace(
        **{**vars(view), "pipes": list(view.pipes.values()), "nodes": list(view.nodes.values())},
        columns=view.analysis.network.columns,
        said=" ".join(view.problems.values()),
    )


def column(results, name):
    return [getattr(row, name) for row in results.pipes]
