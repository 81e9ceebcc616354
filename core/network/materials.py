"""The friction of a gravity pipe by its material, where the rules ask for that."""

from __future__ import annotations

import numpy as np

from ..basics.text import listed
from ..numerics.arrays import blank, first_known, known
from ..numerics.table import Array
from ..reading.phrases import MATERIAL, OTHER
from ..schema.fields import GRAVITY
from ..schema.rules import Rules
from .model import Network


def strickler_roughness(manning_n: Array) -> Array:
    """The wall roughness [m] that goes with a Manning's n, by Strickler's 1/n = 26 / k^(1/6).

    >>> round(1000 * strickler_roughness(0.013), 1)
    1.5
    """
    return (26 * manning_n) ** 6


def use_materials(network: Network, rules: Rules) -> None:
    """Fills in the friction of the pipes that give none, and marks them in `by_material`."""
    pipes = network.pipes
    if rules.gravity.friction_by_material == "no":
        pipes.by_material = blank(pipes.size, False)
        return
    gravity, name = pipes.kind == GRAVITY, "manning_n" if rules.gravity.friction == "manning" else "roughness"
    families = {text: MATERIAL.meaning(text) for text in set(pipes.material[gravity].tolist()) - {None}}
    values = {
        text: getattr(rules.gravity, f"manning_n_{family}")
        for text, family in families.items()
        if family not in (None, OTHER)
    }
    manning_n = np.where(gravity, [values.get(text, np.nan) for text in pipes.material], np.nan)
    pipes.by_material = known(manning_n) & np.isnan(pipes[name]) | ("by_material" in pipes and pipes.by_material)
    pipes[name] = first_known(pipes[name], manning_n if name == "manning_n" else strickler_roughness(manning_n))
    if count := np.count_nonzero(gravity & pipes.open & np.isnan(pipes[name])):
        words = listed(sorted(set(families) - set(values)), 6) or "–"
        network.problems.add_general("material_unknown", "pipes", count=count, words=words)
