"""How a long job reports how far it has come."""

from __future__ import annotations

from collections.abc import Callable

Progress = Callable[[float], None]  # takes the fraction done; may raise Cancelled


def no_progress(fraction: float) -> None:
    """The progress callback of a job that nobody watches."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The progress callback of one phase of a job."""
    return lambda fraction: progress(start + fraction * (end - start))
