"""Friction in full pipes. Flows are in m³/s, and bores, lengths, roughnesses and heads in m."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Bools, Floats, Numbers, above
from ..schema.units import GRAVITY, VISCOSITY

LAMINAR = 2320  # the Reynolds number below which flow is laminar
_BRIDGE = 0.005  # the part of that number over which λ passes from laminar to turbulent
_LEAST_FLOW = 1e-15  # m³/s; stands for none, so that λ is finite and the loss is nil
_LITRES = 1e3  # in a m³


def flow_exceeds(flow: Numbers, limit: Numbers) -> Bools:
    """Compared in l/s, so that the tolerance of a limit suits small flows too."""
    return above(flow * _LITRES, limit * _LITRES)


def bore_area(bore: Numbers) -> Floats:
    """A = π d²/4, in m²."""
    return np.pi / 4 * np.square(bore)


def velocity_head(flow: Numbers, bore: Numbers) -> Floats:
    """v²/2g, in m."""
    return (flow / bore_area(bore)) ** 2 / (2 * GRAVITY)


def walden(reynolds: Numbers, relative_roughness: Numbers) -> Floats:
    """Darcy's λ by Walden: 1/√λ = −2 log10(6.1/Re^0.915 + 0.268 k/d)."""
    return (2 * np.log10(6.1 / reynolds**0.915 + 0.268 * relative_roughness)) ** -2.0


def colebrook(reynolds: Numbers, relative_roughness: Numbers) -> Floats:
    """Darcy's λ by Colebrook: 1/√λ = −2 log10(2.51/(Re √λ) + k/(3.71 d)), by Newton's method from Walden's value.

    >>> round(float(colebrook(48092, 1.5 / 84)), 5), round(float(colebrook(55060, 0.25 / 73.6)), 5)
    (0.04741, 0.02918)
    """
    viscous, rough = 2.51 / reynolds, relative_roughness / 3.71
    root = walden(np.maximum(reynolds, 100), np.minimum(relative_roughness, 1)) ** -0.5  # 1/√λ
    steps = 12 if np.any(np.less(reynolds, LAMINAR)) else 3  # Walden's value is close only in turbulent flow
    for _ in range(steps):
        inner = viscous * root + rough
        residual = root + 2 * np.log10(inner)
        derivative = 1 + 2 / np.log(10) * viscous / inner
        root = np.maximum(root - residual / derivative, root / 10)
    return root**-2.0


def manning_factor(bore: Numbers, manning_n: Numbers) -> Floats:
    """Darcy's λ by Manning: λ = 8 g n²/(d/4)^(1/3).

    >>> round(float(manning_factor(0.0792, 0.011)), 4)
    0.0351
    """
    return 8 * GRAVITY * manning_n**2 / np.cbrt(bore / 4)


def hazen_williams_gradient(flow: Floats, bore: Numbers, coefficient: Numbers) -> Floats:
    """By Hazen and Williams: J = 10.67 Q^1.852/(C^1.852 d^4.871), in m per m."""
    return 10.67 * (flow / coefficient) ** 1.852 / bore**4.871


def hazen_williams_c(flow: Floats, bore: Floats, gradient: Floats) -> Floats:
    """The C under which a flow loses this much head per metre: C = Q (10.67/(J d^4.871))^(1/1.852).

    >>> round(float(hazen_williams_c(0.01, 0.1, hazen_williams_gradient(0.01, 0.1, 90))), 6)
    90.0
    """
    return flow * (10.67 / gradient / bore**4.871) ** (1 / 1.852)


def friction_factor(law: str, flow: Numbers, bore: Numbers, coefficient: Numbers) -> Floats:
    """Darcy's λ. The coefficient is the roughness, Manning's n or Hazen-Williams C, as the law needs.

    Under Colebrook's and Walden's laws, laminar flow has λ = 64/Re, with Re = v d/ν.
    """
    if law == "manning":
        return manning_factor(bore, coefficient)
    moving = np.maximum(flow, _LEAST_FLOW)
    velocity = moving / bore_area(bore)
    if law == "hazen_williams":
        return hazen_williams_gradient(moving, bore, coefficient) * bore * 2 * GRAVITY / velocity**2
    reynolds = velocity * bore / VISCOSITY
    formula = walden if law == "walden" else colebrook
    turbulent = formula(np.maximum(reynolds, LAMINAR), coefficient / bore)
    # The jump is bridged just below the limit, so that a duty point always exists.
    bridge = np.clip((reynolds / LAMINAR - (1 - _BRIDGE)) / _BRIDGE, 0, 1)
    return np.where(reynolds < LAMINAR, 64 / reynolds * (1 - bridge) + turbulent * bridge, turbulent)


def friction_loss(law: str, flow: Numbers, bore: Numbers, length: Numbers, coefficient: Numbers) -> Floats:
    """By Darcy and Weisbach: h = λ L/d · v²/2g, in m."""
    return friction_factor(law, flow, bore, coefficient) * length / bore * velocity_head(flow, bore)
