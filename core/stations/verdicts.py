"""Collects the checks that stations fail. Each is a problem, and a word in the station's status and note."""

from __future__ import annotations

from ..findings.flags import Flags
from ..findings.problems import Problems
from ..numerics.arrays import Bools, Ints

# In order of precedence.
STATUSES = (
    "no_data", "no_duty", "vacuum_short", "startup_short", "valve_slow", "no_flow", "undersized", "no_head",
    "too_slow", "too_fast", "well_small", "band_wide", "starved", "off_curve", "unsolved", "floats", "surge_high",
    "no_grinder", "septic", "not_priming", "lifts_high", "friction_high", "evacuation",
)  # fmt: skip


class Verdicts:
    def __init__(self, problems: Problems, node: Ints) -> None:
        self.problems, self.node = problems, node
        self.flags = Flags(len(node), STATUSES)

    def fail(self, code: str, where: Bools, status: str = "", **values: object) -> None:
        """Records a problem, with the values that its message quotes. Sets `status`, or the code if that is a status."""
        self.problems.add(code, "manholes", self.node, where, **values)
        if status or code in STATUSES:
            self.flags.add(status or code, where)
