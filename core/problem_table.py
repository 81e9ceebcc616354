"""A network's problems in words: as a table, and as a digest for the log."""

from __future__ import annotations

from collections import Counter

import numpy as np

from .network.model import Network
from .problem_list import SEVERITIES
from .problems import WHOLE_LAYER
from .table import Progress, Table, no_progress
from .text import tr


def problem_results(network: Network, progress: Progress = no_progress) -> Table:
    """Every problem in words, the gravest first, with `xy`."""
    rows, places = [], [np.zeros((0, 2))]
    for finding in sorted(network.problems.findings, key=lambda finding: SEVERITIES.index(finding.severity)):
        table, layer = network.table(finding.role), network.names[finding.role]
        if finding.rows[0] == WHOLE_LAYER:
            features, xy = [None], np.full((1, 2), np.nan)
        else:
            features = table.id[finding.rows].tolist()
            xy = network.point_on(finding.rows, 0.5) if finding.role == "pipes" else table.xy[finding.rows]
        varies = any(isinstance(value, np.ndarray) for value in finding.values.values())
        same = "" if varies else finding.message(0, network.units)
        for place, feature in enumerate(features):
            rows.append((finding.severity, finding.code, layer, feature, same or finding.message(place, network.units)))
            if not place % 4096:
                progress(len(rows) / len(network.problems))
        places.append(xy)
    columns = np.array(rows, dtype=object).reshape(-1, 5).T
    return Table(
        len(rows), xy=np.vstack(places), **dict(zip(("severity", "code", "layer", "feature", "message"), columns))
    )


def problem_digest(problems: Table) -> list[tuple[str, str]]:
    """One severity and line for each kind of problem: its first case, and how many more there are."""
    keys = list(zip(problems.code.tolist(), problems.layer.tolist()))
    counts, firsts = Counter(keys), {key: row for row, key in reversed(list(enumerate(keys)))}
    lines = []
    for key, row in sorted(firsts.items(), key=lambda item: item[1]):
        line = ", ".join(filter(None, (problems.layer[row], problems.feature[row]))) + f": {problems.message[row]}"
        if counts[key] > 1:
            line += " " + tr("({count} more like it)").format(count=counts[key] - 1)
        lines.append((problems.severity[row], line))
    return lines
