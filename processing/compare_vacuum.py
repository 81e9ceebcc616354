"""`sewerdesign:comparevacuum`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.errors import InputError
from ..core.basics.text import mark, tr
from ..core.schema.fields import VACUUM
from .base import TABLE, SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class CompareVacuum(SewerAlgorithm):
    identifier, section, title = "comparevacuum", "calculate", mark("Compare the vacuum methods")
    keywords = "airvac dolecki olszewski"
    presents = True
    description = mark(
        "Analyses the vacuum sewers by the Airvac, Dolecki and Olszewski methods, and puts the results side by side "
        "for every vacuum station and pipe. The methods disagree widely; 'ratio' shows by how much."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_sink("OUTPUT", tr("Vacuum methods compared"), TABLE, optional=False)

    def work(self, job: Job) -> None:
        from ..core.present.comparison import COMPARISON_FIELDS, METHODS, comparison
        from ..core.present.problem_table import problem_results
        from ..layers.output import Output
        from ..layers.styles import set_aliases
        from .network_job import log_problems, read_network, run_analysis

        loaded, analyses = read_network(job), {}
        network = loaded.network
        if not (network.pipes.kind == VACUUM).any():
            raise InputError(
                tr("Layer '{layer}' has no pipe whose 'kind' is vacuum.").format(layer=network.names["pipes"])
            )
        for method in METHODS:
            loaded.settings.rules["vacuum.method"] = method
            analyses[method] = run_analysis(job, loaded)
            job.say(f"{method.capitalize()}:")
            log_problems(job, problem_results(analyses[method].network))
        output = Output.of_table(comparison(analyses), COMPARISON_FIELDS, network.units)
        job.write("OUTPUT", output, lambda layer: set_aliases(layer, COMPARISON_FIELDS, network.units), 0.3)
