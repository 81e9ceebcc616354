"""True duty points of pumps that run together on shared mains: a sparse Newton solve with check valves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..hydraulics.friction import flow_exceeds
from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    first_known,
    group_first,
    group_sum,
    known,
    mask_of,
    unknown,
    with_values,
)
from ..numerics.graph import END
from ..numerics.records import Record
from ..pressure.mains import Grade, Mains
from ..pressure.shared import PumpsAbove, running_count
from ..schema.rules import Rules
from .catalogue import Pump
from .duty import Duties
from .heads import Heads
from .rates import Rates
from .sites import Sites, level_to_reach, riser_losses
from .verdicts import Verdicts
from .well import Wells

_PRECISION = 1e-5  # m of head
_MOST_STEPS = 100
_MOST_HALVINGS = 8  # of a step that makes matters worse
_STEEPEST, _FLATTEST = 1e7, 1e-3  # m per m³/s, of a pump's curve
_NUDGE = 1e-9  # m³/s, to find the gradient of a loss


@dataclass(frozen=True, eq=False)
class Together(Record):
    together: Bools  # it runs in the joint check
    q_together: Floats  # m³/s
    h_together: Floats  # m


def running_set(sites: Sites, pump_head: Floats, rules: Rules, mains: Mains, grade: Grade, above: PumpsAbove) -> Ints:
    """The pumps marked `running`. On a main with none marked: the worst-placed pump, with as many others as run at
    once, taking those that share the most of its head loss."""
    rows = np.flatnonzero(sites.shares_main & known(pump_head))
    first = sites.first[rows]
    system = mains.last[first]
    worst = group_first(system, -pump_head[rows])
    on_route = mains.routes.sum_up(mask_of(mains.size, first[worst])) > 0
    common = mains.routes.sum_down(np.where(on_route, grade.friction + grade.local, 0))[first]
    order = np.lexsort((-pump_head[rows], -common, system))
    rank = np.empty(len(rows), dtype=int)
    rank[order] = np.arange(len(rows)) - np.searchsorted(system[order], system[order])
    marked = sites.running[rows] == 1
    by_default = rank < np.maximum(running_count(above, rules)[system], 2)
    return rows[np.where(mask_of(mains.size, system[marked])[system], marked, by_default)]


class JointSolver:
    """Finds the flows at which every running pump's head meets the grade line that all of them make."""

    def __init__(self, sites: Sites, duties: Duties, rate: Floats, stop_level: Floats, mains: Mains) -> None:
        """The rows are those of the running stations. One without a curve holds its `rate`."""
        self.sites, self.duties, self.rate, self.stop_level, self.mains = sites, duties, rate, stop_level, mains
        self.system = mains.last[sites.first]
        self.has_curve = duties.pump.astype(bool)
        groups = [np.flatnonzero(duties.pump_pick == model) for model in set(duties.pump_pick) - {None}]
        self.groups: list[tuple[Pump, Ints]] = [(duties.pump[rows[0]], rows) for rows in groups]

    def _curves(self, flow: Floats) -> tuple[Floats, Floats]:
        """Heads and slopes. The end pieces are drawn on while solving; a result out there is refused afterwards."""
        head, slope = np.zeros(len(flow)), np.full(len(flow), -1.0)
        for pump, rows in self.groups:
            piece = np.clip(np.searchsorted(pump.flow, flow[rows]), 1, len(pump.flow) - 1)
            slope[rows] = (np.diff(pump.head) / np.diff(pump.flow))[piece - 1]
            head[rows] = pump.head[piece] + slope[rows] * (flow[rows] - pump.flow[piece])
        return head, np.clip(slope, -_STEEPEST, -_FLATTEST)

    def _state(self, flow: Floats) -> tuple[Floats, Floats, Grade]:
        """Each pump's spare head (0 behind a shut check valve), the pipes' flows and the grade line."""
        sites, mains = self.sites, self.mains
        pipe_flow = mains.routes.sum_up(group_sum(sites.first, flow, mains.size))
        grade = mains.grade(pipe_flow)
        spare = self._curves(flow)[0] + self.stop_level - level_to_reach(sites, mains, grade.up, flow)
        return np.where(self.has_curve & ((flow > 0) | (spare > 0)), spare, 0), pipe_flow, grade

    def _step(self, flow: Floats, spare: Floats, pipe_flow: Floats, grade: Grade) -> Floats:
        """Solves for the changes of the pump flows, the pipe flows and the grade line at once."""
        sites, mains = self.sites, self.mains
        pumps, pipes = sites.size, mains.size
        friction, local = mains.losses(pipe_flow + _NUDGE)
        own = mains.points.pipe[grade.control] == np.arange(pipes)  # a summit in the pipe hides what lies beyond
        along = np.where(own, mains.points.along[grade.control], 1)
        gradient = first_known((along * (friction - grade.friction) + (along > 0) * (local - grade.local)) / _NUDGE, 0)
        nudged = np.add(*riser_losses(sites, mains.law, flow + _NUDGE))
        riser = (nudged - np.add(*riser_losses(sites, mains.law, flow))) / _NUDGE
        free = self.has_curve & ((flow > 0) | (spare > 0))
        linked = np.flatnonzero(mains.routes.following != END)
        passing = sparse.csr_matrix((np.ones(len(linked)), (linked, mains.routes.following[linked])), (pipes, pipes))
        entering = sparse.csr_matrix((np.ones(pumps), (np.arange(pumps), sites.first)), (pumps, pipes))
        identity = sparse.identity(pipes)
        matrix = sparse.bmat(
            [
                [sparse.diags(riser - self._curves(flow)[1]), None, sparse.diags(free * 1.0) @ entering],
                [-entering.T, identity - passing.T, None],
                [None, -sparse.diags(gradient), identity - sparse.diags(~own * 1.0) @ passing],
            ],
            format="csc",
        )
        return spsolve(matrix, np.append(spare, np.zeros(2 * pipes)))[:pumps]

    def _error(self, spare: Floats) -> Floats:
        return np.sqrt(group_sum(self.system, spare**2, self.mains.size))[self.system]

    def solve(self) -> tuple[Floats, Bools]:
        """The flows, and whether each pump's system converged."""
        flow = np.where(self.has_curve, first_known(self.duties.q_duty, self.rate), self.rate)
        state = self._state(flow)
        for _ in range(_MOST_STEPS):
            error = self._error(state[0])
            if not (error > _PRECISION).any():
                break
            step, length = self._step(flow, *state), np.ones(len(flow))
            for _ in range(_MOST_HALVINGS):
                trial = np.maximum(flow + length * step, 0)
                state = self._state(trial)
                worse = (self._error(state[0]) >= error) & (error > _PRECISION)
                if not worse.any():
                    break
                length[worse] /= 2
            flow = trial
        return flow, self._error(state[0]) <= _PRECISION


def solve_together(
    sites: Sites,
    rates: Rates,
    wells: Wells,
    heads: Heads,
    duties: Duties,
    mains: Mains,
    grade: Grade,
    above: PumpsAbove,
    rules: Rules,
    verdicts: Verdicts,
) -> Together:
    size = sites.size
    any_curve = (sites.shares_main & duties.pump.astype(bool)).any()
    rows = running_set(sites, heads.pump_head, rules, mains, grade, above) if any_curve else np.zeros(0, dtype=int)
    if not len(rows):
        return Together(mask_of(size, rows), unknown(size), unknown(size))
    solver = JointSolver(sites.take(rows), duties.take(rows), rates.q_pump[rows], wells.lvl_off[rows], mains)
    flow, converged = solver.solve()
    head, shut_off = unknown(len(rows)), np.zeros(len(rows), dtype=bool)
    for pump, group in solver.groups:
        head[group], shut_off[group] = pump.head_at(flow[group]), flow[group] < pump.flow[0]
    off = solver.has_curve & converged & np.isnan(head)
    # One pump beyond its curve makes the flows of all the others on its main a guess too.
    sound = converged & ~mask_of(mains.size, solver.system[off])[solver.system] & solver.has_curve
    joint_flow = with_values(unknown(size), rows[sound], flow[sound])
    verdicts.fail("unsolved", mask_of(size, rows[~converged]))
    verdicts.fail("together_off_curve", mask_of(size, rows[off & shut_off]), "starved", model=duties.pump_pick)
    verdicts.fail("off_curve", mask_of(size, rows[off & ~shut_off]), model=duties.pump_pick)
    starved = flow_exceeds(rates.q_inflow, joint_flow) | (joint_flow == 0)
    verdicts.fail("starved", starved, flow=joint_flow, inflow=rates.q_inflow)
    return Together(mask_of(size, rows), joint_flow, with_values(unknown(size), rows[sound], head[sound]))
