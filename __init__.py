"""Sewer Design: gravity, pressure and vacuum sewers in QGIS. Licensed under GPL-2.0-or-later.

The public Python surface is `sewer_design.frames`. Every other module is internal.
"""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import SewerDesignPlugin

    return SewerDesignPlugin()
