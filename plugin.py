"""Registers the Processing provider, the translations and the desktop tools."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .layers.language import install_language
from .processing.provider import SewerDesignProvider

if TYPE_CHECKING:
    from .ui.tools import DesktopTools


class SewerDesignPlugin:
    def __init__(self) -> None:
        self.provider: SewerDesignProvider | None = None
        self.tools: DesktopTools | None = None
        install_language()

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = SewerDesignProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.add_models()
            self.provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        from .ui.tools import DesktopTools

        self.initProcessing()
        self.tools = DesktopTools()

    def unload(self) -> None:
        if self.tools is not None:
            self.tools.remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("sewerdesign")
        self.provider = self.tools = None
