"""The `sewerdesign` provider, with its algorithms and the models that it ships."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.basics.resources import RESOURCES
from .analyse import Analyse
from .assign_loads import AssignLoads
from .check_network import CheckNetwork
from .compare_vacuum import CompareVacuum
from .create_layers import CreateLayers
from .design import Design
from .example import Example
from .export_dxf import ExportDxf
from .export_epanet import ExportEpanet
from .export_swmm import ExportSwmm
from .flushing_station import FlushingStation
from .import_swmm import ImportSwmm
from .match_columns import MatchColumns
from .place_manholes import PlaceManholes
from .profile import Profile
from .quantities import Quantities
from .report import Report
from .style import Style
from .write_back import WriteBack

ALGORITHMS = (
    Analyse,
    AssignLoads,
    MatchColumns,
    CheckNetwork,
    CompareVacuum,
    CreateLayers,
    Design,
    Example,
    ExportDxf,
    ExportEpanet,
    ExportSwmm,
    FlushingStation,
    ImportSwmm,
    PlaceManholes,
    Profile,
    Quantities,
    Report,
    Style,
    WriteBack,
)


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
        if QgsApplication.processingRegistry().providerById(self.id()):
            self.add_models()

    def add_models(self) -> None:
        """A model looks its algorithms up as it loads, so this must wait until the provider is registered."""
        for path in sorted((RESOURCES / "models").glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                model.setSourceFilePath(str(path))
                self.addAlgorithm(model)
