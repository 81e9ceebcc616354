"""Saving the edits of several layers: all of them, or none.

A database, such as a GeoPackage, is written in a transaction that is committed last. Any other file is copied first,
and read back afterwards, since its driver may report nothing of a full disk.
"""

from __future__ import annotations

import math
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsDataSourceUri, QgsFeatureRequest, QgsProviderRegistry, QgsTransaction, QgsVectorLayer

from ..core.basics.errors import InputError
from ..core.basics.progress import Progress, part_of
from ..core.basics.text import tr
from .edit import Edit, new_features, present_rows
from .field_types import for_provider, is_null
from .reasons import NO_ROOM, NotWritten, not_written, plain_reason
from .tables import file_of

_BATCH = 2048
_DATABASES = (".gpkg", ".sqlite", ".db")  # other connections may be open, so these are never copied over
_COMPANIONS = {".shp": (".dbf", ".shx"), ".dbf": (".shp", ".shx"), ".tab": (".dat", ".map", ".id", ".ind"),
               ".csv": (".csvt",), ".gml": (".xsd", ".gfs")}  # fmt: skip


def save_edits(edits: Sequence[Edit], progress: Progress, last_step: Callable[[], None] = lambda: None) -> None:
    """None of the layers may be in edit mode. `last_step` runs when all is written and can still be taken back."""
    groups: dict[str, list[Edit]] = {}
    for edit in edits:
        groups.setdefault(_address(edit.layer), []).append(edit)
    stores = [_store_of(group) for group in groups.values()]
    begun: list[Store] = []
    try:
        for done, store in enumerate(stores):
            store.begin()
            begun.append(store)
            store.write(part_of(progress, done / len(stores), (done + 1) / len(stores)))
        progress(1)
        last_step()
        for store in stores:
            store.commit()
    except BaseException as error:
        if faults := [fault for store in reversed(begun) if (fault := store.take_back())]:
            raise InputError(" ".join([str(error), *faults]).strip()) from None
        raise
    finally:
        for store in stores:
            store.close()


def _address(layer: QgsVectorLayer) -> str:
    """The same for the layers of one file or database."""
    if path := file_of(layer):
        return str(path.resolve())
    return QgsDataSourceUri(layer.source()).connectionInfo(False) or layer.id()


def _store_of(edits: list[Edit]) -> Store:
    layer = edits[0].layer
    path = file_of(layer)
    if path and path.suffix.lower() not in _DATABASES:
        return _File(edits, path.resolve())
    return _Database(edits) if QgsTransaction.supportsTransaction(layer) else Store(edits)


class Store:
    """Layers that are written at once, and taken back by writing their old values."""

    def __init__(self, edits: list[Edit]) -> None:
        self.edits, self.layer = edits, edits[0].layer
        self.before: list[tuple[Edit, dict[int, dict[int, Any]], list[int]]] = []  # with the features that were added

    def begin(self) -> None:
        pass

    def write(self, progress: Progress) -> None:
        for done, edit in enumerate(self.edits):
            self._write(edit, part_of(progress, done / len(self.edits), (done + 1) / len(self.edits)))

    def _write(self, edit: Edit, progress: Progress, batch: int = _BATCH) -> None:
        layer, provider = edit.layer, edit.layer.dataProvider()
        place_of = layer.fields().indexOf
        added: list[int] = []
        kept = {place_of(column) for column in set().union(*edit.values.values())} - {-1}
        old = {feature: {place: row[place] for place in kept} for feature, row in present_rows(edit).items()}
        self.before.append((edit, old, added))
        provider.clearErrors()
        if edit.new_fields and not provider.addAttributes([for_provider(each, layer) for each in edit.new_fields]):
            raise not_written(layer)
        layer.updateFields()
        index, features = provider.fieldNameMap(), list(edit.values)
        if any(each.name() not in index for each in edit.new_fields):
            raise not_written(layer)
        for start in range(0, len(features), batch):
            progress(start / len(features))
            changes = {
                feature: {index[column]: value for column, value in edit.values[feature].items()}
                for feature in features[start : start + batch]
            }
            if not provider.changeAttributeValues(changes) or provider.hasErrors():
                raise not_written(layer)
        if edit.new_features:
            taken, made = provider.addFeatures(new_features(edit))
            if not taken:
                raise not_written(layer)
            added += [feature.id() for feature in made]

    def commit(self) -> None:
        pass

    def take_back(self) -> str:
        """Gives what the user must know if that fails."""
        message = tr("Layer '{layer}' may keep some of the new values. Write the results again.")
        failed = [edit.layer.name() for edit, old, added in reversed(self.before) if not _revert(edit, old, added)]
        return " ".join(message.format(layer=name) for name in failed)

    def close(self) -> None:
        for edit, _, _ in self.before:
            edit.layer.reload()
            edit.layer.updateFields()


def _revert(edit: Edit, old: dict[int, dict[int, Any]], added: list[int]) -> bool:
    """Writes only what differs, so that a store which took nothing is asked for nothing."""
    provider, request = edit.layer.dataProvider(), QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    rows = {each.id(): each.attributes() for each in provider.getFeatures(request)}
    changed = {
        feature: cells
        for feature, cells in old.items()
        if feature in rows and any(_plain(rows[feature][place]) != _plain(cell) for place, cell in cells.items())
    }
    steps = (
        (provider.deleteFeatures, [feature for feature in added if feature in rows]),
        (provider.changeAttributeValues, changed),
        (
            provider.deleteAttributes,
            [at for each in edit.new_fields if (at := provider.fields().indexOf(each.name())) >= 0],
        ),
    )
    return False not in [step(what) for step, what in steps if what]


def _plain(cell: Any) -> Any:
    return None if is_null(cell) else cell


@contextmanager
def _open_for_writing(layer: QgsVectorLayer) -> Iterator[None]:
    if not layer.dataProvider().enterUpdateMode():
        raise not_written(layer)
    try:
        yield
    finally:
        layer.dataProvider().leaveUpdateMode()


class _Database(Store):
    """Where QGIS gives no transaction, as for a GeoPackage's filtered layer, it is a store like any other."""

    def __init__(self, edits: list[Edit]) -> None:
        super().__init__(edits)
        self.transaction: Any = None
        self.opened = ExitStack()

    def begin(self) -> None:
        for edit in self.edits:
            self.opened.enter_context(_open_for_writing(edit.layer))
        self.transaction = QgsTransaction.create({edit.layer for edit in self.edits})
        if self.transaction is not None:
            begun, error = self.transaction.begin()
            if not begun:
                raise not_written(self.layer, error)

    def commit(self) -> None:
        if self.transaction is not None:
            committed, error = self.transaction.commit()
            if not committed:
                raise not_written(self.layer, error)
            self.transaction = None

    def take_back(self) -> str:
        if self.transaction is not None:
            self.transaction.rollback()
        self._let_go()
        for edit in self.edits:
            _open_again(edit.layer)
        return super().take_back()  # of anything that was committed

    def _let_go(self) -> None:
        self.transaction = None
        self.opened.close()

    def close(self) -> None:
        self._let_go()
        super().close()


class _File(Store):
    def __init__(self, edits: list[Edit], path: Path) -> None:
        super().__init__(edits)
        endings = _COMPANIONS.get(path.suffix.lower(), ())
        beside = (each for each in path.parent.iterdir() if each.stem == path.stem and each.suffix.lower() in endings)
        self.files = [path, *beside]
        self.copies: Path | None = None
        # Saving packs a shapefile: its deleted records go, and the others keep their order but not their ids.
        self.packs = self.layer.storageType() == "ESRI Shapefile"
        self.first_ids = _ids(self.layer) if self.packs else []

    def begin(self) -> None:
        try:
            self.copies = Path(tempfile.mkdtemp(prefix=f"{self.files[0].stem}-before-", dir=self.files[0].parent))
            for file in self.files:
                shutil.copy2(file, self.copies)
        except OSError as error:
            raise NotWritten(self.layer, plain_reason([error.strerror or ""])) from None

    def _write(self, edit: Edit, progress: Progress, batch: int = _BATCH) -> None:
        """In one batch, since some drivers write the whole file after each."""
        count = len(_ids(edit.layer))
        if self.before:  # another layer of this file was saved
            edit.layer.reload()
            edit.layer.updateFields()
        numbered = self._renumbered(edit)
        with _open_for_writing(edit.layer):
            provider = edit.layer.dataProvider()
            if edit.dropped and not provider.deleteAttributes(list(map(provider.fields().indexOf, edit.dropped))):
                raise not_written(edit.layer)
            edit.layer.updateFields()
            super()._write(numbered, progress, max(len(edit.values), 1))
        if _read_back(self._renumbered(edit)) != (count + len(edit.new_features), len(edit.values)):
            raise NotWritten(edit.layer, " ".join([tr("It did not read back as it was written."), tr(NO_ROOM)]))

    def _renumbered(self, edit: Edit) -> Edit:
        """With the ids that its features have in the file now."""
        if not self.packs:
            return edit
        now = dict(zip(self.first_ids, _ids(edit.layer)))
        return replace(edit, values={now.get(feature, -1): cells for feature, cells in edit.values.items()})

    def take_back(self) -> str:
        copies: Any = self.copies
        try:
            for file in self.files:
                _put_back(copies / file.name, file)
        except OSError:
            self.copies = None  # so that they stay
            return tr("{file} could not be put back. Its copy is in {folder}.").format(file=file, folder=copies)
        for edit in self.edits:
            _open_again(edit.layer)
        return ""

    def close(self) -> None:
        if self.copies:
            shutil.rmtree(self.copies, ignore_errors=True)
        super().close()


def _put_back(copy: Path, file: Path) -> None:
    """In place, since the file may be open; or by renaming, which needs no room."""
    try:
        shutil.copyfile(copy, file)
    except OSError:
        os.replace(copy, file)


def _open_again(layer: QgsVectorLayer) -> None:
    """A provider goes on listing columns that were taken back behind it."""
    layer.reload()
    layer.setDataSource(layer.source(), layer.name(), layer.providerType(), layer.dataProvider().ProviderOptions())


@contextmanager
def _table_in_file(layer: QgsVectorLayer) -> Iterator[Any]:
    """Apart from QGIS's caches and filters. None if it cannot be opened."""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    table = None
    with suppress(RuntimeError):  # raised only where another plugin has switched GDAL's exceptions on
        file = ogr.Open(parts["path"])
        table = file and file.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    with suppress(RuntimeError):
        yield table


def _ids(layer: QgsVectorLayer) -> list[int]:
    ids = []
    with _table_in_file(layer) as table:
        ids = [] if table is None else [feature.GetFID() for feature in table]
    return ids


def _read_back(edit: Edit) -> tuple[int, int]:
    """The number of features in the file, and of those that hold the edit's values."""
    count = right = 0
    with _table_in_file(edit.layer) as table:
        if table is None:
            return 0, 0
        columns = {each.GetName(): (place, _step(each)) for place, each in enumerate(table.schema)}
        for feature in table:
            cells = edit.values.get(feature.GetFID())
            count += 1
            right += cells is not None and all(
                column in columns and _holds(feature, *columns[column], value) for column, value in cells.items()
            )
    return count, right


def _step(column: Any) -> float:
    """The last digit that a column of fixed width keeps."""
    return 10.0 ** -column.GetPrecision() if column.GetWidth() else 1e-9


def _holds(feature: Any, place: int, step: float, value: Any) -> bool:
    if value is None or value == "":
        return True
    if isinstance(value, str):  # a format may cut text, or lack some of its letters
        return feature.IsFieldSetAndNotNull(place)
    return math.isclose(feature.GetFieldAsDouble(place), value, rel_tol=1e-6, abs_tol=step)
