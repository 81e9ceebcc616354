"""From the panel into the user's layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import QgsVectorLayer

from ..core.analysis import Analysis
from ..core.basics.errors import InputError
from ..core.basics.text import tr
from ..core.design.trial import Trial
from ..core.present.outputs import pipe_results
from ..layers.editing import Edit, apply_edits, result_edits
from ..layers.network import LoadedNetwork
from ..layers.stored import store_when_saved, style_with
from .calculation import Calculation

Layers = Mapping[str, "QgsVectorLayer | None"]


def apply_trial(trial: Trial, shown: Analysis, loaded: LoadedNetwork, layers: Layers) -> None:
    network, pipes, manholes = loaded.network, Edit(layers["pipes"]), Edit(layers["manholes"])
    values = {**trial.values, **({"kind": "pump"} if trial.new_main else {})}
    if values:
        if trial.node >= network.manhole_count or manholes.layer is None or not manholes.layer.isSpatial():
            raise InputError(tr("There is no manhole feature here to hold these values. Draw one first."))
        manholes.values[_feature(loaded, "manholes", trial.node)] = manholes.input_cells(network, "manholes", values)
    for row in trial.main_rows if trial.bore else ():
        pipes.values[_feature(loaded, "pipes", network.pipes.row[row])] = pipes.input_cells(
            network, "pipes", {"diameter": trial.bore}
        )
    if trial.new_main:
        tried, row = shown.network, shown.network.pipes.size - 1
        main = {name: tried.pipes.column(name)[row] for name in ("diameter", "length", "invert_up", "invert_dn")}
        main["kind"] = "pressure"
        names = {"from_node": tried.nodes.id[trial.node], "to_node": tried.nodes.id[tried.pipes.down[row]]}
        if trial.new_main.outlet is None:
            del names["to_node"]
        main.update({name: value for name, value in names.items() if name in network.columns["pipes"]})
        if (
            "id" in network.columns["pipes"]
            and not pipes.layer.fields().field(network.columns["pipes"]["id"]).isNumeric()
        ):
            main["id"] = tried.pipes.id[row]
        pipes.new_features.append((loaded.lines([tried.course(row)])[0], pipes.input_cells(network, "pipes", main)))
    apply_edits([manholes, pipes], tr("Size a station"))


def _feature(loaded: LoadedNetwork, role: str, row: int) -> int:
    ids = loaded.layers(role)[0].ids
    if row >= len(ids):
        message = tr("This feature is in the further layer '{layer}'. Type the values into that layer's table.")
        raise InputError(message.format(layer=loaded.network.layer_of(role, row)))
    return ids[row]


def write_back(calculation: Calculation, layers: Mapping[str, Sequence[QgsVectorLayer | None]]) -> None:
    """`layers` has each role's main layer, and then its further ones."""
    loaded, analysis = calculation.loaded, calculation.analysis
    spatial = {
        role: [layer if layer is not None and layer.isSpatial() else None for layer in own]
        for role, own in layers.items()
    }
    apply_edits(result_edits(spatial, loaded, pipe_results(analysis), analysis.nodes), tr("Write sewer results"))
    for role, own in spatial.items():
        for layer in own:
            if layer is not None:
                style_with(layer, role, loaded.settings)
                store_when_saved(layer)
