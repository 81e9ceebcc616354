"""What a pressure pipe's wall can take, and how fast a wave runs in it."""

from __future__ import annotations

import numpy as np

from ..network.model import Pipes
from ..numerics.arrays import Floats, first_known
from ..reading.words import plain
from ..schema.rules import Rules
from ..schema.units import DENSITY, GRAVITY

BULK_MODULUS = 2150e6  # Pa, of water
_PE100_STRESS = 8e6  # Pa
# By the start of the material's name: elastic modulus (NaN takes the rule) and design stress, in Pa. All are †.
_MATERIALS = (
    (("pe80", "mdpe"), np.nan, 6.3e6),
    (("pe", "hdpe", "pead", "polyeth", "polieti"), np.nan, _PE100_STRESS),
    (("pvc", "upvc", "pcv", "pcw"), 3000e6, np.nan),
    (("grp", "gfk", "gup"), 10_000e6, np.nan),
    (("di", "ductile", "castiron", "iron", "ci", "ggg", "guss", "zeliwo", "lz", "duktil", "ferro"), 170_000e6, np.nan),
    (("st", "inox", "jeklo", "aco", "edelstahl"), 210_000e6, np.nan),
)


def _properties(pipes: Pipes) -> tuple[Floats, Floats]:
    table: dict[str | None, tuple[float, float]] = {None: (np.nan, _PE100_STRESS)}
    for name in set(pipes.material.tolist()) - {None}:
        found = (row[1:] for row in _MATERIALS if plain(name).startswith(row[0]))
        table[name] = next(found, (np.nan, np.nan))
    modulus, stress = np.array([table[name] for name in pipes.material]).reshape(-1, 2).T
    return modulus, stress


def nominal_pressure(stress: Floats, sdr: Floats) -> Floats:
    """PN = 2σ/(SDR − 1), in Pa like the design stress σ.

    >>> float(nominal_pressure(8e6, 11)) / 1e5  # PE100 SDR 11 is PN 16
    16.0
    """
    return 2 * stress / (sdr - 1)


def pressure_class(pipes: Pipes) -> Floats:
    """`pn`, else that of PE with a known SDR; in Pa. A blank material counts as PE100."""
    return first_known(pipes.pn, nominal_pressure(_properties(pipes)[1], pipes.sdr))


def wall_of(pipes: Pipes, rules: Rules) -> tuple[Floats, Floats]:
    """The elastic modulus, and the bore over the wall."""
    return first_known(_properties(pipes)[0], rules.pressure.modulus), first_known(pipes.sdr, rules.pressure.sdr) - 2


def wave_speed(modulus: Floats, bore_over_wall: Floats) -> Floats:
    """a = √(K/ρ) / √(1 + K d/(E e)), in m/s, with the moduli K of water and E of the wall in Pa.

    >>> round(float(wave_speed(800e6, 9)))
    292
    """
    return np.sqrt(BULK_MODULUS / DENSITY / (1 + BULK_MODULUS * bore_over_wall / modulus))


def joukowsky_head(speed: Floats, velocity: Floats) -> Floats:
    """By Joukowsky: ΔH = a Δv/g, in m, when a velocity is stopped at once. Both are in m/s."""
    return speed * velocity / GRAVITY
