"""True duty points of pumps that run together on shared mains: a sparse Newton solve with check valves."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..numerics.arrays import below, first_known, group_first, group_sum, known, mask_of, unknown
from ..numerics.graph import END
from ..numerics.table import Array, Table
from ..pressure.mains import Grade, Mains
from ..pressure.shared import running_count
from ..schema.rules import Rules
from .checks import StationChecks
from .sites import level_to_reach, riser_losses

_PRECISION = 1e-5  # m of head
_MOST_STEPS = 100
_STEEPEST = 1e7  # m per m³/s: 10 km of head for each l/s


def running_set(stations: Table, rules: Rules, mains: Mains, grade: Grade, above: Table) -> Array:
    """The pumps marked `running`. On a main with none marked: the worst-placed pump, with as many others as run at
    once, taking those that share the most of its head loss."""
    rows = np.flatnonzero(stations.shares_main & known(stations.pump_head))
    first = stations.first[rows]
    system = mains.last[first]
    worst = group_first(system, -stations.pump_head[rows])
    on_route = mains.routes.sum_up(mask_of(mains.size, first[worst])) > 0
    common = mains.routes.sum_down(np.where(on_route, grade.friction + grade.local, 0))[first]
    order = np.lexsort((-stations.pump_head[rows], -common, system))
    rank = np.empty(len(rows), dtype=int)
    rank[order] = np.arange(len(rows)) - np.searchsorted(system[order], system[order])
    marked = stations.running[rows] == 1
    by_default = rank < np.maximum(running_count(above, rules)[system], 2)
    return rows[np.where(mask_of(mains.size, system[marked])[system], marked, by_default)]


class JointSolver:
    """Finds the flows at which every running pump's head meets the grade line that all of them make."""

    def __init__(self, stations: Table, mains: Mains) -> None:
        """`stations` are the running ones. One without a curve holds its `q_pump`."""
        self.stations, self.mains = stations, mains
        self.system = mains.last[stations.first]
        self.has_curve = stations.pump.astype(bool)
        self.groups = [np.flatnonzero(stations.pump_pick == model) for model in set(stations.pump_pick) - {None}]

    def _curves(self, flow: Array) -> tuple[Array, Array]:
        """Heads and slopes. The end pieces are drawn on while solving; a result out there is refused afterwards."""
        head, slope = np.zeros(len(flow)), np.full(len(flow), -1.0)
        for rows in self.groups:
            pump = self.stations.pump[rows[0]]
            piece = np.clip(np.searchsorted(pump.flow, flow[rows]), 1, len(pump.flow) - 1)
            slope[rows] = (np.diff(pump.head) / np.diff(pump.flow))[piece - 1]
            head[rows] = pump.head[piece] + slope[rows] * (flow[rows] - pump.flow[piece])
        return head, np.clip(slope, -_STEEPEST, -1e-3)

    def _state(self, flow: Array) -> tuple[Array, Array, Grade]:
        """Each pump's spare head (0 behind a shut check valve), the pipes' flows and the grade line."""
        stations, mains = self.stations, self.mains
        pipe_flow = mains.routes.sum_up(group_sum(stations.first, flow, mains.size))
        grade = mains.grade(pipe_flow)
        spare = self._curves(flow)[0] + stations.lvl_off - level_to_reach(stations, mains, grade.up, flow)
        return np.where(self.has_curve & ((flow > 0) | (spare > 0)), spare, 0), pipe_flow, grade

    def _step(self, flow: Array, spare: Array, pipe_flow: Array, grade: Grade) -> Array:
        """Solves for the changes of the pump flows, the pipe flows and the grade line at once."""
        stations, mains, nudge = self.stations, self.mains, 1e-9
        pumps, pipes = stations.size, mains.size
        friction, local = mains.losses(pipe_flow + nudge)
        own = mains.points.pipe[grade.control] == np.arange(pipes)  # a summit in the pipe hides what lies beyond
        along = np.where(own, mains.points.along[grade.control], 1)
        gradient = first_known((along * (friction - grade.friction) + (along > 0) * (local - grade.local)) / nudge, 0)
        riser = (
            sum(riser_losses(stations, mains.law, flow + nudge)) - sum(riser_losses(stations, mains.law, flow))
        ) / nudge
        free = self.has_curve & ((flow > 0) | (spare > 0))
        linked = np.flatnonzero(mains.routes.following != END)
        passing = sparse.csr_matrix((np.ones(len(linked)), (linked, mains.routes.following[linked])), (pipes, pipes))
        entering = sparse.csr_matrix((np.ones(pumps), (np.arange(pumps), stations.first)), (pumps, pipes))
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

    def _error(self, spare: Array) -> Array:
        return np.sqrt(group_sum(self.system, spare**2, self.mains.size))[self.system]

    def solve(self) -> tuple[Array, Array]:
        """The flows, and whether each pump's system converged."""
        stations = self.stations
        flow = np.where(self.has_curve, first_known(stations.q_duty, stations.q_pump), stations.q_pump)
        state = self._state(flow)
        for _ in range(_MOST_STEPS):
            error = self._error(state[0])
            if not (error > _PRECISION).any():
                break
            step, length = self._step(flow, *state), np.ones(stations.size)
            for _ in range(8):
                trial = np.maximum(flow + length * step, 0)
                state = self._state(trial)
                worse = (self._error(state[0]) >= error) & (error > _PRECISION)
                if not worse.any():
                    break
                length[worse] /= 2
            flow = trial
        return flow, self._error(state[0]) <= _PRECISION


def solve_together(checks: StationChecks, rules: Rules, mains: Mains, grade: Grade, above: Table) -> None:
    """Adds `together` (it runs), `q_together` and `h_together`."""
    stations = checks.stations
    stations.q_together, stations.h_together = unknown(stations.size), unknown(stations.size)
    stations.together = np.zeros(stations.size, dtype=bool)
    if not (stations.shares_main & stations.pump.astype(bool)).any():
        return
    rows = running_set(stations, rules, mains, grade, above)
    if not len(rows):
        return
    solver = JointSolver(stations.take(rows), mains)
    flow, converged = solver.solve()
    head, shut_off = unknown(len(rows)), unknown(len(rows))
    for group in solver.groups:
        pump = stations.pump[rows[group[0]]]
        head[group] = pump.head_at(flow[group])
        shut_off[group] = flow[group] < pump.flow[0]
    off = solver.has_curve & converged & np.isnan(head)
    # One pump beyond its curve makes the flows of all the others on its main a guess too.
    sound = converged & ~mask_of(mains.size, solver.system[off])[solver.system] & solver.has_curve
    stations.together[rows] = True
    stations.q_together[rows[sound]], stations.h_together[rows[sound]] = flow[sound], head[sound]
    checks.fail("unsolved", mask_of(stations.size, rows[~converged]))
    checks.fail(
        "together_off_curve", mask_of(stations.size, rows[off & (shut_off == 1)]), "starved", model=stations.pump_pick
    )
    checks.fail("off_curve", mask_of(stations.size, rows[off & (shut_off == 0)]), model=stations.pump_pick)
    starved = below(stations.q_together * 1e3, stations.q_inflow * 1e3) | (stations.q_together == 0)
    checks.fail("starved", starved, flow=stations.q_together, inflow=stations.q_inflow)
