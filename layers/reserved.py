"""The column names that formats keep for themselves."""

from __future__ import annotations

import re

# By ending: the names of the key, which a column of distinct whole numbers may have, and names that none may have.
_NAMES: dict[str, tuple[set[str], set[str]]] = {
    "gpkg": ({"fid"}, {"geom"}),
    "sqlite": ({"ogc_fid"}, {"geometry"}),
    "gdb": ({"objectid"}, {"shape"}),
    "gml": (set(), {"geometryproperty"}),
    "csv": (set(), {"wkt"}),
}
_ENDING = re.compile(r"\.(\w+)(?:$|[|'])")  # of a path, or of one within an address


def reserved_names(destination: str | None) -> tuple[set[str], set[str]]:
    """In lower case. A destination without an ending is a database, or becomes a GeoPackage."""
    if destination is None:
        return {"fid", "ogc_fid"}, {"geom", "geometry"}
    if destination.startswith("memory:"):
        return set(), set()
    endings = _ENDING.findall(destination.lower())
    return _NAMES.get(endings[0] if endings else "gpkg", (set(), set()))
