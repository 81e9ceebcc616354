"""The pressure pipes as a system: their losses and their grade line at any flows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import friction_loss, velocity_head
from ..network.model import Network
from ..network.outline import outline
from ..network.trees import Tree, pick
from ..numerics.arrays import first_known, group_first, known
from ..numerics.graph import END
from ..numerics.table import Array
from ..reading.counts import FITTINGS, sum_counts
from ..schema.barrels import barrels_of
from ..schema.fields import PRESSURE
from ..schema.rules import Rules


@dataclass
class Grade:
    """The grade line, pipe by pipe. The `control` is the point that sets it: the outlet or a summit."""

    friction: Array
    local: Array
    up: Array
    down: Array
    control: Array  # a row of `Mains.points`
    friction_to_control: Array
    local_to_control: Array


def coefficient_of(rules: Rules, roughness: Array, manning_n: Array) -> Array:
    """The coefficient that the friction law in use needs."""
    pressure = rules.pressure
    if pressure.friction == "hazen_williams":
        return np.full(len(roughness), float(pressure.hazen_williams_c))
    if pressure.friction == "manning":
        return first_known(manning_n, pressure.manning_n)
    return first_known(roughness, pressure.roughness)


class Mains(Tree):
    """`points` holds each pipe's ends and Z vertices in flow order: `pipe`, `along` (0 to 1) and `level`.

    A pipe with its `own_c` follows Hazen-Williams, whatever the `law`. `joint_bore` has the area of all its `barrels`.
    """

    def __init__(self, network: Network, rules: Rules, share: Array) -> None:
        super().__init__(network, PRESSURE, network.nodes.station, share)
        pipes, nodes = self.pipes, network.nodes
        self.law = rules.pressure.friction
        self.own_c, self.barrels = known(pipes.hazen_c), barrels_of(pipes)
        self.coefficient = first_known(pipes.hazen_c, coefficient_of(rules, pipes.roughness, pipes.manning_n))
        self.joint_bore = pipes.diameter * np.sqrt(self.barrels)
        fitted, faults = sum_counts(pipes.fittings, FITTINGS)
        column = network.columns["pipes"].get("fittings")
        network.problems.add(
            "unknown_word",
            "pipes",
            self.rows,
            faults.astype(bool),
            column=column,
            value=faults,
            choices=", ".join(FITTINGS),
        )
        has_riser = known(nodes.riser_len[pipes.up]) | known(nodes.riser_zeta[pipes.up])
        self.default_zeta = nodes.station[pipes.up] & np.isnan(pipes.zeta) & np.isnan(fitted) & ~has_riser
        self.zeta = first_known(pipes.zeta, 0) + first_known(fitted, 0) * pipes.part
        self.zeta[self.default_zeta] = rules.station.default_zeta
        name = {"manning": "faulty_manning_n", "hazen_williams": "faulty_zeta"}.get(self.law, "faulty_roughness")
        self.unusable = faults.astype(bool) | pipes.faulty_zeta | pipes.faulty_hazen_c | pipes[name] & ~self.own_c
        self.is_outlet = self.routes.following == END
        self.owner = np.full(self.size, END)  # the station whose own main each pipe is; set with the stations
        outlet_hgl = np.where(
            nodes.faulty_outlet_hgl[pipes.down], np.nan, np.fmax(nodes.outlet_hgl[pipes.down], pipes.invert_dn)
        )
        self.outlet_level = np.where(self.is_outlet & ~nodes.blocked[pipes.down], outlet_hgl, np.nan)
        self.points = outline(network, self.rows)
        self._last_point = np.cumsum(np.bincount(self.points.pipe, minlength=self.size)) - 1
        self._floor = first_known(self.points.level, -np.inf)
        self._floor[self._last_point[self.is_outlet]] = first_known(self.outlet_level, -np.inf)[self.is_outlet]
        self._open_ended = np.isnan(self.outlet_level[self.last])

    def law_of(self, place: int) -> str:
        return "hazen_williams" if self.own_c[place] else self.law

    def losses(self, flow: Array) -> tuple[Array, Array]:
        """Friction and local losses of each pipe."""
        pipes = self.pipes
        flow = np.where(self.broken | self.unusable, np.nan, flow) / self.barrels
        friction = friction_loss(
            self.law, flow, pipes.diameter, pipes.length, np.where(self.own_c, np.nan, self.coefficient)
        )
        if self.own_c.any():
            own = friction_loss("hazen_williams", flow, pipes.diameter, pipes.length, self.coefficient)
            friction = np.where(self.own_c, own, friction)
        return friction, self.zeta * velocity_head(flow, pipes.diameter)

    def grade(self, flow: Array) -> Grade:
        """Built upstream from the outlet, and nowhere below the pipe. A pipe's local losses lie at its start."""
        points, following = self.points, self.routes.following
        friction, local = self.losses(flow)
        friction_left, local_left = self.routes.sum_down(friction), self.routes.sum_down(local)
        point_friction = friction_left[points.pipe] - points.along * friction[points.pipe]
        point_local = local_left[points.pipe] - (points.along > 0) * local[points.pipe]
        # The level at the outlet that would just fill the pipe at each point.
        demand = self._floor - point_friction - point_local
        if points.size == 2 * self.size:
            own = self._last_point - (demand[0::2] > demand[1::2])
        else:
            own = group_first(points.pipe, -demand, -points.along)
        control = own[self.routes.highest_down(demand[own])]
        up = np.where(self._open_ended, np.nan, demand[control] + friction_left + local_left)
        down = np.maximum(pick(up, following, -np.inf), self._floor[self._last_point])
        unknown_up = np.where(np.isnan(up), np.nan, 0)
        return Grade(
            friction,
            local,
            up,
            np.where(np.isfinite(down), down, np.nan),
            control,
            friction_left - point_friction[control] + unknown_up,
            local_left - point_local[control] + unknown_up,
        )

    def at_outlet(self, control: Array) -> Array:
        """Whether control points are outlets, not summits."""
        return self.is_outlet[self.points.pipe[control]] & (self.points.along[control] == 1)

    def point_grades(self, grade: Grade) -> Array:
        """The grade line at each of `points`."""
        points = self.points
        rest = grade.friction[points.pipe] * (1 - points.along) + (points.along == 0) * grade.local[points.pipe]
        demand = np.maximum(self._floor - rest, grade.down[points.pipe])
        # A running maximum from each pipe's end; the offset keeps the pipes apart.
        offset = 1e5 * (self.size - points.pipe)
        highest = np.maximum.accumulate((np.nan_to_num(np.clip(demand, -1e4, 1e4)) + offset)[::-1])[::-1] - offset
        return np.where(np.isnan(demand), np.nan, highest + rest)
