"""Friction in full pipes."""

from __future__ import annotations

import numpy as np

from ..numerics.table import Array
from ..schema.units import GRAVITY, VISCOSITY

LAMINAR = 2320


def bore_area(bore: Array) -> Array:
    return np.pi / 4 * bore**2


def walden(reynolds: Array, relative_roughness: Array) -> Array:
    """1/√λ = −2 log10(6.1/Re^0.915 + 0.268 k/d)."""
    return (2 * np.log10(6.1 / reynolds**0.915 + 0.268 * relative_roughness)) ** -2.0


def colebrook(reynolds: Array, relative_roughness: Array) -> Array:
    """1/√λ = −2 log10(2.51/(Re √λ) + k/(3.71 d)), by Newton's method from Walden's value.

    >>> round(float(colebrook(48092, 1.5 / 84)), 5), round(float(colebrook(55060, 0.25 / 73.6)), 5)
    (0.04741, 0.02918)
    """
    viscous, rough = 2.51 / reynolds, relative_roughness / 3.71
    root = walden(np.maximum(reynolds, 100), np.minimum(relative_roughness, 1)) ** -0.5
    for _ in range(3 if np.all(~np.less(reynolds, LAMINAR)) else 12):
        inner = viscous * root + rough
        root = np.maximum(root - (root + 2 * np.log10(inner)) / (1 + 2 / np.log(10) * viscous / inner), root / 10)
    return root**-2.0


def friction_factor(law: str, flow: Array, bore: Array, coefficient: Array) -> Array:
    """Darcy's λ. The coefficient is the roughness in m, Manning's n or Hazen-Williams C, as the law needs.

    >>> round(float(friction_factor("manning", 0.005, 0.0792, 0.011)), 4)
    0.0351
    """
    flow = np.maximum(flow, 1e-15)
    velocity = flow / bore_area(bore)
    if law == "manning":
        return 8 * GRAVITY * coefficient**2 / np.cbrt(bore / 4)
    if law == "hazen_williams":
        return 10.67 * (flow / coefficient) ** 1.852 / bore**4.871 * bore * 2 * GRAVITY / velocity**2
    reynolds = velocity * bore / VISCOSITY
    turbulent = (walden if law == "walden" else colebrook)(np.maximum(reynolds, LAMINAR), coefficient / bore)
    # The jump is bridged over the last 0.5 % below the limit, so that a duty point always exists.
    bridge = np.clip((reynolds / LAMINAR - 0.995) / 0.005, 0, 1)
    return np.where(reynolds < LAMINAR, 64 / reynolds * (1 - bridge) + turbulent * bridge, turbulent)


def hazen_williams_c(flow: Array, bore: Array, gradient: Array) -> Array:
    """The C under which a flow loses this much head per metre.

    >>> round(float(hazen_williams_c(0.01, 0.1, friction_loss("hazen_williams", 0.01, 0.1, 1, 90))), 6)
    90.0
    """
    return flow * (10.67 / gradient / bore**4.871) ** (1 / 1.852)


def velocity_head(flow: Array, bore: Array) -> Array:
    return (flow / bore_area(bore)) ** 2 / (2 * GRAVITY)


def friction_loss(law: str, flow: Array, bore: Array, length: Array, coefficient: Array) -> Array:
    """λ L/d · v²/2g, in m."""
    return friction_factor(law, flow, bore, coefficient) * length / bore * velocity_head(flow, bore)
