"""The pump in a row of the stations."""

from __future__ import annotations

from typing import cast

from ..analysis import Stations
from ..stations.catalogue import Pump


def pump_of(station: Stations) -> Pump | None:
    """The installed or suggested pump of `stations.at(row)`."""
    return cast("Pump | None", station.pump)
