"""The values of a station that can be tried in the panel."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QDoubleSpinBox, QGridLayout, QHBoxLayout, QLabel, QPushButton, QWidget

from ..core.analysis import Analysis
from ..core.basics.text import tr
from ..core.design.trial import Trial
from ..core.numerics.graph import END
from ..core.schema.fields import MANHOLE_INPUTS, PIPE_INPUTS, Field
from ..core.schema.units import Units
from ..core.stations.catalogue import generic_catalogue, model_key

_STATION_FIELDS = ("well_diam", "cycle_time", "pump_flow")


class NumberBox(QDoubleSpinBox):
    """A field's value, kept in SI and shown in the user's unit. One step below its range stands for blank."""

    def __init__(self, field: Field, step: float, blank_text: str = "–") -> None:
        super().__init__()
        self.field, self._step, self._factor = field, step, 1.0
        self.setKeyboardTracking(False)
        self.setSpecialValueText(blank_text)
        self.setMinimumWidth(70)

    def show_value(self, value: float, units: Units) -> None:
        unit = units.unit(self.field.quantity)
        self._factor = unit.factor
        self.blockSignals(True)
        self.setDecimals(unit.decimals)
        self.setSuffix(f" {unit.symbol}")
        self.setSingleStep(float(f"{self._step / unit.factor:.1g}"))
        self.setRange(
            min(self.field.low / unit.factor, self.field.high) - 10**-unit.decimals,
            min(self.field.high / unit.factor, 1e6),
        )
        self.setValue(self.minimum() if math.isnan(value) else value / unit.factor)
        self.blockSignals(False)

    def si_value(self) -> float:
        return math.nan if self.value() == self.minimum() else self.value() * self._factor


class StationControls(QWidget):
    edited = pyqtSignal()
    applied = pyqtSignal()
    reset = pyqtSignal()
    outlet_wanted = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.trial = Trial(END)
        self.boxes = {
            "well_diam": NumberBox(MANHOLE_INPUTS["well_diam"], 0.1),
            "cycle_time": NumberBox(MANHOLE_INPUTS["cycle_time"], 60),
            "pump_flow": NumberBox(MANHOLE_INPUTS["pump_flow"], 5e-4, tr("by the rules")),
            "bore": NumberBox(PIPE_INPUTS["diameter"], 5e-3),
            "length": NumberBox(PIPE_INPUTS["length"], 10),
            "outlet_level": NumberBox(PIPE_INPUTS["invert_dn"], 0.1),
        }
        labels = (tr("Well Ø"), tr("Cycle"), tr("Rate"), tr("Main Ø"), tr("Length"), tr("Outlet"))
        self.labels = {name: QLabel(label) for name, label in zip(self.boxes, labels)}
        self.pump, self.pick = QComboBox(), QPushButton(tr("Pick the outlet"))
        self.apply_button, self.reset_button = QPushButton(tr("Apply")), QPushButton(tr("Reset"))
        self.pump.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.apply_button.setToolTip(tr("Write these values to the layers, as an edit that can be undone"))
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        for place, (name, box) in enumerate(self.boxes.items()):
            grid.addWidget(self.labels[name], place // 2, place % 2 * 2)
            grid.addWidget(box, place // 2, place % 2 * 2 + 1)
            box.setToolTip(tr(box.field.label))
            box.valueChanged.connect(lambda _, name=name: self._change(name))
        grid.addWidget(QLabel(tr("Pump")), 3, 0)
        grid.addWidget(self.pump, 3, 1, 1, 3)
        buttons = QHBoxLayout()
        for button, signal in (
            (self.pick, self.outlet_wanted),
            (self.reset_button, self.reset),
            (self.apply_button, self.applied),
        ):
            buttons.addWidget(button)
            button.clicked.connect(signal)
        grid.addLayout(buttons, 4, 0, 1, 4)
        self.pump.currentIndexChanged.connect(lambda _: self._change("pump_model"))

    def _change(self, name: str) -> None:
        trial = self.trial
        value: Any = self.pump.currentData() or None if name == "pump_model" else self.boxes[name].si_value()
        if name in MANHOLE_INPUTS:
            trial.values[name] = value
            if name == "pump_flow" and value == value and self.pump.currentIndex():
                trial.values["pump_model"] = None  # an installed pump would overrule the rate
        elif math.isfinite(value) and trial.new_main:
            setattr(trial.new_main, name, value)
        elif math.isfinite(value):
            trial.bore = value
        self.edited.emit()

    def show_station(self, analysis: Analysis, row: int) -> None:
        stations, mains, units, main = analysis.stations, analysis.mains, analysis.network.units, self.trial.new_main
        values = {name: stations.column(name)[row] for name in _STATION_FIELDS}
        if not main:
            self.trial.main_rows = tuple(mains.rows[np.flatnonzero(mains.owner == row)].tolist())
        values["bore"] = main.bore if main else stations.widest[row] if self.trial.main_rows else math.nan
        values.update(length=main.length if main else math.nan, outlet_level=main.outlet_level if main else math.nan)
        for name, box in self.boxes.items():
            box.show_value(values[name], units)
        for name in ("length", "outlet_level"):
            self.boxes[name].setVisible(bool(main))
            self.labels[name].setVisible(bool(main))
        self.pick.setVisible(bool(main))
        self.boxes["bore"].setEnabled(bool(main or self.trial.main_rows))
        for name in ("well_diam", "cycle_time"):
            self.boxes[name].setEnabled(not stations.vacuum[row])
        self._show_pumps(analysis, stations.pump_model[row])
        self.apply_button.setEnabled(bool(self.trial))
        self.reset_button.setEnabled(bool(self.trial))

    def _show_pumps(self, analysis: Analysis, installed: str | None) -> None:
        models = {key: pump.model for key, pump in (analysis.catalogue or generic_catalogue()).items()}
        if installed:
            models.setdefault(model_key(installed), installed)
        self.pump.blockSignals(True)
        self.pump.clear()
        self.pump.addItem(tr("Suggest one") if analysis.catalogue else tr("None"), "")
        for model in models.values():
            self.pump.addItem(model, model)
        self.pump.setCurrentIndex(list(models).index(model_key(installed)) + 1 if installed else 0)
        self.pump.blockSignals(False)
