"""A network made ready for one calculation."""

from __future__ import annotations

from ..schema.rules import Rules
from .materials import use_materials
from .model import Network, RoutedNetwork
from .roles import assign_roles
from .stacked import pool_loads


def route(network: Network, rules: Rules) -> RoutedNetwork:
    """With the loads of points in one place pooled, each node's role, and friction by material. Problems are copied."""
    network = network.copy()
    pool_loads(network, rules)
    assign_roles(network)
    use_materials(network, rules)
    return network
