"""One measurement for each process, so that its peak memory is its own. Each gives named times in seconds."""

from __future__ import annotations

import json
import os
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

import harness
import networks
from sewer_design.core.analysis import analyse
from sewer_design.core.network import build
from sewer_design.core.network.build import build_network
from sewer_design.core.schema.rules import Rules


def timed(work: Callable[[], Any], repeat: int = 1) -> tuple[float, Any]:
    """The best time, and the last result."""
    times = []
    for _ in range(repeat):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def _core(layers: Any, rules: Rules, repeat: int) -> dict[str, float]:
    raw = networks.raw(layers)
    reading, network = timed(lambda: build_network(*raw), repeat)
    return {"reading": reading, "analysis": timed(lambda: analyse(network, rules), repeat)[0]}


def core(size: int, shape: str, stations: bool) -> dict[str, float]:
    _core(networks.tree(10), Rules.preset(), 1)  # the tables that are made once
    return _core(networks.tree(size, shape, stations), Rules.preset(), 3 if size < 100_000 else 1)


def pumps(count: int, method: str) -> dict[str, float]:
    return _core(networks.pressure_sewer(count), Rules.preset().with_values({"pressure.shared_flow": method}), 3)


def pits(count: int, method: str) -> dict[str, float]:
    return _core(networks.vacuum_sewer(count), Rules.preset().with_values({"vacuum.method": method}), 3)


def design(size: int, shape: str, grade: float) -> dict[str, float]:
    from sewer_design.core.design.designer import Designer, design
    from sewer_design.core.design.prices import Prices

    network, rules = build_network(*networks.raw(networks.undesigned(size, shape, grade))), Rules.preset()
    seconds, made = timed(lambda: design(network, rules, Prices()))
    with np.errstate(all="ignore"):
        simple = Designer(network, rules, Prices()).run(simple=True)
    return {
        "design": seconds,
        "saving": np.nan if simple.errors else 1 - made.cost / simple.cost,
        "stations": made.analysis.stations.size,
        "errors": made.errors,
    }


def swmm(size: int) -> dict[str, float]:
    """One steady step of SWMM, with its reading of the file, against our reading and analysis."""
    from swmm.toolkit import solver

    from sewer_design.core.exchange.swmm_export import SwmmExport

    layers = networks.tree(size)
    text = SwmmExport(analyse(build_network(*networks.raw(layers)), Rules.preset()), np.asarray, "dry", "steady").text()
    for old, new in (("END_TIME 12:00:00", "END_TIME 00:05:00"), ("ROUTING_STEP 2", "ROUTING_STEP 300")):
        text = text.replace(old, new)
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "a.inp").write_text(text)
        seconds = timed(lambda: solver.swmm_run(*(f"{folder}/a.{suffix}" for suffix in ("inp", "rpt", "out"))), 3)[0]
    return {"swmm": seconds, "ours": sum(_core(layers, Rules.preset(), 3).values())}


def write_layers(size: int, folder: str, register: bool = False) -> dict[str, float]:
    harness.start_qgis()
    from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsProject, QgsVectorFileWriter

    from sewer_design.layers.source import Source

    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    for name, (columns, shapes) in zip(("pipes", "manholes"), (networks.register if register else networks.tree)(size)):
        source = Source.of(
            name,
            {key: np.asarray(cells).tolist() for key, cells in columns.items()},
            shapes,
            QgsCoordinateReferenceSystem("EPSG:32633"),
        )
        writer = QgsVectorFileWriter.create(
            f"{folder}/{name}.gpkg",
            source.fields,
            source.wkb_type,
            source.crs,
            QgsProject.instance().transformContext(),
            options,
        )
        feature = QgsFeature(source.fields)
        for row, geometry in zip(source.rows, source.geometries):
            feature.setAttributes(row)
            feature.setGeometry(geometry)
            writer.addFeature(feature)
        del writer
    return {}


def _timing(module: Any, name: str) -> list[float]:
    """The time of each call of a function from now on."""
    function, times = getattr(module, name), []

    def wrapped(*arguments: Any, **options: Any) -> Any:
        seconds, result = timed(lambda: function(*arguments, **options))
        times.append(seconds)
        return result

    setattr(module, name, wrapped)
    return times


def through_qgis(folder: str, baseline: bool) -> dict[str, float]:
    harness.start_qgis()
    import processing
    from qgis.core import QgsProcessingFeedback

    if baseline:
        copies = [
            {"INPUT": f"{folder}/{name}.gpkg", "OUTPUT": f"{folder}/copy_{name}.gpkg"} for name in ("pipes", "manholes")
        ]
        return {"seconds": timed(lambda: [processing.run("native:savefeatures", copy) for copy in copies])[0]}
    parameters = {name.upper(): f"{folder}/{name}.gpkg" for name in ("pipes", "manholes")}
    parameters.update(
        {f"OUTPUT_{name}": f"{folder}/out_{name}.gpkg" for name in ("PIPES", "MANHOLES", "STATIONS", "PROBLEMS")}
    )
    feedback, moments = QgsProcessingFeedback(), []
    feedback.progressChanged.connect(lambda _: moments.append(time.perf_counter()))
    profile = _timing(build, "match_network")
    seconds = timed(lambda: processing.run("sewerdesign:analyse", parameters, feedback=feedback))[0]
    return {"seconds": seconds, "matching": sum(profile), "stall": float(np.diff(moments).max())}


def click(folder: str) -> dict[str, float]:
    """From the click to the painted panel, for the slowest of: the outfall, a station, a pipe."""
    application = harness.start_qgis()[0]
    from qgis.core import QgsPointXY, QgsProject, QgsRectangle, QgsVectorLayer
    from qgis.gui import QgsMapCanvas

    from sewer_design.ui.panel import Panel

    pipes, manholes = (QgsVectorLayer(f"{folder}/{name}.gpkg", name) for name in ("pipes", "manholes"))
    QgsProject.instance().addMapLayers([pipes, manholes])
    pipes.startEditing()
    for name, value in (("kind", "pressure"), ("diameter", 110)):
        pipes.changeAttributeValue(pipes.featureCount() - 3, pipes.fields().indexOf(name), value)
    canvas = QgsMapCanvas()
    canvas.setDestinationCrs(pipes.crs())
    panel = Panel(canvas, QgsProject.instance())
    panel.show()

    def answer(point: Any) -> None:
        canvas.setExtent(QgsRectangle.fromCenterAndSize(point, 20, 20))
        panel.click(point)
        while panel.session.busy or panel.view.sheet is None:
            application.processEvents()
        panel.grab()

    first = timed(lambda: answer(manholes.getFeature(5).geometry().asPoint()))[0]
    network = panel.session.shown.network
    places = [network.nodes.xy[0], panel.session.shown.stations.xy[0], network.point_on(np.array([7]), 0.5)[0]]
    return {"first": first, "click": max(timed(lambda xy=xy: answer(QgsPointXY(*xy)))[0] for xy in places)}


def write_back(folder: str) -> dict[str, float]:
    """On GeoPackages in the project. The cancel comes as the last manholes are written, with most to take back."""
    harness.start_qgis()
    import processing
    from qgis.core import QgsProcessingFeedback, QgsProject, QgsVectorLayer

    layers = {name.upper(): QgsVectorLayer(f"{folder}/{name}.gpkg", name) for name in ("pipes", "manholes")}
    QgsProject.instance().addMapLayers(list(layers.values()))

    def run(feedback: Any = None, **more: Any) -> None:
        processing.run("sewerdesign:writeback", {**layers, **more}, feedback=feedback)

    def undo() -> float:
        return timed(lambda: [layer.undoStack().undo() for layer in layers.values()])[0]

    feedback, shares, cancelled = QgsProcessingFeedback(), [], []
    feedback.progressChanged.connect(shares.append)
    times = {"write": timed(lambda: run(feedback))[0]}
    run(GROWTH=2)
    times.update(second_undo=undo(), undo=undo())
    for layer in layers.values():
        layer.rollBack()
    feedback = QgsProcessingFeedback()
    feedback.canceled.connect(lambda: cancelled.append(time.perf_counter()))
    feedback.progressChanged.connect(lambda share: share >= shares[-4] and feedback.cancel())
    run(feedback)
    times["cancel"] = time.perf_counter() - cancelled[0]
    if any(layer.isEditable() for layer in layers.values()):
        sys.exit("The cancelled run left its edits.")
    return {**times, "save": timed(lambda: run(SAVE=True))[0]}


if __name__ == "__main__":
    outcome = globals()[sys.argv[1]](*json.loads(sys.argv[2]))
    print(
        "\n" + json.dumps({**outcome, "memory": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6}), flush=True
    )
    os._exit(0)
