"""A feature source that a task can read while the user edits, filters or removes its layer."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ..core.reading.layer import check_size


class DetachedSource:
    """Stands in for a source of Processing, which only points to its layer. Made on the layer's thread; read on any."""

    def __init__(self, features: QgsProcessingFeatureSource, layer: QgsVectorLayer | None) -> None:
        self._fields, self._crs, self._wkb_type = features.fields(), features.sourceCrs(), features.wkbType()
        self._name = features.sourceName()
        self._count, self._whole, self._some = features.featureCount(), None, []
        if layer is not None and 0 <= self._count == layer.featureCount():
            self._whole = QgsVectorLayerFeatureSource(layer)
        else:  # a selection, a limit or a filter, which only Processing's source knows
            check_size(self._name, self._count)
            unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
            self._some = list(features.getFeatures(QgsFeatureRequest(), unchecked))

    def sourceName(self) -> str:
        return self._name

    def fields(self) -> QgsFields:
        return self._fields

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def wkbType(self) -> QgsWkbTypes.Type:
        return self._wkb_type

    def featureCount(self) -> int:
        return self._count

    def getFeatures(self, *_: object) -> Any:
        """All of them, with their geometries unchecked."""
        return iter(self._some) if self._whole is None else self._whole.getFeatures()
