"""`sewerdesign:matchcolumns`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFileDestination

from ..core.basics.text import mark, tr
from .base import INI_FILES, TABLE, SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class MatchColumns(SewerAlgorithm):
    identifier, section, title = "matchcolumns", "prepare", mark("Match columns")
    keywords = "fields mapping schema attributes units"
    description = mark(
        "Shows which of your columns is read as which input, in what unit, how sure that is and why, with the other "
        "candidates. Every other algorithm reads the layers in the same way.\n"
        "To change a choice, pick the column under the advanced parameters. The picks and units that you set can be "
        "saved in a file, and used again on the next download."
    )

    def declare(self) -> None:
        self.add_layers()
        self.add_reading()
        self.add_sink("OUTPUT", tr("Matched columns"), TABLE, optional=False)
        label = tr("File of column choices")
        self.add(QgsProcessingParameterFileDestination("OUTPUT_COLUMNS", label, INI_FILES, None, True, False))
        self.add_count("CALCULABLE_COUNT", tr("Number of pipes that can be calculated"))
        self.add_count("UNSURE_COUNT", tr("Number of inputs that are unsure"))

    def work(self, job: Job) -> None:
        from ..core.matching.table import MATCH_FIELDS, MatchColumns, match_lines
        from ..core.reading.column_file import choices_text
        from ..core.reading.columns import UNSURE
        from ..layers.matching import preview_of
        from ..layers.output import Output
        from .inheritance import read_settings
        from .network_job import survey_inputs

        settings = read_settings(job)
        surveyed = survey_inputs(job, settings)
        preview = preview_of(surveyed, job.context.transformContext(), job.phase(0.5))
        for _, part in surveyed.matched():
            job.say(*match_lines(part.raw.name, part.matching.matches))
        for message in preview.messages:
            job.feedback.pushWarning(message)
        job.say(preview.summary())
        rows = [row for layer in preview.rows.values() for row in layer]
        job.write("OUTPUT", Output.of_table(MatchColumns(rows), MATCH_FIELDS, settings.unit_system()))
        if job.is_set("OUTPUT_COLUMNS"):
            job.write_text(choices_text(settings), "OUTPUT_COLUMNS")
        job.results.update(
            CALCULABLE_COUNT=preview.calculable, UNSURE_COUNT=sum(row.certainty == UNSURE for row in rows)
        )
