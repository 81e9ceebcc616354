"""Edits of the user's own layers: each one step of the layer's undo history, and all of them or none."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsVectorDataProvider,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from ..core.errors import InputError
from ..core.fields import INPUTS
from ..core.network.model import Network
from ..core.outputs import as_cells, in_units
from ..core.reading.cells import cell_text
from ..core.reading.columns import own_results, prefixed
from ..core.result_fields import RESULTS
from ..core.table import Progress, Table, no_progress, part_of
from ..core.text import tr
from .field_types import field_for, for_provider, is_real
from .network import LoadedNetwork


@dataclass
class Edit:
    layer: QgsVectorLayer
    new_fields: list[QgsField] = field(default_factory=list)
    values: dict[int, dict[str, Any]] = field(default_factory=dict)  # feature id -> column -> value
    new_features: list[tuple[QgsGeometry, dict[str, Any]]] = field(default_factory=list)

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


def result_edits(
    layers: Mapping[str, Sequence[QgsVectorLayer | None]], loaded: LoadedNetwork, pipes: Table, nodes: Table
) -> list[Edit]:
    """`layers` has each role's main layer and then its further ones. None stands for one that is not written."""
    edits = []
    for role, results in (("pipes", pipes), ("manholes", nodes)):
        start = 0
        for layer, source in zip(layers[role], loaded.layers(role)):
            if layer is not None:
                rows = np.arange(start, start + len(source.ids))
                own = Table(len(rows), **{name: results[name][rows] for name in RESULTS[role]})
                edits.append(_result_edit(layer, role, source.ids, own, loaded.network))
            start += len(source.ids)
    return edits


def _result_edit(layer: QgsVectorLayer, role: str, ids: Sequence[int], results: Table, network: Network) -> Edit:
    """Adds or updates the result fields. One whose name the user has taken gets a prefix."""
    declared, taken = RESULTS[role], {name.lower() for name in layer.fields().names()}
    columns, edit = own_results(layer.fields().names(), declared), Edit(layer)
    if lacking := {name: prefixed(name) if name in taken else name for name in declared if name not in columns}:
        columns.update(lacking)
        for column in set(lacking.values()) & taken:
            message = tr(
                "Layer '{layer}' has a column '{column}' of its own. Rename it, so that it is not overwritten."
            )
            raise InputError(message.format(layer=layer.name(), column=column))
        edit.new_fields = [field_for(declared[name], column) for name, column in lacking.items()]
    cells = [as_cells(in_units(results, declared[name], network.units), declared[name]) for name in columns]
    edit.values = {feature: dict(zip(columns.values(), row)) for feature, row in zip(ids, zip(*cells))}
    return edit


def check_editable(layer: QgsVectorLayer, adding_fields: bool = False, adding_features: bool = False) -> None:
    can = QgsVectorDataProvider.Capability
    needs = [can.ChangeAttributeValues, *[can.AddAttributes] * adding_fields, *[can.AddFeatures] * adding_features]
    if layer.readOnly() or not all(layer.dataProvider().capabilities() & need for need in needs):
        raise InputError(
            tr("Layer '{layer}' cannot be edited. Save a copy of it as a GeoPackage.").format(layer=layer.name())
        )


def apply_edits(
    edits: Sequence[Edit],
    title: str,
    save: Callable[[QgsVectorLayer], bool] = lambda layer: False,
    progress: Progress = no_progress,
) -> None:
    """Leaves the layers in edit mode, except those to `save`."""
    edits = [edit for edit in edits if edit]
    for edit in edits:
        check_editable(edit.layer, bool(edit.new_fields), bool(edit.new_features))
    begun: list[tuple[QgsVectorLayer, bool]] = []
    try:
        for edit in edits:
            editing = edit.layer.isEditable()
            if not editing and not edit.layer.startEditing():
                raise _refused(edit.layer)
            begun.append((edit.layer, editing))
            edit.layer.beginEditCommand(title)
            _write(edit, part_of(progress, (len(begun) - 1) / len(edits), len(begun) / len(edits)))
    except BaseException:
        for layer, editing in begun:
            layer.destroyEditCommand()
            if not editing:
                layer.rollBack()
        raise
    for layer, _ in begun:
        layer.endEditCommand()
        layer.triggerRepaint()
    saving = [layer for layer, editing in begun if not editing and save(layer)]
    for place, layer in enumerate(saving):
        if not layer.commitChanges():
            error = _refused(layer)
            for unsaved in saving[place:]:
                unsaved.rollBack()
            raise error


def _refused(layer: QgsVectorLayer) -> InputError:
    message = tr("Layer '{layer}' refused the edit. {reason}")
    return InputError(message.format(layer=layer.name(), reason=" ".join(layer.commitErrors()[:6])).strip())


def _write(edit: Edit, progress: Progress) -> None:
    layer = edit.layer
    if not all(layer.addAttribute(for_provider(added, layer)) for added in edit.new_fields):
        raise _refused(layer)
    index = {name: place for place, name in enumerate(layer.fields().names())}
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setFilterFids(list(edit.values))
    previous = {feature.id(): feature.attributes() for feature in layer.getFeatures(request)}
    for done, (feature, cells) in enumerate(edit.values.items()):
        if not done % 256:
            progress(done / len(edit.values))
        values, before = {index[column]: value for column, value in cells.items()}, previous[feature]
        # With the old values given, QGIS skips those that stay and need not fetch each one again.
        if not layer.changeAttributeValues(feature, values, {place: before[place] for place in values}):
            raise _refused(layer)
    for geometry, cells in edit.new_features:
        attributes = {index[column]: value for column, value in cells.items()}
        if not layer.addFeature(
            QgsVectorLayerUtils.createFeature(layer, geometry.coerceToType(layer.wkbType())[0], attributes)
        ):
            raise _refused(layer)
