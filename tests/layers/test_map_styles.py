"""The styles of pipes, manholes and problems, as QGIS draws them."""

import pytest
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsRectangle,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from qgis_support import Log, analysed, layer_of, layers, on_grid, onward, opened, process, saved
from sewer_design.core.present.colours import AMBER, INK, RED
from sewer_design.core.present.map_styles import STYLES
from sewer_design.layers.field_types import make_field
from support import node, pipe

pytestmark = pytest.mark.usefixtures("project")


def street(people=None):
    nodes = [node(name, 100 * place, ground=103.5) for place, name in enumerate("ABCDEF")]
    nodes[0]["population"], nodes[-1]["ground"] = people, None
    pipes = [
        pipe("A", "B", 101.1, 100.6),
        pipe("B", "C", 100.6, 100.8),
        pipe("C", "D", 100.8, 100.9, diameter=None),
        pipe("D", "E", 100.9, None),
        pipe("E", "F", 99.0, 98.0, kind="gravity", diameter=500),
    ]
    return layers(pipes, nodes)


def legend(layer):
    """The one legend entry that draws each feature."""
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, layer.fields())
    found = {}
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (rule,) = [rule for rule in renderer.rootRule().children() if rule.isFilterOK(feature, context)]
        found[feature["id"]] = rule.label()
    renderer.stopRender(context)
    return found


def test_without_loads_the_map_shows_capacity_and_the_log_names_the_others():
    log = Log()
    # Manning with n = 0.011: 250 mm at 5 ‰ carries 49.7 l/s, and 500 mm at 10 ‰ 446 l/s.
    assert list(legend(analysed(log, **street())["OUTPUT_PIPES"]).values()) == [
        "25 – 50 l/s",
        "Flat or rising",
        "Flat or rising",
        "Unknown",
        "250 – 1000 l/s",
    ]
    assert "set STYLE" in log


def test_the_default_map_without_loads_hides_no_slow_pipe():
    nodes = [node("A", 0), node("P", 100, kind="pump", pump_flow=1.0), node("O", 200)]
    pipes = [pipe("A", "P", 101.1, 100.6), pipe("P", "O", 101.0, 105.0, 100, kind="pressure")]  # 0.13 m/s
    drawn = analysed(**layers(pipes, nodes))["OUTPUT_PIPES"]
    assert legend(drawn) == {"A-P": "25 – 50 l/s", "P-O": "Pressure: too slow"}
    process("style", PIPES=drawn, STYLE="capacity")
    assert legend(drawn)["P-O"] == "Pressure"


def test_with_loads_it_shows_the_verdict():
    log = Log()
    assert legend(analysed(log, **street(5))["OUTPUT_PIPES"])["A-B"] == "Gravity: too slow"
    assert "set STYLE" not in log


@pytest.mark.parametrize(
    ("style", "first", "second", "fourth"),
    [
        ("verdict", "Gravity: no flow", "Gravity: flat or rising", "Gravity: not checked"),
        ("full_velocity", "1 – 1.5 m/s", "Flat or rising", "Unknown"),  # 1.01 m/s
        ("slope", "5 – 10 ‰", "Flat or rising", "Unknown"),
    ],
)
def test_styles_by_name(style, first, second, fourth):
    given = onward(analysed(**street()))
    process("style", **given, STYLE=style)
    assert list(legend(given["PIPES"]).values())[:4] == [first, second, second, fourth]


def test_depth():
    given = onward(analysed(**street()))
    process("style", **given, STYLE="depth")
    assert [legend(given["MANHOLES"])[name] for name in "AEF"] == ["2 – 3 m", "4 – 5 m", "Unknown"]
    with pytest.raises(QgsProcessingException, match="needs the layer MANHOLES"):
        process("style", PIPES=given["PIPES"], STYLE="depth")


def test_us_units_come_from_the_layer_and_the_style_is_stored(tmp_path):
    # 12 in at 5 ‰ with n = 0.013 carries 2.52 cfs, or 1131 gpm, at 3.2 ft/s.
    given = layers([pipe("A", "B", 101.0, 99.36, 12)], [node("A", 0, ground=110), node("B", 100, ground=110)])
    files = {f"OUTPUT_{name}": str(tmp_path / f"{name}.gpkg") for name in given}
    given = onward(analysed(**given, **files, UNITS="us", PRESET="us"))
    assert legend(opened(given["PIPES"])) == {"A-B": "800 – 1500 gpm"}
    process("style", **given, STYLE="full_velocity")
    assert legend(opened(given["PIPES"])) == {"A-B": "3 – 5 ft/s"}
    process("style", **given, STYLE="depth")
    assert legend(opened(given["MANHOLES"]))["A"] == "8 – 12 ft"


def test_a_chosen_style_outlives_a_recalculation(project):
    given = street(5)
    project.addMapLayers(list(given.values()))
    process("writeback", **given)
    process("style", **given, STYLE="slope")
    process("writeback", **given)
    assert legend(given["PIPES"])["A-B"] == "5 – 10 ‰"
    process("style", **given, STYLE="auto")
    assert legend(given["PIPES"])["A-B"] == "Gravity: too slow"


@pytest.mark.parametrize("style", STYLES)
def test_every_pipe_has_one_entry_and_only_the_slow_are_red(style):
    given = onward(process("example", OUTPUT_PIPES="memory:", OUTPUT_MANHOLES="memory:"))
    pipes = given["PIPES"]
    if "calc_state" not in pipes.fields().names():
        pipes.dataProvider().addAttributes([make_field("calc_state", str)])
        pipes.updateFields()
    states = dict(zip(pipes.getFeatures(), ("abandoned", "proposed", "other_system", "active")))
    column = pipes.fields().indexOf("calc_state")
    pipes.dataProvider().changeAttributeValues({feature.id(): {column: state} for feature, state in states.items()})
    process("style", **given, STYLE=style)
    faint = {name for name, entry in legend(pipes).items() if entry.startswith("Left out")}
    assert faint == {feature["id"] for feature, state in states.items() if state != "active"}
    assert pipes.renderer().rootRule().children()[-1].symbol().opacity() < 0.5
    for layer in given.values():
        for entry in layer.renderer().legendSymbolItems():
            colour = entry.symbol().color()
            reddish = colour.saturation() > 80 and not 35 < colour.hue() < 320
            assert reddish == entry.label().endswith("too slow") == (colour.name() == RED)


def colours_drawn(layer, x):
    """How many pixels of each colour lie within 30 m of a place."""
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(60, 60))
    settings.setExtent(QgsRectangle(499_970 + x, 299_970, 500_030 + x, 300_030))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return [QColor(image.pixel(across, down)).name() for across in range(60) for down in range(60)]


def test_a_cluster_has_the_colour_of_its_gravest_and_notes_are_hidden(tmp_path):
    places = {0: "warning warning error warning", 100: "note warning warning", 200: "note note"}
    points = [
        {"severity": severity, "xy": (x + 3 * place, 0)}
        for x, severities in places.items()
        for place, severity in enumerate(severities.split())
    ]
    path = saved(layer_of(on_grid(points), "Point"), tmp_path / "problems.gpkg")
    process("style", PROBLEMS=path)
    mixed, warnings, notes = (colours_drawn(opened(path), x) for x in places)
    assert mixed.count(INK) > 50 and AMBER not in mixed
    assert warnings.count(AMBER) > 50 and set(notes) == {"#ffffff"}
