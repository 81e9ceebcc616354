import subprocess
import time

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication

import harness
from qgis_support import analysed, by_id, example_files, layers, opened, records, saved
from screenshots import click_on
from sewer_design.core.schema.rules import Rules
from sewer_design.core.schema.settings import Settings
from sewer_design.ui import calculation
from sewer_design.ui.panel import Panel
from sewer_design.ui.rules_editor import RulesEditor
from sewer_design.ui.settings_dialog import SettingsDialog
from support import EXAMPLES, node, pipe


class Desk:
    def __init__(self, project):
        self.project, self.canvas = project, QgsMapCanvas()
        self.canvas.resize(1000, 1000)
        self.canvas.show()
        self.panel = Panel(self.canvas, project)
        self.canvas.setMapTool(self.panel.tool)

    def show(self, pipes, manholes, crs="EPSG:3857"):
        self.pipes, self.manholes = pipes, manholes
        self.project.addMapLayers([pipes, manholes])
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
        extent = self.canvas.mapSettings().layerExtentToOutputExtent(manholes, manholes.extent())
        extent.scale(1.2)
        self.canvas.setExtent(extent)
        self.settle()

    def settle(self):
        deadline = time.time() + 20
        while self.panel.session.busy and time.time() < deadline:
            QApplication.processEvents()
        return " ".join(self.panel.view.toPlainText().split())

    def click(self, name, layer=None, modifier=None):
        click_on(self.canvas, layer or self.manholes, name, modifier)
        return self.settle()


@pytest.fixture
def desk(project):
    desk = Desk(project)
    yield desk
    desk.panel.remove()


@pytest.fixture
def bukovec(desk, tmp_path):
    files = example_files("bukovec")
    desk.show(*(opened(saved(files[name], tmp_path / f"{name}.gpkg")) for name in ("PIPES", "MANHOLES")))
    desk.panel.session.configure(Settings(preset="slovenia", catalogue="generic"))
    return desk


@pytest.mark.parametrize("as_task", [False, True])
def test_a_click_on_c11(bukovec, monkeypatch, as_task):
    monkeypatch.setattr(calculation, "WITHOUT_A_TASK", 0 if as_task else 2000)
    bukovec.project.addMapLayer(QgsRasterLayer(str(harness.ROOT / "docs/images/village.png"), "base map"))
    text = bukovec.click("C11")
    assert text.startswith("Pumping station C11 Q = 5.0 l/s, H = 13.58 m")
    assert all(f"= {level} m" in text for level in ("333.50", "333.10", "332.70"))


def test_results_bring_their_own_rules(desk):
    results = analysed(**example_files("bukovec"))
    desk.project.addMapLayers([results["OUTPUT_STATIONS"], results["OUTPUT_PROBLEMS"]])
    desk.show(results["OUTPUT_PIPES"], results["OUTPUT_MANHOLES"], "EPSG:4326")
    assert f"H = {by_id(results['OUTPUT_STATIONS'])['C12'].pump_head:.2f} m" in desk.click("C12")


def test_manhole_and_pipe(bukovec):
    assert "Upstream: 8 pipes" in bukovec.click("M3")
    assert bukovec.panel.highlight.band.size() == 8
    assert "would cure it" in bukovec.click("M1-C11", bukovec.pipes)


def test_a_profile_between_two_clicks(bukovec):
    bukovec.click("H14")
    assert bukovec.click("M4", modifier=Qt.KeyboardModifier.ShiftModifier).startswith("Profile from H14 to M4")
    assert bukovec.panel.highlight.band.size() == 3


def test_try_apply_and_undo(bukovec):
    bukovec.click("C11")
    controls = bukovec.panel.controls
    controls.boxes["cycle_time"].setValue(900)
    controls.boxes["well_diam"].setValue(1.6)
    controls.boxes["bore"].setValue(90)
    tried = bukovec.settle()
    assert "= 332.94 m" in tried  # 333.50 − 1.125/2.011
    assert not bukovec.manholes.isEditable()
    controls.apply_button.click()
    assert bukovec.settle() == tried
    assert (by_id(bukovec.manholes)["C11"].well_diam, by_id(bukovec.pipes)["C11-OUT"].diameter) == (1.6, 90)
    for layer in (bukovec.manholes, bukovec.pipes):
        assert layer.undoStack().count() == 1
        layer.undoStack().undo()
    assert "H = 13.58 m" in bukovec.settle() and "well_diam" not in bukovec.manholes.fields().names()


def test_choosing_a_pump_installs_it(bukovec):
    bukovec.click("C11")
    bukovec.panel.controls.pump.setCurrentText("Generic 8-14")
    assert "Installed: Generic 8-14" in bukovec.settle()
    bukovec.panel.controls.boxes["pump_flow"].setValue(6)
    assert "Q = 6.0 l/s" in bukovec.settle()


def test_size_a_station_here(desk):
    nodes = [
        node("A", 0, population=400, ground=103),
        node("B", 100, ground=102.5),
        node("X", 100, 200, ground=110),
        node("Y", 200, 200, ground=109),
    ]
    desk.show(*layers([pipe("A", "B", 101.0, 100.0, 250.0), pipe("X", "Y", 108.0, 107.0, 250.0)], nodes).values())
    desk.click("B")
    desk.panel.station_button.click()
    desk.panel.controls.boxes["outlet_level"].setValue(120)
    assert "= 120.00 m" in desk.settle()
    desk.panel.controls.pick.click()
    tried = desk.click("X")
    assert tried.startswith("Pumping station B") and "= 108.00 m" in tried and "200.00 m" in tried
    desk.panel.controls.apply_button.click()
    assert desk.panel.notice.text() == ""
    assert desk.settle() == tried and by_id(desk.pipes)["B-main"].to_node == "X"


def test_a_read_only_layer_refuses_all_of_an_edit(bukovec):
    bukovec.pipes.setReadOnly(True)
    bukovec.click("C11")
    bukovec.panel.controls.boxes["well_diam"].setValue(2)
    bukovec.panel.controls.boxes["bore"].setValue(90)
    bukovec.panel.controls.apply_button.click()
    assert "cannot be edited" in bukovec.panel.notice.text() and not bukovec.manholes.isEditable()


def test_an_edit_refreshes_and_a_removed_layer_leaves_nothing(bukovec):
    bukovec.click("C11")
    feature = next(item for item in bukovec.pipes.getFeatures() if item["id"] == "C11-OUT")
    bukovec.pipes.startEditing()
    bukovec.pipes.changeAttributeValue(feature.id(), feature.fieldNameIndex("invert_dn"), 345.1)
    assert "H = 14.58 m" in bukovec.settle()
    bukovec.pipes.rollBack()
    assert "H = 13.58 m" in bukovec.settle()
    bukovec.project.removeMapLayer(bukovec.pipes)
    assert "No pipe layer" in bukovec.settle() and bukovec.panel.highlight.band.size() == 0


def test_recalculate_my_layers(bukovec):
    bukovec.panel.actions_by_name["recalculate"].trigger()
    bukovec.settle()
    assert by_id(bukovec.pipes)["M1-C11"].too_slow == 1 and bukovec.pipes.renderer().type() == "RuleRenderer"
    assert bukovec.pipes.undoStack().count() == 1 and "q_dry" in records(bukovec.manholes)[0]


def test_copy_and_pdf(bukovec, tmp_path):
    bukovec.click("C11")
    bukovec.panel.copy()
    assert "13.58" in QApplication.clipboard().text() and "data:image/png" in QApplication.clipboard().mimeData().html()
    QApplication.clipboard().clear()
    bukovec.panel.save_pdf(str(tmp_path / "sheet.pdf"))
    assert "13.58" in subprocess.run(["pdftotext", tmp_path / "sheet.pdf", "-"], capture_output=True, text=True).stdout


def test_the_project_remembers(bukovec, tmp_path):
    dialog = SettingsDialog(bukovec.panel.session)
    dialog.tables["manholes"].pick("population", "area_ha")
    dialog.accept()
    before = bukovec.click("C11")
    bukovec.project.write(str(tmp_path / "project.qgs"))
    bukovec.project.clear()
    assert bukovec.panel.session.settings.preset == "default"
    bukovec.project.read(str(tmp_path / "project.qgs"))
    bukovec.settle()
    bukovec.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    assert bukovec.click("C11", bukovec.panel.session.layers["manholes"]) == before and "19 · 160 l/d" in before


def test_rules_editor(qgis, tmp_path):
    editor = RulesEditor("default", Rules.preset())
    editor.load(str(EXAMPLES / "bukovec" / "rules.ini"))
    assert editor.rules().values == Rules.preset("slovenia").values
    editor.editors["gravity.v_min"].setText("fast")
    assert editor.rules() is None and "gravity.v_min" in editor.fault.text()
    editor.editors["gravity.v_min"].setText("0,6")
    editor.save(str(tmp_path / "mine.ini"))
    assert Rules.preset().with_file(tmp_path / "mine.ini").gravity.v_min == 0.6


def test_in_the_desktop(tmp_path):
    assert harness.run_desktop(harness.ROOT / "tests" / "desktop_steps.py", tmp_path) == ""
