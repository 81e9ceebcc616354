"""Levels: telling a true zero from a blank, and filling a missing invert from what else is known."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..numerics.arrays import (
    Bools,
    Floats,
    Ints,
    blank,
    first_known,
    group_max,
    group_min,
    known,
    mask_of,
    unknown,
    with_values,
)
from ..schema.fields import GRAVITY, PRESSURE, PUMP, VACUUM, VACUUM_STATION, VALVE
from .model import Draft, Network
from .records import Nodes, Pipes

GIVEN, FROM_Z, FROM_NODE, FROM_NEIGHBOUR, FROM_SLOPE, ON_LINE = range(6)  # `source_up` and `source_dn`
_NEAR_INVERT = 3.0  # m; a zero this close to the inverts around it is a level
_NEAR_GROUND = 10.0
_USUAL_DEPTH = 5.0
_SURE = 0.3
_MEETS = 0.05  # m; where 0 stands for unknown, only a level this close bears a zero out
_ZERO, _FLAT = 0.05, 0.001  # m
_LOWEST_Z, _HIGHEST_Z = -500, 8000  # in the layer's unit


def drop_false_zeros(network: Network) -> Network:
    """Makes unknown the zero levels that the levels around them belie."""
    pipes, nodes = network.pipes, network.nodes
    levels = np.concatenate([pipes.invert_up, pipes.invert_dn])
    node_fields = ("ground", "invert", "inlet_lvl", "stop_lvl", "gw_level", "outlet_hgl")
    if not (levels == 0).any() and not any((nodes.column(name) == 0).any() for name in node_fields):
        return network
    node, zero = np.concatenate([pipes.up, pipes.down]), levels == 0
    size, invert_size = _size(levels), _size(nodes.invert)
    at_node = np.fmin(group_min(node, size, nodes.size), np.fmin(invert_size, _size(nodes.inlet_lvl)))
    across = np.roll(first_known(size, at_node[node]), pipes.size)
    beside = np.fmin(
        at_node, group_min(node, np.where(zero & np.tile(pipes.kind == GRAVITY, 2), across, np.nan), nodes.size)
    )
    ground = _size(nodes.ground)
    everything = np.append(size, ground)
    usual = np.nanmedian(everything) if known(everything).any() else np.inf
    anywhere = first_known(beside, group_min(node, across, nodes.size), usual)
    low_lying = np.where(
        known(beside),
        (beside <= _NEAR_INVERT) & ~(ground > _NEAR_GROUND),
        np.where(known(ground), ground <= _USUAL_DEPTH, anywhere <= _NEAR_GROUND),
    )
    # Sewage cannot arrive well below the pipe that takes it away.
    leaving = group_min(pipes.up, np.where(pipes.kind == GRAVITY, pipes.invert_up, np.nan), nodes.size)
    low_lying &= ~(leaving > _SURE) | (nodes.kind == PUMP)
    borne_out = (at_node <= _MEETS) | _passes_zero(network)
    low_lying &= ~_sunk_by_zero(network) | borne_out
    # Two zeros that are surely false show that this layer writes 0 for unknown.
    belied = np.append(node[zero], np.flatnonzero(nodes.invert == 0))
    if len(np.unique(belied[~low_lying[belied]])) >= 2:
        low_lying &= borne_out
    false = zero & ~low_lying[node]
    for name, where in zip(("invert_up", "invert_dn"), false.reshape(2, -1)):
        network = _drop(network, "pipes", name, where)
    lowest = np.fmin(
        group_min(node, np.where(false, np.nan, levels), nodes.size), np.where(low_lying, nodes.invert, invert_size)
    )
    near_sea = first_known(ground, anywhere) <= _NEAR_GROUND
    unknown_ground = ((nodes.ground == 0) & ((lowest > 0) | ~near_sea & known(lowest))).sum() >= 2
    true = {"ground": (lowest < 0) & near_sea & ~unknown_ground, "invert": low_lying, "inlet_lvl": low_lying}
    for name in node_fields:
        network = _drop(network, "manholes", name, (nodes.column(name) == 0) & ~true.get(name, near_sea))
    return network


def _end_levels(network: Network) -> tuple[Floats, Floats]:
    """The inverts of gravity pipes, or else those of their manholes."""
    pipes, invert = network.pipes, network.nodes.invert
    gravity = pipes.kind == GRAVITY
    return (
        np.where(gravity, first_known(pipes.invert_up, invert[pipes.up]), np.nan),
        np.where(gravity, first_known(pipes.invert_dn, invert[pipes.down]), np.nan),
    )


def _sunk_by_zero(network: Network) -> Bools:
    """The nodes where a zero would make the pipe that leaves rise, and both ends of a pipe that is all zero."""
    pipes, (high, low) = network.pipes, _end_levels(network)
    rising = (high == 0) & (low >= 0) & (network.nodes.kind[pipes.up] != PUMP)
    return mask_of(network.nodes.size, np.append(pipes.up[rising], pipes.down[rising & (low == 0)]))


def _passes_zero(network: Network) -> Bools:
    """The nodes where a straight line, from the head of a pipe that comes in to the end of one that leaves, is at zero."""
    pipes, (high, low), size = network.pipes, _end_levels(network), network.nodes.size
    rows = np.flatnonzero((high == 0) & (low < 0))
    depth, run = unknown(size), unknown(size)
    depth[pipes.up[rows]], run[pipes.up[rows]] = low[rows], pipes.length[rows]
    rows = np.flatnonzero((high > 0) & (low == 0))
    node = pipes.down[rows]
    level = depth[node] + (high[rows] - depth[node]) * run[node] / (run[node] + pipes.length[rows] + 1e-9)
    return mask_of(size, node[np.abs(level) <= _MEETS])


def _size(levels: Floats) -> Floats:
    return np.abs(nonzero(levels))


def nonzero(levels: Floats) -> Floats:
    return np.where(levels == 0, np.nan, levels)


def _drop(network: Network, role: str, name: str, where: Bools) -> Network:
    if not where.any():
        return network
    network.problems.add("zero_level", role, where, column=network.columns[role].get(name, name))
    return network.with_unknown(role, name, where)


def usable_z(network: Draft) -> Floats:
    """The lines' Z values in metres; NaN where Z is only a filler, such as a zero that a reprojection has shifted."""
    lines = network.lines
    if not known(lines.z).any():
        return lines.z
    z = np.where((lines.z > _HIGHEST_Z) | (lines.z < _LOWEST_Z), np.nan, lines.z * network.units.unit("level").factor)
    high, low = group_max(lines.owner, z, lines.size), group_min(lines.owner, z, lines.size)
    if not (high - low > _FLAT).any():
        return np.full(len(z), np.nan)
    farthest = np.fmax(np.abs(high), np.abs(low))
    by_the_sea = (farthest > _ZERO) & (farthest <= _NEAR_INVERT)
    return np.where((np.abs(z) <= _ZERO) & ~by_the_sea[lines.owner], np.nan, z)


def z_inverts(network: Draft) -> tuple[Floats, Floats]:
    """Z at each line's first and last vertex, unless the inverts that are given show that Z is something else."""
    pipes = network.pipes
    first, last = network.lines.at_ends(usable_z(network))
    gaps = np.abs(first + last - nonzero(pipes.invert_up) - nonzero(pipes.invert_dn)) / 2
    if known(gaps).any() and np.nanmedian(gaps) > _SURE:
        return blank(pipes.size), blank(pipes.size)
    return first, last


def fill_inverts(network: Network) -> Network:
    """A missing invert comes from the line's Z, the manhole's invert, or on a main from the next pipe."""
    pipes, nodes = network.pipes, network.nodes
    if known(pipes.invert_up + pipes.invert_dn).all():
        return network
    first, last = z_inverts(network)
    # The invert of a wet well or a valve pit is its floor or its liquid level, not a pipe's.
    sunken = np.isin(nodes.kind, (PUMP, VALVE, VACUUM_STATION)) | known(nodes.inlet_lvl)
    main, vacuum = pipes.kind > GRAVITY, pipes.kind == VACUUM
    sunken |= network.has_inlet(~main) & network.has_outlet(pipes.kind == PRESSURE)
    on_mains = np.where(np.tile(main, 2), np.concatenate([pipes.invert_up, pipes.invert_dn]), np.nan)
    shared = group_min(np.concatenate([pipes.up, pipes.down]), on_mains, nodes.size)

    def filled_in(level: Floats, node: Ints, z: Floats, by_node: Floats) -> tuple[Floats, Ints]:
        source = np.full(pipes.size, GIVEN, dtype=np.int8)
        # A given slope outranks the manholes' inverts, which know nothing of drops.
        for code, fallback in (
            (FROM_Z, z),
            (FROM_NEIGHBOUR, np.where(main & ~sunken[node], shared[node], np.nan)),
            (FROM_NODE, np.where(known(pipes.slope_pm) & ~main, np.nan, by_node)),
        ):
            source[np.isnan(level) & known(fallback)] = code
            level = first_known(level, fallback)
        return level, source

    at_head = np.where(vacuum | sunken[pipes.up], np.nan, nodes.invert[pipes.up])
    at_foot = np.where(vacuum | sunken[pipes.down] & main, np.nan, nodes.invert[pipes.down])
    at_foot = first_known(nodes.inlet_lvl[pipes.down], at_foot)
    high, source_up = filled_in(pipes.invert_up, pipes.up, np.where(pipes.reversed, last, first), at_head)
    low, source_dn = filled_in(pipes.invert_dn, pipes.down, np.where(pipes.reversed, first, last), at_foot)
    pipes = replace(pipes, invert_up=high, invert_dn=low, source_up=source_up, source_dn=source_dn)
    return replace(network, pipes=_filled_from_slope(pipes, nodes))


def _filled_from_slope(pipes: Pipes, nodes: Nodes) -> Pipes:
    fall = pipes.slope_pm * pipes.length
    if not known(fall).any():
        return pipes
    neither = np.isnan(pipes.invert_up) & np.isnan(pipes.invert_dn) & known(fall)
    by_manhole = np.where(neither, first_known(nodes.invert[pipes.up], nodes.invert[pipes.down] + fall), np.nan)
    high = first_known(pipes.invert_up, pipes.invert_dn + fall, by_manhole)
    low = first_known(pipes.invert_dn, high - fall)
    return replace(
        pipes,
        invert_up=high,
        invert_dn=low,
        source_up=with_values(pipes.source_up, np.isnan(pipes.invert_up) & known(high), FROM_SLOPE),
        source_dn=with_values(pipes.source_dn, np.isnan(pipes.invert_dn) & known(low), FROM_SLOPE),
    )
