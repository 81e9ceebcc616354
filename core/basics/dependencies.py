"""A plain message where a needed package is missing."""

from __future__ import annotations

from importlib.util import find_spec

from .text import tr


def missing_packages() -> str:
    """What to tell the user, or nothing when all is there."""
    missing = [name for name in ("numpy", "scipy") if find_spec(name) is None]
    if not missing:
        return ""
    return tr(
        "Sewer Design needs the Python package {name}. On Windows, install python3-{name} with the OSGeo4W installer; "
        "on Debian or Ubuntu, run 'sudo apt install python3-{name}'; on macOS, run 'pip install {name}' with the Python of QGIS. "
        "Then restart QGIS."
    ).format(name=missing[0])
