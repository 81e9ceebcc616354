"""Files that hold several tables: what is in one, and changing some of its tables in a single transaction."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress
from ..core.basics.text import tr
from ..core.saving.drafts import cannot_write
from ..core.saving.names import is_geodatabase, real
from .reasons import known_cause

_HOUSEKEEPING = ("gpkg_", "gpkgext_", "rtree_", "sqlite_")
_REPORT_EVERY = 4096
STYLES_TABLE = "layer_styles"


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """GDAL's own messages quote SQL and the names of drafts."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def open_dataset(path: Path, flags: int = gdal.OF_VECTOR) -> Any:
    """None where it cannot be opened, whether or not another plugin has switched GDAL's exceptions on."""
    try:
        with quiet_gdal():
            return gdal.OpenEx(str(real(path)), flags) if path.is_file() or is_geodatabase(path) else None
    except RuntimeError:
        return None


def _column(dataset: Any, query: str) -> list[Any]:
    rows = dataset.ExecuteSQL(query)
    if rows is None:
        return []
    try:
        return [row.GetField(0) for row in rows]
    finally:
        dataset.ReleaseResultSet(rows)


def _text(value: str) -> str:
    return "'{}'".format(value.replace("'", "''"))


def layer_names(path: Path) -> list[str]:
    """Of the tables that QGIS can open as vector layers, in the file's own order."""
    dataset = open_dataset(path)
    return [dataset.GetLayer(place).GetName() for place in range(dataset.GetLayerCount())] if dataset else []


def table_names(path: Path) -> list[str] | None:
    """All that is the user's, with a GeoPackage's rasters, views and projects. None if the file cannot be read."""
    dataset = open_dataset(path, gdal.OF_VECTOR | gdal.OF_RASTER)
    if dataset is None:
        return None
    if dataset.GetDriver().ShortName != "GPKG":
        return [name for name in layer_names(path) if name != STYLES_TABLE]
    names = _column(dataset, "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")
    return [name for name in names if not name.lower().startswith(_HOUSEKEEPING) and name != STYLES_TABLE]


class TableChange:
    """Puts a draft's tables into a database. Other tables, styles and the connections of open layers stay as they are.

    Nothing shows in the file until `commit`.
    """

    def __init__(self, target: Path) -> None:
        self.target, self._committed = target, False
        with self._reporting():
            self._dataset = open_dataset(target, gdal.OF_VECTOR | gdal.OF_UPDATE)
            self._require(self._dataset is not None and self._dataset.StartTransaction() == ogr.OGRERR_NONE)

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            with quiet_gdal():
                gdal.ErrorReset()
                yield
        except RuntimeError as error:
            raise self._fault(str(error)) from None

    def _fault(self, message: str) -> InputError:
        return cannot_write(self.target, known_cause(message, as_clause=True) or tr("it does not take the new table."))

    def _require(self, success: bool = True) -> None:
        if not success or gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise self._fault(gdal.GetLastErrorMsg())

    def take(self, draft: Path, appended: Mapping[str, bool], progress: Progress) -> None:
        """`appended` says by a table's name, in lower case, whether its rows are added to those that are there."""
        source = open_dataset(draft)
        with self._reporting():
            if self._dataset.GetDriver().ShortName == "GPKG":
                _column(self._dataset, f"ATTACH DATABASE {_text(str(draft))} AS draft")
            for name in filter(None, appended):  # SQLite lists a table without geometry only once it is asked for
                source.GetLayerByName(name)
                self._dataset.GetLayerByName(name)
            gdal.ErrorReset()
            for number in range(source.GetLayerCount()):
                table = source.GetLayer(number)
                (self._append if appended.get(table.GetName().lower()) else self._replace)(table, progress)

    def _replace(self, table: Any, progress: Progress) -> None:
        """Not by CopyLayer, which refuses an open transaction, nor by VectorTranslate, which commits it."""
        progress(0)
        dataset, name, geometry = self._dataset, table.GetName(), table.GetGeometryColumn()
        for place in reversed(range(dataset.GetLayerCount())):
            if dataset.GetLayer(place).GetName().lower() == name.lower():
                self._require(dataset.DeleteLayer(place) == ogr.OGRERR_NONE)
        is_package = dataset.GetDriver().ShortName == "GPKG"
        options = [f"FID={table.GetFIDColumn()}", "SPATIAL_INDEX=NO" if is_package else "LAUNDER=NO"]
        options += [f"GEOMETRY_NAME={geometry}"] * bool(geometry)
        copy = dataset.CreateLayer(name, table.GetSpatialRef(), table.GetGeomType(), options)
        self._require(copy is not None and all(copy.CreateField(field) == ogr.OGRERR_NONE for field in table.schema))
        self._require(copy.SyncToDisk() == ogr.OGRERR_NONE)
        if is_package and self._crs_number("main", name) == self._crs_number("draft", name):
            self._copy_stored_rows(name)
        else:
            self._add(copy, iter(table), progress)
        self._require(copy.GetFeatureCount() == table.GetFeatureCount())
        if geometry and is_package:  # GDAL would leave this until after the commit
            self._require(_column(dataset, f"SELECT CreateSpatialIndex({_text(name)}, {_text(geometry)})") == [1])
        elif geometry:  # before any statement, GDAL builds the index that a SpatiaLite table is waiting for
            self._require(_column(dataset, "SELECT 1") == [1])

    def _crs_number(self, database: str, table: str) -> list[Any]:
        """Every stored geometry holds it, and two files may number a CRS of the user's own differently."""
        query = f"SELECT srs_id + 0 FROM {database}.gpkg_geometry_columns WHERE table_name = {_text(table)}"  # nosec
        return _column(self._dataset, query)

    def _copy_stored_rows(self, table: str) -> None:
        """Several times faster than feature by feature."""
        quoted, extent = '"{}"'.format(table.replace('"', '""')), "min_x, min_y, max_x, max_y"
        its_row = f"WHERE table_name = {_text(table)}"
        for statement in (
            f"INSERT INTO main.{quoted} SELECT * FROM draft.{quoted}",  # nosec
            f"UPDATE main.gpkg_contents SET ({extent}) = (SELECT {extent} FROM draft.gpkg_contents {its_row}) {its_row}",  # nosec
        ):
            _column(self._dataset, statement)
            self._require()

    def _append(self, table: Any, progress: Progress) -> None:
        longer = self._dataset.GetLayerByName(table.GetName())
        self._require(longer is not None)

        def fitted(row: Any) -> Any:
            added = ogr.Feature(longer.GetLayerDefn())
            added.SetFrom(row)
            return added

        self._add(longer, map(fitted, table), progress)

    def _add(self, table: Any, rows: Iterator[Any], progress: Progress) -> None:
        for number, row in enumerate(rows):
            if not number % _REPORT_EVERY:
                progress(0)
            if table.CreateFeature(row) != ogr.OGRERR_NONE:
                raise self._fault(gdal.GetLastErrorMsg())
        self._require(table.SyncToDisk() == ogr.OGRERR_NONE)

    def commit(self) -> None:
        with self._reporting():
            self._require(self._dataset.CommitTransaction() == ogr.OGRERR_NONE)
        self._committed = True
        self.close()

    def close(self) -> None:
        """Takes back whatever is not committed."""
        with quiet_gdal():
            if not self._committed:
                # On closing, GDAL would store the counts and extents of the tables that were taken back.
                with suppress(RuntimeError):
                    _column(self._dataset, "PRAGMA query_only = ON")
                with suppress(RuntimeError):
                    self._dataset.RollbackTransaction()
            self._dataset = None
