"""`sewerdesign:exportdxf`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.text import mark, tr
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class ExportDxf(SewerAlgorithm):
    identifier, section, title = "exportdxf", "exchange", mark("Export to DXF")
    keywords = "cad autocad plan drawing"
    presents = True
    description = mark(
        "Writes the labelled plan and the profiles of all main branches, on named layers. The plan is in the pipes' "
        "own coordinates, or in local metres if those are degrees. The profiles stand to its right."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_flag("PROFILES", tr("Include the profiles"), True)
        self.add_profile_scales()
        self.add_file(tr("DXF drawing"), "DXF (*.dxf)")

    def work(self, job: Job) -> None:
        import numpy as np

        from ..layers.dxf import write_dxf
        from .network_job import read_and_analyse
        from .profile_job import profile_sheets

        path = job.output_path()
        loaded, analysis = read_and_analyse(job)
        to_plan = np.asarray if loaded.crs.isGeographic() else loaded.to_map
        start = np.nan_to_num(np.fmax.reduce(loaded.network.nodes.xy, axis=0))
        metre = float(np.hypot(*np.diff(to_plan(np.array([start, start + (1, 0)])), axis=0)[0]))
        write_dxf(
            path,
            analysis,
            to_plan,
            metre,
            profile_sheets(job, analysis) if job.flag("PROFILES") else [],
            job.phase(0.3),
        )
