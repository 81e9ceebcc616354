"""`sewerdesign:analyse`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.text import mark
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class Analyse(SewerAlgorithm):
    identifier, section, title = "analyse", "calculate", mark("Analyse a network")
    keywords = "flow velocity head pump station gravity pressure vacuum hydraulics analyze"
    description = mark(
        "Follows the network and works out flows, velocities, heads and station sizes. The outputs are copies of "
        "your layers with the results as new fields; the design itself is never changed.\n"
        "Red pipes are slower than the least velocity. Grey pipes could not be checked, and their 'note' says why.\n"
        "Pipes need a diameter and levels. Loads come from 'population', 'dwellings', 'area_ha' or 'q_point' on the "
        "manholes. Columns are found by name; pick them under the advanced parameters if yours differ.\n"
        "The rules are the preset, with the rules file and then the least velocities laid over it."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_result_sinks()

    def work(self, job: Job) -> None:
        from .network_job import read_network, run_analysis, write_results

        loaded = read_network(job)
        write_results(job, loaded, run_analysis(job, loaded))
