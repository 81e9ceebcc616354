"""The dock: the sheet of whatever was clicked, and what can be done with it."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import cast

import numpy as np
from qgis.core import QgsApplication, QgsPointXY, QgsProject
from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QMimeData, QSize
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QPushButton, QTabWidget, QToolBar, QVBoxLayout, QWidget

from ..core.basics.errors import InputError
from ..core.basics.text import tr
from ..core.design.trial import Trial, first_main, lead_main_to
from ..core.findings.problems import WHOLE_LAYER
from ..core.numerics.arrays import Floats
from ..core.numerics.graph import END
from ..core.present.problem_rows import ProblemRows
from ..core.present.sheets.manhole import node_sheet
from ..core.present.sheets.model import Sheet
from ..core.present.sheets.pipe import pipe_sheet
from ..core.present.sheets.profile import profile_sheet
from ..core.saving.drafts import drafted
from ..core.schema.rules import Rules
from ..layers.documents import html_page, write_pdf
from .applying import apply_trial, write_back
from .calculation import Calculation
from .picking import Highlight, PickTool, hit, locate, zoom_to
from .problem_view import ProblemView
from .rules_editor import RulesEditor
from .session import Session
from .settings_dialog import SettingsDialog
from .sheet_view import SheetView
from .station_controls import StationControls
from .style_button import StyleButton
from .widgets import plain_label

Spot = tuple[Floats, float]  # a place in the network's metres, and the reach of a click there


class Panel(QgsDockWidget):
    def __init__(self, canvas: QgsMapCanvas, project: QgsProject, parent: QWidget | None = None) -> None:
        super().__init__("Sewer Design", parent)
        self.setObjectName("SewerDesignPanel")
        self.canvas, self.session = canvas, Session(project, self)
        self.tool, self.highlight = PickTool(canvas), Highlight(canvas)
        self.view, self.controls, self.notice = SheetView(), StationControls(), plain_label()
        self.station_button = QPushButton(tr("Size a station here"))
        self.tabs, self.problems, self.style_button = QTabWidget(), ProblemView(), StyleButton(self.session)
        self.selection: tuple[str, int] | None = None  # a role and a row of the current calculation
        self._spot: Spot | None = None  # the selection's place, by which it is found again
        self._click: QgsPointXY | None = None  # waits for the calculation
        self._calculation: Calculation | None = None
        self._profile_end: Floats | None = None  # the place of the profile's far end, while one is shown
        self._picking_outlet = self._shifted = False
        self._lay_out()
        self.tool.clicked.connect(self.click)
        self.session.changed.connect(self._update)
        self.controls.edited.connect(lambda: self.session.try_out(self.controls.trial))
        self.controls.applied.connect(lambda: self._guarded(self.apply))
        self.controls.reset.connect(lambda: self._select(self.selection))
        self.controls.outlet_wanted.connect(self._ask_for_outlet)
        self.station_button.clicked.connect(self.try_station)
        self.problems.chosen.connect(lambda row: self._guarded(lambda: self.go_to_problem(row)))
        self.problems.opened.connect(lambda: self.tabs.setCurrentIndex(0) if self.view.sheet else None)
        self.style_button.chosen.connect(lambda style: self._guarded(lambda: self.set_style(style)))
        self.visibilityChanged.connect(self._wake)
        canvas.destinationCrsChanged.connect(self._update)
        self._update()

    def _lay_out(self) -> None:
        bar, body = QToolBar(), QWidget()
        bar.setIconSize(QSize(18, 18))
        self.actions_by_name = {}
        for name, icon, label, slot in (
            ("settings", "mActionOptions", tr("Layers and columns"), lambda: SettingsDialog(self.session, self).exec()),
            ("rules", "mActionEditTable", tr("Rules"), self.edit_rules),
            ("recalculate", "mActionRefresh", tr("Recalculate my layers"), self.recalculate),
            ("copy", "mActionEditCopy", tr("Copy the sheet"), self.copy),
            ("pdf", "mActionSaveAsPDF", tr("Save the sheet as PDF"), self.save_pdf),
        ):
            self.actions_by_name[name] = action = bar.addAction(QgsApplication.getThemeIcon(f"/{icon}.svg"), label)
            action.triggered.connect(lambda _, slot=slot: self._guarded(slot))
        bar.addWidget(self.style_button)
        self.context, page = plain_label(), QWidget()
        layout = QVBoxLayout(page)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.view, self.station_button, self.controls):
            layout.addWidget(widget, int(widget is self.view))
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(page, tr("Sheet"))
        self.tabs.addTab(self.problems, tr("Problems"))
        layout = QVBoxLayout(body)
        layout.setContentsMargins(4, 0, 4, 4)
        layout.setSpacing(4)
        for widget in (bar, self.tabs, self.notice, self.context):
            layout.addWidget(widget, int(widget is self.tabs))
        self.setWidget(body)

    def sizeHint(self) -> QSize:
        return QSize(400, 700)

    def remove(self) -> None:
        self.visibilityChanged.disconnect(self._wake)
        self.canvas.destinationCrsChanged.disconnect(self._update)
        self.canvas.unsetMapTool(self.tool)
        self.session.close()
        self.highlight.remove()
        self.tool.deleteLater()
        self.deleteLater()

    def _wake(self, visible: bool) -> None:
        self.session.awake = visible
        if not visible:
            self.highlight.clear()
        elif self.session.stale:
            self.session.refresh()
        else:
            self._update()

    def _guarded(self, action: Callable[[], object]) -> None:
        try:
            with np.errstate(all="ignore"):
                action()
        except InputError as error:
            self._tell(f"✗ {error}")

    def _tell(self, text: str) -> None:
        self.notice.setText(text)
        self.notice.setVisible(bool(text))

    def click(self, point: QgsPointXY, shifted: bool = False) -> None:
        self.setUserVisible(True)
        self.tabs.setCurrentIndex(0)
        self._click, self._shifted = QgsPointXY(point), shifted
        if self.session.stale:
            self.session.refresh()
        else:
            self._update()

    def _answer_click(self, point: QgsPointXY) -> None:
        loaded = self._calculated.loaded
        xy, reach = locate(self.canvas, loaded, point)
        found = hit(loaded.network, xy, reach)
        if self._picking_outlet and self.controls.trial.new_main:
            self._picking_outlet = False
            lead_main_to(
                self._calculated.analysis,
                self.controls.trial,
                xy,
                found[1] if found and found[0] == "manholes" else None,
            )
            self.session.try_out(self.controls.trial)
        elif self._shifted and found and self.selection and found[0] == self.selection[0] == "manholes":
            self._profile_end = loaded.network.nodes.xy[found[1]]
            self._update()
        else:
            self._profile_end = None
            self._spot = (xy, reach) if not found or found[0] == "pipes" else (loaded.network.nodes.xy[found[1]], 1e-3)
            self._select(found)

    def go_to_problem(self, problem: int) -> None:
        """Zooms to a row of the list, and selects its feature."""
        problems = self.problems.rows
        if problems is None:
            return
        network, role, row = problems.network, problems.role[problem], int(problems.row[problem])
        if row == WHOLE_LAYER or role not in ("pipes", "manholes"):
            self._select_at(None, None)
            return
        spot = network.point_on(np.array([row]), 0.5)[0] if role == "pipes" else network.nodes.xy[row]
        self._select_at((role, row), (spot, 1e-3) if np.isfinite(spot).all() else None)
        loaded, pipes, node = self._calculated.loaded, problems.pipes_of(problem), problems.node_of(problem)
        places = [network.nodes.xy[[node]]] if node is not None else list(map(network.course, pipes))
        zoom_to(self.canvas, loaded, np.vstack([problems.places(np.array([problem])), *places]))
        self.highlight.show(loaded, network, pipes, node)

    def _select_at(self, selection: tuple[str, int] | None, spot: Spot | None) -> None:
        """Selecting would cancel a calculation under way, so that is left to find the spot when it ends."""
        self._profile_end, self._spot = None, spot
        if not self.session.busy:
            self._select(selection)

    def set_style(self, style: str) -> None:
        self.style_button.apply(style)
        self._tell("")

    def _list_problems(self) -> None:
        """Those of the layers as they are, without any trial."""
        with np.errstate(all="ignore"):
            problems = ProblemRows(self._calculation.analysis.network) if self._calculation else None
        self.problems.show_problems(problems)
        self.tabs.setTabText(1, tr("Problems ({count})").format(count=problems.size) if problems else tr("Problems"))

    def _select(self, selection: tuple[str, int] | None) -> None:
        self.selection, self._picking_outlet = selection, False
        self.controls.trial = Trial(selection[1] if selection else END)
        self.session.try_out(self.controls.trial)

    def _update(self) -> None:
        session = self.session
        if session.calculation is not self._calculation:
            self._calculation, self.controls.trial = session.calculation, Trial(END)
            self.selection = (
                hit(session.calculation.loaded.network, *self._spot) if session.calculation and self._spot else None
            )
            self.controls.trial.node = self.selection[1] if self.selection else END
            self._list_problems()
        if self._click is not None and session.calculation and not session.stale and not session.busy:
            point, self._click = self._click, None
            self._answer_click(point)  # which leads back here
            return
        with np.errstate(all="ignore"):
            self._show(self._sheet())

    def _sheet(self) -> Sheet | None:
        if self.session.shown is None or self.selection is None:
            return None
        role, row = self.selection
        end = hit(self.session.shown.network, self._profile_end, 1e-3) if self._profile_end is not None else None
        if end and end[0] == role == "manholes":
            try:
                return profile_sheet(self.session.shown, row, end[1])
            except InputError as error:
                return Sheet(str(error), self.session.shown.network.units)
        return (pipe_sheet if role == "pipes" else node_sheet)(self.session.shown, row)

    def _show(self, sheet: Sheet | None) -> None:
        session, shown = self.session, self.session.shown
        node = self.selection[1] if sheet and self.selection and self.selection[0] == "manholes" else None
        sizing = node is not None and self._profile_end is None
        station = shown.station_at(node) if shown and node is not None and sizing else None
        waiting = tr("Calculating…") if session.busy else ""
        if session.calculation is None:
            self.problems.show_message(session.message or waiting)
        if sheet and shown:
            self.view.show_sheet(sheet)
            self.highlight.show(self._calculated.loaded, shown.network, sheet.highlight, node)
        else:
            self.view.show_message(
                session.message
                or waiting
                or tr(
                    "Click a manhole, a station or a pipe. Shift-click a second manhole for the profile between them."
                )
            )
            self.highlight.clear()
        if shown and station is not None:
            self.controls.show_station(shown, station)
        self.controls.setVisible(station is not None or bool(self.controls.trial))
        self.station_button.setVisible(sizing and station is None and not self.controls.trial)
        self._tell(
            waiting
            if sheet and waiting
            else tr("These values are a trial. The layers are unchanged until you apply them.")
            if self.controls.trial
            else ""
        )
        for name in ("copy", "pdf"):
            self.actions_by_name[name].setEnabled(sheet is not None)
        self.actions_by_name["recalculate"].setEnabled(shown is not None and not session.busy)
        names = " + ".join(layer.name() for layer in session.layers.values() if layer is not None) or "–"
        rules = session.settings.preset + (f" +{len(session.settings.rules)}" if session.settings.rules else "")
        self.context.setText(tr("Layers: {layers}. Rules: {rules}.").format(layers=names, rules=rules))

    def try_station(self) -> None:
        self.controls.trial.new_main = first_main(self._calculated.analysis, self.controls.trial.node)
        self.session.try_out(self.controls.trial)

    def _ask_for_outlet(self) -> None:
        self._picking_outlet = True
        self.canvas.setMapTool(self.tool)
        self._tell(tr("Click where the main ends."))

    @property
    def _calculated(self) -> Calculation:
        """For what can only be reached while a calculation is shown."""
        return cast(Calculation, self._calculation)

    def _current(self) -> Calculation:
        if self.session.stale or self.session.busy or self.session.calculation is None:
            raise InputError(tr("The layers have changed. Try again when the calculation is done."))
        return self.session.calculation

    def apply(self) -> None:
        main, shown = self.controls.trial.new_main, self.session.shown
        if shown is None or (main and math.isnan(main.outlet_level)):
            raise InputError(tr("Type the outlet level first."))
        apply_trial(self.controls.trial, shown, self._current().loaded, self.session.layers)
        self.session.refresh()

    def recalculate(self) -> None:
        write_back(self._current(), {role: self.session.all_layers(role) for role in self.session.layers})

    def edit_rules(self) -> None:
        settings = self.session.settings
        editor = RulesEditor(settings.preset, Rules.of(settings), self)
        if editor.exec() and (rules := editor.rules()):
            preset = editor.preset.currentText()
            self.session.configure(replace(settings, preset=preset, rules=rules.changes_from(Rules.preset(preset))))
        editor.deleteLater()

    def copy(self) -> None:
        if self.view.sheet:
            content = QMimeData()
            content.setHtml(html_page([self.view.sheet]))
            content.setText(self.view.toPlainText().replace("\ufffc", ""))
            QApplication.clipboard().setMimeData(content)

    def save_pdf(self, path: str = "") -> None:
        if self.view.sheet and (
            path := path
            or QFileDialog.getSaveFileName(self, tr("Save the sheet as PDF"), "sheet.pdf", "PDF (*.pdf)")[0]
        ):
            try:
                with drafted(Path(path)) as draft:
                    write_pdf([self.view.sheet], draft.path)
            except InputError as error:
                self._tell(f"✗ {error}")
