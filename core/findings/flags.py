"""Conditions that hold for some features, turned into a status and a note."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..basics.text import tr
from ..numerics.arrays import Bools, Ints, Texts


class Flags:
    """`statuses` come in order of precedence. Any other flag is a remark: a marked text for the note."""

    def __init__(self, size: int, statuses: Sequence[str]) -> None:
        self.size, self.statuses = size, tuple(statuses)
        self.masks: dict[str, Bools] = {}

    def add(self, name: str, where: Bools, rows: Ints | None = None) -> None:
        """Sets a flag by a mask over all features, or over `rows`."""
        if where.any():
            mask = self.masks.setdefault(name, np.zeros(self.size, dtype=bool))
            mask[where if rows is None else rows[where]] = True

    def clear(self, where: Bools) -> None:
        for mask in self.masks.values() if where.any() else ():
            mask[where] = False

    def has(self, *names: str) -> Bools:
        result = np.zeros(self.size, dtype=bool)
        for name in names:
            result |= self.masks.get(name, False)
        return result

    def texts(self) -> tuple[Texts, Texts]:
        """The first status that applies, and a note with every flag (None where there is none)."""
        names = [name for name in self.statuses if name in self.masks]
        names += [name for name in self.masks if name not in self.statuses]
        key = np.zeros(self.size, dtype=np.int64 if len(names) < 63 else object)
        for bit, name in enumerate(names):
            key[self.masks[name]] += 1 << bit
        keys, which = np.unique(key, return_inverse=True)
        statuses, notes = [], []
        for value in keys:
            present = [name for bit, name in enumerate(names) if int(value) >> bit & 1]
            codes = [name for name in present if name in self.statuses]
            remarks = [tr(name) for name in present if name not in self.statuses]
            statuses.append(codes[0] if codes else "ok")
            notes.append("; ".join(filter(None, [", ".join(codes), *remarks])) or None)
        return np.array(statuses, dtype=object)[which], np.array(notes, dtype=object)[which]
