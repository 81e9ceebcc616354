"""Design: fills in what is blank, keeps what is given, and analyses the result."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..analysis import Analysis, analyse
from ..basics.collector import collector_paused
from ..basics.errors import InputError
from ..basics.progress import Progress, no_progress, part_of
from ..basics.text import tr
from ..network.along import lay_stretches
from ..network.levels import ON_LINE
from ..network.model import Network
from ..network.trees import pick
from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    Texts,
    first_known,
    group_first,
    group_max,
    group_min,
    group_sum,
    known,
    with_values,
)
from ..numerics.graph import END
from ..numerics.table import Table
from ..present.outputs import pipe_results
from ..schema.fields import GRAVITY, JUNCTION, MANHOLE, PRESSURE, PUMP
from ..schema.rules import Rules
from ..stations.catalogue import Catalogue
from .bill import bill_of, pipe_costs
from .checks import check_design
from .filling import NODE_FIELDS, PIPE_FIELDS, Filled, filled_fields, newly_known
from .given import Terrain, given_for_design
from .mains import size_mains
from .prices import Prices
from .reaches import bore_options, reaches_of
from .search import PUMPED, Design, Search
from .tree import GravityTree, gravity_tree, relief_of, station_sites

_FREE_ROUNDS, _MOST_ROUNDS = 2, 40


@dataclass(frozen=True, eq=False)
class Designed:
    analysis: Analysis
    filled: Filled
    pipes: Table  # DESIGN_RESULTS for each feature
    cost: float
    errors: int


def design(
    network: Network,
    rules: Rules,
    prices: Prices,
    catalogue: Catalogue | None = None,
    terrain: Terrain | None = None,
    progress: Progress = no_progress,
) -> Designed:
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
        terrain: Terrain | None = None,
    ) -> None:
        self.given = given_for_design(network)
        self.rules, self.prices, self.catalogue, self.terrain = rules, prices, catalogue, terrain
        self.step = rules.design.level_step * network.units.unit("level").factor

    def run(self, simple: bool, progress: Progress = no_progress) -> Designed:
        given, prices, step = self.given, self.prices, self.step
        analysis = self._with_mains(given.network)
        tree = gravity_tree(given, analysis)
        relief = relief_of(tree, given.network, self.terrain, self.rules)
        sites = station_sites(tree, given.network, self.rules)
        search = Search(self.rules, prices, step, simple)
        kept: Bools = np.zeros(tree.size, dtype=bool)
        widest: Floats = np.zeros(tree.size)
        changed: Ints = np.arange(tree.size)
        for number in range(_MOST_ROUNDS):
            report = part_of(progress, 1 - 0.5**number, 1 - 0.5 ** (number + 1))
            options, widest = bore_options(tree, relief, analysis, changed, widest, step)
            designs = search.run(reaches_of(tree, relief, sites, options, kept, analysis, prices, step), report)
            before, analysis = analysis, self._with_mains(self._laid(tree, designs))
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
            network = size_mains(network, self.given, analysis, self.step)
            if network.pipes.size > network.feature_count:
                network = _unified(network)
            if np.array_equal(before, _chosen(network), equal_nan=True):
                break
            analysis = analyse(network, self.rules, self._installed_only(network))
        return analysis

    def _installed_only(self, network: Network) -> Catalogue | None:
        """Suggesting pumps changes no flow, so it waits until the end."""
        return self.catalogue if "pump_model" in network.columns["manholes"] else None

    def _laid(self, tree: GravityTree, designs: list[Design]) -> Network:
        network, rows, own = self.given.network, tree.rows, tree.pipes
        pipes, nodes = network.pipes, network.nodes
        bore, up, down, lifted = (
            np.array([(made.bore, made.up, made.down, made.lifted) for made in designs]).reshape(-1, 4).T
        )
        pumped = bore == PUMPED
        pipes = replace(
            pipes,
            diameter=with_values(pipes.diameter, rows, first_known(own.diameter, np.where(pumped, np.nan, bore))),
            invert_up=with_values(pipes.invert_up, rows, first_known(own.invert_up, up * self.step)),
            invert_dn=with_values(pipes.invert_dn, rows, first_known(own.invert_dn, down * self.step)),
            kind=with_values(pipes.kind, rows[pumped], PRESSURE),
        )
        kind = with_values(nodes.kind, own.up[pumped], JUNCTION)
        kind[own.up[lifted == 1]] = PUMP
        network = replace(network, pipes=pipes, nodes=replace(nodes, kind=kind))
        return self._straightened(network) if pipes.size > network.feature_count else network

    def _straightened(self, network: Network) -> Network:
        """A pipe that is cut into stretches is still straight, down to the first manhole on it that has an invert.
        Its head sinks until it is below all those stretches."""
        pipes, count, heads = network.pipes, network.feature_count, network.first_stretches()
        begin, finish = network.stretch_ends()
        fixed = np.flatnonzero((np.arange(pipes.size) < count) | (pipes.source_dn == ON_LINE))
        first = fixed[group_first(pipes.row[fixed], finish[fixed])][pipes.row]
        low, ahead = pipes.invert_dn[first], 1 - begin / finish[first]
        sunk = group_min(pipes.row, low + (pipes.invert_up - low) / np.where(ahead > 1e-12, ahead, np.nan), count)
        free = (np.isnan(self.given.network.pipes.invert_up) & (pipes.kind == GRAVITY) & (pipes.part < 1))[heads]
        invert_up = with_values(pipes.invert_up, heads[free], np.floor(sunk[free] / self.step + 1e-6) * self.step)
        return _unified(replace(network, pipes=replace(pipes, invert_up=invert_up)))

    def _finish(self, analysis: Analysis, tree: GravityTree, designs: list[Design]) -> Designed:
        given, laid = self.given.network, analysis.network.pipes
        chosen = [known(newly_known(given.pipes.column(name), laid.column(name))) for name in PIPE_FIELDS]
        laid = replace(laid, designed=np.logical_or.reduce(chosen))
        analysis = analyse(replace(analysis.network, pipes=laid, problems=given.problems), self.rules, self.catalogue)
        network = analysis.network
        check_design(analysis, self.given.floor, self.terrain)
        placed = (network.nodes.kind == PUMP) & (given.nodes.kind != PUMP)
        network.problems.add("station_placed", "manholes", placed & (given.nodes.kind != MANHOLE))
        network.problems.add("station_in_manhole", "manholes", placed & (given.nodes.kind == MANHOLE))
        return Designed(
            analysis=analysis,
            filled=filled_fields(given, network),
            pipes=_design_results(analysis, _governing(analysis, tree, designs), self.prices),
            cost=float(bill_of(analysis, self.prices)["cost"][-1]),
            errors=sum(len(finding.rows) for finding in network.problems.findings if finding.severity == "error"),
        )


def _unified(network: Network) -> Network:
    """A feature holds one bore and two inverts, so its stretches get what will be read back from those."""
    pipes = network.pipes
    widest = group_max(pipes.row, pipes.diameter, network.feature_count)[pipes.row]
    pipes = replace(pipes, diameter=np.where(pipes.part < 1, widest, pipes.diameter))
    return lay_stretches(replace(network, pipes=pipes))


def _governing(analysis: Analysis, tree: GravityTree, designs: list[Design]) -> Texts:
    """What decided each pipe."""
    pipes, vacuum = analysis.network.pipes, analysis.vacuum.tree.rows
    governs = np.full(pipes.size, None, dtype=object)
    governs[pipes.designed & (pipes.kind != GRAVITY)] = "velocity"
    governs[~pipes.designed & known(pipes.diameter)] = "given"
    reasons = np.array([made.reason for made in designs], dtype=object)
    levels_given = known(tree.pipes.invert_up + tree.pipes.invert_dn) | known(tree.pipes.slope_pm)
    governs[tree.rows] = np.where(pipes.designed[tree.rows], np.where(levels_given, "fill", reasons), "given")
    governs[vacuum[pipes.designed[vacuum]]] = analysis.rules.vacuum.method
    return governs


def _design_results(analysis: Analysis, governs: Texts, prices: Prices) -> Table:
    network = analysis.network
    pipes, count = network.pipes, network.feature_count
    gravity = pipes.kind == GRAVITY
    drop = np.where(gravity, network.lowest_inlet(gravity) - pipes.invert_up, np.nan)
    return Table(
        count,
        governs=governs[:count],
        flush=pipe_results(analysis).too_slow,
        drop_up=np.round(drop[network.first_stretches()], 6),
        pipe_cost=group_sum(pipes.row, pipe_costs(analysis, prices), count),
    )


def _chosen(network: Network) -> Floats:
    return np.concatenate(
        [*(network.pipes.column(name) for name in PIPE_FIELDS), *(network.nodes.column(name) for name in NODE_FIELDS)]
    )


def _differs(before: Analysis, after: Analysis, tree: GravityTree) -> Bools:
    """The pipes for which anything that the search relied on has changed."""
    fork = np.where(tree.pipes.split > 0, tree.side_outlet, END)
    old, new = (
        np.array(
            [item.pipes.q_dry[tree.rows], item.pipes.q_design[tree.rows], pick(item.network.pipes.invert_up, fork)]
        )
        for item in (before, after)
    )
    return ~np.isclose(old, new, rtol=1e-12, atol=0, equal_nan=True).all(axis=0)
