"""The pressure pipes as a system: their losses and their grade line at any flows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.friction import friction_loss, velocity_head
from ..network.model import RoutedNetwork
from ..network.outline import outline
from ..network.trees import Tree, pick
from ..numerics.arrays import Bools, Floats, Ints, first_known, group_first, known
from ..numerics.graph import END
from ..numerics.records import Record
from ..reading.counts import FITTINGS, sum_counts
from ..schema.barrels import barrels_of
from ..schema.fields import PRESSURE
from ..schema.rules import Rules
from .shared import is_shared

_FARTHEST_LEVEL = 1e4  # m, above or below the datum
_APART = 1e5  # m; more than any two levels differ


@dataclass(frozen=True, eq=False)
class Grade(Record):
    """The grade line, pipe by pipe. The `control` is the point that sets it: the outlet or a summit."""

    friction: Floats  # m
    local: Floats  # m
    up: Floats  # m: its level at the pipe's head
    down: Floats  # m
    control: Ints  # a row of `Mains.points`
    friction_to_control: Floats  # m
    local_to_control: Floats  # m


def coefficient_of(rules: Rules, roughness: Floats, manning_n: Floats) -> Floats:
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
    Its `owner` is the station whose own main it is: END where it is `shared`, or below none.
    """

    def __init__(self, network: RoutedNetwork, rules: Rules, share: Floats) -> None:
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
        self.unusable: Bools = faults.astype(bool) | pipes.is_faulty("zeta") | pipes.is_faulty("hazen_c")
        if self.law != "hazen_williams":
            self.unusable |= pipes.is_faulty("manning_n" if self.law == "manning" else "roughness") & ~self.own_c
        self.is_outlet = self.routes.following == END
        self.shared, self.owner = self._owners(self.leaving[nodes.station])
        outlet_hgl = np.where(
            nodes.is_faulty("outlet_hgl")[pipes.down], np.nan, np.fmax(nodes.outlet_hgl[pipes.down], pipes.invert_dn)
        )
        self.outlet_level = np.where(self.is_outlet & ~nodes.blocked[pipes.down], outlet_hgl, np.nan)
        self.points = outline(network, self.rows)
        self._last_point = np.cumsum(np.bincount(self.points.pipe, minlength=self.size)) - 1
        self._floor = first_known(self.points.level, -np.inf)
        self._floor[self._last_point[self.is_outlet]] = first_known(self.outlet_level, -np.inf)[self.is_outlet]
        self._open_ended = np.isnan(self.outlet_level[self.last])

    def _owners(self, first: Ints) -> tuple[Bools, Ints]:
        """From each station's first pipe: the pipes below several stations, and the one above each other pipe or END."""
        pumping = np.flatnonzero(first != END)
        shared = is_shared(self.gather(first[pumping], np.ones(len(pumping))))
        owner = self.largest(first[pumping], pumping + 1.0).astype(int) - 1
        return shared, np.where(~shared & (owner >= 0), owner, END)

    def law_of(self, place: int) -> str:
        return "hazen_williams" if self.own_c[place] else self.law

    def losses(self, flow: Floats) -> tuple[Floats, Floats]:
        """Friction, and the local losses Σζ v²/2g, of each pipe; in m."""
        pipes = self.pipes
        flow = np.where(self.broken | self.unusable, np.nan, flow) / self.barrels
        friction = friction_loss(
            self.law, flow, pipes.diameter, pipes.length, np.where(self.own_c, np.nan, self.coefficient)
        )
        if self.own_c.any():
            own = friction_loss("hazen_williams", flow, pipes.diameter, pipes.length, self.coefficient)
            friction = np.where(self.own_c, own, friction)
        return friction, self.zeta * velocity_head(flow, pipes.diameter)

    def grade(self, flow: Floats) -> Grade:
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

    def at_outlet(self, control: Ints) -> Bools:
        """Whether control points are outlets, not summits."""
        return self.is_outlet[self.points.pipe[control]] & (self.points.along[control] == 1)

    def point_grades(self, grade: Grade) -> Floats:
        """The grade line at each of `points`."""
        points = self.points
        rest = grade.friction[points.pipe] * (1 - points.along) + (points.along == 0) * grade.local[points.pipe]
        demand = np.maximum(self._floor - rest, grade.down[points.pipe])
        # A running maximum from each pipe's end; the offset keeps the pipes apart.
        offset = _APART * (self.size - points.pipe)
        bounded = np.nan_to_num(np.clip(demand, -_FARTHEST_LEVEL, _FARTHEST_LEVEL))
        highest = np.maximum.accumulate((bounded + offset)[::-1])[::-1] - offset
        return np.where(np.isnan(demand), np.nan, highest + rest)
