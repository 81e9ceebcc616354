"""Cells as text, and as one of a few choices."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import repeat
from typing import cast

import numpy as np

from ..numerics.arrays import Ints, Texts
from ..schema.fields import BLANK, UNREADABLE
from .words import NO, NOTHING, YES, plain

_NUMBER = re.compile(r"^0*(\d+)(?:[.,]0+)?$")
_PLAIN_TYPES = {str, int, float, bool, type(None)}


def cell_text(cell: object) -> str | None:
    """A cell as text, with 12, "12" and 12.0 alike, and None for a blank."""
    if isinstance(cell, (float, np.floating)):
        return None if cell != cell else str(int(cell)) if float(cell).is_integer() else str(cell)
    return None if cell is None else str(cell).strip() or None


def loose_key(name: str) -> str:
    """A name without its case, and a number without leading zeros."""
    return _NUMBER.sub(r"\1", name.casefold()) if name[:1].isdigit() else name.casefold()


def read_texts(cells: Sequence[object]) -> Texts:
    texts = np.empty(len(cells), dtype=object)
    try:
        stripped = list(map(str.strip, cast("Sequence[str]", cells)))
        texts[:] = stripped if all(stripped) else [text or None for text in stripped]
    except TypeError:  # not all are text
        texts[:] = [None if cell is None else cell_text(cell) for cell in cells]
    return texts


def read_choices(cells: Sequence[object], code_of: Callable[[str], int]) -> Ints:
    """`code_of` is asked once for each different text that is not blank."""
    codes = {}
    cells = cells if set(map(type, cells)) <= _PLAIN_TYPES else [cell_text(cell) for cell in cells]
    for cell in set(cells):
        text = cell_text(cell) or ""
        codes[cell] = BLANK if text.lower() in NOTHING else code_of(text)
    return np.fromiter(map(codes.get, cells, repeat(BLANK)), dtype=np.int8, count=len(cells))


def distinct_texts(cells: Sequence[object]) -> set[str]:
    try:
        return {cell for cell in set(cells) if isinstance(cell, str)}
    except TypeError:  # lists, maps and the like
        return {cell for cell in cells if isinstance(cell, str)}


def flag_code(text: str) -> int:
    return 1 if plain(text) in YES else 0 if plain(text) in NO else UNREADABLE
