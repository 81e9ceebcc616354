"""Each output of a run, resolved to the file and table that it really is."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProperty,
    QgsVectorFileWriter,
)

from ..core.basics.text import tr
from ..core.saving.drafts import cannot_write
from ..core.saving.names import DATABASES, FOLDERS, WORKBOOKS, laundered
from ..layers.packages import layer_names
from .typed_numbers import is_blank

_PROVIDER = re.compile(r"(\w{2,}):(?://)?(.*)", re.DOTALL)  # a provider's prefix, unlike a drive's letter
_ENDINGS_IN_LOWER_CASE = (".shp", ".tab")  # GDAL writes them so, whatever is asked for


@dataclass
class Destination:
    """A file has a `path`, and a table on a server has `remote`. With neither, it is a temporary layer."""

    name: str  # of the parameter
    path: Path | None = None
    table: str = ""  # without one, the whole file is meant
    driver: str = ""  # GDAL's, for a layer
    remote: str = ""
    definition: QgsProcessingOutputLayerDefinition | None = None
    keeps_style: bool = True  # whether a .qml may be written beside it
    is_open: bool = False  # the project shows a layer of its file
    layer_ids: list[str] = field(default_factory=list)  # the project's layers that show what it replaces

    @property
    def address(self) -> str:
        """As QGIS opens it."""
        return self.remote or (f"{self.path}|layername={self.table}" if self.table else str(self.path))

    @property
    def appends(self) -> bool:
        return self.definition is not None and self.definition.useRemapping()

    @property
    def ending(self) -> str:
        return self.path.suffix.lower() if self.path else ""

    def option(self, name: str) -> str:
        return str(self.definition.createOptions.get(name) or "") if self.definition else ""


def remote_table(uri: str) -> tuple[str, ...]:
    """What tells one table of a database from another."""
    parts = QgsDataSourceUri(uri)
    if not parts.table():
        return (uri,)
    place = (parts.service(), parts.host(), parts.port() or "5432", parts.database())
    return (*place, parts.schema() or "public", parts.table())


def without_provider(address: str) -> str:
    return found[2] if (found := _PROVIDER.fullmatch(address)) else address


def destinations_of(algorithm: Any, parameters: Mapping[str, Any], context: Any) -> dict[str, Destination]:
    """Of the outputs that are asked for. An expression is evaluated here, once."""
    destinations = {}
    for parameter in algorithm.destinationParameterDefinitions():
        name, value = parameter.name(), parameters.get(parameter.name())
        definition = value if isinstance(value, QgsProcessingOutputLayerDefinition) else None
        value = definition.sink if definition else value
        if isinstance(value, QgsProperty):
            value = value.valueAsString(context.expressionContext())[0]
        if is_blank(value):
            continue
        if isinstance(parameter, QgsProcessingParameterFeatureSink):
            destinations[name] = _of_layer(Destination(name, definition=definition), str(value))
        else:
            path = algorithm.parameterAsFileOutput({name: str(value)}, name, context)
            destinations[name] = Destination(name, _named(path))
    return destinations


def _named(file: str) -> Path:
    if Path(file).name in ("", "..") or file.endswith(("/", "\\")):
        raise cannot_write(file, tr("it is a folder or a device."))
    return Path(file)


def _of_layer(destination: Destination, address: str) -> Destination:
    if address == QgsProcessing.TEMPORARY_OUTPUT or address.startswith("memory:"):
        return destination
    prefix = _PROVIDER.fullmatch(address)
    if (prefix and prefix[1] != "ogr") or address.startswith("/vsi"):
        destination.remote = address
        return destination
    file, table = without_provider(address), destination.option("layerName")
    if prefix and (uri := QgsDataSourceUri(file)).database():
        file, table = uri.database(), uri.table() or table
    file, *details = file.split("|")
    table = next((part.partition("=")[2] for part in details if part.lower().startswith("layername=")), table)
    destination.path, destination.driver = _with_ending(_named(file))
    destination.table = table if destination.ending in DATABASES + FOLDERS + WORKBOOKS else ""
    stored = laundered(destination.table, destination.ending)
    if stored != destination.table and destination.table not in layer_names(destination.path):
        destination.table = stored
    return destination


def _with_ending(path: Path) -> tuple[Path, str]:
    """The file that QGIS makes of a name, and its driver: `n` is n.gpkg, and n.json is n.json.geojson."""
    ending = path.suffix.lower()
    driver = QgsVectorFileWriter.driverForExtension(ending) if ending else ""
    if not driver:
        return path.with_name(f"{path.name}.gpkg"), "GPKG"
    about = QgsVectorFileWriter.MetaData()
    if QgsVectorFileWriter.driverMetadata(driver, about) and about.ext and ending[1:] not in about.ext.split():
        return path.with_name(f"{path.name}.{about.ext.split()[0]}"), driver
    return (path.with_suffix(ending) if ending in _ENDINGS_IN_LOWER_CASE else path), driver
