"""The single values of a row. `Record.at` gives them, but mypy still sees the record's arrays."""

from __future__ import annotations

from typing import overload

from .arrays import Ints, Numbers, Texts


@overload
def single(value: Ints) -> int: ...
@overload
def single(value: Numbers) -> float: ...
@overload
def single(value: Texts) -> str: ...
def single(value: object) -> object:
    """The same value, with its true type. Unlike `float`, it leaves a number that may be divided by zero."""
    return value
