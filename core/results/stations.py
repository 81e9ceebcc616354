"""The results of the stations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Texts
from ..numerics.by_name import ResultRecord, parts_of
from ..stations.rates import GOVERNORS
from ..stations.sized import SizedStations
from ..stations.verdicts import Verdicts
from ..vacuum.station import VacuumStations


@dataclass(frozen=True, eq=False)
class Stations(SizedStations, VacuumStations, ResultRecord):
    """One row for each station, in the order of the nodes. It has every field of STATION_RESULTS."""

    governs: Texts
    status: Texts
    note: Texts


def gather_stations(sized: SizedStations, vacuum: VacuumStations, verdicts: Verdicts) -> Stations:
    status, note = verdicts.flags.texts()
    governs = np.array(GOVERNORS, dtype=object)[sized.governor]
    return Stations(**parts_of(sized, vacuum), governs=governs, status=status, note=note)
