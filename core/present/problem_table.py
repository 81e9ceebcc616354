"""A network's problems in words: as a table, and as a digest for the log."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ..basics.progress import Progress, no_progress
from ..basics.text import tr
from ..network.model import Network
from ..numerics.arrays import AnyArray, Floats, Texts
from ..numerics.records import Record
from .map_styles import styles_hint
from .problem_rows import ProblemRows, totals


@dataclass(frozen=True, eq=False)
class ProblemTable(Record):
    """One row for each problem that users see."""

    xy: Floats  # m
    severity: Texts
    code: Texts
    layer: Texts
    feature: Texts
    message: Texts

    def column(self, name: str) -> AnyArray:
        return self.parts()[name]


def problem_results(network: Network, progress: Progress = no_progress) -> ProblemTable:
    """Every problem in words, the gravest first."""
    problems = ProblemRows(network)
    rows, messages = np.arange(problems.size), np.empty(problems.size, dtype=object)
    for row in range(problems.size):
        messages[row] = problems.message(row)
        if not row % 4096:
            progress(row / problems.size)
    return ProblemTable(
        xy=problems.places(rows),
        severity=problems.severity,
        code=problems.code,
        layer=problems.layers(rows),
        feature=problems.features(rows),
        message=messages,
    )


def problem_digest(problems: ProblemTable) -> list[tuple[str, str]]:
    """One severity and line for each kind of problem: its first case, and how many more there are. Then the totals."""
    keys = list(zip(problems.severity.tolist(), problems.code.tolist(), problems.layer.tolist()))
    counts, firsts = Counter(keys), {key: row for row, key in reversed(list(enumerate(keys)))}
    lines = []
    for key, row in sorted(firsts.items(), key=lambda item: item[1]):
        line = ", ".join(filter(None, (problems.layer[row], problems.feature[row]))) + f": {problems.message[row]}"
        if counts[key] > 1:
            line += " " + tr("({count} more like it)").format(count=counts[key] - 1)
        lines.append((problems.severity[row], line))
    if lines:
        lines.append(("note", totals(problems.severity)))
    if any(code == "no_loads" for _, code, _ in counts):
        lines.append(("note", styles_hint()))
    return lines
