"""What all algorithms share: identity, error handling and parameter declarations.

The algorithm modules import numpy and the core only when they run, so that the plugin loads fast and without scipy.
"""

from __future__ import annotations

import html
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProperty,
)

from ..core.basics.dependencies import missing_packages
from ..core.basics.errors import Cancelled, InputError
from ..core.basics.files import is_text_table
from ..core.basics.text import mark, tr
from ..core.schema.fields import INPUTS, parameter_name
from ..core.schema.rule_list import PRESETS
from ..core.schema.settings import DEFAULT_TOLERANCE, SYSTEM_CHOICES
from ..core.schema.units import DIAMETER_UNITS, SLOPE_UNITS, SYSTEMS
from .typed_numbers import is_blank, typed_number

if TYPE_CHECKING:
    from .job import Job

LINES, POINTS = QgsProcessing.SourceType.TypeVectorLine, QgsProcessing.SourceType.TypeVectorPoint
POLYGONS, TABLE = QgsProcessing.SourceType.TypeVectorPolygon, QgsProcessing.SourceType.TypeVector
INI_FILES = "INI (*.ini *.txt);;* (*)"
GROUPS = {
    "prepare": mark("1 Prepare"),
    "calculate": mark("2 Calculate"),
    "present": mark("3 Present"),
    "exchange": mark("4 Exchange"),
}
_KEEPS_RULES = mark(
    "Layers of results bring their rules, pumps and units. A rules file and the least velocities are laid over those "
    "rules; another preset replaces them."
)


@cache
def _column_parameters(*labels: str) -> list[QgsProcessingParameterField]:
    """Made once and cloned, since a dozen algorithms and each step of a model have all of them."""
    parameters = []
    for (role, fields), label in zip(INPUTS.items(), labels):
        for name, field in fields.items():
            title = f"{label}: {tr(field.label)} ({name})"
            parameters.append(
                QgsProcessingParameterField(parameter_name(role, name), title, None, role.upper(), optional=True)
            )
            parameters[-1].setFlags(parameters[-1].flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameters


class SewerAlgorithm(QgsProcessingAlgorithm):
    """A subclass names itself, declares its parameters in `declare` and does its work in `work`."""

    identifier = title = section = description = ""
    keywords = ""
    presents = False  # it works from a result, and so takes that result's rules unless told otherwise
    in_place = False  # it changes its input layers

    def __init__(self) -> None:
        super().__init__()
        self._job: Job | None = None
        self._fault = ""

    def declare(self) -> None:
        raise NotImplementedError

    def work(self, job: Job) -> None:
        raise NotImplementedError

    def name(self) -> str:
        return self.identifier

    def displayName(self) -> str:
        return tr(self.title)

    def group(self) -> str:
        return tr(GROUPS[self.section])

    def groupId(self) -> str:
        return self.section

    def tags(self) -> list[str]:
        return ["sewer", *self.keywords.split()]

    def shortHelpString(self) -> str:
        lines = tr(self.description).split("\n") + [tr(_KEEPS_RULES)] * self.presents
        return "\n".join(html.escape(line, quote=False) for line in lines)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        """Nothing stands for Processing's own dialog, in which a blank still takes the stored value."""
        if self.parameterDefinition("STORED_RULES") is None or missing_packages():
            return None
        try:
            from ..ui.algorithm_dialog import NetworkDialog

            return NetworkDialog(self, parent)
        except (ImportError, AttributeError, TypeError):  # the dialog that ours extends is no stable API of QGIS
            return None

    def createInstance(self) -> SewerAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.declare()

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Numbers, and an optional CSV file that GDAL cannot open, as when it has a title, are for our own readers."""
        rest = dict(parameters)
        for name, value in parameters.items():
            definition = self.parameterDefinition(name)
            if isinstance(definition, QgsProcessingParameterNumber) and not isinstance(value, QgsProperty):
                try:
                    rest[name] = None if is_blank(value) else typed_number(definition, value)
                except InputError as error:
                    return False, str(error)
            is_table = isinstance(definition, QgsProcessingParameterFeatureSource) and name not in ("PIPES", "ROUTES")
            if is_table and is_text_table(value):
                del rest[name]
        return super().checkParameterValues(rest, context)

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> bool:
        """Runs on the main thread, where layers may be touched."""
        self._job, self._fault = None, missing_packages()
        if not self._fault:
            from .job import Job

            try:
                self._job = Job(self, parameters, context)
            except (InputError, QgsProcessingException) as error:
                self._fault = str(error)  # raised later: from here, Processing would drop the message
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if self._job is None:
            self.prepareAlgorithm(parameters, context, feedback)
        job = self._job
        if job is None:
            raise QgsProcessingException(self._fault)
        try:
            job.run(self.work, context, feedback)
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        except Cancelled:
            self._job = None
            return {}
        return job.results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        job, self._job = self._job, None
        try:
            return job.finish(context) if job else {}
        except InputError as error:
            raise QgsProcessingException(str(error)) from None

    def add(self, parameter: QgsProcessingParameterDefinition, advanced: bool = False) -> None:
        if advanced:
            parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        self.addParameter(parameter)

    def add_source(self, name: str, label: str, types: Sequence[Any], optional: bool = False) -> None:
        self.add(QgsProcessingParameterFeatureSource(name, label, list(types), optional=optional))

    def add_choice(
        self, name: str, label: str, choices: Sequence[str], default: str | None, advanced: bool = False
    ) -> None:
        """A choice by name, so that a saved model does not depend on the order of the list."""
        parameter = QgsProcessingParameterEnum(name, label, list(choices), False, default, default is None, True)
        self.add(parameter, advanced)

    def add_number(
        self, name: str, label: str, default: float | None = None, least: float = 0, advanced: bool = False
    ) -> None:
        kind = QgsProcessingParameterNumber.Type.Double
        self.add(QgsProcessingParameterNumber(name, label, kind, default, default is None, least), advanced)

    def add_flag(self, name: str, label: str, default: bool = False) -> None:
        self.add(QgsProcessingParameterBoolean(name, label, default))

    def add_text(self, name: str, label: str) -> None:
        self.add(QgsProcessingParameterString(name, label, optional=True))

    def add_column(self, name: str, label: str, layer: str, advanced: bool = False) -> None:
        self.add(QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=True), advanced)

    def add_sink(self, name: str, label: str, kind: Any, optional: bool = True, by_default: bool = True) -> None:
        self.add(QgsProcessingParameterFeatureSink(name, label, kind, None, optional, by_default))

    def add_file(self, label: str, filters: str) -> None:
        self.add(QgsProcessingParameterFileDestination("OUTPUT", label, filters))

    def add_count(self, name: str, label: str) -> None:
        self.addOutput(QgsProcessingOutputNumber(name, label))

    def add_crs(self, default: str | None) -> None:
        self.add(QgsProcessingParameterCrs("CRS", tr("Coordinate system"), default, optional=True))

    def add_dem(self) -> None:
        self.add(QgsProcessingParameterRasterLayer("DEM", tr("Digital elevation model"), optional=True))
        self.add_choice("DEM_UNIT", tr("Unit of the DEM's heights"), ("m", "ft"), None, advanced=True)

    def add_prices(self) -> None:
        self.add_source("PRICES", tr("Price table"), [TABLE], optional=True)

    def add_profile_scales(self) -> None:
        self.add_number("SCALE", tr("Horizontal scale, 1 to"), 1000, least=10)
        self.add_number("VERTICAL_SCALE", tr("Vertical scale, 1 to"), 100, least=10)
        self.add_choice("PAPER", tr("Paper"), ("A4", "A3", "A2", "A1"), "A3")

    def add_units(self, default: str | None = SYSTEMS[0]) -> None:
        self.add_choice("UNITS", tr("Units of the fields"), SYSTEMS, default)

    def add_network(self, pumps: bool = True) -> None:
        """The layers, how to read them, the rules and the pumps.

        What a layer can bring along has no default here, or it could not be told from the user's own choice.
        """
        self.add_layers()
        self.add_rules()
        if pumps:
            self.add_source("PUMP_CATALOGUE", tr("Pump catalogue"), [TABLE], optional=True)
            self.add_flag("GENERIC_PUMPS", tr("Without a catalogue, suggest generic pumps"))
        self.add_reading()

    def add_layers(self) -> None:
        self.add_source("PIPES", tr("Pipes"), [LINES])
        self.add_source("MANHOLES", tr("Manholes"), [POINTS, TABLE], optional=True)
        for name, label, kind in (
            ("MORE_PIPES", tr("Further layers of pipes, such as force mains"), LINES),
            ("MORE_MANHOLES", tr("Further layers of points, such as stations and outfalls"), POINTS),
        ):
            self.add(QgsProcessingParameterMultipleLayers(name, label, kind, optional=True))

    def add_reading(self) -> None:
        self.add_units(None)
        self.add_choice("DIAMETER_UNIT", tr("Unit of the diameters"), list(DIAMETER_UNITS), None, advanced=True)
        self.add_choice("SLOPE_UNIT", tr("Unit of the slopes"), list(SLOPE_UNITS), None)
        self.add_choice("SEWER_SYSTEM", tr("System, where storm and foul are mixed"), SYSTEM_CHOICES, None)
        self.add_choice("INCLUDE_PROPOSED", tr("Include proposed pipes"), ("yes", "no"), None, advanced=True)
        self.add_tolerance(None)
        label = tr("File of column choices")
        self.add(QgsProcessingParameterFile("COLUMNS", label, optional=True, fileFilter=INI_FILES), advanced=True)
        for parameter in _column_parameters(tr("Pipe column"), tr("Manhole column")):
            self.addParameter(parameter.clone())

    def add_tolerance(self, default: float | None = DEFAULT_TOLERANCE) -> None:
        self.add_number("TOLERANCE", tr("Snapping distance [m]"), default, advanced=True)

    def add_rules(self) -> None:
        self.add_flag("STORED_RULES", tr("Start from the rules and pumps stored with the pipes"), self.presents)
        self.add_choice("PRESET", tr("Preset"), list(PRESETS), None)
        self.add(QgsProcessingParameterFile("RULES", tr("Rules file"), optional=True, fileFilter=INI_FILES))
        self.add_number("V_MIN_GRAVITY", tr("Least velocity, gravity [m/s or ft/s]"))
        self.add_number("V_MIN_PRESSURE", tr("Least velocity, pressure [m/s or ft/s]"))
        self.add_number("GROWTH", tr("Factor on all people and dwellings"), advanced=True)

    def add_network_sinks(self) -> None:
        self.add_sink("OUTPUT_PIPES", tr("Pipes"), LINES)
        self.add_sink("OUTPUT_MANHOLES", tr("Manholes"), POINTS)

    def add_problem_sink(self, by_default: bool = True) -> None:
        self.add_sink("OUTPUT_PROBLEMS", tr("Problems"), POINTS, by_default=by_default)
        self.add_count("PROBLEM_COUNT", tr("Number of problems"))
        self.add_count("ERROR_COUNT", tr("Number of errors"))

    def add_result_sinks(self) -> None:
        self.add_network_sinks()
        self.add_sink("OUTPUT_STATIONS", tr("Stations"), POINTS)
        self.add_sink("OUTPUT_DEVICES", tr("Air valves, drains, anchors and lifts"), POINTS)
        self.add_count("TOO_SLOW_COUNT", tr("Number of under-velocity pipes"))
        self.add_problem_sink()


class InPlaceAlgorithm(SewerAlgorithm):
    """Changes its input layers, which only the main thread may do."""

    in_place = True

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def add_layer_outputs(self, *names: str) -> None:
        for name in names:
            self.addOutput(
                QgsProcessingOutputVectorLayer(f"OUTPUT_{name}", self.parameterDefinition(name).description())
            )
