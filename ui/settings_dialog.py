"""A dialog for the panel's layers, columns, units and pump catalogue."""

from __future__ import annotations

import copy

from qgis.core import QgsMapLayerProxyModel, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QScrollArea,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ..core.fields import INPUTS
from ..core.reading.columns import candidates
from ..core.settings import GENERIC, Settings
from ..core.stations.catalogue import CATALOGUE_FIELDS
from ..core.text import tr
from ..core.units import DIAMETER_UNITS, SYSTEMS
from .session import Session
from .widgets import plain_label


class SettingsDialog(QDialog):
    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.session, settings = session, session.settings
        self.setWindowTitle(tr("Layers and columns"))
        self.resize(520, 620)
        form, tabs, kinds = QFormLayout(), QTabWidget(), QgsMapLayerProxyModel.Filter
        self.layers: dict[str, QgsMapLayerComboBox] = {}
        self.columns: dict[str, dict[str, QgsFieldComboBox]] = {}
        for role, label, filters in (
            ("pipes", tr("Pipes"), kinds.LineLayer),
            ("manholes", tr("Manholes"), kinds.PointLayer | kinds.NoGeometry),
        ):
            self.layers[role] = box = QgsMapLayerComboBox()
            box.setFilters(filters)
            box.setAllowEmptyLayer(True)
            box.setLayer(session.layers[role])
            form.addRow(label, box)
            tabs.addTab(self._column_page(role), label)
        self.catalogue, self.units, self.diameter_unit, self.tolerance = (
            QComboBox(),
            QComboBox(),
            QComboBox(),
            QDoubleSpinBox(),
        )
        self._list_catalogues()
        self.units.addItems(SYSTEMS)
        self.units.setCurrentText(settings.units)
        self.diameter_unit.addItems(["", *DIAMETER_UNITS])
        self.diameter_unit.setCurrentText(settings.diameter_unit)
        self.tolerance.setDecimals(3)
        self.tolerance.setValue(settings.tolerance)
        form.addRow(tr("Pump catalogue"), self.catalogue)
        form.addRow(tr("Units of the fields"), self.units)
        form.addRow(tr("Unit of the diameters"), self.diameter_unit)
        form.addRow(tr("Snapping distance [m]"), self.tolerance)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        for widget in (plain_label(tr("A column left blank is found by its name.")), tabs, buttons):
            layout.addWidget(widget)

    def _column_page(self, role: str) -> QScrollArea:
        page, area = QWidget(), QScrollArea()
        form, self.columns[role] = QFormLayout(page), {}
        for name, field in INPUTS[role].items():
            self.columns[role][name] = box = QgsFieldComboBox()
            box.setAllowEmptyFieldName(True)
            box.setLayer(self.session.layers[role])
            box.setField(self.session.settings.columns.get(role, {}).get(name, ""))
            self.layers[role].layerChanged.connect(box.setLayer)
            form.addRow(f"{tr(field.label)} ({name})", box)
        area.setWidget(page)
        area.setWidgetResizable(True)
        return area

    def _list_catalogues(self) -> None:
        choices, current = {"": tr("None"), GENERIC: tr("Generic pumps")}, self.session.settings.catalogue
        for layer in self.session.project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer) and (
                not layer.isSpatial() or candidates(CATALOGUE_FIELDS["head"], layer.fields().names())[0]
            ):
                choices[layer.id()] = layer.name()
        choices.setdefault(current, current)
        for address, name in choices.items():
            self.catalogue.addItem(name, address)
        self.catalogue.setCurrentIndex(list(choices).index(current))

    def settings(self) -> Settings:
        settings = copy.deepcopy(self.session.settings)
        settings.catalogue, settings.tolerance = self.catalogue.currentData(), self.tolerance.value()
        settings.units, settings.diameter_unit = self.units.currentText(), self.diameter_unit.currentText()
        for role, boxes in self.columns.items():
            settings.columns[role] = {name: box.currentField() for name, box in boxes.items() if box.currentField()}
        return settings

    def accept(self) -> None:
        settings, layers = self.settings(), {role: box.currentLayer() for role, box in self.layers.items()}
        changed = {role: layer for role, layer in layers.items() if layer is not self.session.layers[role]}
        self.session.configure(settings if settings != self.session.settings else None, **changed)
        super().accept()
