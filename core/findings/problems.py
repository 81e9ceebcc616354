"""Problems as data: a code, features and values. Words are added when they are shown."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Bools, Ints
from ..schema.problem_list import PROBLEMS
from ..schema.units import Units

WHOLE_LAYER = -1
Made = TypeVar("Made")


@dataclass(frozen=True)
class Finding:
    """One problem, on any number of features. An array in `values` has one item for each of `rows`."""

    code: str
    role: str  # pipes or manholes
    rows: Ints
    values: dict[str, Any]

    @property
    def severity(self) -> str:
        return PROBLEMS[self.code][0]

    def value(self, name: str, place: int) -> Any:
        value = self.values.get(name)
        return value[place] if isinstance(value, np.ndarray) else value

    def message(self, place: int, units: Units) -> str:
        values = {name: self.value(name, place) for name in self.values}
        return units.format(tr(PROBLEMS[self.code][1]), **values)


class Problems:
    def __init__(self, findings: list[Finding] | None = None) -> None:
        self.findings = findings or []
        self._derived: tuple[list[Finding], Any] | None = None

    def add(
        self, code: str, role: str, rows: Ints | Bools | Sequence[int], where: Bools | None = None, **values: object
    ) -> None:
        """Records a problem at `rows` (indices or a mask), or at those of them `where` a mask is true.

        Arrays in `values` are as long as `rows`.
        """
        found = np.asarray(rows)
        is_mask = found.dtype == bool
        if is_mask:
            where = found
        if where is not None:
            picked = np.flatnonzero(where)
            found = picked if is_mask else found[picked]
            values = {name: value[picked] if isinstance(value, np.ndarray) else value for name, value in values.items()}
        if len(found):
            self.findings.append(Finding(code, role, found, values))

    def add_general(self, code: str, role: str, **values: object) -> None:
        self.add(code, role, [WHOLE_LAYER], None, **values)

    def copy(self) -> Problems:
        return Problems(list(self.findings))

    def derived(self, make: Callable[[], Made]) -> Made:
        """What `make` gives, which is kept for as long as the findings stay the same."""
        if self._derived is None or list(map(id, self._derived[0])) != list(map(id, self.findings)):
            self._derived = list(self.findings), make()
        return self._derived[1]

    def rows(self, code: str, role: str) -> Ints:
        found = [finding.rows for finding in self.findings if (finding.code, finding.role) == (code, role)]
        return np.concatenate(found) if found else np.zeros(0, dtype=int)

    def at(self, role: str, row: int) -> Iterator[tuple[Finding, int]]:
        for finding in self.findings:
            if finding.role == role:
                for place in np.flatnonzero(finding.rows == row):
                    yield finding, place

    def __len__(self) -> int:
        """The cases recorded. Users see fewer, since `ProblemRows` joins those of one cause."""
        return sum(len(finding.rows) for finding in self.findings)
