"""The whole calculation: network, then flows, then hydraulics. It never changes a design."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .basics.progress import Progress, no_progress, part_of
from .findings.flags import Flags
from .gravity.laying import check_laying
from .gravity.pipes import find_capacities, part_full_flow
from .loads.carry import Loads, carry_loads
from .loads.flows import flows_at_nodes, flows_in_pipes
from .network.model import Network, RoutedNetwork
from .network.outcome import check_yield, keep_telling_problems
from .network.roles import outflow_shares
from .network.routing import route
from .numerics.by_name import parts_of
from .pressure.mains import Grade, Mains
from .pressure.pipes import check_mains, full_flow
from .pressure.shared import PumpsAbove
from .results.nodes import NodeResults, gather_nodes
from .results.pipes import STATUSES, PipeResults, flag_inputs, gather_pipes
from .results.stations import Stations, gather_stations
from .schema.rules import Rules
from .stations.catalogue import Catalogue
from .stations.checks import check_below, check_stations
from .stations.curves import SystemCurves
from .stations.duty import Selection, find_duties, install_pumps, try_catalogue
from .stations.heads import find_heads
from .stations.rates import Delivery
from .stations.running import find_operation, find_retention, find_surges
from .stations.sites import find_sites
from .stations.sized import SizedStations
from .stations.together import solve_together
from .stations.verdicts import Verdicts
from .stations.well import size_shafts, size_wells
from .vacuum.checks import check_vacuum_mains, check_vacuum_stations
from .vacuum.collection import find_collection
from .vacuum.station import size_vacuum_stations, with_tanks
from .vacuum.system import VacuumSystem, solve_vacuum

__all__ = ["STATUSES", "Analysis", "NodeResults", "PipeResults", "Stations", "analyse"]


@dataclass(frozen=True, eq=False)
class Analysis:
    """The results in SI, with the working behind them. `pipes` and `nodes` match the network's row for row."""

    network: RoutedNetwork
    rules: Rules
    catalogue: Catalogue | None
    pipes: PipeResults
    nodes: NodeResults
    stations: Stations
    flags: Flags
    loads: Loads
    mains: Mains
    grade: Grade
    above_mains: PumpsAbove
    curves: SystemCurves
    selection: Selection
    vacuum: VacuumSystem

    def station_at(self, node: int) -> int | None:
        return int(np.searchsorted(self.stations.node, node)) if self.network.nodes.station[node] else None


def analyse(
    network: Network, rules: Rules, catalogue: Catalogue | None = None, progress: Progress = no_progress
) -> Analysis:
    with np.errstate(all="ignore"):  # unknowns travel as NaN
        return _analyse(route(network, rules), rules, catalogue, progress)


def _analyse(network: RoutedNetwork, rules: Rules, catalogue: Catalogue | None, progress: Progress) -> Analysis:
    """No step changes what it is handed. Only `flags`, `verdicts` and the network's problems collect."""
    flags = Flags(network.pipes.size, STATUSES)

    # What the pipes can carry, and the loads that reach them
    capacities = find_capacities(network, rules, flags)
    check_laying(network, rules, capacities.q_full)
    check_yield(network, capacities.calc_slope)
    share = outflow_shares(network, capacities.q_full)
    progress(0.1)
    loads = carry_loads(network, rules, share)
    progress(0.3)

    # The rates of the pumps, and with them the flows everywhere
    mains = Mains(network, rules, share)
    sites = find_sites(network, rules, loads, mains)
    verdicts = Verdicts(network.problems, sites.node)
    collection = find_collection(network, rules, loads, sites)
    curves = SystemCurves(sites, mains)
    installed = install_pumps(sites, curves, catalogue, rules, verdicts)
    delivery = Delivery(network, rules, loads, mains, sites)
    rates = delivery.settle(installed.q_installed, collection.rate, part_of(progress, 0.3, 0.4))
    above_mains = delivery.above_mains(rates)
    main_flows = delivery.main_flows(above_mains)
    delivered = delivery.delivered(rates, main_flows)
    node_flows = flows_at_nodes(loads, delivered, rules)
    pipe_flows = flows_in_pipes(loads, delivered, network.pipes.cycle, rules)
    progress(0.45)

    # Gravity and pressure pipes at those flows
    part_full = part_full_flow(network, rules, capacities, pipe_flows, flags, part_of(progress, 0.45, 0.85))
    grade = mains.grade(main_flows)
    full = full_flow(mains, main_flows, grade)
    check_mains(network, rules, mains, grade, full, flags)

    # Wet wells and pumps
    wells = size_wells(sites, rates, rules.station)
    heads = find_heads(sites, rates, wells, mains, grade)
    selection = try_catalogue(sites, rates, wells, heads, curves, catalogue, rules)
    duties = find_duties(sites, wells, installed, selection, curves, verdicts)
    together = solve_together(sites, rates, wells, heads, duties, mains, grade, above_mains, rules, verdicts)
    progress(0.9)

    # Vacuum sewers
    vacuum = solve_vacuum(network, rules, collection, pipe_flows, sites)
    vacuum_stations = size_vacuum_stations(vacuum, collection, sites, rates, rules)
    check_vacuum_mains(vacuum, rules, network.problems, flags)
    check_vacuum_stations(vacuum.pits, sites, vacuum_stations, rules, verdicts)
    wells = with_tanks(wells, sites, vacuum_stations)

    # The stations at work
    retention = find_retention(sites, wells, loads, mains, rules)
    operation = find_operation(sites, rates, wells, heads, duties, rules)
    surges = find_surges(heads, duties, operation, mains, full.p_max, rules)
    shafts = size_shafts(sites, wells, rules.station)
    sized = SizedStations(
        **parts_of(sites, installed, rates, wells, heads, duties, together, retention, operation, surges, shafts)
    )
    check_stations(sized, rules, verdicts)
    check_below(delivery, rates, duties, delivered, pipe_flows, capacities.q_full, network.problems)

    # One record for each layer of results
    flag_inputs(network, loads, pipe_flows, flags)
    pipes = gather_pipes(network, rules, capacities, pipe_flows, part_full, mains, grade, full, vacuum, flags)
    nodes = gather_nodes(network, node_flows, mains, full, sized)
    stations = gather_stations(sized, vacuum_stations, verdicts)
    keep_telling_problems(network)
    progress(1)
    return Analysis(
        network=network,
        rules=rules,
        catalogue=catalogue,
        pipes=pipes,
        nodes=nodes,
        stations=stations,
        flags=flags,
        loads=loads,
        mains=mains,
        grade=grade,
        above_mains=above_mains,
        curves=curves,
        selection=selection,
        vacuum=vacuum,
    )
