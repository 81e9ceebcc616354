"""What the matched columns would give, for the user to judge them by."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import QgsCoordinateTransformContext

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress
from ..core.basics.text import tr
from ..core.findings.problems import WHOLE_LAYER
from ..core.matching.table import MatchRow, match_rows
from ..core.network.build import count_calculable, require_columns
from ..core.schema.settings import further_key
from .network import connect_surveyed
from .surveying import Surveyed


@dataclass(frozen=True)
class Preview:
    rows: dict[str, list[MatchRow]]  # by each layer's key in `Settings.columns`
    messages: list[str]  # what would stop a run, or else the warnings about whole layers
    calculable: int
    total: int  # of the pipes in use

    def summary(self) -> str:
        return tr("{count} of {total} pipes can be calculated.").format(count=self.calculable, total=self.total)


def preview_of(surveyed: Surveyed, context: QgsCoordinateTransformContext, progress: Progress) -> Preview:
    units = surveyed.settings.unit_system()
    rows: dict[str, list[MatchRow]] = {}
    for role, part in surveyed.matched():
        key = further_key(role, part.raw.name) if role in rows else role
        rows[key] = rows.get(key, []) + match_rows(role, part.raw, part.matching, units)
    try:
        network = connect_surveyed(surveyed, context, progress).network
        require_columns(network)
    except InputError as error:
        return Preview(rows, str(error).split("\n"), 0, surveyed.survey.lines.size)
    general = [finding for finding in network.problems.findings if finding.rows[0] == WHOLE_LAYER]
    messages = [finding.message(0, units) for finding in general if finding.severity != "note"]
    return Preview(rows, messages, *count_calculable(network))
