"""The dock's list of problems, and its menu of styles."""

import numpy as np
import pytest
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QAbstractItemModelTester, QTest
from test_map_styles import legend
from test_panel import Desk

from qgis_support import Log, analysed, layers, process
from sewer_design.core.present.problem_rows import ProblemRows
from sewer_design.ui import calculation, problem_model
from sewer_design.ui.problem_view import ProblemView
from support import network, node, pipe

NODES = [node("A", 0, ground=104.0), node("B", 1000), node("C", 2000), node("D", 3000), node("alone", 500, 2000)]
PIPES = [
    pipe("A", "B", 101.0, 102.0),
    pipe("B", "C", 0.0, 0.0, id="<b>x</b> & {y}"),
    pipe("C", "D", 100.0, 0.0),
]


@pytest.fixture
def desk(project):
    desk = Desk(project)
    desk.show(*layers(PIPES, NODES).values(), "EPSG:4326")
    desk.panel.show()
    desk.panel.tabs.setCurrentWidget(desk.panel.problems)
    desk.settle()
    yield desk
    desk.panel.remove()


def groups(view):
    model = view.model
    return [(model.index(row, 0).data(), model.index(row, 1).data()) for row in range(model.rowCount())]


def click(view, group, line):
    parent = view.model.index(group, 0)
    for index in [parent] * (not view.tree.isExpanded(parent)) + [view.model.index(line, 0, parent)]:
        view.tree.scrollTo(index)
        QTest.mouseClick(view.tree.viewport(), Qt.MouseButton.LeftButton, pos=view.tree.visualRect(index).center())


def set_invert(desk, name, level):
    feature = next(item for item in desk.pipes.getFeatures() if item["id"] == name)
    desk.pipes.startEditing()
    desk.pipes.changeAttributeValue(feature.id(), feature.fieldNameIndex("invert_dn"), level)


def test_worst_first_and_notes_on_request(desk):
    view = desk.panel.problems
    assert groups(view) == [("Zero in place of a level", "2"), ("No loads", "1"), ("Flat or rising pipe", "1")]
    view.notes.setChecked(True)
    assert groups(view)[3:] == [("Manhole without a pipe", "1")]


def test_the_panel_the_counts_the_log_and_the_report_agree(desk, tmp_path):
    log, given, totals = Log(), {"PIPES": desk.pipes, "MANHOLES": desk.manholes}, "Errors: 2. Warnings: 2. Notes: 1."
    results = analysed(log, **given)
    assert (results["PROBLEM_COUNT"], results["ERROR_COUNT"], results["OUTPUT_PROBLEMS"].featureCount()) == (5, 2, 5)
    assert (
        totals in log and desk.panel.problems.totals.text() == totals and desk.panel.tabs.tabText(1) == "Problems (5)"
    )
    process("report", **given, OUTPUT=str(tmp_path / "report.html"))
    assert totals in (tmp_path / "report.html").read_text()


def test_a_click_zooms_and_selects_and_text_stays_text(desk):
    view, width = desk.panel.problems, desk.canvas.extent().width()
    click(view, 0, 0)
    middle = desk.canvas.mapSettings().mapToLayerCoordinates(desk.pipes, desk.canvas.center())
    assert middle.distance(QgsPointXY(501_500, 300_000)) < 5 and desk.canvas.extent().width() < width / 2
    assert "pipes, <b>x</b> & {y}" in view.detail.toPlainText() and desk.settle().startswith("Pipe <b>x</b> & {y}")


def test_a_whole_layer_s_problem_leaves_the_map_alone(desk):
    extent = desk.canvas.extent()
    click(desk.panel.problems, 1, 0)
    assert "There are no loads" in desk.panel.problems.detail.toPlainText() and desk.canvas.extent() == extent


def test_the_list_follows_edits_and_keeps_its_place(desk):
    view = desk.panel.problems
    click(view, 2, 0)
    desk.canvas.zoomOut()
    extent = desk.canvas.extent()
    set_invert(desk, "C-D", 99.0)
    desk.settle()
    assert groups(view)[0] == ("Zero in place of a level", "1") and desk.canvas.extent() == extent
    assert view.tree.currentIndex().data().startswith("A-B: ") and "A-B" in view.detail.toPlainText()
    desk.pipes.rollBack()
    desk.project.removeMapLayer(desk.pipes)
    desk.settle()
    assert groups(view) == [] and "No pipe layer" in view.totals.text()


def test_a_click_does_not_cancel_a_recalculation(desk, monkeypatch):
    monkeypatch.setattr(calculation, "WITHOUT_A_TASK", 0)
    set_invert(desk, "C-D", 99.0)
    desk.panel.session.refresh()
    desk.panel.go_to_problem(3)
    assert desk.settle().startswith("Pipe A-B") and groups(desk.panel.problems)[0][1] == "1"


@pytest.mark.parametrize("count", [4, 5, 8, 9, 11])
def test_a_long_group_is_listed_page_by_page(qgis, monkeypatch, count):
    monkeypatch.setattr(problem_model, "PAGE", 4)
    nodes = [node(f"M{place}", 100 * place) for place in range(count + 1)]
    built = network([pipe(f"M{place}", f"M{place + 1}") for place in range(count)], nodes)
    built.problems.add("no_width", "pipes", np.arange(count))
    view = ProblemView()
    view.show()
    tester = QAbstractItemModelTester(view.model, QAbstractItemModelTester.FailureReportingMode.Fatal)
    view.show_problems(ProblemRows(built))
    model, group = tester.model(), view.model.index(0, 0)
    assert model.rowCount(group) == min(count, 5)
    while model.index(model.rowCount(group) - 1, 0, group).data().startswith("Show more"):
        click(view, 0, model.rowCount(group) - 1)
    names = [model.index(line, 0, group).data().partition(":")[0] for line in range(model.rowCount(group))]
    assert names == built.pipes.id.tolist()


def test_styles_from_the_panel(desk):
    panel = desk.panel
    panel.style_button.actions_by_name["slope"].trigger()
    assert "Recalculate my layers" in panel.notice.text()
    panel.recalculate()
    desk.settle()
    panel.style_button.actions_by_name["verdict"].trigger()
    assert legend(desk.pipes)["A-B"] == "Gravity: flat or rising" and not panel.session.busy
