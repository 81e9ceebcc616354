"""The `sewerdesign` provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.resources import RESOURCES
from .analyse import Analyse
from .compare_vacuum import CompareVacuum
from .example import Example
from .flushing_station import FlushingStation

ALGORITHMS = (Analyse, CompareVacuum, Example, FlushingStation)


class SewerDesignProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "sewerdesign"

    def name(self) -> str:
        return "Sewer Design"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icon.svg")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
