"""`sewerdesign:quantities`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.text import mark, tr
from .base import TABLE, SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class Quantities(SewerAlgorithm):
    identifier, section, title = "quantities", "present", mark("Bill of quantities")
    keywords = "cost excavation lengths spreadsheet"
    presents = True
    description = mark(
        "Lists pipe lengths by kind, material and diameter, excavation and manholes by depth, bedding, backfill, "
        "stations, valves and energy, with their cost. Save it as .xlsx or .ods for a spreadsheet.\n"
        "A price table has the columns 'item', 'size' and 'price'. Without one, the prices are illustrative."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_prices()
        self.add_sink("OUTPUT", tr("Bill of quantities"), TABLE, optional=False)
        self.add_count("COST", tr("Cost"))

    def work(self, job: Job) -> None:
        from ..core.design.bill import BILL_FIELDS, bill_of
        from ..layers.output import Output
        from ..layers.styles import set_aliases
        from .network_job import read_and_analyse, read_prices

        analysis = read_and_analyse(job)[1]
        bill, units = bill_of(analysis, read_prices(job)), analysis.network.units
        job.results["COST"] = float(bill.cost[-1])
        job.say(tr("Cost: {cost:.0f}.").format(cost=bill.cost[-1]), bill.note[-1] or "")
        job.write(
            "OUTPUT",
            Output.of_table(bill, BILL_FIELDS, units),
            lambda layer: set_aliases(layer, BILL_FIELDS, units),
            0.1,
        )
