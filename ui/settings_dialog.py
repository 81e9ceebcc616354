"""A dialog for the panel's layers, columns, units and pump catalogue. It shows at once what each choice gives."""

from __future__ import annotations

import copy
from pathlib import Path

from qgis.core import QgsMapLayerProxyModel, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsCheckableComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from ..core.basics.errors import InputError
from ..core.basics.text import listed, mark, tr
from ..core.reading.column_file import READING_CHOICES, choices_text, read_choices_file, with_choices
from ..core.reading.columns import candidates
from ..core.saving.drafts import save_text
from ..core.schema.settings import GENERIC, NO_COLUMN, Settings, further_key
from ..core.stations.catalogue import CATALOGUE_FIELDS
from ..layers.matching import Preview
from ..layers.stored import recall
from .calculation import further_layers
from .match_table import MatchTable
from .previewing import Previewer
from .session import Session
from .widgets import plain_label

_ROLES = {"pipes": (mark("Pipes"), mark("Further pipes")), "manholes": (mark("Manholes"), mark("Further points"))}
_READING = {
    "units": mark("Units of the fields"),
    "diameter_unit": mark("Unit of the diameters"),
    "slope_unit": mark("Unit of the slopes"),
    "sewer_system": mark("System, where storm and foul are mixed"),
    "include_proposed": mark("Include proposed pipes"),
}
_MOST_MESSAGES = 6
_FILES = "INI (*.ini *.txt)"


class SettingsDialog(QDialog):
    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.session, self._base, self._filling = session, copy.deepcopy(session.settings), False
        self.setWindowTitle(tr("Layers and columns"))
        self.resize(1120, 760)
        self.layers = {role: QgsMapLayerComboBox() for role in _ROLES}
        self.further = {role: QgsCheckableComboBox() for role in _ROLES}
        self.tables: dict[str, MatchTable] = {}  # by their keys in `Settings.columns`
        self.reading = {name: QComboBox() for name in _READING}
        self.catalogue, self.tolerance = QComboBox(), QDoubleSpinBox()
        self.summary, self.messages = plain_label(""), plain_label("")
        self.summary.setStyleSheet("font-weight: bold")
        self.previewer = Previewer(session.project, self)
        self.previewer.done.connect(self._show)
        self.finished.connect(self._close)
        forms, self.tabs, self.everything = QHBoxLayout(), QTabWidget(), QCheckBox(tr("Show every input"))
        forms.addLayout(self._layer_form(), 1)
        forms.addLayout(self._reading_form(), 1)
        for role, (title, _) in _ROLES.items():
            self._add_table(role, role, tr(title))
        self.tabs.setCornerWidget(self.everything)
        layout = QVBoxLayout(self)
        layout.addLayout(forms)
        layout.addWidget(self.tabs, 1)
        for widget in (self.summary, self.messages, self._buttons()):
            layout.addWidget(widget)
        self._fill(self._base)

    def _add_table(self, key: str, role: str, title: str) -> MatchTable:
        self.tables[key] = table = MatchTable(role)
        self.tabs.addTab(table, title.replace("&", "&&"))
        table.show_all(self.everything.isChecked())
        table.picked.connect(self.refresh)
        self.everything.toggled.connect(table.show_all)
        return table

    def _follow_further(self, settings: Settings, again: bool = False) -> None:
        """Gives each further layer a tab. `again` takes the picks of those that have one from the settings too."""
        layers = {
            further_key(role, layer.name()): (role, layer)
            for role in _ROLES
            for layer in further_layers(self.session.project, settings, role)
        }
        for key in [key for key in self.tables if key not in _ROLES and (again or key not in layers)]:
            table = self.tables.pop(key)
            self.tabs.removeTab(self.tabs.indexOf(table))
            table.deleteLater()
        for key, (role, layer) in layers.items():
            if key not in self.tables:
                self._add_table(key, role, layer.name()).offer(layer.fields().names(), settings.columns.get(key, {}))

    def _layer_form(self) -> QFormLayout:
        form, kinds = QFormLayout(), QgsMapLayerProxyModel.Filter
        for role, filters in (("pipes", kinds.LineLayer), ("manholes", kinds.PointLayer | kinds.NoGeometry)):
            box = self.layers[role]
            box.setFilters(filters)
            box.setAllowEmptyLayer(True)
            box.setLayer(self.session.layers[role])
            box.layerChanged.connect(lambda layer, role=role: self._use_layer(role, layer))
            self.further[role].checkedItemsChanged.connect(self.refresh)
            form.addRow(tr(_ROLES[role][0]), box)
            form.addRow(tr(_ROLES[role][1]), self.further[role])
        form.addRow(tr("Pump catalogue"), self.catalogue)
        return form

    def _reading_form(self) -> QFormLayout:
        form = QFormLayout()
        for name, box in self.reading.items():
            for choice in ("",) * (name != "units") + READING_CHOICES[name]:
                box.addItem(choice or tr("Automatic"), choice)
            box.activated.connect(self.refresh)
            form.addRow(tr(_READING[name]), box)
        self.tolerance.setDecimals(3)
        self.tolerance.editingFinished.connect(self.refresh)
        form.addRow(tr("Snapping distance [m]"), self.tolerance)
        return form

    def _buttons(self) -> QDialogButtonBox:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        for label, ask, use in (
            (tr("Load choices…"), QFileDialog.getOpenFileName, self.load_choices),
            (tr("Save choices…"), QFileDialog.getSaveFileName, self.save_choices),
        ):
            button = buttons.addButton(label, QDialogButtonBox.ButtonRole.ResetRole)
            button.clicked.connect(
                lambda _, label=label, ask=ask, use=use: use(ask(self, label, "columns.ini", _FILES)[0])
            )
        return buttons

    def _fill(self, settings: Settings) -> None:
        self._filling = True
        for name, box in self.reading.items():
            box.setCurrentIndex(max(box.findData(getattr(settings, name)), 0))
        self.tolerance.setValue(settings.tolerance)
        self._list_catalogues(settings.catalogue)
        for role in _ROLES:
            self.tables[role].offer(self._columns(role), settings.columns.get(role, {}))
            self._list_further(role, settings.further.get(role, []))
        self._follow_further(settings, again=True)
        self._filling = False
        self.refresh()

    def _columns(self, role: str) -> list[str]:
        layer = self.layers[role].currentLayer()
        return layer.fields().names() if layer is not None else []

    def _use_layer(self, role: str, layer: QgsVectorLayer | None) -> None:
        """A layer of results brings the settings that it was made with."""
        settings, stored = self.settings(), recall(layer)
        if stored and role == "pipes":
            stored.columns["manholes"] = settings.columns["manholes"]
            settings = stored
        elif stored:
            settings.columns[role] = stored.columns.get(role, {})
        settings.full_names[role] = stored.full_names.get(role, {}) if stored else {}
        self._base = settings
        self._fill(settings)

    def _vector_layers(self) -> list[QgsVectorLayer]:
        layers = self.session.project.mapLayers().values()
        return sorted((layer for layer in layers if isinstance(layer, QgsVectorLayer)), key=QgsVectorLayer.name)

    def _list_further(self, role: str, addresses: list[str]) -> None:
        box, kinds = self.further[role], QgsWkbTypes.GeometryType
        box.clear()
        for layer in self._vector_layers():
            fits = layer.geometryType() == (kinds.LineGeometry if role == "pipes" else kinds.PointGeometry)
            if fits and layer is not self.layers[role].currentLayer():
                chosen = layer.id() in addresses or layer.source() in addresses
                state = Qt.CheckState.Checked if chosen else Qt.CheckState.Unchecked
                box.addItemWithCheckState(layer.name(), state, layer.id())

    def _list_catalogues(self, current: str) -> None:
        choices = {"": tr("None"), GENERIC: tr("Generic pumps")}
        for layer in self._vector_layers():
            if not layer.isSpatial() or candidates(CATALOGUE_FIELDS["head"], layer.fields().names())[0]:
                choices[layer.id()] = layer.name()
        choices.setdefault(current, current)
        self.catalogue.clear()
        for address, name in choices.items():
            self.catalogue.addItem(name, address)
        self.catalogue.setCurrentIndex(list(choices).index(current))

    def settings(self) -> Settings:
        settings = copy.deepcopy(self._base)
        settings.catalogue, settings.tolerance = self.catalogue.currentData(), self.tolerance.value()
        for name, box in self.reading.items():
            setattr(settings, name, box.currentData())
        settings.columns = {role: table.picks() for role, table in self.tables.items()}
        settings.further = {role: ids for role, box in self.further.items() if (ids := box.checkedItemsData())}
        return settings

    def refresh(self, *_: object) -> None:
        pipes = self.layers["pipes"].currentLayer()
        if pipes is None:
            self.previewer.stop()
            self._show(tr("Choose a layer of pipes."))
        elif not self._filling:
            self._follow_further(self.settings())
            self.summary.setText(tr("Matching the columns"))
            self.previewer.start(pipes, self.layers["manholes"].currentLayer(), self.settings())

    def _show(self, preview: Preview | str) -> None:
        for key, table in self.tables.items():
            table.show_matches([] if isinstance(preview, str) else preview.rows.get(key, []))
        messages = [preview] if isinstance(preview, str) else preview.messages
        self.summary.setText("" if isinstance(preview, str) else preview.summary())
        self.messages.setText("\n".join(messages[:_MOST_MESSAGES] + ["…"] * (len(messages) > _MOST_MESSAGES)))

    def load_choices(self, path: str) -> None:
        if not path:
            return
        try:
            settings = with_choices(self.settings(), read_choices_file(path))
        except InputError as error:
            self.messages.setText(str(error))
            return
        lacking = [
            column
            for role in _ROLES
            for column in settings.columns[role].values()
            if column.lower() not in (NO_COLUMN, *map(str.lower, self._columns(role)))
        ]
        if lacking:
            message = tr("{file} is not loaded, since it names columns that these layers lack: {columns}.")
            self.messages.setText(message.format(file=path, columns=listed(lacking)))
        else:
            self._fill(settings)

    def save_choices(self, path: str) -> None:
        try:
            if path:
                save_text(Path(path if Path(path).suffix else path + ".ini"), choices_text(self.settings()))
        except InputError as error:
            self.messages.setText(str(error))

    def _close(self) -> None:
        """A closed dialog must not follow the project's layers any longer."""
        self.previewer.stop()
        for widget in (*self.layers.values(), *self.further.values(), self.tolerance):
            widget.blockSignals(True)
        self.deleteLater()

    def accept(self) -> None:
        settings, layers = self.settings(), {role: box.currentLayer() for role, box in self.layers.items()}
        self.session.configure(
            settings, **{role: layer for role, layer in layers.items() if layers != self.session.layers}
        )
        super().accept()
