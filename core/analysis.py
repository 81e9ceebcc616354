"""The whole calculation: network, then flows, then hydraulics. It never changes a design."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .basics.progress import Progress, no_progress, part_of
from .basics.text import mark
from .findings.flags import Flags
from .gravity.laying import check_laying
from .gravity.pipes import capacities, part_full_flow
from .loads.carry import Loads
from .loads.peaks import mean_flow, peak_flows
from .network.levels import FROM_NEIGHBOUR, FROM_NODE, FROM_SLOPE, FROM_Z, ON_LINE
from .network.model import NO_HOST, Network
from .network.outcome import check_yield, keep_telling_problems
from .network.repair import INTERPOLATED
from .network.roles import outflow_shares
from .network.routing import route
from .network.use import USES
from .numerics.arrays import above, below, first_known, group_min, known, unknown
from .numerics.graph import END
from .numerics.table import Array, Table
from .pressure.mains import Grade, Mains
from .pressure.pipes import pressure_results
from .schema.fields import GRAVITY, PIPE_KINDS
from .schema.result_fields import PIPE_RESULTS
from .schema.rules import Rules
from .stations.catalogue import Catalogue
from .stations.checks import StationChecks, check_stations
from .stations.duty import Selection, SystemCurves, choose_pumps, install_pumps
from .stations.heads import add_heads, add_running, add_surge
from .stations.rates import GOVERNORS, Delivery
from .stations.sites import station_table
from .stations.together import solve_together
from .stations.well import size_shafts, size_wells
from .vacuum.system import VacuumSystem

STATUSES = ("no_data", "adverse", "no_flow", "surcharged", "too_slow", "too_full", "too_fast", "low_shear")

PipeResults = NodeResults = Stations = Table


@dataclass
class Analysis:
    """The results in SI, with the working behind them. `pipes` and `nodes` match the network's tables row for row."""

    network: Network
    rules: Rules
    catalogue: Catalogue | None
    pipes: Table
    nodes: Table
    stations: Table
    flags: Flags
    loads: Loads
    mains: Mains
    grade: Grade
    above_mains: Table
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


def _analyse(network: Network, rules: Rules, catalogue: Catalogue | None, progress: Progress) -> Analysis:
    pipes = Table(network.pipes.size)
    for name, field in PIPE_RESULTS.items():
        if field.is_number and name not in ("calc_len", "calc_slope", "q_full", "v_full", "pop_total", "q_mean"):
            pipes[name] = unknown(pipes.size)
    flags = Flags(pipes.size, STATUSES)
    capacities(network, rules, pipes, flags)
    check_laying(network, rules, pipes.q_full)
    check_yield(network, pipes.calc_slope)
    share = outflow_shares(network, pipes.q_full)
    progress(0.1)
    loads = Loads(network, rules, share)
    progress(0.3)

    mains = Mains(network, rules, share)
    stations = station_table(network, rules, loads, mains)
    checks, curves = StationChecks(network, stations), SystemCurves(stations, mains)
    vacuum = VacuumSystem(network, rules, loads, stations)
    install_pumps(checks, rules, curves, catalogue)
    delivery = Delivery(network, rules, loads, mains, stations)
    delivery.settle(part_of(progress, 0.3, 0.4))
    main_flows = delivery.main_flows(stations.q_pump)
    pumped = delivery.pumped_flows(stations.q_pump, main_flows)
    nodes = _set_flows(network, rules, loads, pumped, pipes)
    progress(0.45)

    part_full_flow(network, rules, pipes, flags, part_of(progress, 0.45, 0.85))
    grade = pressure_results(network, rules, mains, main_flows, pipes, flags)
    joints = np.flatnonzero((mains.leaving != END) & ~network.nodes.station)
    nodes.q_dry[joints] = nodes.q_design[joints] = pipes.q_design[mains.rows[mains.leaving[joints]]]
    size_wells(stations, rules)
    add_heads(stations, mains, grade)
    selection = choose_pumps(checks, rules, curves, catalogue)
    above_mains = delivery.above_mains(stations.q_pump)
    solve_together(checks, rules, mains, grade, above_mains)
    progress(0.9)
    vacuum.solve(pipes, flags, checks)
    add_running(stations, rules, loads, mains)
    add_surge(stations, rules, mains, pipes.p_max[mains.rows])
    size_shafts(stations, rules)
    check_stations(checks, rules)
    _check_below(network, delivery, nodes, pipes)

    stations.governs = np.array(GOVERNORS, dtype=object)[stations.governor]
    stations.status, stations.note = checks.flags.texts()
    _finish_pipes(network, loads, pipes, flags)
    _finish_nodes(network, nodes, stations)
    keep_telling_problems(network)
    progress(1)
    return Analysis(
        network,
        rules,
        catalogue,
        pipes,
        nodes,
        stations,
        flags,
        loads,
        mains,
        grade,
        above_mains,
        curves,
        selection,
        vacuum,
    )


def _set_flows(network: Network, rules: Rules, loads: Loads, pumped: tuple[Array, Array], pipes: Table) -> Table:
    """Adds the flows to the pipes' results, and gives the nodes' results."""
    nodes = Table(network.nodes.size)
    for table, total, peaked, delivered in (
        (nodes, loads.total_nodes, loads.peaked_nodes, pumped[0]),
        (pipes, loads.total_pipes, loads.peaked_pipes, pumped[1]),
    ):
        table.pop_total, table.q_mean, table.delivered = np.array(total.people), mean_flow(total, rules), delivered
        table.pumped = delivered if loads.by_pump_rate else np.zeros(table.size)
        table.q_dry, table.q_design = (flow + table.pumped for flow in peak_flows(peaked, rules))
    for name in ("pop_total", "q_mean", "q_dry", "q_design"):
        pipes[name][network.pipes.cycle] = np.nan
    return nodes


def _check_below(network: Network, delivery: Delivery, nodes: Table, pipes: Table) -> None:
    """The pumps' own rates, and the larger duty flows of suggested pumps, against the capacity below them."""
    stations, capacity = delivery.stations, pipes.q_full * 1e3
    flooded = above(pipes.delivered * 1e3, capacity)
    if not delivery.loads.by_pump_rate:
        network.problems.add("pump_exceeds_sewer", "pipes", flooded, rate=pipes.delivered, capacity=pipes.q_full)
    duty = np.fmax(stations.q_pump, stations.q_duty)
    arriving = nodes.delivered
    if (duty > stations.q_pump).any():
        arriving, flow = delivery.pumped_flows(duty, delivery.main_flows(duty))
        if delivery.loads.by_pump_rate:
            flooded, flow = above(pipes.q_design * 1e3, capacity), flow + pipes.q_design - pipes.pumped
        network.problems.add(
            "duty_exceeds_sewer", "pipes", above(flow * 1e3, capacity) & ~flooded, flow=flow, capacity=pipes.q_full
        )
    arriving = arriving[stations.node]
    network.problems.add(
        "pump_exceeds_station", "manholes", stations.node, above(arriving * 1e3, duty * 1e3), flow=arriving, rate=duty
    )


def _finish_pipes(network: Network, loads: Loads, results: Table, flags: Flags) -> None:
    pipes = network.pipes
    looped = pipes.up == pipes.down
    for remark, where in (
        (mark("no diameter"), np.isnan(pipes.diameter)),
        (mark("unknown kind"), pipes.kind < 0),
        (mark("unreadable 'closed'"), pipes.faulty_closed),
        (mark("part of a cycle"), pipes.cycle),
        (mark("duplicate"), pipes.duplicate),
        (mark("both ends at one node"), looped),
        (
            mark("unknown flow from a station upstream"),
            np.isnan(results.delivered) & (pipes.kind == GRAVITY) & loads.by_pump_rate,
        ),
    ):
        flags.add(remark, where)
        flags.add("no_data", where)
    column = network.columns["pipes"].get("diameter", "diameter")
    network.problems.add("no_diameter", "pipes", np.isnan(pipes.diameter) & ~pipes.faulty_diameter, column=column)
    flags.add("no_flow", (pipes.closed == 1) | pipes.overflow)
    flags.add(mark("closed"), pipes.closed == 1)
    flags.add(mark("a load upstream could not be read"), loads.incomplete)
    for source, remark in (
        (FROM_Z, mark("invert from the line's Z")),
        (FROM_NODE, mark("invert from the manhole")),
        (FROM_NEIGHBOUR, mark("invert from the next pipe")),
        (FROM_SLOPE, mark("invert from the slope")),
        (ON_LINE, mark("invert from a manhole on the line")),
    ):
        flags.add(remark, (pipes.source_up == source) | (pipes.source_dn == source))
    if "repair" in network.columns["pipes"]:
        flags.add(mark("invert interpolated"), np.array([INTERPOLATED in (text or "") for text in pipes.repair]))
    flags.add(mark("friction by material"), pipes.by_material)
    flags.add(mark("calculated as a 2:3 egg of its height"), pipes.odd_egg)
    _flag_left_out(pipes, flags)
    results.calc_state = np.array(USES, dtype=object)[pipes.use]
    checked = known(results.velocity) & ~flags.has(*STATUSES[:3])
    slow = checked & below(results.velocity, results.v_min)
    flags.add("too_slow", slow)
    results.too_slow = np.where(checked, slow, np.nan)
    results.calc_len, results.reversed = pipes.length, pipes.reversed
    results.calc_kind = np.array([*PIPE_KINDS, None, None], dtype=object)[pipes.kind]
    results.node_up, results.node_dn = network.nodes.id[pipes.up], network.nodes.id[pipes.down]
    results.status, results.note = flags.texts()


def _flag_left_out(pipes: Table, flags: Flags) -> None:
    """Whatever else is wrong with such a pipe no longer matters."""
    flags.clear(pipes.left_out)
    flags.add("no_flow", pipes.left_out)
    for use, remark in enumerate((mark("abandoned"), mark("proposed"), mark("of another system")), start=1):
        flags.add(remark, pipes.use == use)


def _finish_nodes(network: Network, results: Table, stations: Table) -> None:
    pipes, nodes = network.pipes, network.nodes
    lowest = group_min(np.append(pipes.up, pipes.down), np.append(pipes.invert_up, pipes.invert_dn), nodes.size)
    lowest = np.fmin(lowest, nodes.invert)
    lowest[stations.node] = first_known(stations.lvl_floor, lowest[stations.node])
    results.lowest, results.calc_depth = lowest, nodes.ground - lowest
    network.problems.add("above_ground", "manholes", results.calc_depth < 0, ground=nodes.ground, invert=lowest)
    results.put("q_pump", stations.node, stations.q_pump)
    results.put("pump_head", stations.node, stations.pump_head)
    guests = np.flatnonzero(nodes.host != NO_HOST)
    for name, column in results.columns().items() if len(guests) else ():
        results.put(name, guests, column[nodes.host[guests]])
