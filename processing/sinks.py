"""Writing an output layer where Processing wants it, and styling it there."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsProcessingOutputLayerDefinition, QgsProcessingUtils, QgsVectorLayer

from ..core.errors import InputError
from ..core.reading.delimited import as_plain_text
from ..core.table import Progress
from ..core.text import tr
from ..layers.output import Output
from ..layers.stored import store_style

Styler = Callable[[QgsVectorLayer], Any]
_IN_DATABASE = re.compile(r"\w{2,}:")  # a provider's prefix, unlike a drive's letter


def refuse_overwriting(algorithm: Any, parameters: Mapping[str, Any], inputs: Mapping[str, Path]) -> None:
    """Processing would write an output over the whole of an input's file, or of another output's."""
    taken = {path.resolve(): name for name, path in inputs.items()}
    for name in (definition.name() for definition in algorithm.destinationParameterDefinitions()):
        value = parameters.get(name)
        address = value.sink.staticValue() if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        if isinstance(address, str) and Path(address).suffix and not _IN_DATABASE.match(address):
            first = taken.setdefault(Path(address).resolve(), name)
            if first != name:
                message = tr("{first} and {second} are the same file. Give each its own file, or its own table.")
                raise InputError(message.format(first=first, second=name))


def fill_sink(sink: QgsFeatureSink, address: str, output: Output, progress: Progress) -> None:
    spreadsheet = address.partition("|")[0].lower().endswith(".csv")
    feature, written = QgsFeature(output.fields()), 0
    set_attributes, set_geometry = feature.setAttributes, feature.setGeometry
    add, fast = sink.addFeature, QgsFeatureSink.Flag.FastInsert
    for rows, geometries in output.batches():
        if spreadsheet:
            rows = [[as_plain_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows]
        for row, geometry in zip(rows, geometries):
            set_attributes(row)
            set_geometry(geometry)
            if not add(feature, fast):
                raise InputError(tr("{file} cannot be written: {reason}").format(file=address, reason=sink.lastError()))
        written += len(rows)
        progress(written / len(output.rows))
    sink.flushBuffer()


def style_output(address: str, style: Styler, crs: Any, context: Any) -> None:
    """The context keeps the layer that it opens here, and that is the layer which Processing then shows."""
    layer = QgsProcessingUtils.mapLayerFromString(address, context)
    if isinstance(layer, QgsVectorLayer):
        if not crs.isValid():
            layer.setCrs(crs)  # a temporary layer would claim to be in degrees
        style(layer)
        if layer.isSpatial():
            store_style(layer)
