"""`sewerdesign:checknetwork`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.text import mark, tr
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class CheckNetwork(SewerAlgorithm):
    identifier, section, title = "checknetwork", "prepare", mark("Check and repair a network")
    keywords = "validate topology snap direction errors"
    description = mark(
        "Lists the problems of a network as points, and gives repaired copies of its layers: line ends snapped to "
        "their manholes, lines turned to the flow, 'from_node' and 'to_node' filled in, and single missing inverts "
        "interpolated. The 'repair' field says what was done to each pipe.\n"
        "A pipe that truly rises is reported, not turned."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_network_sinks()
        self.add_problem_sink()

    def work(self, job: Job) -> None:
        from ..core.analysis import analyse
        from ..core.network.repair import repairs
        from ..core.schema.rules import Rules
        from ..layers.output import NetworkOutput
        from ..layers.repairing import repaired_pipes
        from .network_job import read_network, read_pumps, write_copies, write_problems

        loaded = read_network(job)
        changes = repairs(loaded.network, loaded.settings.tolerance)
        analysis = analyse(loaded.network, Rules.of(loaded.settings), read_pumps(job, loaded.settings), job.phase(0.1))
        job.say(tr("Pipes repaired: {count}.").format(count=changes.new_repair.sum()))
        write_copies(
            job, loaded, {"pipes": repaired_pipes(loaded, changes), "manholes": NetworkOutput(loaded, "manholes")}
        )
        write_problems(job, loaded, analysis.network)
