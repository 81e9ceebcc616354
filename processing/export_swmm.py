"""`sewerdesign:exportswmm`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.text import mark, tr
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class ExportSwmm(SewerAlgorithm):
    identifier, section, title = "exportswmm", "exchange", mark("Export to SWMM")
    keywords = "epa inp model"
    presents = True
    description = mark(
        "Writes an EPA SWMM 5 input file with the manholes, pipes, wet wells, pumps and force mains. Its constant "
        "inflows give the pipes the mean, dry-weather peak or design flow, as you choose.\n"
        "What cannot be carried over, such as vacuum pipes and pipes that lack data, is listed among the problems."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_choice("FLOW", tr("Flow"), ("mean", "dry", "design"), "dry")
        self.add_choice("ROUTING", tr("Routing"), ("dynwave", "kinwave", "steady"), "dynwave")
        self.add_file(tr("SWMM model"), "SWMM (*.inp)")
        self.add_problem_sink(by_default=False)

    def work(self, job: Job) -> None:
        from ..core.exchange.swmm_export import SwmmExport
        from .network_job import read_result, write_problems

        loaded, analysis = read_result(job)
        job.write_text(SwmmExport(analysis, loaded.to_map, job.choice("FLOW"), job.choice("ROUTING")).text())
        write_problems(job, loaded, analysis.network)
