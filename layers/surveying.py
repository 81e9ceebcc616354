"""The user's layers with their columns matched, before they are connected."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsFields

from ..core.basics.progress import Progress, no_progress, part_of
from ..core.basics.text import tr
from ..core.matching.further import Part, join_parts, kind_by_name
from ..core.network.build import Survey, survey_layers
from ..core.numerics.arrays import Bools
from ..core.numerics.geometry import Shapes
from ..core.reading.columns import Matching
from ..core.reading.raw import RawLayer
from ..core.schema.settings import Settings
from .further import joined_source
from .geometry import describe_crs, transform_between
from .source import Source


@dataclass
class Surveyed:
    """The layers with their columns matched. Further layers have been joined to the main ones."""

    survey: Survey
    sources: dict[str, Source]
    settings: Settings
    crs: QgsCoordinateReferenceSystem
    apart: dict[str, Bools]  # by role: the features whose parts do not join up
    parts: dict[str, list[tuple[Source, Part]]] = field(default_factory=dict)  # by role, where layers were joined

    @property
    def doubts(self) -> list[str]:
        further = [doubt for parts in self.parts.values() for _, part in parts[1:] for doubt in part.matching.doubts]
        advice = [
            tr("A further layer's columns are picked under 'Layers and columns' in the panel, or in a file of choices.")
        ] * bool(further)
        return self.survey.doubts + further + advice

    def matched(self) -> list[tuple[str, Part]]:
        """Each of the user's layers with its role."""
        found = []
        for role, raw in self.survey.raw.items():
            parts = [part for _, part in self.parts.get(role, [])] or [Part(raw, self.survey.matchings[role])]
            found += [(role, part) for part in parts]
        return found


def survey_sources(
    pipes: Source,
    manholes: Source | None,
    settings: Settings,
    context: QgsCoordinateTransformContext,
    progress: Progress = no_progress,
    further: Mapping[str, Sequence[Source]] | None = None,
) -> Surveyed:
    further = {role: list(sources) for role, sources in (further or {}).items()}
    if manholes is None and further.get("manholes"):
        manholes = Source(tr("Nodes"), QgsFields(), further["manholes"][0].crs, further["manholes"][0].wkb_type)
    if not any(further.values()):
        return _survey(pipes, manholes, settings, context, progress)
    own = {
        role: _own_picks(role, main, further.get(role, []), settings)
        for role, main in (("pipes", pipes), ("manholes", manholes))
    }
    surveyed = replace(_survey(pipes, manholes, replace(settings, columns=own), context, progress), settings=settings)
    for role, sources in further.items():
        if sources:
            main = surveyed.sources[role], Part(surveyed.survey.raw[role], surveyed.survey.matchings[role])
            surveyed.parts[role] = [
                main,
                *((source, _match_further(role, source, surveyed, context)) for source in sources),
            ]
    if surveyed.doubts:
        return surveyed
    united, columns = {}, dict(settings.columns)
    for role, parts in surveyed.parts.items():
        joined = join_parts(role, [part for _, part in parts], settings.unit_system())
        united[role] = joined_source([source for source, _ in parts], joined, context)
        columns[role] = {**own[role], **joined.picked}
    whole = _survey(
        united.get("pipes", pipes), united.get("manholes", manholes), replace(settings, columns=columns), context
    )
    return replace(whole, parts=surveyed.parts)


def _own_picks(role: str, main: Source | None, further: Sequence[Source], settings: Settings) -> dict[str, str]:
    """A role's picks, without those for columns that only further layers have."""
    names = {name.lower() for name in main.fields.names()} if main else set()
    elsewhere = {name for source in further for name in source.fields.names() if name.lower() not in names}
    return {name: column for name, column in settings.columns.get(role, {}).items() if column not in elsewhere}


def _match_further(role: str, source: Source, main: Surveyed, context: QgsCoordinateTransformContext) -> Part:
    """Against the main layer of the other role, as that was matched. A pick counts where the layer has that column."""
    settings, other = main.settings, "manholes" if role == "pipes" else "pipes"
    columns = {
        role: settings.picks_of_further(role, source.name, source.fields.names()),
        other: main.survey.matchings[other].columns,
    }
    raw = _raw(role, source, replace(settings, columns=columns, full_names={}), main.crs, context)[0]
    raw.kind = kind_by_name(role, source.name)
    if not source.rows:
        return Part(raw, Matching())
    layers = {role: raw, other: replace(main.survey.raw[other], picked=columns[other])}
    survey = survey_layers(
        layers["pipes"],
        layers["manholes"],
        describe_crs(main.crs, context),
        settings.unit_system(),
        settings.tolerance,
        settings.reading(),
    )
    return Part(raw, survey.matchings[role])


def _raw(
    role: str,
    source: Source,
    settings: Settings,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    progress: Progress = no_progress,
) -> tuple[RawLayer, Bools]:
    raw, apart = source.raw(settings.columns.get(role, {}), role == "manholes", progress)
    raw.full_names = settings.full_names.get(role, {})
    if source.crs.isValid() and source.crs != crs:
        raw.shapes = raw.shapes.transformed(transform_between(source.crs, crs, context))
    return raw, apart


def _survey(
    pipes: Source,
    manholes: Source | None,
    settings: Settings,
    context: QgsCoordinateTransformContext,
    progress: Progress = no_progress,
) -> Surveyed:
    crs = pipes.crs if pipes.crs.isValid() or manholes is None else manholes.crs
    sources = {"pipes": pipes, "manholes": manholes or Source.of("", {}, Shapes.of([]), crs)}
    raw_pipes, pipes_apart = _raw("pipes", pipes, settings, crs, context, part_of(progress, 0, 0.5))
    raw_manholes, manholes_apart = None, np.zeros(0, dtype=int)
    if manholes is not None:
        raw_manholes, manholes_apart = _raw("manholes", manholes, settings, crs, context, part_of(progress, 0.5, 1))
    survey = survey_layers(
        raw_pipes,
        raw_manholes,
        describe_crs(crs, context),
        settings.unit_system(),
        settings.tolerance,
        settings.reading(),
    )
    return Surveyed(survey, sources, settings, crs, {"pipes": pipes_apart, "manholes": manholes_apart})
