"""Processing's dialog, which fills itself in from the settings stored with the chosen layers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QBoxLayout, QComboBox

from ..core.basics.text import tr
from ..core.schema.fields import INPUTS
from ..core.schema.rules import PARAMETER_RULES
from ..core.schema.settings import GENERIC, Settings
from ..layers.stored import Stored, manholes_made_with, rules_among, stored_with
from ..layers.tables import layer_at
from ..processing.inheritance import READING, holder_of, listed
from ..processing.typed_numbers import is_blank
from .widgets import plain_label

try:
    from processing.gui.AlgorithmDialog import AlgorithmDialog
except ImportError:  # QGIS 4.2
    from processing.gui.algorithm_widget import AlgorithmWidget as AlgorithmDialog

_WATCHED = ("PIPES", "MANHOLES", "STORED_RULES", "PRESET", "RULES", "PUMP_CATALOGUE", "COLUMNS")
_MOST_RULES = 8  # named in the note


class NetworkDialog(AlgorithmDialog):
    """A value that the user has changed is left alone. Any other follows the layers."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, parent: Any = None) -> None:
        super().__init__(algorithm, False, parent)
        self._presents, self._busy = algorithm.presents, False
        self._wrappers, self._context = self.mainWidget().wrappers, self.mainWidget().processing_context
        self._filled = {name: self._value(name) for name in self._wrappers}  # what each held when we last set it
        self._passed: set[str] = set()
        self._pipes = ""  # the id of the layer for which the manholes were last chosen
        self.note = plain_label("")
        box = self._wrappers["STORED_RULES"].wrappedWidget()
        for layout in box.parentWidget().findChildren(QBoxLayout):
            if layout.indexOf(box) >= 0:
                layout.insertWidget(layout.indexOf(box) + 1, self.note)
        for name in _WATCHED:
            if name in self._wrappers:
                self._wrappers[name].widgetValueHasChanged.connect(self._follow)
        self._follow()

    def setParameters(self, parameters: dict[str, Any]) -> None:
        """Values from the history or a script are the user's."""
        self._passed |= {name for name, value in parameters.items() if not is_blank(value)}
        self._busy = True
        try:
            super().setParameters(parameters)
        finally:
            self._busy = False
        self._filled.update({name: self._value(name) for name in parameters if name in self._wrappers})
        if "MANHOLES" in parameters:
            self._passed.add("MANHOLES")
        self._follow()

    def _value(self, name: str) -> Any:
        value = self._wrappers[name].parameterValue() if name in self._wrappers else None
        return None if is_blank(value) else value

    def _layer(self, name: str) -> QgsVectorLayer | None:
        return layer_at(self._value(name), self._context)

    def _fill(self, name: str, value: Any) -> None:
        if name in self._wrappers and name not in self._passed and self._value(name) == self._filled[name]:
            self._wrappers[name].setParameterValue(value, self._context)
            box = self._wrappers[name].wrappedWidget().findChild(QComboBox)
            if value is None and box is not None and box.inherits("QgsMapLayerComboBox"):
                box.setCurrentIndex(0)  # Processing does not clear a file that is no layer of the project
            self._filled[name] = self._value(name)

    def _follow(self, *_: object) -> None:
        if self._busy:
            return
        self._busy = True
        try:
            self._fill_manholes(self._layer("PIPES"))
            layers = {role: stored for role in INPUTS if (stored := stored_with(self._layer(role.upper())))}
            for parameter, field in READING.items():
                holder = holder_of(field, layers.values())
                value = getattr(holder.settings if holder else Settings(), field)
                value = None if self._value("COLUMNS") else value  # it would override the file
                self._fill(parameter, None if is_blank(value) else value)
            self._fill_rules(rules_among(layers, self._layer("PIPES")))
        finally:
            self._busy = False

    def _fill_manholes(self, pipes: QgsVectorLayer | None) -> None:
        """Only for other pipes: a run adds layers that fit as well, and the next run must not lose its manholes."""
        if pipes is not None and pipes.id() != self._pipes:
            self._pipes, manholes = pipes.id(), manholes_made_with(pipes, QgsProject.instance())
            self._fill("MANHOLES", manholes.id() if manholes is not None else None)

    def _fill_rules(self, stored: Stored | None) -> None:
        self._fill("STORED_RULES", self._presents or stored is not None)
        used = stored.settings if stored and self._value("STORED_RULES") else Settings()
        self._fill("PRESET", used.preset)
        changes = used.rules if self._value("PRESET") in (None, used.preset) else {}
        for parameter, rule in PARAMETER_RULES.items():
            # Left blank beside a rules file, which it would override.
            value = None if self._value("RULES") else changes.get(rule)
            factor = used.unit_system().unit("velocity").factor if rule.endswith("v_min") else 1
            self._fill(parameter, None if value is None else value / factor)
        self._fill_pumps(used.catalogue)
        self.note.setText(self._note(stored, changes, used.catalogue) if stored else "")
        self.note.setVisible(bool(self.note.text()))

    def _fill_pumps(self, address: str) -> None:
        """A tool that presents keeps to the stored copy of a catalogue. One that calculates reads it as it is now."""
        if "GENERIC_PUMPS" not in self._wrappers:
            return
        self._fill("GENERIC_PUMPS", address == GENERIC)
        self._wrappers["GENERIC_PUMPS"].wrappedWidget().setEnabled(address != GENERIC)  # STORED_RULES switches it off
        current = not self._presents and layer_at(address, self._context, only_local=True) is not None
        self._fill("PUMP_CATALOGUE", address if current else None)

    def _note(self, stored: Stored, changes: dict[str, Any], catalogue: str) -> str:
        if not self._value("STORED_RULES"):
            return ""
        preset = stored.settings.preset
        if self._value("PRESET") not in (None, preset):
            message = tr("The preset below replaces all rules of layer '{layer}', which has the preset '{preset}'.")
        else:
            message = tr("Rules: the preset '{preset}', as stored with layer '{layer}'.")
        parts = [message.format(layer=stored.layer, preset=preset)]
        if changes:
            shown = listed(dict(list(changes.items())[:_MOST_RULES])) + ", …" * (len(changes) > _MOST_RULES)
            parts.append(tr("The stored rules change: {rules}.").format(rules=shown))
        if catalogue and not self._value("PUMP_CATALOGUE"):
            name = tr("Generic pumps") if catalogue == GENERIC else stored.pumps.name if stored.pumps else catalogue
            parts.append(tr("Pumps: {name}.").format(name=name))
        return " ".join(parts)
