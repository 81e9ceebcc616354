"""Adding columns to a layer that has virtual fields.

QGIS 3.22 miscounts the place of such a column. Undo then removes the wrong one, and an unsaved feature can crash it.
So the virtual fields stand aside while columns are added, and again while that is undone or redone.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsField, QgsFields, QgsVectorLayer

from .undo_step import push_step


def _virtual_places(layer: QgsVectorLayer) -> list[int]:
    fields, virtual = layer.fields(), QgsFields.FieldOrigin.OriginExpression
    return [place for place in range(fields.count()) if fields.fieldOrigin(place) == virtual]


@contextmanager
def virtual_fields_aside(layer: QgsVectorLayer) -> Iterator[None]:
    """Within an edit command."""
    aside: list[tuple[str, QgsField]] = []
    tables: list[Any] = []  # the attribute table's layout, which forgets a field that is gone

    def lift() -> None:
        tables.append(layer.attributeTableConfig())
        for place in reversed(_virtual_places(layer)):
            aside.append((layer.expressionField(place), layer.fields().at(place)))
            layer.removeExpressionField(place)

    def put_back() -> None:
        while aside:
            layer.addExpressionField(*aside.pop())
        table = tables.pop()
        table.update(layer.fields())
        layer.setAttributeTableConfig(table)

    if not _virtual_places(layer):
        yield
        return
    push_step(layer, lift, put_back)
    try:
        yield
    finally:
        push_step(layer, put_back, lift)
