"""Layers as people really have them, through QGIS and GeoPandas."""

import math
import subprocess
import sys

import geopandas
import openpyxl
import pandas
import pyproj
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition

import harness
from qgis_support import Log, analysed, by_id, example_files, layer_of, layers, on_grid, opened, process, records, saved
from sewer_design import frames
from sewer_design.core.reading import layer as reading
from sewer_design.core.schema.result_fields import PIPE_RESULTS, STATION_RESULTS
from support import assert_same, changed, columns, drawn, example, node, pipe, without

pytestmark = pytest.mark.usefixtures("project")
NODES = [
    node("A", 0, population=100, ground=103.0),
    node("B", 100, population=50, ground=102.0),
    node("C", 100, 80, ground=101.0),
]
PIPES = drawn([pipe("A", "B", 101.0, 100.0), pipe("B", "C", 100.0, 99.0)], NODES)


def numbers(results):
    return by_id(results["OUTPUT_PIPES"], only=PIPE_RESULTS)


def codes(results):
    return {row["code"] for row in records(results["OUTPUT_PROBLEMS"])}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_every_format_and_a_second_run_give_the_same(tmp_path, suffix):
    files = example_files("hill-town")
    clean = analysed(**files)
    given = {name: saved(files[name], tmp_path / f"{name}.{suffix}") for name in ("PIPES", "MANHOLES")}
    for run in (1, 2):
        targets = {f"OUTPUT_{name}": str(tmp_path / f"{name}{run}.{suffix}") for name in given}
        results = analysed(**given, RULES=files["RULES"], **targets)
        assert_same(numbers(results), numbers(clean))
        assert_same(by_id(results["OUTPUT_STATIONS"]), by_id(clean["OUTPUT_STATIONS"]))
        assert [name for name in opened(results["OUTPUT_PIPES"]).fields().names() if name != "fid"] == clean[
            "OUTPUT_PIPES"
        ].fields().names()
        given = {name: results[f"OUTPUT_{name}"] for name in given}


def test_geodataframes_give_the_same():
    files = example_files("hill-town")
    clean, given = analysed(**files), [geopandas.read_file(files[name]) for name in ("PIPES", "MANHOLES")]
    for _ in range(2):
        results = frames.analyse(*given, rules=files["RULES"])
        for frame, output, fields in (
            (results.pipes, "OUTPUT_PIPES", PIPE_RESULTS),
            (results.stations, "OUTPUT_STATIONS", STATION_RESULTS),
        ):
            rows = frame.astype(object).where(frame.notna(), None).to_dict("records")
            for row, wanted in zip(rows, records(clean[output])):
                assert {name: row[name] for name in fields} == pytest.approx({name: wanted[name] for name in fields})
        given = [results.pipes, results.manholes]


def test_frames_options_and_odd_frames():
    files = example_files("bukovec")
    pipes, manholes = (geopandas.read_file(files[name]) for name in ("PIPES", "MANHOLES"))
    table = pandas.DataFrame(manholes.drop(columns="geometry")).rename(columns={"population": "souls"})
    with pytest.warns(UserWarning, match="STATUS_1"):
        results = frames.analyse(
            pipes.assign(STATUS="old").to_crs(4326),
            table,
            preset="slovenia",
            manhole_population="souls",
            pump_catalogue="generic",
        )
    assert results.stations.set_index("id").pump_head["C11"] == pytest.approx(13.58, abs=0.005) and set(
        results.pipes.STATUS_1
    ) == {"old"}
    assert len(frames.analyse(pipes).manholes) == 14
    with pytest.raises(TypeError, match="pipe_colour"):
        frames.analyse(pipes, pipe_colour="x")


def test_the_wheel_works_outside_the_checkout_without_qgis(tmp_path):
    subprocess.run(
        ["sh", "-c", f'git ls-files -co --exclude-standard | tar -cf - -T - | tar -xf - -C "{tmp_path}"'],
        cwd=harness.ROOT,
        check=True,
    )
    pip = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-deps",
        "--no-index",
        "--no-build-isolation",
        "--target",
    ]
    subprocess.run([*pip, tmp_path / "site", tmp_path], check=True, capture_output=True)
    files = example_files("bukovec")
    script = (
        "import sys; sys.modules['qgis'] = sys.modules['PyQt5'] = None; import geopandas; from sewer_design import frames\n"
        f"layers = [geopandas.read_file(path) for path in {[files['PIPES'], files['MANHOLES']]}]\n"
        "print(frames.__file__, frames.design(*layers, preset='slovenia', pump_catalogue='generic').stations.pump_head.round(2).min())"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path / "site", capture_output=True, text=True)
    assert done.stdout.split() == [str(tmp_path / "site/sewer_design/frames.py"), "13.58"], done.stderr


@pytest.mark.parametrize(
    ("kind", "first", "length"),
    [
        ("MultiLineString", "MultiLineString((500040 300000, 500000 300000), (500040 300000, 500100 300000))", 100),
        ("LineStringZM", "LineStringZM(500000 300000 0 1, 500100 300000 0 2)", 100),
        ("LineStringM", "LineStringM(500000 300000 5, 500100 300000 9)", 100),
        ("CompoundCurve", "CompoundCurve(CircularString(500000 300000, 500050 299950, 500100 300000))", 50 * math.pi),
        ("MultiCurveZ", "MultiCurveZ(CompoundCurveZ((500100 300000 0, 500000 300000 0)))", 100),
    ],
)
def test_any_kind_of_line(kind, first, length):
    pipes = layer_of([{**without(PIPES, "from_node", "to_node")[0], "line": first}], kind)
    points = layer_of(
        [
            {**item, "xy": "MultiPointZ(({} {} 0))".format(*item["xy"])}
            for item in on_grid(changed(NODES, "B", kind="outfall"))
        ],
        "MultiPointZ",
    )
    results = analysed(PIPES=pipes, MANHOLES=points)
    row = numbers(results)["A-B"]
    assert (row.calc_len, row.pop_total, row.node_dn) == (pytest.approx(length, rel=1e-3), 100, "B")
    assert (
        next(results["OUTPUT_PIPES"].getFeatures()).geometry().asWkt() == next(pipes.getFeatures()).geometry().asWkt()
    )
    repaired = process("checknetwork", PIPES=pipes, MANHOLES=points, OUTPUT_PIPES="TEMPORARY_OUTPUT")["OUTPUT_PIPES"]
    assert next(repaired.getFeatures()).geometry().vertexAt(0).x() == 500_000 and repaired.wkbType() == pipes.wkbType()


@pytest.mark.parametrize(
    ("pipe_crs", "manhole_crs"), [(4326, 4326), (3857, 3857), (2263, 2263), (3857, 4326), (4326, 2263)]
)
def test_true_lengths_in_any_crs(pipe_crs, manhole_crs):
    geod, start = pyproj.Geod(ellps="WGS84"), (-73.9, 40.7)
    places = {"A": start, "B": geod.fwd(*start, 70, 100)[:2]}
    places["C"] = geod.fwd(*places["B"], 5, 80)[:2]
    to = {crs: pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform for crs in (pipe_crs, manhole_crs)}
    pipes = [
        {**item, "line": [to[pipe_crs](*places[name]) for name in item["id"].split("-")]}
        for item in without(PIPES, "from_node", "to_node")
    ]
    nodes = [{**item, "xy": to[manhole_crs](*places[item["id"]])} for item in NODES]
    rows = numbers(
        analysed(
            PIPES=layer_of(pipes, "LineString", f"EPSG:{pipe_crs}"),
            MANHOLES=layer_of(nodes, "Point", f"EPSG:{manhole_crs}"),
        )
    )
    assert [rows["A-B"].calc_len, rows["B-C"].calc_len, rows["B-C"].pop_total] == pytest.approx(
        [100, 80, 150], rel=0.002
    )


@pytest.mark.parametrize(("crs", "code"), [("", "no_crs"), ("EPSG:2180", "crs_outside"), ("EPSG:4326", "crs_outside")])
def test_coordinates_that_do_not_fit_their_crs(crs, code):
    nodes = [{**item, "xy": (item["xy"][0] + 5e6, item["xy"][1] + 9e6)} for item in NODES]
    results = analysed(
        PIPES=layer_of(drawn(without(PIPES, "line"), nodes), "LineString", crs), MANHOLES=layer_of(nodes, "Point", crs)
    )
    assert numbers(results)["A-B"].calc_len == pytest.approx(100) and code in codes(results)


def test_degrees_without_a_crs_are_refused():
    with pytest.raises(QgsProcessingException, match="degrees"):
        analysed(PIPES=layer_of([{**PIPES[0], "line": [(15, 46), (15.001, 46)]}], "LineString", ""))


def test_a_users_own_columns_are_kept(tmp_path):
    log = Log()
    given = layers([{**item, "STATUS": "old", "fid": 7} for item in PIPES], NODES)
    row = by_id(analysed(log, **given, OUTPUT_PIPES=str(tmp_path / "out.gpkg"))["OUTPUT_PIPES"])["B-C"]
    assert (row.STATUS_1, row.fid_1, row.status) == ("old", 7, "too_slow") and "'STATUS' is kept as 'STATUS_1'" in log


def test_picked_columns_and_units_travel_with_the_output(tmp_path):
    given = layers([{**item, "diameter": None, "bore_cm": 25} for item in PIPES], NODES)
    first = analysed(**given, PIPE_DIAMETER="bore_cm", DIAMETER_UNIT="cm", OUTPUT_PIPES=str(tmp_path / "out.shp"))
    assert_same(
        numbers(analysed(PIPES=first["OUTPUT_PIPES"], MANHOLES=first["OUTPUT_MANHOLES"])),
        numbers(analysed(**layers(PIPES, NODES))),
    )
    with pytest.raises(QgsProcessingException, match="metric"):
        analysed(PIPES=first["OUTPUT_PIPES"], UNITS="us")


def test_a_selection_is_warned_of(project):
    given = layers(PIPES, NODES)
    project.addMapLayer(given["PIPES"]).selectByExpression("id = 'B-C'")
    results = analysed(
        PIPES=QgsProcessingFeatureSourceDefinition(given["PIPES"].id(), True), MANHOLES=given["MANHOLES"]
    )
    assert list(numbers(results)) == ["B-C"] and "selection" in codes(results)


def test_too_many_features_are_refused(monkeypatch):
    monkeypatch.setattr(reading, "MAX_FEATURES", 1)
    with pytest.raises(QgsProcessingException, match="limit is 1"):
        analysed(**layers(PIPES, NODES))


@pytest.mark.parametrize("way", ["utf-8", "utf-16", "cp1250", "xlsx", "no coordinates"])
def test_manholes_from_a_table(tmp_path, way):
    pipes, nodes, _ = example("bukovec")
    files = example_files("bukovec")
    table = {**columns(nodes), "X": [item["xy"][0] for item in nodes], "Y": [item["xy"][1] for item in nodes]}
    table["Rzędna terenu"] = table.pop("ground")
    if way == "no coordinates":
        del table["X"], table["Y"]
    rows, path = (
        [["Studnie"], list(table), *zip(*table.values())],
        tmp_path / ("manholes.xlsx" if way == "xlsx" else "manholes.csv"),
    )
    if way == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save(path)
    else:
        text = "\r\n".join(
            ";".join("" if cell is None else str(cell).replace(".", ",") for cell in row) for row in rows
        )
        path.write_bytes(text.encode("utf-8" if " " in way else way))
    results, clean = analysed(**{**files, "MANHOLES": str(path)}), analysed(**files)
    assert_same(numbers(results), numbers(clean))
    assert_same(by_id(results["OUTPUT_STATIONS"]), by_id(clean["OUTPUT_STATIONS"]))
    assert results["OUTPUT_MANHOLES"].extent() == clean["OUTPUT_MANHOLES"].extent()


def test_a_formula_stays_text_in_csv(tmp_path):
    process("analyse", **layers(changed(PIPES, "A-B", id="=1+1"), NODES), OUTPUT_PIPES=str(tmp_path / "out.csv"))
    assert "\n'=1+1," in (tmp_path / "out.csv").read_text()


def test_a_workbook_whose_first_sheet_is_a_cover(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Survey"])
    book.active.append(["2026"])
    book.save(tmp_path / "manholes.xlsx")
    with pytest.raises(QgsProcessingException, match="pick the right sheet"):
        analysed(**{**example_files("bukovec"), "MANHOLES": str(tmp_path / "manholes.xlsx")})
