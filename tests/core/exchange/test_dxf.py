"""The DXF file, as ezdxf and GDAL read it."""

import math
import random

import ezdxf
import numpy as np
import pytest
from ezdxf import bbox, recover
from ezdxf.addons.drawing import Frontend, RenderContext, config, recorder
from ezdxf.colors import aci2rgb
from osgeo import ogr

from qgis_support import Log, analysed, example_files, layer_of, layers, process, records
from sewer_design.core.basics.errors import Cancelled, InputError
from sewer_design.core.present.colours import BLUE, RED
from sewer_design.layers.dxf import Dxf, write_dxf
from support import DATA, changed, drawn, main, needs_data, node, pipe, random_tree, run

pytestmark = pytest.mark.usefixtures("project")
NODES = [
    node("A", 0, population=30, ground=103.0),
    node("B", 100, ground=102.0),
    node("O", 200, ground=108.0, kind="outfall"),
]
PIPES = [pipe("A", "B", 101.0, 100.0, 200), main("B", "O", 100.5, 106.5)]
NAMES = [
    "<script>alert(1)</script>", "=1+1", "Żółć-Čšž é Ø", "Колодец 井", r"K\P1\L", "ends\\", r"{\C1;red}", "}{", "%%d %%c",
    "100%%%", "%%u1", r"\U+0041", r"\M+18140", "a^Jb^", 'say "x", y;', r"%<\AcVar Date>%", "~€‰", "EOF", "ż{^" * 120,
]  # fmt: skip


def audited(path):
    """The drawing, which must need no repair."""
    strict = ezdxf.readfile(path).audit()
    drawing, auditor = recover.readfile(path)
    assert [item.message for item in (*strict.errors, *strict.fixes, *auditor.errors, *auditor.fixes)] == []
    return drawing


@pytest.fixture
def export(tmp_path):
    def exported(log=None, **parameters):
        return audited(process("exportdxf", log, **parameters, OUTPUT=str(tmp_path / "plan.dxf"))["OUTPUT"])

    return exported


@pytest.fixture
def village():
    results = process("example", OUTPUT_PIPES="TEMPORARY_OUTPUT", OUTPUT_MANHOLES="TEMPORARY_OUTPUT")
    return {"PIPES": results["OUTPUT_PIPES"], "MANHOLES": results["OUTPUT_MANHOLES"]}


def on(drawing, layer):
    return list(drawing.modelspace().query(f"*[layer ? '{layer}$']"))


def texts(drawing, layer=".*"):
    return [item.plain_text(fast=False) for item in on(drawing, layer) if item.dxftype() == "MTEXT"]


def gdal_texts(path):
    file = ogr.Open(str(path))
    return [item["Text"] for item in file.GetLayer() if item["Text"]]


def view_of(drawing):
    [port] = drawing.viewports.get("*Active")
    half = np.array([port.dxf.aspect_ratio, 1]) * port.dxf.height / 2
    return np.array(port.dxf.center)[:2] + [-half, half]


def placed(crs, x, y, step, units):
    nodes = [{**item, "xy": (x + item["xy"][0] * step, y)} for item in NODES]
    pipes = [{**item, "diameter": item["diameter"] / (25 if units == "us" else 1)} for item in drawn(PIPES, nodes)]
    return {"PIPES": layer_of(pipes, "LineString", crs), "MANHOLES": layer_of(nodes, "Point", crs), "UNITS": units}


def contrast(first, second):
    """The ratio of WCAG 2, which asks for 3 in graphics."""

    def luminance(colour):
        parts = np.array(list(bytes.fromhex(colour[1:7]))) / 255
        return np.where(parts <= 0.04045, parts / 12.92, ((parts + 0.055) / 1.055) ** 2.4) @ (0.2126, 0.7152, 0.0722)

    dark, light = sorted([luminance(first), luminance(second)])
    return (light + 0.05) / (dark + 0.05)


def test_dxf_has_named_layers(export, tmp_path):
    export(**layers(PIPES, NODES))
    file = ogr.Open(str(tmp_path / "plan.dxf"))
    entities = [(item["Layer"], item.GetGeometryRef().ExportToWkt()) for item in file.GetLayer()]
    wanted = "SEWER_TOO_SLOW SEWER_PRESSURE SEWER_STATIONS SEWER_PIPE_TEXT PROFILE_GROUND PROFILE_BAND"
    assert set(wanted.split()) <= {layer for layer, _ in entities}
    assert ("SEWER_TOO_SLOW", "LINESTRING (500000 300000,500100 300000)") in entities


def test_handles_are_unique_and_below_the_seed(export, tmp_path):
    export(**layers(PIPES, NODES))
    lines = (tmp_path / "plan.dxf").read_text("cp1252").splitlines()
    groups = list(zip(lines[::2], lines[1::2]))
    seed, *handles = [int(value, 16) for code, value in groups if code in ("5", "105")]
    assert len(set(handles)) == len(handles) and max(handles) < seed and groups[-1] == ("0", "EOF")
    assert {int(value, 16) for code, value in groups if code in ("330", "340", "350", "390")} <= {0, *handles}


@pytest.mark.parametrize("paper", ["#ffffff", "#000000"])
def test_all_that_is_rendered_shows(export, paper):
    drawing, backend = export(**layers(PIPES, NODES)), recorder.Recorder()
    settings = config.Configuration(background_policy=config.BackgroundPolicy.CUSTOM, custom_bg_color=paper)
    Frontend(RenderContext(drawing), backend, settings).draw_layout(drawing.modelspace())
    pens = {(pen.layer, pen.color) for _, pen in backend.player().recordings()}
    assert {layer for layer, _ in pens} == {item.dxf.layer for item in drawing.modelspace()}
    assert [pen for pen in pens if contrast(pen[1], paper) < 3] == []


def test_colour_is_by_layer_and_red_is_what_the_map_shows(export, village):
    drawing = export(**village)
    assert {(item.dxf.color, item.rgb) for item in drawing.modelspace()} == {(256, None)}
    colours = {layer.dxf.name: layer.color for layer in drawing.layers}
    assert {name for name, index in colours.items() if index == 1} == {"SEWER_TOO_SLOW", "PROFILE_TOO_SLOW"}
    assert colours["SEWER_PIPE_TEXT"] == colours["SEWER_MANHOLE_TEXT"] == colours["PROFILE_BAND"] == 7
    rows = records(village["PIPES"])
    assert len(on(drawing, "SEWER_TOO_SLOW")) == sum(row["too_slow"] == 1 for row in rows) > 0
    assert len(on(drawing, "SEWER_(GRAVITY|PRESSURE|VACUUM)")) == sum(row["status"] == "ok" for row in rows)
    assert len(on(drawing, "SEWER_(GRAVITY.*|PRESSURE.*|VACUUM.*|TOO_SLOW)")) == len(rows)


def test_a_failing_or_unchecked_pipe_has_a_layer_of_its_own(export):
    nodes = [node("A", 0, population=20_000), node("B", 100), node("O", 200, kind="outfall")]
    drawing = export(**layers([pipe("A", "B", 101.0, 100.0, 150), pipe("B", "O", 100.0, 99.0, None)], nodes))
    for name, start in (("SEWER_GRAVITY_FAILING", 500_000), ("SEWER_GRAVITY_NOT_CHECKED", 500_100)):
        assert [line[0][0] for line in on(drawing, name)] == [start]
        colour = "#" + bytes(aci2rgb(drawing.layers.get(name).color)).hex()
        assert min(contrast(colour, "#ffffff"), contrast(colour, "#000000")) >= 3


@pytest.mark.parametrize(
    ("crs", "x", "y", "step", "units", "code", "metre"),
    [
        ("EPSG:2180", 500_000, 300_000, 1, "metric", 6, 1),
        ("EPSG:26910", 500_000, 5_000_000, 1, "us", 6, 1),
        ("EPSG:2222", 700_000, 400_000, 1, "us", 2, 1 / 0.3048),
        ("EPSG:2263", 1_000_000, 200_000, 1, "us", 21, 3937 / 1200),
        ("EPSG:2263", 1_000_000, 200_000, 1, "metric", 21, 3937 / 1200),
        ("EPSG:2314", 300_000, 300_000, 1, "us", 0, 1 / 0.3047972654),
        ("EPSG:3857", 2_000_000, 8_399_738, 1, "metric", 6, 2),
        ("EPSG:4326", 10, 0, 1 / 111_319.49, "metric", 6, 1),
        ("EPSG:4326", 10, 0, 1 / 111_319.49, "us", 2, 1 / 0.3048),
        ("", 5000, 5000, 1, "metric", 6, 1),
        ("", 5000, 5000, 1, "us", 2, 1 / 0.3048),
    ],
)
def test_the_declared_unit_is_that_of_the_coordinates(export, crs, x, y, step, units, code, metre):
    log = Log()
    drawing = export(log, **placed(crs, x, y, step, units))
    assert (drawing.header["$INSUNITS"], drawing.header["$MEASUREMENT"]) == (code, int(code in (0, 6)))
    start, end = on(drawing, "SEWER_(GRAVITY.*|TOO_SLOW)")[0].get_points("xy")
    if step == 1:
        assert [*start, *end] == pytest.approx([x, y, x + 100, y], abs=0.01)
    else:
        assert math.dist(start, end) == pytest.approx(100 * metre, rel=1e-4)
    assert on(drawing, "SEWER_MANHOLES")[0].dxf.radius == pytest.approx(0.6 * metre, rel=0.005)
    assert drawing.linetypes.get("SEWER_DASHED").simplified_line_pattern() == pytest.approx(
        (3 * metre, 1.3 * metre), rel=0.005
    )
    warned = ["in degrees" in log, "times the true" in log, "declares none" in log]
    assert warned == [crs == "EPSG:4326", crs == "EPSG:3857", code == 0]


def test_it_opens_on_the_plan_and_the_extents_hold_everything(export):
    drawing = export(**example_files("hill-town"))
    view, plan = view_of(drawing), bbox.extents(on(drawing, "SEWER_.*"), fast=True)
    assert (view[0] < plan.extmin.xyz[:2]).all() and (view[1] > plan.extmax.xyz[:2]).all()
    assert (plan.size.xyz[:2] / np.ptp(view, axis=0)).max() > 0.75
    profiles, whole = bbox.extents(on(drawing, "PROFILE_.*"), fast=True), bbox.extents(drawing.modelspace(), fast=True)
    assert profiles.extmin.x > plan.extmax.x
    assert [*drawing.header["$EXTMIN"], *drawing.header["$EXTMAX"]] == pytest.approx(
        [*whole.extmin, *whole.extmax], abs=5
    )


def test_a_stray_manhole_is_drawn_outside_the_view(export):
    pipes, nodes = random_tree(1, 20)
    drawing = export(**layers(pipes, [*nodes, node("far", -500_000, -300_000)]), PROFILES=False)
    assert np.ptp(view_of(drawing), axis=0).max() < 2000 and "far" in texts(drawing)


def test_mains_and_grade_lines_are_dashed(export, village):
    drawing = export(**village)
    context = RenderContext(drawing)

    def patterns(layer):
        return {tuple(context.resolve_all(item).linetype_pattern) for item in on(drawing, layer)}

    assert patterns("SEWER_GRAVITY") == patterns("PROFILE_WATER") == {()}
    assert patterns("SEWER_PRESSURE") == patterns("PROFILE_GRADE_LINE") == {(3, 1.3)}
    assert patterns("SEWER_VACUUM") == {(0.7, 1.1)}
    assert all(item.dxf.flags & 128 for item in on(drawing, "SEWER_PRESSURE"))


def test_a_slow_main_is_red_and_still_dashed(export):
    drawing = export(**layers(changed(PIPES, "B-O", diameter=300), changed(NODES, "B", kind="pump", pump_flow=4.0)))
    assert [item.dxf.linetype for item in on(drawing, "SEWER_TOO_SLOW")] == ["BYLAYER", "SEWER_DASHED"]


def test_a_pipe_that_is_left_out_is_never_red(export):
    nodes = [*NODES, node("C", 100, 80, population=5, ground=103.0)]
    pipes = [*PIPES, pipe("C", "B", 101.0, 100.0, 200)]
    assert len(on(export(**layers(pipes, nodes)), "SEWER_TOO_SLOW")) == 2
    drawing = export(
        **layers(changed([{**item, "state": "active"} for item in pipes], "C-B", state="abandoned"), nodes)
    )
    assert [item.get_points("xy")[0] for item in on(drawing, "SEWER_LEFT_OUT")] == [(500_100, 300_080)]
    assert (len(on(drawing, "SEWER_TOO_SLOW")), len(on(drawing, "SEWER_FLOW"))) == (1, 2)
    assert texts(drawing, "SEWER_LEFT_OUT_TEXT") == ["C-B Ø200 mm 80.00 m", "abandoned"]


def test_arrows_follow_the_flow_and_no_label_is_upside_down(export):
    nodes = [node("O", 0, kind="outfall")]
    nodes += [node(f"N{turn}", 80 * math.cos(turn), 80 * math.sin(turn), population=9) for turn in range(6)]
    pipes = drawn([pipe(item["id"], "O", 101.0, 100.0) for item in nodes[1:]], nodes)
    pipes[1]["line"].reverse()
    drawing = export(**layers(pipes, nodes), PROFILES=False)
    reaches = [
        [math.dist(xy, (500_000, 300_000)) for xy in item.get_points("xy")] for item in on(drawing, "SEWER_FLOW")
    ]
    assert np.array(reaches) == pytest.approx(np.tile([41, 40, 41], (6, 1)), abs=0.01)
    assert all(abs(item.get_rotation()) <= 90 for item in on(drawing, "SEWER_PIPE_TEXT"))


def test_names_stay_text(export, tmp_path):
    names = [*NAMES, "two\r\n0\nlines"]
    nodes = [node(name, 50 * place, population=9) for place, name in enumerate(names)]
    pipes = [pipe(up, down, 130.0 - place, 129.0 - place) for place, (up, down) in enumerate(zip(names, names[1:]))]
    drawing = export(**layers(pipes, nodes))
    wanted = {*NAMES, "two 0 lines"}
    assert wanted - set(texts(drawing, "SEWER_MANHOLE_TEXT")) == set()
    assert wanted - set(gdal_texts(tmp_path / "plan.dxf")) == set()
    assert {name for name in NAMES if len(name) < 10} <= set(texts(drawing, "PROFILE_LABELS"))


def test_any_text_comes_back(tmp_path):
    chance, dxf = random.Random(1), Dxf(tmp_path / "a.dxf")
    pieces = [*"\\{}%^;~<PUMdcé井", "%%", "U+0041"]
    wanted = ["".join(chance.choices(pieces, k=chance.choice([1, 3, 8, 300]))) for _ in range(400)]
    for text in [*wanted, "a\x00\x85b\U0001f600"]:
        dxf.text("words", (0, 0), text, 1)
    dxf.close()
    assert texts(audited(tmp_path / "a.dxf")) == gdal_texts(tmp_path / "a.dxf") == [*wanted, "a b\ufffd"]
    assert max(map(len, (tmp_path / "a.dxf").read_bytes().splitlines())) <= 250


def test_points_in_one_place_share_a_label(export):
    drawing = export(**layers(PIPES, [*NODES, node("A2", 0)]), PROFILES=False)
    assert "A, A2" in texts(drawing) and "A2" not in texts(drawing)


def test_a_pipe_without_a_place_is_reported(export):
    given, log = layers([*PIPES, pipe("X", "Y", 101.0, 100.0, line=[])], NODES), Log()
    assert len(on(export(log, **given), "SEWER_FLOW")) == 2 and "missing from the plan, such as 'X-Y'" in log


def test_a_script_can_give_an_entity_its_own_colour(tmp_path):
    dxf = Dxf(tmp_path / "a.dxf")
    for colour in (BLUE, RED):
        dxf.line("mine", [(0, 0), (1, 1)], colour)
    dxf.close()
    assert [item.dxf.color for item in on(audited(tmp_path / "a.dxf"), "MINE")] == [256, 1]


def test_cancelling_writes_nothing(tmp_path):
    def cancel(fraction):
        if fraction > 0.2:
            raise Cancelled

    with pytest.raises(Cancelled):
        write_dxf(tmp_path / "a.dxf", run(PIPES, NODES).analysis, np.asarray, 1, [], cancel)
    assert list(tmp_path.iterdir()) == []


def test_a_write_that_is_cut_short_is_an_error(tmp_path):
    resource, analysis = pytest.importorskip("resource"), run(PIPES, NODES).analysis
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (2000, limits[1]))
    try:
        with pytest.raises(InputError, match="a.dxf cannot be written"):
            write_dxf(tmp_path / "a.dxf", analysis, np.asarray, 1, [], lambda fraction: None)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@needs_data
def test_a_city_has_every_pipe(export):
    given = {"PIPES": str(DATA / "cities/barrie/sanitary_mains.geojson")}
    rows, drawing = records(analysed(**given)["OUTPUT_PIPES"]), export(**given, PROFILES=False)
    assert len(on(drawing, "SEWER_(GRAVITY.*|PRESSURE.*|TOO_SLOW|LEFT_OUT)")) >= len(rows) > 150
