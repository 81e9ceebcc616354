"""`sewerdesign:importswmm`."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFile, QgsWkbTypes

from ..core.basics.text import mark, tr
from .base import TABLE, SewerAlgorithm

if TYPE_CHECKING:
    from .job import Job


MAX_FILE_BYTES = 500_000_000
CODE_PAGES = (*(f"cp{number}" for number in (*range(1250, 1259), 874, 932, 936, 949, 950, 850, 852, 866)), "iso8859-2")


class ImportSwmm(SewerAlgorithm):
    identifier, section, title = "importswmm", "exchange", mark("Import from SWMM")
    keywords = "epa inp model"
    description = mark(
        "Reads an EPA SWMM 5 input file, in SI or US units, into pipe and manhole layers and a pump catalogue. "
        "Dry-weather flows, at the peak of their patterns, become 'q_point'.\n"
        "What cannot be carried over, such as runoff, controls and weirs, is listed among the problems."
    )

    def declare(self) -> None:
        self.add(QgsProcessingParameterFile("INPUT", tr("SWMM model"), fileFilter="SWMM (*.inp);;* (*)"))
        self.add_crs(None)
        self.add_units()
        self.add_choice("CODE_PAGE", tr("Code page, if the file is not Unicode"), CODE_PAGES, None, advanced=True)
        self.add_network_sinks()
        self.add_sink("OUTPUT_PUMPS", tr("Pump catalogue"), TABLE)
        self.add_problem_sink()

    def work(self, job: Job) -> None:
        import numpy as np

        from ..core.basics.files import read_bytes
        from ..core.exchange.swmm_file import decode
        from ..core.exchange.swmm_import import SwmmModel, as_columns
        from ..core.findings.problems import Problems
        from ..core.numerics.geometry import Shapes
        from ..core.numerics.table import Table
        from ..core.schema.fields import INPUTS
        from ..core.schema.settings import Settings
        from ..core.stations.catalogue import CATALOGUE_FIELDS
        from ..layers.network import load_network
        from ..layers.output import Output, filled_copies
        from ..layers.source import Source
        from .network_job import write_copies, write_problems

        path, settings = self.parameterAsFile(job.parameters, "INPUT", job.context), Settings(units=job.choice("UNITS"))
        code_page = job.choice("CODE_PAGE")
        text, by_code_page = decode(read_bytes(path, MAX_FILE_BYTES), code_page or "cp1252")
        model, units = SwmmModel(text, path), settings.unit_system()
        accented = [item["id"] for item in (*model.nodes.values(), *model.links) if not item["id"].isascii()]
        if by_code_page and accented and not code_page:
            model.notes.append(("import_code_page", accented[0], {"code_page": "cp1252", "name": accented[0]}))
        sources = [
            Source.of(role, as_columns(items, fields, units), shapes, job.crs())
            for (role, fields), (items, shapes) in zip(INPUTS.items(), model.layers())
        ]
        sources[0].wkb_type = QgsWkbTypes.Type.LineString
        loaded = load_network(sources[0], sources[1], settings, job.context.transformContext(), job.phase(0.3))
        network = loaded.network
        places = {
            **dict(zip(network.pipes.id, network.point_on(np.arange(network.pipes.size), 0.5))),
            **dict(zip(network.nodes.id, network.nodes.xy)),
        }
        names = np.array([name for _, name, _ in model.notes], dtype=object)
        xy = np.array([places.get(name, (np.nan, np.nan)) for name in names]).reshape(-1, 2)
        loaded.network = network = replace(
            network,
            problems=Problems(),
            names={**network.names, "model": Path(path).name},
            others={"model": Table(len(names), id=names, xy=xy)},
        )
        for row, (code, _, values) in enumerate(model.notes):
            network.problems.add(code, "model", [row], **values)
        write_copies(job, loaded, filled_copies(loaded, {}))
        columns = as_columns(model.pumps, CATALOGUE_FIELDS, units) or {"model": [], "flow": [], "head": []}
        pumps = Source.of(tr("Pump catalogue"), columns, Shapes.of([[]] * len(model.pumps)), job.crs())
        pumps.wkb_type = QgsWkbTypes.Type.NoGeometry
        job.write("OUTPUT_PUMPS", Output(pumps))
        write_problems(job, loaded, network)
