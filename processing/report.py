"""`sewerdesign:report`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.errors import InputError
from ..core.basics.text import mark, tr
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class Report(SewerAlgorithm):
    identifier, section, title = "report", "present", mark("Calculation report")
    keywords = "html pdf print hydraulic"
    presents = True
    description = mark(
        "Writes the hydraulic calculation as one HTML file or as PDF: the rules, a map, the loads, the pipe tables, "
        "every station step by step, and a conclusion that lists what fails and what needs flushing."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_text("TITLE", tr("Title"))
        self.add_file(tr("Calculation report"), "HTML (*.html);;PDF (*.pdf)")

    def work(self, job: Job) -> None:
        from ..core.present.sheets.report import report_sheets
        from ..layers.documents import html_page, write_pdf
        from .network_job import read_and_analyse

        path = job.output_path()
        if path.suffix.lower() not in (".html", ".htm", ".pdf"):
            raise InputError(tr("{file} must end in one of: {endings}.").format(file=path, endings=".html, .pdf"))
        loaded, analysis = read_and_analyse(job)
        sheets = report_sheets(analysis, job.text("TITLE"), loaded.settings.preset, job.phase(0.2))
        if path.suffix.lower() == ".pdf":
            write_pdf(sheets, path, job.phase(0.4))
        else:
            job.write_text(html_page(sheets, job.phase(0.4)))
