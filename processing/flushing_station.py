"""`sewerdesign:flushingstation`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsWkbTypes

from ..core.basics.errors import InputError
from ..core.basics.text import mark, tr
from .base import LINES, POINTS, TABLE, SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class FlushingStation(SewerAlgorithm):
    identifier, section, title = "flushingstation", "calculate", mark("Size air flushing")
    keywords = "pressure compressor tank pneumatic flush"
    presents = True
    description = mark(
        "Sizes a station that flushes a pressure main with compressed air: the flush flow and pressure, the air tank "
        "and the compressor. It is put at the manhole you name, or else at each branch end whose route is too slow or "
        "too stale. The second output shows how much of the main one flush clears.\n"
        "A tank catalogue has the columns 'volume' and 'rating', and optionally 'model'. The flush time and tank "
        "pressure are in the [flushing] section of the rules."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_text("NODE", tr("Id of the manhole to flush from"))
        self.add_source("TANK_CATALOGUE", tr("Tank catalogue"), [TABLE], optional=True)
        self.add_sink("OUTPUT", tr("Flushing stations"), POINTS, optional=False)
        self.add_sink("OUTPUT_CLEARED", tr("Cleared by one flush"), LINES)
        self.add_count("STATION_COUNT", tr("Number of flushing stations"))

    def work(self, job: Job) -> None:
        import numpy as np

        from ..core.schema.result_fields import FLUSHING_FIELDS
        from ..core.studies import flushing
        from ..layers.output import Output
        from ..layers.styles import style_flushing
        from .network_job import read_and_analyse, write_points

        loaded, analysis = read_and_analyse(job)
        units, name = loaded.network.units, job.text("NODE")
        starts = analysis.mains.leaving[loaded.network.nodes_named(name)] if name else flushing.branch_ends(analysis)
        if (starts < 0).any():
            raise InputError(tr("No open pressure pipe leaves manhole '{name}'.").format(name=name))
        tanks = job.lookup("TANK_CATALOGUE", flushing.TANK_FIELDS)
        table = flushing.size_flushing(
            analysis, starts, flushing.read_tanks(tanks, units) if tanks else flushing.generic_tanks()
        )
        for row in np.flatnonzero(table.status != "ok"):
            job.feedback.pushWarning(f"{table.id[row]}: {tr(flushing.FAULTS[table.status[row]])}")
        job.results["STATION_COUNT"] = table.size
        job.say(tr("Flushing stations: {count}.").format(count=table.size))
        write_points(job, "OUTPUT", loaded, table, FLUSHING_FIELDS, lambda layer: style_flushing(layer, units))
        rows = np.flatnonzero(table.len_clear > 0)
        lines = loaded.lines([flushing.cleared_course(analysis, table, row) for row in rows])
        cleared = Output.of_table(
            table.take(rows), FLUSHING_FIELDS, units, lines, loaded.crs, QgsWkbTypes.Type.LineString
        )
        job.write("OUTPUT_CLEARED", cleared, lambda layer: style_flushing(layer, units))
