"""`sewerdesign:style`."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.basics.errors import InputError
from ..core.basics.text import mark, tr
from ..core.present.map_styles import DEPTH, SCALES, STYLES
from ..core.schema.settings import Settings
from .base import LINES, POINTS, InPlaceAlgorithm

if TYPE_CHECKING:
    from .job import Job

_LAYERS = {
    "PIPES": mark("Pipes"),
    "MANHOLES": mark("Manholes"),
    "STATIONS": mark("Stations"),
    "PROBLEMS": mark("Problems"),
}


class Style(InPlaceAlgorithm):
    identifier, section, title = "style", "present", mark("Apply the result styles")
    keywords = "symbology red legend capacity velocity slope depth"
    description = mark(
        "Gives layers that hold results their styles again. Nothing is calculated, and no data change.\n"
        "The style 'verdict' draws under-velocity pipes red. 'capacity', 'full_velocity' and 'slope' need no loads, "
        "and 'depth' colours the manholes. 'auto' is the verdict, or capacity where the network has no loads. "
        "Left unset, a layer in the project keeps the style that was last chosen for it."
    )

    def declare(self) -> None:
        for name, label in _LAYERS.items():
            self.add_source(name, tr(label), [LINES if name == "PIPES" else POINTS], optional=True)
        self.add_units()
        self.add_choice("STYLE", tr("Map style"), list(STYLES), None)
        self.add_layer_outputs(*_LAYERS)

    def work(self, job: Job) -> None:
        from ..layers.stored import recall, store_style, style_with
        from ..layers.styles import choose_style, has_results

        style = job.choice("STYLE")
        needed = "MANHOLES" if style == DEPTH else "PIPES"
        if style in SCALES and needed not in job.inputs:
            raise InputError(
                tr("The style '{style}' needs the layer {parameter}.").format(style=style, parameter=needed)
            )
        for name, given in job.inputs.items():
            if given.layer is None or not has_results(given.layer, name.lower()):
                raise InputError(
                    tr("Layer '{layer}' holds no results. Analyse the network first.").format(layer=given.name)
                )
        for name, given in job.inputs.items():
            if style and name in ("PIPES", "MANHOLES"):
                choose_style(given.layer, style)
            style_with(given.layer, name.lower(), recall(given.layer) or Settings(units=job.choice("UNITS")))
            if not job.stays_open(given.layer) and (warning := store_style(given.layer)):
                job.feedback.pushWarning(warning)
            job.results[f"OUTPUT_{name}"] = given.address
