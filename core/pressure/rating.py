"""What a pressure pipe's wall can take, and how fast a wave runs in it."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import first_known
from ..numerics.table import Array, Table
from ..reading.words import plain
from ..schema.rules import Rules
from ..schema.units import DENSITY

BULK_MODULUS = 2150e6  # Pa
# By the start of the material's name: elastic modulus (NaN takes the rule) and design stress, in Pa. All are †.
_MATERIALS = (
    (("pe80", "mdpe"), np.nan, 6.3e6),
    (("pe", "hdpe", "pead", "polyeth", "polieti"), np.nan, 8e6),
    (("pvc", "upvc", "pcv", "pcw"), 3000e6, np.nan),
    (("grp", "gfk", "gup"), 10_000e6, np.nan),
    (("di", "ductile", "castiron", "iron", "ci", "ggg", "guss", "zeliwo", "lz", "duktil", "ferro"), 170_000e6, np.nan),
    (("st", "inox", "jeklo", "aco", "edelstahl"), 210_000e6, np.nan),
)


def _properties(pipes: Table) -> tuple[Array, Array]:
    table = {None: (np.nan, 8e6)}
    for name in set(pipes.material.tolist()) - {None}:
        found = (row[1:] for row in _MATERIALS if plain(name).startswith(row[0]))
        table[name] = next(found, (np.nan, np.nan))
    modulus, stress = np.array([table[name] for name in pipes.material]).reshape(-1, 2).T
    return modulus, stress


def pressure_class(pipes: Table) -> Array:
    """`pn`, else 2σ/(SDR − 1) for PE with a known SDR; in Pa. A blank material counts as PE100."""
    return first_known(pipes.pn, 2 * _properties(pipes)[1] / (pipes.sdr - 1))


def wall_of(pipes: Table, rules: Rules) -> tuple[Array, Array]:
    """The elastic modulus, and the bore over the wall."""
    return first_known(_properties(pipes)[0], rules.pressure.modulus), first_known(pipes.sdr, rules.pressure.sdr) - 2


def wave_speed(modulus: Array, bore_over_wall: Array) -> Array:
    """a = √(K/ρ) / √(1 + K d/(E e)).

    >>> round(float(wave_speed(800e6, 9)))
    292
    """
    return np.sqrt(BULK_MODULUS / DENSITY / (1 + BULK_MODULUS * bore_over_wall / modulus))
