"""The steady inflows of a SWMM model, at the peak of their time patterns."""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Floats
from .swmm_file import Row, upper

_PERIODS = {"MONTHLY": 12, "DAILY": 7, "HOURLY": 24, "WEEKEND": 24}
_WEEKEND = np.array([True, False, False, False, False, False, True])[:, None]  # a week starts on Sunday


class Inflows:
    """`baselines` holds each node's flows, in the file's unit, with their factors by month, weekday and hour."""

    def __init__(self, sections: dict[str, list[Row]]) -> None:
        self._patterns: dict[str, tuple[str, list[float]]] = {}
        for row in sections["PATTERNS"]:
            first = row.key(0) not in self._patterns
            if first:
                self._patterns[row.key(0)] = row.choice(1, tuple(_PERIODS)), []
            self._patterns[row.key(0)][1].extend(row.number(place) for place in range(1 + first, len(row.words)))
        self._factors = lru_cache(maxsize=None)(self._combined)
        self.baselines = defaultdict[str, list[tuple[float, Floats]]](list)
        self.skipped: list[tuple[str, Row]] = []  # with its section, each line that says more than a steady flow
        pollutants = {row.key(0) for row in sections["POLLUTANTS"]}
        for section, place, patterns in (("DWF", 2, 4), ("INFLOWS", 6, 1)):
            flows: dict[str, Row] = {}
            for row in sections[section]:
                if row.key(1).startswith("FLOW") and row.key(1) not in pollutants:
                    flows[row.key(0)] = row  # a later line replaces an earlier one
                else:
                    self.skipped.append((section, row))
            for node, row in flows.items():
                baseline = row.number(place) if section == "DWF" else row.number(place, 0)
                self.baselines[node].append((baseline, self._factors(self._names(row, place + 1, patterns))))
                if baseline < 0 or (section == "INFLOWS" and row.word(2, "")):
                    self.skipped.append((section, row))

    def _names(self, row: Row, start: int, count: int) -> tuple[str, ...]:
        words = [word for word in row.words[start : start + count] if word]
        for word in words:
            if upper(word) not in self._patterns:
                raise row.fault(tr("there is no pattern '{name}'.").format(name=word))
        return tuple(map(upper, words))

    def _combined(self, names: tuple[str, ...]) -> Floats:
        """A pattern counts by its type, not its place, and the last of a type wins. Missing factors are 1."""
        given = dict(self._patterns[name] for name in names)
        monthly, daily, hourly, weekend = (
            np.array((given.get(kind, []) + [1.0] * count)[:count]) for kind, count in _PERIODS.items()
        )
        hours = np.where(_WEEKEND & ("WEEKEND" in given), weekend, hourly)
        return monthly[:, None, None] * daily[:, None] * hours

    def peak(self, node: str) -> float:
        """The most that enters a node in any hour of the year."""
        return float(np.max(sum(max(baseline, 0) * factors for baseline, factors in self.baselines[node])))
