"""All the figures of the pumping stations, in one record."""

from __future__ import annotations

from dataclasses import dataclass

from .duty import Duties, Installed
from .heads import Heads
from .rates import Rates
from .running import Operation, Retention, Surges
from .sites import Sites
from .together import Together
from .well import Shafts, Wells


@dataclass(frozen=True, eq=False)
class SizedStations(Sites, Installed, Rates, Wells, Heads, Duties, Together, Retention, Operation, Surges, Shafts):
    """It has the fields of every step's record, and so can stand for any of them."""
