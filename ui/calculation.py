"""The panel's calculation, on snapshots of its layers so that it can run as a task."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsProcessingContext, QgsProject, QgsTask, QgsVectorLayer, QgsVectorLayerFeatureSource

from ..core.analysis import Analysis, analyse
from ..core.errors import Cancelled, InputError
from ..core.network.build import require_columns
from ..core.reading.lookup import LookupTable
from ..core.rules import Rules
from ..core.settings import GENERIC, Settings
from ..core.stations.catalogue import CATALOGUE_FIELDS, Catalogue, generic_catalogue, read_catalogue
from ..core.table import Progress, part_of
from ..core.text import tr
from ..layers.network import LoadedNetwork, load_network
from ..layers.source import Source, read_features
from ..layers.stored import stored_with
from ..layers.tables import layer_at, manholes_from_table, read_table, text_file_of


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
        return read_features(self.source, self.features.getFeatures(), self.count, progress)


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


def prepare(
    project: QgsProject, pipes: QgsVectorLayer, manholes: QgsVectorLayer | None, settings: Settings
) -> Callable[[Progress], Calculation]:
    lines, points = Snapshot(pipes), Snapshot(manholes) if manholes is not None else None
    pumps, context = _catalogue(project, settings.catalogue, pipes), project.transformContext()

    def calculate(progress: Progress) -> Calculation:
        pipe_source, manhole_source = lines.read(part_of(progress, 0, 0.3)), None
        if points:
            manhole_source = points.read(part_of(progress, 0.3, 0.5))
            if not manhole_source.has_geometry:
                manhole_source = manholes_from_table(manhole_source, points.text_file, pipe_source.crs)
        catalogue: Catalogue | None = generic_catalogue() if settings.catalogue == GENERIC else None
        if pumps:
            catalogue = read_catalogue(pumps, settings.unit_system())
        with np.errstate(all="ignore"):
            loaded = load_network(pipe_source, manhole_source, settings, context, part_of(progress, 0.5, 0.7))
            require_columns(loaded.network)
        return Calculation(loaded, analyse(loaded.network, Rules.of(settings), catalogue, part_of(progress, 0.7, 1)))

    return calculate


class Task(QgsTask):
    """Runs `work(progress)`, then gives its result or its exception to `done` on the main thread."""

    def __init__(self, work: Callable[[Progress], Any], done: Callable[[Any], None]) -> None:
        super().__init__(tr("Calculating the sewer network"))
        self.work, self.done = work, done
        self.outcome: Any = None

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
