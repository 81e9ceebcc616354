"""Writing an output layer where Processing wants it, and styling it there."""

from __future__ import annotations

import re
from collections.abc import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress
from ..core.basics.text import tr
from ..core.reading.delimited import as_plain_text
from ..core.saving.drafts import cannot_write
from ..layers.output import Output
from ..layers.reasons import known_cause
from ..layers.stored import store_style

Styler = Callable[[QgsVectorLayer], object]
_SQL = re.compile(
    r"sqlite3_|\b(INSERT|CREATE|ALTER|SELECT|UPDATE|DELETE|DROP|COMMIT|SQL)\b|failed to (execute|prepare)"
)


def refusal_of(address: str, message: str) -> InputError:
    """A driver's message without its SQL."""
    words = message.partition("(OGR error")[0].strip() if _SQL.search(message) else message
    unknown = tr("the format does not take these fields or features.")
    return cannot_write(address, known_cause(message, as_clause=True) or (unknown if _SQL.search(words) else words))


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
                raise refusal_of(address, sink.lastError())
        written += len(rows)
        progress(written / len(output.rows))
    if not sink.flushBuffer():
        raise refusal_of(address, sink.lastError())


def reload_layer(layer: QgsVectorLayer) -> None:
    """After its file or table was replaced, perhaps by one with other fields."""
    if isinstance(layer, QgsVectorLayer):
        layer.reload()
        layer.updateFields()
        layer.updateExtents()
        layer.triggerRepaint()


def style_output(
    address: str, style: Styler, crs: QgsCoordinateReferenceSystem, context: QgsProcessingContext, stored: bool = True
) -> str:
    """The context keeps the layer that it opens here, and that is the layer which Processing then shows.

    Gives a warning if the style could not be stored.
    """
    layer = QgsProcessingUtils.mapLayerFromString(address, context)
    if isinstance(layer, QgsVectorLayer):
        if not crs.isValid():
            layer.setCrs(crs)  # a temporary layer would claim to be in degrees
        style(layer)
        if stored and layer.isSpatial():
            return store_style(layer)
    return ""
