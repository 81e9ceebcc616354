"""QGIS fields for the core's declarations, on Qt 5 and Qt 6."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import Qgis, QgsField, QgsFields, QgsVectorLayer
from qgis.PyQt import QtCore

from ..core.schema.fields import MANHOLE_INPUTS, PIPE_INPUTS, Field

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {str: QtCore.QMetaType.Type.QString, int: QtCore.QMetaType.Type.Int, float: QtCore.QMetaType.Type.Double}
else:
    _TYPES = {str: QtCore.QVariant.Type.String, int: QtCore.QVariant.Type.Int, float: QtCore.QVariant.Type.Double}


def make_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _TYPES[kind])


def field_for(declared: Field, name: str = "") -> QgsField:
    return make_field(name or declared.name, str if declared.is_text else float if declared.is_number else int)


def fields_for(declared: Iterable[Field]) -> QgsFields:
    fields = QgsFields()
    for field in declared:
        fields.append(field_for(field))
    return fields


def field_for_cells(name: str, cells: Sequence[Any]) -> QgsField:
    declared = PIPE_INPUTS.get(name) or MANHOLE_INPUTS.get(name)
    text = any(isinstance(cell, str) for cell in cells) or (declared is not None and declared.is_text)
    return make_field(name, str if text else float)


def is_real(field: QgsField) -> bool:
    return field.type() == _TYPES[float]


def is_text(field: QgsField) -> bool:
    return field.type() == _TYPES[str]


def is_null(cell: object) -> bool:
    return cell is None or type(cell) is QtCore.QVariant


def for_provider(field: QgsField, layer: QgsVectorLayer) -> QgsField:
    """As a type that the layer's store knows. A database cannot add a column without, and QGIS compares the length."""
    roomy = ("text", "string", "double precision", "float8", "double", "float", "int4", "integer", "int")
    natives = [native for native in layer.dataProvider().nativeTypes() if native.mType == field.type()]
    native = next((native for name in roomy for native in natives if native.mTypeName.lower() == name), None)
    named = QgsField(field)
    if native is not None:
        named.setTypeName(native.mTypeName)
        named.setLength(min(native.mMaxLen, 0))  # -1 where the type has no length
    return named
