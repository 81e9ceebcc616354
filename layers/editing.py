"""Edits of the user's own layers: each one step of the layer's undo history, and all of them or none."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence

import numpy as np
from qgis.core import QgsFields, QgsVectorDataProvider, QgsVectorLayer

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress, no_progress, part_of
from ..core.basics.text import tr
from ..core.network.model import Network
from ..core.numerics.by_name import Columns
from ..core.numerics.table import Table
from ..core.present.outputs import as_cells, in_units
from ..core.reading.columns import own_results, prefixed
from ..core.schema.result_fields import RESULTS
from .edit import Edit, write_to_buffer
from .field_types import field_for, is_text
from .network import LoadedNetwork
from .reasons import READ_ONLY, not_written
from .saving import save_edits
from .stored import restore_on_undo
from .tables import file_of
from .transaction_group import write_in_transaction

SELECTION = "selection"  # the code of the problem, and the mark in the pipes' notes


def is_partial(loaded: LoadedNetwork) -> bool:
    """Whether a selection or a filter left out features of any layer."""
    return any(SELECTION in source.notices for source in loaded.sources.values())


def result_edits(
    layers: Mapping[str, Sequence[QgsVectorLayer | None]], loaded: LoadedNetwork, pipes: Columns, nodes: Columns
) -> list[Edit]:
    """`layers` has each role's main layer and then its further ones. None stands for one that is not written."""
    edits = []
    if is_partial(loaded):
        notes = np.array([f"{note}; {SELECTION}" if note else SELECTION for note in pipes.column("note")], dtype=object)
        pipes = Table(pipes.size, **{**{name: pipes.column(name) for name in RESULTS["pipes"]}, "note": notes})
    for role, results in (("pipes", pipes), ("manholes", nodes)):
        start = 0
        for layer, source in zip(layers[role], loaded.layers(role)):
            if layer is not None:
                rows = np.arange(start, start + len(source.ids))
                own = Table(len(rows), **{name: results.column(name)[rows] for name in RESULTS[role]})
                edits.append(_result_edit(layer, role, source.ids, own, loaded.network))
            start += len(source.ids)
    return edits


def _result_edit(layer: QgsVectorLayer, role: str, ids: Sequence[int], results: Columns, network: Network) -> Edit:
    """Adds or updates the result fields. One whose name the user has taken gets a prefix."""
    declared, taken = RESULTS[role], {name.lower() for name in layer.fields().names()}
    columns, edit = own_results(layer.fields().names(), declared), Edit(layer, derived=True)
    if lacking := {name: prefixed(name) if name in taken else name for name in declared if name not in columns}:
        columns.update(lacking)
        for column in set(lacking.values()) & taken:
            message = tr(
                "Layer '{layer}' has a column '{column}' of its own. Rename it, so that it is not overwritten."
            )
            raise InputError(message.format(layer=layer.name(), column=column))
        edit.new_fields = [field_for(declared[name], column) for name, column in lacking.items()]
    if layer.storageType() == "GeoJSON":  # it has no types, so a column of nothing but NULL opens as text
        for name, column in columns.items():
            if name not in lacking and not declared[name].is_text and is_text(layer.fields().field(column)):
                edit.dropped.append(column)
                edit.new_fields.append(field_for(declared[name], column))
    cells = [as_cells(in_units(results, declared[name], network.units), declared[name]) for name in columns]
    edit.values = {feature: dict(zip(columns.values(), row)) for feature, row in zip(ids, zip(*cells))}
    return edit


def check_editable(layer: QgsVectorLayer, adding_fields: bool = False, adding_features: bool = False) -> None:
    can, path = QgsVectorDataProvider.Capability, file_of(layer)
    needs = [can.ChangeAttributeValues, *[can.AddAttributes] * adding_fields, *[can.AddFeatures] * adding_features]
    if layer.readOnly():
        reason = tr("It is set to read-only in the project's properties.")
    elif all(layer.dataProvider().capabilities() & need for need in needs):
        return
    elif path and not os.access(path, os.W_OK):
        reason = tr(READ_ONLY)
    else:
        reason = tr("Its format, its filter or your rights do not allow it. Save a copy of it as a GeoPackage.")
    name = layer.name() or (path.name if path else layer.id())
    raise InputError(tr("Layer '{layer}' cannot be edited. {reason}").format(layer=name, reason=reason))


def _check_columns(edit: Edit) -> None:
    fields, origins = edit.layer.fields(), QgsFields.FieldOrigin
    for column in set().union(*edit.values.values()).intersection(fields.names()):
        origin = fields.fieldOrigin(fields.indexOf(column))
        if origin == origins.OriginExpression or (edit.derived and origin == origins.OriginJoin):
            message = tr("Layer '{layer}': column '{column}' is virtual or joined, so it cannot take values.")
            raise InputError(message.format(layer=edit.layer.name(), column=column))


def apply_edits(
    edits: Sequence[Edit],
    title: str,
    save: Callable[[QgsVectorLayer], bool] = lambda layer: False,
    progress: Progress = no_progress,
    last_step: Callable[[], None] = lambda: None,
) -> None:
    """Leaves the layers in edit mode, except those to `save`. One that is being edited already is never saved.

    If `last_step` fails, the edits are taken back.
    """
    edits = [edit for edit in edits if edit]
    for edit in edits:
        check_editable(edit.layer, bool(edit.new_fields), bool(edit.new_features))
        _check_columns(edit)
    # Noted first, since in a transaction group one layer starts the editing of the others.
    idle = [edit.layer for edit in edits if not edit.layer.isEditable()]
    saved = [edit for edit in edits if edit.layer in idle and save(edit.layer)]
    unsaved = [edit for edit in edits if not any(edit is other for other in saved)]
    begun: list[QgsVectorLayer] = []
    try:
        for done, edit in enumerate(unsaved):
            if not edit.layer.isEditable() and not edit.layer.startEditing():
                raise not_written(edit.layer)
            edit.layer.beginEditCommand(title)
            begun.append(edit.layer)
            if edit.derived:
                restore_on_undo(edit.layer, {added.name() for added in edit.new_fields} - set(edit.dropped))
            write = write_to_buffer if edit.layer.dataProvider().transaction() is None else write_in_transaction
            write(edit, part_of(progress, done / len(edits), (done + 1) / len(edits)))
        save_edits(saved, part_of(progress, len(unsaved) / max(len(edits), 1), 1), last_step)
    except BaseException:
        for layer in reversed(begun):
            layer.destroyEditCommand()
        for layer in idle:
            if layer.isEditable():
                layer.rollBack()
        raise
    for layer in begun:
        layer.endEditCommand()
    for edit in edits:
        edit.layer.triggerRepaint()
