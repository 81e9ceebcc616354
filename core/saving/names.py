"""Which names mean the same file, and which files belong together."""

from __future__ import annotations

import os
import re
from pathlib import Path

DATABASES = (".gpkg", ".sqlite")
FOLDERS = (".gdb",)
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


def is_geodatabase(path: Path) -> bool:
    """A folder that holds one, or nothing yet."""
    return path.suffix.lower() in FOLDERS and path.is_dir() and ((path / "gdb").is_file() or not any(path.iterdir()))


def parts_of(path: Path) -> list[Path]:
    return [part for part in path.rglob("*") if part.is_file()] if path.is_dir() else [path]


def laundered(table: str, ending: str) -> str:
    """The name that GDAL gives to a new table in a file with this ending."""
    if ending == ".sqlite":
        return re.sub(r"[A-Z]", lambda letter: letter[0].lower(), re.sub(r"['#-]", "_", table))
    if ending in FOLDERS:
        return re.sub(r"^(?=\d)|[^\w\x80-\U0010ffff]", "_", table)
    return table


def own_tables(path: Path) -> set[str]:
    """In lower case, the names of a table that is named after its file. QGIS stops at the first dot."""
    names = {name for file in (path, real(path)) for name in (file.stem, file.name.partition(".")[0])}
    return {spelt.lower() for name in names for spelt in (name, laundered(name, path.suffix.lower()))}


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
