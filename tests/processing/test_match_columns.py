"""`matchcolumns`, the file of choices, and the panel's dialog."""

import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtWidgets import QApplication

from qgis_support import Log, analysed, layer_of, on_grid, process, records
from registers import register, town
from sewer_design.ui import calculation
from sewer_design.ui.session import Session
from sewer_design.ui.settings_dialog import SettingsDialog

pytestmark = pytest.mark.usefixtures("project")
PIPES, NODES = town(1)


def given(**more):
    columns = {"Diam_m": "diameter", "UPELEV": "invert_up", "DOWNELEV": "invert_dn", **more}
    return {
        "PIPES": layer_of(on_grid(register(PIPES, **columns)), "LineString", name="mains"),
        "MANHOLES": layer_of(on_grid(register(NODES, Elevation="ground")), "Point", name="chambers"),
    }


def ambiguous():
    return given(SIZE_OLD_="year", NOM_DIA=lambda item: item["diameter"] + 50)


def matched(log=None, **parameters):
    results = process("matchcolumns", log, **parameters, OUTPUT="TEMPORARY_OUTPUT")
    return results, {(row["layer"], row["field"]): row for row in records(results["OUTPUT"])}


def test_the_table_says_what_is_read_and_why():
    results, rows = matched(**given())
    bore, invert = rows["mains", "diameter"], rows["mains", "invert_up"]
    assert (bore["column"], bore["unit"], bore["certainty"]) == ("Diam_m", "mm", "sure") and "150" in bore["samples"]
    assert (invert["column"], invert["unit"]) == ("UPELEV", "m") and "100% of the pipes fall" in invert["reason"]
    assert rows["chambers", "ground"]["column"] == "Elevation"
    assert (results["CALCULABLE_COUNT"], results["UNSURE_COUNT"]) == (59, 0)


def test_what_would_stop_a_run_is_shown_with_its_candidates():
    log = Log()
    results, rows = matched(log, **ambiguous())
    row = rows["mains", "diameter"]
    assert (row["column"], row["certainty"], row["others"]) == (None, "unsure", "Diam_m, NOM_DIA")
    assert (results["CALCULABLE_COUNT"], results["UNSURE_COUNT"]) == (0, 1) and "Set PIPE_DIAMETER" in log


def test_choices_are_saved_and_used_on_the_next_download(tmp_path):
    file = str(tmp_path / "columns.ini")
    matched(**ambiguous(), PIPE_DIAMETER="Diam_m", DIAMETER_UNIT="mm", MANHOLE_GROUND="-", OUTPUT_COLUMNS=file)
    results = analysed(**ambiguous(), COLUMNS=file)
    found = [row["q_full"] for row in records(results["OUTPUT_PIPES"])]
    assert found == pytest.approx([item["q_full"] for item in PIPES], rel=1e-3)
    assert {row["calc_depth"] for row in records(results["OUTPUT_MANHOLES"])} == {None}
    assert matched(**ambiguous(), COLUMNS=file, PIPE_DIAMETER="NOM_DIA")[1]["mains", "diameter"]["column"] == "NOM_DIA"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[pipes]\ndiametre = x", "'diametre' is not known"),
        ("[reading]\nunits = imperial", "metric, us"),
        ("[gravity]\nv_min = 1", "'gravity' is not known"),
        ("diameter = x", "not a file of column choices"),
        ("", "holds no column choices"),
        ("[pipes]\ndiameter = GONE", "no column 'GONE'"),
    ],
)
def test_a_faulty_file_of_choices(tmp_path, text, message):
    (tmp_path / "columns.ini").write_text(text)
    with pytest.raises(QgsProcessingException, match=message):
        analysed(**given(), COLUMNS=str(tmp_path / "columns.ini"))


@pytest.mark.parametrize("as_task", [False, True])
def test_the_dialog_follows_each_choice(project, tmp_path, monkeypatch, as_task):
    monkeypatch.setattr(calculation, "WITHOUT_A_TASK", 0 if as_task else 2000)
    project.addMapLayers(list(ambiguous().values()))
    session = Session(project)
    session.refresh()
    dialog = SettingsDialog(session)

    def shown():
        while dialog.previewer.busy or session.busy:
            QApplication.processEvents()
        return dialog.summary.text()

    assert shown().startswith("0 of 59") and "Diam_m, NOM_DIA" in dialog.messages.text()
    table = dialog.tables["pipes"]
    assert table.boxes["invert_up"].currentText() == "Automatic: UPELEV"
    table.pick("diameter", "Diam_m")
    assert shown().startswith("59 of 59")
    dialog.save_choices(str(tmp_path / "columns.ini"))
    table.pick("diameter", "")
    dialog.load_choices(str(tmp_path / "columns.ini"))
    assert shown().startswith("59 of 59")
    dialog.accept()
    shown()
    assert session.shown.network.columns["pipes"]["diameter"] == "Diam_m"
    session.close()


def test_a_file_of_choices_as_people_type_it(tmp_path):
    (tmp_path / "columns.ini").write_bytes('[Pipes]\r\n  Diameter = "Diam_m" ; checked\r\n'.encode("utf-16"))
    assert matched(**ambiguous(), COLUMNS=str(tmp_path / "columns.ini"))[0]["CALCULABLE_COUNT"] == 59
