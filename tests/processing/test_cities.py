"""Public registers, run with no column picked, against capacities worked out here from the columns known to be true."""

import json
import math

import pyproj
import pytest
from osgeo import ogr

from qgis_support import analysed, records
from registers import manning
from support import DATA, needs_data

pytestmark = [needs_data, pytest.mark.usefixtures("project")]
GEOD = pyproj.Geod(ellps="WGS84")
# The folder, the two inverts, the bore, the column of lengths where one is read, and the pipes to be compared at least.
CITIES = {
    "cities/barrie": ("INV_UP_ELV", "INV_DN_ELV", "HEIGHT", None, 192),
    "cities/chilliwack": ("INVERT", "INVERTDOWN", "PIPE_DIAMETER", "PIPE_LENGTH", 515),
    "cities/north-vancouver": ("UP_ELEV", "DN_ELEV", "AM_SIZE", None, 780),
    "cities/port-coquitlam": ("From_Elev_m", "To_Elev_m", "Diameter_mm", None, 275),
    "cities/sarnia": ("UpStreamIn", "DownStream", "Diam_m", None, 605),
    "cities/vancouver": (None, None, "diameter", "length", 98),
    "cities/windsor": ("Upstream_E", "Downstre_1", "Pipe_Size", "Pipe_Lengt", 815),
    "victoria": ("UpstreamInvert", "DownstreamInvert", "Diameter", "Length_2D", 448),
    "arbon": ("rp_from_level", "rp_to_level", "clear_height", "length_effective", 380),
}


def number(cell):
    try:
        return None if float(cell) in (0, -99, 999) else float(cell)
    except (TypeError, ValueError):
        return None


def true_capacity(row, geometry, up, down, bore, length):
    words = {str(cell).upper() for cell in row.values()}
    size = number(row[bore])
    if not size or words & {"FORCE MAIN", "PUMP", "PRESSURE MAIN", "ABANDONED", "ELLIPSE", "OVAL", "EL"}:
        return None
    if up is None:
        slope = (row["slope"] or 0) / 100
    elif number(row[up]) and number(row[down]):
        metres = length and number(row[length])
        if not metres:
            lines = json.loads(geometry.ExportToJson())["coordinates"]
            lines = lines if isinstance(lines[0][0], list) else [lines]
            metres = sum(GEOD.line_length(*list(zip(*line))[:2]) for line in lines)
        slope = (number(row[up]) - number(row[down])) / metres
    else:
        return None
    if slope <= 0 or "width" in row and row["width"] != size:
        return None
    width, height = size / 1000, (row.get("Pipe_Heigh") or 0) / 1000
    if "EGG" in words or "RECT" in words:
        area = 0.5105 * height**2 if "EGG" in words else width * height
        radius = 0.1931 * height if "EGG" in words else area / (2 * (width + height))
        return 1000 * area * radius ** (2 / 3) * math.sqrt(slope) / 0.011 or None
    return manning(width, slope)


@pytest.mark.parametrize("city", CITIES)
def test_a_city_needs_no_picks(city, tmp_path):
    files = sorted((DATA / city).glob("*.g*"))
    pipes = next(file for file in files if "mains" in file.name or "reach" in file.name)
    manholes = [file for file in files if any(word in file.name for word in ("manholes", "devices", "structure"))]
    (tmp_path / "rules.ini").write_text("[loads]\npopulation_per_km = 600\n")
    results = analysed(
        PIPES=str(pipes),
        MANHOLES=str(manholes[0]) if manholes else None,
        RULES=str(tmp_path / "rules.ini"),
        SLOPE_UNIT="percent" if city == "cities/vancouver" else None,
    )
    *columns, least = CITIES[city]
    source, compared, differing = ogr.Open(str(pipes)), 0, []
    for feature, row in zip(source[0], records(results["OUTPUT_PIPES"])):
        wanted = true_capacity(feature.items(), feature.GetGeometryRef(), *columns)
        if wanted and row["q_full"]:
            compared += 1
            if row["q_full"] != pytest.approx(wanted, rel=0.003):
                differing.append((feature.GetFID(), row["q_full"], wanted, row["note"]))
    assert not differing and compared >= least and results["TOO_SLOW_COUNT"] > 0
    if city == "victoria":
        depths = sorted(row["calc_depth"] for row in records(results["OUTPUT_MANHOLES"]) if row["calc_depth"])
        assert len(depths) > 400 and 1.5 < depths[len(depths) // 2] < 3.5
