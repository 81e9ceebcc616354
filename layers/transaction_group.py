"""Edits of a layer in a transaction group, whose changes go to its database at once.

There QGIS 3.22 reports no failure of a change, and its Undo of a new column leaves a GeoPackage's layer without
features. So the edit is one step of our own, which is undone by writing the old values.
"""

from __future__ import annotations

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress, no_progress
from .edit import Edit
from .saving import Store
from .undo_step import push_step


def write_in_transaction(edit: Edit, progress: Progress) -> None:
    """Within an edit command."""
    layer, written = edit.layer, []

    def write(progress: Progress) -> None:
        written.append(Store([edit]))
        try:
            written[0].write(progress)
        except BaseException:
            undo()
            raise
        _show(layer)

    def redo() -> None:
        try:
            if not written:
                write(no_progress)
        except InputError as error:
            layer.raiseError.emit(str(error))

    def undo() -> None:
        if written and (fault := written.pop().take_back()):
            layer.raiseError.emit(fault)
        _show(layer)

    write(progress)
    push_step(layer, redo, undo)
    _mark_modified(edit)


def _show(layer: QgsVectorLayer) -> None:
    layer.updateFields()
    layer.dataChanged.emit()
    layer.triggerRepaint()


def _mark_modified(edit: Edit) -> None:
    """QGIS drops, unasked, the transaction of layers that it takes for unchanged. So one cell is set to itself.

    The savepoint of that change is given up at once, or its Undo would roll back the other layers too.
    """
    layer, transaction = edit.layer, edit.layer.dataProvider().transaction()
    cells = next(iter(edit.values.values()), None) or (edit.new_features[0][1] if edit.new_features else {})
    place = layer.fields().indexOf(next(iter(cells), layer.fields().at(0).name()))
    for feature in list(layer.getFeatures(QgsFeatureRequest().setLimit(1))):
        transaction.dirtyLastSavePoint()
        savepoint = transaction.createSavepoint()[0]
        transaction.dirtyLastSavePoint()
        layer.editBuffer().changeAttributeValue(feature.id(), place, feature[place], feature[place])
        transaction.rollbackToSavepoint(savepoint)
