"""Both engines have one friction law for all the mains of a model, while ours may differ from pipe to pipe."""

from __future__ import annotations

import numpy as np

from ..analysis import Analysis
from ..hydraulics.friction import bore_area, friction_factor, friction_loss, hazen_williams_c
from ..numerics.arrays import Floats, first_known
from ..pressure.mains import coefficient_of
from ..schema.barrels import barrels_of
from ..schema.fields import PIPE_INPUTS
from ..schema.units import VISCOSITY


def equivalent_c(law: str, flow: Floats, bore: Floats, coefficient: Floats) -> Floats:
    """The Hazen-Williams C that loses as much at this flow, or at 1 m/s where there is none.

    The flow is in m³/s and the bore in m. `coefficient` is the roughness in m, or Manning's n, as `law` takes it.
    """
    flow = np.where(flow > 0, flow, bore_area(bore))
    return hazen_williams_c(flow, bore, friction_loss(law, flow, bore, 1.0, coefficient))


def equivalent_roughness(manning_n: float, bore: float) -> float | None:
    """The wall roughness under which Colebrook loses as much as Manning at 1 m/s, as far as there is one.

    Colebrook's equation solved for the roughness: k = 3.71·d·(10^(−1 / (2·√λ)) − 2.51 / (Re·√λ)), where λ is Manning's
    friction factor and Re = v·d / ν. The bore d and k are in m, and n is in s/m^(1/3).
    """
    if min(manning_n, bore) < 1e-6:
        return None
    root = float(friction_factor("manning", bore_area(bore), bore, manning_n)) ** 0.5
    roughness = 3.71 * bore * (10 ** (-0.5 / root) - 2.51 * VISCOSITY / bore / root)
    return min(max(roughness, 0), PIPE_INPUTS["roughness"].high)


def main_coefficients(analysis: Analysis, law: str) -> Floats:
    """Each pipe's coefficient as a main under `law`, which is that of the rules or Hazen-Williams."""
    pipes, own_law = analysis.network.pipes, analysis.mains.law
    values = coefficient_of(analysis.rules, pipes.roughness, pipes.manning_n)
    if law != own_law:
        values = equivalent_c(own_law, analysis.pipes.q_design / barrels_of(pipes), pipes.diameter, values)
        if not analysis.mains.own_c.all():
            analysis.network.problems.add_general("export_hazen", "pipes")
    return first_known(pipes.hazen_c, values)
