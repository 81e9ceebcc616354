"""The toolbar and the menu. The panel is made when it is first asked for."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.utils import iface

from ..core.basics.dependencies import missing_packages
from ..core.basics.resources import RESOURCES
from ..core.basics.text import tr

if TYPE_CHECKING:
    from .panel import Panel

MENU = "Sewer Design"


class DesktopTools:
    def __init__(self) -> None:
        self.panel: Panel | None = None
        self.toolbar = iface.addToolBar(MENU)
        self.toolbar.setObjectName("SewerDesignToolbar")
        self.analyse = self.toolbar.addAction(QIcon(str(RESOURCES / "icon.svg")), tr("Analyse a network"))
        self.inspect = self.toolbar.addAction(
            QIcon(str(RESOURCES / "inspect.svg")), tr("Inspect a manhole, station or pipe")
        )
        self.example = self.toolbar.addAction(QgsApplication.getThemeIcon("/mActionNewMap.svg"), tr("Example village"))
        self.inspect.setCheckable(True)
        self.analyse.triggered.connect(lambda: self._open("analyse"))
        self.example.triggered.connect(lambda: self._open("example"))
        self.inspect.triggered.connect(self._inspect)
        for action in self.toolbar.actions():
            iface.addPluginToVectorMenu(MENU, action)

    def _open(self, algorithm: str) -> None:
        from qgis import processing

        session = self.panel.session if self.panel is not None and algorithm == "analyse" else None
        processing.execAlgorithmDialog(f"sewerdesign:{algorithm}", session.parameters() if session else {})

    def _inspect(self) -> None:
        if message := missing_packages():
            self.inspect.setChecked(False)
            iface.messageBar().pushWarning(MENU, message)
            return
        if self.panel is None:
            from .panel import Panel

            self.panel = Panel(iface.mapCanvas(), QgsProject.instance(), iface.mainWindow())
            self.panel.tool.setAction(self.inspect)
            iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
        self.panel.setUserVisible(True)
        iface.mapCanvas().setMapTool(self.panel.tool)
        self.inspect.setChecked(True)

    def remove(self) -> None:
        if self.panel is not None:
            iface.removeDockWidget(self.panel)
            self.panel.remove()
        for action in self.toolbar.actions():
            iface.removePluginVectorMenu(MENU, action)
        iface.mainWindow().removeToolBar(self.toolbar)
        self.toolbar.deleteLater()
