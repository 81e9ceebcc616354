"""Writes the Processing models that the plugin ships."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF

from harness import ROOT, start_qgis

KINDS = QgsProcessing.SourceType
RESULTS = {
    "OUTPUT_PIPES": "Pipes",
    "OUTPUT_MANHOLES": "Manholes",
    "OUTPUT_STATIONS": "Stations",
    "OUTPUT_PROBLEMS": "Problems",
}


class Model:
    def __init__(self, name: str, description: str, *parameters: Any) -> None:
        from sewer_design.core.schema.rule_list import PRESETS

        self.model = QgsProcessingModelAlgorithm(name, "5 Models", "models")
        self.model.setHelpContent({"ALG_DESC": description})
        preset = QgsProcessingParameterEnum("PRESET", "Preset", list(PRESETS), False, None, True, True)
        units = QgsProcessingParameterEnum("UNITS", "Units of the fields", ["metric", "us"], False, None, True, True)
        parameters += (preset, units, QgsProcessingParameterFile("RULES", "Rules file", optional=True))
        for place, parameter in enumerate(parameters):
            component = QgsProcessingModelParameter(parameter.name())
            component.setPosition(QPointF(130, 60 + 90 * place))
            self.model.addModelParameter(parameter, component)
        self.model.setParameterOrder([parameter.name() for parameter in parameters])

    def step(
        self, name: str, algorithm: str, inputs: str, outputs: dict[str, str], after: str = "", **values: Any
    ) -> None:
        """`inputs` are model parameters to pass on; `after` is the step that gives the pipes and manholes."""
        child = QgsProcessingModelChildAlgorithm(algorithm if ":" in algorithm else f"sewerdesign:{algorithm}")
        child.setChildId(name)
        child.setDescription(name.capitalize())
        y = 80 + 170 * len(self.model.childAlgorithms())
        child.setPosition(QPointF(480, y))
        sources = {
            key: value if isinstance(value, Source) else Source.fromStaticValue(value) for key, value in values.items()
        }
        sources.update({key: Source.fromModelParameter(key) for key in inputs.split()})
        sources.update({key: Source.fromChildOutput(after, f"OUTPUT_{key}") for key in ("PIPES", "MANHOLES") if after})
        if after and child.algorithm().parameterDefinition("STORED_RULES"):
            sources["STORED_RULES"] = Source.fromStaticValue(True)
        for item in child.algorithm().parameterDefinitions():  # the modeller wants a value for every required one
            if item.name() == "UNITS":
                sources["UNITS"] = Source.fromModelParameter("UNITS")
            elif not item.isDestination() and item.defaultValue() is not None:
                sources.setdefault(item.name(), Source.fromStaticValue(item.defaultValue()))
        for key, source in sources.items():
            child.addParameterSources(key, [source])
        finals = {}
        for place, (key, title) in enumerate(outputs.items()):
            finals[title] = output = QgsProcessingModelOutput(title, title)
            output.setChildId(name)
            output.setChildOutputName(key)
            output.setPosition(QPointF(820, y - 40 + 45 * place))
        child.setModelOutputs(finals)
        self.model.addChildAlgorithm(child)

    def save(self, file: str) -> None:
        self.model.updateDestinationParameters()
        if not self.model.toFile(str(ROOT / "resources" / "models" / f"{file}.model3")):
            raise OSError(file)


def layer(name: str, kind: Any, optional: bool = False) -> Any:
    return QgsProcessingParameterFeatureSource(
        name, name.capitalize(), kind if isinstance(kind, list) else [kind], optional=optional
    )


def network() -> list[Any]:
    stored = QgsProcessingParameterBoolean(
        "STORED_RULES", "Start from the rules and pumps stored with the pipes", False
    )
    return [layer("PIPES", KINDS.TypeVectorLine), layer("MANHOLES", KINDS.TypeVectorPoint), stored]


def loads() -> list[Any]:
    reach = QgsProcessingParameterNumber(
        "MAX_DISTANCE", "Greatest distance [m]", QgsProcessingParameterNumber.Type.Double, 300
    )
    return [layer("BUILDINGS", [KINDS.TypeVectorPoint, KINDS.TypeVectorPolygon]), reach]


def main() -> None:
    start_qgis()
    (ROOT / "resources" / "models").mkdir(exist_ok=True)
    left_out = {"OUTPUT_PROBLEMS": "Load problems"}

    model = Model(
        "Check, load and analyse",
        "Repairs a network, puts buildings on it, analyses it and styles the results.",
        *network(),
        *loads(),
    )
    model.step("check", "checknetwork", "PIPES MANHOLES STORED_RULES PRESET RULES", {})
    model.step("load", "assignloads", "BUILDINGS MAX_DISTANCE PRESET RULES", left_out, "check")
    model.step("analyse", "analyse", "PRESET RULES", RESULTS, "load")
    model.step("style", "style", "", {}, "analyse")
    model.save("check_load_analyse")

    growth = QgsProcessingParameterNumber(
        "GROWTH", "Factor on all people", QgsProcessingParameterNumber.Type.Double, 1.5
    )
    model = Model(
        "Growth scenario",
        "Analyses a network today and with more people, and picks out the pipes that are then too full.",
        *network(),
        growth,
    )
    model.step("today", "analyse", "PIPES MANHOLES STORED_RULES PRESET RULES", {"OUTPUT_PIPES": "Pipes today"})
    model.step(
        "future",
        "analyse",
        "PRESET RULES",
        {"OUTPUT_PIPES": "Pipes in future", "OUTPUT_STATIONS": "Stations in future"},
        "today",
        GROWTH=Source.fromExpression("coalesce(@GROWTH, 1.5)"),
    )
    full = "\"note\" LIKE '%too_full%' OR \"note\" LIKE '%surcharged%'"
    model.step(
        "overloaded",
        "native:extractbyexpression",
        "",
        {"OUTPUT": "Overloaded pipes"},
        INPUT=Source.fromChildOutput("future", "OUTPUT_PIPES"),
        EXPRESSION=full,
    )
    model.save("growth_scenario")

    ground = [
        layer("ROUTES", KINDS.TypeVectorLine),
        layer("OUTFALL", KINDS.TypeVectorPoint, True),
        QgsProcessingParameterRasterLayer("DEM", "DEM"),
    ]
    model = Model(
        "From routes to a design",
        "Places manholes along routes, puts buildings on them and designs the network.",
        *ground,
        *loads(),
    )
    model.step("place", "placemanholes", "ROUTES OUTFALL DEM", {"OUTPUT_PROBLEMS": "Route problems"})
    model.step("load", "assignloads", "BUILDINGS MAX_DISTANCE PRESET RULES", left_out, "place", DROP_UNUSED=True)
    model.step("design", "design", "DEM PRESET RULES", RESULTS, "load")
    model.save("routes_to_design")


if __name__ == "__main__":
    main()
