"""Refusing, before any work, an output that would destroy an input, another output, other tables or unsaved edits."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations, product
from pathlib import Path
from typing import TYPE_CHECKING, Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ..core.basics.errors import InputError
from ..core.basics.text import tr
from ..core.saving.drafts import cannot_write
from ..core.saving.names import (
    DATABASES,
    FOLDERS,
    WORKBOOKS,
    is_geodatabase,
    own_tables,
    real,
    same_file,
    side_files,
    style_file,
)
from ..layers.packages import STYLES_TABLE, layer_names, open_dataset, table_names
from .destinations import Destination, remote_table, without_provider

if TYPE_CHECKING:
    from .job import Job

_WITHOUT_MAP = (".csv", *WORKBOOKS)


@dataclass
class Held:
    """Where the data of an input or of an open layer lie."""

    name: str
    path: Path | None = None
    table: str = ""  # unknown, or the whole file, where blank
    remote: tuple[str, ...] = ()
    on_map: bool = False

    def files(self) -> list[Path]:
        if self.path is None:
            return []
        return [self.path, *side_files(self.path), *side_files(real(self.path)), *filter(None, [style_file(self.path)])]


def held_by(name: str, layer: QgsMapLayer, among: Sequence[Path] | None = None) -> list[Held]:
    """With `among`, no file is opened to look for its tables unless it is one of those."""
    provider = layer.providerType()
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    if not os.path.exists(parts.get("path") or ""):
        return [Held(name, remote=remote_table(layer.source()))]
    path, table = Path(parts["path"]), parts.get("layerName") or ""
    if path.is_dir() and not is_geodatabase(path):  # a folder of shapefiles
        path = path / f"{table}.shp"
    if among is not None and not any(same_file(path, other) for other in among):
        return []
    if provider == "ogr":
        table = _table_of(path, parts)
    elif provider == "gdal" and not table:  # any new table will do, since no raster is ever replaced
        table = path.name
    held = [Held(name, path, table, on_map=layer.isSpatial())]
    if among is None and (provider == "gdal" or path.suffix.lower() == ".vrt"):
        dataset = open_dataset(path, gdal.OF_RASTER | gdal.OF_VECTOR)
        further = map(Path, (dataset and dataset.GetFileList()) or [])
        held += [Held(name, file) for file in further if not same_file(file, path)]
    return held


def inputs_of(job: Job) -> list[Held]:
    """Every layer and file that a run reads, as its parameters declare them."""
    held = []
    for name, given in job.inputs.items():
        held += held_by(name, given.layer) if given.layer is not None else [Held(name, given.text_file)]
    for parameter in job.algorithm.parameterDefinitions():
        name = parameter.name()
        if isinstance(parameter, QgsProcessingParameterFile) and job.is_set(name):
            held.append(Held(name, Path(job.file(name))))
        elif isinstance(parameter, QgsProcessingParameterRasterLayer) and job.is_set(name):
            layer = job.algorithm.parameterAsRasterLayer(job.parameters, name, job.context)
            held += [] if layer is None else held_by(name, layer)
    if job.made_with and job.flag("STORED_RULES"):
        held += _held_at("PUMP_CATALOGUE", job.made_with.settings.catalogue)
    return held + list(_model_inputs(job.context))


def _model_inputs(context: Any) -> Iterator[Held]:
    """A step of a model has the model's layers, and those of its earlier steps, among its variables."""
    variables = context.expressionContext()
    place = variables.indexOfScope("algorithm_inputs")
    for name in variables.scope(place).variableNames() if place >= 0 else []:
        value = variables.scope(place).variable(name)
        if isinstance(value, (str, QgsProcessingFeatureSourceDefinition)):
            address = value if isinstance(value, str) else value.source.staticValue()
            value = QgsProcessingUtils.mapLayerFromString(address, context, False) if address else None
            if value is None and isinstance(address, str):
                yield from _held_at(name, address)
        if isinstance(value, QgsMapLayer):
            yield from held_by(name, value)


def _held_at(name: str, address: str) -> list[Held]:
    parts = QgsProviderRegistry.instance().decodeUri("ogr", address)
    if not os.path.isfile(parts.get("path") or "") and not is_geodatabase(Path(parts.get("path") or "")):
        return []
    return [Held(name, Path(parts["path"]), _table_of(Path(parts["path"]), parts))]


def _table_of(path: Path, parts: Mapping[str, Any]) -> str:
    """An address that names no table of a database means the first, or the one of its number."""
    if parts.get("layerName") or path.suffix.lower() not in DATABASES + FOLDERS:
        return parts.get("layerName") or ""
    return "".join(layer_names(path)[int(parts.get("layerId") or 0) :][:1])


def _same(first: str, second: str, file: object) -> InputError:
    message = tr("{first} and {second} are the same file. Give each its own file, or its own table.")
    return InputError(f"{message.format(first=first, second=second)} ({file})")


def _other_tables(first: Any, second: Any) -> bool:
    return bool(first.table and second.table) and first.table.lower() != second.table.lower()


def _files(destination: Destination) -> list[Path]:
    return [destination.path, *side_files(destination.path)] if destination.path else []


def _hits(destination: Destination, held: Held) -> bool:
    if destination.remote:
        uri = without_provider(destination.remote)
        parts = QgsDataSourceUri(uri)
        in_file = held.path and parts.database() and same_file(Path(parts.database()), held.path)
        return held.remote == remote_table(uri) or bool(in_file and held.table.lower() == parts.table().lower())
    if destination.ending in DATABASES + FOLDERS and _other_tables(destination, held):
        return False
    return any(same_file(*pair) for pair in product(_files(destination), held.files()))


def _clash(first: Destination, second: Destination) -> bool:
    """Names that differ only in letter case count as one, since on most disks they are."""
    if first.remote and second.remote:
        return remote_table(without_provider(first.remote)) == remote_table(without_provider(second.remote))
    if first.path and second.path and _other_tables(first, second) and same_file(first.path, second.path):
        return False
    return any(
        same_file(one, other) or str(real(one)).lower() == str(real(other)).lower()
        for one, other in product(_files(first), _files(second))
    )


def refuse_clashes(destinations: Sequence[Destination], inputs: Sequence[Held]) -> None:
    for destination, held in product(destinations, inputs):
        if _hits(destination, held):
            raise _same(held.name, destination.name, destination.path or held.path or held.remote[-1])
    for first, second in combinations(destinations, 2):
        if _clash(first, second):
            raise _same(first.name, second.name, second.path or remote_table(without_provider(second.remote))[-1])
    for destination in destinations:
        if destination.path and destination.ending in DATABASES + FOLDERS + WORKBOOKS:
            _refuse_loss_of_tables(destination, destination.path, destinations)
        if destination.path and destination.driver and destination.ending not in _WITHOUT_MAP:
            _guard_style(destination, destination.path, destinations, inputs)


def refuse_files(name: str, files: Iterable[Path], taken: Sequence[Held]) -> None:
    """For files whose names show only once they are written, such as the later sheets of a profile."""
    for file, held in product(files, taken):
        if any(same_file(file, other) for other in held.files()):
            raise _same(held.name, name, file)


def _refuse_loss_of_tables(destination: Destination, path: Path, destinations: Sequence[Destination]) -> None:
    table = destination.table.lower()
    if table == STYLES_TABLE or table.startswith(("gpkg", "rtree_", "sqlite_")):
        raise cannot_write(path, tr("the name '{table}' is kept for the file's own use.").format(table=table))
    if not is_geodatabase(path) and not (os.path.isfile(path) and path.stat().st_size):
        return
    if destination.ending in FOLDERS and (table or destination.appends):
        return  # its draft starts as a copy
    there = table_names(path)
    if destination.ending in DATABASES and (table or destination.appends):
        if there is None:
            raise cannot_write(path, tr("it is locked, damaged or no database, so no table can be put into it."))
        if table in {name.lower() for name in there} - {name.lower() for name in layer_names(path)}:
            raise cannot_write(path, tr("its '{table}' is not a vector layer.").format(table=destination.table))
        return
    if there is None and destination.ending in DATABASES and any(map(os.path.exists, side_files(path))):
        raise cannot_write(path, tr("it is locked by another program, or by a layer that is being edited."))
    own = {other.table.lower() for other in destinations if other.path and same_file(other.path, path)}
    own |= own_tables(path) if destination.driver and not table else set()
    others = [name for name in there or [] if name.lower() not in own]
    if destination.ending in WORKBOOKS and not table and (len(there or []) < 2 or not destination.driver):
        return  # a sheet's name need not be the file's, and a tool that writes a whole workbook names its own sheets
    if others:
        message = (
            tr("{parameter} would replace all of {file}, which also holds: {tables}. Name a table, or another file.")
            if destination.ending in DATABASES + FOLDERS and destination.driver
            else tr("{parameter} would replace all of {file}, which also holds: {tables}. Name another file.")
        )
        raise InputError(message.format(parameter=destination.name, file=path, tables=", ".join(others)))


def _guard_style(
    destination: Destination, path: Path, destinations: Sequence[Destination], inputs: Sequence[Held]
) -> None:
    """a.shp and a.geojson would share a.qml, and with it the rules and units that are stored there."""
    others = [
        Held(each.name, each.path, on_map=each.ending not in _WITHOUT_MAP) for each in destinations if each.driver
    ]
    style = style_file(path)
    for held in [*inputs, *others]:
        theirs = style_file(held.path) if held.path and held.on_map and not same_file(held.path, path) else None
        if style and theirs and same_file(style, theirs):
            if style.exists():
                raise _same(held.name, destination.name, style)
            destination.keeps_style = False


def note_open_layers(destinations: Sequence[Destination], project: Any) -> None:
    """Marks what the project shows, and refuses to replace a layer that is being edited."""
    paths = [file for destination in destinations for file in _files(destination)]
    for layer in project.mapLayers().values() if project is not None and paths else []:
        if not isinstance(layer, QgsVectorLayer):
            continue
        for held, destination in product(held_by(layer.name(), layer, paths), destinations):
            if held.path and destination.path and any(same_file(held.path, file) for file in _files(destination)):
                destination.is_open = True
                if _other_tables(destination, held) and destination.ending not in FOLDERS:  # a folder is swapped whole
                    continue
                if layer.isEditable():
                    message = tr("layer '{layer}' is being edited. Save or discard the edits, and stop editing.")
                    raise cannot_write(destination.path, message.format(layer=layer.name()))
                destination.layer_ids.append(layer.id())
