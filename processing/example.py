"""`sewerdesign:example`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.text import mark, tr
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class Example(SewerAlgorithm):
    identifier, section, title = "example", "prepare", mark("Example village")
    keywords = "sample demo tutorial"
    description = mark(
        "Makes a made-up village and analyses it: gravity streets, two pumping stations, a pressure district and a "
        "vacuum district. Its layers are valid input for every other algorithm."
    )

    def declare(self) -> None:
        self.add_result_sinks()

    def work(self, job: Job) -> None:
        from ..core.design.example import CRS, example_village
        from ..core.schema.settings import GENERIC, Settings
        from ..layers.coordinate_systems import make_crs
        from ..layers.network import load_network
        from ..layers.source import Source
        from .network_job import run_analysis, write_results

        crs = make_crs(CRS)
        pipes, manholes = (
            Source.of(name, *layer, crs) for name, layer in zip((tr("Pipes"), tr("Manholes")), example_village())
        )
        loaded = load_network(pipes, manholes, Settings(catalogue=GENERIC), job.context.transformContext())
        write_results(job, loaded, run_analysis(job, loaded))
