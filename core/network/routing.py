"""A network made ready for one calculation."""

from __future__ import annotations

from dataclasses import replace

from ..schema.rules import Rules
from .materials import use_materials
from .model import Network, RoutedNetwork
from .records import Nodes, Pipes, RoutedNodes, RoutedPipes, parts_of
from .roles import assign_roles
from .stacked import pool_loads


def route(network: Network, rules: Rules) -> RoutedNetwork:
    """With the loads of points in one place pooled, each node's role, and friction by material. Problems are copied."""
    network = replace(network.copy(), nodes=pool_loads(network.nodes, rules))
    roles = assign_roles(network)
    with_friction, by_material = use_materials(network.pipes, rules, network.problems)
    pipes = RoutedPipes(
        **parts_of(with_friction, Pipes),
        overflow=roles.overflow,
        cycle=roles.cycle,
        live=roles.live,
        by_material=by_material,
    )
    nodes = RoutedNodes(
        **parts_of(network.nodes, Nodes),
        station=roles.station,
        vacuum_station=roles.vacuum_station,
        blocked=roles.blocked,
        group=roles.group,
    )
    return RoutedNetwork(**{**parts_of(network, Network), "pipes": pipes, "nodes": nodes})
