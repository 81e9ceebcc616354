import html
import math
import re
import subprocess
import unicodedata
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from qgis.core import QgsProcessingException

from qgis_support import example_files, layers, process, records
from sewer_design.core.network.paths import main_branches
from sewer_design.core.present.colours import RED
from sewer_design.core.present.drawing.canvas import Path, Text
from sewer_design.core.present.drawing.profile import Layout, on_sheets, profile_panels
from support import changed, example, main, node, overlaps, pipe, random_tree, run

pytestmark = pytest.mark.usefixtures("project")
SCRIPT, FORMULA = "<script>alert(1)</script>", "=1+1"
NODES = [
    node(SCRIPT, 0, population=30, ground=103.0),
    node(FORMULA, 100, ground=102.0),
    node("O", 200, ground=108.0, kind="outfall"),
]
PIPES = [pipe(SCRIPT, FORMULA, 101.0, 100.0, 200, material=FORMULA), main(FORMULA, "O", 100.5, 106.5, material=SCRIPT)]


def sheets_of(result, paper="A3", scale=1000):
    analysis = result.analysis
    with np.errstate(all="ignore"):
        return on_sheets(
            profile_panels(
                analysis, main_branches(analysis.network, analysis.loads.share), Layout.on(paper, scale, 100)
            ),
            paper,
        )


def pdf_text(path):
    return subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize(
    "name", ["bukovec", "hill-town", "pressure-village", "vacuum-airvac", "vacuum-olszewski", "block-of-flats"]
)
@pytest.mark.parametrize(("paper", "scale"), [("A3", 1000), ("A4", 10_000)])
def test_profiles_stay_on_the_sheet_and_no_labels_meet(name, paper, scale):
    for sheet in sheets_of(run(*example(name)), paper, scale):
        assert not overlaps([item for item in sheet.items if isinstance(item, Text)])
        points = np.vstack([item.points for item in sheet.items if isinstance(item, Path)])
        assert (points >= 0).all() and (points <= (sheet.width, sheet.height)).all()


def test_every_pipe_is_in_one_branch():
    analysis = run(*random_tree(2, 60, 2)).analysis
    assert sorted(np.concatenate([rows for rows, _ in main_branches(analysis.network, analysis.loads.share)])) == list(
        range(59)
    )


def test_a_profile_is_to_scale_with_red_and_gaps():
    (sheet,) = sheets_of(run(PIPES, NODES))
    invert = next(item for item in sheet.items if isinstance(item, Path) and item.layer == "too_slow")
    assert invert.colour == RED and np.diff(invert.points, axis=0)[0] == pytest.approx([100, 10])
    (sheet,) = sheets_of(run(changed(PIPES, PIPES[0]["id"], invert_up=None), changed(NODES, "O", ground=None)))
    assert not [item for item in sheet.items if item.layer in ("gravity", "too_slow")]
    assert [len(item.points) for item in sheet.items if item.layer == "ground"] == [2]


def test_profile_files(tmp_path):
    files = example_files("bukovec")
    count = process("profile", **files, OUTPUT=str(tmp_path / "all.pdf"))["SHEET_COUNT"]
    assert pdf_text(tmp_path / "all.pdf").count("\f") == count > 1 and "333.70" in pdf_text(tmp_path / "all.pdf")
    assert process("profile", **files, START="M1", END="OUT", OUTPUT=str(tmp_path / "one.svg"))["SHEET_COUNT"] == 1
    assert ElementTree.parse(tmp_path / "one.svg").getroot().get("width") == "420mm"
    process("profile", **files, OUTPUT=str(tmp_path / "all.png"))
    assert len(list(tmp_path.glob("all*.png"))) == count
    with pytest.raises(QgsProcessingException, match="no manhole 'X'"):
        process("profile", **files, START="X", OUTPUT=str(tmp_path / "none.pdf"))


def test_report(tmp_path):
    for suffix in ("html", "pdf"):
        process("report", **example_files("bukovec"), OUTPUT=str(tmp_path / f"report.{suffix}"))
    page = (tmp_path / "report.html").read_text()
    assert not re.search(r'(src|href)="(?!data:)', page) and page.count("<img") == 9
    for text in (html.unescape(re.sub("<[^>]*>", "", page)), pdf_text(tmp_path / "report.pdf")):
        text = " ".join(unicodedata.normalize("NFKC", text).split())
        assert all(
            words in text for words in ("Pumping station C11", "H = 13.58 m", "min_pump_flow", "need flushing: M1-C11")
        )


def test_quantities_by_hand():
    rows = records(process("quantities", **layers(PIPES, NODES), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"])
    amount = {(row["item"], row["depth_to"]): row["quantity"] for row in rows}
    assert (
        amount["gravity_pipe", None],
        amount["pressure_pipe", None],
        amount["manhole", 2.5],
        amount["station", None],
    ) == (100, 100, 1, 1)
    assert (amount["excavation", 2.5], amount["excavation", 1.5]) == pytest.approx((100 * 0.9 * 2.1, 100 * 0.78 * 1.6))
    pipes = 100 * math.pi / 4 * (0.2**2 + 0.08**2)
    assert amount["bedding", None] + amount["backfill", None] + pipes == pytest.approx(189 + 124.8)
    assert amount["bedding", None] == pytest.approx(100 * (0.9 * 0.6 + 0.78 * 0.48) - pipes)
    assert rows[-1]["cost"] == pytest.approx(sum(row["quantity"] * row["price"] for row in rows[:-1]))


def test_quantities_say_what_they_lack():
    rows = records(
        process("quantities", **layers(PIPES, changed(NODES, SCRIPT, ground=None)), OUTPUT="TEMPORARY_OUTPUT")["OUTPUT"]
    )
    assert "incomplete" in rows[-1]["note"] and any(
        row["item"] == "excavation" and row["quantity"] is None for row in rows
    )


def test_names_stay_text_in_every_output(tmp_path):
    given = layers(PIPES, NODES)
    for algorithm, name in (
        ("report", "a.html"),
        ("report", "a.pdf"),
        ("profile", "a.svg"),
        ("quantities", "a.xlsx"),
        ("quantities", "a.csv"),
        ("quantities", "a.ods"),
    ):
        process(algorithm, **given, OUTPUT=str(tmp_path / name), **({"TITLE": SCRIPT} if algorithm == "report" else {}))
    assert "<script" not in (tmp_path / "a.html").read_text() + (tmp_path / "a.svg").read_text()
    assert SCRIPT in pdf_text(tmp_path / "a.pdf") and html.escape(SCRIPT) in (tmp_path / "a.html").read_text()
    cells = [
        cell
        for row in openpyxl.load_workbook(tmp_path / "a.xlsx").active.iter_rows()
        for cell in row
        if cell.value == FORMULA
    ]
    assert [cell.data_type for cell in cells] == ["s"] and ",'=1+1," in (tmp_path / "a.csv").read_text()
    assert FORMULA in [row["material"] for row in records(tmp_path / "a.ods")]
