"""`sewerdesign:profile`."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ..core.basics.errors import InputError
from ..core.basics.text import mark, tr
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class Profile(SewerAlgorithm):
    identifier, section, title = "profile", "present", mark("Long profile")
    keywords = "section longitudinal drawing pdf"
    presents = True
    description = mark(
        "Draws long profiles to scale: ground, pipes, manholes, water levels, grade lines and wet wells, with a band "
        "of figures below. Under-velocity pipes are red, and an unknown level is a gap.\n"
        "With a start, it draws the way from there to the end, or to the outlet. Without one, it draws every main "
        "branch. Where a single pipe would not fit on a sheet, that branch gets a smaller scale."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_text("START", tr("Id of the first manhole"))
        self.add_text("END", tr("Id of the last manhole"))
        self.add_profile_scales()
        self.add_file(tr("Long profile"), "PDF (*.pdf);;SVG (*.svg);;PNG (*.png)")
        self.add_count("SHEET_COUNT", tr("Number of sheets"))

    def work(self, job: Job) -> None:
        from ..layers.drawing_files import save_drawings
        from .network_job import read_and_analyse
        from .profile_job import profile_sheets

        path = job.output_path()
        sheets = profile_sheets(job, read_and_analyse(job)[1])
        if not sheets:
            raise InputError(tr("There is no pipe with a length to draw."))
        files = save_drawings(sheets, path, job.phase(0.3))
        job.say(*(str(Path(job.results["OUTPUT"]).with_name(file.name)) for file in files))
        job.results["SHEET_COUNT"] = len(sheets)
