"""One run of an algorithm: its inputs, its progress and its outputs."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSource,
    QgsProperty,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.basics.collector import collector_paused
from ..core.basics.errors import Cancelled, InputError
from ..core.basics.files import is_text_table
from ..core.basics.progress import Progress, no_progress
from ..core.basics.text import tr
from ..core.reading.lookup import LookupTable
from ..core.schema.fields import INPUTS, Field
from ..core.schema.problem_list import PROBLEMS
from ..core.schema.settings import GENERIC
from ..core.stations.catalogue import CATALOGUE_FIELDS
from ..layers.coordinate_systems import make_crs
from ..layers.output import Output
from ..layers.source import Source, read_features
from ..layers.stored import Stored, rules_among, stored_with
from ..layers.tables import as_lookup, file_of, layer_at, read_table, text_file_of, title_of
from ..layers.terrain import Dem
from .delivery import Delivery
from .detached import DetachedSource
from .sinks import Styler
from .typed_numbers import is_blank, typed_number


def _fails(text: str, context: QgsProcessingContext) -> bool:
    """A property does not tell an expression that fails from one that gives NULL."""
    expression = QgsExpression(text)
    expression.evaluate(context.expressionContext())
    return expression.hasParserError() or expression.hasEvalError()


def _listed(value: Any) -> list[Any]:
    """A model passes lists within lists, and a blank for an optional input that is not set."""
    if isinstance(value, (list, tuple)):
        return [item for part in value for item in _listed(part)]
    return [] if is_blank(value) else [value]


@dataclass
class _Input:
    """What the main thread learns of a feature source."""

    features: Any
    name: str
    partial: bool
    text_file: Path | None
    address: str
    layer: QgsVectorLayer | None = None  # for the main thread alone


class Job:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        self.feedback: QgsProcessingFeedback = None
        self.results: dict[str, Any] = {}
        self.finishers: list[Callable[[QgsProcessingContext], object]] = []  # run with the context, on the main thread
        self.inputs: dict[str, _Input] = {}
        self._done = 0.0
        self._crs = self._read_crs() if algorithm.parameterDefinition("CRS") else None
        self.dem = self._open_dem() if self.is_set("DEM") and algorithm.parameterDefinition("DEM") else None
        for definition in algorithm.parameterDefinitions():
            if isinstance(definition, QgsProcessingParameterFeatureSource) and self.is_set(definition.name()):
                self.inputs[definition.name()] = self._open(definition.name())
        self.further = {role: self._open_further(role) for role in INPUTS}  # the keys of these among the inputs
        layers = {role: self.inputs[role.upper()].layer for role in INPUTS if role.upper() in self.inputs}
        self.stored = {role: stored for role, layer in layers.items() if (stored := stored_with(layer))}
        self.made_with = rules_among(self.stored, layers.get("pipes"))
        self.pumps: LookupTable | None = None  # the catalogue that this run uses
        if self.made_with and self.flag("STORED_RULES") and "PUMP_CATALOGUE" not in self.inputs:
            self._find_pumps(self.made_with)
        self.delivery = Delivery(self)

    def _open_further(self, role: str) -> list[str]:
        parameter = f"MORE_{role.upper()}"
        names: list[str] = []
        if not self.is_set(parameter) or self.algorithm.parameterDefinition(parameter) is None:
            return names
        layers = self.algorithm.parameterAsLayerList(self.parameters, parameter, self.context)
        given = _listed(self.parameters[parameter])
        wanted = QgsWkbTypes.GeometryType.LineGeometry if role == "pipes" else QgsWkbTypes.GeometryType.PointGeometry
        fitting = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.geometryType() == wanted]
        if len(fitting) < max(len(given), len(layers)):
            message = tr("{parameter}: a layer cannot be opened, or does not hold lines (pipes) or points (manholes).")
            raise InputError(message.format(parameter=parameter))
        for layer in fitting:
            path = file_of(layer)
            address = layer.source() if path else layer.id()
            if address not in [known.address for known in self.inputs.values()]:
                names.append(f"{parameter} {len(names) + 1}")
                features = DetachedSource(QgsProcessingFeatureSource(layer, self.context), layer)
                title = title_of(layer) or names[-1]
                self.inputs[names[-1]] = _Input(features, title, bool(layer.subsetString()), None, address, layer)
        return names

    def _find_pumps(self, stored: Stored) -> None:
        """For a layer that holds the address of its catalogue, but no copy."""
        if stored.pumps is None and stored.settings.catalogue not in ("", GENERIC):
            layer = layer_at(stored.settings.catalogue, self.context, only_local=True)
            stored.pumps = None if layer is None else read_table(layer, CATALOGUE_FIELDS)

    def _open_dem(self) -> Dem:
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, "DEM", self.context)
        if layer is None or not layer.isValid():
            raise InputError(self.algorithm.invalidRasterError(self.parameters, "DEM"))
        return Dem(layer)

    def _open(self, name: str) -> _Input:
        value = self.parameters[name]
        features = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if features is None:
            if is_text_table(value):
                return _Input(None, Path(value).stem, False, Path(value), value)  # a CSV that GDAL cannot open
            raise QgsProcessingException(self.algorithm.invalidSourceError(self.parameters, name))
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            layer = layer_at(value, self.context)
        else:
            layer = self.algorithm.parameterAsVectorLayer(self.parameters, name, self.context)
        partial = layer is not None and (features.featureCount() != layer.featureCount() or bool(layer.subsetString()))
        path = file_of(layer)
        title = features.sourceName() or (path.stem if path else name)
        address = "" if layer is None else layer.source() if path else layer.id()
        features = DetachedSource(features, layer)
        return _Input(features, title, partial, None if partial else text_file_of(layer), address, layer)

    def run(self, work: Callable[[Job], None], context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        self.context, self.feedback = context, feedback
        try:
            with np.errstate(all="ignore"), collector_paused(), self.delivery.drafting():
                work(self)
                # Once the user's layers are changed, it is too late to cancel.
                self.delivery.deliver(no_progress if self.algorithm.in_place else self.phase(0))
        finally:
            self.inputs = {}
        feedback.setProgress(100)

    def finish(self, context: QgsProcessingContext) -> dict[str, Any]:
        for finisher in self.finishers:
            finisher(context)
        return self.results

    def _given(self, name: str) -> Any:
        """A parameter as it was passed, or the value of its expression."""
        value = self.parameters.get(name)
        if not isinstance(value, QgsProperty):
            return value
        result, evaluated = value.value(self.context.expressionContext())
        if not evaluated and value.isActive() and _fails(value.asExpression(), self.context):
            message = tr("{parameter}: the expression {expression} cannot be evaluated.")
            raise InputError(message.format(parameter=name, expression=value.asExpression()))
        return result

    def is_set(self, name: str) -> bool:
        return not is_blank(self._given(name))

    def text(self, name: str) -> str:
        known = self.algorithm.parameterDefinition(name) is not None
        return self.algorithm.parameterAsString(self.parameters, name, self.context) if known else ""

    def choice(self, name: str) -> str:
        """Checked here, because Processing would put the default in place of a misspelt choice."""
        text, definition = self.text(name), self.algorithm.parameterDefinition(name)
        if text and not self.is_set(name):
            return definition.defaultValue() or ""
        if text and text not in definition.options():
            message = tr("{parameter} cannot be '{value}'. Choose from: {choices}.")
            raise InputError(message.format(parameter=name, value=text, choices=", ".join(definition.options())))
        return text

    def number(self, name: str) -> Any:
        """The number, or None for an optional one that is not set."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return None
        if self.is_set(name):
            return typed_number(definition, self._given(name))
        return None if is_blank(definition.defaultValue()) else definition.defaultValue()

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None and self.algorithm.parameterAsBoolean(
            self.parameters, name, self.context
        )

    def file(self, name: str) -> str:
        return self.algorithm.parameterAsFile(self.parameters, name, self.context) if self.text(name) else ""

    def value(self, name: str) -> Any:
        """A choice, number, flag or text, or None where it is not set."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None or not self.is_set(name):
            return None
        return {"enum": self.choice, "number": self.number, "boolean": self.flag}.get(definition.type(), self.text)(
            name
        )

    def crs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def _read_crs(self) -> QgsCoordinateReferenceSystem:
        if isinstance(given := self._given("CRS"), str):
            make_crs(given)  # for the cache, since a model may prepare its steps in a task
        return self.algorithm.parameterAsCrs(self.parameters, "CRS", self.context)

    def stays_open(self, layer: QgsVectorLayer) -> bool:
        """Whether a layer belongs to a project in which the user can still undo and save."""
        project = self.context.project()
        return (
            project is not None
            and project.mapLayer(layer.id()) is not None
            and QgsApplication.platform() != "qgis_process"
        )

    def output_path(self, name: str = "OUTPUT") -> Path:
        """Where to write a file: a draft of the same name, which is checked and put in place when the work is done."""
        return self.delivery.draft(name).path

    def write_text(self, text: str, name: str = "OUTPUT") -> None:
        self.delivery.draft(name).write_text(text)

    def phase(self, weight: float, text: str = "") -> Progress:
        """The progress callback of the next phase, which takes about this share of the run."""
        start = self._done
        self._done = min(start + weight, 1)
        if text:
            self.feedback.setProgressText(text)

        def report(fraction: float) -> None:
            if self.feedback.isCanceled():
                raise Cancelled
            self.feedback.setProgress(100 * min(start + weight * fraction, 1))

        report(0)
        return report

    def say(self, *lines: str) -> None:
        for line in lines:
            self.feedback.pushInfo(line)

    def source(self, name: str, weight: float = 0.1) -> Source | None:
        if name not in self.inputs:
            return None
        given = self.inputs[name]
        if given.features is None or given.text_file:
            return Source.without_features(given.name)
        progress = self.phase(weight, tr("Reading {layer}").format(layer=given.name))
        features = given.features.getFeatures(
            QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        )
        source = read_features(
            Source.like(given.features, given.name), features, given.features.featureCount(), progress
        )
        source.notices += ["selection"] * given.partial
        return source

    def lookup(self, name: str, fields: Mapping[str, Field]) -> LookupTable | None:
        source = self.source(name, 0)
        table = None if source is None else as_lookup(source, self.inputs[name].text_file, fields)
        if table and table.guessed_encoding:
            self.feedback.pushWarning(f"{table.name}: {tr(PROBLEMS['code_page'][1])}")
        return table

    def write(self, name: str, output: Output, style: Styler | None = None, weight: float = 0.0) -> None:
        """Writes a sink, if the user asked for it, and styles it afterwards."""
        if not self.is_set(name):
            return
        progress = self.phase(
            weight, tr("Writing {layer}").format(layer=self.algorithm.parameterDefinition(name).description())
        )
        destination = self.delivery.destinations.get(name)
        lasting = destination and (destination.path or destination.remote)
        output.keep_fid_as_data(destination.address if destination and lasting else "memory:")
        self.say(*output.messages)
        self.delivery.write_layer(name, output, style, progress)
