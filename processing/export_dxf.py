"""`sewerdesign:exportdxf`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.text import mark, tr
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job

_SCALE_ERROR = 0.002  # a survey grid is within this


class ExportDxf(SewerAlgorithm):
    identifier, section, title = "exportdxf", "exchange", mark("Export to DXF")
    keywords = "cad autocad plan drawing"
    presents = True
    description = mark(
        "Writes the labelled plan and the profiles of all main branches, on named layers. The plan is in the pipes' "
        "own coordinates, or in local metres or feet if those are degrees. The profiles stand to its right."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_flag("PROFILES", tr("Include the profiles"), True)
        self.add_profile_scales()
        self.add_file(tr("DXF drawing"), "DXF (*.dxf)")

    def work(self, job: Job) -> None:
        import numpy as np

        from ..core.exchange.dxf_tables import UNITLESS, unit_code
        from ..layers.dxf import plan_coordinates, write_dxf
        from .network_job import read_and_analyse
        from .profile_job import profile_sheets

        path = job.output_path()
        loaded, analysis = read_and_analyse(job)
        network, warn = loaded.network, job.feedback.pushWarning
        to_plan, metre, unit = plan_coordinates(loaded)
        if loaded.crs.isGeographic():
            message = tr(
                "The pipes are in degrees, so the plan is drawn in {unit} around their middle. "
                "To lay it over other drawings, reproject the pipes first."
            )
            warn(message.format(unit=network.units.unit("length").symbol))
        elif abs(metre * unit - 1) > _SCALE_ERROR:
            message = tr("In the pipes' CRS, lengths measured in CAD are {factor} times the true ones on the labels.")
            warn(message.format(factor=f"{metre * unit:.3f}"))
        if unit_code(unit) == UNITLESS:
            message = tr("DXF has no name for the unit of the pipes' CRS ({size} m), so the drawing declares none.")
            warn(message.format(size=f"{unit:.9g}"))
        unplaced = np.isnan(network.point_on(np.arange(network.pipes.size), np.full(network.pipes.size, 0.5))[:, 0])
        if unplaced.any():
            message = tr("{count} pipes have no place and are missing from the plan, such as '{name}'.")
            warn(message.format(count=unplaced.sum(), name=network.pipes.id[unplaced][0]))
        sheets = profile_sheets(job, analysis) if job.flag("PROFILES") else []
        write_dxf(path, analysis, to_plan, metre, sheets, job.phase(0.3), unit)
