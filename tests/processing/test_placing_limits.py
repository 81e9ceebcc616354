"""Jobs that `placemanholes` must refuse, and long routes."""

import time

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from shapely.geometry import LineString

from qgis_support import COPIES, Log, dem, example_files, layer_of, on_grid, process, records, routes
from sewer_design.core.design.routes import cut_at_bends, ground_between

pytestmark = pytest.mark.usefixtures("qgis")
STREET = [(0, 0), (200, 0)]


def refusal(algorithm="placemanholes", **parameters):
    with pytest.raises(QgsProcessingException) as error:
        process(algorithm, Log(), **{"ROUTES": routes(STREET), **COPIES, **parameters})
    assert "None" not in str(error.value) and "Traceback" not in str(error.value)
    return str(error.value)


@pytest.mark.parametrize("crs", ["EPSG:2180", "EPSG:3857", ""])
@pytest.mark.parametrize("stray, spacing", [(1e9, 50), (1e9, 1e6), (1e300, 50)])
def test_a_stray_vertex_is_refused(crs, stray, spacing):
    lines = on_grid([{"line": STREET}, {"line": [(0, 0), (0, 90), (stray, 0)]}])
    message = refusal(ROUTES=layer_of(lines, "LineString", crs, "streets"), SPACING=spacing)
    assert "'streets', feature 2" in message


def test_too_many_pipes_name_the_longest_route_or_link():
    message = refusal(ROUTES=routes(STREET, [(0, 0), (0, 6e5)], [(0, 0), (-5e5, 0)]), SPACING=1)
    assert "'routes', feature 2 is 600.0 km long" in message and "1000000 pipes" in message
    outfalls = layer_of(on_grid([{"xy": (0, 0)}, {"xy": (0, 2e6)}]), "Point", name="works")
    assert "'works', feature 2 lies 2000.0 km" in refusal(OUTFALL=outfalls, SPACING=1)


def test_a_route_beyond_the_pole_is_named_and_the_rest_placed():
    good, bad, log = {"line": [(19, 50), (19.001, 50)]}, {"line": [(19, 50), (19, 50.001), (19, 1e9)]}, Log()
    made = process("placemanholes", log, ROUTES=layer_of([good, bad], "LineString", "EPSG:4326"), **COPIES)
    assert len(records(made["OUTPUT_PIPES"])) == 2 and "left out: 2." in log
    assert "feature 1" in refusal(ROUTES=layer_of([bad], "LineString", "EPSG:4326"))


def test_refusals_name_the_users_layer_and_parameter():
    assert "'routes' gives no pipe" in refusal(ROUTES=routes([(0, 0), (0.2, 0)]))
    levels = layer_of(on_grid([{"xy": (0, 0), "h": 5.0}]), "Point")
    assert "LEVEL_GROUND to one of: h" in refusal(LEVELS=levels, LEVEL_GROUND="z")


def as_bytes(folder, name, **options):
    source = dem(folder / "dem.tif", lambda x, y: 100 + 0 * x)
    gdal.Translate(str(folder / name), source, **{"outputType": gdal.GDT_Byte, **options})
    return str(folder / name)


@pytest.mark.parametrize(
    "name, options",
    [
        ("photo.tif", {"bandList": [1, 1, 1]}),
        ("deep.tif", {"bandList": [1, 1, 1], "outputType": gdal.GDT_UInt16, "creationOptions": ["PHOTOMETRIC=RGB"]}),
        ("scan.png", {}),
        ("scan.jpg", {}),
    ],
)
def test_a_picture_is_no_dem(tmp_path, name, options):
    picture = as_bytes(tmp_path, name, **options)
    for message in (refusal(DEM=picture), refusal("design", **example_files("bukovec"), DEM=picture)):
        assert "is a picture" in message and name.partition(".")[0] in message


@pytest.mark.parametrize("name, kind", [("bytes.tif", gdal.GDT_Byte), ("heights.png", gdal.GDT_UInt16)])
def test_whole_metres_are_a_dem(tmp_path, name, kind):
    log, raster = Log(), as_bytes(tmp_path, name, outputType=kind)
    made = process("placemanholes", log, ROUTES=routes(STREET), DEM=raster, **COPIES)
    assert {row["ground"] for row in records(made["OUTPUT_MANHOLES"])} == {100}
    assert ("hillshade" in log) == (kind == gdal.GDT_Byte)


@pytest.mark.parametrize("seed", range(4))
def test_cutting_at_bends_keeps_the_vertices_of_douglas_peucker(seed):
    line = np.cumsum(np.random.default_rng(seed).normal((1, 0), 0.6, (5000, 2)), axis=0)
    pieces = [LineString(piece).simplify(1, False).coords for piece in cut_at_bends(line, 1)]
    assert len(pieces) > 9
    assert [pieces[0][0], *(xy for piece in pieces for xy in piece[1:])] == LineString(line).simplify(1, False).coords[
        :
    ]


def test_levels_are_carried_between_known_ones_only():
    xy, ground = np.column_stack([np.arange(9.0), np.zeros(9)]), np.full(9, np.nan)
    ground[[2, 6]] = 10, 14
    found = ground_between(xy, np.column_stack([np.arange(8), np.arange(1, 9)]), ground)
    np.testing.assert_allclose(found, [np.nan, np.nan, 10, 11, 12, 13, 14, np.nan, np.nan])


@pytest.mark.parametrize("sway", [0, 10])
def test_one_long_route_takes_linear_time(sway):
    def seconds(count):
        line = routes([(20 * step, step % 2 * sway) for step in range(count + 1)])
        start = time.process_time()
        made = process("placemanholes", Log(), ROUTES=line, SPACING=25 if sway else 20, **COPIES)
        assert made["OUTPUT_PIPES"].featureCount() == pytest.approx(count, rel=0.01)
        return time.process_time() - start

    assert seconds(32_000) < 20 * seconds(4000)  # the square would be 64 times
