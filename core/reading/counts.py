"""Lists of named things, such as "2 bend90, check, gate", summed from a table."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ..numerics.arrays import Floats, Texts, blank, filled, unknown
from .words import plain

# Loss coefficients after EN 12056-4.
FITTINGS = {
    "gate": 0.5, "check": 2.2, "bend90": 0.5, "bend45": 0.3, "outlet": 1.0, "enlargement": 0.3,
    "tee_through45": 0.3, "tee_through90": 0.5, "tee_branch45": 0.6, "tee_branch90": 1.0, "tee_opposed": 1.3,
}  # fmt: skip
# Discharge units after PN-92/B-01707, and EN 12056-2 system I.
FIXTURES = {
    "pn92": {"basin": 0.5, "sink": 1.0, "dishwasher": 1.0, "washer": 1.0, "bath": 1.0, "shower": 1.0, "wc": 2.5},
    "en12056": {"basin": 0.5, "sink": 0.8, "dishwasher": 0.8, "washer": 0.8, "bath": 0.8, "shower": 0.6, "wc": 2.0},
}
_ALIASES = {
    "gatevalve": "gate", "checkvalve": "check", "nonreturn": "check", "elbow90": "bend90", "elbow45": "bend45",
    "freeoutlet": "outlet", "exit": "outlet", "toilet": "wc", "washbasin": "basin", "washingmachine": "washer",
}  # fmt: skip
_ITEM = re.compile(r"(?:(\d{1,6})\s*[x×*]?\s*)?(.*?)(?:\s*[x×*]\s*(\d{1,6}))?", re.DOTALL)


def parse_counts(text: str, table: Mapping[str, float]) -> list[tuple[int, str]]:
    """Counts and names. Raises KeyError with the item that the table lacks.

    >>> parse_counts("2 bend90, check valve; gate x3", FITTINGS)
    [(2, 'bend90'), (1, 'check'), (3, 'gate')]
    """
    names = {plain(name): name for name in table}
    names.update({alias: name for alias, name in _ALIASES.items() if name in table})
    counts = []
    for item in filter(None, (part.strip() for part in re.split(r"[,;+\n]", text))):
        found = _ITEM.fullmatch(item)
        key = plain(found[2]) if found else ""
        name = names.get(key) or names.get(key.removesuffix("s"))
        if not found or not name:
            raise KeyError(item)
        counts.append((int(found[1] or found[3] or 1), name))
    return counts


def sum_counts(texts: Texts, table: Mapping[str, float]) -> tuple[Floats, Texts]:
    """Each text's sum (NaN where blank or faulty), and the item that could not be read (or None)."""
    rows = np.flatnonzero(filled(texts))
    if not len(rows):
        return blank(len(texts)), blank(len(texts), None)
    sums, faults = unknown(len(texts)), np.full(len(texts), None)
    for row in rows:
        try:
            sums[row] = sum(count * table[name] for count, name in parse_counts(texts[row], table))
        except KeyError as error:
            faults[row] = error.args[0]
    return sums, faults
