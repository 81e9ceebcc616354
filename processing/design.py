"""`sewerdesign:design`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.text import mark, tr
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class Design(SewerAlgorithm):
    identifier, section, title = "design", "calculate", mark("Design a network")
    keywords = "size diameters inverts optimise least cost lift station"
    description = mark(
        "Chooses the diameters, inverts and lift stations that are blank, at the least cost that meets the rules, and "
        "then analyses the result. Whatever is given stays as it is, so an extension can join an existing sewer.\n"
        "Manholes need ground levels. A DEM fills in those that are missing, and keeps the cover between manholes.\n"
        "'governs' says which rule set each pipe. A pipe that could reach the least velocity only by very deep digging "
        "stays red, with 'flush' set. Without a price table, the prices are illustrative."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_dem()
        self.add_prices()
        self.add_result_sinks()
        self.add_count("COST", tr("Cost"))

    def work(self, job: Job) -> None:
        import numpy as np

        from ..core.design.designer import design
        from ..core.reading.columns import own_results
        from ..core.schema.result_fields import DESIGN_RESULTS
        from ..core.schema.rules import Rules
        from ..layers.output import filled_copies
        from ..layers.terrain import drape
        from .network_job import read_network, read_prices, read_pumps, write_results

        loaded, terrain = read_network(job, include_proposed="yes"), None
        network, prices = loaded.network, read_prices(job)
        ground = np.full(network.nodes.size, np.nan)
        if job.dem:
            job.dem.use_unit(job.choice("DEM_UNIT"), network.units)
            job.dem.warn(job.feedback)
            ground, terrain = drape(job.dem, loaded, job.phase(0.02))
        pumps = read_pumps(job, loaded.settings)
        made = design(
            loaded.network, Rules.of(loaded.settings), prices, pumps, terrain, job.phase(0.4, tr("Designing"))
        )
        made.filled["manholes"]["ground"] = ground
        copies = filled_copies(loaded, made.filled)
        copies["pipes"].drop_columns(list(own_results(copies["pipes"].names(), DESIGN_RESULTS).values()))
        copies["pipes"].add_results(made.pipes, DESIGN_RESULTS, network.units)
        job.results["COST"] = made.cost
        job.say(tr("Cost: {cost:.0f}.").format(cost=made.cost))
        write_results(job, loaded, made.analysis, copies, 0.5)
