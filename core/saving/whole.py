"""Whether a file was written to its end. Qt and GDAL report success on a full disk."""

from __future__ import annotations

import re
import struct
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path

_LAST_BYTES = {
    ".csv": b"\n",
    ".geojson": b"]\n}",
    ".gml": b"FeatureCollection>",
    ".kml": b"</kml>",
    ".png": b"IEND\xaeB`\x82",
    ".svg": b"</svg>",
    ".xsd": b"schema>",
}


def _part(path: Path, start: int, size: int) -> bytes:
    """A negative start counts from the end."""
    with path.open("rb") as file:
        file.seek(start if start >= 0 else max(path.stat().st_size + start, 0))
        return file.read(size)


def _whole_pdf(path: Path) -> bool:
    """Its last lines give the place of its index, which is elsewhere if anything before it is missing."""
    found = re.search(rb"startxref\s+(\d+)\s+%%EOF\s*$", _part(path, -64, 64))
    return found is not None and re.match(rb"\s*(xref|\d+ \d+ obj)", _part(path, int(found[1]), 32)) is not None


def _whole_dxf(path: Path) -> bool:
    """Lines come in pairs of a code and a value, every section is closed, and EOF comes last."""
    open_sections, last = 0, (0, b"")
    with path.open("rb") as file:
        for code, value in zip(file, file):
            last = (int(code), value.strip())
            open_sections += (last == (0, b"SECTION")) - (last == (0, b"ENDSEC"))
    return last == (0, b"EOF") and not open_sections


def _whole_workbook(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        return bool({"content.xml", "xl/workbook.xml"} & set(archive.namelist())) and archive.testzip() is None


def _whole_shapes(path: Path) -> bool:
    return 2 * struct.unpack(">i", _part(path, 24, 4))[0] == path.stat().st_size


def _whole_dbf(path: Path) -> bool:
    count, heading, row = struct.unpack("<IHH", _part(path, 4, 8))
    return heading + count * row <= path.stat().st_size


_CHECKS: dict[str, Callable[[Path], bool]] = {
    ".dbf": _whole_dbf,
    ".dxf": _whole_dxf,
    ".ods": _whole_workbook,
    ".pdf": _whole_pdf,
    ".prj": lambda path: path.read_bytes().rstrip().endswith(b"]"),
    ".qml": lambda path: b"</qgis>" in _part(path, -128, 128),  # a comment may follow
    ".shp": _whole_shapes,
    ".shx": _whole_shapes,
    ".xlsx": _whole_workbook,
}


def is_whole(path: Path) -> bool:
    """By the marks of the format that its ending names."""
    ending = path.suffix.lower()
    try:
        if ending in _LAST_BYTES:
            tail = _part(path, -64, 64).replace(b"\r", b"")
            return any(end.endswith(_LAST_BYTES[ending]) for end in (tail, tail.rstrip()))
        return _CHECKS.get(ending, Path.is_file)(path)
    except (OSError, ValueError, EOFError, struct.error, zipfile.BadZipFile, zlib.error):
        return False
