"""One layer's edit, and how it goes into that layer's edit buffer."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from typing import Any

from qgis.core import NULL, QgsFeature, QgsFeatureRequest, QgsField, QgsGeometry, QgsVectorLayer, QgsVectorLayerUtils

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress
from ..core.basics.text import tr
from ..core.network.model import Network
from ..core.reading.cells import cell_text
from ..core.schema.fields import INPUTS
from .field_types import field_for, for_provider, is_null, is_real
from .reasons import NotWritten, not_written
from .undo_step import push_step
from .virtual_fields import virtual_fields_aside

_REPORT_EVERY = 256


@dataclass
class Edit:
    layer: QgsVectorLayer
    new_fields: list[QgsField] = field(default_factory=list)
    values: dict[int, dict[str, Any]] = field(default_factory=dict)  # feature id -> column -> value
    new_features: list[tuple[QgsGeometry, dict[str, Any]]] = field(default_factory=list)
    derived: bool = False  # results, which must not set off the defaults that a layer applies on each update
    dropped: list[str] = field(default_factory=list)  # columns of a file that make way for new ones of their names

    def __bool__(self) -> bool:
        return bool(self.new_fields or self.values or self.new_features)

    def input_cells(self, network: Network, role: str, values: Mapping[str, Any]) -> dict[str, Any]:
        """SI values of input fields as cells of their columns, which are added where the layer has none."""
        cells = {}
        for name, value in values.items():
            declared, column = INPUTS[role][name], network.columns[role].get(name, name)
            if declared.is_number:
                value = round(value / network.factor(role, name), 9) if value == value else None
            index = self.layer.fields().lookupField(column)
            if index < 0 and column not in [added.name() for added in self.new_fields]:
                self.new_fields.append(field_for(declared))
            cells[column] = (
                value
                if index < 0
                else self._as_stored(value, self.layer.fields()[index], name in ("diameter", "length"))
            )
        return cells

    def _as_stored(self, value: Any, column: QgsField, roundable: bool) -> Any:
        if value is None or not column.isNumeric():
            return cell_text(value)
        try:
            if is_real(column):
                return float(value)
            # A bore of 79.2 mm may go into a whole-number column; a level or an id may not be rounded.
            if abs(float(value) - round(float(value))) <= (0.01 * value if roundable else 0):
                return round(float(value))
        except ValueError:
            pass
        message = tr("Layer '{layer}': column '{column}' cannot hold '{value}'. Change the column's type.")
        raise InputError(message.format(layer=self.layer.name(), column=column.name(), value=value))


def present_rows(edit: Edit) -> dict[int, list[Any]]:
    """The attributes of the edit's features as they are now."""
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    if len(edit.values) < _REPORT_EVERY:  # for many features, one pass is quicker than a query for each
        request.setFilterFids(list(edit.values))
    rows = {each.id(): each.attributes() for each in edit.layer.getFeatures(request) if each.id() in edit.values}
    if len(rows) < len(edit.values):
        raise NotWritten(edit.layer, tr("Some of its features have gone since it was read. Try again."))
    return rows


def new_features(edit: Edit) -> list[QgsFeature]:
    layer, place_of = edit.layer, edit.layer.fields().indexOf
    return [
        QgsVectorLayerUtils.createFeature(
            layer, geometry.coerceToType(layer.wkbType())[0], {place_of(name): cell for name, cell in cells.items()}
        )
        for geometry, cells in edit.new_features
    ]


def write_to_buffer(edit: Edit, progress: Progress) -> None:
    """The layer must be in edit mode."""
    layer = edit.layer
    layer.dataProvider().clearErrors()
    with _quietly(layer) if edit.derived else nullcontext():
        if edit.new_fields:
            _add_fields(layer, edit.new_fields, edit.dropped)
        unsaved = _change_values(edit, progress)
    for drawn, row in unsaved:
        _draw_again(layer, drawn, row)
    if not all(layer.addFeature(feature) for feature in new_features(edit)):
        raise not_written(layer)


@contextmanager
def _quietly(layer: QgsVectorLayer) -> Iterator[None]:
    """One signal for the whole change, also on Undo and Redo. An open attribute table would answer each cell."""

    def mute() -> None:
        layer.blockSignals(True)

    def announce() -> None:
        layer.blockSignals(False)
        layer.updatedFields.emit()
        layer.dataChanged.emit()

    push_step(layer, mute, announce)
    try:
        yield
    finally:
        push_step(layer, announce, mute)


def _change_values(edit: Edit, progress: Progress) -> list[tuple[QgsFeature, list[Any]]]:
    """Gives the unsaved features that cannot take theirs, each with its new attributes."""
    layer, left = edit.layer, []
    index = {name: place for place, name in enumerate(layer.fields().names())}
    fresh = {index[added.name()] for added in edit.new_fields}  # a GeoJSON file drops a column that is never set
    rows, unsaved = present_rows(edit), _unsaved_with_old_fields(layer)
    for done, (feature, cells) in enumerate(edit.values.items()):
        if not done % _REPORT_EVERY:
            progress(done / len(edit.values))
        row, values, before = rows[feature], {}, {}
        for column, value in cells.items():
            place = index[column]
            blank = is_null(row[place])
            if place in fresh or (value is not None if blank else value != row[place]):
                # Given None as an old value, Undo asks the layer for it, and each such request copies all its edits.
                values[place], before[place] = value, NULL if blank else row[place]
        if feature in unsaved:
            left.append((unsaved[feature], [values.get(place, cell) for place, cell in enumerate(row)]))
        elif values and not layer.changeAttributeValues(feature, values, before, edit.derived):
            raise not_written(layer)
    return left


def _add_fields(layer: QgsVectorLayer, fields: list[QgsField], dropped: list[str]) -> None:
    with virtual_fields_aside(layer):
        if not all(layer.deleteAttribute(layer.fields().indexOf(column)) for column in dropped):
            raise not_written(layer)
        for added in fields:
            if not layer.addAttribute(for_provider(added, layer)):
                raise NotWritten(layer, tr("It does not take a new column '{column}'.").format(column=added.name()))


def _unsaved_with_old_fields(layer: QgsVectorLayer) -> dict[int, QgsFeature]:
    """On saving a new feature, QGIS 3.22 keeps only the columns that the layer had when the feature was drawn."""
    names = layer.fields().names()
    return {key: each for key, each in layer.editBuffer().addedFeatures().items() if each.fields().names() != names}


def _draw_again(layer: QgsVectorLayer, drawn: QgsFeature, row: list[Any]) -> None:
    """Through the buffer itself, which leaves joined and related layers alone."""
    feature, selected = QgsFeature(layer.fields()), drawn.id() in layer.selectedFeatureIds()
    feature.setGeometry(drawn.geometry())
    feature.setAttributes(row)
    if not (layer.editBuffer().deleteFeature(drawn.id()) and layer.editBuffer().addFeature(feature)):
        raise not_written(layer)
    if selected:
        layer.select(feature.id())
