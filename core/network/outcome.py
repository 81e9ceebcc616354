"""The outcome as a whole. A fault in most of a network lies in its columns, and is told once."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..basics.text import listed, tr
from ..findings.problems import WHOLE_LAYER
from ..matching.feet import STEEPEST
from ..numerics.arrays import Floats, group_min, known
from ..schema.fields import GRAVITY
from .model import Network

_FEW = 0.2  # of the gravity pipes
_MOSTLY = 0.6
_MANY_PIPES = 20
_FAR_UNDER, _FAR_OVER = 30.0, -1.0  # m; the usual depth of no network
_OF_LEVELS = ("adverse", "step_up", "steep", "turned")
_OF_DEPTH = (
    "above_ground",
    "low_cover",
    "very_deep",
    "cover_short",
    "deep",
    "ground_misfit",
    "more_cover_short",
    "more_deep",
)
# A problem of the whole layer, and the problems of single features that it stands for.
_STANDS_FOR = {
    "inverts_swapped": _OF_LEVELS,
    "slopes_absurd": (*_OF_LEVELS, *_OF_DEPTH),
    "levels_apart": _OF_DEPTH,
}
_OF_CELLS = ("no_level", "no_diameter", "zero_level", "placeholder", "outlier", "impossible_value", "not_a_number")


def check_levels(network: Network) -> Network:
    """Levels that cannot be right together are made unknown, so that no number comes of them."""
    pipes, nodes, problems = network.pipes, network.nodes, network.problems
    gravity = pipes.open & (pipes.kind == GRAVITY)
    slopes = ((pipes.invert_up - pipes.invert_dn) / np.maximum(pipes.length, 1e-3))[gravity]
    slopes = slopes[known(slopes)]
    rising, sources = np.count_nonzero(slopes < 0), _level_columns(network)
    if rising >= 3 and rising > _MOSTLY * len(slopes):
        problems.add_general("inverts_swapped", "pipes", count=rising, total=len(slopes), columns=sources)
    elif len(slopes) >= 5 and (usual := np.median(np.abs(slopes))) > STEEPEST:
        problems.add_general("slopes_absurd", "pipes", slope=usual, columns=sources)
        high, low = np.where(gravity, np.nan, pipes.invert_up), np.where(gravity, np.nan, pipes.invert_dn)
        pipes = replace(pipes, invert_up=high, invert_dn=low)
    if "ground" in network.columns["manholes"]:
        depths = nodes.ground - group_min(pipes.up[gravity], pipes.invert_up[gravity], nodes.size)
        depths = depths[known(depths)]
        if len(depths) >= 3 and not _FAR_OVER < (usual := np.median(depths)) < _FAR_UNDER:
            column = network.columns["manholes"]["ground"]
            problems.add_general("levels_apart", "manholes", depth=usual, column=column, columns=sources)
            nodes = replace(nodes, ground=np.full(nodes.size, np.nan))
    return replace(network, pipes=pipes, nodes=nodes)


def _level_columns(network: Network) -> str:
    pipes, manholes = network.columns["pipes"], network.columns["manholes"]
    found = [pipes[name] for name in ("invert_up", "invert_dn", "slope_pm") if name in pipes]
    return ", ".join(found or [manholes[name] for name in ("invert", "depth") if name in manholes] or ["Z"])


def check_yield(network: Network, slopes: Floats) -> None:
    """Says so once where almost no pipe has both a slope and a bore."""
    pipes = network.pipes
    gravity = pipes.open & (pipes.kind == GRAVITY) & (np.arange(pipes.size) < network.feature_count)
    total, whole = gravity.sum(), np.count_nonzero(gravity & known(slopes + pipes.diameter))
    if total >= _MANY_PIPES and whole < _FEW * total:
        bores = network.columns["pipes"].get("diameter", "diameter")
        lacks = [
            tr("{count} lack a usable value in {columns}").format(count=count, columns=columns)
            for columns, values in ((_level_columns(network), slopes), (bores, pipes.diameter))
            if (count := np.count_nonzero(gravity & np.isnan(values)))
        ]
        network.problems.add_general("few_calculated", "pipes", count=whole, total=total, lacks=listed(lacks))


def keep_telling_problems(network: Network) -> None:
    """Drops the problems that one of the whole layer stands for, and those of pipes that are left out."""
    problems, pipes = network.problems, network.pipes
    general = [finding.code for finding in problems.findings if finding.rows[0] == WHOLE_LAYER]
    silent = {code for cause in general for code in _STANDS_FOR.get(cause, ())}
    if "slopes_absurd" in general:
        silent |= {"few_calculated", "no_level"}
    if "few_calculated" in general:  # a fault of a few features is still told there
        most = network.feature_count * 2 / 3
        silent |= {
            finding.code for finding in problems.findings if finding.code in _OF_CELLS and len(finding.rows) > most
        }
        silent |= {"no_level", "no_diameter"} if silent & set(_OF_CELLS) else set()
    kept = []
    for finding in problems.findings:
        if finding.code in silent and (finding.role == "pipes" or finding.code in _OF_DEPTH):
            continue
        if finding.role == "pipes" and finding.rows[0] != WHOLE_LAYER and pipes.left_out[finding.rows].any():
            used = ~pipes.left_out[finding.rows]
            values = {
                name: value[used] if isinstance(value, np.ndarray) else value for name, value in finding.values.items()
            }
            finding = replace(finding, rows=finding.rows[used], values=values)
        kept += [finding] * bool(len(finding.rows))
    problems.findings = kept
