"""`sewerdesign:writeback`."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ..core.basics.errors import InputError
from ..core.basics.text import mark, tr
from .base import POINTS, InPlaceAlgorithm

if TYPE_CHECKING:
    from .job import Job


class WriteBack(InPlaceAlgorithm):
    identifier, section, title = "writeback", "calculate", mark("Write results into my layers")
    keywords = "update edit in place recalculate"
    description = mark(
        "Analyses the network and adds or updates the result fields in your own layers. Where you have a column of "
        "the same name, ours gets the prefix sd_.\n"
        "A layer in the project is left in edit mode, so that one Undo takes the change back. Any other layer is "
        "saved. If a layer cannot be edited, neither is changed."
    )

    def declare(self) -> None:
        self.add_network()
        self.add_flag("RESTYLE", tr("Apply the result styles"), True)
        self.add_flag("SAVE", tr("Save the edits at once"))
        self.add_layer_outputs("PIPES", "MANHOLES")
        self.add_sink("OUTPUT_STATIONS", tr("Stations"), POINTS, by_default=False)
        self.add_count("TOO_SLOW_COUNT", tr("Number of under-velocity pipes"))
        self.add_problem_sink(by_default=False)

    def work(self, job: Job) -> None:
        from ..core.schema.result_fields import STATION_RESULTS
        from ..layers.editing import apply_edits, check_editable, is_partial, result_edits
        from ..layers.stored import remember, store_settings, store_style, store_when_saved, style_with
        from ..layers.tables import file_of
        from .network_job import read_network, report_pipes, run_analysis, styler, write_points, write_problems

        layers = {role: _editable_layers(job, role) for role in ("pipes", "manholes")}
        if layers["pipes"][0] is None:
            raise InputError(self.invalidSourceError(job.parameters, "PIPES"))
        written = [(role, layer) for role in layers for layer in layers[role] if layer is not None]
        for _, layer in written:
            check_editable(layer)
        loaded = read_network(job)
        loaded.settings.further = {role: [job.inputs[name].address for name in job.further[role]] for role in layers}
        analysis = run_analysis(job, loaded)
        edits = result_edits(layers, loaded, report_pipes(job, analysis), analysis.nodes)
        write_points(
            job, "OUTPUT_STATIONS", loaded, analysis.stations, STATION_RESULTS, styler("stations", loaded.settings)
        )
        write_problems(job, loaded, analysis.network)

        # Saving a layer that is being edited would save the user's edits too, so then the others wait with it.
        at_once = job.flag("SAVE") and not any(layer.isEditable() for _, layer in written)
        files, progress = [file for _, layer in written if (file := file_of(layer))], job.phase(0.5)
        with job.delivery.delivering(lambda _: progress(0), files) as commit:
            title = tr("Write sewer results")
            apply_edits(edits, title, lambda layer: at_once or not job.stays_open(layer), progress, commit)
        for role, layer in written:
            if layer is layers[role][0]:
                job.results[f"OUTPUT_{role.upper()}"] = job.inputs[role.upper()].address
            remember(layer, loaded.settings, job.pumps)
            if job.flag("RESTYLE"):
                style_with(layer, role, loaded.settings)
            if layer.isEditable():
                store_when_saved(layer)
                _say_unsaved(job, layer)
                continue
            # The results are in the file, so their settings go there too.
            restyled = job.flag("RESTYLE") and not job.stays_open(layer)
            if warning := store_style(layer) if restyled else store_settings(layer, loaded.settings, job.pumps):
                job.feedback.pushWarning(warning)
        if is_partial(loaded):
            message = tr(
                "These results come from a selection or a filter, and the pipes' notes say 'selection'. "
                "Other features keep any results that they had."
            )
            job.feedback.pushWarning(message)


def _say_unsaved(job: Job, layer: Any) -> None:
    if job.flag("SAVE") or not job.stays_open(layer):
        message = tr("Layer '{layer}' was not saved, because an edit session was open. Save its edits yourself.")
        job.feedback.pushWarning(message.format(layer=layer.name()))
    else:
        message = tr("Layer '{layer}' is not saved yet. Save its edits to keep the results, or undo them.")
        job.say(message.format(layer=layer.name()))


def _editable_layers(job: Job, role: str) -> list[Any]:
    """The main layer and the further ones, with None for one that is absent or a plain table."""
    layers = [job.inputs[name].layer if name in job.inputs else None for name in (role.upper(), *job.further[role])]
    return [layer if layer is not None and layer.isSpatial() else None for layer in layers]
