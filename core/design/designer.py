"""Design: fills in what is blank, keeps what is given, and analyses the result."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..analysis import Analysis, analyse
from ..basics.collector import collector_paused
from ..basics.errors import InputError
from ..basics.progress import Progress, no_progress, part_of
from ..basics.text import tr
from ..network.along import lay_stretches
from ..network.laterals import ground_with_taps
from ..network.levels import ON_LINE
from ..network.model import Network
from ..network.trees import pick
from ..numerics.arrays import first_known, group_first, group_max, group_min, group_sum, known
from ..numerics.graph import END
from ..numerics.table import Array, Table
from ..present.outputs import pipe_results
from ..schema.fields import GRAVITY, JUNCTION, MANHOLE, PRESSURE, PUMP
from ..schema.rules import Rules
from ..stations.catalogue import Catalogue
from .bill import bill_of, pipe_costs
from .checks import check_design
from .filling import NODE_FIELDS, PIPE_FIELDS, filled_fields
from .mains import size_mains
from .prices import Prices
from .reaches import GravityTree, without_guessed_inverts
from .search import PUMPED, Design, Search

_FREE_ROUNDS, _MOST_ROUNDS = 2, 40


@dataclass
class Designed:
    analysis: Analysis
    filled: dict[str, dict[str, Array]]  # role -> input field -> the values chosen; NaN or None for the others
    pipes: Table  # DESIGN_RESULTS for each feature
    cost: float
    errors: int


def design(
    network: Network,
    rules: Rules,
    prices: Prices,
    catalogue: Catalogue | None = None,
    terrain: Table | None = None,
    progress: Progress = no_progress,
) -> Designed:
    """`terrain` holds the `ground` at points `along` each `pipe`, between its manholes."""
    if not known(network.nodes.ground).any():
        message = tr("Design needs ground levels. Set MANHOLE_GROUND to their column in '{layer}', or give a DEM.")
        raise InputError(message.format(layer=network.names["manholes"]))
    with np.errstate(all="ignore"), collector_paused():
        designer = Designer(network, rules, prices, catalogue, terrain)
        best = designer.run(False, part_of(progress, 0, 0.7))
        if best.analysis.loads.by_pump_rate and "kind" in best.filled["manholes"]:
            # Stations change the flows that the search relied on, so it is no longer sure to beat the simple way.
            simple = designer.run(True, part_of(progress, 0.7, 1))
            best = min(best, simple, key=lambda made: (made.errors, made.cost))
        return best


class Designer:
    """Bores and stations change the flows, so it designs and analyses in turn until the flows stay the same."""

    def __init__(
        self,
        network: Network,
        rules: Rules,
        prices: Prices,
        catalogue: Catalogue | None = None,
        terrain: Table | None = None,
    ) -> None:
        self.given = without_guessed_inverts(network)
        self.given.nodes.ground = ground_with_taps(network)
        self.rules, self.prices, self.catalogue, self.terrain = rules, prices, catalogue, terrain
        self.step = rules.design.level_step * network.units.unit("level").factor

    def run(self, simple: bool, progress: Progress = no_progress) -> Designed:
        network = self.given.copy()
        analysis = self._with_mains(network)
        tree, search = (
            GravityTree(self.given, analysis, self.terrain, self.step),
            Search(self.rules, self.prices, self.step, simple),
        )
        kept = np.zeros(len(tree.rows), dtype=bool)
        changed = np.arange(len(tree.rows))
        for number in range(_MOST_ROUNDS):
            report = part_of(progress, 1 - 0.5**number, 1 - 0.5 ** (number + 1))
            designs = search.run(tree.reaches(analysis, self.prices, kept, changed), report)
            network = self._laid(tree, designs)
            before, analysis = analysis, self._with_mains(network)
            differs = _differs(before, analysis, tree)
            if not differs.any():
                break
            if number + 1 >= _FREE_ROUNDS:  # from now on stations stay, so that the rounds come to an end
                lifted = np.array([made.lifted for made in designs], dtype=bool)
                differs, kept = differs | (lifted != kept), lifted
            changed = np.flatnonzero(tree.routes.sum_up(differs))
        return self._finish(analysis, tree, designs)

    def _with_mains(self, network: Network) -> Analysis:
        analysis = analyse(network, self.rules, self._installed_only(network))
        for _ in range(_MOST_ROUNDS if analysis.stations.size or analysis.vacuum.tree.size else 0):
            before = _chosen(network)
            size_mains(network, self.given, analysis, self.step)
            if network.pipes.size > network.feature_count:
                self._unify(network)
            if np.array_equal(before, _chosen(network), equal_nan=True):
                break
            analysis = analyse(network, self.rules, self._installed_only(network))
        return analysis

    def _installed_only(self, network: Network) -> Catalogue | None:
        """Suggesting pumps changes no flow, so it waits until the end."""
        return self.catalogue if "pump_model" in network.columns["manholes"] else None

    def _laid(self, tree: GravityTree, designs: list[Design]) -> Network:
        network, rows = self.given.copy(), tree.rows
        pipes, nodes = network.pipes, network.nodes
        bore, up, down, lifted = (
            np.array([(made.bore, made.up, made.down, made.lifted) for made in designs]).reshape(-1, 4).T
        )
        pumped = bore == PUMPED
        for name, values in zip(PIPE_FIELDS, (np.where(pumped, np.nan, bore), up * self.step, down * self.step)):
            pipes.put(name, rows, first_known(pipes[name][rows], values))
        pipes.put("kind", rows[pumped], PRESSURE)
        nodes.put("kind", pipes.up[rows[pumped]], JUNCTION)
        nodes.put("kind", pipes.up[rows[lifted == 1]], PUMP)
        if pipes.size > network.feature_count:
            self._straighten(network)
        return network

    def _straighten(self, network: Network) -> None:
        """A pipe that is cut into stretches is still straight, down to the first manhole on it that has an invert.
        Its head sinks until it is below all those stretches."""
        pipes, count, heads = network.pipes, network.feature_count, network.first_stretches()
        begin, finish = network.stretch_ends()
        fixed = np.flatnonzero((np.arange(pipes.size) < count) | (pipes.source_dn == ON_LINE))
        first = fixed[group_first(pipes.row[fixed], finish[fixed])][pipes.row]
        low, ahead = pipes.invert_dn[first], 1 - begin / finish[first]
        sunk = group_min(pipes.row, low + (pipes.invert_up - low) / np.where(ahead > 1e-12, ahead, np.nan), count)
        free = np.isnan(self.given.pipes.invert_up[heads]) & (pipes.kind[heads] == GRAVITY) & (pipes.part[heads] < 1)
        pipes.put("invert_up", heads[free], np.floor(sunk[free] / self.step + 1e-6) * self.step)
        self._unify(network)

    @staticmethod
    def _unify(network: Network) -> None:
        """A feature holds one bore and two inverts, so its stretches get what will be read back from those."""
        pipes = network.pipes
        cut = np.flatnonzero(pipes.part < 1)
        pipes.put("diameter", cut, group_max(pipes.row, pipes.diameter, network.feature_count)[pipes.row[cut]])
        lay_stretches(network)

    def _finish(self, analysis: Analysis, tree: GravityTree, designs: list[Design]) -> Designed:
        network, given = analysis.network, self.given
        network.problems = given.problems
        chosen = {name: np.where(np.isnan(given.pipes[name]), network.pipes[name], np.nan) for name in PIPE_FIELDS}
        network.pipes.designed = designed = np.any([known(values) for values in chosen.values()], axis=0)
        analysis = analyse(network, self.rules, self.catalogue)
        network, count, heads = analysis.network, given.feature_count, given.first_stretches()
        pipes, nodes = network.pipes, network.nodes
        check_design(analysis, designed, self.terrain)
        placed = (nodes.kind == PUMP) & (given.nodes.kind != PUMP)
        network.problems.add("station_placed", "manholes", placed & (given.nodes.kind != MANHOLE))
        network.problems.add("station_in_manhole", "manholes", placed & (given.nodes.kind == MANHOLE))

        filled = filled_fields(given, network, chosen)

        governs = np.where(
            designed, np.where(pipes.kind == GRAVITY, None, "velocity"), np.where(known(pipes.diameter), "given", None)
        )
        reasons = np.array([made.reason for made in designs], dtype=object)
        levels_given = known(tree.pipes.invert_up + tree.pipes.invert_dn) | known(tree.pipes.slope_pm)
        governs[tree.rows] = np.where(designed[tree.rows], np.where(levels_given, "fill", reasons), "given")
        governs[analysis.vacuum.tree.rows[designed[analysis.vacuum.tree.rows]]] = self.rules.vacuum.method
        gravity = pipes.kind == GRAVITY
        drop = np.where(gravity, network.lowest_inlet(gravity) - pipes.invert_up, np.nan)
        results = Table(
            count, governs=governs[:count], flush=pipe_results(analysis).too_slow, drop_up=np.round(drop[heads], 6)
        )
        results.pipe_cost = group_sum(pipes.row, pipe_costs(analysis, self.prices), count)
        errors = sum(len(finding.rows) for finding in network.problems.findings if finding.severity == "error")
        return Designed(analysis, filled, results, float(bill_of(analysis, self.prices).cost[-1]), errors)


def _chosen(network: Network) -> Array:
    return np.concatenate(
        [*(network.pipes[name] for name in PIPE_FIELDS), *(network.nodes[name] for name in NODE_FIELDS)]
    )


def _differs(before: Analysis, after: Analysis, tree: GravityTree) -> Array:
    """The pipes for which anything that the search relied on has changed."""
    fork = np.where(tree.pipes.split > 0, tree.side_outlet, END)
    old, new = (
        np.array(
            [item.pipes.q_dry[tree.rows], item.pipes.q_design[tree.rows], pick(item.network.pipes.invert_up, fork)]
        )
        for item in (before, after)
    )
    return ~np.isclose(old, new, rtol=1e-12, atol=0, equal_nan=True).all(axis=0)
