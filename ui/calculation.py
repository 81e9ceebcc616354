"""The panel's calculation, on snapshots of its layers so that it can run as a task."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from threading import Lock

import numpy as np
from qgis.core import QgsProcessingContext, QgsProject, QgsTask, QgsVectorLayer, QgsVectorLayerFeatureSource

from ..core.analysis import Analysis, analyse
from ..core.basics.errors import Cancelled, InputError
from ..core.basics.progress import Progress, part_of
from ..core.basics.text import tr
from ..core.network.build import require_columns
from ..core.reading.lookup import LookupTable
from ..core.schema.fields import INPUTS
from ..core.schema.rules import Rules
from ..core.schema.settings import GENERIC, Settings
from ..core.stations.catalogue import CATALOGUE_FIELDS, Catalogue, generic_catalogue, read_catalogue
from ..layers.network import LoadedNetwork, connect_surveyed
from ..layers.source import Source, read_features
from ..layers.stored import stored_with
from ..layers.surveying import Surveyed, survey_sources
from ..layers.tables import layer_at, manholes_from_table, read_table, text_file_of

WITHOUT_A_TASK = 2000  # pipes


@dataclass
class Calculation:
    loaded: LoadedNetwork
    analysis: Analysis


class Snapshot:
    """A layer as it is now, with its unsaved edits. Made on the main thread; read on any."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self.source, self.count = Source.like(layer, layer.name()), layer.featureCount()
        self.source.notices += ["selection"] * bool(layer.subsetString())
        self.features, self.text_file = QgsVectorLayerFeatureSource(layer), text_file_of(layer)

    def read(self, progress: Progress) -> Source:
        empty = replace(self.source, ids=[], rows=[], geometries=[])  # a cancelled reading leaves nothing behind
        return read_features(empty, self.features.getFeatures(), self.count, progress)


def _catalogue(project: QgsProject, address: str, pipes: QgsVectorLayer) -> LookupTable | None:
    """The catalogue as the project shows it now; or, if it is gone, the copy that is stored with the pipes."""
    if address in ("", GENERIC):
        return None
    context = QgsProcessingContext()
    context.setProject(project)
    if (layer := layer_at(address, context, only_local=True)) is not None:
        return read_table(layer, CATALOGUE_FIELDS)
    stored = stored_with(pipes)
    if stored is None or stored.pumps is None or stored.settings.catalogue != address:
        raise InputError(
            tr("The pump catalogue '{name}' cannot be opened. Choose another under the settings.").format(name=address)
        )
    return stored.pumps


def is_quick(pipes: QgsVectorLayer) -> bool:
    """Whether a layer can be calculated without a task."""
    return pipes.providerType() in ("memory", "ogr") and 0 <= pipes.featureCount() <= WITHOUT_A_TASK


def further_layers(project: QgsProject, settings: Settings, role: str) -> list[QgsVectorLayer]:
    """The project's layers that the settings name. One that has been removed is left out."""
    layers = [layer for layer in project.mapLayers().values() if isinstance(layer, QgsVectorLayer)]
    found = (
        next((layer for layer in layers if address in (layer.id(), layer.source())), None)
        for address in settings.further.get(role, ())
    )
    return [layer for layer in found if layer is not None]


class Snapshots:
    """All the layers of a network. They are read once, when they are first surveyed."""

    def __init__(
        self, project: QgsProject, pipes: QgsVectorLayer, manholes: QgsVectorLayer | None, settings: Settings
    ) -> None:
        self.context = project.transformContext()
        self._main = Snapshot(pipes), Snapshot(manholes) if manholes is not None else None
        self._further = {role: list(map(Snapshot, further_layers(project, settings, role))) for role in INPUTS}
        self._read: tuple[Source, Source | None, dict[str, list[Source]]] | None = None
        self._reading = Lock()

    def _sources(self, progress: Progress) -> tuple[Source, Source | None, dict[str, list[Source]]]:
        lines, points = self._main
        pipes, manholes = lines.read(part_of(progress, 0, 0.6)), None
        if points:
            manholes = points.read(part_of(progress, 0.6, 1))
            if not manholes.has_geometry:
                manholes = manholes_from_table(manholes, points.text_file, pipes.crs)
        done = part_of(progress, 1, 1)
        return pipes, manholes, {role: [each.read(done) for each in layers] for role, layers in self._further.items()}

    def survey(self, settings: Settings, progress: Progress) -> Surveyed:
        with self._reading:
            self._read = pipes, manholes, further = self._read or self._sources(part_of(progress, 0, 0.8))
        with np.errstate(all="ignore"):
            return survey_sources(pipes, manholes, settings, self.context, part_of(progress, 0.8, 1), further)


def prepare(
    project: QgsProject, pipes: QgsVectorLayer, manholes: QgsVectorLayer | None, settings: Settings
) -> Callable[[Progress], Calculation]:
    layers, pumps = Snapshots(project, pipes, manholes, settings), _catalogue(project, settings.catalogue, pipes)

    def calculate(progress: Progress) -> Calculation:
        surveyed = layers.survey(settings, part_of(progress, 0, 0.55))
        catalogue: Catalogue | None = generic_catalogue() if settings.catalogue == GENERIC else None
        if pumps:
            catalogue = read_catalogue(pumps, settings.unit_system())
        with np.errstate(all="ignore"):
            loaded = connect_surveyed(surveyed, layers.context, part_of(progress, 0.55, 0.7))
            require_columns(loaded.network)
        return Calculation(loaded, analyse(loaded.network, Rules.of(settings), catalogue, part_of(progress, 0.7, 1)))

    return calculate


class Task(QgsTask):
    """Runs `work(progress)`, then gives its result or its exception to `done` on the main thread."""

    def __init__(self, work: Callable[[Progress], object], done: Callable[[object], None]) -> None:
        super().__init__(tr("Calculating the sewer network"))
        self.work, self.done = work, done
        self.outcome: object = None

    def _report(self, fraction: float) -> None:
        if self.isCanceled():
            raise Cancelled
        self.setProgress(100 * fraction)

    def run(self) -> bool:
        try:
            self.outcome = self.work(self._report)
        except Exception as error:
            self.outcome = error
        return True

    def finished(self, result: bool) -> None:
        self.done(Cancelled() if self.isCanceled() else self.outcome)
