"""The panel's menu of map styles."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QToolButton

from ..core.basics.errors import InputError
from ..core.basics.text import tr
from ..core.present.map_styles import DEPTH, STYLES
from ..layers.stored import recall
from ..layers.styles import choose_style, chosen_style, draw_network, has_results
from .session import Session


class StyleButton(QToolButton):
    chosen = pyqtSignal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, menu = session, QMenu(self)
        self.setText(tr("Map style"))
        self.setIcon(QgsApplication.getThemeIcon("/propertyicons/symbology.svg"))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setMenu(menu)
        self.actions_by_name = {name: menu.addAction(tr(title)) for name, title in STYLES.items()}
        for name, action in self.actions_by_name.items():
            action.setCheckable(True)
            action.triggered.connect(lambda _, name=name: self.chosen.emit(name))
        menu.aboutToShow.connect(self._tick)

    def _tick(self) -> None:
        pipes = self.session.layers["pipes"]
        current = chosen_style(pipes) if pipes is not None and has_results(pipes, "pipes") else None
        for name, action in self.actions_by_name.items():
            action.setChecked(name == current)

    def apply(self, style: str) -> None:
        """Restyles the panel's layers, in the units that their results were written in."""
        layers = {role: layer for role, layer in self.session.layers.items() if layer is not None and layer.isSpatial()}
        needed = "manholes" if style == DEPTH else "pipes"
        if needed not in layers:
            raise InputError(tr("The layer for this style is not set. Choose it under 'Layers and columns'."))
        if not has_results(layers[needed], needed):
            message = tr("Layer '{layer}' holds no results to draw. Press 'Recalculate my layers' first.")
            raise InputError(message.format(layer=layers[needed].name()))
        for role, layer in layers.items():
            if has_results(layer, role):
                choose_style(layer, style)
                draw_network(layer, role, (recall(layer) or self.session.settings).unit_system())
                layer.triggerRepaint()
                layer.emitStyleChanged()
        entry = self.session.project.layerTreeRoot().findLayer(layers[needed])
        if entry is not None:
            entry.setExpanded(False)  # the view heeds only a change
            entry.setExpanded(True)
        self.session.project.setDirty(True)
