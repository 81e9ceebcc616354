"""`sewerdesign:createlayers`."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from qgis.core import QgsVectorLayer, QgsWkbTypes

from ..core.basics.text import mark
from ..core.schema.fields import INPUTS
from ..core.schema.settings import Settings
from .base import SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


class CreateLayers(SewerAlgorithm):
    identifier, section, title = "createlayers", "prepare", mark("Create empty layers")
    keywords = "new template form draw"
    description = mark(
        "Makes empty pipe and manhole layers with every input field, forms, drop-down lists, units and running ids. "
        "Draw the pipes from manhole to manhole with snapping on, and leave blank what you do not know."
    )

    def declare(self) -> None:
        self.add_crs("ProjectCrs")
        self.add_units()
        self.add_network_sinks()

    def work(self, job: Job) -> None:
        from ..layers.field_types import fields_for
        from ..layers.forms import drawn_fields
        from ..layers.output import Output
        from ..layers.source import Source

        settings = Settings(units=job.choice("UNITS"))
        for role, wkb_type in (("pipes", QgsWkbTypes.Type.LineString), ("manholes", QgsWkbTypes.Type.Point)):
            source = Source(role, fields_for(INPUTS[role][name] for name in drawn_fields(role)), job.crs(), wkb_type)
            job.write(f"OUTPUT_{role.upper()}", Output(source), partial(_dress, role=role, settings=settings))


def _dress(layer: QgsVectorLayer, role: str, settings: Settings) -> None:
    from ..layers.forms import add_form
    from ..layers.stored import style_with

    add_form(layer, role, settings.unit_system())
    style_with(layer, role, settings)
