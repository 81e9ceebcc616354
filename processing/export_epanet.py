"""`sewerdesign:exportepanet`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.text import mark, tr
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class ExportEpanet(SewerAlgorithm):
    identifier, section, title = "exportepanet", "exchange", mark("Export to EPANET")
    keywords = "epa inp model pressure"
    presents = True
    description = mark(
        "Writes the pressure pipes and their pumps as an EPANET input file. Wet wells are reservoirs at their stop "
        "levels. On a shared main, only the pumps of the joint check are switched on."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_file(tr("EPANET model"), "EPANET (*.inp)")
        self.add_problem_sink(by_default=False)

    def work(self, job: Job) -> None:
        from ..core.exchange.epanet_export import EpanetExport
        from .network_job import read_result, write_problems

        loaded, analysis = read_result(job)
        job.write_text(EpanetExport(analysis, loaded.to_map).text())
        write_problems(job, loaded, analysis.network)
