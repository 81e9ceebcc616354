"""`sewerdesign:placemanholes`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.errors import InputError
from ..core.basics.text import listed, mark, tr
from .base import LINES, POINTS, SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class PlaceManholes(SewerAlgorithm):
    identifier, section, title = "placemanholes", "prepare", mark("Place manholes along routes")
    keywords = "streets roads dem layout tree"
    description = mark(
        "Makes straight pipes and numbered manholes from drawn routes or streets: at junctions, at bends and at the "
        "greatest spacing, all directed to the outfall. Loops are opened where that follows the terrain best.\n"
        "Ground levels come from a DEM, from points with known levels, or from the routes' Z. A gap in them is "
        "reported and left blank. Without an outfall, each group of routes drains to its lowest point."
    )

    def declare(self) -> None:
        self.add_source("ROUTES", tr("Routes"), [LINES])
        self.add_source("OUTFALL", tr("Outfalls"), [POINTS], optional=True)
        self.add_dem()
        self.add_source("LEVELS", tr("Points with known ground levels"), [POINTS], optional=True)
        self.add_column("LEVEL_GROUND", tr("Their column of ground levels"), "LEVELS")
        self.add_number("SPACING", tr("Greatest spacing [m]"), 50, least=1)
        self.add_number("DEVIATION", tr("Greatest distance of a pipe from its route [m]"), 1)
        self.add_units()
        self.add_tolerance()
        self.add_network_sinks()
        self.add_problem_sink()

    def work(self, job: Job) -> None:
        import numpy as np

        from ..core.schema.settings import Settings
        from ..layers.network import load_network
        from ..layers.output import filled_copies
        from ..layers.placing import LEVEL_REACH, Placer, Spacing
        from .network_job import write_copies, write_problems

        settings, routes, outfall = Settings(units=job.choice("UNITS")), job.source("ROUTES"), job.source("OUTFALL", 0)
        if routes is None:
            raise InputError(self.invalidSourceError(job.parameters, "ROUTES"))
        placer = Placer(routes, settings.unit_system(), job.context.transformContext())
        spacing = Spacing(*map(job.number, ("SPACING", "DEVIATION", "TOLERANCE")))
        placer.check_count(outfall, spacing.longest)
        if lost := placer.lost_routes():
            message = tr("Layer '{layer}': these features have a vertex off the map, and are left out: {features}.")
            job.feedback.pushWarning(message.format(layer=routes.name, features=listed(lost)))
        outfalls = placer.places(outfall) if outfall else np.zeros((0, 2))
        if job.dem:
            job.dem.use_unit(job.choice("DEM_UNIT"), placer.units)
            job.dem.warn(job.feedback)
        if (surveyed := job.source("LEVELS", 0)) is None:
            levels = (np.zeros((0, 2)), np.zeros(0)) if job.dem else placer.z_levels()  # a DEM outranks the routes' Z
        else:
            levels, unused = placer.surveyed_levels(surveyed, job.text("LEVEL_GROUND"))
            if unused:
                message = tr(
                    "Layer '{layer}': {count} points are not used, having no level or no route within {reach:g} m."
                )
                job.feedback.pushWarning(message.format(layer=surveyed.name, count=unused, reach=LEVEL_REACH))
        nodes = placer.tree(outfalls[np.isfinite(outfalls).all(axis=1)], job.dem, levels, spacing, job.phase(0.3))
        loaded = load_network(*placer.layers(nodes), settings, job.context.transformContext())
        loaded.network.problems.add("dem_gap", "manholes", np.isnan(nodes.ground))
        loaded.network.problems.add("no_outfall", "manholes", nodes.stranded)
        job.say(
            tr("{pipes} pipes and {manholes} manholes.").format(pipes=loaded.network.feature_count, manholes=nodes.size)
        )
        write_copies(job, loaded, filled_copies(loaded, {}))
        write_problems(job, loaded, loaded.network)
