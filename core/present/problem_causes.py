"""Which of the recorded problems share a cause.

Every check records what it sees, so one fault leaves many cases: at both ends of a pipe, on each of its stretches, in
each later check that misses the value. Here each case is put under the one that tells most of the cause.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..findings.problems import WHOLE_LAYER, Finding
from ..network.model import Network
from ..numerics.arrays import Bools, Floats, Ints, Texts, first_known, group_first, mask_of, spread
from ..numerics.graph import parts

NONE = -1
# Each of these says why a cell of its `column` is taken as unknown.
BAD_CELLS = ("not_a_number", "ambiguous_number", "impossible_value", "placeholder", "outlier", "zero_level")

_OF_SLOPE = ("adverse", "steep", "step_up")
# A problem, and those on the same feature that add nothing to it.
_EXPLAINS = {
    "duplicate_pipe": ("no_level", "no_diameter", "no_width", "zero_level", "placeholder", *_OF_SLOPE),
    "zero_length": ("length_differs", *_OF_SLOPE),
    "no_geometry": ("manhole_unconnected",),
    "design_no_ground": ("no_level",),
    "design_step": ("step_up",),
    "inlet_above_ground": ("above_ground",),
}
# Inputs whose bad cells make one problem of a feature, with the problems that say the input is missing.
_INPUTS = (
    ("pipes", ("invert_up", "invert_dn"), ("no_level", "summit_unknown")),
    ("pipes", ("width",), ("no_width",)),
    ("pipes", ("diameter", "width"), ()),
    ("pipes", ("lifts",), ("no_lifts",)),
    ("manholes", ("ground", "invert", "depth"), ("no_pit_level", "dem_gap")),
    ("manholes", ("inlet_lvl",), ("no_inlet",)),
    ("manholes", ("stop_lvl",), ("no_stop_level",)),
)
_LIMITS = ("limit", "least", "rating", "capacity")


class Cases:
    """One item for each feature of each finding. A case with `leader` equal to its own index leads a cause."""

    def __init__(self, network: Network) -> None:
        self.findings = findings = list(network.problems.findings)
        self.finding, self.place = spread(np.array([len(finding.rows) for finding in findings], dtype=int))
        self.size = len(self.finding)
        self.row = np.concatenate([np.zeros(0, dtype=int), *(finding.rows for finding in findings)]).astype(int)
        self.feature = self.row.copy()  # a stretch's is its pipe
        stretches = self.of_role("pipes") & (self.row >= network.feature_count)
        self.feature[stretches] = network.pipes.row[self.row[stretches]]
        self.leader = np.arange(self.size)
        self.told = np.ones(self.size, dtype=bool)  # it adds something to its cause's message
        self.node = np.full(self.size, NONE)  # where a pipe's problem lies at a node

    def where(self, findings: Iterable[bool]) -> Bools:
        return np.array(list(findings), dtype=bool)[self.finding]

    def of_role(self, role: str) -> Bools:
        return self.where(finding.role == role for finding in self.findings)

    def leading(self, role: str, codes: Iterable[str], columns: Iterable[str] | None = None) -> Ints:
        """The cases of these problems that are under no other yet."""
        found = np.flatnonzero(
            self.where(
                finding.role == role
                and finding.code in codes
                and (columns is None or _scalar_text(finding, "column") in columns)
                for finding in self.findings
            )
        )
        return found[(self.leader[found] == found) & (self.row[found] != WHOLE_LAYER)]

    def texts(self, cases: Ints, name: str) -> Texts:
        """One of the values in these cases' messages."""
        texts = np.empty(len(cases), dtype=object)
        for number in np.unique(self.finding[cases]):
            own, value = self.finding[cases] == number, self.findings[number].values.get(name)
            texts[own] = value[self.place[cases[own]]] if isinstance(value, np.ndarray) else value
        return texts

    def put_under(self, cases: Ints, keys: Ints, leaders: Ints, leader_keys: Ints, told: bool = False) -> None:
        """Puts each case under the first of `leaders` that has its key, if there is one."""
        if not len(cases) or not len(leaders):
            return
        present, firsts = np.unique(leader_keys, return_index=True)
        place = np.minimum(np.searchsorted(present, keys), len(present) - 1)
        leader = leaders[firsts[place]]
        moved = (present[place] == keys) & (leader != cases)
        self.leader[cases[moved]], self.told[cases[moved]] = leader[moved], told

    def join(self, cases: Ints, keys: Ints, told: bool = False) -> None:
        """Makes one cause of the cases with one key, led by the first of them."""
        self.put_under(cases, keys, cases, keys, told)


def find_causes(network: Network) -> Cases:
    cases = Cases(network)
    _drop_levels_between_stretches(network, cases)
    _join_repeats(cases)
    for role in ("pipes", "manholes"):
        for code, explained in _EXPLAINS.items():
            _explain(cases, cases.leading(role, explained), cases.leading(role, [code]))
    for role, fields, missing in _INPUTS:
        _join_bad_cells(network, cases, role, fields, missing)
    _join_missing_manholes(network, cases)
    _explain(cases, cases.leading("manholes", ["node_made"]), cases.leading("manholes", ["dead_end"]))
    _join_rings_and_forks(network, cases)
    idle = cases.leading("manholes", ["no_inflow"])
    unloaded = np.flatnonzero(cases.where(finding.code == "no_loads" for finding in cases.findings))
    cases.put_under(idle, idle * 0, unloaded, unloaded * 0)
    while (cases.leader[cases.leader] != cases.leader).any():
        cases.leader = cases.leader[cases.leader]
    return cases


def _scalar_text(finding: Finding, name: str) -> str:
    value = finding.values.get(name)
    return value if isinstance(value, str) else ""


def _numbered(texts: Texts) -> Ints:
    """A number for each text, the same for equal ones."""
    numbers: dict[object, int] = {}
    return np.array([numbers.setdefault(text, len(numbers)) for text in texts.tolist()], dtype=np.int64)


def _explain(cases: Cases, explained: Ints, causes: Ints) -> None:
    cases.put_under(explained, cases.feature[explained], causes, cases.feature[causes])


def _by_id(network: Network, cases: Cases, found: Ints) -> Ints:
    """Cases of pipes in an order that does not depend on that of the features."""
    return found[np.argsort(network.pipes.id[cases.row[found]].astype(str), kind="stable")]


def _drop_levels_between_stretches(network: Network, cases: Cases) -> None:
    """One unknown invert leaves every level along a cut pipe unknown. The other end's column is not to blame."""
    if network.pipes.size == network.feature_count:
        return
    found = cases.leading("pipes", ["no_level"])
    upper = np.isin(
        found, cases.leading("pipes", ["no_level"], [network.columns["pipes"].get("invert_up", "invert_up")])
    )
    begin, finish = (along[cases.row[found]] for along in network.stretch_ends())
    at_end = np.where(upper, begin == 0, finish == 1)
    _explain(cases, found[~at_end], found[at_end])


def _excess(finding: Finding) -> Floats:
    """How far each case is from its limit, or from zero: its message's first number tells."""
    numbers = {
        name: value
        for name, value in finding.values.items()
        if isinstance(value, float) or isinstance(value, np.ndarray) and value.dtype.kind == "f"
    }
    measure = next((value for name, value in numbers.items() if name not in _LIMITS), 0.0)
    limit = next((value for name, value in numbers.items() if name in _LIMITS), 0.0)
    return np.broadcast_to(first_known(np.abs(measure - limit), 0), len(finding.rows))


def _join_repeats(cases: Cases) -> None:
    """The same problem more than once on a feature, as on each stretch of a pipe, is told where it is worst."""
    if not cases.size:
        return
    subjects = np.empty(len(cases.findings), dtype=object)
    subjects[:] = [
        "\0".join([finding.role, finding.code, *(_scalar_text(finding, name) for name in finding.values)])
        for finding in cases.findings
    ]
    keys = _numbered(subjects)[cases.finding] * (cases.feature.max() + 2) + cases.feature + 1
    found = np.flatnonzero((cases.leader == np.arange(cases.size)) & (cases.row != WHOLE_LAYER))
    _, group, counts = np.unique(keys[found], return_inverse=True, return_counts=True)
    found, group = found[counts[group] > 1], group[counts[group] > 1]
    # Cases that name different things, such as the manholes at a pipe's two ends, are no repeats.
    for name in {
        name
        for number in np.unique(cases.finding[found])
        for name, value in cases.findings[number].values.items()
        if isinstance(value, np.ndarray) and value.dtype.kind in "OU"
    }:
        group = np.unique(group * len(found) + _numbered(cases.texts(found, name)), return_inverse=True)[1]
    excess = np.concatenate([_excess(finding) for finding in cases.findings])
    worst = group_first(group, -excess[found])
    cases.put_under(found, group, found[worst], group[worst])


def _join_bad_cells(
    network: Network, cases: Cases, role: str, fields: tuple[str, ...], missing: tuple[str, ...]
) -> None:
    columns = [network.columns.get(role, {}).get(name, name) for name in fields]
    found = np.concatenate(
        [*(cases.leading(role, BAD_CELLS, [name]) for name in columns), cases.leading(role, missing)]
    )
    cases.join(found, cases.feature[found], told=True)


def _join_missing_manholes(network: Network, cases: Cases) -> None:
    """Every pipe that names a missing manhole says so, and so does the node that was made in its place."""
    found = _by_id(network, cases, cases.leading("pipes", ["node_absent"]))
    if not len(found):
        return
    pipes, ids, feature, name = network.pipes, network.nodes.id, cases.feature[found], cases.texts(found, "node")
    first_stretch = group_first(pipes.row, network.stretch_ends()[0])
    up, down = pipes.up[first_stretch[feature]], pipes.down[feature]
    starts = pipes.from_node[feature] == name
    other = np.where(starts, pipes.to_node[feature], pipes.from_node[feature])
    turned = mask_of(pipes.size, network.problems.rows("turned", "pipes"))[feature]
    cases.node[found] = node = np.select(
        [ids[up] == name, ids[down] == name, ids[down] == other, ids[up] == other],
        [up, down, up, down],
        np.where(starts != turned, up, down),
    )
    cases.join(found, node, told=True)
    made = cases.leading("manholes", ["node_made"])
    cases.put_under(made, cases.row[made], found, node)


def _join_rings_and_forks(network: Network, cases: Cases) -> None:
    pipes = network.pipes
    for code in ("cycle", "open_loop"):
        found = _by_id(network, cases, cases.leading("pipes", [code]))
        if len(found):
            rows = network.problems.rows(code, "pipes")
            ring = parts(pipes.up[rows], pipes.down[rows], network.nodes.size)[pipes.up[cases.row[found]]]
            cases.join(found, ring.astype(np.int64) * len(found) + _numbered(cases.texts(found, "pipes")))
    found = _by_id(network, cases, cases.leading("pipes", ["split_assumed"]))
    if len(found):
        cases.node[found] = pipes.up[cases.row[found]]
        cases.join(found, cases.node[found], told=True)
