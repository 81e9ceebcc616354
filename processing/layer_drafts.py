"""An output layer written into its draft, and counted there."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsRemappingProxyFeatureSink, QgsVectorFileWriter, QgsVectorLayer, QgsWkbTypes

from ..core.basics.errors import Cancelled, InputError
from ..core.basics.progress import Progress
from ..core.basics.text import tr
from ..core.saving.drafts import Draft, cannot_write
from ..core.saving.names import DATABASES, FOLDERS, is_geodatabase, laundered, own_tables, side_files
from ..layers.output import Output
from ..layers.packages import layer_names, open_dataset, quiet_gdal
from .destinations import Destination
from .sinks import fill_sink, refusal_of

_COUNTED = (
    *DATABASES,
    *FOLDERS,
    ".shp",
    ".dbf",
    ".geojson",
    ".fgb",
    ".tab",
)  # other formats may read back with fewer rows or more


class Appending:
    """What the main thread learns of a layer that an output is appended to."""

    def __init__(self, destination: Destination) -> None:
        layer = QgsVectorLayer(destination.address, "", "ogr")
        if destination.definition is None or not layer.isValid():
            raise cannot_write(destination.address, tr("there is no such layer to append to."))
        self.fields, self.wkb_type, self.crs = layer.fields(), layer.wkbType(), layer.crs()
        self.count = layer.featureCount()
        self.remapping = destination.definition.remappingDefinition()
        self.remapping.setDestinationFields(self.fields)
        self.remapping.setDestinationWkbType(self.wkb_type)
        self.remapping.setDestinationCrs(self.crs)


def _table_name(destination: Destination, draft: Draft) -> str:
    """A whole database keeps the name of its table, by which open layers know it."""
    if destination.table or destination.ending not in DATABASES + FOLDERS:
        return destination.table
    there = [
        name for name in layer_names(draft.target) if destination.appends or name.lower() in own_tables(draft.target)
    ]
    return there[0] if there else laundered(draft.target.name.partition(".")[0], destination.ending)


def _options(destination: Destination, draft: Draft, context: Any) -> Any:
    """As Processing sets them."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = destination.driver, _table_name(destination, draft)
    options.fileEncoding = destination.option("fileEncoding") or context.defaultEncoding() or "system"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(destination.driver)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(destination.driver)
    if destination.ending == ".sqlite" and laundered(options.layerName, ".sqlite") != options.layerName:
        options.layerOptions = [*(each for each in options.layerOptions if "LAUNDER" not in each), "LAUNDER=NO"]
    if draft.path.exists():  # another output is a table of the same file
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    return options


def _copy_earlier(draft: Draft) -> None:
    for file in filter(Path.is_file, (draft.target, *side_files(draft.target))):
        shutil.copyfile(file, draft.path.with_name(file.name))


def write_draft(
    destination: Destination,
    draft: Draft,
    output: Output,
    appending: Appending | None,
    context: Any,
    progress: Progress,
) -> None:
    """A database's draft holds only the new rows. Any other file that is appended to is copied first."""
    keeps_tables = bool(destination.table or appending) and is_geodatabase(draft.target)
    if keeps_tables and not draft.path.exists() and any(draft.target.iterdir()):
        shutil.copytree(draft.target, draft.path)
    options, count = _options(destination, draft, context), len(output.rows)
    if appending and destination.ending not in DATABASES:
        _copy_earlier(draft)
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.AppendToLayerNoNewFields
        count += appending.count
    if destination.driver == "GPKG" and destination.table and draft.target.is_file() and draft.target.stat().st_size:
        options.layerOptions = [*options.layerOptions, "SPATIAL_INDEX=NO"]  # it is built where the table ends up
    with quiet_gdal():
        fault = _write(destination, draft, output, appending, options, context, progress)
    if fault:
        if draft.path.exists():
            draft.check_room()  # a full disk is the better reason
        raise fault
    if destination.ending == ".shp" and not appending and output.wkb_type == QgsWkbTypes.Type.NoGeometry:
        draft.path, destination.path = draft.path.with_suffix(".dbf"), draft.target.with_suffix(".dbf")  # all there is
    if destination.ending in _COUNTED and _count(draft.path, options.layerName) != count:
        draft.check_room()
        dropped = tr("the format does not take these fields or features.")  # FlatGeobuf, those without geometry
        raise cannot_write(destination.address, dropped if destination.ending == ".fgb" else "")


def _write(
    destination: Destination,
    draft: Draft,
    output: Output,
    appending: Appending | None,
    options: Any,
    context: Any,
    progress: Progress,
) -> Exception | None:
    """Gives what stopped it, without a traceback: that would hold on to the writer, which keeps its file open."""
    fields, like = (appending.fields, appending) if appending else (output.fields(), output)
    transforms = context.transformContext()
    sink = writer = QgsVectorFileWriter.create(str(draft.path), fields, like.wkb_type, like.crs, transforms, options)
    if writer.hasError():
        return refusal_of(destination.address, writer.errorMessage())
    if appending:
        sink = QgsRemappingProxyFeatureSink(appending.remapping, writer)
        context.expressionContext().setFields(output.fields())
        sink.setExpressionContext(context.expressionContext())
        sink.setTransformContext(transforms)
    try:
        fill_sink(sink, destination.address, output, progress)
    except InputError as error:
        return InputError(str(error))
    except Cancelled:
        return Cancelled()
    return None


def _count(path: Path, table: str) -> int | None:
    dataset = open_dataset(path)
    if dataset is None:
        return None
    with quiet_gdal():
        layer = dataset.GetLayerByName(table) if table else dataset.GetLayer(dataset.GetLayerCount() - 1)
        return None if layer is None else layer.GetFeatureCount()
