"""Which names mean the same file, and which files belong together."""

from __future__ import annotations

import os
from pathlib import Path

DATABASES = (".gpkg", ".sqlite")
WORKBOOKS = (".xlsx", ".ods")
_SIDE_ENDINGS = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
}


def real(path: Path) -> Path:
    return Path(os.path.realpath(path))


def same_file(first: Path, second: Path) -> bool:
    """Through links of either kind, and in any letter case where the disk ignores it."""
    try:
        return first.samefile(second)
    except OSError:
        return real(first) == real(second)


def journals(path: Path) -> list[Path]:
    """Where SQLite keeps changes that are not yet in the file."""
    return [Path(f"{real(path)}-{ending}") for ending in ("wal", "shm", "journal")]


def side_files(path: Path) -> list[Path]:
    """The files that are part of this one, whether or not they exist."""
    if path.suffix.lower() in DATABASES:
        return journals(path)
    endings = _SIDE_ENDINGS.get(path.suffix.lower(), ())
    spellings = (path.suffix, *endings) if endings else ()
    sides = (path.with_suffix(spelt) for ending in spellings for spelt in (ending.lower(), ending.upper()))
    return [side for side in sides if side.name != path.name]


def style_file(path: Path) -> Path | None:
    """A GeoPackage has its styles inside."""
    return None if path.suffix.lower() == ".gpkg" else path.with_suffix(".qml")
