"""The problems as users get them: one row for each cause. The log, the layer, the panel and the report all read these."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..basics.text import listed, mark, tr
from ..findings.problems import WHOLE_LAYER, Finding
from ..network.model import Network
from ..numerics.arrays import Floats, Ints, Texts, group_min
from ..schema.problem_list import SEVERITIES
from .problem_causes import BAD_CELLS, NONE, Cases, find_causes

Case = tuple[Finding, int]  # and the place in its rows

# For one fault in two columns.
_OF_BOTH = {
    "no_level": mark(
        "'{first}' and '{second}' are unknown, so this pipe is not checked. Its flow passes on. Fill them in."
    ),
    "zero_level": mark(
        "'{first}' and '{second}' are 0, far from the levels around them, and are taken as unknown. Fill in the true levels."
    ),
    "placeholder": mark("'{first}' and '{second}' hold {value}, which stands for unknown and is taken as such."),
}


@dataclass
class Group:
    """The rows of one problem and severity."""

    severity: str
    code: str
    rows: range

    @property
    def key(self) -> tuple[str, str]:
        return self.severity, self.code


class ProblemRows:
    """The gravest come first. Within a severity, problems of a whole layer lead, and then the most frequent.

    A row is put into words only when it is asked for.
    """

    def __init__(self, network: Network) -> None:
        self.network = network
        self.cases: Cases = network.problems.derived(lambda: find_causes(network))
        cases, findings = self.cases, self.cases.findings
        leaders = np.flatnonzero(cases.leader == np.arange(cases.size))
        ranks = np.array([SEVERITIES.index(finding.severity) for finding in findings], dtype=float)
        rank = group_min(cases.leader, ranks[cases.finding], cases.size)[leaders].astype(int)
        codes = [finding.code for finding in findings]
        kind = rank * len(codes) + np.array([codes.index(code) for code in codes], dtype=int)[cases.finding[leaders]]
        counts = np.bincount(kind)
        general = np.bincount(kind, cases.row[leaders] == WHOLE_LAYER) > 0
        order = np.lexsort((kind, -counts[kind], ~general[kind], rank))
        self.leaders, self.size = leaders[order], len(leaders)
        self.severity = np.array(SEVERITIES, dtype=object)[rank[order]]
        self.code = np.array(codes, dtype=object)[cases.finding[self.leaders]]
        self.role = np.array([finding.role for finding in findings], dtype=object)[cases.finding[self.leaders]]
        self.row = cases.row[self.leaders]  # in the role's table
        starts = np.flatnonzero(np.diff(kind[order], prepend=-1)).tolist()
        self.groups = [
            Group(self.severity[start], self.code[start], range(start, end))
            for start, end in zip(starts, [*starts[1:], self.size])
        ]
        number = np.zeros(cases.size, dtype=int)
        number[self.leaders] = np.arange(self.size)
        self._row_of_case = number[cases.leader]
        told = np.flatnonzero(cases.told)
        self._told = told[np.lexsort((cases.leader[told] != told, self._row_of_case[told]))]
        self._starts = np.searchsorted(self._row_of_case[self._told], np.arange(self.size + 1))
        self._varies = [any(isinstance(value, np.ndarray) for value in item.values.values()) for item in findings]
        self._constant: dict[tuple[int, ...], str] = {}

    def _by_role(self, rows: Ints) -> Iterator[tuple[str, Ints]]:
        """The places in `rows` of each layer's features."""
        for role in set(self.role[rows].tolist()):
            places = np.flatnonzero((self.role[rows] == role) & (self.row[rows] != WHOLE_LAYER))
            if len(places):
                yield role, places

    def layers(self, rows: Ints) -> Texts:
        network, roles = self.network, self.role[rows].tolist()
        names = (
            map(network.layer_of, roles, self.row[rows].tolist()) if network.parts else map(network.names.get, roles)
        )
        return np.array(list(names), dtype=object)

    def features(self, rows: Ints) -> Texts:
        """Ids; None for a whole layer."""
        ids = np.full(len(rows), None, dtype=object)
        for role, places in self._by_role(rows):
            ids[places] = self.network.table(role).id[self.row[rows[places]]]
        return ids

    def places(self, rows: Ints) -> Floats:
        network, xy = self.network, np.full((len(rows), 2), np.nan)
        for role, places in self._by_role(rows):
            own = self.row[rows[places]]
            xy[places] = network.point_on(own, 0.5) if role == "pipes" else network.table(role).column("xy")[own]
        node = self.cases.node[self.leaders[rows]]
        at_node = np.flatnonzero(node != NONE)
        at_node = at_node[np.isfinite(network.nodes.xy[node[at_node], 0])]
        xy[at_node] = network.nodes.xy[node[at_node]]
        return xy

    def find(self, earlier: ProblemRows, row: int) -> int | None:
        """The row of a problem of an earlier calculation, if the feature still has it."""
        alike = np.flatnonzero((self.code == earlier.code[row]) & (self.role == earlier.role[row]))
        alike = alike[self.features(alike) == earlier.features(np.array([row]))[0]]
        return int(alike[np.abs(alike - row).argmin()]) if len(alike) else None

    def pipes_of(self, row: int) -> Ints:
        """Every stretch of the pipes that a problem concerns."""
        cases = self.cases
        features = cases.feature[(self._row_of_case == row) & cases.of_role("pipes")]
        return np.flatnonzero(np.isin(self.network.pipes.row, features))

    def node_of(self, row: int) -> int | None:
        """The node at which a problem lies, if it does."""
        node = self.row[row] if self.role[row] == "manholes" else self.cases.node[self.leaders[row]]
        return int(node) if node >= 0 else None

    def at(self, role: str, row: int) -> list[int]:
        """The problems that concern a node, or the pipe that a stretch is part of."""
        cases = self.cases
        feature = self.network.pipes.row[row] if role == "pipes" else row
        concerned = cases.of_role(role) & (cases.feature == feature)
        if role == "manholes":
            concerned |= cases.node == row
        return np.unique(self._row_of_case[concerned]).tolist()

    def message(self, row: int) -> str:
        cases, told = self.cases, self._told[self._starts[row] : self._starts[row + 1]]
        numbers = tuple(cases.finding[told].tolist())
        if numbers in self._constant:
            return self._constant[numbers]
        message = _words(self.network, [(cases.findings[n], place) for n, place in zip(numbers, cases.place[told])])
        if not any(self._varies[number] for number in numbers):
            self._constant[numbers] = message
        return message


def totals(severities: Texts) -> str:
    counts = {severity: int((severities == severity).sum()) for severity in SEVERITIES}
    return tr("Errors: {error}. Warnings: {warning}. Notes: {note}.").format(**counts)


def _words(network: Network, told: list[Case]) -> str:
    """One message from the cases of one cause, of which the first leads."""
    leader, units = told[0][0], network.units
    if len(told) == 1:
        return leader.message(told[0][1], units)
    if leader.code == "split_assumed":
        shares = sorted(
            f"{network.pipes.id[finding.rows[place]]} {units.text(finding.value('share', place), 'percent')}"
            for finding, place in told
        )
        words = tr("Manhole {node} has several outlets, taken to carry: {shares}. Fill in 'split' to say otherwise.")
        return words.format(node=leader.value("node", told[0][1]), shares=listed(shares))
    if leader.code == "node_absent":
        names = sorted({finding.value("node", place) for finding, place in told})
        pipes = sorted(network.pipes.id[finding.rows[place]] for finding, place in told)
        words = tr("Manhole '{node}' is not in the manhole layer. These pipes are connected by position: {pipes}.")
        if len(names) > 1:
            words = tr("Pipes {pipes} meet here, and name manholes that are not in the manhole layer: '{node}'.")
        return words.format(node="', '".join(names), pipes=listed(pipes))
    return _of_cells(network, told)


def _of_cells(network: Network, told: list[Case]) -> str:
    """Why each cell is unknown, and what is therefore not calculated."""
    explained = {finding.values["column"] for finding, _ in told if finding.code in BAD_CELLS}
    shown = [case for case in told if case[0].code != "no_level" or case[0].values.get("column") not in explained]
    sentences = [finding.message(place, network.units) for finding, place in shown]
    if len(shown) > 1:
        (first, place), (second, other_place) = shown[:2]
        value = first.value("value", place)
        if first.code == second.code and first.code in _OF_BOTH and value == second.value("value", other_place):
            columns = {"first": first.value("column", place), "second": second.value("column", other_place)}
            sentences[:2] = [tr(_OF_BOTH[first.code]).format(value=value, **columns)]
    if len(shown) < len(told) and all(finding.code != "no_level" for finding, _ in shown):
        sentences.append(tr("This pipe is not checked, and its flow passes on."))
    return " ".join(sentences)
