"""The friction of a gravity pipe by its material, where the rules ask for that."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.text import listed
from ..findings.problems import Problems
from ..numerics.arrays import Bools, Floats, blank, first_known, known
from ..reading.phrases import MATERIAL, OTHER
from ..schema.fields import GRAVITY
from ..schema.rules import Rules
from .model import Pipes, RoutedPipes

_STRICKLER = 26  # m^(1/2)/s


def strickler_roughness(manning_n: Floats) -> Floats:
    """The wall roughness k [m] that goes with a Manning's n [s/m^(1/3)], by Strickler's 1/n = 26 / k^(1/6).

    >>> round(1000 * strickler_roughness(0.013), 1)
    1.5
    """
    return (_STRICKLER * manning_n) ** 6


def use_materials(pipes: Pipes, rules: Rules, problems: Problems) -> tuple[Pipes, Bools]:
    """The pipes with the friction of their material where they give none, and which pipes those are."""
    if rules.gravity.friction_by_material == "no":
        return pipes, blank(pipes.size, False)
    gravity = pipes.kind == GRAVITY
    families = {text: MATERIAL.meaning(text) for text in set(pipes.material[gravity].tolist()) - {None}}
    values = {
        text: getattr(rules.gravity, f"manning_n_{family}")
        for text, family in families.items()
        if family not in (None, OTHER)
    }
    manning_n = np.where(gravity, [values.get(text, np.nan) for text in pipes.material], np.nan)
    if rules.gravity.friction == "manning":
        given, used = pipes.manning_n, first_known(pipes.manning_n, manning_n)
        pipes = replace(pipes, manning_n=used)
    else:
        given, used = pipes.roughness, first_known(pipes.roughness, strickler_roughness(manning_n))
        pipes = replace(pipes, roughness=used)
    by_material = known(manning_n) & np.isnan(given)
    if isinstance(pipes, RoutedPipes):  # an earlier calculation has filled some in
        by_material |= pipes.by_material
    if count := np.count_nonzero(gravity & pipes.open & np.isnan(used)):
        words = listed(sorted(set(families) - set(values)), 6) or "–"
        problems.add_general("material_unknown", "pipes", count=count, words=words)
    return pipes, by_material
